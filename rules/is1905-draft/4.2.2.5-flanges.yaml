flanged:
  clause: 4.2.2.5
  title: Flanges
  option: [flange_shape, flange_thickness, available_overhang, flange_overhang, flange_area]
  needs: [flange_shape, flange_thickness, available_overhang, height_above]
  absent: No return walls act as flanges.

flange_overhang_both_sides:
  clause: 4.2.2.5
  title: Greatest overhang of a T or I flange
  symbol: b_T
  unit: m
  says: Twelve thicknesses or a sixth of the height above. It is the total of both sides, as Example 4 takes it.
  formula: min(12 * flange_thickness, height_above / 6)
  examples:
    - {given: {flange_thickness: 220 mm, height_above: 9 m}, expect: 1.5 m, from: Example 4}
    - {given: {flange_thickness: 100 mm, height_above: 9 m}, expect: 1.2 m, from: 12 x 0.1}

flange_overhang_one_side:
  clause: 4.2.2.5
  title: Greatest overhang of an L or U flange
  symbol: b_L
  unit: m
  says: Six thicknesses, or a share of the height above.
  formula: min(6 * flange_thickness, height_above / 6)
  examples:
    - {given: {flange_thickness: 290 mm, height_above: 7.2 m}, expect: 0.45 m, from: Example 1}
    - {given: {flange_thickness: 100 mm, height_above: 12 m}, expect: 0.6 m, from: 6 x 0.1}

flange_overhang:
  clause: 4.2.2.5
  title: Effective overhang of a flange
  symbol: b_f
  unit: m
  says: The permitted overhang, as far as there is solid wall to provide it.
  cases:
    - when: flange_shape in ('T', 'I')
      then: min(available_overhang, flange_overhang_both_sides)
  otherwise: min(available_overhang, flange_overhang_one_side)
  examples:
    - given: {flange_shape: I, available_overhang: 2.28 m, flange_thickness: 220 mm, height_above: 9 m}
      expect: 1.5 m
      from: Example 4
    - given: {flange_shape: L, available_overhang: 0.3 m, flange_thickness: 220 mm, height_above: 9 m}
      expect: 0.3 m
      from: an opening cuts the flange short

flange_area:
  clause: mechanics
  title: Area of one flange's overhang
  symbol: A_f
  unit: m2
  says: The part of the return wall that lies beyond the web.
  formula: flange_overhang * flange_thickness

flange_lever_arm:
  clause: mechanics
  title: Distance from the middle of the web to that of a flange
  symbol: y_f
  unit: m
  says: The length of the wall is measured over its flanges.
  formula: (length - flange_thickness) / 2
  examples:
    - {given: {length: 5 m, flange_thickness: 200 mm}, expect: 2.4 m, from: (5 - 0.2) / 2}

shear_wall.flanged_area:
  clause: mechanics
  title: Area of the section with its flanges
  symbol: A_g
  unit: m2
  says: The vertical load is spread over this area wherever it helps, against tension and sliding.
  cases:
    - when: not flanged
      then: section_area
    - when: flanged and flange_shape in ('T', 'L')
      then: section_area + flange_area
  otherwise: section_area + 2 * flange_area
  examples:
    - {given: {section_area: 1 m2}, expect: 1 m2, from: no flanges}
    - {given: {section_area: 1 m2, flange_shape: T, flange_area: 0.2 m2}, expect: 1.2 m2, from: one flange}
    - {given: {section_area: 1 m2, flange_shape: U, flange_area: 0.2 m2}, expect: 1.4 m2, from: two flanges}

centroid_shift:
  clause: mechanics
  title: Shift of the centroid towards a single flange
  symbol: y_0
  unit: m
  says: Two equal flanges leave the centroid in the middle.
  cases:
    - when: flange_shape in ('T', 'L')
      then: flange_area * flange_lever_arm / flanged_area
  otherwise: 0
  examples:
    - given: {flange_shape: T, length: 5 m, thickness: 200 mm, flange_thickness: 200 mm, flange_overhang: 1 m}
      expect: 0.4 m
      from: 0.2 x 2.4 / 1.2
    - {given: {flange_shape: I}, expect: 0 m, from: symmetry}

second_moment_of_area:
  clause: mechanics
  title: Second moment of the flanged section
  symbol: I
  unit: m**4
  says: About its centroid, for bending in the plane of the web.
  formula: >-
    thickness * length**3 / 12
    + (flanged_area - section_area) * (flange_lever_arm**2 + flange_thickness**2 / 12)
    - flanged_area * centroid_shift**2
  examples:
    - given: {flange_shape: T, length: 5 m, thickness: 200 mm, flange_thickness: 200 mm, flange_overhang: 1 m}
      expect: 3.044 m**4
      from: 2.0833 + 1 x 0.4^2 + 0.0007 + 0.2 x 2^2
    - given: {flange_shape: I, length: 1 m, thickness: 120 mm, flange_thickness: 400 mm, flange_overhang: 1 m}
      expect: 0.09267 m**4
      from: 0.01 + 0.8 x (0.3^2 + 0.4^2 / 12)

shear_wall.section_modulus:
  clause: mechanics
  title: Section modulus in the plane of the wall
  symbol: Z
  unit: m3
  says: To the end farther from the centroid, since the moment may act either way.
  cases:
    - when: flanged
      then: second_moment_of_area / (length / 2 + centroid_shift)
  otherwise: thickness * length**2 / 6
  examples:
    - {given: {length: 4.9 m, thickness: 190 mm}, expect: 0.76 m3, from: Example 5}
    - given: {flange_shape: T, length: 5 m, thickness: 200 mm, flange_thickness: 200 mm, flange_overhang: 1 m}
      expect: 1.0497 m3
      from: 3.044 / 2.9

flanges_within_length:
  clause: mechanics
  title: Flanges fit within the length
  says: The length is measured over the flanges.
  when: flanged
  require: 2 * flange_thickness < length
  message: The length is measured over the flanges, so it must exceed twice flange_thickness.
  examples:
    - given: {flange_shape: I, flange_overhang: 1 m, flange_thickness: 230 mm, length: 462 mm}
      expect: pass
      from: over 2 x 230
    - given: {flange_shape: I, flange_overhang: 1 m, flange_thickness: 230 mm, length: 460 mm}
      expect: fail
      from: no web is left

flange_bond_not_checked:
  clause: 4.2.2.5
  title: Connection of the flanges
  when: flanged
  not_checked: Half the units at each junction must interlock, or connectors must be as strong as that bond.
