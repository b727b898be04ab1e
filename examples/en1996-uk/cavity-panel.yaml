title: Brick and block cavity panel, held on four edges
rules: en1996-uk
member: cavity_panel
inputs:
  clear_height: 3 m
  length: 4 m
  inner_thickness: 100 mm
  outer_thickness: 102.5 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  unit_type: solid_block
  unit_material: dense_concrete
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 100 mm
  outer_unit_material: clay
  outer_water_absorption: 9 percent
  mortar_type: general
  mortar_strength: 4 MPa
  execution_class: 2
  tie_horizontal_spacing: 750 mm
  tie_vertical_spacing: 450 mm
  declared_tie_strength: 1.5 kN
  tie_material_factor: 3.5
  wind_pressure: 0.7 kN/m2
