# No print of the standard was read. Here `printed` is the source that is followed, and `corrected` one that differs.
concrete_block_constants:
  clause: 3.6.1
  table: strength_constant
  cells:
    - {at: [aggregate_concrete, 2, general], printed: 0.45, corrected: 0.52}
    - {at: [aggregate_concrete, 3, general], printed: 0.40, corrected: 0.45}
    - {at: [aggregate_concrete, 4, general], printed: 0.35, corrected: 0.45}
  use: printed
  reason: >-
    Sources differ. Two give the higher values, and a third 0.52, 0.40 and 0.40. The lowest have the best source, and
    are the safe side.

heavier_lightweight_mortar:
  clause: 3.6.1
  reason: >-
    The heavier band of lightweight mortar ends at 1300 kg/m3 in one source and 1500 in another. The lower is used.

thin_layer_shear_strength:
  clause: 3.6.2
  table: initial_shear_strength
  cells:
    - {at: [aggregate_concrete, thin_layer], printed: 0.30, corrected: 0.40}
    - {at: [aerated_concrete, thin_layer], printed: 0.30, corrected: 0.40}
    - {at: [manufactured_stone, thin_layer], printed: 0.30, corrected: 0.40}
    - {at: [natural_stone, thin_layer], printed: 0.30, corrected: 0.40}
  use: printed
  reason: Sources differ. Lesser programs give 0.40, and the lower value is the safe side.

thick_outer_leaf:
  clause: 5.5.1
  reason: >-
    Only the sources for the UK count an unloaded leaf as no thicker than the loaded one. It is the safe side, and is
    applied in every country.

large_bearing:
  clause: 6.1.3
  reason: >-
    Three sources take the ratio of areas as at most 0.45, and are followed. A Dutch one allows no enhancement beyond
    that ratio, which is more cautious.

limit_on_precompression:
  clause: 6.3.1
  reason: >-
    Two sources that cite amendment A1 limit precompression to 0.15 of the resistance at mid-height, and are followed.
    Two British ones allow 0.2 of the design strength, which is always more.

shared_wind:
  clause: 6.3.1
  reason: Most sources share wind between two leaves by strength, and are followed. One shares it by stiffness.

# What the audit finds.
annex_e_too_low:
  clause: Annex E
  table: moment_coefficient
  cells:
    - {at: [J, 0.05, 2.00], printed: 0.959, corrected: 1.038}
    - {at: [J, 0.10, 2.00], printed: 0.698, corrected: 0.712}
    - {at: [K, 0.05, 2.00], printed: 0.317, corrected: 0.322}
    - {at: [L, 0.05, 2.00], printed: 0.292, corrected: 0.299}
  use: printed
  reason: >-
    These cells are below the yield lines that give the rest of the table, and so are on the unsafe side. Each has one
    source, but for the worst, which has two.

annex_e_too_high:
  clause: Annex E
  table: moment_coefficient
  cells:
    - {at: [E, 0.15, 2.00], printed: 0.103, corrected: 0.100}
    - {at: [E, 0.20, 2.00], printed: 0.099, corrected: 0.097}
    - {at: [E, 0.25, 2.00], printed: 0.096, corrected: 0.094}
    - {at: [G, 0.10, 2.00], printed: 0.057, corrected: 0.055}
    - {at: [H, 0.25, 2.00], printed: 0.051, corrected: 0.049}
    - {at: [J, 0.15, 2.00], printed: 0.570, corrected: 0.568}
    - {at: [J, 0.20, 2.00], printed: 0.488, corrected: 0.482}
    - {at: [J, 0.25, 2.00], printed: 0.428, corrected: 0.424}
    - {at: [K, 0.15, 2.00], printed: 0.253, corrected: 0.250}
    - {at: [K, 0.20, 2.00], printed: 0.234, corrected: 0.230}
    - {at: [K, 0.25, 2.00], printed: 0.217, corrected: 0.214}
    - {at: [L, 0.15, 2.00], printed: 0.226, corrected: 0.224}
    - {at: [L, 0.20, 2.00], printed: 0.206, corrected: 0.204}
  use: printed
  reason: >-
    These cells are a little above the yield lines that give the rest of the table, and so are on the safe side.

light_aerated_row:
  clause: 3.6.4
  intended: true
  reason: >-
    The table has separate rows for aerated units under and over 400 kg/m3.
  explains:
    - {code: case-jump, rule: flexural_strength_perpendicular, where: light_aerated_units}

edge_of_annex_e:
  clause: Annex E
  reason: >-
    Beyond the table the coefficient is by yield lines, which differ a little from its rounded cells.
  explains:
    - {code: case-jump, rule: moment_coefficient, where: within_table}

creep_starts_at_once:
  clause: 6.1.2
  intended: true
  reason: >-
    Creep is ignored up to a slenderness, and counts in full beyond it.
  explains:
    - {code: case-jump, rule: creep_eccentricity, where: slenderness_ratio > creep_slenderness}

spreader_counts_at_once:
  clause: 6.1.3
  intended: true
  reason: >-
    A spreader earns its whole enhancement once it is large enough, and none before.
  explains:
    - {code: case-jump, rule: bearing_factor, where: spreader_suffices}

groups_out_of_order:
  clause: 3.6.1
  reason: >-
    A higher group is not always weaker. In thin layer mortar, clay units of Group 4 take the exponent 0.85, where
    Groups 2 and 3 take 0.7.
  explains:
    - {code: member-reversal, rule: characteristic_strength, where: unit_group}

thinner_wall_gains:
  clause: 3.6.1
  intended: true
  reason: >-
    A wall made thinner can gain more than it loses. It may become one unit thick, with no joint parallel to its face,
    or the same floor may then bear on two thirds of it.
  explains:
    - {code: member-reversal, rule: compression, where: inner_thickness}
    - {code: member-reversal, rule: floor_bears_enough, where: inner_thickness}
    - {code: member-reversal, rule: floor_bears_enough, where: thickness}
    - {code: member-reversal, rule: least_eccentricity, where: inner_thickness}
    - {code: member-reversal, rule: least_eccentricity, where: thickness}
    - {code: member-reversal, rule: longitudinal_joint, where: inner_thickness}
    - {code: member-reversal, rule: longitudinal_joint, where: thickness}
    - {code: member-reversal, rule: slenderness_ratio, where: inner_thickness}
    - {code: member-reversal, rule: slenderness_ratio, where: thickness}

geometry_that_helps:
  clause: mechanics
  intended: true
  reason: >-
    These follow from statics. A taller wall is heavier against shear, spreads a bearing's load further, and has a
    deeper band over its opening. A thinner inner leaf passes more of a shared load to the outer, and a simple edge
    draws less shear than a continuous one.
  explains:
    - {code: member-reversal, rule: bottom_edge, where: through continuous_top_and_bottom}
    - {code: member-reversal, rule: cavity_panel.lateral_resistance, where: clear_height}
    - {code: member-reversal, rule: clear_height, where: through head_depth}
    - {code: member-reversal, rule: edge_reaction, where: bottom_edge}
    - {code: member-reversal, rule: edge_reaction, where: left_edge}
    - {code: member-reversal, rule: edge_reaction, where: right_edge}
    - {code: member-reversal, rule: edge_reaction, where: top_edge}
    - {code: member-reversal, rule: free_spread, where: clear_height}
    - {code: member-reversal, rule: leaf_centres, where: inner_thickness}
    - {code: member-reversal, rule: self_weight_load, where: clear_height}
    - {code: member-reversal, rule: self_weight_load, where: height}

weaker_leaf_draws_less:
  clause: 6.3.1
  intended: true
  reason: >-
    Two leaves share the wind by their strengths, so a weaker leaf draws less of it, and a panel with a free top or
    bottom puts less on its vertical span. In one leaf, the rounding of Annex E can also favour a slightly lower
    strength.
  explains:
    - {code: member-reversal, rule: design_flexural_strength, where: flexural_strength_perpendicular}
    - {code: member-reversal, rule: design_flexural_strength, where: outer_flexural_strength_perpendicular}
    - {code: member-reversal, rule: held_top_and_bottom, where: bottom_edge}
    - {code: member-reversal, rule: held_top_and_bottom, where: top_edge}
    - {code: member-reversal, rule: normalised_strength, where: declared_strength}

blank_cells:
  clause: 3.6.1
  intended: true
  reason: >-
    Some pairings of units, sizes and mortar have no tabulated value. The case is undecided until the strength is
    given.
  explains:
    - {code: member-uncovered, table: flexural_strength_parallel, where: 5 blank}
    - {code: member-uncovered, table: flexural_strength_perpendicular, where: 5 blank}
    - {code: member-uncovered, table: shape_factor, where: 5 blank}
    - {code: member-uncovered, table: strength_constant, where: 58 blank}

stiffened_edge_formulae:
  clause: 5.5.1.2
  intended: true
  reason: The formulae for squat and for tall walls with stiffened edges do not quite meet.
  explains:
    - {code: case-jump, rule: effective_height_factor, where: counted_edges == 1 and clear_height <= 3.5 * length}
    - {code: case-jump, rule: effective_height_factor, where: counted_edges == 2 and clear_height <= 1.15 * length}

any_floor_counts:
  clause: 6.3.1
  intended: true
  reason: >-
    The eccentricity is that of the whole vertical load. It lowers the precompression and its limit, however light the
    floor or roof.
  explains:
    - {code: case-jump, rule: face_stress_share, where: loadbearing}
    - {code: case-jump, rule: panel_leaf.middle_total_eccentricity, where: loadbearing}

bond_is_lost_at_once:
  clause: 6.4.2
  intended: true
  reason: A bed joint keeps its whole bond until it cracks, and then has none.
  explains:
    - {code: case-jump, rule: wind_leaf.wind_span_moment, where: cracked_by_load}
