# The standard itself was not read. This lists the clauses that are known from other publications or from the draft.
# ruleset.yaml says which numbers are inferred. Those marked lost are all inferred.
"2.3.1": {title: Column, status: encoded}
"3": {title: Materials, status: lost, reason: Not read in any publication.}
"4.2": {title: Lateral supports and stability, status: lost, reason: Only 4.2.2.4 and 4.2.2.5 are carried over.}
"4.2.2": {title: Stability, status: judgement}
"4.2.2.4": {title: Stability under lateral load, status: encoded}
"4.2.2.5": {title: Flanges, status: encoded}
"4.3.1":
  title: Effective height of a wall
  status: in_part
  reason: The note by which a shallow pier and its wall act as one is not used.
Table 4: {title: Effective height of walls, status: encoded}
"4.3.2": {title: Effective height of a column, status: encoded}
"4.3.3": {title: Openings in walls, status: encoded}
"4.4": {title: Effective length, status: encoded}
Table 5: {title: Effective length of walls, status: encoded}
"4.5.1": {title: Effective thickness of solid walls, status: encoded}
"4.5.2": {title: Walls with piers, status: encoded}
Table 6: {title: Stiffening coefficient, status: encoded}
"4.5.3": {title: Walls with cross walls, status: encoded}
"4.6.1": {title: Slenderness of walls with the limits of Table 7, status: encoded}
"4.6.2": {title: Slenderness of columns, status: encoded}
"4.7": {title: Eccentricity, status: encoded}
"5.1": {title: Analysis of the whole building, status: judgement}
"5.2": {title: Design loads, status: encoded}
"5.3": {title: Load dispersion, status: lost, reason: Not read in any publication.}
"5.4.1": {title: Permissible compressive stress, status: encoded}
Table 8: {title: Basic compressive stress, status: encoded}
"5.4.1.1": {title: Stress reduction factor, status: encoded}
Table 9: {title: Stress reduction factor, status: encoded}
"5.4.1.2": {title: Area reduction factor, status: encoded}
"5.4.1.3": {title: Shape modification factor, status: encoded}
Table 10: {title: Shape modification factor, status: encoded}
"5.4.1.4": {title: Eccentric load, status: encoded}
"5.4.1.5": {title: Concentrated loads, status: lost, reason: Not read in any publication.}
"5.4.2": {title: Permissible tensile stress, status: encoded}
"5.4.3": {title: Permissible shear stress, status: encoded}
"5.5.1": {title: Walls and columns under vertical load, status: encoded}
"5.5.1.1": {title: Solid walls, status: encoded}
"5.5.2.1": {title: Free-standing walls, status: encoded}
Table 11: {title: Height over thickness of free-standing walls, status: encoded}
"5.5.2.2": {title: Retaining walls, status: lost, reason: Not read in any publication.}
"5.5.3": {title: Vertical and lateral load together, status: encoded}
"5.5.4": {title: Shear walls, status: encoded}
"5.5.5": {title: Walls that bear no load, status: lost, reason: Not read in any publication.}
"6": {title: General requirements, status: lost, reason: Only the factor of 6.3.1 is carried over.}
"6.3.1": {title: Workmanship, status: encoded}
Appendix A1: {title: Slabs on outer walls, status: encoded}
Appendix A2: {title: Slabs with cover tiles, status: encoded}
Appendix A4: {title: Inner walls, status: encoded}
Appendix A5: {title: Timber floors, status: encoded}
Appendix A6: {title: Load from the storeys above, status: encoded}
