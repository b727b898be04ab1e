label: Table 26
clause: 7.4.2.3
title: Force coefficient of a low wall
says: Nothing allows interpolation, so a ratio between two columns takes the higher.
unit: none
axes:
  - name: wall_aspect_ratio
    title: Length over height of a wall on the ground
    unit: none
    read: step_up
    points: [1, 12, 20, 32, 40, 80, 120, 160]
    above: end
    trend: rising
cells: [1.2, 1.2, 1.3, 1.4, 1.5, 1.75, 1.8, 2.0]
