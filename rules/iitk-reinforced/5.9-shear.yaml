shear_stress:
  clause: 6.1.5
  title: Shear stress
  symbol: f_v
  unit: MPa
  says: The mean over the effective depth, which the commentary takes for a cracked reinforced section.
  formula: abs(shear_force) / (section_width * effective_depth)
  examples:
    - member: wall_shear
      given: {shear_force: 450 kN, thickness: 190 mm, effective_depth: 6.05 m}
      expect: 0.391 MPa
      from: Example 1

shear:
  clause: 6.1.4.1
  title: Shear stress
  says: The shear stress stays within what the section may carry, with its web steel if it has any.
  when: shear_force != 0
  strength: shear_stress <= permissible_shear_stress

shear_steel_needed:
  clause: 5.9.1
  title: Web steel is needed
  type: boolean
  says: The masonry cannot carry the shear alone. The two are never added, so the steel then carries all of it.
  formula: shear_force != 0 and shear_stress > masonry_shear_stress_limit

web_steel_idle:
  clause: 5.9.1
  title: The web steel is too light to count, and the masonry does without it
  type: boolean
  says: Steel that the masonry needs has checks of its own.
  formula: >-
    given(shear_steel_area) and not shear_steel_needed
    and (shear_steel_area == 0 or (given(shear_steel_spacing) and not web_steel_suffices))
  examples:
    - {member: beam, given: {shear_steel_area: 0 mm2, shear_steel_needed: false}, expect: true, from: No stirrups}
    - {member: beam, given: {shear_steel_area: 0 mm2, shear_steel_needed: true}, expect: false, from: They fail instead}

web_steel_suffices:
  clause: 5.9.2
  also: [5.9.3]
  title: The web steel could carry the whole shear
  type: boolean
  formula: least_shear_steel_area <= shear_steel_area and shear_steel_spacing <= greatest_shear_steel_spacing

least_shear_steel_area:
  clause: 5.9.2
  title: Area of one layer that carries the whole shear
  symbol: A_v,min
  unit: mm2
  says: Each layer carries the shear of its share of the effective depth.
  formula: abs(shear_force) * shear_steel_spacing / (permissible_steel_tension * effective_depth)
  examples:
    - member: beam
      given: {shear_force: 46 kN, shear_steel_spacing: 200 mm, effective_depth: 400 mm, steel: hysd}
      expect: 100 mm2
      from: 46000 x 200 / (230 x 400)

greatest_shear_steel_spacing:
  clause: 5.9.3
  title: Greatest spacing of the web steel
  symbol: s_v,max
  unit: mm
  says: Half the effective depth and 1.2 m, so that every crack meets a bar.
  formula: min(0.5 * effective_depth, 1.2[m])
  examples:
    - {member: wall_shear, given: {effective_depth: 885 mm}, expect: 442.5 mm, from: 885 / 2}
    - {member: wall_shear, given: {effective_depth: 6 m}, expect: 1.2 m, from: The cap}

shear_steel_for_load:
  clause: 5.9.2
  title: Web steel for this load
  symbol: A_v/s
  unit: mm2/m
  says: The steel that crosses a 45 degree crack carries the whole shear.
  first_match: true
  cases:
    - when: not shear_steel_needed
      then: 0
      says: The masonry carries the shear
    - when: shear_stress <= reinforced_shear_stress_limit
      then: abs(shear_force) / (permissible_steel_tension * effective_depth)
  otherwise: {undecided: No web steel can save this section. The shear stress is over the limit with web steel.}
  examples:
    - member: wall_shear
      given: {thickness: 190 mm, effective_depth: 6.05 m, masonry_strength: 15 MPa, steel: hysd,
              shear_force: 450 kN, moment: 3938 kNm}
      expect: 323.4 mm2/m
      from: "450000 / (230 x 6.05), which Example 1 leaves out"
    - member: wall_shear
      given: {thickness: 190 mm, effective_depth: 6.05 m, masonry_strength: 15 MPa, shear_force: 200 kN,
              moment: 3938 kNm}
      expect: 0 mm2/m
      from: 0.174 MPa is under 0.2 MPa
    - member: wall_shear
      given: {thickness: 190 mm, effective_depth: 6.05 m, masonry_strength: 15 MPa, steel: hysd, shear_force: 500 kN,
              moment: 3938 kNm}
      expect: undecided
      from: 0.435 MPa is over 0.4 MPa

required_shear_steel_per_length:
  clause: 5.9.2
  title: Web steel required
  symbol: (A_v/s)_req
  unit: mm2/m
  says: The area of one layer divided by the spacing of the layers.
  formula: shear_steel_for_load

shear_wall.required_shear_steel_per_length:
  clause: 5.9.2
  title: Web steel required
  symbol: (A_v/s)_req
  unit: mm2/m
  says: The most that any load combination needs, for each metre of height.
  formula: greatest(shear_steel_for_load)

shear_steel:
  clause: 5.9.2
  title: Area of the web steel
  says: The steel carries the whole shear.
  when: web_reinforced and shear_steel_needed
  strength: least_shear_steel_area <= shear_steel_area
  examples:
    - member: wall_shear
      given: {thickness: 190 mm, effective_depth: 885 mm, masonry_strength: 8 MPa, steel: hysd, shear_force: 60 kN,
              moment: 36 kNm, web_reinforced: true, shear_steel_area: 78 mm2, shear_steel_spacing: 200 mm}
      expect: 0.7557
      from: 60 kN against the 79.4 kN of Example 4

shear_spacing:
  clause: 5.9.3
  title: Spacing of the web steel
  says: The layers are no further apart than allowed.
  when: web_reinforced and shear_steel_needed
  limit: shear_steel_spacing <= greatest_shear_steel_spacing
  examples:
    - member: wall_shear
      given: {web_reinforced: true, shear_steel_needed: true, effective_depth: 885 mm, shear_steel_spacing: 450 mm}
      expect: fail
      from: Over 442.5 mm
    - member: wall_shear
      given: {web_reinforced: true, shear_steel_needed: true, effective_depth: 6 m, shear_steel_spacing: 1.2 m}
      expect: pass
      from: The clause
