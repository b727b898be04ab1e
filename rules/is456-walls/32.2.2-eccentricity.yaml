# The load from the storeys above is taken as axial just above the floor. Offsets are from the centre of the wall.

floors:
  clause: 32.2.2
  title: Floors
  option: [floor_continuity, floor_design_load, floor_bearing]
  needs: [floor_continuity]
  instead_of: [eccentricity]
  absent: The eccentricity is as given, and is not worked out from the floors.

two_floors:
  clause: 32.2.2
  title: A floor on the other side
  option: [second_floor_design_load, second_floor_bearing]
  needs: [floors, second_floor_design_load]
  absent: No floor loads the other side of the wall.

floor_load_stated:
  clause: 32.2.2
  title: The floor's share of the load is stated
  type: boolean
  says: A continuous floor with like spans needs none.
  formula: given(floor_design_load)

floor_offset:
  clause: 32.2.2
  title: Offset of the load from the floor
  symbol: e_1
  unit: mm
  says: >-
    A floor that ends on the wall loads it a third of the bearing in from the face. The maker recommends treating a
    continuous floor with unlike spans as two floors, each on half of the wall.
  first_match: true
  cases:
    - when: floor_continuity == 'continuous' or floor_design_load == 0
      then: 0
    - when: floor_continuity == 'continuous_unequal'
      then: gross_thickness / 2 - gross_thickness / 2 / 3
  otherwise: gross_thickness / 2 - floor_bearing / 3
  examples:
    - {given: {floor_continuity: continuous}, expect: 0 mm, from: The clause}
    - member: wall
      given: {floor_continuity: continuous_unequal, floor_design_load: 30 kN/m, thickness: 180 mm}
      expect: 60 mm
      from: 90 - 30
    - member: wall
      given: {floor_continuity: discontinuous, floor_design_load: 30 kN/m, thickness: 180 mm, floor_bearing: 120 mm}
      expect: 50 mm
      from: 90 - 40
    - member: mortarless_wall
      given: {floor_continuity: discontinuous, floor_design_load: 30 kN/m, floor_bearing: 120 mm}
      expect: 60 mm
      from: From the face of a 200 mm block, 100 - 40

second_floor_offset:
  clause: 32.2.2
  title: Offset of the load from the floor on the other side
  symbol: e_2
  unit: mm
  says: As for the first floor.
  first_match: true
  cases:
    - when: floor_continuity == 'continuous' or not two_floors or second_floor_design_load == 0
      then: 0
    - when: floor_continuity == 'continuous_unequal'
      then: gross_thickness / 2 - gross_thickness / 2 / 3
  otherwise: gross_thickness / 2 - second_floor_bearing / 3
  examples:
    - {given: {floor_continuity: discontinuous, second_floor_design_load: 0 kN/m}, expect: 0 mm, from: No floor}
    - member: wall
      given: {floor_continuity: continuous_unequal, second_floor_design_load: 30 kN/m, thickness: 180 mm}
      expect: 60 mm
      from: 90 - 30
    - member: wall
      given: {floor_continuity: discontinuous, second_floor_design_load: 30 kN/m, thickness: 180 mm,
              second_floor_bearing: 60 mm}
      expect: 70 mm
      from: 90 - 20

eccentricity:
  clause: 32.2.2
  title: Eccentricity of the load
  symbol: e_0
  unit: mm
  says: Of the resultant at the top of the wall. Give it, or the floors' loads and bearings. Its sign does not matter.
  first_match: true
  cases:
    - when: floor_continuity == 'continuous' and not floor_load_stated
      then: 0
      says: A continuous floor cast in place loads the centre of the wall
    - when: floors and design_load == 0
      then: 0
      says: There is no load
  otherwise: (floor_design_load * floor_offset - second_floor_design_load * second_floor_offset) / design_load
  examples:
    - {given: {floor_continuity: continuous}, expect: 0 mm, from: The clause}
    - {given: {floor_continuity: discontinuous, design_load: 0 kN/m}, expect: 0 mm, from: No load}
    - member: wall
      given: {floor_continuity: discontinuous, thickness: 180 mm, design_load: 100 kN/m, floor_design_load: 40 kN/m,
              floor_bearing: 90 mm, second_floor_design_load: 10 kN/m, second_floor_bearing: 60 mm}
      expect: 17 mm
      from: (40 x 60 - 10 x 70) / 100

design_eccentricity:
  clause: 32.2.2
  title: Design eccentricity
  symbol: e
  unit: mm
  says: No less than a twentieth of the thickness.
  formula: max(abs(eccentricity), 0.05 * thickness)
  examples:
    - {member: wall, given: {eccentricity: 0 mm, thickness: 174 mm}, expect: 8.7 mm, from: The notes to Table W1}
    - {member: wall, given: {eccentricity: -20 mm, thickness: 174 mm}, expect: 20 mm, from: The sign is ignored}

floor_loads_within_total:
  clause: mechanics
  title: The floors' loads are part of the design load
  when: floor_load_stated
  require: floor_design_load + second_floor_design_load <= design_load
  message: design_load is the whole load, so it cannot be less than the design loads of the floors together.

bearings_within_wall:
  clause: mechanics
  title: The bearings fit on the wall
  when: floors and floor_continuity == 'discontinuous'
  require: >-
    (floor_bearing if floor_design_load > 0 else 0)
    + (second_floor_bearing if second_floor_design_load > 0 else 0) <= gross_thickness
  message: floor_bearing and second_floor_bearing together cannot be more than the thickness of the wall.

load_within_wall:
  clause: 32.2.2
  title: The load bears on the wall
  says: The clause puts every load on the wall's own thickness.
  scope: abs(eccentricity) <= gross_thickness / 2
  message: The load lies outside the wall, which 32.2 does not cover. Design it for compression with bending.
  examples:
    - {member: wall, given: {eccentricity: 100 mm, thickness: 200 mm}, expect: pass, from: At the face}
    - {member: wall, given: {eccentricity: -100.5 mm, thickness: 200 mm}, expect: fail, from: Beyond 200 / 2}
