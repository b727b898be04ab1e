basic_lap_length:
  clause: 5.6.2
  title: Basic lap length
  symbol: L_lap0
  unit: mm
  says: One development length in bending and two in direct tension, and no less than 30 diameters.
  cases:
    - when: bar_action == 'flexural_tension'
      then: max(development_length, 30 * bar_diameter)
    - when: bar_action == 'direct_tension'
      then: max(2 * development_length, 30 * bar_diameter)
  otherwise: {undecided: The guideline gives no lap for a bar in compression. Lap it as a bar in flexural tension.}
  examples:
    - {given: {bar_action: flexural_tension, bar_diameter: 12 mm, steel: hysd}, expect: 690 mm, from: 0.25 x 12 x 230}
    - {given: {bar_action: direct_tension, bar_diameter: 12 mm, steel: hysd}, expect: 1380 mm, from: 2 x 690}
    - {given: {bar_action: compression, bar_diameter: 12 mm, steel: hysd}, expect: undecided, from: The clause}
    - given: {bar_action: flexural_tension, bar_diameter: 20 mm, development_length: 250 mm}
      expect: 600 mm
      from: 30 x 20
    - given: {bar_action: direct_tension, bar_diameter: 20 mm, development_length: 250 mm}
      expect: 600 mm
      from: 30 x 20

thinly_covered_top_lap:
  clause: 5.6.2(a)
  title: Lap at the top with thin cover
  type: boolean
  says: The bar is at the top of the section as cast, under less than two diameters of cover.
  formula: top_bar and cover < 2 * bar_diameter
  examples:
    - {given: {top_bar: true, bar_diameter: 12 mm, cover: 24 mm}, expect: false, from: 2 x 12}
    - {given: {top_bar: true, bar_diameter: 12 mm, cover: 23.9 mm}, expect: true, from: Under 2 x 12}

crowded_lap:
  clause: 5.6.2(b)
  title: Lap at a thinly covered corner, or close to another
  type: boolean
  says: The bar is at a corner under less than two diameters of cover, or the next lap is too near.
  formula: (corner_bar and cover < 2 * bar_diameter) or lap_gap < max(75[mm], 6 * bar_diameter)
  examples:
    - given: {corner_bar: true, bar_diameter: 12 mm, cover: 24 mm, lap_gap: 75 mm}
      expect: false
      from: Both limits are just met
    - {given: {corner_bar: true, bar_diameter: 12 mm, cover: 23.9 mm}, expect: true, from: Under 2 x 12}
    - {given: {corner_bar: false, bar_diameter: 12 mm, lap_gap: 74.9 mm}, expect: true, from: Under 75 mm}
    - {given: {corner_bar: false, bar_diameter: 16 mm, lap_gap: 96 mm}, expect: false, from: 6 x 16}
    - {given: {corner_bar: false, bar_diameter: 16 mm, lap_gap: 95.9 mm}, expect: true, from: Under 6 x 16}

lap_factor:
  clause: 5.6.2
  title: Factor on the lap
  symbol: k_lap
  unit: none
  says: Either condition lengthens the lap by 1.4, and both together double it.
  first_match: true
  cases:
    - when: thinly_covered_top_lap and crowded_lap
      then: 2.0
    - when: thinly_covered_top_lap or crowded_lap
      then: 1.4
  otherwise: 1
  examples:
    - given: {bar_diameter: 12 mm, cover: 24 mm, top_bar: true, corner_bar: true, lap_gap: 75 mm}
      expect: 1
      from: Both limits are just met
    - given: {bar_diameter: 12 mm, cover: 20 mm, top_bar: true, corner_bar: false, lap_gap: 100 mm}
      expect: 1.4
      from: Condition (a)
    - given: {bar_diameter: 16 mm, cover: 40 mm, top_bar: false, corner_bar: false, lap_gap: 90 mm}
      expect: 1.4
      from: "Condition (b), the gap being under 96 mm"
    - given: {bar_diameter: 12 mm, cover: 20 mm, top_bar: true, corner_bar: true, lap_gap: 100 mm}
      expect: 2
      from: Both conditions

required_lap_length:
  clause: 5.6.2
  title: Lap length required
  symbol: L_lap
  unit: mm
  says: It includes the anchorage value of any hook.
  formula: lap_factor * basic_lap_length

splice:
  clause: 5.6.2
  title: Length of the lap
  says: The straight lap and the value of the bend together make up the length required.
  strength: required_lap_length <= straight_length + bend_anchorage

straight_lap:
  clause: 5.6.2
  title: Straight part of the lap
  says: At least 15 diameters and 200 mm of the lap is straight.
  limit: straight_length >= max(15 * bar_diameter, 200[mm])
  examples:
    - {given: {bar_diameter: 12 mm, straight_length: 200 mm}, expect: pass, from: The clause}
    - {given: {bar_diameter: 16 mm, straight_length: 200 mm}, expect: fail, from: 15 x 16 is 240}
    - {given: {bar_diameter: 12 mm, straight_length: 400 mm}, expect: 0.5, from: 200 / 400}
    - {given: {bar_diameter: 16 mm, straight_length: 400 mm}, expect: 0.6, from: 15 x 16 / 400}

lap_placed:
  clause: 5.6.1
  title: Place of the laps
  option: [spliced_share, lap_moment_ratio]
  needs: [spliced_share]
  absent: The laps are staggered, and lie away from the greatest moment.

lap_staggered:
  clause: 5.6.1
  title: Share of the bars lapped at one section
  says: At most half, unless the laps are lengthened or confined.
  when: lap_placed and not lap_precautions
  limit: spliced_share <= 50[percent]
  message: Stagger the laps, or lengthen or confine them and give lap_precautions.
  examples:
    - {given: {spliced_share: 40 percent, lap_moment_ratio: 0.3}, expect: 0.8, from: 40 / 50}

lap_moment:
  clause: 5.6.1
  title: Moment at the lap
  says: At most half the moment of resistance, unless the laps are lengthened or confined.
  when: lap_placed and not lap_precautions and bar_action == 'flexural_tension'
  limit: lap_moment_ratio <= 0.5
  message: Move the lap, or lengthen or confine it and give lap_precautions.
  examples:
    - {given: {spliced_share: 40 percent, lap_moment_ratio: 0.3}, expect: 0.6, from: 0.3 / 0.5}

lap_position:
  clause: 5.6.1
  title: Place of the laps
  when: lap_precautions or not lap_placed
  not_checked: >-
    Laps of over half the bars at one section, or under over half the moment of resistance, must be lengthened or
    confined. The guideline does not say by how much.

lap_spiral:
  clause: 5.6.2
  title: Spiral round a lap in direct tension
  when: bar_action == 'direct_tension'
  not_checked: The lap needs a spiral of 6 mm bar or larger, at a pitch of 100 mm or less.
