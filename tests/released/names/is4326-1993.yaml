masonry_building:
  inputs: [importance_factor, storey_count, zone]
  values: [category]
  checks: [storey_limit]
bearing_wall:
  inputs: [corner_distance, importance_factor, length, open_length, opening_count, outer_wall, pier_width, span,
    stacked_openings, storey_count, storey_number, vertical_distance, zone]
  values: [band_bar_count, band_bar_diameter, band_depth, category, greatest_open_share, least_corner_distance,
    least_pier_width, vertical_bar_diameter]
  checks: [opening_above_opening, opening_share, opening_to_corner, pier_between_openings, storey_limit]
