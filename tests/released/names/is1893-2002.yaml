lateral_load:
  inputs: [base_dimension, masonry_system, occupancy, soil, zone]
  values: [base_shear, building_height, importance_factor, importance_over_reduction, occupancy_importance_factor,
    period, response_reduction_factor, seismic_coefficient, seismic_weight, spectral_acceleration,
    system_reduction_factor, weighted_levels, zone_factor]
lateral_load.storeys:
  inputs: [dead_weight, floor_area, height, imposed_pressure]
  values: [imposed_share, lateral_force, level, roof, seismic_weight, storey_shear]
floor_weight:
  inputs: [dead_weight, floor_area, imposed_pressure, roof]
  values: [imposed_share, seismic_weight]
torsion:
  inputs: [plan_dimension, static_eccentricity]
  values: [accidental_eccentricity, eccentricity_amplification, greater_eccentricity, lesser_eccentricity]
