rigid_floor.stiffness_x:
  clause: Report 2.3.2
  title: Stiffness of the walls along x
  symbol: K_x
  unit: MN/m
  says: A wall is stiff only in its own plane.
  formula: sum(wall.stiffness for wall in shear_walls if wall.direction == 'x')

rigid_floor.stiffness_y:
  clause: Report 2.3.2
  title: Stiffness of the walls along y
  symbol: K_y
  unit: MN/m
  says: A wall is stiff only in its own plane.
  formula: sum(wall.stiffness for wall in shear_walls if wall.direction == 'y')

rigid_floor.stiffness_centre_x:
  clause: Report 2.3.2
  title: Centre of rigidity, x
  symbol: x_r
  unit: m
  says: Moments of the stiffnesses of the walls along y, over their sum.
  formula: sum(wall.stiffness * wall.position for wall in shear_walls if wall.direction == 'y') / stiffness_y

rigid_floor.stiffness_centre_y:
  clause: Report 2.3.2
  title: Centre of rigidity, y
  symbol: y_r
  unit: m
  says: Moments of the stiffnesses of the walls along x, over their sum.
  formula: sum(wall.stiffness * wall.position for wall in shear_walls if wall.direction == 'x') / stiffness_x

rigid_wall.offset:
  clause: Report 2.3.4
  title: Distance of the wall from the centre of rigidity
  symbol: d
  unit: m
  says: Square to the wall, and positive towards the greater coordinate.
  range: [-500 m, 500 m]
  formula: position - (parent.stiffness_centre_y if direction == 'x' else parent.stiffness_centre_x)

rigid_floor.resists_twist:
  clause: mechanics
  title: The walls resist a twist
  when: any(wall.direction == 'x' for wall in shear_walls) and any(wall.direction == 'y' for wall in shear_walls)
  require: >-
    max(wall.position for wall in shear_walls if wall.direction == 'x')
    > min(wall.position for wall in shear_walls if wall.direction == 'x')
    or max(wall.position for wall in shear_walls if wall.direction == 'y')
    > min(wall.position for wall in shear_walls if wall.direction == 'y')
  message: The lines of all the walls meet at one point, so the floor has no torsional stiffness.

rigid_floor.torsional_stiffness:
  clause: Guideline Example 5
  title: Torsional stiffness
  symbol: J
  unit: MN*m
  says: Each wall's stiffness times the square of its distance, for the walls of both directions.
  formula: sum(wall.stiffness * wall.offset**2 for wall in shear_walls)
  examples:
    - given:
        walls:
          - {name: south, direction: x, position: 0 m, stiffness: 100 MN/m}
          - {name: north, direction: x, position: 6 m, stiffness: 200 MN/m}
          - {name: west, direction: y, position: 0 m, stiffness: 100 MN/m}
      expect: 2400 MN*m
      from: 100 x 4^2 + 200 x 2^2

rigid_floor.mass_offset:
  clause: Report 2.3.2
  title: Centre of mass less centre of rigidity
  symbol: e
  unit: m
  says: Square to the force.
  range: [-500 m, 500 m]
  formula: mass_centre_y - stiffness_centre_y if direction == 'x' else mass_centre_x - stiffness_centre_x

rigid_floor.mass_inside_plan:
  clause: mechanics
  title: The centre of mass and the walls lie within the plan
  says: Only the coordinates square to the force are needed.
  require: >-
    (mass_centre_y <= plan_length_y and all(wall.position <= plan_length_y for wall in walls if wall.direction == 'x'))
    if direction == 'x' else
    (mass_centre_x <= plan_length_x and all(wall.position <= plan_length_x for wall in walls if wall.direction == 'y'))
  message: The centre of mass or a wall lies outside the plan, which runs from 0 to its length on each axis.
  examples:
    - {given: {direction: x, mass_centre_y: 19 m, plan_length_y: 18 m}, expect: fail, from: beyond the far edge}

rigid_floor.torsion:
  clause: Guideline Example 5
  title: Design eccentricities by IS 1893
  use: is1893/torsion
  with:
    static_eccentricity: abs(mass_offset)
    plan_dimension: plan_length_y if direction == 'x' else plan_length_x
  share: [eccentricity_amplification]

rigid_floor.greater_torque:
  clause: Report 2.3.3
  title: Torque at the greater design eccentricity
  symbol: M_T1
  unit: kN*m
  says: The storey shear times the eccentricity, with the sign of the side on which the mass lies.
  range: [-1000000000 kN*m, 1000000000 kN*m]
  formula: storey_shear * torsion.greater_eccentricity * (1 if mass_offset >= 0 else -1)

rigid_floor.lesser_torque:
  clause: Report 2.3.3
  title: Torque at the lesser design eccentricity
  symbol: M_T2
  unit: kN*m
  says: The storey shear times the eccentricity, with the sign of the side on which the mass lies.
  range: [-1000000000 kN*m, 1000000000 kN*m]
  formula: storey_shear * torsion.lesser_eccentricity * (1 if mass_offset >= 0 else -1)

rigid_wall.direct_shear:
  clause: Report 2.3.4
  also: [Report 2.3.5]
  title: Direct shear
  symbol: V_d
  unit: kN
  says: The walls along the force share the storey shear by their stiffness.
  cases:
    - when: direction == parent.direction and takes_shear
      then: parent.storey_shear * stiffness / (parent.stiffness_x if direction == 'x' else parent.stiffness_y)
  otherwise: 0
  examples:
    - member: rigid_floor
      given: &warehouse
        storey_shear: 643 kN
        direction: x
        plan_length_x: 12 m
        plan_length_y: 18 m
        mass_centre_x: 5.885 m
        mass_centre_y: 7.88 m
        walls:
          - {name: north, direction: x, position: 0 m, stiffness: 1589.10 MN/m}
          - {name: south, direction: x, position: 17.77 m, stiffness: 123.65 MN/m}
          - {name: west, direction: y, position: 0 m, stiffness: 1866.77 MN/m}
          - {name: east, direction: y, position: 11.77 m, stiffness: 1866.77 MN/m}
      at: walls.north
      expect: 596.58 kN
      from: Example 5, Table 5-3
    - {member: rigid_floor, given: *warehouse, at: walls.east, expect: 0 kN, from: "Example 5, Table 5-3"}

rigid_wall.torsional_shear:
  clause: Report 2.3.4
  also: [Report 2.3.5, Guideline Example 5]
  title: Torsional shear
  symbol: V_t
  unit: kN
  says: >-
    Each wall takes the worse of the two torques in proportion to its stiffness and its distance. Where torsion
    would relieve a wall along the force, it is ignored.
  first_match: true
  cases:
    - when: not takes_shear
      then: 0
    - when: direction == parent.direction
      then: >-
        max(parent.greater_torque * offset, parent.lesser_torque * offset, 0) * stiffness / parent.torsional_stiffness
      says: Wall along the force
  otherwise: abs(parent.greater_torque * offset) * stiffness / parent.torsional_stiffness
  examples:
    - {given: {takes_shear: false}, expect: 0 kN, from: a partition}
    - {member: rigid_floor, given: *warehouse, at: walls.south, expect: 85.49 kN, from: Table 5-3 prints 85.53}
    - {member: rigid_floor, given: *warehouse, at: walls.north, expect: 0 kN, from: torsion relieves the stiff wall}
    - {member: rigid_floor, given: *warehouse, at: walls.east, expect: 460.7 kN, from: Table 5-3 prints 460.89}

rigid_wall.design_shear:
  clause: Report 2.3.4
  title: Design shear
  symbol: V
  unit: kN
  says: Direct plus torsional. It is the same for an earthquake of either sign.
  formula: direct_shear + torsional_shear

storey.floor_x:
  clause: Report 2.3.4
  title: Rigid floor, earthquake along x
  use: rigid_floor
  when: floor == 'rigid'
  with: {direction: "'x'", storey_shear: storey_shear_x, mass_centre_y: shear_line_y, plan_length_y: floor_length_y}
  omit_checks: [walls_along_x, walls_along_y, mass_inside_plan]

storey.floor_y:
  clause: Report 2.3.5
  title: Rigid floor, earthquake along y
  use: rigid_floor
  when: floor == 'rigid'
  with: {direction: "'y'", storey_shear: storey_shear_y, mass_centre_x: shear_line_x, plan_length_x: floor_length_x}
  omit_checks: all
