supported_top_and_bottom:
  clause: 5.4.1
  title: Supported edges among the top and bottom
  symbol: n_h
  unit: none
  says: Simple and continuous edges both count.
  formula: (0 if top_edge == 'free' else 1) + (0 if bottom_edge == 'free' else 1)
  examples:
    - given: {top_edge: simple, bottom_edge: continuous}
      member: panel
      expect: 2
      from: Both are held
    - given: {top_edge: free, bottom_edge: free}
      member: panel
      expect: 0
      from: Neither is held

supported_sides:
  clause: 5.4.1
  title: Supported sides
  symbol: n_v
  unit: none
  says: Simple and continuous edges both count.
  formula: (0 if left_edge == 'free' else 1) + (0 if right_edge == 'free' else 1)
  examples:
    - given: {left_edge: simple, right_edge: continuous}
      member: panel
      expect: 2
      from: Both are held
    - given: {left_edge: free, right_edge: free}
      member: panel
      expect: 0
      from: Neither is held

continuous_top_and_bottom:
  clause: 5.4.1
  title: Continuous edges among the top and bottom
  symbol: i_h
  unit: none
  says: Edges that carry the full moment of the wall.
  formula: (1 if top_edge == 'continuous' else 0) + (1 if bottom_edge == 'continuous' else 0)
  examples:
    - given: {top_edge: continuous, bottom_edge: continuous}
      member: panel
      expect: 2
      from: Both are continuous
    - given: {top_edge: simple, bottom_edge: free}
      member: panel
      expect: 0
      from: Neither is continuous

continuous_sides:
  clause: 5.4.1
  title: Continuous sides
  symbol: i_v
  unit: none
  says: Edges that carry the full moment of the wall.
  formula: (1 if left_edge == 'continuous' else 0) + (1 if right_edge == 'continuous' else 0)
  examples:
    - given: {left_edge: continuous, right_edge: continuous}
      member: panel
      expect: 2
      from: Both are continuous
    - given: {left_edge: simple, right_edge: free}
      member: panel
      expect: 0
      from: Neither is continuous

span_pattern:
  clause: 5.4.2
  title: How the panel spans
  choices: [four_edges, three_edges, vertically, horizontally]
  says: A panel needs support on two opposite edges at least.
  cases:
    - when: supported_top_and_bottom == 2 and supported_sides == 2
      then: four_edges
    - when: supported_top_and_bottom + supported_sides == 3
      then: three_edges
    - when: supported_top_and_bottom == 2 and supported_sides == 0
      then: vertically
    - when: supported_top_and_bottom == 0 and supported_sides == 2
      then: horizontally
  otherwise:
    undecided: >-
      The manual covers panels supported on two opposite edges, or on three or four. It leaves out free-standing
      walls, and panels with an unsupported corner.
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: continuous}
      expect: four_edges
      from: The clause
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: continuous}
      expect: three_edges
      from: The clause
    - given: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
      expect: vertically
      from: The clause
    - given: {top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple}
      expect: horizontally
      from: The clause
    - given: {top_edge: free, bottom_edge: continuous, left_edge: continuous, right_edge: free}
      expect: undecided
      from: The clause

two_way:
  clause: 5.4.2
  title: Spans both ways
  type: boolean
  says: A panel with three or four supported edges.
  formula: span_pattern in ('three_edges', 'four_edges')

greatest_panel_area:
  clause: 5.4.1
  title: Greatest area of a two-way panel
  symbol: A_max
  unit: m2
  says: A multiple of the square of the effective thickness, which grows with the support at the edges.
  first_match: true
  cases:
    - when: span_pattern == 'three_edges' and continuous_top_and_bottom + continuous_sides >= 2
      then: 1500 * effective_thickness**2
    - when: span_pattern == 'three_edges'
      then: 1350 * effective_thickness**2
    - when: continuous_top_and_bottom + continuous_sides >= 3
      then: 2250 * effective_thickness**2
  otherwise: 2050 * effective_thickness**2
  examples:
    - given: {span_pattern: three_edges, continuous_top_and_bottom: 0, continuous_sides: 2, thickness: 100 mm}
      member: panel
      expect: 15 m2
      from: The clause
    - given: {span_pattern: three_edges, continuous_top_and_bottom: 0, continuous_sides: 1, thickness: 100 mm}
      member: panel
      expect: 13.5 m2
      from: The clause
    - given: {span_pattern: four_edges, continuous_top_and_bottom: 1, continuous_sides: 2, thickness: 100 mm}
      member: panel
      expect: 22.5 m2
      from: The clause
    - given: {span_pattern: four_edges, continuous_top_and_bottom: 0, continuous_sides: 2, thickness: 100 mm}
      member: panel
      expect: 20.5 m2
      from: The clause

greatest_panel_side:
  clause: 5.4.1
  title: Greatest height or length of a two-way panel
  symbol: l_max
  unit: m
  says: Fifty times the effective thickness.
  formula: 50 * effective_thickness
  examples:
    - given: {thickness: 100 mm}
      member: panel
      expect: 5 m
      from: 50 x 100

substitute_span:
  clause: 5.4.1
  also: [5.4.4]
  title: One-way span that is designed in place of two
  choices: [none, vertically, horizontally]
  says: >-
    The limits on a two-way panel go with Table 5.3. One that is beyond them is designed to span one way, where it
    is within the limit for that.
  first_match: true
  cases:
    - when: >-
        not two_way or (clear_height * length <= greatest_panel_area and
        max(clear_height, length) <= greatest_panel_side)
      then: none
    - when: supported_top_and_bottom == 2 and clear_height <= greatest_vertical_span
      then: vertically
    - when: supported_sides == 2 and length <= greatest_horizontal_span
      then: horizontally
  otherwise: none
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 100 mm,
              clear_height: 3 m, length: 5 m}
      member: panel
      expect: none
      from: Within 20.5 m2 and 5 m
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 100 mm,
              clear_height: 3 m, length: 6 m}
      member: panel
      expect: vertically
      from: Over 5 m long, and under 4 m high
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 100 mm,
              clear_height: 6 m, length: 3 m}
      member: panel
      expect: horizontally
      from: Over 5 m high, and under 4 m long
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 100 mm,
              clear_height: 6 m, length: 6 m}
      member: panel
      expect: none
      from: Too large either way

designed_one_way:
  clause: 5.4.1
  title: Panel designed to span one way
  says: Says so whenever supported edges are left out of the design.
  when: two_way
  advice: substitute_span == 'none'
  message: The panel is beyond the limits of 5.4.1 for spanning both ways, so it is designed to span one way.
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 100 mm,
              clear_height: 3 m, length: 6 m}
      member: panel
      expect: fail
      from: Over 5 m long

panel_area:
  clause: 5.4.1
  title: Area of the panel
  says: Height times length may not exceed the limit.
  when: two_way and substitute_span == 'none'
  limit: clear_height * length <= greatest_panel_area

panel_dimensions:
  clause: 5.4.1
  title: Height and length of the panel
  says: Neither may exceed fifty times the effective thickness.
  when: two_way and substitute_span == 'none'
  limit: max(clear_height, length) <= greatest_panel_side

greatest_vertical_span:
  clause: 5.4.1
  also: [5.4.4]
  title: Greatest vertical span
  symbol: h_max
  unit: m
  says: A panel that spans vertically is taken as simply supported.
  formula: 40 * effective_thickness
  examples:
    - given: {thickness: 100 mm}
      member: panel
      expect: 4 m
      from: 40 x 100

greatest_horizontal_span:
  clause: 5.4.4
  title: Greatest horizontal span
  symbol: L_max,h
  unit: m
  says: 40, 45 or 50 times the effective thickness, with none, one or both sides continuous.
  formula: (40 + 5 * continuous_sides) * effective_thickness
  examples:
    - given: {continuous_sides: 2, thickness: 100 mm}
      member: panel
      expect: 5 m
      from: 50 x 100
    - given: {continuous_sides: 0, thickness: 100 mm}
      member: panel
      expect: 4 m
      from: 40 x 100

greatest_one_way_span:
  clause: 5.4.4
  also: [5.4.1]
  title: Greatest one-way span
  symbol: L_max
  unit: m
  says: That of the direction in which the panel spans.
  formula: greatest_horizontal_span if span_pattern == 'horizontally' else greatest_vertical_span
  examples:
    - given: {span_pattern: horizontally, continuous_sides: 2, thickness: 100 mm}
      member: panel
      expect: 5 m
      from: The clause
    - given: {span_pattern: horizontally, continuous_sides: 1, thickness: 100 mm}
      member: panel
      expect: 4.5 m
      from: The clause
    - given: {span_pattern: vertically, thickness: 100 mm}
      member: panel
      expect: 4 m
      from: The clause

one_way_span:
  clause: 5.4.4
  title: Span of a one-way panel
  says: The distance between the supports may not exceed the limit.
  when: not two_way
  limit: (clear_height if span_pattern == 'vertically' else length) <= greatest_one_way_span

panel_mortar:
  clause: 5.4.1
  title: Mortar of a wall under lateral load
  says: The limits on size are given for the three stronger mortars.
  scope: mortar_designation != 'iv'
  message: The manual's limits on the size of a panel hold for mortar designations (i) to (iii).
