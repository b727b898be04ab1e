perforated_wall.critical_level:
  clause: Report 2.4
  title: Level at which the overturning moment is taken
  symbol: z_cr
  unit: m
  says: The foot of the lowest pier.
  range: [0 m, 30 m]
  formula: min(pier.sill for pier in piers)

storey_wall.overturning_moment:
  clause: Report 2.4
  also: [Report 2.4.1]
  title: Overturning moment
  symbol: M_ovt
  unit: kN*m
  says: The shear of each wall above times its height, and its own shear down to the piers' foot.
  formula: design_shear * (height - critical_level) + sum(wall.design_shear * wall.height for wall in walls_above)

storey_wall.level_in_wall:
  clause: mechanics
  title: The critical level lies within the wall
  when: takes_shear and critical_level > 0
  require: critical_level < height
  message: critical_level is measured from the floor of this storey, and must lie below its top.

wall_pier.area:
  clause: Report 2.4.2
  title: Area of the pier
  symbol: A
  unit: m2
  says: That of a rectangle. Give it for a pier with a flange.
  range: [0.001 m2, 2500 m2]
  formula: length * thickness

wall_pier.centroid:
  clause: Report 2.4.2
  title: Centroid of the pier
  symbol: y
  unit: m
  says: Its middle, from the start of the wall. Give it for a pier with a flange.
  range: [0 m, 500 m]
  formula: start + length / 2
  examples:
    - {given: {start: 1 m, length: 3 m}, expect: 2.5 m, from: 1 + 3 / 2}

perforated_wall.centroid:
  clause: Report 2.4.2
  also: [Report 2.4.5]
  title: Centroid of the net section
  symbol: y_NA
  unit: m
  says: Moments of the areas of the piers, over their sum.
  formula: sum(pier.area * pier.centroid for pier in piers) / sum(pier.area for pier in piers)

perforated_wall.second_moment:
  clause: Report 2.4.3
  also: [Report 2.4.5]
  title: Second moment of area of the net section
  symbol: I_n
  unit: m**4
  says: That of each pier, moved to the centroid of them all.
  formula: sum(pier.second_moment + pier.area * (pier.centroid - centroid)**2 for pier in piers)
  examples:
    - member: lone_wall
      given:
        length: 8 m
        height: 4 m
        thickness: 250 mm
        openings:
          - {name: left, start: 1 m, width: 2 m, sill: 1.5 m, height: 1 m}
          - {name: right, start: 5 m, width: 2 m, sill: 1.5 m, height: 1 m}
      expect: 6.333 m**4
      from: the report's south wall, which prints 6.20 having taken 0.04 for the 0.167 of pier 6

perforated_wall.lowest_head:
  clause: mechanics
  title: Level of the lowest head
  symbol: z_low
  unit: m
  formula: min((gap.head for gap in gaps), default=height)
  examples:
    - member: lone_wall
      given: &ventilator
        length: 6 m
        height: 3 m
        design_shear: 20 kN
        overturning_moment: 140 kNm
        openings:
          - {name: door, start: 1 m, width: 1 m, sill: 0 m, height: 2.1 m}
          - {name: ventilator, start: 4 m, width: 0.6 m, sill: 2.2 m, height: 0.4 m}
      expect: 2.1 m
      from: the door's

wall_pier.wall_moment:
  clause: Report 2.4
  title: Overturning moment on the section that holds the pier
  symbol: M_z
  unit: kN*m
  says: >-
    The wall's. A pier that begins above the head of some opening, as beside a ventilator, takes that at its own foot,
    since the levels below are checked by themselves.
  cases:
    - when: sill >= parent.lowest_head
      then: max(parent.overturning_moment - parent.design_shear * (sill - parent.critical_level), 0)
  otherwise: parent.overturning_moment
  examples:
    - {member: lone_wall, given: *ventilator, at: piers.3, expect: 96 kNm, from: 140 - 20 x 2.2}
    - {member: lone_wall, given: *ventilator, at: piers.1, expect: 140 kNm, from: beside the door}

wall_pier.section_axial_force:
  clause: Report 2.4.4
  also: [Report 2.4.6]
  title: Axial force from bending of the whole section
  symbol: P_E,s
  unit: kN
  says: The bending stress of the net section at the pier's centroid, times its area.
  range: [-1000000 kN, 1000000 kN]
  formula: wall_moment * area * (centroid - parent.centroid) / parent.second_moment
  examples:
    - member: lone_wall
      given: &window
        length: 4 m
        height: 3 m
        thickness: 250 mm
        overturning_moment: 140 kNm
        openings: [{name: window, start: 1 m, width: 2 m, sill: 1 m, height: 1 m}]
      at: piers.2
      expect: 45 kN
      from: 140 x 0.25 x 1.5 / 1.1667

wall_pier.seismic_axial_force:
  clause: Report 2.4.4
  title: Axial force from overturning
  symbol: P_E
  unit: kN
  says: It is compression where positive, for a force towards the wall's end. The checks take it with both signs.
  range: [-1000000 kN, 1000000 kN]
  formula: spread_share * section_axial_force + local_axial_force
  examples:
    - {given: {spread_share: 0.5, section_axial_force: -4 kN, local_axial_force: -22 kN}, expect: -24 kN,
       from: 0.5 x -4 - 22}

wall_pier.section_moment:
  clause: Report 2.4.3
  title: Moment from bending of the whole section
  symbol: M_s
  unit: kN*m
  says: The part of the overturning moment that the axial forces leave unbalanced.
  formula: wall_moment * second_moment / parent.second_moment
  examples:
    - {member: lone_wall, given: *window, at: piers.2, expect: 2.5 kNm, from: 140 x 0.02083 / 1.1667}

wall_pier.sway_moment:
  clause: Report 2.5.1
  title: Moment from the pier's shear
  symbol: M_V
  unit: kN*m
  says: A fixed pier bends in double curvature about its mid-height.
  formula: seismic_shear * (height / 2 if fixity == 'fixed' else height)
  examples:
    - {given: {seismic_shear: 20 kN, height: 1.2 m, fixity: fixed}, expect: 12 kNm, from: 20 x 1.2 / 2}

wall_pier.seismic_moment:
  clause: Report 2.5.1
  title: Earthquake moment in the pier
  symbol: M_E
  unit: kN*m
  says: >-
    The moment from its shear, but not less than its part of the overturning moment, which the axial forces leave
    unbalanced. A solid wall so takes the whole overturning moment.
  evidence: derived
  basis: The second term is added to the report's rule, to keep the net section in equilibrium.
  formula: max(sway_moment, spread_share * section_moment + local_moment)
