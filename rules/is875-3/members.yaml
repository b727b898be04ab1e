wall_pressure:
  title: Wind on a wall
  says: >-
    The net pressure and suction on a wall of a rectangular clad building, or the force on a free-standing wall. It
    holds values and no check of strength.
  extends: [building_wall, free_wall]
  inputs: [basic_wind_speed, terrain_category, cyclone_region, free_standing, building_height, building_length,
           building_width, wall_face, wall_opening_share, height, length]
  checks: [boundary_wall_stands_free, wall_within_face, oblique]
  outputs: [design_wind_speed, velocity_pressure, design_wind_pressure, net_pressure, net_suction, wall_force]

# Parts that the member above is built from, and that other sets use

building_wall:
  abstract: true
  title: A wall of a rectangular clad building

free_wall:
  abstract: true
  title: A free-standing wall
  checks: [low_enough_for_table_26, top_above_ground]

oblique_wind:
  abstract: true
  title: Oblique wind on a free-standing wall
  inherits: [normal_pressure, height, length]
  outputs: [windward_end_pressure, far_end_pressure, oblique_force]
