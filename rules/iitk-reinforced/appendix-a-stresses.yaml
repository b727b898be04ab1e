# A rectangle `section_depth` deep in the plane of bending and `section_width` wide. The axial force acts at mid-depth.
# Masonry carries no tension, and steel in compression is ignored.

section_depth:
  clause: Appendix A
  title: Depth of the section in the plane of bending
  symbol: l_w
  unit: mm
  says: The length of a wall that is loaded in its plane.
  formula: length

section_width:
  clause: Appendix A
  title: Width of the section
  symbol: b
  unit: mm
  says: The thickness that carries compression and shear.
  formula: thickness

section_moment:
  clause: Appendix A
  title: Moment on the section
  symbol: M
  unit: kN*m
  says: Whatever its sign, it is taken to put the steel's side in tension.
  formula: abs(moment)

region:
  clause: Appendix A
  also: [Table A1, 5.1]
  title: Condition of the section
  says: >-
    The tests of Table A1, multiplied through by P d so that they hold with no axial force. The table does not
    cover a net tension that leaves no compression zone.
  choices:
    uncracked: Region 1, all in compression
    cracked: Region 2, cracked but not as far as the steel
    steel_in_tension: Region 3, cracked beyond the steel
    wholly_in_tension: Net tension, with no compression zone
  first_match: true
  cases:
    - when: axial_force >= 0 and section_moment <= axial_force * section_depth / 6
      then: uncracked
    - when: axial_force > 0 and section_moment <= axial_force * (section_depth / 2 - effective_depth / 3)
      then: cracked
    - when: axial_force < 0 and section_moment <= -axial_force * (effective_depth - section_depth / 2)
      then: wholly_in_tension
  otherwise: steel_in_tension
  examples:
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 50 kNm}
      expect: uncracked
      from: The load is on the edge of the middle third
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 60 kNm}
      expect: cracked
      from: The crack just reaches the steel
    - member: section
      given: {length: 3 m, effective_depth: 2.8 m, axial_force: 70.5 kN, moment: 46.24 kNm}
      expect: steel_in_tension
      from: "Example 6, load case 1"
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: -100 kN, moment: 120 kNm}
      expect: wholly_in_tension
      from: The pull acts on the line of the steel
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: -100 kN, moment: 121 kNm}
      expect: steel_in_tension
      from: The pull acts beyond the steel
    - given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 50.1 kNm}
      member: section
      expect: cracked
      from: Just beyond 3 / 6
    - given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 60.1 kNm}
      member: section
      expect: steel_in_tension
      from: Just beyond 1.5 - 2.7 / 3

moment_about_steel:
  clause: Appendix A
  title: Moment about the tension steel
  symbol: M'
  unit: kN*m
  says: Equation A20. The compression zone alone resists it.
  formula: section_moment + axial_force * (effective_depth - section_depth / 2)
  examples:
    - given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 50 kNm}
      member: section
      expect: 170 kNm
      from: 50 + 100 x 1.2

unaided_depth:
  clause: mechanics
  title: Depth of the compression zone with no steel at work
  symbol: kd
  unit: mm
  says: The triangle of stress has its centroid under the load.
  formula: 3 * (section_depth / 2 - section_moment / axial_force)
  examples:
    - given: {length: 3 m, axial_force: 100 kN, moment: 100 kNm}
      member: section
      expect: 1.5 m
      from: 3 x (1.5 - 1.0)

cracked_depth:
  clause: Appendix A
  also: [5.1.1]
  title: Depth of the compression zone with the steel at work
  symbol: kd
  unit: mm
  says: >-
    Procedure 2, solved for the steel given. The compression that balances the moment about the steel (A10) equals
    the axial force and the pull in the steel, whose strain follows from that of the masonry.
  solve: >-
    moment_about_steel * section_width * cracked_depth**2 / 2
    == axial_force * section_width * cracked_depth**2 / 2 * (effective_depth - cracked_depth / 3)
    + moment_about_steel * modular_ratio * steel_area * (effective_depth - cracked_depth)
  between: [0, effective_depth]
  no_root: No compression zone short of the steel balances these forces.
  examples:
    - given: {thickness: 200 mm, effective_depth: 1 m, axial_force: 30 kN, moment_about_steel: 54 kNm,
              modular_ratio: 30, steel_area: 214.286 mm2}
      member: section
      expect: 300 mm
      from: "C = 54 / 0.9 = 60 kN at 2 MPa, and T = 214.3 x 30 x 2 x 700 / 300 = 30 kN"

stands_without_steel:
  clause: mechanics
  title: The load lies within the section
  type: boolean
  says: Only then can masonry with no steel balance it.
  formula: axial_force > 0 and section_moment < axial_force * section_depth / 2
  examples:
    - given: {length: 3 m, axial_force: 100 kN, moment: 149.9 kNm}
      member: section
      expect: true
      from: Just inside the edge
    - {member: section, given: {length: 3 m, axial_force: 100 kN, moment: 150 kNm}, expect: false, from: On the edge}

neutral_axis_depth:
  clause: Appendix A
  title: Depth of the compression zone
  symbol: kd
  unit: mm
  says: From the compressed edge to the neutral axis, or the whole depth if there is no crack.
  first_match: true
  cases:
    - when: region == 'uncracked'
      then: section_depth
    - when: region == 'cracked'
      then: unaided_depth
    - when: region == 'wholly_in_tension'
      then: 0
    - when: steel_area > 0
      then: cracked_depth
    - when: stands_without_steel
      then: unaided_depth
      says: There is no steel
  otherwise: {undecided: "With no steel, nothing balances these forces."}
  examples:
    - member: section
      given: {length: 3 m, axial_force: 100 kN, moment: 50 kNm}
      expect: 3 m
      from: No crack
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 55 kNm}
      expect: 2.85 m
      from: 3 x (1.5 - 0.55)
    - member: section
      given: {region: wholly_in_tension}
      expect: 0 mm
      from: No compression zone
    - member: section
      given: {length: 200 mm, thickness: 3 m, effective_depth: 100 mm, masonry_strength: 15 MPa, axial_force: 0 kN,
              moment: 4.31 kNm, steel_area: 314 mm2}
      expect: 20.13 mm
      from: "Equation A17 with the data of Example 6, which prints k = 0.205"
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 100 kNm, steel_area: 0 mm2}
      expect: 1.5 m
      from: 3 x (1.5 - 1.0)
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: 100 kN, moment: 150 kNm, steel_area: 0 mm2}
      expect: undecided
      from: The load is on the edge

masonry_stress:
  clause: Appendix A
  title: Compressive stress at the edge
  symbol: f_b
  unit: MPa
  says: The greatest stress in the masonry, from axial force and bending together.
  cases:
    - when: region == 'uncracked'
      then: axial_force / (section_width * section_depth) + 6 * section_moment / (section_width * section_depth**2)
      says: Equation A1, solved for the stress
    - when: region == 'cracked'
      then: 2 * axial_force / (section_width * neutral_axis_depth)
      says: Equation A2, solved for the stress
    - when: region == 'steel_in_tension'
      then: 2 * moment_about_steel / (section_width * neutral_axis_depth * (effective_depth - neutral_axis_depth / 3))
      says: Equation A23
  otherwise: 0
  examples:
    - member: section
      given: {length: 3 m, thickness: 200 mm, axial_force: 120 kN, moment: 30 kNm}
      expect: 0.3 MPa
      from: 0.2 + 0.1
    - member: section
      given: {length: 3 m, thickness: 200 mm, effective_depth: 2.7 m, axial_force: 100 kN, moment: 55 kNm}
      expect: 0.3509 MPa
      from: 2 x 100000 / (200 x 2850)
    - member: section
      given: {length: 200 mm, thickness: 3 m, effective_depth: 100 mm, masonry_strength: 15 MPa, axial_force: 0 kN,
              moment: 4.31 kNm, steel_area: 314 mm2}
      expect: 1.530 MPa
      from: 2 x 4310000 / (3000 x 20.13 x 93.29)
    - {member: section, given: {region: wholly_in_tension}, expect: 0 MPa, from: No compression zone}

tie_force:
  clause: mechanics
  title: Pull in the steel of a section wholly in tension
  symbol: T
  unit: kN
  says: The bars at the two ends share the pull by the lever rule. Central bars take all of it.
  cases:
    - when: 2 * effective_depth > section_depth
      then: -axial_force / 2 + section_moment / (2 * effective_depth - section_depth)
  otherwise: -axial_force
  examples:
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: -100 kN, moment: 24 kNm}
      expect: 60 kN
      from: 50 + 24 / 2.4
    - member: section
      given: {length: 200 mm, effective_depth: 100 mm, axial_force: -100 kN, moment: 0 kNm}
      expect: 100 kN
      from: Central bars
    - given: {length: 200 mm, effective_depth: 100.1 mm, axial_force: -100 kN, moment: 0 kNm}
      member: section
      expect: 50 kN
      from: Two layers share it

steel_stress:
  clause: Appendix A
  also: [5.1.1]
  title: Tensile stress in the steel
  symbol: f_s
  unit: MPa
  says: Zero until the crack reaches the steel.
  cases:
    - when: region == 'steel_in_tension'
      then: modular_ratio * masonry_stress * (effective_depth - neutral_axis_depth) / neutral_axis_depth
      says: Strain is in proportion to the distance from the neutral axis
    - when: region == 'wholly_in_tension'
      then: tie_force / steel_area
  otherwise: 0
  examples:
    - member: section
      given: {length: 200 mm, thickness: 3 m, effective_depth: 100 mm, masonry_strength: 15 MPa, axial_force: 0 kN,
              moment: 4.31 kNm, steel_area: 314 mm2}
      expect: 147.1 MPa
      from: "Equation A19, 4310000 / (314 x 93.29)"
    - member: section
      given: {length: 3 m, effective_depth: 2.7 m, axial_force: -100 kN, moment: 24 kNm, steel_area: 400 mm2}
      expect: 150 MPa
      from: 60000 / 400
    - {member: section, given: {region: cracked}, expect: 0 MPa, from: The crack is short of the steel}

equilibrium:
  clause: 5.1
  title: Steel to carry the tension
  says: Masonry is given no tensile strength, so a load outside the section needs steel.
  when: region in ('steel_in_tension', 'wholly_in_tension') and not stands_without_steel
  limit: steel_area != 0
  message: The section has no steel, and cannot balance these forces without it.

far_end_steel:
  clause: mechanics
  title: Steel at the far end
  says: With no compression zone, the bars at one end cannot balance the pull alone.
  when: region == 'wholly_in_tension' and 2 * effective_depth > section_depth
  limit: steel_at_both_ends
  message: The whole section is in tension, and needs the same steel at both ends.
  examples:
    - given: {region: wholly_in_tension, length: 200 mm, effective_depth: 100 mm}
      expect: not_applicable
      from: Central bars
    - given: {region: wholly_in_tension, length: 200 mm, effective_depth: 100.1 mm, steel_at_both_ends: false}
      expect: fail
      from: Off centre
