override: true
set_cells: [{at: [roof], value: 0.7}]
