minimum_thickness:
  clause: 4.8.1
  title: Least thickness
  says: A bearing wall in a building has a nominal thickness of 230 mm or more.
  limit: nominal_thickness >= 230[mm]
  examples:
    - {given: {thickness: 220 mm, nominal_thickness: 230 mm}, expect: pass, from: one traditional brick}
    - {given: {thickness: 190 mm, nominal_thickness: 200 mm}, expect: fail, from: the wall of Example 5}
    - {given: {thickness: 229 mm}, expect: fail, from: just under 230 mm}

nominal_near_actual:
  clause: 4.8.1
  title: Nominal thickness close to the actual
  evidence: derived
  basis: Examples 3 and 4 lose 30 mm, to one joint and to raking on both faces.
  says: A nominal thickness is the actual one with a joint and any raking.
  advice: nominal_thickness <= thickness + 30[mm]
  message: nominal_thickness exceeds thickness by more than a joint and raking explain. The least size rests on it.
  examples:
    - {given: {thickness: 200 mm, nominal_thickness: 230 mm}, expect: pass, from: Example 4}
    - {given: {thickness: 115 mm, nominal_thickness: 230 mm}, expect: fail, from: half a brick}
    - {given: {thickness: 200 mm, nominal_thickness: 230.2 mm}, expect: fail, from: just over 200 + 30}

nominal_size_possible:
  clause: mechanics
  title: The nominal thickness is that of this masonry
  says: A joint and raking cannot add half as much again to the thickness.
  require: nominal_thickness <= 1.5 * thickness
  message: nominal_thickness is over one and a half times thickness, so the two describe different masonry.
  examples:
    - {given: {thickness: 100 mm, nominal_thickness: 150 mm}, expect: pass, from: 1.5 x 100}
    - {given: {thickness: 100 mm, nominal_thickness: 151 mm}, expect: fail, from: just over it}

nominal_size_agrees:
  clause: mechanics
  title: The nominal thickness is that of this masonry
  says: For a member that needs only the nominal size. A joint and raking cannot add half as much again.
  when: given(thickness)
  require: nominal_thickness <= 1.5 * thickness
  message: nominal_thickness is over one and a half times thickness, so the two describe different masonry.
  examples:
    - {given: {thickness: 200 mm, nominal_thickness: 300 mm}, expect: pass, from: 1.5 x 200}
    - {given: {thickness: 200 mm, nominal_thickness: 301 mm}, expect: fail, from: just over it}

minimum_dimension:
  clause: 4.8.3
  title: Least side of a column
  says: Neither side is under 200 mm. The commentary takes the size as nominal.
  limit: min(nominal_thickness, width) >= 200[mm]
  examples:
    - {given: {thickness: 190 mm, nominal_thickness: 200 mm, width: 400 mm}, expect: pass, from: at the limit}
    - {given: {thickness: 300 mm, width: 190 mm}, expect: fail, from: too narrow}
