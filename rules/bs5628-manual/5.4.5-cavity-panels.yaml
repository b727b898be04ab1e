cavity_panel.inner_leaf:
  clause: 5.4.5
  title: Inner leaf
  says: A panel of its own, with any vertical load.
  use: panel_leaf
  with:
    thickness: inner_thickness
    substitute_span: substitute_span
    wind_load_factor: wind_load_factor
    material_factor: material_factor
  without: [plastered_both_faces]
  share: [flexural_strength_parallel, flexural_strength_perpendicular]
  omit_checks: [opening]

cavity_panel.outer_leaf:
  clause: 5.4.5
  title: Outer leaf
  says: A panel of its own with the same edges, which carries only its own weight.
  use: panel_leaf
  with:
    thickness: outer_thickness
    substitute_span: substitute_span
    wind_load_factor: wind_load_factor
    material_factor: material_factor
    unit_type: outer_unit_type
    unit_material: outer_unit_material
    unit_strength: outer_unit_strength
    water_absorption: outer_water_absorption
    dead_load: 0[kN/m]
    imposed_load: 0[kN/m]
    wind_uplift_load: 0[kN/m]
  omit_checks: [fire, other_fire, no_net_uplift, holding_down, opening]

cavity_panel.lateral_resistance:
  clause: 5.4.5
  title: Design pressure that the wall can resist
  symbol: w_R
  unit: kN/m2
  says: The strengths of the two leaves add, provided that the ties can carry load between them.
  formula: inner_leaf.lateral_resistance + outer_leaf.lateral_resistance

cavity_panel.bending:
  clause: 5.4.5
  title: Bending
  says: The design pressure may not exceed what the two leaves resist together.
  allows_for: [collar_jointed]
  strength: design_pressure <= lateral_resistance

stronger_leaf_share:
  clause: mechanics
  title: Share of the wind on the stronger leaf
  symbol: r_s
  unit: none
  says: The leaves share the wind in proportion to their strengths. An opening is not taken to make them more alike.
  formula: >-
    max(max(inner_leaf.lateral_resistance, outer_leaf.lateral_resistance) / lateral_resistance,
    plain_leaf_share if pierced else 0)
  examples:
    - given: {inner_leaf.lateral_resistance: 0.4 kN/m2, outer_leaf.lateral_resistance: 0.6 kN/m2}
      expect: 0.6
      from: 0.6 / (0.4 + 0.6)

plain_leaf_share:
  clause: mechanics
  title: Share of the wind on the stronger leaf, away from the opening
  symbol: r_s,0
  unit: none
  says: As in the same wall without an opening.
  formula: >-
    max(inner_leaf.plain_resistance, outer_leaf.plain_resistance) /
    (inner_leaf.plain_resistance + outer_leaf.plain_resistance)
  examples:
    - given: {inner_leaf.plain_resistance: 0.3 kN/m2, outer_leaf.plain_resistance: 0.9 kN/m2}
      expect: 0.75
      from: 0.9 / 1.2

plain_resistance:
  clause: 5.4.3
  title: Design pressure that the leaf could resist without its opening
  symbol: w_R,0
  unit: kN/m2
  says: The pressure at which the design moment reaches the moment of resistance.
  formula: moment_resistance / (plain_coefficient * length**2)
  examples:
    - given: {inner_leaf.moment_resistance: 0.4 kN*m/m, inner_leaf.plain_coefficient: 0.05, length: 4 m}
      expect: 0.5 kN/m2
      from: 0.4 / (0.05 x 16)

cavity_panel.tie_force:
  clause: 5.4.5
  title: Design compression in one tie
  symbol: F
  unit: kN
  says: Wind may press on either leaf, so a tie must be able to pass on the greater of the two shares.
  formula: stronger_leaf_share * design_pressure * tie_horizontal_spacing * tie_vertical_spacing

cavity_panel.tie_action:
  clause: 5.4.5
  title: How the ties are loaded
  choices: [tension, compression, shear]
  says: A cavity tie is weakest in compression.
  formula: "'compression'"

cavity_panel.shear_stress:
  clause: 5.3.11
  title: Design shear stress at an edge
  symbol: v_h
  unit: MPa
  says: The whole reaction is put on the thinner leaf, since only one leaf may be held.
  formula: edge_reaction / min(inner_thickness, outer_thickness)

cavity_panel.vertical_load:
  clause: 5.3.9
  title: Vertical load
  says: The inner leaf carries any floor or roof, with the slenderness of the whole wall.
  use: wind_leaf
  when: loadbearing
  with:
    thickness: inner_thickness
    effective_thickness: effective_thickness
    unstiffened_thickness: unstiffened_thickness
    material_factor: material_factor
    acts_as_column: acts_as_column
    effective_height: effective_height
    length: loaded_length
    side_support: "'none' if pierced else side_support"
    dead_load: pier_dead_load
    imposed_load: pier_imposed_load
    wind_load_factor: wind_load_factor
    wind_stress: greatest(wind_bending_stress) / wind_load_factor
    edge_stress: greatest(edge_stress)
    flexural_strength_parallel: inner_leaf.flexural_strength_parallel
  share: [basic_characteristic_strength]

continuous_leaf:
  clause: 5.4.2
  title: A continuous side of a cavity wall
  when: continuous_sides > 0
  not_checked: If only one leaf runs on past a support, it must be the thicker one.
