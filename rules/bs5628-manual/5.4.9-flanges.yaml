flange_moment:
  clause: 5.4.9
  title: Design moment in the flange, between the ribs
  symbol: m_f
  unit: kN*m/m
  says: The flange spans horizontally, as a fixed beam if it is continuous and otherwise as a simple one.
  evidence: derived
  basis: The elastic moments of a uniformly loaded beam, over the clear span.
  cases:
    - when: flange_continuous
      then: design_pressure * clear_rib_spacing**2 / 12
  otherwise: design_pressure * clear_rib_spacing**2 / 8
  examples:
    - given: {flange_continuous: true, design_pressure: 1.2 kN/m2, clear_rib_spacing: 2 m}
      member: diaphragm_wall
      expect: 0.4 kN*m/m
      from: 1.2 x 4 / 12
    - given: {flange_continuous: false, design_pressure: 1.2 kN/m2, clear_rib_spacing: 2 m}
      member: diaphragm_wall
      expect: 0.6 kN*m/m
      from: 1.2 x 4 / 8

second_leaf:
  clause: 5.4.5
  title: A leaf tied to the flange
  option: [tied_leaf_thickness, tied_leaf_flexural_strength]
  absent: No second leaf is tied to the flange.

flange_resistance:
  clause: 5.4.9
  also: [5.4.5]
  title: Design moment of resistance of the flange
  symbol: m_fR
  unit: kN*m/m
  says: A second leaf that is tied to the flange across a cavity adds its own strength.
  cases:
    - when: second_leaf
      then: >-
        (flexural_strength_perpendicular * thickness**2 + tied_leaf_flexural_strength * tied_leaf_thickness**2) /
        (6 * material_factor)
  otherwise: flexural_strength_perpendicular * thickness**2 / (6 * material_factor)
  examples:
    - given: {flexural_strength_perpendicular: 1.5 MPa, thickness: 100 mm, tied_leaf_thickness: 100 mm,
              tied_leaf_flexural_strength: 0.6 MPa}
      member: fin_wall
      expect: 1 kN*m/m
      from: 2.1 x 10 / 21
    - given: {flexural_strength_perpendicular: 1.05 MPa, thickness: 100 mm}
      member: fin_wall
      expect: 0.5 kN*m/m
      from: 1.05 x 10 / 21

flange_bending:
  clause: 5.4.9
  title: Bending of the flange between the ribs
  says: The design moment may not exceed the moment of resistance.
  when: wind_factor > 0
  strength: flange_moment <= flange_resistance

flange_effective_thickness:
  clause: 5.3.4
  title: Effective thickness of the flange
  symbol: t_ef,f
  unit: mm
  says: With a tied leaf, that of a cavity wall.
  evidence: secondary
  basis: Fig 5.4 is lost. The formula is that of BS 5628-1, as other publications give it.
  cases:
    - when: second_leaf
      then: max(2 / 3 * (thickness + tied_leaf_thickness), thickness, tied_leaf_thickness)
  otherwise: thickness
  examples:
    - given: {thickness: 102.5 mm, tied_leaf_thickness: 100 mm}
      member: fin_wall
      expect: 135 mm
      from: 2 / 3 x 202.5
    - given: {thickness: 102.5 mm}
      member: fin_wall
      expect: 102.5 mm
      from: The clause

flange_span:
  clause: 5.4.4
  title: Span of the flange between the ribs
  says: At most 50 times its effective thickness if it is continuous, and otherwise 40 times.
  limit: clear_rib_spacing <= (50 if flange_continuous else 40) * flange_effective_thickness
  examples:
    - given: {flange_continuous: true, clear_rib_spacing: 4 m, thickness: 100 mm}
      member: fin_wall
      expect: 0.8
      from: 4 m against 50 x 100
    - given: {flange_continuous: false, clear_rib_spacing: 3 m, thickness: 100 mm}
      member: fin_wall
      expect: 0.75
      from: 3 m against 40 x 100

tied_leaf:
  clause: 5.4.5
  title: Ties to the second leaf
  when: second_leaf
  not_checked: The ties must carry the second leaf's share of the wind. The member cavity_panel checks them.
