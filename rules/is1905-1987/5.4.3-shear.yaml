permissible_shear_stress:
  override: true
  says: A tenth of a megapascal and a sixth of the dead-load stress, up to a cap, in mortar M1 or better.
  cases:
    - when: mortar in ('H1', 'H2', 'M1')
      then: supervision_factor * min(0.5[MPa], 0.1[MPa] + dead_load_stress / 6)
  otherwise:
    undecided: This edition gives a permissible shear stress only for mortar M1 or better.
  examples:
    - {given: {dead_load_stress: 0.6 MPa, mortar: M1}, expect: 0.2 MPa, from: 0.1 + 0.6 / 6}
    - {given: {dead_load_stress: 3 MPa, mortar: H1}, expect: 0.5 MPa, from: the cap governs}
    - {given: {dead_load_stress: 0.6 MPa, mortar: M2}, expect: undecided, from: weak mortar}

shear:
  override: true
  allows_for: [binder, prism_strength, random_rubble]      # the stress rests on the grade of mortar alone

loaded_along.shear_stress:
  override: true
  clause: 5.4.3
  title: Mean shear stress
  says: The shear over the area of the bed joint. Flanges carry no shear.
  formula: shear_force / section_area
  examples:
    - {given: {shear_force: 7.5 kN, section_area: 0.931 m2}, expect: 0.008056 MPa, from: 7.5 / 931}
