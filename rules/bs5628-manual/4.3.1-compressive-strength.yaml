brick_masonry_strength:
  clause: 4.3.1
  title: Characteristic strength of brickwork
  symbol: f_k,brick
  unit: MPa
  says: Read for the mortar and the strength of the bricks.
  table: brick_masonry_strength
  examples:
    - given: {mortar_designation: iii, unit_strength: 20 MPa}
      expect: 5.8 MPa
      from: BS 5628-1, Table 2
    - given: {mortar_designation: i, unit_strength: 60 MPa}
      expect: 17.1 MPa
      from: Midway between 15.0 and 19.2
    - given: {mortar_designation: iv, unit_strength: 5 MPa}
      expect: 2.2 MPa
      from: BS 5628-1, Table 2
    - given: {mortar_designation: iv, unit_strength: 4 MPa}
      expect: undecided
      from: Below the table

solid_block_strength:
  clause: 4.3.1
  title: Strength of the block, taken as solid
  symbol: p_b
  unit: MPa
  says: A filled block has the lesser of the strength of its infill and its own strength on its net area.
  cases:
    - when: unit_type == 'filled_block'
      then: min(infill_strength, unit_strength / net_area_ratio)
  otherwise: unit_strength
  examples:
    - given: {unit_type: filled_block, unit_strength: 5 MPa, net_area_ratio: 0.625, infill_strength: 20 MPa}
      expect: 8 MPa
      from: 5 / 0.625
    - given: {unit_type: filled_block, unit_strength: 5 MPa, net_area_ratio: 0.625, infill_strength: 7 MPa}
      expect: 7 MPa
      from: The clause
    - given: {unit_type: solid_block, unit_strength: 5 MPa}
      expect: 5 MPa
      from: The clause

laid_flat:
  clause: 4.3.1
  title: Solid blocks laid flat
  type: boolean
  says: A solid block of 100 by 215 mm on its side has a ratio of 0.465, and is read as one of 0.6.
  formula: 0.46 <= unit_aspect_ratio < 0.6 and unit_type == 'solid_block'
  examples:
    - given: {unit_type: solid_block, unit_aspect_ratio: 0.46}
      expect: true
      from: 100 / 215, rounded down
    - given: {unit_type: solid_block, unit_aspect_ratio: 0.459}
      expect: false
      from: Flatter than the clause covers
    - given: {unit_type: solid_block, unit_aspect_ratio: 0.599}
      expect: true
      from: Just short of the table
    - given: {unit_type: solid_block, unit_aspect_ratio: 0.6}
      expect: false
      from: Within the table
    - given: {unit_type: filled_block, unit_aspect_ratio: 0.5}
      expect: false
      from: The clause is for solid blocks

tabulated_aspect_ratio:
  clause: 4.3.1
  title: Shape of block at which the strength is read
  symbol: h_u/w_u,tab
  unit: none
  says: Blocks laid flat take Table 2(b) of BS 5628-1, which is that for a ratio of 0.6.
  formula: 0.6 if laid_flat else unit_aspect_ratio
  examples:
    - given: {unit_type: solid_block, unit_aspect_ratio: 0.465}
      expect: 0.6
      from: The clause
    - given: {unit_type: solid_block, unit_aspect_ratio: 1}
      expect: 1
      from: On its bed face

solid_block_masonry_strength:
  clause: 4.3.1
  title: Characteristic strength of solid blockwork
  symbol: f_k,solid
  unit: MPa
  says: Read for the mortar and for the shape and strength of the blocks.
  table: solid_block_masonry_strength
  at: {unit_strength: solid_block_strength, unit_aspect_ratio: tabulated_aspect_ratio}
  examples:
    - given: {mortar_designation: iii, solid_block_strength: 7 MPa, unit_aspect_ratio: 2.15}
      expect: 6.4 MPa
      from: BS 5628-1, Table 2
    - given: {mortar_designation: iii, solid_block_strength: 7 MPa, unit_aspect_ratio: 1}
      expect: 4.114 MPa
      from: 3.2 + 3.2 x 0.4 / 1.4
    - given: {mortar_designation: iii, solid_block_strength: 7 MPa, unit_aspect_ratio: 0.4}
      expect: undecided
      from: Below the table

hollow_block_masonry_strength:
  clause: 4.3.1
  title: Characteristic strength of hollow blockwork
  symbol: f_k,hollow
  unit: MPa
  says: Read for the mortar and for the shape and strength of the blocks. Both strengths are on the gross area.
  table: hollow_block_masonry_strength
  examples:
    - given: {mortar_designation: ii, unit_strength: 35 MPa, unit_aspect_ratio: 2}
      expect: 9.4 MPa
      from: BS 5628-1, Table 2
    - given: {mortar_designation: ii, unit_strength: 10 MPa, unit_aspect_ratio: 1.3}
      expect: 4.95 MPa
      from: Midway between 4.2 and 5.7
    - given: {mortar_designation: ii, unit_strength: 15 MPa, unit_aspect_ratio: 1}
      expect: undecided
      from: A cell that is not restored

basic_characteristic_strength:
  clause: 4.3.1
  title: Characteristic compressive strength, before its factors
  symbol: f_k,0
  unit: MPa
  role: condition
  range: [0.1 MPa, 50 MPa]
  says: The value of Figs 4.1 to 4.4. Give it directly for units that the restored tables do not reach.
  first_match: true
  cases:
    - when: unit_type == 'brick'
      then: brick_masonry_strength
    - when: unit_type == 'hollow_block' and (unit_strength <= 10[MPa] or unit_aspect_ratio >= 2)
      then: hollow_block_masonry_strength
    - when: unit_type != 'hollow_block' and solid_block_strength <= 10[MPa]
      then: solid_block_masonry_strength
  otherwise:
    undecided: >-
      The strengths for solid blocks, and for hollow blocks less than twice as high as wide, are restored only up
      to 10 MPa. Give basic_characteristic_strength from BS 5628-1, Table 2.
  examples:
    - given: {unit_type: brick, unit_strength: 20 MPa, mortar_designation: i}
      expect: 7.4 MPa
      from: BS 5628-1, Table 2
    - given: {unit_type: hollow_block, unit_strength: 10 MPa, mortar_designation: i, unit_aspect_ratio: 2}
      expect: 6.1 MPa
      from: BS 5628-1, Table 2
    - given: {unit_type: solid_block, unit_strength: 10 MPa, mortar_designation: i, unit_aspect_ratio: 2}
      expect: 8.8 MPa
      from: BS 5628-1, Table 2
    - given: {unit_type: solid_block, unit_strength: 15 MPa, mortar_designation: i, unit_aspect_ratio: 2}
      expect: undecided
      from: Beyond the table
    - given: {unit_type: hollow_block, mortar_designation: i, hollow_block_masonry_strength: 4 MPa,
              unit_strength: 10 MPa, unit_aspect_ratio: 1}
      expect: 4 MPa
      from: Restored up to 10 MPa
    - given: {unit_type: hollow_block, mortar_designation: i, hollow_block_masonry_strength: 4 MPa,
              unit_strength: 10.1 MPa, unit_aspect_ratio: 1.99}
      expect: undecided
      from: Not restored
    - given: {unit_type: hollow_block, mortar_designation: i, hollow_block_masonry_strength: 4 MPa,
              unit_strength: 20 MPa, unit_aspect_ratio: 2}
      expect: 4 MPa
      from: Restored for tall blocks
    - given: {unit_type: solid_block, unit_strength: 10.1 MPa, solid_block_masonry_strength: 8 MPa}
      expect: undecided
      from: Not restored

half_brick_wall:
  clause: 4.3.1
  title: One standard brick wide
  type: boolean
  says: The manual gives the width as 103 mm, and its own sections use 102.5 mm. Any from 102 to 103 mm is accepted.
  formula: unit_type == 'brick' and 102[mm] <= thickness <= 103[mm]
  examples:
    - given: {unit_type: brick, thickness: 101.9 mm}
      member: wall
      expect: false
      from: Under 102
    - given: {unit_type: brick, thickness: 102 mm}
      member: wall
      expect: true
      from: The least that is accepted
    - given: {unit_type: brick, thickness: 103 mm}
      member: wall
      expect: true
      from: The clause
    - given: {unit_type: brick, thickness: 103.1 mm}
      member: wall
      expect: false
      from: Over 103

narrow_wall_factor:
  clause: 4.3.1
  title: Factor for a narrow brick wall
  symbol: k_n
  unit: none
  range: [1, 1.15]
  says: A wall as thick as one standard brick is wide is 15% stronger. A column is not.
  cases:
    - when: half_brick_wall and not acts_as_column
      then: 1.15
  otherwise: 1
  examples:
    - given: {unit_type: brick, thickness: 102.5 mm}
      member: wall
      expect: 1.15
      from: The clause
    - given: {unit_type: brick, thickness: 215 mm}
      member: wall
      expect: 1
      from: The clause
    - given: {unit_type: solid_block, thickness: 103 mm}
      member: wall
      expect: 1
      from: The clause

cavity_leaf.narrow_wall_factor:
  clause: 4.3.1
  title: Factor for a narrow brick wall
  symbol: k_n
  unit: none
  range: [1, 1.15]
  says: The increase is for a narrow wall, so it is not taken in a column, or where two leaves share the load.
  cases:
    - when: half_brick_wall and loaded_leaves == 'inner' and not acts_as_column
      then: 1.15
  otherwise: 1
  examples:
    - given: {unit_type: brick, inner_thickness: 102.5 mm, loaded_leaves: inner, acts_as_column: false}
      expect: 1.15
      from: The clause
    - given: {unit_type: brick, inner_thickness: 102.5 mm, loaded_leaves: both}
      expect: 1
      from: The clause

column.narrow_wall_factor:
  clause: 4.3.1
  title: Factor for a narrow brick wall
  symbol: k_n
  unit: none
  says: The increase is for walls only.
  formula: 1
  examples:
    - given: {unit_type: brick, thickness: 102.5 mm}
      expect: 1
      from: The clause is for walls

geometric_wall.narrow_wall_factor:
  clause: 4.3.1
  title: Factor for a narrow brick wall
  symbol: k_n
  unit: none
  says: A wall with ribs or fins is more than one brick thick.
  formula: 1
  examples:
    - given: {unit_type: brick, thickness: 102.5 mm}
      member: diaphragm_wall
      expect: 1
      from: The wall is deeper than its flange

plan_area:
  clause: 4.3.1
  title: Loaded area in plan
  symbol: A
  unit: m2
  says: The whole cross-section of the wall.
  formula: thickness * length

small_area_factor:
  clause: 4.3.1
  title: Factor for a small plan area
  symbol: k_a
  unit: none
  range: [0.7, 1]
  says: Masonry of less than 0.2 m2 in plan is weaker.
  cases:
    - when: plan_area < 0.2[m2]
      then: 0.7 + 1.5 * plan_area / 1[m2]
  otherwise: 1
  examples:
    - given: {plan_area: 0.1 m2}
      expect: 0.85
      from: 0.7 + 1.5 x 0.1
    - given: {plan_area: 0.2 m2}
      expect: 1
      from: The clause
    - given: {plan_area: 0.19 m2}
      expect: 0.985
      from: 0.7 + 1.5 x 0.19
    - given: {plan_area: 0.21 m2}
      expect: 1
      from: Over 0.2 m2

collar_joint_factor:
  clause: 6.2.1
  title: Factor for a collar joint
  symbol: k_c
  unit: none
  range: [0.9, 1]
  says: Two skins of blocks, tied across a filled joint, have nine tenths of the strength of a bonded wall.
  cases:
    - when: collar_jointed and unit_type != 'brick'
      then: 0.9
  otherwise: 1
  examples:
    - given: {collar_jointed: true, unit_type: solid_block}
      expect: 0.9
      from: The clause
    - given: {collar_jointed: true, unit_type: brick}
      expect: 1
      from: The clause
    - given: {collar_jointed: false}
      expect: 1
      from: The clause

characteristic_strength:
  clause: 4.3.1
  title: Characteristic compressive strength
  symbol: f_k
  unit: MPa
  role: condition
  range: [0.05 MPa, 50 MPa]
  says: The basic strength, with the factors for a narrow wall, a small area, a collar joint and shell bedding.
  formula: >-
    basic_characteristic_strength * narrow_wall_factor * small_area_factor * collar_joint_factor *
    bedded_area_ratio
  examples:
    - given: {unit_type: brick, unit_strength: 27.5 MPa, mortar_designation: ii, thickness: 102.5 mm, length: 900 mm}
      member: wall
      expect: 7.617 MPa
      from: 7.9 x 1.15 x (0.7 + 1.5 x 0.09225)
    - given: {basic_characteristic_strength: 5 MPa, unit_type: hollow_block, plan_area: 1 m2, bedded_area_ratio: 0.6}
      member: wall
      expect: 3 MPa
      from: 5 x 0.6

shell_bedding:
  clause: 4.3.1
  title: Shell bedding
  says: Allowed for in the strength, but discouraged.
  advice: bedded_area_ratio >= 1
  message: The manual advises against shell bedding in structural masonry.
  examples:
    - given: {bedded_area_ratio: 1}
      member: wall
      expect: pass
      from: A full bed
    - given: {bedded_area_ratio: 0.99}
      member: wall
      expect: fail
      from: Less than a full bed

collar_joint:
  clause: 6.2.1
  title: Collar joint
  when: collar_jointed
  not_checked: The joint must be filled and crossed by ties, and the skins must meet the limits of BS 5628-1, 29.5.

concrete_blocks:
  clause: 4.3.1
  title: Material of the blocks
  says: The strengths of blockwork are those of concrete blocks.
  when: given(unit_material) and given(unit_type) and unit_type != 'brick'
  scope: concrete_units
  message: The manual gives strengths for concrete blocks only.
  examples:
    - given: {unit_type: hollow_block, unit_material: clay}
      member: wall
      expect: fail
      from: The clause
