table_10_l1:
  clause: 5.6.1
  table: basic_compressive_stress
  cells: [{at: [L1, 40], printed: 1.06, corrected: 1.60}]
  use: printed
  reason: >-
    The row for mortar L1 rises to 1.40 MPa and then falls. Two digits seem to be swapped. The print is the safer.
  explains:
    - {code: member-reversal, rule: tabulated_basic_stress, where: unit_strength}

table_11_slenderness_14:
  clause: 5.6.2.1
  table: stress_reduction
  cells: [{at: [14, 1/3], printed: 0.66, corrected: 0.62}]
  use: printed
  reason: >-
    The cell repeats its neighbour. Its row and its column both point to 0.62, so the print is on the unsafe side.

flange_of_l_wall:
  clause: 4.2.2.5
  rule: flange_overhang_one_side
  printed: height_above / 6
  corrected: height_above / 16
  use: corrected
  reason: The clause gives H/6 for L and U walls, but Examples 1 and 4 cite it and use H/16.

two_column_limits:
  clause: 4.7.2
  reason: A column's slenderness is limited to 15 by 4.7.2 and to 20 by 4.8.3. The lower is used.
  warn_on: [column.slenderness_limit]

two_wall_limits:
  clause: 4.7.1
  reason: >-
    The table in 4.7.1 limits a wall in lime mortar to a slenderness of 20 or 13, while 4.7.1.1 allows 27 for any
    wall. The table is used.

two_rules_for_eccentric_load:
  clause: 5.7.1
  reason: >-
    Both 5.6.2.4 and 5.7.1 govern eccentric load, and at e = t/6 they allow 0.625 and 0.556 of the axial capacity.
    Both are checked. Bending is ignored up to e = t/24, so the ratio of 5.7.1 jumps by a fifth just beyond it.
  explains:
    - code: case-jump
      rule: combined_compression
      where: (not laterally_loaded or section_holds) and resultant_ratio > 1 / 24
    - {code: case-jump, rule: equivalent_axial_stress, where: resultant_ratio <= 1 / 24}

table_11_note_2_step:
  clause: 5.6.2.1
  reason: >-
    Note 2 does not join the last column of Table 11. At a slenderness of 20 the factor drops from 0.34 to 0.20 as
    the eccentricity passes t/3. Both are used as printed.
  explains:
    - {code: case-jump, rule: stress_reduction_factor, where: eccentricity_ratio <= 1 / 3}

resultant_beyond_the_table:
  clause: 5.6.2.1
  reason: >-
    The table has no factor for an uncracked wall whose resultant lies beyond it. It is then read for the vertical load
    alone, so the factor rises at its edge. The wall is checked at that edge as well, so no failure becomes a pass.
  explains:
    - code: case-jump
      rule: stress_reduction_factor
      where: eccentricity_ratio > 1 / 6 and uncracked and not within_table_11

shape_factor_against_steps:
  clause: 5.6.2.3
  reason: >-
    Table 12 falls as the units get stronger and ends at 15 MPa, while Table 10 rises in steps. With tall units, a
    slightly stronger unit can therefore have a lower permissible stress. Both are used as printed.
  explains:
    - code: case-jump
      rule: shape_modification_factor
      where: "prism_tested or unit_aspect_ratio <= 0.75 or unit_strength > 15[MPa]"
    - {code: member-reversal, rule: shape_modification_factor, where: unit_strength}
    - {code: member-reversal, rule: tabulated_shape_modification, where: unit_strength}

stale_numbering:
  clause: 5.6.2
  reason: >-
    Two tables are numbered 7 and none 9 or 13. Many cross-references keep older numbers, such as 6.4.1.1 in 5.6.2,
    5.8.1 in 5.10.3 and Table 12 for Table 15 in Appendix B. Each is read as the clause or table of that subject.

table_4_spacing:
  clause: 4.2.2.2
  table: stiffening_wall_spacing
  cells:
    - {at: [1], printed: 4.5, corrected: 450}
    - {at: [2], printed: 6.0, corrected: 600}
    - {at: [3], printed: 8.0, corrected: 800}
    - {at: [4], printed: 8.0, corrected: 800}
  use: corrected
  reason: The spacing is headed cm, but Example 4 reads the second row as 6 m.

table_c3_spacing:
  clause: C4.2.2.2
  table: traditional_wall_spacing
  cells:
    - {at: [115], printed: 4.50, corrected: 450}
    - {at: [230], printed: 6.00, corrected: 600}
    - {at: [345], printed: 8.00, corrected: 800}
  use: corrected
  reason: The spacing is headed cm, as in Table 4, which Example 4 reads in metres.

table_c5_pressures:
  clause: C5.10.5
  rule: tabulated_pressure
  printed: lateral_pressure
  corrected: lateral_pressure / 100
  use: corrected
  reason: The rows run from 2.5 to 15 N/m2, but the table's own note starts at 250 N/m2. Each is 100 times as much.

table_1_repeated_mixes:
  clause: 3.2.1
  reason: >-
    Table 1 prints the same proportions under two grades in rows 3(c) and 6(d), 5(d) and 6(c), and 6(b) and 7(b).
    Each row keeps its printed grade, so confirm a mix without cement against the standard for mortars.

table_2_gap:
  clause: 3.2.2.2
  reason: Table 2 runs to 24.9 MPa and resumes above 25 MPa. Units of exactly 25 MPa take H1, as in Example 1.

two_bases_for_free_standing_walls:
  clause: 4.2.2.7
  intended: true
  reason: >-
    A thick wall in little wind may stand taller on its weight alone, with a factor of 1.5, than by permissible
    tension. The basis that allows the taller wall is used, or in zone II the table of ratios. The bases give different
    ratios for the same wall, so the ratio steps where the basis changes.
  explains:
    - {code: case-jump, rule: base_tension, where: "design_basis == 'tension'"}
    - {code: case-jump, rule: overturning, where: "design_basis == 'stability'"}
    - {code: case-jump, rule: proportion_by_table, where: "design_basis == 'table'"}
    - {code: case-jump, rule: maximum_height, where: "design_basis == 'tension'"}
    - {code: member-reversal, rule: tension_across_bed_joints, where: mortar}
    - {code: member-reversal, rule: lateral_pressure, where: wind_pressure}
    - {code: member-reversal, rule: lateral_pressure, where: seismic_pressure}
    - {code: member-reversal, rule: stabilising_moment_per_height, where: thickness}
    - {code: member-reversal, rule: table_admitted, where: zone}
    - {code: case-jump, rule: maximum_height, where: "design_basis == 'stability'"}
    - {code: member-reversal, rule: cantilever_wall.face_wind_pressure, where: wind_pressure}
    - {code: member-reversal, rule: basic_wind_speed, where: through design_wind_speed}
    - {code: member-reversal, rule: terrain_category, where: through height_factor}

concentric_bearing_only:
  clause: 5.6.2.5
  intended: true
  reason: >-
    The increase under a concentrated load, and the spread across the wall through a bed block, are for a concentric
    load. No tolerance is given, so any eccentricity at all loses them.
  explains:
    - code: case-jump
      rule: bearing_increase
      where: >-
        eccentricity != 0 or at_wall_end or on_column
        or load_spread_length * thickness < 3 * loaded_length * loaded_width
    - {code: case-jump, rule: loaded_width, where: bed_block and eccentricity == 0}

arching_is_all_or_nothing:
  clause: 5.3.2
  intended: true
  reason: >-
    A lintel carries a triangle of masonry if the wall above can arch, and everything over the opening if it just
    cannot. Its load can change severalfold at that limit.
  explains:
    - {code: case-jump, rule: carried_force, where: masonry_arches}
    - {code: case-jump, rule: lintel_moment, where: masonry_arches}

stretch_at_floor_level:
  clause: C5.3.2
  reason: >-
    At floor level the load from the arch is spread over the lesser of L and (L - H)/2, which is negative beside a door.
    The stretch of L/2 at the lintel's level is kept down to the floor, with the wall's weight added.

step_between_tall_openings:
  clause: 4.3.3
  intended: true
  reason: >-
    Under partial restraint, a column's effective height doubles once an opening beside it passes half the height. A
    taller storey with the same opening can therefore pass where a lower one fails.
  explains:
    - {code: case-jump, rule: column.effective_height, where: opening_height <= 0.5 * height}
    - {code: member-reversal, rule: column.effective_height, where: height}

steps_in_floor_eccentricity:
  clause: Appendix A1
  intended: true
  reason: >-
    A floor's load moves outwards in one step as its span passes 30 times the wall's thickness, and two slabs cease to
    balance as their spans come to differ by 15 per cent.
  explains:
    - code: case-jump
      rule: eccentricity_from_floors
      where: floors_balance and (two_floors or not floor_loads_stated)
    - {code: case-jump, rule: floor_offset, where: "floor_type == 'timber' and floor_span <= 30 * thickness"}
    - {code: case-jump, rule: floor_offset, where: "floor_span > 30 * thickness"}
    - code: case-jump
      rule: second_floor_offset
      where: "floor_type == 'timber' and second_floor_span <= 30 * thickness"

corner_stress_on_an_open_section:
  clause: mechanics
  intended: true
  reason: >-
    The clause on eccentric load treats one axis. Once a section loaded about both axes opens, its corner stress is
    taken as a product of the two, which is higher than the elastic value just before.
  explains:
    - {code: case-jump, rule: edge_stress, where: resultant_ratio <= 1 / 6 or uncracked}

panel_tables_do_not_join:
  clause: Appendix D1.1
  reason: >-
    At H/L = 1.75 Tables 16 and 17 reach PL/10 and PL/12, and beyond it the note to Table 16, which is applied to both,
    gives PL/8. Below 0.30 the panel is taken to span upwards, and its moment jumps again.
  explains:
    - {code: case-jump, rule: sideways_coefficient, where: not spans_both_ways}
    - {code: case-jump, rule: panel_moment_per_length, where: "panel_action == 'four_edges'"}
    - {code: case-jump, rule: panel_moment_per_length, where: "panel_action == 'three_edges'"}

no_sideways_tension_in_weak_units:
  clause: 5.8
  intended: true
  reason: >-
    Units under 7.5 MPa take no tension along the bed joints. A panel of them can only span upwards, which may be far
    weaker.
  explains:
    - code: case-jump
      rule: tension_along_bed_joints
      where: "mortar in ('H1', 'H2', 'M1', 'M2') and unit_strength >= 7.5[MPa]"
    - {code: case-jump, rule: panel_resisting_stress, where: "panel_action in ('vertical', 'cantilever')"}
    - {code: case-jump, rule: panel_moment_per_length, where: "panel_action == 'horizontal'"}

no_tension_in_a_shear_wall:
  clause: 5.10.4
  intended: true
  reason: >-
    A joint may open under vertical load alone, but not in a wall that is bent in its plane. Eccentricity across the
    thickness therefore counts towards tension as soon as there is any such bending.
  explains:
    - {code: case-jump, rule: cross_bending_stress, where: in_plane_bending_stress > 0}

reduced_stresses_need_no_tests:
  clause: Appendix B1.2
  intended: true
  reason: No prisms need be tested during the work where three quarters of the stresses are used.
  explains:
    - {code: member-reversal, rule: sets_during_construction, where: "supervision, nearly always"}

step_near_a_support:
  clause: 5.6.2.1
  intended: true
  reason: >-
    Within an eighth of the height from a support the slenderness is taken as 6, so the stress reduction factor jumps to
    1 there. A taller wall widens that zone, and can show a lower ratio at the same section, or under a beam.
  explains:
    - code: case-jump
      rule: stress_reduction_factor
      where: "near_support and distance_from_support <= height / 8"
    - {code: member-reversal, rule: stress_reduction_factor, where: height}
    - {code: member-reversal, rule: dispersed_length, where: height}
    - {code: member-reversal, rule: edge_stress_increase, where: height}

weight_closes_joints:
  clause: mechanics
  intended: true
  reason: >-
    Vertical stress closes the bed joints and steadies a section against bending. Where lateral load governs, more dead
    load can lower the ratio. So can more of the wall's own weight above the section, or the same load on less area.
  explains:
    - {code: member-reversal, rule: axial_load, where: dead_load}
    - {code: member-reversal, rule: flexural_tension, where: dead_load}
    - {code: member-reversal, rule: section_area, where: thickness}
    - {code: member-reversal, rule: total_dead_force, where: height}
    - {code: member-reversal, rule: eccentricity_ratio, where: dead_load}
    - {code: member-reversal, rule: edge_stress, where: dead_load}
    - {code: member-reversal, rule: precompression_load, where: dead_load}
    - {code: member-reversal, rule: eccentricity_from_floors, where: dead_load}
    - {code: member-reversal, rule: eccentricity_from_floors, where: imposed_load}
    - {code: member-reversal, rule: axial_load, where: imposed_load}
    - {code: member-reversal, rule: flexural_tension, where: imposed_load}

thinner_wall_centres_its_floor:
  clause: mechanics
  intended: true
  reason: >-
    A floor's eccentricity grows with the thickness of the wall that it bears on, so a thinner wall can show less
    tension.
  explains:
    - {code: member-reversal, rule: second_floor_offset, where: backing_thickness}
    - {code: member-reversal, rule: floor_offset, where: backing_thickness}
    - {code: member-reversal, rule: floor_offset, where: thickness}

thin_basement_walls_not_tabulated:
  clause: 4.2.2.6
  intended: true
  reason: >-
    Table 5 starts at 300 mm and Table C4 at 230 mm. A thinner basement wall is undecided, and needs calculation.
  explains:
    - {code: member-uncovered, table: basement_ground_height, where: nominal_thickness below 300}
    - {code: member-uncovered, table: traditional_ground_height, where: nominal_thickness below 230}

table_c5_ends_at_1500:
  clause: C5.10.5
  intended: true
  reason: >-
    Table C5 ends at 1500 N/m2. A panel under more is undecided, and must be checked by Appendix D.
  explains:
    - {code: member-uncovered, table: panel_horizontal_span, where: tabulated_pressure above 15.0}
    - {code: member-uncovered, table: panel_vertical_span, where: tabulated_pressure above 15.0}

thin_walls_not_tabulated:
  clause: 4.2.2.2
  intended: true
  reason: >-
    Table 4 has no stiffening wall for a 10 cm wall of four storeys, and Table C3 starts at 11.5 cm. Their stiffening is
    undecided.
  explains:
    - {code: member-uncovered, table: stiffening_wall_thickness, where: 1 blank}
    - {code: member-uncovered, table: traditional_storey_height, where: nominal_thickness below 115}
    - {code: member-uncovered, table: traditional_wall_spacing, where: nominal_thickness below 115}

no_factor_for_slender_eccentric_walls:
  clause: 5.6.2.1
  reason: >-
    The table of stress reduction factors is blank from a slenderness of 24 at t/3, and from 26 at t/4, though walls may
    reach 27. A wall whose look-up touches a blank is undecided.
  explains:
    - {code: member-uncovered, table: stress_reduction, where: 5 blank}

two_methods_for_cavity_walls:
  clause: 5.10.1.2
  intended: true
  reason: >-
    The method that allows the greater stress is used. Each has its own slenderness and eccentricity, so those step
    where the method changes, and a method counts for nothing once it leaves the table.
  explains:
    - {code: case-jump, rule: governing_reduction, where: uncracked and within_table_11}
    - {code: case-jump, rule: governing_reduction, where: within_table_11}
    - {code: case-jump, rule: loaded_leaf.slenderness_ratio, where: acts_alone}
    - {code: case-jump, rule: loaded_leaf.vertical_load_ratio, where: acts_alone}

least_factor_beyond_the_table:
  clause: 5.6.2.1
  intended: true
  reason: >-
    A slender uncracked wall whose resultant reaches a blank cell takes the least factor of Note 2, so its ratio steps
    up there.
  explains:
    - code: case-jump
      rule: compression_under_lesser_load
      where: laterally_loaded and uncracked and not within_table_11

no_compression_once_overturned:
  clause: 5.6.2.4
  intended: true
  reason: >-
    The edge stress of a cracked wall grows without bound as the resultant nears the face. Beyond the face the wall
    fails for want of equilibrium, and the ratio that is shown is the lower one of its tension.
  explains:
    - {code: member-reversal, rule: eccentricity_ratio, where: thickness}
    - {code: member-reversal, rule: eccentricity_ratio, where: backing_thickness}
    - {code: member-reversal, rule: wind_moment_per_length, where: height}
    - {code: member-reversal, rule: seismic_moment_per_length, where: height}
    - {code: member-reversal, rule: seismic_moment_per_length, where: seismic_pressure}

wind_depends_on_shape:
  clause: 5.2.2
  intended: true
  reason: >-
    Wind from a site is less on a larger wall, and its coefficients are read by step from the proportions of the
    building or of a free-standing wall. So a taller wall or a narrower building can take a lower pressure.
  explains:
    - {code: member-reversal, rule: height, where: through wall_face_area}
    - {code: member-reversal, rule: building_width, where: through building_plan_ratio}
    - {code: member-reversal, rule: free_standing_wall.height, where: through wall_aspect_ratio}
    - {code: member-reversal, rule: parapet.height, where: through wall_aspect_ratio}

no_ratio_without_load:
  clause: mechanics
  intended: true
  reason: >-
    With no vertical load there is no eccentricity, and with no lateral load no greatest height. Such a value is
    undecided.
  explains:
    - {code: value-undefined, rule: height_by_stability}
    - {code: value-undefined, rule: height_by_tension}
    - {code: value-undefined, rule: eccentricity_ratio}
    - {code: value-undefined, rule: lateral_load_ratio}
    - {code: value-undefined, rule: eccentricity_from_floors}
    - {code: value-undefined, rule: corbel_eccentricity}

table_is_chosen_only_when_met:
  clause: 5.10.2.1(a)
  intended: true
  reason: >-
    The table of ratios is the basis only for a wall that meets it, so its check can fail only where the engineer gives
    that basis.
  explains:
    - {code: check-cannot-fail, rule: proportion_by_table}

abutment_becomes_a_column:
  clause: 5.3.3
  intended: true
  reason: >-
    The masonry under a lintel's end takes a column's permissible stress once it is short enough to be one, in one step.
  explains:
    - {code: case-jump, rule: lintel_bearing_stress, where: abutment_is_column}

panel_moment_follows_its_shape:
  clause: Appendix D1.1
  intended: true
  reason: >-
    A panel's moment is found from its height over its length, so a taller panel can be a little less heavily used.
  explains:
    - {code: member-reversal, rule: panel_ratio, where: height}
