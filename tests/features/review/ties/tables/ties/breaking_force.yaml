label: Table 1
clause: "1.1"
title: Breaking forces
unit: kN
axes:
  - {name: diameter, unit: mm, read: linear, points: [10, 20, 30, 40, 50], trend: rising}
cells: [20, 40, 60, 18, 100]
