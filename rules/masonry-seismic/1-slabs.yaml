# Each slab sheds its load to its edges, and each edge spreads its part evenly over the walls under it.

slab.area:
  clause: mechanics
  title: Area of the slab
  symbol: A
  unit: m2
  formula: length_x * length_y
  examples:
    - member: building
      given: &room
        plan_length_x: 6 m
        plan_length_y: 4 m
        thickness: 230 mm
        dead_pressure: 5 kN/m2
        imposed_pressure: 2 kN/m2
        spanning: two_way
        storeys:
          - name: ground
            slabs: [{name: room, length_x: 6 m, length_y: 4 m}]
            walls:
              - {name: south, direction: x, position: 0 m, length: 6 m}
              - {name: north, direction: x, position: 4 m, length: 4 m}
              - {name: west, direction: y, position: 0.115 m, start: 0.23 m, length: 3.54 m}
      at: storeys.ground.slabs.room
      expect: 24 m2
      from: 6 x 4

slab.end_x:
  clause: mechanics
  title: Greatest x of the slab
  symbol: x_2
  unit: m
  formula: start_x + length_x
  examples:
    - {given: {start_x: 2 m, length_x: 4 m}, expect: 6 m, from: 2 + 4}

slab.end_y:
  clause: mechanics
  title: Greatest y of the slab
  symbol: y_2
  unit: m
  formula: start_y + length_y
  examples:
    - {given: {start_y: 1 m, length_y: 3 m}, expect: 4 m, from: 1 + 3}

slab.inside_plan:
  clause: mechanics
  title: The slab lies within the plan
  require: end_x <= parent.plan_length_x and end_y <= parent.plan_length_y
  message: The slab lies outside the plan, which runs from 0 to plan_length_x and from 0 to plan_length_y.
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room, expect: pass, from: it fills the plan}
    - {member: building, given: {<<: *room, plan_length_y: 3 m}, at: storeys.ground.slabs.room, expect: fail, from: 4 m}

slab.clear_of_others:
  clause: mechanics
  title: The slab is clear of the others
  require: >-
    not any(overlap(start_x, end_x, other.start_x, other.end_x) > 0
    and overlap(start_y, end_y, other.start_y, other.end_y) > 0 for other in parent.slabs if other.index < index)
  message: The slab overlaps one listed before it.
  examples:
    - member: building
      given:
        storeys:
          - name: ground
            slabs: [{name: a, length_x: 4 m, length_y: 3 m}, {name: b, start_x: 3 m, length_x: 4 m, length_y: 3 m}]
      at: storeys.ground.slabs.b
      expect: fail
      from: they share 3 to 4 m

slab.clear_span:
  clause: mechanics
  title: No bearing wall stands under the span
  says: It would take load that the slab's edges are given. A wall along the span of a one-way slab takes none.
  scope: >-
    not any(wall.low_x + wall.thickness / 2 < end_x and start_x + wall.thickness / 2 < wall.high_x
    and wall.low_y + wall.thickness / 2 < end_y and start_y + wall.thickness / 2 < wall.high_y
    for wall in parent.shear_walls if spanning == 'two_way' or wall.direction != span_axis)
  message: A bearing wall stands under this slab. Divide the slab at the wall, or set the wall's load_bearing to false.
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room, expect: pass, from: the west wall is at its edge}
    - member: building
      given: {<<: *room, storeys.ground.walls.west.position: 0.12 m}
      at: storeys.ground.slabs.room
      expect: fail
      from: 120 mm in is more than half of 230 mm
    - member: building
      given: {<<: *room, storeys.ground.walls.west.position: 5.885 m}
      at: storeys.ground.slabs.room
      expect: pass
      from: its face is at the edge
    - member: building
      given: {<<: *room, storeys.ground.walls.west.position: 5.88 m}
      at: storeys.ground.slabs.room
      expect: fail
      from: 5 mm further in
    - member: building
      given: {<<: *room, storeys.ground.walls.north.position: 3.885 m}
      at: storeys.ground.slabs.room
      expect: pass
      from: its face is at the edge
    - member: building
      given: {<<: *room, storeys.ground.walls.north.position: 3.88 m}
      at: storeys.ground.slabs.room
      expect: fail
      from: 5 mm further in
    - member: building
      given: {<<: *room, storeys.ground.walls.south.position: 0.115 m}
      at: storeys.ground.slabs.room
      expect: pass
      from: its face is at the edge
    - member: building
      given: {<<: *room, storeys.ground.walls.south.position: 0.12 m}
      at: storeys.ground.slabs.room
      expect: fail
      from: 5 mm further in

slab.edges:
  clause: mechanics
  title: Edges that carry the slab
  says: >-
    Numbered 1 and 2 along x, and 3 and 4 along y, the lesser coordinate first. A cantilever has those of the
    span behind.
  list_of: slab_edge
  count: 4
  keep: area != 0
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room, expect: 4, from: a two-way slab}

slab_edge.direction:
  clause: mechanics
  title: Plan axis along which the edge runs
  choices: [x, y]
  formula: "'x' if index <= 2 else 'y'"
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.2, expect: x, from: the second edge}
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.3, expect: y, from: the third edge}

slab_edge.position:
  clause: mechanics
  title: Coordinate of the edge on the other axis
  symbol: p
  unit: m
  first_match: true
  cases:
    - when: parent.backed
      then: parent.back_start + (parent.back_span if upper else 0)
      says: An end of the span behind a cantilever
    - when: direction == 'x'
      then: parent.start_y if index == 1 else parent.end_y
  otherwise: parent.start_x if index == 3 else parent.end_x
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.1, expect: 0 m, from: the least y}
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.3, expect: 0 m, from: the least x}
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.4, expect: 6 m, from: 0 + 6}
    - member: building
      given: &backed
        storeys:
          - name: ground
            slabs:
              - {name: room, start_x: 1 m, length_x: 4 m, length_y: 3 m, spanning: two_way}
              - {name: balcony, start_x: 5 m, length_x: 1 m, length_y: 3 m, spanning: cantilever_x}
      at: storeys.ground.slabs.balcony.edges.3
      expect: 1 m
      from: the far end of the room behind
    - {member: building, given: *backed, at: storeys.ground.slabs.balcony.edges.4, expect: 5 m, from: 1 + 4}

slab_edge.start:
  clause: mechanics
  title: Coordinate at which the edge starts
  symbol: s
  unit: m
  formula: parent.start_x if direction == 'x' else parent.start_y
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.4, expect: 0 m, from: the least y}

slab_edge.end:
  clause: mechanics
  title: Coordinate at which the edge ends
  symbol: s_end
  unit: m
  formula: parent.end_x if direction == 'x' else parent.end_y
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.4, expect: 4 m, from: 0 + 4}

slab.half_span:
  clause: mechanics
  title: Half of the slab's shorter side
  symbol: a
  unit: m
  formula: min(length_x, length_y) / 2
  examples:
    - {given: {length_x: 6 m, length_y: 4 m}, expect: 2 m, from: 4 / 2}

slab_edge.area:
  clause: mechanics
  title: Area of slab that the edge carries
  symbol: A_e
  unit: m2
  says: >-
    A two-way slab divides along lines at 45 degrees from its corners. A one-way slab gives half to each end of its
    span.
  first_match: true
  cases:
    - when: parent.spanning == 'two_way'
      then: parent.half_span * (end - start - parent.half_span)
    - when: direction != parent.span_axis
      then: levered_area if parent.backed else parent.area / 2
      says: The edge is across the span
  otherwise: 0
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.1, expect: 8 m2, from: 2 x (6 - 2)}
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.3, expect: 4 m2, from: 2 x (4 - 2)}
    - member: building
      given: {<<: *room, spanning: along_y}
      at: storeys.ground.slabs.room.edges.1
      expect: 12 m2
      from: 24 / 2
    - {given: {parent.spanning: along_x, direction: x}, expect: 0 m2, from: the edge is along the span}

slab_edge.supports:
  clause: mechanics
  title: Bearing walls under the edge
  select: >-
    wall for wall in storey.shear_walls
    if wall.direction == direction and 2 * abs(wall.position - position) <= wall.thickness
    and overlap(start, end, wall.start, wall.whole_end) > 0
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.3, expect: 1, from: half of 230 mm in}
    - member: building
      given: {<<: *room, storeys.ground.walls.west.position: 0.12 m}
      at: storeys.ground.slabs.room.edges.3
      expect: 0
      from: 120 mm in

slab_edge.supported_length:
  clause: mechanics
  title: Length of wall under the edge
  symbol: l_e
  unit: m
  formula: sum(overlap(start, end, wall.start, wall.whole_end) for wall in supports)
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.2, expect: 4 m, from: the north wall's}

slab_edge.supported:
  clause: mechanics
  title: Walls carry the whole edge
  says: A wall may stop a thickness short of each end, at the face of a cross wall.
  scope: end - start <= supported_length + 2 * max((wall.thickness for wall in supports), default=0)
  message: >-
    No bearing wall runs under the whole of this edge of the slab. Where a beam carries it between two walls, list
    them as one wall with an opening. For a balcony, set spanning to cantilever_x or cantilever_y. For columns, give
    tributary widths in place of slabs.
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.3, expect: pass, from: 3.54 + 2 x 0.23}
    - member: building
      given: {<<: *room, storeys.ground.walls.west.length: 3.53 m}
      at: storeys.ground.slabs.room.edges.3
      expect: fail
      from: 10 mm short of that

slab_edge.carried_width:
  clause: mechanics
  title: Width of slab on each metre of wall
  symbol: b_e
  unit: m
  formula: area / supported_length
  examples:
    - {member: building, given: *room, at: storeys.ground.slabs.room.edges.1, expect: 1.333 m, from: 8 / 6}

storey_wall.slab_edges:
  clause: mechanics
  title: Edges of slabs that rest on the wall
  select: >-
    edge for slab in parent.slabs for edge in slab.edges
    if edge.direction == direction and any(wall.index == index for wall in edge.supports)

storey_wall.slabs_on_top:
  clause: mechanics
  title: Slabs that reach the top of the wall
  says: They hold it, whether or not they span on to it.
  select: >-
    slab for slab in parent.slabs
    if (slab.start_y if direction == 'x' else slab.start_x) <= position + thickness / 2
    and position <= (slab.end_y if direction == 'x' else slab.end_x) + thickness / 2
  examples:
    - {member: building, given: *room, at: storeys.ground.walls.north, expect: 1, from: the room}
    - member: building
      given: {<<: *room, storeys.ground.walls.north.position: 4.115 m}
      at: storeys.ground.walls.north
      expect: 1
      from: its face is at 4.115 - 0.23 / 2, the edge
    - member: building
      given: {<<: *room, storeys.ground.walls.north.position: 4.12 m}
      at: storeys.ground.walls.north
      expect: 0
      from: 5 mm clear of the edge
    - member: building
      given: {<<: *room, storeys.ground.slabs.room.start_y: 0.115 m}
      at: storeys.ground.walls.south
      expect: 1
      from: its face is at 0 + 0.23 / 2, the edge
    - member: building
      given: {<<: *room, storeys.ground.slabs.room.start_y: 0.12 m}
      at: storeys.ground.walls.south
      expect: 0
      from: 5 mm clear of the edge

storey_wall.held_length:
  clause: mechanics
  title: Length of the wall's top that a slab reaches
  symbol: l_h
  unit: m
  says: A length with a slab on each side counts once.
  formula: >-
    sum((overlap(start, whole_end, slab.start_x, slab.end_x) if direction == 'x'
    else overlap(start, whole_end, slab.start_y, slab.end_y)) for slab in slabs_on_top)
    - sum((overlap(max(start, one.start_x), min(whole_end, one.end_x), slab.start_x, slab.end_x) if direction == 'x'
    else overlap(max(start, one.start_y), min(whole_end, one.end_y), slab.start_y, slab.end_y))
    for slab in slabs_on_top for one in slabs_on_top if one.index < slab.index)
  examples:
    - {member: building, given: *room, at: storeys.ground.walls.north, expect: 4 m, from: all of it}

storey_wall.held_by_floor:
  clause: mechanics
  title: The floor reaches the wall
  says: Otherwise it can neither give the wall a share of the shear nor hold its top.
  evidence: derived
  basis: The half allows for a stair well.
  when: takes_shear and parent.slabbed
  scope: 2 * held_length >= whole_length
  message: >-
    No slab reaches half of this wall's length. Give the slab of any stair beside it. Leave out a yard or boundary wall,
    and check it as a free-standing wall.
  examples:
    - member: building
      given: {<<: *room, storeys.ground.slabs.room.length_x: 3 m}
      at: storeys.ground.walls.south
      expect: pass
      from: 3 m of 6 m
    - member: building
      given: {<<: *room, storeys.ground.slabs.room.length_x: 2.9 m}
      at: storeys.ground.walls.south
      expect: fail
      from: 2.9 m of 6 m

storey_wall.well_not_checked:
  clause: mechanics
  title: A length of wall that no slab reaches
  when: takes_shear and parent.slabbed and held_length + 2 * thickness < whole_length
  not_checked: Part of the wall has no slab at its top, as beside a stair well. A band must hold it there.
  examples:
    - member: building
      given: {<<: *room, storeys.ground.slabs.room.length_x: 5.54 m}
      at: storeys.ground.walls.south
      expect: not_applicable
      from: 5.54 + 2 x 0.23 is the whole 6 m
    - member: building
      given: {<<: *room, storeys.ground.slabs.room.length_x: 5.53 m}
      at: storeys.ground.walls.south
      expect: pass
      from: 10 mm short of that, so the note is listed
