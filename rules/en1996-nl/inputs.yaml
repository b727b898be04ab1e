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
