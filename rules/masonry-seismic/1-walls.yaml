# How the walls of a building meet. Walls that act as one are worked under the first of them, which `leads`.

storey_wall.height:
  clause: mechanics
  title: Height of the wall
  symbol: H
  unit: m
  says: That of its storey.
  formula: parent.height

storey_wall.end:
  clause: mechanics
  title: Coordinate at which the wall ends, as it is listed
  symbol: s_end
  unit: m
  formula: start + length
  examples:
    - member: building
      given: &plan
        thickness: 230 mm
        storeys:
          - name: ground
            height: 3 m
            walls:
              - &front {name: front, direction: x, position: 0 m, start: 1 m, length: 3 m}
              - {name: middle, direction: x, position: 0 m, start: 4 m, length: 5 m}
              - {name: thick, direction: x, position: 0 m, start: 9 m, length: 2 m, thickness: 345 mm}
              - {name: side, direction: y, position: 3 m, length: 5 m}
              - {name: screen, direction: y, position: 6 m, length: 2 m, load_bearing: false}
          - name: first
            height: 3 m
            walls:
              - {name: short, direction: x, position: 0 m, start: 3 m, length: 6 m}
              - {name: onward, direction: x, position: 0 m, start: 9 m, length: 2 m}
              - {name: loose, direction: y, position: 6 m, length: 2 m}
      at: storeys.ground.walls.middle
      expect: 9 m
      from: 4 + 5

storey_wall.inside_plan:
  clause: mechanics
  title: The wall lies within the plan
  require: >-
    (direction == 'x' and end <= parent.plan_length_x and position <= parent.plan_length_y)
    or (direction == 'y' and end <= parent.plan_length_y and position <= parent.plan_length_x)
  message: The wall lies outside the plan, which runs from 0 to plan_length_x and from 0 to plan_length_y.

storey_wall.in_line:
  clause: mechanics
  title: Walls of this storey on the same line
  says: Their thicknesses overlap. The wall is one of them.
  select: >-
    wall for wall in parent.walls
    if wall.direction == direction and 2 * abs(wall.position - position) < wall.thickness + thickness
  examples:
    - member: building
      given: {<<: *plan, storeys.ground.walls.middle.position: 225 mm}
      at: storeys.ground.walls.front
      expect: 3
      from: walls of 230 mm overlap at 225 mm centres
    - member: building
      given: {<<: *plan, storeys.ground.walls.middle.position: 230 mm}
      at: storeys.ground.walls.front
      expect: 2
      from: and only touch at 230 mm

storey_wall.clear_of_others:
  clause: mechanics
  title: The wall is clear of the others on its line
  require: not any(overlap(start, end, wall.start, wall.end) > 0 for wall in in_line if wall.index < index)
  message: The wall overlaps one listed before it, in length and in thickness.
  examples:
    - member: building
      given:
        thickness: 230 mm
        storeys: [{name: ground, walls: [*front, {<<: *front, name: twin, position: 0.2 m}]}]
      at: storeys.ground.walls.twin
      expect: fail
      from: two walls of 230 mm at 200 mm centres
    - member: building
      given:
        thickness: 230 mm
        storeys: [{name: ground, walls: [*front, {<<: *front, name: twin, position: 0.23 m}]}]
      at: storeys.ground.walls.twin
      expect: pass
      from: face to face

# Walls that meet end to end

storey_wall.meets_its_like:
  clause: mechanics
  title: The wall starts where one like it ends
  type: boolean
  says: They have one centre line, thickness, masonry and steel, neither lists its piers, and no joint parts them.
  formula: >-
    not control_joint
    and any(wall.position == position and wall.load_bearing == load_bearing and alike(wall)
    and not (piers_listed or wall.piers_listed) for wall in in_line if wall.end == start)
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.middle, expect: true, from: 1 + 3 is 4}
    - {member: building, given: *plan, at: storeys.ground.walls.thick, expect: false, from: 345 mm against 230 mm}

storey.fresh_walls:
  clause: mechanics
  title: Bearing walls that carry on from no other
  select: wall for wall in walls if wall.load_bearing and not wall.meets_its_like

storey_wall.leads:
  clause: mechanics
  title: The wall is the first of those that act with it
  type: boolean
  says: Like walls that meet end to end act as one, unless the wall beneath them is broken at their joint.
  formula: >-
    not meets_its_like or any(wall.direction == direction and 2 * abs(wall.position - position) < wall.thickness
    for storey in building.storeys if storey.index < parent.index for wall in storey.fresh_walls if wall.start == start)
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.middle, expect: false, from: it carries on from front}
    - {member: building, given: *plan, at: storeys.first.walls.onward, expect: true, from: a joint below at 9 m}
    - member: building
      given: {<<: *plan, storeys.ground.walls.thick.position: 170 mm}
      at: storeys.first.walls.onward
      expect: true
      from: within half of 345 mm
    - member: building
      given: {<<: *plan, storeys.ground.walls.thick.position: 175 mm}
      at: storeys.first.walls.onward
      expect: false
      from: the joint is off this line

storey_wall.offset:
  clause: mechanics
  title: Distance from the start of the whole wall to this part
  symbol: s_0
  unit: m
  formula: start - max(wall.start for wall in in_line if wall.leads and wall.start <= start)
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.middle, expect: 3 m, from: 4 - 1}

storey_wall.checked_with_first:
  clause: mechanics
  title: A later part is checked with the first
  says: The two are of the same masonry.
  when: not leads
  scope: meets_its_like
  allows_for: [restraint, unit_weight, eccentricity, prism_strength, binder, supervision]
  message: The wall is not like the one with which it acts.
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.middle, expect: pass, from: like front}

storey_wall.parts:
  clause: mechanics
  title: Walls that act as one with this
  says: Only the first of them has any, and it is one of its own.
  select: wall for wall in in_line if leads and wall.start == start + wall.offset

storey_wall.whole_length:
  clause: mechanics
  title: Length of the whole wall
  symbol: L_w
  unit: m
  says: With all that act as one with it. The later parts have none of their own.
  formula: sum(part.length for part in parts)
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.front, expect: 8 m, from: 3 + 5}
    - {member: building, given: *plan, at: storeys.ground.walls.middle, expect: 0 m, from: counted under front}

storey_wall.whole_end:
  clause: mechanics
  title: Coordinate at which the whole wall ends
  symbol: s_w
  unit: m
  formula: start + whole_length
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.front, expect: 9 m, from: 1 + 8}

storey_wall.all_openings:
  clause: mechanics
  title: Openings of the whole wall
  select: opening for part in parts for opening in part.openings

storey_wall.takes_shear:
  clause: Report 3.11
  title: The wall is a shear wall
  type: boolean
  says: A partition is not, and the later parts of a wall act through the first.
  formula: load_bearing and leads
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.front, expect: true, from: the first part}
    - {member: building, given: *plan, at: storeys.ground.walls.screen, expect: false, from: a partition}

floor_plan.shear_walls:
  clause: mechanics
  title: Shear walls
  select: wall for wall in walls if wall.takes_shear

floor_plan.walls_along_x:
  clause: mechanics
  title: A wall runs along x
  require: any(wall.direction == 'x' for wall in shear_walls)
  message: No wall runs along x, other than partitions, so nothing resists an earthquake in that direction.

floor_plan.walls_along_y:
  clause: mechanics
  title: A wall runs along y
  require: any(wall.direction == 'y' for wall in shear_walls)
  message: No wall runs along y, other than partitions, so nothing resists an earthquake in that direction.

# Walls one above another

storey_wall.stack:
  clause: mechanics
  title: Shear walls above and below this one, and itself
  select: >-
    wall for storey in building.storeys if takes_shear for wall in storey.shear_walls
    if wall.direction == direction and 2 * abs(wall.position - position) < wall.thickness + thickness
    and overlap(start, whole_end, wall.start, wall.whole_end) > 0
  examples:
    - member: building
      given: {<<: *plan, storeys.first.walls.short.position: 225 mm}
      at: storeys.ground.walls.front
      expect: 2
      from: walls of 230 mm overlap at 225 mm centres
    - member: building
      given: {<<: *plan, storeys.first.walls.short.position: 230 mm}
      at: storeys.ground.walls.front
      expect: 1
      from: and only touch at 230 mm

storey_wall.walls_above:
  clause: mechanics
  title: Walls that this one carries, in all the storeys above
  select: wall for wall in stack if wall.parent.index > parent.index

storey_wall.walls_on_top:
  clause: mechanics
  title: Walls that stand on this one
  select: wall for wall in stack if wall.parent.index == parent.index + 1

storey_wall.walls_below:
  clause: mechanics
  title: Walls on which this one stands
  select: wall for wall in stack if wall.parent.index == parent.index - 1

storey_wall.stands_on_wall:
  clause: Report 2.1.3
  title: The wall stands on a wall
  says: The method needs an unbroken path for the forces down to the ground.
  when: parent.index > 1 and takes_shear
  scope: >-
    any(wall.start <= start and whole_end <= wall.whole_end
    and 2 * abs(wall.position - position) + thickness <= wall.thickness for wall in walls_below)
  message: >-
    No bearing wall of the storey below lies under the whole length and thickness of this one. If it carries no load,
    set load_bearing to false. If it stands on two walls end to end, list it in two parts.
  examples:
    - {member: building, given: *plan, at: storeys.first.walls.short, expect: pass, from: 3 to 9 m on 1 to 9 m}
    - {member: building, given: *plan, at: storeys.first.walls.loose, expect: fail, from: only a partition is below}
    - member: building
      given: {<<: *plan, storeys.first.walls.onward.position: 57.5 mm}
      at: storeys.first.walls.onward
      expect: pass
      from: (345 - 230) / 2
    - member: building
      given: {<<: *plan, storeys.first.walls.onward.position: 60 mm}
      at: storeys.first.walls.onward
      expect: fail
      from: it overhangs by 2.5 mm

storey_wall.load_centred_below:
  clause: mechanics
  title: A wall that is set off centre is allowed for
  says: Its weight bends the wall under it.
  when: parent.index > 1 and takes_shear
  scope: all(wall.position == position or abs(wall.eccentricity) >= wall.least_eccentricity for wall in walls_below)
  message: >-
    The wall stands off the centre of the one below. Give the lower wall the eccentricity of its load: at least its
    least_eccentricity, which the distance between their centre lines covers.

# Cross walls

storey_wall.crossing_walls:
  clause: mechanics
  title: Bearing walls that meet this one at right angles
  says: One shorter than a fifth of the height gives no support, by 4.2.1.2 of the draft of IS 1905.
  select: >-
    wall for wall in parent.shear_walls if leads and wall.direction != direction
    and wall.start <= position + thickness / 2 and position <= wall.whole_end + thickness / 2
    and start <= wall.position + wall.thickness / 2 and wall.position <= whole_end + wall.thickness / 2
    and wall.whole_length >= height / 5
  examples:
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.position: 885 mm}
      at: storeys.ground.walls.front
      expect: 1
      from: its face is at the start
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.position: 880 mm}
      at: storeys.ground.walls.front
      expect: 0
      from: 5 mm short of it
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.position: 9.115 m}
      at: storeys.ground.walls.front
      expect: 1
      from: its face is at the end
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.position: 9.12 m}
      at: storeys.ground.walls.front
      expect: 0
      from: 5 mm beyond it
    - member: building
      given: {<<: *plan, storeys.ground.walls.thick.position: 5.172 m, storeys.ground.walls.thick.start: 2 m}
      at: storeys.ground.walls.thick
      expect: 1
      from: the side wall ends at 5 m and half of 345 mm is 172.5 mm
    - member: building
      given: {<<: *plan, storeys.ground.walls.thick.position: 5.177 m, storeys.ground.walls.thick.start: 2 m}
      at: storeys.ground.walls.thick
      expect: 0
      from: it ends short of the face

storey_wall.cross_walls_meet_masonry:
  clause: mechanics
  title: No cross wall runs into an opening
  when: takes_shear and count(all_openings) > 0
  scope: >-
    not any(start + opening.near < wall.position < start + opening.far
    for wall in crossing_walls for opening in all_openings)
  message: A bearing wall meets this one within an opening. An opening's start is measured from the start of its wall.
  examples:
    - member: building
      given:
        thickness: 230 mm
        storeys:
          - name: ground
            height: 3 m
            walls:
              - {<<: *front, openings: [{name: door, start: 1.5 m, width: 1 m}]}
              - {name: side, direction: y, position: 3 m, length: 5 m}
      at: storeys.ground.walls.front
      expect: fail
      from: the door runs from 2.5 to 3.5 m

storey_wall.bays:
  clause: mechanics
  title: Lengths of wall between cross walls
  list_of: bay
  when: takes_shear
  cut_at: [start, wall.position for wall in crossing_walls if start < wall.position < whole_end, whole_end]
  ends: [start, end]

storey_wall.longest_bay:
  clause: Report 3.9
  title: Longest length between cross walls
  symbol: l_bay
  unit: m
  says: An end of the wall counts as a cross wall.
  formula: max(bay.end - bay.start for bay in bays)
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.front, expect: 6 m, from: "9 - 3, past the screen"}
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.length: 0.6 m}
      at: storeys.ground.walls.front
      expect: 6 m
      from: a fifth of 3 m holds it
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.length: 0.59 m}
      at: storeys.ground.walls.front
      expect: 8 m
      from: a shorter stub does not
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.start: 115 mm}
      at: storeys.ground.walls.front
      expect: 6 m
      from: the side wall starts at this one's face
    - member: building
      given: {<<: *plan, storeys.ground.walls.side.start: 120 mm}
      at: storeys.ground.walls.front
      expect: 8 m
      from: it stops short of the face

storey_wall.band_span:
  clause: Report 3.9
  title: Span of the band
  symbol: l_s
  unit: m
  says: The longest bay, unless each part of the wall gives its span.
  formula: max(part.span if given(part.span) else longest_bay for part in parts)
  examples:
    - {member: building, given: *plan, at: storeys.ground.walls.front, expect: 6 m, from: the longest bay}
    - member: building
      given: {thickness: 230 mm, storeys: [{name: ground, walls: [{<<: *front, span: 2 m}]}]}
      at: storeys.ground.walls.front
      expect: 2 m
      from: as given
