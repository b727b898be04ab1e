tabulated_basic_stress:
  clause: 5.6.1
  title: Basic stress for the units and mortar
  symbol: f_b,tab
  unit: MPa
  role: condition
  says: Read at the greatest tabulated strength that the units reach.
  table: basic_compressive_stress
  examples:
    - {given: {unit_strength: 10 MPa, mortar: M1}, expect: 0.96 MPa, from: Example 4}
    - {given: {unit_strength: 9.9 MPa, mortar: M1}, expect: 0.74 MPa, from: the column for 7.5 MPa}
    - {given: {unit_strength: 3.5 MPa, mortar: L2}, expect: 0.25 MPa, from: first column}
    - {given: {unit_strength: 50 MPa, mortar: H1}, expect: 3.05 MPa, from: not less than 40 MPa}
    - {given: {unit_strength: 3.4 MPa, mortar: M1}, expect: undecided, from: below the table}

prism_tested:
  clause: 5.6.1
  title: Strength found by test
  option: [prism_strength, masonry_strength]
  needs: []
  absent: The strength of the masonry follows from its units and mortar.

basic_compressive_stress:
  clause: 5.6.1
  title: Basic compressive stress
  symbol: f_b
  unit: MPa
  role: condition
  says: A quarter of the prism strength, or else the tabulated stress. Poor supervision lowers either.
  cases:
    - when: prism_tested
      then: 0.25 * masonry_strength * supervision_factor
      clause: 5.6.1(b)
  otherwise: tabulated_basic_stress * supervision_factor
  examples:
    - {given: {prism_strength: 8 MPa}, expect: 2 MPa, from: 0.25 x 8}
    - {given: {unit_strength: 25 MPa, mortar: H1}, expect: 1.91 MPa, from: Example 1}
    - {given: {unit_strength: 10 MPa, mortar: M1, supervision: inadequate}, expect: 0.72 MPa, from: 0.75 x 0.96}

supervision_factor:
  clause: 6.3.1
  title: Factor for supervision
  symbol: k_w
  unit: none
  range: [0, 1]
  says: Work that is not properly supervised has three quarters of the strength. It is applied to every stress.
  cases:
    - when: supervision == 'adequate'
      then: 1
  otherwise: 0.75
  examples:
    - {given: {supervision: adequate}, expect: 1, from: the clause}
    - {given: {supervision: inadequate}, expect: 0.75, from: the clause}
