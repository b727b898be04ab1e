bar_size_stated:
  clause: 5.3(a)
  title: The size of the bars is given
  type: boolean
  formula: given(bar_diameter)

bar_size:
  clause: 5.3(a)
  title: Size of the bars
  says: Bars are from 5 to 25 mm in diameter.
  when: bar_size_stated
  limit: 5[mm] <= bar_diameter <= 25[mm]
  message: Bars must be from 5 to 25 mm in diameter.
  examples:
    - {given: {bar_diameter: 25 mm}, expect: pass, from: Example 1}
    - {given: {bar_diameter: 28 mm}, expect: fail, from: The clause}
    - {given: {bar_diameter: 4 mm}, expect: fail, from: The clause}
    - {given: {bar_diameter: 5 mm}, expect: pass, from: The least}
    - {given: {bar_diameter: 4.99 mm}, expect: fail, from: Just under}
    - {given: {bar_diameter: 25.1 mm}, expect: fail, from: Just over}

bar_in_cell:
  clause: 5.3(b)
  title: Bar in its cell
  says: A bar takes up at most half the clear width of its cell, bond beam or collar joint.
  when: bar_location != 'bed_joint'
  limit: bar_diameter <= cell_width / 2
  examples:
    - {given: {bar_location: grout, bar_diameter: 20 mm, cell_width: 40 mm}, expect: pass, from: The clause}
    - {given: {bar_location: grout, bar_diameter: 25 mm, cell_width: 40 mm}, expect: fail, from: The clause}
    - {given: {bar_location: grout, bar_diameter: 10 mm, cell_width: 40 mm}, expect: 0.5, from: 10 / (40 / 2)}

least_bar_gap:
  clause: 5.4(a)
  title: Least clear distance between bars
  symbol: s_min
  unit: mm
  says: Parallel bars leave room for the grout to flow between them.
  cases:
    - when: in_column
      then: max(1.5 * bar_diameter, 35[mm])
      clause: 5.4(b)
      says: Vertical bars of a column or pilaster
  otherwise: max(bar_diameter, 25[mm])
  examples:
    - {member: bar_placement, given: {in_column: false, bar_diameter: 12 mm}, expect: 25 mm, from: The clause}
    - {member: bar_placement, given: {in_column: true, bar_diameter: 12 mm}, expect: 35 mm, from: The clause}
    - {member: bar_placement, given: {in_column: true, bar_diameter: 25 mm}, expect: 37.5 mm, from: The clause}

bar_clearance:
  clause: 5.4
  title: Clear distance between bars
  says: The gap between parallel bars is no less than the least allowed.
  limit: bar_gap >= least_bar_gap

least_cover:
  clause: 5.10.2.1
  title: Least cover
  symbol: c_min
  unit: mm
  says: Set by what the bar lies in.
  cases:
    - when: bar_location == 'mortar'
      then: 10[mm]
      says: A cavity or pocket filled with mortar
    - when: bar_location == 'grout'
      then: max(15[mm], bar_diameter)
      says: A cavity or pocket filled with grout or concrete
    - when: bar_location == 'bed_joint'
      then: 15[mm]
      clause: 5.10.2.2
      says: A bed joint, measured to the face of the masonry
  otherwise: {undecided: The clause gives no cover for this place.}
  examples:
    - {given: {bar_location: mortar}, expect: 10 mm, from: The clause}
    - {given: {bar_location: grout, bar_diameter: 12 mm}, expect: 15 mm, from: The clause}
    - {given: {bar_location: grout, bar_diameter: 20 mm}, expect: 20 mm, from: The clause}
    - {given: {bar_location: bed_joint}, expect: 15 mm, from: The clause}

bar_cover:
  clause: 5.10.2.1
  title: Cover
  says: The clear cover is no less than the least allowed.
  limit: cover >= least_cover

bed_joint_cover:
  clause: 5.10.2.2
  title: Mortar above and below a bar
  says: A bar in a bed joint has 2 mm of mortar over it and under it.
  when: bar_location == 'bed_joint'
  limit: bar_diameter + 2 * 2[mm] <= joint_thickness
  examples:
    - {given: {bar_location: bed_joint, bar_diameter: 6 mm, joint_thickness: 10 mm}, expect: pass, from: The clause}
    - {given: {bar_location: bed_joint, bar_diameter: 8 mm, joint_thickness: 10 mm}, expect: fail, from: The clause}
    - given: {bar_location: bed_joint, bar_diameter: 6 mm, joint_thickness: 20 mm}
      expect: 0.5
      from: (6 + 2 + 2) / 20

corrosion:
  clause: 5.10.2.3
  title: Protection from corrosion
  not_checked: The steel must be stainless, clad with 1 mm of stainless steel, hot-dip galvanized or epoxy coated.

detailing_of_bars:
  clause: 5.10.1
  title: Detailing of the bars
  not_checked: >-
    Spacing, cover, anchorage, laps and curtailment have members of their own: `bar_placement`, `anchorage`,
    `hook`, `lap`, `curtailment` and `support_anchorage`.
