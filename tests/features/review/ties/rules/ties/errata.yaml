swapped_digits:
  clause: "1.1"
  table: breaking_force
  cells: [{at: [40], printed: 18, corrected: 81}]
  use: corrected
  reason: The digits are swapped.
