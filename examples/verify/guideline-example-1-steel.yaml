# Six bars of 25 mm have 2945 mm2. The print has 471 mm2, which is six of 10 mm, and with which the section fails.
title: Reinforced masonry guideline, Example 1, bending
rules: iitk-reinforced
member: section
inputs:
  length: 6.5 m
  thickness: 190 mm
  effective_depth: 6.05 m
  prism_strength: 15 MPa
  steel: hysd
  axial_force: 311.1 kN
  moment: 3938 kNm
  steel_area: 2945 mm2
claims:
  steel_area: 471 mm2
  elastic_modulus: 8250 MPa
  modular_ratio: 24
  permissible_bending_stress: 4.7 MPa
  permissible_steel_tension: 230 MPa
