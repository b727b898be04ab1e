# Each tolerance is checked once its measurement is given.

bond_lap:
  clause: 6.3.3
  title: Lap of the units
  says: Cross joints are at least a quarter of a unit from those in the course below.
  when: given(unit_lap)
  limit: unit_lap >= unit_length / 4
  examples:
    - {given: {unit_lap: 50 mm, unit_length: 200 mm}, expect: pass, from: a quarter}
    - {given: {unit_lap: 40 mm, unit_length: 200 mm}, expect: fail, from: a fifth}
    - {given: {unit_lap: 49.8 mm, unit_length: 200 mm}, expect: fail, from: under 200 / 4}

storey_plumb:
  clause: 6.3.4(a)
  title: Plumb within a storey
  says: At most 6 mm in each 3 m of height.
  when: given(storey_lean)
  limit: storey_lean <= 6[mm] * height / 3[m]
  examples:
    - {given: {storey_lean: 8 mm, height: 4 m}, expect: pass, from: 6 x 4 / 3}
    - {given: {storey_lean: 6 mm, height: 2.7 m}, expect: fail, from: over 5.4 mm}
    - {given: {storey_lean: 8.05 mm, height: 4 m}, expect: fail, from: just over 8 mm}

overall_plumb:
  clause: 6.3.4(b)
  title: Plumb over the whole height
  says: At most 12.5 mm in a building of more than one storey.
  when: given(overall_lean)
  limit: overall_lean <= 12.5[mm]
  examples:
    - {given: {overall_lean: 12.5 mm}, expect: pass, from: at the limit}
    - {given: {overall_lean: 13 mm}, expect: fail, from: just beyond it}

position_on_plan:
  clause: 6.3.4(c)
  title: Position on plan
  says: Within 12.5 mm of the drawing.
  when: given(plan_deviation)
  limit: plan_deviation <= 12.5[mm]
  examples:
    - {given: {plan_deviation: 12.5 mm}, expect: pass, from: at the limit}
    - {given: {plan_deviation: 13 mm}, expect: fail, from: just beyond it}

alignment_of_storeys:
  clause: 6.3.4(d)
  title: Offset between storeys
  says: Bearing walls that are meant to line up do so within 6 mm.
  when: given(storey_offset)
  limit: storey_offset <= 6[mm]
  examples:
    - {given: {storey_offset: 6 mm}, expect: pass, from: at the limit}
    - {given: {storey_offset: 6.5 mm}, expect: fail, from: just beyond it}
    - {given: {storey_offset: 6.05 mm}, expect: fail, from: over 6 mm}

level_of_bed_joints:
  clause: 6.3.4(e)
  title: Level of the bed joints
  says: Within 6 mm over any length up to 12 m, in proportion beyond that, and never more than 12 mm.
  when: given(bed_joint_deviation)
  limit: bed_joint_deviation <= min(6[mm] * max(length / 12[m], 1), 12[mm])
  examples:
    - {given: {bed_joint_deviation: 6 mm, length: 5 m}, expect: pass, from: within 12 m}
    - {given: {bed_joint_deviation: 9 mm, length: 18 m}, expect: pass, from: 6 x 18 / 12}
    - {given: {bed_joint_deviation: 13 mm, length: 40 m}, expect: fail, from: over the cap}
    - {given: {bed_joint_deviation: 6.05 mm, length: 5 m}, expect: fail, from: just over 6 mm}
    - {given: {bed_joint_deviation: 9.05 mm, length: 18 m}, expect: fail, from: just over 9 mm}
    - {given: {bed_joint_deviation: 12 mm, length: 40 m}, expect: pass, from: at the cap}
    - {given: {bed_joint_deviation: 12.05 mm, length: 40 m}, expect: fail, from: just over the cap}

thickness_of_joints:
  clause: 6.3.4(f)
  title: Thickness of the joints
  says: Within a fifth of what is specified.
  when: given(joint_deviation)
  limit: joint_deviation <= joint_thickness / 5
  examples:
    - {given: {joint_thickness: 10 mm, joint_deviation: 2 mm}, expect: pass, from: at the limit}
    - {given: {joint_thickness: 10 mm, joint_deviation: 2.5 mm}, expect: fail, from: just beyond it}
    - {given: {joint_thickness: 10 mm, joint_deviation: 2.01 mm}, expect: fail, from: over 10 / 5}

tolerances_not_measured:
  clause: 6.3.4
  title: Tolerances that were not measured
  not_checked: Any tolerance whose measurement is not given. The permissible stresses hold only if all of them are met.

bedding_not_checked:
  clause: 6.3.2
  title: Bedding
  not_checked: >-
    Units lie on a full bed with any frog upward, joints are filled, and a unit that is moved is laid afresh.
