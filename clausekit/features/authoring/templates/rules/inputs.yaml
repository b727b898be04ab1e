# What a user can type. A value outside its range is refused; audits and samples look in the typical one.
height:
  title: Height
  symbol: h
  unit: m
  role: description
  range: [0.1 m, 20 m]
  typical: [1 m, 3 m]
  safer: lower
width:
  title: Width of the square section
  symbol: b
  unit: mm
  role: description
  range: [20 mm, 2 m]
  typical: [200 mm, 400 mm]
  usual: [150 mm, 200 mm, 250 mm, 300 mm]     # what `clausekit design` tries
  safer: higher
grade:
  title: Grade of the material
  role: description
  choices: {low: The weaker grade, high: The stronger grade}
  safer: higher
post_load:
  title: Axial load
  symbol: P
  unit: kN
  role: load                   # a case cannot pass unless some check reads it
  range: [0 kN, 10000 kN]
  typical: [10 kN, 200 kN]
  safer: lower
