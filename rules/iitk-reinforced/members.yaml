whole_member:
  abstract: true
  title: A whole member
  checks:
    [unit_grade, mortar_grade, deformed_bars, bar_size, supervised_work, workmanship, corrosion, detailing_of_bars,
     continuity, least_cover_to_bars]

single_section:
  abstract: true
  title: One section, under forces that are already combined
  checks: [unit_grade, mortar_grade, bar_size, supervised_work]

bent_section:
  abstract: true
  title: A rectangle under axial force and bending
  checks: [steel_inside_section, section_size, masonry_compression, steel_tension, equilibrium]

web:
  abstract: true
  title: A web in shear
  checks: [shear, shear_steel, shear_spacing]

in_plane:
  abstract: true
  title: A wall loaded in its plane

slender_member:
  abstract: true
  title: A member whose stresses are reduced for slenderness
  checks: [minimum_thickness, nominal_near_actual, axial_compression, stability, whole_height]

bar_detail:
  abstract: true
  title: A detail of one bar
  checks: [bar_size]

skew_section:
  abstract: true
  title: A section that is also a little off centre across its width
  extends: [section]

materials:
  title: Materials
  says: The strength, moduli and permissible stresses of the masonry and the steel.
  inputs: [prism_strength, unit_strength, mortar, steel]
  checks: [unit_grade, mortar_grade, deformed_bars, workmanship]
  outputs:
    [masonry_strength, elastic_modulus, shear_modulus, modular_ratio, permissible_steel_tension,
     permissible_steel_compression]

section:
  title: Section under axial force and bending
  says: >-
    Appendix A, for a rectangle `length` deep in the plane of bending and `thickness` wide, net of any hollows.
    The forces are already combined.
  extends: [single_section, bent_section]
  inputs: [length, thickness, effective_depth, prism_strength, steel, axial_force, moment, steel_area]
  checks: [axial_compression, far_end_steel, has_steel, steel_fits, least_cover_to_bars, section_slenderness]
  outputs: [region, required_steel_area, neutral_axis_depth, masonry_stress, steel_stress]

wall_shear:
  title: Section of a wall in shear
  says: Table 2 and the web steel, for a wall loaded in its plane.
  extends: [single_section, in_plane, web]
  inputs:
    [thickness, effective_depth, prism_strength, steel, shear_force, moment, web_reinforced, shear_steel_area,
     shear_steel_spacing]
  checks: [bending_of_section]
  outputs: [shear_stress, required_shear_steel_per_length]

shear_wall:
  title: Shear wall or pier
  says: >-
    A rectangular wall loaded in its plane, with the same steel at each end, under every load combination. Shorter than
    four thicknesses, it is held to the rules for columns too. Its loads are whole forces; check its face as a `wall`.
  extends: [whole_member, slender_member, in_plane, bent_section, web]
  inputs:
    [height, length, thickness, restraint, effective_depth, prism_strength, unit_strength, mortar, steel, dead_force,
     imposed_force, seismic_shear, seismic_moment, steel_area, web_reinforced, shear_steel_area, shear_steel_spacing]
  checks:
    [slenderness, bedding_inside_wall, centred_load, out_of_plane, reinforced_type,
     type_not_stated, detailing, depth_agrees, unpierced, steel_fits, least_end_steel, end_bar_position,
     least_vertical_steel, corner_compression, corner_steel_tension, support_along_width_known, least_side,
     greatest_steel, ties, tie_layout, ties_not_stated, bars_agree, bears_no_floor, moment_with_shear,
     lateral_load_combined]
  outputs: [required_steel_area, least_end_steel_area, required_shear_steel_per_length]

wall:
  title: Wall bent out of its plane
  says: A solid or fully grouted wall with evenly spaced vertical bars, under vertical load and uniform pressure.
  extends: [whole_member, slender_member, bent_section]
  inputs:
    [height, thickness, restraint, span_condition, effective_depth, prism_strength, unit_strength, mortar, steel,
     bar_diameter, bar_spacing, dead_load, imposed_load, eccentricity, wind_pressure, seismic_pressure]
  checks:
    [span_to_depth, shear, light_axial_load, solid_section, pressure_stated, supports_agree, tension_between_bars,
     bars_at_both_faces, least_vertical_steel, bar_clearance, buckling_ignored, bedding_inside_wall, bears_no_floor,
     steel_fits, face_load_combined]
  outputs: [required_steel_per_length]

column:
  title: Column
  says: >-
    A solid or fully grouted rectangle with tied bars, under dead and imposed load. Check wind or earthquake on it as a
    `shear_wall`.
  extends: [whole_member, slender_member]
  inputs:
    [height, width, thickness, restraint, prism_strength, unit_strength, mortar, steel, bar_count, bar_diameter,
     bar_inset, tie_diameter, tie_spacing, dead_force, imposed_force, eccentricity]
  checks:
    [support_along_width_known,
     slenderness, compression, masonry_compression, steel_tension, steel_compression, least_steel, greatest_steel,
     number_of_bars, tie_size, ties, tie_layout, lateral_load, bars_inside_column, bar_clearance]

beam:
  title: Beam or lintel
  says: >-
    A solid or fully grouted rectangle under uniform dead and imposed load. For any other load, give the whole moment
    and shear_force.
  extends: [whole_member, bent_section, web]
  inputs:
    [clear_span, support_width, span_condition, thickness, depth, effective_depth, prism_strength, unit_strength,
     mortar, steel, dead_load, imposed_load, steel_area, top_steel_area, continuing_steel_area, web_reinforced,
     shear_steel_area, shear_steel_spacing]
  checks:
    [one_way_span, span_to_depth, top_steel, steel_to_support, bearing_and_restraint, shear_stated,
     moment_stated, steel_fits]
  outputs: [required_steel_area, required_shear_steel_per_length]

parapet:
  title: Proportions of a parapet
  says: It takes no load. Check its strength as a `wall` that is a cantilever.
  sized_by_rule: true
  inputs: [height, thickness, wall_below_thickness]
  checks: [parapet_thickness, parapet_height, parapet_strength]

seismic_wall:
  title: Seismic detailing of a shear wall
  says: The least steel, the zones and R for walls of types A, B and C.
  inputs:
    [wall_type, zone, height, length, thickness, jamb_steel_area, vertical_steel_area, vertical_steel_spacing,
     horizontal_steel_area, horizontal_steel_spacing, end_steel_distance, top_steel_distance, largest_opening,
     opening_steel_distance, opening_bar_extension, horizontal_bar_diameter, required_shear_steel_per_length]
  checks:
    [permitted_zone, jamb_steel, vertical_steel, end_steel, opening_steel, horizontal_steel, opening_bars,
     wall_top_steel, steel_spacing, steel_each_way, steel_both_ways, vertical_share, floor_level_steel,
     web_hook_turn, web_hook_end, shear_steel_hooks, strength_of_wall]
  outputs: [response_reduction_factor, least_jamb_steel_area, greatest_steel_spacing, least_steel_per_length]

anchorage:
  title: Anchorage of a bar
  extends: [bar_detail]
  inputs: [bar_diameter, steel, epoxy_coated, bar_action, straight_length, bend_angle]
  checks: [embedment, stirrup_hook, hook_bend, plain_bar_hook]
  outputs: [development_length]

hook:
  title: Standard hook
  extends: [bar_detail]
  inputs: [bar_diameter, stirrup, bend_angle, hook_extension, bend_diameter]
  checks: [hook_end, hook_bend, hook_position]

lap:
  title: Lap splice
  extends: [bar_detail]
  inputs:
    [bar_diameter, steel, epoxy_coated, bar_action, cover, top_bar, corner_bar, lap_gap, straight_length, bend_angle]
  checks: [splice, straight_lap, lap_staggered, lap_moment, lap_position, lap_spiral]
  outputs: [required_lap_length]

curtailment:
  title: Tension bar stopped in the span
  extends: [bar_detail]
  inputs: [bar_diameter, steel, epoxy_coated, effective_depth, cutoff_extension, in_tension_zone]
  checks: [cutoff, cutoff_in_tension_zone]

support_anchorage:
  title: Tension bars at a simple support
  extends: [bar_detail]
  inputs:
    [bar_diameter, steel, epoxy_coated, effective_depth, support_width, load_distance, straight_length, bend_angle,
     steel_area, required_steel_area, continuing_steel_area]
  checks: [anchorage_at_support, bend_at_support, steel_to_support]

bar_placement:
  title: Size, spacing and cover of a bar
  extends: [bar_detail]
  inputs: [bar_diameter, bar_location, in_column, cell_width, bar_gap, cover, joint_thickness]
  checks: [bar_in_cell, bar_clearance, bar_cover, bed_joint_cover, corrosion]
