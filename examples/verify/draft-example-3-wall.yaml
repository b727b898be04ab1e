# The print takes no shape factor. Its area of 0.118 m2 is 0.117, and its slenderness of 8.0 is 8.1.
title: IS 1905 draft, Example 3, wall beside an opening
rules: is1905-draft
member: wall
inputs:
  height: 4.05 m
  length: 690 mm
  thickness: 170 mm
  nominal_thickness: 200 mm
  restraint: full
  end_support: supported_free
  unit_strength: 10 MPa
  mortar: M1
  unit_aspect_ratio: 1
  dead_load: 44.42 kN/m
  imposed_load: 0 kN/m
  eccentricity: 0 mm
claims:
  section_area: 0.118 m2
  axial_stress: 0.26 MPa
  effective_length: 1.38 m
  slenderness_ratio: 8.0
  stress_reduction_factor: 0.95
  area_reduction_factor: 0.88
  shape_modification_factor: 1.0
  required_basic_stress: 0.31 MPa
