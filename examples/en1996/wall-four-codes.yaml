title: One-brick wall, described for BS 5628 and for Eurocode 6
rules: en1996
member: wall
inputs:
  clear_height: 2.7 m
  length: 4 m
  thickness: 215 mm
  lateral_support: simple
  dead_load: 100 kN/m
  imposed_load: 40 kN/m
  eccentricity: 21.5 mm
  # For BS 5628
  unit_type: brick
  unit_strength: 20 MPa
  mortar_designation: iii
  storey_count: 3
  # For Eurocode 6, which never reads unit_strength
  unit_material: clay
  unit_group: 1
  unit_category: I
  declared_strength: 20 MPa
  unit_work_height: 65 mm
  unit_work_width: 102.5 mm
  mortar_type: general
  mortar_strength: 4 MPa
  mortar_specification: prescribed
  execution_class: 2
  # The recommended factors. The Dutch ones were not found, so en1996-nl asks for them.
  permanent_action_factor: 1.35
  variable_action_factor: 1.5
