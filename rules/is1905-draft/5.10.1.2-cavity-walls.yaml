both_leaves_loaded:
  clause: 5.10.1.2(c)
  title: Load on the outer leaf
  option: [outer_dead_load, outer_imposed_load]
  absent: Only the inner leaf carries floors and roof.

inner_effective_thickness:
  clause: 4.5.5
  title: Effective thickness of the inner leaf
  symbol: t_ef,i
  unit: mm
  says: Pilasters and cross walls are taken to be bonded to the inner leaf.
  cases:
    - when: stiffened
      then: stiffening_coefficient * inner_thickness
  otherwise: inner_thickness
  examples:
    - {given: {inner_thickness: 100 mm}, expect: 100 mm, from: a plain leaf}
    - given:
        {inner_thickness: 100 mm, stiffener: pilaster, pilaster_thickness: 200 mm, stiffener_spacing: 2 m,
         stiffener_width: 200 mm}
      expect: 120 mm
      from: 1.2 x 100

cavity_wall.pilaster_ratio:
  clause: 4.5.5
  title: Thickness of the stiffener over that of the inner leaf
  symbol: r_p
  unit: none
  says: A cross wall counts as a pilaster three times as thick as the leaf.
  cases:
    - when: stiffener == 'cross_wall'
      then: 3
      clause: 4.5.3
  otherwise: pilaster_thickness / inner_thickness
  examples:
    - {given: {stiffener: cross_wall}, expect: 3, from: the clause}
    - {given: {stiffener: pilaster, pilaster_thickness: 250 mm, inner_thickness: 100 mm}, expect: 2.5, from: 250 / 100}

cavity_wall.effective_thickness:
  clause: 4.5.4
  also: [4.5.5]
  title: Effective thickness of the whole wall
  symbol: t_ef
  unit: mm
  says: The leaves are added, each with its own stiffening, and two thirds of that counts.
  formula: 2 / 3 * (inner_effective_thickness + outer_thickness)
  examples:
    - {given: {inner_thickness: 100 mm, outer_thickness: 110 mm}, expect: 140 mm, from: 2 / 3 x 210}

cavity_wall.unstiffened_thickness:
  clause: 4.5.4
  title: Effective thickness of the whole wall, for slenderness by length
  symbol: t_ef,L
  unit: mm
  says: Stiffening does not count where the slenderness rests on the length.
  formula: min(2 / 3 * (inner_thickness + outer_thickness), effective_thickness)
  examples:
    - given: {inner_thickness: 100 mm, outer_thickness: 110 mm, stiffening_coefficient: 1.4}
      expect: 140 mm
      from: 2 / 3 x 210

cavity_wall.overall_thickness:
  clause: mechanics
  title: Overall thickness
  symbol: T
  unit: mm
  says: Both leaves and the cavity. The eccentricity of the whole wall is divided by this.
  formula: inner_thickness + cavity_width + outer_thickness

leaf_distance:
  clause: mechanics
  title: Distance between the middles of the leaves
  symbol: d
  unit: mm
  says: Across the cavity.
  formula: cavity_width + (inner_thickness + outer_thickness) / 2
  examples:
    - given: {inner_thickness: 100 mm, outer_thickness: 110 mm, cavity_width: 50 mm}
      expect: 155 mm
      from: 50 + 210 / 2

inner_leaf_offset:
  clause: mechanics
  title: Distance of the inner leaf from the wall's centroid
  symbol: x_i
  unit: mm
  says: To the middle of the leaf.
  formula: leaf_distance * outer_thickness / (inner_thickness + outer_thickness)

inner_load:
  clause: 5.2.4
  title: Load on the inner leaf
  symbol: W_i
  unit: kN/m
  says: Dead and imposed.
  formula: inner_dead_load + inner_imposed_load

outer_load:
  clause: 5.2.4
  title: Load on the outer leaf
  symbol: W_o
  unit: kN/m
  says: Dead and imposed.
  formula: outer_dead_load + outer_imposed_load

whole_wall_eccentricity:
  clause: 5.10.1.2(c)
  title: Eccentricity about the centroid of the whole wall
  symbol: e_w
  unit: mm
  says: The inner leaf's own eccentricity is taken the worse way. The outer leaf is loaded at its middle.
  cases:
    - when: both_leaves_loaded
      then: >-
        (abs(inner_load * inner_leaf_offset - outer_load * (leaf_distance - inner_leaf_offset))
        + inner_load * abs(eccentricity)) / (inner_load + outer_load)
  otherwise: inner_leaf_offset + abs(eccentricity)
  examples:
    - given:
        {inner_thickness: 100 mm, outer_thickness: 100 mm, cavity_width: 50 mm, eccentricity: 0 mm,
         inner_load: 60 kN/m, outer_dead_load: 20 kN/m, outer_imposed_load: 0 kN/m}
      expect: 37.5 mm
      from: (60 - 20) x 75 / 80
    - given: {inner_thickness: 100 mm, outer_thickness: 100 mm, cavity_width: 50 mm, eccentricity: 5 mm}
      expect: 80 mm
      from: 75 + 5

dead_load_eccentricity:
  clause: 5.10.1.2(c)
  title: Eccentricity about the centroid of the whole wall, without imposed load
  symbol: e_w,D
  unit: mm
  says: Imposed load on one leaf may be all that balances the dead load on the other.
  cases:
    - when: both_leaves_loaded
      then: >-
        (abs(inner_dead_load * inner_leaf_offset - outer_dead_load * (leaf_distance - inner_leaf_offset))
        + inner_dead_load * abs(eccentricity)) / (inner_dead_load + outer_dead_load)
  otherwise: whole_wall_eccentricity
  examples:
    - given:
        {inner_thickness: 100 mm, outer_thickness: 100 mm, cavity_width: 50 mm, eccentricity: 4 mm,
         inner_dead_load: 30 kN/m, outer_dead_load: 10 kN/m, outer_imposed_load: 20 kN/m}
      expect: 40.5 mm
      from: (20 x 75 + 30 x 4) / 40
    - {given: {whole_wall_eccentricity: 80 mm}, expect: 80 mm, from: one loaded leaf}

inner_leaf_slenderness:
  clause: 5.10.1.2(d)
  title: Slenderness of the inner leaf alone
  symbol: SR_i
  unit: none
  says: As for a solid wall.
  cases:
    - when: end_support == 'none' and not given(effective_length)
      then: effective_height / inner_effective_thickness
  otherwise: min(effective_height / inner_effective_thickness, effective_length / inner_thickness)
  examples:
    - {given: {effective_height: 2.4 m, inner_thickness: 100 mm}, expect: 24, from: 2400 / 100}
    - {given: {effective_height: 2.4 m, effective_length: 2 m, inner_thickness: 100 mm}, expect: 20, from: 2000 / 100}

cavity_wall.as_whole_wall:
  clause: 5.10.1.2(d)
  title: Reduction for the wall as a whole
  says: The first method, which is the only one where both leaves are loaded.
  use: reduction
  with: {slenderness_ratio: slenderness_ratio, eccentricity_ratio: whole_wall_eccentricity / overall_thickness}
  without: [distance_from_support]

cavity_wall.as_single_leaf:
  clause: 5.10.1.2(d)
  title: Reduction for the loaded leaf alone
  says: The second method.
  use: reduction
  with: {slenderness_ratio: inner_leaf_slenderness, eccentricity_ratio: abs(eccentricity) / inner_thickness}
  without: [distance_from_support]

leaf_acts_alone:
  clause: 5.10.1.2(d)
  title: The loaded leaf is taken alone, under vertical load
  type: boolean
  says: With one leaf loaded, whichever method allows the greater stress is used, if the leaf alone is not too slender.
  formula: >-
    not both_leaves_loaded and as_single_leaf.within_table_11 and inner_leaf_slenderness <= slenderness_limit
    and (not as_whole_wall.within_table_11
    or as_single_leaf.stress_reduction_factor > as_whole_wall.stress_reduction_factor)
  examples:
    - given:
        {inner_thickness: 100 mm, outer_thickness: 100 mm, cavity_width: 50 mm, eccentricity: 0 mm,
         effective_height: 2.4 m}
      expect: true
      from: 0.51 for the leaf at SR 24, against 0.454 for the wall at SR 18 and e/t 0.3
    - given:
        {inner_thickness: 100 mm, outer_thickness: 100 mm, cavity_width: 50 mm, eccentricity: 0 mm,
         effective_height: 2.8 m}
      expect: false
      from: the leaf alone is beyond the table at SR 28
    - given:
        {inner_thickness: 100 mm, outer_thickness: 100 mm, cavity_width: 50 mm, eccentricity: 0 mm,
         effective_height: 2.4 m, binder: lime, storey_count: 2}
      expect: false
      from: the leaf alone is at SR 24, over the 20 of lime mortar

cavity_wall.inner_leaf:
  clause: 5.10.1.2
  title: Inner leaf
  says: It carries its own load on its own area, with the slenderness and eccentricity of the method that is used.
  use: loaded_leaf
  with:
    thickness: inner_thickness
    dead_load: inner_dead_load
    imposed_load: inner_imposed_load
    load_eccentricity: abs(eccentricity)
    leaf_acts_alone: leaf_acts_alone
    both_leaves_loaded: both_leaves_loaded
    inner_leaf_slenderness: inner_leaf_slenderness
    whole_wall_slenderness: slenderness_ratio
    full_load_ratio: whole_wall_eccentricity / overall_thickness
    dead_load_ratio: dead_load_eccentricity / overall_thickness
    moment_share: inner_moment_share
  without: [distance_from_support]
  share: [masonry_strength, wind_moment_per_length, seismic_moment_per_length]

cavity_wall.outer_leaf:
  clause: 5.10.1.2(c)
  title: Outer leaf
  says: It carries its own load on its own area, with the slenderness and eccentricity of the whole wall.
  use: cavity_leaf
  when: both_leaves_loaded
  with:
    thickness: outer_thickness
    dead_load: outer_dead_load
    imposed_load: outer_imposed_load
    slenderness_ratio: slenderness_ratio
    load_eccentricity: 0[mm]
    full_load_ratio: whole_wall_eccentricity / overall_thickness
    dead_load_ratio: dead_load_eccentricity / overall_thickness
    moment_share: outer_moment_share
  without: [distance_from_support]
  share: [masonry_strength, wind_moment_per_length, seismic_moment_per_length]

inner_moment_share:
  clause: mechanics
  title: Inner leaf's share of a load on the face
  symbol: s_i
  unit: none
  says: The ties make the leaves deflect together, so each takes a share in proportion to its stiffness.
  formula: inner_thickness**3 / (inner_thickness**3 + outer_thickness**3)
  examples:
    - {given: {inner_thickness: 200 mm, outer_thickness: 100 mm}, expect: 0.8889, from: 8 / (8 + 1)}

outer_moment_share:
  clause: mechanics
  title: Outer leaf's share of a load on the face
  symbol: s_o
  unit: none
  says: The rest of it.
  formula: 1 - inner_moment_share
  examples:
    - {given: {inner_thickness: 200 mm, outer_thickness: 100 mm}, expect: 0.1111, from: 1 / (8 + 1)}

cavity_leaf.lateral_moment_per_length:
  clause: mechanics
  title: Moment on this leaf
  symbol: m_leaf
  unit: kN*m/m
  says: Its share of the moment on the wall.
  formula: moment_share * face_moment_per_length

lateral_load_ratio:
  clause: 5.10.3
  title: Eccentricity ratio from the load on the face
  symbol: r_lat
  unit: none
  says: Measured on this leaf.
  cases:
    - when: laterally_loaded
      then: lateral_moment_per_length / (precompression_load * thickness)
  otherwise: 0
  examples:
    - given:
        {wind_moment_per_length: 1 kN*m/m, inner_dead_load: 50 kN/m, inner_imposed_load: 0 kN/m,
         inner_thickness: 100 mm, outer_thickness: 100 mm}
      combination: wind
      expect: 0.1
      from: 0.5 / (50 x 0.1)
    - {given: {inner_thickness: 100 mm}, expect: 0, from: gravity alone}

cavity_leaf.eccentricity_ratio:
  clause: 5.10.1.2
  title: Eccentricity ratio, for the permissible stress
  symbol: e/t
  unit: none
  says: That of the method used, with what the load on the face adds.
  formula: vertical_load_ratio + lateral_load_ratio

cavity_leaf.resultant_ratio:
  clause: 5.6.2.4
  title: Resultant eccentricity ratio on this leaf
  symbol: r
  unit: none
  says: The stress in a leaf comes from its own load and moment.
  formula: load_eccentricity / thickness + lateral_load_ratio

load_within_inner_leaf:
  clause: 5.6.2.4(b)
  title: Vertical load within the inner leaf
  says: Masonry takes no tension from vertical load, so that load must act inside the leaf.
  limit: abs(eccentricity) < inner_thickness / 2
  examples:
    - {given: {inner_thickness: 100 mm, eccentricity: 49.8 mm}, expect: pass, from: just inside}
    - {given: {inner_thickness: 100 mm, eccentricity: 50 mm}, expect: fail, from: on the face}

outer_leaf_weight_stress:
  clause: mechanics
  title: Stress from the outer leaf's own weight
  symbol: f_w,o
  unit: MPa
  says: From this storey alone, at mid-height or at the base of a cantilever, if a unit weight is given.
  cases:
    - when: own_weight
      then: dead_factor * unit_weight * (height if restraint == 'cantilever' else height / 2)
  otherwise: 0
  examples:
    - given: {unit_weight: 20 kN/m3, height: 3 m, restraint: full, wind_pressure: 1 kN/m2}
      combination: wind
      expect: 0.0225 MPa
      from: 0.75 x 20 x 1.5
    - {given: {unit_weight: 20 kN/m3, height: 2 m, restraint: cantilever}, expect: 0.04 MPa, from: 20 x 2}
    - {given: {height: 3 m}, expect: 0 MPa, from: no unit weight}

unloaded_leaf_tension:
  clause: 5.8
  title: Tension in an outer leaf that carries no load
  says: Its share of a load on the face is resisted by flexural tension and its own weight.
  when: laterally_loaded and not both_leaves_loaded
  strength: >-
    6 * outer_moment_share * face_moment_per_length / outer_thickness**2
    <= permissible_tensile_stress + outer_leaf_weight_stress
  examples:
    - given: {inner_thickness: 100 mm, outer_thickness: 100 mm, wind_moment_per_length: 0.2 kN*m/m, mortar: M1}
      expect: 0.6429
      from: 0.045 / 0.07

leaf_thickness:
  clause: 5.10.1.2(a)
  title: Least thickness of a leaf
  says: Each leaf is at least 75 mm thick.
  limit: min(inner_thickness, outer_thickness) >= 75[mm]
  examples:
    - {given: {inner_thickness: 100 mm, outer_thickness: 75 mm}, expect: pass, from: at the limit}
    - {given: {inner_thickness: 100 mm, outer_thickness: 74 mm}, expect: fail, from: just beyond it}

cavity_wall.nominal_thickness:
  clause: 4.8.1
  title: Nominal thickness
  symbol: t_nom
  unit: mm
  says: The clause does not speak of cavity walls. It is applied to the overall thickness.
  formula: overall_thickness

cavity_wall.wall_not_column:
  clause: 2.3.1
  title: Long enough to be a wall
  says: Isolated masonry no longer than four thicknesses is a column.
  scope: length > 4 * overall_thickness
  message: This masonry is no longer than four thicknesses, and the code has no rule for a cavity column.
  examples:
    - {given: {overall_thickness: 250 mm, length: 1 m}, expect: fail, from: exactly 4 x 0.25}
    - {given: {overall_thickness: 250 mm, length: 1.005 m}, expect: pass, from: just over it}

outer_leaf_support:
  clause: 5.10.1.2(b)
  title: Support of a half-unit outer leaf
  says: Such a leaf is supported every third storey and every 10 m of height, and broken every 10 m of length.
  when: outer_leaf_half_unit
  limit: outer_leaf_storey_count <= 3 and outer_leaf_height <= 10[m] and outer_leaf_length <= 10[m]
  examples:
    - given:
        {outer_leaf_half_unit: true, outer_leaf_storey_count: 3, outer_leaf_height: 10 m, outer_leaf_length: 10 m}
      expect: pass
      from: at every limit
    - {given: {outer_leaf_half_unit: true, outer_leaf_storey_count: 4}, expect: fail, from: four storeys}
    - given: {outer_leaf_half_unit: true, outer_leaf_storey_count: 3, outer_leaf_height: 10.05 m}
      expect: fail
      from: just over 10 m high
    - given:
        {outer_leaf_half_unit: true, outer_leaf_storey_count: 3, outer_leaf_height: 9 m, outer_leaf_length: 10.05 m}
      expect: fail
      from: just over 10 m long

ties_not_checked:
  clause: 2.27.1
  title: Wall ties
  not_checked: >-
    The ties must make the two leaves act as one across this cavity, whose width the code does not limit. Both leaves
    are taken to be of the same masonry.
