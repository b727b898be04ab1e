retaining_wall.axial_load:
  clause: mechanics
  title: Vertical load at the base
  symbol: W
  unit: kN/m
  says: The wall's own weight, with any dead load that is always on the middle of its top.
  formula: self_weight_load + top_dead_load

retaining_wall.effective_height:
  clause: 4.3.1
  title: Effective height
  symbol: h_ef
  unit: m
  says: The wall is fixed at its base and free at its top, which is row 4 of Table 6.
  formula: 1.5 * height
  examples:
    - {given: {height: 2 m}, expect: 3 m, from: 1.5 x 2}

retaining_wall.base_moment_per_length:
  clause: mechanics
  title: Overturning moment at the base
  symbol: m
  unit: kN*m/m
  says: From the thrust of what is retained.
  formula: thrust_load * thrust_height

retaining_wall.laterally_loaded:
  clause: 5.10.2.2
  title: A lateral load acts
  type: boolean
  says: The thrust is always there, and takes no reduction.
  formula: "true"

retaining_wall.eccentricity_ratio:
  clause: 4.9.1
  title: Eccentricity over thickness
  symbol: e/t
  unit: none
  says: The thrust moves the resultant towards the toe.
  formula: base_moment_per_length / (axial_load * thickness)

retaining_wall.permissible_tensile_stress:
  clause: 5.10.2.2
  also: [5.8]
  title: Permissible tensile stress
  symbol: F_t
  unit: MPa
  role: condition
  says: None against earth or water. Against material that stays dry, the designer may choose to rely on it.
  cases:
    - when: rely_on_tension and retained_material == 'dry'
      then: tension_across_bed_joints
  otherwise: 0
  examples:
    - {given: {rely_on_tension: true, retained_material: dry, mortar: M1}, expect: 0.07 MPa, from: the clause}
    - {given: {rely_on_tension: true, retained_material: earth, mortar: M1}, expect: 0 MPa, from: Note 1 of 5.8}
    - {given: {retained_material: dry, mortar: M1}, expect: 0 MPa, from: the normal basis}

retaining_wall.base_tension:
  clause: 5.10.2.2
  also: [4.2.2.7]
  title: Tension at the base
  says: Normally the whole section stays in compression.
  strength: 6 * base_moment_per_length / thickness**2 <= axial_stress + permissible_tensile_stress
  allows_for: [retained_material, restraint]      # no tension is relied on unless it is dry, and the top is free
  examples:
    - given: {thickness: 600 mm, height: 1.5 m, unit_weight: 20 kN/m3, thrust_load: 3.6 kN/m, thrust_height: 0.5 m}
      expect: 1
      from: 1.8 / 18 is exactly t/6

retaining_wall.uncracked:
  clause: 5.10.2.2
  title: Permissible tension keeps the section whole
  type: boolean
  says: So it does where tension is relied on, and the net tension at the base is within it.
  formula: axial_stress * (6 * eccentricity_ratio - 1) <= permissible_tensile_stress
  examples:
    - given: {axial_stress: 0.02 MPa, eccentricity_ratio: 0.75, permissible_tensile_stress: 0.07 MPa}
      expect: true
      from: 0.02 x (4.5 - 1) is exactly 0.07
    - given: {axial_stress: 0.02 MPa, eccentricity_ratio: 0.751, permissible_tensile_stress: 0.07 MPa}
      expect: false
      from: just beyond it

retaining_wall.vertical_load_ratio:
  clause: 4.9.1
  title: Eccentricity ratio of the vertical load alone
  symbol: r_v
  unit: none
  says: The wall's weight and any load on its top act at its middle.
  formula: 0

retaining_wall.dead_load_stress:
  clause: 5.9.1.1
  title: Compressive stress from dead load
  symbol: f_d
  unit: MPa
  says: All the vertical load is dead load.
  formula: axial_stress

retaining_wall.shear_stress:
  clause: C5.9.1.1
  title: Greatest shear stress at the base
  symbol: f_v
  unit: MPa
  evidence: derived
  basis: The clause is for shear in the plane of a wall. The same bed joint resists sliding across it.
  says: One and a half times the mean.
  formula: 1.5 * thrust_load / thickness
  examples:
    - {given: {thrust_load: 4 kN/m, thickness: 600 mm}, expect: 0.01 MPa, from: 1.5 x 4 / 600}

thrust_within_height:
  clause: mechanics
  title: The thrust acts on the wall
  says: It lies between the section and the top.
  require: thrust_height <= height
  message: thrust_height exceeds height. Both are measured from the section that is checked.

ground_not_checked:
  clause: 5.1
  title: Ground and drainage
  not_checked: >-
    The thrust itself, drainage, a membrane in the wall, and sliding, overturning and bearing of the footing.
