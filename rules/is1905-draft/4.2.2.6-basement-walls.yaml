basement_materials:
  clause: 4.2.2.6(a)
  title: Materials of a basement wall
  says: Bricks of at least 5 MPa, in mortar M1 or better.
  limit: unit_strength >= 5[MPa] and mortar in ('H1', 'H2', 'M1')
  examples:
    - {given: {unit_strength: 5 MPa, mortar: M1}, expect: pass, from: the least allowed}
    - {given: {unit_strength: 10 MPa, mortar: M2}, expect: fail, from: weak mortar}
    - {given: {unit_strength: 4.95 MPa}, expect: fail, from: just under 5 MPa}

basement_height:
  clause: 4.2.2.6(b)
  title: Clear height of the basement
  says: At most 2.6 m.
  limit: clear_height <= 2.6[m]
  examples:
    - {given: {clear_height: 2.6 m}, expect: pass, from: at the limit}
    - {given: {clear_height: 2.61 m}, expect: fail, from: just beyond it}

basement_surcharge:
  clause: 4.2.2.6(d)
  title: Level ground with a light surcharge
  says: Traffic of at most 5 kN/m2, on ground that does not rise and carries no other building.
  scope: surcharge_pressure <= 5[kN/m2] and ground_level_and_clear
  message: With heavier traffic, rising ground or a building nearby, the wall needs analysis. See retaining_wall.
  examples:
    - {given: {surcharge_pressure: 5 kN/m2, ground_level_and_clear: true}, expect: pass, from: at the limit}
    - {given: {surcharge_pressure: 2 kN/m2, ground_level_and_clear: false}, expect: fail, from: the note}
    - {given: {surcharge_pressure: 5.05 kN/m2}, expect: fail, from: just over 5 kN/m2}

heavily_loaded:
  clause: 4.2.2.6(e)
  title: Dead load over 50 kN/m
  type: boolean
  says: The table is silent at exactly 50 kN/m, which takes the lower heights.
  formula: dead_load > 50[kN/m]
  examples:
    - {given: {dead_load: 50 kN/m}, expect: false, from: exactly 50 kN/m}
    - {given: {dead_load: 50.2 kN/m}, expect: true, from: just over it}

modular_ground_height:
  clause: 4.2.2.6(e)
  title: Greatest height of ground, by Table 5
  symbol: h_g,max
  unit: m
  says: A thicker or more heavily loaded wall holds back more.
  table: basement_ground_height
  examples:
    - {given: {nominal_thickness: 300 mm, dead_load: 50 kN/m}, expect: 1.4 m, from: row 2}
    - {given: {nominal_thickness: 460 mm, dead_load: 51 kN/m}, expect: 2.5 m, from: row 1}
    - {given: {nominal_thickness: 230 mm, dead_load: 51 kN/m}, expect: undecided, from: below the table}

traditional_ground_height:
  clause: C4.2.2.4
  title: Greatest height of ground, by Table C4
  symbol: h_g,max
  unit: m
  says: For bricks of 230 by 115 by 77 mm.
  table: traditional_ground_height
  examples:
    - {given: {nominal_thickness: 230 mm, dead_load: 60 kN/m}, expect: 1.35 m, from: row 2}
    - {given: {nominal_thickness: 345 mm, dead_load: 40 kN/m}, expect: 2 m, from: row 1}
    - {given: {nominal_thickness: 200 mm, dead_load: 40 kN/m}, expect: undecided, from: below the table}

basement_thickness:
  clause: 4.2.2.6(e)
  title: Height of ground for the wall's thickness
  says: No more than the table allows.
  limit: ground_height <= (traditional_ground_height if brick_size == 'traditional' else modular_ground_height)
  allows_for: [unit_weight, binder]      # its own weight only helps, and the grade of mortar is checked
  examples:
    - {given: {ground_height: 2 m, nominal_thickness: 345 mm, dead_load: 40 kN/m, brick_size: traditional},
       expect: pass, from: Table C4}
    - {given: {ground_height: 2 m, nominal_thickness: 345 mm, dead_load: 40 kN/m}, expect: fail, from: Table 5}

basement_not_checked:
  clause: 4.2.2.6(c)
  title: Stiffening, and vertical load
  not_checked: The wall must be stiffened by floors and cross walls. Check its vertical load as the member wall.
