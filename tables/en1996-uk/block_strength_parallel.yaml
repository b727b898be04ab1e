label: Table NA.6
clause: 3.6.4
title: Flexural strength of blockwork, failing parallel to the bed joints
unit: MPa
nationally_determined: true
axes:
  - {name: flexural_mortar_class, read: key, points: [strong, medium, weak], trend: falling}
  - {name: tabulated_block_thickness, unit: mm, read: linear, points: [100, 250], below: end}
  - {name: tabulated_block_strength, unit: MPa, read: linear, points: [2.9, 3.6, 7.3, 10.4, 17.5], trend: rising}
cells:
  strong:
    100: [0.25, 0.25, 0.25, 0.25, 0.25]
    250: [0.15, 0.15, 0.15, 0.25, 0.25]
  medium:
    100: [0.25, 0.25, 0.25, 0.25, 0.25]
    250: [0.15, 0.15, 0.15, 0.25, 0.25]
  weak:
    100: [0.20, 0.20, 0.20, 0.20, 0.20]
    250: [0.10, 0.10, 0.10, 0.20, 0.20]
