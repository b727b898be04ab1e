greatest_joint_spacing:
  clause: 6.11
  title: Greatest spacing of vertical movement joints
  symbol: s_max
  unit: m
  says: >-
    The upper end of the range that is advised, which is 8 to 12 m for clay, 7.5 to 9 m for calcium silicate and 6
    to 8 m for concrete.
  cases:
    - when: unit_material == 'clay'
      then: 12[m]
    - when: unit_material == 'calcium_silicate'
      then: 9[m]
  otherwise: 8[m]
  examples:
    - given: {unit_material: clay}
      expect: 12 m
      from: The clause
    - given: {unit_material: calcium_silicate}
      expect: 9 m
      from: The clause
    - given: {unit_material: aerated_concrete}
      expect: 8 m
      from: The clause

joint_centres:
  clause: 6.11
  title: Spacing of movement joints
  says: Joints may be no further apart than the limit for the material.
  allows_for: [unit_type, perforated, net_area_ratio]
  limit: movement_joint_spacing <= greatest_joint_spacing

consult_maker:
  clause: 6.11
  title: Joints more than 6 m apart
  says: The maker of the units should agree to a wider spacing.
  advice: movement_joint_spacing <= 6[m]
  message: Ask the maker of the units before spacing joints more than 6 m apart.
  examples:
    - given: {movement_joint_spacing: 6 m}
      expect: pass
      from: At the limit
    - given: {movement_joint_spacing: 6.01 m}
      expect: fail
      from: Just beyond it

long_concrete_panel:
  clause: 6.11
  title: Shape of a concrete panel
  says: Concrete masonry cracks more readily in a panel more than twice as long as it is high.
  when: concrete_units
  advice: movement_joint_spacing <= 2 * clear_height
  message: A concrete panel more than twice as long as it is high is more likely to crack.
  examples:
    - given: {unit_material: dense_concrete, clear_height: 2.5 m, movement_joint_spacing: 5 m}
      expect: pass
      from: At the limit
    - given: {unit_material: dense_concrete, clear_height: 2.5 m, movement_joint_spacing: 5.01 m}
      expect: fail
      from: Just beyond it

primary_joints:
  clause: 2.8
  title: Joints through the whole building
  option: [primary_joint_spacing, primary_joint_width]
  absent: The building is not divided by primary joints.

primary_joint_centres:
  clause: 2.8
  title: Spacing of primary movement joints
  says: A long building is divided right through every 40 to 50 m.
  when: primary_joints
  limit: primary_joint_spacing <= 50[m]
  examples:
    - {given: {primary_joint_spacing: 50 m}, expect: pass, from: The clause}
    - {given: {primary_joint_spacing: 51 m}, expect: fail, from: The clause}
    - {given: {primary_joint_width: 25 mm}, expect: undecided, from: No spacing is given}

primary_joint_gap:
  clause: 2.8
  title: Width of primary movement joints
  says: A primary joint is at least 25 mm wide.
  when: primary_joints
  limit: primary_joint_width >= 25[mm]
  examples:
    - {given: {primary_joint_width: 25 mm}, expect: pass, from: The clause}
    - {given: {primary_joint_width: 24 mm}, expect: fail, from: The clause}
    - {given: {primary_joint_spacing: 50 m}, expect: undecided, from: No width is given}

tall_outer_leaf:
  clause: 2.8
  title: An outer leaf that runs past the floors
  option: [outer_leaf_height, outer_leaf_storey_count]
  needs: []
  absent: No outer leaf runs past the floors.

outer_leaf_support:
  clause: 2.8
  title: Uninterrupted height of an outer leaf
  says: >-
    An outer leaf is supported at least every 9 m and every third storey, unless the building has at most four
    storeys and is at most 12 m high.
  when: tall_outer_leaf
  limit: >-
    (storey_count <= 4 and building_height <= 12[m]) or
    (outer_leaf_storey_count <= 3 and outer_leaf_height <= 9[m])
  message: In a building of this height the outer leaf needs support every third storey and every 9 m.
  examples:
    - given: {storey_count: 4, building_height: 12 m, outer_leaf_height: 12 m}
      expect: pass
      from: The clause
    - given: {storey_count: 4, building_height: 13 m, outer_leaf_height: 9 m, outer_leaf_storey_count: 3}
      expect: pass
      from: The clause
    - given: {storey_count: 4, building_height: 13 m, outer_leaf_height: 10 m, outer_leaf_storey_count: 3}
      expect: fail
      from: The clause
    - given: {storey_count: 4, building_height: 13 m, outer_leaf_storey_count: 4}
      expect: fail
      from: The clause
    - given: {storey_count: 4, building_height: 13 m, outer_leaf_height: 9.1 m, outer_leaf_storey_count: 3}
      expect: fail
      from: Over 9 m
    - given: {storey_count: 5, building_height: 12 m, outer_leaf_storey_count: 4}
      expect: fail
      from: Over four storeys
    - given: {storey_count: 4, building_height: 13 m, outer_leaf_height: 9 m, outer_leaf_storey_count: 4}
      expect: fail
      from: Within 9 m, but four storeys between supports

outer_leaf_within_building:
  clause: mechanics
  title: The outer leaf is no taller than its building
  when: tall_outer_leaf
  require: >-
    outer_leaf_storey_count <= storey_count and (not given(building_height) or outer_leaf_height <= building_height)
  message: outer_leaf_height cannot exceed building_height, nor outer_leaf_storey_count exceed storey_count.
  examples:
    - {given: {storey_count: 4, building_height: 12 m, outer_leaf_height: 20 m}, expect: fail, from: 20 is over 12}
    - {given: {storey_count: 3, building_height: 9 m, outer_leaf_storey_count: 4}, expect: fail, from: 4 is over 3}
    - {given: {storey_count: 6, outer_leaf_height: 9 m, outer_leaf_storey_count: 3}, expect: pass, from: 3 of 6}

joint_positions:
  clause: 2.8
  title: Position and width of joints
  not_checked: >-
    Joints must suit returns, openings and changes of section, and be wide enough for the movement and the filler
    (6.11). The masonry on each side must stand alone.
