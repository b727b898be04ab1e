label: Table NA.1
clause: 2.4.3
title: Partial factor for masonry in compression
unit: none
nationally_determined: true
axes:
  - {name: unit_category, read: key, points: [I, II], trend: rising}
  - {name: execution_class, unit: none, read: key, points: [1, 2], trend: rising}
cells:
  I: [2.3, 2.7]
  II: [2.6, 3.0]
