label: Annex E
clause: Annex E
title: Type of panel, by its edges
choices: [A, B, C, D, E, F, G, H, I, J, K, L, untabulated]
axes:
  - {name: top_edge, read: key, points: [free, simple, continuous]}
  - {name: bottom_edge, read: key, points: [free, simple, continuous]}
  - {name: side_pattern, read: key, points: [simple, mixed, continuous, simple_free, continuous_free, free]}
cells:
  free:
    free: [untabulated, untabulated, untabulated, untabulated, untabulated, untabulated]
    simple: [A, B, C, untabulated, untabulated, untabulated]
    continuous: [untabulated, untabulated, D, untabulated, untabulated, untabulated]
  simple:
    free: [untabulated, untabulated, untabulated, untabulated, untabulated, untabulated]
    simple: [E, F, G, J, K, untabulated]
    continuous: [untabulated, untabulated, H, untabulated, L, untabulated]
  continuous:
    free: [untabulated, untabulated, untabulated, untabulated, untabulated, untabulated]
    simple: [untabulated, untabulated, untabulated, untabulated, untabulated, untabulated]
    continuous: [untabulated, untabulated, I, untabulated, untabulated, untabulated]
