zone_factor:
  clause: Table 3
  title: Zone factor
  symbol: Z
  unit: none
  says: The shaking expected in each zone.
  range: [0.01, 2]
  table: zone_factor
  examples:
    - {given: {zone: II}, expect: 0.10, from: the zone table}
    - {given: {zone: III}, expect: 0.16, from: the zone table}
    - {given: {zone: IV}, expect: 0.24, from: "Example 3 of the reinforced masonry guidelines"}
    - {given: {zone: V}, expect: 0.36, from: "Example 5 of the reinforced masonry guidelines"}

spectral_acceleration:
  clause: 6.4.2(a)
  title: Spectral acceleration coefficient
  symbol: S_a/g
  unit: none
  says: Level at short periods, then falling with the period. The softer the soil, the later it falls.
  range: [0.1, 5]
  first_match: true
  cases:
    - when: period > 4[s]
      then: {undecided: The spectrum is held only up to a period of 4 s.}
    - when: soil == 'rock' and period > 0.40[s]
      then: 1.00[s] / period
    - when: soil == 'medium' and period > 0.55[s]
      then: 1.36[s] / period
    - when: soil == 'soft' and period > 0.67[s]
      then: 1.67[s] / period
  otherwise: 2.5
  examples:
    - {given: {soil: rock, period: 0.05 s}, expect: 2.5, from: the plateau starts at zero}
    - {given: {soil: rock, period: 0.40 s}, expect: 2.5, from: the end of the plateau}
    - {given: {soil: rock, period: 0.5 s}, expect: 2, from: 1.00 / 0.5}
    - {given: {soil: medium, period: 0.55 s}, expect: 2.5, from: the end of the plateau}
    - {given: {soil: medium, period: 0.8 s}, expect: 1.7, from: 1.36 / 0.8}
    - {given: {soil: soft, period: 0.67 s}, expect: 2.5, from: the end of the plateau}
    - {given: {soil: soft, period: 4 s}, expect: 0.4175, from: 1.67 / 4}
    - {given: {soil: soft, period: 4.1 s}, expect: undecided, from: beyond the spectrum}
    - {given: {soil: rock, period: 0.39 s}, expect: 2.5, from: on the plateau}
    - {given: {soil: rock, period: 0.41 s}, expect: 2.439, from: 1.00 / 0.41}
    - {given: {soil: medium, period: 0.56 s}, expect: 2.429, from: 1.36 / 0.56}
    - {given: {soil: soft, period: 0.68 s}, expect: 2.456, from: 1.67 / 0.68}

seismic_coefficient:
  clause: 6.4.2
  title: Design horizontal seismic coefficient
  symbol: A_h
  unit: none
  says: Half the zone factor, scaled by the spectrum and the importance, and reduced for ductility.
  range: [0.001, 3]
  formula: zone_factor / 2 * (importance_factor / response_reduction_factor) * spectral_acceleration
  examples:
    - given: {zone: V, importance_factor: 1, response_reduction_factor: 4, spectral_acceleration: 2.5}
      expect: 0.1125
      from: Example 6 of the reinforced masonry guidelines prints 0.113
