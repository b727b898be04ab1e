perforated_wall.sill_level:
  clause: Report 2.5.1
  title: Level at which the wall's dead load is taken
  symbol: z_D
  unit: m
  says: The foot of the highest pier.
  formula: max(pier.sill for pier in piers)

storey_wall.open_area:
  clause: mechanics
  title: Area of the openings
  symbol: A_o
  unit: m2
  says: Where only piers are listed, the gaps between them are taken to be as tall as the tallest pier.
  formula: >-
    max(whole_length - net_length, 0) * strip_height if piers_listed
    else sum(opening.width * opening.height for opening in all_openings)

storey_wall.open_area_above_sill:
  clause: mechanics
  title: Area of the openings above that level
  symbol: A_o,s
  unit: m2
  says: Where only piers are listed, the gaps between them are taken to reach the highest head.
  formula: >-
    max(whole_length - net_length, 0) * (highest_head - sill_level) if piers_listed
    else sum(opening.width * overlap(sill_level, height, opening.sill, opening.head) for opening in all_openings)

storey_wall.floor_dead_force:
  clause: Report 2.5.1
  title: Dead load from the floor and any parapet
  symbol: P_f
  unit: kN
  says: From the floor that the wall carries.
  formula: sum(stretch.floor_dead_load * stretch.length for stretch in stretches) + parapet_weight

storey_wall.floor_imposed_force:
  clause: Report 2.5.1
  title: Imposed load from the floor
  symbol: P_q
  unit: kN
  says: From the floor that the wall carries, with any partitions on it.
  formula: sum(stretch.floor_imposed_load * stretch.length for stretch in stretches)

storey_wall.own_load:
  clause: Report 2.5.1
  title: Weight of the wall, per length
  symbol: w_s
  unit: kN/m
  formula: face_weight * (height - open_area / whole_length)
  examples:
    - {given: {face_weight: 5 kN/m2, height: 3 m, open_area: 2 m2, whole_length: 8 m}, expect: 13.75 kN/m,
       from: 5 x (3 - 2 / 8)}

storey_wall.storey_dead_force:
  clause: Report 2.5.1
  title: Dead load that this storey adds to the wall
  symbol: P_s
  unit: kN
  says: The floor's load and the wall's own weight.
  formula: floor_dead_force + own_load * whole_length

storey_wall.top_dead_load:
  clause: Report 2.5.1
  title: Dead load on top of the wall
  symbol: w_top
  unit: kN/m
  says: The mean, from its floor and from each wall above.
  formula: (floor_dead_force + sum(wall.storey_dead_force for wall in walls_above)) / whole_length

storey_wall.dead_load:
  clause: Report 2.5.1
  title: Dead load on the piers, per length of wall
  symbol: w_D
  unit: kN/m
  says: The load on top of the wall, and its own weight down to the sills.
  formula: top_dead_load + face_weight * (height - sill_level - open_area_above_sill / whole_length)

storey_wall.imposed_load:
  clause: Report 2.5.1
  title: Imposed load on the piers, per length of wall
  symbol: w_L
  unit: kN/m
  says: From this floor and each one above, the roof included, with no reduction.
  formula: (floor_imposed_force + sum(wall.floor_imposed_force for wall in walls_above)) / whole_length

wall_pier.load_start:
  clause: Report 2.5.1
  title: Start of the wall that the pier carries
  symbol: s_t1
  unit: m
  says: The middle of the opening before it, or the start of the wall.
  formula: max(((start + other.end) / 2 for other in parent.piers if other.start < start), default=0)
  examples:
    - member: lone_wall
      given: &door_and_window
        height: 3 m
        length: 7 m
        thickness: 250 mm
        unit_weight: 20 kN/m3
        dead_load: 40 kN/m
        openings:
          - {name: door, start: 1 m, width: 1 m, sill: 0 m, height: 2.1 m}
          - {name: window, start: 4 m, width: 1.5 m, sill: 0.9 m, height: 1.2 m}
      at: piers.2
      expect: 1.5 m
      from: (1 + 2) / 2

wall_pier.load_end:
  clause: Report 2.5.1
  title: End of the wall that the pier carries
  symbol: s_t2
  unit: m
  says: The middle of the opening after it, or the end of the wall.
  formula: min(((end + other.start) / 2 for other in parent.piers if other.start > start), default=parent.whole_length)
  examples:
    - {member: lone_wall, given: *door_and_window, at: piers.2, expect: 4.75 m, from: (4 + 5.5) / 2}

wall_pier.tributary_length:
  clause: Report 2.5.1
  title: Length of wall that the pier carries
  symbol: L_t
  unit: m
  says: Its own length and half of each opening beside it, or all of an opening at the end of the wall.
  range: [10 mm, 500 m]
  formula: load_end - load_start

lone_wall.own_weight:
  clause: mechanics
  title: Own weight
  option: [unit_weight]
  absent: No masonry is weighed below the level of the dead load.

lone_wall.counted_unit_weight:
  clause: mechanics
  title: Unit weight of the masonry below the level of the dead load
  symbol: gamma
  unit: kN/m3
  formula: unit_weight if own_weight else 0
  examples:
    - {given: {unit_weight: 20 kN/m3}, expect: 20 kN/m3, from: as given}

storey_wall.counted_unit_weight:
  clause: mechanics
  title: Unit weight of the masonry below the level of the dead load
  symbol: gamma
  unit: kN/m3
  formula: unit_weight
  examples:
    - {given: {unit_weight: 20 kN/m3}, expect: 20 kN/m3, from: as given}

wall_pier.dead_force:
  clause: Report 2.5.1
  title: Dead load on the pier
  symbol: P_D
  unit: kN
  says: The wall's dead load over the tributary length. A pier whose foot is lower adds its own weight down to it.
  formula: >-
    parent.dead_load * tributary_length + uneven_dead_force
    + parent.counted_unit_weight * area * (parent.sill_level - sill)
  examples:
    - {member: lone_wall, given: *door_and_window, at: piers.1, expect: 64.5 kN, from: 40 x 1.5 + 20 x 0.25 x 0.9}

wall_pier.imposed_force:
  clause: Report 2.5.1
  title: Imposed load on the pier
  symbol: P_L
  unit: kN
  says: The wall's imposed load over the tributary length.
  formula: max(parent.imposed_load * tributary_length + uneven_imposed_force, 0)
