# A wall that spans vertically and carries a floor or roof.
spanning_wall.slenderness_ratio:
  clause: 5.3.5
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The effective height over the effective thickness.
  formula: effective_height / effective_thickness

vertical_span.slenderness_ratio:
  clause: 5.3.5
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The effective height over the effective thickness. Masonry as short as a column may buckle either way.
  formula: max(effective_height / effective_thickness, in_plane_slenderness if acts_as_column else 0)
  examples:
    - given: {dead_load: 10 kN/m, clear_height: 3 m, lateral_support: enhanced, length: 200 mm, thickness: 300 mm}
      expect: 15
      from: 3000 / 200

spanning_wall.slenderness:
  clause: 5.3.5
  title: Slenderness
  says: The limit holds only for a wall that carries vertical load.
  when: loadbearing
  limit: slenderness_ratio <= slenderness_limit

spanning_wall.compression:
  clause: 5.3.8
  title: Vertical load
  says: The design load may not exceed the design resistance.
  when: loadbearing
  strength: design_load <= vertical_resistance

imposed_stress:
  clause: 5.4.2
  title: Design imposed load per unit area
  symbol: q_d
  unit: MPa
  says: An imposed load that bends the wall also presses on it. The combinations without it are checked too.
  evidence: derived
  basis: Statics. 5.4.4 counts only dead load, but takes no moment from an imposed load either.
  formula: imposed_factor * imposed_load / gross_area_per_length if carries_imposed_load and not load_is_factored else 0
  examples:
    - given: {imposed_load: 20 kN/m, thickness: 200 mm}
      member: vertical_span
      combination: dead_imposed_wind
      expect: 0.12 MPa
      from: 1.2 x 20 / 200
    - {member: vertical_span, given: {imposed_load: 20 kN/m, thickness: 200 mm}, expect: 0 MPa, from: 0.9 Gk + wind}

compression_modulus_per_length:
  clause: mechanics
  title: Section modulus to the compressed face
  symbol: Z_c
  unit: mm3/m
  says: In a symmetrical section, the same as to the other face.
  formula: section_modulus_per_length

edge_stress:
  clause: 5.4.2
  title: Greatest compressive stress in the span
  symbol: sigma_c
  unit: MPa
  says: The whole design load and the greatest moment together, on the uncracked section.
  evidence: derived
  basis: The clause asks for a check of compressive stress and gives no method. This is the elastic stress.
  formula: design_load / effective_area_per_length + design_moment / compression_modulus_per_length

flexural_compression:
  clause: 5.4.2
  title: Compression with bending
  says: The stress at the compressed face may not exceed the design strength.
  when: loadbearing and wind_factor > 0
  strength: edge_stress <= characteristic_strength / material_factor
