# A flexible floor that is given as slabs need not be an even rectangle. Each line of walls takes what lies nearest it.

storey_wall.floor_band_start:
  clause: Report 2.1.3
  title: Coordinate at which the wall's band of floor starts
  symbol: b_1
  unit: m
  says: Half-way to the line of walls before it, or else clear of the plan.
  formula: >-
    max(((other.position + position) / 2 for other in parent.shear_walls
    if other.direction == direction and other.position < position), default=-building.plan_perimeter)
  examples:
    - member: building
      given: &ell
        plan_length_x: 8 m
        plan_length_y: 6 m
        thickness: 250 mm
        unit_weight: 20 kN/m3
        dead_pressure: 1 kN/m2
        imposed_pressure: 0 kN/m2
        storeys:
          - name: ground
            height: 3 m
            slabs:
              - {name: main, length_x: 8 m, length_y: 4 m}
              - {name: wing, start_y: 4 m, length_x: 3 m, length_y: 2 m}
            walls:
              - {name: south, direction: x, position: 0 m, length: 8 m}
              - {name: inner, direction: x, position: 4 m, length: 8 m}
              - {name: north, direction: x, position: 6 m, length: 3 m}
              - {name: west, direction: y, position: 0 m, length: 6 m}
        spanning: along_y
      at: &inner storeys.ground.walls.inner
      expect: 2 m
      from: (0 + 4) / 2

storey_wall.floor_band_end:
  clause: Report 2.1.3
  title: Coordinate at which the wall's band of floor ends
  symbol: b_2
  unit: m
  says: Half-way to the line of walls after it, or else clear of the plan.
  formula: >-
    min(((other.position + position) / 2 for other in parent.shear_walls
    if other.direction == direction and other.position > position), default=building.plan_perimeter)
  examples:
    - {member: building, given: *ell, at: *inner, expect: 5 m, from: (4 + 6) / 2}

building.plan_perimeter:
  clause: mechanics
  title: Perimeter of the plan
  symbol: p
  unit: m
  formula: 2 * (plan_length_x + plan_length_y)
  examples:
    - {given: {plan_length_x: 8 m, plan_length_y: 6 m}, expect: 28 m, from: 2 x (8 + 6)}

storey.walls_at_floor:
  clause: Report 2.1.1
  title: Walls whose weight goes in part to this floor
  select: >-
    wall for storey in building.storeys if index <= storey.index <= index + 1 for wall in storey.walls if wall.leads
  examples:
    - {member: building, given: *ell, at: storeys.ground, expect: 4, from: its own four}

storey_wall.band_slab_weight:
  clause: Report 2.1.3
  title: Weight of the slabs within the wall's band
  symbol: W_b,s
  unit: kN
  formula: >-
    sum(slab.weight * (overlap(floor_band_start, floor_band_end, slab.start_y, slab.end_y) / slab.length_y
    if direction == 'x' else overlap(floor_band_start, floor_band_end, slab.start_x, slab.end_x) / slab.length_x)
    for slab in parent.slabs)
  examples:
    - {member: building, given: *ell, at: *inner, expect: 19 kN, from: 1 x (8 x 2 + 3 x 1)}

storey_wall.band_wall_weight:
  clause: Report 2.1.3
  title: Weight of the cross walls and partitions within the wall's band
  symbol: W_b,w
  unit: kN
  says: The halves that go to this floor.
  formula: >-
    sum((wall.upper_weight if wall.parent.index == parent.index else wall.lower_weight)
    * (overlap(floor_band_start, floor_band_end, wall.start, wall.whole_end) / wall.whole_length
    if wall.direction != direction else
    overlap(floor_band_start, floor_band_end, wall.position - wall.thickness / 2, wall.position + wall.thickness / 2)
    / wall.thickness) for wall in parent.walls_at_floor if wall.direction != direction or not wall.load_bearing)
  examples:
    - {member: building, given: *ell, at: *inner, expect: 22.5 kN, from: 5 x 1.5 x 3 of the west wall}
    - member: building
      given:
        <<: *ell
        storeys:
          - name: ground
            height: 3 m
            walls:
              - {name: south, direction: x, position: 0 m, length: 8 m}
              - {name: inner, direction: x, position: 4 m, length: 8 m}
              - {name: north, direction: x, position: 6 m, length: 3 m}
              - {name: screen, direction: x, position: 2.05 m, length: 4 m, load_bearing: false}
              - {name: closet, direction: x, position: 4.95 m, length: 2 m, load_bearing: false}
      at: *inner
      expect: 31.5 kN
      from: 175 mm of each partition's 250 mm is in the band, so 5 x 1.5 x (4 + 2) x 0.7

storey_wall.band_share:
  clause: Report 2.1.3
  title: Share of a flexible floor's force that enters the wall
  symbol: k_b
  unit: none
  says: Its own weight and its part of its line's band, over all the weight at the floor.
  formula: >-
    (lumped_weight + (band_slab_weight + band_wall_weight)
    * (diaphragm_x.line_share if direction == 'x' else diaphragm_y.line_share))
    / (sum(slab.weight for slab in parent.slabs) + parent.wall_weight)
  examples:
    - member: building
      given: {<<: *ell, floor: flexible}
      at: *inner
      expect: 0.4501
      from: (60 + 19 + 22.5) / (38 + 187.5)

storey.flexible_not_checked:
  clause: Report 2.1.3
  title: The flexible floor itself
  when: floor == 'flexible'
  not_checked: >-
    The strength of a flexible floor in its plane, and the ties that drag its force into a wall shorter than it is.
