title: Cavity wall with a loaded inner leaf of blocks
rules: en1996-nl
member: cavity_wall
inputs:
  clear_height: 2.5 m
  length: 4 m
  inner_thickness: 100 mm
  outer_thickness: 102.5 mm
  cavity_width: 50 mm
  leaf_stiffness_ratio: 1
  lateral_support: enhanced
  loaded_leaves: inner
  unit_material: dense_concrete
  unit_group: 1
  unit_category: I
  declared_strength: 7.3 MPa
  unit_work_height: 215 mm
  unit_work_width: 100 mm
  mortar_type: general
  mortar_strength: 4 MPa
  dead_load: 45 kN/m
  imposed_load: 15 kN/m
  eccentricity: 10 mm
  tie_horizontal_spacing: 900 mm
  tie_vertical_spacing: 450 mm
  # The recommended factors, for illustration. Take yours from the Dutch annex to EN 1990.
  permanent_action_factor: 1.35
  variable_action_factor: 1.5
