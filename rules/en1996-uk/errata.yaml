# No print of the annex was read. Here `printed` is the source that is followed, and `corrected` one that differs.
block_constants_of_2007:
  clause: 3.6.1
  table: strength_constant
  cells:
    - {at: [aggregate_concrete, 1, general], printed: 0.75, corrected: 0.55}
    - {at: [aggregate_concrete, 2, general], printed: 0.70, corrected: 0.52}
    - {at: [aerated_concrete, 1, general], printed: 0.75, corrected: 0.55}
  use: printed
  reason: Sources differ. The lower values appear to be those of the annex of 2007, and the higher those of 2013.

factor_for_ties:
  clause: 2.4.3
  reason: One source gives 3.5 for ties and another 3.0. Neither is taken, and tie_material_factor is asked for.
  warn_on: [cavity_panel.ties, cavity_wall.ties]
