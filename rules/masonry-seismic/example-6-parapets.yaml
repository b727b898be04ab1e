storey_wall.parapet_weight:
  clause: mechanics
  title: Weight of the parapet
  symbol: W_par
  unit: kN
  says: As thick as the wall under it, wherever no wall stands above.
  formula: face_weight * sum(stretch.length * stretch.parapet_height for stretch in stretches)
  examples:
    - member: building
      given: &terrace
        zone: IV
        occupancy: ordinary
        thickness: 250 mm
        unit_weight: 20 kN/m3
        storeys:
          - name: ground
            height: 3 m
            walls: [{name: south, direction: x, position: 0 m, length: 8 m, parapet_height: 0.6 m}]
          - {name: first, height: 3 m, walls: [{name: south, direction: x, position: 0 m, length: 5 m}]}
      at: storeys.ground.walls.south
      expect: 9 kN
      from: 5 x (8 - 5) x 0.6

storey_wall.tallest_parapet:
  clause: mechanics
  title: Height of the parapet that is checked
  symbol: h_p
  unit: m
  formula: max((stretch.parapet_height for stretch in stretches), default=0)
  examples:
    - {member: building, given: *terrace, at: storeys.ground.walls.south, expect: 0.6 m, from: beyond the upper wall}

storey_wall.parapet_has_room:
  clause: mechanics
  title: The parapet has somewhere to stand
  when: takes_shear and any(part.parapet_height > 0 for part in parts)
  require: tallest_parapet > 0
  message: Another wall stands on all of this one that has a parapet. Give parapet_height only in the top storey.
  examples:
    - {member: building, given: *terrace, at: storeys.ground.walls.south, expect: pass, from: 3 m is open}
    - member: building
      given: {<<: *terrace, storeys.first.walls.south.length: 8 m}
      at: storeys.ground.walls.south
      expect: fail
      from: none is open

storey_wall.parapet_pressure:
  clause: Guideline Example 6
  title: Earthquake pressure on the parapet
  symbol: F_p
  unit: kN/m2
  says: The example's coefficient for a wall, at the level of the floor on which the parapet stands.
  formula: >-
    0.5 * building.seismic_x.zone_factor * building.importance
    * (1 + parent.seismic_x.level / building.seismic_x.building_height) * face_weight
  examples:
    - member: building
      given: *terrace
      at: storeys.ground.walls.south
      expect: 0.9 kN/m2
      from: 0.5 x 0.24 x 1 x (1 + 3 / 6) x 5

storey_wall.plain_parapet:
  clause: Guideline Example 6
  title: Plain parapet by IS 1905
  use: is1905/parapet
  when: tallest_parapet > 0 and has_plain_piers
  with:
    height: tallest_parapet
    wall_below_thickness: thickness
    wind_pressure: 0
    face_wind_pressure: 0
    seismic_pressure: parapet_pressure
  without: [basic_wind_speed]

storey_wall.parapet_size:
  clause: Guideline Example 6
  title: Proportions of a reinforced parapet, by the guideline
  use: guideline/parapet
  when: tallest_parapet > 0 and not has_plain_piers
  with: {height: tallest_parapet, wall_below_thickness: thickness}
  omit_checks: [parapet_strength]

storey_wall.reinforced_parapet:
  clause: Guideline Example 6
  title: Reinforced parapet, as a cantilever by the guideline
  says: The wall's vertical bars run on into it.
  use: guideline/wall
  when: tallest_parapet > 0 and not has_plain_piers
  with:
    height: tallest_parapet
    length: whole_length
    restraint: "'cantilever'"
    span_condition: "'cantilever'"
    effective_depth: bar_depth
    dead_load: face_weight * tallest_parapet
    imposed_load: 0
    eccentricity: 0
    seismic_pressure: parapet_pressure
  without: [unit_weight, wind_pressure, wind_moment_per_length]
  omit_checks:
    [unit_grade, mortar_grade, deformed_bars, minimum_thickness, workmanship, corrosion, detailing_of_bars, continuity,
     nominal_near_actual, stability]

storey_wall.parapet_not_checked:
  clause: Guideline Example 6
  title: Parapet
  when: tallest_parapet > 0
  not_checked: Wind on the parapet, and any load from people leaning on it.
