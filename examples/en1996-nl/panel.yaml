title: Calcium silicate panel with tested strengths
rules: en1996-nl
member: panel
inputs:
  clear_height: 2.8 m
  length: 4 m
  thickness: 120 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  unit_category: I
  normalised_strength: 12 MPa
  flexural_strength_parallel: 0.3 MPa
  flexural_strength_perpendicular: 0.8 MPa
  initial_shear_strength: 0.3 MPa
  wind_pressure: 0.7 kN/m2
  # The recommended factors, for illustration. Take yours from the Dutch annex to EN 1990.
  variable_action_factor: 1.5
