format: 1
title: Mechanics of rectangular panels under a uniform pressure
short_title: Panel mechanics
standard: panel-mechanics
source: Yield-line theory and statics
