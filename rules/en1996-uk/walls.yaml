creep_slenderness:
  override: true
  formula: 27
  examples:
    - {given: {}, expect: 27, from: The annex}

leaf_stiffness_ratio:
  clause: 5.5.1
  title: Factor on the outer leaf in the effective thickness
  symbol: k_tef
  unit: none
  range: [0, 10]
  nationally_determined: true
  formula: 1
  examples:
    - {given: {}, expect: 1, from: The annex}

least_tie_density:
  clause: 8.1
  title: Least number of ties for the area of wall
  symbol: n_min
  unit: 1/m2
  nationally_determined: true
  formula: 2.5 / 1[m2]
  examples:
    - {given: {}, expect: 2.5 /m2, from: The annex}

tie_density:
  override: true
  says: To one decimal place, as the least number is, so that the usual 900 by 450 mm counts as 2.5.
  evidence: derived
  basis: The British spacing of 900 by 450 mm, which the BS 5628 manual gives, is 2.47 ties to a square metre.
  works_in: {area_per_tie: m2}
  formula: floor(10 / area_per_tie + 0.5) / 10
  examples:
    - {given: {area_per_tie: 0.408 m2}, expect: 2.5 /m2, from: 2.451}
    - {given: {area_per_tie: 0.4082 m2}, expect: 2.4 /m2, from: 2.4498}

leaf_thickness:
  clause: 8.1
  title: Thickness of the leaves
  says: Each leaf of a cavity wall needs 75 mm.
  nationally_determined: true
  limit: min(inner_thickness, outer_thickness) >= 75[mm]
  examples:
    - {given: {inner_thickness: 140 mm, outer_thickness: 100 mm}, expect: 0.75, from: 75 / 100}

# The annex describes a unit further, and the outer leaf must not take the inner leaf's description.
cavity_wall.outer_leaf:
  override: true
  without: [creep_coefficient, conditioning, air_dry_factor, formed_voids, units_laid_flat, annex_strength_constant]

cavity_panel.outer_leaf:
  override: true
  with:
    thickness: outer_thickness
    unit_material: outer_unit_material
    unit_type: outer_unit_type
    water_absorption: outer_water_absorption
    declared_strength: outer_declared_strength
    precompression: 0[MPa]
  without: []
