pier_load_ratio:
  clause: 6.1.3
  title: Vertical load beside the opening over that on the wall
  symbol: k_p
  unit: none
  says: >-
    Each pier also carries half of what is over the opening. That spreads from the lintel as a concentrated load does,
    and no further than the narrower pier allows.
  cases:
    - when: pierced
      then: max(opening.pier_load_ratio, 1 + opening_width / ((sill_height + opening_height) * tan(30[deg])))
  otherwise: 1
  examples:
    - given: {clear_height: 2.4 m, length: 6 m, opening_width: 1 m, opening_height: 1 m, sill_height: 1 m,
              opening_offset: 2 m}
      expect: 1.866
      from: 1 + 0.5 / (1 x 0.57735)
    - {given: {}, expect: 1, from: No opening}

pier_dead_load:
  clause: mechanics
  title: Dead load on the most loaded masonry
  symbol: G_k,p
  unit: kN/m
  says: A pier also carries its share of the masonry over the opening.
  cases:
    - when: pierced
      then: pier_load_ratio * dead_load + (pier_load_ratio - 1) * self_weight_load * opening.head_depth / clear_height
  otherwise: dead_load
  examples:
    - given: {clear_height: 2 m, length: 4 m, opening_width: 1 m, opening_height: 1 m, sill_height: 0.5 m,
              opening_offset: 1 m, dead_load: 10 kN/m, self_weight_load: 4 kN/m, pier_load_ratio: 1.5}
      expect: 15.5 kN/m
      from: 1.5 x 10 + 0.5 x 4 x 0.25
    - {given: {dead_load: 10 kN/m}, expect: 10 kN/m, from: No opening}

vertical_load:
  clause: 6.4.3
  title: Vertical load
  says: The leaf, or its narrower pier, is checked as a wall in every combination.
  use: wind_leaf
  when: loadbearing
  with:
    length: opening.narrowest_pier if pierced else length
    stiffened_edges: 0 if pierced else min(stiffened_edges, plate.supported_sides)
    effective_thickness: effective_thickness
    characteristic_strength: characteristic_strength
    material_factor: material_factor
    dead_load: pier_dead_load
    imposed_load: pier_load_ratio * imposed_load
    wind_moment_per_length: orthogonal_ratio * design_moment / wind_factor
    bond_moment_per_length: flexural_strength_parallel / flexural_material_factor * section_modulus_per_length
  share: [permanent_action_factor, favourable_action_factor, variable_action_factor, dead_load_reduction,
          imposed_combination_factor, wind_combination_factor, elastic_modulus, effective_height]
  omit_checks: [roof_uplift]

wind_leaf.cracked_by_load:
  clause: mechanics
  title: The vertical load and the wind crack the bed joints
  type: boolean
  says: A load outside the middle third puts tension on a face, which the check on bending does not count.
  formula: >-
    abs(middle_eccentricity) > thickness / 6 and
    wind_factor * wind_moment_per_length + middle_load * (abs(middle_eccentricity) - thickness / 6) >
    bond_moment_per_length
  examples:
    - given: &eccentric {vertical_load.wind_moment_per_length: 1 kN*m/m, variable_action_factor: 1.5,
                         wind_combination_factor: 0.6, thickness: 120 mm, vertical_load.middle_load: 50 kN/m,
                         eccentricity: 30 mm, vertical_load.bond_moment_per_length: 1.39 kN*m/m}
      member: panel
      expect: true
      from: 1.5 x 0.6 x 1 + 50 x (0.03 - 0.12 / 6) is 1.4
    - given: {<<: *eccentric, vertical_load.bond_moment_per_length: 1.41 kN*m/m}
      member: panel
      expect: false
      from: The same 1.4, within the bond

wind_leaf.wind_span_moment:
  clause: 6.4.2
  title: Design wind moment that the vertical load carries
  symbol: M_hm
  unit: kN*m/m
  says: What the bond of the bed joints cannot carry of the panel's vertical span. A cracked joint has no bond.
  evidence: derived
  basis: The apparent strength alone is allowed. Also holding the bent leaf against buckling is the safe side.
  cases:
    - when: cracked_by_load
      then: wind_factor * wind_moment_per_length
  otherwise: max(wind_factor * wind_moment_per_length - bond_moment_per_length, 0)
  examples:
    - given: &bent {vertical_load.wind_moment_per_length: 1 kN*m/m, vertical_load.bond_moment_per_length: 0.2 kN*m/m,
                    variable_action_factor: 1.5, wind_combination_factor: 0.6, thickness: 120 mm,
                    vertical_load.middle_load: 50 kN/m, eccentricity: 20 mm}
      member: panel
      expect: 0.7 kN*m/m
      from: 1.5 x 0.6 x 1 - 0.2
    - given: {<<: *bent, eccentricity: 20.1 mm}
      member: panel
      expect: 0.9 kN*m/m
      from: Over 120 / 6, and cracked

wind_leaf.wind_eccentricity:
  clause: 6.4.2
  title: Eccentricity at mid-height from wind
  symbol: e_hm
  unit: mm
  says: The wind's moment over the vertical load. With no load there is nothing to buckle, and bending governs.
  formula: wind_span_moment / middle_load if middle_load > 0 else 0
  examples:
    - given: {vertical_load.wind_span_moment: 0.5 kN*m/m, vertical_load.middle_load: 50 kN/m}
      member: panel
      expect: 10 mm
      from: 0.5 / 50
    - {member: panel, given: {vertical_load.middle_load: 0 kN/m}, expect: 0 mm, from: No load}
