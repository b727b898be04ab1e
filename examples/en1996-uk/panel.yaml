title: Block panel with a free top, after example L1 of the JRC workshop
rules: en1996-uk
member: panel
inputs:
  clear_height: 4.15 m
  length: 4.15 m
  thickness: 190 mm
  top_edge: free
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  unit_type: solid_block
  unit_material: dense_concrete
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 190 mm
  mortar_type: general
  mortar_strength: 4 MPa
  execution_class: 2
  wind_pressure: 0.45 kN/m2
