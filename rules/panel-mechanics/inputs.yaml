clear_height:
  title: Clear height
  symbol: h
  unit: m
  role: description
  range: [100 mm, 30 m]
  typical: [2.2 m, 4 m]

length:
  title: Length
  symbol: L
  unit: m
  role: description
  range: [100 mm, 200 m]
  typical: [3 m, 6 m]
  says: Clear between side supports, or from one of them to a free end.

top_edge:
  title: Top edge
  role: condition
  harmless: [simple, continuous]
  choices: &edge
    free: Not supported
    simple: Held in place, but free to rotate
    continuous: Held, and able to carry the full moment of the wall

bottom_edge: {title: Bottom edge, role: condition, harmless: [simple, continuous], choices: *edge}
left_edge: {title: Left edge, role: condition, harmless: [simple, continuous], choices: *edge}
right_edge: {title: Right edge, role: condition, harmless: [simple, continuous], choices: *edge}

orthogonal_ratio:
  title: Orthogonal ratio
  symbol: mu
  unit: none
  role: description
  range: [0.001, 100]
  typical: [0.3, 1]
  says: The strength of the vertical span, with any precompression, over that of the horizontal span.

spandrel_orthogonal_ratio:
  title: Orthogonal ratio above and below the opening
  symbol: mu_s
  unit: none
  role: description
  range: [0.001, 100]
  typical: [0.3, 0.5]
  says: A load on top of the wall does not reach this masonry, so leave out its precompression.
  default: orthogonal_ratio

opening_width:
  title: Width of the opening
  symbol: w_o
  unit: m
  role: condition
  range: [10 mm, 200 m]
  typical: [0.6 m, 1.8 m]

opening_height:
  title: Height of the opening
  symbol: h_o
  unit: m
  role: condition
  range: [10 mm, 30 m]
  typical: [0.6 m, 1.3 m]

sill_height:
  title: Height of the sill above the bottom edge
  symbol: h_s
  unit: m
  role: description
  range: [0 m, 30 m]
  typical: [0 m, 0.9 m]
  says: Zero for a door.

opening_offset:
  title: Distance from the left edge to the opening
  symbol: a_o
  unit: m
  role: description
  range: [0 m, 200 m]
  typical: [0.5 m, 1.2 m]

# A subpanel may be much smaller than any wall.
subpanel.clear_height:
  title: Height of the subpanel
  symbol: h
  unit: m
  role: description
  range: [0.001 mm, 30 m]
  typical: [0.3 m, 4 m]

subpanel.length:
  title: Length of the subpanel
  symbol: L
  unit: m
  role: description
  range: [0.001 mm, 200 m]
  typical: [0.3 m, 4 m]

subpanel.carried_width:
  title: Width of wall and opening whose wind acts on the free edge
  symbol: b
  unit: m
  role: description
  range: [0 m, 100 m]
  typical: [0.3 m, 1 m]
