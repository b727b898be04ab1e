# Each axis is checked in turn, with the least eccentricity added to that of the load.

column.least_eccentricity_ratio:
  clause: 4.6
  title: Eccentricity added, over the side
  symbol: e_min/t
  unit: none
  says: It stands for what cannot be built true.
  formula: 0.1
  examples:
    - {given: {}, expect: 0.1, from: The clause}

column.design_eccentricity:
  clause: 4.6
  title: Design eccentricity across the thickness
  symbol: e_t
  unit: mm
  says: A tenth of the side, added to the eccentricity of the load.
  formula: abs(eccentricity) + least_eccentricity_ratio * thickness
  examples:
    - {given: {eccentricity: -20 mm, thickness: 350 mm}, expect: 55 mm, from: 20 + 35}

column.design_eccentricity_along_width:
  clause: 4.6
  title: Design eccentricity along the width
  symbol: e_w
  unit: mm
  says: A tenth of the side, added to the eccentricity of the load.
  formula: abs(in_plane_eccentricity) + least_eccentricity_ratio * width

column.eccentricity_ratio:
  clause: 6.1
  title: Eccentricity over side
  symbol: e/t
  unit: none
  says: The greater of the two directions.
  formula: max(design_eccentricity / thickness, design_eccentricity_along_width / width)

column.section_modulus_across_thickness:
  clause: 5.1.1
  title: Transformed section modulus, across the thickness
  symbol: Z_t
  unit: mm3
  says: Only the four corner bars are counted, since the place of any others is not known.
  formula: >-
    (width * thickness**3 / 12 + (modular_ratio - 1) * 4 * bar_area * (thickness / 2 - bar_inset)**2) / (thickness / 2)
  examples:
    - given: {width: 400 mm, thickness: 300 mm, modular_ratio: 41, bar_area: 500 mm2, bar_inset: 50 mm}
      expect: 11333333 mm3
      from: (900e6 + 40 x 2000 x 100 x 100) / 150

column.section_modulus_along_width:
  clause: 5.1.1
  title: Transformed section modulus, along the width
  symbol: Z_w
  unit: mm3
  says: Only the four corner bars are counted, since the place of any others is not known.
  formula: >-
    (thickness * width**3 / 12 + (modular_ratio - 1) * 4 * bar_area * (width / 2 - bar_inset)**2) / (width / 2)
  examples:
    - given: {width: 400 mm, thickness: 300 mm, modular_ratio: 41, bar_area: 500 mm2, bar_inset: 50 mm}
      expect: 17000000 mm3
      from: (1600e6 + 40 x 2000 x 150 x 150) / 200

column.bending_stress:
  clause: 4.6
  title: Bending stress in the uncracked column
  symbol: f_M
  unit: MPa
  says: At a corner. The load's own eccentricities act together, and the added tenth acts on one axis at a time.
  formula: >-
    axial_force * max(
    design_eccentricity / section_modulus_across_thickness
    + abs(in_plane_eccentricity) / section_modulus_along_width,
    design_eccentricity_along_width / section_modulus_along_width
    + abs(eccentricity) / section_modulus_across_thickness)

column.cracks:
  clause: 5.1
  title: The column cracks
  type: boolean
  says: Bending outweighs the axial stress at one corner.
  formula: bending_stress > axial_stress

column.cracked_across_thickness:
  clause: Appendix A
  title: Cracked section, bent across the thickness
  use: section
  when: cracks
  with:
    length: thickness
    thickness: width
    effective_depth: thickness - bar_inset
    steel_area: 2 * bar_area
    moment: axial_force * design_eccentricity
    masonry_strength: masonry_strength
    modular_ratio: modular_ratio
  omit_checks: all

column.cracked_along_width:
  clause: Appendix A
  title: Cracked section, bent along the width
  use: section
  when: cracks
  with:
    length: width
    thickness: thickness
    effective_depth: width - bar_inset
    steel_area: 2 * bar_area
    moment: axial_force * design_eccentricity_along_width
    masonry_strength: masonry_strength
    modular_ratio: modular_ratio
  omit_checks: all

column.masonry_stress:
  clause: 6.1.2
  title: Compressive stress at the edge
  symbol: f_b
  unit: MPa
  says: From the transformed section, or once it cracks from Appendix A, with two corner bars in tension.
  first_match: true
  cases:
    - when: not cracks
      then: axial_stress + bending_stress
    - when: not corner_matters
      then: max(cracked_across_thickness.masonry_stress, cracked_along_width.masonry_stress)
  otherwise: >-
    max(cracked_across_thickness.masonry_stress, cracked_along_width.masonry_stress,
    tenth_with_load.masonry_stress, tenth_across_load.masonry_stress)
  examples:
    - {given: {axial_stress: 1 MPa, bending_stress: 0.6 MPa}, expect: 1.6 MPa, from: Uncracked}
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_diameter: 12 mm, bar_count: 4,
              masonry_strength: 10 MPa, axial_force: 120 kN, eccentricity: 50 mm}
      expect: 1.818 MPa
      from: "Region 2, 2 x 120000 / (400 x 3 x (200 - 90))"
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_diameter: 12 mm, bar_count: 4,
              masonry_strength: 10 MPa, axial_force: 160 kN, eccentricity: 20 mm, in_plane_eccentricity: 20 mm}
      expect: 2.3275 MPa
      from: 1 MPa x (1 + 6 x 0.15) x (1 + 4.5 x 0.05)

column.steel_stress:
  clause: Appendix A
  title: Tensile stress in the steel
  symbol: f_s
  unit: MPa
  says: In the two corner bars of the cracked section.
  first_match: true
  cases:
    - when: not cracks
      then: 0
    - when: not corner_matters
      then: max(cracked_across_thickness.steel_stress, cracked_along_width.steel_stress)
  otherwise: >-
    max(cracked_across_thickness.steel_stress, cracked_along_width.steel_stress,
    tenth_with_load.corner_bar_stress, tenth_across_load.corner_bar_stress)
  examples:
    - {given: {axial_stress: 1 MPa, bending_stress: 0.6 MPa}, expect: 0 MPa, from: Uncracked}
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_diameter: 12 mm, bar_count: 4,
              masonry_strength: 10 MPa, axial_force: 120 kN, eccentricity: 50 mm}
      expect: 0 MPa
      from: The crack is short of the bars
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_diameter: 12 mm, bar_count: 4,
              masonry_strength: 10 MPa, axial_force: 160 kN, eccentricity: 20 mm, in_plane_eccentricity: 20 mm}
      expect: 65.95 MPa
      from: The crack is short of the bars, so 36.36 x 1.3 x 1.7826 x 0.7826
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_area: 500 mm2, bar_count: 4, modular_ratio: 20,
              masonry_strength: 10 MPa, axial_force: 40 kN, eccentricity: 610 mm}
      expect: 80 MPa
      from: "kd = 150 mm and 4 MPa give 120 kN, less 80 kN in 1000 mm2 of steel, and 26 kNm = 40 kN x 650 mm"
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_area: 500 mm2, bar_count: 4, modular_ratio: 20,
              masonry_strength: 10 MPa, axial_force: 40 kN, eccentricity: 0 mm, in_plane_eccentricity: 610 mm}
      expect: 80 MPa
      from: The same section, bent along its width
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_area: 500 mm2, bar_count: 4, modular_ratio: 20,
              masonry_strength: 10 MPa, axial_force: 40 kN, eccentricity: 610 mm, in_plane_eccentricity: 20 mm,
              cracked_across_thickness.steel_stress: 0 MPa, cracked_along_width.steel_stress: 0 MPa,
              tenth_with_load.corner_factor: 1, tenth_across_load.corner_bar_stress: 0 MPa}
      expect: 80 MPa
      from: The same section, with the tenth added to its main eccentricity
    - given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_area: 500 mm2, bar_count: 4, modular_ratio: 20,
              masonry_strength: 10 MPa, axial_force: 40 kN, eccentricity: 650 mm, in_plane_eccentricity: 20 mm,
              cracked_across_thickness.steel_stress: 0 MPa, cracked_along_width.steel_stress: 0 MPa,
              tenth_across_load.corner_factor: 1, tenth_with_load.corner_bar_stress: 0 MPa}
      expect: 80 MPa
      from: The same section, with the tenth added the other way

column.steel_tension:
  clause: 5.2.1
  title: Tensile stress in the steel
  says: The bars on the cracked side stay within their permissible stress.
  when: cracks
  strength: steel_stress <= permissible_steel_tension

column.steel_compression:
  clause: 5.2.2
  title: Compressive stress in the steel
  says: No bar is strained more than the edge of the masonry.
  strength: modular_ratio * masonry_stress <= permissible_steel_compression
