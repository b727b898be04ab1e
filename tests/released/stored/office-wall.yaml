title: Tall wall of a hall
rules: rules/office
member: wall
inputs:
  height: 5 m
  length: 6 m
  thickness: 230 mm
  restraint: partial
  unit_strength: 10 MPa
  mortar: M1
  dead_load: 60 kN/m
  imposed_load: 10 kN/m
  eccentricity: 0 mm
