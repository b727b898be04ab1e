# The wall on line D is taken to match that on line A, and the long walls to be solid. Columns carry the middle of
# the roof. The example gives no soil, units, mortar or horizontal steel.
title: Hall with a timber roof, from the guideline's Example 6
rules: masonry-seismic
member: building
inputs:
  zone: V
  soil: medium
  importance_factor: 1
  response_reduction_factor: 4
  plan_length_x: 30 m
  plan_length_y: 20 m
  floor: flexible
  dead_pressure: 800 N/m2
  imposed_pressure: 950 N/m2
  thickness: 200 mm
  unit_weight: 20 kN/m3
  deduct_openings: false
  restraint: partial
  prism_strength: 15 MPa
  unit_strength: 20 MPa
  mortar: H1
  construction: reinforced
  steel: hysd
  design_steel: true
  bar_diameter: 10 mm
  bar_spacing: 333 mm
  wall_type: C
  stiffness_method: piers
  storeys:
    - name: ground
      height: 4 m
      area_on_columns: 400 m2
      walls:
        - &line_a
          name: A
          direction: y
          position: 0 m
          length: 20 m
          tributary_width: 5 m
          parapet_height: 1 m
          openings:
            - {name: south, start: 2.5 m, width: 6 m, sill: 0 m, height: 3 m}
            - {name: north, start: 11.5 m, width: 6 m, sill: 0 m, height: 3 m}
        - {<<: *line_a, name: D, position: 30 m}
        - {name: south, direction: x, position: 0 m, length: 30 m, tributary_width: 0 m, parapet_height: 1 m}
        - {name: north, direction: x, position: 20 m, length: 30 m, tributary_width: 0 m, parapet_height: 1 m}
