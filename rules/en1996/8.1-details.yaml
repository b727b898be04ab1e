least_area:
  clause: 8.1
  title: Least area on plan
  says: A loadbearing wall needs 0.04 m2.
  limit: plan_area >= 0.04[m2]
  examples:
    - {given: {plan_area: 0.08 m2}, expect: 0.5, from: 0.04 / 0.08}

least_bearing:
  clause: 8.1
  title: Least bearing
  says: A concentrated load needs 90 mm. The beam may span either way, so both sides of the bearing are held to it.
  limit: min(bearing_length, bearing_width) >= 90[mm]
  examples:
    - {given: {bearing_length: 200 mm, bearing_width: 100 mm}, expect: 0.9, from: 90 / 100}

bond_stated:
  clause: 8.1
  title: Overlap of the units
  option: [unit_overlap]
  absent: The units overlap enough to bond.

least_overlap:
  clause: 8.1
  title: Least overlap of the units
  symbol: l_o,min
  unit: mm
  says: Tall units need a smaller share of their height.
  cases:
    - when: unit_work_height <= 250[mm]
      then: max(0.4 * unit_work_height, 40[mm])
  otherwise: max(0.2 * unit_work_height, 100[mm])
  examples:
    - {given: {unit_work_height: 65 mm}, expect: 40 mm, from: 26 is under 40}
    - {given: {unit_work_height: 215 mm}, expect: 86 mm, from: 0.4 x 215}
    - {given: {unit_work_height: 249 mm}, expect: 99.6 mm, from: 0.4 x 249}
    - {given: {unit_work_height: 251 mm}, expect: 100 mm, from: 50.2 is under 100}
    - {given: {unit_work_height: 600 mm}, expect: 120 mm, from: 0.2 x 600}

bond_overlap:
  clause: 8.1
  title: Bond
  says: Each unit must overlap the one below.
  when: bond_stated
  limit: unit_overlap >= least_overlap

other_details:
  clause: 8.1
  title: Other details
  not_checked: The least thickness of a wall, chases, movement joints and durability are not checked.

other_design_situations:
  clause: EN 1990
  title: Other design situations
  not_checked: Accidental damage, earthquake, fire and the stability of the whole building are not checked.
