infill:
  title: Infill wall
  extends: [wall]
  checks: [no_lateral_load]
lined_wall:
  title: Wall behind a lining
  inputs: [height, length, thickness, restraint, unit_strength, mortar, dead_load, imposed_load, eccentricity]
  checks: [backing]
