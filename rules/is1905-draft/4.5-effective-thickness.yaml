stiffened:
  clause: 4.5.2
  title: Pilasters or cross walls
  option: [stiffener, stiffener_spacing, stiffener_width, pilaster_thickness, pilaster_ratio, stiffening_coefficient]
  needs: [stiffener, stiffener_spacing, stiffener_width]
  absent: No pilasters or cross walls stiffen the wall.

effective_thickness:
  clause: 4.5.1
  also: [5.10.1.1]
  title: Effective thickness
  symbol: t_ef
  unit: mm
  says: The actual thickness, raised by a coefficient where pilasters or cross walls stiffen the wall.
  cases:
    - when: stiffened
      then: stiffening_coefficient * thickness
      clause: 4.5.2
  otherwise: thickness
  examples:
    - {given: {thickness: 230 mm}, expect: 230 mm, from: a plain wall}
    - {given: {thickness: 230 mm, stiffener: cross_wall}, expect: undecided, from: no spacing}
    - given: {thickness: 200 mm, stiffener: cross_wall, stiffener_spacing: 3 m, stiffener_width: 200 mm}
      expect: 240 mm
      from: 1.2 x 200

unstiffened_thickness:
  clause: 4.5.2
  title: Effective thickness, for slenderness by length
  symbol: t_ef,L
  unit: mm
  says: Stiffening does not count where the slenderness rests on the length.
  formula: min(thickness, effective_thickness)

pilaster_ratio:
  clause: 4.5.2
  title: Thickness of the stiffener over that of the wall
  symbol: r_p
  unit: none
  says: A cross wall counts as a pilaster three times as thick as the wall that it stiffens.
  cases:
    - when: stiffener == 'cross_wall'
      then: 3
      clause: 4.5.3
  otherwise: pilaster_thickness / thickness
  examples:
    - {given: {stiffener: cross_wall}, expect: 3, from: the clause}
    - {given: {stiffener: pilaster, pilaster_thickness: 460 mm, thickness: 230 mm}, expect: 2, from: 460 / 230}

stiffening_coefficient:
  clause: 4.5.2
  title: Stiffening coefficient
  symbol: K_n
  unit: none
  says: Closer and deeper pilasters stiffen the wall more.
  table: stiffening
  at: {spacing_ratio: stiffener_spacing / stiffener_width}
  examples:
    - {given: {stiffener_spacing: 1.2 m, stiffener_width: 200 mm, pilaster_ratio: 4}, expect: 2, from: first row}
    - {given: {stiffener_spacing: 1.8 m, stiffener_width: 200 mm, pilaster_ratio: 2.5}, expect: 1.4, from: four cells}
    - {given: {stiffener_spacing: 6 m, stiffener_width: 200 mm, pilaster_ratio: 3}, expect: 1, from: 20 or more}
    - {given: {stiffener_spacing: 1 m, stiffener_width: 200 mm, pilaster_ratio: 2}, expect: undecided, from: the note}

shallow_pilaster:
  clause: 4.5.2
  title: Pilasters deep enough to stiffen
  says: The commentary would interpolate only where the pilaster is over one and a half times as thick as the wall.
  when: stiffened
  advice: pilaster_ratio > 1.5
  message: The table's note allows this stiffening, but the draft's commentary takes none from so shallow a pilaster.
  examples:
    - {given: {pilaster_ratio: 1.5}, expect: fail, from: exactly one and a half}
    - {given: {pilaster_ratio: 1.51}, expect: pass, from: just over it}

stiffeners_fit:
  clause: mechanics
  title: The stiffeners fit on the wall
  says: They stand apart, with at least one bay in the wall's length, and a pilaster is no thinner than its wall.
  when: given(stiffener_spacing)
  require: stiffener_width < stiffener_spacing <= length + stiffener_width and pilaster_ratio >= 1
  message: >-
    stiffener_spacing must exceed stiffener_width, and cannot exceed length by more than that. pilaster_thickness
    includes the wall.
  examples:
    - given: {stiffener: cross_wall, stiffener_spacing: 4.2 m, stiffener_width: 200 mm, length: 4 m}
      expect: pass
      from: 4 m clear between two cross walls
    - given: {stiffener: cross_wall, stiffener_spacing: 4.3 m, stiffener_width: 200 mm, length: 4 m}
      expect: fail
      from: 4.3 is over 4 + 0.2
    - {given: {stiffener_spacing: 2 m, stiffener_width: 200 mm, length: 4 m, pilaster_ratio: 1}, expect: pass,
       from: flush with the wall}
    - {given: {stiffener_spacing: 2 m, stiffener_width: 200 mm, length: 4 m, pilaster_ratio: 0.995}, expect: fail,
       from: thinner than the wall}
