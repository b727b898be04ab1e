chord.chord_force:
  clause: Report 2.7.1
  also: [Guideline Example 3]
  title: Chord force
  symbol: T
  unit: kN
  says: The floor bends as a simple beam under an even load, and its two edges take the moment as a couple.
  formula: diaphragm_force * span / (8 * diaphragm_depth)
  examples:
    - given: {diaphragm_force: 543 kN, span: 15 m, diaphragm_depth: 8 m}
      expect: 127.27 kN
      from: the report, 3.8
    - given: {diaphragm_force: 40.25 kN, span: 15 m, diaphragm_depth: 12 m}
      expect: 6.289 kN
      from: Example 3, which prints 3.28

chord.chord_steel_area:
  clause: Report 2.7.1
  title: Steel needed in the chord
  symbol: A_s
  unit: mm2
  says: The chord force at the permissible stress, with no increase for earthquake.
  formula: chord_force / permissible_steel_tension
  examples:
    - {given: {chord_force: 127.265 kN, steel: hysd}, expect: 553.3 mm2, from: "the report, 3.8"}

building.least_diaphragm_coefficient:
  clause: Guideline Example 3
  title: Least force on a floor, as a share of the weight that it carries
  symbol: C_p,min
  unit: none
  says: The example also has an upper bound, of which no advantage is taken.
  formula: 0.35 * seismic_x.zone_factor * seismic_x.importance_factor
  examples:
    - {given: {zone: IV, occupancy: important}, expect: 0.126, from: 0.35 x 0.24 x 1.5}

storey.diaphragm_force_x:
  clause: Report 2.7.1
  also: [Guideline Example 3]
  title: Force for the design of the floor, along x
  symbol: F_d,x
  unit: kN
  says: The storey shear for a rigid floor, and the force that it carries for a flexible one, but not under the least.
  formula: >-
    max(storey_shear_x if floor == 'rigid' else diaphragm_share_x * lateral_force_x,
    building.least_diaphragm_coefficient * diaphragm_share_x * seismic_weight)

storey.diaphragm_force_y:
  clause: Report 2.7.1
  also: [Guideline Example 3]
  title: Force for the design of the floor, along y
  symbol: F_d,y
  unit: kN
  says: The storey shear for a rigid floor, and the force that it carries for a flexible one, but not under the least.
  formula: >-
    max(storey_shear_y if floor == 'rigid' else diaphragm_share_y * lateral_force_y,
    building.least_diaphragm_coefficient * diaphragm_share_y * seismic_weight)

storey.chord_x:
  clause: Report 2.7.1
  title: Chords for an earthquake along x, which run along y
  use: chord
  with: {diaphragm_force: diaphragm_force_x, span: floor_length_y, diaphragm_depth: floor_length_x}

storey.chord_y:
  clause: Report 2.7.1
  title: Chords for an earthquake along y, which run along x
  use: chord
  with: {diaphragm_force: diaphragm_force_y, span: floor_length_x, diaphragm_depth: floor_length_y}

storey.chord_steel_area:
  clause: Report 2.7.1
  title: Steel needed in the bond beam round the floor
  symbol: A_s,c
  unit: mm2
  says: The greater of the two directions.
  formula: max(chord_x.chord_steel_area, chord_y.chord_steel_area)
