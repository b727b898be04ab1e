override: true
set_cells: [{at: [20], value: 42}]
