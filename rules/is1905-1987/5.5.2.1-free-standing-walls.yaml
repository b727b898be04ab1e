ribs_close_enough:
  override: true
  clause: 5.5.2.1
  evidence: derived
  basis: Kept from the draft's commentary as the safe side. No publication that was read shows it in the 1987 edition.

# The note on random rubble lowers only the compressive stress, which these checks do not use.
base_tension:
  override: true
  allows_for: [binder, restraint, random_rubble]

overturning:
  override: true
  allows_for: [binder, supervision, boundary_wall, height_above_dpc, restraint, random_rubble]

proportion_by_table:
  override: true
  allows_for: [unit_weight, binder, boundary_wall, restraint, random_rubble]
