table_w1_last_column:
  clause: 32.2.5
  table: table_w1
  use: corrected
  reason: >-
    The whole column for 33 mm is about 29 kN/m too high, because it holds the values for 29 mm. The formula of 32.2.5,
    from which the maker says that the tables were made, gives every other cell of the four tables.
  cells:
    - {at: [2000, 33], printed: 773, corrected: 744}
    - {at: [2200, 33], printed: 760, corrected: 731}
    - {at: [2400, 33], printed: 746, corrected: 717}
    - {at: [2600, 33], printed: 730, corrected: 702}
    - {at: [2800, 33], printed: 714, corrected: 685}
    - {at: [3000, 33], printed: 696, corrected: 667}
    - {at: [3200, 33], printed: 676, corrected: 648}
    - {at: [3400, 33], printed: 656, corrected: 627}
    - {at: [3600, 33], printed: 634, corrected: 605}
    - {at: [3800, 33], printed: 611, corrected: 582}
    - {at: [4000, 33], printed: 587, corrected: 558}
    - {at: [4200, 33], printed: 561, corrected: 533}
    - {at: [4400, 33], printed: 535, corrected: 506}
    - {at: [4600, 33], printed: 507, corrected: 478}
    - {at: [4800, 33], printed: 478, corrected: 449}
    - {at: [5000, 33], printed: 447, corrected: 418}
    - {at: [5200, 33], printed: 416, corrected: 387}
    - {at: [5400, 33], printed: 383, corrected: 354}
    - {at: [5600, 33], printed: 349, corrected: 320}
    - {at: [5800, 33], printed: 313, corrected: 284}
    - {at: [6000, 33], printed: 277, corrected: 248}
    - {at: [6200, 33], printed: 239, corrected: 210}
    - {at: [6400, 33], printed: 200, corrected: 171}
    - {at: [6600, 33], printed: 159, corrected: 130}
    - {at: [6800, 33], printed: 118, corrected: 89}

additional_eccentricity_misprint:
  clause: 32.2.5
  reason: >-
    The maker notes that the July 2000 printing of IS 456 misstates the additional eccentricity. The form used here,
    Hwe^2 / (2500 t), gives the values that the maker tabulates.

table_changes_with_the_span:
  clause: mechanics
  reason: >-
    Where cross walls come to set the effective height, a different table may be entered with a different span. Each is
    read at the next row up, so the strength steps by a few per cent though the effective height does not.
  explains:
    - {code: case-jump, rule: mortarless_wall.panel_span, where: cross_walls_govern}
    - code: case-jump
      rule: mortarless_wall.vertical_resistance
      where: "panel_restrained and tabulated_fill_strength == 20[MPa]"
    - {code: case-jump, rule: mortarless_wall.vertical_resistance, where: panel_restrained}

tables_end_at_33_mm:
  clause: 32.2.5
  reason: >-
    The maker's tables end at an eccentricity of 33 mm, though the clause does not. A mortarless wall beyond that is
    undecided.
  explains:
    - {code: member-uncovered, table: table_w1, where: eccentricity above 33}
    - {code: member-uncovered, table: table_w2, where: eccentricity above 33}
    - {code: member-uncovered, table: table_w3, where: eccentricity above 33}
    - {code: member-uncovered, table: table_w4, where: eccentricity above 33}

rows_of_two_tables:
  clause: 32.2.4
  intended: true
  reason: >-
    A span between rows takes the next row up. A wall that grows until its cross walls govern may move to a table whose
    row lies closer to its effective height, and so gain a little.
  explains:
    - {code: member-reversal, rule: cross_walls_govern, where: clear_height}
