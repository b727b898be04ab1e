# What a calculation sheet draws. See docs/sheets.md.
wall:
  - &elevation
    title: Elevation, with any stiffened edges
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - {line: [0, 0, 0, clear_height], style: heavy, when: stiffened_edges > 0}
      - {line: [length, 0, length, clear_height], style: heavy, when: stiffened_edges > 1}
      - &length {dimension: [0, 0, length, 0], label: length}
      - &height {dimension: [length, 0, length, clear_height], label: clear_height}
  - title: Section
    shapes:
      - &cut
        shapes:
          - {rectangle: [0, 0, thickness, clear_height], style: cut}
          - {dimension: [0, 0, thickness, 0], label: thickness}
          - {dimension: [thickness, 0, thickness, clear_height], label: clear_height}
      - {arrow: [thickness / 2 + abs(top_eccentricity), clear_height], label: [design_load, top_eccentricity]}
      - &wind {arrow: [0, clear_height / 2], towards: right, label: wind_pressure}

cavity_wall:
  - *elevation
  - title: Plan of a short length, with the inner leaf above
    shapes:
      - {rectangle: [0, 0, "1[m]", outer_thickness], style: cut}
      - {rectangle: [0, outer_thickness + cavity_width, "1[m]", inner_thickness], style: cut}
      - {dimension: [0, outer_thickness, 0, 0], label: outer_thickness}
      - dimension: ["1[m]", outer_thickness + cavity_width, "1[m]", outer_thickness + cavity_width + inner_thickness]
        label: inner_thickness

bearing:
  - title: Elevation, with the spread of the load
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - {line: [nearer_end, bearing_height, nearer_end + bearing_length, bearing_height], style: heavy}
      - {arrow: [nearer_end + bearing_length / 2, bearing_height], label: [design_force, bearing_length]}
      - line: ["max(nearer_end - free_spread, 0)", bearing_height / 2,
               "max(nearer_end - free_spread, 0) + load_spread_length", bearing_height / 2]
        style: dashed
        label: load_spread_length
      - *length
      - *height

shear_wall:
  - title: Elevation
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - {arrow: [length / 2 + abs(in_plane_eccentricity), clear_height], label: [dead_force, imposed_force]}
      - {arrow: [0, clear_height], towards: right, label: [wind_shear, wind_moment]}
      - *length
      - *height

panel:
  - &edges
    title: Elevation, with the support at each edge
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - {rectangle: [opening_offset, sill_height, opening_width, opening_height], style: void}
      - {line: [0, 0, length, 0], style: heavy, when: bottom_edge != 'free'}
      - {line: [length, 0, length, clear_height], style: heavy, when: right_edge != 'free'}
      - {line: [length, clear_height, 0, clear_height], style: heavy, when: top_edge != 'free'}
      - {line: [0, clear_height, 0, 0], style: heavy, when: left_edge != 'free'}
      - {line: [0, 0, length, 0], label: bottom_edge}
      - {line: [length, 0, length, clear_height], label: right_edge}
      - {line: [length, clear_height, 0, clear_height], label: top_edge}
      - {line: [0, clear_height, 0, 0], label: left_edge}
      - {dimension: [0, 0, length, 0], label: length, row: 2}
      - {dimension: [length, 0, length, clear_height], label: clear_height, row: 2}
  - &section {title: Section, shapes: [*cut, *wind]}

cavity_panel:
  - *edges
  - title: Plan of a short length, with the inner leaf above and the cavity not to scale
    shapes:
      - {rectangle: [0, 0, "1[m]", outer_thickness], style: cut}
      - {rectangle: [0, 2 * outer_thickness, "1[m]", inner_thickness], style: cut}
      - {dimension: [0, outer_thickness, 0, 0], label: outer_thickness}
      - {dimension: ["1[m]", 2 * outer_thickness, "1[m]", 2 * outer_thickness + inner_thickness],
         label: inner_thickness}

free_standing_wall: [*section]
