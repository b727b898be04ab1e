title: Infill panel, with the wind from its site
notes: Passes. The pressure is worked out from the basic wind speed, by IS 875 (Part 3).
rules: is1905-draft
member: panel
inputs:
  height: 3 m
  length: 4 m
  thickness: 230 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  unit_strength: 10 MPa
  mortar: M1
  basic_wind_speed: 47 m/s
  terrain_category: 2
  cyclone_region: false
  building_height: 12 m
  building_length: 20 m
  building_width: 10 m
  wall_face: long
  wall_opening_share: 15 percent
