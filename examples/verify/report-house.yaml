# The report rounds the walls' shares of stiffness, resists the torque with two walls alone, puts the east wall 11 m
# from the centre of rigidity, gives pier 6 a second moment of 0.04 m4, and leaves a floor out of the line loads.
title: NIT Rourkela project report, the ground storey of the house
rules: masonry-seismic
member: building
inputs:
  zone: V
  soil: medium
  importance_factor: 1
  response_reduction_factor: 3
  plan_length_x: 8 m
  plan_length_y: 15 m
  floor: rigid
  eccentricity_amplification: 1         # the report leaves out the factor of 1.5
  dead_pressure: 3 kN/m2
  imposed_pressure: 1 kN/m2
  thickness: 250 mm
  unit_weight: 20 kN/m3
  deduct_openings: false                # the report weighs the walls as solid
  restraint: full
  unit_strength: 35 MPa
  mortar: H1
  construction: reinforced
  steel: hysd
  design_steel: true
  end_steel_distance: 100 mm
  spans_vertically: false               # the report does not check the walls out of their plane
  storeys:
    - name: ground
      height: 4 m
      imposed_share: 1                  # the report counts all of the imposed load on a floor
      walls:
        - &north
          name: north
          direction: x
          position: 15 m
          length: 8 m
          tributary_width: 7.5 m
          critical_level: 1.5 m         # the report takes overturning at the window sills
          openings:
            - {name: left, start: 1 m, width: 1.5 m, sill: 1.5 m, height: 1 m}
            - {name: right, start: 3.5 m, width: 1.5 m, sill: 1.5 m, height: 1 m}
            - {name: door, start: 6 m, width: 1 m, sill: 0 m, height: 2.5 m}
        - &south
          name: south
          direction: x
          position: 0 m
          length: 8 m
          tributary_width: 7.5 m
          openings:
            - {name: left, start: 1 m, width: 2 m, sill: 1.5 m, height: 1 m}
            - {name: right, start: 5 m, width: 2 m, sill: 1.5 m, height: 1 m}
        - &west {name: west, direction: y, position: 0 m, length: 15 m, tributary_width: 0 m, span: 8 m}
        - &east {name: east, direction: y, position: 8 m, length: 15 m, tributary_width: 0 m, span: 8 m}
    - {name: first, height: 4 m, imposed_share: 1, walls: [*north, *south, *west, *east]}
    - {name: second, height: 4 m, walls: [*north, *south, *west, *east]}
claims:
  base_shear_x: 543 kN
  storeys.ground.mass_centre_y: 7.5 m
  storeys.ground.floor_x.stiffness_centre_y: 6.93 m
  storeys.ground.floor_x.torsion.static_eccentricity: 0.57 m
  storeys.ground.floor_x.torsion.greater_eccentricity: 1.32 m
  storeys.ground.floor_x.greater_torque: 716.76 kN*m
  storeys.ground.walls.north.floor_x.offset: 8.07 m
  storeys.ground.walls.north.floor_x.torsional_shear: 47.75 kN
  storeys.ground.walls.east.floor_y.offset: 11 m
  storeys.ground.walls.north.centroid: 4.125 m
  storeys.ground.walls.north.second_moment: 7 m4
  storeys.ground.walls.south.second_moment: 6.20 m4
  storeys.ground.walls.south.dead_load: 97.5 kN/m
  storeys.ground.walls.south.imposed_load: 15 kN/m
