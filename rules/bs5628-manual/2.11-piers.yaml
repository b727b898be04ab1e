# The piers beside a panel's opening gather the vertical load from over it, whether it presses or lifts.
wind_panel.loaded_length:
  clause: 2.11
  title: Length of the masonry that carries the vertical load
  symbol: b
  unit: mm
  says: The narrower pier, where there is an opening.
  formula: opening.narrowest_pier if pierced else length
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m}
      member: panel
      expect: 1 m
      from: The left pier

lintel_load_ratio:
  clause: 4.3.1(b)
  also: [2.11]
  title: Vertical load below the end of the lintel over that on the wall
  symbol: k_l
  unit: none
  says: >-
    For each metre. Half the load over the opening spreads into the narrower pier, from the least bearing of 6.7 and
    at 45 degrees, to 0.4 h below.
  formula: 1 + opening_width / 2 / min(opening.narrowest_pier, 100[mm] + 0.4 * clear_height)
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m}
      member: panel
      expect: 1.5556
      from: 1 + 0.5 / (0.1 + 0.8)
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_offset: 0.5 m}
      member: panel
      expect: 2
      from: 1 + 0.5 / 0.5

pier_dead_load:
  clause: 2.11
  title: Dead load on that masonry
  symbol: G_k,p
  unit: kN/m
  says: A pier also carries half of the load over the opening, and of the masonry there if its weight is given.
  first_match: true
  cases:
    - when: not pierced
      then: dead_load
    - when: own_weight
      then: >-
        lintel_load_ratio * dead_load +
        (lintel_load_ratio - 1) * unit_weight * loaded_thickness * opening.head_depth
  otherwise: lintel_load_ratio * dead_load
  examples:
    - given: {dead_load: 10 kN/m}
      member: panel
      expect: 10 kN/m
      from: No opening
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, dead_load: 10 kN/m, unit_weight: 20 kN/m3, thickness: 100 mm}
      member: panel
      expect: 16.111 kN/m
      from: 1.5556 x 10 + 0.5556 x 20 x 0.1 x 0.5
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, dead_load: 10 kN/m}
      member: panel
      expect: 15.556 kN/m
      from: 1.5556 x 10

pier_imposed_load:
  clause: 2.11
  title: Imposed load on that masonry
  symbol: Q_k,p
  unit: kN/m
  says: A pier also carries half of the load over the opening.
  formula: lintel_load_ratio * imposed_load if pierced else imposed_load
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, imposed_load: 4 kN/m}
      member: panel
      expect: 6.222 kN/m
      from: 1.5556 x 4

head_stress:
  clause: 2.11
  title: Design weight of the masonry over the opening, per unit area
  symbol: g_h
  unit: MPa
  says: It is counted only if the unit weight is given.
  formula: dead_factor * unit_weight * opening.head_depth if own_weight else 0
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, unit_weight: 20 kN/m3}
      member: panel
      expect: 0.009 MPa
      from: 0.9 x 20 x 0.5 / 1000

pier_dead_stress:
  clause: 2.11
  title: Design dead load per unit area at mid-height of the narrower pier
  symbol: g_d,p
  unit: MPa
  range: [-5 MPa, 20 MPa]
  says: The pier holds down half of any uplift that the masonry over the opening does not.
  formula: panel_dead_stress + (opening.pier_load_ratio - 1) * min(0[MPa], held_down_load / thickness + head_stress)
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, unit_weight: 20 kN/m3, thickness: 100 mm, wind_uplift_load: 1 kN/m}
      member: panel
      expect: 0.0015 MPa
      from: 0.018 - 0.014 + 0.5 x (0.009 - 0.014)

top_precompression:
  clause: 5.4.2
  title: Precompression from the load on top alone
  symbol: g_top
  unit: MPa
  range: [-5 MPa, 20 MPa]
  says: The precompression without the weight of the wall.
  formula: precompression - (panel_dead_stress - held_down_load / thickness)
  examples:
    - given: {unit_weight: 20 kN/m3, clear_height: 2 m, thickness: 100 mm, precompression: 0.008 MPa}
      member: panel
      expect: -0.01 MPa
      from: 0.008 - 0.9 x 20 x 1 / 1000

pier_precompression:
  clause: 2.11
  title: Precompression in the narrower pier
  symbol: g_d,min,p
  unit: MPa
  range: [-5 MPa, 20 MPa]
  says: The load from over the opening is counted where it opens the pier's bed joints, and not where it closes them.
  first_match: true
  cases:
    - when: not pierced
      then: precompression
    - when: loadbearing and held_down_load >= 0 and abs(eccentricity) > thickness / 6
      then: >-
        precompression + eccentric_tension -
        min(opening.pier_load_ratio * eccentric_tension, greatest_eccentric_tension)
      says: A load outside the middle third
  otherwise: precompression + (opening.pier_load_ratio - 1) * min(0[MPa], top_precompression + head_stress)
  examples:
    - {member: panel, given: {precompression: 0.06 MPa}, expect: 0.06 MPa, from: No opening}
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, unit_weight: 20 kN/m3, thickness: 100 mm, dead_load: 2 kN/m,
              imposed_load: 0 kN/m, eccentricity: 20 mm, flexural_strength_parallel: 0.35 MPa}
      member: panel
      expect: 0.0096 MPa
      from: 0.018 - 1.5 x 2.8 x 0.2 / 100
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, unit_weight: 20 kN/m3, thickness: 100 mm, wind_uplift_load: 1 kN/m}
      member: panel
      expect: 0.0015 MPa
      from: 0.018 - 0.014 + 0.5 x (0.009 - 0.014)
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, unit_weight: 20 kN/m3, thickness: 100 mm, dead_load: 2 kN/m, imposed_load: 0 kN/m,
              eccentricity: 18 mm, flexural_strength_parallel: 0.35 MPa}
      member: panel
      expect: 0.01464 MPa
      from: Just outside the middle third, 0.018 - 1.5 x 2.8 x 0.08 / 100
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, unit_weight: 20 kN/m3, thickness: 100 mm, dead_load: 2 kN/m, imposed_load: 0 kN/m,
              eccentricity: 16 mm, flexural_strength_parallel: 0.35 MPa}
      member: panel
      expect: 0.01872 MPa
      from: Just inside the middle third, 0.018 + 0.018 x (1 - 96 / 100)
