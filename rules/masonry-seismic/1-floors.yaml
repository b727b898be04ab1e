# The size and place of each floor, whether it is given as slabs or by the walls' tributary widths.

storey.slabbed:
  clause: mechanics
  title: The floor is given as slabs
  type: boolean
  formula: count(slabs) > 0
  examples:
    - member: building
      given: &set_back
        plan_length_x: 10 m
        plan_length_y: 6 m
        thickness: 230 mm
        dead_pressure: 4 kN/m2
        imposed_pressure: 2 kN/m2
        storeys:
          - name: ground
            slabs:
              - {name: room, start_x: 4 m, length_x: 6 m, length_y: 6 m}
              - {name: porch, length_x: 4 m, length_y: 3 m, dead_pressure: 6 kN/m2, imposed_pressure: 3 kN/m2}
            walls:
              - {name: south, direction: x, position: 0 m, length: 10 m}
              - {name: east, direction: y, position: 10 m, length: 6 m}
          - name: first
            walls:
              - {name: south, direction: x, position: 1 m, start: 4 m, length: 6 m, tributary_width: 2 m}
              - {name: east, direction: y, position: 10 m, start: 1 m, length: 4 m, tributary_width: 3 m}
      at: storeys.ground
      expect: true
      from: two slabs

storey_wall.low_x:
  clause: mechanics
  title: Least x of the wall's centre line
  symbol: x_1
  unit: m
  formula: start if direction == 'x' else position
  examples:
    - {member: building, given: *set_back, at: storeys.first.walls.south, expect: 4 m, from: its start}

storey_wall.high_x:
  clause: mechanics
  title: Greatest x of the wall's centre line
  symbol: x_2
  unit: m
  formula: whole_end if direction == 'x' else position
  examples:
    - {member: building, given: *set_back, at: storeys.first.walls.south, expect: 10 m, from: 4 + 6}

storey_wall.low_y:
  clause: mechanics
  title: Least y of the wall's centre line
  symbol: y_1
  unit: m
  formula: start if direction == 'y' else position
  examples:
    - {member: building, given: *set_back, at: storeys.first.walls.south, expect: 1 m, from: its position}

storey_wall.high_y:
  clause: mechanics
  title: Greatest y of the wall's centre line
  symbol: y_2
  unit: m
  formula: whole_end if direction == 'y' else position
  examples:
    - {member: building, given: *set_back, at: storeys.first.walls.east, expect: 5 m, from: 1 + 4}

storey.walled_area:
  clause: mechanics
  title: Area of the rectangle round the bearing walls
  symbol: A_w
  unit: m2
  formula: >-
    (max(wall.high_x for wall in shear_walls) - min(wall.low_x for wall in shear_walls))
    * (max(wall.high_y for wall in shear_walls) - min(wall.low_y for wall in shear_walls))
  examples:
    - {member: building, given: *set_back, at: storeys.first, expect: 24 m2, from: (10 - 4) x (5 - 1)}

storey.carried_area:
  clause: mechanics
  title: Area of floor that is carried
  symbol: A_c
  unit: m2
  says: The slabs, or else each wall's tributary width times its length, and what columns carry.
  cases:
    - when: slabbed
      then: sum(slab.area for slab in slabs)
  otherwise: sum(wall.tributary_width * wall.length for wall in walls if wall.load_bearing) + area_on_columns
  examples:
    - {member: building, given: *set_back, at: storeys.ground, expect: 48 m2, from: 6 x 6 + 4 x 3}
    - {member: building, given: *set_back, at: storeys.first, expect: 24 m2, from: 2 x 6 + 3 x 4}

storey.set_back:
  clause: mechanics
  title: The storey is set back
  type: boolean
  says: Its walls enclose less than those of the lowest storey, and carry no more floor than they enclose.
  evidence: derived
  basis: A twentieth allows for rounding, and for floors measured to the faces of the walls.
  formula: walled_area < max(storey.walled_area for storey in building.storeys) and carried_area <= 1.05 * walled_area
  examples:
    - {member: building, given: *set_back, at: storeys.ground, expect: false, from: the widest storey}
    - member: building
      given: {<<: *set_back, storeys.first.carried_area: 25.2 m2}
      at: storeys.first
      expect: true
      from: 1.05 x 24
    - member: building
      given: {<<: *set_back, storeys.first.carried_area: 25.3 m2}
      at: storeys.first
      expect: false
      from: the floor reaches past its walls

storey.floor_start_x:
  clause: mechanics
  title: Least x of the floor
  symbol: x_0
  unit: m
  says: The first slab or wall. With no slabs it is the edge of the plan, unless the storey is set back.
  cases:
    - when: slabbed
      then: min(min(slab.start_x for slab in slabs), min(wall.low_x for wall in shear_walls))
  otherwise: min(wall.low_x for wall in shear_walls) if set_back else 0
  examples:
    - {member: building, given: *set_back, at: storeys.first, expect: 4 m, from: the start of the south wall}
    - member: building
      given: &shifted
        storeys:
          - name: ground
            thickness: 230 mm
            slabs: [{name: room, start_x: 1 m, start_y: 3 m, length_x: 5 m, length_y: 4 m}]
            walls:
              - {name: south, direction: x, position: 3 m, start: 2 m, length: 6 m}
              - {name: west, direction: y, position: 2 m, start: 2 m, length: 4 m}
      at: storeys.ground
      expect: 1 m
      from: the slab starts at 1 m, and the walls at 2 m

storey.floor_start_y:
  clause: mechanics
  title: Least y of the floor
  symbol: y_0
  unit: m
  says: The first slab or wall. With no slabs it is the edge of the plan, unless the storey is set back.
  cases:
    - when: slabbed
      then: min(min(slab.start_y for slab in slabs), min(wall.low_y for wall in shear_walls))
  otherwise: min(wall.low_y for wall in shear_walls) if set_back else 0
  examples:
    - {member: building, given: *set_back, at: storeys.first, expect: 1 m, from: the south wall}
    - {member: building, given: *shifted, at: storeys.ground, expect: 2 m, from: "the west wall's start"}

storey.floor_length_x:
  clause: mechanics
  title: Length of the floor along x
  symbol: L_f,x
  unit: m
  cases:
    - when: slabbed
      then: max(max(slab.end_x for slab in slabs), max(wall.high_x for wall in shear_walls)) - floor_start_x
  otherwise: max(wall.high_x for wall in shear_walls) - floor_start_x if set_back else plan_length_x
  examples:
    - {member: building, given: *set_back, at: storeys.first, expect: 6 m, from: 10 - 4}
    - {member: building, given: *shifted, at: storeys.ground, expect: 7 m, from: "the south wall to 2 + 6, less 1"}

storey.floor_length_y:
  clause: mechanics
  title: Length of the floor along y
  symbol: L_f,y
  unit: m
  cases:
    - when: slabbed
      then: max(max(slab.end_y for slab in slabs), max(wall.high_y for wall in shear_walls)) - floor_start_y
  otherwise: max(wall.high_y for wall in shear_walls) - floor_start_y if set_back else plan_length_y
  examples:
    - {member: building, given: *set_back, at: storeys.first, expect: 4 m, from: 5 - 1}
    - {member: building, given: *shifted, at: storeys.ground, expect: 5 m, from: "the slab to 3 + 4, less 2"}

storey.floor_area:
  clause: mechanics
  title: Area of the floor
  symbol: A_f
  unit: m2
  says: That of its slabs, or else the whole rectangle of the storey, unless it is given.
  range: [1 m2, 250000 m2]
  formula: carried_area if slabbed else floor_length_x * floor_length_y
  examples:
    - {member: building, given: *set_back, at: storeys.ground, expect: 48 m2, from: 36 + 12}
    - {member: building, given: *set_back, at: storeys.first, expect: 24 m2, from: 6 x 4}

storey.floor_carried:
  clause: mechanics
  title: The walls carry the floor, once
  says: Too much floor on the walls hides tension, and too little hides compression.
  evidence: derived
  basis: The margins allow for rounded widths, and for walls that are measured past their corners.
  scope: 0.9 * floor_area <= carried_area <= 1.05 * floor_area
  message: >-
    The walls' tributary widths, times their lengths, do not add up to the floor's area. Correct them, or give the
    floor as slabs. Give floor_area for a floor that is not a rectangle, and area_on_columns for what columns carry.
  examples:
    - {given: {floor_area: 100 m2, carried_area: 105 m2}, expect: pass, from: a twentieth over}
    - {given: {floor_area: 100 m2, carried_area: 105.5 m2}, expect: fail, from: more than that}
    - {given: {floor_area: 100 m2, carried_area: 90 m2}, expect: pass, from: a tenth under}
    - {given: {floor_area: 100 m2, carried_area: 89.5 m2}, expect: fail, from: less than that}

storey.floor_dead_pressure:
  clause: Report 2.1.1
  title: Mean dead load of the floor
  symbol: g_f
  unit: kN/m2
  formula: sum(slab.dead_pressure * slab.area for slab in slabs) / carried_area if slabbed else dead_pressure
  examples:
    - {member: building, given: *set_back, at: storeys.ground, expect: 4.5 kN/m2, from: (4 x 36 + 6 x 12) / 48}

storey.floor_imposed_pressure:
  clause: Report 2.1.1
  title: Imposed load of the floor, for its seismic weight
  symbol: q_f
  unit: kN/m2
  says: The greatest on any of its slabs.
  formula: max(slab.imposed_pressure for slab in slabs) if slabbed else imposed_pressure
  examples:
    - {member: building, given: *set_back, at: storeys.ground, expect: 3 kN/m2, from: the porch's}

slab.weight:
  clause: Report 2.1.1
  title: Seismic weight of the slab
  symbol: W_s
  unit: kN
  formula: (dead_pressure + parent.weighing.imposed_share * parent.floor_imposed_pressure) * area
  examples:
    - {member: building, given: *set_back, at: storeys.ground.slabs.porch, expect: 81 kN, from: (6 + 0.25 x 3) x 12}

storey.floor_centre_x:
  clause: Report 2.3.1
  title: Centre of the floor, x
  symbol: x_f
  unit: m
  says: That of the weight of its slabs, or else the middle of the storey, unless it is given.
  range: [0 m, 500 m]
  cases:
    - when: slabbed
      then: >-
        sum(slab.weight * (slab.start_x + slab.length_x / 2) for slab in slabs) / sum(slab.weight for slab in slabs)
  otherwise: floor_start_x + floor_length_x / 2
  examples:
    - {member: building, given: *set_back, at: storeys.ground, expect: 5.393 m, from: (171 x 7 + 81 x 2) / 252}
    - {member: building, given: *set_back, at: storeys.first, expect: 7 m, from: 4 + 6 / 2}

storey.floor_centre_y:
  clause: Report 2.3.1
  title: Centre of the floor, y
  symbol: y_f
  unit: m
  says: That of the weight of its slabs, or else the middle of the storey, unless it is given.
  range: [0 m, 500 m]
  cases:
    - when: slabbed
      then: >-
        sum(slab.weight * (slab.start_y + slab.length_y / 2) for slab in slabs) / sum(slab.weight for slab in slabs)
  otherwise: floor_start_y + floor_length_y / 2
  examples:
    - {member: building, given: *set_back, at: storeys.ground, expect: 2.518 m, from: (171 x 3 + 81 x 1.5) / 252}
    - {member: building, given: *set_back, at: storeys.first, expect: 3 m, from: 1 + 4 / 2}

storey.floor_centred:
  clause: Report 2.3.1
  title: The centre of the floor is known
  says: A floor that does not fill the plan need not be centred on it.
  when: not slabbed
  advice: floor_area == floor_length_x * floor_length_y or (given(floor_centre_x) and given(floor_centre_y))
  message: The floor is not the rectangle of the plan, yet its weight is taken at the middle of the plan.

storey.centre_inside_plan:
  clause: mechanics
  title: The centre of the floor lies within the plan
  require: floor_centre_x <= plan_length_x and floor_centre_y <= plan_length_y
  message: The centre of the floor lies outside the plan.
  examples:
    - {given: {floor_centre_x: 11 m, plan_length_x: 10 m}, expect: fail, from: beyond the far edge}
