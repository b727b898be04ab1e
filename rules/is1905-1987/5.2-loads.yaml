# The combinations are the draft's. No source gives this edition its factor of 0.75, so the loads are taken whole.

loaded_across.load_combinations:
  override: true
  combinations:
    gravity:
      title: D + L
      factors: {dead_factor: 1, imposed_factor: 1, wind_factor: 0, seismic_factor: 0}
    imposed_wind:
      title: D + L + W
      when: wind_on_face
      factors:
        {dead_factor: combination_factor, imposed_factor: combination_factor, wind_factor: combination_factor,
         seismic_factor: 0}
    wind:
      title: D + W
      when: wind_on_face
      factors: {dead_factor: combination_factor, imposed_factor: 0, wind_factor: combination_factor, seismic_factor: 0}
    imposed_earthquake:
      title: D + L + E
      when: earthquake_on_face
      factors:
        {dead_factor: combination_factor, imposed_factor: combination_factor, wind_factor: 0,
         seismic_factor: combination_factor}
    earthquake:
      title: 0.9 D + E
      when: earthquake_on_face
      factors:
        {dead_factor: 0.9 * combination_factor, imposed_factor: 0, wind_factor: 0, seismic_factor: combination_factor}

loaded_along.load_combinations:
  override: true
  combinations:
    gravity:
      title: D + L
      factors: {dead_factor: 1, imposed_factor: 1, wind_factor: 0, seismic_factor: 0}
    imposed_wind:
      title: D + L + W
      when: wind_in_plane
      factors:
        {dead_factor: combination_factor, imposed_factor: combination_factor, wind_factor: combination_factor,
         seismic_factor: 0}
    wind:
      title: D + W
      when: wind_in_plane
      factors: {dead_factor: combination_factor, imposed_factor: 0, wind_factor: combination_factor, seismic_factor: 0}
    imposed_wind_reversed:
      title: D + L - W
      when: wind_in_plane and wind_axial_force != 0
      factors:
        {dead_factor: combination_factor, imposed_factor: combination_factor, wind_factor: -combination_factor,
         seismic_factor: 0}
    wind_reversed:
      title: D - W
      when: wind_in_plane and wind_axial_force != 0
      factors: {dead_factor: combination_factor, imposed_factor: 0, wind_factor: -combination_factor, seismic_factor: 0}
    imposed_earthquake:
      title: D + L + E
      when: earthquake_in_plane
      factors:
        {dead_factor: combination_factor, imposed_factor: combination_factor, wind_factor: 0,
         seismic_factor: combination_factor}
    earthquake:
      title: 0.9 D + E
      when: earthquake_in_plane
      factors:
        {dead_factor: 0.9 * combination_factor, imposed_factor: 0, wind_factor: 0, seismic_factor: combination_factor}
    imposed_earthquake_reversed:
      title: D + L - E
      when: earthquake_in_plane and seismic_axial_force != 0
      factors:
        {dead_factor: combination_factor, imposed_factor: combination_factor, wind_factor: 0,
         seismic_factor: -combination_factor}
    earthquake_reversed:
      title: 0.9 D - E
      when: earthquake_in_plane and seismic_axial_force != 0
      factors:
        {dead_factor: 0.9 * combination_factor, imposed_factor: 0, wind_factor: 0, seismic_factor: -combination_factor}

axial_load:
  override: true
  examples:
    - given: &loads {dead_load: 100 kN/m, imposed_load: 40 kN/m, wind_pressure: 1 kN/m2, seismic_pressure: 2 kN/m2}
      combination: gravity
      expect: 140 kN/m
      from: 100 + 40
    - {given: *loads, combination: imposed_wind, expect: 140 kN/m, from: 100 + 40}
    - {given: *loads, combination: wind, expect: 100 kN/m, from: 100 alone}
    - {given: *loads, combination: imposed_earthquake, expect: 140 kN/m, from: 100 + 40}
    - {given: *loads, combination: earthquake, expect: 90 kN/m, from: 0.9 x 100}
    - given: {dead_load: 100 kN/m, imposed_load: 0 kN/m, seismic_pressure: 2 kN/m2, combination_factor: 0.75}
      combination: earthquake
      expect: 67.5 kN/m
      from: 0.75 x 0.9 x 100
    - given: {dead_load: 90 kN/m, imposed_load: 25 kN/m, unit_weight: 20 kN/m3, thickness: 250 mm, height: 3 m}
      expect: 130 kN/m
      from: 90 + 15 + 25

face_moment_per_length:
  override: true
  examples:
    - given: &moments {wind_moment_per_length: 2 kN*m/m, seismic_moment_per_length: 4 kN*m/m}
      combination: gravity
      expect: 0 kN*m/m
      from: neither acts
    - {given: *moments, combination: imposed_wind, expect: 2 kN*m/m, from: 1 x 2}
    - {given: *moments, combination: wind, expect: 2 kN*m/m, from: 1 x 2}
    - {given: *moments, combination: imposed_earthquake, expect: 4 kN*m/m, from: 1 x 4}
    - {given: *moments, combination: earthquake, expect: 4 kN*m/m, from: 1 x 4}

axial_force:
  override: true
  examples:
    - given: &forces
        {dead_force: 100 kN, imposed_force: 40 kN, wind_axial_force: 20 kN, seismic_axial_force: 30 kN,
         wind_shear: 0 kN, wind_moment: 0 kN*m, seismic_shear: 0 kN, seismic_moment: 0 kN*m}
      combination: gravity
      expect: 140 kN
      from: 100 + 40
    - {given: *forces, combination: imposed_wind, expect: 160 kN, from: 100 + 40 + 20}
    - {given: *forces, combination: wind, expect: 120 kN, from: 100 + 20}
    - {given: *forces, combination: imposed_wind_reversed, expect: 120 kN, from: 100 + 40 - 20}
    - {given: *forces, combination: wind_reversed, expect: 80 kN, from: 100 - 20}
    - {given: *forces, combination: imposed_earthquake, expect: 170 kN, from: 100 + 40 + 30}
    - {given: *forces, combination: earthquake, expect: 120 kN, from: 0.9 x 100 + 30}
    - {given: *forces, combination: imposed_earthquake_reversed, expect: 110 kN, from: 100 + 40 - 30}
    - {given: *forces, combination: earthquake_reversed, expect: 60 kN, from: 0.9 x 100 - 30}
