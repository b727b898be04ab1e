# A partition takes no shear and carries no floor. Its weight counts in the earthquake, and rests on the floor below.

storey_wall.is_partition:
  clause: Report 3.11
  title: The wall is a partition
  type: boolean
  says: The later parts of one are worked under the first.
  formula: not load_bearing and leads
  examples:
    - member: building
      given: &upstairs
        plan_length_x: 8 m
        plan_length_y: 5 m
        thickness: 250 mm
        unit_weight: 20 kN/m3
        storeys:
          - name: ground
            floor_area: 40 m2
            slabs:
              - {name: left, length_x: 4 m, length_y: 5 m}
              - {name: right, start_x: 4 m, length_x: 4 m, length_y: 5 m}
          - name: first
            height: 3 m
            walls:
              - {name: screen, direction: x, position: 2 m, start: 3 m, length: 3 m, thickness: 100 mm,
                 load_bearing: false}
              - {name: east, direction: y, position: 6 m, length: 5 m}
              - {name: west, direction: y, position: 0 m, length: 5 m}
      at: storeys.first.walls.screen
      expect: true
      from: it bears no load

storey.partitions_above:
  clause: mechanics
  title: Partitions that stand on the floor over this storey
  select: >-
    wall for storey in building.storeys if storey.index == index + 1 for wall in storey.walls if wall.is_partition

storey.partition_pressure:
  clause: Report 3.11
  title: Weight of the partitions, spread over the floor
  symbol: q_p
  unit: kN/m2
  formula: sum(wall.own_load * wall.whole_length / floor_area for wall in partitions_above)
  examples:
    - {member: building, given: *upstairs, at: storeys.ground, expect: 0.45 kN/m2, from: 6 x 3 / 40}

storey_wall.area_on_slabs:
  clause: mechanics
  title: Area of the slabs under the partition
  symbol: A_p
  unit: m2
  says: Within half its thickness of its centre line.
  formula: >-
    sum(overlap(low_x - thickness / 2, high_x + thickness / 2, slab.start_x, slab.end_x)
    * overlap(low_y - thickness / 2, high_y + thickness / 2, slab.start_y, slab.end_y)
    for storey in building.storeys if storey.index == parent.index - 1 for slab in storey.slabs)
  examples:
    - {member: building, given: *upstairs, at: storeys.first.walls.screen, expect: 0.31 m2, from: 3.1 x 0.1}
    - member: building
      given: {<<: *upstairs, storeys.first.walls.screen.direction: y, storeys.first.walls.screen.start: 1 m}
      at: storeys.first.walls.screen
      expect: 0.31 m2
      from: 0.1 x 3.1

slab.partition_pressure:
  clause: Report 3.11
  title: Weight of the partitions on the slab, spread over it
  symbol: q_p
  unit: kN/m2
  says: A partition that crosses several slabs loads each by the area that it covers.
  formula: >-
    sum(wall.own_load * wall.whole_length / wall.area_on_slabs
    * overlap(wall.low_x - wall.thickness / 2, wall.high_x + wall.thickness / 2, start_x, end_x)
    * overlap(wall.low_y - wall.thickness / 2, wall.high_y + wall.thickness / 2, start_y, end_y)
    for wall in parent.partitions_above) / area
  examples:
    - member: building
      given: *upstairs
      at: storeys.ground.slabs.left
      expect: 0.3048 kN/m2
      from: 18 x 1.05 / 3.1 / 20
    - member: building
      given: {<<: *upstairs, storeys.first.walls.screen.start: 3.5 m, storeys.first.walls.screen.length: 0.6 m}
      at: storeys.ground.slabs.right
      expect: 0.03857 kN/m2
      from: 3.6 x 0.15 / 0.7 / 20

storey_wall.stands_on_floor:
  clause: mechanics
  title: The partition stands on a slab
  when: is_partition and any(storey.slabbed for storey in building.storeys if storey.index == parent.index - 1)
  require: area_on_slabs > 0
  message: No slab of the storey below lies under this partition.
  examples:
    - {member: building, given: *upstairs, at: storeys.first.walls.screen, expect: pass, from: 0.31 m2}

storey_wall.held_at_ends:
  clause: Report 3.11
  title: Bearing walls hold both ends of the partition
  type: boolean
  says: An opening breaks its span between them.
  formula: >-
    count(all_openings) == 0 and any(wall.position <= start + wall.thickness / 2 for wall in crossing_walls)
    and any(whole_end <= wall.position + wall.thickness / 2 for wall in crossing_walls)
  examples:
    - {member: building, given: *upstairs, at: storeys.first.walls.screen, expect: false, from: only the east end}
    - member: building
      given: {<<: *upstairs, storeys.first.walls.west.position: 3.125 m,
              storeys.first.walls.east.position: 5.875 m}
      at: storeys.first.walls.screen
      expect: true
      from: each end reaches the far face of a 250 mm wall
    - member: building
      given: {<<: *upstairs, storeys.first.walls.west.position: 3.13 m, storeys.first.walls.east.position: 5.875 m}
      at: storeys.first.walls.screen
      expect: false
      from: the start stands 5 mm proud
    - member: building
      given: {<<: *upstairs, storeys.first.walls.west.position: 3.125 m, storeys.first.walls.east.position: 5.87 m}
      at: storeys.first.walls.screen
      expect: false
      from: the end stands 5 mm proud

storey_wall.partition:
  clause: Report 3.11
  title: Partition, by the proportions of IS 1905
  use: draft/partition
  when: is_partition
  with:
    length: whole_length
    left_edge: "'simple' if held_at_ends else 'free'"
    right_edge: "'simple' if held_at_ends else 'free'"
    top_edge: "'free' if restraint == 'cantilever' else 'simple'"
  without: [unit_weight]

storey_wall.partition_not_checked:
  clause: Report 3.11
  title: Partition in an earthquake
  when: is_partition
  not_checked: >-
    A partition is sized by its proportions. The ties that hold its top and ends, its bending under
    out_of_plane_pressure and the floor under it are not checked.
