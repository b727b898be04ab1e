# Appendix A bends a section about one axis. An eccentricity the other way is allowed for by narrowing the section.

skew_section.least_compression:
  clause: mechanics
  title: Least force in the compression zone
  symbol: C
  unit: kN
  says: It is no less than the axial force, and its lever arm about the steel is no more than the effective depth.
  formula: max(axial_force, moment_about_steel / effective_depth)
  examples:
    - member: skew_section
      given: {length: 1 m, effective_depth: 0.8 m, axial_force: 100 kN, moment: 90 kNm}
      expect: 150 kN
      from: (90 + 100 x 0.3) / 0.8

skew_section.zone_eccentricity_ratio:
  clause: mechanics
  title: Eccentricity of the compression across the width, over the width
  symbol: e_C/b
  unit: none
  says: The compression zone alone carries the moment across the width.
  formula: cross_eccentricity_ratio * axial_force / least_compression

skew_section.corner_share:
  clause: mechanics
  title: Share of the bending across the width that reaches the corner
  symbol: k_2
  unit: none
  says: All of it with no main moment, and three quarters once that moment is large.
  formula: 1 / (1 + min(3 * section_moment / (axial_force * section_depth), 1 / 3))
  examples:
    - given: {moment: 10 kNm, axial_force: 100 kN, length: 1 m}
      member: skew_section
      expect: 0.7692
      from: 1 / (1 + 3 x 0.1)

skew_section.corner_factor:
  clause: mechanics
  title: Stress at the corner over the mean along the edge
  symbol: k_c
  unit: none
  says: It grows faster once the compression zone cracks across its width too.
  evidence: derived
  basis: >-
    With no main moment the factor is exact: 1 + 6 e/b within the middle third, and a triangle of stress beyond it. With
    one, the stress follows an elastic analysis with no tension in the masonry, erring high, up to e/b = 1/3.
  first_match: true
  cases:
    - when: axial_force <= 0
      then: 1
    - when: cross_eccentricity_ratio > 1 / 3
      then: {undecided: "The load is over a third of the side off centre both ways, which Appendix A does not cover."}
    - when: zone_eccentricity_ratio <= 1 / 6
      then: 1 + 6 * corner_share * zone_eccentricity_ratio
  otherwise: (1 + corner_share) / (3 * (1 / 2 - zone_eccentricity_ratio))
  examples:
    - {member: skew_section, given: {axial_force: 0 kN}, expect: 1, from: No force is off centre}
    - member: skew_section
      given: &skew {length: 1 m, effective_depth: 0.8 m, axial_force: 100 kN, moment: 0 kNm,
                    cross_eccentricity_ratio: 0.166}
      expect: 1.996
      from: 1 + 6 x 0.166
    - {member: skew_section, given: {<<: *skew, moment: 10 kNm}, expect: 1.7662, from: 1 + 6 / 1.3 x 0.166}
    - {member: skew_section, given: {<<: *skew, moment: 90 kNm}, expect: 1.498, from: 1 + 4.5 x 0.166 x 100 / 150}
    - member: skew_section
      given: {<<: *skew, cross_eccentricity_ratio: 0.333}
      expect: 3.992
      from: A triangle of stress, 2 / (3 x (0.5 - 0.333))
    - member: skew_section
      given: {<<: *skew, moment: 25 kNm, cross_eccentricity_ratio: 0.25}
      expect: 2.333
      from: 1.75 / (3 x 0.25)
    - {member: skew_section, given: {<<: *skew, cross_eccentricity_ratio: 0.334}, expect: undecided, from: Over a third}
    - member: skew_section
      given: {<<: *skew, cross_eccentricity_ratio: 0.155}
      expect: 1.93
      tolerance: 0.0005
      from: Within the middle third, 1 + 6 x 0.155
    - member: skew_section
      given: {<<: *skew, cross_eccentricity_ratio: 0.18}
      expect: 2.0833
      tolerance: 0.0005
      from: Beyond it, 2 / (3 x 0.32)

skew_section.section_width:
  clause: mechanics
  title: Equivalent width
  symbol: b
  unit: mm
  says: Bent about one axis, a section this wide has at its edge the stress that the real one has at its corner.
  formula: thickness / corner_factor
  examples:
    - {member: skew_section, given: {<<: *skew, thickness: 240 mm}, expect: 120.24 mm, from: 240 / 1.996}

skew_section.corner_bar_stress:
  clause: mechanics
  title: Tensile stress in the corner bar
  symbol: f_s,c
  unit: MPa
  says: The bar at the far corner is strained by the moment across the width as well.
  formula: steel_stress + modular_ratio * masonry_stress * (corner_factor - 1)
  examples:
    - member: column
      given: {width: 400 mm, thickness: 400 mm, bar_inset: 100 mm, bar_diameter: 12 mm, bar_count: 4,
              masonry_strength: 10 MPa, dead_force: 160 kN, imposed_force: 0 kN, eccentricity: 20 mm,
              in_plane_eccentricity: 20 mm}
      expect: 19.04 MPa
      from: The crack is short of the bars, so 36.36 x 2.3275 x 0.225

# A shear wall

shear_wall.cross_eccentricity_ratio:
  clause: 4.6
  title: Design eccentricity across the thickness, over the thickness
  symbol: e_t/t
  unit: none
  says: That of the load, and in a column a tenth more.
  formula: abs(eccentricity) / thickness + least_eccentricity_ratio
  examples:
    - {given: {eccentricity: -10 mm, thickness: 250 mm, length: 750 mm}, expect: 0.14, from: 10 / 250 + 0.1}

shear_wall.bent_both_ways:
  clause: 6.1.2
  title: The wall bends about both axes
  type: boolean
  says: IS 1905 ignores the bending from an eccentricity up to t/24.
  formula: cross_eccentricity_ratio > 1 / 24
  examples:
    - {given: {eccentricity: 10 mm, thickness: 240 mm, length: 4 m}, expect: false, from: Exactly t/24}
    - {given: {eccentricity: 10.05 mm, thickness: 240 mm, length: 4 m}, expect: true, from: Just over}

shear_wall.centred_load:
  clause: 6.1.2
  title: Load within the middle third of the thickness
  says: Beyond that the wall cracks along its face, which Appendix A does not cover.
  scope: abs(eccentricity) <= thickness / 6
  message: The load is over t/6 off centre. Centre it, or thicken the wall.
  examples:
    - {given: {eccentricity: 40 mm, thickness: 240 mm, length: 4 m}, expect: pass, from: Exactly t/6}
    - {given: {eccentricity: 40.2 mm, thickness: 240 mm, length: 4 m}, expect: fail, from: Just over}

shear_wall.corner:
  clause: 6.1.2
  title: Section bent about both axes
  use: skew_section
  when: bent_both_ways
  with:
    <<: &whole_wall
      thickness: section_width
      modular_ratio: modular_ratio
      permissible_bending_stress: permissible_bending_stress
      permissible_steel_tension: permissible_steel_tension
    cross_eccentricity_ratio: cross_eccentricity_ratio
  omit_checks: all

shear_wall.column_off_centre:
  clause: 4.6
  title: The pier is a column whose load is off centre across its thickness
  type: boolean
  says: That eccentricity then acts with the tenth along the length too.
  formula: acts_as_column and eccentricity != 0
  examples:
    - {given: {acts_as_column: true, eccentricity: -5 mm}, expect: true, from: The clause}
    - {given: {acts_as_column: false, eccentricity: 5 mm}, expect: false, from: A wall takes no tenth}

shear_wall.tenth_along_length:
  clause: 4.6
  title: Section bent about both axes, with the tenth added along the length
  use: skew_section
  when: column_off_centre
  with:
    <<: *whole_wall
    moment: section_moment
    cross_eccentricity_ratio: abs(eccentricity) / thickness
  omit_checks: all

shear_wall.corner_masonry_stress:
  clause: 6.1.2
  title: Compressive stress at the corner
  symbol: f_b,c
  unit: MPa
  says: A column takes its tenth each way in turn.
  cases:
    - when: column_off_centre
      then: max(corner.masonry_stress, tenth_along_length.masonry_stress)
  otherwise: corner.masonry_stress
  examples:
    - given: {length: 800 mm, thickness: 250 mm, effective_depth: 600 mm, eccentricity: 25 mm, axial_force: 200 kN,
              moment: 23.2 kNm}
      expect: 3.791 MPa
      from: With the tenth along the length, 1 MPa x 2 / (3 x (0.5 - 0.245)) x (1 + 4.5 x 0.1); across it, 3.636
    - given: {length: 2 m, thickness: 240 mm, effective_depth: 1.8 m, eccentricity: 24 mm, axial_force: 480 kN,
              moment: 0 kNm}
      expect: 1.6 MPa
      from: A wall takes no tenth, so 1 MPa x (1 + 6 x 0.1)

shear_wall.corner_steel_stress:
  clause: 5.2.1
  title: Tensile stress in the steel, bent about both axes
  symbol: f_s,c
  unit: MPa
  says: A column takes its tenth each way in turn.
  cases:
    - when: column_off_centre
      then: max(corner.steel_stress, tenth_along_length.steel_stress)
  otherwise: corner.steel_stress
  examples:
    - given: &turns {length: 800 mm, thickness: 250 mm, eccentricity: 20 mm, corner.steel_stress: 90 MPa,
                     tenth_along_length.steel_stress: 120 MPa}
      expect: 120 MPa
      from: The greater of the two
    - {given: {<<: *turns, length: 2 m}, expect: 90 MPa, from: A wall takes no tenth}

shear_wall.corner_compression:
  clause: 6.1.2
  title: Compressive stress at the corner
  says: Bending in the plane and across the thickness add at one corner.
  when: bent_both_ways
  strength: corner_masonry_stress <= permissible_bending_stress
  examples:
    - given: {length: 2 m, thickness: 240 mm, effective_depth: 1.8 m, eccentricity: 24 mm, axial_force: 480 kN,
              moment: 0 kNm, permissible_bending_stress: 2 MPa}
      expect: 0.8
      from: 1 MPa x (1 + 6 x 0.1) / 2

shear_wall.corner_steel_tension:
  clause: 5.2.1
  title: Tensile stress in the steel, bent about both axes
  says: The compression zone is deeper at one face, which shortens the lever arm.
  when: bent_both_ways and region == 'steel_in_tension'
  strength: corner_steel_stress <= permissible_steel_tension

# A column that cracks. It is bent about the axis of its greater eccentricity, and the tenth is added each way in turn.

column.bent_across_thickness:
  clause: mechanics
  title: The load is further off centre across the thickness
  type: boolean
  says: Each eccentricity is taken over its own side.
  formula: abs(eccentricity) / thickness >= abs(in_plane_eccentricity) / width

column.main_side:
  clause: mechanics
  title: Side in the plane of the main bending
  symbol: l_w
  unit: mm
  formula: thickness if bent_across_thickness else width

column.main_eccentricity:
  clause: mechanics
  title: Eccentricity in the plane of the main bending
  symbol: e_1
  unit: mm
  formula: abs(eccentricity) if bent_across_thickness else abs(in_plane_eccentricity)

column.lesser_eccentricity_ratio:
  clause: mechanics
  title: Eccentricity the other way, over its side
  symbol: e_2/b
  unit: none
  formula: min(abs(eccentricity) / thickness, abs(in_plane_eccentricity) / width)
  examples:
    - given: {eccentricity: 40 mm, thickness: 400 mm, in_plane_eccentricity: -25 mm, width: 500 mm}
      expect: 0.05
      from: 25 / 500

column.corner_matters:
  clause: mechanics
  title: The load is off centre both ways
  type: boolean
  says: If it is off centre one way only, the tenth is added that same way, and the section bends about one axis.
  formula: lesser_eccentricity_ratio > 0

column.tenth_with_load:
  clause: 4.6
  title: Cracked section, with the tenth added to the greater eccentricity
  use: skew_section
  when: cracks and corner_matters
  with:
    <<: &cracked_column
      length: main_side
      thickness: net_area / main_side
      effective_depth: main_side - bar_inset
      steel_area: 2 * bar_area
      modular_ratio: modular_ratio
    moment: axial_force * (main_eccentricity + least_eccentricity_ratio * main_side)
    cross_eccentricity_ratio: lesser_eccentricity_ratio
  omit_checks: all

column.tenth_across_load:
  clause: 4.6
  title: Cracked section, with the tenth added to the lesser eccentricity
  use: skew_section
  when: cracks and corner_matters
  with:
    <<: *cracked_column
    moment: axial_force * main_eccentricity
    cross_eccentricity_ratio: lesser_eccentricity_ratio + least_eccentricity_ratio
  omit_checks: all
