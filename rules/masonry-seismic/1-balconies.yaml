# A balcony is continuous with the slabs behind it. It presses on the wall at its root, and lifts the wall beyond them.

slab.cantilever:
  clause: mechanics
  title: The slab is a cantilever
  type: boolean
  formula: spanning in ('cantilever_x', 'cantilever_y')
  examples:
    - {given: {spanning: cantilever_y}, expect: true, from: as given}
    - {given: {spanning: along_y}, expect: false, from: it rests on both ends}

slab.span_axis:
  clause: mechanics
  title: Plan axis along which a one-way slab or a cantilever spans
  choices: [x, y]
  formula: "'x' if spanning in ('along_x', 'cantilever_x') else 'y'"
  examples:
    - {given: {spanning: cantilever_x}, expect: x, from: as given}
    - {given: {spanning: along_y}, expect: y, from: as given}

slab.projection:
  clause: mechanics
  title: Length by which the cantilever projects
  symbol: a_c
  unit: m
  formula: length_x if span_axis == 'x' else length_y
  examples:
    - member: building
      given: &balcony
        plan_length_x: 5 m
        plan_length_y: 3 m
        thickness: 230 mm
        dead_pressure: 4 kN/m2
        imposed_pressure: 2 kN/m2
        storeys:
          - name: ground
            slabs:
              - {name: room, length_x: 4 m, length_y: 3 m, spanning: two_way}
              - {name: balcony, start_x: 4 m, length_x: 1 m, length_y: 3 m, spanning: cantilever_x}
            walls:
              - {name: south, direction: x, position: 0 m, length: 4 m}
              - {name: west, direction: y, position: 0 m, length: 3 m}
              - {name: east, direction: y, position: 4 m, length: 3 m}
      at: &it storeys.ground.slabs.balcony
      expect: 1 m
      from: its length along x

slab.back_slabs:
  clause: mechanics
  title: Slabs behind the cantilever
  says: They touch one end of it, and span the same way or both ways.
  select: >-
    other for other in parent.slabs
    if cantilever and not other.cantilever and (other.spanning == 'two_way' or other.span_axis == span_axis)
    and (((other.end_x == start_x or other.start_x == end_x)
    and overlap(start_y, end_y, other.start_y, other.end_y) > 0) if span_axis == 'x' else
    ((other.end_y == start_y or other.start_y == end_y) and overlap(start_x, end_x, other.start_x, other.end_x) > 0))
  examples:
    - {member: building, given: *balcony, at: *it, expect: 1, from: the room}
    - member: building
      given: {<<: *balcony, storeys.ground.slabs.room.spanning: along_y}
      at: *it
      expect: 0
      from: the room spans the other way

slab.backed:
  clause: mechanics
  title: The slab is a cantilever with a slab behind it
  type: boolean
  formula: cantilever and count(back_slabs) > 0
  examples:
    - {member: building, given: *balcony, at: *it, expect: true, from: the room}

slab.back_start:
  clause: mechanics
  title: Coordinate at which the span behind starts
  symbol: s_b
  unit: m
  formula: min(other.start_x if span_axis == 'x' else other.start_y for other in back_slabs)
  examples:
    - {member: building, given: *balcony, at: *it, expect: 0 m, from: the west wall}

slab.back_span:
  clause: mechanics
  title: Span behind the cantilever
  symbol: l_b
  unit: m
  formula: max(other.end_x if span_axis == 'x' else other.end_y for other in back_slabs) - back_start
  examples:
    - {member: building, given: *balcony, at: *it, expect: 4 m, from: 4 - 0}

slab.back_area:
  clause: mechanics
  title: Area of slab straight behind the cantilever
  symbol: A_b
  unit: m2
  formula: >-
    sum(other.length_x * overlap(start_y, end_y, other.start_y, other.end_y) if span_axis == 'x'
    else other.length_y * overlap(start_x, end_x, other.start_x, other.end_x) for other in back_slabs)
  examples:
    - {member: building, given: *balcony, at: *it, expect: 12 m2, from: 4 x 3}

slab.continuous_behind:
  clause: mechanics
  title: One span lies behind the whole cantilever
  when: cantilever
  scope: backed and back_area * projection >= area * back_span
  message: >-
    A cantilever needs a slab behind its whole width, on one side, that spans the same way or both ways. Divide it
    where the span behind changes.
  examples:
    - {member: building, given: *balcony, at: *it, expect: pass, from: 12 x 1 against 3 x 4}
    - member: building
      given: {<<: *balcony, storeys.ground.slabs.room.length_y: 2.9 m}
      at: *it
      expect: fail
      from: 100 mm of it has nothing behind

slab.held_down:
  clause: mechanics
  title: The slabs behind outweigh the cantilever
  says: By moments about its root, with imposed load on the cantilever alone.
  when: backed
  scope: >-
    (dead_pressure + imposed_pressure + partition_pressure) * projection**2
    <= min(other.dead_pressure for other in back_slabs) * back_span**2
  message: The cantilever outweighs the slab behind it, whose far edge must then be tied down.
  examples:
    - member: building
      given: {<<: *balcony, storeys.ground.slabs.balcony.imposed_pressure: 60 kN/m2}
      at: *it
      expect: pass
      from: 64 x 1^2 against 4 x 4^2
    - member: building
      given: {<<: *balcony, storeys.ground.slabs.balcony.imposed_pressure: 61 kN/m2}
      at: *it
      expect: fail
      from: 65 against 64
    - member: building
      given: &long
        <<: *balcony
        storeys.ground.slabs.balcony.length_x: 2 m
        storeys.ground.slabs.balcony.imposed_pressure: 12 kN/m2
      at: *it
      expect: pass
      from: 16 x 2^2 against 4 x 4^2
    - member: building
      given: {<<: *long, storeys.ground.slabs.balcony.imposed_pressure: 12.25 kN/m2}
      at: *it
      expect: fail
      from: 16.25 x 2^2 is 65, against 64

slab.cantilever_not_checked:
  clause: mechanics
  title: The cantilever itself
  when: cantilever
  not_checked: >-
    The bending of a cantilever slab, its top steel into the slab behind, vertical earthquake on it, and its railing.

slab_edge.upper:
  clause: mechanics
  title: The edge is at the greater coordinate
  type: boolean
  formula: index == 2 or index == 4
  examples:
    - {member: building, given: *balcony, at: storeys.ground.slabs.room.edges.4, expect: true, from: the east edge}
    - {member: building, given: *balcony, at: storeys.ground.slabs.room.edges.3, expect: false, from: the west edge}
    - {member: building, given: *balcony, at: storeys.ground.slabs.room.edges.2, expect: true, from: the north edge}
    - {member: building, given: *balcony, at: storeys.ground.slabs.room.edges.1, expect: false, from: the south edge}

slab_edge.levered_area:
  clause: mechanics
  title: Area of a cantilever that the edge carries
  symbol: A_l
  unit: m2
  says: By moments. It is more than the whole at the root, and negative at the far end of the span behind.
  formula: >-
    parent.area * (1 if upper else -1) / parent.back_span
    * ((parent.start_x if direction == 'y' else parent.start_y) + parent.projection / 2
    - parent.back_start - (0 if upper else parent.back_span))
  examples:
    - {member: building, given: *balcony, at: storeys.ground.slabs.balcony.edges.4, expect: 3.375 m2, from: 3 x 4.5 / 4}
    - member: building
      given: *balcony
      at: storeys.ground.slabs.balcony.edges.3
      expect: -0.375 m2
      from: -3 x 0.5 / 4

building.has_cantilevers:
  clause: mechanics
  title: Some slab is a cantilever
  type: boolean
  formula: any(slab.cantilever for storey in storeys for slab in storey.slabs)
  examples:
    - {given: *balcony, expect: true, from: the balcony}

building.base_length_x:
  clause: Report 2.1.2
  title: Length of the building at the plinth, along x
  symbol: d_x
  unit: m
  says: That of the plan or, where the plan takes in a balcony, that over the walls.
  cases:
    - when: has_cantilevers
      then: >-
        max(wall.high_x for storey in storeys for wall in storey.shear_walls)
        - min(wall.low_x for storey in storeys for wall in storey.shear_walls)
  otherwise: plan_length_x
  examples:
    - {given: *balcony, expect: 4 m, from: 4 - 0}
    - {given: {has_cantilevers: false, plan_length_x: 5 m}, expect: 5 m, from: the plan}

building.base_length_y:
  clause: Report 2.1.2
  title: Length of the building at the plinth, along y
  symbol: d_y
  unit: m
  says: That of the plan or, where the plan takes in a balcony, that over the walls.
  cases:
    - when: has_cantilevers
      then: >-
        max(wall.high_y for storey in storeys for wall in storey.shear_walls)
        - min(wall.low_y for storey in storeys for wall in storey.shear_walls)
  otherwise: plan_length_y
  examples:
    - {given: *balcony, expect: 3 m, from: 3 - 0}
    - {given: {has_cantilevers: false, plan_length_y: 3 m}, expect: 3 m, from: the plan}
