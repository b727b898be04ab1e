format: 1
title: Eurocode 6 with the UK national annex, at its values of 2013
short_title: Eurocode 6 UK
extends: en1996
source: >-
  BSI. Known only through programs and published calculations that follow the UK annexes to EN 1996-1-1 and EN 1990.
notice: >-
  The evidence for this set is secondary. Neither the standard nor the UK annex was read, so confirm each clause and
  value in them. That these values are those of 2013 is inferred.
reason: The United Kingdom sets its own values where Eurocode 6 and EN 1990 leave a choice.
evidence: secondary
basis: Read in programs and published calculations that follow the UK annex.
remove:
  rules: [masonry_category, light_aerated_units]
  tables: [material_factor, flexural_strength_parallel, flexural_strength_perpendicular]
  errata: [heavier_lightweight_mortar, thick_outer_leaf]
