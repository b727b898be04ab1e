zone:
  title: Seismic zone
  role: description
  choices: [II, III, IV, V]
  safer: lower

importance_factor:
  title: Importance factor
  role: description
  symbol: I
  unit: none
  range: [1, 3]
  typical: [1, 1.5]
  safer: lower

storey_count:
  title: Number of storeys
  role: description
  symbol: n
  type: integer
  range: [1, 50]
  typical: [1, 4]
  safer: lower

storey_number:
  title: Storey, counted from 1 at the ground
  role: description
  symbol: i
  type: integer
  range: [1, 50]
  typical: [1, 1]

length:
  title: Length of the wall
  role: description
  symbol: l
  unit: m
  range: [100 mm, 500 m]
  typical: [3 m, 8 m]

span:
  title: Span of the band between cross walls
  role: description
  symbol: l_s
  unit: m
  range: [100 mm, 500 m]
  typical: [3 m, 8 m]
  default: length
  safer: lower

opening_count:
  title: Number of openings in the wall
  role: condition
  harmless: [0]
  symbol: n_o
  type: integer
  range: [0, 1000]
  typical: [0, 3]

open_length:
  title: Total width of the openings
  role: condition
  harmless: [0]
  symbol: b
  unit: m
  range: [0 m, 500 m]
  typical: [0.9 m, 3 m]
  safer: lower

outer_wall:
  title: The wall is an outer one
  role: description
  type: boolean
  default: true

corner_distance:
  title: Least distance from an opening to the inside corner of an outer wall
  role: description
  symbol: b_c
  unit: mm
  range: [0 m, 500 m]
  typical: [200 mm, 1200 mm]
  safer: higher

pier_width:
  title: Width of the narrowest pier between two openings
  role: description
  symbol: b_p
  unit: mm
  range: [0 m, 500 m]
  typical: [300 mm, 1500 mm]
  safer: higher

stacked_openings:
  title: An opening lies above another
  role: condition
  harmless: [false]
  type: boolean

vertical_distance:
  title: Least height of masonry between an opening and one above it
  role: description
  symbol: h_v
  unit: mm
  range: [0 m, 60 m]
  typical: [500 mm, 2 m]
  safer: higher
