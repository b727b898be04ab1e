title: One-brick garden wall
rules: en1996-nl
member: free_standing_wall
inputs:
  clear_height: 1.5 m
  length: 6 m
  thickness: 210 mm
  unit_weight: 20 kN/m3
  rely_on_tension: true
  unit_group: 1
  unit_category: I
  normalised_strength: 15 MPa
  unit_work_width: 100 mm
  mortar_type: general
  mortar_strength: 5 MPa
  flexural_strength_parallel: 0.3 MPa
  initial_shear_strength: 0.2 MPa
  wind_pressure: 0.7 kN/m2
  # The recommended factors, for illustration. Take yours from the Dutch annex to EN 1990.
  favourable_action_factor: 1
  variable_action_factor: 1.5
