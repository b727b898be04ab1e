# The guideline's types of shear wall: the least steel of each, and the R that it earns.

storey_wall.zone:
  clause: mechanics
  title: Seismic zone
  choices: [II, III, IV, V]
  says: That of the building.
  formula: building.zone

perforated_wall.checked_type:
  clause: Guideline Example 4
  title: Type as which the wall is checked
  choices: [A, B, C]
  says: A reinforced wall of no stated type is type B.
  formula: wall_type if type_known else 'B'
  examples:
    - {member: lone_wall, given: {wall_type: C}, expect: C, from: as given}
    - {member: lone_wall, given: {length: 4 m}, expect: B, from: none is given}

perforated_wall.spread_steel_stated:
  clause: mechanics
  title: The steel along the wall is given, each way
  type: boolean
  formula: bars_stated and web_area_stated and web_spacing_stated
  examples:
    - {member: lone_wall, given: {bar_diameter: 12 mm, bar_spacing: 1 m}, expect: false, from: no horizontal steel}

perforated_wall.detailing:
  clause: Guideline Example 4
  title: Least steel of the wall's type
  use: guideline/seismic_wall
  when: (takes_shear and type_known) or (has_reinforced_piers and spread_steel_stated)
  with:
    wall_type: checked_type
    length: whole_length
    jamb_steel_area: steel_area if has_plain_piers else least_jamb_steel_area     # a reinforced pier checks its own
    vertical_steel_area: bar_area
    vertical_steel_spacing: bar_spacing
    horizontal_steel_area: shear_steel_area
    horizontal_steel_spacing: shear_steel_spacing
    required_shear_steel_per_length: max(pier.required_shear_steel_per_length for pier in piers)
  # end_steel_distance holds at the openings too, and its limit is the stricter.
  omit_checks: [opening_steel, opening_bars, wall_top_steel, strength_of_wall]

perforated_wall.type_suits:
  clause: Guideline Example 4
  title: The type suits the piers
  says: Types B and C are designed as reinforced masonry, and type A as plain.
  when: type_known
  scope: not has_reinforced_piers if wall_type == 'A' else not has_plain_piers
  message: A wall of type A needs construction plain, and one of type B or C needs construction reinforced.

perforated_wall.least_vertical_steel:
  clause: Guideline Example 4
  title: Vertical steel along a reinforced wall
  says: Whatever its type, the bars that are given must be as many as the guideline asks of every seismic wall.
  when: has_reinforced_piers and bars_stated and not type_known
  limit: least_steel.vertical_steel_suffices
  message: A reinforced wall needs 100 mm2 of vertical steel in every 3 m.

perforated_wall.some_horizontal_steel:
  clause: Guideline Example 4
  title: Horizontal steel along a reinforced wall
  says: Every type of seismic wall has some, whatever its piers need.
  when: has_reinforced_piers and web_area_stated
  limit: shear_steel_area > 0
  message: A reinforced wall needs horizontal steel, even where its piers need none for shear.
  examples:
    - member: lone_wall
      given: {has_reinforced_piers: true, shear_steel_area: 0 mm2}
      expect: fail
      from: none at all

perforated_wall.type_missing:
  clause: mechanics
  title: The wall is reinforced, and neither its type nor its steel is stated
  type: boolean
  formula: has_reinforced_piers and not (type_known or spread_steel_stated)

building.type_missing:
  clause: mechanics
  title: Some reinforced wall is of no stated type
  type: boolean
  formula: any(wall.type_missing for storey in storeys for wall in storey.walls)

whole_case.type_stated:
  clause: Guideline Example 4
  title: Each reinforced wall states its type
  advice: not type_missing
  message: >-
    A reinforced wall also needs the least steel of type B, each way, even where its piers show none. Give wall_type
    to have it checked.

building.reduction_given:
  clause: mechanics
  title: R is given
  type: boolean
  formula: given(response_reduction_factor)

building.system_given:
  clause: mechanics
  title: The masonry system is stated
  type: boolean
  formula: given(masonry_system)

storey_wall.earned_reduction_factor:
  clause: Guideline Example 6
  title: Greatest R that the wall earns
  symbol: R_max
  unit: none
  says: That of IS 1893 for plain masonry, or of the guideline's type. A reinforced wall of no stated type is type B.
  first_match: true
  cases:
    - when: has_plain_piers and building.system_given
      then: building.seismic_x.system_reduction_factor
    - when: type_known or not has_plain_piers
      then: least_steel.response_reduction_factor
  otherwise: {undecided: "A plain wall needs masonry_system or wall_type, to show that it earns the R that is given."}
  examples:
    - member: building
      given:
        masonry_system: plain
        storeys: &storeys [{name: one, walls: [{name: a, direction: x, position: 0 m, length: 4 m, thickness: 230 mm}]}]
      at: storeys.one.walls.a
      expect: 1.5
      from: IS 1893
    - member: building
      given: {construction: reinforced, wall_type: C, storeys: *storeys}
      at: storeys.one.walls.a
      expect: 4
      from: the guideline's Table 3
    - {member: building, given: {storeys: *storeys}, at: storeys.one.walls.a, expect: undecided, from: nothing stated}

storey_wall.reduction_earned:
  clause: Guideline Example 6
  title: The wall earns the R that is used
  says: The forces may not be reduced for more ductility than any one wall has.
  when: takes_shear and (building.reduction_given or type_known)
  limit: building.seismic_x.response_reduction_factor <= earned_reduction_factor
  message: R is more than this wall earns. Over 3 it needs a reinforced wall of wall_type C.
