title: One-brick wall, three storeys
rules: bs5628-manual
member: wall
inputs:
  clear_height: 2.7 m
  length: 4 m
  thickness: 215 mm
  lateral_support: simple
  unit_type: brick
  unit_strength: 20 MPa
  mortar_designation: iii
  dead_load: 100 kN/m
  imposed_load: 40 kN/m
  eccentricity: 21.5 mm
  storey_count: 3
