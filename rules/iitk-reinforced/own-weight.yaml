own_weight:
  clause: mechanics
  title: Own weight
  option: [unit_weight]
  absent: The dead load given includes the member's own weight.

shear_wall.whole_dead_force:
  clause: mechanics
  title: Dead force at the foot
  symbol: P_D,tot
  unit: kN
  says: The dead force given and, if there is a unit weight, the weight of this storey of the wall.
  formula: dead_force + unit_weight * height * length * thickness if own_weight else dead_force
  examples:
    - given: {dead_force: 48.65 kN, unit_weight: 10 kN/m3, height: 5.5 m, length: 6.5 m, thickness: 200 mm}
      expect: 120.15 kN
      from: Example 2, whose blocks are half hollow
    - {given: {dead_force: 48.65 kN}, expect: 48.65 kN, from: No unit weight}

column.whole_dead_force:
  clause: mechanics
  title: Dead force at the foot
  symbol: P_D,tot
  unit: kN
  says: The dead force given and, if there is a unit weight, the weight of the column.
  formula: dead_force + unit_weight * height * width * thickness if own_weight else dead_force
  examples:
    - given: {dead_force: 100 kN, unit_weight: 20 kN/m3, height: 4 m, width: 500 mm, thickness: 400 mm}
      expect: 116 kN
      from: 100 + 20 x 4 x 0.5 x 0.4

beam.whole_dead_load:
  clause: mechanics
  title: Dead load on the beam
  symbol: p_D,tot
  unit: kN/m
  says: The dead load given and, if there is a unit weight, the weight of the beam.
  formula: dead_load + unit_weight * depth * thickness if own_weight else dead_load
  examples:
    - given: {dead_load: 10 kN/m, unit_weight: 20 kN/m3, depth: 500 mm, thickness: 230 mm}
      expect: 12.3 kN/m
      from: 10 + 20 x 0.5 x 0.23

wall.whole_dead_load:
  clause: mechanics
  title: Dead load at the section
  symbol: p_D,tot
  unit: kN/m
  says: >-
    The dead load given and, if there is a unit weight, the weight of the wall: all of it under the greatest load,
    and under the least load only what lies above the greatest moment.
  first_match: true
  cases:
    - when: not own_weight
      then: dead_load
    - when: imposed_factor > 0 or span_condition == 'cantilever'
      then: dead_load + unit_weight * height * thickness
      says: At the foot
    - when: span_condition == 'simply_supported'
      then: dead_load + unit_weight * height * thickness / 2
      says: At mid-height
  otherwise: dead_load
  examples:
    - {given: {dead_load: 10 kN/m}, expect: 10 kN/m, from: No unit weight}
    - given: &wall {dead_load: 10 kN/m, unit_weight: 20 kN/m3, height: 4 m, thickness: 250 mm, wind_pressure: 1 kN/m2}
      expect: 30 kN/m
      from: 10 + 20 x 4 x 0.25
    - {given: {<<: *wall, span_condition: cantilever}, combination: wind_uplift, expect: 30 kN/m, from: The foot}
    - {given: {<<: *wall, span_condition: simply_supported}, combination: wind_uplift, expect: 20 kN/m, from: Half}
    - {given: {<<: *wall, span_condition: continuous}, combination: wind_uplift, expect: 10 kN/m, from: The top}
