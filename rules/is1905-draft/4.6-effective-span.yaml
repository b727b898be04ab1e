simple_effective_span:
  clause: 4.6.1
  title: Effective span between supports
  symbol: L_s
  unit: m
  says: The lesser of the distance between the centres of the bearings, and the clear span plus the effective depth.
  formula: min(clear_span + bearing_length, clear_span + effective_depth)
  examples:
    - {given: {clear_span: 10 m, bearing_length: 300 mm, effective_depth: 750 mm}, expect: 10.3 m, from: Example 1}
    - {given: {clear_span: 2 m, bearing_length: 300 mm, effective_depth: 150 mm}, expect: 2.15 m, from: 2 + 0.15}

effective_span:
  clause: 4.6
  title: Effective span
  symbol: L_ef
  unit: m
  says: A cantilever runs to the centre of its support, or half its depth past the face if that is farther.
  cases:
    - when: cantilevered
      then: max(clear_span + bearing_length / 2, clear_span + effective_depth / 2)
      clause: 4.6.2
  otherwise: simple_effective_span
  examples:
    - given: {cantilevered: true, clear_span: 1 m, bearing_length: 230 mm, effective_depth: 300 mm}
      expect: 1.15 m
      from: 1 + 0.3 / 2
    - given: {cantilevered: false, clear_span: 1 m, bearing_length: 230 mm, effective_depth: 300 mm}
      expect: 1.23 m
      from: 1 + 0.23
    - given: {cantilevered: true, clear_span: 1 m, bearing_length: 400 mm, effective_depth: 300 mm}
      expect: 1.2 m
      from: 1 + 0.4 / 2
