height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Between the centres of the supports. Used only if the clear height is not given.
  range: [100 mm, 100 m]
  typical: [2.4 m, 5 m]
  safer: lower

clear_height:
  title: Clear height
  role: description
  symbol: H_w
  unit: m
  says: Between the floors or roof that hold the wall.
  range: [100 mm, 100 m]
  typical: [2.4 m, 5 m]
  safer: lower
  default: height

restraint_spacing:
  title: Spacing of cross walls
  role: description
  symbol: L_1
  unit: m
  says: Centre to centre of the walls that hold both ends of the panel. Leave it out if there are none.
  range: [100 mm, 500 m]
  typical: [2 m, 8 m]
  safer: lower

thickness:
  title: Thickness
  role: description
  symbol: t
  unit: mm
  says: The design thickness of the concrete.
  range: [20 mm, 5 m]
  typical: [100 mm, 300 mm]
  usual: [100 mm, 125 mm, 150 mm, 175 mm, 200 mm, 250 mm, 300 mm]

rotation_restrained:
  title: Rotation is restrained at top and bottom
  role: description
  type: boolean
  says: As by floors cast in place.

restraint:
  title: Restraint at top and bottom
  role: condition
  harmless: [full, mixed, partial]
  says: As IS 1905 describes it. It is only held against what else is said of the supports.
  choices:
    cantilever: Held in position and direction at the bottom, and free at the top
    partial: Held in position at both ends
    mixed: Held in position at both ends, and in direction at one
    full: Held in position and direction at both ends

ends_rotation_restrained:
  title: Rotation is restrained by both cross walls
  role: description
  type: boolean
  says: They must be tied in with anchored horizontal bars.
  default: false

braced:
  title: The structure is braced
  role: condition
  harmless: [true]
  type: boolean
  says: Other walls or bracing carry the lateral load in both directions, and the floors hold the wall to them.

concrete_strength:
  title: Characteristic strength of the concrete
  role: description
  symbol: f_ck
  unit: MPa
  range: [5 MPa, 150 MPa]
  typical: [20 MPa, 40 MPa]
  usual: [20 MPa, 25 MPa, 30 MPa, 35 MPa, 40 MPa]
  safer: higher

unit_strength:
  title: Grade of the blocks
  role: description
  symbol: f_u
  unit: MPa
  says: 15 MPa blocks are filled with M20 concrete, and 20 MPa blocks with M25.
  range: [1 MPa, 200 MPa]
  typical: [15 MPa, 20 MPa]
  usual: [15 MPa, 20 MPa]
  safer: higher

# Loads are factored, and are for each metre of wall

design_load:
  title: Design load
  role: load
  symbol: P_u
  unit: kN/m
  says: The whole factored load, with that of the floor at the top of the wall.
  range: [0 kN/m, 100 MN/m]
  typical: [100 kN/m, 900 kN/m]

# It is given in place of the rule of this name.
eccentricity:
  title: Eccentricity of the load
  role: condition
  harmless: [0]
  symbol: e_0
  unit: mm
  range: [-5 m, 5 m]

design_pressure:
  title: Design pressure across the wall
  role: load
  symbol: w_u
  unit: kN/m2
  says: Any at all takes the wall outside the empirical method.
  range: [-1000 kN/m2, 1000 kN/m2]
  typical: [0 kN/m2, 0 kN/m2]
  default: 0 kN/m2

wind_pressure:
  title: Pressure from wind
  role: load
  symbol: w_W
  unit: kN/m2
  says: Any at all takes the wall outside the empirical method.
  range: [-100 kN/m2, 100 kN/m2]
  typical: [0 kN/m2, 0 kN/m2]
  default: 0 kN/m2

seismic_pressure:
  title: Pressure from earthquake
  role: load
  symbol: w_E
  unit: kN/m2
  says: Any at all takes the wall outside the empirical method.
  range: [-100 kN/m2, 100 kN/m2]
  typical: [0 kN/m2, 0 kN/m2]
  default: 0 kN/m2

floor_continuity:
  title: How the floor at the top bears on the wall
  role: description
  says: Give this and the floors' loads in place of `eccentricity`.
  choices:
    discontinuous: A floor ends on the wall, from one side or from each
    continuous: A floor cast in place runs over the wall, with like spans each side
    continuous_unequal: A floor cast in place runs over the wall, with unlike spans

floor_design_load:
  title: Design load from the floor
  role: load
  symbol: P_1
  unit: kN/m
  range: [0 kN/m, 100 MN/m]
  typical: [10 kN/m, 50 kN/m]

second_floor_design_load:
  title: Design load from the floor on the other side
  role: load
  symbol: P_2
  unit: kN/m
  says: Zero if there is none.
  range: [0 kN/m, 100 MN/m]
  default: 0 kN/m
  typical: [0 kN/m, 50 kN/m]

floor_bearing:
  title: Bearing of the floor
  role: description
  symbol: b_1
  unit: mm
  says: From the face of the wall.
  range: [5 mm, 5 m]
  typical: [40 mm, 50 mm]

second_floor_bearing:
  title: Bearing of the floor on the other side
  role: description
  symbol: b_2
  unit: mm
  says: From the face of the wall.
  range: [5 mm, 5 m]
  typical: [40 mm, 50 mm]

# Steel

steel:
  title: Kind of steel
  role: description
  choices:
    mild: Plain bars, or any below Fe 415
    hysd: Deformed bars of Fe 415 or more
    welded_fabric: Welded wire fabric
  aliases: {ms: mild, fe415: hysd}

bar_diameter:
  title: Diameter of the bars
  role: description
  symbol: d_b
  unit: mm
  says: The largest, if they differ.
  range: [2 mm, 60 mm]
  typical: [8 mm, 20 mm]

vertical_steel_area:
  title: Vertical steel at one place along the wall
  role: description
  symbol: A_sv
  unit: mm2
  says: Both grids together, if there are two.
  range: [0 mm2, 20000 mm2]
  typical: [78 mm2, 320 mm2]
  safer: higher

vertical_steel_spacing:
  title: Spacing of the vertical steel
  role: description
  symbol: s_vert
  unit: mm
  range: [20 mm, 100 m]
  typical: [150 mm, 450 mm]
  safer: lower

horizontal_steel_area:
  title: Horizontal steel at one level
  role: description
  symbol: A_sh
  unit: mm2
  says: Both grids together, if there are two.
  range: [0 mm2, 20000 mm2]
  typical: [78 mm2, 320 mm2]
  safer: higher

horizontal_steel_spacing:
  title: Spacing of the horizontal steel
  role: description
  symbol: s_hor
  unit: mm
  range: [20 mm, 100 m]
  typical: [150 mm, 450 mm]
  safer: lower

grid_count:
  title: Number of grids of steel
  role: description
  symbol: n_g
  type: integer
  range: [1, 2]
  typical: [1, 2]
  safer: higher
