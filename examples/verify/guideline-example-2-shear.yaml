# These figures are all right. The wall fails for its M2 mortar, which the example does not check.
title: Reinforced masonry guideline, Example 2, shear
rules: iitk-reinforced
member: wall_shear
inputs:
  thickness: 60 mm
  effective_depth: 6.3 m
  prism_strength: 10 MPa
  mortar: M2
  unit_strength: 15 MPa
  steel: hysd
  shear_force: 52.64 kN
  moment: 289.55 kNm
  web_reinforced: true
  shear_steel_area: 78 mm2
  shear_steel_spacing: 500 mm
claims:
  shear_stress: 0.139 MPa
  shear_span_ratio: 0.873
  permissible_shear_stress: 0.412 MPa
  shear: pass
