# The file's name is the table's. Each axis is named after the value at which it is read.
label: Table 1
clause: 1.2
title: Basic stress
unit: MPa
axes:
  - {name: grade, read: key, points: [low, high], trend: rising}
cells: [2.0, 4.0]
