cavity.unstiffened_thickness:
  clause: 5.3.4
  title: Effective thickness without piers
  symbol: t_ef,0
  unit: mm
  range: [10 mm, 10 m]
  says: Two thirds of the two leaves together, or the thicker leaf if that is more.
  evidence: secondary
  basis: Fig 5.4 is lost. The formula is that of BS 5628-1, as other publications give it.
  formula: max(2 / 3 * (inner_thickness + outer_thickness), inner_thickness, outer_thickness)
  examples:
    - given: {inner_thickness: 100 mm, outer_thickness: 102.5 mm}
      member: cavity_wall
      expect: 135 mm
      from: 2 / 3 x 202.5
    - given: {inner_thickness: 215 mm, outer_thickness: 102.5 mm}
      member: cavity_wall
      expect: 215 mm
      from: The thicker leaf

cavity_wall.stiffened_leaf_thickness:
  clause: 5.3.4
  title: Thickness of the leaf that the piers are bonded to
  symbol: t_2
  unit: mm
  says: Piers or intersecting walls stiffen only their own leaf.
  cases:
    - when: stiffened_leaf == 'inner'
      then: inner_thickness
  otherwise: outer_thickness
  examples:
    - given: {stiffened_leaf: inner, inner_thickness: 140 mm}
      expect: 140 mm
      from: The clause
    - given: {stiffened_leaf: outer, outer_thickness: 100 mm}
      expect: 100 mm
      from: The clause

plain_leaf_thickness:
  clause: 5.3.4
  title: Thickness of the other leaf
  symbol: t_1
  unit: mm
  says: The leaf that has no piers.
  formula: inner_thickness + outer_thickness - stiffened_leaf_thickness

cavity_wall.effective_thickness:
  clause: 5.3.4
  title: Effective thickness
  symbol: t_ef
  unit: mm
  range: [10 mm, 10 m]
  says: As for a plain cavity wall, with the stiffened leaf counted at its own effective thickness.
  evidence: secondary
  basis: Fig 5.4 is lost. The formula is that of BS 5628-1, as other publications give it.
  cases:
    - when: stiffening_coefficient > 1
      then: >-
        max(2 / 3 * (plain_leaf_thickness + stiffening_coefficient * stiffened_leaf_thickness),
        plain_leaf_thickness, stiffening_coefficient * stiffened_leaf_thickness)
  otherwise: unstiffened_thickness
  examples:
    - given: {inner_thickness: 100 mm, outer_thickness: 100 mm, stiffened_leaf: inner, stiffening_coefficient: 1.4}
      expect: 160 mm
      from: 2 / 3 x (100 + 140)
    - given: {inner_thickness: 100 mm, outer_thickness: 102.5 mm}
      expect: 135 mm
      from: 2 / 3 x 202.5
    - given: {inner_thickness: 100 mm, outer_thickness: 100 mm, stiffened_leaf: inner, stiffening_coefficient: 1.04}
      expect: 136 mm
      from: 2 / 3 x (100 + 104)

leaf_centres:
  clause: mechanics
  title: Distance between the centres of the leaves
  symbol: d
  unit: mm
  says: Half of each leaf, and the cavity.
  formula: (inner_thickness + outer_thickness) / 2 + cavity_width
  examples:
    - given: {inner_thickness: 140 mm, outer_thickness: 100 mm, cavity_width: 50 mm}
      expect: 170 mm
      from: 70 + 50 + 50

outer_share:
  clause: 5.3.9
  title: Share of the load on the outer leaf
  symbol: r_o
  unit: none
  range: [0, 1]
  says: A load between the centres of the leaves is divided between them by statics.
  first_match: true
  cases:
    - when: loaded_leaves == 'inner'
      then: 0
    - when: load_offset <= leaf_centres
      then: load_offset / leaf_centres
  otherwise:
    undecided: The load must lie between the centres of the two leaves.
  examples:
    - given: {loaded_leaves: inner}
      expect: 0
      from: The clause
    - given: {loaded_leaves: both, load_offset: 50 mm, leaf_centres: 200 mm}
      expect: 0.25
      from: 50 / 200
    - given: {loaded_leaves: both, load_offset: 210 mm, leaf_centres: 200 mm}
      expect: undecided
      from: The clause

cavity_wall.inner_leaf:
  clause: 5.3.9
  title: Inner leaf
  says: Carries its share on its own section, with the slenderness of the whole wall.
  use: cavity_leaf
  with:
    thickness: inner_thickness
    acts_as_column: acts_as_column
    effective_height: effective_height
    effective_thickness: effective_thickness
    unstiffened_thickness: unstiffened_thickness
    dead_load: (1 - outer_share) * dead_load
    imposed_load: (1 - outer_share) * imposed_load
  without: [plastered_both_faces]
  share: [basic_characteristic_strength, material_factor, effective_length]

cavity_wall.outer_leaf:
  clause: 5.3.9
  title: Outer leaf
  says: Checked in the same way where it takes a share of the load.
  use: cavity_leaf
  when: loaded_leaves == 'both'
  with:
    thickness: outer_thickness
    acts_as_column: acts_as_column
    effective_height: effective_height
    effective_thickness: effective_thickness
    unstiffened_thickness: unstiffened_thickness
    dead_load: outer_share * dead_load
    imposed_load: outer_share * imposed_load
    unit_type: outer_unit_type
    unit_material: outer_unit_material
    unit_strength: outer_unit_strength
    unit_aspect_ratio: outer_unit_aspect_ratio
    perforated: outer_perforated
  without: [plastered_both_faces, infill_strength, net_area_ratio, cut_depth]
  share: [material_factor, effective_length]
  omit_checks: [other_fire, side_supports, lateral_supports, chased_section, no_chase_in_hollow_blocks,
                chase_within_wall]

cavity.outer_face:
  clause: 3.4.4
  title: Outer leaf in the weather
  says: The exposure that is given is that of the outer leaf.
  use: weathered_masonry
  when: exposed
  with: {unit_type: outer_unit_type, unit_material: outer_unit_material, unit_strength: outer_unit_strength}

outer_concrete_blocks:
  clause: 4.3.1
  title: Material of the outer blocks
  says: The strengths of blockwork are those of concrete blocks.
  when: given(outer_unit_material) and given(outer_unit_type) and outer_unit_type != 'brick'
  scope: outer_unit_material not in ('clay', 'calcium_silicate')
  message: The manual gives strengths for concrete blocks only.

shared_load_position:
  clause: 5.3.9
  title: Position of a shared load
  when: loaded_leaves == 'both'
  require: not floors_described
  message: Where both leaves are loaded, load_offset places the load. Leave out the floors.
