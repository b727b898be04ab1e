opening_fits:
  clause: mechanics
  title: The opening lies within the panel
  require: >-
    opening_offset + opening_width <= length and sill_height + opening_height <= clear_height and
    (opening_width < length or opening_height < clear_height)
  message: >-
    The opening must lie within the panel, and leave some masonry. Check opening_offset plus opening_width against
    the length, and sill_height plus opening_height against the clear height.
  examples:
    - given: {length: 4 m, clear_height: 2.4 m, opening_offset: 3 m, opening_width: 1 m, sill_height: 0 m,
              opening_height: 2.4 m}
      expect: pass
      from: 3 + 1 = 4
    - given: {length: 4 m, clear_height: 2.4 m, opening_offset: 1 m, opening_width: 1 m, sill_height: 1.3 m,
              opening_height: 1.2 m}
      expect: fail
      from: 1.3 + 1.2 is over 2.4

right_width:
  clause: mechanics
  title: Width of masonry right of the opening
  symbol: a_r
  unit: m
  says: What the opening and the masonry on its left leave of the length.
  formula: length - opening_offset - opening_width if opening_offset + opening_width < length else 0
  examples:
    - {given: {length: 4 m, opening_offset: 1 m, opening_width: 1.2 m}, expect: 1.8 m, from: 4 - 1 - 1.2}
    - {given: {length: 4 m, opening_offset: 2.8 m, opening_width: 1.2 m}, expect: 0 m, from: 4 - 2.8 - 1.2}

head_depth:
  clause: mechanics
  title: Depth of masonry over the opening
  symbol: h_h
  unit: m
  says: What the opening and the masonry under it leave of the height.
  formula: clear_height - sill_height - opening_height if sill_height + opening_height < clear_height else 0
  examples:
    - {given: {clear_height: 2.4 m, sill_height: 0.9 m, opening_height: 1.2 m}, expect: 0.3 m, from: 2.4 - 0.9 - 1.2}
    - {given: {clear_height: 2.1 m, sill_height: 0.9 m, opening_height: 1.2 m}, expect: 0 m, from: 2.1 - 0.9 - 1.2}

piers_stand:
  clause: mechanics
  title: The panel can be divided upright
  type: boolean
  says: The top and bottom are held, and each side of the opening has a pier or a support.
  formula: >-
    supported_top_and_bottom == 2 and (opening_offset > 0 or left_edge != 'free') and
    (right_width > 0 or right_edge != 'free')
  examples:
    - given: {supported_top_and_bottom: 2, opening_offset: 0 m, left_edge: simple, right_width: 0.3 m}
      expect: true
      from: A support on the left and a pier on the right
    - given: {supported_top_and_bottom: 2, opening_offset: 0.3 m, right_width: 0 m, right_edge: free}
      expect: false
      from: Nothing holds the right of the opening

bands_span:
  clause: mechanics
  title: The panel can be divided level
  type: boolean
  says: Both sides are held, and the head and sill of the opening each have a band or a support.
  formula: >-
    supported_sides == 2 and (head_depth > 0 or top_edge != 'free') and (sill_height > 0 or bottom_edge != 'free')
  examples:
    - given: {supported_sides: 2, head_depth: 0.3 m, sill_height: 0 m, bottom_edge: simple}
      expect: true
      from: A band over a door
    - given: {supported_sides: 2, head_depth: 0 m, top_edge: free}
      expect: false
      from: Nothing holds the head of the opening

upright_moment:
  clause: Subpanels
  title: Greatest moment for a unit pressure, divided upright
  symbol: m_u/w
  unit: m2
  says: In the piers, or in the masonry between them.
  evidence: derived
  basis: The worst of the four subpanels.
  formula: >-
    max(left_pier.unit_moment if opening_offset > 0 else 0, right_pier.unit_moment if right_width > 0 else 0,
    head.unit_moment if head_depth > 0 else 0, apron.unit_moment if sill_height > 0 else 0)
  examples:
    - given: {clear_height: 2 m, length: 4 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
              orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m, opening_offset: 1 m}
      expect: 1.5 m2
      from: The left pier, (1 + 0.5) x 4 / 8 / 0.5

level_moment:
  clause: Subpanels
  title: Greatest moment for a unit pressure, divided level
  symbol: m_l/w
  unit: m2
  says: In the bands, or in the masonry between them.
  evidence: derived
  basis: The worst of the four subpanels.
  formula: >-
    max(upper_band.unit_moment if head_depth > 0 else 0, lower_band.unit_moment if sill_height > 0 else 0,
    left_jamb.unit_moment if opening_offset > 0 else 0, right_jamb.unit_moment if right_width > 0 else 0)
  examples:
    - given: {clear_height: 3 m, length: 4 m, top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple,
              orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 1 m, sill_height: 1.5 m, opening_offset: 1 m}
      expect: 4 m2
      from: The upper band, (0.5 + 0.5) / 0.5 x 16 / 8

upright_reaction:
  clause: Subpanels
  title: Greatest reaction for a unit pressure, divided upright
  symbol: r_u/w
  unit: m
  says: At an edge of a pier, or of the masonry between the piers.
  evidence: derived
  basis: The worst of the four subpanels.
  formula: >-
    max(left_pier.unit_reaction if opening_offset > 0 else 0, right_pier.unit_reaction if right_width > 0 else 0,
    head.unit_reaction if head_depth > 0 else 0, apron.unit_reaction if sill_height > 0 else 0)
  examples:
    - given: {clear_height: 2 m, length: 4 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
              orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m, opening_offset: 1 m}
      expect: 1.5 m
      from: The left pier, (1 + 0.5) x 2 / 2
    - given: {clear_height: 2 m, length: 4 m, top_edge: simple, bottom_edge: simple, left_edge: free,
              right_edge: free, orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 2 m}
      expect: 1.5 m
      from: The right pier, (1 + 0.5) x 2 / 2
    - given: {clear_height: 2 m, length: 4 m, top_edge: free, bottom_edge: free, left_edge: simple,
              right_edge: simple, orthogonal_ratio: 0.5, opening_width: 4 m, opening_height: 1 m, sill_height: 0 m,
              opening_offset: 0 m}
      expect: 3 m
      from: The head, (1 + 0.5) x 4 / 2
    - given: {clear_height: 2 m, length: 4 m, top_edge: free, bottom_edge: free, left_edge: simple,
              right_edge: simple, orthogonal_ratio: 0.5, opening_width: 4 m, opening_height: 1 m, sill_height: 1 m,
              opening_offset: 0 m}
      expect: 3 m
      from: The apron, (1 + 0.5) x 4 / 2

level_reaction:
  clause: Subpanels
  title: Greatest reaction for a unit pressure, divided level
  symbol: r_l/w
  unit: m
  says: At an edge of a band, or of the masonry between the bands.
  evidence: derived
  basis: The worst of the four subpanels.
  formula: >-
    max(upper_band.unit_reaction if head_depth > 0 else 0, lower_band.unit_reaction if sill_height > 0 else 0,
    left_jamb.unit_reaction if opening_offset > 0 else 0, right_jamb.unit_reaction if right_width > 0 else 0)
  examples:
    - given: {clear_height: 3 m, length: 4 m, top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple,
              orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 1 m, sill_height: 1.5 m, opening_offset: 1 m}
      expect: 4 m
      from: The upper band, (0.5 + 0.5) / 0.5 x 4 / 2
    - given: {clear_height: 3 m, length: 4 m, top_edge: free, bottom_edge: free, left_edge: simple,
              right_edge: simple, orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m}
      expect: 4 m
      from: The lower band, (0.5 + 0.5) / 0.5 x 4 / 2
    - given: {clear_height: 2 m, length: 2 m, top_edge: simple, bottom_edge: simple, left_edge: free,
              right_edge: free, orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 2 m, sill_height: 0 m,
              opening_offset: 1 m}
      expect: 1.5 m
      from: The left jamb, (1 + 0.5) x 2 / 2
    - given: {clear_height: 2 m, length: 2 m, top_edge: simple, bottom_edge: simple, left_edge: free,
              right_edge: free, orthogonal_ratio: 0.5, opening_width: 1 m, opening_height: 2 m, sill_height: 0 m,
              opening_offset: 0 m}
      expect: 1.5 m
      from: The right jamb, (1 + 0.5) x 2 / 2

division:
  clause: Subpanels
  title: How the panel is divided
  choices: [upright, level]
  says: Either division carries all the wind to the supports, so the one with the lesser moment is taken.
  evidence: derived
  basis: Each is a whole load path.
  first_match: true
  cases:
    - when: piers_stand and (not bands_span or upright_moment <= level_moment)
      then: upright
    - when: bands_span
      then: level
  otherwise:
    undecided: The opening reaches a free edge and leaves a corner unsupported. Hold that edge, or add a wind post.
  examples:
    - {given: {piers_stand: true, bands_span: true, upright_moment: 1 m2, level_moment: 2 m2}, expect: upright,
       from: 1 is less than 2}
    - {given: {piers_stand: true, bands_span: true, upright_moment: 3 m2, level_moment: 2 m2}, expect: level,
       from: 2 is less than 3}
    - {given: {piers_stand: false, bands_span: false}, expect: undecided, from: No load path}

whole:
  clause: mechanics
  title: The panel without its opening
  use: solid_panel

solid_coefficient:
  clause: mechanics
  title: Bending moment coefficient without the opening
  symbol: alpha_0
  unit: none
  says: A code that tabulates this gives its own value.
  formula: whole.moment_coefficient

pierced_panel.moment_coefficient:
  clause: Subpanels
  title: Bending moment coefficient with the opening
  symbol: alpha_o
  unit: none
  says: That of the worst subpanel, in terms of the whole length, and no less than without the opening.
  evidence: derived
  basis: The subpanels' moments.
  formula: max(solid_coefficient, (upright_moment if division == 'upright' else level_moment) / length**2)
  examples:
    - {given: {solid_coefficient: 0.04, division: upright, upright_moment: 1 m2, length: 4 m}, expect: 0.0625,
       from: 1 / 16}
    - {given: {solid_coefficient: 0.04, division: level, level_moment: 0.5 m2, length: 4 m}, expect: 0.04,
       from: 0.5 / 16 is less}

pierced_panel.loaded_width:
  clause: Subpanels
  title: Greatest width of panel that an edge carries
  symbol: b_e
  unit: m
  says: That of the worst subpanel, and no less than without the opening.
  evidence: derived
  basis: The subpanels' reactions.
  formula: max(whole.loaded_width, upright_reaction if division == 'upright' else level_reaction)
  examples:
    - {given: {whole.loaded_width: 1.2 m, division: upright, upright_reaction: 1.5 m}, expect: 1.5 m, from: The greater}

narrowest_pier:
  clause: mechanics
  title: Width of the narrower pier
  symbol: a_min
  unit: m
  says: Where the opening reaches a support, there is no pier on that side.
  first_match: true
  cases:
    - when: opening_offset > 0 and right_width > 0
      then: min(opening_offset, right_width)
    - when: opening_width < length
      then: max(opening_offset, right_width)
  otherwise:
    undecided: The opening runs the whole length, so no masonry carries a vertical load past it.
  examples:
    - {given: {opening_offset: 1 m, opening_width: 1.2 m, length: 3 m}, expect: 0.8 m, from: 3 - 1 - 1.2}
    - {given: {opening_offset: 0 m, opening_width: 1.2 m, length: 3 m}, expect: 1.8 m, from: 3 - 1.2}
    - {given: {opening_offset: 0 m, opening_width: 3 m, length: 3 m}, expect: undecided, from: No pier}

pier_load_ratio:
  clause: mechanics
  title: Vertical load on the narrower pier over that on the wall
  symbol: k_p
  unit: none
  says: For each metre. The lintel brings half the load over the opening to each side.
  formula: 1 + opening_width / 2 / narrowest_pier
  examples:
    - {given: {opening_width: 1.2 m, narrowest_pier: 0.8 m}, expect: 1.75, from: (0.8 + 0.6) / 0.8}
