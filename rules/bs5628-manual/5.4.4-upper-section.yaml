# 5.4.6(d) checks the span where its moment is greatest. Higher up there is less weight, and more net tension.
tension_depth:
  clause: mechanics
  title: Depth below the top of the greatest net tension
  symbol: x_t
  unit: m
  says: Where the bending stress grows downwards as fast as the stress from the wall's weight does.
  cases:
    - when: top_reaction > design_unit_weight * section_modulus_per_length
      then: (top_reaction - design_unit_weight * section_modulus_per_length) / design_pressure
  otherwise: 0
  examples:
    - member: diaphragm_wall
      given: {top_reaction: 3 kN/m, unit_weight: 20 kN/m3, section_modulus_per_length: 0.05 m3/m,
              design_pressure: 1 kN/m2}
      expect: 2.1 m
      from: 3 - 18 x 0.05
    - member: diaphragm_wall
      given: {top_reaction: 0.8 kN/m, unit_weight: 20 kN/m3, section_modulus_per_length: 0.05 m3/m}
      expect: 0 m
      from: The weight outgrows the bending from the top

upper_moment:
  clause: mechanics
  title: Design moment at that depth
  symbol: m_u
  unit: kN*m/m
  says: By statics, from the top of the wall.
  formula: top_moment + top_reaction * tension_depth - design_pressure * tension_depth**2 / 2
  examples:
    - member: diaphragm_wall
      given: {top_reaction: 3 kN/m, tension_depth: 2 m, design_pressure: 1 kN/m2}
      expect: 4 kN*m/m
      from: 3 x 2 - 4 / 2

upper_resistance:
  clause: 5.4.4
  title: Design moment of resistance at that depth
  symbol: M_d,u
  unit: kN*m/m
  says: As in the span, with only the weight of the wall above this depth.
  formula: >-
    (flexural_strength_parallel / material_factor + top_dead_stress + imposed_stress +
    design_unit_weight * tension_depth) * section_modulus_per_length

upper_bending:
  clause: 5.4.4
  title: Bending where the net tension is greatest
  says: If this section holds, so does every other in the span.
  when: wind_factor > 0 and own_weight and upper_moment > 0
  strength: upper_moment <= upper_resistance
