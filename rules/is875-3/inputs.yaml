# The site
basic_wind_speed:
  title: Basic wind speed
  role: load
  symbol: V_b
  unit: m/s
  says: From the current map or list of towns. Amendment 2 changes it for some towns.
  range: [0 m/s, 100 m/s]
  typical: [33 m/s, 55 m/s]
  safer: lower
terrain_category:
  title: Terrain category
  role: condition
  says: That of the most open ground from which the wind can come.
  choices:
    "1": Open, with obstacles under 1.5 m high
    "2": Scattered obstacles, 1.5 to 10 m high
    "3": Close obstacles, up to 10 m high
    "4": Close and tall obstacles, generally over 25 m high
  safer: higher
topography_factor:
  title: Topography factor
  role: condition
  clause: 6.3.3
  symbol: k_3
  unit: none
  says: It is 1 where the ground upwind slopes at no more than about 3 degrees. On a hill or ridge, see Annex C.
  range: [1, 1.36]
  typical: [1, 1.36]
  default: 1
cyclone_region:
  title: The site is in a cyclone region
  role: condition
  harmless: [false]
  says: Within 60 km of the east coast or the Gujarat coast.
  type: boolean

# The structure
structure_class:
  title: Class of structure
  role: condition
  harmless: [temporary, low_hazard, general]
  choices:
    temporary: Temporary works and boundary walls, with a life of 5 years
    low_hazard: Of low hazard, such as farm buildings, with a life of 25 years
    general: General buildings, with a life of 50 years
    important: Important buildings, such as hospitals, with a life of 100 years
  default: "'temporary' if boundary_wall else 'general'"
boundary_wall:
  title: Boundary wall
  role: condition
  harmless: [false]
  says: A free-standing compound wall is designed for a life of 5 years.
  type: boolean
  default: false
cyclone_importance:
  title: Importance in a cyclone
  role: condition
  harmless: [other]
  says: It counts only in a cyclone region, where a general building must give it.
  choices:
    other: Any other structure
    industrial: An industrial structure
    post_cyclone: Needed after a cyclone, such as a shelter, hospital or school
  default: "'post_cyclone' if structure_class == 'important' else 'other'"
building_height:
  title: Height of the building
  role: description
  symbol: H_b
  unit: m
  says: From the ground to the eaves, or to the top of the parapet.
  range: [0.1 m, 1000 m]
  typical: [3 m, 14 m]
building_length:
  title: Length of the building
  role: description
  symbol: L_b
  unit: m
  says: The longer side of its plan.
  range: [1 m, 1000 m]
  typical: [10 m, 24 m]
building_width:
  title: Least width of the building
  role: description
  symbol: B_b
  unit: m
  range: [1 m, 1000 m]
  typical: [6.5 m, 20 m]
wall_opening_share:
  title: Openings, as a share of the building's wall area
  role: condition
  harmless: [0]
  symbol: r_o
  unit: percent
  says: It sets the pressure inside. Count the doors and windows that may be open or broken in a storm.
  range: [0 percent, 100 percent]
  typical: [0 percent, 30 percent]
  safer: lower

# The wall
free_standing:
  title: The wall stands free
  role: description
  says: It has the wind on both faces, and encloses nothing.
  type: boolean
  default: boundary_wall
height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Of the wall, between its supports.
  range: [0.1 m, 50 m]
  typical: [1.5 m, 3 m]
length:
  title: Length
  role: description
  symbol: L
  unit: m
  says: Between the wall's supports, or from end to end of a free-standing wall.
  range: [0.05 m, 5000 m]
  typical: [3 m, 40 m]
wall_face:
  title: Face of the building that the wall is in
  role: description
  choices: {long: One of the two longer faces, short: One of the two shorter faces}
in_edge_strip:
  title: The wall is cladding at a corner
  role: condition
  harmless: [false]
  says: Such as an infill panel within a quarter of the building's width of a corner. It takes the local suction.
  type: boolean
  default: false
clear_of_ground:
  title: The wall is clear of the ground
  role: condition
  harmless: [false]
  says: By a quarter of its height or more. For a smaller gap, true is on the safe side.
  type: boolean
  default: false

oblique_wind.normal_pressure:
  title: Pressure under wind square to the wall
  role: load
  symbol: p_n
  unit: kN/m2
  range: [0 kN/m2, 100 kN/m2]
  typical: [0.5 kN/m2, 2 kN/m2]
