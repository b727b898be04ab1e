floors:
  clause: Appendix A1
  title: A floor that bears on the wall
  says: It sets the eccentricity. Its loads are a part of the wall's, and are never added to them.
  option: [floor_type, floor_span, floor_bearing, floor_dead_load, floor_imposed_load]
  needs: [floor_type]
  instead_of: [eccentricity]
  absent: The eccentricity is given, and not worked out from a floor.

two_floors:
  clause: Appendix A4
  title: A second floor, on the other side
  option: [second_floor_span, second_floor_bearing, second_floor_dead_load, second_floor_imposed_load]
  needs: [second_floor_span, floor_type]
  absent: No separate floor bears on the other side.

floor_loads_stated:
  clause: Appendix A6
  title: The floor's own loads
  option: [floor_dead_load, floor_imposed_load]
  absent: The floor's own loads are not given, so any two floors are taken to be loaded alike.

floors_balance:
  clause: Appendix A4
  title: The floors load the wall axially
  type: boolean
  says: >-
    So does a continuous slab, and so do two slabs whose spans differ by no more than 15 per cent. That presumes like
    loading, so any loads that are given must agree as closely.
  first_match: true
  cases:
    - when: floor_type == 'continuous_slab'
      then: "true"
    - when: not two_floors or floor_type == 'timber'
      then: "false"
    - when: floor_loads_stated and max(floor_load, second_floor_load) > 1.15 * min(floor_load, second_floor_load)
      then: "false"
  otherwise: max(floor_span, second_floor_span) <= 1.15 * min(floor_span, second_floor_span)
  examples:
    - {given: {floor_type: continuous_slab}, expect: true, from: the clause}
    - {given: {floor_type: timber, floor_span: 4 m, second_floor_span: 4 m}, expect: false, from: a flexible floor}
    - {given: {floor_type: slab, floor_span: 4 m, second_floor_span: 4.6 m}, expect: true, from: exactly 15 per cent}
    - {given: {floor_type: slab, floor_span: 4 m, second_floor_span: 4.61 m}, expect: false, from: over 15 per cent}
    - given:
        {floor_type: slab, floor_span: 4 m, second_floor_span: 4 m, floor_dead_load: 15 kN/m,
         floor_imposed_load: 5 kN/m, second_floor_load: 23 kN/m}
      expect: true
      from: 23 is 1.15 x 20
    - given:
        {floor_type: slab, floor_span: 4 m, second_floor_span: 4 m, floor_dead_load: 15 kN/m,
         floor_imposed_load: 5 kN/m, second_floor_load: 23.1 kN/m}
      expect: false
      from: 23.1 is over 1.15 x 20

floor_offset:
  clause: Appendix A1
  title: Distance of the floor's load from the middle of the wall
  symbol: e_1
  unit: mm
  says: >-
    A slab bears at the middle of its bearing, or a sixth of the bearing nearer the span if it is long or unbalanced.
    Behind cover tiles it bears a twelfth of the wall off centre. Timber bears a sixth, or a third if it is long.
    Neither is taken nearer the middle than its bearing allows.
  first_match: true
  cases:
    - when: floor_type == 'continuous_slab'
      then: 0
      clause: Appendix A4
    - when: floor_type == 'timber' and floor_span <= 30 * thickness
      then: max(thickness / 6, (thickness - floor_bearing) / 2)
      clause: Appendix A5
    - when: floor_type == 'timber'
      then: max(thickness / 3, (thickness - floor_bearing) / 2)
      clause: Appendix A5
    - when: two_floors
      then: (thickness - floor_bearing) / 2 + floor_bearing / 6
      clause: Appendix A4
    - when: floor_span > 30 * thickness
      then: (thickness - floor_bearing) / 2 + floor_bearing / 6
    - when: floor_type == 'slab_with_cover_tiles'
      then: max(thickness / 12, (thickness - floor_bearing) / 2 if given(floor_bearing) else 0)
      clause: Appendix A2
  otherwise: (thickness - floor_bearing) / 2
  examples:
    - {given: {floor_type: timber, floor_span: 7.2 m, thickness: 240 mm, floor_bearing: 240 mm}, expect: 40 mm,
       from: t/6 at exactly 30 t}
    - {given: {floor_type: timber, floor_span: 4 m, thickness: 240 mm, floor_bearing: 100 mm}, expect: 70 mm,
       from: a short bearing}
    - {given: {floor_type: timber, floor_span: 7.3 m, thickness: 240 mm, floor_bearing: 240 mm}, expect: 80 mm,
       from: t/3}
    - {given: {floor_type: slab, second_floor_span: 3 m, thickness: 240 mm, floor_bearing: 120 mm}, expect: 80 mm,
       from: 60 + 20}
    - {given: {floor_type: slab, floor_span: 7.3 m, thickness: 240 mm, floor_bearing: 240 mm}, expect: 40 mm,
       from: 0 + 240 / 6}
    - {given: {floor_type: slab_with_cover_tiles, floor_span: 4 m, thickness: 240 mm}, expect: 20 mm, from: t/12}
    - {given: {floor_type: slab_with_cover_tiles, floor_span: 4 m, thickness: 240 mm, floor_bearing: 100 mm},
       expect: 70 mm, from: a short bearing}
    - {given: {floor_type: slab, floor_span: 7.2 m, thickness: 240 mm, floor_bearing: 150 mm}, expect: 45 mm,
       from: the middle of the bearing at exactly 30 t}
    - {given: {floor_type: continuous_slab}, expect: 0 mm, from: an axial load}
    - given: {floor_type: timber, floor_span: 7.3 m, thickness: 240 mm, floor_bearing: 60 mm}
      expect: 90 mm
      from: (240 - 60) / 2
    - {given: {floor_type: slab, floor_span: 7.3 m, thickness: 240 mm, floor_bearing: 120 mm}, expect: 80 mm,
       from: 60 + 120 / 6}

second_floor_offset:
  clause: Appendix A4
  title: Distance of the other floor's load from the middle of the wall
  symbol: e_2
  unit: mm
  says: As for the first floor, on the opposite side.
  first_match: true
  cases:
    - when: floor_type == 'timber' and second_floor_span <= 30 * thickness
      then: max(thickness / 6, (thickness - second_floor_bearing) / 2)
      clause: Appendix A5
    - when: floor_type == 'timber'
      then: max(thickness / 3, (thickness - second_floor_bearing) / 2)
      clause: Appendix A5
  otherwise: (thickness - second_floor_bearing) / 2 + second_floor_bearing / 6
  examples:
    - {given: {floor_type: timber, second_floor_span: 7.2 m, thickness: 240 mm, second_floor_bearing: 120 mm},
       expect: 60 mm, from: the middle of the bearing}
    - {given: {floor_type: timber, second_floor_span: 7.3 m, thickness: 240 mm, second_floor_bearing: 120 mm},
       expect: 80 mm, from: t/3}
    - {given: {floor_type: slab, thickness: 240 mm, second_floor_bearing: 90 mm}, expect: 90 mm, from: 75 + 15}
    - given: {floor_type: timber, second_floor_span: 4 m, thickness: 240 mm, second_floor_bearing: 180 mm}
      expect: 40 mm
      from: 240 / 6
    - given: {floor_type: timber, second_floor_span: 7.3 m, thickness: 240 mm, second_floor_bearing: 60 mm}
      expect: 90 mm
      from: (240 - 60) / 2

floor_load:
  clause: 5.2.4
  title: Load from the floor
  symbol: W_1
  unit: kN/m
  says: In this combination.
  formula: dead_factor * floor_dead_load + imposed_factor * floor_imposed_load

second_floor_load:
  clause: 5.2.4
  title: Load from the other floor
  symbol: W_2
  unit: kN/m
  says: In this combination.
  formula: dead_factor * second_floor_dead_load + imposed_factor * second_floor_imposed_load

eccentricity_from_floors:
  clause: Appendix A6
  title: Eccentricity from the floors
  symbol: e_fl
  unit: mm
  says: Load from the storeys above is axial, so only the floors at the top of this wall move the resultant.
  first_match: true
  cases:
    - when: floors_balance and (two_floors or not floor_loads_stated)
      then: 0
      clause: Appendix A4
    - when: two_floors
      then: >-
        abs(floor_load * floor_offset - second_floor_load * second_floor_offset)
        / (dead_factor * dead_load + imposed_factor * imposed_load)
  otherwise: floor_load * floor_offset / (dead_factor * dead_load + imposed_factor * imposed_load)
  examples:
    - {given: {floor_type: continuous_slab}, expect: 0 mm, from: the clause}
    - given:
        {floor_type: slab, floor_span: 5 m, second_floor_span: 3 m, thickness: 240 mm, floor_bearing: 120 mm,
         second_floor_bearing: 120 mm, floor_load: 20 kN/m, second_floor_load: 12 kN/m, dead_load: 60 kN/m,
         imposed_load: 20 kN/m}
      expect: 8 mm
      from: (20 - 12) x 80 / 80
    - given: {floor_type: slab, floor_offset: 45 mm, floor_load: 20 kN/m, dead_load: 50 kN/m, imposed_load: 10 kN/m}
      expect: 15 mm
      from: 20 x 45 / 60

floors_within_load:
  clause: mechanics
  title: The floors' loads are part of the wall's
  says: The wall's loads are totals at the section.
  when: floors and floor_loads_stated
  require: >-
    floor_dead_load + (second_floor_dead_load if two_floors else 0) <= dead_load
    and floor_imposed_load + (second_floor_imposed_load if two_floors else 0) <= imposed_load
  message: dead_load and imposed_load are totals that include the floors, so the floors' loads cannot exceed them.

bearing_within_wall:
  clause: mechanics
  title: The bearings fit on the wall
  says: A floor cannot bear on more than the wall's thickness.
  when: floors and given(floor_bearing)
  require: floor_bearing + (second_floor_bearing if given(second_floor_bearing) else 0) <= thickness
  message: floor_bearing and second_floor_bearing together cannot exceed the thickness.

bearing_gives_restraint:
  clause: 4.3.1
  title: The slab bears enough for full restraint
  says: A concrete slab holds a wall against rotation where it bears 90 mm or more.
  when: floors and given(floor_bearing) and floor_type != 'timber' and restraint == 'full'
  scope: floor_bearing >= 90[mm] or (two_floors and second_floor_bearing >= 90[mm])
  message: A slab that bears less than 90 mm does not give full restraint. If it is anchored, give restraint as mixed.
  examples:
    - {given: {floor_type: slab, restraint: full, floor_bearing: 90 mm}, expect: pass, from: row 1}
    - {given: {floor_type: slab, restraint: full, floor_bearing: 89.5 mm}, expect: fail, from: just under 90 mm}
    - given:
        {floor_type: slab, restraint: full, floor_bearing: 75 mm, second_floor_span: 4 m, second_floor_bearing: 90 mm}
      expect: pass
      from: the other slab holds the wall
    - given:
        {floor_type: slab, restraint: full, floor_bearing: 75 mm, second_floor_span: 4 m, second_floor_bearing: 89.5 mm}
      expect: fail
      from: neither slab bears 90 mm
