combination_factor:
  title: Factor on all loads where wind or earthquake acts
  role: description
  symbol: psi
  unit: none
  says: Give 0.75 only where the loading standard that applies allows a third more stress under wind or earthquake.
  range: [0.75, 1]
  typical: [0.75, 1]
  default: 1
random_rubble:
  title: The masonry is random rubble
  role: condition
  harmless: [false]
  type: boolean
  default: false
