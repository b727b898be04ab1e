pierced:
  clause: 5.4.3
  title: A window or door
  option: [opening_width, opening_height, sill_height, opening_offset]
  absent: The panel has no opening.

unrounded_ratio:
  clause: 5.4.3
  title: Orthogonal ratio, for masonry that may span vertically
  symbol: mu_v
  unit: none
  says: The ratio of the strengths themselves, without the rise to 0.3 that the strongest blocks have in Table 5.3.
  formula: min(orthogonal_ratio, enhanced_strength_parallel / flexural_strength_perpendicular)
  examples:
    - given: {unit_type: solid_block, unit_strength: 14 MPa, mortar_designation: i, thickness: 100 mm,
              span_pattern: four_edges}
      member: panel
      expect: 0.2778
      from: 0.25 / 0.9

beam:
  clause: 5.4.4
  title: The panel as a one-way span
  use: mechanics/solid_panel
  with:
    span_pattern: "'vertically' if substitute_span == 'vertically' else 'horizontally'"
    orthogonal_ratio: unrounded_ratio

plain_coefficient:
  clause: 5.4.3
  title: Bending moment coefficient without any opening
  symbol: alpha_0
  unit: none
  says: That of the panel's edges, or of the one-way span that is designed in their place.
  formula: moment_coefficient if substitute_span == 'none' else beam.one_way_coefficient
  examples:
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, thickness: 100 mm,
              clear_height: 3 m, length: 6 m, flexural_strength_parallel: 0.3 MPa,
              flexural_strength_perpendicular: 0.9 MPa}
      member: panel
      expect: 0.09375
      from: Spans vertically, 0.25 / 8 x 3
    - given: {substitute_span: none, moment_coefficient: 0.04}
      member: panel
      expect: 0.04
      from: Table 5.3

pier_orthogonal_ratio:
  clause: 5.4.3
  title: Orthogonal ratio beside the opening
  symbol: mu_p
  unit: none
  says: With the precompression of the narrower pier.
  formula: >-
    min(unrounded_ratio,
    (flexural_strength_parallel + material_factor * pier_precompression) / flexural_strength_perpendicular)
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa,
              precompression: -0.02 MPa, thickness: 100 mm}
      member: panel
      expect: 0.21667
      from: (0.3 - 3.5 x 0.02 x 1.5) / 0.9
    - given: {flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa, precompression: 0.06 MPa}
      member: panel
      expect: 0.5667
      from: (0.3 + 3.5 x 0.06) / 0.9

spandrel_orthogonal_ratio:
  clause: 5.4.3
  title: Orthogonal ratio above and below the opening
  symbol: mu_s
  unit: none
  says: No precompression is counted there.
  formula: min(pier_orthogonal_ratio, flexural_strength_parallel / flexural_strength_perpendicular)
  examples:
    - given: {flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa, precompression: 0.06 MPa}
      member: panel
      expect: 0.3333
      from: 0.3 / 0.9

opening:
  clause: 5.4.3
  also: [2.11]
  title: Subpanels round the opening
  says: The panel is divided into subpanels, which carry the wind on the opening along their free edges.
  use: mechanics/pierced_panel
  when: pierced
  with: {orthogonal_ratio: pier_orthogonal_ratio, solid_coefficient: plain_coefficient}

design_coefficient:
  clause: 5.4.3
  title: Bending moment coefficient for design
  symbol: alpha_d
  unit: none
  says: With an opening, that of the worst subpanel, and no less than without it.
  formula: opening.moment_coefficient if pierced else plain_coefficient
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
              thickness: 100 mm, flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa}
      member: panel
      expect: 0.14063
      from: The left pier spans vertically, 1.5 x 4 / 8 x 3 / 16

design_width:
  clause: mechanics
  title: Greatest width of panel and opening that an edge carries
  symbol: b_d
  unit: m
  says: With an opening, that of the worst subpanel, and no less than without it.
  formula: opening.loaded_width if pierced else loaded_width
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
              thickness: 100 mm, flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa}
      member: panel
      expect: 1.5 m
      from: The left pier, 1.5 x 2 / 2

cavity_panel.design_width:
  clause: mechanics
  title: Greatest width of panel and opening that an edge carries
  symbol: b_d
  unit: m
  says: With an opening, that of the worst subpanel of either leaf.
  formula: max(inner_leaf.design_width, outer_leaf.design_width) if pierced else loaded_width
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, inner_leaf.design_width: 1.5 m, outer_leaf.design_width: 1.6 m}
      expect: 1.6 m
      from: The greater

opening_details:
  clause: 2.11
  title: Lintel and frame
  when: pierced
  not_checked: >-
    The frame must be fixed to carry its wind to the masonry, and the ties round the opening must share it between
    any two leaves. The member bearing checks the stress under each end of the lintel. Where the opening reaches a
    side, that support must carry its end.
