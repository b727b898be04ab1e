label: Table 3.4
clause: 3.6.2
title: Initial shear strength
unit: MPa
nationally_determined: true
axes:
  - name: material_class
    read: key
    points: [clay, calcium_silicate, aggregate_concrete, aerated_concrete, manufactured_stone, natural_stone]
  - {name: shear_mortar_class, read: key, points: [strong, medium, weak, thin_layer, lightweight]}
cells:
  clay: [0.30, 0.20, 0.10, 0.30, 0.15]
  calcium_silicate: [0.20, 0.15, 0.10, 0.40, 0.15]
  aggregate_concrete: [0.20, 0.15, 0.10, 0.30, 0.15]
  aerated_concrete: [0.20, 0.15, 0.10, 0.30, 0.15]
  manufactured_stone: [0.20, 0.15, 0.10, 0.30, 0.15]
  natural_stone: [0.20, 0.15, 0.10, 0.30, 0.15]
