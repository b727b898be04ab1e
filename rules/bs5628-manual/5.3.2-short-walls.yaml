# Masonry that is checked for each metre, but is as short as a column.
between_openings:
  clause: 5.3.2
  title: Masonry between two openings
  option: [opening_height]
  absent: The masonry does not stand between openings.

wind_panel.between_openings:
  clause: 5.3.2
  title: Masonry beside an opening
  type: boolean
  says: The piers of a panel with an opening.
  formula: pierced

spanning_wall.between_openings:
  clause: 5.3.2
  title: Masonry between two openings
  type: boolean
  says: This member takes no wind from an opening. The member panel does.
  formula: false

shear_wall.between_openings:
  clause: 5.3.2
  title: Masonry between two openings
  type: boolean
  says: This member is an unbroken wall.
  formula: false

pier_between_openings:
  clause: 5.3.2
  title: The masonry is a pier between openings
  says: The length is that of the masonry between the openings, and the loads include what their lintels bring to it.
  when: between_openings
  scope: max(loaded_length, opening_height) <= clear_height
  message: >-
    opening_height is for a pier between openings, and this masonry is longer than it is high. Give the length of
    the pier with all the load that it carries, or use panel or cavity_panel for a wall with an opening.
  examples:
    - given: {opening_height: 1.2 m, length: 1.5 m, clear_height: 2.5 m}
      member: cavity_wall
      expect: pass
      from: A pier
    - given: {opening_height: 1.2 m, length: 4 m, clear_height: 2.5 m}
      member: cavity_wall
      expect: fail
      from: A whole wall

pier_ends_at_an_opening:
  clause: 5.3.3
  title: A pier has no support at its opening
  says: A jamb is a free edge, so the effective length cannot count on both ends.
  when: between_openings
  scope: side_support not in ('simple', 'enhanced')
  message: >-
    opening_height is for a pier beside an opening, and side_support holds both of its ends. Leave side_support out,
    or give simple_free or enhanced_free where a return wall holds one end.
  examples:
    - {member: wall, given: {opening_height: 1.2 m, side_support: enhanced}, expect: fail, from: Both ends are held}
    - {member: wall, given: {opening_height: 1.2 m, side_support: simple_free}, expect: pass, from: One end is free}

loaded_length:
  clause: mechanics
  title: Length of the masonry that carries the vertical load
  symbol: b
  unit: mm
  says: The whole length of a wall.
  formula: length

column.loaded_length:
  clause: mechanics
  title: Length of the masonry that carries the vertical load
  symbol: b
  unit: mm
  says: The width of a column.
  formula: width

overall_thickness:
  clause: mechanics
  title: Overall thickness
  symbol: t_all
  unit: mm
  says: Of a single leaf, its own.
  formula: thickness

cavity.overall_thickness:
  clause: mechanics
  title: Overall thickness
  symbol: t_all
  unit: mm
  says: Both leaves and the cavity.
  formula: inner_thickness + cavity_width + outer_thickness

loaded_and_isolated:
  clause: 5.3.2
  title: Carries vertical load, with no support at its ends
  type: boolean
  says: Such masonry is a column if it is short.
  formula: loadbearing

cavity_wall.loaded_and_isolated:
  clause: 5.3.2
  title: Carries vertical load, with no support at its ends
  type: boolean
  says: Such masonry is a column if it is short.
  formula: side_support == 'none'

wind_panel.loaded_and_isolated:
  clause: 5.3.2
  title: Carries vertical load, with no support at its ends
  type: boolean
  says: Such masonry is a column if it is short. A pier beside an opening is counted so.
  formula: loadbearing and (supported_sides == 0 or pierced)

bearing.loaded_and_isolated:
  clause: 5.3.2
  title: Carries vertical load, with no support at its ends
  type: boolean
  says: Such masonry is a column if it is short.
  formula: side_support == 'none'

acts_as_column:
  clause: 5.3.2
  title: As short as a column
  type: boolean
  says: Isolated masonry under vertical load is a column if it is no longer than four times its overall thickness.
  formula: loaded_and_isolated and loaded_length <= 4 * overall_thickness
  examples:
    - given: {length: 1 m, overall_thickness: 250 mm}
      member: cavity_wall
      expect: true
      from: 4 x 250
    - given: {length: 1.001 m, inner_thickness: 100 mm, cavity_width: 50 mm, outer_thickness: 100 mm}
      member: cavity_wall
      expect: false
      from: Over 4 x 250

wall.acts_as_column:
  clause: 5.3.2
  title: A column between openings
  type: boolean
  says: Masonry between openings is a column if it is no longer than four times its thickness.
  formula: between_openings and side_support == 'none' and length <= 4 * thickness
  examples:
    - given: {opening_height: 1.2 m, length: 860 mm, thickness: 215 mm}
      expect: true
      from: 4 x 215
    - given: {opening_height: 1.2 m, length: 861 mm, thickness: 215 mm}
      expect: false
      from: Over 4 x 215

shear_wall.acts_as_column:
  clause: 5.3.2
  title: As short as a column
  type: boolean
  says: A building may not stand by the bending of columns (1.2).
  formula: false

geometric_wall.acts_as_column:
  clause: 5.3.2
  title: As short as a column
  type: boolean
  says: A wall with ribs or fins is not.
  formula: false

wall_proportions:
  clause: 5.3.2
  title: Wall or column
  says: An isolated member no wider than four times its thickness is a column.
  when: side_support == 'none' and not acts_as_column
  allows_for: [left_edge, right_edge]
  scope: length > 4 * thickness
  message: Masonry no longer than four times its thickness is a column. Use the member column.
  examples:
    - given: {length: 860 mm, thickness: 215 mm}
      member: wall
      expect: fail
      from: The clause
    - given: {length: 900 mm, thickness: 215 mm}
      member: wall
      expect: pass
      from: The clause

in_plane_slenderness:
  clause: 5.3.5
  title: Slenderness ratio, for buckling along the width
  symbol: SR_b
  unit: none
  says: The effective height in that direction over the width.
  formula: effective_height_along_width / loaded_length
  examples:
    - given: {column_support: across_thickness, clear_height: 3 m, width: 500 mm}
      member: column
      expect: 12
      from: 6000 / 500

in_plane_ratio:
  clause: 5.3.8
  title: Eccentricity along the width, over the width
  symbol: e_b/b
  unit: none
  says: At the top, to either side.
  formula: abs(in_plane_eccentricity) / loaded_length
  examples:
    - given: {in_plane_eccentricity: -50 mm, width: 500 mm}
      member: column
      expect: 0.1
      from: 50 / 500

lower_in_plane_ratio:
  clause: 5.3.8
  title: The same at 0.4 h below the top
  symbol: e_t,b/b
  unit: none
  says: Six tenths of the eccentricity at the top, and an additional eccentricity for slenderness.
  evidence: secondary
  basis: BS 5628-1, Appendix B, as other publications give it.
  formula: 0.6 * in_plane_ratio + max(0, in_plane_slenderness**2 / 2400 - 0.015)
  examples:
    - given: {in_plane_ratio: 0.1, in_plane_slenderness: 12}
      member: column
      expect: 0.105
      from: 0.06 + 144 / 2400 - 0.015
    - given: {in_plane_ratio: 0.1, in_plane_slenderness: 5}
      member: column
      expect: 0.06
      from: No additional eccentricity

in_plane_factor:
  clause: 5.3.8
  title: Reduction for eccentricity along the width
  symbol: beta_b
  unit: none
  range: [0, 1]
  says: The share of the width that lies evenly about the load. Table 5.2 gives that of the thickness.
  evidence: derived
  basis: The stress block of BS 5628-1, Appendix B, about both axes at once, as far as Table 5.2 takes it.
  first_match: true
  cases:
    - when: in_plane_ratio <= 0.05
      then: 1
    - when: in_plane_ratio <= 0.3
      then: 1 - 2 * max(in_plane_ratio, lower_in_plane_ratio)
  otherwise:
    undecided: The eccentricity along the width is over 0.3 of it, which is beyond Table 5.2.
  examples:
    - given: {in_plane_ratio: 0.05}
      member: column
      expect: 1
      from: Table 5.2, note 1
    - given: {in_plane_ratio: 0.051, lower_in_plane_ratio: 0.105}
      member: column
      expect: 0.79
      from: 1 - 2 x 0.105
    - given: {in_plane_ratio: 0.3, lower_in_plane_ratio: 0.2}
      member: column
      expect: 0.4
      from: 1 - 2 x 0.3
    - given: {in_plane_ratio: 0.301, lower_in_plane_ratio: 0.2}
      member: column
      expect: undecided
      from: Beyond Table 5.2

in_plane_compression:
  clause: 5.3.9
  also: [5.3.8]
  title: Vertical load that is eccentric along a cavity column
  says: The leaf's resistance, at any chase, is reduced for that eccentricity too.
  when: acts_as_column and in_plane_eccentricity != 0
  strength: design_load <= in_plane_factor * (chased_resistance if chased else vertical_resistance)
