label: Table 2
clause: 6.3.2.2
title: Terrain and height factor
says: The speed is taken as constant up to 10 m.
unit: none
axes:
  - name: building_height
    unit: m
    read: linear
    points: [10, 15, 20, 30, 50, 100, 150, 200, 250, 300, 350, 400, 450, 500]
    below: end
    trend: rising
  - {name: terrain_category, read: key, points: ["1", "2", "3", "4"], trend: falling}
cells:
  10:  [1.05, 1.00, 0.91, 0.80]
  15:  [1.09, 1.05, 0.97, 0.80]
  20:  [1.12, 1.07, 1.01, 0.80]
  30:  [1.15, 1.12, 1.06, 0.97]
  50:  [1.20, 1.17, 1.12, 1.10]
  100: [1.26, 1.24, 1.20, 1.20]
  150: [1.30, 1.28, 1.24, 1.24]
  200: [1.32, 1.30, 1.27, 1.27]
  250: [1.34, 1.32, 1.29, 1.28]
  300: [1.35, 1.34, 1.31, 1.30]
  350: [1.35, 1.35, 1.32, 1.31]
  400: [1.35, 1.35, 1.34, 1.32]
  450: [1.35, 1.35, 1.35, 1.33]
  500: [1.35, 1.35, 1.35, 1.34]
