# The example's own forces. The stresses pass, and the wall fails the least thickness and the least steel.
title: Example 6, the 3 m pier on line A loaded in its plane
rules: iitk-reinforced
member: shear_wall
inputs:
  height: 4 m
  length: 3 m
  thickness: 200 mm
  restraint: mixed
  effective_depth: 2.8 m
  prism_strength: 15 MPa
  steel: hysd
  dead_force: 94 kN
  imposed_force: 0 kN
  seismic_shear: 41.04 kN
  seismic_moment: 61.56 kNm
  steel_area: 50 mm2
  web_reinforced: true
