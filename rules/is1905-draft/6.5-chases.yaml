# These limits are for chases, recesses and holes in a bearing wall that its design did not allow for.

greatest_chase_depth:
  clause: 6.5.5
  title: Greatest depth of a chase
  symbol: d_max
  unit: mm
  says: A third of the wall for a vertical chase, and a sixth for a horizontal one. A recess is treated as vertical.
  cases:
    - when: cut == 'horizontal_chase'
      then: thickness / 6
  otherwise: thickness / 3
  examples:
    - {given: {cut: horizontal_chase, thickness: 240 mm}, expect: 40 mm, from: a sixth}
    - {given: {cut: vertical_chase, thickness: 240 mm}, expect: 80 mm, from: a third}

chase_depth:
  clause: 6.5.5
  also: [6.5.3]
  title: Depth of the chase
  says: No deeper than the clause allows.
  when: cut != 'hole'
  limit: cut_depth <= greatest_chase_depth

vertical_chase_preferred:
  clause: 6.5.4
  title: Services run vertically
  says: Horizontal chases weaken a wall more.
  advice: cut != 'horizontal_chase'
  message: Avoid a horizontal chase if the service can run vertically.

vertical_chase_width:
  clause: 6.5.6
  title: Width of a vertical chase
  says: No more than the wall's thickness.
  when: cut == 'vertical_chase'
  limit: cut_width <= thickness
  examples:
    - {given: {cut: vertical_chase, thickness: 230 mm, cut_width: 230 mm}, expect: pass, from: at the limit}
    - {given: {cut: vertical_chase, thickness: 230 mm, cut_width: 240 mm}, expect: fail, from: just beyond it}

vertical_chase_position:
  clause: 6.5.6
  title: Position of a vertical chase
  says: At least 345 mm from an opening and 230 mm from a stiffening wall.
  when: cut == 'vertical_chase'
  limit: distance_to_opening >= 345[mm] and distance_to_cross_wall >= 230[mm]
  examples:
    - given: {cut: vertical_chase, distance_to_opening: 345 mm, distance_to_cross_wall: 230 mm}
      expect: pass
      from: at both limits
    - {given: {cut: vertical_chase, distance_to_opening: 300 mm}, expect: fail, from: too near an opening}
    - {given: {cut: vertical_chase, distance_to_opening: 344 mm}, expect: fail, from: just under 345 mm}
    - given: {cut: vertical_chase, distance_to_opening: 1 m, distance_to_cross_wall: 229 mm}
      expect: fail
      from: just under 230 mm

least_chase_spacing:
  clause: 6.5.6
  title: Least distance between chases
  symbol: s_min
  unit: m
  says: Vertical chases are 2 m apart, and horizontal ones 500 mm.
  cases:
    - when: cut == 'horizontal_chase'
      then: 0.5[m]
      clause: 6.5.7
  otherwise: 2[m]
  examples:
    - {given: {cut: horizontal_chase}, expect: 0.5 m, from: the clause}
    - {given: {cut: vertical_chase}, expect: 2 m, from: the clause}

chases_far_enough_apart:
  clause: 6.5.6
  also: [6.5.7]
  title: Distance between chases
  says: No closer than the clause allows.
  when: cut in ('vertical_chase', 'horizontal_chase') and chase_count > 1
  limit: chase_spacing >= least_chase_spacing
  examples:
    - {given: {cut: vertical_chase, chase_count: 1}, expect: not_applicable, from: a single chase}
    - {given: {cut: vertical_chase, chase_count: 2, chase_spacing: 1.9 m}, expect: fail, from: under 2 m}

horizontal_chase_size:
  clause: 6.5.7
  title: Size and number of horizontal chases
  says: At most two in a wall, each at most 60 mm wide and 1 m long.
  when: cut == 'horizontal_chase'
  limit: cut_width <= 60[mm] and chase_length <= 1[m] and chase_count <= 2
  examples:
    - {given: {cut: horizontal_chase, cut_width: 60 mm, chase_length: 1 m, chase_count: 2}, expect: pass,
       from: at every limit}
    - {given: {cut: horizontal_chase, cut_width: 75 mm}, expect: fail, from: too wide}
    - {given: {cut: horizontal_chase, cut_width: 60.5 mm}, expect: fail, from: just over 60 mm}
    - {given: {cut: horizontal_chase, cut_width: 50 mm, chase_length: 1.005 m}, expect: fail, from: just over 1 m}
    - given: {cut: horizontal_chase, cut_width: 50 mm, chase_length: 1 m, chase_count: 3}
      expect: fail
      from: three chases

horizontal_chase_slenderness:
  clause: 6.5.7
  title: Slenderness of a wall with a horizontal chase
  says: At most 15.
  when: cut == 'horizontal_chase'
  limit: slenderness_ratio <= 15
  examples:
    - {given: {cut: horizontal_chase, slenderness_ratio: 15}, expect: pass, from: at the limit}
    - {given: {cut: horizontal_chase, slenderness_ratio: 15.1}, expect: fail, from: just beyond it}

horizontal_chase_position:
  clause: 6.5.7
  title: Position of a horizontal chase
  says: In the upper or lower third of the height, and at least 600 mm from the nearer support.
  when: cut == 'horizontal_chase'
  limit: 600[mm] <= distance_from_support <= height / 3
  examples:
    - {given: {cut: horizontal_chase, distance_from_support: 0.6 m, height: 3 m}, expect: pass, from: nearest allowed}
    - {given: {cut: horizontal_chase, distance_from_support: 1.5 m, height: 3 m}, expect: fail, from: mid-height}
    - given: {cut: horizontal_chase, distance_from_support: 0.595 m, height: 3 m}
      expect: fail
      from: just under 600 mm
    - {given: {cut: horizontal_chase, distance_from_support: 1 m, height: 3 m}, expect: pass, from: 3 / 3}
    - given: {cut: horizontal_chase, distance_from_support: 1.005 m, height: 3 m}
      expect: fail
      from: just over a third

total_cut_length:
  clause: 6.5.7
  title: Length of wall cut at one level
  says: All chases and recesses at one level take up at most a quarter of the wall's length.
  when: cut != 'hole'
  limit: max(length_cut_at_level, chase_length if cut == 'horizontal_chase' else cut_width) <= length / 4
  allows_for: [chase_count]      # the length is that of them all
  examples:
    - {given: {cut: recess, cut_width: 0.5 m, length_cut_at_level: 1 m, length: 4 m}, expect: pass, from: a quarter}
    - {given: {cut: recess, cut_width: 2 m, length_cut_at_level: 0 m, length: 4 m}, expect: fail, from: itself too wide}
    - {given: {cut: horizontal_chase, chase_length: 1 m, length_cut_at_level: 0 m, length: 3 m}, expect: fail,
       from: itself too long}
    - given: {cut: recess, cut_width: 0.5 m, length_cut_at_level: 1.005 m, length: 4 m}
      expect: fail
      from: over 4 / 4

hole_not_opening:
  clause: 6.5.3
  title: Small enough to be a hole
  evidence: derived
  basis: The clauses set no greatest hole. The quarter of the wall that 6.5.7 allows for recesses is taken.
  says: A wider hole is an opening, which the design must allow for.
  when: cut == 'hole'
  scope: cut_width <= length / 4
  message: A hole wider than a quarter of the wall is an opening. Check the masonry beside it, and its lintel.
  allows_for: [cut_depth, chase_count]      # a hole may go right through, and the clauses do not count holes
  examples:
    - {given: {cut: hole, cut_width: 1 m, length: 4 m}, expect: pass, from: a quarter}
    - {given: {cut: hole, cut_width: 3 m, length: 4 m}, expect: fail, from: most of the wall}
    - {given: {cut: hole, cut_width: 1.005 m, length: 4 m}, expect: fail, from: over 4 / 4}

cut_in_short_wall:
  clause: 6.5.9
  title: Wall long enough to cut
  says: A stretch shorter than four thicknesses is not cut unless analysis shows it safe.
  limit: length >= 4 * thickness
  examples:
    - {given: {thickness: 230 mm, length: 920 mm}, expect: pass, from: at the limit}
    - {given: {thickness: 230 mm, length: 910 mm}, expect: fail, from: just beyond it}

lintel_over_cut:
  clause: 6.5.10
  title: Support over a wide recess or hole
  says: Over 300 mm wide, it needs a lintel or a semicircular arch.
  when: cut in ('recess', 'hole')
  limit: cut_width <= 300[mm] or spanned_over
  examples:
    - {given: {cut: hole, cut_width: 300 mm}, expect: pass, from: at the limit}
    - {given: {cut: hole, cut_width: 400 mm, spanned_over: false}, expect: fail, from: no lintel}
    - {given: {cut: hole, cut_width: 301 mm, spanned_over: false}, expect: fail, from: just over 300 mm}

cut_in_half_brick_wall:
  clause: 6.5.12
  title: Wall thick enough to cut
  says: A half-brick bearing wall is not cut, except for scaffolding. Any wall under one modular brick counts as such.
  limit: thickness >= 190[mm] or nominal_thickness >= 200[mm]
  examples:
    - {given: {thickness: 190 mm}, expect: pass, from: one modular brick}
    - {given: {thickness: 170 mm, nominal_thickness: 200 mm}, expect: pass, from: the same with raked joints}
    - {given: {thickness: 189 mm, nominal_thickness: 199 mm}, expect: fail, from: just under both}

cut_in_hollow_units:
  clause: 6.5.13
  title: Units that may be cut
  says: Hollow and perforated units are not cut once they are built in.
  limit: not (hollow_units and cut_after_building)

cutting_not_checked:
  clause: 6.5.8
  title: Bearings, and the way of cutting
  not_checked: Keep holes away from bearings. Form them as the wall is built, or cut them with a rotary tool.
