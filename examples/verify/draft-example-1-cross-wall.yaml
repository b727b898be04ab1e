# The print divides the flanges' share of the second moment by 12, and takes the web as 10 m long.
# Its bending stress is for the whole wind moment, where the clause takes 0.75 of it.
title: IS 1905 draft, Example 1, cross wall
rules: is1905-draft
member: shear_wall
inputs:
  height: 6.94 m
  length: 10.58 m
  thickness: 290 mm
  effective_thickness: 260 mm
  restraint: full
  unit_strength: 7.5 MPa
  unit_aspect_ratio: 1
  mortar: M2
  dead_force: 614.7 kN
  imposed_force: 31.7 kN
  wind_shear: 78 kN
  wind_moment: 280.8 kN*m
  flange_shape: U
  flange_thickness: 290 mm
  available_overhang: 1.25 m
  height_above: 7.2 m
claims:
  flange_overhang: 0.45 m
  second_moment_of_area: 24.9 m4
  lateral_moment@wind: 280.8 kN*m
  in_plane_bending_stress@wind: 0.06 MPa
  slenderness_ratio: 20
  stress_reduction_factor: 0.62
  shape_modification_factor: 1.1
  shear: pass
