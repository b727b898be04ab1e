load_eccentricity:
  clause: 5.3.6
  title: Eccentricity at the top
  symbol: e_x
  unit: mm
  says: Across the thickness, to either side.
  formula: abs(eccentricity)

two_floors:
  clause: 5.3.6
  title: A floor on the other side
  option: [second_floor_dead_load, second_floor_imposed_load]
  needs: [second_floor_dead_load, second_floor_imposed_load, floors_described]
  absent: No second floor is described.

floors_described:
  clause: 5.3.6
  title: Eccentricity from the floors
  option: [floor_support, floor_dead_load, floor_imposed_load]
  says: The wall's own weight is not there to steady the floors, so unit_weight keeps it apart from the load on top.
  needs: [floor_support, floor_dead_load, floor_imposed_load, unit_weight]
  instead_of: [eccentricity]
  absent: The eccentricity is not worked out from the floors.

floor_lever_arm:
  clause: 5.3.6
  title: Distance of a floor's reaction from the centre of the wall
  symbol: e_f
  unit: mm
  says: >-
    A reaction acts a third of the way into its bearing. Each span of a continuous floor bears on half the wall. A
    hanger loads the face.
  cases:
    - when: floor_support == 'bearing'
      then: thickness / 2 - floor_bearing / 3
    - when: floor_support == 'continuous'
      then: thickness / 2 - thickness / 2 / 3
  otherwise: thickness / 2
  examples:
    - given: {floor_support: bearing, thickness: 150 mm, floor_bearing: 90 mm}
      member: wall
      expect: 45 mm
      from: 75 - 30
    - given: {floor_support: continuous, thickness: 150 mm}
      member: wall
      expect: 50 mm
      from: 75 - 25
    - given: {floor_support: hanger, thickness: 150 mm}
      member: wall
      expect: 75 mm
      from: The clause

second_floor_lever_arm:
  clause: 5.3.6
  title: Distance of the second floor's reaction from the centre of the wall
  symbol: e_f2
  unit: mm
  says: The second floor sits on the wall in the same way, but may have a bearing of its own.
  cases:
    - when: two_floors and floor_support == 'bearing'
      then: thickness / 2 - second_floor_bearing / 3
  otherwise: floor_lever_arm
  examples:
    - given: {two_floors: true, floor_support: bearing, thickness: 150 mm, second_floor_bearing: 60 mm}
      member: wall
      expect: 55 mm
      from: 75 - 20
    - given: {two_floors: true, floor_support: hanger, thickness: 150 mm}
      member: wall
      expect: 75 mm
      from: The clause

floor_design_load:
  clause: 4.1
  title: Design load from the floor
  symbol: n_f
  unit: kN/m
  says: Each characteristic load times its partial factor.
  formula: floor_dead_factor * floor_dead_load + floor_imposed_factor * floor_imposed_load

second_floor_design_load:
  clause: 4.1
  title: Design load from the second floor
  symbol: n_f2
  unit: kN/m
  says: Nothing, where there is a floor on one side only.
  cases:
    - when: two_floors
      then: second_dead_factor * second_floor_dead_load + second_imposed_factor * second_floor_imposed_load
  otherwise: 0
  examples:
    - given: {second_floor_dead_load: 10 kN/m, second_floor_imposed_load: 5 kN/m}
      member: wall
      expect: 22 kN/m
      from: 1.4 x 10 + 1.6 x 5
    - given: {floor_dead_load: 10 kN/m}
      member: wall
      expect: 0 kN/m
      from: The clause

floors_dead_load:
  clause: mechanics
  title: Dead load from the floors at this level
  symbol: G_k,f
  unit: kN/m
  says: From one side or both.
  formula: floor_dead_load + (second_floor_dead_load if two_floors else 0)

floors_imposed_load:
  clause: mechanics
  title: Imposed load from the floors at this level
  symbol: Q_k,f
  unit: kN/m
  says: From one side or both.
  formula: floor_imposed_load + (second_floor_imposed_load if two_floors else 0)

top_design_load:
  clause: 5.3.6
  title: Design load at the top of the wall
  symbol: n_top
  unit: kN/m
  says: The floors at this level, and the rest of the load, which comes down the centre of the wall.
  formula: >-
    floor_design_load + second_floor_design_load + dead_factor * (dead_load - floors_dead_load) + imposed_factor *
    (imposed_load - floors_imposed_load)
  examples:
    - given: {dead_load: 60 kN/m, imposed_load: 30 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 10 kN/m,
              second_floor_dead_load: 10 kN/m, second_floor_imposed_load: 5 kN/m}
      member: wall
      combination: dead_imposed
      expect: 132 kN/m
      from: 44 + 22 + 66
    - given: {dead_load: 60 kN/m, imposed_load: 30 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 10 kN/m,
              second_floor_dead_load: 10 kN/m, second_floor_imposed_load: 5 kN/m}
      member: wall
      combination: second_floor_light
      expect: 119 kN/m
      from: 44 + 0.9 x 10 + 66
    - given: {dead_load: 60 kN/m, imposed_load: 30 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 10 kN/m,
              second_floor_dead_load: 10 kN/m, second_floor_imposed_load: 5 kN/m}
      member: wall
      combination: floor_light
      expect: 106 kN/m
      from: 0.9 x 20 + 22 + 66
    - given: {dead_load: 60 kN/m, imposed_load: 30 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 10 kN/m,
              second_floor_dead_load: 10 kN/m, second_floor_imposed_load: 5 kN/m}
      member: wall
      combination: floor_heavy
      expect: 80 kN/m
      from: 44 + 0.9 x 10 + 0.9 x 30
    - given: {dead_load: 60 kN/m, imposed_load: 30 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 10 kN/m,
              second_floor_dead_load: 10 kN/m, second_floor_imposed_load: 5 kN/m}
      member: wall
      combination: second_floor_heavy
      expect: 67 kN/m
      from: 0.9 x 20 + 22 + 0.9 x 30

floor_bearing_leaf.design_load:
  clause: 4.1
  title: Design vertical load
  symbol: n_d
  unit: kN/m
  says: Each characteristic load times its partial factor. Floors at this level have factors of their own.
  cases:
    - when: floors_described
      then: top_design_load + dead_factor * (total_dead_load - dead_load)
  otherwise: dead_factor * total_dead_load + imposed_factor * imposed_load
  examples:
    - given: {dead_load: 100 kN/m, imposed_load: 40 kN/m}
      member: wall
      expect: 204 kN/m
      from: 1.4 x 100 + 1.6 x 40
    - given: {dead_load: 100 kN/m, imposed_load: 40 kN/m, floor_dead_load: 10 kN/m, floor_imposed_load: 5 kN/m}
      member: wall
      combination: floor_heavy
      expect: 103 kN/m
      from: 0.9 x 90 + 1.4 x 10 + 1.6 x 5

floor_eccentricity:
  clause: 5.3.6
  title: Eccentricity from the floors
  symbol: e_x,f
  unit: mm
  says: The moment of the floors' reactions about the centre of the wall, over the whole load at the top.
  formula: >-
    abs(floor_design_load * floor_lever_arm - second_floor_design_load * second_floor_lever_arm) / top_design_load

floor_bearing_leaf.load_eccentricity:
  clause: 5.3.6
  title: Eccentricity at the top
  symbol: e_x
  unit: mm
  says: Worked out from the floors if they are described, and otherwise as given.
  cases:
    - when: floors_described
      then: floor_eccentricity
  otherwise: abs(eccentricity)
  examples:
    - given: {eccentricity: -20 mm}
      member: wall
      expect: 20 mm
      from: The clause
    - given: {dead_load: 100 kN/m, imposed_load: 40 kN/m, floor_dead_load: 10 kN/m, floor_imposed_load: 5 kN/m,
              floor_support: hanger, thickness: 204 mm}
      member: wall
      expect: 11 mm
      from: 22 x 102 / 204

cavity_leaf.load_eccentricity:
  clause: 5.3.9
  title: Eccentricity at the top
  symbol: e_x
  unit: mm
  says: >-
    A load between the leaves becomes an axial load in each. A leaf that is loaded alone is treated as any other
    wall.
  first_match: true
  cases:
    - when: loaded_leaves == 'both'
      then: 0
    - when: floors_described
      then: floor_eccentricity
  otherwise: abs(eccentricity)
  examples:
    - given: {loaded_leaves: both}
      expect: 0 mm
      from: The clause
    - given: {loaded_leaves: inner, inner_thickness: 100 mm, dead_load: 50 kN/m, imposed_load: 0 kN/m,
              floor_support: hanger, floor_dead_load: 10 kN/m, floor_imposed_load: 0 kN/m}
      expect: 10 mm
      from: A fifth of the load at 50 mm
    - given: {loaded_leaves: inner, eccentricity: -8 mm}
      expect: 8 mm
      from: The clause

floors_within_load:
  clause: 5.3.6
  title: The floors are part of the load
  when: floors_described
  require: floors_dead_load <= dead_load and floors_imposed_load <= imposed_load
  message: >-
    dead_load and imposed_load are totals that include the floors at this level, so they cannot be less than the
    floors' loads.

floor_on_wall:
  clause: 5.3.6
  title: The floors' bearings lie on the wall
  when: floor_bearing_known
  require: floor_bearing + (second_floor_bearing if two_floors else 0) <= thickness
  message: floor_bearing, with second_floor_bearing if there are two floors, cannot exceed the thickness.
