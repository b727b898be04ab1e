title: Beam near the end of a one-brick wall
rules: en1996-nl
member: bearing
inputs:
  bearing_length: 300 mm
  bearing_width: 150 mm
  end_distance: 400 mm
  dead_force: 40 kN
  imposed_force: 20 kN
  clear_height: 2.6 m
  length: 4 m
  thickness: 215 mm
  lateral_support: simple
  unit_material: clay
  unit_group: 1
  unit_category: I
  declared_strength: 20 MPa
  unit_work_height: 65 mm
  unit_work_width: 102.5 mm
  mortar_type: general
  mortar_strength: 4 MPa
  dead_load: 30 kN/m
  imposed_load: 10 kN/m
  eccentricity: 21.5 mm
  # The recommended factors, for illustration. Take yours from the Dutch annex to EN 1990.
  permanent_action_factor: 1.35
  variable_action_factor: 1.5
