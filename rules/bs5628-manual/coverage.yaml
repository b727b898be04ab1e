"1.1": {title: Aims, status: not_normative}
"1.2": {title: Scope, status: encoded}
"1.3": {title: Use of the manual, status: not_normative}
"1.4": {title: Contents, status: not_normative}
"2.1": {title: Choice of structural form, status: judgement}
"2.2": {title: Stability, status: judgement}
"2.3": {title: Cellular plan form, status: not_normative}
"2.4": {title: Crosswall construction, status: not_normative}
"2.5": {title: Spine-wall construction, status: not_normative}
"2.6": {title: Geometric sections, status: not_normative}
"2.7": {title: Robustness, status: judgement}
"2.8": {title: Movement joints, status: encoded}
"2.9": {title: Interaction with other parts of the structure, status: judgement}
"2.10": {title: Infill to framed structures, status: judgement}
"2.11":
  title: Openings
  status: in_part
  reason: >-
    The load on a lintel (BS 5977), the shift of a wall's centroid by its openings, and their effect on the storeys
    above and below, are left out.
"3.1": {title: Design coordination, status: judgement}
"3.2": {title: Structural units, status: judgement}
"3.3": {title: Mortars and mortar joints (heading), status: not_normative}
"3.3.1": {title: Mortars, status: encoded}
"3.3.2": {title: Mortar joints, status: judgement}
"3.4": {title: Durability, status: judgement}
"3.4.1": {title: Frost resistance, status: judgement}
"3.4.2": {title: Soluble salt content, status: judgement}
"3.4.3": {title: Efflorescence, status: not_normative}
"3.4.4": {title: Durability of concrete blocks and bricks, status: encoded}
"3.4.5": {title: Lime bloom, status: not_normative}
"3.5": {title: Fire resistance, status: encoded}
"3.6":
  title: Wall ties and straps
  status: in_part
  reason: >-
    The sizes of straps, and the metal and gauge of ties, are left out.
"3.7": {title: Damp-proof courses, status: judgement}
"4.1": {title: Loadings, status: encoded}
"4.2": {title: "Serviceability, which needs no calculation", status: not_normative}
"4.3": {title: Characteristic strengths (heading), status: not_normative}
"4.3.1":
  title: Characteristic compressive strength, and concentrated loads
  status: in_part
  reason: >-
    The user gives the strength of solid blocks over 10 MPa and of units on their side or end, the type of a bearing,
    and the stress under a type 3 spreader.
"4.3.2": {title: Characteristic flexural strength, status: encoded}
"4.3.3": {title: Characteristic shear strength, status: encoded}
"4.3.4": {title: Characteristic strength of wall ties, status: encoded}
"4.4": {title: Design strength, status: encoded}
"5.1": {title: Load combinations, status: encoded}
"5.2": {title: Design procedure, status: judgement}
"5.3": {title: Walls and piers under vertical load (introduction), status: not_normative}
"5.3.1":
  title: Lateral supports
  status: in_part
  reason: >-
    Every anchor is calculated, so the strap of 30 by 5 mm and the joist hangers that may be deemed adequate are left
    out.
"5.3.2": {title: Effective height, status: encoded}
"5.3.3": {title: Effective length, status: encoded}
"5.3.4": {title: Effective thickness, status: encoded}
"5.3.5": {title: Slenderness ratio, status: encoded}
"5.3.6": {title: Eccentricity at right angles to the wall, status: encoded}
"5.3.7": {title: Vertical load resistance, status: encoded}
"5.3.8": {title: Resistance of solid walls and columns, status: encoded}
"5.3.9": {title: Resistance of cavity walls, status: encoded}
"5.3.10": {title: Eccentricity in the plane of the wall, status: encoded}
"5.3.11": {title: Horizontal shear resistance, status: encoded}
"5.4": {title: Walls under lateral load, status: encoded}
"5.4.1": {title: Limits on panel sizes, status: encoded}
"5.4.2": {title: Direction of span and support conditions, status: encoded}
"5.4.3":
  title: Two-way spanning walls
  status: in_part
  reason: >-
    A panel has at most one opening, which is always allowed for, however small. Irregular panels are left out.
"5.4.4": {title: One-way spanning walls, status: encoded}
"5.4.5": {title: Cavity walls under lateral load, status: encoded}
"5.4.6": {title: Geometric walls, status: encoded}
"5.4.7": {title: Trial sections, status: encoded}
"5.4.8": {title: Shear analysis, status: encoded}
"5.4.9": {title: Design loading cases, status: encoded}
"6.1": {title: Sequence of building, status: judgement}
"6.2": {title: Types of wall (heading), status: not_normative}
"6.2.1": {title: Solid and collar-jointed walls, status: encoded}
"6.2.2": {title: Cavity walls, status: encoded}
"6.3": {title: "Lateral restraints, straps and ties", status: judgement}
"6.4": {title: Mixing frames with loadbearing masonry, status: judgement}
"6.5": {title: "Overhangs, corbels and cornices", status: judgement}
"6.6":
  title: Bonding and coursing
  status: in_part
  reason: >-
    The bonding of piers and fins, the matching of brick and block courses, and soldier courses are left to judgement.
"6.7": {title: Lintels and their bearings, status: encoded}
"6.8": {title: Filling of mortar joints, status: judgement}
"6.9": {title: Details of damp-proof courses, status: judgement}
"6.10":
  title: Chases and holes
  status: in_part
  reason: >-
    A chase is allowed for only in a wall or cavity wall under vertical load. Holes are left to judgement.
"6.11": {title: Movement joint details, status: encoded}
"6.12":
  title: Partition walls
  status: lost
  reason: It rests wholly on Fig 6.3, which is missing.
"6.13": {title: Tolerances, status: judgement}
"6.14": {title: Inspections and acceptance, status: judgement}
Table 3.1:
  title: Guide to the properties of masonry
  status: in_part
  reason: >-
    Only the greatest weight is used.
Table 3.2: {title: Mortar mixes, status: encoded}
Table 3.3:
  title: Durability of finished masonry
  status: lost
  reason: Its columns run together and cannot be read safely.
Table 3.4: {title: Durability of concrete units, status: encoded}
Table 3.5: {title: Fire resistance of single leaves, status: encoded}
Table 3.6: {title: "Types of cavity tie, less their metal and gauge", status: encoded}
Table 3.7: {title: Materials for damp-proof courses, status: not_normative}
Table 4.1: {title: Partial factors for loads, status: encoded}
Table 4.2: {title: Characteristic flexural strength, status: encoded}
Table 4.3: {title: "Strength of ties, less two lost rows", status: encoded}
Table 4.4: {title: Partial factors for materials, status: encoded}
Table 5.1: {title: Stiffness coefficients, status: encoded}
Table 5.2: {title: Capacity reduction factor, status: encoded}
Table 5.3: {title: Bending moment coefficients, status: encoded}
Table 5.4: {title: "Diaphragm wall sections, computed from their geometry", status: encoded}
Table 5.5: {title: "Fin wall sections, computed from their geometry", status: encoded}
Table 6.1: {title: Spacing and choice of ties, status: encoded}
Table 6.2: {title: Moisture shrinkage, status: not_normative}
Table 6.3: {title: Effects of poor workmanship, status: not_normative}
Fig 4.1: {title: "Strength of brickwork, restored", status: encoded}
Figs 4.2 to 4.4: {title: "Strength of blockwork, restored", status: encoded}
Fig 4.5:
  title: Bearing types
  status: lost
  reason: The figure is missing, so the user states the type.
Fig 4.6:
  title: Spread of concentrated loads
  status: lost
  reason: The figure is missing. The text of 4.3.1 is followed.
Figs 5.1 to 5.3:
  title: Connections for lateral restraint
  status: lost
  reason: The figures are missing, so the user states the support.
Fig 5.4:
  title: Effective thickness
  status: lost
  reason: The figure is missing. The rules of 5.3.4 take its formulae from other publications.
Fig 5.5:
  title: Load along a shear wall
  status: lost
  reason: The figure is missing. The rules of 5.3.10 use statics.
Fig 5.6:
  title: Continuous and simple edges
  status: lost
  reason: The figure is missing, so the user states each edge.
Fig 5.7:
  title: Dividing a panel with openings
  status: lost
  reason: The figure is missing. The panel is divided into piers or into bands, whichever is stronger.
Figs 5.8 and 5.9:
  title: Moments in a vertical span
  status: lost
  reason: The figures are missing. The text of 5.4.4 is followed.
Figs 5.12 and 5.13:
  title: Graphs for trial sections
  status: lost
  reason: The graphs are missing. They only suggest a section to analyse.
Fig 6.3:
  title: Limiting sizes of partitions
  status: lost
  reason: The figure is missing.
