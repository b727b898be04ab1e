material_class:
  clause: 3.6.1
  title: Material, as the tables group it
  choices: [clay, calcium_silicate, aggregate_concrete, aerated_concrete, manufactured_stone, natural_stone]
  says: Dense and lightweight aggregate concrete share a row.
  cases:
    - {when: unit_material == 'clay', then: clay}
    - {when: unit_material == 'calcium_silicate', then: calcium_silicate}
    - {when: unit_material == 'aerated_concrete', then: aerated_concrete}
    - {when: unit_material == 'manufactured_stone', then: manufactured_stone}
    - {when: unit_material == 'natural_stone', then: natural_stone}
  otherwise: aggregate_concrete
  examples:
    - {given: {unit_material: clay}, expect: clay, from: Its own row}
    - {given: {unit_material: calcium_silicate}, expect: calcium_silicate, from: Its own row}
    - {given: {unit_material: aerated_concrete}, expect: aerated_concrete, from: Its own row}
    - {given: {unit_material: manufactured_stone}, expect: manufactured_stone, from: Its own row}
    - {given: {unit_material: natural_stone}, expect: natural_stone, from: Its own row}
    - {given: {unit_material: lightweight_concrete}, expect: aggregate_concrete, from: The shared row}

unit_width_stated:
  clause: 3.6.1
  title: Width of the units
  option: [unit_work_width]
  absent: Each unit is as wide as the wall, so that no mortar joint runs parallel to the face.

shape_factor:
  clause: EN 772-1
  title: Shape factor
  symbol: delta
  unit: none
  range: [0.5, 2]
  table: shape_factor
  examples:
    - {given: {unit_work_height: 215 mm, unit_work_width: 140 mm}, expect: 1.3, from: Roberts prints 1.30}

conditioning_factor:
  clause: EN 772-1
  title: Conditioning factor
  symbol: k_air
  unit: none
  range: [0.5, 1.5]
  says: Strengths are referred to air-dry units. The factor for any other state is asked for.
  cases:
    - {when: conditioning == 'air_dry', then: 1}
  otherwise: air_dry_factor
  examples:
    - {given: {conditioning: air_dry}, expect: 1, from: Air dry}
    - {given: {conditioning: immersed}, expect: undecided, from: Not confirmed}

normalised_strength:
  clause: 3.6.1
  title: Normalised mean strength of the units
  symbol: f_b
  unit: MPa
  range: [0.25 MPa, 400 MPa]
  says: The declared strength, corrected for the shape and the moisture of the units tested.
  formula: declared_strength * shape_factor * conditioning_factor
  examples:
    - given: {declared_strength: 2.9 MPa, unit_work_height: 215 mm, unit_work_width: 140 mm}
      expect: 3.77 MPa
      from: Roberts, example V3

counted_unit_strength:
  clause: 3.6.1
  title: Strength of the units that counts
  symbol: f_b,c
  unit: MPa
  nationally_determined: true
  says: No more than 75 MPa counts, or 50 MPa in thin layer mortar.
  cases:
    - when: mortar_type == 'thin_layer'
      then: min(normalised_strength, 50[MPa])
  otherwise: min(normalised_strength, 75[MPa])
  examples:
    - {given: {mortar_type: thin_layer, normalised_strength: 90 MPa}, expect: 50 MPa, from: The limit}
    - {given: {mortar_type: general, normalised_strength: 90 MPa}, expect: 75 MPa, from: The limit}

greatest_mortar_strength:
  clause: 3.6.1
  title: Greatest strength of mortar that counts
  symbol: f_m,max
  unit: MPa
  nationally_determined: true
  says: The limit is lower for lightweight mortar.
  cases:
    - when: mortar_type == 'lightweight'
      then: 10[MPa]
  otherwise: 20[MPa]
  examples:
    - {given: {mortar_type: lightweight}, expect: 10 MPa, from: The limit}
    - {given: {mortar_type: general}, expect: 20 MPa, from: The limit}

counted_mortar_strength:
  clause: 3.6.1
  title: Strength of the mortar that counts
  symbol: f_m,c
  unit: MPa
  says: No more than its limit, nor than twice the strength of the units.
  formula: min(mortar_strength, greatest_mortar_strength, 2 * counted_unit_strength)
  examples:
    - {given: {mortar_type: general, mortar_strength: 12 MPa, normalised_strength: 5 MPa}, expect: 10 MPa, from: 2 x 5}

mortar_column:
  clause: 3.6.1
  title: Mortar, as the table of K groups it
  choices: [general, thin_layer, lighter, heavier]
  says: Lightweight mortar has two bands of density, from 600 to 800 and on to 1300 kg/m3.
  first_match: true
  cases:
    - {when: mortar_type == 'general', then: general}
    - {when: mortar_type == 'thin_layer', then: thin_layer}
    - when: mortar_density < 600[kg/m3] or mortar_density > 1300[kg/m3]
      then: {undecided: K is known for lightweight mortar of 600 to 1300 kg/m3 only. Give strength_constant.}
    - when: mortar_density <= 800[kg/m3]
      then: lighter
  otherwise: heavier
  examples:
    - {given: {mortar_type: general}, expect: general, from: Its own column}
    - {given: {mortar_type: thin_layer}, expect: thin_layer, from: Its own column}
    - {given: {mortar_type: lightweight, mortar_density: 599 kg/m3}, expect: undecided, from: Under 600}
    - {given: {mortar_type: lightweight, mortar_density: 600 kg/m3}, expect: lighter, from: 600 to 800}
    - {given: {mortar_type: lightweight, mortar_density: 800 kg/m3}, expect: lighter, from: 600 to 800}
    - {given: {mortar_type: lightweight, mortar_density: 801 kg/m3}, expect: heavier, from: Over 800}
    - {given: {mortar_type: lightweight, mortar_density: 1300 kg/m3}, expect: heavier, from: Up to 1300}
    - {given: {mortar_type: lightweight, mortar_density: 1301 kg/m3}, expect: undecided, from: Over 1300}

tabulated_constant:
  clause: 3.6.1
  title: Tabulated constant for the units and mortar
  symbol: K_0
  unit: none
  table: strength_constant

strength_constant:
  clause: 3.6.1
  title: Constant for the units and mortar
  symbol: K
  unit: none
  range: [0.05, 1.5]
  nationally_determined: true
  says: As tabulated.
  formula: tabulated_constant
  examples:
    - {given: {unit_material: clay, unit_group: 2, mortar_type: thin_layer}, expect: 0.7, from: The recommended table}

longitudinal_joint:
  clause: 3.6.1
  title: A mortar joint runs parallel to the face
  type: boolean
  says: It does wherever the units are narrower than the wall.
  formula: unit_width_stated and unit_work_width < thickness
  examples:
    - {given: {unit_work_width: 102.5 mm, thickness: 215 mm}, expect: true, from: A one-brick wall}
    - {given: {unit_work_width: 140 mm, thickness: 140 mm}, expect: false, from: One block thick}

joint_factor:
  clause: 3.6.1
  title: Factor on K for the joints
  symbol: k_j
  unit: none
  range: [0.1, 1]
  says: A joint parallel to the face weakens masonry in general purpose mortar by a fifth.
  first_match: true
  cases:
    - when: bedded_area_ratio < 1
      then: {undecided: The strength of shell-bedded masonry was not found. Give characteristic_strength.}
    - {when: not longitudinal_joint, then: 1}
    - {when: mortar_type == 'general', then: 0.8}
  otherwise:
    undecided: A joint parallel to the face is covered in general purpose mortar only. Give characteristic_strength.
  examples:
    - {given: {bedded_area_ratio: 0.999}, expect: undecided, from: Shell bedding}
    - {given: {longitudinal_joint: false}, expect: 1, from: No such joint}
    - {given: {longitudinal_joint: true, mortar_type: general}, expect: 0.8, from: The clause}
    - {given: {longitudinal_joint: true, mortar_type: thin_layer}, expect: undecided, from: Not covered}

characteristic_strength:
  clause: 3.6.1
  title: Characteristic compressive strength of the masonry
  symbol: f_k
  unit: MPa
  role: condition
  range: [0.1 MPa, 100 MPa]
  nationally_determined: true
  says: The strength of thin layer mortar does not count.
  works_in: {counted_unit_strength: MPa, counted_mortar_strength: MPa}
  first_match: true
  cases:
    - when: mortar_type != 'thin_layer'
      then: joint_factor * strength_constant * counted_unit_strength**0.7 * counted_mortar_strength**0.3
    - when: material_class == 'clay' and unit_group in (2, 3)
      then: joint_factor * strength_constant * counted_unit_strength**0.7
  otherwise: joint_factor * strength_constant * counted_unit_strength**0.85
  examples:
    - given: {strength_constant: 0.55, mortar_type: general, normalised_strength: 5 MPa, mortar_strength: 12 MPa}
      expect: 3.386 MPa
      from: 0.55 x 5^0.7 x 10^0.3
    - given: {strength_constant: 0.7, unit_material: clay, unit_group: 2, mortar_type: thin_layer,
              normalised_strength: 10 MPa}
      expect: 3.508 MPa
      from: 0.7 x 10^0.7
    - given: {strength_constant: 0.5, unit_material: clay, unit_group: 3, mortar_type: thin_layer,
              normalised_strength: 10 MPa}
      expect: 2.506 MPa
      from: 0.5 x 10^0.7
    - given: {strength_constant: 0.8, unit_material: dense_concrete, mortar_type: thin_layer,
              normalised_strength: 9.5 MPa}
      expect: 5.422 MPa
      from: Roberts, example V2, prints 5.42

modulus_constant:
  clause: 3.7
  title: Modulus over characteristic strength
  symbol: K_E
  unit: none
  range: [100, 3000]
  nationally_determined: true
  formula: 1000
  examples:
    - {given: {}, expect: 1000, from: The recommended value}

elastic_modulus:
  clause: 3.7
  title: Short-term modulus of elasticity
  symbol: E
  unit: MPa
  says: In proportion to the characteristic strength.
  formula: modulus_constant * characteristic_strength
