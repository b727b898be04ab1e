# The print's own 2.68 kN/m gives a chord force of 6.3 kN. It has 3.28 kN, and sizes the steel for that.
title: Reinforced masonry guideline, Example 3, chord
rules: masonry-seismic
member: chord
inputs:
  diaphragm_force: 40.25 kN
  span: 15 m
  diaphragm_depth: 12 m
  steel: hysd
claims:
  chord_force: 3.28 kN
  permissible_steel_tension: 230 MPa
  chord_steel_area: 14 mm2
