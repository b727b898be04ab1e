wall:
  inputs: [bar_diameter, braced, clear_height, concrete_strength, design_load, ends_rotation_restrained, floor_bearing,
    floor_continuity, floor_design_load, grid_count, height, horizontal_steel_area, horizontal_steel_spacing,
    restraint_spacing, rotation_restrained, second_floor_bearing, second_floor_design_load, steel, thickness,
    vertical_steel_area, vertical_steel_spacing]
  values: [additional_eccentricity, cross_walls_govern, design_eccentricity, eccentricity, effective_height,
    floor_offset, gross_thickness, height_factor, least_horizontal_steel_per_length, least_vertical_steel_per_length,
    length_factor, second_floor_offset, slab_load_limit, slenderness_ratio, small_high_bond_steel, steel_stated,
    vertical_resistance]
  checks: [compression, horizontal_steel, minimum_thickness, slenderness, steel_spacing, two_grids, vertical_steel]
  guarded: [design_pressure, seismic_pressure, wind_pressure]
mortarless_wall:
  inputs: [bar_diameter, braced, clear_height, design_load, ends_rotation_restrained, floor_bearing, floor_continuity,
    floor_design_load, height, horizontal_steel_area, horizontal_steel_spacing, restraint_spacing, rotation_restrained,
    second_floor_bearing, second_floor_design_load, steel, unit_strength, vertical_steel_area, vertical_steel_spacing]
  values: [concrete_strength, cross_walls_govern, design_eccentricity, eccentricity, effective_height, floor_offset,
    gross_thickness, height_factor, least_horizontal_steel_per_length, least_vertical_steel_per_length, length_factor,
    panel_restrained, panel_span, second_floor_offset, slab_load_limit, slenderness_ratio, small_high_bond_steel,
    steel_stated, strength_w1, strength_w2, strength_w3, strength_w4, tabulated_fill_strength, thickness,
    vertical_resistance]
  checks: [compression, horizontal_steel, slenderness, steel_spacing, vertical_steel]
  guarded: [design_pressure, seismic_pressure, wind_pressure]
