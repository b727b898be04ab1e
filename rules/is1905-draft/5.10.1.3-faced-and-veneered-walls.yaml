faced_wall.facing:
  clause: 5.10.1.3
  title: Masonry of the facing
  says: The wall's own units and mortar are those of the backing.
  use: masonry
  with: {unit_strength: facing_unit_strength, mortar: facing_mortar, unit_aspect_ratio: facing_unit_aspect_ratio}
  without: [prism_strength]

weaker_material_stress:
  clause: 5.10.1.3
  title: Basic stress of the weaker material
  symbol: f_b,min
  unit: MPa
  says: The backing and the facing are compared with their shape factors.
  formula: >-
    min(basic_compressive_stress * shape_modification_factor,
    facing.basic_compressive_stress * facing.shape_modification_factor)
  examples:
    - given: {unit_strength: 10 MPa, mortar: M1, facing_unit_strength: 7.5 MPa, facing_mortar: M1}
      expect: 0.74 MPa
      from: the facing is weaker
    - given: {unit_strength: 10 MPa, mortar: M1, facing_unit_strength: 25 MPa, facing_mortar: H1}
      expect: 0.96 MPa
      from: the backing is weaker

faced_wall.permissible_compressive_stress:
  clause: 5.10.1.3
  title: Permissible compressive stress
  symbol: F_a
  unit: MPa
  role: condition
  says: That of the weaker material, over the total thickness and with the slenderness of the total thickness.
  formula: weaker_material_stress * stress_reduction_factor * area_reduction_factor

faced_wall.permissible_tensile_stress:
  clause: 5.8
  title: Permissible tensile stress
  symbol: F_t
  unit: MPa
  role: condition
  says: That of the weaker mortar. A membrane damp-proof course carries no tension.
  cases:
    - when: membrane
      then: 0
  otherwise: min(tension_across_bed_joints, facing.tension_across_bed_joints)
  examples:
    - {given: {mortar: M1, facing_mortar: M2}, expect: 0.05 MPa, from: the facing is weaker}
    - {given: {height_above_dpc: 2 m}, expect: 0 MPa, from: the bond is broken}

binder_of_facing:
  clause: 4.7.1
  title: Grade L2 in the facing is a lime mortar
  says: The facing acts with the backing, so lime in either sets the limit of slenderness.
  scope: facing_mortar != 'L2' or binder == 'lime' or slenderness_ratio <= 13
  message: Every mix of grade L2 is a lime mortar. Give binder as lime, with storey_count.
  examples:
    - {given: {facing_mortar: L2, slenderness_ratio: 13}, expect: pass, from: within every limit}
    - {given: {facing_mortar: L2, slenderness_ratio: 13.05}, expect: fail, from: just over the lowest limit}

facing_bond_not_checked:
  clause: 2.27.2
  title: Bond of the facing
  not_checked: The facing must be bonded so that it acts with the backing. If it is only attached, it is a veneer.

veneered_wall.backing:
  clause: 5.10.1.4
  title: Backing
  says: The veneer adds nothing to strength or stability. Its weight, where the backing carries it, is a load.
  use: wall
  with: {thickness: backing_thickness, nominal_thickness: backing_nominal_thickness}
  share: [masonry_strength, wind_moment_per_length, seismic_moment_per_length]
