# Only the clauses that bear on wind on a wall are listed.
"6.2": {title: Basic wind speed, status: not_encoded, reason: The map and the towns are left out. It is an input.}
"6.3":
  title: Design wind speed
  status: in_part
  reason: The cut of a fifth for the stability and framing of a building under 10 m is not taken.
"6.3.1": {title: Risk coefficient, status: encoded}
Table 1: {title: Risk coefficients, status: encoded}
"6.3.2.2": {title: Variation of speed with height and terrain, status: encoded}
Table 2: {title: Terrain and height factors, status: encoded}
"6.3.3": {title: Topography factor, status: in_part, reason: The factor is an input.}
"6.3.4": {title: Importance factor for a cyclone region, status: encoded}
"7.2": {title: Design wind pressure, status: encoded}
"7.2.1": {title: Wind directionality factor, status: in_part, reason: Round forms are left out.}
"7.2.2": {title: Area averaging factor, status: encoded}
Table 4: {title: Area averaging factor, status: encoded}
"7.3.1": {title: Wind load on a single member, status: encoded}
"7.3.2": {title: Internal pressure coefficients, status: encoded}
"7.3.3.1": {title: External pressure coefficients for walls, status: encoded}
Table 5: {title: Walls of rectangular clad buildings, status: encoded}
"7.3.3.13": {title: Combination factor, status: not_encoded, reason: "It is for a frame, and not for a single wall."}
"7.4": {title: Force coefficients, status: in_part, reason: Only free-standing walls are encoded.}
"7.4.2.3": {title: Free-standing walls, status: encoded}
Table 26: {title: Force coefficients for low walls, status: encoded}
Annex C: {title: Topography factor on hills and ridges, status: not_encoded, reason: It needs a factor from charts.}
