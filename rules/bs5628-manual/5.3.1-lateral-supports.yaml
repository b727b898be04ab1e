floor_bearing_known:
  clause: 5.3.1
  title: The depth of the floor's bearing is known
  type: boolean
  says: The support that is stated can then be held against it.
  formula: given(floor_bearing)

loaded_thickness:
  clause: mechanics
  title: Thickness of the leaf that the floor bears on
  symbol: t_l
  unit: mm
  says: Of a single leaf, its own.
  formula: thickness

cavity.loaded_thickness:
  clause: mechanics
  title: Thickness of the leaf that the floor bears on
  symbol: t_l
  unit: mm
  says: The inner leaf.
  formula: inner_thickness

bearing_restrains:
  clause: 5.3.1
  title: A floor on one side bears far enough to give enhanced support
  type: boolean
  says: >-
    It bears at least 90 mm. A concrete floor must also bear on half the thickness, and a timber one counts only in a
    house of up to three storeys.
  formula: >-
    floor_bearing >= 90[mm] and
    ((house and storey_count <= 3) if timber_floor else floor_bearing >= loaded_thickness / 2)
  examples:
    - given: {floor_bearing: 90 mm, thickness: 180 mm}
      member: wall
      expect: true
      from: Half of 180
    - given: {floor_bearing: 89 mm, thickness: 100 mm}
      member: wall
      expect: false
      from: Under 90
    - given: {floor_bearing: 107 mm, thickness: 215 mm}
      member: wall
      expect: false
      from: Under half of 215
    - given: {timber_floor: true, house: true, storey_count: 3, floor_bearing: 90 mm, thickness: 215 mm}
      member: wall
      expect: true
      from: Case (c)
    - given: {timber_floor: true, house: true, storey_count: 4, floor_bearing: 90 mm, thickness: 215 mm}
      member: wall
      expect: false
      from: Too tall for case (c)
    - given: {timber_floor: true, house: false, floor_bearing: 100 mm, thickness: 100 mm}
      member: wall
      expect: false
      from: Case (b) is for concrete, and case (c) for houses

enhanced_support:
  clause: 5.3.1
  title: Enhanced resistance to lateral movement
  type: boolean
  says: As stated, unless the floor's bearing is known to be too short to give it.
  formula: lateral_support == 'enhanced' and (not floor_bearing_known or bearing_restrains)
  examples:
    - given: {lateral_support: enhanced}
      member: shear_wall
      expect: true
      from: As stated
    - given: {lateral_support: enhanced, floor_bearing: 50 mm}
      member: shear_wall
      expect: false
      from: Under 90

floored_wall.enhanced_support:
  clause: 5.3.1
  title: Enhanced resistance to lateral movement
  type: boolean
  says: As stated, unless the floor that is described cannot give it.
  first_match: true
  cases:
    - when: lateral_support == 'simple'
      then: false
    - when: floors_described and (two_floors or floor_support == 'continuous')
      then: true
      says: Floors span on from both sides
    - when: floors_described and floor_support == 'hanger'
      then: false
      says: Hangers on one side give simple support
    - when: floor_bearing_known
      then: bearing_restrains
  otherwise: true
  examples:
    - given: {lateral_support: simple}
      member: wall
      expect: false
      from: As stated
    - given: {lateral_support: enhanced, floor_dead_load: 2 kN/m, floor_imposed_load: 3 kN/m, unit_weight: 20 kN/m3,
              floor_support: continuous}
      member: wall
      expect: true
      from: Case (a)
    - given: {lateral_support: enhanced, floor_dead_load: 2 kN/m, floor_imposed_load: 3 kN/m, unit_weight: 20 kN/m3,
              floor_support: hanger}
      member: wall
      expect: false
      from: The clause
    - given: {lateral_support: enhanced, floor_dead_load: 2 kN/m, floor_imposed_load: 3 kN/m, unit_weight: 20 kN/m3,
              floor_support: bearing, floor_bearing: 75 mm}
      member: wall
      expect: false
      from: Under 90
    - given: {lateral_support: enhanced}
      member: wall
      expect: true
      from: As stated

support_as_stated:
  clause: 5.3.1
  title: The floor gives the support that is stated
  says: Says so where enhanced support is stated and simple support is taken.
  when: floor_bearing_known and lateral_support == 'enhanced'
  advice: enhanced_support
  message: >-
    The support is taken as simple. For enhanced support a floor on one side must bear 90 mm. It must be of concrete
    and bear on half the thickness, or be a timber_floor in a house of up to three storeys.
  examples:
    - given: {lateral_support: enhanced, floor_bearing: 75 mm}
      member: wall
      expect: fail
      from: Under 90

hangers_are_simple:
  clause: 5.3.1
  title: Hangers give the support that is stated
  says: Says so where enhanced support is stated and simple support is taken.
  when: floors_described and floor_support == 'hanger' and lateral_support == 'enhanced'
  advice: enhanced_support
  message: The support is taken as simple, since the one floor is on hangers.
  examples:
    - given: {lateral_support: enhanced, floor_dead_load: 2 kN/m, floor_imposed_load: 3 kN/m, unit_weight: 20 kN/m3,
              floor_support: hanger}
      member: wall
      expect: fail
      from: The clause

restraint_load:
  clause: 4.1(e)
  also: [5.3.1]
  title: Design force on a lateral support
  symbol: h_d
  unit: kN/m
  says: The reaction to the design horizontal loads, plus 2.5% of all the characteristic load that the wall carries.
  formula: edge_reaction + 0.025 * (total_dead_load + imposed_load)
  examples:
    - given: {edge_reaction: 1.5 kN/m, dead_load: 60 kN/m, imposed_load: 20 kN/m}
      expect: 3.5 kN/m
      from: 1.5 + 0.025 x 80

anchor_force:
  clause: 5.3.1
  title: Design force in one anchor
  symbol: F
  unit: kN
  says: Each anchor takes the force on its own length of wall.
  formula: restraint_load * anchor_spacing

anchor_resistance:
  clause: 5.3.1
  title: Design strength of one anchor
  symbol: F_d
  unit: kN
  says: The effective section at its yield strength, with a partial factor of 1.15.
  formula: anchor_area * steel_yield_strength / 1.15
  examples:
    - given: {anchor_area: 115 mm2, steel_yield_strength: 250 MPa}
      expect: 25 kN
      from: 115 x 250 / 1.15

anchor_strength:
  clause: 5.3.1
  title: Strength of the anchors
  says: The force in an anchor may not exceed its design strength.
  strength: anchor_force <= anchor_resistance

greatest_anchor_spacing:
  clause: 5.3.1
  title: Greatest spacing of anchors
  symbol: s_max
  unit: m
  says: Anchors may be further apart in a house of up to three storeys.
  cases:
    - when: house and storey_count <= 3
      then: 2[m]
  otherwise: 1.25[m]
  examples:
    - given: {house: true, storey_count: 3}
      expect: 2 m
      from: The clause
    - given: {house: true, storey_count: 4}
      expect: 1.25 m
      from: The clause
    - given: {house: false}
      expect: 1.25 m
      from: The clause

anchor_centres:
  clause: 5.3.1
  title: Spacing of the anchors
  says: Anchors may be no further apart than the limit for the kind of building.
  limit: anchor_spacing <= greatest_anchor_spacing

anchor_fixings:
  clause: 6.3
  title: Fixings and floors
  not_checked: >-
    The fixings of each anchor, and the floor or roof behind them, must carry the same force both ways. Straps
    must be galvanized or stainless (3.6).

lateral_supports:
  clause: 5.3.1
  title: Lateral supports
  not_checked: >-
    The floors must give the restraint that is stated, and resist the force of 4.1(e). The member wall_restraint
    checks their anchors.

side_supports:
  clause: 5.3.1
  title: Supporting walls
  when: side_support != 'none'
  not_checked: Each supporting wall must be thick and long enough, and bonded or tied. The member return_wall checks it.

return_is_thick_enough:
  clause: 5.3.1
  title: Thickness of the supporting wall
  says: It is at least as thick as the wall, or the loadbearing leaf, that it supports.
  limit: return_thickness >= thickness
  examples:
    - given: {return_thickness: 100 mm, thickness: 140 mm}
      expect: fail
      from: 100 is under 140

return_is_long_enough:
  clause: 5.3.1
  title: Length of the supporting wall
  says: It runs from the junction for at least ten times the thickness of the wall that it supports.
  limit: return_length >= 10 * thickness
  examples:
    - given: {return_length: 1.5 m, thickness: 140 mm}
      expect: pass
      from: Over 10 x 140
    - given: {return_length: 1.399 m, thickness: 140 mm}
      expect: fail
      from: Under 10 x 140

return_beside_opening:
  clause: 2.11
  title: Masonry between the junction and an opening
  says: A restraining wall keeps at least 550 mm unbroken, from the inner face of the junction.
  limit: return_length >= 550[mm]
  examples:
    - given: {return_length: 550 mm}
      expect: pass
      from: The clause
    - given: {return_length: 549 mm}
      expect: fail
      from: The clause

return_tie_centres:
  clause: 5.3.1
  title: Spacing of the anchors at the junction
  says: A junction that is not bonded has anchors at no more than 300 mm centres, and gives simple support.
  when: not return_bonded
  limit: tie_spacing <= 300[mm]
  examples:
    - given: {return_bonded: false, tie_spacing: 300 mm}
      expect: pass
      from: The clause
    - given: {return_bonded: false, tie_spacing: 301 mm}
      expect: fail
      from: The clause

return_tie_strength:
  clause: 5.3.1
  title: Strength of the anchors at the junction
  when: not return_bonded
  not_checked: The anchors must carry the force of 4.1(e). The member support_ties checks them.
