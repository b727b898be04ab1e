wall:
  title: Wall under vertical load
  says: >-
    A single leaf, checked for each metre at its top, middle and bottom. Wind on its face is carried by the vertical
    load alone, so check a lightly loaded wall as a panel. Give design_load in place of the dead and imposed loads if it
    is already factored.
  extends: [exposed_leaf, masonry]
  inputs: [clear_height, length, thickness, lateral_support, unit_material, unit_group, unit_category,
           declared_strength, unit_work_height, unit_work_width, mortar_type, mortar_strength, mortar_specification,
           execution_class, dead_load, imposed_load, eccentricity]
  checks: [piers_fit]

cavity_wall:
  title: Cavity wall under vertical load
  says: >-
    Two tied leaves, with the load on the inner leaf or on both. Each loaded leaf takes the whole of any wind, or of
    any design_load. A cavity_panel shares the wind between them.
  extends: [cavity, masonry]
  inputs: [clear_height, length, inner_thickness, outer_thickness, cavity_width, leaf_stiffness_ratio, lateral_support,
           loaded_leaves, unit_material, unit_group, unit_category, declared_strength, unit_work_height,
           unit_work_width, mortar_type, mortar_strength, mortar_specification, execution_class, dead_load,
           imposed_load, eccentricity, tie_horizontal_spacing, tie_vertical_spacing, least_tie_density]
  checks: [inner_leaf, outer_leaf, shared_load_position, least_load_known, ties]

bearing:
  title: Concentrated load on a wall
  says: >-
    A beam or lintel on a single leaf, checked under the bearing and at mid-height. The dead and imposed loads are those
    spread along the wall, and may be zero. Give the eccentricity of the concentrated load, which all the load
    then takes.
  extends: [leaf, masonry]
  inputs: [bearing_length, bearing_width, end_distance, dead_force, imposed_force, clear_height, length, thickness,
           lateral_support, unit_material, unit_group, unit_category, declared_strength, unit_work_height,
           unit_work_width, mortar_type, mortar_strength, mortar_specification, execution_class, dead_load,
           imposed_load, eccentricity]
  checks: [local_bearing, bearing_eccentricity, least_bearing, bearing_on_wall, bearings_apart, spreader_on_wall,
           piers_fit]

shear_wall:
  title: Wall under horizontal load in its own plane
  says: >-
    A plain rectangle, checked for shear and for vertical load on its compressed part. For one combination that is
    already factored, give design_force, moment and design_shear in place of the four loads.
  extends: [leaf, masonry]
  inputs: [clear_height, length, thickness, lateral_support, unit_material, unit_group, unit_category,
           declared_strength, unit_work_height, unit_work_width, mortar_type, mortar_strength, mortar_specification,
           execution_class, dead_force, imposed_force, eccentricity, wind_shear, wind_moment]
  checks: [shear, resultant_within_wall, moment_suits_shear, flanges, damp_proof_course, piers_fit]

panel:
  title: Panel under wind
  says: >-
    A single leaf that spans between its supported edges. It may have one window or door, and carry a floor or roof. A
    heavily loaded leaf may do better as a wall.
  extends: [panel_leaf, wind_panel, masonry]
  inputs: [clear_height, length, thickness, top_edge, bottom_edge, left_edge, right_edge, unit_material, unit_category,
           declared_strength, unit_work_height, unit_work_width, mortar_type, mortar_strength, mortar_specification,
           execution_class, wind_pressure]
  checks: [bending, piers_fit]

cavity_panel:
  title: Cavity panel under wind
  says: Two tied leaves with the same edges, whose strengths add. The inner leaf carries any floor or roof.
  extends: [wind_panel, cavity, masonry]
  inputs: [clear_height, length, inner_thickness, outer_thickness, top_edge, bottom_edge, left_edge, right_edge,
           unit_material, unit_category, declared_strength, unit_work_height, unit_work_width, outer_unit_material,
           mortar_type, mortar_strength, mortar_specification, execution_class, tie_horizontal_spacing,
           tie_vertical_spacing, least_tie_density, declared_tie_strength, tie_material_factor, wind_pressure]
  checks: [bending, ties, inner_leaf, outer_leaf_unloaded]

free_standing_wall:
  title: Free-standing wall under wind
  says: A solid cantilever, checked at its base by statics, with or without tension across the bed joint.
  extends: [masonry]
  inputs: [clear_height, length, thickness, unit_weight, rely_on_tension, unit_material, unit_group, unit_category,
           declared_strength, unit_work_height, unit_work_width, mortar_type, mortar_strength, mortar_specification,
           execution_class, wind_pressure]
  checks: [bending, overturning, shear, full_bedding, damp_proof_course, foundation]

# The parts that the members above are made of.
masonry:
  abstract: true
  title: Unreinforced masonry
  checks: [heights_agree, bond_overlap, other_design_situations, other_details]

leaf:
  abstract: true
  title: Leaf under vertical load
  checks: [compression, slenderness, least_area, longer_than_thick, floor_on_wall, timber_bearing]

exposed_leaf:
  abstract: true
  title: Leaf under vertical load, with any wind on its face
  extends: [leaf]
  checks: [roof_uplift]

wind_leaf:
  abstract: true
  title: Loaded leaf of a panel
  extends: [exposed_leaf]

cavity:
  abstract: true
  title: Two leaves and their ties
  checks: [tie_count]

lateral_member:
  abstract: true
  title: Panel or leaf under wind

panel_leaf:
  abstract: true
  title: One leaf of a panel
  extends: [lateral_member]
  checks: [shear, vertical_load, loaded_panel_is_held, beyond_table, opening]
  outputs: [lateral_resistance]

wind_panel:
  abstract: true
  title: Panel of one leaf or two
  extends: [lateral_member]
  checks: [vertical_span_limit, charted_height_limit, long_panel_limit, tall_panel, panel_size, full_bedding,
           open_perpends, panel_supports, damp_proof_course, opening_details, roof_uplift]

tabulated_panel:
  abstract: true
  title: Panel of one of the types in Annex E
  outputs: [yield_line_coefficient]
