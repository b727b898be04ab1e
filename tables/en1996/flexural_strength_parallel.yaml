label: Table of flexural strengths
clause: 3.6.4
title: Flexural strength, failing parallel to the bed joints
unit: MPa
nationally_determined: true
axes:
  - name: material_class
    read: key
    points: [clay, calcium_silicate, aggregate_concrete, aerated_concrete, manufactured_stone, natural_stone]
  - {name: flexural_mortar_class, read: key, points: [weak, strong, thin_layer, lightweight]}
cells:
  clay: [0.10, 0.10, 0.15, 0.10]
  calcium_silicate: [0.05, 0.10, 0.20, blank]
  aggregate_concrete: [0.05, 0.10, 0.20, blank]
  aerated_concrete: [0.05, 0.10, 0.15, 0.10]
  manufactured_stone: [0.05, 0.10, blank, blank]
  natural_stone: [0.05, 0.10, 0.15, blank]
