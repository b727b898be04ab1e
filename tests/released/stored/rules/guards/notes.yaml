loaded_across.other_loads:
  override: true
  message: Ask the office's checker before you leave a load out.

no_vertical_load:
  override: true
  scope: not given(dead_load)

lined_wall.backing:
  clause: Note 1
  title: The wall itself
  use: wall
  omit_checks: [other_loads]
