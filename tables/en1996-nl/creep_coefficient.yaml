label: Table of creep coefficients
clause: 3.7
title: Final creep coefficient
unit: none
nationally_determined: true
axes:
  - name: material_class
    read: key
    points: [clay, calcium_silicate, aggregate_concrete, aerated_concrete, manufactured_stone, natural_stone]
  - {name: mortar_type, read: key, points: [general, thin_layer, lightweight]}
cells:
  clay: [0.7, 0.5, blank]
  calcium_silicate: [1.1, 0.8, blank]
  aggregate_concrete: [1.9, 1.7, blank]
  aerated_concrete: [0.6, 0.5, blank]
  manufactured_stone: [blank, blank, blank]
  natural_stone: [blank, blank, blank]
