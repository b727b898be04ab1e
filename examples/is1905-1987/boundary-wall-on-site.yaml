title: Boundary wall, with the wind from its site
notes: Passes on flexural tension at its end, where oblique wind by IS 875 (Part 3) is greatest.
rules: is1905-1987
member: free_standing_wall
inputs:
  height: 1.4 m
  length: 24 m
  thickness: 230 mm
  unit_weight: 20 kN/m3
  mortar: M1
  boundary_wall: true
  basic_wind_speed: 44 m/s
  terrain_category: 3
  cyclone_region: false
