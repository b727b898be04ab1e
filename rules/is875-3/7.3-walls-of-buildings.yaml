# The wind may come from any side, so a wall is in turn the windward face, the leeward face and a side.

building_height_ratio:
  clause: 7.3.3.1
  title: Height over width of the building
  symbol: h/w
  unit: none
  says: The width is the shorter side of the plan.
  formula: building_height / min(building_width, building_length)
  examples:
    - {given: {building_height: 6 m, building_width: 20 m, building_length: 8 m}, expect: 0.75, from: 6 / 8}

building_plan_ratio:
  clause: 7.3.3.1
  title: Length over width of the building
  symbol: l/w
  unit: none
  says: The longer side of the plan over the shorter.
  formula: max(building_length / building_width, building_width / building_length)
  examples:
    - {given: {building_width: 20 m, building_length: 8 m}, expect: 2.5, from: 20 / 8}

building_shape:
  clause: 7.3.3.1
  title: Row of Table 5
  choices:
    low_square: h/w up to 0.5, and l/w from 1 to 1.5
    low_long: h/w up to 0.5, and l/w from 1.5 to 4
    medium_square: h/w from 0.5 to 1.5, and l/w from 1 to 1.5
    medium_long: h/w from 0.5 to 1.5, and l/w from 1.5 to 4
    tall_square: h/w from 1.5 to 6, and l/w from 1 to 1.5
    tall_long: h/w from 1.5 to 6, and l/w from 1.5 to 4
    tower_square: h/w of 6 or more, and l/w of 1
    tower_oblong: h/w of 6 or more, and l/w of 1.5
    tower_long: h/w of 6 or more, and l/w of 2
  says: A plan that lies on the border of two rows, or between them, takes the row that is worse for this face.
  first_match: true
  cases:
    - when: building_plan_ratio >= 4 or (building_height_ratio >= 6 and building_plan_ratio > 2)
      then: {undecided: Table 5 has no row for so long a plan.}
    - when: building_height_ratio <= 0.5
      then: "'low_square' if building_plan_ratio < 1.5 else 'low_long'"
    - when: building_height_ratio <= 1.5
      then: >-
        'medium_square' if building_plan_ratio < 1.5 or (building_plan_ratio == 1.5 and wall_face == 'long')
        else 'medium_long'
    - when: building_height_ratio < 6
      then: "'tall_square' if building_plan_ratio <= 1.5 else 'tall_long'"
    - when: building_plan_ratio == 1 or (building_plan_ratio < 1.5 and wall_face == 'short')
      then: tower_square
    - when: building_plan_ratio < 2
      then: tower_oblong
  otherwise: tower_long
  examples:
    - {given: {building_height_ratio: 1, building_plan_ratio: 4}, expect: undecided, from: no row}
    - {given: {building_height_ratio: 6, building_plan_ratio: 2.01}, expect: undecided, from: no row}
    - {given: {building_height_ratio: 0.5, building_plan_ratio: 1.49}, expect: low_square, from: Table 5}
    - {given: {building_height_ratio: 0.5, building_plan_ratio: 1.5}, expect: low_long, from: -0.6 is worse than -0.5}
    - {given: {building_height_ratio: 0.501, building_plan_ratio: 1.49}, expect: medium_square, from: Table 5}
    - {given: {building_height_ratio: 1.5, building_plan_ratio: 1.5, wall_face: long}, expect: medium_square,
       from: -0.6 is worse than -0.5}
    - {given: {building_height_ratio: 1.5, building_plan_ratio: 1.5, wall_face: short}, expect: medium_long,
       from: -0.7 is worse than -0.6}
    - {given: {building_height_ratio: 1.505, building_plan_ratio: 1.5}, expect: tall_square,
       from: -0.8 is worse than -0.7}
    - {given: {building_height_ratio: 5.99, building_plan_ratio: 1.505}, expect: tall_long, from: Table 5}
    - {given: {building_height_ratio: 5.99, building_plan_ratio: 3.99}, expect: tall_long, from: Table 5}
    - {given: {building_height_ratio: 6, building_plan_ratio: 1, wall_face: long}, expect: tower_square, from: Table 5}
    - {given: {building_height_ratio: 6, building_plan_ratio: 1.495, wall_face: short}, expect: tower_square,
       from: -1.25 is worse than -0.9}
    - {given: {building_height_ratio: 6, building_plan_ratio: 1.5, wall_face: short}, expect: tower_oblong,
       from: Table 5}
    - {given: {building_height_ratio: 6, building_plan_ratio: 1.995}, expect: tower_oblong,
       from: -0.9 and -1.85 are worse than -0.75}
    - {given: {building_height_ratio: 6, building_plan_ratio: 2}, expect: tower_long, from: Table 5}

windward_coefficient:
  clause: 7.3.3.1
  title: External coefficient, facing the wind
  symbol: C_pe,w
  unit: none
  says: Face A at 0 degrees, or C at 90.
  table: external_coefficient
  at: {wind_angle: 0 if wall_face == 'long' else 90, surface: "'A' if wall_face == 'long' else 'C'"}
  examples:
    - {given: {building_shape: tall_long, wall_face: long}, expect: 0.7, from: Table 5}
    - {given: {building_shape: tall_long, wall_face: short}, expect: 0.8, from: Table 5}

leeward_coefficient:
  clause: 7.3.3.1
  title: External coefficient, in the lee
  symbol: C_pe,l
  unit: none
  range: [-3, 0]
  says: Face B at 0 degrees, or D at 90.
  table: external_coefficient
  at: {wind_angle: 0 if wall_face == 'long' else 90, surface: "'B' if wall_face == 'long' else 'D'"}
  examples:
    - {given: {building_shape: tall_long, wall_face: long}, expect: -0.4, from: Table 5}
    - {given: {building_shape: tall_long, wall_face: short}, expect: -0.1, from: Table 5}

side_coefficient:
  clause: 7.3.3.1
  title: External coefficient, with the wind along the wall
  symbol: C_pe,s
  unit: none
  range: [-3, 0]
  says: Face A at 90 degrees, or C at 0. Cladding at a corner takes the local value, which is always the worse.
  table: external_coefficient
  at:
    wind_angle: 90 if wall_face == 'long' else 0
    surface: "'local' if in_edge_strip else 'A' if wall_face == 'long' else 'C'"
  examples:
    - {given: {building_shape: tall_long, wall_face: long}, expect: -0.5, from: Table 5}
    - {given: {building_shape: tall_long, wall_face: short}, expect: -0.7, from: Table 5}
    - {given: {building_shape: tall_long, wall_face: short, in_edge_strip: true}, expect: -1.2, from: Table 5}

internal_coefficient:
  clause: 7.3.2
  title: Internal coefficient
  symbol: C_pi
  unit: none
  says: It rises with the openings, and is taken as a pressure and as a suction in turn.
  cases:
    - when: wall_opening_share <= 5[percent]
      then: 0.2
    - when: 5[percent] < wall_opening_share <= 20[percent]
      then: 0.5
  otherwise: 0.7
  examples:
    - {given: {wall_opening_share: 5 percent}, expect: 0.2, from: the clause}
    - {given: {wall_opening_share: 5.02 percent}, expect: 0.5, from: the clause}
    - {given: {wall_opening_share: 20 percent}, expect: 0.5, from: the clause}
    - {given: {wall_opening_share: 20.1 percent}, expect: 0.7, from: the clause}

inward_pressure:
  clause: 7.3.1
  title: Net pressure on the building's wall
  symbol: p_in
  unit: kN/m2
  says: The wall faces the wind, with suction inside.
  formula: (windward_coefficient + internal_coefficient) * design_wind_pressure
  examples:
    - given: &tall
        {building_shape: tall_long, wall_face: long, wall_opening_share: 10 percent, design_wind_pressure: 2 kN/m2}
      expect: 2.4 kN/m2
      from: (0.7 + 0.5) x 2

outward_pressure:
  clause: 7.3.1
  title: Net suction on the building's wall
  symbol: p_out
  unit: kN/m2
  says: The worse of the leeward face and the side, with pressure inside.
  formula: (internal_coefficient - min(leeward_coefficient, side_coefficient)) * design_wind_pressure
  examples:
    - {given: *tall, expect: 2 kN/m2, from: (0.5 + 0.5) x 2}
    - {given: {<<: *tall, building_shape: tower_square}, expect: 3.5 kN/m2, from: (0.5 + 1.25) x 2}

face_length:
  clause: mechanics
  title: Length of the building's face
  symbol: L_f
  unit: m
  says: The longer or the shorter side of the plan.
  formula: max(building_length, building_width) if wall_face == 'long' else min(building_length, building_width)
  examples:
    - {given: {building_length: 8 m, building_width: 20 m, wall_face: long}, expect: 20 m, from: the longer}
    - {given: {building_length: 8 m, building_width: 20 m, wall_face: short}, expect: 8 m, from: the shorter}
