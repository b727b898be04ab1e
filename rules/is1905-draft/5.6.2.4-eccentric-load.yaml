axial_stress:
  clause: mechanics
  title: Mean compressive stress
  symbol: f_A
  unit: MPa
  says: The vertical load spread evenly over the thickness.
  formula: axial_load / thickness

resultant_ratio:
  clause: 5.6.2.4
  title: Resultant eccentricity ratio
  symbol: r
  unit: none
  says: It sets the spread of stress. Bending is ignored up to 1/24, and the section opens beyond 1/6.
  formula: eccentricity_ratio

cracked_edge_stress:
  clause: 5.6.2.4(b)
  title: Edge stress on the open section
  symbol: f_1,cr
  unit: MPa
  says: The part in tension is left out, so the load rests on a triangle of stress with its centroid under the load.
  cases:
    - when: resultant_ratio < 1 / 2
      then: 2 * axial_stress / (3 * (1 / 2 - resultant_ratio))
  otherwise:
    undecided: The resultant lies outside the cracked section, so compression alone cannot carry it.
  examples:
    - {given: {axial_stress: 0.3 MPa, resultant_ratio: 0.25}, expect: 0.8 MPa, from: 0.6 / 0.75}
    - {given: {axial_stress: 0.3 MPa, resultant_ratio: 0.5}, expect: undecided, from: load on the face}
    - {given: {axial_stress: 0.3 MPa, resultant_ratio: 0.495}, expect: 40 MPa, from: 0.6 / 0.015}
    - {given: {axial_stress: 0.3 MPa, resultant_ratio: 0.505}, expect: undecided, from: beyond the face}

edge_stress:
  clause: 5.6.2.4
  title: Compressive stress at the edge
  symbol: f_1
  unit: MPa
  says: Stress is linear over the whole section while the resultant is in its middle third, or the tension is permitted.
  cases:
    - when: resultant_ratio <= 1 / 6 or uncracked
      then: axial_stress * (1 + 6 * resultant_ratio)
      clause: 5.6.2.4(a)
  otherwise: cracked_edge_stress
  examples:
    - {given: {axial_stress: 0.5 MPa, resultant_ratio: 0.1}, expect: 0.8 MPa, from: 0.5 x 1.6}
    - {given: {axial_stress: 0.5 MPa, eccentricity: 40 mm, thickness: 240 mm}, expect: 1 MPa, from: doubled at t/6}
    - {given: {axial_stress: 0.5 MPa, resultant_ratio: 0.3}, expect: 1.6667 MPa, from: 1 / 0.6}
    - {given: {axial_stress: 0.03 MPa, resultant_ratio: 0.6, uncracked: true}, expect: 0.138 MPa, from: 0.03 x 4.6}
    - {given: {axial_stress: 1 MPa, resultant_ratio: 0.16}, expect: 1.96 MPa, tolerance: 0.0001, from: 1 + 6 x 0.16}
    - given: {axial_stress: 1 MPa, resultant_ratio: 0.174}
      expect: 2.04499 MPa
      tolerance: 0.0001
      from: 2 / (3 x 0.326)

compressive_stress:
  clause: 5.6.2.4
  title: Compressive stress for design
  symbol: f_c
  unit: MPa
  says: The mean stress up to an eccentricity ratio of 1/24, and the edge stress beyond it.
  cases:
    - when: resultant_ratio <= 1 / 24
      then: axial_stress
      says: Bending is ignored
  otherwise: edge_stress
  examples:
    - {given: {axial_stress: 0.5 MPa, eccentricity: 10 mm, thickness: 240 mm}, expect: 0.5 MPa, from: exactly t/24}
    - {given: {axial_stress: 0.5 MPa, eccentricity: 12 mm, thickness: 240 mm}, expect: 0.65 MPa, from: 0.5 x 1.3}
    - given: {axial_stress: 0.5 MPa, resultant_ratio: 0.042}
      expect: 0.626 MPa
      from: just beyond t/24, so 0.5 x 1.252

edge_stress_increase:
  clause: 5.6.2.4
  title: Increase allowed at the edge
  symbol: k_e
  unit: none
  says: Where bending is counted, the edge may carry a quarter more than the permissible stress.
  cases:
    - when: resultant_ratio <= 1 / 24
      then: 1
  otherwise: 1.25
  examples:
    - {given: {eccentricity: 10 mm, thickness: 240 mm}, expect: 1, from: exactly t/24}
    - {given: {eccentricity: 11 mm, thickness: 240 mm}, expect: 1.25, from: just beyond it}
    - {given: {resultant_ratio: 0.042}, expect: 1.25, from: 0.042 is over 1 / 24}

section_holds:
  clause: 5.6.2.4(b)
  title: The section can balance its loads
  type: boolean
  says: The resultant lies within it, or permissible tension keeps it whole. Otherwise it has no compressive stress.
  formula: resultant_ratio < 1 / 2 or uncracked
  examples:
    - {given: {resultant_ratio: 0.499}, expect: true, from: just inside}
    - {given: {resultant_ratio: 0.5}, expect: false, from: on the face}
    - {given: {resultant_ratio: 0.6, uncracked: true}, expect: true, from: held by tension}

equilibrium:
  clause: 5.6.2.4(b)
  title: Resultant within the section, under lateral load
  says: A section that cannot balance its loads overturns or lifts.
  when: laterally_loaded
  limit: section_holds
  message: The lateral load moves the resultant out of the section, or lifts the section.
  examples:
    - {given: {laterally_loaded: true, resultant_ratio: 0.6, uncracked: false}, expect: fail, from: 0.6 is over 1 / 2}
    - {given: {laterally_loaded: true, resultant_ratio: 0.4}, expect: pass, from: 0.4 is under 1 / 2}

compression:
  clause: 5.6.2
  also: [5.10.1]
  title: Compressive stress
  says: The compressive stress stays within what is permitted.
  when: not laterally_loaded or section_holds
  strength: compressive_stress <= edge_stress_increase * permissible_compressive_stress
  examples:
    - given: {axial_stress: 0.5 MPa, resultant_ratio: 0, permissible_compressive_stress: 0.8 MPa}
      expect: 0.625
      from: 0.5 / 0.8
    - given: {axial_stress: 0.5 MPa, resultant_ratio: 0.1, permissible_compressive_stress: 0.8 MPa}
      expect: 0.8
      from: 0.8 / (1.25 x 0.8)

resultant_within_section:
  clause: 5.6.2.4(b)
  title: Vertical load within the section
  says: Masonry takes no tension from vertical load, so that load must act inside it.
  when: not laterally_loaded
  limit: eccentricity_ratio < 1 / 2
  message: The vertical load acts at or beyond the face of the masonry.
  examples:
    - {given: {eccentricity: 114 mm, thickness: 230 mm}, expect: pass, from: just inside}
    - {given: {eccentricity: 115 mm, thickness: 230 mm}, expect: fail, from: on the face}
