format: 1
title: IS 1905:1987, Code of Practice for Structural Use of Unreinforced Masonry
short_title: IS 1905:1987
standard: is1905
source: Bureau of Indian Standards, third revision
notice: >-
  The evidence for this edition is secondary. The standard itself was not read, so confirm each clause in it. Clause
  numbers other than 4.3.1, 4.4, 4.5.2, 4.6, 5.4.1 to 5.4.1.4, 5.4.2 and 5.4.3 are inferred from the draft revision.
extends: is1905-draft
evidence: secondary
basis: Read in publications and programs that quote IS 1905:1987, and in the draft revision that is built on its text.
only_members: [wall, column, shear_wall, bed_joint, free_standing_wall, parapet]
remove:
  rules:
    - minimum_thickness
    - minimum_dimension
    - parapet_thickness
    - parapet_height
    - nominal_near_actual
    - nominal_size_possible
    - masonry_strength
    - combined_compression
    - bending_stress
    - permissible_bending_stress
  errata: [two_column_limits, two_wall_limits, two_rules_for_eccentric_load, stale_numbering]
renumber:
  # Numbers that other publications give
  4.3.1: 4.3.1
  Table 6: Table 4
  4.4: 4.4
  Table 7: Table 5
  4.5.2: 4.5.2
  Table 8: Table 6
  4.7.1: 4.6.1
  4.7.1.1: 4.6.1
  4.7.2: 4.6.2
  5.6.1: 5.4.1
  5.6.2: 5.4.1
  Table 10: Table 8
  5.6.2.1: 5.4.1.1
  Table 11: Table 9
  5.6.2.2: 5.4.1.2
  5.6.2.3: 5.4.1.3
  Table 12: Table 10
  5.6.2.4: 5.4.1.4
  5.8: 5.4.2
  5.9.1.1: 5.4.3
  # Numbers that follow from those, once the draft's new clauses are taken out
  2.3.1: 2.3.1
  4.2.2: 4.2.2
  4.2.2.5: 4.2.2.5
  4.2.2.7: 4.2.2.4
  4.3.2: 4.3.2
  4.3.3: 4.3.3
  4.5.1: 4.5.1
  4.5.3: 4.5.3
  4.9.1: 4.7
  4.9.2: 4.7
  5.1: 5.1
  5.2.2: 5.2
  5.2.4: 5.2
  5.2.5: 5.2
  5.6.2.5: 5.4.1.5
  5.10.1: 5.5.1
  5.10.1.1: 5.5.1.1
  5.10.2.1: 5.5.2.1
  Table 14: Table 11
  5.10.3: 5.5.3
  5.10.4: 5.5.4
  6.3.1: 6.3.1
  Appendix A1: Appendix A1
  Appendix A2: Appendix A2
  Appendix A4: Appendix A4
  Appendix A5: Appendix A5
  Appendix A6: Appendix A6
# Checks that an earlier release had, each with the members that listed it. A stored overlay may still name them.
retired:
  load_combinations_unconfirmed: [wall, shear_wall, column]
