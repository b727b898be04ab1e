# The load on top of a wall changes where a slab, a part or a wall above begins or ends.

storey_wall.stretches:
  clause: Report 2.5.1
  title: Stretches of wall under an even load
  says: They are measured in the plan's coordinates.
  list_of: stretch
  when: takes_shear
  cut_at:
    - part.start for wall in stack if wall.parent.index >= parent.index for part in wall.parts
    - wall.whole_end for wall in stack if wall.parent.index >= parent.index
    - edge.start for wall in stack if wall.parent.index >= parent.index for edge in wall.slab_edges
    - edge.end for wall in stack if wall.parent.index >= parent.index for edge in wall.slab_edges
  ends: [start, end]
  keep: parent.start < middle < parent.whole_end

interval.length:
  clause: mechanics
  title: Length
  symbol: l
  unit: m
  formula: end - start
  examples:
    - member: building
      given: &stepped
        thickness: 250 mm
        unit_weight: 20 kN/m3
        dead_pressure: 4 kN/m2
        imposed_pressure: 2 kN/m2
        storeys:
          - name: ground
            height: 3 m
            walls:
              - name: south
                direction: x
                position: 0 m
                start: 1 m
                length: 8 m
                tributary_width: 1.5 m
                parapet_height: 0.6 m
                design_shear: 50 kN
          - name: first
            height: 3 m
            walls:
              - {name: south, direction: x, position: 0 m, start: 1 m, length: 2 m, tributary_width: 1 m,
                 design_shear: 10 kN}
      at: storeys.ground.walls.south.stretches.2
      expect: 6 m
      from: 9 - 3

interval.middle:
  clause: mechanics
  title: Middle
  symbol: s_m
  unit: m
  formula: (start + end) / 2
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.2, expect: 6 m, from: (3 + 9) / 2}

stretch.parts:
  clause: mechanics
  title: Part of the wall in which the stretch lies
  select: part for part in parent.parts if part.start < middle < part.end

stretch.slab_edges:
  clause: mechanics
  title: Edges of slabs that rest on the stretch
  select: edge for edge in parent.slab_edges if edge.start < middle < edge.end

stretch.stretches_above:
  clause: mechanics
  title: Stretches of the walls above it
  select: other for wall in parent.walls_above for other in wall.stretches if other.start < middle < other.end

stretch.floor_dead_load:
  clause: Report 2.5.1
  title: Dead load from the floor
  symbol: w_f
  unit: kN/m
  says: From the slabs on each side, or from the wall's tributary width.
  cases:
    - when: storey.slabbed
      then: sum(edge.parent.dead_pressure * edge.carried_width for edge in slab_edges)
  otherwise: storey.dead_pressure * sum(part.tributary_width for part in parts)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.1, expect: 6 kN/m, from: 4 x 1.5}
    - member: building
      given: &between_slabs
        thickness: 250 mm
        dead_pressure: 4 kN/m2
        imposed_pressure: 2 kN/m2
        spanning: along_y
        storeys:
          - name: ground
            slabs:
              - {name: near, length_x: 5 m, length_y: 3 m}
              - {name: far, start_y: 3 m, length_x: 5 m, length_y: 4 m, dead_pressure: 5 kN/m2}
            walls: [{name: spine, direction: x, position: 3 m, length: 5 m}]
      at: storeys.ground.walls.spine.stretches.1
      expect: 16 kN/m
      from: 4 x 1.5 + 5 x 2

stretch.floor_imposed_load:
  clause: Report 2.5.1
  title: Imposed load from the floor
  symbol: w_q
  unit: kN/m
  says: Partitions count here, so that their weight never helps a wall. A balcony's lift is left out.
  cases:
    - when: storey.slabbed
      then: >-
        sum((edge.parent.imposed_pressure + edge.parent.partition_pressure) * max(edge.carried_width, 0)
        for edge in slab_edges)
  otherwise: (storey.imposed_pressure + storey.partition_pressure) * sum(part.tributary_width for part in parts)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.1, expect: 3 kN/m, from: 2 x 1.5}
    - member: building
      given: *between_slabs
      at: storeys.ground.walls.spine.stretches.1
      expect: 7 kN/m
      from: 2 x (1.5 + 2)

stretch.parapet_height:
  clause: mechanics
  title: Height of the parapet on the stretch
  symbol: h_p
  unit: m
  says: There is none where a wall stands above.
  formula: sum(part.parapet_height for part in parts) * (1 if count(stretches_above) == 0 else 0)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.1, expect: 0 m, from: under a wall}
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.2, expect: 0.6 m, from: open}

stretch.dead_load:
  clause: Report 2.5.1
  title: Dead load on top of the stretch
  symbol: w_top
  unit: kN/m
  says: Its floor and parapet, and each wall above with its own.
  formula: >-
    floor_dead_load + parent.face_weight * parapet_height + sum(other.floor_dead_load
    + other.parent.face_weight * other.parapet_height + other.parent.own_load for other in stretches_above)
  examples:
    - member: building
      given: *stepped
      at: storeys.ground.walls.south.stretches.1
      expect: 25 kN/m
      from: 6 + 4 + 5 x 3
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.2, expect: 9 kN/m, from: 6 + 5 x 0.6}

stretch.imposed_load:
  clause: Report 2.5.1
  title: Imposed load on top of the stretch
  symbol: w_L
  unit: kN/m
  formula: floor_imposed_load + sum(other.floor_imposed_load for other in stretches_above)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.1, expect: 5 kN/m, from: 3 + 2}

storey_wall.mean_dead_load:
  clause: mechanics
  title: Mean dead load on the stretches
  symbol: w_m,D
  unit: kN/m
  formula: sum(stretch.dead_load * stretch.length for stretch in stretches) / whole_length
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south, expect: 13 kN/m, from: (25 x 2 + 9 x 6) / 8}

storey_wall.mean_imposed_load:
  clause: mechanics
  title: Mean imposed load on the stretches
  symbol: w_m,L
  unit: kN/m
  formula: sum(stretch.imposed_load * stretch.length for stretch in stretches) / whole_length
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south, expect: 3.5 kN/m, from: (5 x 2 + 3 x 6) / 8}

stretch.dead_excess:
  clause: mechanics
  title: Dead load above the wall's mean
  symbol: Delta_D
  unit: kN/m
  range: [-20000 kN/m, 20000 kN/m]
  formula: dead_load - parent.mean_dead_load
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.2, expect: -4 kN/m, from: 9 - 13}

stretch.imposed_excess:
  clause: mechanics
  title: Imposed load above the wall's mean
  symbol: Delta_L
  unit: kN/m
  range: [-20000 kN/m, 20000 kN/m]
  formula: imposed_load - parent.mean_imposed_load
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.1, expect: 1.5 kN/m, from: 5 - 3.5}

storey_wall.evenly_loaded:
  clause: mechanics
  title: The load is even along the wall
  type: boolean
  formula: >-
    count(shorter_walls) == 0
    and all(stretch.dead_load == mean_dead_load and stretch.imposed_load == mean_imposed_load for stretch in stretches)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south, expect: false, from: 25 and 9 kN/m}
    - {member: building, given: *stepped, at: storeys.first.walls.south, expect: true, from: one stretch}

# A shorter wall on top presses down at one end and lifts at the other.

storey_wall.shorter_walls:
  clause: mechanics
  title: Walls that stand on part of this one
  select: wall for wall in walls_on_top if wall.whole_length < whole_length

storey_wall.floor_level_moment:
  clause: Report 2.4
  title: Overturning moment at the floor
  symbol: M_0
  unit: kN*m
  formula: overturning_moment + design_shear * critical_level
  examples:
    - {member: building, given: *stepped, at: storeys.first.walls.south, expect: 30 kNm, from: 10 x 3}

storey_wall.set_back_moment:
  clause: Report 2.4
  title: Overturning moment that shorter walls bring
  symbol: M_sb
  unit: kN*m
  formula: sum(wall.floor_level_moment for wall in shorter_walls)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south, expect: 30 kNm, from: 10 x 3}

stretch.overturning_slope:
  clause: mechanics
  title: Slope of the load with which a shorter wall overturns
  symbol: k_E
  unit: kN/m2
  says: Its bending stress rises evenly along it.
  formula: >-
    sum(12 * wall.floor_level_moment / wall.whole_length**3 for wall in parent.shorter_walls
    if wall.start < middle < wall.whole_end)
  examples:
    - member: building
      given: *stepped
      at: storeys.ground.walls.south.stretches.1
      expect: 45 kN/m2
      from: 12 x 30 / 2^3

stretch.overturning_centre:
  clause: mechanics
  title: Middle of the shorter wall
  symbol: s_E
  unit: m
  formula: >-
    sum(wall.start + wall.whole_length / 2 for wall in parent.shorter_walls if wall.start < middle < wall.whole_end)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.stretches.1, expect: 2 m, from: 1 + 2 / 2}

# What of this each pier carries

unevenly_loaded.strips:
  clause: mechanics
  title: Parts of the stretches that the pier carries
  says: They are measured in the plan's coordinates.
  list_of: strip
  when: not storey_wall.evenly_loaded
  cut_at:
    - storey_wall.start + load_start
    - stretch.end for stretch in storey_wall.stretches if load_start < stretch.end - storey_wall.start < load_end
    - storey_wall.start + load_end
  ends: [start, end]

strip.stretch:
  clause: mechanics
  title: Stretch in which the strip lies
  select: one for one in storey_wall.stretches if one.start < middle < one.end

strip.arm:
  clause: mechanics
  title: Distance of the strip from the middle of all that the pier carries
  symbol: a
  unit: m
  range: [-500 m, 500 m]
  formula: middle - storey_wall.start - (parent.load_start + parent.load_end) / 2
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.piers.1.strips.1, expect: -3 m, from: 2 - 5}

strip.excess_dead_force:
  clause: mechanics
  title: Dead load on the strip, above the wall's mean
  symbol: P_D
  unit: kN
  range: [-1000000 kN, 1000000 kN]
  formula: length * sum(one.dead_excess for one in stretch)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.piers.1.strips.1, expect: 24 kN, from: 2 x 12}

strip.excess_imposed_force:
  clause: mechanics
  title: Imposed load on the strip, above the wall's mean
  symbol: P_L
  unit: kN
  range: [-1000000 kN, 1000000 kN]
  formula: length * sum(one.imposed_excess for one in stretch)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south.piers.1.strips.1, expect: 3 kN, from: 2 x 1.5}

strip.overturning_force:
  clause: mechanics
  title: Force on the strip from a shorter wall's overturning
  symbol: P_E
  unit: kN
  range: [-1000000 kN, 1000000 kN]
  formula: length * sum(one.overturning_slope * (middle - one.overturning_centre) for one in stretch)
  examples:
    - member: building
      given: &door
        <<: *stepped
        storeys.ground.walls.south.openings: [{name: door, start: 0.5 m, width: 1 m, sill: 0 m, height: 2 m}]
      at: storeys.ground.walls.south.piers.1.strips.1
      expect: -22.5 kN
      from: 1 x 45 x (1.5 - 2)

strip.overturning_moment:
  clause: mechanics
  title: Moment of that load, about the middle of all that the pier carries
  symbol: M_E
  unit: kN*m
  range: [-10000000 kN*m, 10000000 kN*m]
  formula: overturning_force * arm + length**3 / 12 * sum(one.overturning_slope for one in stretch)
  examples:
    - member: building
      given: *door
      at: storeys.ground.walls.south.piers.2.strips.1
      expect: -63.75 kNm
      from: 22.5 x (2.5 - 5.5) + 45 / 12
    - member: building
      given: *stepped
      at: storeys.ground.walls.south.piers.1.strips.1
      expect: 30 kNm
      from: 45 x 2^3 / 12
