format: 1
title: Eurocode 6, EN 1996-1-1:2005 with A1, unreinforced masonry, with the recommended values
short_title: Eurocode 6
standard: en1996
source: CEN. Known only through open-source programs and published calculations that follow it.
notice: >-
  The evidence for this set is secondary. The standard itself was not read, so confirm each clause in it. These are the
  recommended values, which a country's annex may change.
evidence: secondary
basis: Read in open-source programs and published calculations that follow EN 1996-1-1.
uses:
  mechanics: panel-mechanics
