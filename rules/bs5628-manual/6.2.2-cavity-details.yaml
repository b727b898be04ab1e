thinner_leaf:
  clause: 6.2.2
  title: Thickness of the thinner leaf
  symbol: t_min
  unit: mm
  says: It sets the width of the cavity and the spacing of the ties.
  formula: min(inner_thickness, outer_thickness)

leaf_thickness:
  clause: 6.2.2
  title: Thickness of the leaves
  says: Each leaf is at least 75 mm thick.
  allows_for: [outer_unit_type, outer_perforated]
  limit: thinner_leaf >= 75[mm]
  examples:
    - given: {thinner_leaf: 75 mm}
      member: cavity_wall
      expect: pass
      from: At the limit
    - given: {thinner_leaf: 74.9 mm}
      member: cavity_wall
      expect: fail
      from: Just beyond it

greatest_cavity_width:
  clause: 6.2.2
  also: [Table 6.1]
  title: Greatest width of the cavity
  symbol: c_max
  unit: mm
  says: Narrower where either leaf is under 90 mm thick.
  cases:
    - when: thinner_leaf < 90[mm]
      then: 75[mm]
  otherwise: 150[mm]
  examples:
    - given: {thinner_leaf: 75 mm}
      expect: 75 mm
      from: The clause
    - given: {thinner_leaf: 90 mm}
      expect: 150 mm
      from: The clause
    - given: {thinner_leaf: 89 mm}
      expect: 75 mm
      from: Under 90 mm

wide_cavity:
  clause: 6.2.2
  title: Width of the cavity
  says: The cavity may be no wider than the limit.
  limit: cavity_width <= greatest_cavity_width

narrow_cavity:
  clause: Table 6.1
  title: Least width of the cavity
  says: The table of ties begins at the usual cavity of 50 mm.
  scope: cavity_width >= 50[mm]
  message: Table 6.1 covers cavities from 50 to 150 mm wide.
  examples:
    - given: {cavity_width: 50 mm}
      member: cavity_wall
      expect: pass
      from: At the limit
    - given: {cavity_width: 49.9 mm}
      member: cavity_wall
      expect: fail
      from: Just beyond it

greatest_tie_spacing:
  clause: Table 6.1
  title: Greatest horizontal spacing of ties
  symbol: s_h,max
  unit: mm
  says: Twice as many ties are needed where either leaf is under 90 mm thick.
  cases:
    - when: thinner_leaf < 90[mm]
      then: 450[mm]
  otherwise: 900[mm]
  examples:
    - given: {thinner_leaf: 89 mm}
      expect: 450 mm
      from: Table 6.1
    - given: {thinner_leaf: 90 mm}
      expect: 900 mm
      from: Table 6.1

tie_centres_horizontal:
  clause: Table 6.1
  title: Horizontal spacing of the ties
  says: Ties may be no further apart than the table gives.
  limit: tie_horizontal_spacing <= greatest_tie_spacing

ties_in_wide_cavity:
  clause: Table 6.1
  title: Ties across a cavity of over 75 mm
  says: The table's footnote gives a closer spacing for houses and small buildings with a cavity of 75 to 100 mm.
  when: cavity_width > 75[mm]
  advice: tie_horizontal_spacing <= 750[mm]
  message: For houses and small buildings, the Building Regulations suggest ties at 750 mm once a cavity passes 75 mm.
  examples:
    - given: {cavity_width: 100 mm, tie_horizontal_spacing: 900 mm}
      expect: fail
      from: The footnote to Table 6.1
    - given: {cavity_width: 76 mm, tie_horizontal_spacing: 750 mm}
      expect: pass
      from: The footnote to Table 6.1
    - given: {cavity_width: 76 mm, tie_horizontal_spacing: 751 mm}
      expect: fail
      from: Over 750 mm
    - given: {cavity_width: 75 mm}
      expect: not_applicable
      from: The footnote to Table 6.1

tie_centres_vertical:
  clause: Table 6.1
  title: Vertical spacing of the ties
  says: Rows of ties are at most 450 mm apart.
  limit: tie_vertical_spacing <= 450[mm]
  examples:
    - given: {tie_vertical_spacing: 450 mm}
      member: cavity_wall
      expect: pass
      from: At the limit
    - given: {tie_vertical_spacing: 451 mm}
      member: cavity_wall
      expect: fail
      from: Just beyond it

tie_selection:
  clause: 3.6
  also: [Table 3.6, Table 6.1]
  title: Type of tie
  says: Wire ties serve a cavity of up to 75 mm. A wider one needs vertical-twist ties.
  limit: tie_type == 'vertical_twist' or (tie_type in ('butterfly', 'double_triangle') and cavity_width <= 75[mm])
  message: A cavity needs butterfly, double-triangle or vertical-twist ties, and the last if it is wider than 75 mm.
  examples:
    - given: {tie_type: butterfly, cavity_width: 75 mm}
      member: cavity_wall
      expect: pass
      from: Table 6.1
    - given: {tie_type: double_triangle, cavity_width: 100 mm}
      member: cavity_wall
      expect: fail
      from: Table 6.1
    - given: {tie_type: vertical_twist, cavity_width: 100 mm}
      member: cavity_wall
      expect: pass
      from: Table 6.1
    - given: {tie_type: butterfly, cavity_width: 76 mm}
      member: cavity_wall
      expect: fail
      from: Over 75 mm

embedment_known:
  clause: 6.2.2
  title: The embedment of the ties is known
  type: boolean
  says: Otherwise it is listed as not checked.
  formula: given(tie_embedment)

tie_embedded:
  clause: 6.2.2
  title: Embedment of the ties
  says: A tie is bedded at least 50 mm into each leaf.
  when: embedment_known
  limit: tie_embedment >= 50[mm]
  examples:
    - given: {tie_embedment: 50 mm}
      member: cavity_wall
      expect: pass
      from: At the limit
    - given: {tie_embedment: 49.9 mm}
      member: cavity_wall
      expect: fail
      from: Just beyond it

tie_within_leaf:
  clause: mechanics
  title: The ties end within the leaves
  when: embedment_known
  require: tie_embedment <= thinner_leaf
  message: tie_embedment cannot exceed the thickness of the thinner leaf.
  examples:
    - given: {tie_embedment: 110 mm, thinner_leaf: 100 mm}
      member: cavity_wall
      expect: fail
      from: 110 is over 100

tie_details:
  clause: 6.2.2
  title: Details of the ties
  not_checked: >-
    Ties must be bedded 50 mm into each leaf, and be added at 300 mm centres within 225 mm of each opening and
    free end. Table 3.6 asks for stainless or non-ferrous ties, of 10 gauge wire (8 gauge if non-ferrous, above
    three storeys) or 19 x 3 mm strip.
