restraint_force:
  clause: 4.1(e)
  reason: >-
    4.1(e) takes 2.5% of the total characteristic load, and 5.3.1(a) takes 2.5% of the dead load alone. The total is
    used.
  warn_on: [restraint_load]

type_3_bearing_strength:
  clause: 4.3.1
  reason: The limit under a spreader is printed as 2.0 fm. The manual defines no fm, and fk is used.

table_5_2_heading:
  clause: Table 5.2
  reason: >-
    The second column of eccentricities reads 0.11. It lies between 0.05t and 0.2t, and its cells are those of 0.1t.

table_5_3_type_i:
  clause: 5.4.3
  table: moment_coefficient
  cells: [{at: [I, 0.30, 1.25], printed: 0.058, corrected: 0.038}]
  use: corrected
  reason: The cell lies between 0.034 and 0.042, and yield lines give 0.038.

four_edge_panel_area:
  clause: 5.4.1
  rule: greatest_panel_area
  printed: 2050 * effective_thickness**2
  corrected: 2025 * effective_thickness**2
  use: printed
  reason: The manual's second edition is reported to give 2025.

fin_flange_width:
  clause: 5.4.6
  reason: >-
    Table 5.5 takes eight flange thicknesses to each side of a fin, where 5.4.6 allows six. The clause is used, so
    sections are smaller than the table's.
  warn_on: [fin_wall.section_area]

diaphragm_flange_width:
  clause: Table 5.4
  reason: >-
    Sections 1, 4, 7, 10 and 13 count a flange of 1.4625 m, where 5.4.6 allows 1.33 m, as the table's note admits.
    The clause is used.

tie_table_references:
  clause: 6.2.2
  reason: >-
    6.2.2 and Table 6.1 refer to Table 3.5 for the choice of tie, and Fig 5.6 to Table 5.1 for the strength of ties.
    Tables 3.6 and 4.3 are meant.

tie_density:
  clause: Table 6.1
  reason: Ties at 900 by 450 mm number 2.47 to the square metre, which the table rounds to 2.5. The spacings are used.

no_shear_strength:
  clause: 4.3.3
  reason: >-
    No shear strength is given for mortar (iv), nor across the courses for hollow or filled blocks. Such a wall is
    undecided.
  explains:
    - {code: case-gap, rule: shear_strength, where: mortar_designation is iv}
    - {code: case-gap, rule: vertical_shear_strength, where: unit_type is hollow_block or filled_block}

table_meets_yield_lines:
  clause: mechanics
  intended: true
  reason: >-
    Table 5.3 departs from yield lines by up to 0.002, so a coefficient steps by a few per cent where the table ends and
    yield lines take over.
  explains:
    - {code: case-jump, rule: moment_coefficient, where: within_table}

ratio_of_strong_blocks:
  clause: 5.4.3
  reason: >-
    The note to Table 4.2 gives the strongest blocks an orthogonal ratio of 0.3, where their strengths give 0.28. It is
    not applied once uplift or eccentricity weakens the bed joints, so the ratio steps there.
  explains:
    - code: case-jump
      rule: orthogonal_ratio
      where: "strong_blocks and precompression >= 0 and span_pattern != 'vertically'"

block_strength_steps:
  clause: 4.3.2
  intended: true
  reason: >-
    Table 4.2 may be interpolated only up to 7 MPa, so its strengths jump at 10.5 MPa, to more than double for thick
    blocks spanning horizontally.
  explains:
    - {code: case-jump, rule: tabulated_block_strength, where: "10.5[MPa] <= unit_strength and unit_strength < 14[MPa]"}

ties_follow_the_stronger_leaf:
  clause: mechanics
  intended: true
  reason: >-
    Ties pass on the stronger leaf's share of the wind. Whatever makes the two leaves more alike, though it weakens one,
    eases the ties.
  explains:
    - {code: member-reversal, rule: lateral_resistance, where: inner_thickness}
    - {code: member-reversal, rule: brick_class, where: water_absorption}
    - {code: member-reversal, rule: continuous_sides, where: left_edge}
    - {code: member-reversal, rule: moment_resistance, where: mortar_designation}
    - {code: member-reversal, rule: moment_resistance, where: unit_strength}
    - {code: member-reversal, rule: panel_type, where: top_edge}
    - {code: member-reversal, rule: section_modulus_per_length, where: inner_thickness}
    - {code: member-reversal, rule: supported_top_and_bottom, where: bottom_edge}
    - {code: member-reversal, rule: tabulated_block_strength, where: outer_unit_strength}
    - {code: member-reversal, rule: tabulated_block_strength, where: unit_strength}
    - {code: member-reversal, rule: brick_class, where: outer_water_absorption}
    - {code: member-reversal, rule: brick_strength_parallel, where: mortar_designation}
    - {code: member-reversal, rule: brick_strength_perpendicular, where: mortar_designation}
    - {code: member-reversal, rule: lateral_resistance, where: mortar_designation}

thinner_flange_less_shear:
  clause: mechanics
  intended: true
  reason: >-
    The shear between rib and flange comes from the force in the flange, so a thinner flange eases the junction.
  explains:
    - {code: member-reversal, rule: flange_outstand, where: thickness}
    - {code: member-reversal, rule: rib_shear_stress, where: thickness}
    - {code: member-reversal, rule: geometric_wall.effective_area_per_length, where: thickness}

half_brick_factor:
  clause: 4.3.1
  intended: true
  reason: >-
    The factor of 1.15 is for a wall one standard brick wide and no other, so a wall of 103 mm carries more than one a
    little thicker.
  explains:
    - {code: member-reversal, rule: half_brick_wall, where: inner_thickness}
    - {code: member-reversal, rule: half_brick_wall, where: thickness}

thicker_blocks_are_weaker:
  clause: 4.3.2
  reason: >-
    Table 4.2 lowers the flexural strength of blocks up to 7 MPa as the wall thickens, and ends at 250 mm. A thicker
    wall is undecided, and a thinner flange can give a fin wall a lower ratio.
  explains:
    - {code: member-reversal, rule: tabulated_block_thickness, where: thickness}
    - {code: member-uncovered, table: block_strength_parallel, where: thickness above 250}
    - {code: member-uncovered, table: block_strength_perpendicular, where: thickness above 250}

weight_holds_down_uplift:
  clause: mechanics
  intended: true
  reason: >-
    The critical section of a taller wall lies deeper, with more of its own weight above it to hold down uplift. With
    no wind on the face, it lies at the top.
  explains:
    - {code: member-reversal, rule: top_reaction, where: clear_height}
    - {code: member-reversal, rule: top_reaction, where: height}
    - {code: member-reversal, rule: fin_wall.design_pressure, where: wind_pressure}
    - {code: member-reversal, rule: fin_wall.design_pressure, where: wind_suction}
    - {code: member-reversal, rule: design_pressure, where: wind_pressure}

ends_of_the_strength_tables:
  clause: 4.3.1
  reason: >-
    The restored strengths start at 5 MPa for bricks and end at 35 MPa for hollow blocks. Only solid blocks may be
    flatter than 0.6. Beyond these the user gives fk.
  explains:
    - {code: member-uncovered, table: brick_masonry_strength, where: unit_strength below 5}
    - {code: member-uncovered, table: hollow_block_masonry_strength, where: unit_strength above 35}
    - {code: member-uncovered, table: hollow_block_masonry_strength, where: unit_aspect_ratio below 0.6}
    - {code: member-uncovered, table: solid_block_masonry_strength, where: unit_aspect_ratio below 0.6}

butterfly_ties_in_weak_mortar:
  clause: 4.3.4
  reason: >-
    Table 4.3 gives a butterfly tie in mortar (iv) no strength in compression or shear. Such a tie is undecided.
  explains:
    - {code: member-uncovered, table: butterfly_tie_strength, where: 2 blank}

table_5_2_blanks:
  clause: 5.3.8
  reason: >-
    Table 5.2 is blank for the most slender walls at the larger eccentricities, though a slenderness of 27 is allowed. A
    wall whose look-up touches a blank is undecided.
  explains:
    - {code: member-uncovered, table: capacity_reduction_factor, where: 5 blank}

no_unit_for_the_exposure:
  clause: 3.4.4
  reason: >-
    Table 3.4 gives no strength for blocks in sills and copings, nor for lightweight blocks that retain earth. They are
    undecided.
  explains:
    - {code: member-uncovered, table: durable_unit_strength, where: 3 blank}

no_thickness_for_the_fire:
  clause: 3.5
  reason: >-
    Table 3.5 gives no thickness for several kinds of block at the longer periods of fire resistance. They are
    undecided.
  explains:
    - {code: member-uncovered, table: fire_thickness, where: 9 blank}

small_eccentricities_are_ignored:
  clause: 5.3.8
  intended: true
  reason: >-
    An eccentricity of up to a twentieth of its side is ignored, and a greater one counts whole. The resistance of a
    column that is eccentric both ways steps there.
  explains:
    - code: case-jump
      rule: biaxial_factor
      where: "abs(eccentricity) > 0.05 * thickness"
    - code: case-jump
      rule: column.eccentricity_ratio
      where: "abs(in_plane_eccentricity) > 0.05 * width and abs(eccentricity) <= 0.05 * thickness"
    - code: case-jump
      rule: in_plane_factor
      where: "in_plane_ratio <= 0.05"
    - code: case-jump
      rule: bearing.in_plane_factor
      where: "in_plane_ratio <= 0.05"

cracking_under_wind:
  clause: mechanics
  intended: true
  reason: >-
    A loaded wall loses stiffness once the wind cracks it, so its vertical resistance steps down there.
  explains:
    - code: case-jump
      rule: wind_reduction_factor
      where: "wind_factor == 0 or stays_uncracked"

beyond_the_two_way_limits:
  clause: 5.4.1
  intended: true
  reason: >-
    A panel that is too large to be designed both ways is designed to span one way, so its moment steps up at the
    limit.
  explains:
    - code: case-jump
      rule: plain_coefficient
      where: "substitute_span == 'none'"
    - {code: member-reversal, rule: supported_top_and_bottom, where: top_edge}

weight_steadies_a_shear_wall:
  clause: mechanics
  intended: true
  reason: >-
    Under the same wind moment, a taller shear wall has more of its own weight to hold it down.
  explains:
    - {code: member-reversal, rule: total_dead_force, where: clear_height}
    - {code: member-reversal, rule: total_dead_force, where: height}

earthquake_is_not_covered:
  clause: Table 4.1
  intended: true
  reason: >-
    The manual has no combination with earthquake. No rule reads such a load, so a member that is given one cannot
    pass.
  explains:
    - {code: unused-input, rule: seismic_pressure}
    - {code: unused-input, rule: seismic_shear}

short_walls_are_columns:
  clause: 5.3.2
  intended: true
  reason: >-
    Masonry becomes a column at four times its thickness, and a floor's support becomes enhanced at a bearing of 90 mm.
    The effective height steps at each, so a thicker wall can carry less.
  explains:
    - {code: case-jump, rule: column.effective_height, where: between_openings and enhanced_support}
    - {code: case-jump, rule: effective_height, where: enhanced_support and between_openings}
    - {code: case-jump, rule: effective_height, where: enhanced_support and not acts_as_column}
    - {code: case-jump, rule: vertical_span.slenderness_ratio, where: acts_as_column}
    - {code: member-reversal, rule: cavity.overall_thickness, where: inner_thickness}

deeper_band_over_an_opening:
  clause: mechanics
  intended: true
  reason: A taller panel has a deeper band over the same opening, to carry its wind to the sides.
  explains:
    - {code: member-reversal, rule: clear_height, where: through head_depth}
    - {code: member-reversal, rule: cavity_panel.lateral_resistance, where: clear_height}

axial_stress_steadies_a_wall:
  clause: mechanics
  intended: true
  reason: >-
    More load from above lessens the eccentricity of a floor. On a thinner flange, the same load closes the bed joints
    more tightly.
  explains:
    - {code: member-reversal, rule: top_design_load, where: dead_load}
    - {code: member-reversal, rule: fin_wall.gross_area_per_length, where: thickness}

no_load_has_no_eccentricity:
  clause: mechanics
  intended: true
  reason: An eccentricity is a moment over a load, so a loaded member with no dead load at all is undecided.
  explains:
    - {code: value-undefined, rule: floor_eccentricity}
    - {code: value-undefined, rule: wind_reduction_factor}
    - {code: value-undefined, rule: resultant_eccentricity}

end_of_table_5_2:
  clause: 5.3.8
  reason: >-
    Table 5.2 ends at an eccentricity of 0.3 of the thickness, though a floor on hangers acts at the face. A wall beyond
    it is undecided.
  explains:
    - {code: member-uncovered, table: capacity_reduction_factor, where: eccentricity_ratio above 0.3}

block_laid_flat:
  clause: 4.3.1
  intended: true
  reason: >-
    A solid block laid flat is read as one with a ratio of 0.6. A flatter block is not, so the ratio steps at 0.46.
  explains:
    - {code: case-jump, rule: tabulated_aspect_ratio, where: laid_flat}

uplift_eases_the_connectors:
  clause: 5.4.4
  intended: true
  reason: >-
    Uplift lessens the load that holds a diaphragm wall down, and with it, in some walls, the shear on the connectors.
  explains:
    - {code: member-reversal, rule: held_down_load, where: wind_uplift_load}

uplift_at_the_critical_section:
  clause: 4.3.2
  reason: >-
    Uplift is held against the dead load at the section that is critical in bending. That section moves once there is
    wind on the face, so a wall that fails for uplift with no wind can pass with a little.
  explains:
    - {code: member-reversal, rule: design_pressure, where: wind_suction}
