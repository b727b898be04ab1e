# The print carries two of the three slabs: 2178 kN on 16 m of wall. With the third, of 648 kN, the load is 2826 kN.
title: IS 1905 draft, Example 4, cross wall
rules: is1905-draft
member: wall
inputs:
  height: 4 m
  length: 8 m
  thickness: 200 mm
  nominal_thickness: 230 mm
  restraint: full
  unit_strength: 10 MPa
  mortar: M1
  dead_load: 176.625 kN/m
  imposed_load: 0 kN/m
  eccentricity: 0 mm
claims:
  axial_load: 136 kN/m
  axial_stress: 0.7 MPa
  slenderness_ratio: 15
  stress_reduction_factor: 0.76
  shape_modification_factor: 1
  required_basic_stress: 0.93 MPa
  compression: pass
