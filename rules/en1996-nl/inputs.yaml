consequence_class:
  title: Consequence class of the building
  role: description
  type: integer
  range: [1, 3]
  typical: [1, 2]
  default: 2
  safer: lower

initial_shear_strength:
  title: Characteristic initial shear strength
  role: condition
  symbol: f_vk0
  unit: MPa
  range: [0 MPa, 5 MPa]
  typical: [0.1 MPa, 0.4 MPa]
  nationally_determined: true
  says: No Dutch table of it was found.
  safer: higher

flexural_strength_parallel:
  title: Characteristic flexural strength, failing parallel to the bed joints
  role: condition
  symbol: f_xk1
  unit: MPa
  range: [0.01 MPa, 10 MPa]
  typical: [0.1 MPa, 0.4 MPa]
  nationally_determined: true
  says: From tests.
  safer: higher

flexural_strength_perpendicular:
  title: Characteristic flexural strength, failing perpendicular to the bed joints
  role: condition
  symbol: f_xk2
  unit: MPa
  range: [0.01 MPa, 10 MPa]
  typical: [0.4 MPa, 1.2 MPa]
  nationally_determined: true
  says: From tests.
  safer: higher

outer_flexural_strength_parallel:
  title: Flexural strength of the outer leaf, failing parallel to the bed joints
  role: condition
  symbol: f_xk1,o
  unit: MPa
  range: [0.01 MPa, 10 MPa]
  typical: [0.1 MPa, 0.4 MPa]
  nationally_determined: true
  says: From tests.
  safer: higher

outer_flexural_strength_perpendicular:
  title: Flexural strength of the outer leaf, failing perpendicular to the bed joints
  role: condition
  symbol: f_xk2,o
  unit: MPa
  range: [0.01 MPa, 10 MPa]
  typical: [0.4 MPa, 1.2 MPa]
  nationally_determined: true
  says: From tests.
  safer: higher

# The factors on loads, from the Dutch annex to EN 1990
permanent_action_factor:
  title: Partial factor on an adverse dead load
  role: description
  symbol: gamma_G,sup
  unit: none
  range: [1, 2]
  typical: [1.2, 1.5]
  nationally_determined: true
  says: The Dutch value was not found.

favourable_action_factor:
  title: Partial factor on a dead load that helps
  role: description
  symbol: gamma_G,inf
  unit: none
  range: [0.5, 1]
  typical: [0.9, 1]
  nationally_determined: true
  says: The Dutch value was not found.

variable_action_factor:
  title: Partial factor on imposed load and wind
  role: description
  symbol: gamma_Q
  unit: none
  range: [1, 2]
  typical: [1.35, 1.65]
  nationally_determined: true
  says: The Dutch value was not found.

dead_load_reduction:
  title: Reduction of the dead load in expression 6.10b
  role: description
  symbol: xi
  unit: none
  range: [0.5, 1]
  typical: [0.85, 1]
  nationally_determined: true
  says: The Dutch value was not found.

imposed_combination_factor:
  title: Share of the imposed load that acts with another load
  role: description
  symbol: psi_0
  unit: none
  range: [0, 1]
  typical: [0, 1]
  nationally_determined: true
  says: The Dutch value was not found.

wind_combination_factor:
  title: Share of the wind that acts with another load
  role: description
  symbol: psi_0,w
  unit: none
  range: [0, 1]
  typical: [0, 0.6]
  nationally_determined: true
  says: The Dutch value was not found.
