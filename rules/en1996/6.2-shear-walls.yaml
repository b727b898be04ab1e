design_shear:
  clause: EN 1990
  title: Design horizontal force
  symbol: V_Ed
  unit: kN
  says: The wind force times its factor.
  formula: wind_factor * abs(wind_shear)
  examples:
    - {given: {wind_shear: -20 kN, variable_action_factor: 1.5}, combination: dead_wind, expect: 30 kN,
       from: 1.5 x 20}

moment:
  clause: EN 1990
  title: Design moment in the plane of the wall
  symbol: M_Ed
  unit: kN*m
  says: Those of the wind and of an off-centre vertical force, taken the same way.
  formula: wind_factor * abs(wind_moment) + design_force * abs(in_plane_eccentricity)
  examples:
    - given: {wind_moment: 40 kN*m, dead_force: 100 kN, imposed_force: 50 kN, in_plane_eccentricity: -0.1 m,
              length: 3 m, favourable_action_factor: 1, variable_action_factor: 1.5}
      combination: dead_wind
      expect: 70 kN*m
      from: 1.5 x 40 + 100 x 0.1

resultant_within_wall:
  clause: mechanics
  title: The resultant lies within the wall
  says: The bed joints take no tension.
  limit: moment < design_force * length / 2
  message: The wall overturns in its own plane.
  examples:
    - {given: {moment: 60 kN*m, design_force: 80 kN, length: 3 m}, expect: 0.5, from: 60 / 120}

toe_distance:
  clause: mechanics
  title: Distance from the resultant to the compressed end
  symbol: a_N
  unit: mm
  says: Zero if the wall overturns.
  cases:
    - when: 2 * moment < design_force * length
      then: length / 2 - moment / design_force
  otherwise: 0
  examples:
    - {given: {moment: 119.9 kN*m, design_force: 80 kN, length: 3 m}, expect: 1.25 mm, from: 1500 - 1498.75}
    - {given: {moment: 120.1 kN*m, design_force: 80 kN, length: 3 m}, expect: 0 mm, from: Beyond the end}

compressed_length:
  clause: 6.2
  title: Compressed length
  symbol: l_c
  unit: mm
  says: Under a linear stress block with no tension.
  formula: min(length, 3 * toe_distance)
  examples:
    - {given: {moment: 60 kN*m, design_force: 80 kN, length: 3 m}, expect: 2250 mm, from: 3 x (1500 - 750)}

shear_wall.design_vertical_stress:
  clause: 6.2
  title: Mean design stress on the compressed length
  symbol: sigma_d
  unit: MPa
  says: None if no length is compressed.
  formula: design_force / (thickness * compressed_length) if compressed_length > 0 else 0
  examples:
    - {given: {design_force: 80 kN, thickness: 100 mm, compressed_length: 2 m}, expect: 0.4 MPa, from: 80 / 200}
    - {given: {compressed_length: 0 m}, expect: 0 MPa, from: The wall overturns}

shear_resistance:
  clause: 6.2
  title: Design shear resistance
  symbol: V_Rd
  unit: kN
  says: Only the compressed length resists shear.
  formula: design_shear_strength * thickness * compressed_length

shear_wall.shear:
  clause: 6.2
  title: Shear
  says: The design force may not exceed the design resistance.
  strength: design_shear <= shear_resistance

shear_wall.peak_load:
  clause: 6.2
  title: Design load on the compressed end
  symbol: N_Ed,max
  unit: kN/m
  says: The vertical force, spread evenly over the length that is centred under it.
  evidence: derived
  basis: The clause checks the compressed part. A uniform block is in equilibrium, and no less than the mean stress.
  cases:
    - when: toe_distance > 0
      then: design_force / (2 * toe_distance)
  otherwise:
    undecided: The resultant lies outside the wall.
  examples:
    - {given: {design_force: 90 kN, toe_distance: 750 mm}, expect: 60 kN/m, from: 90 / 1.5}
    - {given: {toe_distance: 0 mm}, expect: undecided, from: The wall overturns}

moment_suits_shear:
  clause: mechanics
  title: The moment suits the horizontal force
  says: Over one storey, the force gives at least half the height times itself at the top or the foot.
  advice: moment >= design_shear * clear_height / 2
  message: >-
    The moment is less than the horizontal force gives over half the height, so another level is worse. Give the moment
    at the foot of the wall.
  examples:
    - {given: {design_shear: 20 kN, clear_height: 3 m, moment: 30 kN*m}, expect: pass, from: 20 x 3 / 2}
    - {given: {design_shear: 20 kN, clear_height: 3 m, moment: 29.9 kN*m}, expect: fail, from: Under 20 x 3 / 2}

flanges:
  clause: 6.2
  title: Flanges and sway
  not_checked: >-
    No flange is counted, so its joint is not checked for vertical shear. Include any force from the building's lean or
    sway in the loads.
