braced_wall:
  abstract: true
  title: Braced wall in compression
  checks:
    [compression, slenderness, bracing, connections, cross_wall_ties, no_lateral_load,
     floor_loads_within_total, bearings_within_wall, shear, vertical_steel, horizontal_steel, steel_spacing,
     steel_not_stated, load_within_wall, top_held, floor_restrains, restraints_agree]
  outputs: [vertical_resistance, slab_load_limit, least_vertical_steel_per_length, least_horizontal_steel_per_length]

wall:
  title: Concrete wall in compression
  says: The empirical method of 32.2 for a braced wall, checked for each metre. Give the factored design_load.
  extends: [braced_wall]
  inputs:
    [clear_height, thickness, rotation_restrained, braced, concrete_strength, design_load, eccentricity, steel,
     bar_diameter, vertical_steel_area, vertical_steel_spacing, horizontal_steel_area, horizontal_steel_spacing]
  checks: [minimum_thickness, two_grids]

mortarless_wall:
  title: 200 mm mortarless masonry wall in compression
  says: Unchamfered blocks filled with concrete, by the maker's Tables W1 to W4.
  extends: [braced_wall]
  inputs:
    [clear_height, rotation_restrained, braced, unit_strength, design_load, eccentricity, steel, bar_diameter,
     vertical_steel_area, vertical_steel_spacing, horizontal_steel_area, horizontal_steel_spacing]
  checks: [fill, tabulated_wall, other_requirements]
