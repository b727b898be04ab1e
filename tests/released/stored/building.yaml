title: Two-storey cottage of plain brickwork with bands, in zone II
rules: masonry-seismic
member: building
inputs:
  zone: II
  soil: medium
  occupancy: ordinary
  masonry_system: bands
  plan_length_x: 7 m
  plan_length_y: 6 m
  floor: rigid
  dead_pressure: 4.5 kN/m2
  imposed_pressure: 2 kN/m2
  thickness: 230 mm
  unit_weight: 20 kN/m3
  restraint: full
  unit_strength: 10 MPa
  mortar: M1
  steel: hysd
  storeys:
    - name: ground
      height: 3 m
      walls:
        - name: south
          direction: x
          position: 0 m
          length: 7 m
          tributary_width: 1.7 m
          openings:
            - {name: door, start: 1.5 m, width: 1 m, sill: 0 m, height: 2.1 m}
            - {name: window, start: 4.3 m, width: 1.2 m, sill: 0.9 m, height: 1.2 m}
        - &north
          name: north
          direction: x
          position: 6 m
          length: 7 m
          tributary_width: 1.7 m
          openings:
            - {name: left, start: 1.5 m, width: 1 m, sill: 0.9 m, height: 1.2 m}
            - {name: right, start: 4.3 m, width: 1.2 m, sill: 0.9 m, height: 1.2 m}
        - &west {name: west, direction: y, position: 0 m, length: 6 m, tributary_width: 1.5 m}
        - &east
          name: east
          direction: y
          position: 7 m
          length: 6 m
          tributary_width: 1.5 m
          openings:
            - {name: window, start: 2.4 m, width: 1.2 m, sill: 0.9 m, height: 1.2 m}
    - name: first
      height: 3 m
      imposed_pressure: 1.5 kN/m2
      walls:
        - {<<: *north, name: south, position: 0 m}
        - *north
        - *west
        - *east
