# What can be checked.
post:
  title: Square post
  inputs: [height, width, grade, post_load]
  checks: [compression, slenderness]
  outputs: [permissible_stress]
