basic_stress_demand:
  clause: 5.10.1
  title: Basic stress that this combination needs
  symbol: f_b,dem
  unit: MPa
  says: The compression checks, turned round to give the basic stress.
  formula: >-
    equivalent_axial_stress
    / (stress_reduction_factor * area_reduction_factor * shape_modification_factor * supervision_factor)

required_basic_stress:
  clause: 5.10.1
  title: Basic stress required
  symbol: f_b,req
  unit: MPa
  says: Units and mortar whose tabulated basic stress reaches this carry the full loads of every combination.
  formula: greatest(basic_stress_demand)
  examples:
    - given: {axial_stress: 0.2613 MPa, slenderness_ratio: 8, eccentricity_ratio: 0, section_area: 0.1173 m2}
      expect: 0.314 MPa
      from: Example 3, which prints 0.31

supports_not_checked:
  clause: 4.2.2
  title: Lateral supports and overall stability
  not_checked: The floors, roof and cross walls are taken to give the restraint stated, and the building to be stable.

local_effects_not_checked:
  clause: 5.6.2.5
  title: Local effects
  not_checked: Stress under beams and lintels, and the effect of any chases, recesses and holes.
