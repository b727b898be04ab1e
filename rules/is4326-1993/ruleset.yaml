format: 1
title: IS 4326:1993, Earthquake Resistant Design and Construction of Buildings, as amended in 2008
short_title: IS 4326:1993
standard: is4326
source: Bureau of Indian Standards
notice: Holds only the categories, openings, bands and vertical bars of IS 4326:1993, read in one other publication.
evidence: secondary
basis: One publication that reproduces the amended tables.
# Checks that an earlier release had, each with the members that listed it. A stored overlay may still name them.
retired:
  openings_agree: [bearing_wall]
