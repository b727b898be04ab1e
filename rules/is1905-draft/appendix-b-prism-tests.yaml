prism_ratio:
  clause: Appendix B1.1
  title: Height over thickness of the prisms
  symbol: h/t
  unit: none
  says: A squat prism tests stronger than the wall that it stands for.
  formula: prism_height / prism_thickness

brickwork_correction:
  clause: Appendix B1.1
  title: Correction for brickwork
  symbol: c_br
  unit: none
  says: To a prism five times as tall as it is thick.
  table: brickwork_prism_correction
  examples:
    - {given: {prism_ratio: 2}, expect: 0.73, from: first column}
    - {given: {prism_ratio: 4.5}, expect: 0.975, from: halfway from 4 to 5}
    - {given: {prism_ratio: 5}, expect: 1, from: last column}
    - {given: {prism_ratio: 1.9}, expect: undecided, from: below the table}

blockwork_correction:
  clause: Appendix B1.1
  title: Correction for blockwork
  symbol: c_bl
  unit: none
  says: To a prism twice as tall as it is thick.
  table: blockwork_prism_correction
  examples:
    - {given: {prism_ratio: 2}, expect: 1, from: first column}
    - {given: {prism_ratio: 2.5}, expect: 1.1, from: halfway from 2 to 3}
    - {given: {prism_ratio: 5}, expect: 1.37, from: last column}
    - {given: {prism_ratio: 5.1}, expect: undecided, from: beyond the table}

prism_correction:
  clause: Appendix B1.1
  title: Correction factor
  symbol: c
  unit: none
  says: Brickwork and blockwork have their own rows.
  cases:
    - when: masonry_kind == 'brickwork'
      then: brickwork_correction
  otherwise: blockwork_correction
  examples:
    - {given: {masonry_kind: brickwork, prism_ratio: 3}, expect: 0.86, from: the table}
    - {given: {masonry_kind: blockwork, prism_ratio: 3}, expect: 1.2, from: the table}

prism.corrected_strength:
  clause: Appendix B1.1
  title: Corrected strength
  symbol: f_p
  unit: MPa
  says: The load at failure over the gross area, corrected for the prism's shape.
  formula: parent.prism_correction * failure_force / (parent.prism_length * parent.prism_thickness)

prism_test.prism_strength:
  clause: Appendix B1.1
  title: Strength of the masonry by prism test
  symbol: f_m,test
  unit: MPa
  role: condition
  evidence: derived
  basis: The appendix does not say how the results of a set are combined. Their mean is taken.
  says: The mean of the corrected strengths.
  formula: sum(specimen.corrected_strength for specimen in prisms) / count(prisms)

prism_test.basic_compressive_stress:
  clause: 5.6.1(b)
  title: Basic compressive stress
  symbol: f_b
  unit: MPa
  role: condition
  says: A quarter of the prism strength, or three quarters of that if no prisms are tested during the work.
  formula: 0.25 * prism_strength * supervision_factor
  examples:
    - {given: {prism_strength: 6 MPa}, expect: 1.5 MPa, from: 0.25 x 6}

prism_size:
  clause: Appendix B1.1
  title: Size of the prisms
  says: At least 400 mm tall, and from two to five times as tall as they are thick.
  limit: prism_height >= 400[mm] and 2 <= prism_ratio <= 5
  allows_for: [supervision]      # it changes the stress that follows, and not the test
  examples:
    - {given: {prism_height: 400 mm, prism_thickness: 200 mm}, expect: pass, from: the least size}
    - {given: {prism_height: 390 mm, prism_thickness: 100 mm}, expect: fail, from: too short}
    - {given: {prism_height: 400 mm, prism_thickness: 201 mm}, expect: fail, from: a ratio just under 2}
    - {given: {prism_height: 500 mm, prism_thickness: 100 mm}, expect: pass, from: a ratio of 5}
    - {given: {prism_height: 502 mm, prism_thickness: 100 mm}, expect: fail, from: a ratio just over 5}

least_prism_count:
  clause: Appendix B1.1
  title: Prisms in a set
  symbol: n_min
  unit: none
  says: Five before the work starts, and three during it.
  cases:
    - when: test_stage == 'during_construction'
      then: 3
      clause: Appendix B1.2
  otherwise: 5
  examples:
    - {given: {test_stage: in_advance}, expect: 5, from: the clause}
    - {given: {test_stage: during_construction}, expect: 3, from: the clause}

enough_prisms:
  clause: Appendix B1.1
  title: Number of prisms
  says: The set is complete, and each prism has a result.
  limit: sum(1 for specimen in prisms if specimen.corrected_strength > 0) >= least_prism_count

strength_specified:
  clause: 5.5.2
  title: A specified strength
  option: [specified_strength]
  absent: No strength is specified.

specified_strength_reached:
  clause: 5.5.2
  title: Strength against that specified
  says: The prisms reach the strength on which the design rests. That is the purpose of a test during the work.
  when: strength_specified or test_stage == 'during_construction'
  strength: specified_strength <= prism_strength

specified_strength_omitted:
  clause: 5.5.2
  title: Strength against that specified
  when: not strength_specified
  not_checked: No specified_strength is given, so a pass says only that the set is of the right size and number.

sets_during_construction:
  clause: Appendix B1.2
  title: Sets to test during the work
  symbol: n_sets
  unit: none
  says: One for each 500 square metres of wall, and at least one. None where three quarters of the stresses are used.
  cases:
    - when: supervision == 'adequate'
      then: ceil(wall_area / 500[m2])
  otherwise: 0
  examples:
    - {given: {wall_area: 500 m2}, expect: 1, from: exactly one lot}
    - {given: {wall_area: 501 m2}, expect: 2, from: one lot and a part}
    - {given: {wall_area: 1200 m2, supervision: inadequate}, expect: 0, from: the reduced stresses}

enough_sets:
  clause: Appendix B1.2
  title: Number of sets tested during the work
  says: The full stresses need every set to be tested.
  when: given(sets_tested)
  limit: sets_during_construction <= sets_tested
  message: Test more sets, or design with supervision as inadequate.
  examples:
    - {given: {wall_area: 1200 m2, sets_tested: 3}, expect: pass, from: 1200 / 500 rounds up to 3}
    - {given: {wall_area: 1200 m2, sets_tested: 2}, expect: fail, from: one set short}

test_method_not_checked:
  clause: Appendix B1.1
  title: Making and testing
  not_checked: The prisms must be built as the work will be, and tested at 28 days between sheets of 4 mm plywood.
