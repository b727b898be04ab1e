bearing.design_force:
  clause: 4.1
  title: Design concentrated load
  symbol: N_d
  unit: kN
  says: Each characteristic force on the bearing times its partial factor.
  formula: dead_factor * dead_force + imposed_factor * imposed_force

bearing_stress:
  clause: 4.3.1(a)
  title: Design stress at the bearing
  symbol: sigma_b
  unit: MPa
  says: >-
    The concentrated load is uniform over its bearing, except under a spreader at the end of a wall, whose peak
    comes from an elastic analysis. The stress from the wall's other loads is added.
  cases:
    - when: bearing_type == 3
      then: max(spreader_stress, design_force / (bearing_length * bearing_width)) + design_load / thickness
  otherwise: design_force / (bearing_length * bearing_width) + design_load / thickness
  examples:
    - given: {bearing_type: 1, design_force: 40 kN, bearing_length: 200 mm, bearing_width: 100 mm,
              design_load: 50 kN/m, thickness: 200 mm}
      expect: 2.25 MPa
      from: 2 + 0.25
    - given: {bearing_type: 3, design_force: 40 kN, bearing_length: 400 mm, bearing_width: 200 mm,
              design_load: 50 kN/m, thickness: 200 mm, spreader_stress: 1.2 MPa}
      expect: 1.45 MPa
      from: 1.2 + 0.25

bearing_factor:
  clause: 4.3.1(a)
  title: Increase in strength at the bearing
  symbol: k_b
  unit: none
  range: [1, 2]
  says: Masonry is stronger under a local load, by an amount that depends on the type of bearing.
  cases:
    - when: bearing_type == 1
      then: 1.25
    - when: bearing_type == 2
      then: 1.5
  otherwise: 2.0
  examples:
    - given: {bearing_type: 1}
      expect: 1.25
      from: The clause
    - given: {bearing_type: 2}
      expect: 1.5
      from: The clause
    - given: {bearing_type: 3}
      expect: 2
      from: The clause

bearing_strength:
  clause: 4.3.1(a)
  title: Local design strength
  symbol: f_bd
  unit: MPa
  says: The design strength with the increase for a local load.
  formula: bearing_factor * characteristic_strength / material_factor

local_bearing:
  clause: 4.3.1(a)
  title: Stress at the bearing
  says: The combined stress may not exceed the local design strength.
  strength: bearing_stress <= bearing_strength

repeated_loads:
  clause: 4.3.1(b)
  title: Like loads along the wall
  option: [load_spacing]
  absent: No other concentrated load is near.

free_spread:
  clause: 4.3.1(b)
  title: Spread to each side, away from the ends of the wall
  symbol: s
  unit: mm
  says: The load spreads at 45 degrees to a depth of 0.4 h, but no further than midway to the next such load.
  cases:
    - when: repeated_loads
      then: min(0.4 * clear_height, (load_spacing - bearing_length) / 2)
  otherwise: 0.4 * clear_height
  examples:
    - given: {clear_height: 2.5 m, load_spacing: 1.2 m, bearing_length: 200 mm}
      expect: 500 mm
      from: (1200 - 200) / 2
    - given: {clear_height: 2.5 m}
      expect: 1000 mm
      from: 0.4 x 2500
    - given: {clear_height: 2.5 m, load_spacing: 4 m, bearing_length: 200 mm}
      expect: 1000 mm
      from: 0.4 x 2500 is less than 1900

load_spread_length:
  clause: 4.3.1(b)
  title: Length of wall that carries the load at 0.4 h
  symbol: l_s
  unit: mm
  says: The bearing and the spread to each side, which stops at the ends of the wall.
  formula: bearing_length + min(free_spread, end_distance) + min(free_spread, length - bearing_length - end_distance)
  examples:
    - given: {bearing_length: 200 mm, clear_height: 2.5 m, end_distance: 300 mm, length: 4 m}
      expect: 1500 mm
      from: 200 + 300 + 1000

spread_stress:
  clause: 4.3.1(b)
  title: Design stress 0.4 h below the bearing
  symbol: sigma_0.4h
  unit: MPa
  says: The concentrated load over the area that it has reached, plus the stress from the wall's other loads.
  formula: >-
    design_force / (load_spread_length * min(thickness, bearing_width + 0.4 * clear_height)) + design_load /
    thickness
  examples:
    - given: {design_force: 90 kN, load_spread_length: 1 m, thickness: 1 m, bearing_width: 100 mm, clear_height: 2 m,
              design_load: 50 kN/m}
      expect: 0.15 MPa
      from: 90 / (100 + 0.4 x 2000) + 50 / 1000

reduced_design_strength:
  clause: 4.3.1(b)
  title: Design strength allowing for slenderness
  symbol: f_d
  unit: MPa
  says: Below the bearing there is no local increase, and slenderness and eccentricity count.
  formula: capacity_reduction_factor * characteristic_strength / material_factor

below_bearing:
  clause: 4.3.1(b)
  title: Stress 0.4 h below the bearing
  says: The combined stress may not exceed the design strength of the wall.
  allows_for: [unit_type, perforated, net_area_ratio]
  strength: spread_stress <= reduced_design_strength

bearing_on_wall:
  clause: mechanics
  title: The bearing lies on the wall
  require: bearing_width <= thickness and end_distance + bearing_length <= length
  message: >-
    The bearing must fit on the wall. Check bearing_width against thickness, and end_distance plus bearing_length
    against length.

bearings_apart:
  clause: mechanics
  title: Bearings do not overlap
  when: repeated_loads
  require: load_spacing >= bearing_length
  message: load_spacing is measured between centres, and cannot be less than bearing_length.

spreader_at_end:
  clause: 4.3.1
  title: Place of a type 3 bearing
  says: Type 3 is a spreader at the end of a wall that spans in the wall's plane.
  when: bearing_type == 3
  scope: end_distance == 0
  message: A type 3 bearing is a spreader at the very end of a wall, so end_distance must be zero.
  examples:
    - given: {bearing_type: 3, end_distance: 100 mm}
      expect: fail
      from: Not at the end
    - given: {bearing_type: 3, end_distance: 0 mm}
      expect: pass
      from: The clause

bearing_geometry:
  clause: Fig 4.5
  title: Type of bearing
  not_checked: >-
    The bearing must meet the dimensions of its type in Fig 4.5, and the load must come through a stiff member or
    a spreader. Hollow or frogged units may need filling (6.7).

bearing.outer_leaf_tied:
  clause: 5.3.9
  title: An outer leaf, tied to the loaded one
  option: [outer_thickness, cavity_width]
  absent: The wall is a single leaf.

bearing.leaves:
  clause: 5.3.9
  title: Cavity wall
  says: The bearing is on the inner leaf, which the outer one stiffens.
  use: cavity
  when: outer_leaf_tied
  with: {inner_thickness: thickness}
  omit_checks: [tie_selection, tie_centres_horizontal, tie_centres_vertical, ties_in_wide_cavity, tie_embedded,
                tie_within_leaf, outer_concrete_blocks, outer_face, other_durability]

bearing_on_inner_leaf:
  clause: 5.3.9
  title: The thickness is that of the loaded leaf
  when: outer_leaf_tied
  require: inner_thickness == thickness
  message: Under a bearing, thickness is that of the inner leaf alone, so it must equal inner_thickness.
  examples:
    - given: {thickness: 252.5 mm, inner_thickness: 100 mm, outer_thickness: 102.5 mm, cavity_width: 50 mm}
      expect: fail
      from: The thickness of the whole wall

bearing.unstiffened_thickness:
  clause: 5.3.9
  title: Effective thickness without piers
  symbol: t_ef,0
  unit: mm
  range: [10 mm, 10 m]
  says: That of the cavity wall, or of the single leaf.
  formula: leaves.unstiffened_thickness if outer_leaf_tied else thickness
  examples:
    - given: {thickness: 100 mm, outer_thickness: 102.5 mm, cavity_width: 50 mm}
      expect: 135 mm
      from: 2 / 3 x 202.5
    - given: {thickness: 100 mm}
      expect: 100 mm
      from: A single leaf

bearing.overall_thickness:
  clause: mechanics
  title: Overall thickness
  symbol: t_all
  unit: mm
  says: That of the cavity wall, or of the single leaf.
  formula: leaves.overall_thickness if outer_leaf_tied else thickness
  examples:
    - given: {thickness: 100 mm, outer_thickness: 102.5 mm, cavity_width: 50 mm}
      expect: 252.5 mm
      from: 100 + 50 + 102.5

bearing_ties:
  clause: 6.2.2
  title: Ties to the outer leaf
  when: outer_leaf_tied
  not_checked: The outer leaf stiffens the inner only through its ties. The member cavity_wall checks them.

bearing_offset:
  clause: mechanics
  title: Eccentricity along a pier of all its load
  symbol: e_b,0
  unit: mm
  says: The concentrated load acts at the middle of its bearing, and the rest at the middle of the pier.
  cases:
    - when: design_force > 0
      then: abs(length / 2 - end_distance - bearing_length / 2) * design_force / (design_force + design_load * length)
  otherwise: 0
  examples:
    - given: {length: 600 mm, end_distance: 50 mm, bearing_length: 200 mm, design_force: 30 kN, design_load: 25 kN/m}
      expect: 100 mm
      from: 150 x 30 / (30 + 15)
    - given: {design_force: 0 kN}
      expect: 0 mm
      from: No concentrated load

bearing.in_plane_factor:
  clause: 5.3.8
  title: Reduction for eccentricity along the pier
  symbol: beta_b
  unit: none
  range: [0, 1]
  says: At 0.4 h below the bearing. The top of the pier has its own check.
  evidence: derived
  basis: The stress block of BS 5628-1, Appendix B, along the pier.
  formula: 1 if in_plane_ratio <= 0.05 else 1 - 2 * lower_in_plane_ratio
  examples:
    - given: {in_plane_ratio: 0.05}
      expect: 1
      from: Table 5.2, note 1
    - given: {in_plane_ratio: 0.051, lower_in_plane_ratio: 0.2}
      expect: 0.6
      from: 1 - 2 x 0.2

pier_below_bearing:
  clause: 5.3.8
  title: A pier under its bearing
  says: Masonry as short as a column carries the whole load on its whole section, eccentric either way.
  when: acts_as_column
  strength: (design_force / length + design_load) / thickness <= in_plane_factor * reduced_design_strength
  examples:
    - given: {acts_as_column: true, design_force: 60 kN, design_load: 20 kN/m, length: 600 mm, thickness: 200 mm,
              in_plane_factor: 0.8, reduced_design_strength: 1.5 MPa}
      expect: 0.5
      from: (100 + 20) / 200 against 0.8 x 1.5

column.on_a_bearing:
  clause: 4.3.1
  title: A bearing on top of the column
  option: [bearing_type, bearing_length, bearing_width]
  absent: The load is spread over the whole top of the column.

column.bearing_stress:
  clause: 4.3.1(a)
  title: Design stress at the bearing
  symbol: sigma_b
  unit: MPa
  says: All the load on top of the column comes through the bearing.
  formula: >-
    max((dead_factor * dead_force + imposed_factor * imposed_force) / (bearing_length * bearing_width),
    spreader_stress if bearing_type == 3 else 0)
  examples:
    - given: {dead_force: 70 kN, imposed_force: 30 kN, bearing_type: 1, bearing_length: 100 mm, bearing_width: 100 mm}
      expect: 14.6 MPa
      from: (98 + 48) kN on 0.01 m2
    - given: {dead_force: 10 kN, imposed_force: 0 kN, bearing_type: 3, bearing_length: 100 mm, bearing_width: 100 mm,
              spreader_stress: 2 MPa}
      expect: 2 MPa
      from: More than the mean of 1.4

column.local_bearing:
  clause: 4.3.1(a)
  title: Stress at the bearing
  says: The stress may not exceed the local design strength.
  when: on_a_bearing
  strength: bearing_stress <= bearing_strength
  examples:
    - given: {bearing_type: 1, bearing_length: 100 mm, bearing_width: 100 mm, bearing_stress: 2 MPa,
              characteristic_strength: 7 MPa}
      expect: 0.8
      from: 2 against 1.25 x 7 / 3.5

column.bearing_on_wall:
  clause: mechanics
  title: The bearing lies on the column
  when: on_a_bearing
  require: bearing_width <= thickness and bearing_length <= width
  message: The bearing must fit on the column. Check bearing_width against thickness, and bearing_length against width.
  examples:
    - given: {bearing_type: 1, bearing_length: 500 mm, bearing_width: 100 mm, width: 440 mm, thickness: 330 mm}
      expect: fail
      from: 500 is over 440

column.bearing_geometry:
  clause: Fig 4.5
  title: Type of bearing
  when: on_a_bearing
  not_checked: The bearing must meet the dimensions of its type in Fig 4.5, and be stiff enough to spread the load.
