unit_grade:
  clause: 3.1.1
  title: Strength of the units
  says: Reinforced masonry needs units of 7 MPa or more.
  limit: unit_strength >= 7[MPa]
  allows_for: [prism_strength, masonry_strength]     # the limit is on the units, however strong the masonry
  examples:
    - {member: materials, given: {unit_strength: 7 MPa}, expect: pass, from: The clause}
    - {member: materials, given: {unit_strength: 5 MPa}, expect: fail, from: The clause}
    - {member: materials, given: {unit_strength: 14 MPa}, expect: 0.5, from: 7 / 14}

mortar_grade:
  clause: 3.2.1
  title: Grade of the mortar
  says: Only the two high-strength mortars can pass force from the steel to the masonry.
  limit: mortar in ('H1', 'H2')
  message: Reinforced masonry needs mortar H1 or H2.
  examples:
    - {member: materials, given: {mortar: H2}, expect: pass, from: The clause}
    - {member: materials, given: {mortar: M2}, expect: fail, from: "Example 2, which uses M2 all the same"}

single_section.unit_grade:
  clause: 3.1.1
  title: Strength of the units
  says: A section checked by itself is held to 7 MPa units only if their strength is given.
  when: materials_stated and given(unit_strength)
  limit: unit_strength >= 7[MPa]
  examples:
    - {given: {unit_strength: 14 MPa}, expect: 0.5, from: 7 / 14}

single_section.mortar_grade:
  clause: 3.2.1
  title: Grade of the mortar
  says: A section checked by itself is held to mortar H1 or H2 only if its mortar is given.
  when: materials_stated and given(mortar)
  limit: mortar in ('H1', 'H2')
  message: Reinforced masonry needs mortar H1 or H2.

materials_stated:
  clause: 3.2.1
  title: Units and mortar
  option: [unit_strength, mortar]
  needs: []
  absent: The units are of 7 MPa or more, and the mortar is H1 or H2.

deformed_bars:
  clause: 3.3
  title: Kind of bar
  says: The steel is to be deformed bar, of grade Fe 415 or less.
  advice: steel == 'hysd'
  message: 3.3 calls for deformed bars, although 5.2 and 5.5.2 give stresses and lengths for plain mild steel.
  examples:
    - {member: materials, given: {steel: mild}, expect: fail, from: The clause}

supervised_work:
  clause: 0.3
  title: Supervision
  says: The guideline assumes an experienced supervisor, and gives no stresses for work without one.
  scope: supervision == 'adequate'
  message: The guideline's stresses hold only for supervised work.

workmanship:
  clause: 3.1.2
  title: Grouting and bond
  not_checked: The units, the placing of the bars and the grouting must make steel, grout and masonry act as one.

masonry:
  clause: 2.11
  title: Masonry, by the draft of IS 1905
  use: draft/masonry
  omit_checks: all

masonry_strength:
  clause: 2.11
  title: Compressive strength of the masonry
  role: condition
  symbol: f_m
  unit: MPa
  range: [0.5 MPa, 100 MPa]
  says: On the net area. It is the prism strength, or else follows from the units and mortar by the draft of IS 1905.
  formula: masonry.masonry_strength
  examples:
    - {given: {prism_strength: 15 MPa}, expect: 15 MPa, from: Example 1}
    - given: {unit_strength: 10 MPa, mortar: H1}
      expect: 4 MPa
      from: Four times the 1.00 MPa of the draft's Table 10

steel_modulus:
  clause: 3.4.2
  title: Elastic modulus of the steel
  symbol: E_s
  unit: MPa
  says: The same for every kind of bar.
  formula: 200[GPa]
  examples:
    - {given: {}, expect: 200000 MPa, from: The clause}

elastic_modulus:
  clause: 3.4.2
  also: [3.4.1]
  title: Elastic modulus of the masonry
  symbol: E_m
  unit: MPa
  says: For clay and concrete masonry. A chord modulus from prism tests may be given in its place.
  formula: 550 * masonry_strength
  examples:
    - {given: {masonry_strength: 15 MPa}, expect: 8250 MPa, from: Example 1}

shear_modulus:
  clause: 3.4.3
  title: Shear modulus of the masonry
  symbol: G
  unit: MPa
  says: A fixed share of the elastic modulus.
  formula: 0.4 * elastic_modulus
  examples:
    - {given: {masonry_strength: 8 MPa}, expect: 1760 MPa, from: 0.4 x 4400 of Example 4}

modular_ratio:
  clause: 5.1.1
  title: Modular ratio
  symbol: n
  unit: none
  says: Steel counts as this many times its area of masonry.
  formula: steel_modulus / elastic_modulus
  examples:
    - {given: {masonry_strength: 8 MPa}, expect: 45.5, from: Example 4}
