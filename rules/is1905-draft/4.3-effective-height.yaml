effective_height_factor:
  clause: 4.3.1
  title: Effective height factor
  symbol: k_H
  unit: none
  says: The better the ends are held, the shorter the length that can buckle.
  table: effective_height
  examples:
    - {given: {restraint: full}, expect: 0.75, from: row 1}
    - {given: {restraint: mixed}, expect: 0.85, from: row 2}
    - {given: {restraint: partial}, expect: 1, from: row 3}
    - {given: {restraint: cantilever}, expect: 1.5, from: row 4}

membrane:
  clause: mechanics
  title: Membrane damp-proof course
  option: [height_above_dpc]
  absent: No membrane damp-proof course breaks the bond.

effective_height:
  clause: 4.3.1
  title: Effective height
  symbol: h_ef
  unit: m
  says: The height times the factor for its restraint. A membrane damp-proof course takes away the fixity of the base.
  first_match: true
  cases:
    - when: not membrane or restraint == 'partial'
      then: effective_height_factor * height
    - when: restraint == 'full'
      then: max(0.75 * height, 0.85 * height_above_dpc)
      says: Note 3, the greater of the values from the footing and from the membrane
    - when: restraint == 'mixed'
      then: height
      says: The membrane may be at the one fixed end, which leaves both held only in position
  otherwise:
    undecided: A wall that is free at its top rests on a fixed base, which a membrane takes away.
  examples:
    - {given: {restraint: full, height: 6.6 m}, expect: 4.95 m, from: Example 1}
    - {given: {restraint: full, height: 4 m, height_above_dpc: 3.8 m}, expect: 3.23 m, from: 0.85 x 3.8}
    - {given: {restraint: full, height: 4 m, height_above_dpc: 3 m}, expect: 3 m, from: 0.75 x 4}
    - {given: {restraint: partial, height: 4 m, height_above_dpc: 3 m}, expect: 4 m, from: no fixity to lose}
    - {given: {restraint: mixed, height: 4 m, height_above_dpc: 3 m}, expect: 4 m, from: as row 3}
    - {given: {restraint: cantilever, height: 4 m, height_above_dpc: 3 m}, expect: undecided, from: a hinged base}

beside_opening:
  clause: mechanics
  title: An opening
  option: [opening_height]
  absent: There is no opening beside the masonry.

column.effective_height:
  clause: 4.3.2
  also: [4.3.3]
  title: Effective height, for buckling across the thickness
  symbol: h_ef
  unit: m
  says: >-
    A column takes its height if the top is held, and twice that if not. Between openings it depends on the wall's top
    restraint and the taller opening. Mixed restraint is taken as partial, since the weaker end may be the top.
  first_match: true
  cases:
    - when: membrane and (restraint == 'cantilever' or (restraint == 'full' and beside_opening))
      then:
        undecided: This effective height rests on a fixed base, which a membrane takes away.
    - when: restraint == 'cantilever'
      then: 2 * height
      says: The top is not held
    - when: not beside_opening
      then: height
      says: A column that stands alone, with its top held
    - when: restraint == 'full'
      then: 0.75 * height + 0.25 * opening_height
      clause: 4.3.3(a)
    - when: opening_height <= 0.5 * height
      then: height
      clause: 4.3.3(b)
  otherwise: 2 * height
  examples:
    - {given: {restraint: cantilever, height: 3 m}, expect: 6 m, from: top not held}
    - {given: {restraint: full, height: 3 m}, expect: 3 m, from: top held}
    - {given: {restraint: cantilever, height: 3 m, height_above_dpc: 2.8 m}, expect: undecided, from: a hinged base}
    - {given: {restraint: full, height: 4.05 m, opening_height: 2 m}, expect: 3.54 m, from: Example 3}
    - {given: {restraint: partial, height: 3 m, opening_height: 1.5 m}, expect: 3 m, from: opening of exactly H/2}
    - {given: {restraint: mixed, height: 3 m, opening_height: 1.6 m}, expect: 6 m, from: opening over H/2}
    - given: {restraint: partial, height: 3 m, opening_height: 1.51 m}
      expect: 6 m
      from: just over H/2, so 2 x 3

effective_height_along_width:
  clause: 4.3.2
  also: [4.3.3]
  title: Effective height, for buckling along the width
  symbol: h_ef,b
  unit: m
  says: The height if the top is held this way, and otherwise twice it. Between openings, only full restraint holds it.
  cases:
    - when: beside_opening and restraint == 'full' and supported_along_width
      then: height
      clause: 4.3.3(a)
    - when: beside_opening and restraint != 'full'
      then: 2 * height
      clause: 4.3.3(b)
    - when: not beside_opening and supported_along_width
      then: height
  otherwise: 2 * height
  examples:
    - {given: {restraint: full, height: 4.05 m, opening_height: 2 m}, expect: 4.05 m, from: Example 3}
    - {given: {restraint: partial, height: 3 m, opening_height: 1 m}, expect: 6 m, from: partial restraint}
    - {given: {restraint: full, height: 3 m, opening_height: 2 m, supported_along_width: false}, expect: 6 m,
       from: stated not to be held}
    - {given: {height: 3 m, supported_along_width: true}, expect: 3 m, from: top held}
    - {given: {height: 3 m, supported_along_width: false}, expect: 6 m, from: top not held}

support_along_width_known:
  clause: 4.3.2
  title: Support along the width is stated
  says: By the notes, a slab holds a column both ways, but a beam or truss only along its own span.
  scope: >-
    given(supported_along_width) or beside_opening or given(effective_height_along_width)
    or restraint in ('full', 'cantilever')
  message: A beam or truss holds a column one way only. Give supported_along_width as true or false.
  examples:
    - {given: {restraint: partial}, expect: fail, from: Note 1}
    - {given: {restraint: partial, supported_along_width: true}, expect: pass, from: stated}
    - {given: {restraint: full}, expect: pass, from: Note 2}

opening_within_height:
  clause: mechanics
  title: The opening fits the storey
  says: An opening cannot be taller than the masonry beside it.
  when: beside_opening
  require: opening_height <= height
  message: opening_height exceeds height, which is measured between the floors.

levels_within_height:
  clause: mechanics
  title: The damp-proof course and the section lie within the height
  says: Both are measured within the storey.
  when: membrane or near_support
  require: (not membrane or height_above_dpc <= height) and (not near_support or distance_from_support <= height)
  message: Neither height_above_dpc nor distance_from_support can exceed height.
  examples:
    - {given: {height: 3 m, height_above_dpc: 3 m}, expect: pass, from: a membrane on the footing}
    - {given: {height: 3 m, height_above_dpc: 3.1 m}, expect: fail, from: below the footing}
    - {given: {height: 3 m, distance_from_support: 3.1 m}, expect: fail, from: beyond the other support}
