# For a unit length of wall. Diaphragm and fin walls put their own sections in place of the solid one.
effective_area_per_length:
  clause: mechanics
  title: Area of the effective section in a unit length
  symbol: A_ef
  unit: mm2/m
  says: For a solid wall this is its thickness.
  formula: thickness

top_dead_stress:
  clause: 5.4.4
  title: Design dead load per unit area at the top
  symbol: g_d,top
  unit: MPa
  range: [-5 MPa, 20 MPa]
  says: Load that helps is spread over all the masonry. Net uplift is put on the effective section alone.
  cases:
    - when: held_down_load >= 0
      then: held_down_load / gross_area_per_length
  otherwise: held_down_load / effective_area_per_length
  examples:
    - given: {held_down_load: 10 kN/m, thickness: 200 mm}
      member: vertical_span
      expect: 0.05 MPa
      from: 10 / 200
    - given: {held_down_load: -2 kN/m, thickness: 200 mm}
      member: vertical_span
      expect: -0.01 MPa
      from: "-2 / 200"

design_unit_weight:
  clause: 5.4.4
  title: Design unit weight of the wall
  symbol: gamma_d
  unit: kN/m3
  says: The weight of the wall is added only if its unit weight is given.
  cases:
    - when: own_weight
      then: dead_factor * unit_weight
  otherwise: 0
  examples:
    - given: {unit_weight: 20 kN/m3}
      member: vertical_span
      expect: 18 kN/m3
      from: 0.9 x 20
    - given: {thickness: 200 mm}
      member: vertical_span
      expect: 0 kN/m3
      from: The clause

base_load:
  clause: 5.4.4
  title: Design dead load at the base
  symbol: n_b
  unit: kN/m
  range: [-1000 kN/m, 10000 kN/m]
  says: The load on the effective section, net of uplift.
  formula: (top_dead_stress + design_unit_weight * clear_height) * effective_area_per_length

toe_fraction:
  clause: mechanics
  title: Share of the wall's length that bears at the edge it rocks about
  symbol: r_t
  unit: none
  says: All of it, in a solid wall.
  formula: 1
  examples:
    - given: {thickness: 200 mm}
      member: vertical_span
      expect: 1
      from: A solid wall

toe_distance:
  clause: mechanics
  title: Distance from the centroid to the edge that the wall rocks about
  symbol: y_t
  unit: mm
  says: Half the thickness, in a solid wall.
  formula: thickness / 2
  examples:
    - given: {thickness: 200 mm}
      member: vertical_span
      expect: 100 mm
      from: 200 / 2

toe_depth:
  clause: mechanics
  title: Depth of solid masonry behind that edge
  symbol: t_t
  unit: mm
  says: The thickness of the wall, or of its flange.
  formula: thickness

stressed_width:
  clause: 5.4.4
  title: Width of the stressed area at the base
  symbol: W_s
  unit: mm
  says: The least width that can carry the load, at 1.1 times the design strength.
  formula: base_load / (toe_fraction * 1.1 * characteristic_strength / material_factor)
  examples:
    - given: {base_load: 22 kN/m, characteristic_strength: 7 MPa}
      member: vertical_span
      expect: 10 mm
      from: 22 / (1.1 x 7 / 3.5)

stability_moment:
  clause: 5.4.4
  title: Stability moment of resistance at the base
  symbol: MR_s
  unit: kN*m/m
  says: The base is cracked, and resists only by the dead load acting about the centre of the stressed area.
  first_match: true
  cases:
    - when: base_load <= 0
      then: 0
    - when: stressed_width <= toe_depth
      then: base_load * (toe_distance - stressed_width / 2)
    - when: stressed_width < effective_area_per_length / toe_fraction
      then: >-
        base_load * toe_depth / stressed_width * (toe_distance - toe_depth / 2) *
        (effective_area_per_length - toe_fraction * stressed_width) /
        (effective_area_per_length - toe_fraction * toe_depth)
      clause: mechanics
      says: The flange or fin is fully stressed, and the rest of the load lies evenly on the rest of the section
  otherwise:
    undecided: The load at the base is more than the whole section can carry.
  examples:
    - given: {base_load: -1 kN/m}
      member: vertical_span
      expect: 0 kN*m/m
      from: The clause
    - given: {base_load: 22 kN/m, thickness: 200 mm, characteristic_strength: 7 MPa}
      member: vertical_span
      expect: 2.09 kN*m/m
      from: 22 x (0.1 - 0.01 / 2)
    - given: {base_load: 500 kN/m, thickness: 200 mm, characteristic_strength: 7 MPa}
      member: vertical_span
      expect: undecided
      from: A stressed width of 227 mm
    - given: {base_load: 275 kN/m, thickness: 100 mm, overall_depth: 600 mm, rib_thickness: 100 mm, rib_spacing: 1 m,
              flange_continuous: true, characteristic_strength: 7 MPa}
      member: diaphragm_wall
      expect: 45.18 kN*m/m
      from: The flange takes 220 kN at 250 mm, and the other 55 kN acts 250 x 100 / 140 mm behind the centre

free_moment:
  clause: 5.4.4
  title: Base moment of a propped cantilever
  symbol: m_0
  unit: kN*m/m
  says: Also the moment at the middle of a simple span.
  formula: design_pressure * clear_height**2 / 8
  examples:
    - given: {design_pressure: 1 kN/m2, clear_height: 4 m}
      member: vertical_span
      expect: 2 kN*m/m
      from: 16 / 8

moment_is_from_wind:
  clause: mechanics
  title: The moment is no more than the wind's
  says: The span is checked from the pressure, so a greater moment given here would only help the base.
  scope: free_moment <= greatest(design_pressure) * clear_height**2 / 8
  message: free_moment is more than the wind causes. Give the whole lateral load as wind_pressure.
  examples:
    - {member: vertical_span, given: {free_moment: 2.9 kN*m/m, wind_pressure: 1 kN/m2, clear_height: 4 m}, expect: fail,
       from: 1.4 x 16 / 8 = 2.8}
    - {member: vertical_span, given: {free_moment: 2.8 kN*m/m, wind_pressure: 1 kN/m2, clear_height: 4 m}, expect: pass,
       from: 1.4 x 16 / 8}

base_moment:
  clause: 5.4.4
  title: Design moment at the base
  symbol: m_b
  unit: kN*m/m
  says: That of a propped cantilever, or the stability moment if that is less.
  formula: min(free_moment, stability_moment)

top_load:
  clause: 4.1
  title: Design load on top of the wall
  symbol: n_top
  unit: kN/m
  says: That of the floor or roof, without the wall's own weight.
  formula: design_load if load_is_factored else dead_factor * dead_load + imposed_factor * imposed_load
  examples:
    - given: {dead_load: 10 kN/m, imposed_load: 5 kN/m}
      member: vertical_span
      combination: dead_imposed
      expect: 22 kN/m
      from: 1.4 x 10 + 1.6 x 5

top_moment:
  clause: 5.4.2
  title: Moment from the eccentric load at the top
  symbol: m_t
  unit: kN*m/m
  says: >-
    Taken in the sense that adds to the moment of the wind in the span. Net uplift acts at the same eccentricity,
    and is taken where it is the greater.
  first_match: true
  cases:
    - when: loadbearing
      then: max(top_load, -held_down_load) * abs(eccentricity)
    - when: eccentricity_counts
      then: abs(held_down_load * eccentricity)
  otherwise: 0
  examples:
    - given: {design_load: 50 kN/m, eccentricity: 20 mm}
      member: vertical_span
      expect: 1 kN*m/m
      from: 50 x 0.02
    - given: {dead_load: 1 kN/m, imposed_load: 0 kN/m, wind_uplift_load: 3 kN/m, eccentricity: 100 mm}
      member: vertical_span
      expect: 0.33 kN*m/m
      from: (1.4 x 3 - 0.9) x 0.1
    - given: {wind_uplift_load: 3 kN/m, eccentricity: 100 mm}
      member: vertical_span
      expect: 0.42 kN*m/m
      from: 1.4 x 3 x 0.1
    - given: {dead_load: 10 kN/m, imposed_load: 5 kN/m, eccentricity: -20 mm}
      member: vertical_span
      expect: 0.18 kN*m/m
      from: 0.9 x 10 x 0.02
    - given: {dead_load: 0 kN/m}
      member: vertical_span
      expect: 0 kN*m/m
      from: The clause

top_reaction:
  clause: mechanics
  title: Design reaction at the top
  symbol: r_t
  unit: kN/m
  range: [-1000 kN/m, 1000 kN/m]
  says: Half the wind, less what the end moments carry to the base.
  formula: design_pressure * clear_height / 2 - (base_moment + top_moment) / clear_height
  examples:
    - given: {design_pressure: 1 kN/m2, clear_height: 4 m, base_moment: 2 kN*m/m}
      member: vertical_span
      expect: 1.5 kN/m
      from: 4 / 2 - 2 / 4

critical_depth:
  clause: mechanics
  title: Depth below the top of the greatest moment in the span
  symbol: x
  unit: m
  says: Where the shear is zero. For a propped cantilever this is three eighths of the height.
  cases:
    - when: top_reaction > 0
      then: top_reaction / design_pressure
  otherwise: 0
  examples:
    - given: {design_pressure: 1 kN/m2, clear_height: 4 m, stability_moment: 5 kN*m/m}
      member: vertical_span
      expect: 1.5 m
      from: 5.4.7, 3 h / 8
    - given: {top_reaction: -1 kN/m}
      member: vertical_span
      expect: 0 m
      from: The top moment governs

spanning_wall.design_moment:
  clause: 5.4.4
  title: Greatest design moment in the span
  symbol: m_d
  unit: kN*m/m
  says: By statics, for a wall that is propped at the top and partly fixed at the base.
  formula: top_moment + top_reaction * critical_depth / 2
  examples:
    - given: {design_pressure: 1 kN/m2, clear_height: 4 m, stability_moment: 5 kN*m/m}
      member: vertical_span
      expect: 1.125 kN*m/m
      from: A propped cantilever, 9 x 16 / 128
    - given: {design_pressure: 1 kN/m2, clear_height: 4 m, stability_moment: 0 kN*m/m}
      member: vertical_span
      expect: 2 kN*m/m
      from: A simple span, 16 / 8

span_dead_stress:
  clause: 5.4.4
  title: Design dead load per unit area at that depth
  symbol: g_d
  unit: MPa
  range: [-5 MPa, 20 MPa]
  says: The load on top, net of uplift, and the weight of the wall above.
  formula: top_dead_stress + design_unit_weight * critical_depth

spanning_wall.moment_resistance:
  clause: 5.4.4
  title: Design moment of resistance in the span
  symbol: M_d
  unit: kN*m/m
  says: The design flexural strength and the stress from the vertical load together, times the section modulus.
  formula: >-
    (flexural_strength_parallel / material_factor + span_dead_stress + imposed_stress) * section_modulus_per_length
  examples:
    - given: {flexural_strength_parallel: 0.35 MPa, span_dead_stress: 0.05 MPa, thickness: 200 mm}
      member: vertical_span
      expect: 1 kN*m/m
      from: 0.15 x 200 x 200 / 6000

spanning_wall.bending:
  clause: 5.4.4
  title: Bending in the span
  says: The design moment may not exceed the moment of resistance.
  when: wind_factor > 0
  allows_for: [left_edge, right_edge, flexural_strength_perpendicular, unit_type, perforated, net_area_ratio]
  strength: design_moment <= moment_resistance

spanning_wall.no_net_uplift:
  clause: 4.3.2
  title: No direct tension from uplift
  says: The dead load at the critical section must outweigh the uplift.
  when: wind_uplift_load > 0
  limit: span_dead_stress >= 0
  message: Uplift puts the wall in direct tension.

greatest_height:
  clause: 5.4.4
  title: Greatest height
  symbol: h_max
  unit: m
  says: More is allowed where the base is stable enough for the wall to act as a propped cantilever.
  cases:
    - when: stability_moment > 0 and stability_moment >= free_moment
      then: 45 * effective_thickness
  otherwise: 40 * effective_thickness
  examples:
    - given: {stability_moment: 1 kN*m/m, free_moment: 1 kN*m/m, thickness: 200 mm}
      member: vertical_span
      expect: 9 m
      from: The clause
    - given: {stability_moment: 0.9 kN*m/m, free_moment: 1 kN*m/m, thickness: 200 mm}
      member: vertical_span
      expect: 8 m
      from: The clause

height_limit:
  clause: 5.4.4
  title: Height of the wall
  says: The height may not exceed the limit.
  when: wind_factor > 0
  limit: clear_height <= greatest_height

base_shear_load:
  clause: mechanics
  title: Design shear at the base
  symbol: r_b
  unit: kN/m
  says: The wind that the top does not take. This is the greatest shear in the wall.
  formula: design_pressure * clear_height - top_reaction

spanning_wall.shear_stress:
  clause: 5.3.11
  title: Design shear stress
  symbol: v_h
  unit: MPa
  says: Taken as uniform over the effective section.
  formula: base_shear_load / effective_area_per_length

spanning_wall.design_vertical_stress:
  clause: 4.3.3
  title: Design vertical load per unit area
  symbol: g_A
  unit: MPa
  says: The least in the wall, which is at the top, so that one check serves for every bed joint.
  formula: max(top_dead_stress, 0)

top_support:
  clause: 5.4.4
  title: Support at the top
  not_checked: >-
    The roof or floor must prop the top of the wall, for up to half the wind on it. The member wall_restraint
    checks its anchors.
