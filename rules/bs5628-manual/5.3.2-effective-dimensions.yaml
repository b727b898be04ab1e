effective_height:
  clause: 5.3.2
  title: Effective height
  symbol: h_ef
  unit: mm
  range: [10 mm, 60 m]
  says: >-
    Three quarters of the clear height between enhanced supports, and all of it between simple ones. Masonry as
    short as a column gains less, or nothing.
  first_match: true
  cases:
    - when: acts_as_column and column_support in ('along_width', 'none')
      then: 2 * clear_height
      says: A column that is not held across its thickness
    - when: enhanced_support and not acts_as_column
      then: 0.75 * clear_height
    - when: enhanced_support and between_openings
      then: 0.75 * clear_height + 0.25 * opening_height
      says: A column between openings
  otherwise: clear_height
  examples:
    - given: {lateral_support: enhanced, clear_height: 2.8 m}
      member: wall
      expect: 2.1 m
      from: The clause
    - given: {lateral_support: simple, clear_height: 2.8 m}
      member: wall
      expect: 2.8 m
      from: The clause
    - given: {clear_height: 2.5 m, lateral_support: enhanced, length: 665 mm, overall_thickness: 250 mm,
              opening_height: 1.2 m}
      member: cavity_wall
      expect: 2.175 m
      from: 0.75 x 2.5 + 0.25 x 1.2
    - given: {clear_height: 2.5 m, lateral_support: enhanced, length: 665 mm, overall_thickness: 250 mm}
      member: cavity_wall
      expect: 2.5 m
      from: A column
    - given: {clear_height: 2.5 m, lateral_support: enhanced, length: 665 mm, overall_thickness: 250 mm,
              column_support: none}
      member: cavity_wall
      expect: 5 m
      from: 2 x 2.5

effective_length:
  clause: 5.3.3
  title: Effective length
  symbol: l_ef
  unit: mm
  range: [10 mm, 500 m]
  says: A multiple of the clear length, which depends on how the ends are held.
  cases:
    - when: side_support == 'enhanced'
      then: 0.75 * length
    - when: side_support == 'simple'
      then: length
    - when: side_support == 'enhanced_free'
      then: 2 * length
    - when: side_support == 'simple_free'
      then: 2.5 * length
  otherwise:
    undecided: A wall with no support at either end has no effective length.
  examples:
    - given: {side_support: enhanced, length: 2 m}
      expect: 1.5 m
      from: The clause
    - given: {side_support: simple, length: 2 m}
      expect: 2 m
      from: The clause
    - given: {side_support: enhanced_free, length: 2 m}
      expect: 4 m
      from: The clause
    - given: {side_support: simple_free, length: 2 m}
      expect: 5 m
      from: The clause
    - given: {side_support: none, length: 2 m}
      expect: undecided
      from: The clause

stiffened:
  clause: 5.3.4
  title: Piers or intersecting walls
  option: [stiffener, stiffener_spacing, stiffener_width, pilaster_thickness]
  needs: [stiffener, stiffener_spacing, stiffener_width]
  absent: No piers or intersecting walls stiffen the wall.

stiffened_leaf_thickness:
  clause: 5.3.4
  title: Thickness of the leaf that the piers are bonded to
  symbol: t_2
  unit: mm
  says: In a single leaf, the wall itself.
  formula: thickness

pier_thickness_ratio:
  clause: 5.3.4
  title: Thickness of a pier over that of its wall
  symbol: t_p/t
  unit: none
  says: An intersecting wall counts as a pier three times as thick as the wall that it stiffens.
  cases:
    - when: stiffener == 'cross_wall'
      then: 3
  otherwise: pilaster_thickness / stiffened_leaf_thickness
  examples:
    - given: {stiffener: cross_wall}
      member: wall
      expect: 3
      from: The clause
    - given: {stiffener: pilaster, pilaster_thickness: 250 mm, thickness: 100 mm}
      member: wall
      expect: 2.5
      from: 250 / 100

tabulated_stiffening:
  clause: 5.3.4
  title: Stiffness coefficient from Table 5.1
  symbol: K_tab
  unit: none
  says: >-
    Read for the spacing and the thickness of the piers. The table may not be extrapolated, so piers that
    are closer or deeper count as its closest or deepest.
  table: stiffness_coefficient
  at:
    spacing_ratio: max(stiffener_spacing / stiffener_width, 6)
    thickness_ratio: min(pier_thickness_ratio, 3)
  examples:
    - given: {stiffener_spacing: 1.8 m, stiffener_width: 300 mm, pier_thickness_ratio: 3}
      member: wall
      expect: 2
      from: Table 5.1
    - given: {stiffener_spacing: 2.4 m, stiffener_width: 300 mm, pier_thickness_ratio: 2.5}
      member: wall
      expect: 1.5
      from: Mean of 1.4, 2.0, 1.2 and 1.4
    - given: {stiffener_spacing: 6 m, stiffener_width: 300 mm, pier_thickness_ratio: 3}
      member: wall
      expect: 1
      from: Table 5.1
    - given: {stiffener_spacing: 2.4 m, stiffener_width: 300 mm, pier_thickness_ratio: 4}
      member: wall
      expect: 1.7
      from: As for a ratio of 3, midway between 2.0 and 1.4
    - given: {stiffener_spacing: 1.2 m, stiffener_width: 300 mm, pier_thickness_ratio: 3}
      member: wall
      expect: 2
      from: As for a spacing of 6

stiffening_coefficient:
  clause: 5.3.4
  title: Stiffness coefficient
  symbol: K
  unit: none
  range: [1, 2]
  says: A plain wall gains nothing, nor does one whose stiffeners are further apart than the table goes.
  cases:
    - when: stiffened and stiffener_spacing <= 20 * stiffener_width
      then: tabulated_stiffening
  otherwise: 1
  examples:
    - given: {stiffener: cross_wall, stiffener_spacing: 2 m, stiffener_width: 200 mm}
      member: wall
      expect: 1.4
      from: Table 5.1
    - given: {thickness: 100 mm}
      member: wall
      expect: 1
      from: The clause
    - given: {stiffener: cross_wall, stiffener_spacing: 2.01 m, stiffener_width: 100 mm}
      member: wall
      expect: 1
      from: Beyond 20 widths
    - given: {stiffener: cross_wall, stiffener_spacing: 1.9 m, stiffener_width: 100 mm}
      member: wall
      expect: 1.04
      from: 1.4 - 0.4 x 9 / 10

stiffeners_fit:
  clause: mechanics
  title: The piers or intersecting walls can be built
  when: stiffened
  require: stiffener_width < stiffener_spacing <= length + stiffener_width and pier_thickness_ratio >= 1
  message: >-
    stiffener_spacing is between centres: it must exceed stiffener_width, and the stiffeners cannot be further apart
    than the wall is long. pilaster_thickness includes the wall, and cannot be less than it.
  examples:
    - given: {stiffener: cross_wall, stiffener_width: 100 mm, length: 4 m, stiffener_spacing: 4.1 m}
      member: wall
      expect: pass
      from: One at each end
    - given: {stiffener: cross_wall, stiffener_width: 100 mm, length: 4 m, stiffener_spacing: 4.2 m}
      member: wall
      expect: fail
      from: Over 4 + 0.1
    - given: {stiffener: pilaster, stiffener_width: 440 mm, stiffener_spacing: 3 m, length: 6 m, thickness: 215 mm,
              pilaster_thickness: 214 mm}
      member: wall
      expect: fail
      from: Thinner than its wall
    - given: {stiffener: pilaster, stiffener_width: 440 mm, stiffener_spacing: 3 m, length: 6 m, thickness: 215 mm,
              pilaster_thickness: 215 mm}
      member: wall
      expect: pass
      from: Flush with its wall

heights_agree:
  clause: mechanics
  title: The clear height lies within the storey
  when: given(height)
  require: clear_height <= height
  message: height is between the centres of the supports, so clear_height cannot exceed it.
  examples:
    - given: {height: 3 m, clear_height: 3.1 m}
      member: wall
      expect: fail
      from: 3.1 is over 3

unstiffened_thickness:
  clause: 5.3.4
  title: Effective thickness without piers
  symbol: t_ef,0
  unit: mm
  range: [10 mm, 10 m]
  says: For a single leaf, its actual thickness.
  formula: thickness

effective_thickness:
  clause: 5.3.4
  title: Effective thickness
  symbol: t_ef
  unit: mm
  range: [10 mm, 10 m]
  says: With no piers to stiffen it, that of the plain wall.
  formula: unstiffened_thickness

wall.effective_thickness:
  clause: 5.3.4
  title: Effective thickness
  symbol: t_ef
  unit: mm
  range: [10 mm, 10 m]
  says: The actual thickness times the stiffness coefficient.
  evidence: secondary
  basis: Fig 5.4 is lost. The formula is that of BS 5628-1, as other publications give it.
  formula: stiffening_coefficient * thickness

slenderness_ratio:
  clause: 5.3.5
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: >-
    The effective height over the effective thickness, or the effective length if that gives less. Piers do not
    stiffen a wall along its length, so they count only with the height.
  first_match: true
  cases:
    - when: acts_as_column
      then: max(effective_height / effective_thickness, in_plane_slenderness)
      says: A column, which may buckle either way
    - when: side_support == 'none'
      then: effective_height / effective_thickness
  otherwise: min(effective_height / effective_thickness, effective_length / unstiffened_thickness)
  examples:
    - given: {clear_height: 2.7 m, lateral_support: simple, thickness: 215 mm}
      member: wall
      expect: 12.558
      from: 2700 / 215
    - given: {clear_height: 3 m, lateral_support: simple, thickness: 100 mm, side_support: enhanced, length: 2 m}
      member: wall
      expect: 15
      from: 0.75 x 2000 / 100
    - given: {acts_as_column: true, effective_height: 2.7 m, thickness: 300 mm, in_plane_slenderness: 12}
      member: wall
      expect: 12
      from: More than 2700 / 300

slenderness_limit:
  clause: 5.3.5
  title: Greatest slenderness ratio
  symbol: SR_max
  unit: none
  says: Lower for a thin wall in a building of more than two storeys.
  cases:
    - when: thickness < 90[mm] and storey_count > 2
      then: 20
  otherwise: 27
  examples:
    - given: {thickness: 75 mm, storey_count: 3}
      expect: 20
      from: The clause
    - given: {thickness: 75 mm, storey_count: 2}
      expect: 27
      from: The clause
    - given: {thickness: 90 mm}
      expect: 27
      from: The clause
    - given: {thickness: 89 mm, storey_count: 3}
      expect: 20
      from: Under 90 mm

slenderness:
  clause: 5.3.5
  title: Slenderness
  says: Masonry that carries vertical load may be no more slender than the limit.
  limit: slenderness_ratio <= slenderness_limit
  examples:
    - given: {slenderness_ratio: 27, thickness: 100 mm}
      member: wall
      expect: pass
      from: The clause
    - given: {slenderness_ratio: 27.1, thickness: 100 mm}
      member: wall
      expect: fail
      from: The clause
