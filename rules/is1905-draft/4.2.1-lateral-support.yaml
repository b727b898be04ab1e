required_support_load:
  clause: 4.2.2
  title: Horizontal load that the support must resist
  symbol: H_s
  unit: kN/m
  says: The static reaction to the lateral loads, with a fortieth of the vertical load at that level.
  formula: reaction_load + 2.5[percent] * (dead_load + imposed_load)
  examples:
    - {given: {reaction_load: 2 kN/m, dead_load: 90 kN/m, imposed_load: 30 kN/m}, expect: 5 kN/m, from: 2 + 120 / 40}

support_strength:
  clause: 4.2.2
  title: Strength of the support
  says: The support and its connection can resist that load.
  strength: required_support_load <= support_resistance_load

slab_bearing:
  clause: 4.2.1.2(a)
  title: Bearing of the slab
  says: A concrete slab that bears 90 mm on the wall and its cross walls holds them, whichever way it spans.
  when: support_type == 'bearing_slab'
  limit: floor_bearing >= 90[mm]
  examples:
    - {given: {support_type: bearing_slab, floor_bearing: 90 mm}, expect: pass, from: at the limit}
    - {given: {support_type: bearing_slab, floor_bearing: 75 mm}, expect: fail, from: too short}
    - {given: {support_type: bearing_slab, floor_bearing: 89 mm}, expect: fail, from: just under 90 mm}

anchored:
  clause: 4.2.1.2
  title: The support is held by metal anchors
  type: boolean
  says: So is a floor that does not bear on the wall, and a cross wall that is not bonded to it.
  formula: support_type in ('anchored_slab', 'timber_floor', 'anchored_cross_wall')

anchor_size:
  clause: 4.2.1.2(a)
  also: [4.2.2.2]
  title: Size of the anchors
  says: Anchors are 600 mm long and 6 by 30 mm in section, or 6 by 35 mm for a cross wall.
  when: anchored
  limit: >-
    anchor_length >= 600[mm] and anchor_thickness >= 6[mm]
    and anchor_width >= (35[mm] if support_type == 'anchored_cross_wall' else 30[mm])
  examples:
    - given: {support_type: timber_floor, anchor_length: 600 mm, anchor_thickness: 6 mm, anchor_width: 30 mm}
      expect: pass
      from: the least size
    - given: {support_type: anchored_cross_wall, anchor_length: 600 mm, anchor_thickness: 6 mm, anchor_width: 30 mm}
      expect: fail
      from: a cross wall needs 35 mm
    - {given: {support_type: timber_floor, anchor_length: 595 mm}, expect: fail, from: just under 600 mm}
    - given: {support_type: timber_floor, anchor_length: 600 mm, anchor_thickness: 5.9 mm}
      expect: fail
      from: just under 6 mm
    - given: {support_type: timber_floor, anchor_length: 600 mm, anchor_thickness: 6 mm, anchor_width: 29.5 mm}
      expect: fail
      from: just under 30 mm
    - given: {support_type: anchored_cross_wall, anchor_length: 600 mm, anchor_thickness: 6 mm, anchor_width: 35 mm}
      expect: pass
      from: the least size
    - given: {support_type: anchored_cross_wall, anchor_length: 600 mm, anchor_thickness: 6 mm, anchor_width: 34.5 mm}
      expect: fail
      from: just under 35 mm

greatest_anchor_spacing:
  clause: 4.2.1.2(a)
  title: Greatest spacing of the anchors
  symbol: s_max
  unit: m
  says: Closer for timber floors in a building of over two storeys, and up the height of a cross wall.
  cases:
    - when: support_type == 'anchored_cross_wall'
      then: 1.2[m]
      clause: 4.2.2.2(d)
    - when: support_type == 'timber_floor' and storey_count > 2
      then: 1.25[m]
  otherwise: 2[m]
  examples:
    - {given: {support_type: anchored_cross_wall}, expect: 1.2 m, from: the clause}
    - {given: {support_type: timber_floor, storey_count: 3}, expect: 1.25 m, from: the clause}
    - {given: {support_type: timber_floor, storey_count: 2}, expect: 2 m, from: the clause}
    - {given: {support_type: anchored_slab}, expect: 2 m, from: the clause}

anchors_close_enough:
  clause: 4.2.1.2(a)
  title: Spacing of the anchors
  says: No wider than the clause allows.
  when: anchored
  limit: anchor_spacing <= greatest_anchor_spacing

anchors_not_checked:
  clause: 4.2.1.2
  title: Make of the anchors
  when: anchored
  not_checked: >-
    Anchors must not corrode. Timber floors need them both along and across the joists, and those of a cross wall need
    their ends bent up by 50 mm. The exemption for small conventional houses of up to two storeys is not applied.

supporting_wall_thickness:
  clause: 4.2.1.2
  title: Thickness of the cross wall, pilaster or buttress
  says: At least half that of the wall it supports, and at least 90 mm.
  when: support_type in ('bonded_cross_wall', 'anchored_cross_wall')
  limit: stiffener_width >= max(thickness / 2, 90[mm])
  examples:
    - {given: {support_type: bonded_cross_wall, thickness: 230 mm, stiffener_width: 115 mm}, expect: pass, from: half}
    - {given: {support_type: bonded_cross_wall, thickness: 150 mm, stiffener_width: 80 mm}, expect: fail, from: 90 mm}
    - given: {support_type: bonded_cross_wall, thickness: 230 mm, stiffener_width: 114 mm}
      expect: fail
      from: under 230 / 2
    - given: {support_type: bonded_cross_wall, thickness: 150 mm, stiffener_width: 90 mm}
      expect: pass
      from: exactly 90 mm
    - given: {support_type: bonded_cross_wall, thickness: 150 mm, stiffener_width: 89 mm}
      expect: fail
      from: just under 90 mm

supporting_wall_length:
  clause: 4.2.1.2
  title: Length of the cross wall, pilaster or buttress
  says: At least a fifth of the height of the wall it supports.
  when: support_type in ('bonded_cross_wall', 'anchored_cross_wall')
  limit: stiffener_length >= height / 5
  examples:
    - {given: {support_type: bonded_cross_wall, height: 3 m, stiffener_length: 0.6 m}, expect: pass, from: a fifth}
    - given: {support_type: bonded_cross_wall, height: 3 m, stiffener_length: 0.595 m}
      expect: fail
      from: under 3 / 5

diaphragm_not_checked:
  clause: 4.2.2.1
  title: Floors as horizontal girders
  not_checked: >-
    Each floor and roof must be able to carry the lateral loads to the cross walls, and be anchored to them. Precast
    units must also be tied to one another.
