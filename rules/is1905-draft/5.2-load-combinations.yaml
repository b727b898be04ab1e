# 5.2.5 raises the permissible stresses by a third under wind or earthquake. Its commentary allows three quarters of
# the loads against unraised stresses instead, and the worked examples do that.

wind_on_face:
  clause: 5.2.4
  title: Wind on the face
  option: [wind_pressure, wind_moment_per_length, basic_wind_speed]
  needs: []
  absent: No wind acts on the face.

loaded_across.earthquake_on_face:
  clause: 5.2.4
  title: Earthquake on the face
  option: [seismic_pressure, seismic_moment_per_length]
  needs: []
  absent: No earthquake acts on the face.

loaded_across.load_combinations:
  clause: 5.2.4
  also: [5.2.5]
  title: Load combinations
  says: A load on the face is always taken in the direction that adds to the eccentricity, which covers its reversal.
  combinations:
    gravity:
      title: D + L
      factors: {dead_factor: 1, imposed_factor: 1, wind_factor: 0, seismic_factor: 0}
    imposed_wind:
      title: 0.75 (D + L + W)
      when: wind_on_face
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0.75, seismic_factor: 0}
    wind:
      title: 0.75 (D + W)
      when: wind_on_face
      factors: {dead_factor: 0.75, imposed_factor: 0, wind_factor: 0.75, seismic_factor: 0}
    imposed_earthquake:
      title: 0.75 (D + L + E)
      when: earthquake_on_face
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0, seismic_factor: 0.75}
    earthquake:
      title: 0.75 (0.9 D + E)
      when: earthquake_on_face
      factors: {dead_factor: 0.675, imposed_factor: 0, wind_factor: 0, seismic_factor: 0.75}

wind_in_plane:
  clause: 5.2.4
  title: Wind in the plane
  option: [wind_shear, wind_moment, wind_axial_force]
  absent: No wind acts in the plane.

earthquake_in_plane:
  clause: 5.2.4
  title: Earthquake in the plane
  option: [seismic_shear, seismic_moment, seismic_axial_force]
  absent: No earthquake acts in the plane.

loaded_along.load_combinations:
  clause: 5.2.4
  also: [5.2.5]
  title: Load combinations
  says: Shear and moment are always taken the worse way. Reversal is worked apart only for an overturning axial force.
  combinations:
    gravity:
      title: D + L
      factors: {dead_factor: 1, imposed_factor: 1, wind_factor: 0, seismic_factor: 0}
    imposed_wind:
      title: 0.75 (D + L + W)
      when: wind_in_plane
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0.75, seismic_factor: 0}
    wind:
      title: 0.75 (D + W)
      when: wind_in_plane
      factors: {dead_factor: 0.75, imposed_factor: 0, wind_factor: 0.75, seismic_factor: 0}
    imposed_wind_reversed:
      title: 0.75 (D + L - W)
      when: wind_in_plane and wind_axial_force != 0
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: -0.75, seismic_factor: 0}
    wind_reversed:
      title: 0.75 (D - W)
      when: wind_in_plane and wind_axial_force != 0
      factors: {dead_factor: 0.75, imposed_factor: 0, wind_factor: -0.75, seismic_factor: 0}
    imposed_earthquake:
      title: 0.75 (D + L + E)
      when: earthquake_in_plane
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0, seismic_factor: 0.75}
    earthquake:
      title: 0.75 (0.9 D + E)
      when: earthquake_in_plane
      factors: {dead_factor: 0.675, imposed_factor: 0, wind_factor: 0, seismic_factor: 0.75}
    imposed_earthquake_reversed:
      title: 0.75 (D + L - E)
      when: earthquake_in_plane and seismic_axial_force != 0
      factors: {dead_factor: 0.75, imposed_factor: 0.75, wind_factor: 0, seismic_factor: -0.75}
    earthquake_reversed:
      title: 0.75 (0.9 D - E)
      when: earthquake_in_plane and seismic_axial_force != 0
      factors: {dead_factor: 0.675, imposed_factor: 0, wind_factor: 0, seismic_factor: -0.75}

laterally_loaded:
  clause: 5.2.4
  title: Wind or earthquake acts
  type: boolean
  says: Whether this combination holds a lateral load.
  formula: wind_factor != 0 or seismic_factor != 0

leaf.laterally_loaded:
  clause: 5.2.4
  title: Wind or earthquake acts
  type: boolean
  says: Whether this combination holds a lateral load. A combined moment that is given acts in every one.
  formula: wind_factor != 0 or seismic_factor != 0 or given(face_moment_per_length) or given(lateral_moment_per_length)

own_weight:
  clause: mechanics
  title: This storey's own weight
  option: [unit_weight]
  absent: No weight of masonry is added to the loads that are given.

axial_load:
  clause: 5.2.4
  title: Vertical load
  symbol: W
  unit: kN/m
  says: The dead and imposed loads of the combination, with this storey's own weight if a unit weight is given.
  cases:
    - when: own_weight
      then: dead_factor * (dead_load + self_weight_load) + imposed_factor * imposed_load
  otherwise: dead_factor * dead_load + imposed_factor * imposed_load
  examples:
    - given: &loads {dead_load: 100 kN/m, imposed_load: 40 kN/m, wind_pressure: 1 kN/m2, seismic_pressure: 2 kN/m2}
      combination: gravity
      expect: 140 kN/m
      from: 100 + 40
    - {given: *loads, combination: imposed_wind, expect: 105 kN/m, from: 0.75 x (100 + 40)}
    - {given: *loads, combination: wind, expect: 75 kN/m, from: 0.75 x 100}
    - {given: *loads, combination: imposed_earthquake, expect: 105 kN/m, from: 0.75 x (100 + 40)}
    - {given: *loads, combination: earthquake, expect: 67.5 kN/m, from: 0.75 x 0.9 x 100}
    - given: {dead_load: 90 kN/m, imposed_load: 25 kN/m, unit_weight: 20 kN/m3, thickness: 250 mm, height: 3 m}
      expect: 130 kN/m
      from: 90 + 15 + 25

self_weight_load:
  clause: mechanics
  title: Own weight of the wall
  symbol: w_s
  unit: kN/m
  says: Over its whole height. Plaster belongs in the dead load.
  formula: unit_weight * thickness * height

total_dead_force:
  clause: mechanics
  title: Dead force at the section
  symbol: P_D,tot
  unit: kN
  says: With this storey's own weight if a unit weight is given.
  cases:
    - when: own_weight
      then: dead_force + unit_weight * section_area * height
  otherwise: dead_force
  examples:
    - {given: {dead_force: 100 kN}, expect: 100 kN, from: own weight already included}
    - given: {dead_force: 0 kN, unit_weight: 20 kN/m3, section_area: 0.931 m2, height: 6 m}
      expect: 111.72 kN
      from: Example 5, before the factor of 0.75

overturning_force:
  clause: 5.2.4
  title: Axial force from wind or earthquake
  symbol: P_lat
  unit: kN
  range: [-100000 kN, 100000 kN]
  says: Compression is positive.
  cases:
    - when: wind_factor != 0
      then: wind_factor * wind_axial_force
    - when: wind_factor == 0 and seismic_factor != 0
      then: seismic_factor * seismic_axial_force
  otherwise: 0
  examples:
    - {given: {wind_axial_force: 20 kN, wind_factor: 0.75}, expect: 15 kN, from: 0.75 x 20}
    - {given: {seismic_axial_force: -20 kN, seismic_factor: 0.75}, expect: -15 kN, from: 0.75 x -20}
    - {given: {wind_axial_force: 20 kN}, expect: 0 kN, from: gravity alone}

axial_force:
  clause: 5.2.4
  title: Vertical force
  symbol: P
  unit: kN
  says: The dead, imposed and overturning forces of the combination.
  formula: dead_factor * total_dead_force + imposed_factor * imposed_force + overturning_force
  examples:
    - given: &forces
        {dead_force: 100 kN, imposed_force: 40 kN, wind_axial_force: 20 kN, seismic_axial_force: 30 kN,
         wind_shear: 0 kN, wind_moment: 0 kN*m, seismic_shear: 0 kN, seismic_moment: 0 kN*m}
      combination: gravity
      expect: 140 kN
      from: 100 + 40
    - {given: *forces, combination: imposed_wind, expect: 120 kN, from: 0.75 x (100 + 40 + 20)}
    - {given: *forces, combination: wind, expect: 90 kN, from: 0.75 x (100 + 20)}
    - {given: *forces, combination: imposed_wind_reversed, expect: 90 kN, from: 0.75 x (100 + 40 - 20)}
    - {given: *forces, combination: wind_reversed, expect: 60 kN, from: 0.75 x (100 - 20)}
    - {given: *forces, combination: imposed_earthquake, expect: 127.5 kN, from: 0.75 x (100 + 40 + 30)}
    - {given: *forces, combination: earthquake, expect: 90 kN, from: 0.75 x (0.9 x 100 + 30)}
    - {given: *forces, combination: imposed_earthquake_reversed, expect: 82.5 kN, from: 0.75 x (100 + 40 - 30)}
    - {given: *forces, combination: earthquake_reversed, expect: 45 kN, from: 0.75 x (0.9 x 100 - 30)}

shear_force:
  clause: 5.2.4
  title: In-plane shear
  symbol: V
  unit: kN
  says: The shear from the wind or earthquake of the combination, whichever way it acts.
  cases:
    - when: wind_factor != 0
      then: abs(wind_factor * wind_shear)
    - when: wind_factor == 0 and seismic_factor != 0
      then: abs(seismic_factor * seismic_shear)
  otherwise: 0
  examples:
    - {given: {wind_shear: 10 kN, wind_factor: 0.75}, expect: 7.5 kN, from: Example 5}
    - {given: {seismic_shear: -30 kN, seismic_factor: 0.75}, expect: 22.5 kN, from: Example 5 misprints 225}
    - {given: {wind_shear: 10 kN}, expect: 0 kN, from: gravity alone}

lateral_moment:
  clause: 5.2.4
  title: In-plane moment from wind or earthquake
  symbol: M
  unit: kN*m
  says: The moment from the wind or earthquake of the combination, whichever way it acts.
  cases:
    - when: wind_factor != 0
      then: abs(wind_factor * wind_moment)
    - when: wind_factor == 0 and seismic_factor != 0
      then: abs(seismic_factor * seismic_moment)
  otherwise: 0
  examples:
    - {given: {wind_moment: 55 kN*m, wind_factor: 0.75}, expect: 41.25 kN*m, from: Example 5}
    - {given: {seismic_moment: -165 kN*m, seismic_factor: 0.75}, expect: 123.75 kN*m, from: Example 5}
    - {given: {wind_moment: 55 kN*m}, expect: 0 kN*m, from: gravity alone}

shear_goes_with_moment:
  clause: 5.10.4
  title: A shear goes with its moment
  says: One combination may be given already worked out, with its shear and its moment.
  when: not laterally_loaded and (shear_force > 0 or lateral_moment > 0)
  scope: given(shear_force) and given(lateral_moment)
  message: Give shear_force and lateral_moment together, or the shear and moment of the wind or earthquake.
  examples:
    - {given: {shear_force: 20 kN, lateral_moment: 0 kN*m}, expect: pass, from: a section with no moment}
    - {given: {shear_force: 20 kN}, expect: fail, from: the moment is missing}
