beam.one_way_span:
  clause: mechanics
  title: A beam spans one way
  require: span_condition != 'two_way'
  message: The span_condition of a beam is simply_supported, continuous or cantilever.

beam.service_load:
  clause: mechanics
  title: Load on the beam
  symbol: w
  unit: kN/m
  says: Dead and imposed load, unfactored and uniform.
  formula: whole_dead_load + imposed_load

beam.moment:
  clause: mechanics
  title: Greatest moment
  symbol: M
  unit: kN*m
  says: Give it directly for point loads or unequal continuous spans.
  formula: span_moment_factor * service_load * effective_span**2
  examples:
    - given: {span_condition: simply_supported, service_load: 10 kN/m, effective_span: 4 m}
      expect: 20 kNm
      from: 10 x 4 x 4 / 8

beam.shear_force:
  clause: 5.9.4
  title: Design shear
  symbol: V
  unit: kN
  says: >-
    The shear at the face of the support. It may be taken half an effective depth into the span where the support
    presses on the beam, but not in a cantilever. Give it directly for point loads.
  cases:
    - when: span_condition == 'cantilever'
      then: service_load * clear_span
    - when: span_condition != 'cantilever' and bears_on_support and clear_span > effective_depth
      then: face_shear - service_load * effective_depth / 2
  otherwise: face_shear
  examples:
    - {given: {span_condition: cantilever, service_load: 10 kN/m, clear_span: 1 m}, expect: 10 kN, from: Statics}
    - given: {span_condition: simply_supported, service_load: 10 kN/m, clear_span: 2 m, support_width: 230 mm,
              effective_depth: 400 mm, bears_on_support: true}
      expect: 8 kN
      from: 10 x (1 - 0.2)
    - given: {span_condition: simply_supported, service_load: 10 kN/m, clear_span: 2 m, support_width: 230 mm,
              effective_depth: 400 mm}
      expect: 10 kN
      from: 10 x 1

beam.own_moment:
  clause: mechanics
  title: The moment is given
  type: boolean
  formula: given(moment)

beam.own_shear:
  clause: mechanics
  title: The shear is given
  type: boolean
  formula: given(shear_force)

beam.shear_stated:
  clause: mechanics
  title: The shear goes with the moment
  says: A moment beyond that of the uniform load comes from other loads, whose shear is not known.
  when: own_moment
  scope: own_shear or abs(moment) <= span_moment_factor * service_load * effective_span**2
  message: The moment is more than the uniform load gives. Give the shear_force that goes with it.
  examples:
    - given: &point_load {span_condition: simply_supported, service_load: 10 kN/m, effective_span: 2 m, moment: 6 kNm}
      expect: fail
      from: The uniform load gives 5 kNm
    - {given: {<<: *point_load, shear_force: 11 kN}, expect: pass, from: Both are given}
    - {given: {<<: *point_load, moment: 5 kNm}, expect: pass, from: 10 x 2 x 2 / 8}
    - {given: {<<: *point_load, moment: 5.01 kNm}, expect: fail, from: Just over}
    - {given: {<<: *point_load, moment: -6 kNm}, expect: fail, from: The sign does not matter}

beam.moment_stated:
  clause: mechanics
  title: The moment goes with the shear
  says: A shear beyond the reaction of the uniform load comes from other loads, whose moment is not known.
  when: own_shear and not own_moment
  scope: abs(shear_force) <= span_shear_factor * service_load * effective_span
  message: The shear_force is more than the uniform load gives. Give the moment that goes with it.
  examples:
    - given: &reaction {span_condition: simply_supported, service_load: 10 kN/m, effective_span: 2 m,
                        shear_force: 10 kN}
      expect: pass
      from: 10 x 2 / 2
    - {given: {<<: *reaction, shear_force: -10.05 kN}, expect: fail, from: Just over}

beam.face_shear:
  clause: mechanics
  title: Shear at the face of the support
  symbol: V_0
  unit: kN
  says: The reaction, less the load that lies over the support.
  formula: service_load * (span_shear_factor * effective_span - (effective_span - clear_span) / 2)
  examples:
    - given: {span_condition: simply_supported, service_load: 10 kN/m, effective_span: 2.4 m, clear_span: 2 m}
      expect: 10 kN
      from: 10 x (1.2 - 0.2)

beam.axial_force:
  clause: 5.8.1
  title: Axial force
  symbol: P
  unit: kN
  says: A beam is designed for bending alone. Check one with axial force as a `section`.
  range: [0 kN, 0 kN]
  formula: 0[kN]

beam.section_depth:
  clause: Appendix A
  title: Depth of the section in the plane of bending
  symbol: l_w
  unit: mm
  says: The overall depth of the beam.
  formula: depth

beam.least_top_steel_area:
  clause: 5.8.2
  title: Least top steel over a support
  symbol: A_s,top
  unit: mm2
  says: >-
    Half of what mid-span needs, wherever the masonry runs on over the support. A beam designed as continuous
    needs the full area, since one moment stands for both span and support.
  cases:
    - when: span_condition == 'continuous'
      then: required_steel_area
  otherwise: 0.5 * required_steel_area
  examples:
    - {given: {span_condition: continuous, required_steel_area: 200 mm2}, expect: 200 mm2, from: The reading}
    - {given: {span_condition: simply_supported, required_steel_area: 200 mm2}, expect: 100 mm2, from: The clause}

beam.top_steel:
  clause: 5.8.2
  title: Top steel over the support
  says: Masonry that runs on over a support hogs there, however the beam was designed.
  when: span_condition == 'continuous' or (span_condition == 'simply_supported' and masonry_over_support)
  limit: top_steel_area >= least_top_steel_area

beam.steel_to_support:
  clause: 5.8.2
  title: Steel carried to the support
  says: A quarter of what mid-span needs reaches the support.
  when: span_condition != 'cantilever'
  limit: continuing_steel_area >= 0.25 * required_steel_area
  examples:
    - given: {span_condition: simply_supported, required_steel_area: 400 mm2, continuing_steel_area: 78 mm2}
      expect: fail
      from: The clause
    - given: {span_condition: simply_supported, required_steel_area: 400 mm2, continuing_steel_area: 200 mm2}
      expect: 0.5
      from: 400 / 4 / 200

beam.bearing_and_restraint:
  clause: 4.1
  title: Bearing and sideways restraint
  not_checked: The bearing stress, the sideways restraint of the compression edge and deep-beam action.
