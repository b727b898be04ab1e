title: Wind on the long wall of a four-storey building
notes: Gives the net pressure and suction. There is no check of strength, so there is no verdict.
rules: is875-3
member: wall_pressure
inputs:
  basic_wind_speed: 47 m/s
  terrain_category: 2
  cyclone_region: false
  building_height: 12 m
  building_length: 20 m
  building_width: 10 m
  wall_face: long
  wall_opening_share: 15 percent
  height: 3 m
  length: 4 m
