# The member that checks a pier also combines its loads, with the earthquake taken both ways.

perforated_wall.has_plain_piers:
  clause: mechanics
  title: Some of the piers are plain
  type: boolean
  formula: any(pier.construction == 'plain' for pier in piers)

perforated_wall.has_reinforced_piers:
  clause: mechanics
  title: Some of the piers are reinforced
  type: boolean
  formula: any(pier.construction == 'reinforced' for pier in piers)

wall_pier.narrow:
  clause: Guideline Example 4
  title: The pier is as narrow as a column
  type: boolean
  says: IS 1905 takes masonry no longer than four thicknesses as a column.
  formula: length <= 4 * thickness
  examples:
    - {given: {length: 1 m, thickness: 250 mm}, expect: true, from: 4 x 250}
    - {given: {length: 1.005 m, thickness: 250 mm}, expect: false, from: just over}

wall_pier.plain:
  clause: Guideline Example 4
  also: [Report 2.6]
  title: Plain pier by IS 1905
  use: is1905/shear_wall
  when: construction == 'plain' and not narrow
  with: {height: parent.height}
  without: [unit_weight]        # the dead force already holds the wall's weight
  omit_checks: [supports_not_checked, local_effects_not_checked, face_load_not_checked]

wall_pier.column:
  clause: Guideline Example 4
  title: Narrow plain pier, as a column by IS 1905
  use: is1905/column
  when: construction == 'plain' and narrow
  with: {height: parent.height, width: length, opening_height: parent.strip_height}
  without: [unit_weight]
  omit_checks: [supports_not_checked, local_effects_not_checked]

wall_pier.sizing:
  clause: Guideline Example 4
  title: Steel that the guideline asks for
  use: guideline/shear_wall
  with: {height: parent.height, effective_depth: effective_depth, opening_height: parent.strip_height}
  without: [steel_area, wall_type, unit_weight]
  omit_checks: all

wall_pier.reinforced:
  clause: Guideline Example 4
  also: [Report 2.7]
  title: Reinforced pier by the guideline
  use: guideline/shear_wall
  when: construction == 'reinforced'
  with:
    height: parent.height
    effective_depth: effective_depth
    opening_height: parent.strip_height
    steel_area: end_steel_area
    web_reinforced: true
    shear_steel_area: web_steel_area
    shear_steel_spacing: web_steel_spacing
  without: [wall_type, unit_weight]
  omit_checks:
    [workmanship, corrosion, detailing_of_bars, continuity, stability, out_of_plane, type_not_stated, reinforced_type,
     detailing, depth_agrees, unpierced]

wall_pier.effective_depth:
  clause: Report 2.6
  title: Effective depth of the pier
  symbol: d
  unit: mm
  says: From one end to the jamb steel at the other. In a very short pier the bars lie at its middle.
  formula: max(length - parent.end_steel_distance, length / 2)
  examples:
    - {given: {length: 1 m, parent.end_steel_distance: 100 mm}, expect: 900 mm, from: 1000 - 100}
    - {given: {length: 0.3 m, parent.end_steel_distance: 200 mm}, expect: 150 mm, from: 300 / 2}

perforated_wall.bar_area:
  clause: mechanics
  title: Area of one vertical bar
  symbol: A_b
  unit: mm2
  formula: pi * bar_diameter**2 / 4
  examples:
    - {member: lone_wall, given: {bar_diameter: 12 mm}, expect: 113.1 mm2, from: pi x 36}

perforated_wall.least_steel:
  clause: Guideline Example 4
  title: Least steel by the guideline
  use: guideline/seismic_wall
  with:
    wall_type: checked_type
    length: whole_length
    vertical_steel_area: bar_area
    vertical_steel_spacing: bar_spacing
  omit_checks: all

reinforcement:
  clause: Report 2.6
  title: Steel by the guideline
  use: guideline/materials
  omit_checks: all

permissible_steel_tension:
  clause: Report 2.6
  title: Permissible tension in the steel
  symbol: F_s
  unit: MPa
  says: As the guideline gives it.
  formula: reinforcement.permissible_steel_tension

perforated_wall.least_jamb_steel_area:
  clause: Guideline Example 4
  title: Least steel at a jamb
  symbol: A_s,min
  unit: mm2
  says: As the guideline gives it for every type of seismic wall.
  formula: least_steel.least_jamb_steel_area

wall_pier.flexural_steel_area:
  clause: Report 2.6
  title: Jamb steel for the moment alone
  symbol: A_s,M
  unit: mm2
  says: The whole earthquake moment on a lever arm of 0.9 d, with no help or harm from axial force.
  formula: seismic_moment / (parent.permissible_steel_tension * 0.9 * effective_depth)
  examples:
    - member: lone_wall
      given: {steel: hysd, end_steel_distance: 100 mm, piers: [{name: one, length: 1 m, seismic_moment: 45.085 kNm}]}
      at: piers.one
      expect: 242 mm2
      from: the report's Table 3.13

wall_pier.jamb_steel_area:
  clause: Report 2.6
  title: Steel needed at each end of the pier
  symbol: A_s
  unit: mm2
  says: >-
    The greatest of the report's figure, the guideline's, which allows for uplift, the least steel and what other levels
    ask for, rounded up to 10 mm2. A plain pier counts on no steel.
  evidence: derived
  basis: The report's formula alone is unsafe in a pier that overturning lifts.
  cases:
    - when: construction == 'reinforced'
      then: >-
        10[mm2] * ceil(max(flexural_steel_area, sizing.required_steel_area, sizing.least_end_steel_area,
        level_steel_area) / 10[mm2])
  otherwise: 0
  examples:
    - member: lone_wall
      given: &lifted
        length: 2 m
        height: 3 m
        thickness: 230 mm
        restraint: full
        prism_strength: 10 MPa
        steel: hysd
        construction: reinforced
        piers:
          - {name: one, length: 2 m, dead_force: 0 kN, imposed_force: 0 kN, seismic_shear: 0 kN, seismic_moment: 0 kNm,
             seismic_axial_force: -200 kN}
      at: piers.one
      expect: 330 mm2
      from: 0.75 x 200 kN / 230 MPa is 652 mm2, half at each end
    - {member: lone_wall, given: {<<: *lifted, construction: plain}, at: piers.one, expect: 0 mm2, from: plain}

wall_pier.end_steel_area:
  clause: Report 2.6
  title: Steel that is checked, at each end of the pier
  symbol: A_s
  unit: mm2
  says: As given, or else what the pier needs.
  formula: steel_area if jamb_steel_stated else jamb_steel_area
  examples:
    - {member: lone_wall, given: {<<: *lifted, steel_area: 400 mm2}, at: piers.one, expect: 400 mm2, from: as given}
    - {member: lone_wall, given: *lifted, at: piers.one, expect: 330 mm2, from: 652 / 2 rounded up}

jamb_steel_stated:
  clause: mechanics
  title: Jamb steel
  option: [steel_area]
  absent: No jamb steel is given, so a reinforced pier is checked with the steel that is shown for it.

web_area_stated:
  clause: mechanics
  title: The area of the horizontal steel is given
  type: boolean
  formula: given(shear_steel_area)
  examples:
    - {member: lone_wall, given: {shear_steel_area: 100 mm2}, expect: true, from: as given}

web_spacing_stated:
  clause: mechanics
  title: The spacing of the horizontal steel is given
  type: boolean
  formula: given(shear_steel_spacing)
  examples:
    - {member: lone_wall, given: {shear_steel_area: 100 mm2}, expect: false, from: only its area is}

bars_stated:
  clause: mechanics
  title: Vertical bars along a wall
  option: [bar_spacing]
  needs: [bar_diameter, bar_spacing]
  absent: No vertical bars are given along a reinforced wall.

type_known:
  clause: mechanics
  title: Type of shear wall
  option: [wall_type]
  absent: No type of the guideline's is stated. A reinforced wall is taken as type B.

wall_pier.least_jamb_steel:
  clause: Guideline Example 4
  title: Least steel at each end of the pier
  says: The steel is not less than the guideline asks of every seismic wall.
  when: construction == 'reinforced'
  limit: end_steel_area >= perforated_wall.least_jamb_steel_area
  examples:
    - {member: lone_wall, given: {<<: *lifted, steel_area: 100 mm2}, at: piers.one, expect: pass, from: at the limit}
    - {member: lone_wall, given: {<<: *lifted, steel_area: 78 mm2}, at: piers.one, expect: fail, from: one 10 mm bar}

wall_pier.web_steel_spacing:
  clause: Guideline Example 4
  title: Spacing of the horizontal steel that is checked
  symbol: s
  unit: mm
  says: As given, or else the widest that the guideline allows.
  formula: shear_steel_spacing if web_spacing_stated else min(effective_depth / 2, 1.2[m])
  examples:
    - {given: {effective_depth: 900 mm}, expect: 450 mm, from: 900 / 2}
    - {given: {effective_depth: 3 m}, expect: 1200 mm, from: the cap}

wall_pier.web_steel_area:
  clause: Guideline Example 4
  title: Horizontal steel that is checked, in one layer
  symbol: A_v
  unit: mm2
  says: As given, or else what the pier needs, rounded up to 10 mm2.
  formula: >-
    shear_steel_area if web_area_stated
    else 10[mm2] * ceil(required_shear_steel_per_length * web_steel_spacing / 10[mm2])
  examples:
    - given: {required_shear_steel_per_length: 150 mm2/m, web_steel_spacing: 450 mm}
      expect: 70 mm2
      from: 67.5 rounded up
    - {given: {required_shear_steel_per_length: 201 mm2/m, web_steel_spacing: 0.5 m}, expect: 110 mm2, from: 100.5}
    - {given: {required_shear_steel_per_length: 199 mm2/m, web_steel_spacing: 0.5 m}, expect: 100 mm2, from: 99.5}

wall_pier.steel_worked_out:
  clause: Report 2.6
  title: The pier is checked with steel that was not given
  type: boolean
  says: Its jamb steel is not given, or it needs horizontal steel whose area or spacing is not given.
  formula: >-
    construction == 'reinforced' and (not jamb_steel_stated
    or (not (web_area_stated and web_spacing_stated) and required_shear_steel_per_length > 0))

perforated_wall.steel_worked_out:
  clause: Report 2.6
  title: The wall counts on steel that was not given
  type: boolean
  says: In some pier, or spread along it as the guideline asks of every reinforced wall.
  formula: has_reinforced_piers and (any(pier.steel_worked_out for pier in piers) or not spread_steel_stated)

building.steel_worked_out:
  clause: Report 2.6
  title: Some pier is checked with steel that was not given
  type: boolean
  formula: any(wall.steel_worked_out for storey in storeys for wall in storey.walls)

whole_case.steel_stated:
  clause: Report 2.6
  title: The steel is given, or is to be built as shown
  says: Steel that nobody has stated cannot make a wall pass.
  when: steel_worked_out
  scope: design_steel
  message: >-
    A reinforced wall counts on steel that was not given. Give steel_area, bar_diameter, bar_spacing, shear_steel_area
    and shear_steel_spacing, or set design_steel to true if the steel shown, and the least steel, will be built.

whole_case.steel_to_build:
  clause: Report 2.6
  title: Steel that is worked out, not given
  when: steel_worked_out
  advice: not design_steel
  message: >-
    The verdict holds only if each reinforced pier is built with the steel shown for it: jamb_steel_area at each end,
    and required_shear_steel_per_length in layers no further apart than its web_steel_spacing.

perforated_wall.steel_details:
  clause: Guideline Example 4
  title: Details of the steel
  when: has_reinforced_piers or (takes_shear and type_known)
  not_checked: >-
    The horizontal bars above and below openings and at the top of each wall, and the anchorage, laps, cover and
    grouting of all the bars.

perforated_wall.supports:
  clause: Report 2.1.3
  title: Supports and local effects
  not_checked: The ties between walls and floors, the lintels and spandrels, local bearing and the foundations.

lone_wall.face_load:
  clause: Guideline Example 6
  title: Bending out of the plane
  not_checked: Bending of the wall out of its plane.
