# A shear wall that states its type

shear_wall.typed:
  clause: 7.2
  title: Seismic detailing
  option: [wall_type]
  absent: The wall is of no stated seismic type.

shear_wall.detailing:
  clause: 7.2
  title: Seismic detailing
  use: seismic_wall
  when: typed
  with:
    jamb_steel_area: steel_area
    horizontal_steel_area: shear_steel_area
    horizontal_steel_spacing: shear_steel_spacing
    required_shear_steel_per_length: required_shear_steel_per_length
  omit_checks: [strength_of_wall]

shear_wall.reinforced_type:
  clause: 7.2.1
  title: A type that is designed as reinforced
  says: The steel of a type A wall is not counted in its strength.
  when: typed
  scope: wall_type != 'A'
  message: A type A wall is designed as plain masonry. Check it as a shear_wall of is1905-draft.

shear_wall.type_not_stated:
  clause: 7.2
  title: Seismic detailing
  when: earthquake_acts and not typed
  not_checked: Every type of wall needs horizontal steel. Give `wall_type` to check it, and the rest that goes with R.

shear_wall.depth_agrees:
  clause: mechanics
  title: The effective depth agrees with the end bar
  says: The centre of the end steel is no nearer to the end than the outermost bar.
  when: end_bar_placed
  scope: effective_depth + end_steel_distance <= length
  message: effective_depth is more than the length less end_steel_distance.
  examples:
    - {given: {length: 4 m, effective_depth: 3.8 m, end_steel_distance: 200 mm}, expect: pass, from: They agree}
    - {given: {length: 4 m, effective_depth: 3.9 m, end_steel_distance: 200 mm}, expect: fail, from: 100 mm too deep}

shear_wall.pierced:
  clause: 7.2.1.2
  title: Openings
  option: [largest_opening]
  absent: The wall has no opening in this length.

shear_wall.unpierced:
  clause: 7.2.1.2
  title: The strength is that of a solid wall
  says: Only an opening too small to need steel round it may be left in the section.
  when: pierced
  scope: not openings_need_steel
  message: >-
    The opening is not taken off the section. Check each pier between openings by itself, with largest_opening 0 mm, and
    the steel round the openings as the member seismic_wall.
  examples:
    - {given: {largest_opening: 1 m}, expect: fail, from: A window}
