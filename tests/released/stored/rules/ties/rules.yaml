strength:
  clause: 1
  title: Strength of the steel
  unit: MPa
  formula: 0.8 * tested_strength if given(tested_strength) else 200[MPa]

tension:
  clause: 2
  title: Tension
  strength: pull <= strength * area
  examples:
    - {given: {area: 100 mm2, pull: 10 kN}, expect: 0.5, from: 10 kN on 200 MPa times 100 mm2}

pulled_only:
  clause: 3
  title: No load across the tie
  scope: not given(side_load)
  message: A tie takes no load across it.

torsion:
  clause: 4
  title: Torsion
  strength: twist <= 1[kN*m]
