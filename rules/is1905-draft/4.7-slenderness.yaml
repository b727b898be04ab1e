slenderness_ratio:
  clause: 4.7.1.1
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: Effective height over effective thickness, or effective length over it if that is less.
  cases:
    - when: end_support == 'none' and not given(effective_length)
      then: effective_height / effective_thickness
      says: The ends are not relied on
  otherwise: min(effective_height / effective_thickness, effective_length / unstiffened_thickness)
  examples:
    - {given: {height: 4 m, restraint: full, thickness: 200 mm}, expect: 15, from: Example 4}
    - given: {height: 4.05 m, restraint: full, thickness: 170 mm, length: 0.69 m, end_support: supported_free}
      expect: 8.118
      from: Example 3, which prints 8.0
    - given: {height: 4 m, restraint: full, thickness: 200 mm, length: 8 m, end_support: supported}
      expect: 15
      from: the height governs

slenderness_limit:
  clause: 4.7.1
  title: Greatest slenderness ratio
  symbol: SR_max
  unit: none
  says: Lime mortar lowers the limit, and lowers it further above two storeys.
  cases:
    - when: binder == 'cement'
      then: 27
    - when: binder == 'lime' and storey_count <= 2
      then: 20
      says: Lime mortar, up to two storeys
  otherwise: 13
  examples:
    - {given: {binder: cement}, expect: 27, from: the table}
    - {given: {binder: lime, storey_count: 2}, expect: 20, from: the table}
    - {given: {binder: lime, storey_count: 3}, expect: 13, from: the table}

slenderness:
  clause: 4.7.1
  title: Slenderness
  says: Load-bearing masonry may be no more slender than its limit.
  limit: slenderness_ratio <= slenderness_limit
  allows_for: [height_above_dpc]      # through the effective height
  examples:
    - {given: {slenderness_ratio: 27, mortar: M1}, expect: pass, from: at the limit}
    - {given: {slenderness_ratio: 27.1, mortar: M1}, expect: fail, from: just over it}

binder_of_weakest_mortar:
  clause: 4.7.1
  title: Grade L2 is a lime mortar
  says: No mix of that grade holds cement. That matters once the wall passes the lower limit for lime.
  scope: not given(mortar) or mortar != 'L2' or binder == 'lime' or slenderness_ratio <= 13
  message: Every mix of grade L2 is a lime mortar. Give binder as lime, with storey_count.
  examples:
    - {given: {slenderness_ratio: 13, mortar: L2}, expect: pass, from: within every limit}
    - {given: {slenderness_ratio: 14, mortar: L2}, expect: fail, from: the binder matters}
    - {given: {slenderness_ratio: 13.05, mortar: L2}, expect: fail, from: just over the lowest limit}

column.slenderness_ratio:
  clause: 4.7.2
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The greater of the ratios in the two principal directions.
  formula: max(effective_height / thickness, effective_height_along_width / width)
  examples:
    - given: {height: 4.05 m, restraint: full, opening_height: 2 m, thickness: 170 mm, width: 500 mm}
      expect: 20.81
      from: Example 3, which prints 21
    - given: {height: 3 m, restraint: full, supported_along_width: false, thickness: 400 mm, width: 500 mm}
      expect: 12
      from: 6000 / 500

column.slenderness_limit:
  clause: 4.7.2
  title: Greatest slenderness ratio
  symbol: SR_max
  unit: none
  says: A column can buckle either way, so its limit is lower than a wall's.
  formula: 15
  examples:
    - {given: {}, expect: 15, from: the clause}

column.slenderness:
  clause: 4.7.2
  title: Slenderness
  says: A load-bearing column may be no more slender than its limit.
  limit: slenderness_ratio <= slenderness_limit
  # One limit holds for every binder, and the effective height covers the rest.
  allows_for: [binder, opening_height, height_above_dpc]
  examples:
    - {given: {slenderness_ratio: 12}, expect: pass, from: within every limit}
    - {given: {slenderness_ratio: 15.1}, expect: fail, from: beyond the limit}
