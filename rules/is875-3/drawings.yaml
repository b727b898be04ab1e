# What a calculation sheet draws. See docs/sheets.md.
wall_pressure:
  - title: Plan of the building, with the wall's face marked
    when: not free_standing
    shapes:
      - {rectangle: [0, 0, building_length, building_width]}
      - line: [building_length, building_width, 0, building_width]
        style: heavy
        when: (wall_face == 'long') == (building_length >= building_width)
      - line: [0, 0, 0, building_width]
        style: heavy
        when: (wall_face == 'long') != (building_length >= building_width)
      - {dimension: [0, 0, building_length, 0], label: building_length}
      - {dimension: [building_length, 0, building_length, building_width], label: building_width}
  - title: Elevation of the wall
    shapes:
      - {rectangle: [0, 0, length, height]}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, height], label: height}
  - title: Section
    shapes:
      - {rectangle: [0, 0, height / 12, height], style: cut}
      - {arrow: [0, 2 * height / 3], towards: right, label: net_pressure}
      - {arrow: [height / 12, height / 3], towards: left, label: net_suction}
