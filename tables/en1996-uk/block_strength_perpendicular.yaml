label: Table NA.6
clause: 3.6.4
title: Flexural strength of blockwork, failing perpendicular to the bed joints
unit: MPa
nationally_determined: true
axes:
  - {name: flexural_mortar_class, read: key, points: [strong, medium, weak], trend: falling}
  - {name: tabulated_block_thickness, unit: mm, read: linear, points: [100, 250], below: end}
  - {name: tabulated_block_strength, unit: MPa, read: linear, points: [2.9, 3.6, 7.3, 10.4, 17.5], trend: rising}
cells:
  strong:
    100: [0.40, 0.45, 0.60, 0.75, 0.90]
    250: [0.25, 0.25, 0.35, 0.75, 0.90]
  medium:
    100: [0.40, 0.45, 0.60, 0.75, 0.90]
    250: [0.25, 0.25, 0.35, 0.75, 0.90]
  weak:
    100: [0.40, 0.40, 0.50, 0.60, 0.70]
    250: [0.20, 0.20, 0.30, 0.60, 0.70]
