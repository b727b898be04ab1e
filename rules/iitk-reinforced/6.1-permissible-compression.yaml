reduction:
  clause: 6.1
  title: Stress reduction factor, by the draft of IS 1905
  use: draft/reduction
  with:
    slenderness_ratio: slenderness_ratio
    eccentricity_ratio: eccentricity_ratio
  omit_checks: all

eccentricity_ratio:
  clause: 6.1
  title: Eccentricity over thickness
  symbol: e/t
  unit: none
  says: >-
    A load on the face moves the resultant off centre, and so hastens buckling, as far as the table's last column. An
    axial load that is light enough to ignore is taken at its own eccentricity.
  cases:
    - when: lateral_moment_per_length == 0 or lightly_loaded
      then: abs(eccentricity) / thickness
  otherwise: >-
    max(abs(eccentricity) / thickness,
    min((abs(eccentricity) + lateral_moment_per_length / axial_load) / thickness, 1 / 3))
  examples:
    - member: wall
      given: &heavy {eccentricity: 10 mm, thickness: 250 mm, axial_load: 200 kN/m, masonry_strength: 5 MPa,
                     lateral_moment_per_length: 3 kNm/m}
      expect: 0.1
      from: (10 + 3000 / 200) / 250
    - {member: wall, given: {<<: *heavy, lateral_moment_per_length: 30 kNm/m}, expect: 0.3333, from: The last column}
    - {member: wall, given: {<<: *heavy, axial_load: 20 kN/m}, expect: 0.04, from: 10 / 250}

slender_member.stress_reduction_factor:
  clause: 6.1
  title: Stress reduction factor
  symbol: k_s
  unit: none
  range: [0.01, 1]
  says: The factor of IS 1905 for slenderness and eccentricity. The draft's Table 11 is Table 9 of the 1987 edition.
  formula: reduction.stress_reduction_factor
  examples:
    - member: shear_wall
      given: {slenderness_ratio: 14.737, eccentricity_ratio: 0}
      expect: 0.762
      from: Pier 3 of Example 4

whole_height:
  clause: 6.1
  title: The section stands for the whole height
  says: IS 1905 frees only the masonry close to a support from the reduction for slenderness.
  when: reduction.near_support
  advice: reduction.distance_from_support > height / 8
  message: This result holds only close to the support. Check the rest of the height without distance_from_support.
  examples:
    - {member: wall, given: {distance_from_support: 0.5 m, height: 4 m}, expect: fail, from: 4 / 8}
    - {member: wall, given: {distance_from_support: 0.501 m, height: 4 m}, expect: pass, from: Just beyond 4 / 8}

permissible_compressive_stress:
  clause: 6.1
  title: Permissible axial stress
  symbol: F_a
  unit: MPa
  says: The masonry's share of the permissible force, for each unit of net area.
  formula: 0.25 * masonry_strength * stress_reduction_factor
  examples:
    - {member: section, given: {masonry_strength: 10 MPa}, expect: 2.5 MPa, from: Example 2}
    - member: section
      given: {masonry_strength: 8 MPa, stress_reduction_factor: 0.762}
      expect: 1.524 MPa
      from: Pier 3 of Example 4

permissible_bending_stress:
  clause: 6.1.2
  title: Permissible stress under axial force and bending
  symbol: F_b
  unit: MPa
  says: A quarter more than the permissible axial stress.
  formula: 1.25 * permissible_compressive_stress
  examples:
    - {member: section, given: {masonry_strength: 15 MPa}, expect: 4.69 MPa, from: Example 6}

beam.permissible_bending_stress:
  clause: 6.1.2
  title: Permissible stress in bending
  symbol: F_b
  unit: MPa
  says: A beam carries no axial force, so no stress reduction factor applies.
  formula: 1.25 * 0.25 * masonry_strength
  examples:
    - {given: {masonry_strength: 16 MPa}, expect: 5 MPa, from: 1.25 x 0.25 x 16}

axial_stress:
  clause: 6.1.2
  title: Axial stress
  symbol: f_a
  unit: MPa
  range: [-100 MPa, 100 MPa]
  says: On the net area. Bars that have no ties are given no share.
  formula: axial_force / (section_width * section_depth)

axial_compression:
  clause: 6.1.2
  also: [6.1]
  title: Axial stress
  says: The stress from the axial force alone stays within the permissible axial stress.
  when: axial_stress > 0
  strength: axial_stress <= permissible_compressive_stress

masonry_compression:
  clause: 6.1.2
  title: Compressive stress in the masonry
  says: The stress at the edge, from axial force and bending together, stays within its limit.
  strength: masonry_stress <= permissible_bending_stress

steel_tension:
  clause: 5.2.1
  title: Tensile stress in the steel
  says: The steel that the crack has reached stays within its permissible stress.
  when: region in ('steel_in_tension', 'wholly_in_tension')
  strength: steel_stress <= permissible_steel_tension

section_slenderness:
  clause: 6.1
  title: Slenderness
  when: stress_reduction_factor == 1
  not_checked: >-
    A section has no height, so its stress reduction factor is taken as 1. Give `stress_reduction_factor`, or check
    the whole member as a `shear_wall`, `wall` or `column`.
