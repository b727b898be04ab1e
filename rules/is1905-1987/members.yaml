column:
  override: true
  checks: [least_eccentricity_unconfirmed]
