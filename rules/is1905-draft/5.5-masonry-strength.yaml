masonry_strength:
  clause: 5.5
  also: [5.5.1]
  title: Compressive strength of the masonry
  symbol: f_m
  unit: MPa
  role: condition
  says: By prism test, or else four times the basic stress tabulated for the units and mortar.
  cases:
    - when: prism_tested
      then: prism_strength
      clause: 5.5.2
  otherwise: 4 * tabulated_basic_stress
  examples:
    - {given: {prism_strength: 10 MPa}, expect: 10 MPa, from: Example 5}
    - {given: {unit_strength: 10 MPa, mortar: M1}, expect: 3.84 MPa, from: 4 x 0.96}
