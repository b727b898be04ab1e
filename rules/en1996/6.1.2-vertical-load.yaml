plan_area:
  clause: mechanics
  title: Area of the wall on plan
  symbol: A
  unit: m2
  says: Of one leaf.
  formula: length * thickness

small_area_factor:
  clause: 6.1.2
  title: Factor for a small plan area
  symbol: k_A
  unit: none
  range: [0.7, 1]
  says: A section under 0.1 m2 is weaker.
  works_in: {plan_area: m2}
  formula: min(0.7 + 3 * plan_area, 1)
  examples:
    - {given: {plan_area: 0.05 m2}, expect: 0.85, from: 0.7 + 3 x 0.05}
    - {given: {plan_area: 0.2 m2}, expect: 1, from: Over 0.1 m2}

design_strength:
  clause: 6.1.2
  title: Design compressive strength
  symbol: f_d
  unit: MPa
  says: The characteristic strength over its partial factor, and less in a small section.
  formula: small_area_factor * characteristic_strength / material_factor

least_eccentricity:
  clause: 6.1.2
  title: Least design eccentricity
  symbol: e_min
  unit: mm
  says: A twentieth of the thickness.
  formula: 0.05 * thickness
  examples:
    - {given: {thickness: 120 mm}, expect: 6 mm, from: 0.05 x 120}

top_design_eccentricity:
  clause: 6.1.2
  title: Design eccentricity at the top
  symbol: e_i,t
  unit: mm
  says: That of the load and the initial eccentricity together.
  formula: max(abs(top_eccentricity) + initial_eccentricity, least_eccentricity)

bottom_design_eccentricity:
  clause: 6.1.2
  title: Design eccentricity at the bottom
  symbol: e_i,b
  unit: mm
  says: That of the load and the initial eccentricity together.
  formula: max(abs(bottom_eccentricity) + initial_eccentricity, least_eccentricity)

top_reduction_factor:
  clause: 6.1.2
  title: Reduction factor at the top
  symbol: Phi_t
  unit: none
  range: [0, 1]
  says: The share of the thickness that is centred under the load.
  formula: max(1 - 2 * top_design_eccentricity / thickness, 0)
  examples:
    - {given: {top_design_eccentricity: 6 mm, thickness: 120 mm}, expect: 0.9, from: "Roberts, example V2"}
    - {given: {top_design_eccentricity: 70 mm, thickness: 120 mm}, expect: 0, from: Beyond the face}

bottom_reduction_factor:
  clause: 6.1.2
  title: Reduction factor at the bottom
  symbol: Phi_b
  unit: none
  range: [0, 1]
  says: The share of the thickness that is centred under the load.
  formula: max(1 - 2 * bottom_design_eccentricity / thickness, 0)
  examples:
    - {given: {bottom_design_eccentricity: 30 mm, thickness: 120 mm}, expect: 0.5, from: 1 - 60 / 120}
    - {given: {bottom_design_eccentricity: 70 mm, thickness: 120 mm}, expect: 0, from: Beyond the face}

middle_load:
  clause: mechanics
  title: Design vertical load at mid-height
  symbol: N_md
  unit: kN/m
  says: The lower half of the wall's own weight has not yet joined it.
  formula: design_load - dead_factor * self_weight_load / 2
  examples:
    - given: {design_load: 100 kN/m, self_weight_load: 20 kN/m, permanent_action_factor: 1.35}
      expect: 86.5 kN/m
      from: 100 - 1.35 x 10

wind_span_moment:
  clause: mechanics
  title: Design wind moment at mid-height
  symbol: M_hm
  unit: kN*m/m
  says: The wall spans simply between its floors, so the wind gives no moment at its top or bottom.
  formula: design_pressure * clear_height**2 / 8
  examples:
    - {given: {design_pressure: 1 kN/m2, clear_height: 4 m}, expect: 2 kN*m/m, from: 16 / 8}

wind_eccentricity:
  clause: 6.4.2
  title: Eccentricity at mid-height from wind
  symbol: e_hm
  unit: mm
  says: The wind's moment over the vertical load.
  first_match: true
  cases:
    - {when: not wind_on_face, then: 0}
    - {when: middle_load > 0, then: wind_span_moment / middle_load}
  otherwise:
    undecided: No vertical load steadies the wall against the wind. Check it as a panel.
  examples:
    - given: {wind_pressure: 1 kN/m2, wind_span_moment: 2 kN*m/m, middle_load: 100 kN/m}
      expect: 20 mm
      from: 2 / 100
    - {given: {}, expect: 0 mm, from: No wind}
    - {given: {wind_pressure: 1 kN/m2, middle_load: 0 kN/m}, expect: undecided, from: No vertical load}

middle_total_eccentricity:
  clause: 6.1.2
  title: Eccentricity at mid-height before creep
  symbol: e_m
  unit: mm
  says: That of the load and the initial eccentricity together.
  formula: abs(middle_eccentricity) + initial_eccentricity

exposed_leaf.middle_total_eccentricity:
  clause: 6.1.2
  also: [6.4.2]
  title: Eccentricity at mid-height before creep
  symbol: e_m
  unit: mm
  says: Those of the load and the wind, and the initial eccentricity, all taken the same way.
  formula: abs(middle_eccentricity) + wind_eccentricity + initial_eccentricity

creep_slenderness:
  clause: 6.1.2
  title: Slenderness up to which creep is ignored
  symbol: lambda_c
  unit: none
  range: [0, 27]
  nationally_determined: true
  formula: 15
  examples:
    - {given: {}, expect: 15, from: The recommended value}

creep_eccentricity:
  clause: 6.1.2
  title: Eccentricity from creep
  symbol: e_k
  unit: mm
  says: It counts only in a slender wall.
  cases:
    - when: slenderness_ratio > creep_slenderness
      then: 0.002 * creep_coefficient * slenderness_ratio * sqrt(thickness * middle_total_eccentricity)
  otherwise: 0
  examples:
    - given: {slenderness_ratio: 30, creep_coefficient: 1.5, thickness: 100 mm, middle_total_eccentricity: 16 mm}
      expect: 3.6 mm
      from: 0.002 x 1.5 x 30 x 40
    - {given: {slenderness_ratio: 15}, expect: 0 mm, from: Not slender}

middle_design_eccentricity:
  clause: 6.1.2
  title: Design eccentricity at mid-height
  symbol: e_mk
  unit: mm
  says: With creep.
  formula: max(middle_total_eccentricity + creep_eccentricity, least_eccentricity)

relative_slenderness:
  clause: Annex G
  title: Slenderness, allowing for the stiffness of the masonry
  symbol: lambda
  unit: none
  says: The slenderness ratio times the root of strength over modulus.
  formula: slenderness_ratio * sqrt(characteristic_strength / elastic_modulus)

buckling_parameter:
  clause: Annex G
  title: Buckling parameter
  symbol: u
  unit: none
  range: [-1, 1000]
  says: It grows with slenderness and with eccentricity.
  formula: (relative_slenderness - 0.063) / (0.73 - 1.17 * middle_design_eccentricity / thickness)
  examples:
    - given: {relative_slenderness: 0.163, middle_design_eccentricity: 40 mm, thickness: 100 mm}
      expect: 0.38168
      from: 0.1 / 0.262

middle_reduction_factor:
  clause: Annex G
  also: [6.1.2]
  title: Reduction factor at mid-height
  symbol: Phi_m
  unit: none
  range: [0, 1]
  says: It allows for eccentricity and buckling. A load at or beyond the face cannot be carried.
  cases:
    - when: 2 * middle_design_eccentricity < thickness
      then: (1 - 2 * middle_design_eccentricity / thickness) * exp(-(buckling_parameter**2) / 2)
  otherwise: 0
  examples:
    - given: {slenderness_ratio: 18.75, characteristic_strength: 5.422 MPa, modulus_constant: 1000,
              middle_design_eccentricity: 6 mm, thickness: 120 mm}
      expect: 0.6593
      from: Roberts, example V2, prints 0.66
    - given: {middle_design_eccentricity: 49.9 mm, thickness: 100 mm, buckling_parameter: 2}
      expect: 0.00027067
      from: 0.002 x exp(-2)
    - {given: {middle_design_eccentricity: 50.1 mm, thickness: 100 mm}, expect: 0, from: Beyond the face}

vertical_resistance:
  clause: 6.1.2
  title: Design vertical resistance
  symbol: N_Rd
  unit: kN/m
  says: The least of those at the top, the middle and the bottom.
  formula: min(top_reduction_factor, middle_reduction_factor, bottom_reduction_factor) * thickness * design_strength
  examples:
    - given: {top_reduction_factor: 0.9, middle_reduction_factor: 0.6593, bottom_reduction_factor: 0.9,
              thickness: 120 mm, length: 4 m, characteristic_strength: 5.422 MPa, material_factor: 2.3}
      expect: 186.5 kN/m
      from: Roberts, example V2, prints 187

peak_load:
  clause: 6.1.2
  title: Greatest design load along the wall
  symbol: N_Ed,max
  unit: kN/m
  says: The load at the foot is held against all three sections.
  formula: design_load

compression:
  clause: 6.1.2
  title: Vertical load
  says: The design load may not exceed the design resistance.
  # The group of the units says how hollow they are.
  allows_for: [filled_perpends, unit_type]
  strength: peak_load <= vertical_resistance
