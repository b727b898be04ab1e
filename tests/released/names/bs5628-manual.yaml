wall:
  inputs: [bedded_area_ratio, clear_height, collar_jointed, construction_control, dead_load, eccentricity, exposure,
    fire_resistance, floor_bearing, floor_dead_load, floor_imposed_load, floor_support, height, imposed_load,
    infill_strength, lateral_support, length, manufacturing_control, mortar_designation, net_area_ratio, perforated,
    pilaster_thickness, plastered_both_faces, second_floor_bearing, second_floor_dead_load, second_floor_imposed_load,
    side_support, stiffener, stiffener_spacing, stiffener_width, storey_count, thickness, unit_aspect_ratio,
    unit_material, unit_strength, unit_type, unit_weight]
  values: [bare_fire_thickness, basic_characteristic_strength, brick_masonry_strength, capacity_reduction_factor,
    characteristic_strength, collar_joint_factor, concrete_units, dead_factor, design_load, durability_class,
    durable_unit_strength, eccentricity_ratio, effective_height, effective_length, effective_thickness, fire_class,
    fire_thickness, floor_dead_factor, floor_design_load, floor_eccentricity, floor_imposed_factor, floor_lever_arm,
    floors_dead_load, floors_described, floors_imposed_load, gross_area_per_length, half_brick_wall,
    hollow_block_masonry_strength, imposed_factor, load_eccentricity, material_factor, narrow_wall_factor,
    pier_thickness_ratio, plan_area, second_dead_factor, second_floor_design_load, second_floor_lever_arm,
    second_imposed_factor, slenderness_limit, slenderness_ratio, small_area_factor, solid_block_masonry_strength,
    solid_block_strength, stiffened, stiffened_leaf_thickness, stiffening_coefficient, tabulated_stiffening,
    top_design_load, total_dead_load, two_floors, unstiffened_thickness, vertical_resistance]
  checks: [compression, fire, mortar_durability, slenderness, unit_durability]
  guarded: [dead_force, imposed_force, in_plane_eccentricity, public_building_span, seismic_pressure, seismic_shear,
    wind_moment, wind_pressure, wind_shear, wind_suction, wind_uplift_load]
cavity_wall:
  inputs: [bedded_area_ratio, cavity_width, clear_height, collar_jointed, construction_control, dead_load, eccentricity,
    exposure, fire_resistance, floor_bearing, floor_dead_load, floor_imposed_load, floor_support, height, imposed_load,
    infill_strength, inner_thickness, lateral_support, length, load_offset, loaded_leaves, manufacturing_control,
    mortar_designation, net_area_ratio, outer_perforated, outer_thickness, outer_unit_aspect_ratio, outer_unit_material,
    outer_unit_strength, outer_unit_type, perforated, pilaster_thickness, second_floor_bearing, second_floor_dead_load,
    second_floor_imposed_load, side_support, stiffened_leaf, stiffener, stiffener_spacing, stiffener_width,
    storey_count, tie_embedment, tie_horizontal_spacing, tie_type, tie_vertical_spacing, unit_aspect_ratio,
    unit_material, unit_strength, unit_type, unit_weight]
  values: [basic_characteristic_strength, brick_masonry_strength, effective_height, effective_length,
    effective_thickness, greatest_cavity_width, greatest_tie_spacing, hollow_block_masonry_strength,
    inner_leaf.bare_fire_thickness, inner_leaf.basic_characteristic_strength, inner_leaf.brick_masonry_strength,
    inner_leaf.capacity_reduction_factor, inner_leaf.characteristic_strength, inner_leaf.collar_joint_factor,
    inner_leaf.dead_factor, inner_leaf.design_load, inner_leaf.eccentricity_ratio, inner_leaf.effective_height,
    inner_leaf.effective_length, inner_leaf.fire_class, inner_leaf.fire_thickness, inner_leaf.floor_dead_factor,
    inner_leaf.floor_design_load, inner_leaf.floor_eccentricity, inner_leaf.floor_imposed_factor,
    inner_leaf.floor_lever_arm, inner_leaf.floors_dead_load, inner_leaf.floors_described,
    inner_leaf.floors_imposed_load, inner_leaf.gross_area_per_length, inner_leaf.half_brick_wall,
    inner_leaf.hollow_block_masonry_strength, inner_leaf.imposed_factor, inner_leaf.load_eccentricity,
    inner_leaf.material_factor, inner_leaf.narrow_wall_factor, inner_leaf.plan_area, inner_leaf.second_dead_factor,
    inner_leaf.second_floor_design_load, inner_leaf.second_floor_lever_arm, inner_leaf.second_imposed_factor,
    inner_leaf.slenderness_limit, inner_leaf.slenderness_ratio, inner_leaf.small_area_factor,
    inner_leaf.solid_block_masonry_strength, inner_leaf.solid_block_strength, inner_leaf.top_design_load,
    inner_leaf.total_dead_load, inner_leaf.two_floors, inner_leaf.vertical_resistance, leaf_centres, material_factor,
    outer_face.concrete_units, outer_face.durability_class, outer_face.durable_unit_strength,
    outer_leaf.bare_fire_thickness, outer_leaf.basic_characteristic_strength, outer_leaf.brick_masonry_strength,
    outer_leaf.capacity_reduction_factor, outer_leaf.characteristic_strength, outer_leaf.collar_joint_factor,
    outer_leaf.dead_factor, outer_leaf.design_load, outer_leaf.eccentricity_ratio, outer_leaf.effective_height,
    outer_leaf.effective_length, outer_leaf.fire_class, outer_leaf.fire_thickness, outer_leaf.floor_dead_factor,
    outer_leaf.floor_design_load, outer_leaf.floor_eccentricity, outer_leaf.floor_imposed_factor,
    outer_leaf.floor_lever_arm, outer_leaf.floors_dead_load, outer_leaf.floors_described,
    outer_leaf.floors_imposed_load, outer_leaf.gross_area_per_length, outer_leaf.half_brick_wall,
    outer_leaf.hollow_block_masonry_strength, outer_leaf.imposed_factor, outer_leaf.load_eccentricity,
    outer_leaf.material_factor, outer_leaf.narrow_wall_factor, outer_leaf.plan_area, outer_leaf.second_dead_factor,
    outer_leaf.second_floor_design_load, outer_leaf.second_floor_lever_arm, outer_leaf.second_imposed_factor,
    outer_leaf.slenderness_limit, outer_leaf.slenderness_ratio, outer_leaf.small_area_factor,
    outer_leaf.solid_block_masonry_strength, outer_leaf.solid_block_strength, outer_leaf.top_design_load,
    outer_leaf.total_dead_load, outer_leaf.two_floors, outer_leaf.vertical_resistance, outer_share,
    pier_thickness_ratio, plain_leaf_thickness, solid_block_masonry_strength, solid_block_strength, stiffened,
    stiffened_leaf_thickness, stiffening_coefficient, tabulated_stiffening, thinner_leaf, unstiffened_thickness]
  checks: [inner_leaf.compression, inner_leaf.fire, inner_leaf.slenderness, leaf_thickness,
    outer_face.mortar_durability, outer_face.unit_durability, outer_leaf.compression, outer_leaf.fire,
    outer_leaf.slenderness, tie_centres_horizontal, tie_centres_vertical, tie_embedded, tie_selection, wide_cavity]
  guarded: [concrete_units, dead_force, design_load, floors_described, imposed_force, in_plane_eccentricity,
    loaded_and_isolated, overall_thickness, public_building_span, seismic_pressure, seismic_shear, two_floors,
    wind_moment, wind_pressure, wind_shear, wind_suction, wind_uplift_load]
column:
  inputs: [adjoining_wall_thickness, bedded_area_ratio, clear_height, collar_jointed, column_support,
    construction_control, dead_force, eccentricity, exposure, height, imposed_force, in_plane_eccentricity,
    infill_strength, lateral_support, manufacturing_control, mortar_designation, net_area_ratio, opening_height,
    storey_count, thickness, unit_aspect_ratio, unit_material, unit_strength, unit_type, unit_weight, width]
  values: [axial_resistance, basic_characteristic_strength, brick_masonry_strength, capacity_reduction_factor,
    characteristic_strength, collar_joint_factor, concrete_units, dead_factor, design_force, durability_class,
    durable_unit_strength, eccentricity_ratio, effective_height, effective_height_along_width,
    hollow_block_masonry_strength, imposed_factor, material_factor, narrow_wall_factor, plan_area, slenderness_limit,
    slenderness_ratio, small_area_factor, solid_block_masonry_strength, solid_block_strength, total_dead_force]
  checks: [compression, mortar_durability, slenderness, unit_durability]
  guarded: [dead_load, floor_dead_load, floor_imposed_load, floor_support, floors_described, imposed_load,
    public_building_span, second_floor_dead_load, second_floor_imposed_load, seismic_pressure, seismic_shear,
    two_floors, wind_moment, wind_pressure, wind_shear, wind_suction, wind_uplift_load]
bearing:
  inputs: [bearing_length, bearing_type, bearing_width, bedded_area_ratio, clear_height, collar_jointed,
    construction_control, dead_force, dead_load, eccentricity, end_distance, height, imposed_force, imposed_load,
    infill_strength, lateral_support, length, lintel_type, load_spacing, manufacturing_control, mortar_designation,
    net_area_ratio, side_support, spreader_stress, storey_count, thickness, unit_aspect_ratio, unit_strength, unit_type,
    unit_weight]
  values: [basic_characteristic_strength, bearing_factor, bearing_strength, bearing_stress, brick_masonry_strength,
    capacity_reduction_factor, characteristic_strength, collar_joint_factor, dead_factor, design_force, design_load,
    eccentricity_ratio, effective_height, effective_length, effective_thickness, free_spread, gross_area_per_length,
    half_brick_wall, hollow_block_masonry_strength, imposed_factor, least_bearing_length, load_eccentricity,
    load_spread_length, material_factor, narrow_wall_factor, plan_area, reduced_design_strength, slenderness_limit,
    slenderness_ratio, small_area_factor, solid_block_masonry_strength, solid_block_strength, spread_stress,
    total_dead_load, unstiffened_thickness]
  checks: [below_bearing, lintel_bearing, local_bearing, slenderness]
  guarded: [concrete_units, exposure, floor_dead_load, floor_imposed_load, floor_support, floors_described,
    public_building_span, second_floor_dead_load, second_floor_imposed_load, seismic_pressure, seismic_shear,
    two_floors, unit_material, wind_moment, wind_pressure, wind_shear, wind_suction, wind_uplift_load]
shear_wall:
  inputs: [bedded_area_ratio, braced_dead_force, braced_height, clear_height, collar_jointed, construction_control,
    dead_force, eccentricity, exposure, fire_resistance, height, imposed_force, in_plane_eccentricity, infill_strength,
    lateral_support, length, manufacturing_control, mortar_designation, net_area_ratio, perforated,
    plastered_both_faces, side_support, storey_count, thickness, unit_aspect_ratio, unit_material, unit_strength,
    unit_type, unit_weight, wind_moment, wind_shear]
  values: [bare_fire_thickness, basic_characteristic_strength, brick_masonry_strength, capacity_reduction_factor,
    characteristic_strength, collar_joint_factor, concrete_units, dead_factor, design_force, design_shear,
    design_shear_strength, design_vertical_stress, durability_class, durable_unit_strength, eccentricity_ratio,
    effective_height, effective_length, effective_thickness, fire_class, fire_thickness, half_brick_wall,
    hollow_block_masonry_strength, imposed_factor, load_eccentricity, material_factor, narrow_wall_factor,
    notional_force, overturning_moment, peak_load, plan_area, resultant_eccentricity, shear_material_factor,
    shear_strength, shear_stress, slenderness_limit, slenderness_ratio, small_area_factor, solid_block_masonry_strength,
    solid_block_strength, total_dead_force, unstiffened_thickness, vertical_resistance, wind_factor]
  checks: [compression, fire, mortar_durability, shear, slenderness, tension, unit_durability]
  guarded: [dead_load, floor_dead_load, floor_imposed_load, floor_support, floors_described, imposed_load,
    public_building_span, second_floor_dead_load, second_floor_imposed_load, seismic_pressure, seismic_shear,
    two_floors, wind_pressure, wind_suction, wind_uplift_load]
panel:
  inputs: [bedded_area_ratio, bottom_edge, clear_height, collar_jointed, construction_control, dead_load, eccentricity,
    exposure, fire_resistance, height, imposed_load, infill_panel, infill_strength, lateral_support, left_edge, length,
    manufacturing_control, mortar_designation, net_area_ratio, perforated, plastered_both_faces, right_edge,
    side_support, storey_count, thickness, top_edge, unit_aspect_ratio, unit_material, unit_strength, unit_type,
    unit_weight, water_absorption, wind_pressure, wind_suction, wind_uplift_load]
  values: [bare_fire_thickness, basic_characteristic_strength, block_strength_parallel, block_strength_perpendicular,
    brick_class, brick_masonry_strength, brick_strength_parallel, brick_strength_perpendicular, characteristic_strength,
    collar_joint_factor, concrete_units, continuous_sides, continuous_top_and_bottom, corner_reach, dead_factor,
    design_moment, design_pressure, design_shear_strength, design_vertical_stress, durability_class,
    durable_unit_strength, edge_reaction, edge_stress, effective_height, effective_thickness,
    enhanced_strength_parallel, fire_class, fire_thickness, flexural_strength_parallel, flexural_strength_perpendicular,
    fork_depth, forked_coefficient, four_edge_coefficient, free_edge_depth, free_edge_span, greatest_one_way_span,
    greatest_panel_area, half_brick_wall, held_down_load, hollow_block_masonry_strength, isotropic_height,
    lateral_resistance, loadbearing, loaded_width, material_factor, moment_coefficient, moment_resistance,
    narrow_wall_factor, one_way_coefficient, opposite_fixity, orthogonal_ratio, panel_aspect_ratio, panel_dead_stress,
    panel_type, parted_coefficient, plan_area, precompression, reduced_height, reduced_length,
    section_modulus_per_length, shear_material_factor, shear_strength, shear_stress, shorter_span, small_area_factor,
    solid_block_masonry_strength, solid_block_strength, span_pattern, span_ratio, stress_per_load, strong_blocks,
    supported_sides, supported_top_and_bottom, tabulated_block_strength, tabulated_block_thickness,
    tabulated_coefficient, two_way, unstiffened_thickness, vertical_load.basic_characteristic_strength,
    vertical_load.brick_masonry_strength, vertical_load.capacity_reduction_factor,
    vertical_load.characteristic_strength, vertical_load.collar_joint_factor, vertical_load.dead_factor,
    vertical_load.design_load, vertical_load.eccentricity_ratio, vertical_load.effective_height,
    vertical_load.effective_length, vertical_load.effective_thickness, vertical_load.gross_area_per_length,
    vertical_load.half_brick_wall, vertical_load.hollow_block_masonry_strength, vertical_load.imposed_factor,
    vertical_load.load_eccentricity, vertical_load.material_factor, vertical_load.narrow_wall_factor,
    vertical_load.plan_area, vertical_load.slenderness_limit, vertical_load.slenderness_ratio,
    vertical_load.small_area_factor, vertical_load.solid_block_masonry_strength, vertical_load.solid_block_strength,
    vertical_load.total_dead_load, vertical_load.unstiffened_thickness, vertical_load.vertical_resistance,
    wind_bending_stress, wind_factor, wind_load_factor, within_table, yield_line_coefficient]
  checks: [bending, fire, flexural_compression, mortar_durability, no_net_uplift, one_way_span, panel_area,
    panel_dimensions, shear, unit_durability, vertical_load.compression, vertical_load.slenderness]
  guarded: [dead_force, design_load, floor_dead_load, floor_imposed_load, floor_support, floors_described,
    imposed_force, in_plane_eccentricity, loaded_and_isolated, overall_thickness, public_building_span,
    second_floor_dead_load, second_floor_imposed_load, seismic_pressure, seismic_shear, two_floors, wind_moment,
    wind_shear]
cavity_panel:
  inputs: [bedded_area_ratio, bottom_edge, cavity_width, clear_height, collar_jointed, construction_control, dead_load,
    eccentricity, exposure, fire_resistance, height, imposed_load, infill_panel, infill_strength, inner_thickness,
    lateral_support, left_edge, length, manufacturing_control, mortar_designation, net_area_ratio, outer_thickness,
    outer_unit_material, outer_unit_strength, outer_unit_type, outer_water_absorption, perforated, right_edge,
    side_support, storey_count, thickness, tie_embedment, tie_horizontal_spacing, tie_type, tie_vertical_spacing,
    top_edge, unit_aspect_ratio, unit_material, unit_strength, unit_type, unit_weight, water_absorption, wind_pressure,
    wind_suction, wind_uplift_load]
  values: [basic_characteristic_strength, block_strength_parallel, block_strength_perpendicular, brick_class,
    brick_masonry_strength, brick_strength_parallel, brick_strength_perpendicular, butterfly_tie_strength,
    continuous_sides, continuous_top_and_bottom, design_pressure, design_shear_strength, design_vertical_stress,
    dovetail_tie_strength, edge_reaction, edge_stress, effective_height, effective_thickness,
    flexural_strength_parallel, flexural_strength_perpendicular, greatest_cavity_width, greatest_one_way_span,
    greatest_panel_area, greatest_tie_spacing, hollow_block_masonry_strength, inner_leaf.bare_fire_thickness,
    inner_leaf.block_strength_parallel, inner_leaf.block_strength_perpendicular, inner_leaf.brick_class,
    inner_leaf.brick_strength_parallel, inner_leaf.brick_strength_perpendicular, inner_leaf.continuous_sides,
    inner_leaf.continuous_top_and_bottom, inner_leaf.corner_reach, inner_leaf.dead_factor,
    inner_leaf.enhanced_strength_parallel, inner_leaf.fire_class, inner_leaf.fire_thickness,
    inner_leaf.flexural_strength_parallel, inner_leaf.flexural_strength_perpendicular, inner_leaf.fork_depth,
    inner_leaf.forked_coefficient, inner_leaf.four_edge_coefficient, inner_leaf.free_edge_depth,
    inner_leaf.free_edge_span, inner_leaf.held_down_load, inner_leaf.isotropic_height, inner_leaf.lateral_resistance,
    inner_leaf.loadbearing, inner_leaf.moment_coefficient, inner_leaf.moment_resistance, inner_leaf.one_way_coefficient,
    inner_leaf.opposite_fixity, inner_leaf.orthogonal_ratio, inner_leaf.panel_aspect_ratio,
    inner_leaf.panel_dead_stress, inner_leaf.panel_type, inner_leaf.parted_coefficient, inner_leaf.precompression,
    inner_leaf.reduced_height, inner_leaf.reduced_length, inner_leaf.section_modulus_per_length,
    inner_leaf.shorter_span, inner_leaf.span_pattern, inner_leaf.span_ratio, inner_leaf.strong_blocks,
    inner_leaf.supported_sides, inner_leaf.supported_top_and_bottom, inner_leaf.tabulated_block_strength,
    inner_leaf.tabulated_block_thickness, inner_leaf.tabulated_coefficient, inner_leaf.two_way, inner_leaf.wind_factor,
    inner_leaf.within_table, inner_leaf.yield_line_coefficient, lateral_resistance, loadbearing, loaded_width,
    material_factor, outer_face.concrete_units, outer_face.durability_class, outer_face.durable_unit_strength,
    outer_leaf.block_strength_parallel, outer_leaf.block_strength_perpendicular, outer_leaf.brick_class,
    outer_leaf.brick_strength_parallel, outer_leaf.brick_strength_perpendicular, outer_leaf.continuous_sides,
    outer_leaf.continuous_top_and_bottom, outer_leaf.corner_reach, outer_leaf.dead_factor,
    outer_leaf.enhanced_strength_parallel, outer_leaf.flexural_strength_parallel,
    outer_leaf.flexural_strength_perpendicular, outer_leaf.fork_depth, outer_leaf.forked_coefficient,
    outer_leaf.four_edge_coefficient, outer_leaf.free_edge_depth, outer_leaf.free_edge_span, outer_leaf.held_down_load,
    outer_leaf.isotropic_height, outer_leaf.lateral_resistance, outer_leaf.loadbearing, outer_leaf.moment_coefficient,
    outer_leaf.moment_resistance, outer_leaf.one_way_coefficient, outer_leaf.opposite_fixity,
    outer_leaf.orthogonal_ratio, outer_leaf.panel_aspect_ratio, outer_leaf.panel_dead_stress, outer_leaf.panel_type,
    outer_leaf.parted_coefficient, outer_leaf.precompression, outer_leaf.reduced_height, outer_leaf.reduced_length,
    outer_leaf.section_modulus_per_length, outer_leaf.shorter_span, outer_leaf.span_pattern, outer_leaf.span_ratio,
    outer_leaf.strong_blocks, outer_leaf.supported_sides, outer_leaf.supported_top_and_bottom,
    outer_leaf.tabulated_block_strength, outer_leaf.tabulated_block_thickness, outer_leaf.tabulated_coefficient,
    outer_leaf.two_way, outer_leaf.wind_factor, outer_leaf.within_table, outer_leaf.yield_line_coefficient,
    shear_material_factor, shear_strength, shear_stress, solid_block_masonry_strength, solid_block_strength,
    span_pattern, stress_per_load, stronger_leaf_share, supported_sides, supported_top_and_bottom,
    tabulated_block_strength, tabulated_block_thickness, thinner_leaf, tie_action, tie_force, tie_material_factor,
    tie_resistance, tie_strength, two_way, unstiffened_thickness, vertical_load.basic_characteristic_strength,
    vertical_load.brick_masonry_strength, vertical_load.capacity_reduction_factor,
    vertical_load.characteristic_strength, vertical_load.collar_joint_factor, vertical_load.dead_factor,
    vertical_load.design_load, vertical_load.eccentricity_ratio, vertical_load.effective_height,
    vertical_load.effective_length, vertical_load.gross_area_per_length, vertical_load.half_brick_wall,
    vertical_load.hollow_block_masonry_strength, vertical_load.imposed_factor, vertical_load.load_eccentricity,
    vertical_load.narrow_wall_factor, vertical_load.plan_area, vertical_load.slenderness_limit,
    vertical_load.slenderness_ratio, vertical_load.small_area_factor, vertical_load.solid_block_masonry_strength,
    vertical_load.solid_block_strength, vertical_load.total_dead_load, vertical_load.vertical_resistance,
    wind_bending_stress, wind_factor, wind_load_factor]
  checks: [bending, flexural_compression, inner_leaf.fire, inner_leaf.no_net_uplift, leaf_thickness, one_way_span,
    outer_face.mortar_durability, outer_face.unit_durability, panel_area, panel_dimensions, shear,
    tie_centres_horizontal, tie_centres_vertical, tie_embedded, tie_selection, ties, vertical_load.compression,
    vertical_load.slenderness, wide_cavity]
  guarded: [concrete_units, dead_force, design_load, floor_dead_load, floor_imposed_load, floor_support,
    floors_described, imposed_force, in_plane_eccentricity, loaded_and_isolated, overall_thickness,
    public_building_span, second_floor_dead_load, second_floor_imposed_load, seismic_pressure, seismic_shear,
    two_floors, wind_moment, wind_shear]
vertical_span:
  inputs: [bedded_area_ratio, clear_height, collar_jointed, construction_control, dead_load, eccentricity, exposure,
    fire_resistance, height, imposed_load, infill_panel, infill_strength, lateral_support, length,
    manufacturing_control, mortar_designation, net_area_ratio, perforated, plastered_both_faces, storey_count,
    thickness, unit_aspect_ratio, unit_material, unit_strength, unit_type, unit_weight, water_absorption, wind_pressure,
    wind_suction, wind_uplift_load]
  values: [bare_fire_thickness, base_load, base_moment, base_shear_load, basic_characteristic_strength,
    block_strength_parallel, brick_class, brick_masonry_strength, brick_strength_parallel, capacity_reduction_factor,
    characteristic_strength, collar_joint_factor, compression_modulus_per_length, concrete_units, critical_depth,
    dead_factor, design_load, design_moment, design_pressure, design_shear_strength, design_unit_weight,
    design_vertical_stress, durability_class, durable_unit_strength, eccentricity_ratio, edge_stress,
    effective_area_per_length, effective_height, effective_thickness, fire_class, fire_thickness,
    flexural_strength_parallel, free_moment, greatest_height, gross_area_per_length, half_brick_wall, held_down_load,
    hollow_block_masonry_strength, imposed_factor, load_eccentricity, loadbearing, material_factor, moment_resistance,
    narrow_wall_factor, plan_area, section_modulus_per_length, shear_material_factor, shear_strength, shear_stress,
    slenderness_limit, slenderness_ratio, small_area_factor, solid_block_masonry_strength, solid_block_strength,
    span_dead_stress, stability_moment, stressed_width, tabulated_block_strength, tabulated_block_thickness,
    tension_depth, toe_depth, toe_distance, toe_fraction, top_dead_stress, top_moment, top_reaction, total_dead_load,
    unstiffened_thickness, upper_moment, upper_resistance, vertical_resistance, wind_factor, wind_load_factor]
  checks: [bending, compression, fire, flexural_compression, height_limit, mortar_durability, no_net_uplift, shear,
    slenderness, unit_durability, upper_bending]
  guarded: [bottom_edge, dead_force, floor_dead_load, floor_imposed_load, floor_support, floors_described,
    imposed_force, in_plane_eccentricity, loaded_and_isolated, overall_thickness, public_building_span,
    second_floor_dead_load, second_floor_imposed_load, seismic_pressure, seismic_shear, top_edge, two_floors,
    wind_moment, wind_shear]
diaphragm_wall:
  inputs: [bedded_area_ratio, clear_height, collar_jointed, connector_spacing, connector_thickness, connector_width,
    construction_control, dead_load, eccentricity, exposure, fire_resistance, flange_continuous, height, imposed_load,
    infill_panel, infill_strength, lateral_support, manufacturing_control, mortar_designation, net_area_ratio,
    overall_depth, perforated, plastered_both_faces, rib_connection, rib_spacing, rib_thickness, steel_yield_strength,
    storey_count, thickness, tied_leaf_flexural_strength, tied_leaf_thickness, unit_aspect_ratio, unit_material,
    unit_strength, unit_type, unit_weight, water_absorption, wind_pressure, wind_suction, wind_uplift_load]
  values: [bare_fire_thickness, base_load, base_moment, base_shear_load, basic_characteristic_strength,
    block_strength_parallel, block_strength_perpendicular, brick_class, brick_masonry_strength, brick_strength_parallel,
    brick_strength_perpendicular, capacity_reduction_factor, characteristic_strength, clear_rib_spacing,
    collar_joint_factor, compression_modulus_per_length, concrete_units, critical_depth, dead_factor, design_load,
    design_moment, design_pressure, design_shear_strength, design_unit_weight, design_vertical_stress, durability_class,
    durable_unit_strength, eccentricity_ratio, edge_stress, effective_area_per_length, effective_flange_width,
    effective_height, effective_thickness, fire_class, fire_thickness, flange_effective_thickness, flange_face_distance,
    flange_moment, flange_outstand, flange_resistance, flange_section_modulus, flexural_strength_parallel,
    flexural_strength_perpendicular, free_moment, greatest_height, gross_area_per_length, held_down_load,
    hollow_block_masonry_strength, imposed_factor, load_eccentricity, loadbearing, material_factor, moment_resistance,
    narrow_wall_factor, plan_area, required_connector_area, rib_depth, rib_shear_force, rib_shear_stress, second_moment,
    section_area, section_modulus_per_length, shear_material_factor, shear_strength, shear_stress, slenderness_limit,
    slenderness_ratio, small_area_factor, solid_block_masonry_strength, solid_block_strength, span_dead_stress,
    stability_coefficient, stability_moment, stressed_width, tabulated_block_strength, tabulated_block_thickness,
    tension_depth, toe_depth, toe_distance, toe_fraction, top_dead_stress, top_moment, top_reaction, total_dead_load,
    upper_moment, upper_resistance, vertical_resistance, vertical_shear_strength, wind_factor, wind_load_factor]
  checks: [bending, compression, fire, flange_bending, flange_span, flexural_compression, height_limit,
    mortar_durability, no_net_uplift, rib_shear, shear, shear_connectors, slenderness, unit_durability, upper_bending]
  guarded: [bottom_edge, dead_force, floor_dead_load, floor_imposed_load, floor_support, floors_described,
    imposed_force, in_plane_eccentricity, public_building_span, second_floor_dead_load, second_floor_imposed_load,
    seismic_pressure, seismic_shear, top_edge, two_floors, wind_moment, wind_shear]
fin_wall:
  inputs: [bedded_area_ratio, clear_height, collar_jointed, connector_spacing, connector_thickness, connector_width,
    construction_control, dead_load, eccentricity, exposure, fire_resistance, flange_continuous, height, imposed_load,
    infill_panel, infill_strength, lateral_support, manufacturing_control, mortar_designation, net_area_ratio,
    overall_depth, perforated, plastered_both_faces, rib_connection, rib_spacing, rib_thickness, steel_yield_strength,
    storey_count, thickness, tied_leaf_flexural_strength, tied_leaf_thickness, unit_aspect_ratio, unit_material,
    unit_strength, unit_type, unit_weight, water_absorption, wind_pressure, wind_suction, wind_uplift_load]
  values: [bare_fire_thickness, base_load, base_moment, base_shear_load, basic_characteristic_strength,
    block_strength_parallel, block_strength_perpendicular, brick_class, brick_masonry_strength, brick_strength_parallel,
    brick_strength_perpendicular, capacity_reduction_factor, characteristic_strength, clear_rib_spacing,
    collar_joint_factor, compression_modulus_per_length, concrete_units, critical_depth, dead_factor, design_load,
    design_moment, design_pressure, design_shear_strength, design_unit_weight, design_vertical_stress, durability_class,
    durable_unit_strength, eccentricity_ratio, edge_stress, effective_area_per_length, effective_flange_width,
    effective_height, effective_thickness, fin_section_modulus, fin_tip_distance, fire_class, fire_thickness,
    flange_effective_thickness, flange_face_distance, flange_moment, flange_outstand, flange_resistance,
    flange_section_modulus, flexural_strength_parallel, flexural_strength_perpendicular, free_moment, greatest_height,
    gross_area_per_length, held_down_load, hollow_block_masonry_strength, imposed_factor, load_eccentricity,
    loadbearing, material_factor, moment_resistance, narrow_wall_factor, plan_area, required_connector_area, rib_depth,
    rib_shear_force, rib_shear_stress, second_moment, section_area, section_modulus_per_length, shear_material_factor,
    shear_strength, shear_stress, slenderness_limit, slenderness_ratio, small_area_factor, solid_block_masonry_strength,
    solid_block_strength, span_dead_stress, stability_moment, stressed_width, tabulated_block_strength,
    tabulated_block_thickness, tension_depth, toe_depth, toe_distance, toe_fraction, top_dead_stress, top_moment,
    top_reaction, total_dead_load, trial_section_coefficient, upper_moment, upper_resistance, vertical_resistance,
    vertical_shear_strength, wind_direction, wind_factor, wind_load_factor]
  checks: [bending, compression, fire, flange_bending, flange_span, flexural_compression, height_limit,
    mortar_durability, no_net_uplift, rib_shear, shear, shear_connectors, slenderness, unit_durability, upper_bending]
  guarded: [bottom_edge, dead_force, floor_dead_load, floor_imposed_load, floor_support, floors_described,
    imposed_force, in_plane_eccentricity, public_building_span, second_floor_dead_load, second_floor_imposed_load,
    seismic_pressure, seismic_shear, top_edge, two_floors, wind_moment, wind_shear]
support_ties:
  inputs: [cavity_width, edge_reaction, mortar_designation, tie_action, tie_spacing, tie_type]
  values: [butterfly_tie_strength, dovetail_tie_strength, tie_force, tie_material_factor, tie_resistance, tie_strength]
  checks: [ties]
wall_restraint:
  inputs: [anchor_area, anchor_spacing, clear_height, dead_load, edge_reaction, height, house, imposed_load,
    steel_yield_strength, storey_count, thickness, unit_weight]
  values: [anchor_force, anchor_resistance, greatest_anchor_spacing, gross_area_per_length, restraint_load,
    total_dead_load]
  checks: [anchor_centres, anchor_strength]
movement_joints:
  inputs: [building_height, clear_height, height, movement_joint_spacing, outer_leaf_height, outer_leaf_storey_count,
    primary_joint_spacing, primary_joint_width, storey_count, unit_material]
  values: [greatest_joint_spacing]
  checks: [joint_centres, outer_leaf_support, primary_joint_centres, primary_joint_gap]
  guarded: [concrete_units]
mortar_mix:
  inputs: [mortar_designation, mortar_strength, mortar_test]
  values: [mix_proportions, required_mortar_strength]
  checks: [mortar_cubes]
