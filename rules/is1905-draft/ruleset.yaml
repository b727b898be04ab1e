format: 1
title: Structural Use of Unreinforced Masonry, draft revision of IS 1905
short_title: IS 1905 draft
standard: is1905
source: D. C. Rai, IITK-GSDMA Project on Building Codes, Indian Institute of Technology Kanpur
notice: A draft for comment, not a standard in force.
uses: {is875: is875-3}
# Checks that an earlier release had, each with the members that listed it. A stored overlay may still name them.
retired:
  cavity_wall.leaf_loads_only: [cavity_wall]
  corbel.other_loads: [corbel]
  earthquake_omitted: [cantilever_wall]
  flanges_have_shape: [shear_wall]
  floors_have_type: [solid_wall]
  in_plane_load_omitted: [shear_wall, column]
  lateral_load_omitted: [cavity_wall, solid_wall]
  lintel.other_loads: [lintel]
  loaded_across.loads_kept_apart: [solid_wall]
  loaded_across.other_loads: [cavity_wall, solid_wall]
  loaded_along.loads_kept_apart: [loaded_along]
  loaded_along.other_loads: [loaded_along]
  no_lateral_load: [partition, bearing, lintel, corbel, basement_wall]
  no_vertical_load: [panel, panel_by_table, partition, cantilever_wall]
  one_eccentricity: [solid_wall]
  one_face_load: [cavity_wall, solid_wall]
  pressure_only: [panel, panel_by_table, cantilever_wall]
  retaining_wall.other_loads: [retaining_wall]
