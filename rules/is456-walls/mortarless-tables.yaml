mortarless_wall.thickness:
  clause: Section 2
  title: Design thickness
  symbol: t
  unit: mm
  says: The part of a 200 mm block that the concrete fills, which leaves out the outer 39% of each face shell.
  formula: 174[mm]
  examples:
    - {given: {}, expect: 174 mm, from: The maker's Section 2}

mortarless_wall.gross_thickness:
  clause: Section 2
  title: Gross thickness
  symbol: t_g
  unit: mm
  says: The maker does not say which thickness the steel ratios and the bearings go with, so the whole block is taken.
  formula: 200[mm]
  examples:
    - {given: {}, expect: 200 mm, from: The block}

mortarless_wall.tabulated_fill_strength:
  clause: Section 2
  also: [30.6]
  title: Concrete that the table assumes
  symbol: f_ck,tab
  unit: MPa
  says: Each grade of block is paired with one grade of fill. Both are over the 14 MPa that lets a block count.
  cases:
    - when: unit_strength >= 20[MPa]
      then: 25[MPa]
    - when: 15[MPa] <= unit_strength < 20[MPa]
      then: 20[MPa]
  otherwise: {undecided: The tables are for blocks of 15 and 20 MPa.}
  examples:
    - {given: {unit_strength: 20 MPa}, expect: 25 MPa, from: Tables W2 and W4}
    - {given: {unit_strength: 15 MPa}, expect: 20 MPa, from: Tables W1 and W3}
    - {given: {unit_strength: 12 MPa}, expect: undecided, from: No table}
    - {given: {unit_strength: 19.95 MPa}, expect: 20 MPa, from: Just short of the stronger block}
    - {given: {unit_strength: 14.95 MPa}, expect: undecided, from: Just short of the weaker block}

mortarless_wall.concrete_strength:
  title: Characteristic strength of the fill
  symbol: f_ck
  unit: MPa
  says: A stronger fill than the table assumes earns nothing.
  range: [5 MPa, 150 MPa]
  clause: Section 2
  formula: tabulated_fill_strength

mortarless_wall.fill:
  clause: Section 2
  title: Grade of the fill
  says: The fill is at least as strong as the table assumes.
  scope: concrete_strength >= tabulated_fill_strength
  message: The tables need M20 fill in 15 MPa blocks and M25 in 20 MPa blocks. For a weaker fill, check it as a `wall`.
  examples:
    - {given: {unit_strength: 20 MPa, concrete_strength: 20 MPa}, expect: fail, from: Table W2 assumes M25}

mortarless_wall.tabulated_wall:
  clause: Section 2
  title: The wall of the tables
  says: The tables hold for one thickness.
  scope: thickness == 174[mm]
  message: The tables are for 200 mm blocks, whose design thickness is 174 mm. Leave thickness out, or use `wall`.
  examples:
    - {given: {thickness: 174 mm}, expect: pass, from: The tables}
    - {given: {thickness: 200 mm}, expect: fail, from: The whole block}

mortarless_wall.other_requirements:
  clause: Section 2
  title: Other requirements
  not_checked: Fire, sound and durability. The blocks must be unchamfered, and filled with the concrete of the table.

mortarless_wall.panel_span:
  clause: 32.2.4
  title: Height or length with which to enter the table
  symbol: H_w
  unit: mm
  says: Whichever gives the lesser effective height, which is that height divided by its factor.
  cases:
    - when: cross_walls_govern
      then: effective_height / length_factor
  otherwise: effective_height / height_factor
  examples:
    - {given: {clear_height: 4 m, rotation_restrained: false, restraint_spacing: 3 m}, expect: 3 m, from: The notes}
    - {given: {clear_height: 4 m, rotation_restrained: true}, expect: 4 m, from: The notes}

mortarless_wall.panel_restrained:
  clause: 32.2.4
  title: Rotation is restrained at both ends of that span
  type: boolean
  says: It chooses between Tables W1 and W2, and W3 and W4.
  formula: ends_rotation_restrained if cross_walls_govern else rotation_restrained

mortarless_wall.strength_w1:
  clause: Table W1
  title: Design axial strength from Table W1
  symbol: P_W1
  unit: kN/m
  says: Linear between eccentricities. A height between rows takes the next row up.
  table: table_w1
  at: {clear_height: panel_span, eccentricity: design_eccentricity}
  examples:
    - {given: {panel_span: 2000 mm, design_eccentricity: 8.7 mm}, expect: 919 kN/m, from: Table W1}
    - {given: {panel_span: 6800 mm, design_eccentricity: 25 mm}, expect: 146 kN/m, from: Table W1}
    - {given: {panel_span: 3100 mm, design_eccentricity: 10 mm}, expect: 813 kN/m, from: Table W1}
    - {given: {panel_span: 1500 mm, design_eccentricity: 10 mm}, expect: 910 kN/m, from: Table W1}
    - {given: {panel_span: 3 m, design_eccentricity: 34 mm}, expect: undecided, from: Beyond the last column}

mortarless_wall.strength_w2:
  clause: Table W2
  title: Design axial strength from Table W2
  symbol: P_W2
  unit: kN/m
  says: Linear between eccentricities. A height between rows takes the next row up.
  table: table_w2
  at: {clear_height: panel_span, eccentricity: design_eccentricity}
  examples:
    - {given: {panel_span: 2000 mm, design_eccentricity: 8.7 mm}, expect: 1149 kN/m, from: Table W2}
    - {given: {panel_span: 6800 mm, design_eccentricity: 33 mm}, expect: 111 kN/m, from: Table W2}
    - {given: {panel_span: 3000 mm, design_eccentricity: 17.5 mm}, expect: 972.5 kN/m, from: Table W2}
    - {given: {panel_span: 3 m, design_eccentricity: 34 mm}, expect: undecided, from: Beyond the last column}

mortarless_wall.strength_w3:
  clause: Table W3
  title: Design axial strength from Table W3
  symbol: P_W3
  unit: kN/m
  says: Linear between eccentricities. A height between rows takes the next row up.
  table: table_w3
  at: {clear_height: panel_span, eccentricity: design_eccentricity}
  examples:
    - {given: {panel_span: 2000 mm, design_eccentricity: 8.7 mm}, expect: 871 kN/m, from: Table W3}
    - {given: {panel_span: 5200 mm, design_eccentricity: 33 mm}, expect: 60 kN/m, from: Table W3}
    - {given: {panel_span: 3 m, design_eccentricity: 34 mm}, expect: undecided, from: Beyond the last column}

mortarless_wall.strength_w4:
  clause: Table W4
  title: Design axial strength from Table W4
  symbol: P_W4
  unit: kN/m
  says: Linear between eccentricities. A height between rows takes the next row up.
  table: table_w4
  at: {clear_height: panel_span, eccentricity: design_eccentricity}
  examples:
    - {given: {panel_span: 2000 mm, design_eccentricity: 8.7 mm}, expect: 1089 kN/m, from: Table W4}
    - {given: {panel_span: 5200 mm, design_eccentricity: 33 mm}, expect: 76 kN/m, from: Table W4}
    - {given: {panel_span: 3 m, design_eccentricity: 34 mm}, expect: undecided, from: Beyond the last column}

mortarless_wall.vertical_resistance:
  clause: 32.2.5
  title: Design axial strength
  symbol: P_uw
  unit: kN/m
  says: From the table for the blocks and the restraint. It allows for the additional eccentricity.
  first_match: true
  cases:
    - when: panel_restrained and tabulated_fill_strength == 20[MPa]
      then: strength_w1
    - when: panel_restrained
      then: strength_w2
    - when: tabulated_fill_strength == 20[MPa]
      then: strength_w3
  otherwise: strength_w4
  examples:
    - given: {clear_height: 3 m, eccentricity: 0 mm, rotation_restrained: true, unit_strength: 15 MPa}
      expect: 842 kN/m
      from: Table W1
    - given: {clear_height: 3 m, eccentricity: 0 mm, rotation_restrained: true, unit_strength: 20 MPa}
      expect: 1052 kN/m
      from: Table W2
    - given: {clear_height: 3 m, eccentricity: 0 mm, rotation_restrained: false, unit_strength: 15 MPa}
      expect: 733 kN/m
      from: Table W3
    - given: {clear_height: 3 m, eccentricity: 0 mm, rotation_restrained: false, unit_strength: 20 MPa}
      expect: 916 kN/m
      from: Table W4
