# An edge that a subpanel does not set is that of the whole panel. Each edge of the opening takes half the wind on it,
# so it does not matter which way the frame spans.

# Divided upright: piers run the whole height, and carry all that lies between them.
left_pier:
  clause: Subpanels
  title: Pier on the left
  use: subpanel
  with:
    length: opening_offset
    right_edge: free
    carried_width: opening_width / 2

right_pier:
  clause: Subpanels
  title: Pier on the right
  use: subpanel
  with:
    length: right_width
    left_edge: free
    carried_width: opening_width / 2

head:
  clause: Subpanels
  title: Masonry over the opening, between the piers
  use: subpanel
  with:
    length: opening_width
    clear_height: head_depth
    bottom_edge: free
    left_edge: simple
    right_edge: simple
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

apron:
  clause: Subpanels
  title: Masonry under the opening, between the piers
  use: subpanel
  with:
    length: opening_width
    clear_height: sill_height
    top_edge: free
    left_edge: simple
    right_edge: simple
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

# Divided level: bands run the whole length, and carry all that lies between them.
upper_band:
  clause: Subpanels
  title: Band over the opening
  use: subpanel
  with:
    clear_height: head_depth
    bottom_edge: free
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

lower_band:
  clause: Subpanels
  title: Band under the opening
  use: subpanel
  with:
    clear_height: sill_height
    top_edge: free
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

left_jamb:
  clause: Subpanels
  title: Masonry left of the opening, between the bands
  use: subpanel
  with:
    length: opening_offset
    clear_height: opening_height
    right_edge: free
    top_edge: simple
    bottom_edge: simple
    carried_width: opening_width / 2

right_jamb:
  clause: Subpanels
  title: Masonry right of the opening, between the bands
  use: subpanel
  with:
    length: right_width
    clear_height: opening_height
    left_edge: free
    top_edge: simple
    bottom_edge: simple
    carried_width: opening_width / 2

subpanel.edge_load_ratio:
  clause: Subpanels
  title: Load along the free edge over that on the face
  symbol: k_e
  unit: none
  says: The width that the free edge carries, over the subpanel's own width behind that edge.
  evidence: derived
  basis: Statics. A uniform load bends the subpanel no less than the reactions that it stands for.
  formula: carried_width / (clear_height if supported_sides == 2 else length)
  examples:
    - given: {supported_sides: 2, carried_width: 0.6 m, clear_height: 0.8 m}
      member: subpanel
      expect: 0.75
      from: A band, 0.6 / 0.8
    - given: {supported_sides: 1, carried_width: 0.6 m, length: 1.5 m}
      member: subpanel
      expect: 0.4
      from: A pier, 0.6 / 1.5

subpanel.carried_ratio:
  clause: Subpanels
  title: Width that the free edge carries, over its span
  symbol: b/s
  unit: none
  says: In the equivalent isotropic panel.
  evidence: derived
  basis: The affine theorem of yield-line theory.
  formula: edge_load_ratio * free_edge_depth / free_edge_span

subpanel.local_depth:
  clause: Subpanels
  title: Depth of a failure at the free edge alone, over its span
  symbol: c/s
  unit: none
  says: Three triangles fold, and the subpanel behind them stays flat.
  evidence: derived
  basis: The root of the derivative of the work equation, kept within the subpanel.
  formula: min(free_edge_depth / free_edge_span, (1 + sqrt(1 + 4.5 * carried_ratio**2)) / (3 * carried_ratio))
  examples:
    - given: {free_edge_span: 1, free_edge_depth: 10, carried_ratio: 2}
      member: subpanel
      expect: 0.8931
      from: (1 + sqrt(19)) / 6

subpanel.local_coefficient:
  clause: Subpanels
  title: Coefficient where only the free edge fails
  symbol: alpha_e
  unit: none
  says: A long subpanel cannot spread a heavy load on its edge over all its length. A lighter load does not govern.
  evidence: derived
  basis: >-
    The work equation of the Y-shaped pattern, closed by a hogging line. Until the square of b/s passes two thirds,
    its worst depth is that of the whole subpanel.
  cases:
    - when: carried_ratio**2 > 2 / 3
      then: free_edge_span**2 * (carried_ratio / 2 + local_depth / 3) / (4 * local_depth + 2 / local_depth)
  otherwise: 0
  examples:
    - given: {free_edge_span: 1, carried_ratio: 2, local_depth: 0.9}
      member: subpanel
      expect: 0.22328
      from: (1 + 0.3) / (3.6 + 2 / 0.9)
    - {member: subpanel, given: {carried_ratio: 0.8}, expect: 0, from: 0.64 is under two thirds}
    - given: {free_edge_span: 1, carried_ratio: 0.82, local_depth: 1}
      member: subpanel
      expect: 0.12389
      from: 0.672 is just over two thirds, so (0.41 + 1 / 3) / 6

subpanel.clear_edge_span:
  clause: mechanics
  title: Span of the free edge, without continuity
  symbol: s_0
  unit: none
  says: In the equivalent isotropic panel.
  formula: 1 if supported_sides == 2 else isotropic_height
  examples:
    - {member: subpanel, given: {supported_sides: 2}, expect: 1, from: A band}
    - {member: subpanel, given: {supported_sides: 1, isotropic_height: 1.5}, expect: 1.5, from: A pier}

subpanel.wedge_depth:
  clause: Subpanels
  title: Depth of a wedge that breaks from the free edge
  symbol: c_w
  unit: none
  says: Hogging lines run from both ends of the edge to the tip of the wedge.
  evidence: derived
  basis: Four tenths of the span is within 1% of the worst depth, wherever this pattern governs.
  formula: min(free_edge_depth, 0.4 * clear_edge_span)
  examples:
    - {member: subpanel, given: {free_edge_depth: 3, clear_edge_span: 1}, expect: 0.4, from: 0.4 x 1}

subpanel.wedge_coefficient:
  clause: Subpanels
  title: Coefficient where a wedge breaks from the free edge
  symbol: alpha_w
  unit: none
  says: It does not turn about the supports, so continuity does not help it. Between simple ones it never governs.
  evidence: derived
  basis: The work equation of two triangles.
  cases:
    - when: (continuous_sides if supported_sides == 2 else continuous_top_and_bottom) > 0
      then: >-
        clear_edge_span * (edge_load_ratio * free_edge_depth / 2 + wedge_depth / 6) /
        (8 * wedge_depth / clear_edge_span + clear_edge_span / wedge_depth)
  otherwise: 0
  examples:
    - given: {supported_sides: 2, continuous_sides: 1, free_edge_depth: 2, edge_load_ratio: 1}
      member: subpanel
      expect: 0.18713
      from: (1 + 0.4 / 6) / (3.2 + 2.5)
    - {member: subpanel, given: {supported_sides: 1, continuous_top_and_bottom: 0}, expect: 0, from: Simple ends}

subpanel.unit_moment:
  clause: Subpanels
  title: Moment of the horizontal span for a unit pressure
  symbol: m/w
  unit: m2
  says: >-
    By yield lines on three edges. With the far edge free too, the subpanel is a beam, and is taken as no stronger
    than if that edge were held.
  evidence: derived
  basis: The work equations, with a load along the free edge.
  cases:
    - when: span_pattern == 'three_edges'
      then: max(yield_line_coefficient, local_coefficient, wedge_coefficient) * length**2
    - when: span_pattern == 'four_edges'
      then:
        undecided: A subpanel has a free edge. Use solid_panel.
  otherwise: >-
    max((1 + edge_load_ratio) * one_way_coefficient, forked_coefficient, parted_coefficient, local_coefficient,
    wedge_coefficient) * length**2
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: continuous, right_edge: free, clear_height: 1 m,
              length: 2 m, orthogonal_ratio: 1, carried_width: 2 m}
      member: subpanel
      expect: 0.22329 m2
      from: The 0.893 m at the free edge fails alone, (1 + 0.893 / 3) / (4 x 0.893 + 2 / 0.893)
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: free, clear_height: 2 m,
              length: 2 m, orthogonal_ratio: 1, carried_width: 0.5 m}
      member: subpanel
      expect: 0.375 m2
      from: The lines fork 1.5 m from the left, 2 x (1.25 - 1.5 / 6) / (4 + 2 / 1.5)
    - given: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free, clear_height: 2 m,
              length: 1.5 m, orthogonal_ratio: 0.5, carried_width: 0.75 m}
      member: subpanel
      expect: 1.5 m2
      from: A beam, 1.5 x 4 / 8 / 0.5
    - {member: subpanel, given: {span_pattern: four_edges}, expect: undecided, from: No free edge}

subpanel.unit_reaction:
  clause: Subpanels
  title: Greatest reaction along an edge for a unit pressure
  symbol: r/w
  unit: m
  says: That of the pressure on the face, raised in proportion for the load along the free edge.
  evidence: derived
  basis: Statics, with the load divided among the edges by lines at 45 degrees.
  formula: (1 + edge_load_ratio) * loaded_width
  examples:
    - {member: subpanel, given: {edge_load_ratio: 0.5, loaded_width: 1.2 m}, expect: 1.8 m, from: 1.5 x 1.2}
