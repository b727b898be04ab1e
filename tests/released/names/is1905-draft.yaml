wall:
  inputs: [binder, dead_load, distance_from_support, eccentricity, end_support, floor_bearing, floor_dead_load,
    floor_imposed_load, floor_span, floor_type, height, height_above_dpc, imposed_load, length, mortar,
    nominal_thickness, pilaster_thickness, prism_strength, restraint, second_floor_bearing, second_floor_dead_load,
    second_floor_imposed_load, second_floor_span, seismic_pressure, stiffener, stiffener_spacing, stiffener_width,
    storey_count, supervision, thickness, unit_aspect_ratio, unit_strength, unit_weight, wind_pressure]
  values: [area_reduction_factor, axial_load, axial_stress, basic_compressive_stress, basic_stress_demand,
    bending_stress, compressive_stress, cracked_edge_stress, dead_factor, eccentricity_from_floors, eccentricity_ratio,
    edge_stress, edge_stress_increase, effective_height, effective_height_factor, effective_length,
    effective_length_factor, effective_thickness, equivalent_axial_stress, face_moment_coefficient,
    face_moment_per_length, flexural_stress, floor_load, floor_offset, floors_balance, imposed_factor,
    lateral_moment_per_length, laterally_loaded, load_eccentricity, masonry_strength, permissible_bending_stress,
    permissible_compressive_stress, permissible_tensile_stress, pilaster_ratio, precompression_load, prism_tested,
    required_basic_stress, resultant_ratio, second_floor_load, second_floor_offset, section_area, seismic_factor,
    seismic_moment_per_length, self_weight_load, shape_modification_factor, slenderness_limit, slenderness_ratio,
    stiffening_coefficient, stress_reduction_factor, supervision_factor, tabulated_basic_stress,
    tabulated_shape_modification, tabulated_stress_reduction, tension_across_bed_joints, two_floors,
    unstiffened_thickness, wind_factor, wind_moment_per_length]
  checks: [combined_compression, compression, flexural_tension, minimum_thickness, resultant_within_section,
    slenderness]
  guarded: [dead_force, imposed_force, in_plane_eccentricity, opening_height, seismic_axial_force, seismic_moment,
    seismic_shear, shear_force, thrust_load, wind_axial_force, wind_moment, wind_shear]
shear_wall:
  inputs: [available_overhang, binder, dead_force, distance_from_support, eccentricity, end_support, flange_shape,
    flange_thickness, height, height_above, height_above_dpc, imposed_force, in_plane_eccentricity, length, mortar,
    nominal_thickness, pilaster_thickness, prism_strength, restraint, seismic_axial_force, seismic_moment,
    seismic_shear, stiffener, stiffener_spacing, stiffener_width, storey_count, supervision, thickness,
    unit_aspect_ratio, unit_strength, unit_weight, wind_axial_force, wind_moment, wind_shear]
  values: [area_reduction_factor, axial_force, axial_stress, basic_compressive_stress, basic_stress_demand,
    bending_stress, centroid_shift, compressive_stress, cracked_edge_stress, dead_factor, dead_load_stress,
    eccentricity_ratio, edge_stress, edge_stress_increase, effective_height, effective_height_factor, effective_length,
    effective_length_factor, effective_thickness, equivalent_axial_stress, flange_area, flange_lever_arm,
    flange_overhang, flange_overhang_both_sides, flange_overhang_one_side, flanged_area, imposed_factor,
    in_plane_bending_stress, in_plane_ratio, lateral_moment, laterally_loaded, masonry_strength, overturning_force,
    permissible_bending_stress, permissible_compressive_stress, permissible_shear_stress, pilaster_ratio, prism_tested,
    required_basic_stress, resultant_ratio, second_axis_ratio, second_moment_of_area, section_area, section_modulus,
    seismic_factor, shape_modification_factor, shear_force, shear_stress, slenderness_limit, slenderness_ratio,
    stiffening_coefficient, stress_reduction_factor, supervision_factor, tabulated_basic_stress,
    tabulated_shape_modification, tabulated_stress_reduction, total_dead_force, unstiffened_thickness, wind_factor]
  checks: [combined_compression, compression, minimum_thickness, resultant_within_section, shear, slenderness, tension]
  guarded: [dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type, imposed_load,
    opening_height, seismic_moment_per_length, seismic_pressure, thrust_load, wind_moment_per_length, wind_pressure]
column:
  inputs: [dead_force, distance_from_support, eccentricity, height, height_above_dpc, imposed_force,
    in_plane_eccentricity, mortar, nominal_thickness, opening_height, prism_strength, restraint, seismic_axial_force,
    seismic_moment, seismic_shear, supervision, supported_along_width, thickness, unit_aspect_ratio, unit_strength,
    unit_weight, width, wind_axial_force, wind_moment, wind_shear]
  values: [area_reduction_factor, axial_force, axial_stress, basic_compressive_stress, basic_stress_demand,
    bending_stress, compressive_stress, cracked_edge_stress, dead_factor, dead_load_stress, eccentricity_ratio,
    edge_stress, edge_stress_increase, effective_height, effective_height_along_width, equivalent_axial_stress,
    flanged_area, imposed_factor, in_plane_bending_stress, in_plane_ratio, lateral_moment, laterally_loaded,
    least_eccentricity_ratio, masonry_strength, overturning_force, permissible_bending_stress,
    permissible_compressive_stress, permissible_shear_stress, prism_tested, required_basic_stress, resultant_ratio,
    second_axis_ratio, section_area, section_modulus, seismic_factor, shape_modification_factor, shear_force,
    shear_stress, slenderness_limit, slenderness_ratio, stress_reduction_factor, supervision_factor,
    tabulated_basic_stress, tabulated_shape_modification, tabulated_stress_reduction, total_dead_force, wind_factor]
  checks: [combined_compression, compression, minimum_dimension, resultant_within_section, shear, slenderness, tension]
  guarded: [dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type, imposed_load,
    seismic_moment_per_length, seismic_pressure, thrust_load, wind_moment_per_length, wind_pressure]
bed_joint:
  inputs: [dead_load_stress, mortar, prism_strength, shear_stress, supervision, unit_strength]
  values: [masonry_strength, permissible_shear_stress, supervision_factor, tabulated_basic_stress]
  checks: [shear]
masonry:
  inputs: [mortar, prism_strength, supervision, unit_aspect_ratio, unit_strength]
  values: [basic_compressive_stress, elastic_modulus, masonry_strength, prism_tested, shape_modification_factor,
    shear_modulus, supervision_factor, tabulated_basic_stress, tabulated_shape_modification, tension_across_bed_joints]
cavity_wall:
  inputs: [binder, cavity_width, eccentricity, end_support, height, height_above_dpc, inner_dead_load,
    inner_imposed_load, inner_thickness, length, mortar, outer_dead_load, outer_imposed_load, outer_leaf_half_unit,
    outer_leaf_height, outer_leaf_length, outer_leaf_storey_count, outer_thickness, pilaster_thickness, prism_strength,
    restraint, seismic_pressure, stiffener, stiffener_spacing, stiffener_width, storey_count, supervision,
    unit_aspect_ratio, unit_strength, unit_weight, wind_pressure]
  values: [as_single_leaf.stress_reduction_factor, as_single_leaf.tabulated_stress_reduction,
    as_single_leaf.within_table_11, as_whole_wall.stress_reduction_factor, as_whole_wall.tabulated_stress_reduction,
    as_whole_wall.within_table_11, both_leaves_loaded, effective_height, effective_height_factor, effective_length,
    effective_length_factor, effective_thickness, face_moment_coefficient, face_moment_per_length,
    inner_effective_thickness, inner_leaf.area_reduction_factor, inner_leaf.axial_load, inner_leaf.axial_stress,
    inner_leaf.basic_compressive_stress, inner_leaf.bending_stress, inner_leaf.compressive_stress,
    inner_leaf.cracked_edge_stress, inner_leaf.dead_factor, inner_leaf.eccentricity_ratio, inner_leaf.edge_stress,
    inner_leaf.edge_stress_increase, inner_leaf.face_moment_coefficient, inner_leaf.face_moment_per_length,
    inner_leaf.flexural_stress, inner_leaf.imposed_factor, inner_leaf.lateral_load_ratio,
    inner_leaf.lateral_moment_per_length, inner_leaf.laterally_loaded, inner_leaf.masonry_strength,
    inner_leaf.permissible_bending_stress, inner_leaf.permissible_compressive_stress,
    inner_leaf.permissible_tensile_stress, inner_leaf.precompression_load, inner_leaf.prism_tested,
    inner_leaf.resultant_ratio, inner_leaf.section_area, inner_leaf.seismic_factor,
    inner_leaf.seismic_moment_per_length, inner_leaf.self_weight_load, inner_leaf.shape_modification_factor,
    inner_leaf.slenderness_limit, inner_leaf.stress_reduction_factor, inner_leaf.supervision_factor,
    inner_leaf.tabulated_basic_stress, inner_leaf.tabulated_shape_modification, inner_leaf.tabulated_stress_reduction,
    inner_leaf.tension_across_bed_joints, inner_leaf.wind_factor, inner_leaf.wind_moment_per_length, inner_leaf_offset,
    inner_leaf_slenderness, inner_load, inner_moment_share, laterally_loaded, leaf_acts_alone, leaf_distance,
    masonry_strength, nominal_thickness, outer_leaf.area_reduction_factor, outer_leaf.axial_load,
    outer_leaf.axial_stress, outer_leaf.basic_compressive_stress, outer_leaf.bending_stress,
    outer_leaf.compressive_stress, outer_leaf.cracked_edge_stress, outer_leaf.dead_factor,
    outer_leaf.eccentricity_ratio, outer_leaf.edge_stress, outer_leaf.edge_stress_increase,
    outer_leaf.face_moment_coefficient, outer_leaf.face_moment_per_length, outer_leaf.flexural_stress,
    outer_leaf.imposed_factor, outer_leaf.lateral_load_ratio, outer_leaf.lateral_moment_per_length,
    outer_leaf.laterally_loaded, outer_leaf.masonry_strength, outer_leaf.permissible_bending_stress,
    outer_leaf.permissible_compressive_stress, outer_leaf.permissible_tensile_stress, outer_leaf.precompression_load,
    outer_leaf.prism_tested, outer_leaf.resultant_ratio, outer_leaf.section_area, outer_leaf.seismic_factor,
    outer_leaf.seismic_moment_per_length, outer_leaf.self_weight_load, outer_leaf.shape_modification_factor,
    outer_leaf.slenderness_limit, outer_leaf.stress_reduction_factor, outer_leaf.supervision_factor,
    outer_leaf.tabulated_basic_stress, outer_leaf.tabulated_shape_modification, outer_leaf.tabulated_stress_reduction,
    outer_leaf.tension_across_bed_joints, outer_leaf.wind_factor, outer_leaf.wind_moment_per_length, outer_load,
    overall_thickness, permissible_tensile_stress, pilaster_ratio, seismic_factor, seismic_moment_per_length,
    slenderness_ratio, stiffening_coefficient, supervision_factor, tabulated_basic_stress, tension_across_bed_joints,
    unstiffened_thickness, whole_wall_eccentricity, wind_factor, wind_moment_per_length]
  checks: [inner_leaf.combined_compression, inner_leaf.compression, inner_leaf.flexural_tension,
    inner_leaf.resultant_within_section, inner_leaf.slenderness, leaf_thickness, load_within_inner_leaf,
    minimum_thickness, outer_leaf.combined_compression, outer_leaf.compression, outer_leaf.flexural_tension,
    outer_leaf.resultant_within_section, outer_leaf.slenderness, outer_leaf_support, unloaded_leaf_tension]
  guarded: [dead_force, dead_load, floor_dead_load, floor_imposed_load, floor_type, imposed_force, imposed_load,
    in_plane_eccentricity, opening_height, seismic_axial_force, seismic_moment, seismic_shear, shear_force, thrust_load,
    wind_axial_force, wind_moment, wind_shear]
faced_wall:
  inputs: [binder, dead_load, distance_from_support, eccentricity, end_support, facing_mortar, facing_unit_aspect_ratio,
    facing_unit_strength, floor_bearing, floor_dead_load, floor_imposed_load, floor_span, floor_type, height,
    height_above_dpc, imposed_load, length, mortar, nominal_thickness, pilaster_thickness, prism_strength, restraint,
    second_floor_bearing, second_floor_dead_load, second_floor_imposed_load, second_floor_span, seismic_pressure,
    stiffener, stiffener_spacing, stiffener_width, storey_count, supervision, thickness, unit_aspect_ratio,
    unit_strength, unit_weight, wind_pressure]
  values: [area_reduction_factor, axial_load, axial_stress, basic_compressive_stress, bending_stress,
    compressive_stress, cracked_edge_stress, dead_factor, eccentricity_from_floors, eccentricity_ratio, edge_stress,
    edge_stress_increase, effective_height, effective_height_factor, effective_length, effective_length_factor,
    effective_thickness, face_moment_coefficient, face_moment_per_length, facing.basic_compressive_stress,
    facing.masonry_strength, facing.prism_tested, facing.shape_modification_factor, facing.supervision_factor,
    facing.tabulated_basic_stress, facing.tabulated_shape_modification, facing.tension_across_bed_joints,
    flexural_stress, floor_load, floor_offset, floors_balance, imposed_factor, lateral_moment_per_length,
    laterally_loaded, load_eccentricity, masonry_strength, permissible_bending_stress, permissible_compressive_stress,
    permissible_tensile_stress, pilaster_ratio, precompression_load, prism_tested, resultant_ratio, second_floor_load,
    second_floor_offset, section_area, seismic_factor, seismic_moment_per_length, self_weight_load,
    shape_modification_factor, slenderness_limit, slenderness_ratio, stiffening_coefficient, stress_reduction_factor,
    supervision_factor, tabulated_basic_stress, tabulated_shape_modification, tabulated_stress_reduction,
    tension_across_bed_joints, two_floors, unstiffened_thickness, weaker_material_stress, wind_factor,
    wind_moment_per_length]
  checks: [combined_compression, compression, flexural_tension, minimum_thickness, resultant_within_section,
    slenderness]
  guarded: [dead_force, imposed_force, in_plane_eccentricity, opening_height, seismic_axial_force, seismic_moment,
    seismic_shear, shear_force, thrust_load, wind_axial_force, wind_moment, wind_shear]
veneered_wall:
  inputs: [backing_nominal_thickness, backing_thickness, binder, dead_load, distance_from_support, eccentricity,
    end_support, floor_bearing, floor_dead_load, floor_imposed_load, floor_span, floor_type, height, height_above_dpc,
    imposed_load, length, mortar, pilaster_thickness, prism_strength, restraint, second_floor_bearing,
    second_floor_dead_load, second_floor_imposed_load, second_floor_span, seismic_pressure, stiffener,
    stiffener_spacing, stiffener_width, storey_count, supervision, unit_aspect_ratio, unit_strength, unit_weight,
    wind_pressure]
  values: [backing.area_reduction_factor, backing.axial_load, backing.axial_stress, backing.basic_compressive_stress,
    backing.bending_stress, backing.compressive_stress, backing.cracked_edge_stress, backing.dead_factor,
    backing.eccentricity_from_floors, backing.eccentricity_ratio, backing.edge_stress, backing.edge_stress_increase,
    backing.effective_height, backing.effective_height_factor, backing.effective_length,
    backing.effective_length_factor, backing.effective_thickness, backing.face_moment_coefficient,
    backing.face_moment_per_length, backing.flexural_stress, backing.floor_load, backing.floor_offset,
    backing.floors_balance, backing.imposed_factor, backing.lateral_moment_per_length, backing.laterally_loaded,
    backing.load_eccentricity, backing.masonry_strength, backing.permissible_bending_stress,
    backing.permissible_compressive_stress, backing.permissible_tensile_stress, backing.pilaster_ratio,
    backing.precompression_load, backing.prism_tested, backing.resultant_ratio, backing.second_floor_load,
    backing.second_floor_offset, backing.section_area, backing.seismic_factor, backing.seismic_moment_per_length,
    backing.self_weight_load, backing.shape_modification_factor, backing.slenderness_limit, backing.slenderness_ratio,
    backing.stiffening_coefficient, backing.stress_reduction_factor, backing.supervision_factor,
    backing.tabulated_basic_stress, backing.tabulated_shape_modification, backing.tabulated_stress_reduction,
    backing.tension_across_bed_joints, backing.two_floors, backing.unstiffened_thickness, backing.wind_factor,
    backing.wind_moment_per_length, face_moment_coefficient, masonry_strength, seismic_moment_per_length,
    tabulated_basic_stress, wind_moment_per_length]
  checks: [backing.combined_compression, backing.compression, backing.flexural_tension, backing.minimum_thickness,
    backing.resultant_within_section, backing.slenderness]
  guarded: [dead_force, imposed_force, in_plane_eccentricity, opening_height, seismic_axial_force, seismic_moment,
    seismic_shear, thrust_load, wind_axial_force, wind_moment, wind_shear]
free_standing_wall:
  inputs: [boundary_wall, height, height_above_dpc, mortar, overall_depth, plastered_thickness, rib_spacing,
    rib_thickness, seismic_pressure, supervision, thickness, unit_weight, wind_pressure]
  values: [base_moment_per_length, design_basis, diaphragm, free_standing_ratio, height_by_table, lateral_pressure,
    maximum_height, permissible_tensile_stress, section_modulus_per_length, stabilising_moment_per_height,
    supervision_factor, tension_across_bed_joints, void_share]
  checks: [base_tension, overturning, proportion_by_table, ribs_close_enough]
  guarded: [dead_force, dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type,
    ground_height, imposed_force, imposed_load, restraint, seismic_moment, seismic_moment_per_length, seismic_shear,
    surcharge_pressure, thrust_load, top_dead_load, wind_moment, wind_moment_per_length, wind_shear, zone]
parapet:
  inputs: [height, height_above_dpc, mortar, nominal_thickness, overall_depth, plastered_thickness, rib_spacing,
    rib_thickness, seismic_pressure, supervision, thickness, unit_weight, wall_below_thickness, wind_pressure]
  values: [base_moment_per_length, design_basis, diaphragm, free_standing_ratio, height_by_table, lateral_pressure,
    maximum_height, permissible_tensile_stress, section_modulus_per_length, stabilising_moment_per_height,
    supervision_factor, tension_across_bed_joints, void_share]
  checks: [base_tension, overturning, parapet_height, parapet_thickness, proportion_by_table, ribs_close_enough]
  guarded: [dead_force, dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type,
    ground_height, imposed_force, imposed_load, restraint, seismic_moment, seismic_moment_per_length, seismic_shear,
    surcharge_pressure, thrust_load, top_dead_load, wind_moment, wind_moment_per_length, wind_shear, zone]
retaining_wall:
  inputs: [binder, distance_from_support, end_support, height, length, mortar, pilaster_thickness, prism_strength,
    rely_on_tension, retained_material, stiffener, stiffener_spacing, stiffener_width, storey_count, supervision,
    thickness, thrust_height, thrust_load, top_dead_load, unit_aspect_ratio, unit_strength, unit_weight]
  values: [area_reduction_factor, axial_load, axial_stress, base_moment_per_length, basic_compressive_stress,
    bending_stress, compressive_stress, cracked_edge_stress, dead_load_stress, eccentricity_ratio, edge_stress,
    edge_stress_increase, effective_height, effective_length, effective_length_factor, effective_thickness,
    laterally_loaded, masonry_strength, permissible_bending_stress, permissible_compressive_stress,
    permissible_shear_stress, permissible_tensile_stress, pilaster_ratio, prism_tested, resultant_ratio, section_area,
    self_weight_load, shape_modification_factor, shear_stress, slenderness_limit, slenderness_ratio,
    stiffening_coefficient, stress_reduction_factor, supervision_factor, tabulated_basic_stress,
    tabulated_shape_modification, tabulated_stress_reduction, tension_across_bed_joints, unstiffened_thickness]
  checks: [base_tension, combined_compression, compression, resultant_within_section, shear, slenderness]
  guarded: [dead_force, dead_load, eccentricity, face_moment_coefficient, height_above_dpc, imposed_force, imposed_load,
    restraint, seismic_moment_per_length, seismic_pressure, seismic_shear, surcharge_pressure, wind_moment_per_length,
    wind_pressure, wind_shear]
panel:
  inputs: [bottom_edge, height, height_above_dpc, left_edge, length, mortar, right_edge, seismic_pressure, supervision,
    thickness, top_edge, unit_strength, unit_weight, wind_pressure]
  values: [four_edge_coefficient, lateral_pressure, panel_action, panel_moment_per_length, panel_ratio,
    panel_resisting_stress, permissible_tensile_stress, sides_held, supervision_factor, tension_across_bed_joints,
    tension_along_bed_joints, three_edge_coefficient, top_and_bottom_held]
  checks: [bending]
  guarded: [dead_force, dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type,
    ground_height, imposed_force, imposed_load, restraint, seismic_moment, seismic_moment_per_length, seismic_shear,
    surcharge_pressure, thrust_load, top_dead_load, wind_moment, wind_moment_per_length, wind_shear]
panel_by_table:
  inputs: [bottom_edge, height, left_edge, length, mortar_mix, right_edge, seismic_pressure, thickness, top_edge,
    wind_pressure]
  values: [horizontal_span_ratio, lateral_pressure, sides_held, tabulated_pressure, thickness_by_table,
    top_and_bottom_held, vertical_span_ratio]
  checks: [span_by_table]
  guarded: [dead_force, dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type,
    ground_height, height_above_dpc, imposed_force, imposed_load, restraint, seismic_moment, seismic_moment_per_length,
    seismic_shear, supervision, surcharge_pressure, thrust_load, top_dead_load, wind_moment, wind_moment_per_length,
    wind_shear]
partition:
  inputs: [adjoining_unit_strength, height, left_edge, length, mortar, right_edge, thickness, top_edge, unit_strength]
  values: [partition_proportioned, sides_held]
  checks: [partition_mortar, partition_size, partition_units]
  guarded: [bottom_edge, dead_force, dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load,
    floor_type, imposed_force, imposed_load, restraint, seismic_axial_force, seismic_moment, seismic_moment_per_length,
    seismic_pressure, seismic_shear, thrust_load, top_dead_load, wind_axial_force, wind_moment, wind_moment_per_length,
    wind_pressure, wind_shear]
bearing:
  inputs: [at_wall_end, bearing_length, bearing_width, bed_block_depth, bed_block_length, binder, dead_force, dead_load,
    eccentricity, end_support, flexible_beam, floor_bearing, floor_dead_load, floor_imposed_load, floor_span, height,
    height_above_dpc, imposed_force, imposed_load, length, load_spacing, mortar, nominal_thickness, pilaster_thickness,
    prism_strength, restraint, second_floor_bearing, second_floor_dead_load, second_floor_imposed_load,
    second_floor_span, stiffener, stiffener_spacing, stiffener_width, storey_count, supervision, thickness,
    unit_aspect_ratio, unit_strength, unit_weight]
  values: [bearing_increase, bearing_stress, concentrated_force, dispersed_length, load_spread_length, loaded_length,
    loaded_width, masonry_strength, permissible_bearing_stress, rest_of_wall.bending_stress,
    rest_of_wall.cracked_edge_stress, rest_of_wall.edge_stress, rest_of_wall.equivalent_axial_stress,
    rest_of_wall.resultant_ratio, seat.bending_stress, seat.cracked_edge_stress, seat.edge_stress,
    seat.equivalent_axial_stress, seat.resultant_ratio, spreading_sides, tabulated_basic_stress,
    wall_below.area_reduction_factor, wall_below.axial_load, wall_below.axial_stress,
    wall_below.basic_compressive_stress, wall_below.bending_stress, wall_below.compressive_stress,
    wall_below.cracked_edge_stress, wall_below.dead_factor, wall_below.eccentricity_from_floors,
    wall_below.eccentricity_ratio, wall_below.edge_stress, wall_below.edge_stress_increase, wall_below.effective_height,
    wall_below.effective_height_factor, wall_below.effective_length, wall_below.effective_length_factor,
    wall_below.effective_thickness, wall_below.face_moment_coefficient, wall_below.face_moment_per_length,
    wall_below.flexural_stress, wall_below.floor_load, wall_below.floor_offset, wall_below.floors_balance,
    wall_below.imposed_factor, wall_below.lateral_moment_per_length, wall_below.laterally_loaded,
    wall_below.load_eccentricity, wall_below.masonry_strength, wall_below.permissible_bending_stress,
    wall_below.permissible_compressive_stress, wall_below.permissible_tensile_stress, wall_below.pilaster_ratio,
    wall_below.precompression_load, wall_below.prism_tested, wall_below.resultant_ratio, wall_below.second_floor_load,
    wall_below.second_floor_offset, wall_below.section_area, wall_below.seismic_factor,
    wall_below.seismic_moment_per_length, wall_below.self_weight_load, wall_below.shape_modification_factor,
    wall_below.slenderness_limit, wall_below.slenderness_ratio, wall_below.stiffening_coefficient,
    wall_below.stress_reduction_factor, wall_below.supervision_factor, wall_below.tabulated_basic_stress,
    wall_below.tabulated_shape_modification, wall_below.tabulated_stress_reduction,
    wall_below.tension_across_bed_joints, wall_below.two_floors, wall_below.unstiffened_thickness,
    wall_below.wind_factor, wall_below.wind_moment_per_length]
  checks: [bearing_pressure, bed_block_at_end, bed_block_under_flexible_beam, wall_below.combined_compression,
    wall_below.compression, wall_below.flexural_tension, wall_below.minimum_thickness,
    wall_below.resultant_within_section, wall_below.slenderness]
  guarded: [face_moment_coefficient, opening_height, seismic_axial_force, seismic_moment, seismic_moment_per_length,
    seismic_pressure, seismic_shear, thrust_load, wind_axial_force, wind_moment, wind_moment_per_length, wind_pressure,
    wind_shear]
lintel:
  inputs: [abutment_length, arch_interrupted, bearing_length, binder, clear_span, eccentricity, effective_depth,
    end_support, floor_bearing, floor_dead_load, floor_imposed_load, floor_level, floor_span, height, height_above,
    height_above_dpc, lintel_weight_load, mortar, nominal_thickness, pilaster_thickness, prism_strength, restraint,
    second_floor_bearing, second_floor_dead_load, second_floor_imposed_load, second_floor_span, stiffener,
    stiffener_spacing, stiffener_width, storey_count, supervision, thickness, unit_aspect_ratio, unit_strength,
    unit_weight, upper_load]
  values: [abutment.area_reduction_factor, abutment.axial_load, abutment.axial_stress,
    abutment.basic_compressive_stress, abutment.bending_stress, abutment.compressive_stress,
    abutment.cracked_edge_stress, abutment.dead_factor, abutment.eccentricity_from_floors, abutment.eccentricity_ratio,
    abutment.edge_stress, abutment.edge_stress_increase, abutment.effective_height, abutment.effective_height_factor,
    abutment.effective_length, abutment.effective_length_factor, abutment.effective_thickness,
    abutment.face_moment_coefficient, abutment.face_moment_per_length, abutment.flexural_stress, abutment.floor_load,
    abutment.floor_offset, abutment.floors_balance, abutment.imposed_factor, abutment.lateral_moment_per_length,
    abutment.laterally_loaded, abutment.load_eccentricity, abutment.masonry_strength,
    abutment.permissible_bending_stress, abutment.permissible_compressive_stress, abutment.permissible_tensile_stress,
    abutment.pilaster_ratio, abutment.precompression_load, abutment.prism_tested, abutment.resultant_ratio,
    abutment.second_floor_load, abutment.second_floor_offset, abutment.section_area, abutment.seismic_factor,
    abutment.seismic_moment_per_length, abutment.self_weight_load, abutment.shape_modification_factor,
    abutment.slenderness_limit, abutment.slenderness_ratio, abutment.stiffening_coefficient,
    abutment.stress_reduction_factor, abutment.supervision_factor, abutment.tabulated_basic_stress,
    abutment.tabulated_shape_modification, abutment.tabulated_stress_reduction, abutment.tension_across_bed_joints,
    abutment.two_floors, abutment.unstiffened_thickness, abutment.wind_factor, abutment.wind_moment_per_length,
    abutment_stretch, carried_force, lintel_bearing_increase, lintel_floor_load, lintel_moment, lintel_reaction,
    load_at_springing, load_over_opening, loaded_floor_length, masonry_arches, masonry_strength, simple_effective_span,
    tabulated_basic_stress, triangle_force, triangle_height]
  checks: [abutment.combined_compression, abutment.compression, abutment.flexural_tension, abutment.minimum_thickness,
    abutment.resultant_within_section, abutment.slenderness, lintel_bearing_length, lintel_bearing_stress]
  guarded: [dead_force, dead_load, face_moment_coefficient, imposed_force, imposed_load, opening_height,
    seismic_axial_force, seismic_moment, seismic_moment_per_length, seismic_pressure, seismic_shear, thrust_load,
    wind_axial_force, wind_moment, wind_moment_per_length, wind_pressure, wind_shear]
corbel:
  inputs: [binder, corbel_load, corbel_projection, course_projection, dead_load_above, end_support, floor_bearing,
    floor_dead_load, floor_imposed_load, floor_span, height, height_above_dpc, imposed_load_above, length, mortar,
    nominal_thickness, pilaster_thickness, prism_strength, restraint, second_floor_bearing, second_floor_dead_load,
    second_floor_imposed_load, second_floor_span, stiffener, stiffener_spacing, stiffener_width, storey_count,
    supervision, thickness, unit_aspect_ratio, unit_height, unit_length, unit_strength, unit_weight]
  values: [corbel_eccentricity, masonry_strength, tabulated_basic_stress, wall_below.area_reduction_factor,
    wall_below.axial_load, wall_below.axial_stress, wall_below.basic_compressive_stress, wall_below.bending_stress,
    wall_below.compressive_stress, wall_below.cracked_edge_stress, wall_below.dead_factor,
    wall_below.eccentricity_from_floors, wall_below.eccentricity_ratio, wall_below.edge_stress,
    wall_below.edge_stress_increase, wall_below.effective_height, wall_below.effective_height_factor,
    wall_below.effective_length, wall_below.effective_length_factor, wall_below.effective_thickness,
    wall_below.face_moment_coefficient, wall_below.face_moment_per_length, wall_below.flexural_stress,
    wall_below.floor_load, wall_below.floor_offset, wall_below.floors_balance, wall_below.imposed_factor,
    wall_below.lateral_moment_per_length, wall_below.laterally_loaded, wall_below.load_eccentricity,
    wall_below.masonry_strength, wall_below.permissible_bending_stress, wall_below.permissible_compressive_stress,
    wall_below.permissible_tensile_stress, wall_below.pilaster_ratio, wall_below.precompression_load,
    wall_below.prism_tested, wall_below.resultant_ratio, wall_below.second_floor_load, wall_below.second_floor_offset,
    wall_below.section_area, wall_below.seismic_factor, wall_below.seismic_moment_per_length,
    wall_below.self_weight_load, wall_below.shape_modification_factor, wall_below.slenderness_limit,
    wall_below.slenderness_ratio, wall_below.stiffening_coefficient, wall_below.stress_reduction_factor,
    wall_below.supervision_factor, wall_below.tabulated_basic_stress, wall_below.tabulated_shape_modification,
    wall_below.tabulated_stress_reduction, wall_below.tension_across_bed_joints, wall_below.two_floors,
    wall_below.unstiffened_thickness, wall_below.wind_factor, wall_below.wind_moment_per_length]
  checks: [corbel_held_down, corbel_projection_limit, corbel_stress, course_projection_limit,
    wall_below.combined_compression, wall_below.compression, wall_below.flexural_tension, wall_below.minimum_thickness,
    wall_below.resultant_within_section, wall_below.slenderness]
  guarded: [dead_force, dead_load, eccentricity, face_moment_coefficient, imposed_force, imposed_load, opening_height,
    seismic_axial_force, seismic_moment, seismic_moment_per_length, seismic_pressure, seismic_shear, thrust_load,
    wind_axial_force, wind_moment, wind_moment_per_length, wind_pressure, wind_shear]
building_stability:
  inputs: [brick_size, building_height, building_width, height, longest_room, nominal_thickness, opening_height,
    stiffener_length, stiffener_spacing, stiffener_width, storey_count, thickness]
  values: [least_stiffening_wall, modular_storey_height, modular_wall_spacing, stiffening_row,
    traditional_storey_height, traditional_wall_spacing]
  checks: [building_proportion, stiffening_wall_return, stiffening_wall_spacing, stiffening_wall_thickness,
    storey_height]
lateral_support:
  inputs: [anchor_length, anchor_spacing, anchor_thickness, anchor_width, dead_load, floor_bearing, height,
    imposed_load, reaction_load, stiffener_length, stiffener_width, storey_count, support_resistance_load, support_type,
    thickness]
  values: [anchored, greatest_anchor_spacing, required_support_load]
  checks: [anchor_size, anchors_close_enough, slab_bearing, support_strength, supporting_wall_length,
    supporting_wall_thickness]
basement_wall:
  inputs: [brick_size, clear_height, dead_load, ground_height, ground_level_and_clear, mortar, nominal_thickness,
    surcharge_pressure, thickness, unit_strength]
  values: [heavily_loaded, modular_ground_height, traditional_ground_height]
  checks: [basement_height, basement_materials, basement_thickness]
  guarded: [face_moment_coefficient, height, restraint, seismic_axial_force, seismic_moment, seismic_moment_per_length,
    seismic_pressure, seismic_shear, thrust_load, wind_axial_force, wind_moment, wind_moment_per_length, wind_pressure,
    wind_shear]
wall_share:
  inputs: [floor_area, rigid_floor, stiffness, storey_shear, total_stiffness, tributary_area]
  values: [direct_shear, lateral_share]
beam_span:
  inputs: [bearing_length, cantilevered, clear_span, effective_depth]
  values: [effective_span, simple_effective_span]
mortar_choice:
  inputs: [mortar_mix, unit_strength]
  values: [mortar, mortar_strength, optimum_mortar, preferred_mix]
  checks: [mortar_not_stronger_than_units]
prism_test:
  inputs: [masonry_kind, prism_height, prism_length, prism_thickness, specified_strength, supervision, test_stage,
    wall_area]
  values: [basic_compressive_stress, blockwork_correction, brickwork_correction, least_prism_count, prism_correction,
    prism_ratio, prism_strength, sets_during_construction, supervision_factor]
  checks: [enough_prisms, prism_size, specified_strength_reached]
prism_test.prisms:
  inputs: [failure_force]
  values: [corrected_strength]
chase:
  inputs: [chase_count, chase_length, chase_spacing, cut, cut_after_building, cut_depth, cut_width,
    distance_from_support, distance_to_cross_wall, distance_to_opening, end_support, height, height_above_dpc,
    hollow_units, length, length_cut_at_level, nominal_thickness, pilaster_thickness, restraint, spanned_over,
    stiffener, stiffener_spacing, stiffener_width, thickness]
  values: [effective_height, effective_height_factor, effective_length, effective_length_factor, effective_thickness,
    greatest_chase_depth, least_chase_spacing, pilaster_ratio, slenderness_ratio, stiffening_coefficient,
    unstiffened_thickness]
  checks: [chase_depth, chases_far_enough_apart, cut_in_half_brick_wall, cut_in_hollow_units, cut_in_short_wall,
    horizontal_chase_position, horizontal_chase_size, horizontal_chase_slenderness, lintel_over_cut, total_cut_length,
    vertical_chase_position, vertical_chase_width]
tolerances:
  inputs: [bed_joint_deviation, height, joint_deviation, joint_thickness, length, overall_lean, plan_deviation,
    storey_lean, storey_offset, unit_lap, unit_length]
  checks: [alignment_of_storeys, bond_lap, level_of_bed_joints, overall_plumb, position_on_plan, storey_plumb,
    thickness_of_joints]
