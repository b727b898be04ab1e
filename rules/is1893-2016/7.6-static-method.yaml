static_method:
  clause: 7.6
  title: The equivalent static method may be used
  says: It is open only to a regular building, under 15 m high, in zone II.
  limit: zone == 'II' and building_height < 15[m] and regular
  message: Only a regular building under 15 m high in zone II may be designed by the static method.
  examples:
    - {given: {zone: II, building_height: 14.9 m, regular: true}, expect: pass, from: "7.6"}
    - {given: {zone: II, building_height: 15 m, regular: true}, expect: fail, from: not under 15 m}
    - {given: {zone: II, building_height: 9 m, regular: false}, expect: fail, from: irregular}
    - {given: {zone: III, building_height: 9 m, regular: true}, expect: fail, from: not zone II}
    - {given: {zone: II, building_height: 9 m}, expect: undecided, from: regularity is not stated}

building_height:
  clause: mechanics
  title: Height of the building
  symbol: h
  unit: m
  says: From the base to the roof.
  range: [500 mm, 500 m]
  formula: sum(storey.height for storey in storeys)

period:
  clause: 7.6.2(c)
  title: Approximate fundamental period
  symbol: T_a
  unit: s
  says: Longer for a taller building, and shorter for one that is deep along the force.
  range: [0.001 s, 20 s]
  formula: 0.09[s] * (building_height / 1[m]) / sqrt(base_dimension / 1[m])
  examples:
    - {given: {building_height: 12 m, base_dimension: 8 m}, expect: 0.3818 s, from: 0.09 x 12 / 2.828}

base_shear:
  clause: 7.6.1
  also: [7.2.2]
  title: Design base shear
  symbol: V_B
  unit: kN
  says: The seismic coefficient times the seismic weight, but not under the least share for the zone.
  formula: max(seismic_coefficient, least_base_shear_ratio) * seismic_weight
  examples:
    - {given: {zone: V, seismic_coefficient: 0.15, seismic_weight: 3620 kN}, expect: 543 kN, from: 0.15 x 3620}
    - {given: {zone: V, seismic_coefficient: 0.02, seismic_weight: 1000 kN}, expect: 24 kN, from: 2.4% governs}

storey.level:
  clause: mechanics
  title: Height of the floor above the base
  symbol: h_i
  unit: m
  says: This storey's height and that of each one below.
  formula: sum(other.height for other in parent.storeys if other.index <= index)

weighted_levels:
  clause: 7.6.3
  title: Sum of weight times height squared
  symbol: S_Wh
  unit: kN*m2
  says: Taken over all the floors.
  formula: sum(storey.seismic_weight * storey.level**2 for storey in storeys)
  examples:
    - member: lateral_load
      given: {storeys: [{height: 4 m, seismic_weight: 100 kN}, {height: 3 m, seismic_weight: 50 kN}]}
      expect: 4050 kN*m2
      from: 100 x 4^2 + 50 x 7^2

storey.lateral_force:
  clause: 7.6.3
  title: Lateral force at the floor
  symbol: Q_i
  unit: kN
  says: The base shear is shared in proportion to each floor's weight and the square of its height.
  formula: parent.base_shear * seismic_weight * level**2 / parent.weighted_levels
  examples:
    - member: lateral_load
      given:
        base_shear: 643 kN
        storeys:
          - {name: first, height: 4 m, seismic_weight: 2527.4 kN}
          - {name: roof, height: 3 m, seismic_weight: 1759.4 kN}
      at: storeys.roof
      expect: 437.7 kN
      from: Example 5 of the reinforced masonry guidelines rounds the share to 0.68 and prints 437.2

storey.storey_shear:
  clause: mechanics
  title: Storey shear
  symbol: V_i
  unit: kN
  says: The lateral forces at this floor and at all those above.
  formula: sum(other.lateral_force for other in parent.storeys if other.index >= index)
