title: Panel with a window, under its roof and the wind
rules: en1996
member: panel
inputs:
  clear_height: 2.6 m
  length: 4 m
  thickness: 190 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  opening_width: 1.2 m
  opening_height: 1.2 m
  sill_height: 0.9 m
  opening_offset: 1.4 m
  unit_material: dense_concrete
  unit_group: 1
  unit_category: I
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 190 mm
  mortar_type: general
  mortar_strength: 6 MPa
  mortar_specification: prescribed
  execution_class: 2
  unit_weight: 19 kN/m3
  dead_load: 6 kN/m
  imposed_load: 3 kN/m
  eccentricity: 20 mm
  wind_pressure: 0.7 kN/m2
