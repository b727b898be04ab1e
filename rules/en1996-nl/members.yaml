leaf: {override: true, checks: [further_compression]}
wall: {override: true, inputs: [permanent_action_factor, variable_action_factor]}
cavity_wall: {override: true, inputs: [permanent_action_factor, variable_action_factor]}
bearing: {override: true, inputs: [permanent_action_factor, variable_action_factor]}

shear_wall:
  override: true
  inputs: [initial_shear_strength, permanent_action_factor, favourable_action_factor, variable_action_factor,
           imposed_combination_factor, wind_combination_factor]

panel:
  override: true
  inputs: [flexural_strength_parallel, flexural_strength_perpendicular, initial_shear_strength, variable_action_factor]

free_standing_wall:
  override: true
  inputs: [flexural_strength_parallel, initial_shear_strength, favourable_action_factor, variable_action_factor]

cavity_panel:
  override: true
  inputs: [flexural_strength_parallel, flexural_strength_perpendicular, outer_flexural_strength_parallel,
           outer_flexural_strength_perpendicular, initial_shear_strength, variable_action_factor]

pinned_leaf:
  abstract: true
  title: Leaf with no restraint from its floors
