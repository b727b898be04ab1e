# What a calculation sheet draws. See docs/sheets.md.
wall:
  - &elevation
    title: Elevation
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, clear_height], label: clear_height}
  - title: Section
    shapes:
      - {rectangle: [0, 0, thickness, clear_height], style: cut}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {dimension: [thickness, 0, thickness, clear_height], label: clear_height}
      - {arrow: [thickness / 2 + abs(eccentricity), clear_height], label: [dead_load, imposed_load, eccentricity]}
  - title: Plan of one bay
    when: pilaster_thickness > thickness
    shapes:
      - {rectangle: [0, 0, stiffener_spacing + stiffener_width, thickness], style: cut}
      - {rectangle: [0, 0, stiffener_width, pilaster_thickness], style: cut}
      - {rectangle: [stiffener_spacing, 0, stiffener_width, pilaster_thickness], style: cut}
      - {dimension: [stiffener_width / 2, 0, stiffener_spacing + stiffener_width / 2, 0], label: stiffener_spacing}
      - {dimension: [stiffener_width, pilaster_thickness, 0, pilaster_thickness], label: stiffener_width}
      - {dimension: [0, pilaster_thickness, 0, 0], label: pilaster_thickness}

cavity_wall:
  - *elevation
  - &leaves
    title: Plan of a short length, with the inner leaf above
    shapes:
      - {rectangle: [0, 0, "1[m]", outer_thickness], style: cut}
      - {rectangle: [0, outer_thickness + cavity_width, "1[m]", inner_thickness], style: cut}
      - {dimension: [0, outer_thickness, 0, 0], label: outer_thickness}
      - {dimension: [0, outer_thickness + cavity_width, 0, outer_thickness], label: cavity_width, row: 2}
      - dimension: ["1[m]", outer_thickness + cavity_width, "1[m]", outer_thickness + cavity_width + inner_thickness]
        label: inner_thickness

column:
  - title: Elevation
    shapes:
      - {rectangle: [0, 0, thickness, clear_height]}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {dimension: [thickness, 0, thickness, clear_height], label: clear_height}
      - {arrow: [thickness / 2 + abs(eccentricity), clear_height], label: [dead_force, imposed_force, eccentricity]}
  - title: Plan
    shapes:
      - {rectangle: [0, 0, width, thickness], style: cut}
      - {dimension: [0, 0, width, 0], label: width}
      - {dimension: [width, 0, width, thickness], label: thickness}
      - {point: [width / 2 + abs(in_plane_eccentricity), thickness / 2 + abs(eccentricity)], text: load}

bearing:
  - title: Elevation
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - {line: [end_distance, clear_height, end_distance + bearing_length, clear_height], style: heavy}
      - {arrow: [end_distance + bearing_length / 2, clear_height], label: [dead_force, imposed_force, bearing_length]}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, clear_height], label: clear_height}

shear_wall:
  - title: Elevation
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, clear_height], label: clear_height}
      - {arrow: [length / 2 + abs(in_plane_eccentricity), clear_height], label: [dead_force, imposed_force]}
      - {arrow: [0, clear_height], towards: right, label: [wind_shear, wind_moment]}
  - title: Plan
    shapes:
      - {rectangle: [0, 0, length, thickness], style: cut}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, thickness], label: thickness}

panel:
  - &edges
    title: Elevation, with the support at each edge
    shapes:
      - {rectangle: [0, 0, length, clear_height]}
      - when: pierced
        shapes:
          - {rectangle: [opening_offset, sill_height, opening_width, opening_height], style: void}
          - dimension: [opening_offset, sill_height, opening_offset + opening_width, sill_height]
            label: opening_width
          - dimension: [opening_offset, sill_height + opening_height, opening_offset, sill_height]
            label: opening_height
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
  - &section
    title: Section
    shapes:
      - {rectangle: [0, 0, thickness, clear_height], style: cut}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {dimension: [thickness, 0, thickness, clear_height], label: clear_height}
      - {arrow: [0, clear_height / 2], towards: right, label: wind_pressure}

cavity_panel: [*edges, *leaves]
vertical_span: [*section]

diaphragm_wall:
  - title: Plan of two cells
    shapes:
      - {rectangle: [0, overall_depth - thickness, 2 * rib_spacing + rib_thickness, thickness], style: cut}
      - &flange_and_ribs
        shapes:
          - {rectangle: [0, 0, 2 * rib_spacing + rib_thickness, thickness], style: cut}
          - {rectangle: [0, thickness, rib_thickness, rib_depth], style: cut}
          - {rectangle: [rib_spacing, thickness, rib_thickness, rib_depth], style: cut}
          - {rectangle: [2 * rib_spacing, thickness, rib_thickness, rib_depth], style: cut}
          - {dimension: [rib_thickness / 2, 0, rib_spacing + rib_thickness / 2, 0], label: rib_spacing}
          - {dimension: [rib_spacing + rib_thickness, overall_depth, rib_spacing, overall_depth], label: rib_thickness}
          - {dimension: [0, thickness, 0, 0], label: thickness}
          - dimension: [2 * rib_spacing + rib_thickness, 0, 2 * rib_spacing + rib_thickness, overall_depth]
            label: overall_depth

fin_wall:
  - title: Plan of the finned leaf
    shapes: [*flange_and_ribs]
