title: Ground-floor shear wall
rules: en1996
member: shear_wall
inputs:
  clear_height: 2.6 m
  length: 6 m
  thickness: 215 mm
  lateral_support: simple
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
  dead_force: 600 kN
  imposed_force: 180 kN
  eccentricity: 0 mm
  wind_shear: 100 kN
  wind_moment: 500 kNm
