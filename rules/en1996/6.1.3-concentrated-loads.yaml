bearing_on_wall:
  clause: mechanics
  title: The bearing lies on the wall
  require: end_distance + bearing_length <= length and bearing_width <= thickness and bearing_height <= clear_height
  message: >-
    end_distance plus bearing_length must lie within the length, bearing_width within the thickness, and bearing_height
    within the clear height.

repeated_load:
  clause: 6.1.3
  title: Like loads at a spacing
  option: [load_spacing]
  absent: No other concentrated load is near enough for its spread to overlap.

bearings_apart:
  clause: mechanics
  title: The bearings do not overlap
  when: repeated_load
  require: load_spacing >= bearing_length
  message: load_spacing cannot be less than bearing_length.

nearer_end:
  clause: mechanics
  title: Distance from the bearing to the nearer end
  symbol: a_1
  unit: mm
  says: Whichever end the distance was measured from.
  formula: max(min(end_distance, length - end_distance - bearing_length), 0)
  examples:
    - {given: {end_distance: 3 m, length: 3.5 m, bearing_length: 200 mm}, expect: 300 mm, from: 3500 - 3000 - 200}

free_spread:
  clause: 6.1.3
  title: Spread of the load to each side
  symbol: l_s
  unit: mm
  says: At 30 degrees to the vertical, down to half the height of the bearing, and no further than halfway to the next.
  cases:
    - when: repeated_load
      then: min(bearing_height / 2 * tan(30[deg]), (load_spacing - bearing_length) / 2)
  otherwise: bearing_height / 2 * tan(30[deg])
  examples:
    - {given: {clear_height: 2550 mm}, expect: 736.1 mm, from: 1275 x 0.57735}
    - {given: {clear_height: 2550 mm, load_spacing: 3 m, bearing_length: 200 mm}, expect: 736.1 mm, from: Under 1400}
    - {given: {clear_height: 2550 mm, load_spacing: 1 m, bearing_length: 200 mm}, expect: 400 mm, from: 800 / 2}

load_spread_length:
  clause: 6.1.3
  title: Length that carries the load at mid-height
  symbol: l_efm
  unit: mm
  says: The bearing and its spread, cut at the ends of the wall.
  formula: bearing_length + min(free_spread, nearer_end) + min(free_spread, length - nearer_end - bearing_length)
  examples:
    - given: {bearing_length: 200 mm, free_spread: 736 mm, end_distance: 300 mm, length: 2.5 m}
      expect: 1236 mm
      from: 200 + 300 + 736

loaded_area_ratio:
  clause: 6.1.3
  title: Area of the bearing over the area at mid-height
  symbol: A_b/A_ef
  unit: none
  says: It is taken as at most 0.45.
  formula: min(bearing_length * bearing_width / (load_spread_length * thickness), 0.45)
  examples:
    - given: {bearing_length: 500 mm, bearing_width: 100 mm, load_spread_length: 1 m, thickness: 100 mm}
      expect: 0.45
      from: 0.5 is over the limit

greatest_enhancement:
  clause: 6.1.3
  title: Greatest enhancement
  symbol: beta_max
  unit: none
  says: It rises from 1.25 at the end of a wall to 1.5.
  formula: min(1.25 + nearer_end / (2 * bearing_height), 1.5)
  examples:
    - {given: {nearer_end: 0.9 m, clear_height: 2 m}, expect: 1.475, from: 1.25 + 0.9 / 4}
    - {given: {nearer_end: 2 m, clear_height: 2 m}, expect: 1.5, from: 1.75 is over the limit}

spreader:
  clause: 6.1.3
  title: A spreader
  option: [spreader_length, spreader_height]
  absent: The load bears straight on the masonry, with no spreader.

spreader_on_wall:
  clause: mechanics
  title: The spreader lies on the wall
  when: spreader
  require: spreader_length <= length
  message: spreader_length cannot exceed the length of the wall.

spreader_suffices:
  clause: 6.1.3
  title: A spreader is large enough to count
  type: boolean
  says: It must be over 200 mm high and over three bearing lengths long, with room to lie centred under the load.
  formula: >-
    spreader and spreader_height > 200[mm] and spreader_length > 3 * bearing_length and nearer_end > bearing_length
  examples:
    - given: &beam {spreader_height: 201 mm, spreader_length: 601 mm, bearing_length: 200 mm, nearer_end: 201 mm}
      expect: true
      from: Over all three
    - {given: {<<: *beam, spreader_height: 200 mm}, expect: false, from: Too low}
    - {given: {<<: *beam, spreader_length: 600 mm}, expect: false, from: 3 x 200}
    - {given: {<<: *beam, nearer_end: 200 mm}, expect: false, from: Only 3 x 200 can be centred}

bearing_factor:
  clause: 6.1.3
  title: Enhancement of the strength under the bearing
  symbol: beta
  unit: none
  range: [1, 1.5]
  says: >-
    Without a spreader, only fully bedded units of Group 1 gain from the masonry round the bearing. The limit on the
    ratio of areas keeps the factor above 1.
  first_match: true
  cases:
    - {when: spreader_suffices, then: 1.5}
    - {when: unit_group != 1 or bedded_area_ratio < 1, then: 1}
  otherwise: min((1 + 0.3 * nearer_end / bearing_height) * (1.5 - 1.1 * loaded_area_ratio), greatest_enhancement)
  examples:
    - {given: {spreader_suffices: true}, expect: 1.5, from: A spreader}
    - {given: {unit_group: 2}, expect: 1, from: Group 2}
    - {given: {unit_group: 1, bedded_area_ratio: 0.999}, expect: 1, from: Shell bedding}
    - given: {unit_group: 1, nearer_end: 2 m, clear_height: 2 m, loaded_area_ratio: 0.4}
      expect: 1.378
      from: 1.3 x 1.06

bearing_resistance:
  clause: 6.1.3
  title: Design resistance under the bearing
  symbol: N_Rdc
  unit: kN
  says: The enhanced design strength, on the area of the bearing.
  formula: bearing_factor * bearing_length * bearing_width * design_strength

local_bearing:
  clause: 6.1.3
  title: Under the bearing
  says: The concentrated load may not exceed the resistance under it.
  strength: design_force <= bearing_resistance

bearing_eccentricity:
  clause: 6.1.3
  title: Eccentricity of the concentrated load
  says: It may be up to a quarter of the thickness.
  limit: abs(top_eccentricity) <= thickness / 4
  examples:
    - {given: {eccentricity: -25 mm, thickness: 200 mm}, expect: 0.5, from: 25 / 50}

bearing.peak_load:
  clause: 6.1.3
  title: Design load below the bearing
  symbol: N_Ed,max
  unit: kN/m
  says: The concentrated load, spread to mid-height, is added to the load along the wall.
  formula: design_load + design_force / load_spread_length
  examples:
    - {given: {design_load: 30 kN/m, design_force: 60 kN, load_spread_length: 1.5 m}, expect: 70 kN/m, from: 30 + 40}
