wall:
  override: true
  checks: [least_unit_strength]
