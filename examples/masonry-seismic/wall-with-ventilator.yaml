title: Plain wall with a door, a window and a ventilator
rules: masonry-seismic
member: lone_wall
inputs:
  height: 3 m
  length: 8 m
  thickness: 230 mm
  unit_weight: 19 kN/m3
  restraint: full
  unit_strength: 10 MPa
  mortar: M1
  design_shear: 30 kN
  overturning_moment: 150 kNm   # at the floor, where the lowest pier stands
  dead_load: 35 kN/m
  imposed_load: 6 kN/m
  openings:
    - {name: door, start: 1.5 m, width: 1 m, sill: 0 m, height: 2.1 m}
    - {name: window, start: 3.8 m, width: 1.2 m, sill: 0.9 m, height: 1.2 m}
    - {name: ventilator, start: 6.2 m, width: 0.6 m, sill: 2.1 m, height: 0.45 m}
