leaf: {override: true, checks: [further_compression]}
shear_wall: {override: true, inputs: [initial_shear_strength]}
panel: {override: true, inputs: [flexural_strength_parallel, flexural_strength_perpendicular, initial_shear_strength]}
free_standing_wall: {override: true, inputs: [flexural_strength_parallel, initial_shear_strength]}

cavity_panel:
  override: true
  inputs: [flexural_strength_parallel, flexural_strength_perpendicular, outer_flexural_strength_parallel,
           outer_flexural_strength_perpendicular, initial_shear_strength]

pinned_leaf:
  abstract: true
  title: Leaf with no restraint from its floors
