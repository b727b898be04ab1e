strong_blocks:
  clause: 4.3.2
  title: Read from the last row of Table 4.2
  type: boolean
  says: Blocks of 14 MPa and over, unless a flexural strength is given directly.
  formula: >-
    not given(flexural_strength_parallel) and not given(flexural_strength_perpendicular) and unit_type != 'brick'
    and unit_strength >= 14[MPa]
  examples:
    - given: {unit_type: solid_block, unit_strength: 14 MPa}
      member: panel
      expect: true
      from: Table 4.2
    - given: {unit_type: solid_block, unit_strength: 13.9 MPa}
      member: panel
      expect: false
      from: Table 4.2

orthogonal_ratio:
  clause: 5.4.3
  also: [Table 4.2]
  title: Orthogonal ratio
  symbol: mu
  unit: none
  range: [0.01, 100]
  says: >-
    The strength of the vertical span over that of the horizontal span. For the strongest blocks it is taken as
    0.3 where the strengths give a little less, but not in a vertical span, whose strength that would raise.
  first_match: true
  cases:
    - when: enhanced_strength_parallel <= 0
      then:
        undecided: The bed joints have no flexural strength left.
    - when: strong_blocks and precompression >= 0 and span_pattern != 'vertically'
      then: max(0.3, enhanced_strength_parallel / flexural_strength_perpendicular)
  otherwise: enhanced_strength_parallel / flexural_strength_perpendicular
  examples:
    - given: {flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa, thickness: 100 mm}
      member: panel
      expect: 0.3333
      from: The example in 5.4.3
    - given: {flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa, precompression: 0.06 MPa}
      member: panel
      expect: 0.5667
      from: (0.3 + 3.5 x 0.06) / 0.9
    - given: {unit_type: solid_block, unit_strength: 14 MPa, mortar_designation: i, thickness: 100 mm,
              span_pattern: four_edges}
      member: panel
      expect: 0.3
      from: The note to Table 4.2
    - given: {unit_type: solid_block, unit_strength: 14 MPa, mortar_designation: i, thickness: 100 mm,
              span_pattern: vertically}
      member: panel
      expect: 0.2778
      from: 0.25 / 0.9
    - given: {flexural_strength_parallel: 0 MPa, flexural_strength_perpendicular: 0.9 MPa, thickness: 100 mm}
      member: panel
      expect: undecided
      from: The clause

panel_aspect_ratio:
  clause: 5.4.3
  title: Height over length
  symbol: h/L
  unit: none
  says: The column of Table 5.3.
  formula: clear_height / length

panel_type:
  clause: 5.4.3
  also: [Table 5.3]
  title: Type of panel in Table 5.3
  choices: [A, B, C, D, E, F, G, H, I, J, K, L, untabulated]
  says: Found from the four edges. Left and right may be swapped.
  evidence: secondary
  basis: The table's sketches are lost. The edges of each type are as other publications give them.
  cases:
    - when: top_edge == 'free' and bottom_edge == 'simple' and supported_sides == 2 and continuous_sides == 0
      then: A
    - when: top_edge == 'free' and bottom_edge == 'simple' and supported_sides == 2 and continuous_sides == 1
      then: B
    - when: top_edge == 'free' and bottom_edge == 'simple' and supported_sides == 2 and continuous_sides == 2
      then: C
    - when: top_edge == 'free' and bottom_edge == 'continuous' and supported_sides == 2 and continuous_sides == 2
      then: D
    - when: top_edge == 'simple' and bottom_edge == 'simple' and supported_sides == 2 and continuous_sides == 0
      then: E
    - when: top_edge == 'simple' and bottom_edge == 'simple' and supported_sides == 2 and continuous_sides == 1
      then: F
    - when: top_edge == 'simple' and bottom_edge == 'simple' and supported_sides == 2 and continuous_sides == 2
      then: G
    - when: top_edge == 'simple' and bottom_edge == 'continuous' and supported_sides == 2 and continuous_sides == 2
      then: H
    - when: >-
        top_edge == 'continuous' and bottom_edge == 'continuous' and supported_sides == 2 and continuous_sides ==
        2
      then: I
    - when: top_edge == 'simple' and bottom_edge == 'simple' and supported_sides == 1 and continuous_sides == 0
      then: J
    - when: top_edge == 'simple' and bottom_edge == 'simple' and supported_sides == 1 and continuous_sides == 1
      then: K
    - when: top_edge == 'simple' and bottom_edge == 'continuous' and supported_sides == 1 and continuous_sides == 1
      then: L
  otherwise: untabulated
  examples:
    - given: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple}
      member: panel
      expect: A
      from: Table 5.3
    - given: {top_edge: free, bottom_edge: simple, left_edge: continuous, right_edge: simple}
      member: panel
      expect: B
      from: Table 5.3
    - given: {top_edge: free, bottom_edge: simple, left_edge: continuous, right_edge: continuous}
      member: panel
      expect: C
      from: Table 5.3
    - given: {top_edge: free, bottom_edge: continuous, left_edge: continuous, right_edge: continuous}
      member: panel
      expect: D
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple}
      member: panel
      expect: E
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: continuous}
      member: panel
      expect: F
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: simple, left_edge: continuous, right_edge: continuous}
      member: panel
      expect: G
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: continuous, left_edge: continuous, right_edge: continuous}
      member: panel
      expect: H
      from: Table 5.3
    - given: {top_edge: continuous, bottom_edge: continuous, left_edge: continuous, right_edge: continuous}
      member: panel
      expect: I
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: free}
      member: panel
      expect: J
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: continuous}
      member: panel
      expect: K
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: continuous, left_edge: continuous, right_edge: free}
      member: panel
      expect: L
      from: Table 5.3
    - given: {top_edge: free, bottom_edge: continuous, left_edge: simple, right_edge: simple}
      member: panel
      expect: untabulated
      from: Table 5.3

within_table:
  clause: 5.4.3
  title: Table 5.3 covers the panel
  type: boolean
  says: The table holds twelve types of panel, over a range of shapes and orthogonal ratios.
  formula: panel_type != 'untabulated' and 0.3 <= orthogonal_ratio <= 1 and 0.3 <= panel_aspect_ratio <= 1.75
  examples:
    - given: {panel_type: A, orthogonal_ratio: 0.3, panel_aspect_ratio: 0.3}
      member: panel
      expect: true
      from: The first cell
    - given: {panel_type: A, orthogonal_ratio: 1, panel_aspect_ratio: 1.75}
      member: panel
      expect: true
      from: The last cell
    - given: {panel_type: A, orthogonal_ratio: 0.299, panel_aspect_ratio: 1}
      member: panel
      expect: false
      from: Below the rows
    - given: {panel_type: A, orthogonal_ratio: 1.01, panel_aspect_ratio: 1}
      member: panel
      expect: false
      from: Above the rows
    - given: {panel_type: A, orthogonal_ratio: 0.5, panel_aspect_ratio: 0.299}
      member: panel
      expect: false
      from: Before the columns
    - given: {panel_type: A, orthogonal_ratio: 0.5, panel_aspect_ratio: 1.76}
      member: panel
      expect: false
      from: After the columns

tabulated_coefficient:
  clause: 5.4.3
  title: Bending moment coefficient from Table 5.3
  symbol: alpha_tab
  unit: none
  says: Linear in both the orthogonal ratio and the shape.
  table: moment_coefficient
  examples:
    - given: {panel_type: A, orthogonal_ratio: 1, panel_aspect_ratio: 0.3}
      member: panel
      expect: 0.031
      from: Table 5.3
    - given: {panel_type: J, orthogonal_ratio: 0.3, panel_aspect_ratio: 1.75}
      member: panel
      expect: 0.325
      from: Table 5.3
    - given: {panel_type: C, orthogonal_ratio: 0.45, panel_aspect_ratio: 0.625}
      member: panel
      expect: 0.04
      from: Mean of 0.035, 0.043, 0.038 and 0.044

one_way_coefficient:
  clause: 5.4.4
  title: Bending moment coefficient of a one-way span
  symbol: alpha_1
  unit: none
  says: >-
    An eighth of the load times the span squared, or a twelfth between two continuous sides. A vertical span is
    restated in terms of the length and the horizontal strength.
  evidence: derived
  basis: The elastic moments of a uniformly loaded beam. No fixity is taken at a bed joint.
  formula: plate.one_way_coefficient
  examples:
    - given: {span_pattern: vertically, panel_aspect_ratio: 0.5, orthogonal_ratio: 0.25}
      member: panel
      expect: 0.125
      from: 0.25 / (8 x 0.25)
    - given: {span_pattern: horizontally, continuous_sides: 2}
      member: panel
      expect: 0.08333
      from: A beam fixed at both ends
    - given: {span_pattern: horizontally, continuous_sides: 1}
      member: panel
      expect: 0.125
      from: A propped cantilever

moment_coefficient:
  clause: 5.4.3
  title: Bending moment coefficient
  symbol: alpha
  unit: none
  range: [0.0001, 10]
  says: From Table 5.3 where it covers the panel, and otherwise by the yield lines that it rests on.
  first_match: true
  cases:
    - when: not two_way
      then: one_way_coefficient
      says: Spans one way
    - when: within_table
      then: tabulated_coefficient
      says: Table 5.3
  otherwise: yield_line_coefficient
  examples:
    - given: {top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple}
      member: panel
      expect: 0.125
      from: A simple beam
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, orthogonal_ratio: 1,
              panel_aspect_ratio: 1}
      member: panel
      expect: 0.042
      from: Table 5.3
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, orthogonal_ratio: 4,
              panel_aspect_ratio: 2}
      member: panel
      expect: 0.04167
      from: Behaves as an isotropic square, 1 / 24

design_moment:
  clause: 5.4.3
  title: Design moment, failing across the bed joints
  symbol: m_d
  unit: kN*m/m
  says: The moment along the bed joints is the orthogonal ratio times this, so one check serves for both.
  formula: design_coefficient * design_pressure * length**2
  examples:
    - given: {design_coefficient: 0.04, design_pressure: 1 kN/m2, length: 4 m}
      member: panel
      expect: 0.64 kN*m/m
      from: 0.04 x 1 x 16

moment_resistance:
  clause: 5.4
  title: Design moment of resistance, failing across the bed joints
  symbol: m_R
  unit: kN*m/m
  says: The design flexural strength times the section modulus.
  formula: flexural_strength_perpendicular / material_factor * section_modulus_per_length

lateral_resistance:
  clause: 5.4.3
  title: Design pressure that the panel can resist
  symbol: w_R
  unit: kN/m2
  says: The pressure at which the design moment reaches the moment of resistance.
  formula: moment_resistance / (design_coefficient * length**2)
  examples:
    - given: {design_coefficient: 0.04, moment_resistance: 0.32 kN*m/m, length: 4 m}
      member: panel
      expect: 0.5 kN/m2
      from: 0.32 / (0.04 x 16)

bending:
  clause: 5.4.3
  title: Bending
  says: The design moment may not exceed the moment of resistance.
  allows_for: [collar_jointed, basic_characteristic_strength, characteristic_strength, unit_type, perforated,
               net_area_ratio]
  strength: design_moment <= moment_resistance
