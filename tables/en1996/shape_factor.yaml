label: Table A.1
clause: EN 772-1
title: Shape factor of a unit
unit: none
axes:
  - {name: unit_work_height, unit: mm, read: linear, points: [40, 50, 65, 100, 150, 200, 250], above: end,
     trend: rising}
  - {name: unit_work_width, unit: mm, read: linear, points: [50, 100, 150, 200, 250], above: end, trend: falling}
cells:
  40: [0.80, 0.70, blank, blank, blank]
  50: [0.85, 0.75, 0.70, blank, blank]
  65: [0.95, 0.85, 0.75, 0.70, 0.65]
  100: [1.15, 1.00, 0.90, 0.80, 0.75]
  150: [1.30, 1.20, 1.10, 1.00, 0.95]
  200: [1.45, 1.35, 1.25, 1.15, 1.10]
  250: [1.55, 1.45, 1.35, 1.25, 1.15]
