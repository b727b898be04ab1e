title: Half-brick panel, described for BS 5628 and for Eurocode 6
rules: en1996
member: panel
inputs:
  clear_height: 2.8 m
  length: 4.5 m
  thickness: 102.5 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: continuous
  right_edge: continuous
  wind_pressure: 0.6 kN/m2
  # From tests. The Dutch annex tabulates none of these.
  flexural_strength_parallel: 0.4 MPa
  flexural_strength_perpendicular: 1.1 MPa
  shear_strength: 0.15 MPa
  # For BS 5628
  unit_type: brick
  unit_strength: 20 MPa
  water_absorption: 9 percent
  mortar_designation: iii
  # For Eurocode 6, which never reads unit_strength
  unit_material: clay
  unit_category: I
  declared_strength: 20 MPa
  unit_work_height: 65 mm
  unit_work_width: 102.5 mm
  mortar_type: general
  mortar_strength: 4 MPa
  mortar_specification: prescribed
  execution_class: 2
  # The recommended factors. The Dutch ones were not found, so en1996-nl asks for them.
  variable_action_factor: 1.5
