spectral_acceleration:
  override: true
  clause: 6.4.5
  says: Rising up to 0.1 s, level, then falling with the period. The softer the soil, the later it falls.
  first_match: true
  cases:
    - when: period > 4[s]
      then: {undecided: The spectrum ends at a period of 4 s.}
    - when: period < 0.10[s]
      then: 1 + 15 * period / 1[s]
    - when: soil == 'rock' and period > 0.40[s]
      then: 1.00[s] / period
    - when: soil == 'medium' and period > 0.55[s]
      then: 1.36[s] / period
    - when: soil == 'soft' and period > 0.67[s]
      then: 1.67[s] / period
  otherwise: 2.5
  examples:
    - {given: {soil: rock, period: 0.06 s}, expect: 1.9, from: 1 + 15 x 0.06}
    - {given: {soil: rock, period: 0.10 s}, expect: 2.5, from: the start of the plateau}
    - {given: {soil: rock, period: 0.5 s}, expect: 2, from: 1.00 / 0.5}
    - {given: {soil: medium, period: 0.55 s}, expect: 2.5, from: the end of the plateau}
    - {given: {soil: medium, period: 0.8 s}, expect: 1.7, from: 1.36 / 0.8}
    - {given: {soil: soft, period: 4 s}, expect: 0.4175, from: 1.67 / 4}
    - {given: {soil: soft, period: 4.1 s}, expect: undecided, from: beyond the spectrum}
    - {given: {soil: rock, period: 0.39 s}, expect: 2.5, from: on the plateau}
    - {given: {soil: rock, period: 0.41 s}, expect: 2.439, from: 1.00 / 0.41}
    - {given: {soil: medium, period: 0.56 s}, expect: 2.429, from: 1.36 / 0.56}
    - {given: {soil: soft, period: 0.68 s}, expect: 2.456, from: 1.67 / 0.68}
    - {given: {soil: soft, period: 0.67 s}, expect: 2.5, from: the end of the plateau}
    - {given: {soil: rock, period: 0.098 s}, expect: 2.47, from: 1 + 15 x 0.098}
    - {given: {soil: rock, period: 0.102 s}, expect: 2.5, from: on the plateau}

importance_over_reduction:
  clause: 6.4.2
  title: Importance over response reduction
  symbol: I/R
  unit: none
  says: Not taken above one.
  formula: min(importance_factor / response_reduction_factor, 1)
  examples:
    - {given: {importance_factor: 1.5, response_reduction_factor: 3}, expect: 0.5, from: 1.5 / 3}
    - {given: {importance_factor: 2, response_reduction_factor: 1.5}, expect: 1, from: the cap}

seismic_coefficient:
  override: true
  clause: 6.4.2
  says: >-
    Half the zone factor, scaled by the spectrum and the importance, and reduced for ductility. A very stiff
    building takes at least half the zone factor.
  cases:
    - when: period <= 0.1[s]
      then: zone_factor / 2 * max(importance_over_reduction * spectral_acceleration, 1)
      says: Period of 0.1 s or less
  otherwise: zone_factor / 2 * importance_over_reduction * spectral_acceleration
  examples:
    - given: {zone: V, soil: medium, importance_factor: 1, response_reduction_factor: 3, period: 0.382 s}
      expect: 0.15
      from: the project report's three-storey house
    - given: {zone: IV, soil: medium, importance_factor: 1, response_reduction_factor: 3, period: 0.1 s}
      expect: 0.12
      from: Z / 2 governs over 0.100
    - given: {zone: IV, soil: medium, importance_factor: 1, response_reduction_factor: 1.5, period: 0.06 s}
      expect: 0.152
      from: 0.12 x 1.9 / 1.5
    - given: {zone: IV, soil: medium, importance_factor: 1, response_reduction_factor: 3, period: 0.101 s}
      expect: 0.1
      from: 0.12 x 2.5 / 3, just past the floor

importance_factor:
  override: true
  clause: Table 6
  says: Greater where the building is needed after an earthquake, or shelters the public.
  table: importance_factor
  examples:
    - {given: {occupancy: crowded}, expect: 1.0, from: Table 6 has no class for it}
    - {given: {occupancy: important}, expect: 1.5, from: Table 6}

response_reduction_factor:
  override: true
  clause: Table 7
  table: response_reduction_factor
  examples:
    - {given: {masonry_system: plain}, expect: 1.5, from: Table 7}
    - {given: {masonry_system: bands}, expect: 2.5, from: Table 7}
    - {given: {masonry_system: bands_and_bars}, expect: 3.0, from: Table 7}
    - {given: {masonry_system: reinforced}, expect: 3.0, from: Example 5 of the reinforced masonry guidelines}

system_not_stated:
  override: true
  clause: Table 7
  not_checked: No masonry system is stated, so check that the building earns the R that is used.
