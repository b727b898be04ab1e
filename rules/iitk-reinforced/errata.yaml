region_1_boundary:
  clause: Appendix A
  reason: >-
    Table A1 ends region 1 at M/Pd = 1 - lw/3d - alpha, and Fig A2 has 2/3 in place of the 1. The table's test is the
    middle third, e = lw/6, so the table is used.

effective_width:
  clause: 6.1.1
  reason: The clause allows six times the thickness for each bar, and Fig 4 three times. Example 6 uses six, as here.
  warn_on: [wall.compression_width]

plain_bars:
  clause: 3.3
  reason: >-
    3.3 requires deformed bars, yet 5.2 and 5.5.2 provide for plain mild steel. It is accepted, with a warning.

hook_ends:
  clause: 5.5.3
  reason: >-
    The text ends a 90 degree hook with 12 diameters and a 180 degree hook with 64 mm at least. Fig 1 shows 10
    diameters and 65 mm. The text is used.
  warn_on: [least_hook_extension]

run_past_openings:
  clause: 7.2.1.3
  reason: >-
    The text asks for at least 500 mm or 40 diameters, and Fig C7 can be read as the lesser of the two. The greater
    is used.

no_lap_in_compression:
  clause: 5.6.2
  reason: >-
    Laps are given for bars in flexural and in direct tension alone. A lap in compression is undecided.
  explains:
    - {code: case-gap, rule: basic_lap_length, where: bar_action is compression}

standard_hooks_only:
  clause: 5.5.3
  reason: >-
    Hooks are defined at 90 and 180 degrees, and at 135 degrees for stirrups and ties. Any other angle is undecided.
  explains:
    - {code: case-gap, rule: least_hook_extension, where: bend_angle between cases 1 and 2}
    - {code: case-gap, rule: least_hook_extension, where: bend_angle between cases 1 and 3}
    - {code: case-gap, rule: least_hook_extension, where: bend_angle within case 3}

steps_in_bends:
  clause: 5.5.3
  intended: true
  reason: >-
    The least bend goes from 4 to 5 to 6 diameters by size of bar, with no rule between 12 and 16 mm or 20 and 25 mm;
    the larger is used there. A bend anchors by whole steps of 45 degrees, so not at all below the first.
  explains:
    - {code: case-jump, rule: bend_anchorage, where: "bar_action == 'compression' or bend_angle < 45[degree]"}
    - {code: case-jump, rule: least_bend_diameter, where: "bar_diameter <= 20[mm]"}
    - {code: case-jump, rule: least_bend_diameter, where: "stirrup and bar_diameter <= 12[mm]"}

column_cracks:
  clause: Appendix A
  intended: true
  reason: >-
    Appendix A counts only the tension steel, and an uncracked column counts every bar. The edge stress therefore steps
    up as a column cracks, and a little more where a bound on bending about both axes takes over.
  explains:
    - {code: case-jump, rule: column.masonry_stress, where: not cracks}
    - {code: case-jump, rule: column.masonry_stress, where: not corner_matters}
    - {code: case-jump, rule: column.steel_stress, where: not corner_matters}

load_near_a_support:
  clause: 5.7
  intended: true
  reason: >-
    Once a main load comes within two effective depths of the support, all the steel must reach it in place of a
    quarter, with an anchorage of 20 diameters.
  explains:
    - {code: case-jump, rule: least_continuing_steel_area, where: load_distance < 2 * effective_depth}
    - {code: case-jump, rule: least_support_anchorage, where: load_distance < 2 * effective_depth}

limits_of_the_section:
  clause: mechanics
  intended: true
  reason: >-
    Under a moment alone, however small, a section is cracked to its neutral axis, and under compression alone it is
    whole. In pure tension, central bars take all the pull and bars at two ends take half each.
  explains:
    - {code: case-jump, rule: shear_wall.masonry_shear_stress_limit, where: "region == 'wholly_in_tension'"}
    - {code: case-jump, rule: neutral_axis_depth, where: "region == 'uncracked'"}
    - {code: case-jump, rule: tie_force, where: 2 * effective_depth > section_depth}

steel_takes_all_the_shear:
  clause: 5.9.2
  intended: true
  reason: >-
    Web steel is sized for the whole shear, with no share for the masonry. The area needed leaps from nothing as the
    masonry's limit is passed.
  explains:
    - {code: case-jump, rule: shear_steel, where: web_reinforced and shear_steel_needed}
    - {code: case-jump, rule: shear_steel_for_load, where: not shear_steel_needed}
    - {code: case-jump, rule: permissible_shear_stress, where: web_reinforced and not web_steel_idle}

bending_alone_is_not_reduced:
  clause: 6.1.2
  intended: true
  reason: >-
    With any axial load the permissible bending stress is reduced for slenderness, and in bending alone it is not. It
    steps as the load leaves zero.
  explains:
    - {code: case-jump, rule: wall.permissible_bending_stress, where: axial_force == 0}

spacing_grows_with_height:
  clause: 7.2.3.2
  intended: true
  reason: >-
    Steel in a wall of type C may be a third of its height apart, so a taller wall can pass with bars at which a lower
    one fails.
  explains:
    - {code: member-reversal, rule: greatest_steel_spacing, where: height}

steps_taken_from_is_1905:
  clause: 6.1
  reason: >-
    Three faults of the IS 1905 draft carry over: its Table 10 falls at 40 MPa in mortar L1, a column's effective height
    doubles at a tall opening, and slenderness is ignored within an eighth of the height from a support. Each can reward
    a weaker unit or a taller member.
  explains:
    - {code: member-reversal, rule: height, where: through column.effective_height}
    - {code: member-reversal, rule: height, where: through stress_reduction_factor}
    - {code: member-reversal, rule: unit_strength, where: through tabulated_basic_stress}

compression_delays_cracking:
  clause: mechanics
  intended: true
  reason: >-
    Axial load closes the crack and brings more masonry to work. More load, or the weight of a taller wall, can lower
    the stresses of a section in bending.
  explains:
    - {code: member-reversal, rule: shear_wall.whole_dead_force, where: height}
    - {code: member-reversal, rule: wall.axial_load, where: imposed_load}

pier_becomes_a_column:
  clause: 2.5
  intended: true
  reason: >-
    Below four thicknesses a pier takes at once a column's slenderness, least eccentricity and least steel. A wall's
    bending across its thickness likewise counts only beyond t/24.
  explains:
    - {code: case-jump, rule: shear_wall.corner_steel_tension, where: "bent_both_ways and region == 'steel_in_tension'"}
    - {code: case-jump, rule: shear_wall.end_steel_for_load, where: bent_both_ways}
    - {code: case-jump, rule: shear_wall.slenderness, where: acts_as_column}
    - {code: case-jump, rule: shear_wall.slenderness_ratio, where: acts_as_column}
    - {code: case-jump, rule: shear_wall.eccentricity_ratio, where: acts_as_column}
    - {code: case-jump, rule: shear_wall.least_end_steel_area, where: acts_as_column}
    - {code: case-jump, rule: shear_wall.corner_compression, where: bent_both_ways}
    - {code: case-jump, rule: masonry_stress, where: "region == 'uncracked'"}
    - {code: case-jump, rule: least_masonry_stress, where: "region == 'steel_in_tension'"}
    - {code: case-jump, rule: neutral_axis_depth, where: "region == 'cracked'"}

hook_anchors_a_stirrup:
  clause: 5.5.4
  intended: true
  reason: A standard hook anchors a stirrup however short it is, and is then checked in place of the length.
  explains:
    - {code: case-jump, rule: embedment, where: not anchored_by_hook}
    - {code: case-jump, rule: stirrup_hook, where: anchored_by_hook}
    - {code: member-reversal, rule: anchored_by_hook, where: straight_length}

light_axial_load_is_ignored:
  clause: 5.8.1
  intended: true
  reason: >-
    An axial stress under 0.1 fm may be ignored whole, with the buckling that it brings, and one above may not. The way
    that needs less steel is taken, so the stress in the masonry can fall as a taller wall changes between them.
  explains:
    - {code: member-reversal, rule: wall.effective_span, where: height}
    - {code: case-jump, rule: wall.axial_force, where: in_bending_alone}
    - {code: case-jump, rule: eccentricity_ratio, where: lateral_moment_per_length == 0 or lightly_loaded}

bars_far_apart:
  clause: 6.1.1
  intended: true
  reason: >-
    Where bars are over six thicknesses apart, the width at work drops to that limit once they are in tension, and the
    masonry between them must span by itself.
  explains:
    - {code: case-jump, rule: wall.section_width, where: "region in ('uncracked', 'cracked')"}
    - code: case-jump
      rule: wall.tension_between_bars
      where: bar_spacing > compression_width and lateral_pressure > 0

short_beam_takes_the_shear_at_its_face:
  clause: 5.9.4
  intended: true
  reason: >-
    Shear is taken half an effective depth into the span. Where the span is no longer than that depth there is no such
    section, and the whole shear at the face is used.
  explains:
    - code: case-jump
      rule: beam.shear_force
      where: "span_condition != 'cantilever' and bears_on_support and clear_span > effective_depth"
