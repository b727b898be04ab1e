# What a calculation sheet draws. See docs/sheets.md.
solid_wall:
  - &elevation
    title: Elevation
    shapes:
      - {rectangle: [0, 0, length, height]}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, height], label: height}
  - title: Section
    shapes:
      - {rectangle: [0, 0, thickness, height], style: cut}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {dimension: [thickness, 0, thickness, height], label: height}
      - {arrow: [thickness / 2 + abs(eccentricity), height], label: [dead_load, imposed_load, eccentricity]}
      - {arrow: [0, height / 2], towards: right, label: [face_wind_pressure, seismic_pressure]}
  - title: Plan of one bay
    when: pilaster_thickness > thickness
    shapes:
      - {rectangle: [0, 0, stiffener_spacing + stiffener_width, thickness], style: cut}
      - {rectangle: [0, 0, stiffener_width, pilaster_thickness], style: cut}
      - {rectangle: [stiffener_spacing, 0, stiffener_width, pilaster_thickness], style: cut}
      - {dimension: [stiffener_width / 2, 0, stiffener_spacing + stiffener_width / 2, 0], label: stiffener_spacing}
      - {dimension: [stiffener_width, pilaster_thickness, 0, pilaster_thickness], label: stiffener_width}
      - {dimension: [0, pilaster_thickness, 0, 0], label: pilaster_thickness}

veneered_wall:
  - *elevation
  - title: Section of the backing
    shapes:
      - {rectangle: [0, 0, backing_thickness, height], style: cut}
      - {dimension: [0, 0, backing_thickness, 0], label: backing_thickness}
      - {arrow: [backing_thickness / 2 + abs(eccentricity), height], label: [dead_load, imposed_load, eccentricity]}

cavity_wall:
  - *elevation
  - title: Plan of a short length, with the inner leaf above
    shapes:
      - {rectangle: [0, 0, "1[m]", outer_thickness], style: cut}
      - {rectangle: [0, outer_thickness + cavity_width, "1[m]", inner_thickness], style: cut}
      - {dimension: [0, outer_thickness, 0, 0], label: outer_thickness}
      - {dimension: [0, outer_thickness + cavity_width, 0, outer_thickness], label: cavity_width, row: 2}
      - dimension: ["1[m]", outer_thickness + cavity_width, "1[m]", outer_thickness + cavity_width + inner_thickness]
        label: inner_thickness

shear_wall:
  - title: Elevation
    shapes:
      - {rectangle: [0, 0, length, height]}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, height], label: height}
      - {arrow: [length / 2 + abs(in_plane_eccentricity), height], label: [dead_force, imposed_force]}
      - {arrow: [0, height], towards: right, label: [wind_shear, wind_moment, seismic_shear, seismic_moment]}
  - title: Plan of the web
    shapes:
      - {rectangle: [0, 0, length, thickness], style: cut}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, thickness], label: thickness}

column:
  - title: Elevation
    shapes:
      - {rectangle: [0, 0, thickness, height]}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {dimension: [thickness, 0, thickness, height], label: height}
      - {arrow: [thickness / 2 + abs(eccentricity), height], label: [dead_force, imposed_force, eccentricity]}
  - title: Plan
    shapes:
      - {rectangle: [0, 0, width, thickness], style: cut}
      - {dimension: [0, 0, width, 0], label: width}
      - {dimension: [width, 0, width, thickness], label: thickness}
      - {point: [width / 2 + abs(in_plane_eccentricity), thickness / 2 + abs(eccentricity)], text: load}

cantilever_wall:
  - title: Section
    shapes:
      - {rectangle: [0, 0, thickness, height], style: cut}
      - {rectangle: [overall_depth - thickness, 0, thickness, height], style: cut}
      - {line: [-height / 6, 0, thickness + height / 6, 0], style: heavy}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {dimension: [0, 0, overall_depth, 0], label: overall_depth, row: 2}
      - {dimension: [thickness + height / 6, 0, thickness + height / 6, height], label: height}
      - {arrow: [0, height / 2], towards: right, label: face_wind_pressure}

retaining_wall:
  - title: Section
    shapes:
      - {rectangle: [0, 0, thickness, height], style: cut}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {dimension: [thickness, 0, thickness, thrust_height], label: thrust_height}
      - {dimension: [thickness, 0, thickness, height], label: height, row: 2}
      - {arrow: [0, thrust_height], towards: right, label: thrust_load}

panel: &panel
  - title: Elevation, with the support at each edge
    shapes:
      - {rectangle: [0, 0, length, height]}
      - {line: [0, 0, length, 0], style: heavy, when: bottom_edge != 'free'}
      - {line: [length, 0, length, height], style: heavy, when: right_edge != 'free'}
      - {line: [length, height, 0, height], style: heavy, when: top_edge != 'free'}
      - {line: [0, height, 0, 0], style: heavy, when: left_edge != 'free'}
      - {line: [0, 0, length, 0], label: bottom_edge}
      - {line: [length, 0, length, height], label: right_edge}
      - {line: [length, height, 0, height], label: top_edge}
      - {line: [0, height, 0, 0], label: left_edge}
      - {dimension: [0, 0, length, 0], label: length, row: 2}
      - {dimension: [length, 0, length, height], label: height, row: 2}
  - title: Section
    shapes:
      - {rectangle: [0, 0, thickness, height], style: cut}
      - {dimension: [0, 0, thickness, 0], label: thickness}
      - {arrow: [0, height / 2], towards: right, label: face_wind_pressure}
panel_by_table: *panel

partition:
  - *elevation
  - title: Section
    shapes:
      - {rectangle: [0, 0, thickness, height], style: cut}
      - {dimension: [0, 0, thickness, 0], label: thickness}
