# The print's M/Vd divides the factored moment by the unfactored shear. Either way it is over 1, so nothing follows.
title: Reinforced masonry guideline, Example 1, shear
rules: iitk-reinforced
member: wall_shear
inputs:
  thickness: 190 mm
  effective_depth: 6.05 m
  prism_strength: 15 MPa
  steel: hysd
  shear_force: 450 kN
  moment: 3938 kNm
  web_reinforced: true
  shear_steel_area: 78 mm2
  shear_steel_spacing: 500 mm
claims:
  shear_stress: 0.391 MPa
  shear_span_ratio: 1.085
  permissible_shear_stress: 0.4 MPa
  shear: pass
