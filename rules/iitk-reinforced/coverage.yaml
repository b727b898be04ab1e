"0.1": {title: Reference to IS 1905, status: encoded}
"0.2": {title: Factors in the adequacy of a wall, status: not_normative}
"0.3": {title: Qualified design and supervision, status: encoded}
"0.4": {title: Origin of the document, status: not_normative}
"0.5": {title: References, status: not_normative}
"1.1": {title: Scope, status: judgement}
"2.1": {title: Cross-sectional area, status: encoded}
"2.2": {title: Grout, status: not_normative}
"2.3.1": {title: Grouted hollow-unit masonry, status: not_normative}
"2.3.2": {title: Grouted multi-wythe masonry, status: not_normative}
"2.4": {title: Joint reinforcement, status: not_normative}
"2.5":
  title: Pier
  status: in_part
  reason: The length is tested. The limit on a pier's height is not, since no provision rests on it.
"2.6": {title: Prism, status: not_normative}
"2.7": {title: Reinforced masonry, status: encoded}
"2.8": {title: Grouted cavity reinforced masonry, status: not_normative}
"2.9": {title: Pocket-type reinforced masonry, status: not_normative}
"2.10": {title: Quetta bond reinforced masonry, status: not_normative}
"2.11": {title: Specified compressive strength, status: encoded}
"2.12": {title: Wall tie, status: not_normative}
"2.13": {title: Wythe, status: not_normative}
"3.1.1": {title: Strength of the units, status: encoded}
"3.1.2": {title: "Shape of units, and grouting", status: judgement}
"3.2.1": {title: Mortar, status: encoded}
"3.3": {title: Reinforcement, status: encoded}
"3.4.1": {title: Moduli from tests, status: encoded}
"3.4.2": {title: Elastic modulus, status: encoded}
"3.4.3": {title: Shear modulus, status: encoded}
"4.1":
  title: Design considerations of IS 1905
  status: in_part
  reason: Effective height and slenderness are used. Lateral support and stability are listed as not checked.
"4.2": {title: Structural continuity, status: judgement}
"4.3.1": {title: Effective span, status: encoded}
"4.3.2": {title: Effective span of a cantilever, status: encoded}
"4.4.1": {title: Slenderness of walls and beams, status: encoded}
Table 1: {title: Greatest ratio of span to effective depth, status: encoded}
"4.4.2": {title: Slenderness of columns, status: encoded}
"4.5.1": {title: Least thickness, status: encoded}
"4.5.2": {title: Parapets, status: encoded}
"4.6": {title: Eccentricity in columns, status: encoded}
"5.1": {title: Masonry carries no tension, status: encoded}
"5.1.1": {title: Transformed section, status: encoded}
"5.1.2": {title: Stiffness from the uncracked section, status: judgement}
"5.2.1": {title: Permissible tension in steel, status: encoded}
"5.2.2": {title: Permissible compression in steel, status: encoded}
"5.3": {title: Size of bars, status: encoded}
"5.4": {title: Spacing of bars, status: encoded}
"5.5.1": {title: Development length, status: encoded}
"5.5.2": {title: Plain and coated bars, status: encoded}
"5.5.3":
  title: Standard hooks
  status: in_part
  reason: Where a hook may lie in a beam is listed as not checked.
"5.5.4":
  title: Anchorage of bars
  status: in_part
  reason: Bends and hooks must also conform to IS 2502, which was not available.
"5.6.1":
  title: Place of laps
  status: in_part
  reason: The precautions are for the user to state, since the clause does not size them.
"5.6.2":
  title: Length of laps
  status: in_part
  reason: The spiral round a lap in direct tension is listed as not checked.
"5.7": {title: Curtailment, status: encoded}
"5.8.1":
  title: Design for bending only
  status: in_part
  reason: It is offered for a wall bent out of its plane, and not for a shear wall or a column.
"5.8.2":
  title: Beams
  status: in_part
  reason: The areas at the supports are checked here, and their anchorage only as a separate member.
"5.8.3": {title: Columns, status: not_normative}
"5.8.3.1": {title: Vertical steel in columns, status: encoded}
"5.8.3.2":
  title: Lateral ties
  status: in_part
  reason: Which bars the ties must hold is listed as not checked.
"5.9.1": {title: Use of shear steel, status: encoded}
"5.9.2": {title: Area of shear steel, status: encoded}
"5.9.3": {title: Spacing of shear steel, status: encoded}
"5.9.4": {title: Critical section for shear, status: encoded}
"5.10.1": {title: Ways of placing steel, status: judgement}
"5.10.2.1": {title: Cover in cavities and pockets, status: encoded}
"5.10.2.2": {title: Cover in bed joints, status: encoded}
"5.10.2.3": {title: Protection from corrosion, status: judgement}
"6.1": {title: Permissible compressive force, status: encoded}
"6.1.1": {title: Effective width, status: encoded}
"6.1.2": {title: Axial force with bending, status: encoded}
"6.1.3": {title: Permissible tension in masonry between the bars, status: encoded}
"6.1.4.1": {title: Permissible shear stress, status: encoded}
Table 2: {title: Permissible shear stress in walls, status: encoded}
"6.1.5": {title: Area that carries shear, status: encoded}
"7.1": {title: Scope of the seismic provisions, status: not_normative}
"7.2": {title: Types of shear wall, status: encoded}
Table 3: {title: "Steel, zones and R for each type", status: encoded}
"7.2.1": {title: Type A walls, status: encoded}
"7.2.1.1":
  title: Least vertical steel
  status: in_part
  reason: The user states the least area at any corner, end or jamb. With no wall_type, only steel given is checked.
"7.2.1.2": {title: Small openings, status: encoded}
"7.2.1.3":
  title: Least horizontal steel
  status: in_part
  reason: The steel at each floor and roof is listed as not checked.
"7.2.2": {title: Type B walls, status: encoded}
"7.2.3": {title: Type C walls, status: encoded}
"7.2.3.1": {title: Least steel ratios, status: encoded}
"7.2.3.2": {title: Greatest spacing, status: encoded}
"7.2.3.3": {title: Vertical steel against shear steel, status: encoded}
"7.2.3.4": {title: Anchorage of shear steel, status: encoded}
Appendix A: {title: Axial force with bending, status: encoded}
Table A1: {title: Regions of the interaction diagram, status: encoded}
Appendix B: {title: "Sharing force among piers, a method held by masonry-seismic", status: not_normative}
Appendix C: {title: Notation, status: not_normative}
