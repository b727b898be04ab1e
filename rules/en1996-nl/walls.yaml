creep_slenderness:
  override: true
  formula: 27
  examples:
    - {given: {}, expect: 27, from: The annex}

least_tie_density:
  clause: 8.1
  title: Least number of ties for the area of wall
  symbol: n_min
  unit: 1/m2
  nationally_determined: true
  formula: 2 / 1[m2]
  examples:
    - {given: {}, expect: 2 /m2, from: The annex}

pinned_leaf.restraint_factor:
  clause: 6.1.2
  title: Factor on the height for the floors, in the further check
  symbol: rho_2
  unit: none
  says: The floors give no restraint, though stiffened edges still count.
  formula: 1
  examples:
    - {given: {}, expect: 1, from: The annex}

pinned_leaf.middle_design_eccentricity:
  clause: 6.1.2
  title: Design eccentricity at mid-height, in the further check
  symbol: e_mk
  unit: mm
  says: It stands in place of the load's own.
  formula: max(10[mm], effective_height / 300)
  examples:
    - {given: {clear_height: 2.8 m}, expect: 10 mm, from: 9.33 is under 10}
    - {given: {clear_height: 3.6 m}, expect: 12 mm, from: 3600 / 300}

pinned:
  clause: 6.1.2
  title: The wall with no restraint from its floors
  use: pinned_leaf
  with:
    thickness: thickness
    counted_edges: counted_edges
    effective_thickness: effective_thickness
    characteristic_strength: characteristic_strength
    elastic_modulus: elastic_modulus

further_compression:
  clause: 6.1.2
  title: Further check at mid-height
  says: The greatest vertical load is also held against the wall as a strut with pinned ends.
  nationally_determined: true
  strength: peak_load <= pinned.middle_reduction_factor * thickness * design_strength
  examples:
    - given: {clear_height: 2.8 m, length: 1 m, thickness: 120 mm, characteristic_strength: 5.938 MPa,
              material_factor: 1.7, design_load: 200 kN/m}
      expect: 1.324
      from: 200 / (0.3604 x 120 x 3.493); another program prints 1.32

# Flexural strengths are inputs here, and the outer leaf must not take the inner leaf's.
cavity_panel.outer_leaf:
  override: true
  with:
    thickness: outer_thickness
    unit_category: outer_unit_category
    flexural_strength_parallel: outer_flexural_strength_parallel
    flexural_strength_perpendicular: outer_flexural_strength_perpendicular
    precompression: 0[MPa]
  without: []
