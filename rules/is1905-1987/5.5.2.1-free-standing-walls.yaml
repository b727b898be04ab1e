ribs_close_enough:
  override: true
  clause: 5.5.2.1
  evidence: derived
  basis: Kept from the draft's commentary as the safe side. No publication that was read shows it in the 1987 edition.
