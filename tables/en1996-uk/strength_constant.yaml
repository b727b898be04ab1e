override: true
says: The values of 2013, which were found for general purpose mortar only.
cells:
  clay:
    1: [0.50, blank, blank, blank]
    2: [0.40, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  calcium_silicate:
    1: [0.50, blank, blank, blank]
    2: [0.40, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  aggregate_concrete:
    1: [0.75, blank, blank, blank]
    2: [0.70, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  aerated_concrete:
    1: [0.75, blank, blank, blank]
    2: [blank, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  manufactured_stone:
    1: [blank, blank, blank, blank]
    2: [blank, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
  natural_stone:
    1: [blank, blank, blank, blank]
    2: [blank, blank, blank, blank]
    3: [blank, blank, blank, blank]
    4: [blank, blank, blank, blank]
