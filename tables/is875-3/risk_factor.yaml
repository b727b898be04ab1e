label: Table 1
clause: 6.3.1
title: Risk coefficient
says: The map has only these six speeds. One between them is read in a straight line.
unit: none
axes:
  - {name: structure_class, read: key, points: [temporary, low_hazard, general, important], trend: rising}
  - {name: basic_wind_speed, unit: m/s, read: linear, points: [33, 39, 44, 47, 50, 55]}
cells:
  temporary:  [0.82, 0.76, 0.73, 0.71, 0.70, 0.67]
  low_hazard: [0.94, 0.92, 0.91, 0.90, 0.90, 0.89]
  general:    [1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
  important:  [1.05, 1.06, 1.07, 1.07, 1.08, 1.08]
