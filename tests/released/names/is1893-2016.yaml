lateral_load:
  inputs: [base_dimension, masonry_system, occupancy, regular, soil, zone]
  values: [base_shear, building_height, importance_factor, least_base_shear_ratio, period, response_reduction_factor,
    seismic_coefficient, seismic_weight, spectral_acceleration, weighted_levels, zone_factor]
  checks: [permitted_system, static_method]
  guarded: [occupancy_importance_factor, system_reduction_factor]
lateral_load.storeys:
  inputs: [dead_weight, floor_area, height, imposed_pressure]
  values: [imposed_share, lateral_force, level, roof, seismic_weight, storey_shear]
floor_weight:
  inputs: [dead_weight, floor_area, imposed_pressure, roof]
  values: [imposed_share, seismic_weight]
torsion:
  inputs: [plan_dimension, static_eccentricity]
  values: [accidental_eccentricity, eccentricity_amplification, greater_eccentricity, lesser_eccentricity]
