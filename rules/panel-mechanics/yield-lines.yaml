# Lengths here are fractions of the panel's length.
reduced_length:
  clause: Yield lines
  title: Length of the equivalent simply supported panel
  symbol: L_r
  unit: none
  says: Continuous sides shorten a span between two supports.
  evidence: derived
  basis: A yield line along a continuous edge carries the same moment as one in the span.
  cases:
    - when: supported_sides == 2 and continuous_sides == 2
      then: 1 / sqrt(2)
    - when: supported_sides == 2 and continuous_sides == 1
      then: 2 / (1 + sqrt(2))
  otherwise: 1
  examples:
    - given: {supported_sides: 2, continuous_sides: 2}
      expect: 0.7071
      from: 2 / (1.414 + 1.414)
    - given: {supported_sides: 2, continuous_sides: 1}
      expect: 0.8284
      from: 2 / (1 + 1.414)
    - given: {supported_sides: 1, continuous_sides: 1}
      expect: 1
      from: Not a span between two supports

isotropic_height:
  clause: Yield lines
  title: Height of the equivalent isotropic panel
  symbol: h_i
  unit: none
  says: A panel that is weaker vertically behaves as a taller one that is as strong each way.
  evidence: derived
  basis: The affine theorem of yield-line theory.
  formula: panel_aspect_ratio / sqrt(orthogonal_ratio)

reduced_height:
  clause: Yield lines
  title: Height of the equivalent simply supported panel
  symbol: h_r
  unit: none
  says: A continuous top or bottom shortens a span between two supports.
  evidence: derived
  basis: A yield line along a continuous edge carries the same moment as one in the span.
  cases:
    - when: supported_top_and_bottom == 2 and continuous_top_and_bottom == 2
      then: isotropic_height / sqrt(2)
    - when: supported_top_and_bottom == 2 and continuous_top_and_bottom == 1
      then: 2 * isotropic_height / (1 + sqrt(2))
  otherwise: isotropic_height
  examples:
    - given: {supported_top_and_bottom: 2, continuous_top_and_bottom: 2, isotropic_height: 2}
      expect: 1.4142
      from: 4 / (1.414 + 1.414)
    - given: {supported_top_and_bottom: 2, continuous_top_and_bottom: 1, isotropic_height: 2}
      expect: 1.6569
      from: 4 / (1 + 1.414)
    - given: {supported_top_and_bottom: 1, continuous_top_and_bottom: 1, isotropic_height: 2}
      expect: 2
      from: Not a span between two supports

shorter_span:
  clause: mechanics
  title: Shorter reduced span
  symbol: a
  unit: none
  says: Of a panel supported on four edges.
  formula: min(reduced_length, reduced_height)

span_ratio:
  clause: mechanics
  title: Shorter reduced span over the longer
  symbol: r
  unit: none
  says: Of a panel supported on four edges.
  formula: shorter_span / max(reduced_length, reduced_height)

four_edge_coefficient:
  clause: Yield lines
  title: Coefficient with four supported edges
  symbol: alpha_4
  unit: none
  says: Yield lines run from the corners to a ridge along the longer span.
  evidence: derived
  basis: The work equation of this pattern, at its worst.
  formula: shorter_span**2 / 24 * (sqrt(3 + span_ratio**2) - span_ratio)**2
  examples:
    - given: {reduced_length: 1, reduced_height: 1}
      expect: 0.04167
      from: An isotropic square, 1 / 24
    - given: {reduced_length: 1, reduced_height: 0.5}
      expect: 0.01768
      from: 0.25 / 24 x (sqrt(3.25) - 0.5)^2

free_edge_span:
  clause: mechanics
  title: Reduced span of the free edge
  symbol: s
  unit: none
  says: Of a panel supported on three edges.
  formula: reduced_length if supported_sides == 2 else reduced_height
  examples:
    - {given: {supported_sides: 2, reduced_length: 0.8}, expect: 0.8, from: The top or the bottom is free}
    - {given: {supported_sides: 1, reduced_height: 1.5}, expect: 1.5, from: A side is free}

free_edge_depth:
  clause: mechanics
  title: Distance from the free edge to the edge opposite
  symbol: d
  unit: none
  says: Of a panel supported on three edges.
  formula: reduced_height if supported_sides == 2 else reduced_length
  examples:
    - {given: {supported_sides: 2, reduced_height: 1.5}, expect: 1.5, from: The top or the bottom is free}
    - {given: {supported_sides: 1, reduced_length: 1}, expect: 1, from: A side is free}

opposite_fixity:
  clause: mechanics
  title: Fixity of the edge opposite the free one
  symbol: i
  unit: none
  says: One if it is continuous, and zero if it is simple.
  formula: continuous_top_and_bottom if supported_sides == 2 else continuous_sides
  examples:
    - {given: {supported_sides: 2, continuous_top_and_bottom: 1}, expect: 1, from: A free top over a fixed base}
    - {given: {supported_sides: 1, continuous_sides: 0}, expect: 0, from: One side free and the other simple}

edge_load_ratio:
  clause: mechanics
  title: Load along the free edge over that on the face
  symbol: k_e
  unit: none
  says: A panel without openings has none.
  formula: 0

fork_depth:
  clause: Yield lines
  title: Distance of the fork from the opposite edge
  symbol: y
  unit: none
  says: Two yield lines from the supported corners meet, and run on as one to the free edge.
  evidence: derived
  basis: The root of the derivative of the work equation, kept within the panel.
  formula: >-
    min(free_edge_depth, 3 * (1 + edge_load_ratio) * free_edge_depth /
    (1 + sqrt(1 + 12 * (1 + edge_load_ratio) * free_edge_depth**2 / ((1 + opposite_fixity) * free_edge_span**2))))
  examples:
    - given: {free_edge_span: 1, free_edge_depth: 2, opposite_fixity: 1, edge_load_ratio: 1}
      expect: 1.5
      from: 12 / (1 + sqrt(1 + 96 / 2))
    - given: {free_edge_span: 2, free_edge_depth: 4, opposite_fixity: 0}
      expect: 1.5
      from: 12 / (1 + sqrt(1 + 192 / 4))

forked_coefficient:
  clause: Yield lines
  title: Coefficient where the yield lines meet
  symbol: alpha_Y
  unit: none
  says: The work of the load over that of the yield lines.
  evidence: derived
  basis: The work equation of the Y-shaped pattern.
  formula: >-
    free_edge_span * ((1 + edge_load_ratio) * free_edge_depth / 2 - fork_depth / 6) /
    (4 * free_edge_depth / free_edge_span + (1 + opposite_fixity) * free_edge_span / fork_depth)
  examples:
    - given: {free_edge_span: 1, free_edge_depth: 2, opposite_fixity: 1, edge_load_ratio: 1, fork_depth: 1.5}
      expect: 0.1875
      from: (2 - 0.25) / (8 + 2 / 1.5)

reach_factor:
  clause: Yield lines
  title: Effect of the load along the free edge on where the yield lines reach it
  symbol: k_x
  unit: none
  says: A load along the edge draws the lines towards the supports.
  evidence: derived
  basis: A term in the derivative of the work equation.
  formula: (1 + 3 * edge_load_ratio) / (1 + 2 * edge_load_ratio)
  examples:
    - {given: {edge_load_ratio: 0.5}, expect: 1.25, from: 2.5 / 2}

corner_reach:
  clause: Yield lines
  title: Distance along the free edge to each yield line
  symbol: x
  unit: none
  says: Two yield lines from the supported corners reach the free edge apart.
  evidence: derived
  basis: The root of the derivative of the work equation, kept within the panel.
  formula: >-
    min(free_edge_span / 2, 3 * free_edge_span / (2 * reach_factor +
    sqrt(4 * reach_factor**2 + 3 * (3 + opposite_fixity * reach_factor) * free_edge_span**2 / free_edge_depth**2)))
  examples:
    - given: {free_edge_span: 4, free_edge_depth: 2, opposite_fixity: 1, reach_factor: 1.25}
      expect: 1.1921
      from: 12 / (2.5 + sqrt(6.25 + 3 x 4.25 x 4))
    - given: {free_edge_span: 1, free_edge_depth: 2, opposite_fixity: 0}
      expect: 0.5
      from: 3 / (2 + 2.5) is beyond the middle
    - given: {free_edge_span: 4, free_edge_depth: 2, opposite_fixity: 1, reach_factor: 3}
      expect: 0.7321
      from: 12 / (6 + sqrt(36 + 3 x 6 x 4)), or 12 / 16.392

parted_coefficient:
  clause: Yield lines
  title: Coefficient where the yield lines stay apart
  symbol: alpha_V
  unit: none
  says: The work of the load over that of the yield lines.
  evidence: derived
  basis: The work equation of the trapezoidal pattern.
  formula: >-
    free_edge_depth * (free_edge_span / 2 - corner_reach / 3 + edge_load_ratio * (free_edge_span - corner_reach)) /
    (2 * free_edge_depth / corner_reach + 2 * corner_reach / free_edge_depth +
    opposite_fixity * free_edge_span / free_edge_depth)
  examples:
    - given: {free_edge_span: 4, free_edge_depth: 2, opposite_fixity: 1, edge_load_ratio: 0.5, corner_reach: 1.2}
      expect: 0.9184
      from: 2 x (2 - 0.4 + 0.5 x 2.8) / (4 / 1.2 + 1.2 + 2)

yield_line_coefficient:
  clause: Yield lines
  title: Bending moment coefficient by yield lines
  symbol: alpha_yl
  unit: none
  says: With one free edge, the worse of two patterns governs.
  evidence: derived
  basis: The work method, without corner levers.
  cases:
    - when: span_pattern == 'four_edges'
      then: four_edge_coefficient
    - when: span_pattern == 'three_edges'
      then: max(forked_coefficient, parted_coefficient)
  otherwise:
    undecided: Yield lines are worked only for panels with three or four supported edges.
  examples:
    - given: {top_edge: continuous, bottom_edge: continuous, left_edge: continuous, right_edge: continuous,
              orthogonal_ratio: 1, panel_aspect_ratio: 1}
      expect: 0.02083
      from: A fixed isotropic square, 1 / 48
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, orthogonal_ratio: 1,
              panel_aspect_ratio: 1}
      expect: 0.0707
      from: Table 5.3 of the BS 5628 manual prints 0.071
    - given: {span_pattern: vertically}
      expect: undecided
      from: It spans one way
