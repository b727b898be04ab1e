title: One-brick garden wall
rules: en1996
member: free_standing_wall
inputs:
  clear_height: 1.1 m
  length: 6 m
  thickness: 215 mm
  unit_weight: 20 kN/m3
  rely_on_tension: true
  unit_material: clay
  unit_group: 1
  unit_category: I
  declared_strength: 20 MPa
  unit_work_height: 65 mm
  unit_work_width: 102.5 mm
  mortar_type: general
  mortar_strength: 6 MPa
  mortar_specification: prescribed
  execution_class: 2
  wind_pressure: 0.5 kN/m2
