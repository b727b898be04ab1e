# The eccentricity of a cavity wall, and the better of its two methods, change with the load combination.

whole_wall_ratio:
  clause: 5.10.1.2(c)
  title: Eccentricity ratio of the vertical load on the whole wall
  symbol: r_w
  unit: none
  says: From the loads that act in this combination.
  cases:
    - when: imposed_factor == 0
      then: dead_load_ratio
  otherwise: full_load_ratio
  examples:
    - given: &unbalanced
        {whole_wall_eccentricity: 25 mm, dead_load_eccentricity: 50 mm, overall_thickness: 250 mm,
         wind_pressure: 1 kN/m2}
      expect: 0.1
      from: 25 / 250
    - {given: *unbalanced, combination: wind, expect: 0.2, from: 50 / 250}

cavity_leaf.vertical_load_ratio:
  clause: 5.10.1.2(c)
  title: Eccentricity ratio of the vertical load, by the method used
  symbol: r_v
  unit: none
  says: Where both leaves are loaded, that of the whole wall.
  formula: whole_wall_ratio

loaded_leaf.by_whole_wall:
  clause: 5.10.1.2(d)
  title: The first method, under a load on the face
  use: leaf
  with:
    slenderness_ratio: whole_wall_slenderness
    vertical_load_ratio: whole_wall_ratio
    eccentricity_ratio: whole_wall_ratio + lateral_load_ratio
    resultant_ratio: resultant_ratio
    axial_stress: axial_stress
    uncracked: uncracked
  omit_checks: all

loaded_leaf.by_single_leaf:
  clause: 5.10.1.2(d)
  title: The second method, under a load on the face
  use: leaf
  with:
    slenderness_ratio: inner_leaf_slenderness
    vertical_load_ratio: load_eccentricity / thickness
    eccentricity_ratio: resultant_ratio
    resultant_ratio: resultant_ratio
    axial_stress: axial_stress
    uncracked: uncracked
  omit_checks: all

governing_reduction:
  clause: 5.10.1.2(d)
  title: Stress reduction factor that governs this method
  symbol: k_s,gov
  unit: none
  says: >-
    Beyond the table, the lesser load that reaches its edge may govern. A method for which the table has no factor
    counts for nothing.
  first_match: true
  cases:
    - when: within_table_11
      then: stress_reduction_factor
    - when: uncracked and under_vertical_load.within_table_11
      then: >-
        min(stress_reduction_factor,
        at_table_edge.stress_reduction_factor * equivalent_axial_stress / at_table_edge.equivalent_axial_stress)
  otherwise: 0
  examples:
    - given: &single
        {inner_leaf_slenderness: 18, inner_thickness: 100 mm, outer_thickness: 100 mm, eccentricity: 25 mm,
         inner_dead_load: 10 kN/m, inner_imposed_load: 0 kN/m}
      expect: 0.49
      from: Table 11, for the leaf alone at e/t 0.25
    - {given: {<<: *single, inner_leaf_slenderness: 26}, expect: 0, from: a blank cell}
    - given:
        {<<: *single, inner_leaf_slenderness: 26, eccentricity: 0 mm, mortar: M1, wind_moment_per_length: 0.5 kN*m/m}
      combination: wind
      expect: 0.2
      from: e/t is 0.25, in a blank cell, and the 0.2 of Note 2 is under the 0.45 for vertical load

acts_alone:
  clause: 5.10.1.2(d)
  title: The loaded leaf is taken alone, in this combination
  type: boolean
  says: A load on the face adds to the eccentricity of both methods, and may change which allows the greater stress.
  first_match: true
  cases:
    - when: not laterally_loaded
      then: leaf_acts_alone
    - when: both_leaves_loaded or inner_leaf_slenderness > slenderness_limit
      then: "false"
    - when: by_single_leaf.governing_reduction == by_whole_wall.governing_reduction
      then: leaf_acts_alone
  otherwise: by_single_leaf.governing_reduction > by_whole_wall.governing_reduction
  examples:
    - given: &low
        {height: 2.4 m, length: 4 m, restraint: full, inner_thickness: 100 mm, cavity_width: 50 mm,
         outer_thickness: 100 mm, mortar: M1, inner_dead_load: 18 kN/m, inner_imposed_load: 0 kN/m,
         eccentricity: 0 mm, wind_pressure: 0.5 kN/m2}
      expect: false
      from: 0.67 for the leaf at SR 18, against 0.678 for the wall at SR 13.5 and e/t 0.3
    - given: *low
      combination: wind
      expect: true
      from: the wind adds 0.1 to e/t, which gives 0.598 for the leaf and 0.571 for the wall by Note 2
    - given: {<<: *low, outer_dead_load: 5 kN/m, outer_imposed_load: 0 kN/m}
      combination: wind
      expect: false
      from: both leaves are loaded
    - given: {<<: *low, inner_thickness: 75 mm, outer_thickness: 75 mm, height: 2.7 m, mortar: M3}
      combination: wind
      expect: true
      from: the cracked leaf is beyond the table by either method, so that for vertical load is kept

loaded_leaf.slenderness_ratio:
  clause: 5.10.1.2(d)
  title: Slenderness ratio, by the method used
  symbol: SR
  unit: none
  says: That of the leaf alone, or of the whole wall.
  formula: inner_leaf_slenderness if acts_alone else whole_wall_slenderness

loaded_leaf.vertical_load_ratio:
  clause: 5.10.1.2(d)
  title: Eccentricity ratio of the vertical load, by the method used
  symbol: r_v
  unit: none
  says: About the middle of the leaf, or about the centroid of the whole wall.
  formula: load_eccentricity / thickness if acts_alone else whole_wall_ratio
