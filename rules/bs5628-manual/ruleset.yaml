format: 1
title: Manual for the design of plain masonry in building structures, to BS 5628
short_title: BS 5628 manual
standard: bs5628
source: The Institution of Structural Engineers, 1997, reprinted with amendments in 1999
notice: BS 5628 has been withdrawn. Its strengths do not go with unit strengths declared to BS EN 771.
uses:
  mechanics: panel-mechanics
# Checks that an earlier release had, each with the members that listed it. A stored overlay may still name them.
retired:
  load_at_top: [floor_bearing_leaf]
  no_design_load: [cavity_wall, wind_panel]
  no_earthquake: [masonry]
  no_floor_loads: [column, bearing, shear_wall, wind_panel, spanning_wall]
  no_line_load: [column, shear_wall]
  no_whole_force: [wall, cavity_wall, wind_panel, spanning_wall]
  no_wind_in_plane: [wall, cavity_wall, column, bearing, wind_panel, spanning_wall]
  no_wind_on_face: [wall, cavity_wall, column, bearing, shear_wall]
  offset_of_shared_load: [cavity_wall]
  one_eccentricity: [floor_bearing_leaf]
  propped: [spanning_wall]
  short_wall: [cavity_wall, vertical_span, wind_panel]
  wind_and_buckling: [wind_panel, spanning_wall]
