parapet_thickness:
  clause: 4.8.2
  title: Least thickness of a parapet
  says: At least 200 mm, and no less than the wall below. Both are taken as nominal sizes.
  limit: nominal_thickness >= max(200[mm], wall_below_thickness)
  examples:
    - {given: {nominal_thickness: 200 mm, wall_below_thickness: 200 mm}, expect: pass, from: at the limit}
    - {given: {nominal_thickness: 230 mm, wall_below_thickness: 345 mm}, expect: fail, from: thinner than the wall}
    - {given: {nominal_thickness: 199 mm, wall_below_thickness: 115 mm}, expect: fail, from: just under 200 mm}

parapet_height:
  clause: 4.8.2
  title: Greatest height of a parapet
  says: Three times its thickness.
  limit: height <= 3 * thickness
  examples:
    - {given: {height: 0.69 m, thickness: 230 mm}, expect: pass, from: at the limit}
    - {given: {height: 0.9 m, thickness: 230 mm}, expect: fail, from: too tall}
    - {given: {height: 0.693 m, thickness: 230 mm}, expect: fail, from: over 3 x 0.23}

barrier_load_not_checked:
  clause: 5.2.2
  title: People against the parapet
  not_checked: The line load that IS 875 (Part 2) puts on the top of a parapet. On a low one it can exceed the wind.
