title: Tied return beside a doorway, which supports a block wall
rules: bs5628-manual
member: return_wall
inputs:
  thickness: 100 mm
  return_thickness: 100 mm
  return_length: 1.1 m
  return_bonded: false
  tie_spacing: 225 mm
