tabulated_basic_stress:
  override: true
  says: Interpolated between the tabulated strengths of the units.
  table: basic_compressive_stress
  examples:
    - {given: {unit_strength: 9 MPa, mortar: M1}, expect: 0.872 MPa, from: 0.74 + 0.6 x 0.22}
    - {given: {unit_strength: 3.5 MPa, mortar: L2}, expect: 0.25 MPa, from: first column}
    - {given: {unit_strength: 50 MPa, mortar: H1}, expect: 3.05 MPa, from: not less than 40 MPa}
    - {given: {unit_strength: 3.4 MPa, mortar: M1}, expect: undecided, from: below the table}

prism_tested:
  override: true
  option: [prism_strength]
  absent: The strength of the masonry follows from its units and mortar.

rubble_factor:
  clause: 5.4.1
  title: Factor for random rubble
  symbol: k_r
  unit: none
  range: [0, 1]
  evidence: secondary
  basis: Note 4 of Table 8, as one publication quotes it.
  says: Random rubble takes three quarters of the tabulated stress. A prism test has measured that loss already.
  cases:
    - when: random_rubble and not prism_tested
      then: 0.75
  otherwise: 1
  examples:
    - {given: {random_rubble: true}, expect: 0.75, from: Note 4}
    - {given: {random_rubble: true, prism_strength: 4 MPa}, expect: 1, from: tested masonry}
    - {given: {random_rubble: false}, expect: 1, from: coursed masonry}

basic_compressive_stress:
  override: true
  says: A quarter of the prism strength, or else the tabulated stress. Random rubble and poor supervision lower it.
  formula: (0.25 * prism_strength if prism_tested else tabulated_basic_stress) * rubble_factor * supervision_factor
  examples:
    - {given: {prism_strength: 8 MPa}, expect: 2 MPa, from: 0.25 x 8}
    - {given: {unit_strength: 10 MPa, mortar: M1, supervision: inadequate}, expect: 0.72 MPa, from: 0.75 x 0.96}
    - {given: {unit_strength: 20 MPa, mortar: M1, random_rubble: true}, expect: 0.9525 MPa, from: 0.75 x 1.27}

basic_stress_demand:
  override: true
  formula: >-
    equivalent_axial_stress
    / (stress_reduction_factor * area_reduction_factor * shape_modification_factor * rubble_factor * supervision_factor)
  examples:
    - given:
        {equivalent_axial_stress: 0.6 MPa, stress_reduction_factor: 0.8, section_area: 1 m2, random_rubble: true}
      expect: 1 MPa
      from: 0.6 / (0.8 x 0.75)

equivalent_axial_stress:
  override: true
  clause: 5.4.1.4
  says: The edge stress counts for four fifths, where bending counts at all.
  formula: compressive_stress / edge_stress_increase
  examples:
    - {given: {axial_stress: 0.5 MPa, resultant_ratio: 0.1}, expect: 0.64 MPa, from: 0.8 / 1.25}
