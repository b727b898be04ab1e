concentrated_force:
  clause: 5.2.4
  title: Concentrated load
  symbol: P
  unit: kN
  says: Dead and imposed.
  formula: dead_force + imposed_force

bed_block:
  clause: Appendix C3.2
  title: A concrete bed block
  option: [bed_block_length, bed_block_depth]
  absent: The load bears directly on the masonry.

loaded_length:
  clause: Appendix C3.2
  title: Length of masonry under the load
  symbol: b
  unit: mm
  says: >-
    A concrete bed block spreads the load at 45 degrees, as far as it reaches. At the wall's end it spreads one way.
  cases:
    - when: bed_block
      then: min(bed_block_length, bearing_length + spreading_sides * bed_block_depth)
  otherwise: bearing_length
  examples:
    - {given: {bearing_length: 400 mm}, expect: 400 mm, from: no bed block}
    - {given: {bearing_length: 200 mm, bed_block_depth: 150 mm, bed_block_length: 600 mm}, expect: 500 mm,
       from: 200 + 2 x 150}
    - {given: {bearing_length: 200 mm, bed_block_length: 600 mm}, expect: undecided, from: no depth}
    - {given: {bearing_length: 200 mm, bed_block_depth: 150 mm, bed_block_length: 400 mm}, expect: 400 mm,
       from: the block's own length}

loaded_width:
  clause: Appendix C3.2
  title: Width of masonry under the load
  symbol: w
  unit: mm
  says: A bed block is taken to be as wide as the wall. It spreads a concentric load across the wall as well.
  cases:
    - when: bed_block and eccentricity == 0
      then: min(thickness, bearing_width + 2 * bed_block_depth)
  otherwise: bearing_width
  examples:
    - {given: {bearing_width: 100 mm}, expect: 100 mm, from: no bed block}
    - {given: {bearing_width: 100 mm, bed_block_length: 400 mm, bed_block_depth: 150 mm, thickness: 230 mm,
               eccentricity: 0 mm}, expect: 230 mm, from: the whole thickness}
    - given:
        {bearing_width: 100 mm, bed_block_length: 400 mm, bed_block_depth: 100 mm, thickness: 345 mm,
         eccentricity: 0 mm}
      expect: 300 mm
      from: 100 + 2 x 100

spreading_sides:
  clause: mechanics
  title: Sides to which the load spreads
  symbol: n
  unit: none
  says: A load at the end of a wall has masonry on one side only.
  cases:
    - when: at_wall_end
      then: 1
  otherwise: 2
  examples:
    - {given: {at_wall_end: true}, expect: 1, from: one side}
    - {given: {at_wall_end: false}, expect: 2, from: both sides}

load_spread_length:
  clause: Appendix C1.1
  title: Greatest spread of the load
  symbol: l_s
  unit: m
  says: The bearing and two thicknesses to each side, within the stretch of wall and the distance between loads.
  cases:
    - when: given(load_spacing)
      then: min(loaded_length + spreading_sides * 2 * thickness, length, load_spacing)
  otherwise: min(loaded_length + spreading_sides * 2 * thickness, length)
  examples:
    - {given: {bearing_length: 400 mm, thickness: 290 mm, length: 2.5 m, load_spacing: 4 m}, expect: 1.56 m,
       from: Example 1}
    - {given: {bearing_length: 400 mm, thickness: 290 mm, length: 6 m, load_spacing: 1 m}, expect: 1 m,
       from: close loads}
    - {given: {bearing_length: 400 mm, thickness: 290 mm, length: 1.2 m}, expect: 1.2 m, from: a short wall}
    - {given: {bearing_length: 400 mm, thickness: 290 mm, length: 6 m}, expect: 1.56 m, from: 0.4 + 4 x 0.29}

dispersed_length:
  clause: 5.3.1
  title: Spread of the load, an eighth of the height down
  symbol: l_d
  unit: m
  says: Load spreads at 30 degrees from the vertical. Below this level the wall's slenderness counts in full.
  formula: min(loaded_length + spreading_sides * height / 8 * tan(30[deg]), load_spread_length)
  examples:
    - {given: {bearing_length: 200 mm, height: 3.2 m, load_spread_length: 1.1 m}, expect: 0.6619 m,
       from: 0.2 + 0.8 x 0.5774}

bearing.wall_below:
  clause: C5.6.2.1
  title: Wall below the load
  says: An eighth of the height down, the dispersed load and the wall's other load are checked as on any wall.
  use: wall
  with:
    dead_load: dead_load + dead_force / dispersed_length
    imposed_load: imposed_load + imposed_force / dispersed_length
    eccentricity: eccentricity
    face_wind_pressure: 0
  without:
    [floor_type, floor_span, floor_bearing, floor_dead_load, floor_imposed_load, wind_pressure, seismic_pressure,
     basic_wind_speed, distance_from_support]
  share: [masonry_strength]
  omit_checks: [wall_not_column, local_effects_not_checked]

on_column:
  clause: 2.3.1
  title: The load bears on a column
  type: boolean
  says: Masonry no longer than four thicknesses is a column.
  formula: length <= 4 * thickness
  examples:
    - {given: {length: 920 mm, thickness: 230 mm}, expect: true, from: exactly four thicknesses}
    - {given: {length: 922 mm, thickness: 230 mm}, expect: false, from: just over four thicknesses}

bearing.column_below:
  clause: 5.10.1
  title: Column below the load
  says: It carries the concentrated load, and the distributed load on its length.
  use: column
  when: on_column
  with:
    width: length
    dead_force: dead_force + dead_load * length
    imposed_force: imposed_force + imposed_load * length
    eccentricity: eccentricity
  without:
    [distance_from_support, wind_shear, wind_moment, wind_axial_force, seismic_shear, seismic_moment,
     seismic_axial_force]
  share: [masonry_strength]
  omit_checks: [supports_not_checked, local_effects_not_checked]

bearing_increase:
  clause: Appendix C2.3
  also: [5.6.2.5]
  title: Increase allowed under the load
  symbol: k_c
  unit: none
  says: >-
    For a concentric load on at most a third of the supporting area of a wall. It runs from a half on a central strip
    of half the thickness to a quarter on the full thickness.
  first_match: true
  cases:
    - when: >-
        eccentricity != 0 or at_wall_end or on_column
        or load_spread_length * thickness < 3 * loaded_length * loaded_width
      then: 1
      says: Not concentric, or not concentrated
      clause: 5.6.2.5
    - when: loaded_width <= thickness / 2
      then: 1.5
      clause: Appendix C2.1
    - when: loaded_width >= thickness
      then: 1.25
      clause: Appendix C2.2
  otherwise: 1.5 - 0.25 * (loaded_width - thickness / 2) / (thickness / 2)
  examples:
    - {given: {eccentricity: 10 mm}, expect: 1, from: not concentric}
    - {given: {eccentricity: 0 mm, thickness: 200 mm, length: 4 m, bearing_length: 410 mm, bearing_width: 200 mm},
       expect: 1, from: 1210 is under 3 x 410}
    - {given: {eccentricity: 0 mm, thickness: 200 mm, length: 4 m, bearing_length: 400 mm, bearing_width: 200 mm},
       expect: 1.25, from: exactly three times the area}
    - {given: {eccentricity: 0 mm, thickness: 200 mm, length: 4 m, bearing_length: 200 mm, bearing_width: 100 mm},
       expect: 1.5, from: half the thickness}
    - {given: {eccentricity: 0 mm, thickness: 200 mm, length: 4 m, bearing_length: 200 mm, bearing_width: 150 mm},
       expect: 1.375, from: halfway}
    - given: {eccentricity: 0 mm, thickness: 200 mm, length: 4 m, bearing_length: 200 mm, bearing_width: 104 mm}
      expect: 1.49
      from: 1.5 - 0.25 x 4 / 100
    - given: {eccentricity: 0 mm, thickness: 200 mm, length: 4 m, bearing_length: 200 mm, bearing_width: 97 mm}
      expect: 1.5
      from: just under half the thickness

bearing.seat:
  clause: 5.6.2.4
  title: Seat under the load
  says: >-
    The seat is taken to lie as far towards the load as the wall allows. What is left of the eccentricity bends it, as
    it would a wall of that thickness.
  use: stressed_section
  with:
    axial_stress: concentrated_force / (loaded_length * loaded_width)
    eccentricity_ratio: max(abs(eccentricity) - (thickness - loaded_width) / 2, 0) / loaded_width

bearing.rest_of_wall:
  clause: 5.6.2.4
  title: Wall at the seat, under its distributed load
  says: That load is taken at the same eccentricity.
  use: stressed_section
  with:
    axial_stress: (dead_load + imposed_load) / thickness
    eccentricity_ratio: abs(eccentricity) / thickness

bearing_stress:
  clause: Appendix C3.2
  title: Stress under the load
  symbol: f_br
  unit: MPa
  says: From the concentrated load on its bearing and from the wall's distributed load, each with its bending.
  formula: seat.equivalent_axial_stress + rest_of_wall.equivalent_axial_stress
  examples:
    - given:
        {concentrated_force: 48 kN, bearing_length: 200 mm, bearing_width: 240 mm, thickness: 240 mm,
         dead_load: 24 kN/m, imposed_load: 0 kN/m, eccentricity: 0 mm}
      expect: 1.1 MPa
      from: 1 + 0.1
    - given:
        {concentrated_force: 48 kN, bearing_length: 200 mm, bearing_width: 240 mm, thickness: 240 mm,
         dead_load: 24 kN/m, imposed_load: 0 kN/m, eccentricity: 40 mm}
      expect: 1.98 MPa
      from: 1.1 x (1 + 1 / 1.25)
    - given:
        {concentrated_force: 32 kN, bearing_length: 200 mm, bearing_width: 160 mm, thickness: 240 mm,
         dead_load: 24 kN/m, imposed_load: 0 kN/m, eccentricity: 40 mm}
      expect: 1.18 MPa
      from: a seat at the face is evenly loaded, so 1 + 0.1 x 1.8
    - given: {concentrated_force: 32 kN, bearing_length: 200 mm, bearing_width: 160 mm, thickness: 240 mm,
              dead_load: 0 kN/m, imposed_load: 0 kN/m, eccentricity: 60 mm}
      expect: 1.6 MPa
      from: the seat is 20 mm off centre, so 1 x (1 + 6 x 20 / 160 / 1.25)

permissible_bearing_stress:
  clause: 5.6.2.5
  also: [C5.6.2.1]
  title: Permissible stress under the load
  symbol: F_br
  unit: MPa
  says: Take the increase, or ignore slenderness so near a support. The commentary advises against doing both.
  formula: wall_below.permissible_compressive_stress * max(bearing_increase, 1 / wall_below.stress_reduction_factor)
  examples:
    - given:
        {wall_below.permissible_compressive_stress: 0.6 MPa, wall_below.stress_reduction_factor: 0.75,
         bearing_increase: 1.25}
      expect: 0.8 MPa
      from: 0.6 / 0.75 is over 1.25 x 0.6

bearing_pressure:
  clause: Appendix C3.2
  title: Stress under the load
  says: Where the masonry is overstressed, a concrete bed block spreads the load.
  strength: bearing_stress <= permissible_bearing_stress
  message: Provide a bed block of M15 concrete, or a larger one.

bed_block_at_end:
  clause: Appendix C3.1
  title: Bed block at the end of a wall
  says: A load on the end of a wall rests on a reinforced block of M15 concrete, which takes the splitting tension.
  when: at_wall_end
  limit: bed_block
  message: Provide a reinforced bed block, and give bed_block_depth and bed_block_length.

bed_block_under_flexible_beam:
  clause: Appendix C3.3
  title: Bed block under a flexible beam
  says: A beam that rotates on its seat loads the edge of the masonry, so it rests on a block of M15 concrete.
  when: flexible_beam
  limit: bed_block
  message: Provide a bed block, and give bed_block_depth and bed_block_length.

bearing_fits:
  clause: mechanics
  title: The bearing fits on the wall
  says: It lies within the wall's thickness and length, clear of the next load.
  require: bearing_width <= thickness and bearing_length <= length and loaded_length <= load_spread_length
  message: bearing_width cannot exceed the thickness, nor the bearing or its bed block length or load_spacing.

foot_not_checked:
  clause: 5.10.1
  title: Foot of the wall
  not_checked: Lower down, the wall also carries its own weight and any other beams. Check that as the member wall.

lateral_load_not_checked:
  clause: 5.10.3
  title: Wind and earthquake
  not_checked: Only vertical load is checked here.
