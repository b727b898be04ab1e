# The print takes 0.75 (D + E) where the clause has 0.75 (0.9 D + E). Its allowable shear stress does not come from
# its own figures, which give 0.118 MPa.
title: IS 1905 draft, Example 5, shear wall two bricks thick
rules: is1905-draft
member: shear_wall
inputs:
  height: 5.5 m
  length: 4.9 m
  thickness: 390 mm
  nominal_thickness: 400 mm
  restraint: full
  prism_strength: 10 MPa
  mortar: M1
  dead_force: 229.32 kN
  imposed_force: 0 kN
  wind_shear: 10 kN
  wind_moment: 55 kN*m
  seismic_shear: 30 kN
  seismic_moment: 165 kN*m
claims:
  section_area: 1.911 m2
  section_modulus: 1.56 m3
  axial_force@earthquake: 172 kN
  lateral_moment@earthquake: 123.8 kN*m
  shear_stress@earthquake: 0.018 MPa
  permissible_shear_stress@earthquake: 0.129 MPa
  tension: pass
  shear: pass
