risk_factor:
  clause: 6.3.1
  title: Risk coefficient
  symbol: k_1
  unit: none
  says: It rises with the life of the structure.
  table: risk_factor
  examples:
    - {given: {basic_wind_speed: 47 m/s, structure_class: general}, expect: 1, from: Table 1}
    - {given: {basic_wind_speed: 47 m/s, boundary_wall: true}, expect: 0.71, from: Table 1}
    - {given: {basic_wind_speed: 55 m/s, structure_class: important}, expect: 1.08, from: Table 1}

height_factor:
  clause: 6.3.2.2
  title: Terrain and height factor
  symbol: k_2
  unit: none
  says: It is read at the top of the building, for every wall in it.
  table: height_factor
  examples:
    - {given: {terrain_category: 2, building_height: 12 m}, expect: 1.02, from: 1.00 + 0.05 x 2 / 5}
    - {given: {terrain_category: 3, building_height: 4 m}, expect: 0.91, from: constant up to 10 m}

cyclone_factor:
  clause: 6.3.4
  title: Importance factor for a cyclone region
  symbol: k_4
  unit: none
  says: Near the east coast and the Gujarat coast, some structures are designed for a higher speed.
  first_match: true
  cases:
    - when: cyclone_importance == 'post_cyclone' and cyclone_region
      then: 1.3
    - when: cyclone_importance == 'industrial' and cyclone_region
      then: 1.15
    - when: given(cyclone_region) and cyclone_region and structure_class == 'general' and not given(cyclone_importance)
      then: {undecided: A school or an industrial building takes a higher speed here. Give cyclone_importance.}
  otherwise: 1
  examples:
    - {given: {cyclone_region: true, structure_class: important}, expect: 1.3, from: a hospital}
    - {given: {cyclone_region: true, cyclone_importance: industrial}, expect: 1.15, from: the clause}
    - {given: {cyclone_region: true, cyclone_importance: other}, expect: 1, from: the clause}
    - {given: {cyclone_region: true}, expect: undecided, from: it may be a school}
    - {given: {cyclone_region: false, cyclone_importance: post_cyclone}, expect: 1, from: inland}

design_wind_speed:
  clause: "6.3"
  also: [6.3.3]
  title: Design wind speed
  symbol: V_z
  unit: m/s
  says: The basic speed, adjusted for risk, terrain and height, topography and cyclones.
  formula: basic_wind_speed * risk_factor * height_factor * topography_factor * cyclone_factor
  examples:
    - given:
        {basic_wind_speed: 50 m/s, structure_class: important, terrain_category: 1, building_height: 10 m,
         topography_factor: 1.1, cyclone_region: true}
      expect: 81.08 m/s
      from: 50 x 1.08 x 1.05 x 1.1 x 1.3
