shear_wall.load_combinations:
  clause: 0.1
  title: Load combinations
  evidence: secondary
  basis: 5.2.4 and C5.2.5 of the draft of IS 1905, as Examples 1, 2, 4 and 6 apply them.
  says: >-
    With wind or earthquake, three quarters of the load is set against unraised stresses. An overturning force
    presses on the wall when the imposed load is there, and lifts it when it is not.
  combinations:
    gravity:
      title: D + L
      factors: {dead_factor: 1, imposed_factor: 1, wind_factor: 0, seismic_factor: 0, overturning_sign: 1}
    wind:
      title: 0.75 (D + L + W)
      when: wind_acts
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0.75, seismic_factor: 0, overturning_sign: 1}
    wind_uplift:
      title: 0.75 (D + W)
      when: wind_acts
      factors: {dead_factor: 0.75, imposed_factor: 0, wind_factor: 0.75, seismic_factor: 0, overturning_sign: -1}
    earthquake:
      title: 0.75 (D + L + E)
      when: earthquake_acts
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0, seismic_factor: 0.75, overturning_sign: 1}
    earthquake_uplift:
      title: 0.75 (0.9 D + E)
      when: earthquake_acts
      factors: {dead_factor: 0.675, imposed_factor: 0, wind_factor: 0, seismic_factor: 0.75, overturning_sign: -1}

shear_wall.wind_acts:
  clause: mechanics
  title: Wind in the plane
  option: [wind_shear, wind_moment, wind_axial_force]
  needs: [wind_shear, wind_moment]
  absent: No wind acts in the plane of the wall.

shear_wall.earthquake_acts:
  clause: mechanics
  title: Earthquake in the plane
  option: [seismic_shear, seismic_moment, seismic_axial_force]
  needs: [seismic_shear, seismic_moment]
  absent: No earthquake acts in the plane of the wall.

shear_wall.axial_force:
  clause: mechanics
  title: Axial force
  symbol: P
  unit: kN
  says: Compression is positive.
  formula: >-
    dead_factor * whole_dead_force + imposed_factor * imposed_force
    + overturning_sign * (wind_factor * abs(wind_axial_force) + seismic_factor * abs(seismic_axial_force))
  examples:
    - given: {dead_force: 252.78 kN, imposed_force: 135.42 kN, seismic_axial_force: 93.2 kN}
      combination: earthquake
      expect: 361.04 kN
      from: Pier 1 of Example 4
    - given: {dead_force: 252.78 kN, imposed_force: 135.42 kN, seismic_axial_force: -93.2 kN}
      combination: earthquake_uplift
      expect: 100.73 kN
      from: "0.75 x (0.9 x 252.78 - 93.2), which Example 4 prints as 99.46"
    - {given: {dead_force: 100 kN, imposed_force: 40 kN, wind_axial_force: 20 kN}, expect: 140 kN, from: 100 + 40}
    - given: {dead_force: 100 kN, imposed_force: 40 kN, wind_axial_force: 20 kN}
      combination: wind
      expect: 120 kN
      from: 0.75 x (100 + 40 + 20)
    - given: {dead_force: 100 kN, imposed_force: 40 kN, wind_axial_force: 20 kN}
      combination: wind_uplift
      expect: 60 kN
      from: 0.75 x (100 - 20)

shear_wall.moment:
  clause: mechanics
  title: Moment in the plane of the wall
  symbol: M
  unit: kN*m
  says: Wind and earthquake reverse, so their moment always adds to that of an eccentric load.
  cases:
    - when: in_plane_eccentricity != 0
      then: >-
        wind_factor * abs(wind_moment) + seismic_factor * abs(seismic_moment)
        + (dead_factor * dead_force + imposed_factor * imposed_force) * abs(in_plane_eccentricity)
  otherwise: wind_factor * abs(wind_moment) + seismic_factor * abs(seismic_moment)
  examples:
    - {given: {seismic_moment: -100 kNm}, combination: earthquake, expect: 75 kNm, from: 0.75 x 100}
    - given: {wind_moment: 100 kNm, dead_force: 200 kN, imposed_force: 40 kN, in_plane_eccentricity: -0.1 m}
      combination: wind
      expect: 93 kNm
      from: 0.75 x (100 + 240 x 0.1)

shear_wall.moment_with_shear:
  clause: mechanics
  title: A shear bends the wall
  when: wind_shear != 0 or seismic_shear != 0
  advice: (wind_shear == 0 or wind_moment != 0) and (seismic_shear == 0 or seismic_moment != 0)
  message: >-
    A shear is given with a moment of zero, so the wall is not checked for the bending that it causes. That is the
    shear times the height in a cantilever, and half as much in a pier fixed at both ends.
  examples:
    - {given: {seismic_shear: 100 kN, seismic_moment: 0 kNm}, expect: fail, from: Statics}
    - {given: {wind_shear: 100 kN, wind_moment: 150 kNm}, expect: pass, from: Statics}

shear_wall.shear_force:
  clause: mechanics
  title: Shear in the plane of the wall
  symbol: V
  unit: kN
  says: Wind and earthquake reverse, so the sign does not matter.
  formula: wind_factor * abs(wind_shear) + seismic_factor * abs(seismic_shear)

shear_wall.lateral_load_combined:
  clause: mechanics
  title: A lateral load goes through the combinations
  says: A moment with no wind or earthquake would be checked only with all the imposed load, which helps.
  when: not wind_acts and not earthquake_acts and moment != 0
  scope: abs(moment) <= axial_force * abs(in_plane_eccentricity) or imposed_force == 0
  message: >-
    Give the lateral load as wind_shear and wind_moment, or seismic_shear and seismic_moment. Check forces that are
    already combined as a `section` and a `wall_shear`.
  examples:
    - given: &gravity {moment: 30 kNm, dead_force: 200 kN, imposed_force: 100 kN, in_plane_eccentricity: 0.1 m}
      expect: pass
      from: 300 x 0.1
    - {given: {<<: *gravity, moment: 30.1 kNm}, expect: fail, from: More than the vertical load brings}
    - {given: {<<: *gravity, moment: 300 kNm, imposed_force: 0 kN}, expect: pass, from: No imposed load helps}

shear_wall.section_width:
  clause: 2.1
  title: Width of the section
  symbol: b
  unit: mm
  says: Only the net, bedded thickness carries stress.
  formula: bedded_thickness

bedding_inside_wall:
  clause: 2.1
  title: The bedding lies inside the wall
  require: bedded_thickness <= thickness
  message: bedded_thickness cannot be more than thickness.

shear_wall.out_of_plane:
  clause: 6.1.2
  title: Bending out of plane
  not_checked: Load across the wall is a separate case, for the member `wall`. Flanges are ignored.
