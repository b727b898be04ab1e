format: 1
title: IITK-GSDMA Guidelines for Structural Use of Reinforced Masonry
short_title: IITK reinforced
standard: iitk-reinforced
source: D. C. Rai, IITK-GSDMA Project on Building Codes
notice: A guideline, not a standard in force. It rests on the draft revision of IS 1905.
# The key is not `is1905`, so that it cannot be swapped: the 1987 edition has no masonry strength (the draft's 5.5).
uses:
  draft: is1905-draft
# Checks that an earlier release had, each with the members that listed it. A stored overlay may still name them.
retired:
  beam.other_loads: [whole_member]
  column.other_loads: [whole_member]
  materials_not_stated: [single_section]
  not_hollow: [single_section, column, beam]
  parapet.other_loads: [parapet]
  section.other_loads: [single_section]
  shear_wall.lateral_load_stated: [shear_wall]
  shear_wall.other_loads: [whole_member]
  shear_wall.wall_not_column: [shear_wall]
  wall.other_loads: [whole_member]
  wall.span_between_bars: [wall]
  wall_shear.other_loads: [single_section]
