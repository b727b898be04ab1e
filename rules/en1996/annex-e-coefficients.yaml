plate:
  clause: 5.5.5
  title: Mechanics of the panel
  use: mechanics/solid_panel

side_pattern:
  clause: Annex E
  title: Supports at the sides
  choices: [simple, mixed, continuous, simple_free, continuous_free, free]
  says: Left and right may be swapped.
  table: side_pattern

panel_type:
  clause: Annex E
  title: Type of panel
  choices: [A, B, C, D, E, F, G, H, I, J, K, L, untabulated]
  table: panel_type
  examples:
    - {given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple}, expect: A, from: Annex E}
    - {given: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: continuous}, expect: K,
       from: Annex E}

panel_aspect_ratio:
  clause: mechanics
  title: Height over length
  symbol: h/l
  unit: none
  says: The shape of the panel.
  formula: clear_height / length

within_table:
  clause: Annex E
  title: Annex E covers the panel
  type: boolean
  says: It has twelve sets of edges and a range of shapes and orthogonal ratios, for leaves up to 250 mm thick.
  formula: >-
    panel_type != 'untabulated' and thickness <= 250[mm] and 0.3 <= panel_aspect_ratio <= 2 and
    0.05 <= orthogonal_ratio <= 1
  examples:
    - {given: {panel_type: A, thickness: 250 mm, panel_aspect_ratio: 0.3, orthogonal_ratio: 1}, expect: true,
       from: Ends}
    - {given: {panel_type: A, thickness: 90 mm, panel_aspect_ratio: 2, orthogonal_ratio: 0.05}, expect: true,
       from: Ends}
    - {given: {panel_type: A, thickness: 251 mm}, expect: false, from: Too thick}
    - {given: {panel_type: A, thickness: 90 mm, panel_aspect_ratio: 0.299}, expect: false, from: Too long}
    - {given: {panel_type: A, thickness: 90 mm, panel_aspect_ratio: 2.01}, expect: false, from: Too tall}
    - {given: {panel_type: A, thickness: 90 mm, panel_aspect_ratio: 1, orthogonal_ratio: 0.0499}, expect: false,
       from: Low}
    - {given: {panel_type: A, thickness: 90 mm, panel_aspect_ratio: 1, orthogonal_ratio: 1.001}, expect: false,
       from: High}

tabulated_coefficient:
  clause: Annex E
  title: Tabulated bending moment coefficient
  symbol: alpha_2,E
  unit: none
  table: moment_coefficient

moment_coefficient:
  clause: 5.5.5
  title: Bending moment coefficient
  symbol: alpha_2
  unit: none
  says: From Annex E where it covers the panel, and otherwise by yield lines or as a one-way span.
  cases:
    - {when: within_table, then: tabulated_coefficient}
  otherwise: plate.moment_coefficient
  examples:
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 190 mm,
              clear_height: 4.15 m, length: 4.15 m, orthogonal_ratio: 0.42}
      expect: 0.0862
      from: JRC workshop, example L1
    - given: {top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple}
      expect: 0.125
      from: A simple beam

beyond_table:
  clause: Annex E
  title: Panel beyond Annex E
  when: plate.span_pattern in ('three_edges', 'four_edges')
  advice: within_table
  message: Annex E lacks these edges, ratios or this thickness, so the moment coefficient is derived by yield lines.

# So that the audit can hold Annex E against the yield lines.
tabulated_panel.plate:
  clause: Annex E
  title: Mechanics of a tabulated panel
  use: mechanics/solid_panel
  with:
    panel_aspect_ratio: panel_aspect_ratio
    top_edge: "'free' if panel_type in ('A', 'B', 'C', 'D') else 'continuous' if panel_type == 'I' else 'simple'"
    bottom_edge: "'continuous' if panel_type in ('D', 'H', 'I', 'L') else 'simple'"
    left_edge: "'simple' if panel_type in ('A', 'B', 'E', 'F', 'J') else 'continuous'"
    right_edge: "'free' if panel_type in ('J', 'K', 'L') else 'simple' if panel_type in ('A', 'E') else 'continuous'"

tabulated_panel.yield_line_coefficient:
  clause: Annex E
  title: Bending moment coefficient by yield lines
  symbol: alpha_yl
  unit: none
  says: For the edges of this type of panel.
  evidence: derived
  basis: Yield-line analysis.
  formula: plate.yield_line_coefficient
  examples:
    - {given: {panel_type: I, orthogonal_ratio: 1, panel_aspect_ratio: 1}, expect: 0.02083,
       from: "A fixed square, 1 / 48"}
