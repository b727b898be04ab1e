bond_overlap:
  clause: 6.6
  title: Overlap of the units
  says: Each unit laps the one below by at least a quarter of its length.
  allows_for: [unit_type, perforated, net_area_ratio]
  limit: unit_overlap >= unit_length / 4
  message: A lesser bond, such as stack bond, needs reinforcement in the bed joints, which the manual does not cover.
  examples:
    - given: {unit_overlap: 56.25 mm, unit_length: 225 mm}
      expect: pass
      from: 225 / 4
    - given: {unit_overlap: 56.1 mm, unit_length: 225 mm}
      expect: fail
      from: Under 225 / 4

overlap_within_unit:
  clause: mechanics
  title: The overlap fits the unit
  require: unit_overlap < unit_length
  message: unit_overlap is from a perpend to the nearest one below, so it must be less than unit_length.
  examples:
    - {given: {unit_overlap: 215 mm, unit_length: 215 mm}, expect: fail, from: That is stack bond}

bed_joint_thickness:
  clause: 6.6
  title: Thickness of the joints
  says: The mean thickness of a joint is no more than 10 mm, with 3 mm of tolerance.
  limit: joint_thickness <= 13[mm]
  examples:
    - given: {joint_thickness: 13 mm}
      expect: pass
      from: 10 + 3
    - given: {joint_thickness: 13.1 mm}
      expect: fail
      from: Over 10 + 3

course_count:
  clause: 6.6
  title: Courses in the clear height
  symbol: n_c
  unit: none
  says: The clear height over the coordinated height of a unit.
  formula: clear_height / course_height
  examples:
    - given: {clear_height: 2.7 m, course_height: 225 mm}
      expect: 12
      from: 2700 / 225

whole_courses:
  clause: 6.6
  title: Coursing
  says: The clear height should be a whole number of courses, so that no unit is cut.
  advice: ceil(course_count - 0.01) <= floor(course_count + 0.01)
  message: The clear height is not a whole number of courses. Cut units are undesirable in loadbearing masonry.
  examples:
    - given: {course_count: 12.0099}
      expect: pass
      from: Within a hundredth of a course
    - given: {course_count: 11.9901}
      expect: pass
      from: Within a hundredth of a course
    - given: {course_count: 12.0101}
      expect: fail
      from: Just over 12
    - given: {course_count: 11.9899}
      expect: fail
      from: Just under 12
