permanent_action_factor:
  override: true
  says: The recommended value, which is not assumed to serve the highest consequence class.
  cases:
    - when: consequence_class == 3
      then: &not_found
        undecided: >-
          The Dutch factors on loads were not found. In consequence class 3 give permanent_action_factor and
          variable_action_factor.
  otherwise: 1.35
  examples:
    - {given: {consequence_class: 2}, expect: 1.35, from: Expression 6.10}
    - {given: {consequence_class: 3}, expect: undecided, from: Not found}

variable_action_factor:
  override: true
  says: The recommended value, which is not assumed to serve the highest consequence class.
  cases:
    - when: consequence_class == 3
      then: *not_found
  otherwise: 1.5
  examples:
    - {given: {consequence_class: 2}, expect: 1.5, from: Expression 6.10}
    - {given: {consequence_class: 3}, expect: undecided, from: Not found}

material_factor:
  override: true
  says: It goes by the category of the units, and is 0.2 less in consequence class 1.
  formula: (1.7 if unit_category == 'I' else 2.2) - (0.2 if consequence_class == 1 else 0)
  examples:
    - {given: {unit_category: I, consequence_class: 1}, expect: 1.5, from: 1.7 - 0.2}
    - {given: {unit_category: II, consequence_class: 2}, expect: 2.2, from: The annex}
