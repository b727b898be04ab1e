permissible_compressive_stress:
  clause: 5.6.2
  title: Permissible compressive stress
  symbol: F_a
  unit: MPa
  role: condition
  says: >-
    The basic stress, modified for slenderness and eccentricity, for a small section and for the shape of the units.
  formula: basic_compressive_stress * stress_reduction_factor * area_reduction_factor * shape_modification_factor
  examples:
    - given: {unit_strength: 10 MPa, mortar: M1, slenderness_ratio: 15, eccentricity_ratio: 0, section_area: 1.6 m2}
      expect: 0.7248 MPa
      from: Example 4, 0.96 x 0.755

tabulated_stress_reduction:
  clause: 5.6.2.1
  title: Tabulated stress reduction
  symbol: k_s,tab
  unit: none
  says: Interpolated in slenderness and in eccentricity.
  table: stress_reduction
  examples:
    - {given: {slenderness_ratio: 4, eccentricity_ratio: 0.3}, expect: 1, from: a stocky member}
    - {given: {slenderness_ratio: 19, eccentricity_ratio: 0}, expect: 0.645, from: Example 1 prints 0.65}
    - {given: {slenderness_ratio: 11, eccentricity_ratio: 0.125}, expect: 0.8275, from: mean of four cells}
    - {given: {slenderness_ratio: 27, eccentricity_ratio: 0}, expect: 0.43, from: last row}
    - {given: {slenderness_ratio: 24, eccentricity_ratio: 0.25}, expect: 0.24, from: beside a blank}
    - {given: {slenderness_ratio: 24.1, eccentricity_ratio: 0.25}, expect: undecided, from: towards a blank}
    - {given: {slenderness_ratio: 27.1, eccentricity_ratio: 0}, expect: undecided, from: beyond the last row}

near_support:
  clause: 5.6.2.1
  title: One section, near a support
  option: [distance_from_support]
  absent: The check holds for the whole height.

stress_reduction_factor:
  clause: 5.6.2.1
  title: Stress reduction factor
  symbol: k_s
  unit: none
  range: [0, 1]
  says: From the table up to an eccentricity of t/3, and by its notes beyond that or close to a support.
  first_match: true
  cases:
    - when: near_support and distance_from_support <= height / 8
      then: 1
      says: Note 3, a section within an eighth of the height from a support takes a slenderness of 6
    - when: eccentricity_ratio > 1 / 6 and uncracked and not within_table_11
      then: vertical_load_reduction
      says: An uncracked wall whose resultant lies beyond the table
    - when: eccentricity_ratio <= 1 / 3
      then: tabulated_stress_reduction
    - when: eccentricity_ratio <= 1 / 2 and slenderness_ratio <= 20
      then: 1 - (1 - 0.2) * (max(slenderness_ratio, 6) - 6) / (20 - 6)
      says: Note 2, a straight line from 1 at a slenderness of 6 to 0.2 at 20
  otherwise:
    undecided: Beyond an eccentricity of t/3, the table's note reaches only to t/2 and to a slenderness of 20.
  examples:
    - {given: {distance_from_support: 0.4 m, height: 3.2 m}, expect: 1, from: Note 3 at exactly H/8}
    - given: {distance_from_support: 0.41 m, height: 3.2 m, slenderness_ratio: 20, eccentricity_ratio: 0}
      expect: 0.62
      from: just beyond H/8
    - {given: {slenderness_ratio: 20, eccentricity_ratio: 0}, expect: 0.62, from: Example 1}
    - {given: {slenderness_ratio: 5, eccentricity_ratio: 0.4}, expect: 1, from: Note 2 at its start}
    - {given: {slenderness_ratio: 13, eccentricity_ratio: 0.34}, expect: 0.6, from: Note 2 halfway}
    - {given: {slenderness_ratio: 20, eccentricity_ratio: 0.5}, expect: 0.2, from: Note 2 at its end}
    - {given: {slenderness_ratio: 21, eccentricity_ratio: 0.4}, expect: undecided, from: beyond Note 2}
    - given: {slenderness_ratio: 20, eccentricity_ratio: 0.6, uncracked: true, vertical_load_ratio: 0}
      expect: 0.62
      from: beyond the table, so read at e = 0 as in Example 1
    - given: {slenderness_ratio: 26, eccentricity_ratio: 0.167, uncracked: true, vertical_load_ratio: 0}
      expect: 0.45
      from: just beyond t/6, the last cell of its row
    - {given: {slenderness_ratio: 20, eccentricity_ratio: 0.3333}, expect: 0.34, from: the last column}
    - given: {slenderness_ratio: 20, eccentricity_ratio: 0.505, laterally_loaded: false}
      expect: undecided
      from: just beyond t/2
    - {given: {slenderness_ratio: 20.1, eccentricity_ratio: 0.4}, expect: undecided, from: just beyond Note 2}
    - given: {slenderness_ratio: 28, eccentricity_ratio: 0.166, uncracked: true, vertical_load_reduction: 0.4}
      expect: undecided
      from: 0.166 is within t/6, so only the table serves, and it ends at 27

table_edge_ratio:
  clause: 5.6.2.1
  title: Greatest eccentricity ratio that has a factor
  symbol: r_max
  unit: none
  says: The outline of the cells that are filled in, with the reach of Note 2.
  first_match: true
  cases:
    - when: slenderness_ratio <= 20
      then: 1 / 2
    - when: slenderness_ratio <= 22
      then: 1 / 3
    - when: slenderness_ratio <= 24
      then: 1 / 4
  otherwise: 1 / 6
  examples:
    - {given: {slenderness_ratio: 20}, expect: 0.5, from: the end of Note 2}
    - {given: {slenderness_ratio: 20.01}, expect: 0.3333, from: the last column}
    - {given: {slenderness_ratio: 22}, expect: 0.3333, from: the last cell for t/3}
    - {given: {slenderness_ratio: 22.01}, expect: 0.25, from: towards a blank at t/3}
    - {given: {slenderness_ratio: 24}, expect: 0.25, from: the last cell for t/4}
    - {given: {slenderness_ratio: 24.01}, expect: 0.1667, from: towards a blank at t/4}

within_table_11:
  clause: 5.6.2.1
  title: The table gives a factor
  type: boolean
  says: It ends at a slenderness of 27, and sooner for a large eccentricity.
  formula: slenderness_ratio <= 27 and eccentricity_ratio <= table_edge_ratio
  examples:
    - {given: {slenderness_ratio: 27, eccentricity_ratio: 0.1}, expect: true, from: the last row}
    - {given: {slenderness_ratio: 27.01, eccentricity_ratio: 0.1}, expect: false, from: beyond the last row}
    - {given: {slenderness_ratio: 26, eccentricity_ratio: 0.25}, expect: false, from: a blank cell}

section_near_support_only:
  clause: 5.6.2.1
  title: The section stands for the whole height
  says: Note 3 frees only the masonry close to a support from the reduction for slenderness.
  when: near_support
  advice: distance_from_support > height / 8
  message: This result holds only close to the support. Check the rest of the height without distance_from_support.
  examples:
    - {given: {distance_from_support: 0.4 m, height: 3.2 m}, expect: fail, from: exactly H/8}
    - {given: {distance_from_support: 0.402 m, height: 3.2 m}, expect: pass, from: just beyond it}

section_area:
  clause: mechanics
  title: Area of the section
  symbol: A
  unit: m2
  says: On plan, without any pilasters or flanges.
  formula: length * thickness

column.section_area:
  clause: mechanics
  title: Area of the section
  symbol: A
  unit: m2
  says: On plan.
  formula: width * thickness

area_reduction_factor:
  clause: 5.6.2.2
  title: Area reduction factor
  symbol: k_a
  unit: none
  range: [0, 1]
  says: One poor unit matters more in a section under 0.2 square metres.
  cases:
    - when: section_area < 0.2[m2]
      then: 0.7 + 1.5 * section_area / 1[m2]
  otherwise: 1
  examples:
    - {given: {section_area: 0.085 m2}, expect: 0.8275, from: Example 3 prints 0.83}
    - {given: {section_area: 0.2 m2}, expect: 1, from: at the edge}
    - {given: {section_area: 0.198 m2}, expect: 0.997, from: 0.7 + 1.5 x 0.198}
    - {given: {section_area: 0.202 m2}, expect: 1, from: just beyond the edge}

tabulated_shape_modification:
  clause: 5.6.2.3
  title: Tabulated shape modification
  symbol: k_p,tab
  unit: none
  says: Interpolated in the shape and in the strength of the units.
  table: shape_modification
  examples:
    - {given: {unit_aspect_ratio: 1, unit_strength: 10 MPa}, expect: 1.1, from: Example 3}
    - {given: {unit_aspect_ratio: 1.25, unit_strength: 6.25 MPa}, expect: 1.275, from: mean of four cells}
    - {given: {unit_aspect_ratio: 4, unit_strength: 3.5 MPa}, expect: 1.8, from: last row and first column}
    - {given: {unit_aspect_ratio: 4.1, unit_strength: 5 MPa}, expect: undecided, from: beyond the last row}

shape_modification_factor:
  clause: 5.6.2.3
  title: Shape modification factor
  symbol: k_p
  unit: none
  says: Tall units of up to 15 MPa gain from having fewer joints. A prism test has measured that gain already.
  cases:
    - when: prism_tested or unit_aspect_ratio <= 0.75 or unit_strength > 15[MPa]
      then: 1
      says: Squat units, strong units or tested masonry
  otherwise: tabulated_shape_modification
  examples:
    - {given: {unit_aspect_ratio: 0.75}, expect: 1, from: first row}
    - {given: {unit_aspect_ratio: 2, unit_strength: 15 MPa}, expect: 1.2, from: last column}
    - {given: {unit_aspect_ratio: 2, unit_strength: 15.1 MPa}, expect: 1, from: beyond the last column}
    - {given: {unit_aspect_ratio: 2, prism_strength: 5 MPa}, expect: 1, from: tested masonry}
    - {given: {unit_aspect_ratio: 0.76, unit_strength: 5 MPa}, expect: 1.008, from: 1 + 0.2 x 0.01 / 0.25}
