no_shear_in_weak_mortar:
  clause: 5.4.3
  reason: >-
    A permissible shear stress is reported only for mortar M1 or better. Shear in a weaker mortar is undecided.
  explains:
    - {code: case-gap, rule: permissible_shear_stress, where: mortar is M2 or M3 or L1 or L2}

weaker_unit_in_mortar_l1:
  clause: 5.4.1
  reason: >-
    Table 8 falls from 1.40 to 1.06 MPa at the end of the row for mortar L1, and is read linearly. From 35 to 40 MPa,
    each stronger unit therefore has a lower basic stress.
  explains:
    - {code: member-reversal, rule: tabulated_basic_stress, where: unit_strength}

no_stress_once_overturned:
  clause: 5.4.1.4
  intended: true
  reason: >-
    The edge stress of a cracked section grows without bound as the resultant nears the face. Beyond the face there is
    no stress to check, and the section fails for want of equilibrium.
  explains:
    - {code: case-jump, rule: compression, where: not laterally_loaded or section_holds}
