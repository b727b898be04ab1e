# The print finds 4.9 m, takes it as 5 m, and accepts the wall at that height.
title: IS 1905 draft, Example 2, diaphragm wall
rules: is1905-draft
member: free_standing_wall
inputs:
  height: 5 m
  thickness: 105 mm
  overall_depth: 565 mm
  rib_spacing: 1.27 m
  rib_thickness: 115 mm
  unit_weight: 20 kN/m3
  mortar: M1
  wind_pressure: 584.9 N/m2
  boundary_wall: false
claims:
  permissible_tensile_stress: 0.07 MPa
  maximum_height: 4.9 m
  base_tension: pass
