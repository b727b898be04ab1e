masonry:
  clause: Guideline Example 5
  title: Masonry by IS 1905
  use: draft/masonry
  omit_checks: all

elastic_modulus:
  clause: Guideline Example 5
  title: Elastic modulus of the masonry
  symbol: E_m
  unit: MPa
  says: As the draft revision of IS 1905 gives it. The 1987 edition has none.
  range: [50 MPa, 100000 MPa]
  formula: masonry.elastic_modulus
  examples:
    - {member: pier, given: {prism_strength: 10 MPa}, expect: 5500 MPa, from: Example 5}

swaying_part.second_moment:
  clause: Guideline Appendix B
  title: Second moment of area in the plane of the wall
  symbol: I
  unit: m**4
  says: That of a rectangle. Give it for a pier with a flange.
  range: [0.0000001 m**4, 100000000 m**4]
  formula: thickness * length**3 / 12
  examples:
    - {member: pier, given: {thickness: 250 mm, length: 2 m}, expect: 0.1667 m**4, from: 0.25 x 8 / 12}

swaying_part.stiffness:
  clause: Guideline Appendix B
  also: [Report 2.2.2]
  title: Stiffness of the pier
  symbol: k
  unit: MN/m
  says: >-
    The force for a unit sway of its top, from bending and shear together. The shear modulus is 0.4 of the elastic
    modulus. For a rectangle this is E t / (r^3 + 3 r) if fixed and E t / (4 r^3 + 3 r) if not, where r is h / L.
  cases:
    - when: fixity == 'fixed'
      then: elastic_modulus / (height**3 / (12 * second_moment) + 1.2 * height / (0.4 * length * thickness))
      says: Held against rotation at both ends
  otherwise: elastic_modulus / (height**3 / (3 * second_moment) + 1.2 * height / (0.4 * length * thickness))
  examples:
    - member: pier
      given: {height: 2.1 m, length: 1.1 m, thickness: 230 mm, elastic_modulus: 5500 MPa, fixity: fixed}
      expect: 99.72 MN/m
      from: Example 5, Table 5-2
    - member: pier
      given: {height: 4 m, length: 8 m, thickness: 250 mm, elastic_modulus: 4000 MPa, fixity: cantilever}
      expect: 500 MN/m
      from: the report's solid wall, 0.5 E t
    - member: pier
      given:
        {height: 1.2 m, length: 1 m, thickness: 190 mm, second_moment: 0.0301 m**4, elastic_modulus: 4400 MPa,
         fixity: fixed}
      expect: 185.4 MN/m
      from: Example 4, pier 1 with its flange

wall_pier.elastic_modulus:
  clause: mechanics
  title: Elastic modulus of the masonry
  symbol: E_m
  unit: MPa
  says: That of its wall.
  formula: parent.elastic_modulus

wall_pier.fixity:
  clause: Report 2.2.3
  title: Fixity of the pier
  choices: [fixed, cantilever]
  says: A pier beside an opening is fixed at both ends. A solid wall keeps its own fixity.
  cases:
    - when: parent.solid and parent.fixity == 'cantilever'
      then: cantilever
  otherwise: fixed
  examples:
    - member: lone_wall
      given: {height: 3 m, length: 4 m}
      at: piers.1
      expect: cantilever
      from: a solid wall
    - member: lone_wall
      given: {height: 3 m, length: 4 m, openings: [{name: door, start: 1 m, width: 1 m, sill: 0 m, height: 2 m}]}
      at: piers.1
      expect: fixed
      from: beside a door

perforated_wall.strip_height:
  clause: Report 2.2.2
  title: Height of the strip that holds the openings
  symbol: h_s
  unit: m
  says: That of the tallest gap or, where only piers are listed, of the tallest pier.
  formula: max(gap.height for gap in gaps) if count(gaps) > 0 else max(pier.height for pier in piers)

# The tallest openings cut the strip into groups. Within a group, shorter openings leave masonry that joins its piers.

wall_pier.group:
  clause: Guideline Appendix B
  title: Group that the pier belongs to
  symbol: g
  unit: none
  says: A new group starts after each gap that is as tall as the strip.
  formula: 1 + count(gap for gap in parent.gaps if gap.index < index and gap.height >= parent.strip_height)

perforated_wall.pier_groups:
  clause: Guideline Appendix B
  title: Groups of piers
  list_of: pier_group
  count: 1 + count(gap for gap in gaps if gap.height >= strip_height)
  keep: any(pier.group == index for pier in parent.piers)

pier_group.length:
  clause: mechanics
  title: Length of the group
  symbol: L_g
  unit: m
  says: Over its piers and the openings between them.
  formula: >-
    max(pier.end for pier in parent.piers if pier.group == index)
    - min(pier.start for pier in parent.piers if pier.group == index)

pier_group.inner_height:
  clause: mechanics
  title: Height of the group's tallest pier
  symbol: h_g
  unit: m
  says: The rest of the strip's height is solid masonry.
  formula: max(pier.height for pier in parent.piers if pier.group == index)

pier_group.pier_stiffness:
  clause: Guideline Appendix B
  title: Stiffness of the group's piers, side by side
  symbol: k_p
  unit: MN/m
  says: Parts side by side add their stiffnesses.
  formula: sum(pier.stiffness for pier in parent.piers if pier.group == index)

pier_group.solid_ratio:
  clause: mechanics
  title: Height over length of the group, taken as solid
  symbol: r_s
  unit: none
  formula: parent.strip_height / length

pier_group.strip_ratio:
  clause: mechanics
  title: Height over length of the group's own strip
  symbol: r_g
  unit: none
  formula: inner_height / length

pier_group.joining_flexibility:
  clause: Report 2.2.3
  also: [Guideline Appendix B]
  title: Sway of the masonry that joins the group's piers, times E t
  symbol: delta_j
  unit: none
  says: >-
    Fixed at both ends. It is the solid group less its strip or, by series and parallel parts, a part as high as
    the difference between them.
  first_match: true
  cases:
    - when: inner_height >= parent.strip_height
      then: 0
      says: The piers are as tall as the strip
    - when: parent.stiffness_method == 'solid_less_strip'
      then: (solid_ratio**3 + 3 * solid_ratio) - (strip_ratio**3 + 3 * strip_ratio)
  otherwise: (solid_ratio - strip_ratio)**3 + 3 * (solid_ratio - strip_ratio)
  examples:
    - member: lone_wall
      given: &north_wall
        height: 4 m
        length: 8 m
        thickness: 250 mm
        elastic_modulus: 4000 MPa
        openings:
          - {name: left, start: 1 m, width: 1.5 m, sill: 1.5 m, height: 1 m}
          - {name: right, start: 3.5 m, width: 1.5 m, sill: 1.5 m, height: 1 m}
          - {name: door, start: 6 m, width: 1 m, sill: 0 m, height: 2.5 m}
      at: pier_groups.1
      expect: 0.8177
      from: the report's north wall, 1.322 - 0.5046
    - {member: lone_wall, given: *north_wall, at: pier_groups.2, expect: 0, from: pier 4 stands alone}
    - member: lone_wall
      given: {<<: *north_wall, stiffness_method: series_parallel}
      at: pier_groups.1
      expect: 0.7656
      from: 0.25^3 + 3 x 0.25

pier_group.stiffness:
  clause: Guideline Appendix B
  title: Stiffness of the group
  symbol: k_g
  unit: MN/m
  says: Parts one above another add their sways.
  formula: 1 / (1 / pier_stiffness + joining_flexibility / (parent.elastic_modulus * parent.thickness))

perforated_wall.strip_stiffness:
  clause: Guideline Appendix B
  title: Stiffness of the strip that holds the openings
  symbol: k_s
  unit: MN/m
  says: The sum over its groups or, if only the piers are counted, over the piers.
  cases:
    - when: stiffness_method == 'piers'
      then: sum(pier.stiffness for pier in piers)
      clause: Guideline Example 5
  otherwise: sum(group.stiffness for group in pier_groups)
  examples:
    - {member: lone_wall, given: *north_wall, expect: 508.1 MN/m, from: "the report, (0.465 + 0.043) E t"}
    - member: lone_wall
      given: {<<: *north_wall, stiffness_method: piers}
      expect: 793.2 MN/m
      from: (3 x 0.25 + 0.0432) E t

perforated_wall.bending_coefficient:
  clause: Guideline Appendix B
  title: Coefficient of the bending term
  symbol: c
  unit: none
  says: A cantilever bends four times as far as a wall fixed at both ends.
  formula: 4 if fixity == 'cantilever' else 1
  examples:
    - {member: lone_wall, given: {fixity: cantilever}, expect: 4, from: 12 / 3}
    - {member: lone_wall, given: {fixity: fixed}, expect: 1, from: 12 / 12}

perforated_wall.strip_foot:
  clause: mechanics
  title: Level of the foot of the strip
  symbol: z_s
  unit: m
  says: The strip reaches up to the highest head.
  formula: max(highest_head - strip_height, 0)

perforated_wall.solid_flexibility:
  clause: Report 2.2.3
  also: [Guideline Appendix B]
  title: Sway of the masonry above and below the strip, times E t
  symbol: delta_w
  unit: none
  says: >-
    The solid wall less the solid strip; or the part above the strip plus the part below it, which is fixed at both
    ends; or nothing, if only the piers are counted.
  cases:
    - when: stiffness_method == 'solid_less_strip'
      then: >-
        (bending_coefficient * (height / whole_length)**3 + 3 * height / whole_length)
        - (bending_coefficient * (strip_height / whole_length)**3 + 3 * strip_height / whole_length)
    - when: stiffness_method == 'series_parallel'
      then: >-
        (bending_coefficient * ((height - highest_head) / whole_length)**3
        + 3 * (height - highest_head) / whole_length)
        + ((strip_foot / whole_length)**3 + 3 * strip_foot / whole_length)
      clause: Guideline Appendix B
  otherwise: 0
  examples:
    - {member: lone_wall, given: *north_wall, expect: 0.9404, from: "the report, 2.0 - 1.06"}
    - member: lone_wall
      given: {<<: *north_wall, stiffness_method: series_parallel}
      expect: 0.5889
      from: 4 x 0.1875^3 + 3 x 0.1875
    - {member: lone_wall, given: {<<: *north_wall, stiffness_method: piers}, expect: 0, from: Example 5}
    - member: lone_wall
      given:
        {height: 3 m, length: 2 m, stiffness_method: series_parallel,
         openings: [{name: window, start: 0.5 m, width: 1 m, sill: 1.5 m, height: 1 m}]}
      expect: 3.484
      from: 4 x 0.25^3 + 3 x 0.25 + 0.75^3 + 3 x 0.75

perforated_wall.stiffness:
  clause: Report 2.2.3
  title: Stiffness of the wall
  symbol: k
  unit: MN/m
  says: The sway of the strip plus that of the masonry above and below it.
  formula: 1 / (1 / strip_stiffness + solid_flexibility / (elastic_modulus * thickness))
  examples:
    - {member: lone_wall, given: *north_wall, expect: 343.8 MN/m, from: the report prints 0.343 E t}
