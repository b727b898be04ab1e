divisions_differ_in_reaction:
  clause: mechanics
  intended: true
  reason: >-
    The division is chosen for its moment, so the reaction steps where the other division takes over.
  explains:
    - code: case-jump
      rule: pierced_panel.loaded_width
      where: "division == 'upright'"
