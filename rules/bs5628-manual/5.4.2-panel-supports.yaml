continuous_base:
  clause: 5.4.2
  title: A continuous bottom edge
  says: A flexible damp-proof course carries no bending.
  advice: bottom_edge != 'continuous'
  message: >-
    A continuous bottom edge needs bond across the bed joint. Over a flexible damp-proof course, take it as
    simple.

loaded_width:
  clause: mechanics
  title: Greatest width of panel that an edge carries
  symbol: b_e
  unit: m
  says: The load is divided among the edges by lines at 45 degrees.
  formula: plate.loaded_width
  examples:
    - given: {span_pattern: vertically, clear_height: 3 m}
      member: panel
      expect: 1.5 m
      from: Half the span
    - given: {span_pattern: horizontally, length: 4 m}
      member: panel
      expect: 2 m
      from: Half the span
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, clear_height: 2 m,
              length: 5 m}
      member: panel
      expect: 2 m
      from: The bottom edge takes the whole height at mid-length

lateral_member.edge_reaction:
  clause: mechanics
  title: Greatest design reaction along an edge
  symbol: r_d
  unit: kN/m
  says: A continuous edge draws up to a quarter more, as the fixed end of a propped cantilever does.
  cases:
    - when: continuous_top_and_bottom + continuous_sides > 0
      then: 1.25 * design_pressure * design_width
  otherwise: design_pressure * design_width
  examples:
    - given: {continuous_top_and_bottom: 0, continuous_sides: 1, design_pressure: 1 kN/m2, design_width: 2 m}
      member: panel
      expect: 2.5 kN/m
      from: 5 / 8 of a 4 m span
    - given: {continuous_top_and_bottom: 0, continuous_sides: 0, design_pressure: 1 kN/m2, design_width: 2 m}
      member: panel
      expect: 2 kN/m
      from: Half of a 4 m span

lateral_member.design_vertical_stress:
  clause: 4.3.3
  title: Design vertical load per unit area
  symbol: g_A
  unit: MPa
  says: None is counted, since the greatest reaction may be at an edge that carries none.
  formula: 0

panel.shear_stress:
  clause: 5.3.11
  title: Design shear stress at an edge
  symbol: v_h
  unit: MPa
  says: The greatest reaction over the thickness.
  formula: edge_reaction / thickness

panel.vertical_load:
  clause: 5.4.2
  title: Vertical load
  says: A panel that carries a floor or roof is also checked as a wall.
  use: wind_leaf
  when: loadbearing
  with:
    acts_as_column: acts_as_column
    effective_height: effective_height
    length: loaded_length
    side_support: "'none' if pierced else side_support"
    dead_load: pier_dead_load
    imposed_load: pier_imposed_load
    wind_load_factor: wind_load_factor
    wind_stress: greatest(wind_bending_stress) / wind_load_factor
    edge_stress: greatest(edge_stress)
    flexural_strength_parallel: flexural_strength_parallel
  share: [basic_characteristic_strength, characteristic_strength, material_factor, effective_thickness]

loaded_panel_is_held:
  clause: 5.3.2
  title: A loaded panel is held at top and bottom
  says: The effective height of a wall is given only between two lateral supports.
  when: loadbearing
  scope: supported_top_and_bottom == 2
  message: The manual gives no effective height for a loaded wall with a free top or bottom edge.
  examples:
    - given: {dead_load: 10 kN/m, top_edge: simple, bottom_edge: simple}
      member: panel
      expect: pass
      from: The clause
    - given: {dead_load: 10 kN/m, top_edge: free, bottom_edge: simple}
      member: panel
      expect: fail
      from: The clause

sides_agree:
  clause: 5.3.3
  title: The side supports are edges of the panel
  when: loadbearing and side_support != 'none'
  require: supported_sides >= (2 if side_support in ('simple', 'enhanced') else 1)
  message: side_support counts on an end that left_edge or right_edge gives as free.
  examples:
    - member: panel
      given: {dead_load: 10 kN/m, side_support: enhanced, left_edge: free, right_edge: continuous}
      expect: fail
      from: The clause
    - member: panel
      given: {dead_load: 10 kN/m, side_support: enhanced_free, left_edge: free, right_edge: continuous}
      expect: pass
      from: The clause
    - given: {dead_load: 10 kN/m, side_support: enhanced, left_edge: simple, right_edge: continuous}
      member: panel
      expect: pass
      from: Both ends are held

panel_supports:
  clause: 5.4.2
  title: Supports
  not_checked: >-
    Each support must carry the edge reaction, and a continuous one the moment too. The member support_ties checks
    ties.
