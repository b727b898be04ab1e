# Procedure 1. Its iteration is solved directly, so it cannot fail to converge.

least_masonry_stress:
  clause: Appendix A
  title: Least edge stress that steel can bring about
  symbol: f_b,min
  unit: MPa
  says: >-
    More steel deepens the compression zone, but never beyond the steel itself. Where the crack does not reach the
    steel, the steel changes nothing.
  cases:
    - when: region == 'steel_in_tension'
      then: 3 * moment_about_steel / (section_width * effective_depth**2)
  otherwise: masonry_stress
  examples:
    - member: section
      given: {length: 1.1 m, thickness: 200 mm, effective_depth: 1 m, axial_force: 0 kN, moment: 200 kNm}
      expect: 3 MPa
      from: 3 x 200000000 / (200 x 1000 x 1000)
    - member: section
      given: {length: 3 m, thickness: 200 mm, axial_force: 120 kN, moment: 30 kNm}
      expect: 0.3 MPa
      from: Uncracked
    - given: {length: 2.2 m, thickness: 200 mm, effective_depth: 2 m, axial_force: 0 kN, moment: 400 kNm}
      member: section
      expect: 1.5 MPa
      from: 3 x 400000000 / (200 x 2000 x 2000)

section_size:
  clause: Appendix A
  also: [6.1.2]
  title: Size of the section
  says: The masonry must be able to carry the compression with some amount of steel.
  limit: least_masonry_stress <= permissible_bending_stress
  message: No amount of tension steel can save this section. It needs more width, more depth or stronger masonry.

centroid_if_steel_governs:
  clause: Appendix A
  title: Depth to the compression, with the steel at its limit
  symbol: a_s
  unit: mm
  says: The value on which equations A3 to A6 converge. This is A6, squared, with A3 to A5 put into it.
  solve: >-
    9 * centroid_if_steel_governs**2 * permissible_steel_tension * section_width
    * (effective_depth - centroid_if_steel_governs)
    == 2 * modular_ratio * moment_about_steel * (effective_depth - 3 * centroid_if_steel_governs)
  between: [0, effective_depth / 3]
  no_root: The section has no compression zone.
  examples:
    - member: section
      given: {length: 6.5 m, thickness: 60 mm, effective_depth: 6.3 m, modular_ratio: 36, steel: hysd,
              axial_force: 80.5 kN, moment: 803 kNm}
      expect: 682 mm
      tolerance: 0.005
      from: "Example 2, first case"
    - given: {thickness: 200 mm, effective_depth: 1 m, modular_ratio: 46, steel: hysd, moment_about_steel: 57.857 kNm}
      member: section
      expect: 100 mm
      from: "kd = 300 mm gives 230 / 46 x 3 / 7 = 2.143 MPa, and 64.29 kN at 0.9 m"

balanced_centroid:
  clause: Appendix A
  title: Depth to the compression, with both materials at their limits
  symbol: a_b
  unit: mm
  says: Equation A7.
  formula: effective_depth / (3 * (1 + permissible_steel_tension / permissible_bending_stress / modular_ratio))
  examples:
    - given: {effective_depth: 900 mm, steel: hysd, permissible_bending_stress: 2.5 MPa, modular_ratio: 46}
      member: section
      expect: 100 mm
      from: 900 / (3 x (1 + 230 / 2.5 / 46))

centroid_if_masonry_governs:
  clause: Appendix A
  title: Depth to the compression, with the masonry at its limit
  symbol: a_m
  unit: mm
  says: Equation A8.
  formula: >-
    effective_depth / 2
    - sqrt(effective_depth**2 / 4 - 2 * moment_about_steel / (3 * permissible_bending_stress * section_width))
  examples:
    - given: {effective_depth: 1 m, thickness: 200 mm, moment_about_steel: 96 kNm, permissible_bending_stress: 2 MPa}
      member: section
      expect: 200 mm
      from: 500 less the root of (250000 - 160000)

steel_area_for_load:
  clause: Appendix A
  title: Tension steel for this load
  symbol: A_s
  unit: mm2
  says: The least that keeps both steel and masonry within their stresses. A negative area means that none is needed.
  first_match: true
  cases:
    - when: least_masonry_stress > permissible_bending_stress
      then: {undecided: No amount of tension steel can save this section. The masonry is overstressed.}
    - when: region in ('uncracked', 'cracked')
      then: 0
      says: The crack does not reach the steel
    - when: region == 'wholly_in_tension'
      then: tie_force / permissible_steel_tension
      says: Net tension, with this area at each end
    - when: centroid_if_steel_governs <= balanced_centroid
      then: >-
        max(0, (section_moment - axial_force * (section_depth / 2 - centroid_if_steel_governs))
        / (permissible_steel_tension * (effective_depth - centroid_if_steel_governs)))
      says: The steel governs, equations A3 and A4
    - when: least_masonry_stress < permissible_bending_stress
      then: >-
        max(0, (3 * permissible_bending_stress * centroid_if_masonry_governs * section_width / 2 - axial_force)
        / (modular_ratio * permissible_bending_stress * (effective_depth / (3 * centroid_if_masonry_governs) - 1)))
      says: The masonry governs, equation A9
  otherwise: {undecided: Only an unlimited area of steel would keep the masonry within its stress.}
  examples:
    - member: section
      given: {length: 1.1 m, thickness: 200 mm, effective_depth: 1 m, masonry_strength: 8 MPa, axial_force: 0 kN,
              moment: 200 kNm}
      expect: undecided
      from: 3 MPa at the least, against 2.5 MPa
    - member: section
      given: {length: 3 m, thickness: 200 mm, masonry_strength: 8 MPa, axial_force: 120 kN, moment: 30 kNm}
      expect: 0 mm2
      from: Uncracked
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, masonry_strength: 8 MPa, steel: hysd, axial_force: -100 kN,
              moment: 24 kNm}
      expect: 260.9 mm2
      from: 60000 / 230
    - member: section
      given: {length: 6.5 m, thickness: 60 mm, effective_depth: 6.3 m, masonry_strength: 10 MPa, steel: hysd,
              axial_force: 80.5 kN, moment: 803 kNm}
      expect: 460 mm2
      tolerance: 0.005
      from: "Example 2, first case"
    - member: section
      given: {length: 6.5 m, thickness: 60 mm, effective_depth: 6.3 m, masonry_strength: 10 MPa, steel: hysd,
              axial_force: 160 kN, moment: 803 kNm}
      expect: 449.4 mm2
      from: "Equations A8 and A9 on the second case of Example 2, which skips them"
    - member: section
      given: {length: 1.1 m, thickness: 200 mm, effective_depth: 1 m, masonry_strength: 9.6 MPa, steel: hysd,
              axial_force: 0 kN, moment: 200 kNm}
      expect: undecided
      from: 3 MPa at the least, against exactly 3 MPa

required_steel_area:
  clause: Appendix A
  title: Tension steel required
  symbol: A_s,req
  unit: mm2
  says: For strength alone. The least steel of section 7 may be more.
  formula: steel_area_for_load

shear_wall.end_steel_for_load:
  clause: Appendix A
  title: Steel at each end for this load
  symbol: A_s
  unit: mm2
  says: For bending in the plane, and for bending about both axes where there is any.
  first_match: true
  cases:
    - when: column_off_centre
      then: max(corner.steel_area_for_load, tenth_along_length.steel_area_for_load)
    - when: bent_both_ways
      then: max(steel_area_for_load, corner.steel_area_for_load)
  otherwise: steel_area_for_load
  examples:
    - given: &areas {length: 800 mm, thickness: 250 mm, eccentricity: 20 mm, steel_area_for_load: 200 mm2,
                     corner.steel_area_for_load: 220 mm2, tenth_along_length.steel_area_for_load: 240 mm2}
      expect: 240 mm2
      from: A column takes its tenth each way in turn
    - {given: {<<: *areas, length: 2 m}, expect: 220 mm2, from: A wall over t/24 off centre}
    - {given: {<<: *areas, length: 2 m, eccentricity: 10 mm}, expect: 200 mm2, from: A wall within t/24}

shear_wall.required_steel_area:
  clause: Appendix A
  title: Steel required at each end
  symbol: A_s,req
  unit: mm2
  says: The most that any load combination needs. The least steel of section 7 may be more.
  formula: greatest(end_steel_for_load)

wall.required_steel_area:
  clause: Appendix A
  title: Area required of each bar
  symbol: A_s,req
  unit: mm2
  says: The most that any load combination needs, at the spacing given.
  formula: greatest(steel_area_for_load)

required_steel_per_length:
  clause: Appendix A
  title: Vertical steel required
  symbol: a_s,req
  unit: mm2/m
  says: For each metre of wall, at the spacing given.
  formula: required_steel_area / bar_spacing
