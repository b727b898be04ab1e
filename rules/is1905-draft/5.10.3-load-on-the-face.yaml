face_moment_coefficient:
  clause: mechanics
  title: Moment coefficient for a load on the face
  symbol: alpha
  unit: none
  says: The wall spans vertically. An eighth covers both a simple span and a propped cantilever.
  cases:
    - when: restraint == 'cantilever'
      then: 1 / 2
  otherwise: 1 / 8
  examples:
    - {given: {restraint: cantilever}, expect: 0.5, from: a cantilever}
    - {given: {restraint: full}, expect: 0.125, from: Example 1}

wind_moment_per_length:
  clause: mechanics
  title: Moment from wind on the face
  symbol: m_W
  unit: kN*m/m
  says: Unfactored. Give it in place of the pressure where the wall also takes wind from windows beside it.
  formula: face_moment_coefficient * face_wind_pressure * height**2
  examples:
    - {given: {wind_pressure: 1 kN/m2, height: 4 m, restraint: full}, expect: 2 kN*m/m, from: 1 x 16 / 8}

seismic_moment_per_length:
  clause: mechanics
  title: Moment from earthquake on the face
  symbol: m_E
  unit: kN*m/m
  says: Unfactored.
  formula: face_moment_coefficient * seismic_pressure * height**2
  examples:
    - {given: {seismic_pressure: 1 kN/m2, height: 2 m, restraint: cantilever}, expect: 2 kN*m/m, from: 1 x 4 / 2}

face_moment_per_length:
  clause: 5.2.4
  title: Moment from the load on the face
  symbol: m
  unit: kN*m/m
  says: From the wind or earthquake of the combination.
  cases:
    - when: wind_factor != 0
      then: wind_factor * wind_moment_per_length
    - when: wind_factor == 0 and seismic_factor != 0
      then: seismic_factor * seismic_moment_per_length
  otherwise: 0
  examples:
    - given: &moments {wind_moment_per_length: 2 kN*m/m, seismic_moment_per_length: 4 kN*m/m}
      combination: gravity
      expect: 0 kN*m/m
      from: neither acts
    - {given: *moments, combination: imposed_wind, expect: 1.5 kN*m/m, from: 0.75 x 2}
    - {given: *moments, combination: wind, expect: 1.5 kN*m/m, from: 0.75 x 2}
    - {given: *moments, combination: imposed_earthquake, expect: 3 kN*m/m, from: 0.75 x 4}
    - {given: *moments, combination: earthquake, expect: 3 kN*m/m, from: 0.75 x 4}

lateral_moment_per_length:
  clause: mechanics
  title: Moment on this leaf
  symbol: m_leaf
  unit: kN*m/m
  says: A single leaf takes all of it.
  formula: face_moment_per_length

precompression_load:
  clause: mechanics
  title: Vertical load where the moment is greatest
  symbol: W_m
  unit: kN/m
  says: A wall held at its top may bend most at mid-height, where only half of its own weight bears on it.
  cases:
    - when: own_weight and restraint != 'cantilever'
      then: axial_load - dead_factor * self_weight_load / 2
  otherwise: axial_load
  examples:
    - {given: {axial_load: 50 kN/m}, expect: 50 kN/m, from: loads given at the section}
    - given: {axial_load: 50 kN/m, unit_weight: 20 kN/m3, thickness: 250 mm, height: 3 m, restraint: full}
      expect: 42.5 kN/m
      from: 50 - 15 / 2

flexural_stress:
  clause: 5.10.3
  title: Bending stress on the whole section
  symbol: f_M
  unit: MPa
  says: From the eccentricity of the vertical load and from the load on the face, added together.
  formula: 6 * (precompression_load * load_eccentricity + lateral_moment_per_length) / thickness**2
  examples:
    - given: {axial_load: 50 kN/m, eccentricity: 10 mm, lateral_moment_per_length: 1 kN*m/m, thickness: 200 mm}
      expect: 0.225 MPa
      from: 6 x (0.5 + 1) / 0.04

flexural_tension:
  clause: 5.8
  also: [5.10.3]
  title: Tension from a load on the face
  says: Bending may overcome the vertical stress by no more than the permissible tension.
  when: laterally_loaded
  strength: flexural_stress <= precompression_load / thickness + permissible_tensile_stress
  examples:
    - given:
        {thickness: 200 mm, axial_load: 15 kN/m, eccentricity: 0 mm, mortar: M1, face_moment_per_length: 0.75 kN*m/m}
      expect: 0.7759
      from: 0.1125 / (0.075 + 0.07)
    - {given: {thickness: 200 mm}, expect: not_applicable, from: gravity alone}
