partition_proportioned:
  clause: Appendix D3.1
  title: The partition meets a rule of proportion
  type: boolean
  says: A partition that is short enough may have any height, and one that is low enough any length.
  cases:
    - when: sides_held and top_edge == 'free'
      then: >-
        length <= 40 * thickness or height <= 15 * thickness
        or (length < 60 * thickness and height + 2 * length <= 135 * thickness)
      clause: Appendix D3.1(a)
    - when: sides_held and top_edge != 'free'
      then: >-
        length <= 40 * thickness or height <= 30 * thickness
        or (length < 110 * thickness and length + 3 * height <= 200 * thickness)
      clause: Appendix D3.1(b)
    - when: not sides_held and top_edge != 'free'
      then: height <= 30 * thickness
      clause: Appendix D3.1(c)
  otherwise:
    undecided: The rules need the top or both ends to be held. Check this wall as the member free_standing_wall.
  examples:
    - {given: {sides_held: true, top_edge: free, thickness: 100 mm, length: 4 m, height: 9 m}, expect: true,
       from: exactly 40 t long}
    - {given: {sides_held: true, top_edge: free, thickness: 100 mm, length: 9 m, height: 1.5 m}, expect: true,
       from: exactly 15 t high}
    - {given: {sides_held: true, top_edge: free, thickness: 100 mm, length: 5 m, height: 3.5 m}, expect: true,
       from: 35 + 100 = 135}
    - {given: {sides_held: true, top_edge: free, thickness: 100 mm, length: 5 m, height: 3.6 m}, expect: false,
       from: 36 + 100 is over 135}
    - {given: {sides_held: true, top_edge: simple, thickness: 100 mm, length: 8 m, height: 4 m}, expect: true,
       from: 80 + 120 = 200}
    - {given: {sides_held: true, top_edge: simple, thickness: 100 mm, length: 8.1 m, height: 4 m}, expect: false,
       from: 81 + 120 is over 200}
    - {given: {sides_held: false, top_edge: simple, thickness: 100 mm, height: 3 m}, expect: true, from: exactly 30 t}
    - {given: {sides_held: false, top_edge: free}, expect: undecided, from: no rule}
    - given: {sides_held: true, top_edge: free, thickness: 100 mm, length: 4.02 m, height: 9 m}
      expect: false
      from: just over 40 t long
    - given: {sides_held: true, top_edge: free, thickness: 100 mm, length: 9 m, height: 1.51 m}
      expect: false
      from: just over 15 t high
    - given: {sides_held: true, top_edge: free, thickness: 100 mm, length: 5.95 m, height: 1.55 m}
      expect: true
      from: 15.5 + 119 is within 135
    - given: {sides_held: true, top_edge: simple, thickness: 100 mm, length: 4 m, height: 9 m}
      expect: true
      from: exactly 40 t long
    - given: {sides_held: true, top_edge: simple, thickness: 100 mm, length: 4.02 m, height: 9 m}
      expect: false
      from: just over 40 t long
    - given: {sides_held: true, top_edge: simple, thickness: 100 mm, length: 12 m, height: 3 m}
      expect: true
      from: exactly 30 t high
    - given: {sides_held: true, top_edge: simple, thickness: 100 mm, length: 12 m, height: 3.02 m}
      expect: false
      from: just over 30 t high
    - given: {sides_held: true, top_edge: simple, thickness: 100 mm, length: 10.9 m, height: 3.02 m}
      expect: true
      from: 109 + 90.6 is within 200
    - given: {sides_held: false, top_edge: simple, thickness: 100 mm, length: 4 m, height: 3.02 m}
      expect: false
      from: just over 30 t

partition_size:
  clause: Appendix D3.1
  title: Size of the partition
  says: An inner wall under small lateral loads may be sized by its proportions alone.
  limit: partition_proportioned
  message: The partition is too long and too tall for its thickness.
  # Any masonry of the grade will do, one free end frees both, and the restraint must agree with the top edge.
  allows_for: [unit_weight, binder, right_edge, restraint]

partition_base_held:
  clause: Appendix D3.1
  title: The partition stands on a floor
  says: Every rule of proportion takes the base to be held.
  scope: bottom_edge != 'free'
  message: The rules of proportion need the base to be held. Check this wall as the member panel.

partition_units:
  clause: Appendix D3.2
  title: Strength of the partition's bricks
  says: At least 3.5 MPa, or as strong as those of the adjoining masonry if they are weaker.
  limit: unit_strength >= 3.5[MPa] or unit_strength >= adjoining_unit_strength
  examples:
    - {given: {unit_strength: 3.5 MPa}, expect: pass, from: at the limit}
    - {given: {unit_strength: 3 MPa, adjoining_unit_strength: 3 MPa}, expect: pass, from: as the adjoining masonry}
    - {given: {unit_strength: 3 MPa, adjoining_unit_strength: 10 MPa}, expect: fail, from: weaker than both}
    - {given: {unit_strength: 3.48 MPa, adjoining_unit_strength: 10 MPa}, expect: fail, from: just under 3.5 MPa}

partition_mortar:
  clause: Appendix D3.2
  title: Mortar of the partition
  says: M2 or better.
  limit: mortar in ('H1', 'H2', 'M1', 'M2')
  examples:
    - {given: {mortar: M2}, expect: pass, from: the leanest allowed}
    - {given: {mortar: M3}, expect: fail, from: one grade leaner}
