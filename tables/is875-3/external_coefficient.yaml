label: Table 5
clause: 7.3.3.1
title: External pressure coefficient for a wall of a rectangular clad building
says: A and B are the long faces. Wind at 0 degrees meets A, and at 90 meets C. Pressure is positive.
unit: none
axes:
  - name: building_shape
    read: key
    points: [low_square, low_long, medium_square, medium_long, tall_square, tall_long,
             tower_oblong, tower_square, tower_long]
  - {name: wind_angle, title: "Angle of the wind, in degrees", unit: none, read: key, points: [0, 90]}
  - {name: surface, title: Face, read: key, points: [A, B, C, D, local]}
cells:
  low_square:
    0:  [0.7, -0.2, -0.5, -0.5, -0.8]
    90: [-0.5, -0.5, 0.7, -0.2, -0.8]
  low_long:
    0:  [0.7, -0.25, -0.6, -0.6, -1.0]
    90: [-0.5, -0.5, 0.7, -0.1, -1.0]
  medium_square:
    0:  [0.7, -0.25, -0.6, -0.6, -1.1]
    90: [-0.6, -0.6, 0.7, -0.25, -1.1]
  medium_long:
    0:  [0.7, -0.3, -0.7, -0.7, -1.1]
    90: [-0.5, -0.5, 0.7, -0.1, -1.1]
  tall_square:
    0:  [0.8, -0.25, -0.8, -0.8, -1.2]
    90: [-0.8, -0.8, 0.8, -0.25, -1.2]
  tall_long:
    0:  [0.7, -0.4, -0.7, -0.7, -1.2]
    90: [-0.5, -0.5, 0.8, -0.1, -1.2]
  tower_oblong:
    0:  [0.95, -1.85, -0.9, -0.9, -1.25]
    90: [-0.8, -0.8, 0.9, -0.85, -1.25]
  tower_square:
    0:  [0.95, -1.25, -0.7, -0.7, -1.25]
    90: [-0.7, -0.7, 0.95, -1.25, -1.25]
  tower_long:
    0:  [0.85, -0.75, -0.75, -0.75, -1.25]
    90: [-0.75, -0.75, 0.85, -0.75, -1.25]
