wall:
  title: Wall under vertical load
  says: >-
    A single leaf, plain or stiffened by piers, checked for each metre of its length. With wind on its face it is a
    panel or a vertical_span.
  extends: [floored_wall, floor_bearing_leaf, weathered_masonry, fire_wall, masonry]
  inputs: [clear_height, length, thickness, lateral_support, unit_type, unit_strength, mortar_designation,
           dead_load, imposed_load, eccentricity]
  checks: [wall_proportions, stiffeners_fit, pier_between_openings, pier_ends_at_an_opening, opening_within_height]

cavity_wall:
  title: Cavity wall under vertical load
  says: >-
    Two tied leaves, with the load on the inner leaf or on both. It may be as short as a column. With wind on its
    face it is a cavity_panel.
  extends: [floored_wall, cavity, masonry]
  inputs: [clear_height, length, inner_thickness, outer_thickness, cavity_width, lateral_support, loaded_leaves,
           unit_type, unit_strength, unit_aspect_ratio, mortar_designation, dead_load, imposed_load, eccentricity,
           tie_type, tie_horizontal_spacing, tie_vertical_spacing]
  checks: [inner_leaf, outer_leaf, shared_load_position, long_fire, stiffeners_fit, pier_between_openings,
           pier_ends_at_an_opening, opening_within_height]

column:
  title: Column under vertical load
  says: A solid rectangle that stands alone, lies between two openings or is a pier in a wall. It takes whole forces.
  extends: [gravity_member, weathered_masonry, masonry]
  inputs: [clear_height, width, thickness, column_support, unit_type, unit_strength, mortar_designation,
           dead_force, imposed_force, eccentricity, in_plane_eccentricity]
  checks: [compression, slenderness, column_sides, column_proportions, opening_within_height, lateral_supports,
           column_fire, pier_between_openings, pier_stands_out, local_bearing, bearing_on_wall, bearing_geometry,
           support_as_stated]

bearing:
  title: Concentrated load on a wall
  says: A beam, lintel or column on a wall, an inner leaf or a pier, checked at the bearing and 0.4 h below it.
  extends: [gravity_member, masonry]
  inputs: [bearing_type, bearing_length, bearing_width, end_distance, lintel_type, dead_force, imposed_force,
           clear_height, length, thickness, lateral_support, unit_type, unit_strength, mortar_designation,
           dead_load, imposed_load, eccentricity]
  checks: [local_bearing, below_bearing, slenderness, lintel_bearing, bearing_on_wall, bearings_apart, spreader_at_end,
           bearing_geometry, lateral_supports, side_supports, pier_below_bearing, leaves, bearing_ties,
           bearing_on_inner_leaf, support_as_stated, pier_between_openings, pier_ends_at_an_opening,
           opening_within_height]

shear_wall:
  title: Wall under horizontal load in its own plane
  says: A strongpoint, checked for wind and for the notional horizontal force in every load combination.
  extends: [weathered_masonry, fire_wall, masonry]
  inputs: [clear_height, length, thickness, lateral_support, unit_type, unit_strength, mortar_designation,
           dead_force, imposed_force, eccentricity, in_plane_eccentricity, wind_shear, wind_moment,
           braced_dead_force, braced_height]
  checks: [compression, shear, tension, slenderness, wall_proportions, full_bedding, braces_itself, share_of_wind,
           damp_proof_course, lateral_supports, side_supports, support_as_stated]

panel:
  title: Panel under wind
  says: A single leaf that spans one way or both between its supported edges. It may have one window or door.
  extends: [wind_panel, panel_leaf, weathered_masonry, masonry]
  inputs: [clear_height, length, thickness, top_edge, bottom_edge, left_edge, right_edge, unit_type, unit_material,
           unit_strength, water_absorption, mortar_designation, wind_pressure]

cavity_panel:
  title: Cavity panel under wind
  says: Two tied leaves with the same edges, whose strengths add. The wall may have one window or door.
  extends: [wind_panel, cavity, masonry]
  inputs: [clear_height, length, inner_thickness, outer_thickness, cavity_width, top_edge, bottom_edge, left_edge,
           right_edge, unit_type, unit_strength, outer_unit_type, outer_unit_material, outer_water_absorption,
           mortar_designation, tie_type, tie_horizontal_spacing, tie_vertical_spacing, wind_pressure]
  checks: [ties, inner_leaf, continuous_leaf, inner_leaf_takes_load]

vertical_span:
  title: Solid wall spanning vertically under wind
  says: Propped at the top, and partly fixed at a cracked base by its dead load.
  extends: [spanning_wall]
  inputs: [clear_height, length, thickness, unit_type, unit_material, unit_strength, water_absorption,
           mortar_designation, unit_weight, wind_pressure]

diaphragm_wall:
  title: Diaphragm wall under wind
  says: Two flanges joined by ribs, spanning vertically.
  extends: [geometric_wall]
  outputs: [stability_coefficient]

fin_wall:
  title: Fin wall under wind
  says: A flange stiffened by deep fins, spanning vertically, under pressure and under suction.
  extends: [geometric_wall]
  inputs: [wind_suction]
  outputs: [trial_section_coefficient]

support_ties:
  title: Ties at the edge of a panel
  says: A row of ties that carries a panel's reaction to its support.
  inputs: [edge_reaction, tie_type, tie_action, tie_spacing, cavity_width, mortar_designation]
  checks: [ties, ties_both_ways, wire_tie_quality]

wall_restraint:
  title: Anchors between a wall and a floor or roof
  says: The straps that give a wall its lateral support.
  inputs: [dead_load, imposed_load, edge_reaction, anchor_spacing, anchor_area, steel_yield_strength, house,
           storey_count]
  checks: [anchor_strength, anchor_centres, storey_limit, anchor_fixings]

return_wall:
  title: Wall that supports the side of another
  says: A return or intersecting wall, and its junction.
  inputs: [thickness, return_thickness, return_length, return_bonded]
  checks: [return_is_thick_enough, return_is_long_enough, return_beside_opening, return_tie_centres,
           return_tie_strength]

bonding:
  title: Bond and coursing
  says: The overlap of the units, the thickness of their joints, and whether the courses fit the height.
  inputs: [unit_length, unit_overlap, joint_thickness, course_height, clear_height]
  checks: [bond_overlap, overlap_within_unit, bed_joint_thickness, whole_courses]

movement_joints:
  title: Movement joints
  says: The spacing of joints in a wall, and the support of an outer leaf.
  inputs: [unit_material, movement_joint_spacing, clear_height]
  checks: [joint_centres, consult_maker, long_concrete_panel, primary_joint_centres, primary_joint_gap,
           outer_leaf_support, outer_leaf_within_building, joint_positions]

mortar_mix:
  title: Mortar
  says: The mix of a designation, and the strength that its cubes must reach.
  inputs: [mortar_designation, mortar_test, mortar_strength]
  checks: [mortar_cubes]
  outputs: [mix_proportions]

# The parts that the members above are made of.
masonry:
  abstract: true
  title: Masonry within the manual's scope
  checks: [storey_limit, public_span_limit, not_retaining, concrete_blocks, shell_bedding, kind_of_structure,
           overall_stability, workmanship, collar_joint, not_free_standing, heights_agree]

weathered_masonry:
  abstract: true
  title: Masonry that must be durable
  checks: [unit_durability, mortar_durability, other_durability]

fire_wall:
  abstract: true
  title: Wall that must resist fire
  checks: [fire, other_fire]

gravity_member:
  abstract: true
  title: Masonry under dead and imposed load

leaf:
  abstract: true
  title: Leaf under vertical load
  extends: [gravity_member]
  checks: [compression, slenderness, lateral_supports, side_supports]

floor_bearing_leaf:
  abstract: true
  title: Leaf whose eccentricity may come from its floors
  extends: [leaf]
  checks: [floors_within_load, floor_on_wall, chased_section, no_chase_in_hollow_blocks, chase_within_wall]

floored_wall:
  abstract: true
  title: Wall whose floors may limit its support
  checks: [support_as_stated, hangers_are_simple]

wind_leaf:
  abstract: true
  title: Loaded leaf of a panel
  extends: [leaf]
  checks: [buckling_with_wind, own_weight_is_carried]

cavity_leaf:
  abstract: true
  title: Loaded leaf of a cavity wall
  extends: [floor_bearing_leaf, fire_wall]
  checks: [in_plane_compression]

cavity:
  abstract: true
  title: Two leaves and their ties
  checks: [leaf_thickness, wide_cavity, narrow_cavity, tie_selection, tie_centres_horizontal, tie_centres_vertical,
           ties_in_wide_cavity, tie_embedded, outer_concrete_blocks, outer_face, other_durability, tie_details,
           tie_within_leaf]

lateral_member:
  abstract: true
  title: Panel or leaf under wind

panel_leaf:
  abstract: true
  title: One leaf of a panel
  extends: [lateral_member, fire_wall]
  checks: [no_net_uplift, holding_down, beyond_table, bed_joints_stay_closed]
  outputs: [lateral_resistance]

wind_panel:
  abstract: true
  title: Panel of one leaf or two
  extends: [lateral_member]
  checks: [bending, shear, panel_area, panel_dimensions, one_way_span, panel_mortar, full_bedding, vertical_load,
           flexural_compression, loaded_panel_is_held, sides_agree, continuous_base, panel_supports, damp_proof_course,
           designed_one_way, opening, opening_details, support_as_stated]

tabulated_panel:
  abstract: true
  title: Panel of one of the types in Table 5.3
  outputs: [yield_line_coefficient]

spanning_wall:
  abstract: true
  title: Wall spanning vertically
  extends: [weathered_masonry, fire_wall, masonry]
  checks: [bending, upper_bending, shear, height_limit, no_net_uplift, compression, flexural_compression, slenderness,
           panel_mortar, full_bedding, holding_down, top_support, damp_proof_course, buckling_with_wind,
           own_weight_is_carried, support_as_stated, moment_is_from_wind]

geometric_wall:
  abstract: true
  title: Wall with ribs or fins
  extends: [spanning_wall]
  inputs: [clear_height, overall_depth, thickness, rib_thickness, rib_spacing, flange_continuous, rib_connection,
           unit_type, unit_material, unit_strength, water_absorption, mortar_designation, unit_weight, wind_pressure]
  checks: [rib_shear, shear_connectors, flange_bending, flange_span, section_is_possible, tied_leaf, top_bearing,
           ribs_within_wall]
