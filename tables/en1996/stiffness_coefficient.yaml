label: Table 5.1
clause: 5.5.1
title: Stiffness coefficient of a wall with piers
unit: none
says: Closer or deeper piers than these are taken as no stiffer.
axes:
  - {name: spacing_ratio, title: Pier spacing over width, unit: none, read: linear, points: [6, 10, 20], below: end,
     above: end, trend: falling}
  - {name: thickness_ratio, title: Pier over wall thickness, unit: none, read: linear, points: [1, 2, 3], above: end,
     trend: rising}
cells:
  6: [1.0, 1.4, 2.0]
  10: [1.0, 1.2, 1.4]
  20: [1.0, 1.0, 1.0]
