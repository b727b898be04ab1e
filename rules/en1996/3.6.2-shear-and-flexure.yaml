shear_mortar_class:
  clause: 3.6.2
  title: Mortar, as the table of shear strengths groups it
  choices: [strong, medium, weak, thin_layer, lightweight]
  nationally_determined: true
  says: General purpose mortar is strong from M10, medium from M2.5 and weak from M1.
  first_match: true
  cases:
    - {when: mortar_type == 'thin_layer', then: thin_layer}
    - {when: mortar_type == 'lightweight', then: lightweight}
    - {when: "mortar_strength >= 10[MPa]", then: strong}
    - {when: "mortar_strength >= 2.5[MPa]", then: medium}
    - {when: "mortar_strength >= 1[MPa]", then: weak}
  otherwise:
    undecided: No shear strength is tabulated for mortar weaker than M1. Give initial_shear_strength.
  examples:
    - {given: {mortar_type: thin_layer}, expect: thin_layer, from: Its own column}
    - {given: {mortar_type: lightweight}, expect: lightweight, from: Its own column}
    - {given: {mortar_type: general, mortar_strength: 10 MPa}, expect: strong, from: M10}
    - {given: {mortar_type: general, mortar_strength: 9.99 MPa}, expect: medium, from: Under M10}
    - {given: {mortar_type: general, mortar_strength: 2.5 MPa}, expect: medium, from: M2.5}
    - {given: {mortar_type: general, mortar_strength: 2.49 MPa}, expect: weak, from: Under M2.5}
    - {given: {mortar_type: general, mortar_strength: 1 MPa}, expect: weak, from: M1}
    - {given: {mortar_type: general, mortar_strength: 0.999 MPa}, expect: undecided, from: Under M1}

initial_shear_strength:
  clause: 3.6.2
  title: Characteristic initial shear strength
  symbol: f_vk0
  unit: MPa
  role: condition
  range: [0 MPa, 5 MPa]
  nationally_determined: true
  table: initial_shear_strength
  examples:
    - {given: {unit_material: clay, mortar_type: general, mortar_strength: 6 MPa}, expect: 0.2 MPa, from: Table 3.4}

bonded_share:
  clause: 3.6.2
  title: Share of the initial shear strength that counts
  symbol: k_v
  unit: none
  range: [0, 1]
  says: Half with unfilled perpends, and the bedded share of the width with shell bedding.
  cases:
    - {when: filled_perpends, then: bedded_area_ratio}
  otherwise: 0.5 * bedded_area_ratio
  examples:
    - {given: {bedded_area_ratio: 0.6}, expect: 0.6, from: Shell bedding}
    - {given: {filled_perpends: false}, expect: 0.5, from: Unfilled perpends}

shear_strength_limit:
  clause: 3.6.2
  title: Greatest characteristic shear strength
  symbol: f_vlt
  unit: MPa
  nationally_determined: true
  says: Lower with unfilled perpends. Shell bedding, whose limit was not found, takes the lower too.
  cases:
    - when: filled_perpends and bedded_area_ratio == 1
      then: 0.065 * normalised_strength
  otherwise: 0.045 * normalised_strength
  examples:
    - {given: {normalised_strength: 10 MPa}, expect: 0.65 MPa, from: 0.065 x 10}
    - {given: {normalised_strength: 10 MPa, filled_perpends: false}, expect: 0.45 MPa, from: 0.045 x 10}

shear_strength:
  clause: 3.6.2
  title: Characteristic shear strength
  symbol: f_vk
  unit: MPa
  role: condition
  range: [0 MPa, 20 MPa]
  says: Bond and friction, up to a limit that the units set.
  formula: min(bonded_share * initial_shear_strength + 0.4 * design_vertical_stress, shear_strength_limit)
  examples:
    - member: shear_wall
      given: {initial_shear_strength: 0.2 MPa, design_vertical_stress: 0.5 MPa, normalised_strength: 12 MPa}
      expect: 0.4 MPa
      from: 0.2 + 0.4 x 0.5

design_shear_strength:
  clause: 2.4.3
  title: Design shear strength
  symbol: f_vd
  unit: MPa
  says: The characteristic strength over its partial factor.
  formula: shear_strength / shear_material_factor

flexural_mortar_class:
  clause: 3.6.4
  title: Mortar, as the tables of flexural strengths group it
  choices: [weak, strong, thin_layer, lightweight]
  says: General purpose mortar is strong from M5. The other two types must be M5 or better.
  first_match: true
  cases:
    - when: mortar_type == 'general' and mortar_strength < 5[MPa]
      then: weak
    - when: mortar_strength < 5[MPa]
      then:
        undecided: >-
          Thin layer and lightweight mortar must be M5 or better. Give flexural_strength_parallel and
          flexural_strength_perpendicular from tests.
    - {when: mortar_type == 'general', then: strong}
    - {when: mortar_type == 'thin_layer', then: thin_layer}
  otherwise: lightweight
  examples:
    - {given: {mortar_type: general, mortar_strength: 4.99 MPa}, expect: weak, from: Under M5}
    - {given: {mortar_type: general, mortar_strength: 5 MPa}, expect: strong, from: M5}
    - {given: {mortar_type: thin_layer, mortar_strength: 4.99 MPa}, expect: undecided, from: Under M5}
    - {given: {mortar_type: thin_layer, mortar_strength: 5 MPa}, expect: thin_layer, from: M5}
    - {given: {mortar_type: lightweight, mortar_strength: 5 MPa}, expect: lightweight, from: M5}

light_aerated_units:
  clause: 3.6.4
  title: The units are aerated, and lighter than 400 kg/m3
  type: boolean
  says: Such units are weaker across the perpends.
  formula: material_class == 'aerated_concrete' and unit_density < 400[kg/m3]
  examples:
    - {given: {unit_material: aerated_concrete, unit_density: 399 kg/m3}, expect: true, from: Under 400}
    - {given: {unit_material: aerated_concrete, unit_density: 400 kg/m3}, expect: false, from: 400 or more}

flexural_strength_parallel:
  clause: 3.6.4
  title: Characteristic flexural strength, failing parallel to the bed joints
  symbol: f_xk1
  unit: MPa
  role: condition
  range: [0.01 MPa, 10 MPa]
  nationally_determined: true
  table: flexural_strength_parallel
  examples:
    - {given: {unit_material: clay, flexural_mortar_class: thin_layer}, expect: 0.15 MPa, from: The recommended table}

flexural_strength_perpendicular:
  clause: 3.6.4
  title: Characteristic flexural strength, failing perpendicular to the bed joints
  symbol: f_xk2
  unit: MPa
  role: condition
  range: [0.01 MPa, 10 MPa]
  nationally_determined: true
  table: flexural_strength_perpendicular
  at: {unit_row: "'light_aerated' if light_aerated_units else material_class"}
  examples:
    - {given: {unit_material: clay, flexural_mortar_class: strong}, expect: 0.4 MPa, from: The recommended table}
    - given: {unit_material: aerated_concrete, unit_density: 350 kg/m3, flexural_mortar_class: strong}
      expect: 0.2 MPa
      from: The row for light units
