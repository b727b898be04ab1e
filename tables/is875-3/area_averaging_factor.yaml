label: Table 4
clause: 7.2.2
title: Area averaging factor
unit: none
axes:
  - {name: wall_face_area, unit: m2, read: linear, points: [10, 25, 100], below: end, above: end, trend: falling}
cells: [1.0, 0.9, 0.8]
