label: Table of K
clause: 3.6.1
title: Constant K for the compressive strength
unit: none
nationally_determined: true
says: A blank is a pairing of units and mortar that has no value.
axes:
  - name: material_class
    read: key
    points: [clay, calcium_silicate, aggregate_concrete, aerated_concrete, manufactured_stone, natural_stone]
  - {name: unit_group, unit: none, read: key, points: [1, 2, 3, 4]}
  - {name: mortar_column, read: key, points: [general, thin_layer, lighter, heavier]}
cells:
  clay:
    1: [0.55, 0.75, 0.30, 0.40]
    2: [0.45, 0.70, 0.25, 0.30]
    3: [0.35, 0.50, 0.20, 0.25]
    4: [0.35, 0.35, 0.20, 0.25]
  calcium_silicate:
    1: [0.55, 0.80, blank, blank]
    2: [0.45, 0.65, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  aggregate_concrete:
    1: [0.55, 0.80, 0.45, 0.45]
    2: [0.45, 0.65, 0.45, 0.45]
    3: [0.40, 0.50, blank, blank]
    4: [0.35, blank, blank, blank]
  aerated_concrete:
    1: [0.55, 0.80, 0.45, 0.45]
    2: [blank, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  manufactured_stone:
    1: [0.45, 0.75, blank, blank]
    2: [blank, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  natural_stone:
    1: [0.45, blank, blank, blank]
    2: [blank, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
