brick_class:
  clause: 4.3.2
  title: Row of Table 4.2 for bricks
  choices: [clay_under_7, clay_7_to_12, clay_over_12, calcium_silicate, concrete]
  says: Clay bricks bond better the less water they absorb.
  first_match: true
  cases:
    - when: unit_material == 'calcium_silicate'
      then: calcium_silicate
    - when: unit_material != 'clay'
      then: concrete
    - when: water_absorption < 7[percent]
      then: clay_under_7
    - when: water_absorption <= 12[percent]
      then: clay_7_to_12
  otherwise: clay_over_12
  examples:
    - given: {unit_material: calcium_silicate}
      expect: calcium_silicate
      from: The clause
    - given: {unit_material: dense_concrete}
      expect: concrete
      from: The clause
    - given: {unit_material: clay, water_absorption: 6.9 percent}
      expect: clay_under_7
      from: The clause
    - given: {unit_material: clay, water_absorption: 7 percent}
      expect: clay_7_to_12
      from: The clause
    - given: {unit_material: clay, water_absorption: 12 percent}
      expect: clay_7_to_12
      from: The clause
    - given: {unit_material: clay, water_absorption: 12.1 percent}
      expect: clay_over_12
      from: The clause

brick_strength_parallel:
  clause: 4.3.2
  title: Flexural strength of brickwork, failing along a bed joint
  symbol: f_kx1,brick
  unit: MPa
  says: Read for the brick and the mortar.
  table: brick_strength_parallel
  examples:
    - given: {brick_class: clay_under_7, mortar_designation: i}
      expect: 0.7 MPa
      from: Table 4.2
    - given: {brick_class: concrete, mortar_designation: iv}
      expect: 0.2 MPa
      from: Table 4.2

brick_strength_perpendicular:
  clause: 4.3.2
  title: Flexural strength of brickwork, failing across the bed joints
  symbol: f_kx2,brick
  unit: MPa
  says: Read for the brick and the mortar.
  table: brick_strength_perpendicular
  examples:
    - given: {brick_class: clay_7_to_12, mortar_designation: iii}
      expect: 1.1 MPa
      from: Table 4.2
    - given: {brick_class: concrete, mortar_designation: iii}
      expect: 0.9 MPa
      from: 5.4.3

tabulated_block_strength:
  clause: 4.3.2
  title: Block strength at which Table 4.2 is read
  symbol: p_b,tab
  unit: MPa
  says: Interpolation is allowed only up to 7 MPa. A stronger block takes the row at or below it.
  cases:
    - when: unit_strength >= 14[MPa]
      then: 14[MPa]
    - when: 10.5[MPa] <= unit_strength < 14[MPa]
      then: 10.5[MPa]
  otherwise: min(unit_strength, 7[MPa])
  examples:
    - given: {unit_strength: 20 MPa}
      expect: 14 MPa
      from: The clause
    - given: {unit_strength: 10.5 MPa}
      expect: 10.5 MPa
      from: The clause
    - given: {unit_strength: 10 MPa}
      expect: 7 MPa
      from: The clause
    - given: {unit_strength: 5 MPa}
      expect: 5 MPa
      from: The clause
    - given: {unit_strength: 14 MPa}
      expect: 14 MPa
      from: The last row
    - given: {unit_strength: 13.9 MPa}
      expect: 10.5 MPa
      from: The row below

tabulated_block_thickness:
  clause: 4.3.2
  title: Thickness at which Table 4.2 is read
  symbol: t_tab
  unit: mm
  says: The rows for blocks of 10.5 MPa and over hold for any thickness.
  cases:
    - when: unit_strength >= 10.5[MPa]
      then: min(thickness, 250[mm])
  otherwise: thickness
  examples:
    - given: {unit_strength: 10.5 MPa, thickness: 300 mm}
      expect: 250 mm
      from: The clause
    - given: {unit_strength: 7 MPa, thickness: 300 mm}
      expect: 300 mm
      from: The clause
    - given: {unit_strength: 10.4 MPa, thickness: 300 mm}
      expect: 300 mm
      from: Under 10.5 MPa

block_strength_parallel:
  clause: 4.3.2
  title: Flexural strength of blockwork, failing along a bed joint
  symbol: f_kx1,block
  unit: MPa
  says: Read for the mortar, the block and the thickness of the leaf.
  table: block_strength_parallel
  at: {unit_strength: tabulated_block_strength, thickness: tabulated_block_thickness}
  examples:
    - given: {mortar_designation: iii, unit_strength: 3.5 MPa, thickness: 140 mm}
      expect: 0.2233 MPa
      from: Table 4.2 prints 0.223
    - given: {mortar_designation: iv, unit_strength: 7 MPa, thickness: 190 mm}
      expect: 0.14 MPa
      from: Table 4.2
    - given: {mortar_designation: iv, unit_strength: 7 MPa, thickness: 300 mm}
      expect: undecided
      from: Beyond Table 4.2

block_strength_perpendicular:
  clause: 4.3.2
  title: Flexural strength of blockwork, failing across the bed joints
  symbol: f_kx2,block
  unit: MPa
  says: Read for the mortar, the block and the thickness of the leaf.
  table: block_strength_perpendicular
  at: {unit_strength: tabulated_block_strength, thickness: tabulated_block_thickness}
  examples:
    - given: {mortar_designation: iii, unit_strength: 7 MPa, thickness: 215 mm}
      expect: 0.408 MPa
      from: Table 4.2
    - given: {mortar_designation: iv, unit_strength: 7 MPa, thickness: 140 mm}
      expect: 0.447 MPa
      from: Table 4.2
    - given: {mortar_designation: ii, unit_strength: 2.8 MPa, thickness: 75 mm}
      expect: 0.4 MPa
      from: Table 4.2
    - given: {mortar_designation: i, unit_strength: 20 MPa, thickness: 300 mm}
      expect: 0.9 MPa
      from: Table 4.2

flexural_strength_parallel:
  clause: 4.3.2
  title: Characteristic flexural strength, failing along a bed joint
  symbol: f_kx1
  unit: MPa
  role: condition
  range: [0 MPa, 5 MPa]
  says: The strength of masonry that spans vertically.
  cases:
    - when: unit_type == 'brick'
      then: brick_strength_parallel
  otherwise: block_strength_parallel
  examples:
    - given: {unit_type: brick, brick_class: concrete, mortar_designation: iii}
      expect: 0.3 MPa
      from: 5.4.3
    - given: {unit_type: solid_block, unit_strength: 7 MPa, thickness: 100 mm, mortar_designation: iii}
      expect: 0.25 MPa
      from: Table 4.2

flexural_strength_perpendicular:
  clause: 4.3.2
  title: Characteristic flexural strength, failing across the bed joints
  symbol: f_kx2
  unit: MPa
  role: condition
  range: [0.01 MPa, 10 MPa]
  says: The strength of masonry that spans horizontally.
  cases:
    - when: unit_type == 'brick'
      then: brick_strength_perpendicular
  otherwise: block_strength_perpendicular
  examples:
    - given: {unit_type: brick, brick_class: clay_under_7, mortar_designation: i}
      expect: 2 MPa
      from: Table 4.2
    - given: {unit_type: solid_block, unit_strength: 7 MPa, thickness: 100 mm, mortar_designation: iii}
      expect: 0.6 MPa
      from: Table 4.2

full_bedding:
  clause: 4.3.2
  title: Full bed joints
  says: The flexural and shear strengths are those of normally built masonry.
  scope: bedded_area_ratio >= 1
  message: The manual gives no flexural or shear strength for shell-bedded masonry.
  examples:
    - given: {bedded_area_ratio: 1}
      member: panel
      expect: pass
      from: A full bed
    - given: {bedded_area_ratio: 0.99}
      member: panel
      expect: fail
      from: Less than a full bed

damp_proof_course:
  clause: 3.7
  title: Damp-proof course
  not_checked: Sliding on a damp-proof course, and its strength in bending, must be found from its maker.
