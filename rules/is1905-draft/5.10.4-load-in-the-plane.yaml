loaded_along.axial_stress:
  clause: mechanics
  title: Mean compressive stress
  symbol: f_A
  unit: MPa
  says: The vertical force spread evenly. Flanges are not counted here, as in the worked examples.
  formula: axial_force / section_area

column.flanged_area:
  clause: mechanics
  title: Area that the dead load bears on
  symbol: A_g
  unit: m2
  says: A column has no flanges.
  formula: section_area

column.section_modulus:
  clause: mechanics
  title: Section modulus along the width
  symbol: Z
  unit: m3
  says: That of a rectangle.
  formula: thickness * width**2 / 6
  examples:
    - {given: {thickness: 300 mm, width: 400 mm}, expect: 0.008 m3, from: 0.3 x 0.16 / 6}

in_plane_bending_stress:
  clause: 5.10.4
  title: Stress from in-plane bending
  symbol: f_M
  unit: MPa
  says: From the lateral moment and from any eccentricity in the same plane, added together.
  formula: (lateral_moment + abs(axial_force * in_plane_eccentricity)) / section_modulus
  examples:
    - given: {lateral_moment: 41.25 kN*m, axial_force: 83.79 kN, section_modulus: 0.76 m3}
      expect: 0.05428 MPa
      from: Example 5

cross_bending_stress:
  clause: mechanics
  title: Stress from bending across the thickness
  symbol: f_M,t
  unit: MPa
  says: From the eccentricity of the vertical load. At a corner it adds to the stress from bending in the plane.
  cases:
    - when: in_plane_bending_stress > 0
      then: 6 * abs(axial_force * eccentricity) / (flanged_area * thickness)
  otherwise: 0
  examples:
    - given:
        {in_plane_bending_stress: 0.05 MPa, axial_force: 100 kN, section_area: 1 m2, thickness: 300 mm,
         eccentricity: -20 mm}
      expect: 0.04 MPa
      from: 0.1 x 6 x 20 / 300
    - {given: {in_plane_bending_stress: 0 MPa}, expect: 0 MPa, from: under vertical load alone the joint may open}

tension:
  clause: 5.10.4
  title: No tension under in-plane bending
  says: At no corner may bending overcome the vertical stress. Net uplift fails too.
  strength: in_plane_bending_stress + cross_bending_stress <= axial_force / flanged_area
  examples:
    - given: {in_plane_bending_stress: 0.0543 MPa, axial_force: 83.79 kN, length: 4.9 m, thickness: 190 mm}
      expect: 0.6033
      from: Example 5 under wind
    - given: {in_plane_bending_stress: 0.1628 MPa, axial_force: 83.79 kN, length: 4.9 m, thickness: 190 mm}
      expect: fail
      from: Example 5 under earthquake
    - given:
        {in_plane_bending_stress: 0.0543 MPa, axial_force: 83.79 kN, length: 4.9 m, thickness: 190 mm,
         eccentricity: 19 mm}
      expect: 1.2033
      from: 0.6033 + 6 x 19 / 190

column.tension:
  clause: 5.10.4
  also: [5.10.3]
  title: No tension along the width
  says: Under wind or earthquake a column acts as a short shear wall. Net uplift fails too.
  when: laterally_loaded or lateral_moment > 0
  strength: in_plane_bending_stress + cross_bending_stress <= axial_force / flanged_area

in_plane_ratio:
  clause: mechanics
  title: In-plane eccentricity ratio
  symbol: e/L
  unit: none
  says: Eccentricity over length for a rectangle, and the ratio that gives the same edge stress for any other section.
  cases:
    - when: axial_force > 0
      then: in_plane_bending_stress / (6 * axial_stress)
  otherwise:
    undecided: There is no net compression on the section.
  examples:
    - {given: {axial_force: 100 kN, lateral_moment: 40 kN*m, length: 4 m, thickness: 200 mm}, expect: 0.1,
       from: 0.4 / 4}
    - {given: {axial_force: 0 kN}, expect: undecided, from: no compression}

shear_wall.second_axis_ratio:
  clause: mechanics
  title: Eccentricity ratio on the second axis
  symbol: r_2
  unit: none
  says: For a wall, the one in its plane.
  formula: in_plane_ratio

column.second_axis_ratio:
  clause: mechanics
  title: Eccentricity ratio on the second axis
  symbol: r_2
  unit: none
  says: For a column, the lesser of the two that its loads cause.
  formula: min(abs(eccentricity) / thickness, in_plane_ratio)

loaded_along.resultant_ratio:
  clause: 5.6.2.4
  title: Resultant eccentricity ratio
  symbol: r
  unit: none
  says: Bending about both axes adds at a corner, so the two ratios add.
  formula: eccentricity_ratio + second_axis_ratio

loaded_along.section_holds:
  clause: 5.6.2.4(b)
  title: The section can balance its loads
  type: boolean
  says: There is net compression, and its resultant lies within the section on both axes.
  formula: axial_force > 0 and max(eccentricity_ratio, second_axis_ratio) < 1 / 2
  examples:
    - {given: {axial_force: 10 kN, eccentricity_ratio: 0.1, second_axis_ratio: 0.499}, expect: true, from: just inside}
    - {given: {axial_force: 10 kN, eccentricity_ratio: 0.1, second_axis_ratio: 0.5}, expect: false, from: on the end}
    - {given: {axial_force: 0 kN}, expect: false, from: no compression}

loaded_along.cracked_edge_stress:
  clause: 5.6.2.4(b)
  title: Corner stress on the open section
  symbol: f_1,cr
  unit: MPa
  evidence: derived
  basis: >-
    The clause treats one axis. Here its ratio of edge to mean stress is found for each axis and the two are
    multiplied. That is exact for one axis, and up to 21 per cent above the stress of an elastic section that takes
    no tension.
  says: The part in tension is left out.
  cases:
    - when: eccentricity_ratio < 1 / 2 and second_axis_ratio < 1 / 2
      then: >-
        axial_stress
        * (1 + 6 * eccentricity_ratio if eccentricity_ratio <= 1 / 6 else 2 / (3 * (1 / 2 - eccentricity_ratio)))
        * (1 + 6 * second_axis_ratio if second_axis_ratio <= 1 / 6 else 2 / (3 * (1 / 2 - second_axis_ratio)))
  otherwise:
    undecided: The resultant lies outside the section, so no part of it can carry the load in compression alone.
  examples:
    - {given: {axial_stress: 0.3 MPa, eccentricity_ratio: 0.25, second_axis_ratio: 0}, expect: 0.8 MPa, from: one axis}
    - {given: {axial_stress: 0.3 MPa, eccentricity_ratio: 0.1, second_axis_ratio: 0.25}, expect: 1.28 MPa,
       from: 0.8 x 1.6}
    - {given: {eccentricity_ratio: 0, second_axis_ratio: 0.5}, expect: undecided, from: load at the end}
    - given: {axial_stress: 0.3 MPa, eccentricity_ratio: 0.49, second_axis_ratio: 0.1}
      expect: 32 MPa
      from: 0.6 / 0.03 x 1.6
    - {given: {axial_stress: 0.3 MPa, eccentricity_ratio: 0, second_axis_ratio: 0.49}, expect: 20 MPa, from: 0.6 / 0.03}
    - given: {axial_stress: 0.3 MPa, eccentricity_ratio: 0.505, second_axis_ratio: 0}
      expect: undecided
      from: beyond the face
    - given: {axial_stress: 0.3 MPa, eccentricity_ratio: 0, second_axis_ratio: 0.505}
      expect: undecided
      from: beyond the end
    - given: {axial_stress: 1 MPa, eccentricity_ratio: 0.16, second_axis_ratio: 0.16}
      expect: 3.8416 MPa
      tolerance: 0.0001
      from: 1.96 x 1.96
    - given: {axial_stress: 1 MPa, eccentricity_ratio: 0.174, second_axis_ratio: 0.174}
      expect: 4.18198 MPa
      tolerance: 0.0001
      from: (2 / 0.978)^2

face_load_not_checked:
  clause: 5.10.3
  title: Wind and earthquake on the face
  not_checked: Bending out of the plane. Check it as the member wall.
