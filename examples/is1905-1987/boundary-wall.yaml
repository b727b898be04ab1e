title: Boundary wall one brick thick
notes: Passes on flexural tension, with the higher stress of a boundary wall, and gives the greatest height.
rules: is1905-1987
member: free_standing_wall
inputs:
  height: 1.6 m
  thickness: 230 mm
  unit_weight: 20 kN/m3
  mortar: M1
  wind_pressure: 750 N/m2
  boundary_wall: true
