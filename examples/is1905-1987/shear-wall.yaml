title: Shear wall two bricks thick
notes: The wall of the draft's Example 5. It passes under the whole loads, with the shear as a mean on the bed joint.
rules: is1905-1987
member: shear_wall
inputs:
  height: 5.5 m
  length: 4.9 m
  thickness: 390 mm
  restraint: full
  prism_strength: 10 MPa
  mortar: M1
  dead_force: 229.32 kN
  imposed_force: 0 kN
  wind_shear: 10 kN
  wind_moment: 55 kN*m
  seismic_shear: 30 kN
  seismic_moment: 165 kN*m
