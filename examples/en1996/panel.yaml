title: Block panel held on four edges
rules: en1996
member: panel
inputs:
  clear_height: 2.8 m
  length: 4 m
  thickness: 140 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: continuous
  right_edge: continuous
  unit_material: dense_concrete
  unit_category: I
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 140 mm
  mortar_type: general
  mortar_strength: 6 MPa
  mortar_specification: prescribed
  execution_class: 2
  wind_pressure: 0.7 kN/m2
