label: Table of combination factors
clause: EN 1990
title: Combination factor for imposed load
unit: none
nationally_determined: true
axes:
  - {name: imposed_category, read: key, points: [domestic, office, assembly, shop, storage, roof, snow]}
cells: [0.7, 0.7, 0.7, 0.7, 1.0, 0, 0.5]
