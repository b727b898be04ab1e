permissible_shear_stress:
  clause: 6.1.4.1
  title: Permissible shear stress
  symbol: F_v
  unit: MPa
  says: The higher limit holds only with web steel that carries the whole shear.
  cases:
    - when: web_reinforced and not web_steel_idle
      then: reinforced_shear_stress_limit
  otherwise: masonry_shear_stress_limit
  examples:
    - {member: beam, given: {web_reinforced: true, masonry_strength: 4 MPa}, expect: 0.5 MPa, from: 0.25 x 2}
    - {member: beam, given: {web_reinforced: false, masonry_strength: 4 MPa}, expect: 0.166 MPa, from: 0.083 x 2}

root_strength:
  clause: 2.11
  title: Root of the masonry strength
  symbol: f_root
  unit: MPa
  says: Under a root sign the strength is a number of megapascals, and the root is in megapascals too.
  formula: sqrt(masonry_strength / 1[MPa]) * 1[MPa]
  examples:
    - {given: {masonry_strength: 9 MPa}, expect: 3 MPa, from: The root of 9}

# Flexural members: beams, and walls bent out of their plane

masonry_shear_stress_limit:
  clause: 6.1.4.1(a)
  title: Shear stress allowed without web steel
  symbol: F_vm
  unit: MPa
  says: For a flexural member.
  formula: min(0.083 * root_strength, 0.25[MPa])
  examples:
    - {member: beam, given: {masonry_strength: 4 MPa}, expect: 0.166 MPa, from: 0.083 x 2}
    - {member: beam, given: {masonry_strength: 16 MPa}, expect: 0.25 MPa, from: The cap}

reinforced_shear_stress_limit:
  clause: 6.1.4.1(a)
  title: Shear stress allowed with web steel
  symbol: F_vs
  unit: MPa
  says: For a flexural member.
  formula: min(0.25 * root_strength, 0.75[MPa])
  examples:
    - {member: beam, given: {masonry_strength: 4 MPa}, expect: 0.5 MPa, from: 0.25 x 2}
    - {member: beam, given: {masonry_strength: 16 MPa}, expect: 0.75 MPa, from: The cap}

wall.permissible_shear_stress:
  clause: 6.1.4.1(a)
  title: Permissible shear stress
  symbol: F_v
  unit: MPa
  says: A wall bent out of its plane is a flexural member with no steel across its thickness.
  formula: masonry_shear_stress_limit

# Walls loaded in their plane: Table 2

shear_span_ratio:
  clause: 6.1.4.1(b)
  title: Shear span ratio
  symbol: M/Vd
  unit: none
  says: Low for a squat wall, which may carry more shear.
  formula: abs(moment) / (abs(shear_force) * effective_depth)
  examples:
    - member: wall_shear
      given: {moment: 21.72 kNm, shear_force: 36.19 kN, effective_depth: 885 mm}
      expect: 0.678
      from: Example 4

wall_without_web_steel:
  clause: 6.1.4.1(b)
  also: [Table 2]
  title: Shear stress allowed in a wall without web steel
  symbol: F_vm
  unit: MPa
  says: The upper half of Table 2.
  cases:
    - when: shear_span_ratio < 1
      then: min((4 - shear_span_ratio) * root_strength / 36, (0.4 - 0.2 * shear_span_ratio) * 1[MPa])
  otherwise: min(0.083 * root_strength, 0.2[MPa])
  examples:
    - {given: {shear_span_ratio: 0.4, masonry_strength: 4 MPa}, expect: 0.2 MPa, from: 3.6 x 2 / 36}
    - {given: {shear_span_ratio: 0.4, masonry_strength: 16 MPa}, expect: 0.32 MPa, from: 0.4 - 0.08}
    - {given: {shear_span_ratio: 1, masonry_strength: 4 MPa}, expect: 0.166 MPa, from: 0.083 x 2}
    - {given: {shear_span_ratio: 2, masonry_strength: 16 MPa}, expect: 0.2 MPa, from: The cap}
    - {given: {shear_span_ratio: 0.995, masonry_strength: 16 MPa}, expect: 0.201 MPa, from: 0.4 - 0.2 x 0.995}

in_plane.masonry_shear_stress_limit:
  clause: 6.1.4.1(b)
  title: Shear stress allowed without web steel
  symbol: F_vm
  unit: MPa
  says: For a wall loaded in its plane.
  formula: wall_without_web_steel

shear_wall.masonry_shear_stress_limit:
  clause: 6.1.5
  title: Shear stress allowed without web steel
  symbol: F_vm
  unit: MPa
  says: Masonry in tension carries no shear, so a pier with no compression zone leaves it all to the steel.
  cases:
    - when: region == 'wholly_in_tension'
      then: 0
  otherwise: wall_without_web_steel
  examples:
    - {given: {region: wholly_in_tension}, expect: 0 MPa, from: The clause}
    - {given: {region: cracked, shear_span_ratio: 2, masonry_strength: 16 MPa}, expect: 0.2 MPa, from: Table 2}

in_plane.reinforced_shear_stress_limit:
  clause: 6.1.4.1(b)
  also: [Table 2]
  title: Shear stress allowed with web steel
  symbol: F_vs
  unit: MPa
  says: The lower half of Table 2.
  cases:
    - when: shear_span_ratio < 1
      then: min((4 - shear_span_ratio) * root_strength / 24, (0.6 - 0.2 * shear_span_ratio) * 1[MPa])
  otherwise: min(0.125 * root_strength, 0.4[MPa])
  examples:
    - member: wall_shear
      given: {shear_span_ratio: 0.873, masonry_strength: 10 MPa}
      expect: 0.412 MPa
      from: Example 2
    - member: wall_shear
      given: {shear_span_ratio: 0.375, masonry_strength: 15 MPa}
      expect: 0.525 MPa
      from: The cap of Example 6
    - {member: wall_shear, given: {shear_span_ratio: 1, masonry_strength: 4 MPa}, expect: 0.25 MPa, from: 0.125 x 2}
    - {member: wall_shear, given: {shear_span_ratio: 1.085, masonry_strength: 15 MPa}, expect: 0.4 MPa, from: Example 1}
    - given: {shear_span_ratio: 0.99, masonry_strength: 16 MPa}
      member: wall_shear
      expect: 0.402 MPa
      from: 0.6 - 0.2 x 0.99

wall_shear.bending_of_section:
  clause: 6.1.2
  title: Bending
  not_checked: The moment only sets the shear span ratio. Check bending as a `section`, or the whole as a `shear_wall`.
