execution_class:
  override: true
  range: [1, 2]
  typical: [1, 2]

unit_type:
  override: true
  says: The flexural strengths of concrete and calcium silicate units depend on it.

outer_unit_type:
  title: Type of unit in the outer leaf
  role: condition
  harmless: [brick, solid_block, filled_block]
  choices:
    brick: Bricks
    solid_block: Solid blocks
    hollow_block: Hollow blocks
    filled_block: Hollow blocks filled with concrete

water_absorption:
  title: Water absorption of clay units
  role: description
  symbol: w_a
  unit: percent
  range: [0.1 percent, 50 percent]
  typical: [3 percent, 15 percent]
  safer: lower

outer_water_absorption:
  title: Water absorption of the outer leaf's clay units
  role: description
  symbol: w_a,o
  unit: percent
  range: [0.1 percent, 50 percent]
  typical: [3 percent, 15 percent]
  safer: lower

formed_voids:
  title: Formed vertical voids in concrete units of Group 1
  role: condition
  harmless: [0]
  symbol: n
  unit: percent
  range: [0 percent, 25 percent]
  typical: [0 percent, 25 percent]
  default: 0 percent
  safer: lower

units_laid_flat:
  title: Concrete blocks are laid flat
  role: description
  type: boolean
  default: wider_than_high
  says: It is assumed where blocks of aggregate concrete are wider than they are high.

annex_strength_constant:
  title: Constant K, read in the annex
  role: description
  symbol: K_NA
  unit: none
  range: [0.05, 1.5]
  typical: [0.25, 0.9]
  nationally_determined: true
  says: For thin layer and lightweight mortar, stone, and blocks laid flat, whose values of 2013 were not found.
  safer: higher
