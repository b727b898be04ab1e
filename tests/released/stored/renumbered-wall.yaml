title: Ground-floor cross wall
rules: rules/renumbered
member: wall
inputs:
  height: 3.2 m
  length: 4 m
  thickness: 230 mm
  restraint: full
  unit_strength: 10 MPa
  mortar: M1
  dead_load: 90 kN/m
  imposed_load: 25 kN/m
  eccentricity: 0 mm
