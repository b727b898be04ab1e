lateral_share:
  clause: 5.4
  title: This wall's share of the lateral load
  symbol: s
  unit: none
  range: [0, 1]
  says: By stiffness under a rigid floor, with any flanges counted, and by tributary area under a flexible one.
  cases:
    - when: rigid_floor
      then: stiffness / total_stiffness
  otherwise: tributary_area / floor_area
  examples:
    - {given: {rigid_floor: true, stiffness: 182.1 MN/m, total_stiffness: 1202.1 MN/m}, expect: 0.1515,
       from: the proportions of Example 4}
    - {given: {rigid_floor: false, tributary_area: 30 m2, floor_area: 120 m2}, expect: 0.25, from: 30 / 120}

direct_shear:
  clause: 5.4
  title: Shear in this wall, without torsion
  symbol: V
  unit: kN
  says: Its share of the storey's shear.
  formula: lateral_share * storey_shear

share_within_whole:
  clause: mechanics
  title: The wall is part of the whole
  says: No wall takes more than the whole load.
  require: lateral_share <= 1
  message: total_stiffness and floor_area include this wall's own stiffness and tributary_area.
  examples:
    - {given: {lateral_share: 1}, expect: pass, from: the only wall}
    - {given: {rigid_floor: true, stiffness: 101 MN/m, total_stiffness: 100 MN/m}, expect: fail, from: 101 / 100}

torsion_not_checked:
  clause: 5.4
  title: Torsion
  not_checked: A rigid floor also twists where its mass and stiffness have different centres, which adds to the shear.
