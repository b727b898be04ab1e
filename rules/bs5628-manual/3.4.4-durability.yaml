exposed:
  clause: 3.4.4
  title: Exposure
  option: [exposure]
  absent: No exposure to the weather is stated.

concrete_units:
  clause: 3.4.4
  title: Units of concrete
  type: boolean
  says: Table 3.4 deals with concrete bricks and blocks only.
  formula: unit_material in ('dense_concrete', 'lightweight_concrete', 'aerated_concrete')

durability_class:
  clause: 3.4.4
  title: Column of Table 3.4
  choices: [dense_block, lightweight_block, concrete_brick]
  says: Aerated blocks are counted as lightweight.
  first_match: true
  cases:
    - when: not concrete_units
      then:
        undecided: >-
          Table 3.4 covers concrete units only, and Table 3.3 is not legible. Leave out exposure, and judge clay
          and calcium silicate units by BS 5628-3.
    - when: unit_type == 'brick'
      then: concrete_brick
    - when: unit_material == 'dense_concrete'
      then: dense_block
  otherwise: lightweight_block
  examples:
    - given: {unit_material: clay}
      expect: undecided
      from: The clause
    - given: {unit_material: dense_concrete, unit_type: brick}
      expect: concrete_brick
      from: The clause
    - given: {unit_material: dense_concrete, unit_type: hollow_block}
      expect: dense_block
      from: The clause
    - given: {unit_material: aerated_concrete, unit_type: solid_block}
      expect: lightweight_block
      from: The clause

durable_unit_strength:
  clause: 3.4.4
  title: Least unit strength for durability
  symbol: p_min
  unit: MPa
  says: Wetter places need stronger units.
  table: durable_unit_strength
  examples:
    - given: {exposure: general, durability_class: concrete_brick}
      expect: 15 MPa
      from: Table 3.4
    - given: {exposure: below_dpc, durability_class: lightweight_block}
      expect: 7 MPa
      from: Table 3.4
    - given: {exposure: sill, durability_class: dense_block}
      expect: undecided
      from: Table 3.4, which refers to the maker

unit_durability:
  clause: 3.4.4
  title: Durability of the units
  says: The units must be at least as strong as the table recommends for their place.
  when: exposed
  limit: unit_strength >= durable_unit_strength
  examples:
    - given: {exposure: parapet, durability_class: dense_block, unit_strength: 3.5 MPa}
      expect: pass
      from: Table 3.4
    - given: {exposure: parapet, durability_class: concrete_brick, unit_strength: 15 MPa}
      expect: fail
      from: Table 3.4

mortar_durability:
  clause: 3.4.4
  also: [Table 3.4]
  title: Durability of the mortar
  says: Designation (ii) against earth and in sills and copings, and (iii) elsewhere. A stronger mortar is accepted.
  when: exposed and concrete_units
  limit: >-
    mortar_designation in ('i', 'ii') or (mortar_designation == 'iii' and exposure not in ('earth_retaining',
    'sill'))
  message: Concrete units need designation (ii) against earth and in sills, and (iii) elsewhere.
  examples:
    - given: {exposure: general, unit_material: dense_concrete, mortar_designation: iii}
      expect: pass
      from: Table 3.4
    - given: {exposure: general, unit_material: dense_concrete, mortar_designation: iv}
      expect: fail
      from: Table 3.4
    - given: {exposure: sill, unit_material: dense_concrete, mortar_designation: iii}
      expect: fail
      from: Table 3.4

other_durability:
  clause: 3.4
  title: Durability
  when: not exposed
  not_checked: Frost and sulphate resistance. Give exposure to check concrete units; for other units see BS 5628-3.
