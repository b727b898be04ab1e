# Size and support

height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Between the centres of the supports, or from the top of the footing.
  range: [0.1 m, 50 m]
  typical: [2.4 m, 4.5 m]
  safer: lower
length:
  title: Length
  role: description
  symbol: L
  unit: m
  says: Between cross walls, pilasters or free ends. An opening over half the wall's height makes a free end.
  range: [0.05 m, 200 m]
  typical: [2 m, 8 m]
thickness:
  title: Thickness
  role: description
  symbol: t
  unit: mm
  says: Actual thickness, net of raking and without plaster.
  range: [20 mm, 5 m]
  typical: [190 mm, 450 mm]
  usual: [115 mm, 190 mm, 230 mm, 290 mm, 345 mm, 390 mm, 460 mm]
  safer: higher
nominal_thickness:
  title: Nominal thickness
  role: description
  symbol: t_nom
  unit: mm
  says: The thickness by which the wall is known, with one joint. It is 230 mm for one traditional brick.
  range: [20 mm, 5 m]
  typical: [200 mm, 460 mm]
  default: thickness
width:
  title: Width of the column
  role: description
  symbol: b
  unit: mm
  says: The side at right angles to the thickness. Between openings, it lies along the wall.
  range: [20 mm, 20 m]
  typical: [450 mm, 750 mm]
  usual: [230 mm, 345 mm, 460 mm, 575 mm, 690 mm]
  safer: higher
restraint:
  title: Restraint at the top and bottom
  role: condition
  harmless: [full, mixed, partial]
  says: A floor that is not anchored to the masonry, and does not bear on it, gives no restraint.
  choices:
    full: Held in position and against rotation at both ends, as by concrete slabs that bear 90 mm or more
    mixed: Held fully at one end, and only in position at the other
    partial: Held only in position at both ends, as by anchored timber floors
    cantilever: Held fully at the bottom and free at the top
  safer: lower
end_support:
  title: Support at the ends of the wall
  role: description
  says: A support is a cross wall, pilaster or buttress. A continuous end has no opening within H/8 of it.
  choices:
    none: Not relied on, so only the height counts
    continuous: Continuous past a support at both ends
    continuous_supported: Continuous past a support at one end, and stopping at a support at the other
    supported: Stopping at a support at both ends
    continuous_free: Continuous past a support at one end, and free at the other
    supported_free: Stopping at a support at one end, and free at the other
  default: none
supported_along_width:
  title: Top of the column held along its width
  role: description
  says: A beam or truss holds a column only along its own span. A slab on beams holds it both ways.
  type: boolean
  default: restraint != 'cantilever'
opening_height:
  title: Height of the taller opening
  role: condition
  symbol: H_1
  unit: m
  says: Give it for masonry beside or between openings. The loads must already hold what the lintels bring.
  range: [0.05 m, 50 m]
  typical: [1 m, 2.1 m]
  safer: lower
height_above_dpc:
  title: Height above a membrane damp-proof course
  role: condition
  symbol: H_dpc
  unit: m
  says: Give it only where a membrane or termite shield breaks the bond. Bonded concrete does not.
  range: [0.05 m, 50 m]
  typical: [1 m, 2.4 m]
distance_from_support:
  title: Distance of the section from a lateral support
  role: description
  symbol: z
  unit: m
  says: Give it only to check one section close above or below a floor.
  range: [0 m, 50 m]
  typical: [0 m, 1.2 m]
storey_count:
  title: Number of storeys
  role: description
  symbol: n
  type: integer
  range: [1, 50]
  typical: [1, 4]

# Stiffening

stiffener:
  title: What stiffens the wall
  role: description
  choices: {pilaster: Bonded pilasters or buttresses, cross_wall: Bonded cross walls}
  aliases: {pier: pilaster, buttress: pilaster}
stiffener_spacing:
  title: Spacing of the pilasters or cross walls
  role: description
  symbol: S_p
  unit: m
  says: Centre to centre. Give it to take credit for their stiffening.
  range: [0.1 m, 100 m]
  typical: [2.8 m, 6 m]
stiffener_width:
  title: Width of a pilaster, or thickness of a cross wall
  role: description
  symbol: w_p
  unit: mm
  says: Measured along the stiffened wall.
  range: [20 mm, 5 m]
  typical: [190 mm, 460 mm]
pilaster_thickness:
  title: Thickness of a pilaster
  role: description
  symbol: t_p
  unit: mm
  says: Overall, with the wall or leaf that it is bonded to.
  range: [20 mm, 10 m]
  typical: [460 mm, 900 mm]

# Flanges of a shear wall

flange_shape:
  title: Shape of the flanges
  role: description
  says: Give it to take credit for bonded return walls.
  choices:
    T: A flange at one end, on both sides of the web
    I: Flanges at both ends, on both sides of the web
    L: A flange at one end, on one side of the web
    U: Flanges at both ends, on one side of the web
flange_thickness:
  title: Thickness of the return wall
  role: description
  symbol: t_f
  unit: mm
  range: [20 mm, 5 m]
  typical: [190 mm, 345 mm]
available_overhang:
  title: Length of return wall available as a flange
  role: description
  symbol: b_av
  unit: m
  says: From the web to the nearest opening, or halfway to the next web, with both sides added together.
  range: [0 m, 100 m]
  typical: [0.3 m, 3 m]
height_above:
  title: Total height of wall above the section
  role: description
  symbol: H_tot
  unit: m
  range: [0 m, 150 m]
  typical: [2.4 m, 9 m]

# Materials

unit_strength:
  title: Crushing strength of the units
  role: description
  symbol: f_u
  unit: MPa
  says: On the gross area, since every section is taken as solid.
  range: [0.5 MPa, 200 MPa]
  typical: [3.5 MPa, 40 MPa]
  usual: [3.5 MPa, 5 MPa, 7.5 MPa, 10 MPa, 12.5 MPa, 15 MPa, 17.5 MPa, 20 MPa, 25 MPa, 30 MPa, 35 MPa, 40 MPa]
  safer: higher
mortar:
  title: Grade of mortar
  role: description
  says: From the strongest to the weakest. Mud mortar is outside the code.
  choices:
    H1: Such as cement, lime and sand at 1:0.25:3
    H2: Such as cement, lime and sand at 1:0.5:4.5
    M1: Such as cement and sand at 1:5, or with lime at 1:1:6
    M2: Such as cement and sand at 1:6, or with lime at 1:2:9
    M3: Such as cement and sand at 1:7, or with lime at 1:3:12
    L1: Such as cement and sand at 1:8
    L2: Such as semi-hydraulic lime and sand at 1:3
  safer: lower
binder:
  title: Binder of the mortar
  role: condition
  harmless: [cement]
  choices: {cement: Cement with or without lime, lime: Lime without cement}
  aliases: {cement_lime: cement}
  default: cement
  says: Lime mortar has lower limits of slenderness, which depend on storey_count.
  safer: lower
prism_strength:
  title: Strength of the masonry by prism test
  role: condition
  symbol: f_m,test
  unit: MPa
  says: Corrected for the prism's shape, and taken on the gross area. It replaces the units and mortar in compression.
  range: [0.2 MPa, 100 MPa]
  typical: [3 MPa, 15 MPa]
  safer: higher
unit_aspect_ratio:
  title: Height over width of a unit, as laid
  role: description
  symbol: r_u
  unit: none
  range: [0.1, 10]
  typical: [0.6, 2]
  default: 0.75
  safer: higher
supervision:
  title: Supervision of the work
  role: condition
  harmless: [adequate]
  choices:
    adequate: Reasonable supervision, with prisms tested during the work if the design rests on prism tests
    inadequate: Anything less
  default: adequate
  safer: lower
unit_weight:
  title: Unit weight of the masonry
  role: load
  symbol: gamma
  unit: kN/m3
  says: For a load-bearing member, giving it adds this storey's own weight to the dead load.
  range: [2 kN/m3, 35 kN/m3]
  typical: [18 kN/m3, 22 kN/m3]

# Loads on each metre of a wall

dead_load:
  title: Dead load
  role: load
  symbol: w_D
  unit: kN/m
  says: All that reaches the section, with the wall's own weight unless unit_weight is given.
  range: [0 kN/m, 20000 kN/m]
  typical: [20 kN/m, 200 kN/m]
  safer: lower
imposed_load:
  title: Imposed load
  role: load
  symbol: w_I
  unit: kN/m
  range: [0 kN/m, 20000 kN/m]
  typical: [0 kN/m, 50 kN/m]
  safer: lower
eccentricity:
  title: Eccentricity of the vertical load
  role: condition
  harmless: [0]
  symbol: e_0
  unit: mm
  says: Of the resultant, across the thickness. Its sign does not matter.
  range: [-5 m, 5 m]
  typical: [0 mm, 40 mm]
wind_pressure:
  title: Design wind pressure on the face
  role: load
  symbol: p_W
  unit: kN/m2
  says: The greater of pressure and suction. Leave it out to give a site.
  range: [0 kN/m2, 30 kN/m2]
  typical: [0.3 kN/m2, 1.5 kN/m2]
  safer: lower
basic_wind_speed:
  title: Basic wind speed
  role: load
  symbol: V_b
  unit: m/s
  says: Give it, with the rest of the site, in place of wind_pressure.
  range: [0 m/s, 100 m/s]
  typical: [33 m/s, 55 m/s]
  safer: lower
terrain_category:
  title: Terrain category
  role: condition
  choices: {"1": Open, "2": Scattered obstacles up to 10 m, "3": Close obstacles up to 10 m, "4": Close and tall}
  safer: higher
seismic_pressure:
  title: Earthquake force on each unit area of the face
  role: load
  symbol: p_E
  unit: kN/m2
  range: [0 kN/m2, 100 kN/m2]
  typical: [0.2 kN/m2, 1.5 kN/m2]
  safer: lower

# Floors that bear on a wall, in place of its eccentricity

floor_type:
  title: Kind of floor or roof on the wall
  role: condition
  says: Give it, in place of the eccentricity, to have that worked out from the floors.
  choices:
    slab: Concrete slab that ends on the wall
    slab_with_cover_tiles: Concrete slab on an outer wall, with its edge hidden by tiles or bricks
    continuous_slab: Stiff concrete slab that runs on over an inner wall
    timber: Timber or another light floor
floor_span:
  title: Span of the floor
  role: description
  symbol: l_1
  unit: m
  range: [0.2 m, 50 m]
  typical: [3 m, 8 m]
floor_bearing:
  title: Bearing of the floor, across the wall
  role: description
  symbol: a_1
  unit: mm
  range: [5 mm, 5 m]
  typical: [90 mm, 190 mm]
floor_dead_load:
  title: Dead load from the floor
  role: load
  symbol: w_D1
  unit: kN/m
  says: On a wall, this is a part of dead_load and is not added to it.
  range: [0 kN/m, 2000 kN/m]
  typical: [5 kN/m, 12 kN/m]
floor_imposed_load:
  title: Imposed load from the floor
  role: load
  symbol: w_I1
  unit: kN/m
  says: On a wall, this is a part of imposed_load and is not added to it.
  range: [0 kN/m, 2000 kN/m]
  typical: [0 kN/m, 8 kN/m]
second_floor_span:
  title: Span of the floor on the other side
  role: description
  symbol: l_2
  unit: m
  says: Give it for an inner wall with a separate floor of the same kind on each side.
  range: [0.2 m, 50 m]
  typical: [3 m, 8 m]
second_floor_bearing:
  title: Bearing of the floor on the other side
  role: description
  symbol: a_2
  unit: mm
  range: [5 mm, 5 m]
  typical: [90 mm, 110 mm]
second_floor_dead_load:
  title: Dead load from the floor on the other side
  role: load
  symbol: w_D2
  unit: kN/m
  range: [0 kN/m, 2000 kN/m]
  typical: [5 kN/m, 8 kN/m]
second_floor_imposed_load:
  title: Imposed load from the floor on the other side
  role: load
  symbol: w_I2
  unit: kN/m
  range: [0 kN/m, 2000 kN/m]
  typical: [0 kN/m, 8 kN/m]

# Whole forces

dead_force:
  title: Dead force
  role: load
  symbol: P_D
  unit: kN
  says: All that reaches the section, with the member's own weight unless unit_weight is given.
  range: [0 kN, 500000 kN]
  typical: [30 kN, 400 kN]
imposed_force:
  title: Imposed force
  role: load
  symbol: P_I
  unit: kN
  range: [0 kN, 500000 kN]
  typical: [0 kN, 100 kN]
shear_wall.eccentricity:
  title: Eccentricity of the vertical load
  role: condition
  harmless: [0]
  symbol: e_0
  unit: mm
  says: Of the resultant, across the thickness. Its sign does not matter.
  range: [-5 m, 5 m]
  typical: [0 mm, 40 mm]
  default: 0 mm
in_plane_eccentricity:
  title: Eccentricity of the vertical load along the length or width
  role: condition
  harmless: [0]
  symbol: e_L
  unit: mm
  says: From the centroid of the section. Its sign does not matter.
  range: [-100 m, 100 m]
  typical: [0 mm, 40 mm]
  default: 0 mm
wind_shear:
  title: In-plane shear from wind
  role: load
  symbol: V_W
  unit: kN
  says: Unfactored, and taken to act either way. It needs wind_moment.
  range: [-100000 kN, 100000 kN]
  typical: [0 kN, 40 kN]
wind_moment:
  title: In-plane moment from wind
  role: load
  symbol: M_W
  unit: kN*m
  says: Unfactored, and taken to act either way. It needs wind_shear.
  range: [-1000000 kN*m, 1000000 kN*m]
  typical: [0 kN*m, 100 kN*m]
wind_axial_force:
  title: Axial force from overturning by wind
  role: load
  symbol: P_W
  unit: kN
  says: Unfactored, and taken to act both down and up.
  range: [-100000 kN, 100000 kN]
  typical: [0 kN, 20 kN]
  default: 0 kN
seismic_shear:
  title: In-plane shear from earthquake
  role: load
  symbol: V_E
  unit: kN
  says: Unfactored, and taken to act either way. It needs seismic_moment.
  range: [-100000 kN, 100000 kN]
  typical: [0 kN, 60 kN]
seismic_moment:
  title: In-plane moment from earthquake
  role: load
  symbol: M_E
  unit: kN*m
  says: Unfactored, and taken to act either way. It needs seismic_shear.
  range: [-1000000 kN*m, 1000000 kN*m]
  typical: [0 kN*m, 150 kN*m]
seismic_axial_force:
  title: Axial force from overturning by earthquake
  role: load
  symbol: P_E
  unit: kN
  says: Unfactored, and taken to act both down and up.
  range: [-100000 kN, 100000 kN]
  typical: [0 kN, 20 kN]
  default: 0 kN

# Stresses on a bed joint

bed_joint.dead_load_stress:
  title: Compressive stress from dead load
  role: load
  symbol: f_d
  unit: MPa
  says: With any load factor already applied.
  range: [0 MPa, 50 MPa]
  typical: [0 MPa, 2.5 MPa]
  safer: higher
bed_joint.shear_stress:
  title: Shear stress on the joint
  role: load
  symbol: f_v
  unit: MPa
  says: With any load factor already applied.
  range: [0 MPa, 50 MPa]
  typical: [0 MPa, 0.3 MPa]
  safer: lower

# Cavity, faced and veneered walls

inner_thickness:
  title: Thickness of the inner leaf
  role: description
  symbol: t_i
  unit: mm
  range: [20 mm, 2000 mm]
  typical: [100 mm, 230 mm]
  usual: [90 mm, 115 mm, 190 mm, 230 mm]
outer_thickness:
  title: Thickness of the outer leaf
  role: description
  symbol: t_o
  unit: mm
  range: [20 mm, 2000 mm]
  typical: [90 mm, 115 mm]
  usual: [90 mm, 115 mm, 190 mm, 230 mm]
cavity_width:
  title: Width of the cavity
  role: description
  symbol: c
  unit: mm
  range: [5 mm, 500 mm]
  typical: [50 mm, 75 mm]
inner_dead_load:
  title: Dead load on the inner leaf
  role: load
  symbol: w_D,i
  unit: kN/m
  says: With its own weight unless unit_weight is given. The eccentricity is measured from the middle of this leaf.
  range: [0 kN/m, 20000 kN/m]
  typical: [15 kN/m, 60 kN/m]
inner_imposed_load:
  title: Imposed load on the inner leaf
  role: load
  symbol: w_I,i
  unit: kN/m
  range: [0 kN/m, 20000 kN/m]
  typical: [0 kN/m, 15 kN/m]
outer_dead_load:
  title: Dead load on the outer leaf
  role: load
  symbol: w_D,o
  unit: kN/m
  says: Give it only where floors bear on both leaves.
  range: [0 kN/m, 20000 kN/m]
  typical: [10 kN/m, 40 kN/m]
outer_imposed_load:
  title: Imposed load on the outer leaf
  role: load
  symbol: w_I,o
  unit: kN/m
  range: [0 kN/m, 20000 kN/m]
  typical: [0 kN/m, 10 kN/m]
outer_leaf_half_unit:
  title: The outer leaf is half a unit thick
  role: description
  says: Assumed for any leaf thinner than one modular brick.
  type: boolean
  default: outer_thickness < 190[mm]
outer_leaf_storey_count:
  title: Storeys of outer leaf between its supports
  role: description
  symbol: n_o
  type: integer
  range: [1, 50]
  typical: [1, 3]
  safer: lower
outer_leaf_height:
  title: Height of outer leaf between its supports
  role: description
  symbol: H_o
  unit: m
  range: [0.1 m, 150 m]
  typical: [3 m, 10 m]
  safer: lower
outer_leaf_length:
  title: Length of outer leaf between its joints or supports
  role: description
  symbol: L_o
  unit: m
  range: [0.1 m, 500 m]
  typical: [3 m, 10 m]
  safer: lower
facing_unit_strength:
  title: Crushing strength of the facing units
  role: condition
  symbol: f_u,f
  unit: MPa
  range: [0.5 MPa, 200 MPa]
  typical: [7.5 MPa, 40 MPa]
facing_mortar:
  title: Grade of mortar in the facing
  role: condition
  choices: [H1, H2, M1, M2, M3, L1, L2]
facing_unit_aspect_ratio:
  title: Height over width of a facing unit, as laid
  role: description
  symbol: r_u,f
  unit: none
  range: [0.1, 10]
  typical: [0.6, 2]
  default: 0.75
  safer: higher
backing_thickness:
  title: Thickness of the backing
  role: description
  symbol: t_b
  unit: mm
  says: Without the veneer.
  range: [20 mm, 5000 mm]
  typical: [190 mm, 450 mm]
  usual: [115 mm, 190 mm, 230 mm, 290 mm, 345 mm]
  safer: higher
backing_nominal_thickness:
  title: Nominal thickness of the backing
  role: description
  symbol: t_b,nom
  unit: mm
  says: With one joint, and without the veneer.
  range: [20 mm, 5000 mm]
  typical: [200 mm, 460 mm]
  default: backing_thickness
reduction.slenderness_ratio:
  title: Slenderness ratio
  role: description
  symbol: SR
  unit: none
  range: [0, 5000]
  typical: [6, 27]
reduction.eccentricity_ratio:
  title: Eccentricity over thickness
  role: condition
  harmless: [0]
  symbol: e/t
  unit: none
  range: [0, 500]
  typical: [0, 0.3]
reduced_section.slenderness_ratio:
  title: Slenderness ratio
  role: description
  symbol: SR
  unit: none
  range: [0, 5000]
  typical: [6, 27]
stressed_section.axial_stress:
  title: Mean compressive stress
  role: load
  symbol: f_A
  unit: MPa
  range: [0 MPa, 10000000 MPa]
  typical: [0.1 MPa, 2 MPa]
stressed_section.eccentricity_ratio:
  title: Eccentricity over thickness
  role: condition
  harmless: [0]
  symbol: e/t
  unit: none
  range: [0, 500]
  typical: [0, 0.3]
cavity_leaf.full_load_ratio:
  title: Eccentricity ratio on the whole wall, with imposed load
  role: condition
  harmless: [0]
  symbol: r_w,DL
  unit: none
  range: [0, 500]
  typical: [0, 0.3]
cavity_leaf.dead_load_ratio:
  title: Eccentricity ratio on the whole wall, without imposed load
  role: condition
  harmless: [0]
  symbol: r_w,D
  unit: none
  range: [0, 500]
  typical: [0, 0.3]
loaded_leaf.whole_wall_slenderness:
  title: Slenderness ratio of the whole wall
  role: description
  symbol: SR_w
  unit: none
  range: [0, 5000]
  typical: [6, 27]
cavity_leaf.moment_share:
  title: This leaf's share of a load on the face
  role: description
  symbol: s
  unit: none
  range: [0, 1]
  typical: [0.1, 0.9]

# Free-standing walls, parapets and retaining walls

boundary_wall:
  title: Boundary wall
  role: condition
  harmless: [false]
  says: A compound wall, whose failure would put little at risk, may take more tension.
  type: boolean
  default: false
overall_depth:
  title: Overall depth of a diaphragm wall
  role: description
  symbol: D
  unit: mm
  says: Over both leaves. The thickness is then that of one leaf.
  range: [50 mm, 10000 mm]
  typical: [450 mm, 700 mm]
rib_spacing:
  title: Spacing of the ribs
  role: description
  symbol: B
  unit: m
  says: Centre to centre.
  range: [0.05 m, 20 m]
  typical: [0.7 m, 1.3 m]
rib_thickness:
  title: Thickness of a rib
  role: description
  symbol: t_r
  unit: mm
  range: [20 mm, 2000 mm]
  typical: [100 mm, 230 mm]
plastered_thickness:
  title: Thickness with plaster
  role: description
  symbol: t_pl
  unit: mm
  says: Only the table of ratios counts the plaster.
  range: [20 mm, 5000 mm]
  typical: [220 mm, 480 mm]
  default: thickness
zone:
  title: Seismic zone
  role: description
  choices: [II, III, IV, V]
  safer: lower
wall_below_thickness:
  title: Nominal thickness of the wall below
  role: description
  symbol: t_below
  unit: mm
  range: [20 mm, 5000 mm]
  typical: [200 mm, 345 mm]
retained_material:
  title: What the wall retains
  role: condition
  choices: {earth: Earth, water: Water, dry: Material that water can never reach}
rely_on_tension:
  title: Rely on tension against dry material
  role: description
  type: boolean
  default: false
thrust_load:
  title: Horizontal thrust on the wall
  role: load
  symbol: P_a
  unit: kN/m
  says: With any surcharge and water.
  range: [0 kN/m, 5000 kN/m]
  typical: [1 kN/m, 10 kN/m]
  safer: lower
thrust_height:
  title: Height of the thrust above the base
  role: description
  symbol: y
  unit: m
  range: [0 m, 50 m]
  typical: [0.3 m, 1 m]
  safer: lower
top_dead_load:
  title: Dead load on the top of the wall
  role: load
  symbol: w_top
  unit: kN/m
  range: [0 kN/m, 20000 kN/m]
  typical: [0 kN/m, 20 kN/m]
  default: 0 kN/m

# Panels and partitions

top_edge:
  title: Top edge
  role: condition
  harmless: [simple, continuous]
  choices: &edge
    free: Not held
    simple: Held in position
    continuous: Held and continuous, which is taken as simple
bottom_edge: {title: Bottom edge, choices: *edge, role: condition, harmless: [simple, continuous]}
left_edge: {title: Left edge, choices: *edge, role: condition, harmless: [simple, continuous]}
right_edge: {title: Right edge, choices: *edge, role: condition, harmless: [simple, continuous]}
partition.bottom_edge:
  {title: Bottom edge, choices: *edge, default: simple, role: condition, harmless: [simple, continuous]}
panel_by_table.mortar_mix:
  title: Mix of cement, lime and sand
  role: description
  choices: ["1:1:6", "1:0.5:4.5"]
  safer: higher
adjoining_unit_strength:
  title: Strength of the units in the adjoining masonry
  role: description
  symbol: f_u,adj
  unit: MPa
  says: Needed only for a partition of units weaker than 3.5 MPa.
  range: [0.5 MPa, 200 MPa]
  typical: [3 MPa, 10 MPa]

# Bearings, lintels and corbels

bearing_length:
  title: Length of the bearing, along the wall
  role: condition
  symbol: l_b
  unit: mm
  range: [10 mm, 10000 mm]
  typical: [150 mm, 400 mm]
  usual: [100 mm, 150 mm, 200 mm, 230 mm, 300 mm, 400 mm]
bearing_width:
  title: Width of the bearing, across the wall
  role: condition
  symbol: b_b
  unit: mm
  range: [10 mm, 5000 mm]
  typical: [90 mm, 190 mm]
load_spacing:
  title: Distance between concentrated loads
  role: description
  symbol: s
  unit: m
  says: Centre to centre. Leave it out for a single load.
  range: [0.05 m, 100 m]
  typical: [1 m, 4 m]
  safer: higher
at_wall_end:
  title: The load is at the end of the wall
  role: description
  says: Say so wherever there are less than two thicknesses of wall beyond the bearing.
  type: boolean
  default: false
flexible_beam:
  title: The beam is flexible
  role: description
  says: A cantilever, a long span, or a timber or steel joist.
  type: boolean
bed_block_depth:
  title: Depth of the bed block
  role: description
  symbol: d_bl
  unit: mm
  says: Give it where there is a concrete bed block, as wide as the wall.
  range: [20 mm, 2000 mm]
  typical: [100 mm, 300 mm]
bed_block_length:
  title: Length of the bed block
  role: description
  symbol: l_bl
  unit: mm
  range: [20 mm, 10000 mm]
  typical: [450 mm, 900 mm]
clear_span:
  title: Clear span
  role: description
  symbol: l_0
  unit: m
  says: Between the faces of the supports, or from the face to the tip of a cantilever.
  range: [0.1 m, 30 m]
  typical: [0.9 m, 2.4 m]
effective_depth:
  title: Effective depth of the beam or lintel
  role: description
  symbol: d
  unit: mm
  range: [10 mm, 5000 mm]
  typical: [100 mm, 300 mm]
cantilevered:
  title: The member is a cantilever
  role: description
  type: boolean
lintel_weight_load:
  title: Own weight of the lintel
  role: load
  symbol: w_l
  unit: kN/m
  range: [0 kN/m, 200 kN/m]
  typical: [0.5 kN/m, 2 kN/m]
  safer: lower
abutment_length:
  title: Length of the shorter wall beside the opening
  role: description
  symbol: L_1
  unit: m
  says: To the end of the wall, or halfway to the next opening.
  range: [0.05 m, 200 m]
  typical: [1.5 m, 3 m]
pier_length:
  title: Whole length of the masonry beside the opening
  role: description
  symbol: L_p
  unit: m
  says: To the next opening or the end of the wall. It tells a wall from a column where the abutment is short.
  range: [0.05 m, 400 m]
  typical: [3 m, 6 m]
  default: abutment_length
arch_interrupted:
  title: An opening or a concentrated load interrupts the arch
  role: description
  says: An equilateral triangle stands on the span. Anything up to 250 mm over its tip counts.
  type: boolean
floor_level:
  title: Height of the first floor or roof above the lintel
  role: description
  symbol: h_f
  unit: m
  range: [0 m, 50 m]
  typical: [0.5 m, 1.2 m]
upper_load:
  title: Load on the wall from higher floors and the roof
  role: load
  symbol: w_u
  unit: kN/m
  says: Dead and imposed, without the first floor above or the masonry. Spread any beam's load into it.
  range: [0 kN/m, 20000 kN/m]
  typical: [0 kN/m, 40 kN/m]
  safer: lower
corbel_projection:
  title: Projection of the whole corbel
  role: description
  symbol: X
  unit: mm
  range: [1 mm, 2000 mm]
  typical: [50 mm, 110 mm]
course_projection:
  title: Greatest projection of one course
  role: description
  symbol: x
  unit: mm
  range: [1 mm, 1000 mm]
  typical: [20 mm, 50 mm]
  safer: lower
unit_height:
  title: Height of a unit, with one joint
  role: description
  symbol: h_u
  unit: mm
  range: [20 mm, 1000 mm]
  typical: [77 mm, 100 mm]
unit_length:
  title: Length of a unit, with one joint
  role: description
  symbol: l_u
  unit: mm
  says: In a corbel, measured in the direction in which it projects.
  range: [20 mm, 2000 mm]
  typical: [200 mm, 230 mm]
corbel_load:
  title: Load on the corbel
  role: load
  symbol: w_c
  unit: kN/m
  says: Dead and imposed.
  range: [0 kN/m, 2000 kN/m]
  typical: [2 kN/m, 12 kN/m]
  safer: lower
dead_load_above:
  title: Dead load on the wall above the corbel
  role: load
  symbol: w_D,a
  unit: kN/m
  range: [0 kN/m, 20000 kN/m]
  typical: [25 kN/m, 80 kN/m]
imposed_load_above:
  title: Imposed load on the wall above the corbel
  role: load
  symbol: w_I,a
  unit: kN/m
  range: [0 kN/m, 20000 kN/m]
  typical: [0 kN/m, 20 kN/m]

# Stability

building_height:
  title: Height of the building
  role: description
  symbol: H_b
  unit: m
  says: For wind, from the ground to the eaves or to the top of the parapet.
  range: [1 m, 300 m]
  typical: [3 m, 13 m]
  safer: lower
building_width:
  title: Least width of the building
  role: description
  symbol: B_b
  unit: m
  range: [1 m, 1000 m]
  typical: [6 m, 20 m]
  safer: higher
longest_room:
  title: Length of the longest room or hall
  role: description
  symbol: L_r
  unit: m
  range: [0.5 m, 500 m]
  typical: [3 m, 8 m]
  safer: lower
brick_size:
  title: Size of the bricks
  role: description
  choices:
    modular: 200 by 100 by 100 mm, by the tables of the code
    traditional: 230 by 115 by 77 mm, by the tables of the commentary
  default: modular
stiffener_length:
  title: Solid length of the cross wall, pilaster or buttress
  role: description
  symbol: l_p
  unit: m
  says: At right angles to the wall that it supports, up to the first opening.
  range: [0 m, 100 m]
  typical: [0.4 m, 3 m]
  safer: higher
support_type:
  title: Kind of lateral support
  role: description
  choices:
    bearing_slab: A concrete slab that bears on the wall
    anchored_slab: A concrete slab that is anchored to the wall
    timber_floor: A timber floor or roof that is anchored to the wall
    bonded_cross_wall: A cross wall, pilaster or buttress that is bonded or toothed in
    anchored_cross_wall: A cross wall that is tied on
reaction_load:
  title: Static reaction to the lateral loads
  role: load
  symbol: R
  unit: kN/m
  says: At this support.
  range: [0 kN/m, 5000 kN/m]
  typical: [0 kN/m, 5 kN/m]
  safer: lower
support_resistance_load:
  title: Horizontal load that the support can safely resist
  role: description
  symbol: R_s
  unit: kN/m
  range: [0 kN/m, 50000 kN/m]
  typical: [5 kN/m, 20 kN/m]
  safer: higher
anchor_length:
  title: Length of an anchor
  role: description
  symbol: l_an
  unit: mm
  range: [10 mm, 5000 mm]
  typical: [600 mm, 750 mm]
  safer: higher
anchor_width:
  title: Width of an anchor
  role: description
  symbol: b_an
  unit: mm
  range: [1 mm, 500 mm]
  typical: [30 mm, 40 mm]
  safer: higher
anchor_thickness:
  title: Thickness of an anchor
  role: description
  symbol: t_an
  unit: mm
  range: [0.5 mm, 100 mm]
  typical: [6 mm, 8 mm]
  safer: higher
anchor_spacing:
  title: Spacing of the anchors
  role: description
  symbol: s_an
  unit: m
  range: [0.05 m, 50 m]
  typical: [1 m, 2 m]
  safer: lower
clear_height:
  title: Clear height
  role: description
  symbol: h
  unit: m
  range: [0.1 m, 50 m]
  typical: [2.1 m, 2.8 m]
  safer: lower
ground_height:
  title: Height of the ground above the basement floor
  role: condition
  harmless: [0]
  symbol: h_g
  unit: m
  range: [0 m, 50 m]
  typical: [1 m, 2.5 m]
  safer: lower
surcharge_pressure:
  title: Traffic load on the ground
  role: load
  symbol: q
  unit: kN/m2
  range: [0 kN/m2, 500 kN/m2]
  typical: [0 kN/m2, 5 kN/m2]
  safer: lower
ground_level_and_clear:
  title: The ground does not rise, and no building surcharges it
  role: condition
  harmless: [true]
  type: boolean
rigid_floor:
  title: The floor is rigid in its plane
  role: description
  type: boolean
storey_shear:
  title: Lateral load on the storey
  role: load
  symbol: V_s
  unit: kN
  range: [0 kN, 1000000 kN]
  typical: [50 kN, 1000 kN]
stiffness:
  title: Lateral stiffness of this wall
  role: description
  symbol: k
  unit: MN/m
  range: [0.001 MN/m, 1000000 MN/m]
  typical: [100 MN/m, 1000 MN/m]
total_stiffness:
  title: Lateral stiffness of all the walls along the load
  role: description
  symbol: k_tot
  unit: MN/m
  range: [0.001 MN/m, 10000000 MN/m]
  typical: [1000 MN/m, 8000 MN/m]
tributary_area:
  title: Area of floor that this wall serves
  role: load
  symbol: A_t
  unit: m2
  range: [0 m2, 250000 m2]
  typical: [10 m2, 40 m2]
floor_area:
  title: Area of the floor
  role: description
  symbol: A_f
  unit: m2
  range: [1 m2, 250000 m2]
  typical: [40 m2, 600 m2]

# Mortar and prisms

mortar_mix:
  title: Mix of the mortar
  role: description
  says: By loose volume. Mixes without cement go by their row of Table 1. Limes A, B and C run from hydraulic to fat.
  choices:
    "1:0.25:3": Cement, lime and sand, row 1
    "1:0.25:4": Cement, lime and sand, row 2(a)
    "1:0.5:4.5": Cement, lime and sand, row 2(b)
    "1:5": Cement and sand, row 3(a)
    "1:1:6": Cement, lime and sand, row 3(b)
    row_3c: Lime-pozzolana LP-40 and sand at 1:1.5
    "1:6": Cement and sand, row 4(a)
    "1:2:9": Cement, lime B and sand, row 4(b)
    row_4c: Lime A and sand at 1:2
    row_4d: Lime B, pozzolana and sand at 1:1:1
    row_4e: Lime B or C and pozzolana at 1:2
    row_4f: Lime-pozzolana LP-40 and sand at 1:1.25
    "1:7": Cement and sand, row 5(a)
    "1:3:12": Cement, lime B and sand, row 5(b)
    row_5c: Lime A and sand at 1:3
    row_5d: Lime B, pozzolana and sand at 1:2:1
    row_5e: Lime B or C and pozzolana at 1:3
    row_5f: Lime-pozzolana LP-40 and sand at 1:2
    "1:8": Cement and sand, row 6(a)
    row_6b: Lime B, pozzolana and sand at 1:1:2
    row_6c: Lime B or C, pozzolana and sand at 1:2:1
    row_6d: Lime-pozzolana LP-40 and sand at 1:1.5, as printed
    row_6e: Lime-pozzolana LP-20 and sand at 1:2.5
    row_7a: Lime B and sand at 1:3
    row_7b: Lime B or C, pozzolana and sand at 1:1:2
    row_7c: Lime-pozzolana LP-7 and sand at 1:1.5
masonry_kind:
  title: Kind of masonry
  role: description
  choices: [brickwork, blockwork]
test_stage:
  title: When the prisms are tested
  role: description
  choices: {in_advance: Before the work starts, during_construction: During the work}
  default: in_advance
prisms: {title: The prisms of one set, list_of: prism, at_least: 1, role: description}
prism_height:
  title: Height of a prism
  role: description
  symbol: h_p
  unit: mm
  range: [50 mm, 5000 mm]
  typical: [400 mm, 600 mm]
prism_thickness:
  title: Thickness of a prism
  role: description
  symbol: t_pr
  unit: mm
  range: [20 mm, 2000 mm]
  typical: [120 mm, 200 mm]
prism_length:
  title: Length of a prism
  role: description
  symbol: l_pr
  unit: mm
  range: [20 mm, 5000 mm]
  typical: [190 mm, 400 mm]
failure_force:
  title: Load at failure
  role: description
  symbol: P_u
  unit: kN
  range: [0.1 kN, 50000 kN]
  typical: [100 kN, 600 kN]
specified_strength:
  title: Strength of masonry on which the design rests
  role: condition
  symbol: f_m,spec
  unit: MPa
  range: [0.2 MPa, 100 MPa]
  typical: [3 MPa, 15 MPa]
  safer: lower
wall_area:
  title: Area of all the walls in the work
  role: description
  symbol: A_w
  unit: m2
  range: [1 m2, 10000000 m2]
  typical: [200 m2, 3000 m2]
sets_tested:
  title: Sets of prisms tested during the work
  role: description
  symbol: n_test
  type: integer
  range: [0, 100000]
  typical: [1, 8]
  safer: higher

# Chases, recesses and holes

cut:
  title: Kind of cut
  role: condition
  choices: [vertical_chase, horizontal_chase, recess, hole]
cut_depth:
  title: Depth of the cut
  role: condition
  symbol: d_c
  unit: mm
  range: [1 mm, 5000 mm]
  typical: [20 mm, 75 mm]
  safer: lower
cut_width:
  title: Width of the cut
  role: condition
  symbol: b_c
  unit: mm
  says: For a horizontal chase, its size up the wall.
  range: [1 mm, 10000 mm]
  typical: [25 mm, 230 mm]
  safer: lower
chase_length:
  title: Length of a horizontal chase
  role: description
  symbol: l_c
  unit: m
  range: [0.01 m, 200 m]
  typical: [0.3 m, 1 m]
  safer: lower
chase_count:
  title: Number of such chases in the wall
  role: condition
  symbol: n_c
  type: integer
  range: [1, 1000]
  typical: [1, 2]
  safer: lower
chase_spacing:
  title: Least distance between the chases
  role: description
  symbol: s_c
  unit: m
  range: [0 m, 200 m]
  typical: [0.5 m, 3 m]
  safer: higher
length_cut_at_level:
  title: Length of all chases and recesses at one level
  role: description
  symbol: l_cut
  unit: m
  range: [0 m, 200 m]
  typical: [0.05 m, 1 m]
  safer: lower
distance_to_opening:
  title: Distance from the chase to the nearest opening
  role: description
  symbol: a_o
  unit: m
  range: [0 m, 200 m]
  typical: [0.3 m, 2 m]
  safer: higher
distance_to_cross_wall:
  title: Distance from the chase to the nearest stiffening wall
  role: description
  symbol: a_w
  unit: m
  range: [0 m, 200 m]
  typical: [0.2 m, 2 m]
  safer: higher
spanned_over:
  title: A lintel or a semicircular arch spans the cut
  role: description
  type: boolean
hollow_units:
  title: The units are hollow or perforated
  role: condition
  harmless: [false]
  type: boolean
cut_after_building:
  title: The cut is made after the wall is built
  role: description
  type: boolean
  default: true

# Measurements of the work as built

unit_lap:
  title: Least lap between courses
  role: condition
  symbol: l_lap
  unit: mm
  range: [0 mm, 1000 mm]
  typical: [45 mm, 115 mm]
  safer: higher
storey_lean:
  title: Lean within a storey
  role: condition
  harmless: [0]
  symbol: Delta_s
  unit: mm
  range: [0 mm, 1000 mm]
  typical: [0 mm, 12 mm]
  safer: lower
overall_lean:
  title: Lean over the whole height
  role: condition
  harmless: [0]
  symbol: Delta_t
  unit: mm
  range: [0 mm, 1000 mm]
  typical: [0 mm, 12 mm]
  safer: lower
plan_deviation:
  title: Distance from the position on plan
  role: condition
  harmless: [0]
  symbol: Delta_p
  unit: mm
  range: [0 mm, 1000 mm]
  typical: [0 mm, 12 mm]
  safer: lower
storey_offset:
  title: Offset from the wall below
  role: condition
  harmless: [0]
  symbol: Delta_o
  unit: mm
  range: [0 mm, 1000 mm]
  typical: [0 mm, 12 mm]
  safer: lower
bed_joint_deviation:
  title: Departure of a bed joint from level, over the length
  role: condition
  harmless: [0]
  symbol: Delta_b
  unit: mm
  range: [0 mm, 1000 mm]
  typical: [0 mm, 12 mm]
  safer: lower
joint_deviation:
  title: Greatest departure from the specified joint thickness
  role: condition
  harmless: [0]
  symbol: Delta_j
  unit: mm
  range: [0 mm, 1000 mm]
  typical: [0 mm, 3 mm]
  safer: lower
joint_thickness:
  title: Specified thickness of the joints
  role: description
  symbol: t_j
  unit: mm
  range: [1 mm, 50 mm]
  typical: [8 mm, 12 mm]

# Inputs that a member measures in its own way, or whose usual size is its own

free_standing_wall.height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: From the top of the footing. The table of ratios takes it from 150 mm below the ground, if that is higher.
  range: [0.1 m, 50 m]
  typical: [1 m, 2.5 m]
  safer: lower
cantilever_wall.length:
  title: Length
  role: description
  symbol: L
  unit: m
  says: From end to end. Only wind from a site depends on it.
  range: [0.05 m, 5000 m]
  typical: [5 m, 60 m]
free_standing_wall.building_height:
  title: Height of the wall's top above the ground
  role: description
  symbol: H_b
  unit: m
  says: Give it for wind from a site, if the wall stands on a terrace or a roof.
  range: [0.1 m, 300 m]
  typical: [2.5 m, 13 m]
  default: height
parapet.height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Above the roof slab.
  range: [0.1 m, 50 m]
  typical: [0.4 m, 1 m]
  safer: lower
retaining_wall.height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Above the section that is checked.
  range: [0.1 m, 50 m]
  typical: [1 m, 3 m]
bearing.dead_force:
  title: Dead force on the bearing
  role: load
  symbol: P_D
  unit: kN
  range: [0 kN, 500000 kN]
  typical: [5 kN, 30 kN]
  safer: lower
bearing.imposed_force:
  title: Imposed force on the bearing
  role: load
  symbol: P_I
  unit: kN
  range: [0 kN, 500000 kN]
  typical: [0 kN, 10 kN]
  safer: lower
bearing.eccentricity:
  title: Eccentricity of the concentrated load
  role: condition
  harmless: [0]
  symbol: e_0
  unit: mm
  says: From the middle of the wall. The wall's distributed load is taken at the same eccentricity.
  range: [-5 m, 5 m]
  typical: [0 mm, 40 mm]
basement_wall.dead_load:
  title: Dead load
  role: load
  symbol: w_D
  unit: kN/m
  says: Only what is always there, since it holds the wall against the ground.
  range: [0 kN/m, 20000 kN/m]
  typical: [20 kN/m, 200 kN/m]
  safer: higher
column.dead_force:
  title: Dead force
  role: load
  symbol: P_D
  unit: kN
  says: All that reaches the section, with the column's own weight unless unit_weight is given.
  range: [0 kN, 500000 kN]
  typical: [20 kN, 100 kN]
column.imposed_force:
  title: Imposed force
  role: load
  symbol: P_I
  unit: kN
  range: [0 kN, 500000 kN]
  typical: [0 kN, 30 kN]
  safer: lower
# These three set the size of an allowance, so neither way is safer.
tolerances.height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Of the storey over which the lean is measured.
  range: [0.1 m, 50 m]
  typical: [2.4 m, 4.5 m]
chase.height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Between the centres of the supports, or from the top of the footing.
  range: [0.1 m, 50 m]
  typical: [2.4 m, 4.5 m]
lateral_support.thickness:
  title: Thickness
  role: description
  symbol: t
  unit: mm
  says: Of the wall that is supported, net of raking and without plaster.
  range: [20 mm, 5 m]
  typical: [190 mm, 450 mm]
