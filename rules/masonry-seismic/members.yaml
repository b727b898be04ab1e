building:
  title: Masonry building in an earthquake
  says: >-
    From the zone and the plan to the forces, checks and steel of every pier, for both directions and signs. Give floor
    loads as pressures, and a parapet on its own wall. It takes no wind, point load or hollow wall.
  extends: [whole_case, above_walls]
  inputs:
    - zone
    - soil
    - occupancy
    - masonry_system
    - plan_length_x
    - plan_length_y
    - floor
    - dead_pressure
    - imposed_pressure
    - thickness
    - unit_weight
    - restraint
    - unit_strength
    - mortar
    - construction
    - steel
    - storeys
  checks: [seismic_x, is4326, system_built, bars_counted_on, details_built, storeys]
  outputs: [seismic_weight, base_shear_x, base_shear_y]

whole_case:
  abstract: true
  title: A building, or a wall checked alone
  checks: [steel_stated, steel_to_build, type_stated]

earthquake_only:
  abstract: true
  title: A part that takes no other load

above_walls:
  abstract: true
  title: A building or a storey
  extends: [earthquake_only]

storey:
  abstract: true
  title: Storey
  says: With the floor or roof over it.
  extends: [floor_plan, above_walls]
  inputs: [height, slabs, walls]
  inherits:
    [plan_length_x, plan_length_y, floor, dead_pressure, imposed_pressure, storey_count, thickness, nominal_thickness,
     unit_weight, restraint, eccentricity, prism_strength, unit_strength, mortar, binder, unit_aspect_ratio,
     supervision, construction, steel, steel_area, shear_steel_area, shear_steel_spacing, end_steel_distance,
     bar_diameter, bar_spacing, stiffness_method, fixity, deduct_openings, spans_vertically,
     eccentricity_amplification, floor_area, wall_type, spanning, random_rubble, combination_factor, bar_count,
     tie_diameter, tie_spacing]
  checks:
    [floor_x, diaphragm_x, diaphragm_y, floor_carried, floor_centred, centre_inside_plan, even_floor,
     flexible_not_checked, slabs, walls]
  outputs: [seismic_weight, storey_shear_x, storey_shear_y, chord_steel_area]

slab:
  abstract: true
  title: Slab
  says: A rectangle of floor, between the centre lines of its walls.
  inputs: [start_x, start_y, length_x, length_y, spanning]
  inherits: [spanning, dead_pressure, imposed_pressure]
  checks: [inside_plan, clear_of_others, clear_span, continuous_behind, held_down, cantilever_not_checked, edges]

slab_edge:
  abstract: true
  title: Edge
  checks: [supported]

storey_wall:
  abstract: true
  title: Wall
  says: One wall in one storey.
  extends: [perforated_wall]
  inputs: [direction, position, start, length, tributary_width, load_bearing, parapet_height, openings]
  inherits:
    [storey_count, thickness, nominal_thickness, unit_weight, restraint, eccentricity, prism_strength, unit_strength,
     mortar, binder, unit_aspect_ratio, supervision, construction, steel, steel_area, shear_steel_area,
     shear_steel_spacing, end_steel_distance, bar_diameter, bar_spacing, stiffness_method, fixity, deduct_openings,
     spans_vertically, wall_type, random_rubble, combination_factor, bar_count, tie_diameter, tie_spacing]
  checks:
    [inside_plan, clear_of_others, checked_with_first, cross_walls_meet_masonry, stands_on_wall, level_in_wall, is4326,
     plain_face, reinforced_face, face_not_checked, parapet_has_room, plain_parapet, parapet_size, reinforced_parapet,
     parapet_not_checked, load_centred_below, restraint_by_floor, reduction_earned, stacking_not_checked,
     stands_on_floor, partition, partition_not_checked, held_by_floor, well_not_checked, storeys_counted]
  outputs:
    [direct_shear, design_shear, out_of_plane_pressure, band_bar_count, band_bar_diameter, vertical_bar_diameter]

lone_wall:
  title: Wall with openings, under known forces
  says: Its stiffness, and the forces, checks and steel of each pier, for one storey of one wall.
  extends: [perforated_wall, whole_case]
  inputs:
    [height, length, thickness, unit_weight, restraint, unit_strength, mortar, construction, design_shear,
     overturning_moment, dead_load, imposed_load, openings]
  checks: [face_load]
  outputs: [stiffness]

perforated_wall:
  abstract: true
  title: Wall with openings
  extends: [earthquake_only]
  checks:
    [openings_or_piers, has_masonry, piers_coupled, type_suits, detailing, least_vertical_steel, some_horizontal_steel,
     steel_details, supports, openings, piers, levels]

opening:
  abstract: true
  title: Opening
  inputs: [start, width, sill, height]
  checks: [inside_wall, clear_of_others]

gap:
  abstract: true
  title: Gap
  says: An opening, with any that lie over it.

interval:
  abstract: true
  title: A length of wall

bay:
  abstract: true
  title: Bay
  extends: [interval]

stretch:
  abstract: true
  title: Stretch
  says: A length of wall under an even load.
  extends: [interval]

strip:
  abstract: true
  title: Strip
  says: The part of a stretch that one pier carries.
  extends: [interval]

swaying_part:
  abstract: true
  title: Solid masonry that sways in its plane

pier:
  title: Stiffness of a pier or a solid wall
  extends: [swaying_part]
  inputs: [height, length, thickness, prism_strength, fixity]
  outputs: [stiffness]

wall_pier:
  abstract: true
  title: Pier
  extends: [swaying_part]
  inputs: [start, length, height]
  inherits:
    [storey_count, thickness, nominal_thickness, restraint, eccentricity, prism_strength, unit_strength, mortar, binder,
     unit_aspect_ratio, supervision, construction, steel, steel_area, shear_steel_area, shear_steel_spacing,
     bar_diameter, random_rubble, combination_factor, bar_count, tie_diameter, tie_spacing]
  checks: [inside_wall, clear_of_others, plain, column, reinforced, least_jamb_steel]
  outputs:
    [seismic_shear, seismic_moment, seismic_axial_force, jamb_steel_area, required_shear_steel_per_length]

level:
  abstract: true
  title: Level
  says: A level at which the wall's section is not that of its own piers.
  inherits:
    [height, imposed_load, fixity, end_steel_distance, storey_count, thickness, nominal_thickness,
     restraint, eccentricity, prism_strength, unit_strength, mortar, binder, unit_aspect_ratio, supervision, steel,
     shear_steel_area, shear_steel_spacing, bar_diameter, random_rubble, combination_factor, bar_count, tie_diameter,
     tie_spacing]
  checks: [piers]

level_pier:
  abstract: true
  title: Pier at a level
  extends: [wall_pier]
  outputs: [sill]

unevenly_loaded:
  abstract: true
  title: A pier under the floors and walls of a building

building_pier:
  abstract: true
  title: Pier
  extends: [unevenly_loaded, wall_pier]

building_level:
  abstract: true
  title: Level
  extends: [level]

building_level_pier:
  abstract: true
  title: Pier at a level
  extends: [unevenly_loaded, level_pier]

pier_group:
  abstract: true
  title: Group of piers
  says: Piers that are joined by the masonry beside shorter openings.

floor_plan:
  abstract: true
  title: Walls along both axes
  checks: [walls_along_x, walls_along_y]

rigid_floor:
  title: Rigid floor
  says: Shares one storey shear among the walls by their stiffness, with torsion.
  extends: [floor_plan]
  inputs: [storey_shear, direction, plan_length_x, plan_length_y, mass_centre_x, mass_centre_y, walls]
  checks: [resists_twist, mass_inside_plan, walls]
  outputs: [stiffness_centre_x, stiffness_centre_y, torsional_stiffness]

rigid_wall:
  abstract: true
  title: Wall
  inputs: [direction, position, stiffness]
  outputs: [direct_shear, torsional_shear, design_shear]

flexible_floor:
  title: Flexible floor
  says: Shares one floor's force among the walls by the width of floor that each holds.
  extends: [floor_plan]
  inputs: [diaphragm_force, direction, plan_length_x, plan_length_y, walls]
  checks: [two_supports, no_overhang, walls]

flexible_wall:
  abstract: true
  title: Wall
  inputs: [direction, position]
  checks: [inside_plan]
  outputs: [direct_shear]

chord:
  title: Chord of a floor
  says: The bond beam along an edge of a floor that spans between two lines of walls.
  inputs: [diaphragm_force, span, diaphragm_depth, steel]
  outputs: [chord_force, chord_steel_area]
