# The print takes neither 0.75 of the loads nor the increase for bending, so it asks for more strength than it needs.
title: IS 1905 draft, Example 1, long wall
rules: is1905-draft
member: wall
inputs:
  height: 6.6 m
  length: 2.5 m
  thickness: 290 mm
  effective_thickness: 260 mm
  restraint: full
  unit_strength: 25 MPa
  mortar: H1
  dead_load: 175.8 kN/m
  imposed_load: 19.8 kN/m
  eccentricity: 0 mm
  wind_moment_per_length: 6.435 kN*m/m
claims:
  axial_stress: 0.67 MPa
  slenderness_ratio: 19
  stress_reduction_factor: 0.65
  shape_modification_factor: 1
  required_basic_stress: 1.74 MPa
