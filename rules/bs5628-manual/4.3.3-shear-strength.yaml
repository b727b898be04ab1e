shear_strength:
  clause: 4.3.3
  title: Characteristic shear strength along a bed joint
  symbol: f_v
  unit: MPa
  role: condition
  range: [0.01 MPa, 5 MPa]
  says: A bond strength plus friction under the design vertical load, up to a cap.
  cases:
    - when: mortar_designation in ('i', 'ii')
      then: min(0.35[MPa] + 0.6 * design_vertical_stress, 1.75[MPa])
    - when: mortar_designation == 'iii'
      then: min(0.15[MPa] + 0.6 * design_vertical_stress, 1.4[MPa])
  otherwise:
    undecided: The manual gives no shear strength for mortar designation (iv). Give shear_strength.
  examples:
    - given: {mortar_designation: ii, design_vertical_stress: 0.5 MPa}
      member: shear_wall
      expect: 0.65 MPa
      from: 0.35 + 0.6 x 0.5
    - given: {mortar_designation: i, design_vertical_stress: 3 MPa}
      member: shear_wall
      expect: 1.75 MPa
      from: The clause
    - given: {mortar_designation: iii, design_vertical_stress: 0.5 MPa}
      member: shear_wall
      expect: 0.45 MPa
      from: 0.15 + 0.6 x 0.5
    - given: {mortar_designation: iii, design_vertical_stress: 3 MPa}
      member: shear_wall
      expect: 1.4 MPa
      from: The clause
    - given: {mortar_designation: iv, design_vertical_stress: 0.5 MPa}
      member: shear_wall
      expect: undecided
      from: The clause

design_shear_strength:
  clause: 5.3.11
  also: [4.4]
  title: Design shear strength
  symbol: f_vd
  unit: MPa
  says: The characteristic strength over its partial factor.
  formula: shear_strength / shear_material_factor

shear:
  clause: 5.3.11
  title: Horizontal shear
  says: The mean design shear stress may not exceed the design shear strength.
  strength: shear_stress <= design_shear_strength

vertical_shear_strength:
  clause: 4.3.3
  title: Characteristic shear strength across the courses
  symbol: f_v,vert
  unit: MPa
  role: condition
  range: [0.01 MPa, 5 MPa]
  says: The strength of a bonded junction, such as that of a rib and its flange.
  first_match: true
  cases:
    - when: unit_type == 'brick' and mortar_designation in ('i', 'ii')
      then: 0.7[MPa]
    - when: unit_type == 'brick' and mortar_designation == 'iii'
      then: 0.5[MPa]
    - when: >-
        unit_type == 'solid_block' and mortar_designation != 'iv' and unit_material == 'dense_concrete' and
        unit_strength >= 7[MPa]
      then: 0.35[MPa]
  otherwise:
    undecided: >-
      The manual gives a vertical shear strength only for bricks and for dense solid blocks of 7 MPa or more, in
      mortars (i) to (iii). Use shear connectors, or give vertical_shear_strength.
  examples:
    - given: {unit_type: brick, mortar_designation: ii}
      expect: 0.7 MPa
      from: The clause
    - given: {unit_type: brick, mortar_designation: iii}
      expect: 0.5 MPa
      from: The clause
    - given: {unit_type: solid_block, mortar_designation: iii, unit_material: dense_concrete, unit_strength: 7 MPa}
      expect: 0.35 MPa
      from: The clause
    - given: {unit_type: hollow_block, mortar_designation: iii}
      expect: undecided
      from: The clause
    - given: {unit_type: solid_block, mortar_designation: iii, unit_material: dense_concrete, unit_strength: 6.9 MPa}
      expect: undecided
      from: Under 7 MPa
