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
  says: The clear distance between the lateral supports at top and bottom.
  default: height
  safer: lower

length:
  title: Length
  role: description
  symbol: L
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
  says: Actual thickness, net of recessed joints. In a diaphragm or fin wall, that of the flange.
  usual: [75 mm, 90 mm, 100 mm, 102.5 mm, 140 mm, 190 mm, 215 mm, 327 mm, 440 mm]
  safer: higher

width:
  title: Width of the column
  role: description
  symbol: b
  unit: mm
  range: [20 mm, 5 m]
  typical: [330 mm, 890 mm]
  says: The side at right angles to the thickness.
  usual: [215 mm, 327 mm, 440 mm, 665 mm, 778 mm, 890 mm]

# Supports
lateral_support:
  title: Resistance to lateral movement at top and bottom
  role: description
  choices:
    simple: Floors tied to the wall by straps or hangers
    enhanced: >-
      Floors that span on from both sides; a concrete floor bearing on half the thickness and 90 mm; or, in a house
      of up to three storeys, a timber floor bearing 90 mm
  safer: higher

side_support:
  title: Support at the ends of the wall
  role: description
  choices:
    none: None is counted
    simple_free: One end tied to a return wall, and the other free
    enhanced_free: One end bonded to a return wall, and the other free
    simple: Both ends held, one or both by ties
    enhanced: Both ends bonded to return walls
  default: none

column_support:
  title: Directions in which the top of the column is held
  role: condition
  harmless: [across_thickness, both]
  choices: &column_support
    none: Neither
    along_width: Only in the direction of its width
    across_thickness: Only in the direction of its thickness
    both: Both
  says: Read only for masonry as short as a column.
  default: both

column.column_support:
  title: Directions in which the top of the column is held
  role: condition
  harmless: [across_thickness, both]
  choices: *column_support

opening_height:
  title: Height of the taller opening beside the masonry
  role: condition
  symbol: h_o
  unit: m
  range: [100 mm, 30 m]
  typical: [1 m, 2.1 m]
  says: Give it only for a pier between two openings, with all the load that the pier carries.
  safer: lower

lateral_member.opening_height:
  title: Height of the opening
  role: condition
  symbol: h_o
  unit: m
  range: [100 mm, 30 m]
  typical: [0.6 m, 1.3 m]

opening_width:
  title: Width of the opening
  role: condition
  symbol: w_o
  unit: m
  range: [100 mm, 200 m]
  typical: [0.5 m, 1 m]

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

cut_depth:
  title: Depth of a chase
  role: condition
  symbol: d_c
  unit: mm
  range: [1 mm, 5 m]
  typical: [10 mm, 25 mm]
  says: It is taken to run level, which is the worst way. In a cavity wall, it is in the inner leaf.
  safer: lower

return_thickness:
  title: Thickness of the supporting wall
  role: description
  symbol: t_r
  unit: mm
  range: [20 mm, 5 m]
  typical: [100 mm, 330 mm]
  safer: higher

return_length:
  title: Length of the supporting wall
  role: description
  symbol: l_r
  unit: m
  range: [10 mm, 200 m]
  typical: [0.5 m, 4 m]
  says: From the inner face of the junction to its end, or to its first opening.
  safer: higher

return_bonded:
  title: The supporting wall is bonded in
  role: description
  type: boolean
  says: A bonded junction gives enhanced support, and a tied one simple.

return_wall.thickness:
  title: Thickness of the wall or loadbearing leaf that is supported
  role: description
  symbol: t
  unit: mm
  range: [20 mm, 5 m]
  typical: [90 mm, 330 mm]

adjoining_wall_thickness:
  title: Thickness of the wall that the pier is part of
  role: description
  symbol: t_w
  unit: mm
  range: [20 mm, 5 m]
  typical: [100 mm, 330 mm]
  says: Give it only to check a pier as a column.

stiffener:
  title: What stiffens the wall
  role: description
  says: Leave it out for a plain wall.
  choices: {pilaster: Bonded piers, cross_wall: Bonded intersecting walls}

stiffener_spacing:
  title: Spacing of the piers or intersecting walls, between centres
  role: description
  symbol: s_p
  unit: m
  range: [100 mm, 50 m]
  typical: [2 m, 4.3 m]

stiffener_width:
  title: Width of a pier, or thickness of an intersecting wall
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
  typical: [215 mm, 440 mm]
  says: Overall, including the wall or leaf that it is bonded to.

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
  says: Simple at most, over a flexible damp-proof course.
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

# Materials
unit_type:
  title: Type of unit
  role: condition
  harmless: [brick, solid_block, filled_block]
  says: In a cavity wall, this and the other plain names describe the inner leaf.
  choices: &unit_type
    brick: Bricks of standard format
    solid_block: Solid concrete blocks
    hollow_block: Hollow concrete blocks
    filled_block: Hollow concrete blocks filled with concrete

unit_material:
  title: Material of the units
  role: description
  choices: &unit_material [clay, calcium_silicate, dense_concrete, lightweight_concrete, aerated_concrete]

unit_strength:
  title: Compressive strength of the units
  role: description
  symbol: p
  unit: MPa
  range: [0.5 MPa, 250 MPa]
  typical: [5 MPa, 50 MPa]
  says: >-
    On the gross area, tested to the British Standards that the manual lists. Not a strength declared to BS EN
    771.
  usual: [2.8 MPa, 3.5 MPa, 5 MPa, 7 MPa, 10 MPa, 15 MPa, 20 MPa, 27.5 MPa, 35 MPa, 50 MPa, 70 MPa, 100 MPa]
  safer: higher

unit_aspect_ratio:
  title: Height of a block over its least width, as laid
  role: description
  symbol: h_u/w_u
  unit: none
  range: [0.1, 10]
  typical: [1, 2.15]
  says: For a solid block laid flat, give the unit strength in that direction too.
  safer: higher

unit_length:
  title: Length of a unit, with one joint
  role: description
  symbol: l_u
  unit: mm
  range: [20 mm, 2 m]
  typical: [225 mm, 450 mm]

unit_overlap:
  title: Least overlap of a unit on the one below
  role: description
  symbol: l_o
  unit: mm
  range: [0 mm, 1 m]
  typical: [50 mm, 225 mm]
  safer: higher

course_height:
  title: Height of a unit, with one joint
  role: description
  symbol: h_c
  unit: mm
  range: [20 mm, 1 m]
  typical: [75 mm, 290 mm]
  usual: [75 mm, 150 mm, 200 mm, 225 mm, 290 mm]

joint_thickness:
  title: Mean thickness of the joints
  role: description
  symbol: t_j
  unit: mm
  range: [1 mm, 50 mm]
  typical: [7 mm, 14 mm]
  safer: lower

water_absorption:
  title: Water absorption of clay bricks
  role: description
  symbol: w_a
  unit: percent
  range: [0.1 percent, 50 percent]
  typical: [3 percent, 15 percent]
  safer: lower

perforated:
  title: The bricks are perforated
  role: condition
  harmless: [false]
  type: boolean
  says: Down to 75% solid. Needed only for fire.

infill_strength:
  title: Compressive strength of the concrete in filled blocks
  role: description
  symbol: f_infill
  unit: MPa
  range: [0.5 MPa, 100 MPa]
  typical: [7 MPa, 25 MPa]
  safer: higher

net_area_ratio:
  title: Net area of a hollow block over its gross area
  role: condition
  symbol: A_n/A_g
  unit: none
  range: [0.2, 1]
  typical: [0.5, 0.8]

bedded_area_ratio:
  title: Bedded area of a block over its gross area
  role: condition
  symbol: k_b
  unit: none
  range: [0.1, 1]
  typical: [0.6, 1]
  says: Less than 1 only for shell bedding.
  default: 1
  safer: higher

collar_jointed:
  title: Two skins tied across a filled collar joint
  role: condition
  harmless: [false]
  type: boolean
  default: false

unit_weight:
  title: Unit weight of the masonry
  role: load
  symbol: gamma
  unit: kN/m3
  range: [2 kN/m3, 35 kN/m3]
  typical: [7 kN/m3, 22 kN/m3]
  says: >-
    If given, the weight of this storey is added to the dead load, which is then the load on top. For a cavity
    wall give the lighter leaf's under wind, and the heavier leaf's under vertical load.

mortar_designation:
  title: Mortar designation
  role: description
  choices:
    i: Cement, lime and sand as 1 to 0-0.25 to 3
    ii: As 1 to 0.5 to 4-4.5, or plasticised cement and sand as 1 to 3-4
    iii: As 1 to 1 to 5-6, or plasticised cement and sand as 1 to 5-6
    iv: As 1 to 2 to 8-9, or plasticised cement and sand as 1 to 7-8
  aliases: {(i): i, (ii): ii, (iii): iii, (iv): iv}
  safer: lower

mortar_test:
  title: Kind of mortar test
  role: description
  choices: {laboratory: Preliminary tests in a laboratory, site: Cubes made on site}

mortar_strength:
  title: Mean strength of the mortar at 28 days
  role: description
  symbol: f_mortar
  unit: MPa
  range: [0.05 MPa, 100 MPa]
  typical: [1 MPa, 16 MPa]
  safer: higher

manufacturing_control:
  title: Category of manufacturing control
  role: description
  choices:
    normal: The units meet their British Standard
    special: The maker shows that no more than 2.5% of consignments fall below an agreed strength
  default: normal
  safer: higher

construction_control:
  title: Category of construction control
  role: description
  choices:
    normal: Ordinary workmanship, supervised and inspected
    special: Closer supervision, with the mortar tested before and during the work
  default: normal
  safer: higher

steel_yield_strength:
  title: Characteristic strength of the anchors or connectors
  role: description
  symbol: f_y
  unit: MPa
  range: [50 MPa, 2000 MPa]
  typical: [200 MPa, 460 MPa]
  safer: higher

# Loads, all characteristic unless called design
dead_load:
  title: Dead load
  role: load
  symbol: G_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [10 kN/m, 150 kN/m]
  says: All of it, with any floors at this level. It includes the wall's own weight unless unit_weight is given.
  safer: lower

lateral_member.dead_load:
  title: Dead load on the wall
  role: load
  symbol: G_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [0 kN/m, 30 kN/m]
  says: From a floor or roof, and permanent. Give unit_weight for the wall's own weight.
  default: 0 kN/m

spanning_wall.dead_load:
  title: Dead load on the wall
  role: load
  symbol: G_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [0 kN/m, 30 kN/m]
  says: From a floor or roof, and permanent. Give unit_weight for the wall's own weight.
  default: 0 kN/m

imposed_load:
  title: Imposed load
  role: load
  symbol: Q_k
  unit: kN/m
  range: [0 kN/m, 10000 kN/m]
  typical: [0 kN/m, 50 kN/m]
  says: All of it, with any floors at this level.
  safer: lower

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

eccentricity:
  title: Eccentricity across the thickness
  role: condition
  harmless: [0]
  symbol: e
  unit: mm
  range: [-2.5 m, 2.5 m]
  typical: [0 mm, 25 mm]
  says: Of the resultant vertical load at the top, from the centroid. Its sign does not matter.

in_plane_eccentricity:
  title: Eccentricity along the width or length
  role: condition
  harmless: [0]
  symbol: e_b
  unit: mm
  range: [-100 m, 100 m]
  typical: [0 mm, 60 mm]
  says: Of the resultant vertical load, from the centre of the section. Its sign does not matter.

cavity_wall.in_plane_eccentricity:
  title: Eccentricity along a cavity column
  role: condition
  harmless: [0]
  symbol: e_b
  unit: mm
  range: [-100 m, 100 m]
  typical: [0 mm, 0 mm]
  says: Of the resultant vertical load, from the middle of the length. Only a column takes it.
  default: 0 mm

bearing.in_plane_eccentricity:
  title: Eccentricity along a pier
  role: condition
  harmless: [0]
  symbol: e_b
  unit: mm
  range: [-100 m, 100 m]
  typical: [0 mm, 0 mm]
  says: Of all the load on a pier. Give it where another bearing balances this one.
  default: bearing_offset

floor_support:
  title: How the floor or roof sits on the wall
  role: condition
  says: Give this, the floor's loads and unit_weight in place of eccentricity.
  choices:
    bearing: It ends on a bearing
    continuous: It runs on over the wall
    hanger: It hangs from joist hangers

timber_floor:
  title: The floor is of timber
  role: description
  type: boolean
  default: false

floor_bearing:
  title: Depth of the floor's bearing, from the loaded face
  role: description
  symbol: b_f
  unit: mm
  range: [10 mm, 5 m]
  typical: [50 mm, 90 mm]

second_floor_bearing:
  title: Depth of the bearing of the floor on the other side
  role: description
  symbol: b_f2
  unit: mm
  range: [10 mm, 5 m]
  typical: [50 mm, 90 mm]
  default: floor_bearing

floor_dead_load:
  title: Dead load from the floor at this level
  role: load
  symbol: G_k,1
  unit: kN/m
  range: [0 kN/m, 1000 kN/m]
  typical: [2 kN/m, 10 kN/m]

floor_imposed_load:
  title: Imposed load from the floor at this level
  role: load
  symbol: Q_k,1
  unit: kN/m
  range: [0 kN/m, 1000 kN/m]
  typical: [0 kN/m, 8 kN/m]

second_floor_dead_load:
  title: Dead load from the floor on the other side
  role: load
  symbol: G_k,2
  unit: kN/m
  range: [0 kN/m, 1000 kN/m]
  typical: [2 kN/m, 10 kN/m]
  says: That floor is taken to sit on the wall in the same way.

second_floor_imposed_load:
  title: Imposed load from the floor on the other side
  role: load
  symbol: Q_k,2
  unit: kN/m
  range: [0 kN/m, 1000 kN/m]
  typical: [0 kN/m, 8 kN/m]

wind_pressure:
  title: Wind pressure on the face
  role: load
  symbol: W_k
  unit: kN/m2
  range: [0 kN/m2, 20 kN/m2]
  typical: [0.3 kN/m2, 1.2 kN/m2]
  says: The greater of the net pressure and the net suction. On a fin wall, the load from the fins towards the flange.
  safer: lower

wind_suction:
  title: Wind suction
  role: load
  symbol: W_k2
  unit: kN/m2
  range: [0 kN/m2, 20 kN/m2]
  typical: [0.3 kN/m2, 1.2 kN/m2]
  says: As a positive number. On a fin wall, the net load from the flange towards the fins.
  default: wind_pressure
  safer: lower

wind_uplift_load:
  title: Wind uplift from the roof
  role: load
  symbol: W_k,up
  unit: kN/m
  range: [0 kN/m, 500 kN/m]
  typical: [0 kN/m, 3 kN/m]
  default: 0 kN/m
  safer: lower

wind_leaf.wind_stress:
  title: Bending stress on the bed joints from the characteristic wind
  role: load
  symbol: sigma_w,k
  unit: MPa
  range: [0 MPa, 100000 MPa]
  typical: [0 MPa, 0.3 MPa]

seismic_pressure:
  title: Pressure from earthquake
  role: load
  symbol: w_E
  unit: kN/m2
  range: [-100 kN/m2, 100 kN/m2]
  typical: [0 kN/m2, 0 kN/m2]
  says: Any at all takes the member outside the manual.

seismic_shear:
  title: Earthquake force along the wall
  role: load
  symbol: V_E
  unit: kN
  range: [-100000 kN, 100000 kN]
  typical: [0 kN, 0 kN]
  says: Any at all takes the member outside the manual.

infill_panel:
  title: The wall is infill that the building could stand without
  role: description
  type: boolean
  default: false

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

braced_dead_force:
  title: Dead load that the wall steadies
  role: load
  symbol: G_k,b
  unit: kN
  range: [0 kN, 1000000 kN]
  typical: [300 kN, 2000 kN]
  says: This wall's share of all the building's dead load above the level checked.
  safer: lower

braced_height:
  title: Height of the centre of that load above the level checked
  role: description
  symbol: z_G
  unit: m
  range: [0 m, 50 m]
  typical: [2 m, 7 m]
  safer: lower

edge_reaction:
  title: Design horizontal reaction along the support
  role: load
  symbol: r_d
  unit: kN/m
  range: [0 kN/m, 1000 kN/m]
  typical: [0.5 kN/m, 4 kN/m]
  says: Already multiplied by its partial factor.
  safer: lower

# Concentrated loads
bearing_type:
  title: Type of bearing in Fig 4.5
  role: condition
  type: integer
  range: [1, 3]
  typical: [1, 2]
  says: >-
    Types 1 and 2 allow 1.25 and 1.5 times the design strength. Type 3, a spreader at the end of a wall, allows
    twice.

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
  typical: [50 mm, 90 mm]
  safer: higher

end_distance:
  title: Distance from the edge of the bearing to the nearer end of the wall
  role: description
  symbol: a
  unit: mm
  range: [0 mm, 100 m]
  typical: [0 mm, 700 mm]

load_spacing:
  title: Distance between the centres of like loads
  role: description
  symbol: s
  unit: m
  range: [10 mm, 100 m]
  typical: [1 m, 4 m]
  says: Leave it out for a single load.
  safer: higher

spreader_stress:
  title: Greatest design stress under a type 3 spreader
  role: load
  symbol: sigma_sp
  unit: MPa
  range: [0 MPa, 100 MPa]
  typical: [1 MPa, 4 MPa]
  says: From an elastic analysis of the spreader under the design concentrated load.
  safer: lower

lintel_type:
  title: Kind of lintel on the bearing
  role: description
  choices: {none: Not a lintel, ordinary: Any but pressed steel, pressed_steel: Pressed steel}

# Cavity walls
inner_thickness:
  title: Thickness of the inner leaf
  role: description
  symbol: t_i
  unit: mm
  range: [20 mm, 5 m]
  typical: [90 mm, 215 mm]
  usual: [75 mm, 90 mm, 100 mm, 102.5 mm, 140 mm, 190 mm, 215 mm]
  safer: higher

bearing.inner_thickness:
  title: Thickness of the inner leaf
  role: description
  symbol: t_i
  unit: mm
  range: [20 mm, 5 m]
  says: The bearing is on this leaf, so it is the same as thickness.
  default: thickness

outer_thickness:
  title: Thickness of the outer leaf
  role: description
  symbol: t_o
  unit: mm
  range: [20 mm, 5 m]
  typical: [90 mm, 140 mm]
  usual: [75 mm, 90 mm, 100 mm, 102.5 mm, 140 mm, 190 mm, 215 mm]

cavity_width:
  title: Width of the cavity, or of the gap that the ties cross
  role: description
  symbol: c
  unit: mm
  range: [0 mm, 1 m]
  typical: [50 mm, 100 mm]

loaded_leaves:
  title: Leaves that carry the vertical load
  role: description
  choices: {inner: The inner leaf alone, both: Both leaves}

cavity_panel.loaded_leaves:
  title: Leaves that carry the vertical load
  role: description
  choices: {inner: The inner leaf alone, both: Both leaves}
  default: inner

load_offset:
  title: Distance of a shared load from the centre of the inner leaf
  role: condition
  harmless: [0]
  symbol: a
  unit: mm
  range: [0 mm, 5 m]
  typical: [20 mm, 120 mm]
  says: Measured towards the outer leaf.

stiffened_leaf:
  title: Leaf that the piers or intersecting walls are bonded to
  role: description
  choices: [inner, outer]

outer_unit_type:
  title: Type of unit in the outer leaf
  role: condition
  harmless: [brick, solid_block, filled_block]
  choices: *unit_type

outer_unit_material:
  title: Material of the units in the outer leaf
  role: description
  choices: *unit_material

outer_unit_strength:
  title: Compressive strength of the units in the outer leaf
  role: description
  symbol: p_o
  unit: MPa
  range: [0.5 MPa, 250 MPa]
  typical: [5 MPa, 50 MPa]
  safer: higher

outer_unit_aspect_ratio:
  title: Height over least width of the outer leaf's blocks
  role: description
  symbol: h_u/w_u
  unit: none
  range: [0.1, 10]
  typical: [1, 2.15]
  safer: higher

outer_water_absorption:
  title: Water absorption of the outer leaf's clay bricks
  role: description
  symbol: w_a,o
  unit: percent
  range: [0.1 percent, 50 percent]
  typical: [3 percent, 15 percent]
  safer: lower

outer_perforated:
  title: The outer leaf's bricks are perforated
  role: condition
  harmless: [false]
  type: boolean

# Ties and anchors
tie_type:
  title: Type of tie
  role: description
  choices:
    butterfly: Wire butterfly
    double_triangle: Wire double triangle
    vertical_twist: Vertical-twist strip
    dovetail_3mm: Steel fishtail, 3 by 17 mm, in a 1.25 mm slot
    dovetail_2mm: Steel fishtail, 2 by 17 mm, in a 2 mm slot
    dovetail_copper: Copper fishtail in a 1.25 mm copper slot

tie_action:
  title: How the ties are loaded
  role: description
  choices: [tension, compression, shear]

tie_spacing:
  title: Spacing of the ties along the support
  role: description
  symbol: s
  unit: mm
  range: [50 mm, 5 m]
  typical: [225 mm, 900 mm]
  usual: [225 mm, 300 mm, 450 mm, 900 mm]
  safer: lower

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

tie_embedment:
  title: Embedment of the ties in each leaf
  role: description
  symbol: l_e
  unit: mm
  range: [1 mm, 500 mm]
  typical: [50 mm, 75 mm]
  safer: higher

anchor_spacing:
  title: Spacing of the anchors
  role: description
  symbol: s
  unit: m
  range: [50 mm, 20 m]
  typical: [0.6 m, 2 m]
  usual: [1.25 m, 2 m]
  safer: lower

anchor_area:
  title: Effective section of one anchor, net of holes
  role: description
  symbol: A_s
  unit: mm2
  range: [1 mm2, 10000 mm2]
  typical: [50 mm2, 150 mm2]
  safer: higher

# Diaphragm and fin walls
overall_depth:
  title: Overall depth of the section
  role: description
  symbol: D
  unit: mm
  range: [100 mm, 5 m]
  typical: [440 mm, 1450 mm]
  usual: [440 mm, 557.5 mm, 665 mm, 782.5 mm, 890 mm, 1003 mm, 1115 mm, 1227 mm, 1339 mm, 1451 mm]

rib_thickness:
  title: Thickness of a rib or fin, along the wall
  role: description
  symbol: t_w
  unit: mm
  range: [20 mm, 2 m]
  typical: [102.5 mm, 440 mm]
  usual: [102.5 mm, 215 mm, 327 mm, 440 mm]

rib_spacing:
  title: Spacing of the ribs or fins, between centres
  role: description
  symbol: B
  unit: m
  range: [100 mm, 20 m]
  typical: [1 m, 4 m]

flange_continuous:
  title: The flange runs on unbroken past the ribs
  role: description
  type: boolean
  says: False beside a movement joint or a free end.

rib_connection:
  title: How the ribs are joined to the flange
  role: description
  choices: {bonded: Bonded masonry, connectors: Flat metal shear connectors}

connector_width:
  title: Width of a shear connector
  role: description
  symbol: r
  unit: mm
  range: [1 mm, 200 mm]
  typical: [19 mm, 40 mm]
  safer: higher

connector_thickness:
  title: Thickness of a shear connector
  role: description
  symbol: u
  unit: mm
  range: [0.5 mm, 20 mm]
  typical: [3 mm, 5 mm]
  safer: higher

connector_spacing:
  title: Vertical spacing of the shear connectors
  role: description
  symbol: S
  unit: mm
  range: [50 mm, 3 m]
  typical: [150 mm, 450 mm]
  usual: [75 mm, 150 mm, 225 mm, 300 mm, 450 mm]
  safer: lower

tied_leaf_thickness:
  title: Thickness of a second leaf, tied to the flange
  role: description
  symbol: t_2
  unit: mm
  range: [20 mm, 1 m]
  typical: [90 mm, 140 mm]
  says: It helps the flange to span between the fins, and with nothing else.

tied_leaf_flexural_strength:
  title: Flexural strength of that leaf, failing across the bed joints
  role: description
  symbol: f_kx2,2
  unit: MPa
  range: [0 MPa, 10 MPa]
  typical: [0.4 MPa, 1.5 MPa]
  safer: higher

# The building, fire and weather
storey_count:
  title: Number of storeys in the building
  role: description
  type: integer
  range: [1, 200]
  typical: [1, 4]
  safer: lower

house:
  title: The building is a house
  role: description
  type: boolean

building_height:
  title: Height of the building
  role: description
  symbol: H_b
  unit: m
  range: [1 m, 500 m]
  typical: [3 m, 14 m]
  safer: lower

public_building_span:
  title: Greatest clear span, if the building is public
  role: description
  symbol: L_p
  unit: m
  range: [0.5 m, 200 m]
  typical: [4 m, 8.5 m]
  safer: lower

fire_resistance:
  title: Period of fire resistance that is needed
  role: condition
  symbol: t_R
  unit: minute
  range: [1 minute, 600 minute]
  typical: [30 minute, 240 minute]
  safer: lower

plastered_both_faces:
  title: Plaster or render at least 13 mm thick on both faces
  role: description
  type: boolean
  default: false

exposure:
  title: Place of concrete masonry, for its durability
  role: condition
  harmless: [general]
  choices:
    general: Inside, or outside above the damp-proof course
    below_dpc: Outside, below the damp-proof course
    parapet: In a parapet or a free-standing wall
    earth_retaining: Against earth
    sill: In a sill or coping

movement_joint_spacing:
  title: Spacing of vertical movement joints
  role: description
  symbol: s_j
  unit: m
  range: [0.5 m, 200 m]
  typical: [4 m, 14 m]
  safer: lower

primary_joint_spacing:
  title: Spacing of joints through the whole building
  role: description
  symbol: s_p
  unit: m
  range: [1 m, 1000 m]
  typical: [30 m, 60 m]
  safer: lower

primary_joint_width:
  title: Width of joints through the whole building
  role: description
  symbol: w_p
  unit: mm
  range: [0 mm, 1 m]
  typical: [20 mm, 50 mm]
  safer: higher

outer_leaf_height:
  title: Uninterrupted height of the outer leaf of a cavity wall
  role: description
  symbol: h_o
  unit: m
  range: [0.5 m, 100 m]
  typical: [3 m, 12 m]
  safer: lower
  default: building_height

outer_leaf_storey_count:
  title: Storeys that the outer leaf runs past without support
  role: description
  type: integer
  range: [1, 50]
  typical: [1, 4]
  safer: lower
  default: storey_count

# The axes of Table 5.3, for holding it against the yield lines
tabulated_panel.panel_type:
  title: Type of panel in Table 5.3
  role: description
  choices: [A, B, C, D, E, F, G, H, I, J, K, L]

tabulated_panel.orthogonal_ratio:
  title: Orthogonal ratio
  role: description
  symbol: mu
  unit: none
  range: [0.01, 100]
  typical: [0.3, 1]

tabulated_panel.panel_aspect_ratio:
  title: Height over length
  role: description
  symbol: h/L
  unit: none
  range: [0.01, 100]
  typical: [0.3, 1.75]
# These two set what is demanded, so the usual direction of safety does not hold.
wall_restraint.thickness:
  title: Thickness
  role: description
  symbol: t
  unit: mm
  says: Of the wall that is restrained. With unit_weight, it gives the wall's own weight.
  range: [20 mm, 5 m]
  typical: [90 mm, 330 mm]
mortar_mix.mortar_designation:
  title: Mortar designation
  role: description
  choices:
    i: Cement, lime and sand as 1 to 0-0.25 to 3
    ii: As 1 to 0.5 to 4-4.5, or plasticised cement and sand as 1 to 3-4
    iii: As 1 to 1 to 5-6, or plasticised cement and sand as 1 to 5-6
    iv: As 1 to 2 to 8-9, or plasticised cement and sand as 1 to 7-8
  aliases: {(i): i, (ii): ii, (iii): iii, (iv): iv}
