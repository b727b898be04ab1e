title: Outer wall with stiffened edges, under floors and wind
rules: en1996
member: wall
inputs:
  clear_height: 3.6 m
  length: 4 m
  thickness: 140 mm
  lateral_support: simple
  stiffened_edges: 2
  unit_material: dense_concrete
  unit_group: 1
  unit_category: I
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 140 mm
  creep_coefficient: 1.5
  mortar_type: general
  mortar_strength: 6 MPa
  mortar_specification: prescribed
  execution_class: 2
  unit_weight: 19 kN/m3
  dead_load: 60 kN/m
  imposed_load: 20 kN/m
  imposed_category: office
  top_eccentricity: 20 mm
  middle_eccentricity: 5 mm
  bottom_eccentricity: 10 mm
  wind_pressure: 0.6 kN/m2
