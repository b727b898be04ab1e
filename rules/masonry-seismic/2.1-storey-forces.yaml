building.seismic_x:
  clause: Report 2.1.2
  title: Earthquake along x
  use: is1893/lateral_load
  with: {base_dimension: base_length_x, storeys.seismic_weight: seismic_weight}
  share: [zone_factor, importance_factor, response_reduction_factor, spectral_acceleration, seismic_coefficient]

building.seismic_y:
  clause: Report 2.1.2
  title: Earthquake along y
  use: is1893/lateral_load
  with: {base_dimension: base_length_y, storeys.seismic_weight: seismic_weight}
  share: [zone_factor, importance_factor, response_reduction_factor, spectral_acceleration, seismic_coefficient]
  omit_checks: all              # they do not depend on the direction, and are made along x

building.seismic_weight:
  clause: Report 2.1.1
  title: Seismic weight of the building
  symbol: W
  unit: kN
  says: The sum over its floors.
  formula: seismic_x.seismic_weight

building.base_shear_x:
  clause: Report 2.1.2
  title: Base shear along x
  symbol: V_B,x
  unit: kN
  says: By IS 1893, with the period for this direction.
  formula: seismic_x.base_shear

building.base_shear_y:
  clause: Report 2.1.2
  title: Base shear along y
  symbol: V_B,y
  unit: kN
  says: By IS 1893, with the period for this direction.
  formula: seismic_y.base_shear

storey.lateral_force_x:
  clause: Report 2.1.3
  title: Force at the floor along x
  symbol: Q_x
  unit: kN
  says: This floor's share of the base shear.
  formula: seismic_x.lateral_force

storey.lateral_force_y:
  clause: Report 2.1.3
  title: Force at the floor along y
  symbol: Q_y
  unit: kN
  says: This floor's share of the base shear.
  formula: seismic_y.lateral_force

storey.storey_shear_x:
  clause: Report 2.1.3
  title: Storey shear along x
  symbol: V_x
  unit: kN
  says: The forces at this floor and at all those above.
  formula: sum(other.lateral_force_x for other in building.storeys if other.index >= index)

storey.storey_shear_y:
  clause: Report 2.1.3
  title: Storey shear along y
  symbol: V_y
  unit: kN
  says: The forces at this floor and at all those above.
  formula: sum(other.lateral_force_y for other in building.storeys if other.index >= index)

storey.shear_line_x:
  clause: mechanics
  title: Line of action of the storey shear along y
  symbol: x_V
  unit: m
  says: Each floor's force acts at that floor's centre of mass.
  formula: >-
    sum(other.lateral_force_y * other.mass_centre_x for other in building.storeys if other.index >= index)
    / storey_shear_y

storey.shear_line_y:
  clause: mechanics
  title: Line of action of the storey shear along x
  symbol: y_V
  unit: m
  says: Each floor's force acts at that floor's centre of mass.
  formula: >-
    sum(other.lateral_force_x * other.mass_centre_y for other in building.storeys if other.index >= index)
    / storey_shear_x
