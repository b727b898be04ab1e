# The print reads its table with no eccentricity, which leaves out the least that a column must be designed for.
# The eccentricity ratio of zero is not printed, but is implied by the factor that is read.
title: IS 1905 draft, Example 3, pier
rules: is1905-draft
member: column
inputs:
  height: 4.05 m
  width: 500 mm
  thickness: 170 mm
  nominal_thickness: 200 mm
  restraint: full
  opening_height: 2 m
  unit_strength: 10 MPa
  mortar: M1
  unit_aspect_ratio: 1
  dead_force: 38.64 kN
  imposed_force: 0 kN
  eccentricity: 0 mm
claims:
  section_area: 0.085 m2
  axial_stress: 0.45 MPa
  effective_height: 3.54 m
  slenderness_ratio: 21
  eccentricity_ratio: 0.00
  stress_reduction_factor: 0.59
  area_reduction_factor: 0.83
  shape_modification_factor: 1.1
  required_basic_stress: 0.846 MPa
