velocity_pressure:
  clause: "7.2"
  title: Wind pressure at the height
  symbol: p_z
  unit: kN/m2
  says: It goes as the square of the design speed.
  formula: 0.6[kg/m3] * design_wind_speed**2
  examples:
    - {given: {design_wind_speed: 50 m/s}, expect: 1.5 kN/m2, from: 0.6 x 2500}

directionality_factor:
  clause: 7.2.1
  title: Wind directionality factor
  symbol: K_d
  unit: none
  says: There is no reduction in a cyclone region, or with a local coefficient.
  formula: 1 if cyclone_region or in_edge_strip else 0.9
  examples:
    - {given: {cyclone_region: false}, expect: 0.9, from: the clause}
    - {given: {cyclone_region: true}, expect: 1, from: the clause}
    - {given: {cyclone_region: false, in_edge_strip: true}, expect: 1, from: a local coefficient}

wall_face_area:
  clause: 7.2.2
  title: Area of the wall's face
  symbol: A_e
  unit: m2
  says: Between its supports.
  formula: height * length

area_averaging_factor:
  clause: 7.2.2
  title: Area averaging factor
  symbol: K_a
  unit: none
  says: Gusts do not peak over all of a large area at once.
  table: area_averaging_factor
  examples:
    - {given: {height: 3 m, length: 3 m}, expect: 1, from: under 10 m2}
    - {given: {height: 3.5 m, length: 5 m}, expect: 0.95, from: halfway from 10 to 25 m2}
    - {given: {height: 5 m, length: 30 m}, expect: 0.8, from: over 100 m2}

design_wind_pressure:
  clause: "7.2"
  title: Design wind pressure
  symbol: p_d
  unit: kN/m2
  says: The factors may take off at most three tenths. The combination factor is for frames, and is 1 for a wall.
  formula: max(directionality_factor * area_averaging_factor, 0.7) * velocity_pressure
  examples:
    - {given: {velocity_pressure: 1 kN/m2, cyclone_region: false, wall_face_area: 25 m2}, expect: 0.81 kN/m2,
       from: 0.9 x 0.9}
    - {given: {velocity_pressure: 1 kN/m2, directionality_factor: 0.8, wall_face_area: 100 m2}, expect: 0.7 kN/m2,
       from: 0.8 x 0.8 is under 0.7}
