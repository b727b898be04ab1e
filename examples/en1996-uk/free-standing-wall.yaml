title: Garden wall on a sheet damp-proof course
rules: en1996-uk
member: free_standing_wall
inputs:
  clear_height: 1.2 m
  length: 6 m
  thickness: 327 mm
  unit_weight: 20 kN/m3
  rely_on_tension: false
  unit_material: clay
  unit_group: 1
  unit_category: I
  declared_strength: 30 MPa
  unit_work_height: 65 mm
  unit_work_width: 102.5 mm
  mortar_type: general
  mortar_strength: 6 MPa
  execution_class: 2
  wind_pressure: 0.8 kN/m2
