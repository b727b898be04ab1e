label: Table of flexural strengths
clause: 3.6.4
title: Flexural strength, failing perpendicular to the bed joints
unit: MPa
nationally_determined: true
axes:
  - name: unit_row
    title: Units
    read: key
    points: [clay, calcium_silicate, aggregate_concrete, aerated_concrete, manufactured_stone, natural_stone,
             light_aerated]
  - {name: flexural_mortar_class, read: key, points: [weak, strong, thin_layer, lightweight]}
cells:
  clay: [0.20, 0.40, 0.15, 0.10]
  calcium_silicate: [0.20, 0.40, 0.30, blank]
  aggregate_concrete: [0.20, 0.40, 0.30, blank]
  aerated_concrete: [0.20, 0.40, 0.30, 0.15]
  manufactured_stone: [0.20, 0.40, blank, blank]
  natural_stone: [0.20, 0.40, 0.15, blank]
  light_aerated: [0.20, 0.20, 0.20, 0.15]
