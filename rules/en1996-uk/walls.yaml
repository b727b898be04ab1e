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

customary_ties:
  clause: 8.1
  title: The ties are within the customary spacing
  type: boolean
  says: They are no further apart than 900 mm along the wall and 450 mm up it.
  evidence: derived
  basis: The IStructE manual to BS 5628 lists 900 by 450 mm as the spacing for 2.5 ties to a square metre.
  formula: tie_horizontal_spacing <= 900[mm] and tie_vertical_spacing <= 450[mm]
  examples:
    - {given: {tie_horizontal_spacing: 900 mm, tie_vertical_spacing: 450 mm}, expect: true, from: Customary}
    - {given: {tie_horizontal_spacing: 900 mm, tie_vertical_spacing: 451 mm}, expect: false, from: 1 mm over 450}

counted_tie_density:
  clause: 8.1
  title: Number of ties that counts
  symbol: n_t,c
  unit: 1/m2
  says: The customary spacing counts as 2.5 to a square metre, though it gives 2.47. No other is rounded.
  evidence: derived
  basis: The IStructE manual to BS 5628 lists 900 by 450 mm as the spacing for 2.5 ties to a square metre.
  formula: max(tie_density, 2.5 / 1[m2]) if customary_ties else tie_density
  examples:
    - {given: {tie_horizontal_spacing: 900 mm, tie_vertical_spacing: 450 mm}, expect: 2.5 /m2, from: Customary}
    - {given: {tie_horizontal_spacing: 450 mm, tie_vertical_spacing: 900 mm}, expect: 2.469 /m2, from: 1 / 0.405}

tie_count:
  override: true
  limit: least_tie_density <= counted_tie_density
  examples:
    - {given: {tie_horizontal_spacing: 901 mm, tie_vertical_spacing: 450 mm}, expect: fail, from: 2.466 is under 2.5}

ties_by_custom:
  clause: 8.1
  title: Ties at the customary spacing
  when: customary_ties
  advice: counted_tie_density <= tie_density
  message: The customary 900 by 450 mm is accepted as 2.5 ties to a square metre, though it gives 2.47.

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
  without: [creep_coefficient, conditioning, air_dry_factor, unit_type, formed_voids, units_laid_flat,
            annex_strength_constant]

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
