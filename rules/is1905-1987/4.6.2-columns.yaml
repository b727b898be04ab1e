column.slenderness_limit:
  override: true
  formula: 12
  examples:
    - {given: {}, expect: 12, from: the clause}

least_eccentricity_ratio:
  override: true
  evidence: derived
  basis: Kept from the draft as the safe side. No publication that was read shows it in the 1987 edition.

least_eccentricity_unconfirmed:
  clause: 4.7
  title: Least eccentricity of a column
  says: The tenth of the side that is added to a column's eccentricity comes from the draft.
  advice: least_eccentricity_ratio == 0
  message: >-
    A tenth of the side is added to the eccentricity, as in the draft. That is on the safe side, and is not confirmed
    for 1987. Give least_eccentricity_ratio as 0 to leave it out.
