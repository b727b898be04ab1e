title: Roof parapet 900 mm high
notes: Passes on flexural tension. The draft would fail it, for being over three thicknesses high.
rules: is1905-1987
member: parapet
inputs:
  height: 0.9 m
  thickness: 230 mm
  wall_below_thickness: 230 mm
  unit_weight: 20 kN/m3
  mortar: M1
  wind_pressure: 1.5 kN/m2
