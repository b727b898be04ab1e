# The charts were not found. Known are the limit for a wall with free sides, and one point for four edges.
# For a cavity wall, the thickness here is the effective thickness.
vertical_span_limit:
  clause: Annex F
  title: Height of a wall held only at top and bottom
  says: It may be up to 30 times the thickness, which for a cavity wall is the effective thickness.
  when: left_edge == 'free' and right_edge == 'free'
  limit: clear_height <= 30 * effective_thickness
  examples:
    - {given: {left_edge: free, right_edge: free, clear_height: 2.4 m, thickness: 100 mm}, expect: 0.8, from: 2.4 / 3}

chart_read:
  clause: Annex F
  title: A limit read from the charts of Annex F
  option: [greatest_height_ratio]
  absent: No limit on the size of the panel was read from the charts of Annex F.

charted_height_limit:
  clause: Annex F
  title: Height of the panel, by the charts
  says: The height may not exceed what the chart for these edges allows at this length.
  when: chart_read
  limit: clear_height <= greatest_height_ratio * effective_thickness
  examples:
    - {given: {greatest_height_ratio: 50, clear_height: 4 m, thickness: 100 mm}, expect: 0.8, from: 4 / 5}

main_leaf_thickness:
  clause: mechanics
  title: Thickness of the leaf
  symbol: t_m
  unit: mm
  says: Without any piers.
  formula: thickness

cavity.main_leaf_thickness:
  clause: mechanics
  title: Thickness of the inner leaf
  symbol: t_m
  unit: mm
  says: The effective thickness is no less, so it is not needed for a panel that this already serves.
  formula: inner_thickness

over_thirty_thicknesses:
  clause: Annex F
  title: The panel is over 30 thicknesses high
  type: boolean
  says: Up to that height, a panel that is held at top and bottom needs no side supports.
  formula: clear_height > 30 * main_leaf_thickness and clear_height > 30 * effective_thickness
  examples:
    - given: &leaves {clear_height: 3.6 m, main_leaf_thickness: 100 mm, effective_thickness: 120 mm}
      expect: false
      from: 30 x 120
    - {given: {<<: *leaves, clear_height: 3.61 m}, expect: true, from: Over 30 x 120}
    - {given: {clear_height: 3 m, main_leaf_thickness: 100 mm}, expect: false, from: 30 x 100 settles it}

long_panel_limit:
  clause: Annex F
  title: Height of a long panel
  says: From a length of 33.3 thicknesses, no panel may be over 63.3 thicknesses high. Its own limit may be much less.
  evidence: derived
  basis: One source gives this point for four edges. A longer panel, or one with a free edge, is no stiffer.
  when: clear_height > 63.3 * main_leaf_thickness and length >= 33.3 * effective_thickness
  limit: clear_height <= 63.3 * effective_thickness
  examples:
    - {given: {length: 3.33 m, clear_height: 9 m, thickness: 100 mm}, expect: 1.422, from: 9 / 6.33}
    - {given: {length: 3.32 m, clear_height: 9 m, thickness: 100 mm}, expect: not_applicable, from: Under 33.3}
    - {given: {length: 4 m, clear_height: 6.33 m, thickness: 100 mm}, expect: not_applicable, from: 63.3 x 100}
    - {given: {length: 4 m, clear_height: 6.34 m, thickness: 100 mm}, expect: fail, from: Over 63.3 x 100}

within_known_size:
  clause: Annex F
  title: The panel is within a known limit on its size
  type: boolean
  says: Holding a side, or shortening a panel that is held all round, cannot lower its limit.
  evidence: derived
  basis: The limit for free sides, and the one known point for four edges. The annex starts at a thickness of 100 mm.
  formula: >-
    held_top_and_bottom and main_leaf_thickness >= 100[mm] and
    (not over_thirty_thicknesses or
    (left_edge != 'free' and right_edge != 'free' and length <= 33.3 * effective_thickness and
    clear_height <= 63.3 * effective_thickness))
  examples:
    - given: &held {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 100 mm,
                    clear_height: 3 m, length: 9 m}
      expect: true
      from: 30 x 100
    - {given: {<<: *held, clear_height: 3.01 m}, expect: false, from: Over 30 x 100}
    - {given: {<<: *held, clear_height: 6.33 m, length: 3.33 m}, expect: true, from: The known point}
    - {given: {<<: *held, top_edge: free}, expect: false, from: No limit is known for a free top}
    - {given: {<<: *held, thickness: 99 mm, clear_height: 2 m}, expect: false, from: Under 100 mm}
    - {given: {<<: *held, clear_height: 6.34 m, length: 3.33 m}, expect: false, from: Over 63.3 x 100}
    - {given: {<<: *held, clear_height: 6.33 m, length: 3.34 m}, expect: false, from: Over 33.3 x 100}

tall_panel:
  clause: Annex F
  title: A tall panel needs the charts
  when: not chart_read and over_thirty_thicknesses and (left_edge != 'free' or right_edge != 'free')
  advice: within_known_size
  message: >-
    The panel is over 30 thicknesses high, and may be too slender in service. Read its limit in Annex F, and give
    greatest_height_ratio.

panel_size:
  clause: Annex F
  title: Limits on the size of a panel
  when: not chart_read and not within_known_size
  not_checked: >-
    The charts that limit height and length over thickness in service were not found. Read them, and give
    greatest_height_ratio.
