title: Blockwork in third bond
rules: bs5628-manual
member: bonding
inputs:
  unit_length: 450 mm
  unit_overlap: 150 mm
  joint_thickness: 10 mm
  course_height: 225 mm
  clear_height: 2.7 m
