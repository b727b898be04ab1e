solid_panel:
  title: Panel without openings
  says: The bending moment coefficient and the greatest edge reaction, for any edges that hold a panel.
  inputs: [clear_height, length, top_edge, bottom_edge, left_edge, right_edge, orthogonal_ratio]
  outputs: [moment_coefficient, loaded_width]

pierced_panel:
  title: Panel with a window or door
  says: The same, by subpanels that carry the wind on the opening. An opening never lowers either.
  inputs: [clear_height, length, top_edge, bottom_edge, left_edge, right_edge, orthogonal_ratio, opening_width,
           opening_height, sill_height, opening_offset]
  checks: [opening_fits]
  outputs: [moment_coefficient, loaded_width, pier_load_ratio]

subpanel:
  title: Part of a panel, with a load along a free edge
  says: The moment and the reaction for a unit pressure, which also acts on a width that the free edge carries.
  inputs: [clear_height, length, top_edge, bottom_edge, left_edge, right_edge, orthogonal_ratio, carried_width]
  outputs: [unit_moment, unit_reaction]
