wall_aspect_ratio:
  clause: 7.4.2.3
  title: Length over height, as for a wall on the ground
  symbol: b/h
  unit: none
  says: The table's ratios for a wall clear of the ground are half of those for one on it.
  cases:
    - when: clear_of_ground
      then: 2 * length / height
  otherwise: length / height
  examples:
    - {given: {length: 20 m, height: 2 m}, expect: 10, from: 20 / 2}
    - {given: {length: 20 m, height: 2 m, clear_of_ground: true}, expect: 20, from: 10 stands over 20 in Table 26}

force_coefficient:
  clause: 7.4.2.3
  title: Force coefficient
  symbol: C_f
  unit: none
  says: It rises as the wall gets longer.
  table: force_coefficient
  examples:
    - {given: {wall_aspect_ratio: 12}, expect: 1.2, from: Table 26}
    - {given: {wall_aspect_ratio: 13}, expect: 1.3, from: the column for 20}
    - {given: {wall_aspect_ratio: 200}, expect: 2, from: 160 or more}
    - {given: {wall_aspect_ratio: 0.9}, expect: undecided, from: before the table}

normal_pressure:
  clause: "7.4"
  title: Pressure under wind square to the wall
  symbol: p_n
  unit: kN/m2
  says: The force on each unit of area, from both faces together.
  formula: force_coefficient * design_wind_pressure
  examples:
    - {given: {wall_aspect_ratio: 40, design_wind_pressure: 0.8 kN/m2}, expect: 1.2 kN/m2, from: 1.5 x 0.8}

wall_pressure.oblique:
  clause: 7.4.2.3
  title: Oblique wind
  says: A second case, for a free-standing wall alone.
  list_of: oblique_wind
  count: 1 if free_standing else 0

windward_end_pressure:
  clause: 7.4.2.3
  title: Pressure at the windward end, under oblique wind
  symbol: p_end
  unit: kN/m2
  says: Either end may be the windward one.
  formula: 1.7 * normal_pressure
  examples:
    - {given: {normal_pressure: 2 kN/m2}, expect: 3.4 kN/m2, from: 1.7 x 2}

far_end_pressure:
  clause: 7.4.2.3
  title: Pressure at the far end, under oblique wind
  symbol: p_far
  unit: kN/m2
  says: The pressure falls to this in a straight line.
  formula: 0.44 * normal_pressure
  examples:
    - {given: {normal_pressure: 2 kN/m2}, expect: 0.88 kN/m2, from: 0.44 x 2}

oblique_force:
  clause: 7.4.2.3
  title: Force on the wall, under oblique wind
  symbol: F_ob
  unit: kN
  says: The mean of the two ends, over the whole face.
  formula: (windward_end_pressure + far_end_pressure) / 2 * height * length
  examples:
    - {given: {normal_pressure: 1 kN/m2, height: 2 m, length: 10 m}, expect: 21.4 kN, from: 1.07 x 20}

low_enough_for_table_26:
  clause: 7.4.2.3
  title: Table 26 covers the wall
  says: It is for walls less than 15 m above the ground.
  when: free_standing
  scope: building_height < 15[m]
  message: Table 26 is for walls under 15 m. Work out the pressure in another way.
  examples:
    - {given: {free_standing: true, building_height: 14.95 m}, expect: pass, from: just under it}
    - {given: {free_standing: true, building_height: 15 m}, expect: fail, from: at the limit}

top_above_ground:
  clause: mechanics
  title: The wall is no taller than what it is part of
  says: For a free-standing wall, building_height is the height of its top above the ground.
  when: free_standing and height > 10[m]
  require: building_height >= height
  message: building_height is less than the height of the wall.
  examples:
    - given: {free_standing: true, height: 10.1 m, building_height: 5 m}
      expect: fail
      from: just over 10 m
    - given: {free_standing: true, height: 10 m, building_height: 5 m}
      expect: not_applicable
      from: up to 10 m the wind does not grow with height
