margin:
  override: true
  cases:
    - {when: finish == 'coated', then: 1.25}
  otherwise: 2
