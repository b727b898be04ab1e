title: Panel with a window, held on four edges
rules: panel-mechanics
member: pierced_panel
inputs:
  clear_height: 2.6 m
  length: 4 m
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  orthogonal_ratio: 0.4
  opening_width: 1.2 m
  opening_height: 1.2 m
  sill_height: 0.9 m
  opening_offset: 1.4 m
