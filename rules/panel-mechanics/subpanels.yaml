# An edge that a subpanel does not set is that of the whole panel. Each edge of the opening takes half the wind on it,
# so it does not matter which way the frame spans.

# Divided upright: piers run the whole height, and carry all that lies between them.
left_pier:
  clause: Subpanels
  title: Pier on the left
  use: subpanel
  with:
    length: opening_offset
    right_edge: free
    carried_width: opening_width / 2

right_pier:
  clause: Subpanels
  title: Pier on the right
  use: subpanel
  with:
    length: right_width
    left_edge: free
    carried_width: opening_width / 2

head:
  clause: Subpanels
  title: Masonry over the opening, between the piers
  use: subpanel
  with:
    length: opening_width
    clear_height: head_depth
    bottom_edge: free
    left_edge: simple
    right_edge: simple
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

apron:
  clause: Subpanels
  title: Masonry under the opening, between the piers
  use: subpanel
  with:
    length: opening_width
    clear_height: sill_height
    top_edge: free
    left_edge: simple
    right_edge: simple
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

# Divided level: bands run the whole length, and carry all that lies between them.
upper_band:
  clause: Subpanels
  title: Band over the opening
  use: subpanel
  with:
    clear_height: head_depth
    bottom_edge: free
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

lower_band:
  clause: Subpanels
  title: Band under the opening
  use: subpanel
  with:
    clear_height: sill_height
    top_edge: free
    orthogonal_ratio: spandrel_orthogonal_ratio
    carried_width: opening_height / 2

left_jamb:
  clause: Subpanels
  title: Masonry left of the opening, between the bands
  use: subpanel
  with:
    length: opening_offset
    clear_height: opening_height
    right_edge: free
    top_edge: simple
    bottom_edge: simple
    carried_width: opening_width / 2

right_jamb:
  clause: Subpanels
  title: Masonry right of the opening, between the bands
  use: subpanel
  with:
    length: right_width
    clear_height: opening_height
    left_edge: free
    top_edge: simple
    bottom_edge: simple
    carried_width: opening_width / 2

subpanel.edge_load_ratio:
  clause: Subpanels
  title: Load along the free edge over that on the face
  symbol: k_e
  unit: none
  says: The width that the free edge carries, over the subpanel's own width behind that edge.
  evidence: derived
  basis: Statics. A uniform load bends the subpanel no less than the reactions that it stands for.
  formula: carried_width / (clear_height if supported_sides == 2 else length)
  examples:
    - given: {supported_sides: 2, carried_width: 0.6 m, clear_height: 0.8 m}
      member: subpanel
      expect: 0.75
      from: A band, 0.6 / 0.8
    - given: {supported_sides: 1, carried_width: 0.6 m, length: 1.5 m}
      member: subpanel
      expect: 0.4
      from: A pier, 0.6 / 1.5

subpanel.unit_moment:
  clause: Subpanels
  title: Moment of the horizontal span for a unit pressure
  symbol: m/w
  unit: m2
  says: >-
    By yield lines on three edges. With the far edge free too, the subpanel is a beam, and is taken as no stronger
    than if that edge were held.
  evidence: derived
  basis: The work equations, with a load along the free edge.
  cases:
    - when: span_pattern == 'three_edges'
      then: yield_line_coefficient * length**2
    - when: span_pattern == 'four_edges'
      then:
        undecided: A subpanel has a free edge. Use solid_panel.
  otherwise: max((1 + edge_load_ratio) * one_way_coefficient, forked_coefficient, parted_coefficient) * length**2
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: continuous, right_edge: free, clear_height: 1 m,
              length: 2 m, orthogonal_ratio: 1, carried_width: 2 m}
      member: subpanel
      expect: 0.1875 m2
      from: The lines fork 1.5 m from the left, (2 - 1.5 / 6) / (8 + 2 / 1.5)
    - given: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free, clear_height: 2 m,
              length: 1.5 m, orthogonal_ratio: 0.5, carried_width: 0.75 m}
      member: subpanel
      expect: 1.5 m2
      from: A beam, 1.5 x 4 / 8 / 0.5
    - {member: subpanel, given: {span_pattern: four_edges}, expect: undecided, from: No free edge}

subpanel.unit_reaction:
  clause: Subpanels
  title: Greatest reaction along an edge for a unit pressure
  symbol: r/w
  unit: m
  says: That of the pressure on the face, raised in proportion for the load along the free edge.
  evidence: derived
  basis: Statics, with the load divided among the edges by lines at 45 degrees.
  formula: (1 + edge_load_ratio) * loaded_width
  examples:
    - {member: subpanel, given: {edge_load_ratio: 0.5, loaded_width: 1.2 m}, expect: 1.8 m, from: 1.5 x 1.2}
