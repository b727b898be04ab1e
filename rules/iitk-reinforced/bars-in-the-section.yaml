# Steel that cannot lie where the case puts it is refused. Steel that lies too near a face or its neighbour fails.

bar_radius:
  clause: 5.3(a)
  title: Radius of the bars
  symbol: r_b
  unit: mm
  says: That of the smallest bar allowed, where only an area is known.
  formula: bar_diameter / 2 if bar_size_stated else 5[mm] / 2
  examples:
    - {member: beam, given: {bar_diameter: 16 mm}, expect: 8 mm, from: 16 / 2}
    - {member: beam, given: {steel_area: 402 mm2}, expect: 2.5 mm, from: 5 / 2}

steel_inset:
  clause: mechanics
  title: Nearer edge of the section to the centre of the steel
  symbol: d'
  unit: mm
  formula: min(effective_depth, section_depth - effective_depth)

steel_inside_section:
  clause: Appendix A
  title: The steel lies inside the section
  require: steel_inset >= bar_radius
  message: >-
    The bars lie outside the section. effective_depth must be less than the depth of the section in the plane of
    bending, by half a bar at least.
  examples:
    - given: &inside {depth: 400 mm, effective_depth: 392 mm, bar_diameter: 16 mm}
      member: beam
      expect: pass
      from: The bar touches the face
    - {member: beam, given: {<<: *inside, effective_depth: 393 mm}, expect: fail, from: 1 mm proud}

steel_fits:
  clause: mechanics
  title: There is room for the steel
  says: Even a solid plate across the whole thickness has its centre half its depth from the edge.
  require: steel_area <= 2 * thickness * steel_inset
  message: So large a steel_area cannot have its centre at that effective_depth.
  examples:
    - given: &plate {depth: 400 mm, effective_depth: 390 mm, thickness: 200 mm, steel_area: 4000 mm2}
      member: beam
      expect: pass
      from: 200 x 20
    - {member: beam, given: {<<: *plate, steel_area: 4010 mm2}, expect: fail, from: Over 200 x 20}

section.steel_fits:
  clause: mechanics
  title: There is room for the steel
  when: steel_stated
  require: steel_area <= 2 * thickness * steel_inset
  message: So large a steel_area cannot have its centre at that effective_depth.
  examples:
    - given: {steel_area: 20000 mm2, thickness: 200 mm, steel_inset: 50 mm}
      member: section
      expect: pass
      from: Exactly 2 x 200 x 50
    - given: {steel_area: 20100 mm2, thickness: 200 mm, steel_inset: 50 mm}
      member: section
      expect: fail
      from: Just over

wall.steel_fits:
  clause: mechanics
  title: There is room for the steel
  require: steel_area <= 2 * bar_spacing * steel_inset
  message: So large a steel_area cannot lie within one bar_spacing at that effective_depth.
  examples:
    - given: {steel_area: 20000 mm2, bar_spacing: 200 mm, steel_inset: 50 mm}
      member: wall
      expect: pass
      from: Exactly 2 x 200 x 50
    - given: {steel_area: 20100 mm2, bar_spacing: 200 mm, steel_inset: 50 mm}
      member: wall
      expect: fail
      from: Just over

clear_cover:
  clause: mechanics
  title: Clear cover to the steel
  symbol: c
  unit: mm
  formula: steel_inset - bar_radius

column.clear_cover:
  clause: mechanics
  title: Clear cover to the ties
  symbol: c
  unit: mm
  formula: bar_inset - bar_diameter / 2 - tie_diameter
  examples:
    - {given: {bar_inset: 50 mm, bar_diameter: 16 mm, tie_diameter: 6 mm}, expect: 36 mm, from: 50 - 8 - 6}

least_cover_to_bars:
  clause: 5.10.2.1
  title: Cover
  says: No bar may have less than 10 mm, whatever it lies in. The member `bar_placement` holds the whole clause.
  limit: clear_cover >= 10[mm]
  examples:
    - {member: beam, given: {depth: 400 mm, effective_depth: 382 mm, bar_diameter: 16 mm}, expect: pass, from: 18 - 8}
    - {member: beam, given: {depth: 400 mm, effective_depth: 382.05 mm, bar_diameter: 16 mm}, expect: fail, from: Under}

wall.bar_clearance:
  clause: 5.4(a)
  title: Clear distance between bars
  says: No less than 25 mm, which is also the largest bar.
  limit: bar_spacing - 2 * bar_radius >= 25[mm]
  examples:
    - {given: {bar_spacing: 45 mm, bar_diameter: 20 mm}, expect: pass, from: 45 - 20}
    - {given: {bar_spacing: 44.9 mm, bar_diameter: 20 mm}, expect: fail, from: Just under}

column.bars_inside_column:
  clause: mechanics
  title: The bars lie inside the column
  require: bar_diameter <= 2 * bar_inset <= min(width, thickness) - bar_diameter
  message: bar_inset must be at least half a bar, and must leave room for the two corner bars on the smaller side.
  examples:
    - given: &corner {bar_diameter: 16 mm, bar_inset: 8 mm, width: 300 mm, thickness: 400 mm}
      expect: pass
      from: The bar touches the face
    - {given: {<<: *corner, bar_inset: 7.95 mm}, expect: fail, from: The bar stands proud}
    - {given: {<<: *corner, bar_inset: 142 mm}, expect: pass, from: The bars touch}
    - {given: {<<: *corner, bar_inset: 142.5 mm}, expect: fail, from: The bars overlap}

column.widest_bar_gap:
  clause: mechanics
  title: Clear distance between the bars, at best
  symbol: s_c
  unit: mm
  says: Between the corner bars of the smaller side, or with all the bars spread evenly round the ties.
  formula: >-
    min(min(width, thickness) - 2 * bar_inset, 2 * (width + thickness - 4 * bar_inset) / bar_count) - bar_diameter
  examples:
    - given: &ring {width: 300 mm, thickness: 400 mm, bar_inset: 100 mm, bar_diameter: 16 mm, bar_count: 4}
      expect: 84 mm
      from: 100 - 16
    - {given: {<<: *ring, bar_count: 12}, expect: 34 mm, from: 600 / 12 - 16}

column.bar_clearance:
  clause: 5.4(b)
  title: Clear distance between bars
  says: No less than one and a half bars, or 35 mm.
  limit: widest_bar_gap >= max(1.5 * bar_diameter, 35[mm])
  examples:
    - {given: {widest_bar_gap: 70 mm, bar_diameter: 16 mm}, expect: 0.5, from: 35 / 70}
    - {given: {widest_bar_gap: 75 mm, bar_diameter: 25 mm}, expect: 0.5, from: 37.5 / 75}
