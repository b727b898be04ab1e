permanent_action_factor:
  clause: EN 1990
  title: Partial factor on an adverse dead load
  symbol: gamma_G,sup
  unit: none
  range: [1, 2]
  nationally_determined: true
  formula: 1.35
  examples:
    - {given: {}, expect: 1.35, from: Expression 6.10}

favourable_action_factor:
  clause: EN 1990
  title: Partial factor on a dead load that helps
  symbol: gamma_G,inf
  unit: none
  range: [0.5, 1]
  nationally_determined: true
  formula: 1
  examples:
    - {given: {}, expect: 1, from: Expression 6.10}

variable_action_factor:
  clause: EN 1990
  title: Partial factor on imposed load and wind
  symbol: gamma_Q
  unit: none
  range: [1, 2]
  nationally_determined: true
  formula: 1.5
  examples:
    - {given: {}, expect: 1.5, from: Expression 6.10}

dead_load_reduction:
  clause: EN 1990
  title: Reduction of the dead load in expression 6.10b
  symbol: xi
  unit: none
  range: [0.5, 1]
  nationally_determined: true
  formula: 0.85
  examples:
    - {given: {}, expect: 0.85, from: The recommended value}

imposed_combination_factor:
  clause: EN 1990
  title: Share of the imposed load that acts with another load
  symbol: psi_0
  unit: none
  range: [0, 1]
  table: imposed_combination_factor
  examples:
    - {given: {imposed_category: office}, expect: 0.7, from: Offices}

wind_combination_factor:
  clause: EN 1990
  title: Share of the wind that acts with another load
  symbol: psi_0,w
  unit: none
  range: [0, 1]
  nationally_determined: true
  formula: 0.6
  examples:
    - {given: {}, expect: 0.6, from: The recommended value}

accompanying_dead_factor:
  clause: EN 1990
  title: Factor on the dead load where imposed load or wind leads
  symbol: gamma_G
  unit: none
  says: Expression 6.10b reduces it, and 6.10 does not.
  cases:
    - when: load_expression == 'paired'
      then: dead_load_reduction * permanent_action_factor
  otherwise: permanent_action_factor
  examples:
    - given: {load_expression: paired, dead_load_reduction: 0.85, permanent_action_factor: 1.35}
      expect: 1.1475
      from: 0.85 x 1.35
    - {given: {load_expression: single, permanent_action_factor: 1.35}, expect: 1.35, from: Expression 6.10}

leaf.load_combinations:
  clause: EN 1990
  title: Load combinations
  says: Expression 6.10, or both of 6.10a and 6.10b.
  combinations:
    imposed_leading:
      title: Imposed load leading
      factors:
        dead_factor: accompanying_dead_factor
        imposed_factor: variable_action_factor
    dead_leading:
      title: Dead load leading (6.10a)
      when: load_expression == 'paired'
      factors:
        dead_factor: permanent_action_factor
        imposed_factor: variable_action_factor * imposed_combination_factor

exposed_leaf.load_combinations:
  clause: EN 1990
  title: Load combinations
  says: Each variable load leads in turn. Vertical load steadies a wall against wind, so the least is also tried.
  combinations:
    imposed_leading: &imposed_leading
      title: Imposed load leading
      factors:
        dead_factor: accompanying_dead_factor
        imposed_factor: variable_action_factor
        wind_factor: variable_action_factor * wind_combination_factor
    dead_leading: &dead_leading
      title: Dead load leading (6.10a)
      when: load_expression == 'paired'
      factors:
        dead_factor: permanent_action_factor
        imposed_factor: variable_action_factor * imposed_combination_factor
        wind_factor: variable_action_factor * wind_combination_factor
    wind_leading:
      title: Wind leading
      when: wind_on_face
      factors: &wind_leading
        dead_factor: accompanying_dead_factor
        imposed_factor: variable_action_factor * imposed_combination_factor
        wind_factor: variable_action_factor
    dead_wind:
      title: Wind with the least dead load
      when: wind_on_face
      factors: &dead_wind
        dead_factor: favourable_action_factor
        imposed_factor: 0
        wind_factor: variable_action_factor

shear_wall.load_combinations:
  clause: EN 1990
  title: Load combinations
  says: Each variable load leads in turn. Vertical load helps against shear, so the least is also tried.
  combinations:
    imposed_leading: *imposed_leading
    dead_leading: *dead_leading
    wind_leading: {title: Wind leading, when: characteristic_forces, factors: *wind_leading}
    dead_wind: {title: Wind with the least dead load, when: characteristic_forces, factors: *dead_wind}

lateral_member.load_combinations: &wind_alone
  clause: EN 1990
  title: Load combinations
  says: Dead load helps against wind, so it takes the favourable factor.
  combinations:
    dead_wind:
      title: Wind with the least dead load
      factors: {dead_factor: favourable_action_factor, wind_factor: variable_action_factor}

free_standing_wall.load_combinations: *wind_alone

wind_on_face:
  clause: 6.4.2
  title: Wind on the face
  option: [wind_pressure, wind_suction]
  needs: [wind_pressure]
  absent: No wind acts on the face of the wall.

characteristic_forces:
  clause: EN 1990
  title: Characteristic forces
  option: [dead_force, imposed_force, wind_shear, wind_moment]
  needs: []
  absent: Only the combination given is checked. Check both the least and the greatest vertical force.

own_weight:
  clause: EN 1990
  title: Own weight
  option: [unit_weight]
  absent: No weight of masonry is added, and the whole dead load acts at every level.

self_weight_load:
  clause: mechanics
  title: Weight of this storey of the wall
  symbol: G_k,w
  unit: kN/m
  says: Without a unit weight, the dead load includes it.
  formula: unit_weight * thickness * clear_height if own_weight else 0
  examples:
    - {given: {unit_weight: 20 kN/m3, thickness: 200 mm, clear_height: 3 m}, expect: 12 kN/m, from: 20 x 0.2 x 3}
    - {given: {}, expect: 0 kN/m, from: No unit weight}

design_load:
  clause: EN 1990
  title: Design vertical load
  symbol: N_Ed
  unit: kN/m
  says: Each characteristic load times its factor, at the foot of the wall.
  formula: dead_factor * (dead_load + self_weight_load) + imposed_factor * imposed_load
  examples:
    - given: &loads {dead_load: 100 kN/m, imposed_load: 40 kN/m, wind_pressure: 1 kN/m2,
                     permanent_action_factor: 1.35, favourable_action_factor: 1, variable_action_factor: 1.5,
                     imposed_combination_factor: 0.7}
      expect: 195 kN/m
      from: 1.35 x 100 + 1.5 x 40
    - {given: *loads, combination: wind_leading, expect: 177 kN/m, from: 1.35 x 100 + 1.5 x 0.7 x 40}
    - {given: *loads, combination: dead_wind, expect: 100 kN/m, from: The dead load alone}

design_force:
  clause: EN 1990
  title: Design vertical force
  symbol: N_Edc
  unit: kN
  says: Each characteristic force times its factor.
  formula: dead_factor * dead_force + imposed_factor * imposed_force
  examples:
    - given: {dead_force: 20 kN, imposed_force: 10 kN, permanent_action_factor: 1.35, variable_action_factor: 1.5}
      expect: 42 kN
      from: 1.35 x 20 + 1.5 x 10

shear_wall.design_force:
  clause: EN 1990
  title: Design vertical force
  symbol: N_Ed
  unit: kN
  says: Each characteristic force times its factor, at the foot of the wall.
  formula: dead_factor * (dead_force + self_weight_load * length) + imposed_factor * imposed_force
  examples:
    - given: {dead_force: 80 kN, imposed_force: 10 kN, self_weight_load: 5 kN/m, length: 4 m,
              permanent_action_factor: 1.35, variable_action_factor: 1.5}
      expect: 150 kN
      from: 1.35 x (80 + 20) + 1.5 x 10

design_pressure:
  clause: EN 1990
  title: Design wind pressure
  symbol: W_Ed
  unit: kN/m2
  says: The characteristic pressure, or the suction if that is more, times its factor.
  formula: wind_factor * max(wind_pressure, wind_suction)
  examples:
    - member: panel
      given: {wind_pressure: 0.5 kN/m2, wind_suction: 0.8 kN/m2, variable_action_factor: 1.5}
      expect: 1.2 kN/m2
      from: 1.5 x 0.8

exposed_leaf.roof_uplift:
  clause: EN 1990
  title: Uplift
  when: wind_on_face
  not_checked: Wind that lifts a roof lessens the load that steadies the wall. Check it again with that load left out.
