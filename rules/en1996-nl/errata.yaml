# What the audit finds.
blank_cells_in_annex:
  clause: 3.6.1
  intended: true
  reason: >-
    Some pairings of units, sizes and mortar have no tabulated value. The case is undecided until the strength is
    given.
  explains:
    - {code: member-uncovered, table: creep_coefficient, where: 10 blank}

weaker_leaf_draws_less_in_annex:
  clause: 6.3.1
  intended: true
  reason: >-
    Two leaves share the wind by their strengths, so a weaker leaf draws less of it, and a panel with a free top or
    bottom puts less on its vertical span. In one leaf, the rounding of Annex E can also favour a slightly lower
    strength.
  explains:
    - {code: member-reversal, rule: strength_constant, where: unit_group}

vertical_span_draws_more:
  clause: 6.4.2
  intended: true
  reason: A stronger vertical span draws more of the wind, all of which the vertical load carries once a joint cracks.
  explains:
    - {code: member-reversal, rule: apparent_flexural_strength, where: flexural_strength_parallel}
