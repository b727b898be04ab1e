title: Wind on a compound wall
notes: Gives the force under square and oblique wind. There is no check of strength, so there is no verdict.
rules: is875-3
member: wall_pressure
inputs:
  basic_wind_speed: 44 m/s
  terrain_category: 3
  cyclone_region: false
  free_standing: true
  boundary_wall: true
  building_height: 1.8 m
  height: 1.8 m
  length: 30 m
