loadbearing:
  clause: 6.4.3
  title: Carries a floor or roof
  type: boolean
  says: Such a panel is also checked for its vertical load, and for slenderness.
  formula: dead_load > 0 or imposed_load > 0

held_top_and_bottom:
  clause: mechanics
  title: The top and bottom are held
  type: boolean
  says: Only then has the panel an effective height.
  formula: top_edge != 'free' and bottom_edge != 'free'

loaded_panel_is_held:
  clause: 5.5.1.2
  title: A loaded panel is held at top and bottom
  when: loadbearing
  scope: held_top_and_bottom
  message: A wall that carries a floor or roof has no effective height unless its top and bottom are held.

panel_leaf.counted_edges:
  clause: 5.5.1.2
  title: Stiffened edges that count towards the limit on precompression
  symbol: n_s
  unit: none
  range: [0, 2]
  says: None, which is the safe side.
  formula: 0

panel_leaf.middle_total_eccentricity:
  clause: 6.1.2
  title: Eccentricity at mid-height before creep
  symbol: e_m
  unit: mm
  says: That of any floor or roof, and the initial eccentricity.
  formula: (abs(middle_eccentricity) if loadbearing else 0) + initial_eccentricity
  examples:
    - {given: {dead_load: 5 kN/m, eccentricity: -9 mm, initial_eccentricity: 5 mm}, expect: 14 mm, from: 9 + 5}
    - {given: {initial_eccentricity: 5 mm}, expect: 5 mm, from: No floor}

precompression_limit:
  clause: 6.3.1
  title: Greatest precompression that counts
  symbol: sigma_lim
  unit: MPa
  says: The stress from 0.15 of the vertical resistance at mid-height.
  formula: 0.15 * middle_reduction_factor * design_strength
  examples:
    - {member: panel, given: {middle_reduction_factor: 0.6, design_strength: 2 MPa}, expect: 0.18 MPa, from: 0.15 x 1.2}

face_stress_share:
  clause: mechanics
  title: Share of the mean vertical stress at the less compressed face
  symbol: k_f
  unit: none
  range: [0, 1]
  says: A load off centre bends the leaf, and the wind may bend it the same way. None is left from a sixth off centre.
  formula: max(1 - 6 * abs(middle_eccentricity) / thickness, 0) if loadbearing else 1
  examples:
    - {member: panel, given: {dead_load: 5 kN/m, eccentricity: -10 mm, thickness: 120 mm}, expect: 0.5,
       from: 1 - 60 / 120}
    - {member: panel, given: {dead_load: 5 kN/m, eccentricity: 30 mm, thickness: 120 mm}, expect: 0, from: Over 120 / 6}
    - {member: panel, given: {}, expect: 1, from: No floor}

precompression:
  clause: 6.3.1
  title: Design precompression
  symbol: sigma_d
  unit: MPa
  says: >-
    From the dead load at mid-height, at the face that it compresses less. None is counted under a free top, since its
    limit needs an effective height.
  cases:
    - when: (dead_load > 0 or own_weight) and held_top_and_bottom
      then: min(face_stress_share * dead_factor * (dead_load + self_weight_load / 2) / thickness, precompression_limit)
  otherwise: 0
  examples:
    - given: {dead_load: 5 kN/m, self_weight_load: 6 kN/m, thickness: 100 mm, held_top_and_bottom: true,
              precompression_limit: 0.18 MPa, eccentricity: 5 mm, favourable_action_factor: 1}
      member: panel
      expect: 0.056 MPa
      from: (1 - 30 / 100) x (5 + 3) / 100
    - {member: panel, given: {}, expect: 0 MPa, from: No dead load}

apparent_flexural_strength:
  clause: 6.3.1
  also: [6.4.3]
  title: Apparent design flexural strength, failing parallel to the bed joints
  symbol: f_xd1,app
  unit: MPa
  says: Precompression adds to the design strength.
  formula: flexural_strength_parallel / flexural_material_factor + precompression

design_flexural_strength:
  clause: 6.3.1
  title: Design flexural strength, failing perpendicular to the bed joints
  symbol: f_xd2
  unit: MPa
  says: The characteristic strength over its partial factor.
  formula: flexural_strength_perpendicular / flexural_material_factor

orthogonal_ratio:
  clause: 5.5.5
  title: Orthogonal ratio
  symbol: mu
  unit: none
  range: [0.001, 100]
  says: The strength of the vertical span, with any precompression, over that of the horizontal span.
  formula: apparent_flexural_strength / design_flexural_strength
  examples:
    - given: {flexural_strength_parallel: 0.3 MPa, flexural_strength_perpendicular: 0.9 MPa,
              flexural_material_factor: 2.5, precompression: 0.06 MPa}
      expect: 0.5
      from: (0.12 + 0.06) / 0.36

pierced:
  clause: 5.5.5
  title: A window or door
  option: [opening_width, opening_height, sill_height, opening_offset]
  absent: The panel has no opening.

opening:
  clause: 5.5.5
  title: Subpanels round the opening
  says: They carry the wind on the opening along their free edges. No precompression counts above or below it.
  use: mechanics/pierced_panel
  when: pierced
  with:
    solid_coefficient: moment_coefficient
    spandrel_orthogonal_ratio: min(orthogonal_ratio, flexural_strength_parallel / flexural_strength_perpendicular)

design_coefficient:
  clause: 5.5.5
  title: Bending moment coefficient for design
  symbol: alpha_d
  unit: none
  says: With an opening, that of the worst subpanel, and no less than without it.
  formula: opening.moment_coefficient if pierced else moment_coefficient

design_moment:
  clause: 5.5.5
  title: Design moment of the horizontal span
  symbol: M_Ed2
  unit: kN*m/m
  says: That of the vertical span is the orthogonal ratio times as much, and so is its resistance.
  formula: design_coefficient * design_pressure * length**2
  examples:
    - {given: {design_coefficient: 0.05, design_pressure: 1 kN/m2, length: 4 m}, expect: 0.8 kN*m/m, from: 0.05 x 16}

section_modulus_per_length:
  clause: mechanics
  title: Section modulus of a unit length
  symbol: Z
  unit: mm3/m
  says: Of a solid leaf.
  formula: thickness**2 / 6
  examples:
    - {given: {thickness: 120 mm}, expect: 2400000 mm3/m, from: 1000 x 14400 / 6}

moment_resistance:
  clause: 6.3.1
  title: Design moment of resistance of the horizontal span
  symbol: M_Rd2
  unit: kN*m/m
  says: The design flexural strength times the section modulus.
  formula: design_flexural_strength * section_modulus_per_length

lateral_resistance:
  clause: 6.3.1
  title: Design pressure that the leaf can resist
  symbol: W_Rd
  unit: kN/m2
  says: The pressure at which the design moment reaches the moment of resistance.
  formula: moment_resistance / (design_coefficient * length**2)
  examples:
    - member: panel
      given: {moment_resistance: 0.8 kN*m/m, design_coefficient: 0.05, length: 4 m}
      expect: 1 kN/m2
      from: 0.8 / (0.05 x 16)

bending:
  clause: 6.3.1
  title: Bending
  says: The design moment may not exceed the moment of resistance.
  # Under a free top the wall's weight only helps, and without precompression its compressive strength plays no part.
  allows_for: [unit_weight, characteristic_strength]
  strength: design_moment <= moment_resistance

design_width:
  clause: mechanics
  title: Greatest width of panel and opening that an edge carries
  symbol: b_d
  unit: m
  says: With an opening, that of the worst subpanel, and no less than without it.
  formula: opening.loaded_width if pierced else plate.loaded_width

edge_reaction:
  clause: mechanics
  title: Greatest design reaction along an edge
  symbol: r_d
  unit: kN/m
  says: A continuous edge draws up to a quarter more, as the fixed end of a propped cantilever does.
  cases:
    - when: >-
        top_edge == 'continuous' or bottom_edge == 'continuous' or left_edge == 'continuous' or
        right_edge == 'continuous'
      then: 1.25 * design_pressure * design_width
  otherwise: design_pressure * design_width
  examples:
    - given: {top_edge: continuous, design_pressure: 1 kN/m2, design_width: 2 m}
      expect: 2.5 kN/m
      from: 5 / 8 of a 4 m span
    - given: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: free, design_pressure: 1 kN/m2,
              design_width: 2 m}
      expect: 2 kN/m
      from: Half of a 4 m span

lateral_member.design_vertical_stress:
  clause: 3.6.2
  title: Design stress that adds friction at an edge
  symbol: sigma_d,v
  unit: MPa
  says: None is counted, since the sides have none.
  formula: 0

panel_leaf.shear:
  clause: 3.6.2
  title: Shear at an edge
  says: The greatest reaction may not exceed the design shear strength of the leaf.
  strength: edge_reaction <= design_shear_strength * thickness

full_bedding:
  clause: 3.6.4
  title: Full bed joints
  scope: bedded_area_ratio == 1
  message: The flexural strength of shell-bedded masonry was not found.
  examples:
    - {given: {bedded_area_ratio: 1}, expect: pass, from: Fully bedded}
    - {given: {bedded_area_ratio: 0.8}, expect: fail, from: Shell bedded}

open_perpends:
  clause: 3.6.4
  title: Unfilled perpends in flexure
  advice: filled_perpends
  message: No source says that the tabulated flexural strengths hold with unfilled perpends. Confirm them.

wind_panel.roof_uplift:
  clause: EN 1990
  title: Uplift
  when: dead_load > 0
  not_checked: Wind that lifts a roof lessens the load that steadies the wall. Check it again with that load left out.

panel_supports:
  clause: 5.5.5
  title: Supports of the panel
  not_checked: Each support and its ties must carry edge_reaction, and the moment of the wall if it is continuous.

damp_proof_course:
  clause: 3.6.2
  title: Damp-proof course
  not_checked: A damp-proof course may be weaker in shear and in flexure than the mortar joint that is checked.

opening_details:
  clause: 5.5.5
  title: Lintel and frame
  when: pierced
  not_checked: The frame must be fixed to carry its wind to the masonry. The member bearing checks the lintel's ends.
