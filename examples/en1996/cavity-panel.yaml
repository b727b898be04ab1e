title: Brick and block cavity panel, held on four edges
rules: en1996
member: cavity_panel
inputs:
  clear_height: 2.6 m
  length: 3.5 m
  inner_thickness: 100 mm
  outer_thickness: 102.5 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  unit_material: dense_concrete
  unit_category: I
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 100 mm
  outer_unit_material: clay
  mortar_type: general
  mortar_strength: 6 MPa
  mortar_specification: prescribed
  execution_class: 2
  tie_horizontal_spacing: 900 mm
  tie_vertical_spacing: 450 mm
  least_tie_density: 2 /m2
  declared_tie_strength: 1.5 kN
  tie_material_factor: 3
  wind_pressure: 0.6 kN/m2
