supported_top_and_bottom:
  clause: mechanics
  title: Supported edges among the top and bottom
  symbol: n_h
  unit: none
  says: Simple and continuous edges both count.
  formula: (0 if top_edge == 'free' else 1) + (0 if bottom_edge == 'free' else 1)
  examples:
    - given: {top_edge: simple, bottom_edge: continuous}
      expect: 2
      from: Both are held
    - given: {top_edge: free, bottom_edge: free}
      expect: 0
      from: Neither is held

supported_sides:
  clause: mechanics
  title: Supported sides
  symbol: n_v
  unit: none
  says: Simple and continuous edges both count.
  formula: (0 if left_edge == 'free' else 1) + (0 if right_edge == 'free' else 1)
  examples:
    - given: {left_edge: simple, right_edge: continuous}
      expect: 2
      from: Both are held
    - given: {left_edge: free, right_edge: free}
      expect: 0
      from: Neither is held

continuous_top_and_bottom:
  clause: mechanics
  title: Continuous edges among the top and bottom
  symbol: i_h
  unit: none
  says: Edges that carry the full moment of the wall.
  formula: (1 if top_edge == 'continuous' else 0) + (1 if bottom_edge == 'continuous' else 0)
  examples:
    - given: {top_edge: continuous, bottom_edge: continuous}
      expect: 2
      from: Both are continuous
    - given: {top_edge: simple, bottom_edge: free}
      expect: 0
      from: Neither is continuous

continuous_sides:
  clause: mechanics
  title: Continuous sides
  symbol: i_v
  unit: none
  says: Edges that carry the full moment of the wall.
  formula: (1 if left_edge == 'continuous' else 0) + (1 if right_edge == 'continuous' else 0)
  examples:
    - given: {left_edge: continuous, right_edge: continuous}
      expect: 2
      from: Both are continuous
    - given: {left_edge: simple, right_edge: free}
      expect: 0
      from: Neither is continuous

span_pattern:
  clause: mechanics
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
    undecided: A free-standing wall, or a panel with an unsupported corner, is not covered.
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: continuous}
      expect: four_edges
      from: The edges
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: continuous}
      expect: three_edges
      from: The edges
    - given: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
      expect: vertically
      from: The edges
    - given: {top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple}
      expect: horizontally
      from: The edges
    - given: {top_edge: free, bottom_edge: continuous, left_edge: continuous, right_edge: free}
      expect: undecided
      from: The edges

panel_aspect_ratio:
  clause: mechanics
  title: Height over length
  symbol: h/L
  unit: none
  says: The shape of the panel.
  formula: clear_height / length

one_way_coefficient:
  clause: mechanics
  title: Bending moment coefficient of a one-way span
  symbol: alpha_1
  unit: none
  says: >-
    An eighth of the load times the span squared, or a twelfth between two continuous sides. A vertical span is
    restated in terms of the length and the horizontal strength.
  evidence: derived
  basis: The elastic moments of a uniformly loaded beam. No fixity is taken at a bed joint.
  first_match: true
  cases:
    - when: span_pattern == 'vertically'
      then: panel_aspect_ratio**2 / (8 * orthogonal_ratio)
    - when: continuous_sides == 2
      then: 1 / 12
  otherwise: 1 / 8
  examples:
    - given: {span_pattern: vertically, panel_aspect_ratio: 0.5, orthogonal_ratio: 0.25}
      expect: 0.125
      from: 0.25 / (8 x 0.25)
    - given: {span_pattern: horizontally, continuous_sides: 2}
      expect: 0.08333
      from: A beam fixed at both ends
    - given: {span_pattern: horizontally, continuous_sides: 1}
      expect: 0.125
      from: A propped cantilever

loaded_width:
  clause: mechanics
  title: Greatest width of panel that an edge carries
  symbol: b_e
  unit: m
  says: The load is divided among the edges by lines at 45 degrees.
  first_match: true
  cases:
    - when: span_pattern == 'vertically'
      then: clear_height / 2
    - when: span_pattern == 'horizontally'
      then: length / 2
  otherwise: min(clear_height / supported_top_and_bottom, length / supported_sides)
  examples:
    - given: {span_pattern: vertically, clear_height: 3 m}
      expect: 1.5 m
      from: Half the span
    - given: {span_pattern: horizontally, length: 4 m}
      expect: 2 m
      from: Half the span
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, clear_height: 2 m,
              length: 5 m}
      expect: 2 m
      from: The bottom edge takes the whole height at mid-length

moment_coefficient:
  clause: mechanics
  title: Bending moment coefficient
  symbol: alpha
  unit: none
  says: >-
    Times the pressure and the square of the length, it gives the moment of the horizontal span. That of the
    vertical span is the orthogonal ratio times as much.
  cases:
    - when: span_pattern in ('three_edges', 'four_edges')
      then: yield_line_coefficient
  otherwise: one_way_coefficient
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, orthogonal_ratio: 4,
              panel_aspect_ratio: 2}
      expect: 0.04167
      from: Behaves as an isotropic square, 1 / 24
    - given: {top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple}
      expect: 0.125
      from: A simple beam
