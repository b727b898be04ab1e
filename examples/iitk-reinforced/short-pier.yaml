# Shorter than four thicknesses, so it is held to the rules for columns too.
title: Short pier between windows, under earthquake
rules: iitk-reinforced
member: shear_wall
inputs:
  height: 3 m
  length: 750 mm
  thickness: 230 mm
  restraint: full
  opening_height: 1.2 m
  effective_depth: 650 mm
  prism_strength: 10 MPa
  unit_strength: 15 MPa
  mortar: H1
  steel: hysd
  dead_force: 60 kN
  imposed_force: 20 kN
  seismic_shear: 25 kN
  seismic_moment: 15 kNm
  steel_area: 226 mm2
  web_reinforced: false
  bar_count: 4
  bar_diameter: 12 mm
  tie_diameter: 6 mm
  tie_spacing: 150 mm
