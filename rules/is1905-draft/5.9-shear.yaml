permissible_shear_stress:
  clause: 5.9.1.1
  title: Permissible in-plane shear stress
  symbol: F_v
  unit: MPa
  role: condition
  says: The least of a fixed cap, a sliding limit that grows with dead load, and a cracking limit.
  formula: >-
    supervision_factor
    * min(0.5[MPa], 0.1[MPa] + 0.2 * dead_load_stress, 0.125[MPa] * sqrt(masonry_strength / 1[MPa]))
  examples:
    - {given: {dead_load_stress: 0.09 MPa, masonry_strength: 10 MPa}, expect: 0.118 MPa, from: Example 5}
    - {given: {dead_load_stress: 1.8 MPa, masonry_strength: 10 MPa}, expect: 0.3953 MPa, from: cracking governs}
    - {given: {dead_load_stress: 3 MPa, masonry_strength: 20 MPa}, expect: 0.5 MPa, from: the cap governs}

loaded_along.dead_load_stress:
  clause: 5.9.1.1
  title: Compressive stress from dead load
  symbol: f_d
  unit: MPa
  says: The dead force of the combination, less any uplift from overturning. Imposed load gives no friction.
  formula: max(dead_factor * total_dead_force + min(overturning_force, 0), 0) / flanged_area
  examples:
    - {given: {dead_force: 111.72 kN, section_area: 0.931 m2, dead_factor: 0.75}, expect: 0.09 MPa, from: Example 5}
    - {given: {dead_force: 100 kN, section_area: 1 m2, overturning_force: -40 kN}, expect: 0.06 MPa, from: 100 - 40}
    - {given: {dead_force: 100 kN, section_area: 1 m2, overturning_force: 40 kN}, expect: 0.1 MPa, from: only uplift}
    - {given: {dead_force: 100 kN, section_area: 1 m2, overturning_force: -140 kN}, expect: 0 MPa, from: net uplift}

loaded_along.shear_stress:
  clause: C5.9.1.1
  title: Greatest shear stress
  symbol: f_v
  unit: MPa
  says: One and a half times the mean on the web. Flanges carry no shear.
  formula: 1.5 * shear_force / section_area
  examples:
    - {given: {shear_force: 7.5 kN, section_area: 0.931 m2}, expect: 0.01208 MPa, from: Example 5 prints 0.012}

shear:
  clause: 5.9.1.1
  title: In-plane shear stress
  says: The shear stress stays within what is permitted.
  strength: shear_stress <= permissible_shear_stress
  allows_for: [binder]      # the grade of mortar sets the bond

loaded_along.shear:
  clause: 5.9.1.1
  title: In-plane shear stress
  says: Under wind or earthquake, the shear stress stays within what is permitted.
  when: laterally_loaded or shear_stress > 0
  strength: shear_stress <= permissible_shear_stress

bed_joint_bonded:
  clause: 5.9.1.1
  title: Shear on a bonded joint
  evidence: derived
  basis: The permissible shear counts on bond even with no dead load, and a membrane breaks the bond.
  says: The clause gives no shear stress for a membrane damp-proof course.
  scope: not membrane or shear_stress == 0
  message: Sliding on a membrane is outside the code. It needs a strength from tests or from the membrane's maker.
