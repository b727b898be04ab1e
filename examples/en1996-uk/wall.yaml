title: Block wall between concrete floors
rules: en1996-uk
member: wall
inputs:
  clear_height: 3 m
  length: 4 m
  thickness: 140 mm
  lateral_support: enhanced
  unit_material: dense_concrete
  unit_group: 1
  unit_category: I
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 140 mm
  mortar_type: general
  mortar_strength: 4 MPa
  execution_class: 2
  dead_load: 80 kN/m
  imposed_load: 30 kN/m
  eccentricity: 10 mm
