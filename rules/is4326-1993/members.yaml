masonry_building:
  title: Category of a masonry building
  inputs: [zone, importance_factor, storey_count]
  checks: [storey_limit, tabulated_storeys, other_provisions]
  outputs: [category]

bearing_wall:
  title: Bearing wall in one storey
  says: The limits on its openings, and the band and vertical bars that it needs.
  extends: [masonry_building]
  sized_by_rule: true
  inputs:
    - storey_number
    - length
    - span
    - opening_count
    - open_length
    - corner_distance
    - pier_width
    - stacked_openings
    - vertical_distance
  checks:
    - storey_in_building
    - openings_fit
    - opening_share
    - opening_to_corner
    - pier_between_openings
    - opening_above_opening
    - tabulated_span
  outputs: [band_bar_count, band_bar_diameter, band_depth, vertical_bar_diameter]
