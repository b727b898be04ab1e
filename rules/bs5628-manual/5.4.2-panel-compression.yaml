# A panel that carries a floor or roof. In a cavity panel this is the inner leaf.
panel.wind_bending_stress:
  clause: 5.4.3
  title: Design bending stress on the bed joints
  symbol: sigma_w
  unit: MPa
  says: The moment along the bed joints is the orthogonal ratio times the moment across them.
  formula: orthogonal_ratio * design_moment / section_modulus_per_length

cavity_panel.wind_bending_stress:
  clause: 5.4.5
  title: Design bending stress on the bed joints
  symbol: sigma_w
  unit: MPa
  says: Each leaf is as near to its resistance as the whole wall is.
  formula: >-
    design_pressure / lateral_resistance * inner_leaf.orthogonal_ratio * inner_leaf.moment_resistance /
    inner_leaf.section_modulus_per_length

wind_panel.edge_stress:
  clause: 5.4.2
  also: [Table 4.1]
  title: Greatest compressive stress at mid-height
  symbol: sigma_c
  unit: MPa
  says: Vertical load and wind together, in the worse of 1.4 Gk + 1.4 Wk and 1.2 (Gk + Qk + Wk).
  evidence: derived
  basis: >-
    The clause asks for a check of compressive stress and gives no method. This is the elastic stress, with half the
    moment of the eccentric load, since 5.3.6 takes the load as axial at the base.
  formula: >-
    max(1.4 * vertical_load.total_dead_load * stress_per_load + wind_bending_stress,
    1.2 * (vertical_load.total_dead_load + pier_imposed_load) * stress_per_load +
    1.2 / wind_factor * wind_bending_stress)
  examples:
    - member: panel
      given: {dead_load: 50 kN/m, imposed_load: 0 kN/m, eccentricity: 10 mm, thickness: 100 mm,
              wind_bending_stress: 0.28 MPa}
      expect: 1.19 MPa
      from: 1.4 x 0.5 x 1.3 + 0.28
    - member: panel
      given: {dead_load: 50 kN/m, imposed_load: 50 kN/m, eccentricity: 0 mm, thickness: 100 mm,
              wind_bending_stress: 0.28 MPa}
      expect: 1.44 MPa
      from: 1.2 x 1 + 0.24

stress_per_load:
  clause: mechanics
  title: Greatest stress at mid-height from a unit of vertical load
  symbol: k_n
  unit: 1/mm
  says: The mean stress, and the bending stress of half the eccentricity at the top.
  formula: (1 + 3 * vertical_load.eccentricity_ratio) / vertical_load.thickness
  examples:
    - given: {thickness: 100 mm, eccentricity: 10 mm}
      member: panel
      expect: 0.013 1/mm
      from: (1 + 3 x 0.1) / 100

wind_panel.flexural_compression:
  clause: 5.4.2
  title: Compression with bending
  says: The stress at the compressed face may not exceed the design strength.
  when: loadbearing
  strength: edge_stress <= vertical_load.characteristic_strength / material_factor
