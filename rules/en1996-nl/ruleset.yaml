format: 1
title: Eurocode 6 with the Dutch national annex of 2018
short_title: Eurocode 6 NL
extends: en1996
source: NEN. Known only through one open-source program that follows the Dutch annex to EN 1996-1-1.
notice: >-
  The evidence for this set is secondary, and from one source. Neither the standard nor the Dutch annex was read, so
  confirm each clause and value in them. The Dutch annex to EN 1990 was not found, so the factors on loads are
  the user's.
reason: The Netherlands sets its own values where Eurocode 6 leaves a choice, and adds a check at mid-height.
evidence: secondary
basis: Read in one program that follows the Dutch annex.
remove:
  rules: [masonry_category, mortar_column, tabulated_constant, shear_mortar_class, initial_shear_strength,
          flexural_mortar_class, light_aerated_units, flexural_strength_parallel, flexural_strength_perpendicular,
          permanent_action_factor, favourable_action_factor, variable_action_factor, dead_load_reduction,
          imposed_combination_factor, wind_combination_factor]
  tables: [material_factor, strength_constant, initial_shear_strength, flexural_strength_parallel,
           flexural_strength_perpendicular, imposed_combination_factor]
  errata: [heavier_lightweight_mortar]
