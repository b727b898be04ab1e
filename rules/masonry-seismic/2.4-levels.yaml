# The piers are checked where all the openings are cut together. Here the wall is checked at each other level where its
# section changes. A level stands to its own piers as the wall does to its.

perforated_wall.levels: &levels
  clause: Report 2.4
  title: Levels at which the section changes
  says: >-
    The first is the whole section at the floor, which holds for all the solid masonry above it. Each other is the foot
    of a band that openings cut, unless the wall's own piers stand for it.
  list_of: level
  when: count(gaps) > 0 or (given(overturning_moment) and (not solid or critical_level > 0))
  cut_at: [-height, 0, gap.sill for gap in gaps, gap.head for gap in gaps]
  ends: [foot, top]
  keep: index == 1 or (not solid and (count(open_gaps) < count(parent.gaps) or foot < parent.critical_level))

storey_wall.levels: {<<: *levels, list_of: building_level, when: takes_shear and (not solid or critical_level > 0)}

level.sill_level:
  clause: Report 2.4
  title: Level of the section
  symbol: z
  unit: m
  formula: max(foot, 0)
  examples:
    - member: lone_wall
      given: &wall
        height: 3 m
        length: 6 m
        thickness: 250 mm
        unit_weight: 20 kN/m3
        elastic_modulus: 4000 MPa
        stiffness_method: piers
        design_shear: 60 kN
        overturning_moment: 200 kNm
        dead_load: 50 kN/m
        imposed_load: 10 kN/m
        openings:
          - {name: window, start: 1 m, width: 1 m, sill: 1 m, height: 1 m}
          - {name: ventilator, start: 3 m, width: 2 m, sill: 1.5 m, height: 1 m}
      at: levels.1
      expect: 0 m
      from: the floor
    - {member: lone_wall, given: *wall, at: levels.3, expect: 1 m, from: the window's sill}

level.open_gaps:
  clause: mechanics
  title: Gaps that the level cuts
  select: gap for gap in parent.gaps if overlap(foot, top, gap.sill, gap.head) > 0

level.solid:
  clause: mechanics
  title: The level cuts no opening
  type: boolean
  formula: count(open_gaps) == 0
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: true, from: below both sills}

level.whole_length:
  clause: mechanics
  title: Length of the whole wall
  symbol: L_w
  unit: m
  formula: parent.whole_length
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: 6 m, from: the wall's}

level.strip_height:
  clause: mechanics
  title: Height of the tallest gap
  symbol: h_s
  unit: m
  formula: parent.strip_height
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: 1 m, from: the wall's}

level.counted_unit_weight:
  clause: mechanics
  title: Unit weight of the masonry
  symbol: gamma
  unit: kN/m3
  formula: parent.counted_unit_weight
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: 20 kN/m3, from: the wall's}

level.piers_listed:
  clause: mechanics
  title: The piers are listed, not made from openings
  type: boolean
  formula: false
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: false, from: a level makes its own}

level.overturning_moment:
  clause: Report 2.4
  title: Overturning moment at the level
  symbol: M_z
  unit: kN*m
  says: That at the foot of the wall's piers, and the wall's shear on the height between.
  formula: max(parent.overturning_moment + parent.design_shear * (parent.critical_level - sill_level), 0)
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: 260 kNm, from: 200 + 60 x 1}
    - {member: lone_wall, given: *wall, at: levels.5, expect: 140 kNm, from: 200 - 60 x 1}

level.open_area_between:
  clause: mechanics
  title: Area of the openings between this level and that of the wall's dead load
  symbol: A_o,z
  unit: m2
  says: It is negative where this level is the higher.
  range: [-10000 m2, 10000 m2]
  formula: >-
    sum(opening.width * (overlap(sill_level, parent.sill_level, opening.sill, opening.head)
    - overlap(parent.sill_level, sill_level, opening.sill, opening.head)) for opening in parent.all_openings)
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: 0.5 m2, from: 1 x (1.5 - 1)}
    - {member: lone_wall, given: *wall, at: levels.5, expect: -1.5 m2, from: (1 + 2) x (2 - 1.5)}

level.dead_load:
  clause: Report 2.5.1
  title: Dead load at the level, per length of wall
  symbol: w_D
  unit: kN/m
  says: That on the wall's piers, and the weight of the masonry between the two levels.
  formula: >-
    parent.dead_load + counted_unit_weight * thickness
    * (parent.sill_level - sill_level - open_area_between / whole_length)
  examples:
    - {member: lone_wall, given: *wall, at: levels.1, expect: 57.08 kN/m, from: 50 + 5 x (1.5 - 0.5 / 6)}

level.piers: &piers
  clause: Report 2.4.2
  title: Piers at the level
  says: The masonry between the gaps that it cuts. Each holds one or more of the wall's own piers.
  list_of: level_pier
  cut_at: [0, gap.end for gap in open_gaps, whole_length]
  ends: [start, next_start]
  keep: count(wall_piers) > 0

building_level.piers: {<<: *piers, list_of: building_level_pier}

level_pier.end:
  clause: mechanics
  title: Far edge of the pier
  symbol: s_end
  unit: m
  formula: min((gap.start for gap in parent.open_gaps if gap.start >= start), default=parent.whole_length)
  examples:
    - {member: lone_wall, given: *wall, at: levels.3.piers.1, expect: 1 m, from: the window's near edge}

level_pier.wall_piers:
  clause: mechanics
  title: Piers of the wall that lie within it
  select: pier for pier in perforated_wall.piers if overlap(start, end, pier.start, pier.end) > 0

level_pier.end_piers:
  clause: mechanics
  title: The first and last of those piers
  select: >-
    pier for pier in wall_piers
    if all(other.start >= pier.start for other in wall_piers) or all(other.start <= pier.start for other in wall_piers)

level_pier.length:
  clause: mechanics
  title: Length of the pier
  symbol: L
  unit: m
  formula: end - start
  examples:
    - {member: lone_wall, given: *wall, at: levels.3.piers.2, expect: 4 m, from: 6 - 2}

level_pier.sill:
  clause: mechanics
  title: Level of the foot of the pier
  symbol: z
  unit: m
  formula: parent.sill_level
  examples:
    - {member: lone_wall, given: *wall, at: levels.3.piers.2, expect: 1 m, from: the window's sill}

level_pier.gaps_beside:
  clause: mechanics
  title: Gaps on either side of the pier
  select: gap for gap in parent.open_gaps if gap.end == start or gap.start == end

level_pier.seismic_shear:
  clause: Report 2.3.6
  title: Earthquake shear in the pier
  symbol: V_E
  unit: kN
  says: That of the wall's piers within it.
  formula: sum(pier.seismic_shear for pier in wall_piers)
  examples:
    - {member: lone_wall, given: *wall, at: levels.3.piers.2, expect: 40 kN, from: two of three equal piers}

level_pier.wall_moment:
  clause: Report 2.4
  title: Overturning moment on the section that holds the pier
  symbol: M_z
  unit: kN*m
  formula: parent.overturning_moment
  examples:
    - {member: lone_wall, given: *wall, at: levels.1.piers.1, expect: 260 kNm, from: 200 + 60 x 1}

level.centroid:
  clause: Report 2.4.2
  title: Centroid of the section at the level
  symbol: y_NA
  unit: m
  formula: sum(pier.area * pier.centroid for pier in piers) / sum(pier.area for pier in piers)
  examples:
    - {member: lone_wall, given: *wall, at: levels.3, expect: 3.3 m, from: (1 x 0.5 + 4 x 4) / 5}

level.second_moment:
  clause: Report 2.4.3
  title: Second moment of area of the section at the level
  symbol: I_n
  unit: m**4
  formula: sum(pier.second_moment + pier.area * (pier.centroid - centroid)**2 for pier in piers)
  examples:
    - member: lone_wall
      given: *wall
      at: levels.3
      expect: 3.804 m**4
      from: 0.25 x (1 / 12 + 2.8^2 + 64 / 12 + 4 x 0.7^2)

# A level has no steel of its own: it counts on that of the wall's piers, which is made enough for it.

level_pier.construction:
  clause: mechanics
  title: How the pier is checked
  choices: [plain, reinforced]
  says: It is reinforced only if all the wall's piers within it are.
  formula: "'reinforced' if all(pier.construction == 'reinforced' for pier in wall_piers) else 'plain'"
  examples:
    - member: lone_wall
      given: &reinforced
        <<: *wall
        construction: reinforced
        steel_area: 400 mm2
        shear_steel_area: 100 mm2
        shear_steel_spacing: 400 mm
        piers.2.steel_area: 100 mm2
        piers.2.shear_steel_spacing: 200 mm
        piers.3.steel_area: 300 mm2
        piers.3.shear_steel_area: 80 mm2
      at: levels.1.piers.1
      expect: reinforced
      from: all three are
    - member: lone_wall
      given: {<<: *reinforced, piers.2.construction: plain}
      at: levels.1.piers.1
      expect: plain
      from: one is not

wall_pier.level_piers:
  clause: mechanics
  title: Piers at other levels that hold this one
  select: pier for level in parent.levels for pier in level.piers if overlap(start, end, pier.start, pier.end) > 0

wall_pier.level_steel_area:
  clause: Report 2.6
  title: Jamb steel that other levels ask for
  symbol: A_s,z
  unit: mm2
  says: For each pier at another level that ends with this one.
  formula: >-
    max((pier.jamb_steel_area for pier in level_piers if any(last.index == index for last in pier.end_piers)),
    default=0)
  examples:
    - member: lone_wall
      given: &asked
        <<: *wall
        openings:
          - {name: left, start: 1 m, width: 1 m, sill: 1 m, height: 1 m}
          - {name: right, start: 4 m, width: 1 m, sill: 1 m, height: 1 m}
        construction: reinforced
        levels.1.piers.1.jamb_steel_area: 250 mm2
        levels.1.piers.1.required_shear_steel_per_length: 90 mm2/m
        piers.2.sizing.required_shear_steel_per_length: 60 mm2/m
      at: piers.3
      expect: 250 mm2
      from: the end of the whole section
    - {member: lone_wall, given: *asked, at: piers.2, expect: 0 mm2, from: the middle pier ends no other}

wall_pier.required_shear_steel_per_length:
  clause: Report 2.7
  title: Horizontal steel needed, per height of pier
  symbol: A_v/s
  unit: mm2/m
  says: As the guideline gives it, here or at another level. A plain pier counts on no steel.
  cases:
    - when: construction == 'reinforced'
      then: >-
        max(sizing.required_shear_steel_per_length,
        max((pier.required_shear_steel_per_length for pier in level_piers), default=0))
  otherwise: 0
  examples:
    - {member: lone_wall, given: *asked, at: piers.2, expect: 90 mm2/m, from: the greater of 60 and 90}
    - {member: lone_wall, given: *wall, at: piers.2, expect: 0 mm2/m, from: plain}

level_pier.jamb_steel_area:
  clause: Report 2.6
  title: Steel needed at each end of the pier
  symbol: A_s
  unit: mm2
  says: As the guideline gives it. A plain pier counts on no steel.
  formula: sizing.required_steel_area if construction == 'reinforced' else 0
  examples:
    - member: lone_wall
      given: {<<: *reinforced, levels.1.piers.1.sizing.required_steel_area: 120 mm2}
      at: levels.1.piers.1
      expect: 120 mm2
      from: the guideline's figure

level_pier.required_shear_steel_per_length:
  clause: Report 2.7
  title: Horizontal steel needed, per height of pier
  symbol: A_v/s
  unit: mm2/m
  says: As the guideline gives it. A plain pier counts on no steel.
  formula: sizing.required_shear_steel_per_length if construction == 'reinforced' else 0
  examples:
    - {member: lone_wall, given: *wall, at: levels.1.piers.1, expect: 0 mm2/m, from: plain}

level_pier.end_steel_area:
  clause: Report 2.6
  title: Steel that is checked, at each end of the pier
  symbol: A_s
  unit: mm2
  says: The lesser of that in the wall's piers at its two ends. Bars between them are not counted.
  formula: min(pier.end_steel_area for pier in end_piers)
  examples:
    - {member: lone_wall, given: *reinforced, at: levels.1.piers.1, expect: 300 mm2, from: the lesser of 400 and 300}

level_pier.web_steel_spacing:
  clause: Guideline Example 4
  title: Spacing of the horizontal steel that is checked
  symbol: s
  unit: mm
  says: The widest in the wall's piers within it.
  formula: max(pier.web_steel_spacing for pier in wall_piers)
  examples:
    - {member: lone_wall, given: *reinforced, at: levels.1.piers.1, expect: 400 mm, from: "of 400, 200 and 400"}

level_pier.web_steel_area:
  clause: Guideline Example 4
  title: Horizontal steel that is checked, in one layer
  symbol: A_v
  unit: mm2
  says: As much, for each metre of height, as the most lightly reinforced of those piers has.
  formula: web_steel_spacing * min(pier.web_steel_area / pier.web_steel_spacing for pier in wall_piers)
  examples:
    - {member: lone_wall, given: *reinforced, at: levels.1.piers.1, expect: 80 mm2, from: 400 x 80 / 400}
