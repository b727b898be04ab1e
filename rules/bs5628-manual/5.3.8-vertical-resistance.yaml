eccentricity_ratio:
  clause: 5.3.8
  title: Eccentricity over thickness
  symbol: e_x/t
  unit: none
  says: The column of Table 5.2.
  formula: load_eccentricity / thickness

capacity_reduction_factor:
  clause: 5.3.8
  title: Capacity reduction factor
  symbol: beta
  unit: none
  range: [0, 1]
  says: Allows for slenderness and eccentricity. An eccentricity of up to a twentieth of the thickness is ignored.
  table: capacity_reduction_factor
  examples:
    - given: {slenderness_ratio: 8, eccentricity_ratio: 0}
      member: wall
      expect: 1
      from: Table 5.2
    - given: {slenderness_ratio: 15, eccentricity_ratio: 0.15}
      member: wall
      expect: 0.725
      from: Mean of 0.83, 0.77, 0.66 and 0.64
    - given: {slenderness_ratio: 27, eccentricity_ratio: 0.1}
      member: wall
      expect: 0.33
      from: Table 5.2
    - given: {slenderness_ratio: 22, eccentricity_ratio: 0.3}
      member: wall
      expect: 0.30
      from: Table 5.2
    - given: {slenderness_ratio: 23, eccentricity_ratio: 0.3}
      member: wall
      expect: undecided
      from: A blank in Table 5.2
    - given: {slenderness_ratio: 10, eccentricity_ratio: 0.31}
      member: wall
      expect: undecided
      from: Beyond Table 5.2

vertical_resistance:
  clause: 5.3.8
  also: [5.3.7]
  title: Design vertical load resistance
  symbol: n_R
  unit: kN/m
  says: The design strength over the thickness, reduced for slenderness and eccentricity.
  formula: capacity_reduction_factor * thickness * characteristic_strength / material_factor
  examples:
    - given: {capacity_reduction_factor: 0.8, thickness: 215 mm, characteristic_strength: 7 MPa}
      member: wall
      expect: 344 kN/m
      from: 0.8 x 215 x 7 / 3.5

compression:
  clause: 5.3.8
  title: Vertical load
  says: The design load may not exceed the design resistance.
  allows_for: [unit_type, perforated, net_area_ratio]
  strength: design_load <= vertical_resistance
