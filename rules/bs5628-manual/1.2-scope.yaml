storey_limit:
  clause: 1.2
  title: Number of storeys covered
  says: Taller buildings must be designed against disproportionate collapse, which the manual leaves out.
  when: given(storey_count)
  scope: storey_count <= 4
  message: The manual covers buildings of up to four storeys.
  examples:
    - given: {storey_count: 4}
      expect: pass
      from: The clause
    - given: {storey_count: 5}
      expect: fail
      from: The clause

public_span_limit:
  clause: 1.2
  title: Clear span in a public building
  says: Public buildings with long spans are left out.
  when: given(public_building_span)
  scope: public_building_span < 9[m]
  message: The manual covers public buildings only where the clear span is under 9 m.
  examples:
    - given: {public_building_span: 8.9 m}
      expect: pass
      from: The clause
    - given: {public_building_span: 9 m}
      expect: fail
      from: The clause

not_retaining:
  clause: 1.2
  title: Earth against the wall
  says: Retaining walls are left out, though Table 3.4 gives materials for them.
  when: exposed
  scope: exposure != 'earth_retaining'
  message: The manual does not cover retaining walls, so the pressure of the earth is not checked.
  examples:
    - {given: {exposure: earth_retaining}, expect: fail, from: The clause}
    - {given: {exposure: below_dpc}, expect: pass, from: The clause}

not_free_standing:
  clause: 1.2
  title: A parapet or a free-standing wall
  says: This member is held at its top, and a parapet or a free-standing wall is not.
  when: exposed
  scope: exposure != 'parapet'
  message: >-
    The manual does not cover free-standing walls, and this member needs a support at its top. A parapet that spans
    between returns is a panel with a free top edge.
  examples:
    - given: {exposure: parapet}
      member: vertical_span
      expect: fail
      from: The clause
    - given: {exposure: general}
      member: vertical_span
      expect: pass
      from: The clause

wind_panel.not_free_standing:
  clause: 1.2
  title: A parapet or a free-standing wall
  says: Nothing holds the top of a parapet or a free-standing wall.
  when: exposed
  scope: exposure != 'parapet' or top_edge == 'free'
  message: Nothing holds the top of a parapet or a free-standing wall. Give top_edge as free.
  examples:
    - given: {exposure: parapet, top_edge: simple}
      member: panel
      expect: fail
      from: The clause
    - given: {exposure: parapet, top_edge: free}
      member: panel
      expect: pass
      from: The clause

kind_of_structure:
  clause: 1.2
  title: Kind of structure
  not_checked: >-
    The building must have at most four storeys, must not stand by the bending of masonry columns and, if public,
    must span less than 9 m. Free-standing, retaining, arched, reinforced and prestressed masonry is not covered.

overall_stability:
  clause: 2.2
  title: Stability and robustness
  not_checked: >-
    The building must be braced both ways, with floors that carry horizontal load to its strongpoints, and must
    not collapse out of proportion to local damage (2.7).

workmanship:
  clause: 6.10
  title: Chases, holes and workmanship
  not_checked: >-
    Holes, recessed joints and any chase that is not given must be taken off the section. Units must be bonded (the
    member bonding checks that) and joints filled (6.8).
