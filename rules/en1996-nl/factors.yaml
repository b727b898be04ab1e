material_factor:
  override: true
  says: It goes by the category of the units, and is 0.2 less in consequence class 1.
  formula: (1.7 if unit_category == 'I' else 2.2) - (0.2 if consequence_class == 1 else 0)
  examples:
    - {given: {unit_category: I, consequence_class: 1}, expect: 1.5, from: 1.7 - 0.2}
    - {given: {unit_category: II, consequence_class: 2}, expect: 2.2, from: The annex}
