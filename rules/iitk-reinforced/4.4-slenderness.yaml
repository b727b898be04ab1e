span_to_depth_limit:
  clause: 4.4.1
  title: Greatest ratio of span to effective depth
  symbol: (l/d)_max
  unit: none
  says: For a wall bent out of its plane, and for a beam.
  table: span_to_depth_limit
  examples:
    - {given: {span_condition: simply_supported}, expect: 35, from: Table 1}
    - {given: {span_condition: continuous}, expect: 45, from: Table 1}
    - {given: {span_condition: two_way}, expect: 45, from: Table 1}
    - {given: {span_condition: cantilever}, expect: 18, from: Table 1}

span_to_depth:
  clause: 4.4.1
  title: Ratio of span to effective depth
  says: The span may not exceed the multiple of the effective depth that Table 1 gives.
  limit: effective_span / effective_depth <= span_to_depth_limit

wall.span_to_depth:
  clause: 4.4.1
  title: Ratio of span to effective depth
  says: The span may not exceed the multiple of the effective depth that Table 1 gives.
  limit: effective_span / effective_depth <= span_to_depth_limit
  allows_for: [restraint]     # span_condition must agree with it, and with no axial load nothing else reads it
  examples:
    - member: wall
      given: {height: 3.5 m, effective_depth: 100 mm, span_condition: simply_supported}
      expect: pass
      from: Exactly 35
    - member: wall
      given: {height: 4 m, effective_depth: 100 mm, span_condition: simply_supported}
      expect: fail
      from: 40 against 35

as_plain_wall:
  clause: 4.1
  title: Slenderness, by the draft of IS 1905
  use: draft/wall
  share: [effective_height, effective_length, effective_thickness]
  omit_checks: all

slenderness_ratio:
  clause: 4.1
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The effective height, length and thickness of a wall are those of IS 1905.
  formula: as_plain_wall.slenderness_ratio
  examples:
    - member: wall
      given: {height: 3.5 m, thickness: 190 mm, restraint: full}
      expect: 13.816
      from: 0.75 x 3500 / 190

shear_wall.slenderness:
  clause: 4.1
  also: [4.4.2]
  title: Slenderness
  says: Table 1 does not speak of a wall loaded in its plane, so the limit of IS 1905 stands. A column has its own.
  limit: slenderness_ratio <= (column_slenderness_limit if acts_as_column else as_plain_wall.slenderness_limit)
  examples:
    - {given: {slenderness_ratio: 27, acts_as_column: false}, expect: pass, from: The draft's limit for cement mortar}
    - {given: {slenderness_ratio: 28, acts_as_column: false}, expect: fail, from: The draft's limit for cement mortar}
    - {given: {slenderness_ratio: 21, acts_as_column: true}, expect: fail, from: Over 20}

column_slenderness_limit:
  clause: 4.4.2
  title: Greatest slenderness ratio of a column
  symbol: SR_max
  unit: none
  says: A reinforced column may be more slender than a plain one.
  formula: 20
  examples:
    - {member: column, given: {}, expect: 20, from: The clause}

as_plain_column:
  clause: 4.1
  title: Slenderness, by the draft of IS 1905
  use: draft/column
  share: [effective_height, effective_height_along_width]
  omit_checks: all

support_along_width_stated:
  clause: 4.1
  title: It is known whether the column is held along its width
  type: boolean
  formula: >-
    given(as_plain_column.supported_along_width) or given(as_plain_column.opening_height)
    or given(as_plain_column.effective_height_along_width) or restraint in ('full', 'cantilever')

column.support_along_width_known:
  clause: 4.1
  title: Support along the width is stated
  says: By the draft of IS 1905, a slab holds a column both ways, but a beam or truss only along its own span.
  scope: support_along_width_stated
  message: A beam or truss holds a column one way only. Give supported_along_width as true or false.
  examples:
    - {given: {restraint: partial}, expect: fail, from: "The draft's 4.3.2, Note 1"}
    - {given: {restraint: partial, supported_along_width: false}, expect: pass, from: Stated}
    - {given: {restraint: full}, expect: pass, from: "The draft's 4.3.2, Note 2"}

column.slenderness_ratio:
  clause: 4.4.2
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The greater of the ratios of effective height to thickness in the two directions, as IS 1905 finds them.
  formula: as_plain_column.slenderness_ratio

column.slenderness:
  clause: 4.4.2
  title: Slenderness
  says: The column is no more slender than its limit.
  limit: slenderness_ratio <= column_slenderness_limit
  examples:
    - {given: {slenderness_ratio: 20}, expect: pass, from: The clause}
    - {given: {slenderness_ratio: 20.5}, expect: fail, from: The clause}

stability:
  clause: 4.1
  title: Lateral support and stability
  not_checked: The lateral supports and the stability of the whole building must meet section 4 of IS 1905.

continuity:
  clause: 4.2
  title: Structural continuity
  not_checked: Joints to cross walls, floors and roofs must carry the forces that pass through them.
