# Wind on a loaded wall adds to its eccentricity. These rules serve a vertical span and the loaded leaf of a panel.
wind_span_moment:
  clause: 5.4.4
  title: Design moment of the wind alone in the span
  symbol: m_w
  unit: kN*m/m
  says: By statics, with the stability moment at the base.
  cases:
    - when: design_pressure > 0
      then: (design_pressure * clear_height / 2 - base_moment / clear_height)**2 / (2 * design_pressure)
  otherwise: 0
  examples:
    - given: {design_pressure: 1 kN/m2, clear_height: 4 m, stability_moment: 5 kN*m/m}
      member: vertical_span
      expect: 1.125 kN*m/m
      from: A propped cantilever, 9 x 16 / 128
    - given: {design_pressure: 0 kN/m2}
      member: vertical_span
      expect: 0 kN*m/m
      from: No wind

wind_leaf.wind_span_moment:
  clause: 5.4.3
  title: Design moment of the wind alone, on the bed joints
  symbol: m_w
  unit: kN*m/m
  says: The leaf's own share of the panel's moment.
  formula: wind_factor * wind_stress * section_modulus_per_length
  examples:
    - given: {thickness: 100 mm, vertical_load.wind_factor: 1.4, vertical_load.wind_stress: 0.3 MPa}
      member: panel
      expect: 0.7 kN*m/m
      from: 1.4 x 0.3 x 100 x 100 / 6000
    - given: {thickness: 100 mm, vertical_load.wind_stress: 0.3 MPa}
      member: panel
      combination: dead_imposed_wind
      expect: 0.6 kN*m/m
      from: 1.2 x 0.3 x 100 x 100 / 6000

wind_leaf.design_moment:
  clause: 5.4.2
  title: Design moment on the bed joints
  symbol: m_d
  unit: kN*m/m
  says: That of the wind, and of the vertical load at 0.4 h below the top.
  evidence: secondary
  basis: BS 5628-1, Appendix B, as other publications give it, takes 0.6 of the eccentricity there.
  formula: wind_span_moment + 0.6 * design_load * load_eccentricity
  examples:
    - given: {vertical_load.wind_span_moment: 0.5 kN*m/m, vertical_load.design_load: 50 kN/m, eccentricity: 10 mm}
      member: panel
      expect: 0.8 kN*m/m
      from: 0.5 + 0.6 x 50 x 0.01

wind_leaf.moment_resistance:
  clause: 5.4.4
  title: Design moment at which a bed joint cracks
  symbol: M_d
  unit: kN*m/m
  says: The design flexural strength and the stress from the vertical load together, times the section modulus.
  formula: (flexural_strength_parallel / material_factor + design_load / thickness) * section_modulus_per_length
  examples:
    - given: {flexural_strength_parallel: 0.35 MPa, vertical_load.design_load: 50 kN/m, thickness: 100 mm}
      member: panel
      expect: 1 kN*m/m
      from: (0.1 + 0.5) x 100 x 100 / 6000

additional_eccentricity_ratio:
  clause: 5.3.8
  title: Additional eccentricity from slenderness, over the thickness
  symbol: e_a/t
  unit: none
  says: How far the wall bows at its vertical resistance.
  evidence: secondary
  basis: BS 5628-1, Appendix B, as other publications give it. It gives Table 5.2 within 0.011.
  formula: max(0, slenderness_ratio**2 / 2400 - 0.015)
  examples:
    - given: {slenderness_ratio: 12}
      member: vertical_span
      expect: 0.045
      from: 144 / 2400 - 0.015
    - given: {slenderness_ratio: 5}
      member: vertical_span
      expect: 0
      from: Not below zero

second_order_moment:
  clause: 5.4.2
  title: Design moment with the bowing of the wall
  symbol: m_2
  unit: kN*m/m
  says: An uncracked wall bows in proportion to the share of its vertical resistance that is used.
  evidence: derived
  basis: The additional eccentricity of Table 5.2, scaled to the load.
  formula: >-
    design_moment +
    design_load * additional_eccentricity_ratio * effective_thickness * design_load / vertical_resistance
  examples:
    - given: {design_moment: 1 kN*m/m, design_load: 50 kN/m, vertical_resistance: 200 kN/m,
              additional_eccentricity_ratio: 0.1, thickness: 200 mm}
      member: vertical_span
      expect: 1.25 kN*m/m
      from: 1 + 50 x 0.02 x 50 / 200

stays_uncracked:
  clause: 5.4.2
  title: The section carries that moment elastically
  type: boolean
  says: Neither face is beyond its design strength.
  evidence: derived
  basis: The elastic stresses.
  formula: >-
    second_order_moment <= moment_resistance and design_load / effective_area_per_length +
    second_order_moment / compression_modulus_per_length <= characteristic_strength / material_factor
  examples:
    - given: {second_order_moment: 2 kN*m/m, thickness: 200 mm, characteristic_strength: 3.5 MPa,
              moment_resistance: 2 kN*m/m, design_load: 140 kN/m}
      member: vertical_span
      expect: true
      from: 0.7 + 0.3 against 1 MPa
    - given: {second_order_moment: 2 kN*m/m, thickness: 200 mm, characteristic_strength: 3.5 MPa,
              moment_resistance: 2 kN*m/m, design_load: 141 kN/m}
      member: vertical_span
      expect: false
      from: 0.705 + 0.3 against 1 MPa
    - given: {second_order_moment: 2 kN*m/m, thickness: 200 mm, characteristic_strength: 3.5 MPa,
              moment_resistance: 1.9 kN*m/m}
      member: vertical_span
      expect: false
      from: It cracks

equivalent_thickness:
  clause: 5.3.8
  title: Thickness that an eccentricity is measured against
  symbol: t_e
  unit: mm
  says: For a solid wall, its own.
  formula: thickness

wind_reduction_factor:
  clause: 5.3.8
  title: Capacity reduction factor with wind
  symbol: beta_w
  unit: none
  range: [0, 1]
  says: >-
    Table 5.2 stands for a wall that stays uncracked. In one that does not, the wind's moment over the load adds to
    the eccentricity in the span.
  evidence: derived
  basis: The formula of Table 5.2, from BS 5628-1, Appendix B, with the eccentricity of the wind added.
  cases:
    - when: wind_factor == 0 or stays_uncracked
      then: capacity_reduction_factor
  otherwise: >-
    max(0, min(capacity_reduction_factor, 1.1 * (1 - 2 * (0.6 * eccentricity_ratio + additional_eccentricity_ratio +
    wind_span_moment / (design_load * equivalent_thickness)))))
  examples:
    - given: {stays_uncracked: true, capacity_reduction_factor: 0.8}
      member: vertical_span
      expect: 0.8
      from: Table 5.2
    - given: {stays_uncracked: false, capacity_reduction_factor: 0.8, eccentricity_ratio: 0.1,
              additional_eccentricity_ratio: 0.09, design_load: 100 kN/m, thickness: 200 mm,
              wind_span_moment: 2 kN*m/m}
      member: vertical_span
      expect: 0.55
      from: 1.1 x (1 - 2 x (0.06 + 0.09 + 0.1))
    - given: {stays_uncracked: false, capacity_reduction_factor: 0.8, eccentricity_ratio: 0.1,
              additional_eccentricity_ratio: 0.09, design_load: 100 kN/m, thickness: 200 mm,
              wind_span_moment: 8 kN*m/m}
      member: vertical_span
      expect: 0
      from: The load leaves the section

resistance_with_wind:
  clause: 5.3.8
  title: Design vertical load resistance with wind
  symbol: n_R,w
  unit: kN/m
  says: The design strength over the section, reduced for slenderness, eccentricity and wind.
  formula: wind_reduction_factor * effective_area_per_length * characteristic_strength / material_factor
  examples:
    - given: {wind_reduction_factor: 0.5, thickness: 200 mm, characteristic_strength: 7 MPa}
      member: vertical_span
      expect: 200 kN/m
      from: 0.5 x 200 x 2

buckling_with_wind:
  clause: 5.4.2
  also: [5.3.8]
  title: Vertical load with wind
  says: The design load may not exceed the design resistance of the wall as the wind bends it.
  when: wind_factor > 0 and loadbearing
  strength: design_load <= resistance_with_wind
  examples:
    - given: {design_load: 100 kN/m, resistance_with_wind: 200 kN/m}
      member: vertical_span
      expect: 0.5
      from: 100 / 200

heaviest_own_weight:
  clause: Table 3.1
  title: Design weight of the wall in the heaviest masonry
  symbol: n_w,max
  unit: kN/m
  says: No masonry in the table weighs more than 22 kN/m3.
  formula: dead_factor * 22[kN/m3] * gross_area_per_length * clear_height
  examples:
    - given: {thickness: 200 mm, clear_height: 3 m}
      member: vertical_span
      expect: 11.88 kN/m
      from: 0.9 x 22 x 0.2 x 3

spare_load:
  clause: mechanics
  title: Further axial load that the wall could carry
  symbol: n_spare
  unit: kN/m
  range: [-100000 kN/m, 100000 kN/m]
  says: What is left of its resistance and, under wind, of the strength of its compressed face.
  cases:
    - when: wind_factor > 0
      then: >-
        min(resistance_with_wind - design_load,
        (characteristic_strength / material_factor - edge_stress) * effective_area_per_length)
  otherwise: vertical_resistance - design_load
  examples:
    - given: {resistance_with_wind: 200 kN/m, design_load: 100 kN/m, characteristic_strength: 7 MPa,
              edge_stress: 1.7 MPa, thickness: 200 mm}
      member: vertical_span
      expect: 60 kN/m
      from: 0.3 x 200 is less than 200 - 100
    - given: {vertical_resistance: 250 kN/m, design_load: 100 kN/m}
      member: vertical_span
      combination: dead_imposed
      expect: 150 kN/m
      from: 250 - 100

own_weight_is_carried:
  clause: 4.1(a)
  title: The wall's own weight
  says: The dead load is that on top of the wall. Without a unit weight, the wall must have room for the heaviest.
  when: loadbearing and not own_weight and not load_is_factored
  scope: heaviest_own_weight <= spare_load
  message: The wall's own weight is not in dead_load, and could overload it. Give unit_weight.
  examples:
    - given: {dead_load: 10 kN/m, thickness: 200 mm, clear_height: 3 m, spare_load: 18 kN/m}
      member: vertical_span
      expect: fail
      from: 1.4 x 22 x 0.2 x 3 = 18.5
