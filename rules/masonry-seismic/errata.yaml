# The slips in the sources' arithmetic, which change no rule, are in docs/sets/masonry-seismic.md.
sign_of_the_strip:
  clause: Report 2.2.2
  reason: >-
    2.2.2 adds the sway of the strip to that of the solid wall. 2.2.3 and the worked house subtract it, as is done here.
torsion_on_the_stiff_wall:
  clause: Guideline Example 5
  reason: >-
    Table 5-3 adds 85 kN of torsional shear to the north wall, which torsion relieves. That wall takes its direct
    shear alone.
torsional_stiffness:
  clause: Report 2.3.4
  reason: >-
    The report resists the torque with the walls along the force alone. The walls of both directions resist it, as in
    the guideline's Example 5, which is followed.
static_eccentricity:
  clause: Report 2.3.2
  reason: >-
    The report leaves out the factor of 1.5 that IS 1893 puts on the static eccentricity. The factor is used, unless
    eccentricity_amplification is given.
second_moment_of_the_net_section:
  clause: Report 2.4
  reason: 2.4 squares the area where 2.4.3 and the worked house square the distance, as is done here.
pier_check:
  clause: Report 2.6
  reason: >-
    The report checks a pier's compression with no reduction for slenderness, and checks neither its tension nor its
    shear. The full checks of IS 1905 or of the guideline are made in its place.
pier_beside_a_ventilator:
  clause: Report 2.4
  reason: >-
    The report takes overturning at one level, where all its openings lie side by side. Here every level is checked, so
    a pier that begins above the head of some opening takes the moment at its own foot.
  intended: true
  explains:
    - {code: case-jump, rule: wall_pier.wall_moment, where: sill >= lowest_head}

no_stiffness_without_shear:
  clause: mechanics
  intended: true
  reason: >-
    A lone wall that is said to take no shear has no piers at work, so its stiffness is undecided.
  explains:
    - {code: value-undefined, rule: perforated_wall.stiffness}
