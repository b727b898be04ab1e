dovetail_tie_strength:
  clause: 4.3.4
  title: Characteristic strength of a tie in a dovetail slot
  symbol: F_k,slot
  unit: kN
  says: For a slot cast into structural concrete.
  table: dovetail_tie_strength
  examples:
    - given: {tie_type: dovetail_3mm, tie_action: shear}
      member: support_ties
      expect: 5 kN
      from: Table 4.3
    - given: {tie_type: dovetail_copper, tie_action: tension}
      member: support_ties
      expect: 3.5 kN
      from: Table 4.3

butterfly_tie_strength:
  clause: 4.3.4
  title: Characteristic strength of a butterfly tie
  symbol: F_k,wire
  unit: kN
  says: For a wire tie bedded in mortar.
  table: butterfly_tie_strength
  examples:
    - given: {tie_action: compression, mortar_designation: iii}
      member: support_ties
      expect: 0.5 kN
      from: Table 4.3
    - given: {tie_action: tension, mortar_designation: iv}
      member: support_ties
      expect: 2 kN
      from: Table 4.3
    - given: {tie_action: compression, mortar_designation: iv}
      member: support_ties
      expect: undecided
      from: A blank in Table 4.3

tie_strength:
  clause: 4.3.4
  also: [Table 4.3]
  title: Characteristic strength of one tie
  symbol: F_k
  unit: kN
  range: [0.01 kN, 100 kN]
  says: The table holds across a gap of up to 75 mm. Otherwise the strength comes from tests or from the maker.
  first_match: true
  cases:
    - when: tie_type in ('vertical_twist', 'double_triangle')
      then:
        undecided: The rows of Table 4.3 for vertical-twist and double-triangle ties are lost. Give tie_strength.
    - when: cavity_width > 75[mm]
      then:
        undecided: Table 4.3 holds across a gap of up to 75 mm. Give tie_strength.
    - when: tie_type == 'butterfly' and tie_action == 'shear' and cavity_width > 13[mm]
      then:
        undecided: >-
          A wire tie carries shear only between faces that butt closely, read here as no further apart than the
          thickest mortar joint of 6.6, 13 mm. Give tie_strength.
    - when: tie_type == 'butterfly'
      then: butterfly_tie_strength
  otherwise: dovetail_tie_strength
  examples:
    - given: {tie_type: vertical_twist}
      member: support_ties
      expect: undecided
      from: The clause
    - given: {tie_type: butterfly, cavity_width: 76 mm, tie_action: tension, mortar_designation: iii}
      member: support_ties
      expect: undecided
      from: Table 4.3, note 1
    - given: {tie_type: butterfly, cavity_width: 75 mm, tie_action: tension, mortar_designation: iii}
      member: support_ties
      expect: 2.5 kN
      from: Table 4.3
    - given: {tie_type: butterfly, cavity_width: 14 mm, tie_action: shear, mortar_designation: iii}
      member: support_ties
      expect: undecided
      from: The second footnote to Table 4.3
    - given: {tie_type: butterfly, cavity_width: 13 mm, tie_action: shear, mortar_designation: iii}
      member: support_ties
      expect: 2 kN
      from: Table 4.3
    - given: {tie_type: dovetail_2mm, cavity_width: 10 mm, tie_action: compression}
      member: support_ties
      expect: 3 kN
      from: Table 4.3

tie_resistance:
  clause: 4.4
  title: Design strength of one tie
  symbol: F_d
  unit: kN
  says: The characteristic strength over its partial factor.
  formula: tie_strength / tie_material_factor

support_ties.tie_force:
  clause: mechanics
  title: Design force in one tie
  symbol: F
  unit: kN
  says: Each tie takes the reaction on its own length of the edge.
  formula: edge_reaction * tie_spacing

ties:
  clause: 4.3.4
  title: Strength of the ties
  says: The force in a tie may not exceed its design strength.
  strength: tie_force <= tie_resistance

ties_both_ways:
  clause: 4.3.4
  title: Wind the other way
  when: tie_action == 'tension'
  not_checked: Wind from the other side puts the same ties in compression, in which a wire tie is much weaker.

wire_tie_quality:
  clause: 4.3.4
  title: Quality of wire ties
  when: tie_type in ('butterfly', 'double_triangle')
  not_checked: The strength of a wire tie holds only if its metal and its gauge meet 3.6.
