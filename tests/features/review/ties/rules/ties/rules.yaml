tension:
  clause: "2.10"
  title: Tension
  says: =1+1 <img src="x.png"> is only text.
  strength: force <= capacity
capacity:
  clause: "2.9"
  title: Capacity
  symbol: N_R
  unit: kN
  says: The breaking force over a margin for corrosion.
  formula: breaking_force / margin
  examples:
    - {given: {diameter: 20 mm, finish: plain}, expect: 20 kN, from: 40 kN over 2}
    - {given: {diameter: 20 mm, finish: coated}, expect: 99 kN, from: wrong on purpose}
margin:
  clause: "2.9"
  title: Margin
  symbol: gamma_c
  unit: none
  cases:
    - {when: finish == 'coated', then: 1.5}
  otherwise: 2
breaking_force:
  clause: "1.1"
  title: Breaking force
  symbol: N_u
  unit: kN
  table: breaking_force
thin:
  clause: "1.2"
  title: Least diameter
  limit: diameter >= 12[mm]
