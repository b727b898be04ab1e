leeward_face_of_tower:
  clause: 7.3.3.1
  table: external_coefficient
  cells: [{at: [tower_oblong, 0, B], printed: -1.85, corrected: -0.85}]
  use: printed
  reason: The leeward face of the same building has -0.85 at 90 degrees. The print is on the safe side.

heading_of_table_26:
  clause: 7.4.2.3
  reason: The heading of Table 26 cites 7.4.2.2, but it is 7.4.2.3 that calls the table.

amendment_not_read:
  clause: "6.2"
  intended: true
  reason: >-
    Amendment 2 (2020) was not read. It is reported to raise the basic wind speed of some towns, and may change more.
  warn_on: [design_wind_speed]

ends_of_the_tables:
  clause: 6.3.1
  intended: true
  reason: >-
    Table 1 holds only the speeds of the map, and Table 26 no wall on the ground that is higher than it is long. Beyond
    them the factor must be given.
  explains:
    - {code: member-uncovered, table: risk_factor, where: basic_wind_speed below 33}
    - {code: member-uncovered, table: force_coefficient, where: wall_aspect_ratio below 1}
