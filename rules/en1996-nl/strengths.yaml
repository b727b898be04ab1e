strength_constant:
  override: true
  says: For units of Groups 1 and 2, in general purpose or thin layer mortar.
  first_match: true
  cases:
    - when: mortar_type == 'lightweight' or unit_group not in (1, 2)
      then:
        undecided: >-
          No Dutch strength was found for lightweight mortar, or for Groups 3 and 4. Give characteristic_strength.
    - when: mortar_type == 'general'
      then: 0.6 if unit_group == 1 else 0.5
    - {when: unit_group == 1, then: 0.8}
    - {when: material_class == 'clay', then: 0.7}
  otherwise: 0.65
  examples:
    - {given: {mortar_type: general, unit_group: 3}, expect: undecided, from: Not found}
    - {given: {mortar_type: general, unit_group: 1}, expect: 0.6, from: The annex}
    - {given: {mortar_type: general, unit_group: 2}, expect: 0.5, from: The annex}
    - {given: {mortar_type: thin_layer, unit_group: 1}, expect: 0.8, from: The annex}
    - {given: {mortar_type: thin_layer, unit_group: 2, unit_material: clay}, expect: 0.7, from: The annex}
    - {given: {mortar_type: thin_layer, unit_group: 2, unit_material: calcium_silicate}, expect: 0.65, from: The annex}

characteristic_strength:
  override: true
  says: The annex sets the exponents too. Thin layer mortar counts only with clay units of Group 1.
  works_in: {counted_unit_strength: MPa, counted_mortar_strength: MPa}
  first_match: true
  cases:
    - when: mortar_type != 'thin_layer'
      then: joint_factor * strength_constant * counted_unit_strength**0.65 * counted_mortar_strength**0.25
    - when: material_class == 'clay' and unit_group == 1
      then: joint_factor * strength_constant * counted_unit_strength**0.75 * counted_mortar_strength**0.1
    - when: material_class == 'clay'
      then: joint_factor * strength_constant * counted_unit_strength**0.7
  otherwise: joint_factor * strength_constant * counted_unit_strength**0.85
  examples:
    - given: {unit_group: 1, mortar_type: general, normalised_strength: 12 MPa, mortar_strength: 15 MPa}
      expect: 5.938 MPa
      from: 0.6 x 12^0.65 x 15^0.25
    - given: {unit_material: clay, unit_group: 1, mortar_type: thin_layer, normalised_strength: 16 MPa,
              mortar_strength: 10 MPa}
      expect: 8.057 MPa
      from: 0.8 x 8 x 1.259
    - given: {unit_material: clay, unit_group: 2, mortar_type: thin_layer, normalised_strength: 10 MPa}
      expect: 3.508 MPa
      from: 0.7 x 10^0.7
    - given: {unit_material: calcium_silicate, unit_group: 1, mortar_type: thin_layer, normalised_strength: 10 MPa}
      expect: 5.664 MPa
      from: 0.8 x 10^0.85

shear_strength_limit:
  override: true
  says: The same whether or not the perpends are filled.
  formula: 0.065 * normalised_strength
  examples:
    - {given: {normalised_strength: 10 MPa}, expect: 0.65 MPa, from: 0.065 x 10}

modulus_constant:
  override: true
  formula: 700
  examples:
    - {given: {}, expect: 700, from: The annex}

creep_coefficient:
  clause: 3.7
  title: Final creep coefficient
  symbol: phi_inf
  unit: none
  range: [0, 5]
  nationally_determined: true
  table: creep_coefficient
  examples:
    - {given: {unit_material: calcium_silicate, mortar_type: thin_layer}, expect: 0.8, from: The annex}
