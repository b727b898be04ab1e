material_factor:
  clause: 4.4
  title: Partial factor for compression and flexure
  symbol: gamma_m
  unit: none
  range: [1, 5]
  says: Lower where the making of the units, or the work on site, is under special control.
  table: material_factor
  examples:
    - given: {manufacturing_control: normal, construction_control: normal}
      expect: 3.5
      from: Table 4.4
    - given: {manufacturing_control: special, construction_control: normal}
      expect: 3.1
      from: Table 4.4
    - given: {manufacturing_control: normal, construction_control: special}
      expect: 2.8
      from: Table 4.4
    - given: {manufacturing_control: special, construction_control: special}
      expect: 2.5
      from: Table 4.4

shear_material_factor:
  clause: 4.4
  also: [Table 4.4]
  title: Partial factor for shear
  symbol: gamma_mv
  unit: none
  range: [1, 5]
  says: The same under any control.
  formula: 2.5
  examples:
    - given: {construction_control: special}
      expect: 2.5
      from: Table 4.4

tie_material_factor:
  clause: 4.4
  also: [Table 4.4]
  title: Partial factor for ties
  symbol: gamma_mt
  unit: none
  range: [1, 5]
  says: The same under any control.
  formula: 3.0
  examples:
    - given: {construction_control: special}
      expect: 3
      from: Table 4.4
