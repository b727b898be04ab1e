# The standard was not read, so this lists the parts that other sources name, and not every clause.
EN 1990:
  title: Combinations of actions
  status: in_part
  reason: Accidental, seismic and serviceability combinations are left out, and so is any factor for consequence class.
Table of combination factors: {title: "Combination factors for imposed load, in EN 1990", status: encoded}
EN 772-1:
  title: Normalised strength of units
  status: in_part
  reason: The factors for oven-dry and immersed units are unconfirmed, and are asked for.
Table A.1: {title: "Shape factors, in EN 772-1", status: encoded}
"2.4.3": {title: Partial factors for materials, status: in_part, reason: The factor for ties is asked for.}
Table of partial factors: {title: Partial factors for masonry, status: encoded}
Table 3.1: {title: Groups of units, status: lost, reason: It was found only in part; the user states the group.}
"3.6.1": {title: Compressive strength, status: in_part, reason: The strength of shell-bedded masonry is asked for.}
Table of K: {title: Constants for the compressive strength, status: encoded}
"3.6.2": {title: Shear strength, status: encoded}
Table 3.4: {title: Initial shear strength, status: encoded}
"3.6.4":
  title: Flexural strength (3.6.3 before A1)
  status: in_part
  reason: The alternative for aerated units in thin layer mortar, in proportion to their strength, is left out.
Table of flexural strengths: {title: Flexural strengths, status: encoded}
"3.7":
  title: Deformation
  status: in_part
  reason: The creep coefficient is asked for. The shear modulus, shrinkage and thermal movement are left out.
"5.5.1": {title: Effective thickness and slenderness, status: in_part, reason: Piers on a cavity wall are not counted.}
"5.5.1.2":
  title: Effective height
  status: in_part
  reason: An opening that makes a free edge is left out; give the masonry beside it as a wall, or use a panel.
Table 5.1: {title: Stiffness coefficient of piers, status: encoded}
"5.5.5": {title: Moments in panels, status: encoded}
"6.1.2": {title: Walls under vertical load, status: encoded}
"6.1.3": {title: Concentrated loads, status: encoded}
"6.2": {title: Shear walls, status: in_part, reason: Flanges and the shear at their joints are left out.}
"6.3.1": {title: Panels under lateral load, status: in_part, reason: Permanent lateral loads and piers are left out.}
"6.3.2": {title: Arching, status: lost, reason: Its limit on slenderness and its least precompression are not settled.}
"6.4.2": {title: Vertical and lateral load by eccentricity, status: encoded}
"6.4.3": {title: Vertical and lateral load by apparent strength, status: encoded}
"8.1":
  title: Detailing, with the number of ties
  status: in_part
  reason: The least thickness of a single leaf is unconfirmed, and is listed as not checked.
Annex C:
  title: Eccentricity from floors
  status: not_encoded
  reason: The frame formula was not found, so eccentricities are inputs. The stress block for a large one is not taken.
Annex E: {title: Bending moment coefficients, status: encoded}
Annex F:
  title: Limits on the size of walls in service
  status: in_part
  reason: Its charts were not found. The limit for free sides and one point are checked, and any that the user gives.
Annex G: {title: Reduction factor at mid-height, status: encoded}
Reinforced masonry: {title: "Reinforced, prestressed and confined masonry", status: not_encoded,
                     reason: No source was read.}
