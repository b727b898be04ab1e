storey.out_of_plane_coefficient:
  clause: Guideline Example 6
  title: Out-of-plane force on a wall, as a share of its weight
  symbol: C_p
  unit: none
  says: It doubles from the ground to the roof. The mean of the storey's foot and top is taken.
  formula: >-
    0.5 * building.seismic_x.zone_factor * building.importance
    * (1 + (seismic_x.level - height / 2) / building.seismic_x.building_height)
  examples:
    - member: building
      given: {zone: V, occupancy: ordinary, storeys: [{name: ground, height: 4 m}]}
      at: storeys.ground
      expect: 0.27
      from: Example 6, 1080 N/m2 on a wall of 4000 N/m2

storey_wall.out_of_plane_pressure:
  clause: Guideline Example 6
  title: Out-of-plane pressure
  symbol: F_p
  unit: kN/m2
  says: The coefficient times the weight of the wall per area of its face.
  formula: parent.out_of_plane_coefficient * face_weight

storey_wall.concentration:
  clause: Guideline Example 6
  title: Greatest ratio of a pier's tributary length to its own
  symbol: c
  unit: none
  says: The lintels pass the loads of the openings to the piers. The pier that gathers most is the one checked.
  formula: max(pier.tributary_length / pier.length for pier in piers)

storey_wall.mid_height_dead_load:
  clause: mechanics
  title: Dead load at mid-height, per length of wall
  symbol: w_mid
  unit: kN/m
  says: The load on top of the wall, and the masonry beside the openings down to half its height.
  formula: top_dead_load + face_weight * height / 2 * net_length / whole_length
  examples:
    - given: {top_dead_load: 20 kN/m, face_weight: 5 kN/m2, height: 3 m, net_length: 6 m, whole_length: 8 m}
      expect: 25.625 kN/m
      from: 20 + 5 x 1.5 x 6 / 8

storey_wall.face_dead_load:
  clause: Guideline Example 6
  title: Dead load that holds the wall down, out of its plane
  symbol: w_D,f
  unit: kN/m
  says: That at mid-height of the most lightly loaded stretch.
  formula: mid_height_dead_load + min(stretch.dead_excess for stretch in stretches)
  examples:
    - member: building
      given: &stepped
        thickness: 250 mm
        unit_weight: 20 kN/m3
        dead_pressure: 4 kN/m2
        imposed_pressure: 2 kN/m2
        storeys:
          - name: ground
            height: 3 m
            walls: [{name: south, direction: x, position: 0 m, length: 8 m, tributary_width: 1.5 m}]
          - name: first
            height: 3 m
            walls: [{name: south, direction: x, position: 0 m, length: 2 m, tributary_width: 1 m}]
      at: storeys.ground.walls.south
      expect: 13.5 kN/m
      from: 4 x 1.5 + 5 x 1.5

storey_wall.face_imposed_load:
  clause: Guideline Example 6
  title: Further load that may press on the wall, out of its plane
  symbol: w_L,f
  unit: kN/m
  says: It makes the total up to that of the most heavily loaded stretch, so that one check covers both.
  formula: >-
    max(imposed_load + max(stretch.dead_excess + stretch.imposed_excess for stretch in stretches)
    - min(stretch.dead_excess for stretch in stretches), 0)
  examples:
    - {member: building, given: *stepped, at: storeys.ground.walls.south, expect: 24 kN/m, from: 3 + 2 + 4 + 5 x 3}

storey_wall.plain_face:
  clause: Guideline Example 6
  title: Plain wall bent out of its plane, by IS 1905
  use: is1905/wall
  when: spans_vertically and has_plain_piers
  with:
    length: whole_length
    dead_load: concentration * face_dead_load
    imposed_load: concentration * face_imposed_load
    seismic_pressure: concentration * out_of_plane_pressure
    face_wind_pressure: 0       # wind on one face would leave out the shear that it puts in the other walls
  without: [unit_weight, wind_pressure, wind_moment_per_length, basic_wind_speed]
  omit_checks: [slenderness, wall_not_column, supports_not_checked, local_effects_not_checked]

storey_wall.bar_depth:
  clause: Guideline Example 6
  title: Effective depth of the vertical bars, across the wall
  symbol: d
  unit: mm
  says: They lie in its middle.
  formula: thickness / 2
  examples:
    - {given: {thickness: 200 mm}, expect: 100 mm, from: 200 / 2}

storey_wall.reinforced_face:
  clause: Guideline Example 6
  title: Reinforced wall bent out of its plane, by the guideline
  use: guideline/wall
  when: spans_vertically and has_reinforced_piers
  with:
    span_condition: "'cantilever' if restraint == 'cantilever' else 'simply_supported'"
    effective_depth: bar_depth
    length: whole_length
    dead_load: concentration * face_dead_load
    imposed_load: concentration * face_imposed_load
    seismic_pressure: concentration * out_of_plane_pressure
  without: [unit_weight, wind_pressure, wind_moment_per_length]
  omit_checks:
    [unit_grade, mortar_grade, deformed_bars, minimum_thickness, workmanship, corrosion, detailing_of_bars, continuity,
     nominal_near_actual, stability]

storey_wall.restraint_by_floor:
  clause: mechanics
  title: The restraint suits the floor
  says: A timber or sheeted floor holds the top of a wall in position at best.
  when: takes_shear and parent.floor == 'flexible'
  advice: restraint != 'full'
  message: The floor is flexible, yet the wall is taken as fully restrained by it, which shortens its effective height.

storey_wall.face_not_checked:
  clause: Guideline Example 6
  title: Bending out of the plane
  when: takes_shear and not spans_vertically
  not_checked: The wall does not span from floor to floor, so it must carry its pressure to bands or cross walls.
