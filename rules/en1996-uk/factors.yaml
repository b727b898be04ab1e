dead_load_reduction:
  override: true
  formula: 0.925
  examples:
    - {given: {}, expect: 0.925, from: The UK annex to EN 1990}

wind_combination_factor:
  override: true
  formula: 0.5
  examples:
    - {given: {}, expect: 0.5, from: The UK annex to EN 1990}

stabilising_factor:
  clause: EN 1990
  title: Partial factor on a weight that resists overturning
  symbol: gamma_G,stb
  unit: none
  range: [0.5, 1]
  nationally_determined: true
  formula: 0.9
  examples:
    - {given: {}, expect: 0.9, from: The UK annex to EN 1990}

material_factor:
  override: true
  table: compression_material_factor
  examples:
    - {given: {unit_category: II, execution_class: 2}, expect: 3, from: Table NA.1}

flexural_material_factor:
  override: true
  also: [Table NA.1]
  says: It is the same for units of either category. A material_factor that is given holds in flexure too.
  first_match: true
  cases:
    - {when: given(material_factor), then: material_factor}
    - {when: execution_class == 1, then: 2.3}
  otherwise: 2.7
  examples:
    - {given: {material_factor: 3}, expect: 3, from: As given}
    - {given: {execution_class: 1}, expect: 2.3, from: Table NA.1}
    - {given: {execution_class: 2}, expect: 2.7, from: Table NA.1}

shear_material_factor:
  override: true
  also: [Table NA.1]
  says: It is the same in both classes of execution.
  formula: 2.5
  examples:
    - {given: {}, expect: 2.5, from: Table NA.1}
