stability_by_rule_applies:
  clause: 4.2.2.2
  title: Low enough for the simple rules
  says: They cover four storeys, or three in traditional bricks.
  scope: storey_count <= (3 if brick_size == 'traditional' else 4)
  message: The simple rules cover four storeys, or three in traditional bricks. Show stability by analysis.
  examples:
    - {given: {storey_count: 4, brick_size: modular}, expect: pass, from: the clause}
    - {given: {storey_count: 4, brick_size: traditional}, expect: fail, from: the commentary}
    - {given: {storey_count: 3, brick_size: traditional}, expect: pass, from: the commentary}
    - {given: {storey_count: 5, brick_size: modular}, expect: fail, from: over four storeys}

no_long_hall:
  clause: 4.2.2.3
  title: No hall over 8 m long
  says: The lateral supports of a longer hall are always checked by analysis.
  scope: longest_room <= 8[m]
  message: A hall over 8 m long needs its lateral supports checked by analysis.
  examples:
    - {given: {longest_room: 8 m}, expect: pass, from: at the limit}
    - {given: {longest_room: 20 m}, expect: fail, from: Example 1}
    - {given: {longest_room: 8.05 m}, expect: fail, from: just over 8 m}

building_proportion:
  clause: 4.2.2.2(a)
  title: Height over width of the building
  says: At most two.
  limit: building_height / building_width <= 2
  message: The simple rules are not met. Show stability by analysis.
  examples:
    - {given: {building_height: 9 m, building_width: 20.94 m}, expect: 0.215, from: Example 4 gives 0.43 of the 2}

storeys_within_building:
  clause: mechanics
  title: The storey is part of the building
  says: No storey is taller than the whole.
  require: height <= building_height
  message: height is that of one storey, so it cannot exceed building_height.
  examples:
    - {given: {height: 3 m, building_height: 3 m}, expect: pass, from: one storey}
    - {given: {height: 3.2 m, building_height: 3 m}, expect: fail, from: 3.2 is over 3}

stiffening_row:
  clause: 4.2.2.2(b)
  title: Row of Table 4
  unit: none
  says: A wall between two rows takes the thinner.
  cases:
    - when: 100[mm] <= nominal_thickness < 200[mm]
      then: 1
    - when: 200[mm] <= nominal_thickness < 300[mm]
      then: 2
    - when: nominal_thickness == 300[mm]
      then: 3
    - when: nominal_thickness > 300[mm]
      then: 4
  otherwise: {undecided: Table 4 starts at a wall 100 mm thick.}
  examples:
    - {given: {nominal_thickness: 100 mm}, expect: 1, from: the table}
    - {given: {nominal_thickness: 230 mm}, expect: 2, from: Example 4}
    - {given: {nominal_thickness: 300 mm}, expect: 3, from: the table}
    - {given: {nominal_thickness: 345 mm}, expect: 4, from: the table}
    - {given: {nominal_thickness: 90 mm}, expect: undecided, from: below the table}
    - {given: {nominal_thickness: 99 mm}, expect: undecided, from: just below the table}
    - {given: {nominal_thickness: 199 mm}, expect: 1, from: just below row 2}
    - {given: {nominal_thickness: 200 mm}, expect: 2, from: the table}
    - {given: {nominal_thickness: 299 mm}, expect: 2, from: just below row 3}
    - {given: {nominal_thickness: 301 mm}, expect: 4, from: just above row 3}

modular_storey_height:
  clause: 4.2.2.2(b)
  title: Greatest storey height, by Table 4
  symbol: H_max
  unit: m
  says: Thicker walls may be taller.
  table: stiffened_storey_height
  examples:
    - {given: {nominal_thickness: 100 mm}, expect: 3.2 m, from: row 1}
    - {given: {nominal_thickness: 300 mm}, expect: 3.4 m, from: row 3}
    - {given: {nominal_thickness: 400 mm}, expect: 5 m, from: row 4}

traditional_storey_height:
  clause: C4.2.2.2
  title: Greatest storey height, by Table C3
  symbol: H_max
  unit: m
  says: For bricks of 230 by 115 by 77 mm.
  table: traditional_storey_height
  examples:
    - {given: {nominal_thickness: 115 mm}, expect: 3.25 m, from: row 1}
    - {given: {nominal_thickness: 460 mm}, expect: 5 m, from: row 3}
    - {given: {nominal_thickness: 100 mm}, expect: undecided, from: below the table}

storey_height:
  clause: 4.2.2.2(b)
  title: Height of the storey
  says: No more than the table allows for the wall's thickness.
  limit: height <= (traditional_storey_height if brick_size == 'traditional' else modular_storey_height)
  message: The simple rules are not met. Show stability by analysis.
  examples:
    - {given: {height: 3.25 m, nominal_thickness: 230 mm, brick_size: traditional}, expect: pass, from: Table C3}
    - {given: {height: 3.25 m, nominal_thickness: 230 mm, brick_size: modular}, expect: fail, from: Table 4 has 3.2 m}

modular_wall_spacing:
  clause: 4.2.2.2(b)
  title: Greatest spacing of stiffening walls, by Table 4
  symbol: S_max
  unit: m
  says: Thicker walls need fewer cross walls.
  table: stiffening_wall_spacing
  examples:
    - {given: {nominal_thickness: 100 mm}, expect: 4.5 m, from: row 1}
    - {given: {nominal_thickness: 200 mm}, expect: 6 m, from: Example 4}
    - {given: {nominal_thickness: 400 mm}, expect: 8 m, from: row 4}

traditional_wall_spacing:
  clause: C4.2.2.2
  title: Greatest spacing of stiffening walls, by Table C3
  symbol: S_max
  unit: m
  says: For bricks of 230 by 115 by 77 mm.
  table: traditional_wall_spacing
  examples:
    - {given: {nominal_thickness: 115 mm}, expect: 4.5 m, from: row 1}
    - {given: {nominal_thickness: 345 mm}, expect: 8 m, from: row 3}

stiffening_wall_spacing:
  clause: 4.2.2.2(b)
  title: Spacing of the stiffening walls
  says: No more than the table allows for the wall's thickness.
  limit: stiffener_spacing <= (traditional_wall_spacing if brick_size == 'traditional' else modular_wall_spacing)
  message: The simple rules are not met. Show stability by analysis.

least_stiffening_wall:
  clause: 4.2.2.2(b)
  title: Least thickness of a stiffening wall, by Table 4
  symbol: t_s,min
  unit: mm
  says: It doubles for a building of four storeys.
  table: stiffening_wall_thickness
  examples:
    - {given: {nominal_thickness: 200 mm, storey_count: 1}, expect: 100 mm, from: column 4}
    - {given: {nominal_thickness: 200 mm, storey_count: 4}, expect: 200 mm, from: column 5}
    - {given: {nominal_thickness: 100 mm, storey_count: 4}, expect: undecided, from: a blank cell}
    - {given: {nominal_thickness: 200 mm, storey_count: 5}, expect: undecided, from: beyond the table}

stiffening_wall_thickness:
  clause: 4.2.2.2(b)
  also: [C4.2.2.2]
  title: Thickness of the stiffening walls
  says: No less than the table requires, which is half a brick in traditional bricks.
  limit: stiffener_width >= (115[mm] if brick_size == 'traditional' else least_stiffening_wall)
  message: The simple rules are not met. Show stability by analysis.
  examples:
    - {given: {stiffener_width: 100 mm, nominal_thickness: 230 mm, storey_count: 3}, expect: pass, from: Table 4}
    - {given: {stiffener_width: 100 mm, brick_size: traditional}, expect: fail, from: Table C3 has 115 mm}
    - {given: {stiffener_width: 115 mm, brick_size: traditional}, expect: pass, from: Table C3}
    - {given: {stiffener_width: 114 mm, brick_size: traditional}, expect: fail, from: just under 115 mm}

stiffening_wall_opened:
  clause: 4.2.2.2(b)
  title: An opening in a stiffening wall
  option: [opening_height, stiffener_length]
  absent: The stiffening walls have no opening near the wall that they stiffen.

stiffening_wall_return:
  clause: 4.2.2.2(b)
  title: Solid length of a stiffening wall beside an opening
  says: Next to the wall that it stiffens, at least a fifth of the opening's height.
  when: stiffening_wall_opened
  limit: stiffener_length >= opening_height / 5
  examples:
    - {given: {opening_height: 2.1 m, stiffener_length: 0.42 m}, expect: pass, from: a fifth}
    - {given: {opening_height: 2.1 m, stiffener_length: 0.3 m}, expect: fail, from: too short}
    - {given: {opening_height: 2.1 m, stiffener_length: 0.418 m}, expect: fail, from: under 2.1 / 5}

connections_not_checked:
  clause: 4.2.3
  title: Connections
  not_checked: >-
    Stiffening walls must run from an outer wall to another bearing wall, and be bonded or anchored to both. Floors and
    roof must bear on them or be anchored to them.

trussed_roof_not_checked:
  clause: 4.2.2.4
  title: Trussed roofs
  not_checked: Outside conventional housing with cross walls, trusses hold the walls only if braced and anchored.
