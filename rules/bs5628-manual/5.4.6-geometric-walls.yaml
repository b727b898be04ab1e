# One rib or fin, with the flange that acts with it. `thickness` is that of the flange.
clear_rib_spacing:
  clause: mechanics
  title: Clear distance between ribs or fins
  symbol: b
  unit: mm
  says: Their spacing less the thickness of one.
  formula: rib_spacing - rib_thickness

flange_outstand:
  clause: 5.4.6
  title: Flange that acts on each side of a rib
  symbol: b_o
  unit: mm
  says: >-
    Six times the thickness of a continuous flange, or four times that of an unrestrained one, but no more than
    half the way to the next rib.
  cases:
    - when: flange_continuous
      then: min(6 * thickness, clear_rib_spacing / 2)
  otherwise: min(4 * thickness, clear_rib_spacing / 2)
  examples:
    - given: {flange_continuous: true, thickness: 100 mm, clear_rib_spacing: 2 m}
      expect: 600 mm
      from: The clause
    - given: {flange_continuous: true, thickness: 100 mm, clear_rib_spacing: 1 m}
      expect: 500 mm
      from: The clause
    - given: {flange_continuous: false, thickness: 100 mm, clear_rib_spacing: 2 m}
      expect: 400 mm
      from: The clause
    - given: {flange_continuous: false, thickness: 100 mm, clear_rib_spacing: 600 mm}
      expect: 300 mm
      from: Half of 600

effective_flange_width:
  clause: 5.4.6
  title: Effective width of the flange
  symbol: B_ef
  unit: mm
  says: The rib and an outstand to each side.
  formula: rib_thickness + 2 * flange_outstand
  examples:
    - given: {rib_thickness: 100 mm, flange_outstand: 600 mm}
      member: diaphragm_wall
      expect: 1300 mm
      from: 100 + 2 x 600

diaphragm_wall.rib_depth:
  clause: mechanics
  title: Depth of a rib between the flanges
  symbol: d
  unit: mm
  says: The overall depth less two flanges.
  formula: overall_depth - 2 * thickness
  examples:
    - given: {overall_depth: 440 mm, thickness: 102.5 mm}
      expect: 235 mm
      from: Table 5.4, section 1

fin_wall.rib_depth:
  clause: mechanics
  title: Projection of a fin from the flange
  symbol: d
  unit: mm
  says: The overall depth less the flange.
  formula: overall_depth - thickness

diaphragm_wall.section_area:
  clause: 5.4.6
  also: [Table 5.4]
  title: Area of the effective section
  symbol: A
  unit: m2
  says: An I-section of two flanges and a rib.
  formula: 2 * effective_flange_width * thickness + rib_depth * rib_thickness
  examples:
    - given: {overall_depth: 440 mm, thickness: 102.5 mm, rib_thickness: 102.5 mm, rib_spacing: 1237.5 mm,
              flange_continuous: true}
      expect: 0.278 m2
      from: Table 5.4, section 2

fin_wall.section_area:
  clause: 5.4.6
  also: [Table 5.5]
  title: Area of the effective section
  symbol: A
  unit: m2
  says: A T-section of a flange and a fin.
  formula: effective_flange_width * thickness + rib_depth * rib_thickness
  examples:
    - given: {overall_depth: 665 mm, thickness: 102.5 mm, rib_thickness: 327 mm, effective_flange_width: 1971 mm}
      expect: 0.386 m2
      from: Table 5.5, fin A

diaphragm_wall.flange_face_distance:
  clause: mechanics
  title: Distance from the centroid to the face of a flange
  symbol: y
  unit: mm
  says: The section is symmetrical.
  formula: overall_depth / 2
  examples:
    - given: {overall_depth: 440 mm}
      expect: 220 mm
      from: 440 / 2

fin_wall.flange_face_distance:
  clause: 5.4.6
  also: [Table 5.5]
  title: Distance from the centroid to the face of the flange
  symbol: Y_2
  unit: mm
  says: The first moment of the area about that face, over the area.
  formula: >-
    (effective_flange_width * thickness**2 / 2 + rib_depth * rib_thickness * (thickness + rib_depth / 2)) /
    section_area
  examples:
    - given: {overall_depth: 600 mm, thickness: 200 mm, rib_thickness: 500 mm, effective_flange_width: 1 m}
      expect: 250 mm
      from: Equal areas at 100 and 400

fin_tip_distance:
  clause: 5.4.6
  also: [Table 5.5]
  title: Distance from the centroid to the end of the fin
  symbol: Y_1
  unit: mm
  says: The rest of the overall depth.
  formula: overall_depth - flange_face_distance

diaphragm_wall.second_moment:
  clause: 5.4.6
  also: [Table 5.4]
  title: Second moment of the effective section
  symbol: I
  unit: m4
  says: That of the enclosing rectangle, less that of the voids.
  formula: (effective_flange_width * overall_depth**3 - (effective_flange_width - rib_thickness) * rib_depth**3) / 12
  examples:
    - given: {overall_depth: 440 mm, thickness: 102.5 mm, rib_thickness: 102.5 mm, effective_flange_width: 1237.5 mm}
      expect: 0.007557 m4
      from: Table 5.4 prints 0.00755 for section 2

fin_wall.second_moment:
  clause: 5.4.6
  also: [Table 5.5]
  title: Second moment of the effective section
  symbol: I
  unit: m4
  says: Found about the face of the flange, then moved to the centroid.
  formula: >-
    (effective_flange_width - rib_thickness) * thickness**3 / 3 + rib_thickness * overall_depth**3 / 3 -
    section_area * flange_face_distance**2
  examples:
    - given: {overall_depth: 665 mm, thickness: 102.5 mm, rib_thickness: 327 mm, effective_flange_width: 1971 mm}
      expect: 0.01567 m4
      from: Table 5.5, fin A

flange_section_modulus:
  clause: 5.4.6
  title: Section modulus to the face of the flange
  symbol: Z_2
  unit: m3
  says: Of one rib or fin with its flange.
  formula: second_moment / flange_face_distance

fin_section_modulus:
  clause: 5.4.6
  also: [Table 5.5]
  title: Section modulus to the end of the fin
  symbol: Z_1
  unit: m3
  says: Of one fin with its flange.
  formula: second_moment / fin_tip_distance

diaphragm_wall.section_modulus_per_length:
  clause: 5.4.6
  title: Section modulus
  symbol: Z
  unit: mm3/m
  says: That of one rib, over the spacing.
  formula: flange_section_modulus / rib_spacing

fin_wall.section_modulus_per_length:
  clause: 5.4.9
  title: Section modulus to the face in tension
  symbol: Z
  unit: mm3/m
  says: In the span, pressure stretches the flange and suction the end of the fin.
  cases:
    - when: wind_direction > 0
      then: flange_section_modulus / rib_spacing
  otherwise: fin_section_modulus / rib_spacing
  examples:
    - given: {flange_section_modulus: 0.08 m3, rib_spacing: 4 m}
      expect: 0.02 m3/m
      from: 0.08 / 4
    - given: {fin_section_modulus: 0.04 m3, rib_spacing: 4 m}
      combination: dead_suction
      expect: 0.01 m3/m
      from: 0.04 / 4

fin_wall.compression_modulus_per_length:
  clause: 5.4.9
  title: Section modulus to the compressed face
  symbol: Z_c
  unit: mm3/m
  says: The lesser of the two is taken, whichever way the wind blows.
  formula: min(fin_section_modulus, flange_section_modulus) / rib_spacing

geometric_wall.effective_area_per_length:
  clause: 5.4.6
  title: Area of the effective section in a unit length
  symbol: A_ef
  unit: mm2/m
  says: That of one rib, over the spacing.
  formula: section_area / rib_spacing

diaphragm_wall.gross_area_per_length:
  clause: mechanics
  title: Area of masonry in a unit length of wall
  symbol: A_g
  unit: mm2/m
  says: Both flanges whole, and the ribs.
  formula: 2 * thickness + rib_depth * rib_thickness / rib_spacing
  examples:
    - given: {overall_depth: 500 mm, thickness: 100 mm, rib_thickness: 100 mm, rib_spacing: 1 m}
      expect: 0.23 m2/m
      from: 2 x 0.1 + 0.3 x 0.1 / 1

fin_wall.gross_area_per_length:
  clause: mechanics
  title: Area of masonry in a unit length of wall
  symbol: A_g
  unit: mm2/m
  says: The whole flange, and the fins.
  formula: thickness + rib_depth * rib_thickness / rib_spacing

geometric_wall.plan_area:
  clause: 4.3.1
  title: Loaded area in plan
  symbol: A
  unit: m2
  says: That of one rib with its flange.
  formula: section_area

diaphragm_wall.toe_fraction:
  clause: 5.4.6
  title: Share of the wall's length that bears at the edge it rocks about
  symbol: r_t
  unit: none
  says: The wall rocks on its effective flange.
  formula: effective_flange_width / rib_spacing

diaphragm_wall.toe_distance:
  clause: 5.4.6
  title: Distance from the centroid to the edge that the wall rocks about
  symbol: y_t
  unit: mm
  says: The wall rocks about the outer face of a flange.
  formula: flange_face_distance

fin_wall.toe_fraction:
  clause: 5.4.9
  title: Share of the wall's length that bears at the edge it rocks about
  symbol: r_t
  unit: none
  says: Under pressure the wall rocks on its flange, and under suction on the end of the fin.
  cases:
    - when: wind_direction > 0
      then: effective_flange_width / rib_spacing
  otherwise: rib_thickness / rib_spacing
  examples:
    - given: {effective_flange_width: 1.6 m, rib_spacing: 4 m}
      expect: 0.4
      from: 1.6 / 4
    - given: {rib_thickness: 440 mm, rib_spacing: 4 m}
      combination: dead_suction
      expect: 0.11
      from: 0.44 / 4

fin_wall.toe_distance:
  clause: 5.4.9
  title: Distance from the centroid to the edge that the wall rocks about
  symbol: y_t
  unit: mm
  says: To the face of the flange under pressure, and to the end of the fin under suction.
  cases:
    - when: wind_direction > 0
      then: flange_face_distance
  otherwise: fin_tip_distance
  examples:
    - given: {flange_face_distance: 210 mm}
      expect: 210 mm
      from: Table 5.5, fin A
    - given: {flange_face_distance: 210 mm, overall_depth: 665 mm}
      combination: dead_suction
      expect: 455 mm
      from: Table 5.5, fin A

fin_wall.toe_depth:
  clause: mechanics
  title: Depth of solid masonry behind that edge
  symbol: t_t
  unit: mm
  says: The flange under pressure, and the fin under suction.
  formula: thickness if wind_direction > 0 else rib_depth

diaphragm_wall.effective_thickness:
  clause: 5.3.4
  title: Effective thickness
  symbol: t_ef
  unit: mm
  range: [10 mm, 10 m]
  says: A diaphragm wall is given its actual overall thickness.
  formula: overall_depth

fin_wall.effective_thickness:
  clause: 5.3.4
  title: Effective thickness
  symbol: t_ef
  unit: mm
  range: [10 mm, 10 m]
  says: That of a solid wall with the same radius of gyration, but no more than the actual depth.
  evidence: derived
  basis: The clause draws this comparison for diaphragm walls, and gives no rule for fins.
  formula: min(sqrt(12 * second_moment / section_area), overall_depth)
  examples:
    - given: {second_moment: 0.015 m4, section_area: 0.5 m2, overall_depth: 665 mm}
      expect: 600 mm
      from: The root of 12 x 0.015 / 0.5

geometric_wall.vertical_resistance:
  clause: 5.3.8
  title: Design vertical load resistance
  symbol: n_R
  unit: kN/m
  says: As for a solid wall, on the area of the effective section.
  formula: capacity_reduction_factor * effective_area_per_length * characteristic_strength / material_factor

section_is_possible:
  clause: mechanics
  title: The section can be built
  require: rib_depth > 0 and rib_spacing > rib_thickness
  message: overall_depth must exceed the thickness of the flanges, and rib_spacing must exceed rib_thickness.

ribs_within_wall:
  clause: mechanics
  title: The ribs or fins lie within the wall
  when: given(length)
  require: clear_rib_spacing <= length
  message: The ribs or fins cannot be further apart than the wall is long.
  examples:
    - given: {length: 3 m, rib_spacing: 3.6 m, rib_thickness: 440 mm}
      member: fin_wall
      expect: fail
      from: 3.16 is over 3
