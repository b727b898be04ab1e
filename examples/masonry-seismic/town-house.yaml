# A house on a 9 m by 11 m plot. The first floor is set back behind a terrace, and a headroom covers the stair.
title: Two-storey town house with a terrace and a stair headroom, in zone II
rules: masonry-seismic
member: building
inputs:
  zone: II
  soil: medium
  occupancy: ordinary
  masonry_system: bands
  plan_length_x: 9 m
  plan_length_y: 11 m
  floor: rigid
  spanning: two_way
  dead_pressure: 4.5 kN/m2
  imposed_pressure: 2 kN/m2
  thickness: 230 mm
  unit_weight: 19 kN/m3
  restraint: full
  unit_strength: 10 MPa
  mortar: M1
  steel: hysd
  storeys:
    - name: ground
      height: 3 m
      slabs:
        - {name: terrace, length_x: 9 m, length_y: 3 m, spanning: along_y, dead_pressure: 5.5 kN/m2}
        - &hall {name: hall, start_y: 3 m, length_x: 4.5 m, length_y: 4 m}
        - &living {<<: *hall, name: living, start_x: 4.5 m}
        - &bedroom {<<: *hall, name: bedroom, start_y: 7 m}
        - &kitchen {<<: *living, name: kitchen, start_y: 7 m}
      walls:
        - {name: front, direction: x, position: 0 m, length: 9 m, parapet_height: 0.6 m, openings: [
            &window {name: window, start: 1.6 m, width: 1.2 m, sill: 0.9 m, height: 1.2 m},
            &door {name: door, start: 5.8 m, width: 1 m, sill: 0 m, height: 2.1 m},
            {<<: *door, name: fanlight, sill: 2.1 m, height: 0.4 m}]}
        - &inner {name: inner, direction: x, position: 3 m, length: 9 m, openings: [*door]}
        - &cross {<<: *inner, name: cross, position: 7 m}
        - &rear {name: rear, direction: x, position: 11 m, length: 9 m, openings: [
            *window, {name: ventilator, start: 6.8 m, width: 0.6 m, sill: 2.1 m, height: 0.45 m}]}
        - &west {name: west, direction: y, position: 0 m, length: 11 m, openings: [{<<: *window, start: 8.2 m}]}
        - {<<: *west, name: east, position: 9 m}
        - &spine {name: spine, direction: y, position: 4.5 m, length: 11 m, openings: [{<<: *door, start: 8 m}]}
        - &bath {name: bath, direction: y, position: 6.5 m, start: 9 m, length: 2 m, thickness: 115 mm,
                 load_bearing: false}
    - name: first
      height: 3 m
      imposed_pressure: 1.5 kN/m2
      slabs: [*hall, *living, *bedroom, *kitchen]
      walls:
        - {<<: *inner, parapet_height: 0.6 m}
        - *cross
        - {<<: *rear, parapet_height: 0.6 m}
        - &side {<<: *west, start: 3 m, length: 8 m, parapet_height: 0.6 m, openings: [{<<: *window, start: 5.2 m}]}
        - {<<: *side, name: east, position: 9 m}
        - {<<: *spine, start: 3 m, length: 8 m, openings: [{<<: *door, start: 5 m}]}
        - *bath
    - name: headroom
      height: 2.3 m
      imposed_pressure: 0.75 kN/m2
      slabs: [*hall]
      walls:
        - {name: inner, direction: x, position: 3 m, length: 4.5 m}
        - {name: cross, direction: x, position: 7 m, length: 4.5 m}
        - {name: west, direction: y, position: 0 m, start: 3 m, length: 4 m}
        - {<<: *spine, start: 3 m, length: 4 m, openings: [{<<: *door, start: 1.5 m}], construction: reinforced,
           steel_area: 113 mm2, bar_diameter: 12 mm, bar_spacing: 1 m, shear_steel_area: 100 mm2,
           shear_steel_spacing: 600 mm, mortar: H2}
