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

# What the audit finds.
customary_tie_spacing:
  clause: 8.1
  intended: true
  reason: Only 900 by 450 mm is taken as 2.5 ties to a square metre while giving fewer.
  explains:
    - {code: case-jump, rule: counted_tie_density, where: customary_ties}

blocks_laid_flat:
  clause: 3.6.1
  intended: true
  reason: A block that is wider than it is high is assumed to be laid flat, and its constant is asked for.
  explains:
    - code: case-jump
      rule: strength_constant
      where: mortar_type != 'general' or units_laid_flat or material_class in ('manufactured_stone', 'natural_stone')

division_sets_the_reaction:
  clause: 5.5.5
  intended: true
  reason: >-
    A panel with an opening is divided in the way that gives the lesser moment. A change in its strengths can bring in
    the other way, whose reaction may be less.
  explains:
    - {code: member-reversal, rule: flexural_material_factor, where: execution_class}
    - {code: member-reversal, rule: flexural_mortar_class, where: mortar_strength}

block_rows:
  clause: 3.6.4
  intended: true
  reason: >-
    Above 7.3 MPa blocks take the lower row. No row was found for the weaker blocks in walls over 250 mm thick.
  explains:
    - {code: case-jump, rule: tabulated_block_strength, where: "declared_strength >= 10.4[MPa]"}
    - {code: member-uncovered, table: block_strength_parallel, where: tabulated_block_thickness above 250}
    - {code: member-uncovered, table: block_strength_perpendicular, where: tabulated_block_thickness above 250}

voids_in_group_1:
  clause: 3.6.1
  reason: >-
    Concrete units of Group 1 with over 7% of formed voids have a lower K than those of Group 2. Where K is asked for,
    its exponent still changes with the group.
  explains:
    - {code: member-reversal, rule: strength_constant, where: unit_group}

blank_cells_in_annex:
  clause: 3.6.1
  intended: true
  reason: >-
    Some pairings of units, sizes and mortar have no tabulated value. The case is undecided until the strength is
    given.
  explains:
    - {code: member-uncovered, table: strength_constant, where: 89 blank}
