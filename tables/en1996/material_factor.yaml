label: Table of partial factors
clause: 2.4.3
title: Partial factor for masonry
unit: none
nationally_determined: true
axes:
  - {name: masonry_category, read: key, points: [designed, prescribed, category_ii], trend: rising}
  - {name: execution_class, unit: none, read: key, points: [1, 2, 3, 4, 5], trend: rising}
cells:
  designed: [1.5, 1.7, 2.0, 2.2, 2.5]
  prescribed: [1.7, 2.0, 2.2, 2.5, 2.7]
  category_ii: [2.0, 2.2, 2.5, 2.7, 3.0]
