building.storey_count:
  clause: mechanics
  title: Number of storeys
  symbol: n
  unit: none
  formula: count(storeys)

storey_wall.storeys_counted:
  clause: Report 3.9
  title: The wall is detailed for all the building's storeys
  when: takes_shear
  scope: storey_count >= building.storey_count
  message: storey_count is that of the whole building, so a storey or wall cannot give fewer. Leave it out.
  examples:
    - {given: {takes_shear: true, storey_count: 2, parent.parent.storey_count: 2}, expect: pass, from: the same}
    - {given: {takes_shear: true, storey_count: 1, parent.parent.storey_count: 2}, expect: fail, from: one fewer}

building.has_plain_walls:
  clause: mechanics
  title: Some of the walls are plain
  type: boolean
  formula: any(wall.has_plain_piers for storey in storeys for wall in storey.walls)

building.importance:
  clause: Report 3.9
  title: Importance factor
  symbol: I
  unit: none
  says: As IS 1893 gives it.
  formula: seismic_x.importance_factor

building.is4326:
  clause: Report 3.9
  title: Category by IS 4326
  use: is4326/masonry_building
  when: has_plain_walls
  with: {importance_factor: importance}

building.system_built:
  clause: Report 3.9
  title: The masonry system suits the walls
  says: >-
    Plain walls need the bands of IS 4326 and any vertical bars that it calls for, and do not earn the response
    reduction factor of reinforced masonry.
  when: system_given and has_plain_walls
  limit: >-
    masonry_system == 'bands_and_bars'
    or (masonry_system == 'bands'
    and all(wall.vertical_bar_diameter == 0 for storey in storeys for wall in storey.shear_walls))
  message: Plain walls need masonry_system bands_and_bars, or bands where IS 4326 asks for no vertical bars.

building.bars_counted_on:
  clause: Report 3.9
  title: The vertical bars that R counts on
  says: The R of masonry with vertical bars is earned only if they are built.
  when: system_given and masonry_system == 'bands_and_bars' and has_plain_walls
  advice: all(wall.vertical_bar_diameter > 0 for storey in storeys for wall in storey.shear_walls)
  message: IS 4326 asks for no vertical bars here, but the R used counts on bars at every corner and jamb.

building.details_built:
  clause: Report 3.9
  title: Bands, vertical bars and chords
  not_checked: The bands, vertical bars and chord steel shown are what is needed. They must be built and anchored.

storey_wall.details:
  clause: Report 3.9
  title: Band and vertical bars by IS 4326
  use: is4326/bearing_wall
  with:
    zone: building.zone
    importance_factor: building.importance
    storey_number: parent.index
    span: band_span
  omit_checks: all

storey_wall.band_bar_count:
  clause: Report 3.9
  title: Bars in the band
  symbol: n_b
  unit: none
  says: By IS 4326.
  formula: details.band_bar_count if takes_shear else 0

storey_wall.band_bar_diameter:
  clause: Report 3.9
  title: Diameter of the bars in the band
  symbol: phi_b
  unit: mm
  says: By IS 4326.
  formula: details.band_bar_diameter if takes_shear else 0

storey_wall.vertical_bar_diameter:
  clause: Report 3.9
  title: Vertical bar at corners and jambs
  symbol: phi_v
  unit: mm
  says: By IS 4326.
  formula: details.vertical_bar_diameter if takes_shear else 0

storey_wall.is4326:
  clause: Report 3.9
  title: Openings of a plain wall by IS 4326
  use: is4326/bearing_wall
  when: has_plain_piers
  with:
    category: details.category
    storey_number: parent.index
    length: whole_length
    span: band_span
    outer_wall: any(part.outer_wall for part in parts)
    open_length: max(whole_length - net_length, 0)
    pier_width: min((pier.length for pier in piers if pier.start > 0 and pier.end < whole_length), default=whole_length)
  omit_checks: [storey_limit, tabulated_storeys, other_provisions, storey_in_building, openings_fit]

storey_wall.opening_count:
  clause: mechanics
  title: Number of openings
  symbol: n_o
  unit: none
  says: The gaps between the piers, and at the ends of the wall.
  formula: >-
    count(piers) + 1 - count(pier.index for pier in piers if pier.start <= 0)
    - count(pier.index for pier in piers if pier.end >= whole_length)

storey_wall.corner_distance:
  clause: mechanics
  title: Least distance from an opening to an inside corner
  symbol: b_c
  unit: mm
  says: The shorter end pier, less a cross wall that is as thick as this one.
  formula: >-
    max(min(sum(pier.length for pier in piers if pier.start <= 0),
    sum(pier.length for pier in piers if pier.end >= whole_length)) - thickness, 0)

opening.rise:
  clause: mechanics
  title: Height of the sill above the base of the building
  symbol: z_b
  unit: m
  formula: storey.seismic_x.level - storey.height + sill
  examples:
    - member: building
      given: &stacked
        thickness: 230 mm
        storeys:
          - name: ground
            height: 3 m
            walls:
              - name: south
                direction: x
                position: 0 m
                length: 8 m
                openings: [{name: window, start: 5 m, width: 1 m, sill: 0.9 m, height: 1.2 m}]
          - name: first
            height: 3 m
            walls:
              - name: south
                direction: x
                position: 0 m
                start: 4 m
                length: 4 m
                openings:
                  - {name: door, start: 1 m, width: 1 m, sill: 0.1 m, height: 2 m}
                  - {name: ventilator, start: 1 m, width: 1 m, sill: 2.4 m, height: 0.3 m}
      at: storeys.first.walls.south.openings.door
      expect: 3.1 m
      from: 3 + 0.1

storey_wall.nearby_openings:
  clause: mechanics
  title: Openings of this wall and of those that stand on it
  select: >-
    opening for wall in stack if parent.index <= wall.parent.index <= parent.index + 1 for opening in wall.all_openings

opening.plan_start:
  clause: mechanics
  title: Coordinate of the opening's near edge
  symbol: s_p
  unit: m
  formula: parent.start + start
  examples:
    - {member: building, given: *stacked, at: storeys.first.walls.south.openings.door, expect: 5 m, from: 4 + 1}

gap.openings_in_line:
  clause: mechanics
  title: Openings in line with the gap, in this storey and the next
  select: >-
    opening for opening in parent.nearby_openings
    if overlap(start, end, opening.plan_start - parent.start, opening.plan_start - parent.start + opening.width) > 0

storey_wall.stacked_openings:
  clause: mechanics
  title: An opening lies above one of this wall's
  type: boolean
  says: Two that touch, as a fanlight does a door, are one.
  formula: >-
    any(upper.rise > opening.rise + opening.height for gap in gaps for opening in gap.held
    for upper in gap.openings_in_line
    if upper.plan_start < opening.plan_start + opening.width and opening.plan_start < upper.plan_start + upper.width)

storey_wall.vertical_distance:
  clause: mechanics
  title: Least height of masonry between an opening and one above it
  symbol: h_v
  unit: mm
  says: From a head in this storey to a sill in this or the next.
  formula: >-
    min(upper.rise - opening.rise - opening.height for gap in gaps for opening in gap.held
    for upper in gap.openings_in_line if upper.rise > opening.rise + opening.height
    and upper.plan_start < opening.plan_start + opening.width and opening.plan_start < upper.plan_start + upper.width)
  examples:
    - {member: building, given: *stacked, at: storeys.ground.walls.south, expect: 1000 mm, from: 3.1 - 2.1}
    - {member: building, given: *stacked, at: storeys.first.walls.south, expect: 300 mm, from: 2.4 - 2.1}

storey_wall.stacking_not_checked:
  clause: Report 3.9
  title: Openings one above another
  when: piers_listed and has_plain_piers
  not_checked: The masonry between an opening and one above it, where a wall lists its piers and not its openings.
