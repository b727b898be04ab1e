free_standing_wall.effective_height:
  clause: mechanics
  title: Effective height of a cantilever
  symbol: h_ef
  unit: m
  says: Twice its height. It sets only the limit on precompression.
  evidence: derived
  basis: Euler's strut. Other programs take the same, and none cites a clause.
  formula: 2 * clear_height
  examples:
    - {given: {clear_height: 1.5 m}, expect: 3 m, from: 2 x 1.5}

free_standing_wall.effective_thickness:
  clause: 5.5.1
  title: Effective thickness
  symbol: t_ef
  unit: mm
  says: No pier is counted.
  formula: thickness

free_standing_wall.middle_total_eccentricity:
  clause: 6.1.2
  title: Eccentricity at mid-height before creep
  symbol: e_m
  unit: mm
  says: The wall carries only its own weight.
  formula: initial_eccentricity

base_load:
  clause: mechanics
  title: Design weight on the base
  symbol: N_Ed
  unit: kN/m
  says: A wall that stands by its weight alone takes the factor for equilibrium.
  formula: (dead_factor if rely_on_tension else stabilising_factor) * unit_weight * thickness * clear_height
  examples:
    - given: {rely_on_tension: false, stabilising_factor: 0.9, unit_weight: 20 kN/m3, thickness: 300 mm,
              clear_height: 1 m}
      expect: 5.4 kN/m
      from: 0.9 x 20 x 0.3

base_moment_per_length:
  clause: mechanics
  title: Design moment at the base
  symbol: M_Ed
  unit: kN*m/m
  says: Of a cantilever under a uniform pressure.
  formula: design_pressure * clear_height**2 / 2
  examples:
    - {given: {design_pressure: 1 kN/m2, clear_height: 3 m}, expect: 4.5 kN*m/m, from: 9 / 2}

free_standing_wall.precompression:
  clause: 6.3.1
  title: Design precompression at the base
  symbol: sigma_d
  unit: MPa
  says: From the wall's own weight, up to the limit.
  formula: min(base_load / thickness, precompression_limit)

free_standing_wall.bending:
  clause: 6.3.1
  title: Bending at the base
  says: The design moment may not exceed the moment of resistance of the uncracked bed joint.
  when: rely_on_tension
  strength: base_moment_per_length <= apparent_flexural_strength * section_modulus_per_length

toe_depth:
  clause: mechanics
  title: Depth of the stress block at the leeward face
  symbol: x
  unit: mm
  says: Just enough to carry the weight at the design strength.
  formula: min(base_load / design_strength, thickness)

stability_moment:
  clause: mechanics
  title: Design moment that the weight resists
  symbol: M_Rd
  unit: kN*m/m
  says: About the centre of the stress block, with the wall leaning by its initial eccentricity.
  formula: base_load * ((thickness - toe_depth) / 2 - initial_eccentricity)
  examples:
    - given: {base_load: 10 kN/m, thickness: 330 mm, design_strength: 1 MPa, initial_eccentricity: 10 mm}
      expect: 1.5 kN*m/m
      from: 10 x (0.16 - 0.01)

overturning:
  clause: EN 1990
  title: Overturning
  says: With the base cracked, the wind's moment may not exceed that of the weight.
  when: not rely_on_tension
  strength: base_moment_per_length <= stability_moment

sheared_depth:
  clause: mechanics
  title: Depth of the base that resists shear
  symbol: t_c
  unit: mm
  says: The whole of an uncracked joint, or the compressed part of a cracked one under a linear stress block.
  cases:
    - {when: rely_on_tension, then: thickness}
  otherwise: min(3 * (thickness / 2 - base_moment_per_length / base_load), thickness)
  examples:
    - {given: {rely_on_tension: true, thickness: 300 mm}, expect: 300 mm, from: Uncracked}
    - given: {rely_on_tension: false, thickness: 300 mm, base_moment_per_length: 1 kN*m/m, base_load: 10 kN/m}
      expect: 150 mm
      from: 3 x (150 - 100)

free_standing_wall.design_vertical_stress:
  clause: 3.6.2
  title: Mean design stress on that depth
  symbol: sigma_d,v
  unit: MPa
  says: From the wall's own weight.
  formula: base_load / sheared_depth

free_standing_wall.shear:
  clause: 3.6.2
  title: Shear at the base
  says: The wind on the wall may not exceed the shear resistance of its base. A wall that overturns has none.
  when: rely_on_tension or base_moment_per_length <= stability_moment
  strength: design_pressure * clear_height <= design_shear_strength * sheared_depth
  examples:
    - given: {rely_on_tension: false, base_moment_per_length: 1 kN*m/m, stability_moment: 1 kN*m/m,
              design_pressure: 1 kN/m2, clear_height: 1 m, design_shear_strength: 1 MPa, sheared_depth: 2 mm}
      expect: 0.5
      from: 1 / 2
    - given: {rely_on_tension: false, base_moment_per_length: 1.1 kN*m/m, stability_moment: 1 kN*m/m}
      expect: not_applicable
      from: It overturns

foundation:
  clause: EN 1990
  title: Foundation
  not_checked: The foundation must carry the moment at the base. Near a free end, give the higher wind pressure there.
