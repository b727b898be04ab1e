# Wind is the only load on a panel, so it is not reduced as in 5.2.5. A continuous edge is taken as simply supported.

panel_ratio:
  clause: Appendix D1.1
  title: Height over length
  symbol: H/L
  unit: none
  says: The shape of the panel.
  formula: height / length

sides_held:
  clause: Appendix D1.1
  title: Both sides are held
  type: boolean
  says: A side next to a tall window is free.
  formula: left_edge != 'free' and right_edge != 'free'
  examples:
    - {given: {left_edge: simple, right_edge: continuous}, expect: true, from: no free side}
    - {given: {left_edge: free, right_edge: simple}, expect: false, from: one free side}
    - {given: {left_edge: simple, right_edge: free}, expect: false, from: the other side free}

top_and_bottom_held:
  clause: Appendix D1.1
  title: The top and bottom are held
  type: boolean
  says: A top under a long window is free.
  formula: top_edge != 'free' and bottom_edge != 'free'
  examples:
    - {given: {top_edge: simple, bottom_edge: continuous}, expect: true, from: neither is free}
    - {given: {top_edge: free, bottom_edge: simple}, expect: false, from: a free top}
    - {given: {top_edge: simple, bottom_edge: free}, expect: false, from: a free bottom}

sideways_coefficient:
  clause: Appendix D1.1
  title: Moment coefficient, for bending along the bed joints
  symbol: alpha_h
  unit: none
  says: From the tables for the shapes that they cover, and otherwise for a simple span from side to side.
  first_match: true
  cases:
    - when: not spans_both_ways
      then: 1 / 8
    - when: top_and_bottom_held
      then: four_edge_coefficient
  otherwise: three_edge_coefficient
  examples:
    - {given: {spans_both_ways: false}, expect: 0.125, from: PL/8}
    - {given: {top_edge: simple, bottom_edge: simple, panel_ratio: 1}, expect: 0.05556, from: PL/18}
    - {given: {top_edge: free, bottom_edge: simple, panel_ratio: 1}, expect: 0.08333, from: PL/12}

spans_both_ways:
  clause: Appendix D1.1
  title: The tables cover the panel
  type: boolean
  says: They are for a bonded panel that is held at its base, and is from 0.3 to 1.75 times as high as it is long.
  formula: bottom_edge != 'free' and 0.3 <= panel_ratio <= 1.75 and not membrane_in_span
  examples:
    - {given: {bottom_edge: simple, panel_ratio: 0.3}, expect: true, from: the first column}
    - {given: {bottom_edge: simple, panel_ratio: 0.299}, expect: false, from: before the first column}
    - {given: {bottom_edge: simple, panel_ratio: 1.75}, expect: true, from: the last column}
    - {given: {bottom_edge: simple, panel_ratio: 1.755}, expect: false, from: beyond the last column}

membrane_in_span:
  clause: Appendix D1.1
  title: A membrane lies well above the base
  type: boolean
  evidence: derived
  basis: >-
    The tables count on strength across the bed joints, which a membrane lacks. An eighth of the height is taken as
    close to the support, as in Note 3 of Table 11.
  says: One close to the base is where the panel hardly bends.
  formula: membrane and height - height_above_dpc > height / 8
  examples:
    - {given: {height: 3.2 m, height_above_dpc: 2.8 m}, expect: false, from: exactly H/8 above the base}
    - {given: {height: 3.2 m, height_above_dpc: 2.795 m}, expect: true, from: just higher}

upright_coefficient:
  clause: Appendix D1.1
  title: Moment coefficient, for bending across the bed joints
  symbol: alpha_v
  unit: none
  says: A simple span from top to bottom, or a free-standing wall if the top is free.
  formula: 1 / 8 if top_and_bottom_held else 1 / 2
  examples:
    - {given: {top_and_bottom_held: true}, expect: 0.125, from: PH/8}
    - {given: {top_and_bottom_held: false}, expect: 0.5, from: PH/2}

upright_resisting_stress:
  clause: 5.8
  title: Bending stress that the panel can take across the bed joints
  symbol: F_M,v
  unit: MPa
  says: The permissible tension, with the weight above the section if a unit weight is given.
  cases:
    - when: own_weight
      then: permissible_tensile_stress + unit_weight * (height / 2 if top_and_bottom_held else height)
  otherwise: permissible_tensile_stress
  examples:
    - {given: {mortar: M1}, expect: 0.07 MPa, from: tension alone}
    - {given: {top_and_bottom_held: true, mortar: M1, unit_weight: 20 kN/m3, height: 3 m}, expect: 0.1 MPa,
       from: 0.07 + 0.03}
    - {given: {top_and_bottom_held: false, mortar: M1, unit_weight: 20 kN/m3, height: 1 m}, expect: 0.09 MPa,
       from: 0.07 + 0.02}

stronger_upright:
  clause: Appendix D1.1
  title: The panel is stronger without its sides
  type: boolean
  says: A panel that is held at its sides can still span upwards, and takes the way that carries the greater pressure.
  formula: >-
    bottom_edge != 'free'
    and ((panel_ratio < 0.3 and permissible_tensile_stress > 0)
    or upright_resisting_stress / (upright_coefficient * panel_ratio**2)
    > tension_along_bed_joints / sideways_coefficient)
  examples:
    - given: {top_edge: simple, bottom_edge: simple, panel_ratio: 0.75, mortar: M1, unit_strength: 10 MPa}
      expect: false
      from: 0.07 x 8 / 0.5625 is 1.0, against 0.14 x 24
    - given: {top_edge: simple, bottom_edge: simple, panel_ratio: 0.75, mortar: M1, unit_strength: 7 MPa}
      expect: true
      from: units under 7.5 MPa take no tension along the joints
    - {given: {bottom_edge: simple, panel_ratio: 0.299, mortar: M1}, expect: true, from: the note to Table 16}
    - given: {top_edge: simple, bottom_edge: simple, panel_ratio: 0.3, mortar: M1, unit_strength: 10 MPa}
      expect: false
      from: 0.07 x 8 / 0.09 is 6.2, against 0.14 x 72
    - given:
        {top_edge: simple, bottom_edge: simple, panel_ratio: 0.5, mortar: M1, unit_strength: 10 MPa,
         upright_resisting_stress: 0.159 MPa}
      expect: true
      from: 0.159 x 32 is just over 0.14 x 36
    - given:
        {top_edge: simple, bottom_edge: simple, panel_ratio: 0.5, mortar: M1, unit_strength: 10 MPa,
         upright_resisting_stress: 0.156 MPa}
      expect: false
      from: 0.156 x 32 is just under 0.14 x 36

panel_action:
  clause: Appendix D1.1
  also: [5.10.5, Appendix D2.1]
  title: How the panel spans
  choices:
    four_edges: Both ways, held on four edges
    three_edges: Both ways, with a free top
    vertical: From top to bottom
    horizontal: From side to side
    cantilever: Up from its base
  says: The strongest way that its edges allow. A curtain wall is designed as a panel.
  first_match: true
  cases:
    - when: top_and_bottom_held and (not sides_held or stronger_upright)
      then: vertical
    - when: sides_held and stronger_upright
      then: cantilever
      says: The note to Table 16
    - when: sides_held and not spans_both_ways
      then: horizontal
    - when: sides_held and top_and_bottom_held
      then: four_edges
    - when: sides_held
      then: three_edges
  otherwise:
    undecided: The appendix needs two opposite edges to be held. Check this wall as the member free_standing_wall.
  examples:
    - {given: {sides_held: false, top_edge: simple, bottom_edge: simple}, expect: vertical, from: windows at the sides}
    - {given: {sides_held: true, top_edge: free, bottom_edge: simple, panel_ratio: 0.29, mortar: M1},
       expect: cantilever, from: the note}
    - {given: {sides_held: true, top_edge: simple, bottom_edge: simple, panel_ratio: 1.8, stronger_upright: false},
       expect: horizontal, from: the note}
    - {given: {sides_held: true, top_edge: simple, bottom_edge: simple, panel_ratio: 1.75, stronger_upright: false},
       expect: four_edges, from: last column of Table 17}
    - {given: {sides_held: true, top_edge: free, bottom_edge: simple, panel_ratio: 0.3, stronger_upright: false},
       expect: three_edges, from: first column of Table 16}
    - {given: {sides_held: false, top_and_bottom_held: false}, expect: undecided, from: no opposite edges}

held_top_not_cantilever:
  clause: mechanics
  title: The top edge agrees with the restraint
  says: A wall that stands free has nothing to hold its top.
  when: top_edge != 'free' and given(restraint)
  require: restraint != 'cantilever'
  message: restraint says that the top is free, and top_edge that it is held.
  examples:
    - {given: {top_edge: simple, restraint: cantilever}, expect: fail, from: a contradiction}
    - {given: {top_edge: simple, restraint: full}, expect: pass, from: both hold the top}

three_edge_coefficient:
  clause: Appendix D1.1(b)
  title: Moment coefficient, with a free top
  symbol: alpha_3
  unit: none
  says: For masonry that is half as strong in vertical bending as in horizontal.
  table: panel_free_at_top
  examples:
    - {given: {panel_ratio: 0.3}, expect: 0.04, from: PL/25}
    - {given: {panel_ratio: 0.4}, expect: 0.04778, from: halfway from 1/25 to 1/18}
    - {given: {panel_ratio: 1.75}, expect: 0.1, from: PL/10}

four_edge_coefficient:
  clause: Appendix D1.1(c)
  title: Moment coefficient, on four edges
  symbol: alpha_4
  unit: none
  says: For masonry that is half as strong in vertical bending as in horizontal.
  table: panel_on_four_edges
  examples:
    - {given: {panel_ratio: 0.3}, expect: 0.01389, from: PL/72}
    - {given: {panel_ratio: 1}, expect: 0.05556, from: PL/18}
    - {given: {panel_ratio: 1.75}, expect: 0.08333, from: PL/12}

panel_moment_per_length:
  clause: Appendix D1.1
  title: Moment in the panel
  symbol: m
  unit: kN*m/m
  says: The appendix's moment for the whole panel, spread over the section that resists it.
  cases:
    - when: panel_action == 'four_edges'
      then: four_edge_coefficient * lateral_pressure * length**2
    - when: panel_action == 'three_edges'
      then: three_edge_coefficient * lateral_pressure * length**2
    - when: panel_action == 'horizontal'
      then: lateral_pressure * length**2 / 8
    - when: panel_action == 'vertical'
      then: lateral_pressure * height**2 / 8
  otherwise: lateral_pressure * height**2 / 2
  examples:
    - {given: {panel_action: four_edges, height: 3 m, length: 6 m, wind_pressure: 1 kN/m2}, expect: 1 kN*m/m,
       from: 18 x 6 / 36 over 3 m}
    - {given: {panel_action: three_edges, height: 3 m, length: 6 m, wind_pressure: 1 kN/m2}, expect: 2 kN*m/m,
       from: 18 x 6 / 18 over 3 m}
    - {given: {panel_action: horizontal, length: 2 m, wind_pressure: 1 kN/m2}, expect: 0.5 kN*m/m, from: 4 / 8}
    - {given: {panel_action: vertical, height: 4 m, wind_pressure: 1 kN/m2}, expect: 2 kN*m/m, from: 16 / 8}
    - {given: {panel_action: cantilever, height: 1 m, wind_pressure: 1 kN/m2}, expect: 0.5 kN*m/m, from: 1 / 2}
    - {given: {panel_action: cantilever, height: 2 m, wind_pressure: 1 kN/m2}, expect: 2 kN*m/m, from: 4 / 2}

tension_along_bed_joints:
  clause: 5.8
  title: Flexural tension allowed along the bed joints
  symbol: f_t,h
  unit: MPa
  role: condition
  says: For horizontal bending, and only with strong enough units. A better mortar may always take the value for M2.
  first_match: true
  cases:
    - when: mortar in ('H1', 'H2', 'M1') and unit_strength >= 10[MPa]
      then: 0.14[MPa] * supervision_factor
    - when: mortar in ('H1', 'H2', 'M1', 'M2') and unit_strength >= 7.5[MPa]
      then: 0.1[MPa] * supervision_factor
  otherwise: 0
  examples:
    - {given: {mortar: M1, unit_strength: 10 MPa}, expect: 0.14 MPa, from: the clause}
    - {given: {mortar: M2, unit_strength: 7.5 MPa}, expect: 0.1 MPa, from: the clause}
    - {given: {mortar: M1, unit_strength: 9 MPa}, expect: 0.1 MPa, from: no worse than M2}
    - {given: {mortar: M1, unit_strength: 7 MPa}, expect: 0 MPa, from: weak units}
    - {given: {mortar: M3, unit_strength: 20 MPa}, expect: 0 MPa, from: weak mortar}
    - {given: {mortar: M1, unit_strength: 9.95 MPa}, expect: 0.1 MPa, from: just under 10 MPa}
    - {given: {mortar: M2, unit_strength: 7.45 MPa}, expect: 0 MPa, from: just under 7.5 MPa}

panel_resisting_stress:
  clause: 5.8
  title: Bending stress that the panel can take
  symbol: F_M
  unit: MPa
  says: Along or across the bed joints, as it spans.
  cases:
    - when: panel_action in ('vertical', 'cantilever')
      then: upright_resisting_stress
  otherwise: tension_along_bed_joints
  examples:
    - {given: {panel_action: horizontal, mortar: M1, unit_strength: 10 MPa}, expect: 0.14 MPa, from: along the joints}
    - {given: {panel_action: vertical, mortar: M1}, expect: 0.07 MPa, from: across the joints}

bending:
  clause: Appendix D1.1
  title: Bending of the panel
  says: The bending stress stays within what the masonry can take.
  strength: 6 * panel_moment_per_length / thickness**2 <= panel_resisting_stress
  # Each counts only where it bears on the way that the panel spans.
  allows_for: [unit_weight, binder, height_above_dpc, right_edge, restraint]
  examples:
    - given: {panel_moment_per_length: 0.4 kN*m/m, thickness: 200 mm, panel_resisting_stress: 0.1 MPa}
      expect: 0.6
      from: 6 x 0.4 / 0.04 over 100

panel_edges_not_checked:
  clause: 5.10.5
  title: Edges and openings
  not_checked: The supports and ties at the edges, and any opening larger than the masonry around it.

tabulated_pressure:
  clause: C5.10.5
  title: Wind pressure, on the scale of Table C5
  symbol: p_tab
  unit: N/m2
  says: The pressure at which the table is entered. An earthquake pressure that is worse takes the wind's place.
  formula: lateral_pressure
  examples:
    - {given: {wind_pressure: 250 N/m2}, expect: 2.5 N/m2, from: the table's note on partitions}

vertical_span_ratio:
  clause: C5.10.5
  title: Greatest vertical span over thickness
  symbol: r_v
  unit: none
  says: For a panel without openings that is simply supported at its top and bottom.
  table: panel_vertical_span
  examples:
    - {given: {mortar_mix: "1:1:6", wind_pressure: 100 N/m2}, expect: 38, from: the least pressure is 250}
    - {given: {mortar_mix: "1:1:6", wind_pressure: 600 N/m2}, expect: 22, from: the row for 750}
    - {given: {mortar_mix: "1:0.5:4.5", wind_pressure: 1500 N/m2}, expect: 17, from: last row}
    - {given: {mortar_mix: "1:1:6", wind_pressure: 1600 N/m2}, expect: undecided, from: beyond the table}

horizontal_span_ratio:
  clause: C5.10.5
  title: Greatest horizontal span over thickness
  symbol: r_h
  unit: none
  says: For a panel without openings that is simply supported at its sides.
  table: panel_horizontal_span
  examples:
    - {given: {mortar_mix: "1:0.5:4.5", wind_pressure: 250 N/m2}, expect: 61, from: first row}
    - {given: {mortar_mix: "1:1:6", wind_pressure: 1500 N/m2}, expect: 22, from: last row}

thickness_by_table:
  clause: C5.10.5
  title: Thickness that Table C5 requires
  symbol: t_req
  unit: mm
  says: Held both ways, a panel may span either way, or have spans that add up to three times the vertical limit.
  cases:
    - when: sides_held and top_and_bottom_held
      then: >-
        min(height / vertical_span_ratio, length / horizontal_span_ratio,
        (height + length) / (3 * vertical_span_ratio))
    - when: top_and_bottom_held and not sides_held
      then: height / vertical_span_ratio
    - when: sides_held and not top_and_bottom_held
      then: length / horizontal_span_ratio
  otherwise: {undecided: Table C5 needs two opposite edges to be held.}
  examples:
    - given:
        {sides_held: true, top_and_bottom_held: true, height: 3 m, length: 5.1 m, mortar_mix: "1:1:6",
         wind_pressure: 500 N/m2}
      expect: 100 mm
      from: 8100 / (3 x 27)
    - {given: {sides_held: false, top_and_bottom_held: true, height: 3 m, vertical_span_ratio: 30}, expect: 100 mm,
       from: 3000 / 30}
    - {given: {sides_held: true, top_and_bottom_held: false, length: 3.8 m, horizontal_span_ratio: 38}, expect: 100 mm,
       from: 3800 / 38}
    - {given: {sides_held: false, top_and_bottom_held: false}, expect: undecided, from: no opposite edges}

span_by_table:
  clause: C5.10.5
  title: Span, by Table C5
  says: The panel is as thick as the commentary's table requires.
  strength: thickness_by_table <= thickness
  # Weight only helps, one free edge frees its span, and the restraint must agree with the top edge.
  allows_for: [unit_weight, right_edge, bottom_edge, restraint]

table_c5_applies:
  clause: C5.10.5
  also: [6.3.1]
  title: Table C5 may be used
  says: Its ratios rest on the full bond of the mortar.
  scope: supervision == 'adequate' and not membrane
  message: Table C5 allows for neither poor supervision nor a membrane. Check this wall as the member panel.
