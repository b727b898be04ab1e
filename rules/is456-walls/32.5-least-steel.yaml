small_high_bond_steel:
  clause: 32.5
  title: The steel earns the lower ratios
  type: boolean
  says: Deformed bars of Fe 415 or more, or welded fabric, no larger than 16 mm.
  formula: steel != 'mild' and bar_diameter <= 16[mm]
  examples:
    - {given: {steel: hysd, bar_diameter: 16 mm}, expect: true, from: The clause}
    - {given: {steel: hysd, bar_diameter: 16.05 mm}, expect: false, from: Just over}

least_vertical_steel_per_length:
  clause: 32.5
  title: Least vertical steel
  symbol: a_v,min
  unit: mm2/m
  says: A share of the gross section.
  cases:
    - when: small_high_bond_steel
      then: 0.0012 * gross_thickness
  otherwise: 0.0015 * gross_thickness
  examples:
    - {member: wall, given: {steel: hysd, bar_diameter: 16 mm, thickness: 200 mm}, expect: 240 mm2/m, from: The clause}
    - {member: wall, given: {steel: hysd, bar_diameter: 20 mm, thickness: 200 mm}, expect: 300 mm2/m, from: The clause}
    - {member: wall, given: {steel: mild, thickness: 200 mm}, expect: 300 mm2/m, from: The clause}

least_horizontal_steel_per_length:
  clause: 32.5
  title: Least horizontal steel
  symbol: a_h,min
  unit: mm2/m
  says: A share of the gross section.
  cases:
    - when: small_high_bond_steel
      then: 0.0020 * gross_thickness
  otherwise: 0.0025 * gross_thickness
  examples:
    - member: wall
      given: {steel: welded_fabric, bar_diameter: 8 mm, thickness: 200 mm}
      expect: 400 mm2/m
      from: The clause
    - {member: wall, given: {steel: mild, thickness: 200 mm}, expect: 500 mm2/m, from: The clause}

gross_thickness:
  clause: 32.5
  title: Gross thickness
  symbol: t_g
  unit: mm
  says: The steel ratios are taken on the whole section, and a floor's bearing is measured from its face.
  formula: thickness

steel_stated:
  clause: 32.5
  title: Steel
  option: [vertical_steel_area, vertical_steel_spacing, horizontal_steel_area, horizontal_steel_spacing]
  absent: The steel is not stated.

steel_not_stated:
  clause: 32.5
  title: Least steel
  when: not steel_stated
  not_checked: The wall needs the least steel of 32.5. Give its area and spacing each way to have it checked.

vertical_steel:
  clause: 32.5
  title: Vertical steel
  says: The wall has the least vertical steel.
  when: steel_stated
  limit: vertical_steel_area / vertical_steel_spacing >= least_vertical_steel_per_length

horizontal_steel:
  clause: 32.5
  title: Horizontal steel
  says: The wall has the least horizontal steel.
  when: steel_stated
  limit: horizontal_steel_area / horizontal_steel_spacing >= least_horizontal_steel_per_length

steel_spacing:
  clause: 32.5
  title: Spacing of the steel
  says: At most three times the thickness and 450 mm, each way.
  when: steel_stated
  limit: max(vertical_steel_spacing, horizontal_steel_spacing) <= min(3 * thickness, 450[mm])
  examples:
    - member: wall
      given: {thickness: 200 mm, vertical_steel_spacing: 450 mm, horizontal_steel_spacing: 200 mm}
      expect: pass
      from: The clause
    - member: wall
      given: {thickness: 125 mm, vertical_steel_spacing: 200 mm, horizontal_steel_spacing: 400 mm}
      expect: fail
      from: Over 375 mm
    - given: {thickness: 200 mm, vertical_steel_spacing: 225 mm, horizontal_steel_spacing: 200 mm}
      member: wall
      expect: 0.5
      from: 225 / 450
    - given: {thickness: 125 mm, vertical_steel_spacing: 300 mm, horizontal_steel_spacing: 200 mm}
      member: wall
      expect: 0.8
      from: 300 / (3 x 125)

two_grids:
  clause: 32.5
  title: A grid near each face
  says: A wall over 200 mm thick has its steel in two grids.
  when: (steel_stated or given(grid_count)) and thickness > 200[mm]
  limit: grid_count == 2
  message: A wall over 200 mm thick needs a grid of steel near each face.
  examples:
    - {given: {steel_stated: true, thickness: 200 mm}, expect: not_applicable, from: The clause}
    - {given: {thickness: 250 mm, grid_count: 1}, expect: fail, from: The clause}
    - {given: {thickness: 250 mm, grid_count: 2}, expect: pass, from: The clause}
    - {given: {thickness: 201 mm, grid_count: 1}, expect: fail, from: Just over 200 mm}
