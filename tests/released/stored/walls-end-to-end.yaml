inputs:
  dead_pressure: 4.5 kN/m2
  floor: rigid
  imposed_pressure: 2 kN/m2
  masonry_system: bands
  mortar: M1
  occupancy: ordinary
  plan_length_x: 7 m
  plan_length_y: 6 m
  restraint: full
  soil: medium
  steel: hysd
  storeys:
  - height: 3 m
    name: ground
    walls:
    - direction: x
      length: 7 m
      name: south
      openings:
      - height: 2.1 m
        name: door
        sill: 0 m
        start: 1.5 m
        width: 1 m
      - height: 1.2 m
        name: window
        sill: 0.9 m
        start: 4.3 m
        width: 1.2 m
      position: 0 m
      tributary_width: 1.7 m
    - direction: x
      length: 7 m
      name: north
      openings:
      - height: 1.2 m
        name: left
        sill: 0.9 m
        start: 1.5 m
        width: 1 m
      - height: 1.2 m
        name: right
        sill: 0.9 m
        start: 4.3 m
        width: 1.2 m
      position: 6 m
      tributary_width: 1.7 m
    - direction: y
      length: 3 m
      name: west
      position: 0 m
      tributary_width: 1.5 m
    - direction: y
      length: 6 m
      name: east
      openings:
      - height: 1.2 m
        name: window
        sill: 0.9 m
        start: 2.4 m
        width: 1.2 m
      position: 7 m
      tributary_width: 1.5 m
    - direction: y
      length: 3 m
      name: west2
      position: 0 m
      start: 3 m
      tributary_width: 1.5 m
  - height: 3 m
    imposed_pressure: 1.5 kN/m2
    name: first
    walls:
    - direction: x
      length: 7 m
      name: south
      openings:
      - height: 1.2 m
        name: left
        sill: 0.9 m
        start: 1.5 m
        width: 1 m
      - height: 1.2 m
        name: right
        sill: 0.9 m
        start: 4.3 m
        width: 1.2 m
      position: 0 m
      tributary_width: 1.7 m
    - direction: x
      length: 7 m
      name: north
      openings:
      - height: 1.2 m
        name: left
        sill: 0.9 m
        start: 1.5 m
        width: 1 m
      - height: 1.2 m
        name: right
        sill: 0.9 m
        start: 4.3 m
        width: 1.2 m
      position: 6 m
      tributary_width: 1.7 m
    - direction: y
      length: 3 m
      name: west
      position: 0 m
      tributary_width: 1.5 m
    - direction: y
      length: 6 m
      name: east
      openings:
      - height: 1.2 m
        name: window
        sill: 0.9 m
        start: 2.4 m
        width: 1.2 m
      position: 7 m
      tributary_width: 1.5 m
    - direction: y
      length: 3 m
      name: west2
      position: 0 m
      start: 3 m
      tributary_width: 1.5 m
  storeys.ground.walls.west2.piers.1.mortar: H1
  thickness: 230 mm
  unit_strength: 10 MPa
  unit_weight: 20 kN/m3
  zone: II
member: building
rules: masonry-seismic
title: Two-storey cottage of plain brickwork with bands, in zone II
