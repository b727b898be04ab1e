title: Cavity wall of a house, with a window, under its roof and the wind
rules: bs5628-manual
member: cavity_panel
inputs:
  clear_height: 2.4 m
  length: 4 m
  inner_thickness: 100 mm
  outer_thickness: 102.5 mm
  cavity_width: 50 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  opening_width: 1.2 m
  opening_height: 1.2 m
  sill_height: 0.9 m
  opening_offset: 1.4 m
  unit_type: solid_block
  unit_strength: 3.5 MPa
  unit_aspect_ratio: 2.15
  unit_weight: 14 kN/m3
  outer_unit_type: brick
  outer_unit_material: clay
  outer_water_absorption: 9 percent
  mortar_designation: iii
  tie_type: butterfly
  tie_horizontal_spacing: 450 mm
  tie_vertical_spacing: 450 mm
  wind_pressure: 0.6 kN/m2
  dead_load: 4 kN/m
  imposed_load: 3 kN/m
  eccentricity: 20 mm
  lateral_support: simple
