# A lightly loaded wall resists a load on its face by flexural tension. Its resultant may then lie outside the section.

uncracked:
  clause: mechanics
  title: Permissible tension keeps the section whole
  type: boolean
  says: As a general rule masonry takes no tension. Only a load on the face may call on it.
  formula: "false"

leaf.uncracked:
  clause: 5.8
  also: [5.10.3]
  title: Permissible tension keeps the section whole
  type: boolean
  says: So it does under a load on the face, while the net tension is within what is permitted.
  formula: laterally_loaded and flexural_stress <= precompression_load / thickness + permissible_tensile_stress
  examples:
    - given: {laterally_loaded: true, flexural_stress: 0.096 MPa, axial_load: 7.5 kN/m, thickness: 230 mm, mortar: M1}
      expect: true
      from: 0.096 against 0.0326 + 0.07
    - given: {laterally_loaded: true, flexural_stress: 0.096 MPa, axial_load: 7.5 kN/m, thickness: 230 mm, mortar: M2}
      expect: false
      from: 0.096 against 0.0326 + 0.05

vertical_load_ratio:
  clause: mechanics
  title: Eccentricity ratio of the vertical load alone
  symbol: r_v
  unit: none
  says: With no load on the face, that is the whole eccentricity.
  formula: eccentricity_ratio

leaf.vertical_load_ratio:
  clause: 4.9.1
  title: Eccentricity ratio of the vertical load alone
  symbol: r_v
  unit: none
  says: Without what the load on the face adds.
  formula: load_eccentricity / thickness
  examples:
    - {given: {eccentricity: 23 mm, thickness: 230 mm}, expect: 0.1, from: 23 / 230}

vertical_load_reduction:
  clause: 5.6.2.1
  title: Stress reduction for the vertical load alone
  symbol: k_s,v
  unit: none
  evidence: derived
  basis: The table has no factor for such a resultant. The draft's Example 1 reads it at the vertical load's own.
  says: Tension keeps the whole thickness stiff, so only the vertical load's eccentricity counts towards buckling.
  table: stress_reduction
  at: {eccentricity_ratio: vertical_load_ratio}
  examples:
    - {given: {slenderness_ratio: 19, vertical_load_ratio: 0}, expect: 0.645, from: halfway from 0.67 to 0.62}

leaf.under_vertical_load:
  clause: 5.6.2.1
  title: The table and its notes, for the vertical load alone
  use: reduction
  with: {slenderness_ratio: slenderness_ratio, eccentricity_ratio: vertical_load_ratio}

leaf.vertical_load_reduction:
  clause: 5.6.2.1
  title: Stress reduction for the vertical load alone
  symbol: k_s,v
  unit: none
  evidence: derived
  basis: The table has no factor for such a resultant. The draft's Example 1 reads it at the vertical load's own.
  says: A wall's vertical load may itself lie beyond t/3, where Note 2 gives the factor.
  formula: under_vertical_load.stress_reduction_factor
  examples:
    - {given: {slenderness_ratio: 13, vertical_load_ratio: 0.35}, expect: 0.6, from: halfway from 1 to 0.2}

leaf.at_table_edge:
  clause: 5.6.2.1
  title: The wall with its resultant no farther out than the table's note reaches
  says: >-
    The load on the face passes through this value on its way to the full one. A wall more slender than the note's 20
    can have no better factor than the note gives there.
  use: reduced_section
  with:
    axial_stress: axial_stress
    slenderness_ratio: min(slenderness_ratio, 20)
    eccentricity_ratio: 1 / 2
    resultant_ratio: max(resultant_ratio - max(eccentricity_ratio - 1 / 2, 0), 0)
    uncracked: "true"

compression_under_lesser_load:
  clause: 5.10.3
  title: Compression under a lesser load on the face
  evidence: derived
  basis: >-
    The factor rises once the resultant leaves the table, so without this more wind or more height could pass a failing
    wall.
  says: A wall whose resultant lies beyond the table also carries the load that brings it to t/2, by Note 2.
  when: laterally_loaded and uncracked and not within_table_11
  strength: >-
    at_table_edge.equivalent_axial_stress
    <= permissible_compressive_stress * at_table_edge.stress_reduction_factor / stress_reduction_factor
  examples:
    - given: &slender
        {laterally_loaded: true, uncracked: true, slenderness_ratio: 26, eccentricity_ratio: 0.2,
         vertical_load_ratio: 0, axial_stress: 0.2 MPa,
         permissible_compressive_stress: 0.45 MPa}
      expect: fail
      from: the edge stress is 0.44 MPa, against 1.25 x 0.45 x 0.2 / 0.45
    - {given: {<<: *slender, axial_stress: 0.1 MPa}, expect: pass, from: 0.1 x (1 + 1.2 / 1.25) is within 0.2}
    - given: &beyond
        {<<: *slender, slenderness_ratio: 13, eccentricity_ratio: 0.8, axial_stress: 0.1 MPa,
         permissible_compressive_stress: 0.46 MPa}
      expect: pass
      from: at t/2, 0.1 x (1 + 3 / 1.25) is 0.34, within 0.46 x 0.6 / 0.81
    - given: {<<: *beyond, permissible_compressive_stress: 0.431 MPa}
      expect: fail
      from: at t/2, even 0.1 x (1 + 3) / 1.25 is over 0.431 x 0.6 / 0.81
