counted_unit_strength:
  override: true
  says: No more than 110 MPa counts. In thin layer mortar the recommended 50 MPa is kept, as the safe side.
  cases:
    - when: mortar_type == 'thin_layer'
      then: min(normalised_strength, 50[MPa])
  otherwise: min(normalised_strength, 110[MPa])
  examples:
    - {given: {mortar_type: thin_layer, normalised_strength: 120 MPa}, expect: 50 MPa, from: The limit}
    - {given: {mortar_type: general, normalised_strength: 120 MPa}, expect: 110 MPa, from: The limit}

greatest_mortar_strength:
  override: true
  says: No more than 12 MPa counts. In lightweight mortar the recommended 10 MPa is kept, as the safe side.
  cases:
    - when: mortar_type == 'lightweight'
      then: 10[MPa]
  otherwise: 12[MPa]
  examples:
    - {given: {mortar_type: lightweight}, expect: 10 MPa, from: The limit}
    - {given: {mortar_type: general}, expect: 12 MPa, from: The limit}

unit_type_stated:
  clause: 3.6.1
  title: Type of unit
  option: [unit_type]
  absent: Concrete units are blocks, and are solid but for any formed_voids.

wider_than_high:
  clause: mechanics
  title: Blocks of aggregate concrete are wider than they are high
  type: boolean
  says: Such a block is most likely laid flat.
  formula: >-
    material_class == 'aggregate_concrete' and unit_width_stated and unit_work_width > unit_work_height and
    not (unit_type_stated and unit_type == 'brick')
  examples:
    - given: &flat {unit_material: dense_concrete, unit_work_height: 100 mm, unit_work_width: 215 mm}
      expect: true
      from: A block on its side
    - {given: {<<: *flat, unit_type: brick}, expect: false, from: A brick}

void_factor:
  clause: 3.6.1
  title: Factor on K for formed voids
  symbol: k_n
  unit: none
  range: [0.75, 1]
  says: Concrete units of Group 1 lose strength in proportion to their formed vertical voids.
  cases:
    - when: formed_voids == 0 and unit_type_stated and unit_type == 'hollow_block'
      then: {undecided: Hollow blocks of Group 1 lose strength by their voids. Give formed_voids.}
  otherwise: 1 - formed_voids
  examples:
    - {given: {unit_type: hollow_block}, expect: undecided, from: Its voids are not given}
    - {given: {unit_type: hollow_block, formed_voids: 20 percent}, expect: 0.8, from: (100 - 20) / 100}

strength_constant:
  override: true
  says: Formed voids lower it for concrete units of Group 1. A value that was not found is asked for.
  first_match: true
  cases:
    - when: mortar_type != 'general' or units_laid_flat or material_class in ('manufactured_stone', 'natural_stone')
      then: annex_strength_constant
    - when: material_class == 'aggregate_concrete' and unit_group == 1
      then: void_factor * tabulated_constant
  otherwise: tabulated_constant
  examples:
    - {given: {mortar_type: thin_layer}, expect: undecided, from: Not found}
    - given: {unit_material: dense_concrete, unit_group: 1, mortar_type: general, formed_voids: 20 percent}
      expect: 0.6
      from: 0.75 x 80 / 100
    - {given: {unit_material: clay, unit_group: 1, mortar_type: general}, expect: 0.5, from: The annex}

shear_mortar_class:
  override: true
  also: [Table NA.5]
  says: General purpose mortar is strong from M12, medium from M4 and weak from M2.
  first_match: true
  cases:
    - when: mortar_type != 'general' or mortar_strength < 2[MPa]
      then:
        undecided: >-
          The UK's shear strengths were found only for general purpose mortar of M2 or better. Give
          initial_shear_strength.
    - {when: "mortar_strength >= 12[MPa]", then: strong}
    - {when: "mortar_strength >= 4[MPa]", then: medium}
  otherwise: weak
  examples: &classes
    - {given: {mortar_type: general, mortar_strength: 12 MPa}, expect: strong, from: M12}
    - {given: {mortar_type: general, mortar_strength: 11.99 MPa}, expect: medium, from: Under M12}
    - {given: {mortar_type: general, mortar_strength: 4 MPa}, expect: medium, from: M4}
    - {given: {mortar_type: general, mortar_strength: 3.99 MPa}, expect: weak, from: Under M4}
    - {given: {mortar_type: general, mortar_strength: 2 MPa}, expect: weak, from: M2}
    - {given: {mortar_type: general, mortar_strength: 1.99 MPa}, expect: undecided, from: Under M2}

flexural_mortar_class:
  override: true
  choices: [weak, medium, strong]
  says: General purpose mortar is strong from M12, medium from M4 and weak from M2.
  first_match: true
  cases:
    - when: mortar_type != 'general' or mortar_strength < 2[MPa]
      then:
        undecided: >-
          The UK's flexural strengths were found only for general purpose mortar of M2 or better. Give
          flexural_strength_parallel and flexural_strength_perpendicular.
    - {when: "mortar_strength >= 12[MPa]", then: strong}
    - {when: "mortar_strength >= 4[MPa]", then: medium}
  otherwise: weak
  examples: *classes

blockwork:
  clause: 3.6.4
  title: The units are concrete blocks
  type: boolean
  says: Blocks go by their declared strength and thickness, and bricks by their material.
  formula: material_class in ('aggregate_concrete', 'aerated_concrete') and unit_type != 'brick'

brick_class:
  clause: 3.6.4
  title: Row of Table NA.6 for bricks
  choices: [dense_clay, medium_clay, porous_clay, other]
  says: Clay units go by their water absorption. Calcium silicate and concrete bricks share a row.
  first_match: true
  cases:
    - when: material_class == 'clay' and water_absorption < 7[percent]
      then: dense_clay
    - when: material_class == 'clay' and water_absorption <= 12[percent]
      then: medium_clay
    - when: material_class == 'clay'
      then: porous_clay
    - when: material_class in ('calcium_silicate', 'aggregate_concrete') and unit_type == 'brick'
      then: other
  otherwise:
    undecided: >-
      Table NA.6 has no row for these units. Give flexural_strength_parallel and flexural_strength_perpendicular.
  examples:
    - {given: {unit_material: clay, water_absorption: 6.99 percent}, expect: dense_clay, from: Under 7%}
    - {given: {unit_material: clay, water_absorption: 7 percent}, expect: medium_clay, from: 7 to 12%}
    - {given: {unit_material: clay, water_absorption: 12 percent}, expect: medium_clay, from: 7 to 12%}
    - {given: {unit_material: clay, water_absorption: 12.01 percent}, expect: porous_clay, from: Over 12%}
    - {given: {unit_material: calcium_silicate, unit_type: brick}, expect: other, from: Table NA.6}
    - {given: {unit_material: natural_stone}, expect: undecided, from: No row}

tabulated_block_strength:
  clause: 3.6.4
  title: Declared strength at which Table NA.6 is read
  symbol: f_u,t
  unit: MPa
  says: The rows are interpolated up to 7.3 MPa. Above that the lower row is taken.
  first_match: true
  cases:
    - {when: "declared_strength >= 17.5[MPa]", then: "17.5[MPa]"}
    - {when: "declared_strength >= 10.4[MPa]", then: "10.4[MPa]"}
  otherwise: min(declared_strength, 7.3[MPa])
  examples:
    - {given: {declared_strength: 17.5 MPa}, expect: 17.5 MPa, from: The last row}
    - {given: {declared_strength: 17.49 MPa}, expect: 10.4 MPa, from: The lower row}
    - {given: {declared_strength: 10.4 MPa}, expect: 10.4 MPa, from: Its own row}
    - {given: {declared_strength: 10.39 MPa}, expect: 7.3 MPa, from: The lower row}

tabulated_block_thickness:
  clause: 3.6.4
  title: Thickness at which Table NA.6 is read
  symbol: t_t
  unit: mm
  says: The two strongest rows hold for any thickness.
  cases:
    - when: declared_strength >= 10.4[MPa]
      then: min(thickness, 250[mm])
  otherwise: thickness
  examples:
    - {given: {declared_strength: 10.4 MPa, thickness: 300 mm}, expect: 250 mm, from: Any thickness}
    - {given: {declared_strength: 10.39 MPa, thickness: 300 mm}, expect: 300 mm, from: Beyond the table}

brick_strength_parallel:
  clause: 3.6.4
  title: Flexural strength of brickwork, failing parallel to the bed joints
  symbol: f_xk1,br
  unit: MPa
  table: brick_strength_parallel

brick_strength_perpendicular:
  clause: 3.6.4
  title: Flexural strength of brickwork, failing perpendicular to the bed joints
  symbol: f_xk2,br
  unit: MPa
  table: brick_strength_perpendicular

block_strength_parallel:
  clause: 3.6.4
  title: Flexural strength of blockwork, failing parallel to the bed joints
  symbol: f_xk1,bl
  unit: MPa
  table: block_strength_parallel

block_strength_perpendicular:
  clause: 3.6.4
  title: Flexural strength of blockwork, failing perpendicular to the bed joints
  symbol: f_xk2,bl
  unit: MPa
  table: block_strength_perpendicular

flexural_strength_parallel:
  override: true
  says: From Table NA.6.
  formula: block_strength_parallel if blockwork else brick_strength_parallel
  examples:
    - given: &block {unit_material: dense_concrete, unit_type: solid_block, declared_strength: 7.3 MPa,
                     thickness: 190 mm,
                     mortar_type: general, mortar_strength: 4 MPa}
      expect: 0.19 MPa
      from: JRC workshop, example L1
    - given: &brick {unit_material: clay, water_absorption: 9 percent, mortar_type: general, mortar_strength: 4 MPa}
      expect: 0.4 MPa
      from: Table NA.6

flexural_strength_perpendicular:
  override: true
  says: From Table NA.6.
  formula: block_strength_perpendicular if blockwork else brick_strength_perpendicular
  examples:
    - {given: *block, expect: 0.45 MPa, from: "JRC workshop, example L1"}
    - {given: *brick, expect: 1.1 MPa, from: Table NA.6}
