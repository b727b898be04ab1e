# A shear wall shorter than four thicknesses is a column that carries lateral load.

shear_wall.acts_as_column:
  clause: 2.5
  title: Short enough to be a column
  type: boolean
  says: A pier is at least four times as long as it is thick. Anything shorter is a column.
  formula: length < 4 * thickness
  examples:
    - {given: {length: 1 m, thickness: 250 mm}, expect: false, from: Exactly four}
    - {given: {length: 995 mm, thickness: 250 mm}, expect: true, from: Just under}

shear_wall.as_plain_column:
  clause: 4.1
  title: Slenderness as a column, by the draft of IS 1905
  use: draft/column
  when: acts_as_column
  with: {width: length}
  share: [effective_height, effective_height_along_width]
  omit_checks: all

shear_wall.support_along_width_known:
  clause: 4.1
  title: Support along the length of a column is stated
  says: By the draft of IS 1905, a slab holds a column both ways, but a beam or truss only along its own span.
  when: acts_as_column
  scope: support_along_width_stated
  message: So short a pier is a column. Give opening_height if it is between openings, or else supported_along_width.

shear_wall.slenderness_ratio:
  clause: 4.1
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The effective height, length and thickness are those of IS 1905.
  cases:
    - when: acts_as_column
      then: as_plain_column.slenderness_ratio
      clause: 4.4.2
  otherwise: as_plain_wall.slenderness_ratio
  examples:
    - {given: {height: 3.5 m, length: 6.5 m, thickness: 190 mm, restraint: full}, expect: 13.816, from: 2625 / 190}
    - given: {height: 3 m, length: 750 mm, thickness: 230 mm, restraint: full, opening_height: 1.2 m}
      expect: 11.087
      from: (0.75 x 3000 + 0.25 x 1200) / 230

shear_wall.least_eccentricity_ratio:
  clause: 4.6
  title: Eccentricity added, over the side
  symbol: e_min/t
  unit: none
  says: A tenth in a column, and none in a wall.
  formula: 0.1 if acts_as_column else 0
  examples:
    - {given: {acts_as_column: true}, expect: 0.1, from: The clause}
    - {given: {acts_as_column: false}, expect: 0, from: The clause}

shear_wall.eccentricity_ratio:
  clause: 6.1
  title: Eccentricity over thickness
  symbol: e/t
  unit: none
  says: Of the dead and imposed load. A column takes the greater of its two directions.
  cases:
    - when: acts_as_column
      then: max(cross_eccentricity_ratio, abs(in_plane_eccentricity) / length + least_eccentricity_ratio)
  otherwise: cross_eccentricity_ratio
  examples:
    - {given: {length: 800 mm, thickness: 250 mm, in_plane_eccentricity: 40 mm}, expect: 0.15, from: 40 / 800 + 0.1}
    - {given: {length: 2 m, thickness: 250 mm, eccentricity: 10 mm}, expect: 0.04, from: 10 / 250}

shear_wall.section_moment:
  clause: Appendix A
  also: [4.6]
  title: Moment on the section
  symbol: M
  unit: kN*m
  says: Whatever its sign, it puts the steel's side in tension. A column's least eccentricity adds to it.
  cases:
    - when: acts_as_column and axial_force > 0
      then: abs(moment) + axial_force * least_eccentricity_ratio * length
  otherwise: abs(moment)
  examples:
    - given: &pier {length: 750 mm, thickness: 230 mm, moment: -10 kNm, axial_force: 80 kN}
      expect: 16 kNm
      from: 10 + 80 x 0.075
    - {given: {<<: *pier, length: 1 m}, expect: 10 kNm, from: A wall}

shear_wall.least_side:
  clause: 4.5.1
  title: Least length of a column
  says: The clause's heading names columns too, so both sides are held to 230 mm.
  when: acts_as_column and load_bearing
  limit: length >= 230[mm]
  examples:
    - {given: {length: 230 mm, thickness: 230 mm}, expect: pass, from: The clause}
    - {given: {length: 229 mm, thickness: 230 mm}, expect: fail, from: The clause}

shear_wall.greatest_steel:
  clause: 5.8.3.1
  title: Greatest vertical steel in a column
  says: The two ends together hold at most 4% of the net area.
  when: acts_as_column
  limit: 2 * steel_area <= 4[percent] * length * section_width
  examples:
    - {given: {length: 500 mm, thickness: 250 mm, steel_area: 2000 mm2}, expect: 0.8, from: 4000 / 5000}

shear_wall.tied:
  clause: 5.8.3.2
  title: Ties of a short pier
  option: [bar_count, tie_diameter, tie_spacing]
  needs: [bar_count, bar_diameter, tie_diameter, tie_spacing]
  absent: The ties of the short pier are not stated.

shear_wall.as_tied_column:
  clause: 5.8.3.2
  title: Ties, as for a column
  use: column
  with: {width: length}
  omit_checks: all

shear_wall.ties:
  clause: 5.8.3.2(a)
  also: [5.8.3.1]
  title: Bars and ties of a column
  says: At least four bars, enclosed by ties of 6 mm or more that keep them from buckling.
  when: acts_as_column and tied
  limit: bar_count >= 4 and tie_diameter >= 6[mm] and tie_spacing <= as_tied_column.greatest_tie_spacing
  message: A column needs four bars, and ties of 6 mm within 16 bar diameters, 48 tie diameters and its smaller side.
  examples:
    - given: &tied {length: 750 mm, thickness: 230 mm, bar_count: 4, bar_diameter: 12 mm, tie_diameter: 6 mm,
                    tie_spacing: 192 mm}
      expect: pass
      from: 16 x 12
    - {given: {<<: *tied, tie_spacing: 193 mm}, expect: fail, from: Over 16 x 12}
    - {given: {<<: *tied, tie_diameter: 5.99 mm}, expect: fail, from: Under 6 mm}
    - {given: {<<: *tied, bar_count: 3}, expect: fail, from: Under four}

shear_wall.bars_agree:
  clause: mechanics
  title: The bars make up the steel at the two ends
  says: One part in fifty is allowed for rounding.
  when: acts_as_column and tied
  scope: 2 * steel_area <= 1.02 * as_tied_column.total_steel_area
  message: steel_area is the area at each end, so it cannot be more than half of bar_count bars of bar_diameter.
  examples:
    - {given: {<<: *tied, steel_area: 230 mm2}, expect: pass, from: 1.02 x 4 x 113.1 / 2 is 230.7}
    - {given: {<<: *tied, steel_area: 231 mm2}, expect: fail, from: Over 230.7}

shear_wall.tie_layout:
  clause: 5.8.3.2(b)
  title: Layout of the ties
  when: acts_as_column and tied
  not_checked: In so short a pier, the corner bars and every second bar must each sit in a corner of a tie.

shear_wall.ties_not_stated:
  clause: 5.8.3.2
  title: Bars and ties of a column
  when: acts_as_column and not tied
  not_checked: >-
    So short a pier is a column, and needs at least four bars, enclosed by ties. Give bar_count, bar_diameter,
    tie_diameter and tie_spacing to have them checked.
