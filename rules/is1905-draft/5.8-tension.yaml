tension_across_bed_joints:
  clause: 5.8
  title: Flexural tension allowed across the bed joints
  symbol: f_t,v
  unit: MPa
  role: condition
  says: For vertical bending under a load on the face. Mortar weaker than M2 takes none.
  cases:
    - when: mortar in ('H1', 'H2', 'M1')
      then: 0.07[MPa] * supervision_factor
    - when: mortar == 'M2'
      then: 0.05[MPa] * supervision_factor
  otherwise: 0
  examples:
    - {given: {mortar: M1}, expect: 0.07 MPa, from: Example 2}
    - {given: {mortar: M2}, expect: 0.05 MPa, from: the clause}
    - {given: {mortar: M3}, expect: 0 MPa, from: the general rule}

permissible_tensile_stress:
  clause: 5.8
  title: Permissible tensile stress
  symbol: F_t
  unit: MPa
  role: condition
  says: A membrane damp-proof course carries no tension.
  cases:
    - when: membrane
      then: 0
  otherwise: tension_across_bed_joints
  examples:
    - {given: {mortar: H1}, expect: 0.07 MPa, from: M1 or better}
    - {given: {mortar: H1, height_above_dpc: 2 m}, expect: 0 MPa, from: the bond is broken}
