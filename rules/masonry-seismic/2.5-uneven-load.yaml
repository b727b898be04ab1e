# A pier of a building takes the load that lies over it, where the report takes the mean of the whole wall.

wall_pier.uneven_dead_force:
  clause: mechanics
  title: Dead load on the pier above the wall's mean
  symbol: Delta_PD
  unit: kN
  says: A wall that is checked alone is evenly loaded.
  range: [-1000000 kN, 1000000 kN]
  formula: 0
  examples:
    - {member: lone_wall, given: {height: 3 m, length: 4 m}, at: piers.1, expect: 0 kN, from: an even load}

wall_pier.uneven_imposed_force:
  clause: mechanics
  title: Imposed load on the pier above the wall's mean
  symbol: Delta_PL
  unit: kN
  says: A wall that is checked alone is evenly loaded.
  range: [-1000000 kN, 1000000 kN]
  formula: 0
  examples:
    - {member: lone_wall, given: {height: 3 m, length: 4 m}, at: piers.1, expect: 0 kN, from: an even load}

wall_pier.local_axial_force:
  clause: mechanics
  title: Axial force from shorter walls that stand over the pier
  symbol: P_E,l
  unit: kN
  says: A wall that is checked alone is evenly loaded.
  range: [-1000000 kN, 1000000 kN]
  formula: 0
  examples:
    - {member: lone_wall, given: {height: 3 m, length: 4 m}, at: piers.1, expect: 0 kN, from: an even load}

wall_pier.local_moment:
  clause: mechanics
  title: Moment from shorter walls that stand over the pier
  symbol: M_l
  unit: kN*m
  says: A wall that is checked alone is evenly loaded.
  formula: 0
  examples:
    - {member: lone_wall, given: {height: 3 m, length: 4 m}, at: piers.1, expect: 0 kNm, from: an even load}

wall_pier.spread_share:
  clause: mechanics
  title: Share of the overturning moment that the whole section takes
  symbol: s_M
  unit: none
  formula: 1
  examples:
    - {member: lone_wall, given: {height: 3 m, length: 4 m}, at: piers.1, expect: 1, from: no shorter wall is on it}

unevenly_loaded.uneven_dead_force:
  clause: Report 2.5.1
  title: Dead load on the pier above the wall's mean
  symbol: Delta_PD
  unit: kN
  range: [-1000000 kN, 1000000 kN]
  formula: sum(strip.excess_dead_force for strip in strips)
  examples:
    - member: building
      given: &door
        thickness: 250 mm
        unit_weight: 20 kN/m3
        elastic_modulus: 4000 MPa
        dead_pressure: 4 kN/m2
        imposed_pressure: 2 kN/m2
        storeys:
          - name: ground
            height: 3 m
            walls:
              - name: south
                direction: x
                position: 0 m
                length: 8 m
                tributary_width: 1.5 m
                design_shear: 10 kN
                openings: [{name: door, start: 0.5 m, width: 1 m, sill: 0 m, height: 2 m}]
          - name: first
            height: 3 m
            walls: [{name: south, direction: x, position: 0 m, length: 2 m, tributary_width: 1 m, design_shear: 10 kN}]
      at: storeys.ground.walls.south.piers.1
      expect: 14.25 kN
      from: 1 m of 4 + 15 kN/m, less the mean of 19 x 2 / 8

unevenly_loaded.uneven_imposed_force:
  clause: Report 2.5.1
  title: Imposed load on the pier above the wall's mean
  symbol: Delta_PL
  unit: kN
  range: [-1000000 kN, 1000000 kN]
  formula: sum(strip.excess_imposed_force for strip in strips)
  examples:
    - {member: building, given: *door, at: storeys.ground.walls.south.piers.2, expect: -1.5 kN, from: 2 x 1 - 0.5 x 7}

unevenly_loaded.in_plane_eccentricity:
  clause: mechanics
  title: Eccentricity of the vertical load along the pier
  symbol: e_L
  unit: mm
  says: >-
    From load that is uneven, with or without the imposed part. It keeps its place in proportion as the lintels gather
    it into the pier.
  range: [-100 m, 100 m]
  cases:
    - when: count(strips) > 1
      then: >-
        length / (load_end - load_start) * max(abs(sum(strip.excess_dead_force * strip.arm for strip in strips))
        / dead_force, abs(sum((strip.excess_dead_force + strip.excess_imposed_force) * strip.arm for strip in strips))
        / (dead_force + imposed_force))
  otherwise: 0
  examples:
    - member: building
      given: *door
      at: storeys.ground.walls.south.piers.2
      expect: 336.6 mm
      from: 6.5 / 7 x 19 kN x 3 m / (7 x 19.75 + 19) kN
    - {member: building, given: *door, at: storeys.ground.walls.south.piers.1, expect: 0 mm, from: an even load}

unevenly_loaded.spread_share:
  clause: Report 2.4.4
  title: Share of the overturning moment that the whole section takes
  symbol: s_M
  unit: none
  says: A shorter wall brings its moment, as it does its weight, straight down on to the piers under it.
  evidence: derived
  basis: The report has no wall that stands on part of another. This path keeps the wall in equilibrium.
  cases:
    - when: storey_wall.set_back_moment > 0
      then: max(1 - storey_wall.set_back_moment / wall_moment, 0)
  otherwise: 1
  examples:
    - {member: building, given: *door, at: storeys.ground.walls.south.piers.1, expect: 0.5, from: 1 - 30 / 60}
    - {member: building, given: *door, at: storeys.first.walls.south.piers.1, expect: 1, from: nothing above}

unevenly_loaded.local_axial_force:
  clause: mechanics
  title: Axial force from shorter walls that stand over the pier
  symbol: P_E,l
  unit: kN
  range: [-1000000 kN, 1000000 kN]
  formula: sum(strip.overturning_force for strip in strips)
  examples:
    - {member: building, given: *door, at: storeys.ground.walls.south.piers.1, expect: -22.5 kN, from: 1.5 x 30 / 2}

unevenly_loaded.local_moment:
  clause: mechanics
  title: Moment from shorter walls that stand over the pier
  symbol: M_l
  unit: kN*m
  formula: abs(sum(strip.overturning_moment for strip in strips))
  examples:
    - {member: building, given: *door, at: storeys.ground.walls.south.piers.1, expect: 3.75 kNm, from: 45 x 1^3 / 12}

storey_wall.least_eccentricity:
  clause: mechanics
  title: Eccentricity from a wall that stands off centre
  symbol: e_min
  unit: mm
  says: The distance between their centre lines, times the share of the dead load that comes down the upper wall.
  formula: >-
    max((abs(wall.position - position) for wall in walls_on_top), default=0)
    * max((1 - stretch.floor_dead_load / stretch.dead_load for stretch in stretches
    if count(stretch.stretches_above) > 0), default=0)
  examples:
    - member: building
      given:
        unit_weight: 20 kN/m3
        dead_pressure: 5 kN/m2
        storeys:
          - name: ground
            height: 3 m
            walls: [{name: a, direction: x, position: 0 m, length: 6 m, thickness: 350 mm, tributary_width: 2 m}]
          - name: first
            height: 3 m
            walls: [{name: a, direction: x, position: 50 mm, length: 6 m, thickness: 250 mm, tributary_width: 2 m}]
      at: storeys.ground.walls.a
      expect: 35.71 mm
      from: 50 x (15 + 10) / (15 + 10 + 10)
