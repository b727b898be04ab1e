eccentricity_amplification:
  clause: 7.8.2
  title: Dynamic amplification of the static eccentricity
  symbol: alpha
  unit: none
  says: A shaken floor twists more than a static analysis shows.
  evidence: secondary
  basis: Example 5 of the IITK-GSDMA reinforced masonry guidelines, and other publications.
  range: [1, 3]
  formula: 1.5
  examples:
    - {given: {static_eccentricity: 2 m}, expect: 1.5, from: "7.8.2"}

accidental_eccentricity:
  clause: 7.8.2
  title: Accidental eccentricity
  symbol: e_a
  unit: m
  says: A twentieth of the plan dimension square to the force.
  evidence: secondary
  basis: Example 5 of the IITK-GSDMA reinforced masonry guidelines, and other publications.
  formula: 0.05 * plan_dimension
  examples:
    - {given: {plan_dimension: 18 m}, expect: 0.9 m, from: 0.05 x 18}

greater_eccentricity:
  clause: 7.8.2
  title: Greater design eccentricity
  symbol: e_d1
  unit: m
  says: The amplified static eccentricity plus the accidental one.
  evidence: secondary
  basis: Example 5 of the IITK-GSDMA reinforced masonry guidelines, and other publications.
  formula: eccentricity_amplification * static_eccentricity + accidental_eccentricity
  examples:
    - given: {static_eccentricity: 6.6 m, plan_dimension: 18 m}
      expect: 10.8 m
      from: Example 5 of the reinforced masonry guidelines

lesser_eccentricity:
  clause: 7.8.2
  title: Lesser design eccentricity
  symbol: e_d2
  unit: m
  says: The static eccentricity less the accidental one. Below zero, the floor twists the other way.
  evidence: secondary
  basis: Other publications.
  range: [-500 m, 500 m]
  formula: static_eccentricity - accidental_eccentricity
  examples:
    - {given: {static_eccentricity: 0.55 m, plan_dimension: 15 m}, expect: -0.2 m, from: 0.55 - 0.75}
