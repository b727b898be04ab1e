divisions_differ_in_reaction:
  clause: mechanics
  intended: true
  reason: >-
    The division is chosen for its moment, so the reaction steps where the other division takes over.
  explains:
    - code: case-jump
      rule: pierced_panel.loaded_width
      where: "division == 'upright'"

a_support_takes_the_lintel:
  clause: mechanics
  intended: true
  reason: >-
    A pier takes its end of the lintel however narrow it is. Only where there is none does the support take it.
  explains:
    - {code: case-jump, rule: narrowest_pier, where: opening_offset > 0 and right_width > 0}
