# A number that starts with C is a clause of the commentary. A bare heading is listed as not normative.

"0.1": {title: Origin of the draft, status: not_normative}
"0.2": {title: What strength depends on, status: not_normative}
"0.3": {title: Earlier revisions, status: not_normative}
"0.4": {title: Changes in 1987, status: not_normative}
"0.5": {title: Changes in this draft, status: not_normative}
"0.6": {title: Publications consulted, status: not_normative}
"0.7": {title: Qualified design and supervision, status: judgement}
"0.8": {title: Rounding of results, status: judgement}
"1.1": {title: Scope, status: not_normative}
"1.2": {title: Mud mortar is excluded, status: judgement}

"2.1": {title: Bed block, status: not_normative}
"2.2": {title: Bond, status: not_normative}
"2.3": {title: Columns and the like, status: not_normative}
"2.3.1": {title: Column, status: encoded}
"2.3.2": {title: Pier, status: not_normative}
"2.3.3": {title: Pilaster, status: not_normative}
"2.3.4": {title: Buttress, status: not_normative}
"2.4": {title: Area of a unit, status: not_normative}
"2.5": {title: Curtain wall, status: not_normative}
"2.6": {title: Effective height, status: not_normative}
"2.7": {title: Effective length, status: not_normative}
"2.8": {title: Effective thickness, status: not_normative}
"2.9": {title: Hollow unit, status: not_normative}
"2.10": {title: Grout, status: not_normative}
"2.11": {title: Grouted masonry, status: not_normative}
"2.11.1": {title: Grouted hollow units, status: not_normative}
"2.11.2": {title: Grouted wythes, status: not_normative}
"2.12": {title: Jamb, status: not_normative}
"2.13": {title: Joint, status: not_normative}
"2.13.1": {title: Bed joint, status: not_normative}
"2.13.2": {title: Cross joint, status: not_normative}
"2.13.3": {title: Wall joint, status: not_normative}
"2.14": {title: Leaf, status: not_normative}
"2.15": {title: Lateral support, status: not_normative}
"2.16": {title: Load-bearing wall, status: not_normative}
"2.17": {title: Masonry, status: not_normative}
"2.18": {title: Masonry unit, status: not_normative}
"2.19": {title: Wall that bears no load, status: not_normative}
"2.20": {title: Partition, status: not_normative}
"2.21": {title: Panel wall, status: not_normative}
"2.22": {title: Prism, status: not_normative}
"2.23": {title: Shear wall, status: not_normative}
"2.24": {title: Slenderness ratio, status: not_normative}
"2.25": {title: Specified strength, status: not_normative}
"2.26": {title: Solid unit, status: not_normative}
"2.27": {title: Types of wall, status: not_normative}
"2.27.1": {title: Cavity wall, status: judgement}
"2.27.2": {title: Faced wall, status: judgement}
"2.27.3": {title: Veneered wall, status: not_normative}
"2.28": {title: Wall tie, status: not_normative}
"2.29": {title: Wythe, status: not_normative}

"3.1": {title: Standards for units, status: judgement}
"3.1.1": {title: Reused units, status: judgement}
"3.1.2": {title: Homogeneous members, status: judgement}
"3.2": {title: Standard for mortar, status: judgement}
"3.2.1": {title: Mixes and strengths, status: encoded}
Table 1: {title: Mixes and strengths of mortar, status: encoded}
Table C1: {title: Tests on mortar and brickwork, status: not_normative}
"3.2.2": {title: Selection of mortar, status: not_normative}
"3.2.2.1": {title: Qualities of a good mortar, status: encoded}
"3.2.2.2": {title: Optimum mortar, status: encoded}
Table 2: {title: Mortar for each strength of unit, status: encoded}
"3.2.2.3": {title: Preferred mixes, status: encoded}
Table 3: {title: Preferred mixes, status: encoded}
"3.3": {title: Material properties, status: not_normative}
"3.3.1": {title: Moduli by rule or by test, status: encoded}
"3.3.2": {title: Elastic modulus, status: encoded}
"3.3.3": {title: Shear modulus, status: encoded}

"4.1": {title: Planning for stability, status: judgement}
"4.2": {title: Lateral supports and stability, status: not_normative}
"4.2.1": {title: Purpose of lateral supports, status: not_normative}
"4.2.1.1": {title: Kinds of lateral support, status: not_normative}
"4.2.1.2":
  title: Supports that are deemed adequate
  status: in_part
  reason: The exemption from anchors for small conventional houses is not applied.
"4.2.2": {title: Forces on a lateral support, status: encoded}
"4.2.2.1": {title: Floors as girders, status: judgement}
"4.2.2.2": {title: Stability without analysis, status: encoded}
Table 4: {title: Stiffening walls, status: encoded}
C4.2.2.2: {title: Stiffening walls in traditional bricks, status: encoded}
Table C3: {title: Stiffening walls in traditional bricks, status: encoded}
"4.2.2.3": {title: Halls, status: encoded}
"4.2.2.4": {title: Trussed roofs, status: judgement}
C4.2.2.4: {title: Basement walls in traditional bricks, status: encoded}
Table C4: {title: Basement walls in traditional bricks, status: encoded}
"4.2.2.5": {title: Flanges, status: encoded}
"4.2.2.6": {title: Basement walls, status: encoded}
Table 5: {title: Thickness of basement walls, status: encoded}
"4.2.2.7": {title: Stability under lateral load, status: encoded}
"4.2.3": {title: Structural continuity, status: judgement}
"4.3": {title: Effective height, status: not_normative}
"4.3.1":
  title: Effective height of a wall
  status: in_part
  reason: Note 5 of Table 6, by which a shallow pilaster and its wall act as one, is not used.
Table 6: {title: Effective height of walls, status: encoded}
"4.3.2": {title: Effective height of a column, status: encoded}
"4.3.3": {title: Openings in walls, status: encoded}
"4.4": {title: Effective length, status: encoded}
Table 7: {title: "Effective length, with the second Table 7 encoded under 4.7.1", status: encoded}
"4.5": {title: Effective thickness, status: not_normative}
"4.5.1": {title: Solid and faced walls, status: encoded}
"4.5.2": {title: Walls with pilasters, status: encoded}
"4.5.3": {title: Walls with cross walls, status: encoded}
Table 8: {title: Stiffening coefficient, status: encoded}
"4.5.4": {title: Cavity walls, status: encoded}
"4.5.5":
  title: Stiffened cavity walls
  status: in_part
  reason: Only the inner leaf may be stiffened.
"4.6": {title: Effective span, status: encoded}
"4.6.1": {title: Simple and continuous spans, status: encoded}
"4.6.2": {title: Cantilevers, status: encoded}
"4.7": {title: Slenderness ratio, status: not_normative}
"4.7.1": {title: Slenderness limits of walls, status: encoded}
"4.7.1.1": {title: Slenderness of a wall, status: encoded}
"4.7.2": {title: Slenderness of a column, status: encoded}
"4.8": {title: Least dimensions, status: not_normative}
"4.8.1": {title: Bearing walls, status: encoded}
"4.8.2": {title: Parapets, status: encoded}
"4.8.3": {title: Columns, status: encoded}
"4.9": {title: Eccentricity, status: not_normative}
"4.9.1": {title: Eccentricity of vertical load, status: encoded}
"4.9.2": {title: Least eccentricity of a column, status: encoded}

"5.1": {title: Analysis of the whole building, status: judgement}
"5.2": {title: Design loads, status: judgement}
"5.2.1": {title: Dead loads, status: judgement}
"5.2.2":
  title: Imposed and wind loads
  status: in_part
  reason: >-
    Wind on a face may come from is875-3. Imposed loads, and wind in the plane of a wall, are inputs. The line load on a
    parapet is left out.
"5.2.3": {title: Seismic loads, status: judgement}
"5.2.4": {title: Load combinations, status: encoded}
"5.2.5": {title: Increase under wind or earthquake, status: encoded}
"5.3": {title: Dispersion of vertical load, status: not_normative}
"5.3.1": {title: Angle of dispersion, status: encoded}
"5.3.2": {title: Arching, status: encoded}
C5.3.2:
  title: Arching over an opening
  status: in_part
  reason: >-
    The wider stretch at floor level is misprinted, so that at the lintel's level is kept. The simplified method for
    whole storeys, and the shear from the arch's thrust, are left out.
"5.3.3": {title: Lintels, status: encoded}
C5.3.3: {title: Loads on lintels, status: encoded}
Fig C27:
  title: Loads on a lintel whose arch is interrupted
  status: lost
  reason: The figure is missing. Such a lintel takes all the load over it.
"5.4":
  title: Distribution of lateral load
  status: in_part
  reason: Torsion is left out.
"5.5": {title: Compressive strength of masonry, status: encoded}
"5.5.1": {title: Unit strength method, status: encoded}
"5.5.2": {title: Prism test method, status: encoded}
"5.6": {title: Permissible stresses, status: not_normative}
"5.6.1": {title: Basic compressive stress, status: encoded}
Table 10: {title: Basic compressive stress, status: encoded}
"5.6.2": {title: Permissible compressive stress, status: encoded}
"5.6.2.1": {title: Stress reduction factor, status: encoded}
C5.6.2.1: {title: "Stress under a beam, headed C6.6.2.1 in the print", status: encoded}
Table 11: {title: Stress reduction factor, status: encoded}
"5.6.2.2": {title: Area reduction factor, status: encoded}
"5.6.2.3": {title: Shape modification factor, status: encoded}
Table 12: {title: Shape modification factor, status: encoded}
"5.6.2.4": {title: Eccentric and lateral loads, status: encoded}
"5.6.2.5": {title: Concentrated loads, status: encoded}
"5.7": {title: Axial and bending stress, status: not_normative}
"5.7.1": {title: The unity equation, status: encoded}
"5.8": {title: Permissible tensile stress, status: encoded}
"5.9": {title: Permissible shear stress, status: not_normative}
"5.9.1.1": {title: In-plane shear, status: encoded}
C5.9.1.1: {title: Distribution of shear stress, status: encoded}
"5.10": {title: Design criteria, status: not_normative}
"5.10.1": {title: Walls and columns under vertical load, status: encoded}
"5.10.1.1": {title: Solid walls, status: encoded}
"5.10.1.2": {title: Cavity walls, status: encoded}
"5.10.1.3": {title: Faced walls, status: encoded}
"5.10.1.4": {title: Veneered walls, status: encoded}
"5.10.2": {title: Walls mainly under lateral load, status: not_normative}
"5.10.2.1": {title: Free-standing walls, status: encoded}
Table 14: {title: Height over thickness of free-standing walls, status: encoded}
"5.10.2.2": {title: Retaining walls, status: encoded}
"5.10.3":
  title: Vertical and lateral load together
  status: in_part
  reason: A column takes lateral load only along its width, and not together with a load on its face.
C5.10.3:
  title: Diaphragm walls
  status: in_part
  reason: A diaphragm wall is checked only where it stands free, and not under a roof.
"5.10.4": {title: Shear walls, status: encoded}
"5.10.5": {title: Walls that bear no load, status: encoded}
C5.10.5: {title: Panels by span and thickness, status: encoded}
Table C5: {title: Span over thickness of panels, status: encoded}
Fig C34:
  title: Panels with large openings
  status: lost
  reason: The figure is missing. The user divides such a panel into parts.

"6.1": {title: Methods of construction, status: not_normative}
"6.1.1": {title: Standards for construction, status: judgement}
"6.1.2": {title: Buildings in seismic zones, status: judgement}
"6.2": {title: "Thickness for fire, heat, sound and rain", status: judgement}
Table C6: {title: Sound insulation of outer walls, status: not_normative}
Table C7: {title: Sound insulation of inner walls, status: not_normative}
Table C8: {title: Sound insulation by weight, status: not_normative}
Table C9: {title: Sound insulation of brick walls, status: not_normative}
Table C10: {title: Walls for each exposure to rain, status: not_normative}
"6.3": {title: Workmanship, status: not_normative}
"6.3.1": {title: Supervision, status: encoded}
"6.3.2": {title: Bedding, status: judgement}
"6.3.3": {title: Bond, status: encoded}
"6.3.4": {title: Verticality and alignment, status: encoded}
"6.4": {title: Movement joints, status: judgement}
"6.5": {title: "Chases, recesses and holes", status: not_normative}
"6.5.1": {title: Cuts must not impair strength, status: judgement}
"6.5.2": {title: Cuts in analysed masonry, status: judgement}
"6.5.3": {title: Cuts that were not designed, status: encoded}
"6.5.4": {title: Vertical chases are preferred, status: encoded}
"6.5.5": {title: Depth of chases, status: encoded}
"6.5.6": {title: Vertical chases, status: encoded}
"6.5.7": {title: Horizontal chases, status: encoded}
"6.5.8": {title: Holes for scaffolding, status: judgement}
"6.5.9": {title: Short stretches of wall, status: encoded}
"6.5.10": {title: Wide recesses and holes, status: encoded}
"6.5.11": {title: Forming and cutting, status: judgement}
"6.5.12": {title: Half-brick walls, status: encoded}
"6.5.13": {title: Hollow and perforated units, status: encoded}
"6.6": {title: Corbelling, status: not_normative}
"6.6.1": {title: Projection of a corbel, status: encoded}
"6.6.2": {title: Load on a corbel, status: encoded}
"6.6.3": {title: Header courses, status: judgement}
"7.1": {title: Notation, status: not_normative}
Seismic design requirements:
  title: Listed as section 7 in the contents
  status: lost
  reason: The contents list it, but the text has no such section.

Appendix A1: {title: Slabs on outer walls, status: encoded}
Appendix A2: {title: Slabs with cover tiles, status: encoded}
Appendix A3: {title: Flexibility and fixity of slabs, status: judgement}
Appendix A4: {title: Inner walls, status: encoded}
Appendix A5: {title: Timber floors, status: encoded}
Appendix A6: {title: Load from the storeys above, status: encoded}
Appendix A7: {title: Load on a corbel, status: encoded}
Appendix B1.1: {title: Prisms tested in advance, status: encoded}
Table 15: {title: Correction for the shape of a prism, status: encoded}
Appendix B1.2: {title: Prisms tested during the work, status: encoded}
Appendix C1.1: {title: Spread of a concentrated load, status: encoded}
Appendix C2.1: {title: Load on a central strip, status: encoded}
Appendix C2.2: {title: Load on the full thickness, status: encoded}
Appendix C2.3: {title: Load on a wider strip, status: encoded}
Appendix C2.4: {title: Load from a lintel, status: encoded}
Appendix C3.1: {title: Load at the end of a wall, status: encoded}
Appendix C3.2: {title: Bed blocks for overstress, status: encoded}
Appendix C3.3: {title: Bed blocks under flexible beams, status: encoded}
Appendix D1.1: {title: Panel walls, status: encoded}
Table 16: {title: Moments with a free top, status: encoded}
Table 17: {title: Moments on four edges, status: encoded}
Appendix D2.1: {title: Curtain walls, status: encoded}
Appendix D3.1: {title: Proportions of partitions, status: encoded}
Appendix D3.2: {title: Materials of partitions, status: encoded}
Appendix E: {title: Symbols, status: not_normative}
