title: Calcium silicate shear wall
rules: en1996-nl
member: shear_wall
inputs:
  clear_height: 2.6 m
  length: 5 m
  thickness: 150 mm
  lateral_support: enhanced
  unit_material: calcium_silicate
  unit_group: 1
  unit_category: I
  normalised_strength: 12 MPa
  mortar_type: thin_layer
  initial_shear_strength: 0.3 MPa
  dead_force: 400 kN
  imposed_force: 120 kN
  eccentricity: 0 mm
  wind_shear: 80 kN
  wind_moment: 300 kNm
  # The recommended factors, for illustration. Take yours from the Dutch annex to EN 1990.
  permanent_action_factor: 1.35
  favourable_action_factor: 1
  variable_action_factor: 1.5
  imposed_combination_factor: 0.7
  wind_combination_factor: 0.6
