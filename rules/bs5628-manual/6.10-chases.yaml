chased:
  clause: 6.10
  title: A chase
  option: [cut_depth]
  absent: The loaded masonry has no chase.

chased_resistance:
  clause: 6.10
  title: Design vertical load resistance at the chase
  symbol: n_R,c
  unit: kN/m
  says: >-
    The chase is taken to run level, along the whole wall, in the face nearer the load. It narrows the section and
    moves its centre away from the load.
  evidence: derived
  basis: >-
    In the formula of Table 5.2, 1.1 (t - 2 e), a chase takes its depth from t and adds half its depth to e.
  formula: vertical_resistance - 2.2 * cut_depth * characteristic_strength / material_factor
  examples:
    - given: {vertical_resistance: 300 kN/m, cut_depth: 25 mm, characteristic_strength: 7 MPa}
      member: wall
      expect: 190 kN/m
      from: 300 - 2.2 x 25 x 2

chased_section:
  clause: 6.10
  title: Vertical load at the chase
  says: The design load may not exceed the design resistance of what is left.
  when: chased
  strength: design_load <= chased_resistance
  examples:
    - given: {cut_depth: 25 mm, design_load: 95 kN/m, chased_resistance: 190 kN/m}
      member: wall
      expect: 0.5
      from: 95 / 190

no_chase_in_hollow_blocks:
  clause: 6.10
  title: Chases in hollow blocks
  says: Hollow and cellular blocks may not be chased.
  when: chased
  limit: unit_type != 'hollow_block'
  message: Hollow and cellular blocks may not be chased.
  examples:
    - given: {cut_depth: 10 mm, unit_type: hollow_block}
      member: wall
      expect: fail
      from: The clause
    - given: {cut_depth: 10 mm, unit_type: solid_block}
      member: wall
      expect: pass
      from: The clause

chase_within_wall:
  clause: mechanics
  title: The chase lies within the wall
  when: chased
  require: cut_depth < thickness
  message: cut_depth must be less than the thickness of the loaded leaf.
  examples:
    - given: {cut_depth: 100 mm, thickness: 100 mm}
      member: wall
      expect: fail
      from: Right through
