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
  allows_for: [collar_jointed, unit_type, perforated, net_area_ratio]
  strength: design_pressure <= lateral_resistance

stronger_leaf_share:
  clause: mechanics
  title: Share of the wind on the stronger leaf
  symbol: r_s
  unit: none
  says: >-
    The leaves share the wind in proportion to their strengths. Neither an opening nor a free edge is taken to make
    them more alike.
  formula: >-
    max(max(inner_leaf.lateral_resistance, outer_leaf.lateral_resistance) / lateral_resistance,
    plain_leaf_share if pierced else 0, one_way_leaf_share if span_pattern != 'four_edges' else 0)
  examples:
    - given: {inner_leaf.lateral_resistance: 0.4 kN/m2, outer_leaf.lateral_resistance: 0.6 kN/m2,
              span_pattern: four_edges}
      expect: 0.6
      from: 0.6 / (0.4 + 0.6)
    - given: {inner_leaf.lateral_resistance: 0.4 kN/m2, outer_leaf.lateral_resistance: 0.6 kN/m2,
              span_pattern: vertically, one_way_leaf_share: 0.7}
      expect: 0.7
      from: The greater

horizontal_leaf_ratio:
  clause: mechanics
  title: Strength of the inner leaf over that of the outer, spanning horizontally
  symbol: k_h
  unit: none
  says: The ratio of their moments of resistance.
  formula: inner_leaf.moment_resistance / outer_leaf.moment_resistance

vertical_leaf_ratio:
  clause: mechanics
  title: Strength of the inner leaf over that of the outer, spanning vertically
  symbol: k_v
  unit: none
  says: With any precompression.
  formula: horizontal_leaf_ratio * inner_leaf.unrounded_ratio / outer_leaf.unrounded_ratio

spandrel_leaf_ratio:
  clause: mechanics
  title: Strength of the inner leaf over that of the outer, spanning vertically at an opening
  symbol: k_s
  unit: none
  says: Over and under an opening, the inner leaf has no precompression.
  cases:
    - when: pierced
      then: horizontal_leaf_ratio * inner_leaf.spandrel_orthogonal_ratio / outer_leaf.unrounded_ratio
  otherwise: vertical_leaf_ratio
  examples:
    - given: {opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m, opening_offset: 1 m,
              horizontal_leaf_ratio: 0.4, inner_leaf.spandrel_orthogonal_ratio: 0.5, outer_leaf.unrounded_ratio: 0.4}
      expect: 0.5
      from: 0.4 x 0.5 / 0.4
    - {given: {vertical_leaf_ratio: 0.6}, expect: 0.6, from: No opening}

one_way_leaf_share:
  clause: mechanics
  title: Share of the wind on the stronger leaf, in the worse direction
  symbol: r_s,1
  unit: none
  says: The share of a panel lies between those of its two spans, so no edges give more than this.
  formula: >-
    max(1 / (1 + min(horizontal_leaf_ratio, vertical_leaf_ratio, spandrel_leaf_ratio)),
    1 - 1 / (1 + max(horizontal_leaf_ratio, vertical_leaf_ratio, spandrel_leaf_ratio)))
  examples:
    - {given: {horizontal_leaf_ratio: 0.25, vertical_leaf_ratio: 1.5}, expect: 0.8, from: "The outer leaf, 1 / 1.25"}
    - {given: {horizontal_leaf_ratio: 0.5, vertical_leaf_ratio: 3}, expect: 0.75, from: "The inner leaf, 3 / 4"}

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

inner_leaf_takes_load:
  clause: 5.3.9
  title: The vertical load is on the inner leaf
  says: The outer leaf of a panel is not checked for a floor or roof.
  when: loadbearing
  scope: loaded_leaves == 'inner'
  message: Under wind, only the inner leaf may carry a floor or roof. The member cavity_wall takes two loaded leaves.
  examples:
    - {given: {dead_load: 10 kN/m, loaded_leaves: both}, expect: fail, from: The outer leaf is loaded}

continuous_leaf:
  clause: 5.4.2
  title: A continuous side of a cavity wall
  when: continuous_sides > 0
  not_checked: If only one leaf runs on past a support, it must be the thicker one.
