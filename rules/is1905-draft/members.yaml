wall:
  title: Load-bearing wall
  says: A solid single leaf under vertical load, with or without wind or earthquake across it, checked for each metre.
  extends: [solid_wall]
  inputs: [height, length, thickness, restraint, unit_strength, mortar, dead_load, imposed_load, eccentricity]
  outputs: [permissible_compressive_stress, required_basic_stress]

shear_wall:
  title: Shear wall
  says: >-
    A wall or pier under vertical load and forces in its own plane, with or without flanges. Give vertical load as whole
    forces, and check its face as the member wall.
  extends: [loaded_along]
  inputs: [height, length, thickness, restraint, unit_strength, mortar, dead_force, imposed_force, eccentricity,
           wind_shear, wind_moment]
  checks:
    - minimum_thickness
    - nominal_near_actual
    - nominal_size_possible
    - wall_not_column
    - ends_at_opening
    - opening_within_height
    - shallow_pilaster
    - stiffeners_fit
    - binder_of_weakest_mortar
    - flanges_within_length
    - flange_bond_not_checked
    - face_load_not_checked
  outputs: [permissible_compressive_stress, permissible_shear_stress, required_basic_stress]

column:
  title: Column
  says: >-
    Masonry no wider than four thicknesses, standing alone or between openings. Give wind or earthquake as a shear and a
    moment along its width, and check a beam's seat as the member bearing.
  extends: [loaded_along]
  inputs: [height, width, thickness, restraint, unit_strength, mortar, dead_force, imposed_force, eccentricity]
  checks: [minimum_dimension, nominal_near_actual, nominal_size_possible, column_not_wall, opening_within_height,
           support_along_width_known]
  outputs: [permissible_compressive_stress, required_basic_stress]

bed_joint:
  title: Bed joint in shear
  says: One bed joint, where the stresses on it are already known.
  inputs: [dead_load_stress, shear_stress, unit_strength, mortar]
  checks: [shear]
  outputs: [permissible_shear_stress]

masonry:
  title: Properties of masonry
  says: Strength and moduli from the units and mortar, or from prism tests. It holds values and no checks.
  inputs: [unit_strength, mortar]
  outputs:
    - masonry_strength
    - basic_compressive_stress
    - elastic_modulus
    - shear_modulus
    - supervision_factor
    - shape_modification_factor
    - tension_across_bed_joints

cavity_wall:
  title: Cavity wall
  says: >-
    Two tied leaves of the same masonry. Give the loads leaf by leaf, with their eccentricity in place of the floors.
  extends: [loaded_across]
  inputs: [height, length, inner_thickness, cavity_width, outer_thickness, restraint, unit_strength, mortar,
           inner_dead_load, inner_imposed_load, eccentricity, outer_leaf_storey_count, outer_leaf_height,
           outer_leaf_length]
  checks:
    - inner_leaf
    - outer_leaf
    - unloaded_leaf_tension
    - load_within_inner_leaf
    - leaf_thickness
    - minimum_thickness
    - outer_leaf_support
    - wall_not_column
    - ends_at_opening
    - opening_within_height
    - shallow_pilaster
    - stiffeners_fit
    - ties_not_checked
    - supports_not_checked
    - local_effects_not_checked
  outputs: [effective_thickness, slenderness_ratio, leaf_acts_alone]

faced_wall:
  title: Faced wall
  says: A facing bonded to a backing of another material. The thickness is that of both together.
  extends: [solid_wall]
  inputs: [height, length, thickness, restraint, unit_strength, mortar, facing_unit_strength, facing_mortar, dead_load,
           imposed_load, eccentricity]
  checks: [binder_of_facing, facing_bond_not_checked]
  outputs: [permissible_compressive_stress]

veneered_wall:
  title: Veneered wall
  says: A facing that is only attached. The backing is checked as a wall by itself.
  inputs: [height, length, backing_thickness, restraint, unit_strength, mortar, dead_load, imposed_load, eccentricity]
  checks: [backing]

free_standing_wall:
  title: Free-standing wall
  says: Solid, or a diaphragm wall if overall_depth, rib_spacing and rib_thickness are given.
  extends: [cantilever_wall]
  inputs: [height, thickness, unit_weight, mortar, wind_pressure, boundary_wall]

parapet:
  title: Parapet
  says: A free-standing wall on a roof.
  extends: [cantilever_wall]
  inputs: [height, thickness, wall_below_thickness, unit_weight, mortar, wind_pressure]
  checks: [parapet_thickness, parapet_height, nominal_size_possible, barrier_load_not_checked]

retaining_wall:
  title: Gravity retaining wall
  says: >-
    A wall of one thickness, checked at its base for a thrust that the designer works out. Put any surcharge, wind or
    earthquake into the thrust.
  extends: [compression_member]
  inputs: [height, length, thickness, unit_weight, unit_strength, mortar, retained_material, thrust_load,
           thrust_height]
  checks: [base_tension, shear, bed_joint_bonded, thrust_within_height, binder_of_weakest_mortar, stiffeners_fit,
           ground_not_checked]

panel:
  title: Panel or curtain wall
  says: A wall that carries wind and no vertical load, by the moments of Appendix D.
  inputs: [height, length, thickness, top_edge, bottom_edge, left_edge, right_edge, unit_strength, mortar,
           wind_pressure]
  checks: [bending, held_top_not_cantilever, panel_edges_not_checked]
  outputs: [panel_action]

panel_by_table:
  title: Panel or curtain wall, by Table C5
  says: The commentary's ratios of span to thickness, for brickwork without openings in two cement-lime mixes.
  inputs: [height, length, thickness, top_edge, bottom_edge, left_edge, right_edge, mortar_mix, wind_pressure]
  checks: [span_by_table, table_c5_applies, held_top_not_cantilever, panel_edges_not_checked]

partition:
  title: Partition
  says: An inner wall that carries no load, sized by its proportions.
  inputs: [height, length, thickness, top_edge, left_edge, right_edge, unit_strength, mortar]
  checks: [partition_size, partition_units, partition_mortar, partition_base_held, held_top_not_cantilever,
           panel_edges_not_checked]
  sized_by_rule: true

bearing:
  title: Concentrated load on a wall or column
  says: A beam's seat, with or without a bed block. The wall's distributed load is that at the level of the seat.
  inputs: [height, length, thickness, restraint, unit_strength, mortar, bearing_length, bearing_width, dead_force,
           imposed_force, dead_load, imposed_load, eccentricity, at_wall_end, flexible_beam]
  checks:
    - bearing_pressure
    - wall_below
    - column_below
    - bed_block_at_end
    - bed_block_under_flexible_beam
    - bearing_fits
    - foot_not_checked
    - lateral_load_not_checked
  outputs: [load_spread_length]

lintel:
  title: Lintel over an opening
  says: >-
    The load on the lintel, its bearings, and the masonry beside the opening. Give the loads over it as floor_dead_load,
    floor_imposed_load and upper_load.
  inputs: [clear_span, bearing_length, effective_depth, lintel_weight_load, abutment_length, height_above,
           arch_interrupted, floor_level, floor_dead_load, floor_imposed_load, upper_load, height, thickness,
           restraint, unit_weight, unit_strength, mortar, eccentricity]
  checks: [lintel_bearing_length, lintel_bearing_stress, abutment, pier, pier_length_known, lintel_fits,
           stiffeners_clear_of_opening, lintel_not_checked, lateral_load_not_checked]
  outputs: [masonry_arches, carried_force, lintel_moment, lintel_reaction]

corbel:
  title: Corbel
  says: >-
    Projecting courses that carry a floor or beam, and the wall below them. The load from above is axial, and the
    eccentricity is worked out.
  inputs: [corbel_projection, course_projection, unit_height, unit_length, floor_bearing, corbel_load, dead_load_above,
           imposed_load_above, height, length, thickness, restraint, unit_strength, mortar]
  checks:
    - course_projection_limit
    - corbel_projection_limit
    - course_within_corbel
    - corbel_held_down
    - corbel_stress
    - wall_below
    - headers_not_checked

building_stability:
  title: Stability of a low building, without analysis
  says: The building's proportions, and one bearing wall with the walls that stiffen it.
  inputs: [storey_count, building_height, building_width, longest_room, brick_size, height, nominal_thickness,
           stiffener_spacing, stiffener_width]
  checks:
    - stability_by_rule_applies
    - no_long_hall
    - building_proportion
    - storeys_within_building
    - nominal_size_agrees
    - storey_height
    - stiffening_wall_spacing
    - stiffening_wall_thickness
    - stiffening_wall_return
    - connections_not_checked
    - trussed_roof_not_checked

lateral_support:
  title: Lateral support of a wall
  says: A floor, roof or cross wall, its anchors, and the load that it must resist.
  inputs: [support_type, floor_bearing, dead_load, imposed_load, reaction_load, support_resistance_load]
  checks:
    - support_strength
    - slab_bearing
    - anchor_size
    - anchors_close_enough
    - supporting_wall_thickness
    - supporting_wall_length
    - anchors_not_checked
    - diaphragm_not_checked
  outputs: [required_support_load]

basement_wall:
  title: Basement or plinth wall, without analysis
  says: The conditions under which an outer wall may hold back the ground.
  inputs: [nominal_thickness, brick_size, clear_height, ground_height, dead_load, unit_strength, mortar,
           surcharge_pressure, ground_level_and_clear]
  checks: [basement_materials, basement_height, basement_surcharge, basement_thickness, nominal_size_agrees,
           basement_not_checked]
  sized_by_rule: true

wall_share:
  title: One wall's share of a lateral load
  says: By stiffness or by tributary area. It holds values and no check of strength.
  inputs: [storey_shear, rigid_floor, stiffness, total_stiffness]
  checks: [share_within_whole, torsion_not_checked]
  outputs: [lateral_share, direct_shear]

beam_span:
  title: Effective span
  says: Of a beam or cantilever. It holds a value and no checks.
  inputs: [clear_span, bearing_length, effective_depth, cantilevered]
  outputs: [effective_span]

mortar_choice:
  title: Choice of mortar
  says: The grade and strength of a mix, and how well it suits the units.
  inputs: [mortar_mix, unit_strength]
  checks: [mortar_not_stronger_than_units, mortar_suits_units, mortar_holds_lime]
  outputs: [mortar, mortar_strength, optimum_mortar, preferred_mix]

prism_test:
  title: Prism test
  says: The strength of masonry from a set of prisms of one size.
  inputs: [masonry_kind, test_stage, prism_height, prism_thickness, prism_length, prisms, wall_area]
  checks: [prism_size, enough_prisms, enough_sets, specified_strength_reached, specified_strength_omitted,
           test_method_not_checked]
  outputs: [prism_strength, basic_compressive_stress, sets_during_construction]

chase:
  title: Chase, recess or hole
  says: A cut in a bearing wall that its design did not allow for.
  inputs: [cut, cut_depth, cut_width, chase_count, length_cut_at_level, distance_to_opening, distance_to_cross_wall,
           length, thickness, hollow_units]
  checks:
    - chase_depth
    - vertical_chase_preferred
    - vertical_chase_width
    - vertical_chase_position
    - chases_far_enough_apart
    - horizontal_chase_size
    - horizontal_chase_slenderness
    - horizontal_chase_position
    - total_cut_length
    - hole_not_opening
    - cut_in_short_wall
    - lintel_over_cut
    - cut_in_half_brick_wall
    - cut_in_hollow_units
    - nominal_size_possible
    - stiffeners_fit
    - cutting_not_checked

tolerances:
  title: Tolerances of the work as built
  says: Each is checked once its measurement is given.
  inputs: [height, length, storey_lean, overall_lean, plan_deviation, storey_offset, bed_joint_deviation,
           joint_thickness, joint_deviation, unit_length, unit_lap]
  checks:
    - bond_lap
    - storey_plumb
    - overall_plumb
    - position_on_plan
    - alignment_of_storeys
    - level_of_bed_joints
    - thickness_of_joints
    - tolerances_not_measured
    - bedding_not_checked

# Parts that the members above are built from

compression_member:
  abstract: true
  title: Masonry in compression
  checks: [compression, combined_compression, slenderness, resultant_within_section, equilibrium,
           section_near_support_only, levels_within_height]

loaded_across:
  abstract: true
  title: Masonry with wind or earthquake on its face

leaf:
  abstract: true
  title: One leaf of a wall
  extends: [loaded_across, compression_member]
  checks: [flexural_tension, compression_under_lesser_load, binder_of_weakest_mortar]

loaded_along:
  abstract: true
  title: Masonry with wind or earthquake in its plane
  extends: [compression_member]
  checks: [tension, shear, shear_goes_with_moment, bed_joint_bonded, supports_not_checked, local_effects_not_checked]

solid_wall:
  abstract: true
  title: A wall of one leaf
  extends: [leaf]
  checks:
    - minimum_thickness
    - nominal_near_actual
    - nominal_size_possible
    - wall_not_column
    - ends_at_opening
    - floors_within_load
    - bearing_within_wall
    - bearing_gives_restraint
    - stiffeners_fit
    - opening_within_height
    - shallow_pilaster
    - supports_not_checked
    - local_effects_not_checked

cavity_leaf:
  abstract: true
  title: One leaf of a cavity wall
  extends: [leaf]

loaded_leaf:
  abstract: true
  title: The inner leaf of a cavity wall
  extends: [cavity_leaf]

reduction:
  abstract: true
  title: One reading of Table 11
  outputs: [stress_reduction_factor, within_table_11]

stressed_section:
  abstract: true
  title: One section under an eccentric load
  outputs: [equivalent_axial_stress]

reduced_section:
  abstract: true
  title: One section under an eccentric load, with its stress reduction factor
  extends: [stressed_section]
  outputs: [stress_reduction_factor]

cantilever_wall:
  abstract: true
  title: A wall that stands free above its base
  checks:
    - base_tension
    - overturning
    - proportion_by_table
    - table_14_applies
    - ribs_close_enough
    - diaphragm_has_voids
    - plaster_possible
    - dpc_within_height
    - earthquake_given_with_zone
    - footing_not_checked
  outputs: [design_basis, maximum_height]

prism:
  abstract: true
  title: One prism
  inputs: [failure_force]
  outputs: [corrected_strength]
