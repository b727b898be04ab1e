counted_outer_thickness:
  clause: 5.5.1
  title: Thickness of the outer leaf that counts
  symbol: t_1,c
  unit: mm
  says: An outer leaf that is thicker than the inner counts as no thicker.
  formula: min(outer_thickness, inner_thickness)
  examples:
    - {given: {outer_thickness: 215 mm, inner_thickness: 100 mm}, expect: 100 mm, from: The inner leaf's}

cavity.effective_thickness:
  clause: 5.5.1
  title: Effective thickness of the two leaves
  symbol: t_ef
  unit: mm
  says: Their stiffnesses add.
  works_in: {counted_outer_thickness: mm, inner_thickness: mm}
  formula: (leaf_stiffness_ratio * counted_outer_thickness**3 + inner_thickness**3)**(1 / 3)
  examples:
    - given: {leaf_stiffness_ratio: 1, outer_thickness: 100 mm, inner_thickness: 140 mm}
      expect: 155.28 mm
      from: The cube root of 3744000

outer_effective_thickness:
  clause: mechanics
  title: Effective thickness for the outer leaf
  symbol: t_ef,o
  unit: mm
  says: That of the two leaves is in terms of the inner leaf's modulus, so it is less for a stiffer outer leaf.
  formula: effective_thickness / max(leaf_stiffness_ratio, 1)**(1 / 3)
  examples:
    - given: {leaf_stiffness_ratio: 2, outer_thickness: 100 mm, inner_thickness: 100 mm}
      expect: 114.47 mm
      from: The cube root of 1000000 + 1000000 / 2

leaf_centres:
  clause: mechanics
  title: Distance between the centres of the leaves
  symbol: d_c
  unit: mm
  says: The cavity and half of each leaf.
  formula: cavity_width + (inner_thickness + outer_thickness) / 2
  examples:
    - {given: {cavity_width: 50 mm, inner_thickness: 140 mm, outer_thickness: 100 mm}, expect: 170 mm, from: 50 + 120}

shared_load_position:
  clause: mechanics
  title: A shared load lies between the leaves
  when: loaded_leaves == 'both'
  require: load_offset <= leaf_centres
  message: load_offset cannot reach beyond the centre of the outer leaf.

outer_share:
  clause: mechanics
  title: Share of the vertical load on the outer leaf
  symbol: r_o
  unit: none
  range: [0, 1]
  says: By the lever rule.
  formula: load_offset / leaf_centres if loaded_leaves == 'both' else 0
  examples:
    - {given: {loaded_leaves: both, load_offset: 40 mm, leaf_centres: 160 mm}, expect: 0.25, from: 40 / 160}
    - {given: {loaded_leaves: inner}, expect: 0, from: The inner leaf takes all}

least_load_known:
  clause: 6.4.2
  title: The least vertical load is known
  when: wind_on_face
  scope: not given(design_load)
  message: >-
    The least vertical load steadies a leaf least against wind, and design_load is the greatest. Give dead_load and
    imposed_load in its place.

cavity_wall.inner_leaf:
  clause: 6.1.2
  title: Inner leaf
  says: A wall of its own, with the effective thickness of both leaves.
  use: exposed_leaf
  with:
    thickness: inner_thickness
    effective_thickness: effective_thickness
    dead_load: (1 - outer_share) * dead_load
    imposed_load: (1 - outer_share) * imposed_load
  omit_checks: [floor_on_wall]   # A floor may run over the cavity.
  share: [design_load, effective_height, material_factor, permanent_action_factor, favourable_action_factor,
          variable_action_factor, dead_load_reduction, imposed_combination_factor, wind_combination_factor,
          normalised_strength, strength_constant, longitudinal_joint, characteristic_strength, elastic_modulus]

cavity_wall.outer_leaf:
  clause: 6.1.2
  title: Outer leaf
  says: Checked in the same way if it carries a share of the load, with no stiffened edge.
  use: exposed_leaf
  when: loaded_leaves == 'both'
  with:
    thickness: outer_thickness
    effective_thickness: outer_effective_thickness
    dead_load: outer_share * dead_load
    imposed_load: outer_share * imposed_load
    stiffened_edges: 0
    unit_material: outer_unit_material
    unit_group: outer_unit_group
    unit_category: outer_unit_category
    declared_strength: outer_declared_strength
    unit_work_height: outer_unit_work_height
    unit_work_width: outer_unit_work_width
  without: [creep_coefficient, conditioning, air_dry_factor]
  omit_checks: [floor_on_wall, roof_uplift]
  share: [design_load, effective_height, material_factor, permanent_action_factor, favourable_action_factor,
          variable_action_factor, dead_load_reduction, imposed_combination_factor, wind_combination_factor]

cavity_panel.inner_leaf:
  clause: 6.3.1
  title: Inner leaf
  says: A panel of its own, with its share of the wind and any vertical load. It takes the whole reaction at an edge.
  use: panel_leaf
  with:
    thickness: inner_thickness
    effective_thickness: effective_thickness
    design_pressure: design_pressure * inner_leaf.lateral_resistance / lateral_resistance
    edge_reaction: edge_reaction
  share: [effective_height, material_factor, flexural_material_factor, shear_material_factor, favourable_action_factor,
          variable_action_factor, normalised_strength, strength_constant, longitudinal_joint, characteristic_strength,
          elastic_modulus, flexural_strength_parallel, flexural_strength_perpendicular, initial_shear_strength,
          shear_strength, permanent_action_factor, dead_load_reduction, imposed_combination_factor,
          wind_combination_factor]

cavity_panel.outer_leaf:
  clause: 6.3.1
  title: Outer leaf
  says: A panel of its own with the same edges. No precompression is counted in it.
  use: panel_leaf
  with:
    thickness: outer_thickness
    unit_material: outer_unit_material
    unit_category: outer_unit_category
    precompression: 0[MPa]
  without: [unit_density]
  share: [material_factor, flexural_material_factor]
  omit_checks: [shear, vertical_load, loaded_panel_is_held, opening]

cavity_panel.lateral_resistance:
  clause: 6.3.1
  title: Design pressure that the wall can resist
  symbol: W_Rd
  unit: kN/m2
  says: The leaves share the wind by their strengths, which therefore add.
  formula: inner_leaf.lateral_resistance + outer_leaf.lateral_resistance

cavity_panel.bending:
  clause: 6.3.1
  title: Bending
  says: The design pressure may not exceed what the two leaves resist together.
  allows_for: [unit_weight, characteristic_strength]
  strength: design_pressure <= lateral_resistance

cavity_panel.design_width:
  clause: mechanics
  title: Greatest width of panel and opening that an edge carries
  symbol: b_d
  unit: m
  says: The greater of the two leaves'.
  formula: max(inner_leaf.design_width, outer_leaf.design_width)

outer_leaf_unloaded:
  clause: 6.4.3
  title: The inner leaf carries the vertical load
  when: loadbearing
  scope: loaded_leaves == 'inner'
  message: A cavity panel puts any vertical load on its inner leaf. Check a load on both leaves as a cavity_wall.
  examples:
    - {given: {dead_load: 10 kN/m, loaded_leaves: both}, expect: fail, from: The outer leaf is loaded}

area_per_tie:
  clause: mechanics
  title: Area of wall for each tie
  symbol: A_t
  unit: m2
  says: The product of the two spacings.
  formula: tie_horizontal_spacing * tie_vertical_spacing

tie_density:
  clause: 8.1
  title: Number of ties for the area of wall
  symbol: n_t
  unit: 1/m2
  says: One over the area for each.
  formula: 1 / area_per_tie
  examples:
    - {given: {area_per_tie: 0.25 m2}, expect: 4 /m2, from: 1 / 0.25}

tie_count:
  clause: 8.1
  title: Number of ties
  says: The leaves act together only with enough ties.
  limit: least_tie_density <= tie_density
  examples:
    - {given: {least_tie_density: 2 /m2, area_per_tie: 0.4 m2}, expect: 0.8, from: 2 / 2.5}

cavity_panel.ties:
  clause: 8.1
  title: Strength of the ties
  says: The ties must be able to carry the whole design pressure.
  strength: design_pressure * area_per_tie <= declared_tie_strength / tie_material_factor
  examples:
    - given: {design_pressure: 1 kN/m2, area_per_tie: 0.4 m2, declared_tie_strength: 1.5 kN, tie_material_factor: 3}
      expect: 0.8
      from: 0.4 / 0.5

cavity_wall.ties:
  clause: 8.1
  title: Strength of the ties
  says: The ties must be able to carry the whole design pressure.
  when: wind_on_face
  strength: >-
    variable_action_factor * max(wind_pressure, wind_suction) * area_per_tie <=
    declared_tie_strength / tie_material_factor
  examples:
    - given: {wind_pressure: 0.5 kN/m2, area_per_tie: 0.4 m2, declared_tie_strength: 1.5 kN, tie_material_factor: 3,
              variable_action_factor: 1.5}
      expect: 0.6
      from: 0.3 / 0.5
