section_modulus_per_length:
  clause: mechanics
  title: Section modulus
  symbol: Z
  unit: mm3/m
  says: Of a unit length of solid wall.
  formula: thickness**2 / 6
  examples:
    - given: {thickness: 120 mm}
      member: panel
      expect: 2400000 mm3/m
      from: 1000 x 120 x 120 / 6

held_down_load:
  clause: 5.4.4
  title: Design dead load on top of the wall, less wind uplift
  symbol: n_g
  unit: kN/m
  range: [-1000 kN/m, 10000 kN/m]
  says: Uplift on the roof takes away from the load that holds the wall down.
  formula: dead_factor * dead_load - wind_factor * wind_uplift_load

panel_dead_stress:
  clause: 5.4.2
  title: Design dead load per unit area at mid-height
  symbol: g_d
  unit: MPa
  range: [-5 MPa, 20 MPa]
  says: The upper half of the panel adds its weight, if the unit weight is given.
  cases:
    - when: own_weight
      then: held_down_load / thickness + dead_factor * unit_weight * clear_height / 2
  otherwise: held_down_load / thickness
  examples:
    - given: {dead_load: 10 kN/m, thickness: 100 mm, unit_weight: 20 kN/m3, clear_height: 3 m}
      member: panel
      expect: 0.117 MPa
      from: 0.9 x (0.1 + 0.03)
    - given: {dead_load: 10 kN/m, thickness: 100 mm, wind_uplift_load: 5 kN/m}
      member: panel
      expect: 0.02 MPa
      from: (9 - 7) / 100

eccentricity_counts:
  clause: 5.4.2
  title: The load on top of the wall has an eccentricity
  type: boolean
  says: A loaded wall needs one. Uplift on a wall that bears nothing is axial unless one is given.
  formula: loadbearing or given(eccentricity)

greatest_eccentric_tension:
  clause: 5.4.2
  title: Most that a load outside the middle third takes from the flexural strength
  symbol: sigma_t,max
  unit: MPa
  says: A heavier load cracks the bed joint, and then steadies it.
  evidence: derived
  basis: >-
    Uncracked, a load n leaves the wind a moment of f Z - n (e - t / 6), and cracked, n (t / 2 - e). The greater of
    these is least where they meet, at f Z (1.5 - 3 e / t).
  formula: (3 * abs(eccentricity) / thickness - 0.5) * flexural_strength_parallel / material_factor
  examples:
    - given: {thickness: 100 mm, eccentricity: 20 mm, flexural_strength_parallel: 0.35 MPa}
      member: panel
      expect: 0.01 MPa
      from: (0.6 - 0.5) x 0.35 / 3.5

eccentric_tension:
  clause: 5.4.2
  title: Tension from a load outside the middle third
  symbol: sigma_t
  unit: MPa
  says: >-
    The elastic tension under the heaviest load that acts with wind, up to the most that any load at this
    eccentricity can take from the strength in bending.
  evidence: derived
  basis: The elastic stress at the face.
  formula: >-
    min(max(1.4 * dead_load, 1.2 * (dead_load + imposed_load)) * (6 * abs(eccentricity) / thickness - 1) / thickness,
    greatest_eccentric_tension)
  examples:
    - given: {thickness: 100 mm, eccentricity: 20 mm, flexural_strength_parallel: 0.35 MPa, dead_load: 2 kN/m,
              imposed_load: 0 kN/m}
      member: panel
      expect: 0.0056 MPa
      from: 2.8 x 0.2 / 100
    - given: {thickness: 100 mm, eccentricity: 20 mm, flexural_strength_parallel: 0.35 MPa, dead_load: 2 kN/m,
              imposed_load: 1 kN/m}
      member: panel
      expect: 0.0072 MPa
      from: 3.6 x 0.2 / 100
    - given: {thickness: 100 mm, eccentricity: 20 mm, flexural_strength_parallel: 0.35 MPa, dead_load: 40 kN/m,
              imposed_load: 0 kN/m}
      member: panel
      expect: 0.01 MPa
      from: (0.6 - 0.5) x 0.35 / 3.5

precompression:
  clause: 5.4.2
  title: Precompression at the less compressed face
  symbol: g_d,min
  unit: MPa
  range: [-5 MPa, 20 MPa]
  says: Dead load closes the bed joints. An eccentric load does so less at one face.
  evidence: derived
  basis: The manual asks that the moment of an eccentric load be allowed for. All of it is taken at mid-height.
  first_match: true
  cases:
    - when: not eccentricity_counts
      then: panel_dead_stress
    - when: abs(eccentricity) <= thickness / 6 or not loadbearing
      then: panel_dead_stress - 6 * abs(held_down_load * eccentricity) / thickness**2
    - when: held_down_load >= 0
      then: panel_dead_stress - held_down_load / thickness - eccentric_tension
      says: Outside the middle third, the load on top opens the bed joints
  otherwise: panel_dead_stress - max(6 * abs(held_down_load * eccentricity) / thickness**2, eccentric_tension)
  examples:
    - given: {panel_dead_stress: 0.02 MPa}
      member: panel
      expect: 0.02 MPa
      from: The clause
    - given: {dead_load: 12 kN/m, thickness: 120 mm, eccentricity: -10 mm}
      member: panel
      expect: 0.045 MPa
      from: 0.09 x (1 - 60 / 120)
    - given: {wind_uplift_load: 1.2 kN/m, thickness: 120 mm, eccentricity: 10 mm}
      member: panel
      expect: -0.021 MPa
      from: "-0.014 x (1 + 60 / 120)"
    - given: {dead_load: 12 kN/m, thickness: 120 mm, eccentricity: 20.1 mm, eccentric_tension: 0.01 MPa}
      member: panel
      expect: -0.01 MPa
      from: Its own tension, and no precompression
    - given: {dead_load: 2 kN/m, wind_uplift_load: 2 kN/m, thickness: 100 mm, eccentricity: 20 mm,
              eccentric_tension: 0.005 MPa}
      member: panel
      expect: -0.022 MPa
      from: "-0.01 x (1 + 120 / 100)"
    - given: {dead_load: 12 kN/m, thickness: 120 mm, eccentricity: 19 mm}
      member: panel
      expect: 0.0045 MPa
      from: 0.09 x (1 - 114 / 120)

bed_joints_stay_closed:
  clause: 5.4.4
  title: No tension across the bed joints of a horizontal span
  says: A horizontal span takes no credit for vertical load, and has no way to allow for tension from it.
  when: span_pattern == 'horizontally'
  allows_for: [flexural_strength_parallel]
  scope: precompression >= 0
  message: The load on top opens the bed joints of a panel that spans only horizontally.
  examples:
    - given: {span_pattern: horizontally, precompression: -0.001 MPa}
      member: panel
      expect: fail
      from: Net tension

enhanced_strength_parallel:
  clause: 5.4.2
  title: Flexural strength along a bed joint, with precompression
  symbol: f_kx1,g
  unit: MPa
  says: >-
    Precompression adds to the strength of the vertical span. It is multiplied up because it takes no material
    factor.
  formula: flexural_strength_parallel + material_factor * precompression

no_net_uplift:
  clause: 4.3.2
  title: No direct tension from uplift
  says: The dead load at mid-height must outweigh the uplift, in the pier beside any opening too.
  when: wind_uplift_load > 0
  limit: (pier_dead_stress if pierced else panel_dead_stress) >= 0
  message: Uplift puts the wall in direct tension.

holding_down:
  clause: 3.6
  title: Holding the roof down
  says: Uplift that exceeds the dead load on top of the wall must be anchored.
  when: wind_uplift_load > 0
  advice: dead_factor * dead_load >= wind_factor * wind_uplift_load
  message: The roof lifts. It needs straps, anchored far enough down to pick up the weight of the wall.
