plate:
  clause: 5.4.3
  title: Mechanics of the panel
  says: The clause allows yield-line analysis in place of Table 5.3.
  use: mechanics/solid_panel
  with:
    supported_top_and_bottom: supported_top_and_bottom
    supported_sides: supported_sides
    continuous_top_and_bottom: continuous_top_and_bottom
    continuous_sides: continuous_sides
    span_pattern: span_pattern
    panel_aspect_ratio: panel_aspect_ratio
  unprefixed: [reduced_length, isotropic_height, reduced_height, shorter_span, span_ratio, four_edge_coefficient,
               free_edge_span, free_edge_depth, opposite_fixity, fork_depth, forked_coefficient, corner_reach,
               parted_coefficient]

yield_line_coefficient:
  clause: 5.4.3
  title: Bending moment coefficient by yield lines
  symbol: alpha_yl
  unit: none
  says: >-
    For edges, shapes and orthogonal ratios that Table 5.3 lacks. With one free edge, the worse of two patterns
    governs.
  evidence: derived
  basis: Yield-line analysis, which the clause allows. It gives all 756 cells of Table 5.3 within 0.002.
  formula: plate.yield_line_coefficient
  examples:
    - given: {top_edge: continuous, bottom_edge: continuous, left_edge: continuous, right_edge: continuous,
              orthogonal_ratio: 1, panel_aspect_ratio: 1}
      member: panel
      expect: 0.02083
      from: A fixed isotropic square, 1 / 48
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, orthogonal_ratio: 1,
              panel_aspect_ratio: 1}
      member: panel
      expect: 0.0707
      from: Table 5.3 prints 0.071
    - given: {span_pattern: vertically}
      member: panel
      expect: undecided
      from: The clause

beyond_table:
  clause: 5.4.3
  title: Panel beyond Table 5.3
  says: Says so whenever the coefficient is not one that the manual prints.
  when: not given(moment_coefficient) and two_way and substitute_span == 'none'
  advice: within_table
  message: Table 5.3 lacks these edges or ratios, so the moment coefficient is derived by yield lines.

# The edges of each type of panel, so that the audit can hold Table 5.3 against the yield lines.
tabulated_panel.top_edge:
  clause: Table 5.3
  title: Top edge
  choices: [free, simple, continuous]
  says: As sketched beside the table.
  cases:
    - when: panel_type in ('A', 'B', 'C', 'D')
      then: free
    - when: panel_type == 'I'
      then: continuous
  otherwise: simple
  examples:
    - given: {panel_type: A}
      expect: free
      from: Table 5.3
    - given: {panel_type: I}
      expect: continuous
      from: Table 5.3
    - given: {panel_type: J}
      expect: simple
      from: Table 5.3

tabulated_panel.bottom_edge:
  clause: Table 5.3
  title: Bottom edge
  choices: [free, simple, continuous]
  says: As sketched beside the table.
  cases:
    - when: panel_type in ('D', 'H', 'I', 'L')
      then: continuous
  otherwise: simple
  examples:
    - given: {panel_type: D}
      expect: continuous
      from: Table 5.3
    - given: {panel_type: A}
      expect: simple
      from: Table 5.3

tabulated_panel.left_edge:
  clause: Table 5.3
  title: Left edge
  choices: [free, simple, continuous]
  says: As sketched beside the table.
  cases:
    - when: panel_type in ('A', 'B', 'E', 'F', 'J')
      then: simple
  otherwise: continuous
  examples:
    - given: {panel_type: B}
      expect: simple
      from: Table 5.3
    - given: {panel_type: K}
      expect: continuous
      from: Table 5.3

tabulated_panel.right_edge:
  clause: Table 5.3
  title: Right edge
  choices: [free, simple, continuous]
  says: As sketched beside the table.
  cases:
    - when: panel_type in ('J', 'K', 'L')
      then: free
    - when: panel_type in ('A', 'E')
      then: simple
  otherwise: continuous
  examples:
    - given: {panel_type: J}
      expect: free
      from: Table 5.3
    - given: {panel_type: A}
      expect: simple
      from: Table 5.3
    - given: {panel_type: B}
      expect: continuous
      from: Table 5.3
