# A wall that spans vertically and bends out of its plane. One bar and its share of the wall are checked.

wall.load_combinations:
  clause: 0.1
  title: Load combinations
  evidence: secondary
  basis: 5.2.4 and C5.2.5 of the draft of IS 1905, as Example 6 applies them.
  says: With wind or earthquake, three quarters of the load is set against unraised stresses.
  combinations:
    gravity:
      title: D + L
      factors: {dead_factor: 1, imposed_factor: 1, wind_factor: 0, seismic_factor: 0}
    wind:
      title: 0.75 (D + L + W)
      when: wind_acts
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0.75, seismic_factor: 0}
    wind_uplift:
      title: 0.75 (D + W)
      when: wind_acts
      factors: {dead_factor: 0.75, imposed_factor: 0, wind_factor: 0.75, seismic_factor: 0}
    earthquake:
      title: 0.75 (D + L + E)
      when: earthquake_acts
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0, seismic_factor: 0.75}
    earthquake_uplift:
      title: 0.75 (0.9 D + E)
      when: earthquake_acts
      factors: {dead_factor: 0.675, imposed_factor: 0, wind_factor: 0, seismic_factor: 0.75}

wall.wind_acts:
  clause: mechanics
  title: Wind on the face
  option: [wind_pressure, wind_moment_per_length]
  needs: []
  absent: No wind acts on the face of the wall.

wall.earthquake_acts:
  clause: mechanics
  title: Earthquake on the face
  option: [seismic_pressure, seismic_moment_per_length]
  needs: []
  absent: No earthquake acts on the face of the wall.

span_moment_factor:
  clause: mechanics
  title: Moment over w l squared
  symbol: k_M
  unit: none
  says: >-
    For a uniform load. An eighth also bounds a propped cantilever, equal continuous spans and a panel that spans
    both ways.
  cases:
    - when: span_condition == 'cantilever'
      then: 1 / 2
  otherwise: 1 / 8
  examples:
    - {given: {span_condition: cantilever}, expect: 0.5, from: Statics}
    - {given: {span_condition: simply_supported}, expect: 0.125, from: Statics}

span_shear_factor:
  clause: mechanics
  title: Shear over w l
  symbol: k_V
  unit: none
  says: For a uniform load. Five eighths bounds a propped cantilever and equal continuous spans.
  cases:
    - when: span_condition == 'cantilever'
      then: 1
    - when: span_condition == 'simply_supported'
      then: 1 / 2
  otherwise: 5 / 8
  examples:
    - {given: {span_condition: cantilever}, expect: 1, from: Statics}
    - {given: {span_condition: simply_supported}, expect: 0.5, from: Statics}
    - {given: {span_condition: continuous}, expect: 0.625, from: Two equal spans}

wall.wind_moment_per_length:
  clause: mechanics
  title: Moment from wind
  symbol: m_W
  unit: kN*m/m
  says: Unfactored. Give it directly where the load is not uniform.
  formula: span_moment_factor * abs(wind_pressure) * effective_span**2
  examples:
    - given: {wind_pressure: -1.5 kN/m2, height: 4 m, span_condition: simply_supported}
      expect: 3 kNm/m
      from: 1.5 x 4 x 4 / 8

wall.seismic_moment_per_length:
  clause: mechanics
  title: Moment from earthquake
  symbol: m_E
  unit: kN*m/m
  says: Unfactored. Give it directly where the load is not uniform.
  formula: span_moment_factor * abs(seismic_pressure) * effective_span**2
  examples:
    - given: {seismic_pressure: -1.5 kN/m2, height: 4 m, span_condition: simply_supported}
      expect: 3 kNm/m
      from: 1.5 x 4 x 4 / 8

wall.pressure_stated:
  clause: mechanics
  title: A pressure is stated with each moment
  says: The shear is worked out from the pressure, so a moment alone would leave it unchecked.
  scope: >-
    (wind_moment_per_length == 0 or wind_pressure != 0) and (seismic_moment_per_length == 0 or seismic_pressure != 0)
  message: Give the wind_pressure or seismic_pressure that goes with the moment, so that shear can be checked.

wall.face_load_combined:
  clause: mechanics
  title: A load on the face goes through the combinations
  says: >-
    A combined pressure brings no moment with it. A moment with no wind or earthquake would be checked only with all the
    imposed load, which helps.
  scope: >-
    lateral_pressure <= wind_factor * abs(wind_pressure) + seismic_factor * abs(seismic_pressure)
    and (wind_acts or earthquake_acts or abs(moment) <= axial_load * abs(eccentricity) * bar_spacing
    or imposed_load == 0)
  message: Give the load on the face as wind_pressure or seismic_pressure, or check combined forces as a `section`.
  examples:
    - {given: {lateral_pressure: 1 kN/m2}, expect: fail, from: It would bend nothing}
    - given: &bent {moment: 0.2 kNm, dead_load: 15 kN/m, imposed_load: 5 kN/m, eccentricity: 20 mm, bar_spacing: 0.5 m}
      expect: pass
      from: 20 x 0.02 x 0.5
    - {given: {<<: *bent, moment: 0.201 kNm}, expect: fail, from: More than the vertical load brings}
    - {given: {<<: *bent, moment: 2 kNm, imposed_load: 0 kN/m}, expect: pass, from: No imposed load helps}

wall.axial_load:
  clause: mechanics
  title: Vertical load
  symbol: p
  unit: kN/m
  says: At the section of greatest moment.
  formula: dead_factor * whole_dead_load + imposed_factor * imposed_load
  examples:
    - given: &loads {dead_load: 100 kN/m, imposed_load: 40 kN/m, wind_pressure: 1 kN/m2, seismic_pressure: 2 kN/m2}
      expect: 140 kN/m
      from: 100 + 40
    - {combination: wind, given: {<<: *loads}, expect: 105 kN/m, from: 0.75 x 140}
    - {combination: wind_uplift, given: {<<: *loads}, expect: 75 kN/m, from: 0.75 x 100}
    - {combination: earthquake, given: {<<: *loads}, expect: 105 kN/m, from: 0.75 x 140}
    - {combination: earthquake_uplift, given: {<<: *loads}, expect: 67.5 kN/m, from: 0.75 x 0.9 x 100}

wall.axial_stress:
  clause: 6.1.2
  title: Axial stress
  symbol: f_a
  unit: MPa
  says: On the whole thickness. Bars that have no ties are given no share.
  formula: axial_load / thickness

wall.light_axial_load:
  clause: 5.8.1
  title: Axial stress low enough to ignore
  says: A member may be designed for bending alone if its axial stress is under a tenth of the masonry strength.
  when: bending_only
  scope: axial_stress < 0.1 * masonry_strength
  message: The axial stress is 0.1 fm or more, so the wall cannot be designed for bending only.
  examples:
    - {given: {bending_only: true, axial_stress: 0.9 MPa, masonry_strength: 10 MPa}, expect: pass, from: The clause}
    - {given: {bending_only: true, axial_stress: 1 MPa, masonry_strength: 10 MPa}, expect: fail, from: The clause}

wall.axial_force:
  clause: 5.8.1
  title: Axial force on one bar's share of the wall
  symbol: P
  unit: kN
  says: It is left out where the wall is designed for bending only.
  cases:
    - when: in_bending_alone
      then: 0
  otherwise: axial_load * bar_spacing
  examples:
    - {given: {bending_only: true}, expect: 0 kN, from: The clause}
    - {given: {axial_load: 40 kN/m, bar_spacing: 400 mm, in_bending_alone: false}, expect: 16 kN, from: 40 x 0.4}

wall.permissible_bending_stress:
  clause: 6.1.2
  also: [5.8.1]
  title: Permissible stress under axial force and bending
  symbol: F_b
  unit: MPa
  says: A quarter more than the permissible axial stress. In bending alone, slenderness does not reduce it.
  cases:
    - when: axial_force == 0
      then: 1.25 * 0.25 * masonry_strength
  otherwise: 1.25 * permissible_compressive_stress
  examples:
    - {given: {bending_only: true, masonry_strength: 15 MPa}, expect: 4.69 MPa, from: Example 6}
    - given: {axial_force: 30 kN, masonry_strength: 16 MPa, stress_reduction_factor: 0.8}
      expect: 4 MPa
      from: 1.25 x 0.25 x 16 x 0.8

wall.lateral_moment_per_length:
  clause: mechanics
  title: Moment from the load on the face
  symbol: m
  unit: kN*m/m
  formula: wind_factor * wind_moment_per_length + seismic_factor * seismic_moment_per_length

wall.lateral_pressure:
  clause: mechanics
  title: Pressure on the face
  symbol: w
  unit: kN/m2
  formula: wind_factor * abs(wind_pressure) + seismic_factor * abs(seismic_pressure)
  examples:
    - {combination: wind, given: {<<: *loads}, expect: 0.75 kN/m2, from: 0.75 x 1}
    - {combination: wind_uplift, given: {<<: *loads}, expect: 0.75 kN/m2, from: 0.75 x 1}
    - {combination: earthquake, given: {<<: *loads}, expect: 1.5 kN/m2, from: 0.75 x 2}
    - {combination: earthquake_uplift, given: {<<: *loads}, expect: 1.5 kN/m2, from: 0.75 x 2}

wall.moment:
  clause: mechanics
  title: Moment on one bar's share of the wall
  symbol: M
  unit: kN*m
  says: The moment of the eccentric load is added in full to that of the lateral load.
  formula: (lateral_moment_per_length + axial_load * abs(eccentricity)) * bar_spacing
  examples:
    - given: {lateral_moment_per_length: 2 kNm/m, axial_load: 20 kN/m, eccentricity: -25 mm, bar_spacing: 0.6 m}
      expect: 1.5 kNm
      from: (2 + 0.5) x 0.6

wall.shear_force:
  clause: mechanics
  title: Shear on one bar's share of the wall
  symbol: V
  unit: kN
  says: At the support, from the lateral load and from the moment of the eccentric load.
  formula: >-
    (span_shear_factor * lateral_pressure * effective_span + axial_load * abs(eccentricity) / effective_span)
    * bar_spacing

wall.steel_area:
  clause: mechanics
  title: Area of one bar
  symbol: A_s
  unit: mm2
  says: Give it directly where bars are placed in pairs.
  formula: pi * bar_diameter**2 / 4
  examples:
    - {given: {bar_diameter: 12 mm}, expect: 113.1 mm2, from: pi x 6 x 6}

wall.section_depth:
  clause: Appendix A
  title: Depth of the section in the plane of bending
  symbol: l_w
  unit: mm
  says: The thickness of a wall that is bent out of its plane.
  formula: thickness

wall.compression_width:
  clause: 6.1.1
  title: Effective width for one bar
  symbol: b_ef
  unit: mm
  says: No more than the spacing of the bars, nor six times the thickness.
  formula: min(bar_spacing, 6 * thickness)
  examples:
    - {given: {bar_spacing: 333 mm, thickness: 200 mm}, expect: 333 mm, from: Example 6}
    - {given: {bar_spacing: 2 m, thickness: 200 mm}, expect: 1200 mm, from: Example 6}

wall.section_width:
  clause: 6.1.1
  title: Width of the section
  symbol: b
  unit: mm
  says: The effective width once the bar is in tension. Until then, all the masonry between bars is at work.
  cases:
    - when: region in ('uncracked', 'cracked')
      then: bar_spacing
  otherwise: compression_width
  examples:
    - {given: {region: uncracked, bar_spacing: 2 m, thickness: 200 mm}, expect: 2 m, from: The reading}
    - {given: {region: steel_in_tension, bar_spacing: 2 m, thickness: 200 mm}, expect: 1.2 m, from: The clause}

wall.solid_section:
  clause: 2.1
  title: Solid or fully grouted wall
  says: The section is taken as a full rectangle.
  scope: bedded_thickness >= thickness
  message: A hollow or partly grouted wall bent out of plane is a flanged section, which Appendix A does not cover.

wall.plain_panel:
  clause: 6.1.3
  title: Masonry between the bars, by the draft of IS 1905
  use: draft/panel
  omit_checks: all

wall.tension_between_bars:
  clause: 6.1.3
  title: Tension in the masonry between the bars
  says: >-
    Beyond the effective width, the masonry spans from bar to bar as plain masonry, within the tension that IS 1905
    allows along the bed joints.
  when: bar_spacing > compression_width and lateral_pressure > 0
  strength: 6 * (lateral_pressure * bar_spacing**2 / 8) / thickness**2 <= plain_panel.tension_along_bed_joints
  examples:
    - given: &wide {bar_spacing: 2 m, thickness: 250 mm, lateral_pressure: 1.75 kN/m2, mortar: H1,
                    unit_strength: 10 MPa}
      expect: 0.6
      from: 6 x 875 / (250 x 250) is 0.084 MPa, against 0.14
    - {given: {<<: *wide, bar_spacing: 1.5 m}, expect: not_applicable, from: Six thicknesses}

wall.supports_agree:
  clause: mechanics
  title: The supports are described alike
  when: given(restraint)
  require: >-
    (restraint == 'cantilever' and span_condition == 'cantilever')
    or (restraint != 'cantilever' and span_condition != 'cantilever')
  message: If either restraint or span_condition is cantilever, both must be.

wall.bars_at_both_faces:
  clause: mechanics
  title: Bars for both signs of the moment
  says: One layer that is off centre is shallower when the load reverses.
  when: wind_pressure != 0 or seismic_pressure != 0
  advice: effective_depth <= thickness / 2
  message: The load reverses, so an effective_depth over half the thickness needs these bars at both faces.
  examples:
    - {given: {wind_pressure: 1 kN/m2, thickness: 230 mm, effective_depth: 115 mm}, expect: pass, from: Central bars}
    - {given: {wind_pressure: 1 kN/m2, thickness: 230 mm, effective_depth: 170 mm}, expect: fail, from: Off centre}
    - given: {wind_pressure: 1 kN/m2, thickness: 230 mm, effective_depth: 115.5 mm}
      expect: fail
      from: Just over 230 / 2
