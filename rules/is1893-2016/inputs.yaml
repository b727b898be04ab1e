zone:
  title: Seismic zone
  role: description
  choices: [II, III, IV, V]
  safer: lower

soil:
  title: Soil
  role: description
  choices: {rock: Rock or hard soil, medium: Medium or stiff soil, soft: Soft soil}
  aliases: {hard: rock, stiff: medium}
  safer: lower

occupancy:
  title: Use of the building
  role: description
  choices:
    ordinary: Any other building
    crowded: Homes or businesses for more than 200 people
    important: Important service or community building, such as a hospital or a school
  safer: lower

masonry_system:
  title: Masonry system
  role: description
  choices:
    plain: Plain masonry with no bands
    bands: Plain masonry with horizontal bands
    bands_and_bars: Plain masonry with horizontal bands, and vertical bars at corners and jambs
    reinforced: Reinforced masonry

regular:
  title: The building is regular in plan and elevation
  role: description
  type: boolean

base_dimension:
  title: Base dimension along the force
  role: description
  symbol: d
  unit: m
  says: Measured at plinth level.
  range: [1 m, 500 m]
  typical: [5 m, 40 m]

storeys:
  title: Storeys, lowest first
  role: description
  list_of: storey
  at_least: 1

height:
  title: Height of the storey
  role: description
  symbol: h
  unit: m
  range: [500 mm, 30 m]
  typical: [2.7 m, 4.5 m]

dead_weight:
  title: Dead weight at the floor
  role: load
  symbol: W_D
  unit: kN
  says: The floor over the storey, with half of the walls below it and half of those above.
  range: [0.1 kN, 1000000 kN]
  typical: [300 kN, 5000 kN]

imposed_pressure:
  title: Imposed load on the floor
  role: load
  symbol: q
  unit: kN/m2
  range: [0 kN/m2, 100 kN/m2]
  typical: [1 kN/m2, 5 kN/m2]

floor_area:
  title: Area of the floor
  role: description
  symbol: A_f
  unit: m2
  range: [1 m2, 250000 m2]
  typical: [40 m2, 600 m2]

roof:
  title: The floor is a roof
  role: description
  type: boolean
  default: false

static_eccentricity:
  title: Static eccentricity
  role: description
  symbol: e_s
  unit: m
  says: From the centre of stiffness to the centre of mass, square to the force.
  range: [0 m, 500 m]
  typical: [0 m, 4 m]

plan_dimension:
  title: Plan dimension square to the force
  role: description
  symbol: b
  unit: m
  range: [1 m, 500 m]
  typical: [5 m, 40 m]
