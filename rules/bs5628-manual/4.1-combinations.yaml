gravity_member.load_combinations:
  clause: 4.1
  also: [Table 4.1, 5.1]
  title: Load combinations
  says: Combination 1. With one eccentricity for the whole load, the adverse factors govern.
  combinations:
    dead_imposed:
      title: 1.4 Gk + 1.6 Qk
      factors: {dead_factor: 1.4, imposed_factor: 1.6}

floor_bearing_leaf.load_combinations:
  clause: 4.1
  also: [Table 4.1, 5.1]
  title: Load combinations
  says: >-
    Combination 1. Where the eccentricity comes from the floors, each floor and the load from above take the
    adverse or the beneficial factors in turn.
  combinations:
    dead_imposed:
      title: 1.4 Gk + 1.6 Qk
      factors: {dead_factor: 1.4, imposed_factor: 1.6, floor_dead_factor: 1.4, floor_imposed_factor: 1.6,
                second_dead_factor: 1.4, second_imposed_factor: 1.6}
    second_floor_light:
      title: 0.9 Gk on the second floor, 1.4 Gk + 1.6 Qk elsewhere
      when: two_floors
      factors: {dead_factor: 1.4, imposed_factor: 1.6, floor_dead_factor: 1.4, floor_imposed_factor: 1.6,
                second_dead_factor: 0.9, second_imposed_factor: 0}
    floor_light:
      title: 0.9 Gk on the floor, 1.4 Gk + 1.6 Qk elsewhere
      when: two_floors
      factors: {dead_factor: 1.4, imposed_factor: 1.6, floor_dead_factor: 0.9, floor_imposed_factor: 0,
                second_dead_factor: 1.4, second_imposed_factor: 1.6}
    floor_heavy:
      title: 1.4 Gk + 1.6 Qk on the floor, 0.9 Gk elsewhere
      when: floors_described
      factors: {dead_factor: 0.9, imposed_factor: 0, floor_dead_factor: 1.4, floor_imposed_factor: 1.6,
                second_dead_factor: 0.9, second_imposed_factor: 0}
    second_floor_heavy:
      title: 1.4 Gk + 1.6 Qk on the second floor, 0.9 Gk elsewhere
      when: two_floors
      factors: {dead_factor: 0.9, imposed_factor: 0, floor_dead_factor: 0.9, floor_imposed_factor: 0,
                second_dead_factor: 1.4, second_imposed_factor: 1.6}

shear_wall.load_combinations:
  clause: 4.1
  also: [Table 4.1, 5.1]
  title: Load combinations
  says: A strongpoint is checked in all three combinations, with the dead load both adverse and beneficial.
  combinations:
    dead_wind:
      title: 0.9 Gk + 1.4 Wk
      factors: {dead_factor: 0.9, imposed_factor: 0, wind_factor: 1.4}
    heavy_dead_wind:
      title: 1.4 Gk + 1.4 Wk
      factors: {dead_factor: 1.4, imposed_factor: 0, wind_factor: 1.4}
    dead_imposed_wind:
      title: 1.2 (Gk + Qk + Wk)
      factors: {dead_factor: 1.2, imposed_factor: 1.2, wind_factor: 1.2}
    dead_imposed:
      title: 1.4 Gk + 1.6 Qk
      factors: {dead_factor: 1.4, imposed_factor: 1.6, wind_factor: 0}

lateral_member.load_combinations:
  clause: 4.1
  also: [Table 4.1, 5.1]
  title: Load combinations
  says: Combination 2. Dead load helps a panel against wind, so it takes the beneficial factor.
  combinations:
    dead_wind:
      title: 0.9 Gk + wind
      factors: {dead_factor: 0.9, wind_factor: wind_load_factor}

wind_leaf.load_combinations:
  clause: 4.1
  also: [Table 4.1, 5.1]
  title: Load combinations
  says: The loaded leaf of a panel is checked for buckling in all three combinations.
  combinations:
    dead_imposed:
      title: 1.4 Gk + 1.6 Qk
      factors: {dead_factor: 1.4, imposed_factor: 1.6, wind_factor: 0}
    dead_wind:
      title: 0.9 Gk + wind
      factors: {dead_factor: 0.9, imposed_factor: 0, wind_factor: wind_load_factor}
    heavy_dead_wind:
      title: 1.4 Gk + wind
      factors: {dead_factor: 1.4, imposed_factor: 0, wind_factor: wind_load_factor}
    dead_imposed_wind:
      title: 1.2 (Gk + Qk + Wk)
      factors: {dead_factor: 1.2, imposed_factor: 1.2, wind_factor: 1.2}

spanning_wall.load_combinations:
  clause: 4.1
  also: [Table 4.1, 5.1]
  title: Load combinations
  says: Combination 2 with the beneficial dead load, and all the others if the wall carries a floor or roof.
  combinations:
    dead_wind:
      title: 0.9 Gk + wind
      factors: {dead_factor: 0.9, imposed_factor: 0, wind_factor: wind_load_factor}
    heavy_dead_wind:
      title: 1.4 Gk + wind
      when: loadbearing
      factors: {dead_factor: 1.4, imposed_factor: 0, wind_factor: wind_load_factor}
    dead_imposed_wind:
      title: 1.2 (Gk + Qk + Wk)
      when: loadbearing
      factors: {dead_factor: 1.2, imposed_factor: 1.2, wind_factor: 1.2}
    dead_imposed:
      title: 1.4 Gk + 1.6 Qk
      when: loadbearing
      factors: {dead_factor: 1.4, imposed_factor: 1.6, wind_factor: 0}

fin_wall.load_combinations:
  clause: 4.1
  also: [Table 4.1, 5.1, 5.4.9]
  title: Load combinations
  says: >-
    As for any wall that spans vertically, but with the wind each way in turn, since a fin wall is not
    symmetrical.
  combinations:
    dead_pressure:
      title: 0.9 Gk + wind pressure
      factors: {dead_factor: 0.9, imposed_factor: 0, wind_factor: wind_load_factor, wind_direction: 1}
    dead_suction:
      title: 0.9 Gk + wind suction
      factors: {dead_factor: 0.9, imposed_factor: 0, wind_factor: wind_load_factor, wind_direction: -1}
    heavy_dead_pressure:
      title: 1.4 Gk + wind pressure
      when: loadbearing
      factors: {dead_factor: 1.4, imposed_factor: 0, wind_factor: wind_load_factor, wind_direction: 1}
    heavy_dead_suction:
      title: 1.4 Gk + wind suction
      when: loadbearing
      factors: {dead_factor: 1.4, imposed_factor: 0, wind_factor: wind_load_factor, wind_direction: -1}
    dead_imposed_pressure:
      title: 1.2 (Gk + Qk + wind pressure)
      when: loadbearing
      factors: {dead_factor: 1.2, imposed_factor: 1.2, wind_factor: 1.2, wind_direction: 1}
    dead_imposed_suction:
      title: 1.2 (Gk + Qk + wind suction)
      when: loadbearing
      factors: {dead_factor: 1.2, imposed_factor: 1.2, wind_factor: 1.2, wind_direction: -1}
    dead_imposed:
      title: 1.4 Gk + 1.6 Qk
      when: loadbearing
      factors: {dead_factor: 1.4, imposed_factor: 1.6, wind_factor: 0, wind_direction: 1}
