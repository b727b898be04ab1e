# What a calculation sheet draws. See docs/sheets.md.
building:
  - title: Plan (dot = mass, ring = stiffness)
    each: storeys
    shapes:
      - &outline
        shapes:
          - {rectangle: [0, 0, plan_length_x, plan_length_y], style: dashed}
          - {dimension: [0, 0, plan_length_x, 0], label: plan_length_x, row: 2}
          - {dimension: [plan_length_x, 0, plan_length_x, plan_length_y], label: plan_length_y, row: 2}
      - {each: slabs, rectangle: [start_x, start_y, length_x, length_y], style: plain}
      - each: walls
        when: direction == 'x'
        shapes:
          - {rectangle: [start, position - thickness / 2, length, thickness], style: void}
          - &face_x {line: [start, position - thickness / 2, end, position - thickness / 2], style: verdict}
          - {<<: *face_x, when: is_partition, label: name}
          # A bearing wall is named in its first bay, clear of the walls that cross it.
          - each: bays
            when: index == 1
            line: [start, parent.position - parent.thickness / 2, end, parent.position - parent.thickness / 2]
            label: parent.name
          - each: piers
            rectangle: [parent.start + start, parent.position - thickness / 2, length, thickness]
            style: utilisation
      - each: walls
        when: direction == 'y'
        shapes:
          - {rectangle: [position - thickness / 2, start, thickness, length], style: void}
          - &face_y {line: [position + thickness / 2, start, position + thickness / 2, end], style: verdict}
          - {<<: *face_y, when: is_partition, label: name}
          - each: bays
            when: index == 1
            line: [parent.position + parent.thickness / 2, start, parent.position + parent.thickness / 2, end]
            label: parent.name
          - each: piers
            rectangle: [parent.position - thickness / 2, parent.start + start, thickness, length]
            style: utilisation
      - when: floor == 'rigid'
        shapes:
          - {point: [mass_centre_x, mass_centre_y]}
          - {point: [floor_x.stiffness_centre_x, floor_x.stiffness_centre_y], style: void}
  - title: Elevation
    each: storeys.walls
    when: leads and not is_partition
    stack: height
    shapes:
      - {rectangle: [start, 0, whole_length, height]}
      - each: levels.piers
        line: [parent.parent.start + start, sill, parent.parent.start + start + length, sill]
        style: utilisation
      - {each: gaps, rectangle: [parent.start + start, sill, end - start, head - sill], style: void}
      - {each: piers, rectangle: [parent.start + start, sill, length, height], style: utilisation, label: name}
      # The wall's own checks, such as those of its face, show along its top where they do not pass.
      - {line: [start, height, start + whole_length, height], style: verdict}
      - {line: [start, height, start, 0], label: parent.name}
      - {dimension: [start + whole_length, 0, start + whole_length, height]}
      - {dimension: [start, 0, start + whole_length, 0], when: parent.index == 1}

perforated_wall:
  - title: Elevation, with the piers numbered
    shapes:
      - {rectangle: [0, 0, length, height]}
      - {each: openings, rectangle: [start, sill, width, height], style: void}
      - {each: piers, rectangle: [start, sill, length, height], style: utilisation, label: name}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, height], label: height}
      - {arrow: [0, height], towards: right, label: design_shear}

pier:
  - title: Elevation
    shapes:
      - {rectangle: [0, 0, length, height]}
      - {dimension: [0, 0, length, 0], label: length}
      - {dimension: [length, 0, length, height], label: height}

rigid_floor:
  - title: Plan, with the line of each wall
    shapes:
      - *outline
      - &wall_lines
        each: walls
        shapes:
          - {line: [0, position, parent.plan_length_x, position], when: direction == 'x', label: name}
          - {line: [position, 0, position, parent.plan_length_y], when: direction == 'y', label: name}
      - {point: [mass_centre_x, mass_centre_y], text: mass}
      - {point: [stiffness_centre_x, stiffness_centre_y], style: void, text: stiffness}

flexible_floor:
  - title: Plan, with the line of each wall
    shapes: [*outline, *wall_lines]
