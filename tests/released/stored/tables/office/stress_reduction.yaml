override: true
set_cells:
  - {at: [14, 1/3], value: 0.62}
