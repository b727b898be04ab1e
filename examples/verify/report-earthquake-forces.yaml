# The period is printed as 0.038 s for 0.382 s. The roof's force is printed as 278.87 kN for 278.67 kN.
title: NIT Rourkela project report, earthquake forces
rules: is1893-2002
member: lateral_load
inputs:
  zone: V
  soil: medium
  occupancy: ordinary
  masonry_system: bands_and_bars
  base_dimension: 8 m
  storeys:
    - {name: first, height: 4 m, seismic_weight: 1400 kN}
    - {name: second, height: 4 m, seismic_weight: 1400 kN}
    - {name: roof, height: 4 m, seismic_weight: 820 kN}
claims:
  seismic_weight: 3620 kN
  period: 0.038 s
  spectral_acceleration: 2.5
  seismic_coefficient: 0.15
  base_shear: 543 kN
  storeys.roof.lateral_force: 278.87 kN
  storeys.second.lateral_force: 211.46 kN
  storeys.first.lateral_force: 52.865 kN
