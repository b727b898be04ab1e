# One rule for each provision. `clausekit test` runs the examples; take each from the source or work it by hand.
slenderness_ratio:
  clause: 1.1
  title: Slenderness ratio
  symbol: lambda
  unit: none
  formula: height / width
  examples:
    - {given: {height: 2 m, width: 200 mm}, expect: 10, from: 2000 mm over 200 mm}

slenderness:
  clause: 1.1
  title: Greatest slenderness
  limit: slenderness_ratio <= 20
  examples:
    - {given: {slenderness_ratio: 21}, expect: fail, from: Over the limit}

basic_stress:
  clause: 1.2
  title: Basic stress
  symbol: f_b
  unit: MPa
  table: basic_stress
  examples:
    - {given: {grade: high}, expect: 4 MPa, from: Table 1}

reduction_factor:
  clause: 1.3
  title: Reduction for slenderness
  symbol: k
  unit: none
  cases:
    - {when: slenderness_ratio <= 8, then: 1, says: A stocky post}
  otherwise: 8 / slenderness_ratio
  examples:
    - {given: {slenderness_ratio: 6}, expect: 1, from: A stocky post}
    - {given: {slenderness_ratio: 10}, expect: 0.8, from: 8 over 10}

permissible_stress:
  clause: 1.3
  title: Permissible stress
  symbol: f_c
  unit: MPa
  formula: reduction_factor * basic_stress

compression:
  clause: 1.4
  title: Compression
  strength: post_load / width**2 <= permissible_stress
  examples:
    - given: {post_load: 64 kN, width: 200 mm, permissible_stress: 3.2 MPa}
      expect: 0.5
      from: 1.6 MPa over 3.2 MPa
