format: 1
title: IS 456:2000 clause 32, braced concrete walls, with load tables for 200 mm mortarless masonry
short_title: IS 456
standard: is456
source: >-
  IS 456:2000, Plain and Reinforced Concrete, clause 32; and Section 2, Design of Walls for Axial Compression, of a
  maker's manual for mortarless masonry
notice: Holds only the empirical method for braced walls in compression and the least steel, not the whole of IS 456.
# Checks that an earlier release had, each with the members that listed it. A stored overlay may still name them.
retired:
  one_eccentricity: [braced_wall]
