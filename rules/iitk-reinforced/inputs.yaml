# Materials

prism_strength:
  title: Prism strength of the masonry
  role: condition
  symbol: f_p
  unit: MPa
  says: From tests, on the net area.
  range: [0.5 MPa, 100 MPa]
  typical: [5 MPa, 20 MPa]
  safer: higher

unit_strength:
  title: Strength of the units
  role: description
  symbol: f_u
  unit: MPa
  says: Crushing strength of the bricks or blocks.
  range: [1 MPa, 200 MPa]
  typical: [7 MPa, 30 MPa]
  usual: [7.5 MPa, 10 MPa, 12.5 MPa, 15 MPa, 17.5 MPa, 20 MPa, 25 MPa, 30 MPa, 35 MPa, 40 MPa]
  safer: higher

mortar:
  title: Grade of mortar
  role: description
  says: As IS 1905 grades it.
  choices: [H1, H2, M1, M2, M3, L1, L2]

steel:
  title: Kind of bar
  role: description
  choices:
    mild: Plain mild steel to IS 432 (Part 1)
    hysd: High-yield deformed bars to IS 1786, Fe 415
  aliases: {ms: mild, fe415: hysd}

supervision:
  title: Supervision of the work
  role: condition
  harmless: [adequate]
  choices:
    adequate: By an experienced supervisor
    inadequate: Anything less
  safer: lower
  default: adequate

# Dimensions and supports

height:
  title: Height
  role: description
  symbol: H
  unit: m
  says: Between the centres of the supports.
  range: [100 mm, 50 m]
  typical: [2.4 m, 4 m]
  safer: lower

length:
  title: Length
  role: description
  symbol: L
  unit: m
  says: Of a wall on plan. For a section, its depth in the plane of bending.
  range: [20 mm, 500 m]
  typical: [1 m, 8 m]

thickness:
  title: Thickness
  role: description
  symbol: t
  unit: mm
  says: Actual thickness, net of raking. For a section or a beam, its width across the plane of bending.
  range: [20 mm, 20 m]
  typical: [190 mm, 450 mm]
  usual: [190 mm, 230 mm, 290 mm, 345 mm, 460 mm]

nominal_thickness:
  title: Nominal thickness
  role: description
  symbol: t_nom
  unit: mm
  range: [20 mm, 20 m]
  typical: [200 mm, 460 mm]
  default: thickness

bedded_thickness:
  title: Bedded thickness
  role: condition
  symbol: b_b
  unit: mm
  says: The net thickness of a hollow wall, such as its two face shells. The default is solid or fully grouted.
  range: [10 mm, 20 m]
  typical: [60 mm, 190 mm]
  default: thickness

width:
  title: Width of the column
  role: description
  symbol: b
  unit: mm
  says: The side at right angles to the thickness.
  range: [50 mm, 10 m]
  typical: [300 mm, 700 mm]

depth:
  title: Overall depth of the beam
  role: description
  symbol: D
  unit: mm
  range: [50 mm, 10 m]
  typical: [450 mm, 900 mm]

effective_depth:
  title: Effective depth
  role: description
  symbol: d
  unit: mm
  says: From the compressed edge to the centre of the tension steel. If the load reverses, give the lesser.
  range: [10 mm, 500 m]
  typical: [500 mm, 950 mm]

wall.effective_depth:
  title: Effective depth
  role: description
  symbol: d
  unit: mm
  says: From the compressed face to the centre of the bars. The load reverses, so give the lesser.
  range: [10 mm, 5 m]
  typical: [90 mm, 150 mm]

beam.effective_depth:
  title: Effective depth
  role: description
  symbol: d
  unit: mm
  says: From the compressed edge to the centre of the tension steel.
  range: [10 mm, 10 m]
  typical: [250 mm, 400 mm]

clear_span:
  title: Clear span
  role: description
  symbol: l_0
  unit: m
  says: Between the faces of the supports, or from the face to the tip of a cantilever.
  range: [100 mm, 30 m]
  typical: [1 m, 4 m]
  safer: lower

support_width:
  title: Width of the support
  role: description
  symbol: w_s
  unit: mm
  says: Along the span.
  range: [20 mm, 10 m]
  typical: [150 mm, 450 mm]

wall_below_thickness:
  title: Thickness of the wall below
  role: description
  symbol: t_b
  unit: mm
  range: [20 mm, 5 m]
  typical: [190 mm, 350 mm]
  safer: lower

restraint:
  title: Restraint at top and bottom
  role: condition
  harmless: [full, mixed, partial]
  says: It sets the effective height, by IS 1905.
  choices:
    cantilever: Held in position and direction at the bottom, and free at the top
    partial: Held in position at both ends
    mixed: Held in position at both ends, and in direction at one
    full: Held in position and direction at both ends

span_condition:
  title: End condition of the span
  role: condition
  harmless: [simply_supported, continuous, two_way]
  says: The rows of Table 1.
  choices:
    simply_supported: Simply supported
    continuous: Continuous, over equal spans
    two_way: A wall that spans in two directions
    cantilever: Cantilever

load_bearing:
  title: Load-bearing wall
  role: description
  type: boolean
  default: true

bears_on_support:
  title: The beam sits on its supports
  role: description
  type: boolean
  says: The reaction presses on the beam, and no point load is within half an effective depth of the face.
  default: false

masonry_over_support:
  title: The masonry runs on over a support
  role: description
  type: boolean
  default: true

# Loads, all unfactored

unit_weight:
  title: Unit weight of the masonry
  role: load
  symbol: gamma
  unit: kN/m3
  says: Over the whole thickness, hollows included. Giving it adds the member's own weight to the dead load.
  range: [2 kN/m3, 35 kN/m3]
  typical: [18 kN/m3, 22 kN/m3]

dead_force:
  title: Dead load
  role: load
  symbol: P_D
  unit: kN
  says: The whole force at the section checked, with the member's own weight unless unit_weight is given.
  range: [0 kN, 1000 MN]
  typical: [50 kN, 500 kN]

imposed_force:
  title: Imposed load
  role: load
  symbol: P_L
  unit: kN
  says: The whole force at the section checked.
  range: [0 kN, 1000 MN]
  typical: [0 kN, 150 kN]
  safer: lower

dead_load:
  title: Dead load
  role: load
  symbol: p_D
  unit: kN/m
  says: For each metre of wall or span, with the member's own weight unless unit_weight is given.
  range: [0 kN/m, 100 MN/m]
  typical: [5 kN/m, 60 kN/m]

imposed_load:
  title: Imposed load
  role: load
  symbol: p_L
  unit: kN/m
  says: For each metre of wall or span.
  range: [0 kN/m, 100 MN/m]
  typical: [0 kN/m, 20 kN/m]
  safer: lower

eccentricity:
  title: Eccentricity
  role: condition
  harmless: [0]
  symbol: e
  unit: mm
  says: Of the resultant vertical load, across the thickness. Its sign does not matter.
  range: [-5 m, 5 m]
  typical: [0 mm, 30 mm]

shear_wall.eccentricity:
  title: Eccentricity
  role: condition
  harmless: [0]
  symbol: e
  unit: mm
  says: Of the resultant vertical load, across the thickness. Its sign does not matter.
  range: [-5 m, 5 m]
  typical: [0 mm, 7 mm]
  default: 0 mm

in_plane_eccentricity:
  title: Eccentricity along the length or width
  role: condition
  harmless: [0]
  symbol: e_L
  unit: mm
  says: Of the resultant dead and imposed load. Its sign does not matter.
  range: [-100 m, 100 m]
  typical: [0 mm, 30 mm]
  default: 0 mm

wind_shear:
  title: In-plane shear from wind
  role: load
  symbol: V_W
  unit: kN
  range: [-1000 MN, 1000 MN]
  typical: [0 kN, 150 kN]
  default: 0 kN

wind_moment:
  title: In-plane moment from wind
  role: load
  symbol: M_W
  unit: kN*m
  range: [-10000000 kN*m, 10000000 kN*m]
  typical: [0 kN*m, 300 kN*m]
  default: 0 kN*m

wind_axial_force:
  title: Overturning force from wind
  role: load
  symbol: P_W
  unit: kN
  says: The push or pull on one pier of a wall with openings. Both signs are checked.
  range: [-1000 MN, 1000 MN]
  typical: [0 kN, 100 kN]
  default: 0 kN

wind_pressure:
  title: Pressure from wind
  role: load
  symbol: w_W
  unit: kN/m2
  says: Uniform, across the wall.
  range: [-100 kN/m2, 100 kN/m2]
  typical: [0 kN/m2, 2 kN/m2]
  default: 0 kN/m2

seismic_shear:
  title: In-plane shear from earthquake
  role: load
  symbol: V_E
  unit: kN
  range: [-1000 MN, 1000 MN]
  typical: [0 kN, 150 kN]
  default: 0 kN

seismic_moment:
  title: In-plane moment from earthquake
  role: load
  symbol: M_E
  unit: kN*m
  range: [-10000000 kN*m, 10000000 kN*m]
  typical: [0 kN*m, 300 kN*m]
  default: 0 kN*m

seismic_axial_force:
  title: Overturning force from earthquake
  role: load
  symbol: P_E
  unit: kN
  says: The push or pull on one pier of a wall with openings. Both signs are checked.
  range: [-1000 MN, 1000 MN]
  typical: [0 kN, 100 kN]
  default: 0 kN

seismic_pressure:
  title: Pressure from earthquake
  role: load
  symbol: w_E
  unit: kN/m2
  says: Uniform, across the wall.
  range: [-100 kN/m2, 100 kN/m2]
  typical: [0 kN/m2, 2 kN/m2]
  default: 0 kN/m2

bending_only:
  title: Design for bending only
  role: description
  type: boolean
  says: Always leaves out an axial stress under 0.1 fm. Otherwise 5.8.1 is used only where it needs less steel.
  default: false

# Forces on one section, already combined, and reduced by a quarter where wind or earthquake allows it

axial_force:
  title: Axial force
  role: load
  symbol: P
  unit: kN
  says: At mid-depth. Compression is positive.
  range: [-1000 MN, 1000 MN]
  typical: [-50 kN, 400 kN]

moment:
  title: Moment
  role: load
  symbol: M
  unit: kN*m
  says: About mid-depth. Its sign does not matter.
  range: [-10000000 kN*m, 10000000 kN*m]
  typical: [0 kN*m, 200 kN*m]

shear_force:
  title: Shear force
  role: load
  symbol: V
  unit: kN
  says: Its sign does not matter.
  range: [-1000 MN, 1000 MN]
  typical: [5 kN, 100 kN]

section.stress_reduction_factor:
  title: Stress reduction factor
  role: condition
  symbol: k_s
  unit: none
  says: For slenderness, by IS 1905.
  range: [0.01, 1]
  typical: [0.6, 1]
  safer: higher
  default: 1

skew_section.cross_eccentricity_ratio:
  title: Eccentricity across the width, over the width
  role: condition
  harmless: [0]
  symbol: e/b
  unit: none
  range: [0, 1000]
  typical: [0, 0.16]

# Steel

steel_area:
  title: Area of the tension steel
  role: description
  symbol: A_s
  unit: mm2
  says: In a shear wall, the area at each end.
  range: [0 mm2, 1 m2]
  typical: [100 mm2, 1500 mm2]
  usual: [113 mm2, 157 mm2, 226 mm2, 314 mm2, 402 mm2, 628 mm2, 982 mm2, 1473 mm2, 1963 mm2, 2945 mm2]
  safer: higher

steel_at_both_ends:
  title: The same steel is at both ends
  role: description
  type: boolean
  says: Asked only when the whole section is in tension.

bar_diameter:
  title: Diameter of the bars
  role: description
  symbol: d_b
  unit: mm
  says: The largest, if they differ.
  range: [2 mm, 60 mm]
  typical: [8 mm, 25 mm]
  usual: [8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]

bar_spacing:
  title: Spacing of the vertical bars
  role: description
  symbol: s
  unit: mm
  says: Centre to centre.
  range: [20 mm, 10 m]
  typical: [200 mm, 1200 mm]
  usual: [100 mm, 150 mm, 200 mm, 300 mm, 400 mm, 600 mm, 800 mm, 1000 mm, 1200 mm]
  safer: lower

bar_count:
  title: Number of vertical bars
  role: description
  symbol: N
  type: integer
  says: One is at each corner.
  range: [1, 200]
  typical: [4, 8]
  usual: [4, 6, 8]

bar_inset:
  title: Face of the column to the centre of a corner bar
  role: description
  symbol: d'
  unit: mm
  range: [5 mm, 2 m]
  typical: [60 mm, 90 mm]

tie_diameter:
  title: Diameter of the ties
  role: description
  symbol: d_t
  unit: mm
  range: [2 mm, 40 mm]
  typical: [6 mm, 10 mm]
  usual: [6 mm, 8 mm, 10 mm]
  safer: higher

tie_spacing:
  title: Spacing of the ties
  role: description
  symbol: s_t
  unit: mm
  range: [20 mm, 5 m]
  typical: [100 mm, 300 mm]
  safer: lower
  usual: [100 mm, 150 mm, 200 mm, 250 mm, 300 mm]

web_reinforced:
  title: There is web steel
  role: description
  type: boolean
  says: Horizontal bars in a wall, or stirrups in a beam.

shear_steel_area:
  title: Area of one layer of web steel
  role: description
  symbol: A_v
  unit: mm2
  says: All the legs or bars at one place.
  range: [0 mm2, 20000 mm2]
  typical: [50 mm2, 230 mm2]
  safer: higher
  usual: [50 mm2, 78 mm2, 100 mm2, 157 mm2, 226 mm2]

shear_steel_spacing:
  title: Spacing of the web steel
  role: description
  symbol: s_v
  unit: mm
  range: [20 mm, 10 m]
  typical: [150 mm, 600 mm]
  safer: lower
  usual: [100 mm, 150 mm, 200 mm, 300 mm, 400 mm, 600 mm, 800 mm, 1000 mm, 1200 mm]

top_steel_area:
  title: Top steel over a support
  role: description
  symbol: A_top
  unit: mm2
  range: [0 mm2, 1 m2]
  typical: [100 mm2, 600 mm2]
  safer: higher

continuing_steel_area:
  title: Area of the bars that continue
  role: description
  symbol: A_c
  unit: mm2
  says: To the support, or past the cut-off.
  range: [0 mm2, 1 m2]
  typical: [100 mm2, 600 mm2]
  safer: higher

# Detailing of one bar

bar_action:
  title: What the bar carries
  role: description
  choices:
    flexural_tension: Tension from bending
    direct_tension: Direct tension
    compression: Compression
  default: flexural_tension

epoxy_coated:
  title: The bar is epoxy coated
  role: description
  type: boolean
  default: false

stirrup:
  title: The bar is a stirrup or tie
  role: description
  type: boolean
  default: false

straight_length:
  title: Straight length
  role: description
  symbol: L_st
  unit: mm
  says: Beyond the critical section or the face of the support, or along the lap, up to the start of any bend.
  range: [0 mm, 20 m]
  typical: [300 mm, 1500 mm]
  safer: higher

bend_angle:
  title: Turn at the end of the bar
  role: description
  symbol: theta
  unit: deg
  says: Zero for a straight bar, and 180 for a U hook.
  range: [0 deg, 180 deg]
  typical: [0 deg, 180 deg]
  default: 0 deg

hook_extension:
  title: Straight end beyond the turn
  role: description
  symbol: L_e
  unit: mm
  range: [0 mm, 5 m]
  typical: [50 mm, 300 mm]
  safer: higher

bend_diameter:
  title: Inside diameter of the bend
  role: description
  symbol: D_b
  unit: mm
  range: [1 mm, 2 m]
  typical: [30 mm, 150 mm]
  safer: higher

cover:
  title: Clear cover
  role: description
  symbol: c
  unit: mm
  range: [0 mm, 1 m]
  typical: [10 mm, 60 mm]
  safer: higher

top_bar:
  title: The lap is at the top of the section as cast
  role: description
  type: boolean

corner_bar:
  title: The lap is at a corner of the section
  role: description
  type: boolean

lap_gap:
  title: Clear distance to the next lap
  role: description
  symbol: s_l
  unit: mm
  range: [0 mm, 100 m]
  typical: [50 mm, 400 mm]
  safer: higher

spliced_share:
  title: Share of the bars lapped at one section
  role: description
  symbol: p_lap
  unit: percent
  range: [0 percent, 100 percent]
  typical: [25 percent, 100 percent]
  safer: lower

lap_moment_ratio:
  title: Moment at the lap over the moment of resistance
  role: description
  symbol: M/M_R
  unit: none
  range: [0, 1]
  typical: [0.1, 0.9]
  safer: lower

lap_precautions:
  title: The lap is lengthened or confined
  role: description
  type: boolean
  says: Beyond the length that 5.6.2 asks for, or by spirals or close stirrups.
  default: false

bar_location:
  title: What the bar lies in
  role: description
  choices:
    mortar: A cavity or pocket filled with mortar
    grout: A cavity or pocket filled with grout or concrete
    bed_joint: A bed joint

in_column:
  title: A vertical bar of a column or pilaster
  role: description
  type: boolean

cell_width:
  title: Least clear width of the cell
  role: description
  symbol: w_c
  unit: mm
  says: Or of the bond beam or collar joint.
  range: [5 mm, 2 m]
  typical: [50 mm, 150 mm]
  safer: higher

bar_gap:
  title: Clear distance between parallel bars
  role: description
  symbol: s_c
  unit: mm
  range: [0 mm, 100 m]
  typical: [25 mm, 200 mm]
  safer: higher

joint_thickness:
  title: Thickness of the bed joint
  role: description
  symbol: t_j
  unit: mm
  range: [1 mm, 100 mm]
  typical: [10 mm, 15 mm]

cutoff_extension:
  title: Run beyond the point where the bar is no longer needed
  role: description
  symbol: L_x
  unit: mm
  range: [0 mm, 20 m]
  typical: [300 mm, 1500 mm]
  safer: higher

in_tension_zone:
  title: The bar stops in a tension zone
  role: description
  type: boolean
  default: true

shear_capacity:
  title: Permissible shear force where the bar stops
  role: description
  symbol: V_c
  unit: kN
  range: [0 kN, 1000 MN]
  typical: [10 kN, 200 kN]
  safer: higher
  default: 0 kN

curtailment.continuing_steel_area:
  title: Area of the bars that continue
  role: description
  symbol: A_c
  unit: mm2
  says: Past the cut-off.
  range: [0 mm2, 1 m2]
  typical: [100 mm2, 600 mm2]
  safer: higher
  default: 0 mm2

load_distance:
  title: Face of the support to the nearest main load
  role: description
  symbol: a_v
  unit: mm
  range: [0 mm, 30 m]
  typical: [200 mm, 2000 mm]

bar_detail.required_steel_area:
  title: Tension steel required
  role: load
  symbol: A_s,req
  unit: mm2
  says: Where the bar stops, or at mid-span for a support.
  range: [0 mm2, 1 m2]
  typical: [100 mm2, 600 mm2]
  safer: lower

# Seismic detailing

wall_type:
  title: Type of shear wall
  role: description
  choices:
    A: Detailed unreinforced
    B: Ordinary reinforced
    C: Special reinforced

zone:
  title: Seismic zone
  role: description
  choices: [II, III, IV, V]
  safer: lower

jamb_steel_area:
  title: Vertical steel at a corner, end or jamb
  role: description
  symbol: A_j
  unit: mm2
  says: The least at any of them.
  range: [0 mm2, 1 m2]
  typical: [100 mm2, 600 mm2]
  safer: higher

vertical_steel_area:
  title: Vertical steel at one place along the wall
  role: description
  symbol: A_sv
  unit: mm2
  range: [0 mm2, 20000 mm2]
  typical: [78 mm2, 320 mm2]
  safer: higher

vertical_steel_spacing:
  title: Spacing of the vertical steel
  role: description
  symbol: s_vert
  unit: mm
  range: [20 mm, 100 m]
  typical: [200 mm, 3000 mm]
  safer: lower

horizontal_steel_area:
  title: Horizontal steel at one level
  role: description
  symbol: A_sh
  unit: mm2
  range: [0 mm2, 20000 mm2]
  typical: [57 mm2, 230 mm2]
  safer: higher

horizontal_steel_spacing:
  title: Spacing of the horizontal steel
  role: description
  symbol: s_hor
  unit: mm
  range: [20 mm, 100 m]
  typical: [200 mm, 3000 mm]
  safer: lower

horizontal_bar_diameter:
  title: Diameter of the horizontal bars
  role: description
  symbol: d_h
  unit: mm
  range: [2 mm, 60 mm]
  typical: [6 mm, 16 mm]

web_hook_angle:
  title: Turn of the hooks on the shear steel
  role: description
  symbol: theta_v
  unit: deg
  says: Round the vertical bars at the ends of the wall.
  range: [0 deg, 180 deg]
  typical: [90 deg, 180 deg]

web_hook_extension:
  title: Straight end of the hooks on the shear steel
  role: description
  symbol: L_e,v
  unit: mm
  range: [0 mm, 5 m]
  typical: [50 mm, 150 mm]
  safer: higher

end_steel_distance:
  title: End of the wall to the nearest vertical bar
  role: description
  symbol: x_e
  unit: mm
  range: [0 mm, 100 m]
  typical: [75 mm, 250 mm]
  safer: lower

top_steel_distance:
  title: Top of the wall to the nearest horizontal bar
  role: description
  symbol: x_t
  unit: mm
  range: [0 mm, 100 m]
  typical: [100 mm, 450 mm]
  safer: lower

largest_opening:
  title: Longest side of any opening
  role: condition
  harmless: [0]
  symbol: b_o
  unit: mm
  says: Zero if the wall has none.
  range: [0 mm, 100 m]
  typical: [0 mm, 2400 mm]
  safer: lower

opening_steel_distance:
  title: Side of an opening to the nearest vertical bar
  role: description
  symbol: x_o
  unit: mm
  range: [0 mm, 100 m]
  typical: [75 mm, 450 mm]
  safer: lower

opening_bar_extension:
  title: Run of the horizontal bars past an opening
  role: description
  symbol: L_o
  unit: mm
  range: [0 mm, 100 m]
  typical: [450 mm, 900 mm]
  safer: higher

seismic_wall.required_shear_steel_per_length:
  title: Web steel that shear requires
  role: load
  symbol: (A_v/s)_req
  unit: mm2/m
  says: As the member `shear_wall` or `wall_shear` finds it.
  range: [0 mm2/m, 100000 mm2/m]
  typical: [0 mm2/m, 600 mm2/m]
  safer: lower

# All of it may have to reach the support, so more is not safer here.
support_anchorage.steel_area:
  title: Area of the tension steel
  role: description
  symbol: A_s
  unit: mm2
  says: All the main steel of the span.
  range: [0 mm2, 1 m2]
  typical: [100 mm2, 1500 mm2]
