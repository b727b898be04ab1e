# The site. Other inputs of IS 1893, such as `soil`, `occupancy` and `regular`, are accepted too.

zone:
  title: Seismic zone
  role: description
  choices: [II, III, IV, V]
  safer: lower

masonry_system:
  title: Masonry system
  role: description
  choices:
    plain: Plain masonry with no bands
    bands: Plain masonry with horizontal bands
    bands_and_bars: Plain masonry with horizontal bands, and vertical bars at corners and jambs
    reinforced: Reinforced masonry

response_reduction_factor:
  title: Response reduction factor
  role: description
  symbol: R
  unit: none
  says: Give it only in place of that of the masonry system. Every wall must earn it.
  range: [1, 5]
  typical: [1.5, 3]

# Lists

storeys: {title: "Storeys, lowest first", list_of: storey, at_least: 1, role: description}
storey.walls: {title: Walls, list_of: storey_wall, at_least: 1, role: description}
rigid_floor.walls: {title: Walls, list_of: rigid_wall, at_least: 1, role: description}
flexible_floor.walls: {title: Walls, list_of: flexible_wall, at_least: 1, role: description}
openings: {title: Doors and windows, list_of: opening, default: [], role: condition}
slabs: {title: Slabs over the storey, list_of: slab, default: [], role: load}

# The plan and the floors

plan_length_x:
  title: Length of the plan along x
  role: description
  symbol: L_x
  unit: m
  says: The plan runs from zero to this length.
  range: [1 m, 500 m]
  typical: [6 m, 30 m]

plan_length_y:
  title: Length of the plan along y
  role: description
  symbol: L_y
  unit: m
  says: The plan runs from zero to this length.
  range: [1 m, 500 m]
  typical: [6 m, 30 m]

floor:
  title: Floor or roof over the storey
  role: description
  choices:
    rigid: A concrete slab, or precast units with a reinforced topping
    flexible: Timber or sheeting, which sways at mid-span more than twice as far as at its supports

dead_pressure:
  title: Dead load of the floor or roof over the storey
  role: load
  symbol: g
  unit: kN/m2
  range: [0.05 kN/m2, 100 kN/m2]
  typical: [1 kN/m2, 6 kN/m2]

imposed_pressure:
  title: Imposed load on the floor or roof over the storey
  role: load
  symbol: q
  unit: kN/m2
  range: [0 kN/m2, 100 kN/m2]
  typical: [1 kN/m2, 5 kN/m2]
  safer: lower

area_on_columns:
  title: Area of the floor that columns carry
  role: load
  symbol: A_col
  unit: m2
  says: With tributary widths, the part that rests on no wall. The columns are not checked.
  range: [0 m2, 250000 m2]
  typical: [0 m2, 100 m2]
  default: 0 m2

spanning:
  title: Way in which the slab spans
  role: description
  choices:
    two_way: On to the walls under all four edges
    along_x: One way, on to the two walls that run along y
    along_y: One way, on to the two walls that run along x
    cantilever_x: A balcony that projects along x from the slab behind it
    cantilever_y: A balcony that projects along y from the slab behind it

start_x:
  title: Least x of the slab
  role: description
  symbol: x_1
  unit: m
  range: [0 m, 500 m]
  typical: [0 m, 10 m]
  default: 0 m

start_y:
  title: Least y of the slab
  role: description
  symbol: y_1
  unit: m
  range: [0 m, 500 m]
  typical: [0 m, 10 m]
  default: 0 m

length_x:
  title: Length of the slab along x
  role: description
  symbol: l_x
  unit: m
  range: [100 mm, 500 m]
  typical: [2 m, 6 m]

length_y:
  title: Length of the slab along y
  role: description
  symbol: l_y
  unit: m
  range: [100 mm, 500 m]
  typical: [2 m, 6 m]

# Walls, openings and piers

height:
  title: Height
  role: description
  symbol: h
  unit: m
  says: Of a storey or wall, between the centres of its floors; of an opening or pier, clear.
  range: [50 mm, 30 m]
  typical: [2.7 m, 4 m]

length:
  title: Length
  role: description
  symbol: L
  unit: m
  range: [50 mm, 500 m]
  typical: [3 m, 8 m]

thickness:
  title: Thickness
  role: description
  symbol: t
  unit: mm
  says: Actual thickness, net of raking.
  range: [20 mm, 5 m]
  typical: [230 mm, 460 mm]
  usual: [230 mm, 345 mm, 460 mm]

nominal_thickness:
  title: Nominal thickness
  role: description
  symbol: t_n
  unit: mm
  range: [20 mm, 5 m]
  typical: [230 mm, 460 mm]

direction:
  title: Plan axis along which the wall runs or the force acts
  role: description
  choices: [x, y]

position:
  title: Coordinate of the wall's centre line on the other axis
  role: description
  symbol: p
  unit: m
  range: [0 m, 500 m]
  typical: [0 m, 20 m]

storey_wall.start:
  title: Coordinate at which the wall starts, on its own axis
  role: description
  symbol: s
  unit: m
  range: [0 m, 500 m]
  typical: [0 m, 10 m]
  default: 0 m

start:
  title: Distance from the start of the wall to the near edge
  role: description
  symbol: s
  unit: m
  range: [0 m, 500 m]
  typical: [0.7 m, 5 m]

width:
  title: Width of the opening
  role: description
  symbol: b
  unit: m
  range: [50 mm, 100 m]
  typical: [0.6 m, 2 m]

sill:
  title: Level of the sill above the floor
  role: description
  symbol: z
  unit: m
  says: Zero for a door.
  range: [0 m, 30 m]
  typical: [0 m, 1.2 m]

tributary_width:
  title: Width of floor whose weight the wall carries
  role: load
  symbol: b_t
  unit: m
  says: The mean over the wall's length. Zero if the floor spans along the wall. Leave it out where slabs are given.
  range: [0 m, 100 m]
  typical: [0 m, 4 m]

load_bearing:
  title: The wall bears load
  role: description
  type: boolean
  says: A partition does not. It takes no shear and carries no floor, and its weight rests on the floor below.
  default: true

outer_wall:
  title: The wall is an outer one
  role: description
  type: boolean
  says: IS 4326 keeps the openings of an outer wall away from its corners.
  default: true

control_joint:
  title: A joint parts the wall from the one that ends at its start
  role: condition
  harmless: [false]
  type: boolean
  says: Otherwise like walls that meet end to end act as one.
  default: false

parapet_height:
  title: Height of a parapet on the wall
  role: condition
  harmless: [0]
  symbol: h_p
  unit: m
  range: [0 m, 5 m]
  typical: [0 m, 1.2 m]
  default: 0 m

restraint:
  title: Restraint of the wall by its floors
  role: condition
  harmless: [full, mixed, partial]
  choices:
    full: Held in position and against rotation at both ends, as by concrete slabs that bear 90 mm or more
    mixed: Held fully at one end, and only in position at the other
    partial: Held only in position at both ends, as by anchored timber floors
    cantilever: Held fully at the bottom and free at the top

eccentricity:
  title: Eccentricity of the vertical load across the thickness
  role: condition
  harmless: [0]
  symbol: e
  unit: mm
  range: [-5 m, 5 m]
  typical: [0 mm, 20 mm]
  default: 0 mm

# Materials and steel

construction:
  title: How the piers are checked
  role: description
  choices: {plain: As plain masonry by IS 1905, reinforced: As reinforced masonry by the guideline}
  default: plain

unit_weight:
  title: Unit weight of the masonry
  role: load
  symbol: gamma
  unit: kN/m3
  range: [2 kN/m3, 35 kN/m3]
  typical: [18 kN/m3, 22 kN/m3]

unit_strength:
  title: Crushing strength of the units
  role: description
  symbol: f_u
  unit: MPa
  range: [0.5 MPa, 200 MPa]
  typical: [7.5 MPa, 35 MPa]
  usual: [3.5 MPa, 5 MPa, 7.5 MPa, 10 MPa, 12.5 MPa, 15 MPa, 17.5 MPa, 20 MPa, 25 MPa, 30 MPa, 35 MPa, 40 MPa]
  safer: higher

mortar:
  title: Grade of the mortar
  role: description
  choices: [L2, L1, M3, M2, M1, H2, H1]
  safer: higher

prism_strength:
  title: Prism strength of the masonry
  role: condition
  symbol: f_m
  unit: MPa
  range: [0.5 MPa, 100 MPa]
  typical: [5 MPa, 15 MPa]
  safer: higher

binder:
  title: Binder of the mortar
  role: condition
  harmless: [cement]
  choices: {cement: Cement with or without lime, lime: Lime without cement}
  aliases: {cement_lime: cement}

unit_aspect_ratio:
  title: Height over width of a unit as laid
  role: description
  symbol: h_u/b_u
  unit: none
  range: [0.1, 10]
  typical: [0.75, 2]

supervision:
  title: Supervision of the work
  role: condition
  harmless: [adequate]
  choices: [adequate, inadequate]

random_rubble:
  title: The masonry is random rubble
  role: condition
  harmless: [false]
  type: boolean
  says: Only IS 1905:1987 covers it.

storey_count:
  title: Number of storeys
  role: description
  symbol: n
  type: integer
  range: [1, 50]
  typical: [1, 4]

steel:
  title: Reinforcing steel
  role: description
  choices: {mild: Plain mild steel, hysd: "High-yield deformed bars, Fe 415"}
  aliases: {ms: mild, fe415: hysd}

steel_area:
  title: Steel at each end of a reinforced pier
  role: description
  symbol: A_s
  unit: mm2
  says: Leave it out to see what each pier needs.
  range: [0 mm2, 1 m2]
  typical: [113 mm2, 1000 mm2]
  usual: [113 mm2, 157 mm2, 226 mm2, 314 mm2, 402 mm2, 628 mm2, 982 mm2, 1473 mm2, 1963 mm2, 2945 mm2]
  safer: higher

end_steel_distance:
  title: Distance from the end of a pier to its jamb steel
  role: description
  symbol: c
  unit: mm
  says: The default is the greatest that the guideline allows.
  range: [20 mm, 2 m]
  typical: [100 mm, 200 mm]
  default: 200 mm

shear_steel_area:
  title: Horizontal steel in one layer of a reinforced pier
  role: description
  symbol: A_v
  unit: mm2
  says: Leave it out to see what each pier needs.
  range: [0 mm2, 20000 mm2]
  typical: [50 mm2, 230 mm2]
  usual: [50 mm2, 78 mm2, 100 mm2, 157 mm2, 226 mm2]
  safer: higher

shear_steel_spacing:
  title: Spacing of the horizontal steel
  role: description
  symbol: s
  unit: mm
  range: [20 mm, 10 m]
  typical: [200 mm, 600 mm]
  usual: [100 mm, 150 mm, 200 mm, 300 mm, 400 mm, 600 mm, 800 mm, 1000 mm, 1200 mm]
  safer: lower

bar_diameter:
  title: Diameter of the vertical bars spread along a reinforced wall
  role: description
  symbol: phi
  unit: mm
  range: [2 mm, 60 mm]
  typical: [8 mm, 16 mm]
  usual: [8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]

bar_spacing:
  title: Spacing of the vertical bars along a reinforced wall
  role: description
  symbol: s_v
  unit: mm
  range: [20 mm, 10 m]
  typical: [300 mm, 1200 mm]
  usual: [100 mm, 150 mm, 200 mm, 300 mm, 400 mm, 600 mm, 800 mm, 1000 mm, 1200 mm]
  safer: lower

bar_count:
  title: Number of vertical bars in a pier shorter than four thicknesses
  role: description
  symbol: N
  type: integer
  range: [1, 200]
  typical: [4, 8]

tie_diameter:
  title: Diameter of the ties in such a pier
  role: description
  symbol: d_t
  unit: mm
  range: [2 mm, 40 mm]
  typical: [6 mm, 10 mm]

tie_spacing:
  title: Spacing of the ties in such a pier
  role: description
  symbol: s_t
  unit: mm
  range: [20 mm, 5 m]
  typical: [100 mm, 300 mm]

wall_type:
  title: Type of shear wall in the guideline
  role: description
  says: Give it to check the wall's least steel, and to earn the R of that type.
  choices:
    A: Detailed unreinforced
    B: Ordinary reinforced
    C: Special reinforced

# Choices of method

design_steel:
  title: The steel shown for each pier will be built
  role: description
  type: boolean
  says: Lets a reinforced pier pass with the steel that is worked out for it, where none is given.
  default: false

stiffness_method:
  title: How the stiffness of a wall with openings is found
  role: description
  choices:
    solid_less_strip: The solid wall, less the strip that holds the openings, plus its piers
    series_parallel: Parts one above another and side by side
    piers: The piers alone, side by side
  default: solid_less_strip

fixity:
  title: Fixity of the top against rotation in the plane of the wall
  role: description
  choices: {fixed: Held at both ends, cantilever: Held only at the foot}
  default: cantilever

eccentricity_amplification:
  title: Dynamic amplification of the static eccentricity
  role: description
  symbol: alpha
  unit: none
  says: Give it only to depart from IS 1893.
  range: [1, 3]
  typical: [1.5, 1.5]

combination_factor:
  title: Factor on all loads where the earthquake acts
  role: description
  symbol: psi
  unit: none
  says: For plain masonry by IS 1905:1987, which otherwise takes the loads whole.
  range: [0.75, 1]
  typical: [0.75, 1]

deduct_openings:
  title: Openings are left out of the seismic weight
  role: description
  type: boolean
  default: true

spans_vertically:
  title: The wall spans from floor to floor under out-of-plane force
  role: description
  type: boolean
  says: If it does not, its bending out of the plane is listed as not checked.
  default: true

# Forces and properties, for the members that are checked alone

design_shear:
  title: Earthquake shear in the wall, unfactored
  role: load
  symbol: V
  unit: kN
  range: [0 kN, 1000000 kN]
  typical: [20 kN, 300 kN]
  safer: lower

overturning_moment:
  title: Earthquake moment on the wall at the foot of its piers, unfactored
  role: load
  symbol: M_ovt
  unit: kN*m
  range: [0 kN*m, 10000000 kN*m]
  typical: [50 kN*m, 2000 kN*m]
  safer: lower

dead_load:
  title: Dead load at the foot of the piers, per length of wall
  role: load
  symbol: w_D
  unit: kN/m
  says: The wall's own weight is included.
  range: [0 kN/m, 20000 kN/m]
  typical: [30 kN/m, 150 kN/m]

imposed_load:
  title: Imposed load, per length of wall
  role: load
  symbol: w_L
  unit: kN/m
  range: [0 kN/m, 20000 kN/m]
  typical: [5 kN/m, 50 kN/m]
  safer: lower

storey_shear:
  title: Storey shear
  role: load
  symbol: V
  unit: kN
  range: [0 kN, 1000000 kN]
  typical: [100 kN, 1000 kN]

mass_centre_x:
  title: Centre of mass, x
  role: description
  symbol: x_m
  unit: m
  range: [0 m, 500 m]
  typical: [3 m, 15 m]

mass_centre_y:
  title: Centre of mass, y
  role: description
  symbol: y_m
  unit: m
  range: [0 m, 500 m]
  typical: [3 m, 15 m]

stiffness:
  title: Stiffness of the wall in its plane
  role: description
  symbol: k
  unit: MN/m
  range: [0.000001 MN/m, 10000000 MN/m]
  typical: [100 MN/m, 2000 MN/m]

takes_shear:
  title: The wall is a shear wall
  role: description
  type: boolean
  default: true

diaphragm_force:
  title: Earthquake force that the floor carries
  role: load
  symbol: F_d
  unit: kN
  range: [0 kN, 1000000 kN]
  typical: [30 kN, 600 kN]

span:
  title: Span between cross walls
  role: description
  symbol: l_s
  unit: m
  says: Of a floor between its supports, or of a wall's band, where that is not the length between its cross walls.
  range: [100 mm, 500 m]
  typical: [3 m, 8 m]

diaphragm_depth:
  title: Distance between the two chords
  role: description
  symbol: B
  unit: m
  range: [500 mm, 500 m]
  typical: [6 m, 20 m]

# Ends of the items that are cut from a wall, which the rules fill in

interval.start:
  title: Start
  role: description
  symbol: s_1
  unit: m
  range: [-500 m, 1000 m]
  typical: [0 m, 4 m]

interval.end:
  title: End
  role: description
  symbol: s_2
  unit: m
  range: [-500 m, 1000 m]
  typical: [5 m, 9 m]

next_start:
  title: Start of the next one, or end of the wall
  role: description
  symbol: s_n
  unit: m
  range: [0 m, 500 m]
  typical: [5 m, 9 m]

level.foot:
  title: Foot of the band
  role: description
  symbol: z_1
  unit: m
  range: [-30 m, 30 m]
  typical: [0 m, 1 m]

level.top:
  title: Top of the band
  role: description
  symbol: z_2
  unit: m
  range: [0 m, 30 m]
  typical: [2 m, 3 m]

level_pier.start:
  title: Near edge of the pier
  role: description
  symbol: s
  unit: m
  range: [0 m, 500 m]
  typical: [0 m, 4 m]
