course_projection_limit:
  clause: 6.6.1
  title: Projection of one course
  says: At most half the height of the unit, and half of the part that is built in.
  limit: course_projection <= min(unit_height / 2, (unit_length - course_projection) / 2)
  examples:
    - {given: {course_projection: 50 mm, unit_height: 100 mm, unit_length: 200 mm}, expect: pass, from: h/2}
    - {given: {course_projection: 40 mm, unit_height: 100 mm, unit_length: 100 mm}, expect: fail, from: 60 mm built in}
    - {given: {course_projection: 50.3 mm, unit_height: 100 mm, unit_length: 200 mm}, expect: fail, from: over 100 / 2}
    - {given: {course_projection: 40 mm, unit_height: 100 mm, unit_length: 120 mm}, expect: pass, from: 80 / 2}
    - {given: {course_projection: 40 mm, unit_height: 100 mm, unit_length: 119.5 mm}, expect: fail, from: over 79.5 / 2}

corbel_projection_limit:
  clause: 6.6.1
  title: Projection of the whole corbel
  says: At most a third of the wall's thickness.
  limit: corbel_projection <= thickness / 3
  examples:
    - {given: {thickness: 300 mm, corbel_projection: 100 mm}, expect: pass, from: at the limit}
    - {given: {thickness: 300 mm, corbel_projection: 101 mm}, expect: fail, from: just beyond it}

course_within_corbel:
  clause: mechanics
  title: One course is part of the corbel
  says: No course projects farther than the whole.
  require: course_projection <= corbel_projection
  message: course_projection cannot exceed corbel_projection.
  examples:
    - {given: {course_projection: 50 mm, corbel_projection: 50 mm}, expect: pass, from: a corbel of one course}
    - {given: {course_projection: 50 mm, corbel_projection: 40 mm}, expect: fail, from: 50 is over 40}

corbel_held_down:
  clause: 6.6.2
  title: Load on the corbel against that above it
  says: The corbel carries at most half the load on the wall above. Only dead load is relied on to hold it down.
  strength: corbel_load <= dead_load_above / 2
  examples:
    - {given: {corbel_load: 10 kN/m, dead_load_above: 40 kN/m}, expect: 0.5, from: 10 / 20}

corbel_eccentricity:
  clause: Appendix A7
  title: Eccentricity on the wall below
  symbol: e
  unit: mm
  says: >-
    The corbel's load acts at the middle of its bearing on the corbel, which ends at the tip. The load from above is
    axial.
  formula: >-
    corbel_load * (thickness / 2 + corbel_projection - min(floor_bearing, corbel_projection) / 2)
    / (corbel_load + dead_load_above + imposed_load_above)
  examples:
    - given:
        {corbel_load: 10 kN/m, dead_load_above: 40 kN/m, imposed_load_above: 0 kN/m, thickness: 300 mm,
         corbel_projection: 100 mm, floor_bearing: 100 mm}
      expect: 40 mm
      from: 10 x 200 / 50
    - given:
        {corbel_load: 10 kN/m, dead_load_above: 40 kN/m, imposed_load_above: 0 kN/m, thickness: 300 mm,
         corbel_projection: 100 mm, floor_bearing: 500 mm}
      expect: 40 mm
      from: only 100 mm of it is on the corbel

corbel.wall_below:
  clause: 6.6.2
  title: Wall below the corbel
  says: It carries the corbel's load and that from above, at their resultant eccentricity.
  use: wall
  with:
    dead_load: dead_load_above + corbel_load
    imposed_load: imposed_load_above
    eccentricity: corbel_eccentricity
    face_wind_pressure: 0
  without:
    [floor_type, floor_span, floor_bearing, floor_dead_load, floor_imposed_load, wind_pressure, seismic_pressure,
     basic_wind_speed, distance_from_support]
  share: [masonry_strength]
  omit_checks: []

corbel_stress:
  clause: 6.6.2
  title: Mean stress with four times the corbel's load
  says: The load from above, with four times that on the corbel, stays within the permissible stress.
  strength: >-
    (dead_load_above + imposed_load_above + 4 * corbel_load) / thickness <= wall_below.permissible_compressive_stress
  examples:
    - given:
        {corbel_load: 5 kN/m, dead_load_above: 40 kN/m, imposed_load_above: 0 kN/m, thickness: 300 mm,
         wall_below.permissible_compressive_stress: 0.8 MPa}
      expect: 0.25
      from: (40 + 4 x 5) / 300 / 0.8

headers_not_checked:
  clause: 6.6.3
  title: Bond of the corbel
  not_checked: Header courses are preferred in a corbel. Wind and earthquake on the wall are not checked here.
