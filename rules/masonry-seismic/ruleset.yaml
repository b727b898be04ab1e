format: 1
title: Earthquake analysis and design of a masonry building
short_title: Seismic method
standard: masonry-seismic
source: >-
  Report: A. Bhowmik and S. P. Mohanty, Analysis and Design of Earthquake Resistant Masonry Building, NIT Rourkela,
  2008. Guideline: D. C. Rai, IITK-GSDMA Guidelines for Structural Use of Reinforced Masonry.
notice: A method from a student project report and a guideline's worked examples, not a code.
uses:
  is1893: is1893-2002
  is1905: is1905-draft
  is4326: is4326-1993
  guideline: iitk-reinforced
  draft: is1905-draft           # not swapped: only the draft gives an elastic modulus
# Checks that an earlier release had, each with the members that listed it. A stored overlay may still name them.
retired:
  above_walls.strength_not_given: [above_walls]
  above_walls.wall_loads: [above_walls]
  building.totals_not_given: [building]
  earthquake_only.other_loads: [earthquake_only]
  opening.beside_the_next: [opening]
  storey_wall.loads_not_given: [storey_wall]
