bending_stress:
  clause: 5.7.1
  title: Compressive stress from bending
  symbol: f_B
  unit: MPa
  says: The edge stress less the mean stress.
  formula: edge_stress - axial_stress

permissible_bending_stress:
  clause: 5.7.1
  title: Permissible compressive stress in bending
  symbol: F_b
  unit: MPa
  says: A quarter more than the permissible axial stress.
  formula: 1.25 * permissible_compressive_stress
  examples:
    - {given: {permissible_compressive_stress: 0.8 MPa}, expect: 1 MPa, from: 1.25 x 0.8}

combined_compression:
  clause: 5.7.1
  title: Axial and bending stress together
  says: The shares of the two permissible stresses that are used add up to no more than one.
  when: (not laterally_loaded or section_holds) and resultant_ratio > 1 / 24
  strength: axial_stress / permissible_compressive_stress + bending_stress / permissible_bending_stress <= 1
  examples:
    - given: {axial_stress: 0.5 MPa, eccentricity: 40 mm, thickness: 240 mm, permissible_compressive_stress: 1 MPa}
      expect: 0.9
      from: 0.5 + 0.5 / 1.25
    - {given: {eccentricity: 10 mm, thickness: 240 mm}, expect: not_applicable, from: exactly t/24}
    - given: {axial_stress: 0.5 MPa, resultant_ratio: 0.042, permissible_compressive_stress: 1 MPa}
      expect: 0.6008
      from: 0.5 + 0.126 / 1.25

equivalent_axial_stress:
  clause: 5.7.1
  title: Axial stress that would be as severe
  symbol: f_eq
  unit: MPa
  says: Bending stress counts for four fifths, where it counts at all.
  cases:
    - when: resultant_ratio <= 1 / 24
      then: axial_stress
  otherwise: axial_stress + bending_stress / 1.25
  examples:
    - {given: {axial_stress: 0.5 MPa, resultant_ratio: 0.04}, expect: 0.5 MPa, from: bending ignored}
    - {given: {axial_stress: 0.5 MPa, resultant_ratio: 0.1}, expect: 0.74 MPa, from: 0.5 + 0.3 / 1.25}
    - {given: {axial_stress: 0.5 MPa, resultant_ratio: 0.042}, expect: 0.6008 MPa, from: 0.5 + 0.126 / 1.25}
