wall:
  inputs: [binder, dead_load, distance_from_support, eccentricity, end_support, floor_bearing, floor_dead_load,
    floor_imposed_load, floor_span, floor_type, height, height_above_dpc, imposed_load, length, mortar,
    pilaster_thickness, prism_strength, restraint, second_floor_bearing, second_floor_dead_load,
    second_floor_imposed_load, second_floor_span, seismic_pressure, stiffener, stiffener_spacing, stiffener_width,
    storey_count, supervision, thickness, unit_aspect_ratio, unit_strength, unit_weight, wind_pressure]
  values: [area_reduction_factor, axial_load, axial_stress, basic_compressive_stress, basic_stress_demand,
    compressive_stress, cracked_edge_stress, dead_factor, eccentricity_from_floors, eccentricity_ratio, edge_stress,
    edge_stress_increase, effective_height, effective_height_factor, effective_length, effective_length_factor,
    effective_thickness, equivalent_axial_stress, face_moment_coefficient, face_moment_per_length, flexural_stress,
    floor_load, floor_offset, floors_balance, imposed_factor, lateral_moment_per_length, laterally_loaded,
    load_eccentricity, permissible_compressive_stress, permissible_tensile_stress, pilaster_ratio, precompression_load,
    prism_tested, required_basic_stress, resultant_ratio, second_floor_load, second_floor_offset, section_area,
    seismic_factor, seismic_moment_per_length, self_weight_load, shape_modification_factor, slenderness_limit,
    slenderness_ratio, stiffening_coefficient, stress_reduction_factor, supervision_factor, tabulated_basic_stress,
    tabulated_shape_modification, tabulated_stress_reduction, tension_across_bed_joints, two_floors,
    unstiffened_thickness, wind_factor, wind_moment_per_length]
  checks: [compression, flexural_tension, resultant_within_section, slenderness]
  guarded: [dead_force, imposed_force, in_plane_eccentricity, opening_height, seismic_axial_force, seismic_moment,
    seismic_shear, shear_force, thrust_load, wind_axial_force, wind_moment, wind_shear]
shear_wall:
  inputs: [available_overhang, binder, dead_force, distance_from_support, eccentricity, end_support, flange_shape,
    flange_thickness, height, height_above, height_above_dpc, imposed_force, in_plane_eccentricity, length, mortar,
    pilaster_thickness, prism_strength, restraint, seismic_axial_force, seismic_moment, seismic_shear, stiffener,
    stiffener_spacing, stiffener_width, storey_count, supervision, thickness, unit_aspect_ratio, unit_strength,
    unit_weight, wind_axial_force, wind_moment, wind_shear]
  values: [area_reduction_factor, axial_force, axial_stress, basic_compressive_stress, basic_stress_demand,
    centroid_shift, compressive_stress, cracked_edge_stress, dead_factor, dead_load_stress, eccentricity_ratio,
    edge_stress, edge_stress_increase, effective_height, effective_height_factor, effective_length,
    effective_length_factor, effective_thickness, equivalent_axial_stress, flange_area, flange_lever_arm,
    flange_overhang, flange_overhang_both_sides, flange_overhang_one_side, flanged_area, imposed_factor,
    in_plane_bending_stress, in_plane_ratio, lateral_moment, laterally_loaded, overturning_force,
    permissible_compressive_stress, permissible_shear_stress, pilaster_ratio, prism_tested, required_basic_stress,
    resultant_ratio, second_axis_ratio, second_moment_of_area, section_area, section_modulus, seismic_factor,
    shape_modification_factor, shear_force, shear_stress, slenderness_limit, slenderness_ratio, stiffening_coefficient,
    stress_reduction_factor, supervision_factor, tabulated_basic_stress, tabulated_shape_modification,
    tabulated_stress_reduction, total_dead_force, unstiffened_thickness, wind_factor]
  checks: [compression, resultant_within_section, shear, slenderness, tension]
  guarded: [dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type, imposed_load,
    opening_height, seismic_moment_per_length, seismic_pressure, thrust_load, wind_moment_per_length, wind_pressure]
column:
  inputs: [dead_force, distance_from_support, eccentricity, height, height_above_dpc, imposed_force,
    in_plane_eccentricity, mortar, opening_height, prism_strength, restraint, seismic_axial_force, seismic_moment,
    seismic_shear, supervision, supported_along_width, thickness, unit_aspect_ratio, unit_strength, unit_weight, width,
    wind_axial_force, wind_moment, wind_shear]
  values: [area_reduction_factor, axial_force, axial_stress, basic_compressive_stress, basic_stress_demand,
    compressive_stress, cracked_edge_stress, dead_factor, dead_load_stress, eccentricity_ratio, edge_stress,
    edge_stress_increase, effective_height, effective_height_along_width, equivalent_axial_stress, flanged_area,
    imposed_factor, in_plane_bending_stress, in_plane_ratio, lateral_moment, laterally_loaded, least_eccentricity_ratio,
    overturning_force, permissible_compressive_stress, permissible_shear_stress, prism_tested, required_basic_stress,
    resultant_ratio, second_axis_ratio, section_area, section_modulus, seismic_factor, shape_modification_factor,
    shear_force, shear_stress, slenderness_limit, slenderness_ratio, stress_reduction_factor, supervision_factor,
    tabulated_basic_stress, tabulated_shape_modification, tabulated_stress_reduction, total_dead_force, wind_factor]
  checks: [compression, resultant_within_section, shear, slenderness, tension]
  guarded: [dead_load, face_moment_coefficient, floor_dead_load, floor_imposed_load, floor_type, imposed_load,
    seismic_moment_per_length, seismic_pressure, thrust_load, wind_moment_per_length, wind_pressure]
bed_joint:
  inputs: [dead_load_stress, mortar, shear_stress, supervision]
  values: [permissible_shear_stress, supervision_factor]
  checks: [shear]
