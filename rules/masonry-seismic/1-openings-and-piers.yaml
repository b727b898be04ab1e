# Distances along a wall run from its start; levels run up from the floor that it stands on.

lone_wall.whole_length:
  clause: mechanics
  title: Length of the whole wall
  symbol: L_w
  unit: m
  formula: length
  examples:
    - given: &wall
        height: 3.2 m
        length: 7 m
        openings:
          - {name: window, start: 4 m, width: 1.5 m, sill: 0.9 m, height: 1.2 m}
          - {name: door, start: 1 m, width: 1 m, sill: 0 m, height: 2.1 m}
          - {name: ventilator, start: 1.4 m, width: 0.8 m, sill: 2.3 m, height: 0.4 m}
      expect: 7 m
      from: its own length

lone_wall.offset:
  clause: mechanics
  title: Distance from the start of the whole wall to this part
  symbol: s_0
  unit: m
  formula: 0
  examples:
    - {given: *wall, expect: 0 m, from: it has one part}

lone_wall.takes_shear:
  clause: mechanics
  title: The wall is a shear wall
  type: boolean
  formula: true
  examples:
    - {given: *wall, expect: true, from: it is given a shear}

lone_wall.all_openings:
  clause: mechanics
  title: Openings of the whole wall
  select: opening for opening in openings

opening.end:
  clause: mechanics
  title: Far edge of the opening
  symbol: s_end
  unit: m
  says: Measured from the start of the wall, as it is listed.
  formula: start + width

opening.near:
  clause: mechanics
  title: Near edge of the opening, in the whole wall
  symbol: s_1
  unit: m
  formula: parent.offset + start
  examples:
    - {given: {parent.offset: 3 m, start: 1 m}, expect: 4 m, from: 3 + 1}

opening.far:
  clause: mechanics
  title: Far edge of the opening, in the whole wall
  symbol: s_2
  unit: m
  formula: near + width
  examples:
    - {member: lone_wall, given: *wall, at: openings.window, expect: 5.5 m, from: 4 + 1.5}

opening.head:
  clause: mechanics
  title: Level of the head of the opening
  symbol: z_head
  unit: m
  says: Measured from the floor.
  formula: sill + height

opening.rank:
  clause: mechanics
  title: Place of the opening along the wall
  symbol: j
  unit: none
  says: Counted from 1 at the start of the wall, in whatever order the openings are listed.
  formula: count(other.start for other in parent.openings if other.start <= start)

opening.inside_wall:
  clause: mechanics
  title: The opening lies within its wall
  require: end <= parent.length and head <= parent.height
  message: The opening lies outside its wall. Its start plus width, or its sill plus height, is too great.

opening.clear_of_others:
  clause: mechanics
  title: The opening is clear of the others
  require: >-
    not any(start < other.end and overlap(sill, head, other.sill, other.head) > 0
    for other in parent.openings if other.rank <= rank and other.index != index)
  message: The opening overlaps another, both along the wall and in level.
  examples:
    - {member: lone_wall, given: *wall, at: openings.ventilator, expect: pass, from: 2.3 m is above the door's 2.1 m}

# Openings one over another make one gap between the piers.

perforated_wall.gaps:
  clause: Report 2.2.2
  title: Gaps between the piers
  says: Each begins at an opening that overlaps none before it, and holds those up to the next.
  list_of: gap
  cut_at:
    - >-
      opening.near for opening in all_openings
      if not any(other.near < opening.near < other.far for other in all_openings)
    - whole_length
  ends: [start, next_start]

gap.held:
  clause: mechanics
  title: Openings of the gap
  select: opening for opening in parent.all_openings if start <= opening.near < next_start

gap.end:
  clause: mechanics
  title: Far edge of the gap
  symbol: s_end
  unit: m
  formula: max(opening.far for opening in held)
  examples:
    - {member: lone_wall, given: *wall, at: gaps.1, expect: 2.2 m, from: "the ventilator's, 1.4 + 0.8"}

gap.sill:
  clause: mechanics
  title: Level of the foot of the gap
  symbol: z
  unit: m
  formula: min(opening.sill for opening in held)
  examples:
    - {member: lone_wall, given: *wall, at: gaps.1, expect: 0 m, from: the door's}

gap.head:
  clause: mechanics
  title: Level of the head of the gap
  symbol: z_head
  unit: m
  formula: max(opening.head for opening in held)
  examples:
    - {member: lone_wall, given: *wall, at: gaps.1, expect: 2.7 m, from: "the ventilator's, 2.3 + 0.4"}

gap.height:
  clause: mechanics
  title: Height of the gap
  symbol: h
  unit: m
  says: The masonry between its openings is not counted on.
  formula: head - sill
  examples:
    - {member: lone_wall, given: *wall, at: gaps.2, expect: 1.2 m, from: 2.1 - 0.9}

perforated_wall.piers: &piers
  clause: Report 2.2.2
  title: Piers
  says: The masonry on each side of each gap. A wall with no opening is one pier.
  list_of: wall_pier
  count: count(gaps) + 1 if takes_shear else 0
  keep: end > start and not sliver
  examples:
    - member: lone_wall
      given: &beside
        length: 5 m
        height: 3 m
        openings:
          - {name: door, start: 1 m, width: 1 m, sill: 0 m, height: 2.1 m}
          - {name: ventilator, start: 2.3 m, width: 0.6 m, sill: 2.1 m, height: 0.45 m}
      expect: 2
      from: the 2.3 - 2 between the door and the ventilator is no pier
    - {member: lone_wall, given: {<<: *beside, openings.ventilator.start: 2.59 m}, expect: 2, from: nor is 2.59 - 2}
    - {member: lone_wall, given: {<<: *beside, length: 3.5 m}, expect: 2, from: 3.5 - 2.9 is just enough beyond it}

storey_wall.piers: {<<: *piers, list_of: building_pier, examples: []}

perforated_wall.piers_listed:
  clause: mechanics
  title: The piers are listed, not made from openings
  type: boolean
  formula: given(piers)

perforated_wall.openings_or_piers:
  clause: mechanics
  title: The wall is described once
  when: piers_listed
  require: count(openings) == 0 and takes_shear
  message: Give the wall's openings or its piers, not both. A partition has no piers.

perforated_wall.has_masonry:
  clause: mechanics
  title: The wall has a pier
  when: takes_shear
  require: count(piers) > 0
  message: The openings take the whole length of the wall, and leave no pier.

wall_pier.gaps_beside:
  clause: mechanics
  title: Gaps on either side of the pier
  select: gap for gap in parent.gaps if index - 1 <= gap.index <= index

gap.pier_beside:
  clause: mechanics
  title: The longer of the two lengths of masonry beside the gap
  symbol: l_g
  unit: m
  formula: max(next_start - end, start - max((gap.end for gap in parent.gaps if gap.index < index), default=0))
  examples:
    - {member: lone_wall, given: *beside, at: gaps.2, expect: 2.1 m, from: 5 - 2.9}

wall_pier.sliver:
  clause: mechanics
  title: The masonry is no pier, but the corner of the next one
  type: boolean
  says: >-
    It is under 600 mm long, and lies between an opening and a ventilator wholly above that opening's head, beyond which
    a longer pier stands. The levels check it as part of that pier.
  evidence: derived
  basis: From 600 mm it is as long as any pier that IS 4326 asks for.
  formula: >-
    length < 600[mm]
    and any(high.sill >= low.head and high.pier_beside >= 600[mm] for high in gaps_beside for low in gaps_beside)
  examples:
    - {member: lone_wall, given: *beside, at: piers.3, expect: false, from: 2.1 m long}
    - member: lone_wall
      given: {<<: *beside, openings.ventilator.start: 2.6 m}
      at: piers.2
      expect: false
      from: 600 mm long
    - member: lone_wall
      given: {<<: *beside, length: 3.49 m}
      at: piers.2
      expect: false
      from: only 3.49 - 2.9 stands beyond the ventilator

wall_pier.start:
  clause: mechanics
  title: Near edge of the pier
  symbol: s
  unit: m
  says: The far edge of the gap before it, or the start of the wall.
  formula: max((gap.end for gap in gaps_beside if gap.index < index), default=0)

wall_pier.length:
  clause: mechanics
  title: Length of the pier
  symbol: L
  unit: m
  says: Up to the next gap, or to the end of the wall.
  formula: min((gap.start for gap in gaps_beside if gap.index == index), default=parent.whole_length) - start
  examples:
    - {member: lone_wall, given: *wall, at: piers.2, expect: 1.8 m, from: 4 - 2.2}
    - {member: lone_wall, given: *wall, at: piers.3, expect: 1.5 m, from: 7 - 5.5}

wall_pier.end:
  clause: mechanics
  title: Far edge of the pier
  symbol: s_end
  unit: m
  says: Measured from the start of the wall.
  formula: start + length

wall_pier.height:
  clause: Guideline Example 5
  title: Height of the pier
  symbol: h
  unit: m
  says: That of the shorter gap beside it.
  formula: min((gap.height for gap in gaps_beside), default=parent.height)
  examples:
    - {member: lone_wall, given: *wall, at: piers.1, expect: 2.7 m, from: the door with its ventilator}

wall_pier.sill:
  clause: mechanics
  title: Level of the foot of the pier
  symbol: z
  unit: m
  says: The higher of the sills beside it.
  formula: max((gap.sill for gap in gaps_beside), default=0)

wall_pier.inside_wall:
  clause: mechanics
  title: The pier lies within its wall
  when: parent.piers_listed
  require: end <= parent.whole_length and sill + height <= parent.height
  message: The pier lies outside its wall. Its start plus length, or its sill plus height, is too great.

wall_pier.clear_of_others:
  clause: mechanics
  title: The pier is clear of the others
  when: parent.piers_listed
  require: not any(overlap(start, end, other.start, other.end) > 0 for other in parent.piers if other.index < index)
  message: The pier overlaps one listed before it.

perforated_wall.net_length:
  clause: mechanics
  title: Total length of the piers
  symbol: L_n
  unit: m
  says: The wall's length less its openings.
  formula: sum(pier.length for pier in piers)

perforated_wall.solid:
  clause: mechanics
  title: The wall has no opening
  type: boolean
  says: One pier fills it.
  formula: count(piers) == 1 and net_length >= whole_length and strip_height >= height

perforated_wall.highest_head:
  clause: mechanics
  title: Level of the highest head
  symbol: z_head
  unit: m
  says: The top of the highest opening or, where only piers are listed, of the highest pier.
  cases:
    - when: count(gaps) > 0
      then: max(gap.head for gap in gaps)
  otherwise: max(pier.sill + pier.height for pier in piers)
  examples:
    - {member: lone_wall, given: *wall, expect: 2.7 m, from: 2.3 + 0.4}
    - {member: lone_wall, given: {height: 3 m, length: 4 m}, expect: 3 m, from: a solid wall}

perforated_wall.piers_coupled:
  clause: Report 2.2.2
  title: Masonry over the openings joins the piers
  says: The method takes the piers as held against rotation by the wall above them.
  scope: count(piers) <= 1 or highest_head < height
  message: An opening reaches the top of the wall, so nothing joins the piers. Give each side as a wall of its own.
