storey_wall.face_weight:
  clause: mechanics
  title: Weight of the wall per area of its face
  symbol: w_w
  unit: kN/m2
  says: Unit weight times thickness.
  formula: unit_weight * thickness

storey_wall.deducted_area:
  clause: Guideline Example 5
  title: Area of the openings left out of the seismic weight
  symbol: A_o
  unit: m2
  says: All of them, unless the walls are to be weighed as solid.
  formula: sum(opening.width * opening.height for opening in all_openings if deduct_openings)

storey_wall.upper_deducted_area:
  clause: Guideline Example 5
  title: Part of that area above mid-height
  symbol: A_o,up
  unit: m2
  says: Each opening is divided at half the height of the storey.
  formula: >-
    sum(opening.width * overlap(height / 2, height, opening.sill, opening.head) for opening in all_openings
    if deduct_openings)
  examples:
    - member: building
      given: &window
        thickness: 250 mm
        unit_weight: 20 kN/m3
        storeys:
          - name: ground
            height: 3 m
            walls:
              - name: south
                direction: x
                position: 0 m
                length: 8 m
                openings: [{name: window, start: 1 m, width: 2 m, sill: 1 m, height: 1.2 m}]
      at: storeys.ground.walls.south
      expect: 1.4 m2
      from: 2 x (2.2 - 1.5)

storey_wall.upper_weight:
  clause: Report 2.1.1
  title: Weight that goes to the floor above
  symbol: W_up
  unit: kN
  says: The upper half of the wall, and any parapet on it.
  formula: face_weight * (whole_length * height / 2 - upper_deducted_area) + parapet_weight
  examples:
    - {member: building, given: *window, at: storeys.ground.walls.south, expect: 53 kN, from: 5 x (12 - 1.4)}

storey_wall.lower_weight:
  clause: Report 2.1.1
  title: Weight that goes to the floor below
  symbol: W_low
  unit: kN
  says: The lower half of the wall.
  formula: face_weight * (whole_length * height / 2 - deducted_area + upper_deducted_area)
  examples:
    - {member: building, given: *window, at: storeys.ground.walls.south, expect: 55 kN, from: 5 x (12 - 1)}

storey_wall.lumped_weight:
  clause: Report 2.1.1
  title: Weight of the wall at the floor above it
  symbol: W_w
  unit: kN
  says: Its upper half, and the lower half of each wall that stands on it.
  formula: upper_weight + sum(wall.lower_weight for wall in walls_on_top)

storey.wall_weight:
  clause: Report 2.1.1
  title: Weight of the walls at the floor
  symbol: W_w
  unit: kN
  says: Half of the walls below the floor, and half of those above it.
  formula: >-
    sum(wall.upper_weight for wall in walls)
    + sum(wall.lower_weight for above in building.storeys if above.index == index + 1 for wall in above.walls)

storey.weighing:
  clause: Report 2.1.1
  title: Seismic weight by IS 1893
  use: is1893/floor_weight
  with:
    dead_weight: floor_dead_pressure * floor_area + wall_weight
    imposed_pressure: floor_imposed_pressure
    roof: index == count(building.storeys)
  share: [imposed_share]

storey.seismic_weight:
  clause: Report 2.1.1
  title: Seismic weight at the floor
  symbol: W_i
  unit: kN
  says: The floor, the walls that go to it, and the share of the imposed load that IS 1893 counts.
  range: [0.1 kN, 1000000 kN]
  formula: weighing.seismic_weight

storey.floor_weight:
  clause: Report 2.1.1
  title: Seismic weight of the floor without its walls
  symbol: W_f
  unit: kN
  says: Its dead load and the counted share of its imposed load.
  formula: (floor_dead_pressure + weighing.imposed_share * floor_imposed_pressure) * floor_area

storey_wall.centre_along:
  clause: Report 2.3.1
  title: Centre of the wall's weight, along it
  symbol: c
  unit: m
  says: The middle of the wall, moved away from its openings.
  formula: >-
    start + (whole_length**2 * height / 2
    - sum(opening.width * opening.height * (opening.near + opening.width / 2) for opening in all_openings
    if deduct_openings)) / (whole_length * height - deducted_area)
  examples:
    - {member: building, given: *window, at: storeys.ground.walls.south, expect: 4.222 m, from: (96 - 4.8) / 21.6}

storey_wall.centre_x:
  clause: Report 2.3.1
  title: Centre of the wall's weight, x
  symbol: x_w
  unit: m
  says: Its plan coordinate.
  formula: centre_along if direction == 'x' else position

storey_wall.centre_y:
  clause: Report 2.3.1
  title: Centre of the wall's weight, y
  symbol: y_w
  unit: m
  says: Its plan coordinate.
  formula: centre_along if direction == 'y' else position

storey.mass_centre_x:
  clause: Report 2.3.1
  title: Centre of mass at the floor, x
  symbol: x_m
  unit: m
  says: Moments of the weights of the floor and its walls, over their sum.
  formula: >-
    (floor_weight * floor_centre_x + sum(wall.upper_weight * wall.centre_x for wall in walls if wall.leads)
    + sum(wall.lower_weight * wall.centre_x for above in building.storeys if above.index == index + 1
    for wall in above.walls if wall.leads)) / (floor_weight + wall_weight)

storey.mass_centre_y:
  clause: Report 2.3.1
  title: Centre of mass at the floor, y
  symbol: y_m
  unit: m
  says: Moments of the weights of the floor and its walls, over their sum.
  formula: >-
    (floor_weight * floor_centre_y + sum(wall.upper_weight * wall.centre_y for wall in walls if wall.leads)
    + sum(wall.lower_weight * wall.centre_y for above in building.storeys if above.index == index + 1
    for wall in above.walls if wall.leads)) / (floor_weight + wall_weight)
