label: Table NA.6
clause: 3.6.4
title: Flexural strength of brickwork, failing perpendicular to the bed joints
unit: MPa
nationally_determined: true
axes:
  - {name: brick_class, read: key, points: [dense_clay, medium_clay, porous_clay, other]}
  - {name: flexural_mortar_class, read: key, points: [strong, medium, weak], trend: falling}
cells:
  dense_clay: [2.00, 1.50, 1.20]
  medium_clay: [1.50, 1.10, 1.00]
  porous_clay: [1.10, 0.90, 0.80]
  other: [0.90, 0.90, 0.60]
