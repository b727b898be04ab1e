column.plan_area:
  clause: 4.3.1
  title: Loaded area in plan
  symbol: A
  unit: m2
  says: The whole cross-section of the column.
  formula: width * thickness

bonded_pier:
  clause: 5.3.2
  title: A pier in a wall
  option: [adjoining_wall_thickness]
  absent: The column is not part of a wall.

column.effective_height:
  clause: 5.3.2
  title: Effective height, for buckling across the thickness
  symbol: h_ef
  unit: mm
  range: [10 mm, 60 m]
  says: >-
    The clear height, or twice that with no support at the top. Masonry between openings, and a shallow pier, gain
    from enhanced support of their wall.
  first_match: true
  cases:
    - when: column_support in ('along_width', 'none')
      then: 2 * clear_height
      says: Not held across its thickness
    - when: between_openings and enhanced_support
      then: 0.75 * clear_height + 0.25 * opening_height
      says: Between openings
    - when: bonded_pier and thickness <= 1.5 * adjoining_wall_thickness and enhanced_support
      then: 0.75 * clear_height
      says: A pier that counts as a wall
  otherwise: clear_height
  examples:
    - given: {column_support: none, clear_height: 3 m}
      expect: 6 m
      from: The clause
    - given: {column_support: both, clear_height: 3 m, opening_height: 2 m, lateral_support: enhanced}
      expect: 2.75 m
      from: 2.25 + 0.5
    - given: {column_support: both, clear_height: 3 m, opening_height: 2 m, lateral_support: simple}
      expect: 3 m
      from: The clause
    - given: {column_support: both, clear_height: 3 m, adjoining_wall_thickness: 200 mm, thickness: 300 mm,
              lateral_support: enhanced}
      expect: 2.25 m
      from: The clause
    - given: {column_support: both, clear_height: 3 m, adjoining_wall_thickness: 200 mm, thickness: 310 mm,
              lateral_support: enhanced}
      expect: 3 m
      from: The clause

effective_height_along_width:
  clause: 5.3.2
  title: Effective height, for buckling along the width
  symbol: h_ef,b
  unit: mm
  range: [10 mm, 60 m]
  says: >-
    The clear height, or twice that with no support at the top. Between openings one effective height serves both
    ways.
  first_match: true
  cases:
    - when: column_support in ('across_thickness', 'none')
      then: 2 * clear_height
    - when: column_support == 'both' and between_openings
      then: effective_height
  otherwise: clear_height
  examples:
    - given: {column_support: across_thickness, clear_height: 3 m}
      member: column
      expect: 6 m
      from: The clause
    - given: {column_support: both, clear_height: 3 m, opening_height: 2 m, lateral_support: enhanced}
      member: column
      expect: 2.75 m
      from: 2.25 + 0.5
    - given: {column_support: along_width, clear_height: 3 m}
      member: column
      expect: 3 m
      from: The clause

column.slenderness_ratio:
  clause: 5.3.5
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The greater of the ratios in the two directions.
  formula: max(effective_height / thickness, effective_height_along_width / width)
  examples:
    - given: {column_support: across_thickness, clear_height: 3 m, thickness: 300 mm, width: 400 mm}
      expect: 15
      from: 6000 / 400

column.eccentricity_ratio:
  clause: 5.3.8
  title: Eccentricity over the side that it lies along
  symbol: e_x/t
  unit: none
  says: >-
    Table 5.2 is read about the major axis where only that eccentricity exceeds a twentieth of its side, and
    otherwise about the minor axis.
  cases:
    - when: abs(in_plane_eccentricity) > 0.05 * width and abs(eccentricity) <= 0.05 * thickness
      then: abs(in_plane_eccentricity) / width
      says: About the major axis, case (c)
  otherwise: abs(eccentricity) / thickness
  examples:
    - given: {width: 400 mm, thickness: 200 mm, in_plane_eccentricity: 20 mm, eccentricity: 30 mm}
      expect: 0.15
      from: 30 / 200
    - given: {width: 400 mm, thickness: 200 mm, in_plane_eccentricity: -80 mm, eccentricity: 10 mm}
      expect: 0.2
      from: 80 / 400
    - given: {width: 400 mm, thickness: 200 mm, in_plane_eccentricity: 21 mm, eccentricity: 11 mm}
      expect: 0.055
      from: 11 / 200
    - given: {width: 400 mm, thickness: 200 mm, in_plane_eccentricity: 20.1 mm, eccentricity: 0 mm}
      expect: 0.05025
      from: 20.1 / 400
    - given: {width: 400 mm, thickness: 200 mm, in_plane_eccentricity: 20 mm, eccentricity: 4 mm}
      expect: 0.02
      from: 4 / 200

biaxial_factor:
  clause: 5.3.8
  title: Reduction for eccentricity about the second axis
  symbol: beta_2
  unit: none
  range: [0, 1]
  says: >-
    Only where both eccentricities exceed a twentieth of their sides. A capacity reduction factor that is given is
    taken to allow for both.
  first_match: true
  cases:
    - when: given(capacity_reduction_factor)
      then: 1
    - when: abs(eccentricity) > 0.05 * thickness
      then: in_plane_factor
  otherwise: 1
  examples:
    - given: {eccentricity: 10.1 mm, thickness: 200 mm, in_plane_factor: 0.8}
      expect: 0.8
      from: Over 0.05 t
    - given: {eccentricity: 10 mm, thickness: 200 mm}
      expect: 1
      from: Case (c)
    - given: {capacity_reduction_factor: 0.7}
      expect: 1
      from: The factor that is given allows for both

axial_resistance:
  clause: 5.3.8
  title: Design vertical load resistance of a column
  symbol: N_R
  unit: kN
  says: The design strength over the section, reduced for slenderness and eccentricity.
  formula: capacity_reduction_factor * biaxial_factor * width * thickness * characteristic_strength / material_factor
  examples:
    - given: {capacity_reduction_factor: 0.8, biaxial_factor: 0.75, width: 400 mm, thickness: 250 mm,
              characteristic_strength: 7 MPa}
      expect: 120 kN
      from: 0.8 x 0.75 x 400 x 250 x 2

column.compression:
  clause: 5.3.8
  title: Vertical load
  says: The design force may not exceed the design resistance.
  allows_for: [unit_type, perforated, net_area_ratio]
  strength: design_force <= axial_resistance

column_sides:
  clause: 5.3.8
  title: Width and thickness
  says: >-
    The table is read about the minor axis, so the thickness must be the lesser side. A pier's thickness is
    measured through its wall.
  when: not bonded_pier and not between_openings
  require: thickness <= width
  message: The thickness of a column is its lesser side. Swap width and thickness, with their eccentricities.

column_proportions:
  clause: 5.3.2
  title: Column or wall
  says: A column is no wider than four times its thickness.
  scope: width <= 4 * thickness
  message: Masonry wider than four times its thickness is a wall. Use the member wall.
  examples:
    - given: {width: 860 mm, thickness: 215 mm}
      expect: pass
      from: 4 x 215
    - given: {width: 861 mm, thickness: 215 mm}
      expect: fail
      from: Over 4 x 215

opening_within_height:
  clause: 5.3.2
  title: The openings lie within the storey
  when: between_openings
  require: opening_height <= clear_height
  message: opening_height cannot exceed the clear height.

pier_stands_out:
  clause: mechanics
  title: A pier is as thick as its wall
  when: bonded_pier
  require: thickness >= adjoining_wall_thickness
  message: The thickness of a pier includes its wall, so it cannot be less than adjoining_wall_thickness.
  examples:
    - given: {thickness: 215 mm, adjoining_wall_thickness: 330 mm}
      expect: fail
      from: 215 is under 330
