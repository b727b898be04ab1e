loadbearing:
  clause: 5.3.5
  title: Carries a floor or roof
  type: boolean
  says: A wall under wind that carries vertical load is also checked for that load, and for slenderness.
  formula: dead_load > 0 or carries_imposed_load

carries_imposed_load:
  clause: 5.3.5
  title: Carries an imposed load
  type: boolean
  says: A wall under wind alone need not be given one.
  formula: given(imposed_load) and imposed_load > 0

load_is_factored:
  clause: 4.1
  title: The vertical load is given already factored
  type: boolean
  says: It then stands for the dead and imposed loads and the wall's own weight.
  formula: given(design_load)

spanning_wall.loadbearing:
  clause: 5.3.5
  title: Carries a floor or roof
  type: boolean
  says: A wall under wind that carries vertical load is also checked for that load, and for slenderness.
  formula: dead_load > 0 or carries_imposed_load or load_is_factored

wind_load_factor:
  clause: 4.1
  also: [Table 4.1]
  title: Partial factor for wind in combination 2
  symbol: gamma_f
  unit: none
  range: [1, 2]
  says: The lower factor is for infill that carries only wind and that the building could stand without.
  cases:
    - when: infill_panel and not loadbearing
      then: 1.2
  otherwise: 1.4
  examples:
    - given: {infill_panel: true}
      member: panel
      expect: 1.2
      from: Table 4.1, footnote
    - given: {infill_panel: true, dead_load: 5 kN/m}
      member: panel
      expect: 1.4
      from: Table 4.1, footnote
    - given: {infill_panel: false}
      member: panel
      expect: 1.4
      from: Table 4.1

design_pressure:
  clause: 4.1
  title: Design wind pressure
  symbol: w_d
  unit: kN/m2
  says: The characteristic pressure, or the suction if that is more, times its partial factor.
  formula: wind_factor * max(wind_pressure, wind_suction)
  examples:
    - {member: panel, given: {wind_pressure: 0.5 kN/m2, wind_suction: 1 kN/m2}, expect: 1.4 kN/m2, from: 1.4 x 1}
    - {member: panel, given: {wind_pressure: 0.5 kN/m2}, expect: 0.7 kN/m2, from: 1.4 x 0.5}
    - given: {wind_pressure: 1 kN/m2}
      member: vertical_span
      combination: dead_imposed_wind
      expect: 1.2 kN/m2
      from: 1.2 x 1

fin_wall.design_pressure:
  clause: 5.4.9
  title: Design wind pressure or suction
  symbol: w_d
  unit: kN/m2
  says: Pressure pushes from the fins towards the flange, and suction the other way.
  cases:
    - when: wind_direction > 0
      then: wind_factor * wind_pressure
  otherwise: wind_factor * wind_suction
  examples:
    - given: {wind_pressure: 1 kN/m2, wind_suction: 0.5 kN/m2}
      expect: 1.4 kN/m2
      from: 1.4 x 1
    - given: {wind_pressure: 1 kN/m2, wind_suction: 0.5 kN/m2}
      combination: dead_suction
      expect: 0.7 kN/m2
      from: 1.4 x 0.5
    - given: {wind_pressure: 1 kN/m2, wind_suction: 0.5 kN/m2}
      combination: dead_imposed_pressure
      expect: 1.2 kN/m2
      from: 1.2 x 1
    - given: {wind_pressure: 1 kN/m2, wind_suction: 0.5 kN/m2}
      combination: dead_imposed_suction
      expect: 0.6 kN/m2
      from: 1.2 x 0.5

gross_area_per_length:
  clause: mechanics
  title: Area of masonry in a unit length of wall
  symbol: A_g
  unit: mm2/m
  says: For a solid wall this is its thickness.
  formula: thickness

own_weight:
  clause: 4.1(a)
  title: Own weight
  option: [unit_weight]
  absent: No weight of masonry is added to the dead load.

total_dead_load:
  clause: 4.1(a)
  title: Characteristic dead load
  symbol: G_k,tot
  unit: kN/m
  says: >-
    The weight of this storey of the wall is added if the unit weight is given. Otherwise the dead load includes
    it.
  cases:
    - when: own_weight
      then: dead_load + unit_weight * gross_area_per_length * clear_height
  otherwise: dead_load
  examples:
    - given: {dead_load: 50 kN/m, unit_weight: 20 kN/m3, thickness: 200 mm, clear_height: 3 m}
      member: wall
      expect: 62 kN/m
      from: 50 + 20 x 0.2 x 3
    - given: {dead_load: 50 kN/m}
      member: wall
      expect: 50 kN/m
      from: The clause

design_load:
  clause: 4.1
  title: Design vertical load
  symbol: n_d
  unit: kN/m
  says: Each characteristic load times its partial factor.
  formula: dead_factor * total_dead_load + imposed_factor * imposed_load
  examples:
    - given: {dead_load: 100 kN/m, imposed_load: 10 kN/m}
      member: bearing
      combination: dead_imposed
      expect: 156 kN/m
      from: 1.4 x 100 + 1.6 x 10
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: vertical_span
      combination: dead_wind
      expect: 90 kN/m
      from: 0.9 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: vertical_span
      combination: heavy_dead_wind
      expect: 140 kN/m
      from: 1.4 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: vertical_span
      combination: dead_imposed_wind
      expect: 180 kN/m
      from: 1.2 x 100 + 1.2 x 50
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: vertical_span
      combination: dead_imposed
      expect: 220 kN/m
      from: 1.4 x 100 + 1.6 x 50
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: fin_wall
      combination: dead_pressure
      expect: 90 kN/m
      from: 0.9 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: fin_wall
      combination: dead_suction
      expect: 90 kN/m
      from: 0.9 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: fin_wall
      combination: heavy_dead_pressure
      expect: 140 kN/m
      from: 1.4 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: fin_wall
      combination: heavy_dead_suction
      expect: 140 kN/m
      from: 1.4 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: fin_wall
      combination: dead_imposed_pressure
      expect: 180 kN/m
      from: 1.2 x 100 + 1.2 x 50
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: fin_wall
      combination: dead_imposed_suction
      expect: 180 kN/m
      from: 1.2 x 100 + 1.2 x 50
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: fin_wall
      combination: dead_imposed
      expect: 220 kN/m
      from: 1.4 x 100 + 1.6 x 50
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: panel
      combination: dead_imposed
      expect: 220 kN/m
      from: 1.4 x 100 + 1.6 x 50
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: panel
      combination: dead_wind
      expect: 90 kN/m
      from: 0.9 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: panel
      combination: heavy_dead_wind
      expect: 140 kN/m
      from: 1.4 x 100
    - given: {dead_load: 100 kN/m, imposed_load: 50 kN/m}
      member: panel
      combination: dead_imposed_wind
      expect: 180 kN/m
      from: 1.2 x 100 + 1.2 x 50

total_dead_force:
  clause: 4.1(a)
  title: Characteristic dead force
  symbol: G_k,tot
  unit: kN
  says: The weight of this storey of the member is added if the unit weight is given.
  cases:
    - when: own_weight
      then: dead_force + unit_weight * plan_area * clear_height
  otherwise: dead_force
  examples:
    - given: {dead_force: 50 kN, unit_weight: 20 kN/m3, plan_area: 0.1 m2, clear_height: 3 m}
      member: column
      expect: 56 kN
      from: 50 + 20 x 0.1 x 3
    - given: {dead_force: 50 kN}
      member: column
      expect: 50 kN
      from: The clause

design_force:
  clause: 4.1
  title: Design vertical force
  symbol: N_d
  unit: kN
  says: Each characteristic force times its partial factor.
  formula: dead_factor * total_dead_force + imposed_factor * imposed_force
  examples:
    - given: {dead_force: 100 kN, imposed_force: 50 kN}
      member: shear_wall
      combination: dead_wind
      expect: 90 kN
      from: 0.9 x 100
    - given: {dead_force: 100 kN, imposed_force: 50 kN}
      member: shear_wall
      combination: heavy_dead_wind
      expect: 140 kN
      from: 1.4 x 100
    - given: {dead_force: 100 kN, imposed_force: 50 kN}
      member: shear_wall
      combination: dead_imposed_wind
      expect: 180 kN
      from: 1.2 x 100 + 1.2 x 50
    - given: {dead_force: 100 kN, imposed_force: 50 kN}
      member: shear_wall
      combination: dead_imposed
      expect: 220 kN
      from: 1.4 x 100 + 1.6 x 50
