label: Annex E
clause: Annex E
title: Supports at the sides of a panel
choices: [simple, mixed, continuous, simple_free, continuous_free, free]
axes:
  - {name: left_edge, read: key, points: [free, simple, continuous]}
  - {name: right_edge, read: key, points: [free, simple, continuous]}
cells:
  free: [free, simple_free, continuous_free]
  simple: [simple_free, simple, mixed]
  continuous: [continuous_free, mixed, continuous]
