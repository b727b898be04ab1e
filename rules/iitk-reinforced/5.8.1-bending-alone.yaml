# A lightly loaded wall may be designed with its axial load or without it. The way that needs less steel is taken.

wall.lightly_loaded:
  clause: 5.8.1
  title: The axial stress is under a tenth of the masonry strength
  type: boolean
  says: Before the loads are reduced for wind or earthquake.
  formula: axial_stress / dead_factor < 0.1 * masonry_strength
  examples:
    - {given: {axial_stress: 0.995 MPa, masonry_strength: 10 MPa}, expect: true, from: The clause}
    - {given: {axial_stress: 1 MPa, masonry_strength: 10 MPa}, expect: false, from: The clause}

wall.reduction_known:
  clause: 6.1
  title: There is a stress reduction factor for this wall
  type: boolean
  says: The table of IS 1905 and its notes stop at a slenderness that falls as the eccentricity grows.
  formula: given(stress_reduction_factor) or reduction.within_table_11
  examples:
    - {given: {eccentricity_ratio: 0.1, slenderness_ratio: 27}, expect: true, from: The last row}
    - {given: {eccentricity_ratio: 0.3, slenderness_ratio: 26}, expect: false, from: A blank}

wall.beyond_reduction:
  clause: 5.8.1
  title: A very light wall beyond the table of stress reduction
  type: boolean
  says: Table 1 allows a wall more slender than that table reaches. Only bending alone can then be used.
  evidence: derived
  basis: The stress is held to 0.25 fm times 0.2, the least factor in the table, so no wall gains by leaving it.
  formula: 0 < axial_stress < 0.25 * 0.2 * masonry_strength and not reduction_known
  examples:
    - given: &light {axial_stress: 0.498 MPa, masonry_strength: 10 MPa, reduction_known: false}
      expect: true
      from: Under 0.25 x 0.2 x 10
    - {given: {<<: *light, axial_stress: 0.5 MPa}, expect: false, from: At the limit}

wall.buckling_ignored:
  clause: 5.8.1
  title: Buckling is allowed for
  advice: not beyond_reduction
  message: >-
    IS 1905 has no stress reduction factor for so slender or eccentric a wall. Its light axial load is ignored, as 5.8.1
    allows, and Table 1 alone limits its slenderness.

wall.axial_compression:
  clause: 6.1.2
  also: [6.1]
  title: Axial stress
  says: The stress from the axial force alone stays within the permissible axial stress.
  when: axial_stress > 0 and not beyond_reduction
  strength: axial_stress <= permissible_compressive_stress

wall.crack_reaches_bars:
  clause: Table A1
  title: With the axial load, the crack reaches the bars
  type: boolean
  says: Region 3.
  formula: abs(moment) > axial_load * bar_spacing * (thickness / 2 - effective_depth / 3)
  examples:
    - given: &cracked {moment: 0.804 kNm, axial_load: 20 kN/m, bar_spacing: 0.5 m, thickness: 240 mm,
                       effective_depth: 120 mm}
      expect: true
      from: Over 10 x (0.12 - 0.04)
    - {given: {<<: *cracked, moment: 0.8 kNm}, expect: false, from: At the limit}

wall.with_axial_load:
  clause: 6.1.2
  title: Trial with the axial load
  use: section
  with:
    <<: &strip
      length: thickness
      masonry_strength: masonry_strength
      modular_ratio: modular_ratio
      permissible_steel_tension: permissible_steel_tension
    thickness: compression_width if crack_reaches_bars else bar_spacing
    axial_force: axial_load * bar_spacing
    permissible_compressive_stress: permissible_compressive_stress
  omit_checks: all

wall.without_axial_load:
  clause: 5.8.1
  title: Trial in bending alone
  use: section
  with:
    <<: *strip
    thickness: compression_width
    axial_force: 0[kN]
    stress_reduction_factor: 1
  omit_checks: all

wall.in_bending_alone:
  clause: 5.8.1
  title: The wall is designed for bending alone
  type: boolean
  says: Where that is asked for, or is allowed and needs less steel.
  first_match: true
  cases:
    - when: bending_only
      then: true
    - when: axial_load == 0 or not lightly_loaded
      then: false
    - when: beyond_reduction
      then: true
    - when: with_axial_load.least_masonry_stress >= with_axial_load.permissible_bending_stress
      then: true
      says: No steel would save it with the axial load
    - when: >-
        with_axial_load.steel_area_for_load == 0
        or without_axial_load.least_masonry_stress >= without_axial_load.permissible_bending_stress
      then: false
  otherwise: without_axial_load.steel_area_for_load < with_axial_load.steel_area_for_load
  examples:
    - {given: {bending_only: true}, expect: true, from: Asked for}
    - given: &trial {thickness: 200 mm, effective_depth: 100 mm, bar_spacing: 1 m, masonry_strength: 10 MPa,
                     steel: hysd, stress_reduction_factor: 0.4, axial_load: 10 kN/m, moment: 4.5 kNm}
      expect: true
      from: With the load the edge stress is at least 3 x 4.5e6 / (1000 x 100 x 100) = 1.35 MPa, against 1.25
    - {given: {<<: *trial, axial_load: 200 kN/m}, expect: false, from: 1 MPa is a tenth of the strength}
    - {given: {<<: *trial, moment: 0.2 kNm}, expect: false, from: 20 mm off centre needs no steel}
    - {given: {<<: *trial, stress_reduction_factor: 1}, expect: false, from: The load relieves the steel by 10 kN}
    - {given: {<<: *trial, beyond_reduction: true}, expect: true, from: No factor}
