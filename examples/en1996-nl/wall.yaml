title: Calcium silicate wall in thin layer mortar
rules: en1996-nl
member: wall
inputs:
  clear_height: 2.6 m
  length: 4 m
  thickness: 120 mm
  lateral_support: enhanced
  unit_material: calcium_silicate
  unit_group: 1
  unit_category: I
  normalised_strength: 12 MPa
  mortar_type: thin_layer
  dead_load: 90 kN/m
  imposed_load: 30 kN/m
  eccentricity: 0 mm
  # The recommended factors, for illustration. Take yours from the Dutch annex to EN 1990.
  permanent_action_factor: 1.35
  variable_action_factor: 1.5
