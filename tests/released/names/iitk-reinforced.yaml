materials:
  inputs: [bar_diameter, mortar, prism_strength, steel, unit_strength]
  values: [elastic_modulus, masonry.masonry_strength, masonry.tabulated_basic_stress, masonry_strength, modular_ratio,
    permissible_steel_compression, permissible_steel_tension, shear_modulus, steel_modulus]
  checks: [mortar_grade, unit_grade]
section:
  inputs: [axial_force, bar_diameter, effective_depth, length, moment, mortar, prism_strength, steel, steel_area,
    steel_at_both_ends, stress_reduction_factor, thickness, unit_strength]
  values: [axial_stress, balanced_centroid, centroid_if_masonry_governs, centroid_if_steel_governs, cracked_depth,
    elastic_modulus, least_masonry_stress, masonry.masonry_strength, masonry.tabulated_basic_stress, masonry_strength,
    masonry_stress, modular_ratio, moment_about_steel, neutral_axis_depth, permissible_bending_stress,
    permissible_compressive_stress, permissible_steel_tension, region, required_steel_area, section_depth,
    section_moment, section_width, stands_without_steel, steel_area_for_load, steel_modulus, steel_stress, tie_force,
    unaided_depth]
  checks: [axial_compression, bar_size, equilibrium, far_end_steel, masonry_compression, mortar_grade, section_size,
    steel_tension, unit_grade]
  guarded: [bedded_thickness, dead_force, dead_load, eccentricity, imposed_force, imposed_load, in_plane_eccentricity,
    seismic_axial_force, seismic_moment, seismic_pressure, seismic_shear, shear_force, supervision, unit_weight,
    wind_axial_force, wind_moment, wind_pressure, wind_shear]
wall_shear:
  inputs: [bar_diameter, effective_depth, moment, mortar, prism_strength, shear_force, shear_steel_area,
    shear_steel_spacing, steel, thickness, unit_strength, web_reinforced]
  values: [masonry.masonry_strength, masonry.tabulated_basic_stress, masonry_shear_stress_limit, masonry_strength,
    permissible_shear_stress, permissible_steel_tension, reinforced_shear_stress_limit, required_shear_steel_per_length,
    root_strength, section_width, shear_span_ratio, shear_steel_for_load, shear_steel_needed, shear_stress,
    wall_without_web_steel]
  checks: [bar_size, mortar_grade, shear, shear_spacing, shear_steel, unit_grade]
  guarded: [axial_force, bedded_thickness, dead_force, dead_load, imposed_force, imposed_load, seismic_axial_force,
    seismic_moment, seismic_pressure, seismic_shear, supervision, wind_axial_force, wind_moment, wind_pressure,
    wind_shear]
shear_wall:
  inputs: [bar_diameter, bedded_thickness, binder, dead_force, distance_from_support, eccentricity, effective_depth,
    effective_height, effective_length, effective_thickness, end_steel_distance, end_support, height, height_above_dpc,
    horizontal_bar_diameter, imposed_force, in_plane_eccentricity, largest_opening, length, load_bearing, mortar,
    nominal_thickness, opening_bar_extension, opening_steel_distance, pilaster_thickness, prism_strength, restraint,
    seismic_axial_force, seismic_moment, seismic_shear, shear_steel_area, shear_steel_spacing, steel, steel_area,
    stiffener, stiffener_spacing, stiffener_width, storey_count, thickness, top_steel_distance, unit_strength,
    unit_weight, vertical_steel_area, vertical_steel_spacing, wall_type, web_reinforced, wind_axial_force, wind_moment,
    wind_shear, zone]
  values: [as_plain_wall.effective_height, as_plain_wall.effective_height_factor, as_plain_wall.effective_length,
    as_plain_wall.effective_length_factor, as_plain_wall.effective_thickness, as_plain_wall.pilaster_ratio,
    as_plain_wall.slenderness_limit, as_plain_wall.slenderness_ratio, as_plain_wall.stiffening_coefficient,
    as_plain_wall.unstiffened_thickness, axial_force, axial_stress, balanced_centroid, centroid_if_masonry_governs,
    centroid_if_steel_governs, cracked_depth, dead_factor, detailing.greatest_steel_spacing,
    detailing.horizontal_steel_per_length, detailing.least_jamb_steel_area, detailing.least_steel_per_length,
    detailing.openings_need_steel, detailing.total_steel_ratio, detailing.vertical_steel_per_length,
    detailing.vertical_steel_suffices, earthquake_acts, eccentricity_ratio, elastic_modulus, imposed_factor,
    least_masonry_stress, masonry.masonry_strength, masonry.tabulated_basic_stress, masonry_shear_stress_limit,
    masonry_strength, masonry_stress, modular_ratio, moment, moment_about_steel, neutral_axis_depth, overturning_sign,
    permissible_bending_stress, permissible_compressive_stress, permissible_shear_stress, permissible_steel_tension,
    reduction.stress_reduction_factor, reduction.tabulated_stress_reduction, region, reinforced_shear_stress_limit,
    required_shear_steel_per_length, required_steel_area, root_strength, section_depth, section_moment, section_width,
    seismic_factor, shear_force, shear_span_ratio, shear_steel_for_load, shear_steel_needed, shear_stress,
    slenderness_ratio, stands_without_steel, steel_area_for_load, steel_modulus, steel_stress, stress_reduction_factor,
    tie_force, unaided_depth, wall_without_web_steel, whole_dead_force, wind_acts, wind_factor]
  checks: [axial_compression, bar_size, detailing.end_steel, detailing.horizontal_steel, detailing.jamb_steel,
    detailing.opening_bars, detailing.opening_steel, detailing.permitted_zone, detailing.steel_both_ways,
    detailing.steel_each_way, detailing.steel_spacing, detailing.vertical_share, detailing.vertical_steel,
    detailing.wall_top_steel, equilibrium, masonry_compression, minimum_thickness, mortar_grade, section_size, shear,
    shear_spacing, shear_steel, slenderness, steel_tension, unit_grade]
  guarded: [dead_load, imposed_load, seismic_pressure, supervision, wind_pressure]
wall:
  inputs: [bar_diameter, bar_spacing, bending_only, dead_load, distance_from_support, eccentricity, effective_depth,
    effective_height, effective_length, effective_thickness, end_support, height, height_above_dpc, imposed_load,
    length, load_bearing, mortar, nominal_thickness, pilaster_thickness, prism_strength, restraint, seismic_pressure,
    span_condition, steel, stiffener, stiffener_spacing, stiffener_width, thickness, unit_strength, unit_weight,
    wind_pressure]
  values: [as_plain_wall.effective_height, as_plain_wall.effective_height_factor, as_plain_wall.effective_length,
    as_plain_wall.effective_length_factor, as_plain_wall.effective_thickness, as_plain_wall.pilaster_ratio,
    as_plain_wall.slenderness_ratio, as_plain_wall.stiffening_coefficient, as_plain_wall.unstiffened_thickness,
    axial_force, axial_load, axial_stress, balanced_centroid, centroid_if_masonry_governs, centroid_if_steel_governs,
    compression_width, cracked_depth, dead_factor, eccentricity_ratio, effective_span, elastic_modulus, imposed_factor,
    least_masonry_stress, masonry.masonry_strength, masonry.tabulated_basic_stress, masonry_shear_stress_limit,
    masonry_strength, masonry_stress, modular_ratio, moment, moment_about_steel, neutral_axis_depth,
    permissible_bending_stress, permissible_compressive_stress, permissible_shear_stress, permissible_steel_tension,
    reduction.stress_reduction_factor, reduction.tabulated_stress_reduction, region, required_steel_area,
    required_steel_per_length, root_strength, section_depth, section_moment, section_width, seismic_factor,
    seismic_moment_per_length, shear_force, shear_stress, slenderness_ratio, span_moment_factor, span_shear_factor,
    span_to_depth_limit, stands_without_steel, steel_area, steel_area_for_load, steel_modulus, steel_stress,
    stress_reduction_factor, tie_force, unaided_depth, whole_dead_load, wind_factor, wind_moment_per_length]
  checks: [axial_compression, bar_size, equilibrium, masonry_compression, minimum_thickness, mortar_grade, section_size,
    shear, span_to_depth, steel_tension, unit_grade]
  guarded: [bedded_thickness, dead_force, imposed_force, in_plane_eccentricity, seismic_axial_force, seismic_moment,
    seismic_shear, supervision, wind_axial_force, wind_moment, wind_shear]
column:
  inputs: [bar_count, bar_diameter, bar_inset, dead_force, distance_from_support, eccentricity, effective_height,
    effective_height_along_width, height, height_above_dpc, imposed_force, in_plane_eccentricity, mortar,
    nominal_thickness, opening_height, prism_strength, restraint, steel, supported_along_width, thickness, tie_diameter,
    tie_spacing, unit_strength, unit_weight, width]
  values: [as_plain_column.effective_height, as_plain_column.effective_height_along_width,
    as_plain_column.slenderness_ratio, axial_force, axial_stress, bar_area, bending_stress,
    cracked_across_thickness.cracked_depth, cracked_across_thickness.masonry_stress,
    cracked_across_thickness.moment_about_steel, cracked_across_thickness.neutral_axis_depth,
    cracked_across_thickness.region, cracked_across_thickness.section_depth, cracked_across_thickness.section_moment,
    cracked_across_thickness.section_width, cracked_across_thickness.stands_without_steel,
    cracked_across_thickness.steel_stress, cracked_across_thickness.tie_force, cracked_across_thickness.unaided_depth,
    cracked_along_width.cracked_depth, cracked_along_width.masonry_stress, cracked_along_width.moment_about_steel,
    cracked_along_width.neutral_axis_depth, cracked_along_width.region, cracked_along_width.section_depth,
    cracked_along_width.section_moment, cracked_along_width.section_width, cracked_along_width.stands_without_steel,
    cracked_along_width.steel_stress, cracked_along_width.tie_force, cracked_along_width.unaided_depth, cracks,
    design_eccentricity, design_eccentricity_along_width, eccentricity_ratio, elastic_modulus, greatest_tie_spacing,
    masonry.masonry_strength, masonry.tabulated_basic_stress, masonry_strength, masonry_stress, modular_ratio, net_area,
    permissible_axial_force, permissible_bending_stress, permissible_compressive_stress, permissible_steel_compression,
    permissible_steel_tension, reduction.stress_reduction_factor, reduction.tabulated_stress_reduction,
    section_modulus_across_thickness, section_modulus_along_width, slenderness_ratio, steel_modulus, steel_stress,
    stress_reduction_factor, total_steel_area, transformed_area, whole_dead_force]
  checks: [axial_compression, bar_size, compression, greatest_steel, least_steel, masonry_compression,
    minimum_thickness, mortar_grade, number_of_bars, slenderness, steel_compression, steel_tension, tie_size, ties,
    unit_grade]
  guarded: [bedded_thickness, dead_load, imposed_load, moment, seismic_axial_force, seismic_moment, seismic_pressure,
    seismic_shear, shear_force, supervision, wind_axial_force, wind_moment, wind_pressure, wind_shear]
beam:
  inputs: [bar_diameter, bears_on_support, clear_span, continuing_steel_area, dead_load, depth, effective_depth,
    imposed_load, masonry_over_support, mortar, prism_strength, shear_steel_area, shear_steel_spacing, span_condition,
    steel, steel_area, support_width, thickness, top_steel_area, unit_strength, unit_weight, web_reinforced]
  values: [axial_force, balanced_centroid, centroid_if_masonry_governs, centroid_if_steel_governs, cracked_depth,
    effective_span, elastic_modulus, face_shear, least_masonry_stress, least_top_steel_area, masonry.masonry_strength,
    masonry.tabulated_basic_stress, masonry_shear_stress_limit, masonry_strength, masonry_stress, modular_ratio, moment,
    moment_about_steel, neutral_axis_depth, permissible_bending_stress, permissible_shear_stress,
    permissible_steel_tension, region, reinforced_shear_stress_limit, required_shear_steel_per_length,
    required_steel_area, root_strength, section_depth, section_moment, section_width, service_load, shear_force,
    shear_steel_for_load, shear_steel_needed, shear_stress, span_moment_factor, span_shear_factor, span_to_depth_limit,
    stands_without_steel, steel_area_for_load, steel_modulus, steel_stress, tie_force, unaided_depth, whole_dead_load]
  checks: [bar_size, equilibrium, masonry_compression, mortar_grade, section_size, shear, shear_spacing, shear_steel,
    span_to_depth, steel_tension, steel_to_support, top_steel, unit_grade]
  guarded: [bedded_thickness, dead_force, eccentricity, imposed_force, seismic_axial_force, seismic_moment,
    seismic_pressure, seismic_shear, supervision, wind_axial_force, wind_moment, wind_pressure, wind_shear]
parapet:
  inputs: [height, thickness, wall_below_thickness]
  checks: [parapet_height, parapet_thickness]
  guarded: [dead_load, imposed_load, seismic_pressure, wind_pressure]
seismic_wall:
  inputs: [end_steel_distance, height, horizontal_bar_diameter, horizontal_steel_area, horizontal_steel_spacing,
    jamb_steel_area, largest_opening, length, opening_bar_extension, opening_steel_distance,
    required_shear_steel_per_length, thickness, top_steel_distance, vertical_steel_area, vertical_steel_spacing,
    wall_type, zone]
  values: [greatest_steel_spacing, horizontal_steel_per_length, least_jamb_steel_area, least_steel_per_length,
    openings_need_steel, response_reduction_factor, total_steel_ratio, vertical_steel_per_length,
    vertical_steel_suffices]
  checks: [end_steel, horizontal_steel, jamb_steel, opening_bars, opening_steel, permitted_zone, steel_both_ways,
    steel_each_way, steel_spacing, vertical_share, vertical_steel, wall_top_steel]
anchorage:
  inputs: [bar_action, bar_diameter, bend_angle, epoxy_coated, steel, straight_length]
  values: [bar_stress, basic_development_length, bend_anchorage, development_length, permissible_steel_compression,
    permissible_steel_tension]
  checks: [bar_size, embedment]
hook:
  inputs: [bar_diameter, bend_angle, bend_diameter, hook_extension, stirrup]
  values: [least_bend_diameter, least_hook_extension]
  checks: [bar_size, hook_bend, hook_end]
lap:
  inputs: [bar_action, bar_diameter, bend_angle, corner_bar, cover, epoxy_coated, lap_gap, steel, straight_length,
    top_bar]
  values: [bar_stress, basic_development_length, basic_lap_length, bend_anchorage, crowded_lap, development_length,
    lap_factor, permissible_steel_compression, permissible_steel_tension, required_lap_length, thinly_covered_top_lap]
  checks: [bar_size, splice, straight_lap]
curtailment:
  inputs: [bar_action, bar_diameter, continuing_steel_area, cutoff_extension, effective_depth, epoxy_coated,
    in_tension_zone, required_steel_area, shear_capacity, shear_force, steel]
  values: [bar_stress, basic_development_length, development_length, least_cutoff_extension,
    permissible_steel_compression, permissible_steel_tension]
  checks: [bar_size, cutoff, cutoff_in_tension_zone]
support_anchorage:
  inputs: [bar_action, bar_diameter, bend_angle, continuing_steel_area, effective_depth, epoxy_coated, load_distance,
    required_steel_area, steel, steel_area, straight_length, support_width]
  values: [bar_stress, basic_development_length, bend_anchorage, development_length, least_continuing_steel_area,
    least_support_anchorage, permissible_steel_compression, permissible_steel_tension]
  checks: [anchorage_at_support, bar_size, bend_at_support, steel_to_support]
bar_placement:
  inputs: [bar_diameter, bar_gap, bar_location, cell_width, cover, in_column, joint_thickness]
  values: [least_bar_gap, least_cover]
  checks: [bar_clearance, bar_cover, bar_in_cell, bar_size, bed_joint_cover]
