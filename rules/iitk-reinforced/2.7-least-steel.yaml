# Masonry earns the guideline's stresses only if it has the guideline's least steel, whatever its loads.

shear_wall.least_end_steel_area:
  clause: 7.2.1.1
  also: [2.7]
  title: Least steel at each end
  symbol: A_s,min
  unit: mm2
  says: That of every reinforced wall. A column has 0.25% of its net area, half at each end.
  cases:
    - when: acts_as_column
      then: max(least_jamb_steel_area, 0.25[percent] * length * section_width / 2)
      clause: 5.8.3.1
  otherwise: least_jamb_steel_area
  examples:
    - {given: {length: 4 m, thickness: 230 mm}, expect: 100 mm2, from: The clause}
    - {given: {length: 750 mm, thickness: 230 mm}, expect: 215.6 mm2, from: 0.0025 x 750 x 230 / 2}

shear_wall.least_end_steel:
  clause: 7.2.1.1
  also: [2.7]
  title: Least steel at each end
  says: A wall with less is not reinforced masonry.
  limit: steel_area >= least_end_steel_area
  message: With so little steel the wall is plain masonry. Add steel, or check it as a shear_wall of is1905-draft.
  examples:
    - {given: {length: 4 m, thickness: 230 mm, steel_area: 78 mm2}, expect: fail, from: One 10 mm bar}
    - {given: {length: 4 m, thickness: 230 mm, steel_area: 113 mm2}, expect: pass, from: One 12 mm bar}

shear_wall.end_bar_placed:
  clause: 7.2.1.1(c)
  title: Place of the end bar
  option: [end_steel_distance]
  absent: A vertical bar lies within 200 mm of each end of the wall.

shear_wall.end_bar_position:
  clause: 7.2.1.1(c)
  title: Vertical steel near the ends
  says: Whatever the type of the wall, a bar lies within 200 mm of each end.
  when: not typed and end_bar_placed
  limit: end_steel_distance <= 200[mm]
  examples:
    - {given: {end_steel_distance: 200 mm}, expect: pass, from: The clause}
    - {given: {end_steel_distance: 201 mm}, expect: fail, from: The clause}

shear_wall.bars_along_wall:
  clause: 7.2.1.1
  title: Vertical bars along the wall
  option: [vertical_steel_area, vertical_steel_spacing]
  absent: The wall has 100 mm2 of vertical steel in every 3 m.

shear_wall.least_vertical_steel:
  clause: 7.2.1.1
  title: Vertical steel along the wall
  says: Whatever its type, a wall longer than 3 m needs bars between its ends.
  when: not typed and length > 3[m] and bars_along_wall
  limit: vertical_steel_suffices
  message: Provide 100 mm2 of vertical steel in every 3 m of wall.
  examples:
    - given: &bars {length: 3.01 m, vertical_steel_area: 78 mm2, vertical_steel_spacing: 3 m}
      expect: fail
      from: 78 mm2 in 3 m
    - {given: {<<: *bars, length: 3 m}, expect: not_applicable, from: The end bars suffice}

wall.least_vertical_steel:
  clause: 7.2.1.1
  also: [2.7]
  title: Least vertical steel
  says: The least area recurs every 3 m or less. Smaller bars set closer count together.
  limit: bar_spacing <= 3[m] and steel_area * 3[m] / bar_spacing >= least_jamb_steel_area
  message: With under 100 mm2 in every 3 m the wall is plain masonry. Add steel, or check it by is1905-draft.
  examples:
    - {given: {steel_area: 100 mm2, bar_spacing: 3 m}, expect: pass, from: The clause}
    - {given: {steel_area: 33.2 mm2, bar_spacing: 1 m}, expect: fail, from: 3 x 33.2 is 99.6}
    - {given: {steel_area: 314 mm2, bar_spacing: 3.01 m}, expect: fail, from: Too far apart}

section.steel_stated:
  clause: 2.7
  title: The area of the steel is given
  type: boolean
  says: A section whose crack does not reach the steel can be checked without it.
  formula: given(steel_area)

section.has_steel:
  clause: 2.7
  title: The section is reinforced
  says: The guideline's stresses are not for plain masonry.
  when: steel_stated
  limit: steel_area != 0
  message: With no steel the section is plain masonry. Check it by is1905-draft.
  examples:
    - {given: {steel_area: 0 mm2}, expect: fail, from: The definition}
