greatest_open_share:
  clause: Table 4
  title: Greatest share of the length that may be open
  symbol: r_max
  unit: none
  says: Smaller in a taller building and in a higher category.
  range: [0, 1]
  table: open_share
  examples:
    - {given: {category: B, storey_count: 1}, expect: 0.60, from: Table 4}
    - {given: {category: C, storey_count: 2}, expect: 0.46, from: Table 4}
    - {given: {category: D, storey_count: 4}, expect: 0.33, from: Table 4}
    - {given: {category: D, storey_count: 5}, expect: undecided, from: beyond the table}

opening_share:
  clause: Table 4
  title: Total width of the openings
  says: The openings take no more than the tabulated share of the wall's length.
  when: opening_count > 0
  limit: open_length / length <= greatest_open_share
  examples:
    - given: {category: E, storey_count: 1, opening_count: 2, open_length: 3 m, length: 6 m}
      expect: pass
      from: exactly half
    - given: {category: E, storey_count: 2, opening_count: 2, open_length: 3 m, length: 6 m}
      expect: fail
      from: 0.50 against 0.42
    - {given: {opening_count: 0}, expect: not_applicable, from: a solid wall}

least_corner_distance:
  clause: Table 4
  title: Least distance from an opening to a corner
  symbol: b_c,min
  unit: mm
  says: Measured to the inside corner of an outer wall.
  table: corner_distance
  examples:
    - {given: {category: B}, expect: 0 mm, from: Table 4}
    - {given: {category: E}, expect: 450 mm, from: Table 4}

opening_to_corner:
  clause: Table 4
  title: Distance from an opening to a corner
  says: No opening is nearer to a corner than the table allows.
  when: opening_count > 0 and outer_wall and least_corner_distance > 0
  limit: corner_distance >= least_corner_distance
  examples:
    - {given: {category: C, opening_count: 1, corner_distance: 230 mm}, expect: pass, from: at the limit}
    - {given: {category: D, opening_count: 1, corner_distance: 230 mm}, expect: fail, from: under 450 mm}
    - {given: {category: B, opening_count: 1}, expect: not_applicable, from: no limit in category B}
    - {given: {category: E, opening_count: 1, outer_wall: false}, expect: not_applicable, from: an inner wall}

least_pier_width:
  clause: Table 4
  title: Least pier between openings
  symbol: b_p,min
  unit: mm
  says: Wider in a higher category.
  table: pier_width
  examples:
    - {given: {category: B}, expect: 340 mm, from: Table 4}
    - {given: {category: E}, expect: 560 mm, from: Table 4}

pier_between_openings:
  clause: Table 4
  title: Pier between openings
  says: No pier between two openings is narrower than the table allows.
  when: opening_count > 1
  limit: pier_width >= least_pier_width
  examples:
    - {given: {category: C, opening_count: 2, pier_width: 450 mm}, expect: pass, from: at the limit}
    - {given: {category: D, opening_count: 2, pier_width: 450 mm}, expect: fail, from: under 560 mm}
    - {given: {opening_count: 1}, expect: not_applicable, from: one opening}

opening_above_opening:
  clause: Table 4
  title: Masonry between an opening and one above it
  says: At least 600 mm, in every category.
  when: opening_count > 0 and stacked_openings
  limit: vertical_distance >= 600[mm]
  examples:
    - {given: {opening_count: 1, stacked_openings: true, vertical_distance: 600 mm}, expect: pass, from: at the limit}
    - {given: {opening_count: 1, stacked_openings: true, vertical_distance: 590 mm}, expect: fail, from: under it}
    - {given: {opening_count: 1, stacked_openings: false}, expect: not_applicable, from: nothing above}

openings_fit:
  clause: mechanics
  title: The openings fit in the wall
  when: opening_count > 0
  require: 0 < open_length < length and (opening_count == 1 or open_length + (opening_count - 1) * pier_width <= length)
  message: The openings must have some width, and with the piers between them must be shorter than the wall.
  examples:
    - {given: {opening_count: 1, open_length: 6 m, length: 6 m}, expect: fail, from: no wall is left}
    - {given: {opening_count: 1, open_length: 0 m, length: 6 m}, expect: fail, from: an opening with no width}
    - {given: {opening_count: 3, open_length: 4 m, pier_width: 1 m, length: 6 m}, expect: pass, from: 4 + 2 x 1}
    - {given: {opening_count: 3, open_length: 4 m, pier_width: 1.01 m, length: 6 m}, expect: fail, from: 4 + 2 x 1.01}
