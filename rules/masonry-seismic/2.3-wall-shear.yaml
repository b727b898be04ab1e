# A rigid floor shares out the whole storey shear afresh. A flexible one cannot, so under it each wall keeps the shear
# of the walls above it, and adds that floor's force.

storey.rigid_storey:
  clause: mechanics
  title: First storey, from this one up, with a rigid floor
  symbol: i_r
  unit: none
  says: One more than the number of storeys, if there is none.
  formula: >-
    min((other.index for other in building.storeys if other.index >= index and other.floor == 'rigid'),
    default=count(building.storeys) + 1)

storey_wall.direct_shear:
  clause: Report 2.3.4
  also: [Report 2.1.3]
  title: Direct shear
  symbol: V_d
  unit: kN
  says: The wall's part of the storey shear along it, without torsion.
  formula: >-
    0 if not takes_shear else rigid_direct_shear if parent.floor == 'rigid' else flexible_shear
    + sum(wall.rigid_direct_shear for wall in walls_above if wall.parent.index == parent.rigid_storey)

storey_wall.design_shear:
  clause: Report 2.3.4
  also: [Report 2.1.3]
  title: Design shear
  symbol: V
  unit: kN
  says: The greatest shear in the wall's plane, torsion included, for either direction and sign of the earthquake.
  formula: >-
    0 if not takes_shear else rigid_design_shear if parent.floor == 'rigid' else flexible_shear
    + sum(wall.rigid_design_shear for wall in walls_above if wall.parent.index == parent.rigid_storey)

storey_wall.rigid_direct_shear:
  clause: Report 2.3.4
  title: Direct shear under a rigid floor
  symbol: V_d,r
  unit: kN
  says: From the earthquake along the wall.
  formula: floor_x.direct_shear if direction == 'x' else floor_y.direct_shear

storey_wall.rigid_design_shear:
  clause: Report 2.3.4
  title: Design shear under a rigid floor
  symbol: V_r
  unit: kN
  says: The worse of the two directions, since an earthquake across the wall loads it through torsion.
  formula: max(floor_x.design_shear, floor_y.design_shear)

storey_wall.flexible_shear:
  clause: Report 2.1.3
  title: Shear from flexible floors
  symbol: V_f
  unit: kN
  says: The forces that enter the wall at this floor and those above, up to the next rigid one.
  formula: floor_force + sum(wall.floor_force for wall in walls_above if wall.parent.index < parent.rigid_storey)

wall_pier.shear_share:
  clause: Report 2.3.6
  also: [Guideline Appendix B]
  title: The pier's share of the wall's shear
  symbol: s_V
  unit: none
  says: The groups share the shear by their stiffness, and the piers of a group share its part by theirs.
  cases:
    - when: parent.stiffness_method == 'piers'
      then: stiffness / parent.strip_stiffness
      clause: Guideline Example 4
  otherwise: >-
    sum(other.stiffness / other.pier_stiffness for other in parent.pier_groups if other.index == group)
    * stiffness / parent.strip_stiffness
  examples:
    - member: lone_wall
      given: &north_wall
        height: 4 m
        length: 8 m
        thickness: 250 mm
        elastic_modulus: 4000 MPa
        openings:
          - {name: left, start: 1 m, width: 1.5 m, sill: 1.5 m, height: 1 m}
          - {name: right, start: 3.5 m, width: 1.5 m, sill: 1.5 m, height: 1 m}
          - {name: door, start: 6 m, width: 1 m, sill: 0 m, height: 2.5 m}
      at: piers.1
      expect: 0.305
      from: the report's north wall, 0.915 / 3
    - member: lone_wall
      given: {<<: *north_wall, stiffness_method: piers}
      at: piers.1
      expect: 0.3152
      from: 0.25 / 0.7932

wall_pier.seismic_shear:
  clause: Report 2.3.6
  title: Earthquake shear in the pier
  symbol: V_E
  unit: kN
  says: Its share of the wall's design shear.
  formula: shear_share * parent.design_shear
