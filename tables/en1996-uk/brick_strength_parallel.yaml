label: Table NA.6
clause: 3.6.4
title: Flexural strength of brickwork, failing parallel to the bed joints
unit: MPa
nationally_determined: true
axes:
  - {name: brick_class, read: key, points: [dense_clay, medium_clay, porous_clay, other]}
  - {name: flexural_mortar_class, read: key, points: [strong, medium, weak], trend: falling}
cells:
  dense_clay: [0.70, 0.50, 0.40]
  medium_clay: [0.50, 0.40, 0.35]
  porous_clay: [0.40, 0.30, 0.25]
  other: [0.30, 0.30, 0.20]
