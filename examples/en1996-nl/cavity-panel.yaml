title: Cavity panel with tested strengths
rules: en1996-nl
member: cavity_panel
inputs:
  clear_height: 2.8 m
  length: 4 m
  inner_thickness: 100 mm
  outer_thickness: 100 mm
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  unit_category: I
  normalised_strength: 12 MPa
  flexural_strength_parallel: 0.3 MPa
  flexural_strength_perpendicular: 0.8 MPa
  initial_shear_strength: 0.3 MPa
  outer_flexural_strength_parallel: 0.2 MPa
  outer_flexural_strength_perpendicular: 0.6 MPa
  tie_horizontal_spacing: 500 mm
  tie_vertical_spacing: 500 mm
  declared_tie_strength: 1.5 kN
  tie_material_factor: 3
  wind_pressure: 0.8 kN/m2
  # The recommended factors, for illustration. Take yours from the Dutch annex to EN 1990.
  variable_action_factor: 1.5
