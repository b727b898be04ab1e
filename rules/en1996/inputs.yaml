# Dimensions
height:
  title: Height between the centres of the supports
  role: description
  symbol: H
  unit: m
  range: [100 mm, 30 m]
  typical: [2.4 m, 4 m]
  says: Used only in place of a clear height that is not given.
  safer: lower

clear_height:
  title: Clear height
  role: description
  symbol: h
  unit: m
  range: [100 mm, 30 m]
  typical: [2.2 m, 4 m]
  default: height
  safer: lower
  says: Between the supports at top and bottom, or above the base of a free-standing wall.

length:
  title: Length
  role: description
  symbol: l
  unit: m
  range: [100 mm, 200 m]
  typical: [1.5 m, 6 m]
  says: Clear between side supports, or from one of them to a free end.

thickness:
  title: Thickness
  role: description
  symbol: t
  unit: mm
  range: [20 mm, 5 m]
  typical: [90 mm, 330 mm]
  usual: [75 mm, 90 mm, 100 mm, 102.5 mm, 140 mm, 190 mm, 215 mm, 327 mm, 440 mm]
  safer: higher
  says: Actual thickness, net of recessed joints.

inner_thickness:
  title: Thickness of the inner leaf
  role: description
  symbol: t_2
  unit: mm
  range: [20 mm, 5 m]
  typical: [90 mm, 215 mm]
  usual: [75 mm, 90 mm, 100 mm, 102.5 mm, 140 mm, 190 mm, 215 mm]
  safer: higher

outer_thickness:
  title: Thickness of the outer leaf
  role: description
  symbol: t_1
  unit: mm
  range: [20 mm, 5 m]
  typical: [90 mm, 140 mm]
  usual: [75 mm, 90 mm, 100 mm, 102.5 mm, 140 mm, 190 mm, 215 mm]

cavity_width:
  title: Width of the cavity
  role: description
  symbol: c
  unit: mm
  range: [0 mm, 1 m]
  typical: [50 mm, 100 mm]

# Supports
lateral_support:
  title: Floors at top and bottom
  role: description
  choices: &support
    simple: Timber floors, or any others that hold the wall in place
    enhanced: Concrete floors from both sides, or one that bears on two thirds of the thickness
  safer: higher

lateral_member.lateral_support:
  title: Floors at top and bottom
  role: description
  choices: *support
  default: simple
  safer: higher

timber_floor:
  title: The floor is of timber
  role: description
  type: boolean
  default: false
  says: A timber floor never shortens the effective height, whatever lateral_support says.

floor_bearing:
  title: Depth of the bearing of a floor on one side only
  role: description
  symbol: b_f
  unit: mm
  range: [10 mm, 5 m]
  typical: [85 mm, 90 mm]

stiffened_edges:
  title: Vertical edges held by stiffening walls
  role: description
  type: integer
  range: [0, 2]
  typical: [0, 2]
  default: 0
  safer: higher
  says: Two are the length apart. One is the length from a free end.

return_thickness:
  title: Thickness of the stiffening wall
  role: description
  symbol: t_r
  unit: mm
  range: [20 mm, 5 m]
  typical: [100 mm, 330 mm]
  safer: higher

return_length:
  title: Length of the stiffening wall
  role: description
  symbol: l_r
  unit: m
  range: [10 mm, 200 m]
  typical: [0.5 m, 4 m]
  safer: higher

stiffener:
  title: What stiffens the wall
  role: description
  choices:
    pilaster: Bonded piers
    cross_wall: Bonded intersecting walls
  says: Only piers add to the effective thickness. Give intersecting walls as stiffened_edges.

stiffener_spacing:
  title: Spacing of the piers, between centres
  role: description
  symbol: s_p
  unit: m
  range: [100 mm, 50 m]
  typical: [2 m, 4.3 m]

stiffener_width:
  title: Width of a pier
  role: description
  symbol: w_p
  unit: mm
  range: [20 mm, 5 m]
  typical: [215 mm, 327 mm]

pilaster_thickness:
  title: Thickness of a pier
  role: description
  symbol: t_p
  unit: mm
  range: [20 mm, 5 m]
  typical: [330 mm, 440 mm]
  says: Overall, including the wall that it is bonded to.

top_edge:
  title: Top edge
  role: condition
  harmless: [simple, continuous]
  choices: &edge
    free: Not supported, or at an untied movement joint
    simple: Held in place, but free to rotate
    continuous: Held, and able to carry the full moment of the wall
  safer: higher

bottom_edge:
  title: Bottom edge
  role: condition
  harmless: [simple, continuous]
  choices: *edge
  safer: higher

left_edge:
  title: Left edge
  role: condition
  harmless: [simple, continuous]
  choices: *edge
  safer: higher

right_edge:
  title: Right edge
  role: condition
  harmless: [simple, continuous]
  choices: *edge
  safer: higher

rely_on_tension:
  title: Tension across the bed joints is relied on
  role: description
  type: boolean
  says: False over a damp-proof course that cannot carry it, so that the wall stands by its weight.

greatest_height_ratio:
  title: Greatest height over thickness, read in Annex F
  role: condition
  symbol: (h/t)_lim
  unit: none
  range: [1, 100]
  typical: [15, 70]
  safer: higher
  says: From the chart for the panel's edges, at its length over thickness.

# A window or door
opening_width:
  title: Width of the opening
  role: condition
  symbol: w_o
  unit: m
  range: [100 mm, 200 m]
  typical: [0.5 m, 1 m]

opening_height:
  title: Height of the opening
  role: condition
  symbol: h_o
  unit: m
  range: [100 mm, 30 m]
  typical: [0.6 m, 1.3 m]

sill_height:
  title: Height of the sill above the bottom edge
  role: description
  symbol: h_s
  unit: m
  range: [0 m, 30 m]
  typical: [0 m, 0.9 m]
  says: Zero for a door.

opening_offset:
  title: Distance from the left edge to the opening
  role: description
  symbol: a_o
  unit: m
  range: [0 m, 200 m]
  typical: [0.3 m, 0.5 m]

# Units. In a cavity wall the plain names describe the inner leaf.
unit_material:
  title: Material of the units
  role: description
  choices: &material [clay, calcium_silicate, dense_concrete, lightweight_concrete, aerated_concrete,
                      manufactured_stone, natural_stone]

unit_type:
  title: Type of unit
  role: condition
  harmless: [brick, solid_block, filled_block]
  says: Not needed with the recommended values, where unit_group says how hollow the units are.
  choices:
    brick: Bricks
    solid_block: Solid blocks
    hollow_block: Hollow blocks
    filled_block: Hollow blocks filled with concrete

unit_group:
  title: Group of the units
  role: description
  type: integer
  range: [1, 4]
  typical: [1, 2]
  safer: lower
  says: As the maker declares it. Group 1 has up to 25% of voids.

unit_category:
  title: Category of the units
  role: description
  choices: &category {I: Category I, II: Category II}
  safer: lower
  says: As the maker declares it.

declared_strength:
  title: Mean strength of the units, declared to EN 771
  role: description
  symbol: f_u
  unit: MPa
  range: [0.5 MPa, 250 MPa]
  typical: [3.6 MPa, 50 MPa]
  usual: [2.9 MPa, 3.6 MPa, 7.3 MPa, 10.4 MPa, 17.5 MPa, 22.5 MPa, 30 MPa, 40 MPa, 50 MPa, 75 MPa]
  safer: higher
  says: >-
    Before the shape factor. It is not unit_strength, which other codes test in other ways and this set never reads.

unit_work_height:
  title: Height of a unit, without its joint
  role: description
  symbol: h_u
  unit: mm
  range: [20 mm, 1 m]
  typical: [65 mm, 215 mm]

unit_work_width:
  title: Width of a unit, across the wall
  role: description
  symbol: w_u
  unit: mm
  range: [20 mm, 1 m]
  typical: [90 mm, 215 mm]
  says: If it is less than the thickness, the wall has a mortar joint parallel to its face.

conditioning:
  title: State of the units when tested
  role: description
  choices: [air_dry, oven_dry, immersed]
  default: air_dry

air_dry_factor:
  title: Factor from the tested strength to the air-dry strength
  role: description
  symbol: k_c
  unit: none
  range: [0.5, 1.5]
  typical: [0.8, 1.2]
  safer: higher
  says: From EN 772-1, for units tested oven dry or immersed. Its values could not be confirmed.

unit_density:
  title: Dry density of aerated units
  role: description
  symbol: rho_u
  unit: kg/m3
  range: [100 kg/m3, 3000 kg/m3]
  typical: [350 kg/m3, 800 kg/m3]
  safer: higher

unit_overlap:
  title: Least overlap of a unit on the one below
  role: description
  symbol: l_o
  unit: mm
  range: [0 mm, 1 m]
  typical: [50 mm, 225 mm]
  safer: higher

creep_coefficient:
  title: Final creep coefficient
  role: description
  symbol: phi_inf
  unit: none
  range: [0, 5]
  typical: [0.5, 2]
  safer: lower
  nationally_determined: true
  says: One source gives 0.5 to 1.5 for clay, and 1 to 2 for concrete and calcium silicate.

outer_unit_material:
  title: Material of the units in the outer leaf
  role: description
  choices: *material

outer_unit_group:
  title: Group of the units in the outer leaf
  role: description
  type: integer
  range: [1, 4]
  typical: [1, 2]
  safer: lower

outer_unit_category:
  title: Category of the units in the outer leaf
  role: description
  choices: *category
  default: unit_category
  safer: lower

outer_declared_strength:
  title: Mean strength of the outer leaf's units, declared to EN 771
  role: description
  symbol: f_u,o
  unit: MPa
  range: [0.5 MPa, 250 MPa]
  typical: [3.6 MPa, 50 MPa]
  safer: higher

outer_unit_work_height:
  title: Height of a unit in the outer leaf, without its joint
  role: description
  symbol: h_u,o
  unit: mm
  range: [20 mm, 1 m]
  typical: [65 mm, 215 mm]

outer_unit_work_width:
  title: Width of a unit in the outer leaf
  role: description
  symbol: w_u,o
  unit: mm
  range: [20 mm, 1 m]
  typical: [90 mm, 140 mm]
  default: outer_thickness

leaf_stiffness_ratio:
  title: Factor on the outer leaf in the effective thickness
  role: description
  symbol: k_tef
  unit: none
  range: [0, 10]
  typical: [0.5, 2]
  nationally_determined: true
  says: It allows for the moduli of the two leaves. The recommended value could not be confirmed.

# Mortar and workmanship, for both leaves of a cavity wall
mortar_type:
  title: Type of mortar
  role: description
  choices:
    general: General purpose
    thin_layer: Thin layer
    lightweight: Lightweight

mortar_strength:
  title: Compressive strength of the mortar
  role: description
  symbol: f_m
  unit: MPa
  range: [0.05 MPa, 100 MPa]
  typical: [2 MPa, 16 MPa]
  usual: [2 MPa, 4 MPa, 6 MPa, 12 MPa]
  safer: higher
  says: The number of its class, such as 4 MPa for M4.

mortar_density:
  title: Dry density of lightweight mortar
  role: description
  symbol: rho_m
  unit: kg/m3
  range: [100 kg/m3, 3000 kg/m3]
  typical: [600 kg/m3, 1300 kg/m3]

mortar_specification:
  title: How the mortar is specified
  role: description
  choices:
    designed: By its strength
    prescribed: By its mix
  safer: lower

execution_class:
  title: Class of execution
  role: description
  type: integer
  range: [1, 5]
  typical: [1, 5]
  safer: lower
  says: Class 1 has the closest control of the work.

filled_perpends:
  title: The perpend joints are filled
  role: condition
  harmless: [true]
  type: boolean
  default: true

bedded_area_ratio:
  title: Bedded area of a unit over its gross area
  role: condition
  symbol: g/t
  unit: none
  range: [0.1, 1]
  typical: [1, 1]
  default: 1
  safer: higher
  says: Less than 1 only for shell bedding.

# Loads, all characteristic
unit_weight:
  title: Unit weight of the masonry
  role: load
  symbol: gamma
  unit: kN/m3
  range: [2 kN/m3, 35 kN/m3]
  typical: [7 kN/m3, 22 kN/m3]
  says: If given, the weight of this storey is added to the dead load, which is then the load on top.

dead_load:
  title: Dead load
  role: load
  symbol: G_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [10 kN/m, 150 kN/m]
  says: It includes the wall's own weight unless unit_weight is given.

imposed_load:
  title: Imposed load
  role: load
  symbol: Q_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [0 kN/m, 50 kN/m]
  safer: lower

lateral_member.dead_load:
  title: Dead load on the wall
  role: load
  symbol: G_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [0 kN/m, 30 kN/m]
  default: 0 kN/m
  says: From a floor or roof, and permanent. Give unit_weight for the wall's own weight.

lateral_member.imposed_load:
  title: Imposed load
  role: load
  symbol: Q_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [0 kN/m, 15 kN/m]
  default: 0 kN/m
  safer: lower

cavity_wall.design_load:
  title: Design vertical load
  role: load
  symbol: N_Ed
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [15 kN/m, 150 kN/m]
  says: Already factored, in place of the dead and imposed loads. Each loaded leaf takes the whole of it.

dead_force:
  title: Dead force
  role: load
  symbol: G_k
  unit: kN
  range: [0 kN, 100000 kN]
  typical: [20 kN, 300 kN]

imposed_force:
  title: Imposed force
  role: load
  symbol: Q_k
  unit: kN
  range: [0 kN, 100000 kN]
  typical: [0 kN, 100 kN]
  safer: lower

wind_pressure:
  title: Wind pressure on the face
  role: load
  symbol: W_k
  unit: kN/m2
  range: [0 kN/m2, 20 kN/m2]
  typical: [0.3 kN/m2, 1.2 kN/m2]
  safer: lower
  says: The greater of the net pressure and the net suction.

wind_suction:
  title: Wind suction
  role: load
  symbol: W_k2
  unit: kN/m2
  range: [0 kN/m2, 20 kN/m2]
  typical: [0.3 kN/m2, 1.2 kN/m2]
  default: wind_pressure
  safer: lower
  says: As a positive number.

wind_shear:
  title: Wind force along the wall
  role: load
  symbol: V_w
  unit: kN
  range: [-100000 kN, 100000 kN]
  typical: [5 kN, 60 kN]
  says: This wall's share of the wind above the level checked. Its sign does not matter.

wind_moment:
  title: Wind moment in the plane of the wall
  role: load
  symbol: M_w
  unit: kN*m
  range: [-1000000 kN*m, 1000000 kN*m]
  typical: [10 kN*m, 200 kN*m]
  says: About the level checked. Its sign does not matter.

imposed_category:
  title: Source of the imposed load
  role: description
  choices: [domestic, office, assembly, shop, storage, roof, snow]
  default: storage
  says: It sets how much of that load acts with another. Storage is the safe side. Snow is for sites up to 1000 m.

load_expression:
  title: Expressions of EN 1990 that combine the loads
  role: description
  choices:
    single: Expression 6.10
    paired: The worse of expressions 6.10a and 6.10b
  default: single

stabilising_factor:
  title: Partial factor on a weight that resists overturning
  role: description
  symbol: gamma_G,stb
  unit: none
  range: [0.5, 1]
  typical: [0.9, 0.9]
  safer: higher
  nationally_determined: true
  says: For equilibrium in EN 1990. The recommended value was not found.

# Eccentricities. Their signs do not matter.
eccentricity:
  title: Eccentricity across the thickness
  role: condition
  symbol: e
  unit: mm
  range: [-2.5 m, 2.5 m]
  typical: [0 mm, 25 mm]
  harmless: [0]
  says: Of the resultant vertical load. It is taken at the top, middle and bottom, unless each has its own.

top_eccentricity:
  title: Eccentricity at the top
  role: condition
  symbol: e_t
  unit: mm
  range: [-2.5 m, 2.5 m]
  typical: [0 mm, 25 mm]
  harmless: [0]
  default: eccentricity
  says: The moment there over the vertical load, before the initial eccentricity.

middle_eccentricity:
  title: Eccentricity at mid-height
  role: condition
  symbol: e_c
  unit: mm
  range: [-2.5 m, 2.5 m]
  typical: [0 mm, 25 mm]
  harmless: [0]
  default: eccentricity
  says: The moment there over the vertical load, before the initial eccentricity.

bottom_eccentricity:
  title: Eccentricity at the bottom
  role: condition
  symbol: e_f
  unit: mm
  range: [-2.5 m, 2.5 m]
  typical: [0 mm, 25 mm]
  harmless: [0]
  default: eccentricity
  says: The moment there over the vertical load, before the initial eccentricity.

in_plane_eccentricity:
  title: Eccentricity along the length
  role: condition
  symbol: e_b
  unit: mm
  range: [-100 m, 100 m]
  typical: [0 mm, 60 mm]
  harmless: [0]
  default: 0 mm
  says: Of the resultant vertical load, from the middle of the wall.

# Concentrated loads
bearing_length:
  title: Length of the bearing, along the wall
  role: condition
  symbol: l_b
  unit: mm
  range: [10 mm, 10 m]
  typical: [100 mm, 450 mm]
  usual: [100 mm, 150 mm, 215 mm, 327 mm, 440 mm, 665 mm]

bearing_width:
  title: Width of the bearing, across the wall
  role: condition
  symbol: b_b
  unit: mm
  range: [10 mm, 5 m]
  typical: [90 mm, 100 mm]
  safer: higher

end_distance:
  title: Distance from the edge of the bearing to the nearer end of the wall
  role: description
  symbol: a
  unit: mm
  range: [0 mm, 100 m]
  typical: [0 mm, 700 mm]

bearing_height:
  title: Height of the bearing above the base of the wall
  role: description
  symbol: h_c
  unit: m
  range: [100 mm, 30 m]
  typical: [2 m, 2.2 m]
  default: clear_height

load_spacing:
  title: Distance between the centres of like loads
  role: description
  symbol: s
  unit: m
  range: [10 mm, 100 m]
  typical: [1 m, 4 m]
  safer: higher

spreader_length:
  title: Length of a spreader as wide as the wall
  role: description
  symbol: l_sp
  unit: mm
  range: [10 mm, 10 m]
  typical: [440 mm, 1400 mm]

spreader_height:
  title: Height of the spreader
  role: description
  symbol: h_sp
  unit: mm
  range: [10 mm, 5 m]
  typical: [140 mm, 300 mm]

# Cavity walls
loaded_leaves:
  title: Leaves that carry the vertical load
  role: description
  choices:
    inner: The inner leaf alone
    both: Both leaves

cavity_panel.loaded_leaves:
  title: Leaves that carry the vertical load
  role: description
  choices:
    inner: The inner leaf alone
    both: Both leaves
  default: inner

load_offset:
  title: Distance of a shared load from the centre of the inner leaf
  role: condition
  symbol: a
  unit: mm
  range: [0 mm, 5 m]
  typical: [20 mm, 120 mm]
  harmless: [0]
  says: Measured towards the outer leaf.

tie_horizontal_spacing:
  title: Horizontal spacing of the cavity ties
  role: description
  symbol: s_h
  unit: mm
  range: [50 mm, 5 m]
  typical: [450 mm, 900 mm]
  usual: [450 mm, 750 mm, 900 mm]
  safer: lower

tie_vertical_spacing:
  title: Vertical spacing of the cavity ties
  role: description
  symbol: s_v
  unit: mm
  range: [50 mm, 5 m]
  typical: [225 mm, 450 mm]
  usual: [225 mm, 300 mm, 450 mm]
  safer: lower

declared_tie_strength:
  title: Declared strength of one tie
  role: description
  symbol: F_k
  unit: kN
  range: [0.01 kN, 100 kN]
  typical: [0.6 kN, 3 kN]
  safer: higher
  says: The lesser of tension and compression, for this cavity and mortar.

tie_material_factor:
  title: Partial factor for ties
  role: description
  symbol: gamma_M,t
  unit: none
  range: [1, 10]
  typical: [2, 3.5]
  safer: lower
  nationally_determined: true
  says: The recommended value was not found. For the UK, sources give both 3.5 and 3.

least_tie_density:
  title: Least number of ties for the area of wall
  role: description
  symbol: n_min
  unit: 1/m2
  range: [0.1 /m2, 20 /m2]
  typical: [2 /m2, 2.5 /m2]
  safer: lower
  nationally_determined: true
  says: The recommended value was not found.

# What a panel passes to its loaded leaf
wind_leaf.wind_moment_per_length:
  title: Moment of the vertical span under the characteristic wind
  role: load
  symbol: M_w,k
  unit: kN*m/m
  range: [0 kN*m/m, 1000000 kN*m/m]
  typical: [0 kN*m/m, 1 kN*m/m]

wind_leaf.bond_moment_per_length:
  title: Design moment that the bed joints resist without precompression
  role: description
  symbol: M_Rd1,0
  unit: kN*m/m
  range: [0 kN*m/m, 1000000 kN*m/m]
  typical: [0.1 kN*m/m, 1 kN*m/m]

# The axes of Annex E, for holding it against the yield lines
tabulated_panel.panel_type:
  title: Type of panel in Annex E
  role: description
  choices: [A, B, C, D, E, F, G, H, I, J, K, L]

tabulated_panel.orthogonal_ratio:
  title: Orthogonal ratio
  role: description
  symbol: mu
  unit: none
  range: [0.01, 100]
  typical: [0.05, 1]

tabulated_panel.panel_aspect_ratio:
  title: Height over length
  role: description
  symbol: h/l
  unit: none
  range: [0.01, 100]
  typical: [0.3, 2]
