masonry_category:
  clause: 2.4.3
  title: Category of the units and mortar
  choices: [designed, prescribed, category_ii]
  says: How the mortar is specified matters only with units of Category I.
  first_match: true
  cases:
    - {when: unit_category == 'II', then: category_ii}
    - {when: mortar_specification == 'designed', then: designed}
  otherwise: prescribed
  examples:
    - {given: {unit_category: II}, expect: category_ii, from: The third row}
    - {given: {unit_category: I, mortar_specification: designed}, expect: designed, from: The first row}
    - {given: {unit_category: I, mortar_specification: prescribed}, expect: prescribed, from: The second row}

material_factor:
  clause: 2.4.3
  title: Partial factor for the masonry
  symbol: gamma_M
  unit: none
  range: [1, 10]
  nationally_determined: true
  table: material_factor
  examples:
    - {given: {masonry_category: prescribed, execution_class: 3}, expect: 2.2, from: The recommended table}

flexural_material_factor:
  clause: 2.4.3
  title: Partial factor for the masonry in flexure
  symbol: gamma_M,f
  unit: none
  range: [1, 10]
  nationally_determined: true
  says: The same as in compression.
  formula: material_factor

shear_material_factor:
  clause: 2.4.3
  title: Partial factor for the masonry in shear
  symbol: gamma_M,v
  unit: none
  range: [1, 10]
  nationally_determined: true
  says: The same as in compression.
  formula: material_factor
