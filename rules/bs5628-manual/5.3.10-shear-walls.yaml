notional_force:
  clause: 4.1(d)
  title: Notional horizontal force
  symbol: H_n
  unit: kN
  says: The least horizontal force to design for is 1.5% of the characteristic dead load above the level.
  formula: 0.015 * braced_dead_force
  examples:
    - given: {braced_dead_force: 1000 kN}
      expect: 15 kN
      from: 0.015 x 1000

design_shear:
  clause: 4.1(d)
  title: Design horizontal force
  symbol: V_d
  unit: kN
  says: The design wind force, or the notional force if that is more.
  formula: max(wind_factor * abs(wind_shear), notional_force)
  examples:
    - given: {wind_shear: -20 kN, braced_dead_force: 1000 kN}
      expect: 28 kN
      from: 1.4 x 20
    - given: {wind_shear: 5 kN, braced_dead_force: 1000 kN}
      expect: 15 kN
      from: 0.015 x 1000
    - given: {wind_shear: 20 kN, braced_dead_force: 1000 kN}
      member: shear_wall
      combination: heavy_dead_wind
      expect: 28 kN
      from: 1.4 x 20
    - given: {wind_shear: 20 kN, braced_dead_force: 1000 kN}
      member: shear_wall
      combination: dead_imposed_wind
      expect: 24 kN
      from: 1.2 x 20

overturning_moment:
  clause: 4.1(d)
  title: Design moment of the horizontal force
  symbol: M_d
  unit: kN*m
  says: That of the wind, or of the notional force if that is more.
  formula: max(wind_factor * abs(wind_moment), notional_force * braced_height)

resultant_eccentricity:
  clause: 5.3.10
  title: Eccentricity of the resultant along the wall
  symbol: e_L
  unit: mm
  says: By statics, with the horizontal force acting the way that adds to the eccentricity of the vertical load.
  formula: abs(in_plane_eccentricity) + overturning_moment / design_force

peak_load:
  clause: 5.3.10
  title: Design load at the more loaded end
  symbol: n_max
  unit: kN/m
  says: The load varies linearly along the wall. Beyond the middle third, only the part in compression counts.
  evidence: derived
  basis: Fig 5.5 is lost. This is the linear distribution of statics, with no tension.
  first_match: true
  cases:
    - when: resultant_eccentricity <= length / 6
      then: design_force / length * (1 + 6 * resultant_eccentricity / length)
    - when: resultant_eccentricity < length / 2
      then: 2 * design_force / (3 * (length / 2 - resultant_eccentricity))
  otherwise:
    undecided: The resultant lies beyond the end of the wall, which overturns.
  examples:
    - given: {design_force: 600 kN, length: 6 m, resultant_eccentricity: 0.5 m}
      expect: 150 kN/m
      from: 100 x 1.5
    - given: {design_force: 600 kN, length: 6 m, resultant_eccentricity: 2 m}
      expect: 400 kN/m
      from: 1200 / 3
    - given: {design_force: 600 kN, length: 6 m, resultant_eccentricity: 3 m}
      expect: undecided
      from: The clause
    - given: {design_force: 600 kN, length: 6 m, resultant_eccentricity: 0.91 m}
      expect: 191 kN/m
      from: 100 x 1.91
    - given: {design_force: 600 kN, length: 6 m, resultant_eccentricity: 2.9 m}
      expect: 4000 kN/m
      from: 1200 / 0.3
    - given: {design_force: 600 kN, length: 6 m, resultant_eccentricity: 3.1 m}
      expect: undecided
      from: Beyond the end
    - given: {design_force: 600 kN, length: 6 m, resultant_eccentricity: 1.11 m}
      expect: 211.64 kN/m
      from: 1200 / (3 x 1.89)

shear_wall.compression:
  clause: 5.3.8
  also: [5.3.10]
  title: Vertical load
  says: The greatest design load may not exceed the design resistance.
  allows_for: [unit_type, perforated, net_area_ratio]
  strength: peak_load <= vertical_resistance

tension:
  clause: 4.3.2
  title: No direct tension
  says: Direct tension is not allowed, so the resultant must stay within the middle third of the length.
  limit: resultant_eccentricity <= length / 6
  message: One end of the wall is in direct tension.
  examples:
    - given: {resultant_eccentricity: 0.5 m, length: 6 m}
      expect: 0.5
      from: 0.5 against 6 / 6

shear_wall.design_vertical_stress:
  clause: 4.3.3
  title: Design vertical load per unit area
  symbol: g_A
  unit: MPa
  says: The mean over the section, in the same combination as the shear.
  formula: design_force / plan_area

shear_wall.shear_stress:
  clause: 5.3.11
  title: Design shear stress
  symbol: v_h
  unit: MPa
  says: Taken as uniform over the section.
  formula: design_shear / plan_area

braces_itself:
  clause: 4.1(d)
  title: The braced load includes the wall's own
  says: A wall ordinarily steadies at least the load that stands on it.
  advice: braced_dead_force >= dead_force
  message: braced_dead_force is less than the wall's own dead force. Check that other walls take the rest.

share_of_wind:
  clause: 5.3.10
  title: Sharing between walls
  not_checked: >-
    The horizontal force must be shared among the walls by their stiffness, with any twist of the plan (2.2), and
    the connections must deliver it.
