# What the member wall_pressure reports, for either kind of wall.

net_pressure:
  clause: 7.3.1
  title: Net pressure
  symbol: p_net
  unit: kN/m2
  says: Towards the outer face.
  cases:
    - when: free_standing
      then: normal_pressure
      clause: "7.4"
  otherwise: inward_pressure
  examples:
    - {given: {free_standing: true, normal_pressure: 1 kN/m2}, expect: 1 kN/m2, from: a free-standing wall}
    - {given: {inward_pressure: 2 kN/m2}, expect: 2 kN/m2, from: a building's wall}

net_suction:
  clause: 7.3.1
  title: Net suction
  symbol: s_net
  unit: kN/m2
  says: Away from the outer face. A free-standing wall takes the same either way.
  cases:
    - when: free_standing
      then: normal_pressure
      clause: "7.4"
  otherwise: outward_pressure
  examples:
    - {given: {free_standing: true, normal_pressure: 1 kN/m2}, expect: 1 kN/m2, from: a free-standing wall}
    - {given: {outward_pressure: 2 kN/m2}, expect: 2 kN/m2, from: a building's wall}

wall_force:
  clause: 7.3.1
  also: ["7.4"]
  title: Force on the wall
  symbol: F
  unit: kN
  says: From the greater of pressure and suction, over the whole face.
  formula: max(net_pressure, net_suction) * wall_face_area
  examples:
    - {given: {net_pressure: 1 kN/m2, net_suction: 1.5 kN/m2, height: 3 m, length: 4 m}, expect: 18 kN, from: 1.5 x 12}

boundary_wall_stands_free:
  clause: 6.3.1
  title: A boundary wall stands free
  says: The wall of a building cannot take the short life of a compound wall.
  when: boundary_wall
  require: free_standing
  message: boundary_wall is for a free-standing wall, but free_standing is false.

wall_within_face:
  clause: mechanics
  title: The wall lies within its face of the building
  when: not free_standing
  require: length <= face_length
  message: length is more than that face of the building. Check wall_face, building_length and building_width.
  examples:
    - {given: {building_length: 20 m, building_width: 8 m, wall_face: short, length: 9 m}, expect: fail, from: over 8}
