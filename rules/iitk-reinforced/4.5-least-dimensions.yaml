minimum_thickness:
  clause: 4.5.1
  title: Least thickness
  says: A load-bearing wall is nominally 230 mm thick or more.
  when: load_bearing
  limit: nominal_thickness >= 230[mm]
  examples:
    - {member: wall, given: {thickness: 220 mm, nominal_thickness: 230 mm}, expect: pass, from: The clause}
    - {member: wall, given: {thickness: 200 mm}, expect: fail, from: "Example 6, which accepts it"}
    - {member: wall, given: {thickness: 200 mm, load_bearing: false}, expect: not_applicable, from: The clause}
    - {member: wall, given: {thickness: 460 mm}, expect: 0.5, from: 230 / 460}

wall.bears_no_floor:
  clause: 4.5.1
  title: A wall that is not load-bearing carries no imposed load
  says: Only such a wall is excused the least thickness.
  when: not load_bearing
  scope: imposed_load == 0
  message: The wall carries imposed load, so load_bearing cannot be false.
  examples:
    - {given: {load_bearing: false, imposed_load: 3 kN/m}, expect: fail, from: It carries a floor}

shear_wall.bears_no_floor:
  clause: 4.5.1
  title: A wall that is not load-bearing carries no imposed load
  says: Only such a wall is excused the least thickness.
  when: not load_bearing
  scope: imposed_force == 0
  message: The wall carries imposed load, so load_bearing cannot be false.

nominal_near_actual:
  clause: 4.5.1
  title: The nominal thickness is near the actual one
  says: A nominal thickness is the actual one with a joint and any raking.
  evidence: derived
  basis: Examples 3 and 4 of the draft of IS 1905 lose 30 mm so.
  scope: nominal_thickness <= thickness + 30[mm]
  message: nominal_thickness is over 30 mm more than thickness, which no joint or raking explains.
  examples:
    - {member: wall, given: {thickness: 200 mm, nominal_thickness: 230 mm}, expect: pass, from: At the limit}
    - {member: wall, given: {thickness: 115 mm, nominal_thickness: 230 mm}, expect: fail, from: Half a brick}
    - {member: wall, given: {thickness: 200 mm, nominal_thickness: 230.1 mm}, expect: fail, from: Just over}

column.minimum_thickness:
  clause: 4.5.1
  title: Least thickness
  says: The clause's heading names columns too, so both sides are held to 230 mm.
  limit: min(nominal_thickness, width) >= 230[mm]
  examples:
    - {given: {thickness: 350 mm, width: 200 mm}, expect: fail, from: The clause}
    - {given: {thickness: 500 mm, width: 460 mm}, expect: 0.5, from: 230 / 460}

parapet_thickness:
  clause: 4.5.2
  title: Thickness of a parapet
  says: At least 200 mm, and no thinner than the wall under it.
  limit: thickness >= max(200[mm], wall_below_thickness)
  examples:
    - {given: {thickness: 200 mm, wall_below_thickness: 190 mm}, expect: pass, from: The clause}
    - {given: {thickness: 200 mm, wall_below_thickness: 230 mm}, expect: fail, from: The clause}
    - {given: {thickness: 250 mm, wall_below_thickness: 190 mm}, expect: 0.8, from: 200 / 250}

parapet_height:
  clause: 4.5.2
  title: Height of a parapet
  says: At most three times its thickness.
  limit: height <= 3 * thickness
  examples:
    - {given: {thickness: 200 mm, height: 600 mm}, expect: pass, from: The clause}
    - {given: {thickness: 200 mm, height: 1 m}, expect: fail, from: The parapet of Example 6}
    - {given: {thickness: 200 mm, height: 300 mm}, expect: 0.5, from: 300 / (3 x 200)}

parapet_strength:
  clause: 4.5.2
  title: Strength of the parapet
  not_checked: Only the proportions are checked. Check its bending as a cantilever, with the member `wall`.
