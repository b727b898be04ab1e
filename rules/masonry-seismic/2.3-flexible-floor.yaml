flexible_floor.span:
  clause: mechanics
  title: Plan dimension square to the force
  symbol: L
  unit: m
  says: The floor's force is spread evenly over it.
  formula: plan_length_y if direction == 'x' else plan_length_x

flexible_floor.near_edge:
  clause: mechanics
  title: Coordinate of the near edge of the floor
  symbol: p_0
  unit: m
  says: The edge of the plan, unless the storey is set back.
  formula: 0
  examples:
    - {given: {direction: y}, expect: 0 m, from: the edge of the plan}

flexible_floor.far_edge:
  clause: mechanics
  title: Coordinate of the far edge of the floor
  symbol: p_L
  unit: m
  formula: near_edge + span
  examples:
    - {given: {near_edge: 4 m, span: 8 m}, expect: 12 m, from: 4 + 8}

flexible_floor.two_supports:
  clause: Report 2.1.3
  title: The floor spans between walls
  says: A flexible floor is a row of simple beams, and carries no torsion.
  when: any(wall.direction == direction for wall in shear_walls)
  scope: >-
    max(wall.position for wall in shear_walls if wall.direction == direction)
    > min(wall.position for wall in shear_walls if wall.direction == direction)
  message: A flexible floor needs walls on two lines or more along the force.

flexible_floor.first_line:
  clause: mechanics
  title: First line of walls along the force
  symbol: p_1
  unit: m
  formula: min(wall.position for wall in shear_walls if wall.direction == direction)

flexible_floor.last_line:
  clause: mechanics
  title: Last line of walls along the force
  symbol: p_n
  unit: m
  formula: max(wall.position for wall in shear_walls if wall.direction == direction)

flexible_floor.no_overhang:
  clause: Report 2.1.3
  title: The floor ends at walls
  says: An overhang levers more force on to the outer wall than its width of floor shows.
  evidence: derived
  basis: By statics, an overhang of a tenth of the next span adds under 1% to the wall's force, and is ignored.
  when: any(wall.direction == direction for wall in shear_walls) and last_line > first_line
  scope: >-
    10 * (first_line - near_edge) <= min(wall.position - first_line for wall in shear_walls
    if wall.direction == direction and wall.position > first_line)
    and 10 * (far_edge - last_line) <= min(last_line - wall.position for wall in shear_walls
    if wall.direction == direction and wall.position < last_line)
  message: The flexible floor overhangs its outer wall by over a tenth of the next span, so it is not a simple beam.
  examples:
    - given:
        direction: y
        plan_length_x: 11 m
        walls: &two [{name: a, direction: y, position: 0 m}, {name: b, direction: y, position: 10 m}]
      expect: pass
      from: exactly a tenth
    - {given: {direction: y, plan_length_x: 15 m, walls: *two}, expect: fail, from: "b takes 75%, not 67%"}
    - {given: {direction: y, plan_length_x: 11.05 m, walls: *two}, expect: fail, from: just over a tenth}
    - given:
        direction: y
        plan_length_x: 11 m
        walls: [{name: a, direction: y, position: 1 m}, {name: b, direction: y, position: 11 m}]
      expect: pass
      from: 1 m before a span of 10 m
    - given:
        direction: y
        plan_length_x: 11.05 m
        walls: [{name: a, direction: y, position: 1.05 m}, {name: b, direction: y, position: 11.05 m}]
      expect: fail
      from: 1.05 m before a span of 10 m

storey.even_floor:
  clause: Report 2.1.3
  title: A flexible floor is evenly spread
  says: Its force is shared by width, wherever its centre lies.
  when: floor == 'flexible' and not slabbed
  scope: >-
    floor_centre_x == floor_start_x + floor_length_x / 2 and floor_centre_y == floor_start_y + floor_length_y / 2
  message: A flexible floor's force is spread evenly over the plan, so it cannot lie off the middle. Give it as slabs.
  examples:
    - given:
        {floor: flexible, floor_start_x: 4 m, floor_length_x: 6 m, floor_centre_x: 7 m, floor_start_y: 0 m,
         floor_length_y: 5 m, floor_centre_y: 2.5 m}
      expect: pass
      from: 4 + 6 / 2 and 5 / 2

flexible_wall.inside_plan:
  clause: mechanics
  title: The wall lies within the plan
  when: direction == parent.direction and takes_shear
  require: position <= parent.far_edge
  message: The wall's position lies outside the plan.

flexible_wall.diaphragm_width:
  clause: Report 2.1.3
  title: Width of floor whose force goes to the wall's line
  symbol: b_d
  unit: m
  says: Half-way to the next line of walls on each side, or to the edge of the plan where there is none.
  formula: >-
    min(((other.position + position) / 2 for other in parent.shear_walls
    if other.direction == direction and other.position > position), default=parent.far_edge)
    - max(((other.position + position) / 2 for other in parent.shear_walls
    if other.direction == direction and other.position < position), default=parent.near_edge)
  examples:
    - member: flexible_floor
      given:
        direction: y
        plan_length_x: 20 m
        walls: [{name: a, direction: y, position: 2 m}, {name: b, direction: y, position: 8 m},
                {name: c, direction: y, position: 20 m}]
      at: walls.b
      expect: 9 m
      from: 14 - 5

flexible_wall.line_share:
  clause: Report 2.3.6
  title: The wall's share of the force on its line
  symbol: s_l
  unit: none
  says: Walls on one line sway together, so they share by stiffness.
  cases:
    - when: >-
        any(other.direction == direction and other.position == position
        for other in parent.shear_walls if other.index != index)
      then: >-
        stiffness / sum(other.stiffness for other in parent.shear_walls
        if other.direction == direction and other.position == position)
  otherwise: 1
  examples:
    - member: flexible_floor
      given: &shed
        diaphragm_force: 100 kN
        direction: y
        plan_length_x: 20 m
        walls:
          - {name: west, direction: y, position: 0 m}
          - {name: front, direction: y, position: 8 m, stiffness: 300 MN/m}
          - {name: back, direction: y, position: 8 m, stiffness: 100 MN/m}
          - {name: east, direction: y, position: 20 m}
          - {name: south, direction: x, position: 0 m}
      at: walls.front
      expect: 0.75
      from: 300 / 400
    - {member: flexible_floor, given: *shed, at: walls.west, expect: 1, from: alone on its line}

flexible_wall.direct_shear:
  clause: Report 2.1.3
  also: [Guideline Example 3]
  title: Force from the floor
  symbol: V_d
  unit: kN
  says: The walls along the force share it by the width of floor that each holds.
  cases:
    - when: direction == parent.direction and takes_shear
      then: parent.diaphragm_force * diaphragm_width / parent.span * line_share
  otherwise: 0
  examples:
    - {member: flexible_floor, given: *shed, at: walls.front, expect: 37.5 kN, from: 100 x 10 / 20 x 0.75}
    - {member: flexible_floor, given: *shed, at: walls.south, expect: 0 kN, from: square to the force}

storey_wall.weight_share:
  clause: Guideline Example 6
  title: The wall's share of the weight at the floor
  symbol: s_w
  unit: none
  says: That share of the floor's force arises in the wall itself.
  formula: lumped_weight / (parent.floor_weight + parent.wall_weight)

storey.diaphragm_share_x:
  clause: Guideline Example 6
  title: Share of the force along x that the floor carries
  symbol: s_d,x
  unit: none
  says: The walls along the force carry their own inertia.
  formula: 1 - sum(wall.weight_share for wall in shear_walls if wall.direction == 'x')

storey.diaphragm_share_y:
  clause: Guideline Example 6
  title: Share of the force along y that the floor carries
  symbol: s_d,y
  unit: none
  says: The walls along the force carry their own inertia.
  formula: 1 - sum(wall.weight_share for wall in shear_walls if wall.direction == 'y')

storey.diaphragm_x:
  clause: Guideline Example 3
  title: Flexible floor, earthquake along x
  use: flexible_floor
  when: floor == 'flexible'
  with:
    direction: "'x'"
    diaphragm_force: diaphragm_share_x * lateral_force_x
    near_edge: floor_start_y
    span: floor_length_y
  omit_checks: [walls_along_x, walls_along_y]

storey.diaphragm_y:
  clause: Guideline Example 3
  title: Flexible floor, earthquake along y
  use: flexible_floor
  when: floor == 'flexible'
  with:
    direction: "'y'"
    diaphragm_force: diaphragm_share_y * lateral_force_y
    near_edge: floor_start_x
    span: floor_length_x
  omit_checks: [walls_along_x, walls_along_y]

storey_wall.floor_force:
  clause: Guideline Example 6
  title: Force that enters the wall at a flexible floor
  symbol: Q_w
  unit: kN
  says: Its part of the floor's force, and its own inertia.
  cases:
    - when: parent.slabbed
      then: band_share * (parent.lateral_force_x if direction == 'x' else parent.lateral_force_y)
  otherwise: >-
    diaphragm_x.direct_shear + weight_share * parent.lateral_force_x if direction == 'x'
    else diaphragm_y.direct_shear + weight_share * parent.lateral_force_y
  examples:
    - given: {parent.slabbed: true, direction: y, band_share: 0.4, parent.lateral_force_y: 50 kN}
      expect: 20 kN
      from: 0.4 x 50
    - member: building
      given:
        plan_length_x: 8 m
        plan_length_y: 6 m
        thickness: 230 mm
        floor: flexible
        storeys:
          - name: ground
            lateral_force_x: 100 kN
            set_back: false
            walls:
              - {name: south, direction: x, position: 0 m, length: 8 m, weight_share: 0.2}
              - {name: north, direction: x, position: 6 m, length: 4 m, weight_share: 0.1}
      at: storeys.ground.walls.south
      expect: 55 kN
      from: 100 x (1 - 0.3) x 3 / 6 + 0.2 x 100
