effective_length_factor:
  clause: 4.4
  title: Effective length factor
  symbol: k_L
  unit: none
  says: The better the ends are held, the shorter the length that can buckle.
  table: effective_length
  examples:
    - {given: {end_support: continuous}, expect: 0.8, from: row 1}
    - {given: {end_support: continuous_supported}, expect: 0.9, from: row 2}
    - {given: {end_support: supported}, expect: 1, from: row 3}
    - {given: {end_support: continuous_free}, expect: 1.5, from: row 4}
    - {given: {end_support: supported_free}, expect: 2, from: row 5}
    - {given: {end_support: none}, expect: undecided, from: no row}

effective_length:
  clause: 4.4
  title: Effective length
  symbol: l_ef
  unit: m
  says: The length times the factor for the support at its ends.
  formula: effective_length_factor * length
  examples:
    - {given: {end_support: supported_free, length: 0.69 m}, expect: 1.38 m, from: Example 3}

ends_at_opening:
  clause: 4.4
  title: A tall opening makes a free end
  says: By the table's note, the wall is free where it meets an opening of over half its height.
  scope: >-
    not beside_opening or opening_height <= 0.5 * height
    or end_support in ('none', 'continuous_free', 'supported_free')
  message: The wall is free at so tall an opening. Give the length up to it, and an end_support with a free end.
  examples:
    - {given: {opening_height: 1.5 m, height: 3 m, end_support: continuous}, expect: pass, from: exactly H/2}
    - {given: {opening_height: 2.1 m, height: 3 m, end_support: continuous}, expect: fail, from: a door}
    - {given: {opening_height: 2.1 m, height: 3 m, end_support: supported_free}, expect: pass, from: the note}
    - {given: {opening_height: 1.51 m, height: 3 m, end_support: continuous}, expect: fail, from: just over H/2}
