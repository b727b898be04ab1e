fire_rated:
  clause: 3.5
  title: Fire
  option: [fire_resistance]
  absent: No period of fire resistance is asked for.

fire_class:
  clause: 3.5
  title: Row of Table 3.5
  choices: [solid_clay, perforated_clay, solid_dense, hollow_dense, solid_lightweight, hollow_lightweight, aerated,
            other_brick]
  says: The table has no row for filled blocks, so they are counted as hollow.
  first_match: true
  cases:
    - when: unit_type == 'brick' and unit_material == 'clay' and not perforated
      then: solid_clay
    - when: unit_type == 'brick' and unit_material == 'clay'
      then: perforated_clay
    - when: unit_type == 'brick' and not perforated
      then: other_brick
    - when: unit_type == 'solid_block' and unit_material == 'dense_concrete'
      then: solid_dense
    - when: unit_type == 'solid_block' and unit_material == 'lightweight_concrete'
      then: solid_lightweight
    - when: unit_type == 'solid_block' and unit_material == 'aerated_concrete'
      then: aerated
    - when: unit_type != 'brick' and unit_material == 'dense_concrete'
      then: hollow_dense
    - when: unit_type != 'brick' and unit_material == 'lightweight_concrete'
      then: hollow_lightweight
  otherwise:
    undecided: Table 3.5 has no row for these units.
  examples:
    - given: {unit_type: brick, unit_material: clay, perforated: false}
      expect: solid_clay
      from: The clause
    - given: {unit_type: brick, unit_material: clay, perforated: true}
      expect: perforated_clay
      from: The clause
    - given: {unit_type: brick, unit_material: calcium_silicate, perforated: false}
      expect: other_brick
      from: The clause
    - given: {unit_type: solid_block, unit_material: dense_concrete}
      expect: solid_dense
      from: The clause
    - given: {unit_type: solid_block, unit_material: lightweight_concrete}
      expect: solid_lightweight
      from: The clause
    - given: {unit_type: solid_block, unit_material: aerated_concrete}
      expect: aerated
      from: The clause
    - given: {unit_type: filled_block, unit_material: dense_concrete}
      expect: hollow_dense
      from: The clause
    - given: {unit_type: hollow_block, unit_material: lightweight_concrete}
      expect: hollow_lightweight
      from: The clause
    - given: {unit_type: brick, unit_material: calcium_silicate, perforated: true}
      expect: undecided
      from: The clause

bare_fire_thickness:
  clause: 3.5
  title: Least thickness for fire, without plaster
  symbol: t_fire,0
  unit: mm
  says: For a loadbearing single leaf. A period between two columns takes the longer.
  table: fire_thickness
  examples:
    - given: {fire_class: solid_clay, fire_resistance: 2 h}
      expect: 100 mm
      from: Table 3.5
    - given: {fire_class: solid_clay, fire_resistance: 121 min}
      expect: 170 mm
      from: Table 3.5
    - given: {fire_class: aerated, fire_resistance: 4 h}
      expect: 180 mm
      from: Table 3.5
    - given: {fire_class: aerated, fire_resistance: 5 h}
      expect: undecided
      from: Beyond Table 3.5
    - given: {fire_class: hollow_dense, fire_resistance: 1 h}
      expect: undecided
      from: A blank in Table 3.5

fire_thickness:
  clause: 3.5
  also: [Table 3.5]
  title: Least thickness for fire
  symbol: t_fire
  unit: mm
  says: Plaster or render at least 13 mm thick on both faces stands for 10 mm of masonry.
  cases:
    - when: plastered_both_faces
      then: bare_fire_thickness - 10[mm]
  otherwise: bare_fire_thickness
  examples:
    - given: {bare_fire_thickness: 100 mm, plastered_both_faces: true}
      expect: 90 mm
      from: Table 3.5, note 1
    - given: {bare_fire_thickness: 100 mm}
      expect: 100 mm
      from: The clause

fire:
  clause: 3.5
  title: Thickness for fire
  says: >-
    Each loaded leaf of a cavity wall, and a wall that bears no load, is held to the figure for a loadbearing
    leaf.
  when: fire_rated
  limit: thickness >= fire_thickness
  examples:
    - member: wall
      given: {fire_resistance: 2 h, fire_class: aerated, thickness: 100 mm}
      expect: pass
      from: Table 3.5
    - member: wall
      given: {fire_resistance: 2 h, fire_class: aerated, thickness: 99 mm}
      expect: fail
      from: Table 3.5

long_fire:
  clause: 3.5
  title: A cavity wall in a long fire
  says: Beyond two hours the leaves should share the load. A leaf that is loaded alone counts as a single leaf.
  when: fire_rated and fire_resistance > 120[minute]
  advice: loaded_leaves == 'both'
  message: For more than two hours the manual advises loading both leaves. The inner leaf is checked as if alone.
  examples:
    - {given: {fire_resistance: 3 h, loaded_leaves: inner}, expect: fail, from: The clause}
    - {given: {fire_resistance: 2 h, loaded_leaves: inner}, expect: not_applicable, from: The clause}
    - given: {fire_resistance: 121 min, loaded_leaves: inner}
      expect: fail
      from: Just over two hours

other_fire:
  clause: 3.5
  title: Fire resistance
  when: not fire_rated
  not_checked: Thickness for fire. Give fire_resistance to check it.

column_fire:
  clause: 3.5
  title: Fire resistance of a column
  not_checked: Table 3.5 is for walls. The manual gives no thickness for a column in fire.
