triangle_height:
  clause: C5.3.2
  title: Height of the triangle over the lintel
  symbol: h_a
  unit: m
  says: Masonry arches over an equilateral triangle that stands on the effective span.
  formula: sqrt(3) / 2 * simple_effective_span
  examples:
    - {given: {simple_effective_span: 2 m}, expect: 1.732 m, from: 2 x 0.866}

masonry_arches:
  clause: 5.3.2
  also: [C5.3.3]
  title: The masonry arches
  type: boolean
  says: It needs half a span of wall on each side, and 250 mm of unbroken masonry above the triangle's apex.
  formula: >-
    abutment_length >= simple_effective_span / 2 and height_above >= triangle_height + 250[mm]
    and not arch_interrupted
  examples:
    - {given: {simple_effective_span: 2 m, abutment_length: 1 m, height_above: 2 m, arch_interrupted: false},
       expect: true, from: 1.732 + 0.25 is under 2}
    - {given: {simple_effective_span: 2 m, abutment_length: 0.9 m}, expect: false, from: a short abutment}
    - {given: {simple_effective_span: 2 m, abutment_length: 1 m, height_above: 1.9 m}, expect: false,
       from: no room for the arch}
    - {given: {simple_effective_span: 2 m, abutment_length: 0.995 m}, expect: false, from: under 2 / 2}
    - given: {simple_effective_span: 2 m, abutment_length: 1 m, height_above: 1.983 m, arch_interrupted: false}
      expect: true
      from: just over 1.732 + 0.25
    - given: {simple_effective_span: 2 m, abutment_length: 1 m, height_above: 1.981 m}
      expect: false
      from: just under 1.732 + 0.25

lintel_floor_load:
  clause: mechanics
  title: Load from the first floor above
  symbol: w_f
  unit: kN/m
  says: Dead and imposed.
  formula: floor_dead_load + floor_imposed_load

load_over_opening:
  clause: mechanics
  title: All the load over the opening
  symbol: w
  unit: kN/m
  says: The masonry, the first floor above, and whatever bears on the wall higher up.
  formula: unit_weight * thickness * height_above + lintel_floor_load + upper_load

loaded_floor_length:
  clause: C5.3.3
  title: Length of floor within the triangle
  symbol: c
  unit: m
  says: A floor above the apex is carried by the arch.
  cases:
    - when: not given(floor_level) and lintel_floor_load == 0
      then: 0
      says: There is no floor
  otherwise: simple_effective_span * max(1 - floor_level / triangle_height, 0)
  examples:
    - {given: {floor_dead_load: 0 kN/m, floor_imposed_load: 0 kN/m}, expect: 0 m, from: no floor}
    - {given: {simple_effective_span: 2 m, floor_level: 0.866 m}, expect: 1 m, from: halfway up the triangle}
    - {given: {simple_effective_span: 2 m, floor_level: 1.8 m}, expect: 0 m, from: above the apex}

triangle_force:
  clause: C5.3.3
  title: Weight of the triangle of masonry
  symbol: W_a
  unit: kN
  says: What the arch leaves for the lintel to carry.
  formula: unit_weight * thickness * simple_effective_span * triangle_height / 2
  examples:
    - given: {simple_effective_span: 2 m, unit_weight: 20 kN/m3, thickness: 250 mm}
      expect: 8.66 kN
      from: 5 x 2 x 1.732 / 2

carried_force:
  clause: 5.3.3
  title: Load that the wall puts on the lintel
  symbol: W
  unit: kN
  says: The triangle and the floor within it where the masonry arches, and otherwise everything over the span.
  cases:
    - when: masonry_arches
      then: triangle_force + lintel_floor_load * loaded_floor_length
  otherwise: load_over_opening * simple_effective_span
  examples:
    - given:
        {masonry_arches: true, simple_effective_span: 2 m, unit_weight: 20 kN/m3, thickness: 250 mm,
         lintel_floor_load: 10 kN/m, floor_level: 0.866 m}
      expect: 18.66 kN
      from: 5 x 1.732 + 10 x 1
    - {given: {masonry_arches: false, simple_effective_span: 2 m, load_over_opening: 25 kN/m}, expect: 50 kN,
       from: 25 x 2}

lintel_moment:
  clause: mechanics
  title: Moment in the lintel
  symbol: M
  unit: kN*m
  says: At the middle of a simple span, with the lintel's own weight.
  cases:
    - when: masonry_arches
      then: >-
        triangle_force * simple_effective_span / 6
        + lintel_floor_load * loaded_floor_length * (simple_effective_span / 4 - loaded_floor_length / 8)
        + lintel_weight_load * simple_effective_span**2 / 8
  otherwise: (load_over_opening + lintel_weight_load) * simple_effective_span**2 / 8
  examples:
    - given:
        {masonry_arches: true, simple_effective_span: 2 m, triangle_force: 9 kN, lintel_floor_load: 10 kN/m,
         loaded_floor_length: 1 m, lintel_weight_load: 1 kN/m}
      expect: 7.25 kN*m
      from: 3 + 3.75 + 0.5
    - given:
        {masonry_arches: false, simple_effective_span: 2 m, load_over_opening: 25 kN/m, lintel_weight_load: 1 kN/m}
      expect: 13 kN*m
      from: 26 x 4 / 8

lintel_reaction:
  clause: mechanics
  title: Reaction at each end of the lintel
  symbol: R
  unit: kN
  says: Half of all that it carries.
  formula: (carried_force + lintel_weight_load * simple_effective_span) / 2
  examples:
    - given: {carried_force: 10 kN, lintel_weight_load: 1 kN/m, simple_effective_span: 2 m}
      expect: 6 kN
      from: (10 + 2) / 2

abutment_stretch:
  clause: C5.3.2
  title: Length of wall that takes the load from the opening
  symbol: l_a
  unit: m
  says: Half the span on each side, as far as there is wall.
  formula: min(simple_effective_span / 2, abutment_length)
  examples:
    - {given: {simple_effective_span: 2 m, abutment_length: 3 m}, expect: 1 m, from: 2 / 2}

load_at_springing:
  clause: 5.3.2
  title: Load on the wall at the lintel's level
  symbol: w_a
  unit: kN/m
  says: The wall's own share, and that which the arch throws on it.
  formula: >-
    load_over_opening + (load_over_opening * simple_effective_span - carried_force) / (2 * abutment_stretch)
  examples:
    - given: {load_over_opening: 25 kN/m, simple_effective_span: 2 m, carried_force: 10 kN, abutment_length: 3 m}
      expect: 45 kN/m
      from: 25 + 40 / 2

abutment_load:
  clause: 5.3.2
  title: Load on the wall beside the opening
  symbol: w_ab
  unit: kN/m
  says: That at the lintel's level, with the lintel's reaction spread over the same stretch.
  formula: load_at_springing + lintel_reaction / abutment_stretch
  examples:
    - {given: {load_at_springing: 45 kN/m, lintel_reaction: 6 kN, abutment_stretch: 0.75 m}, expect: 53 kN/m,
       from: 45 + 6 / 0.75}

lintel.abutment:
  clause: 5.3.2
  title: Wall beside the opening
  says: >-
    It carries the arch and the lintel, within the permissible stress. Its own weight below the lintel is added. It ends
    at the opening, so only its height counts for slenderness.
  use: wall
  with:
    length: pier_length
    dead_load: abutment_load
    imposed_load: 0[kN/m]
    face_wind_pressure: 0
  without:
    [end_support, floor_type, floor_span, floor_bearing, floor_dead_load, floor_imposed_load, wind_pressure,
     basic_wind_speed, seismic_pressure, distance_from_support]
  share: [masonry_strength]
  omit_checks: [wall_not_column, stiffeners_fit, local_effects_not_checked]

abutment_is_column:
  clause: 2.3.1
  title: The masonry beside the opening is a column
  type: boolean
  says: So it is if no longer than four thicknesses. Unless its whole length is given, the abutment may be half a pier.
  formula: (pier_length if given(pier_length) else 2 * abutment_length) <= 4 * thickness
  examples:
    - {given: {abutment_length: 0.48 m, thickness: 240 mm}, expect: true, from: 2 x 480 is exactly 4 x 240}
    - {given: {abutment_length: 0.482 m, thickness: 240 mm}, expect: false, from: 964 is over 960}
    - {given: {pier_length: 0.9 m, thickness: 240 mm}, expect: true, from: 900 is under 960}

lintel.pier:
  clause: 5.3.2
  also: [4.3.3]
  title: Column beside the opening
  says: It takes the abutment's load over its whole length. An opening whose height is not given fills the storey.
  use: column
  when: abutment_is_column
  with:
    width: pier_length
    dead_force: abutment_load * pier_length
    imposed_force: 0[kN]
    opening_height: opening_height if beside_opening else height
  without:
    [distance_from_support, wind_shear, wind_moment, wind_axial_force, seismic_shear, seismic_moment,
     seismic_axial_force]
  share: [masonry_strength]
  omit_checks: [supports_not_checked, local_effects_not_checked]

pier_length_known:
  clause: 2.3.1
  title: The abutment is safe as a wall or as a column
  says: A short abutment is a wall if it is half a pier, and a column if the masonry ends there.
  when: not given(pier_length) and not abutment_is_column and abutment_length <= 4 * thickness
  scope: >-
    pier.slenderness_ratio <= pier.slenderness_limit
    and pier.equivalent_axial_stress <= pier.permissible_compressive_stress
    and lintel_seat_stress <= lintel_bearing_increase * pier.permissible_compressive_stress
  message: This abutment would fail as a column. Give pier_length, to show whether it is one.
  examples:
    - given: {abutment_length: 0.96 m, thickness: 240 mm, height: 4 m, restraint: full}
      expect: fail
      from: as a column its slenderness is 4000 / 240, which is over 15
    - {given: {abutment_length: 0.962 m, thickness: 240 mm}, expect: not_applicable, from: a wall either way}

lintel_bearing_length:
  clause: 5.3.3
  title: Length of the lintel's bearing
  says: At each end, at least 90 mm and a tenth of the span. The effective span is used.
  limit: bearing_length >= max(90[mm], simple_effective_span / 10)
  examples:
    - {given: {bearing_length: 90 mm, simple_effective_span: 0.8 m}, expect: pass, from: 90 mm governs}
    - {given: {bearing_length: 150 mm, simple_effective_span: 1.6 m}, expect: fail, from: a tenth governs}
    - {given: {bearing_length: 89.5 mm, simple_effective_span: 0.8 m}, expect: fail, from: just under 90 mm}
    - {given: {bearing_length: 160 mm, simple_effective_span: 1.6 m}, expect: pass, from: 1600 / 10}
    - {given: {bearing_length: 159 mm, simple_effective_span: 1.6 m}, expect: fail, from: just under a tenth}

lintel_bearing_increase:
  clause: Appendix C2.4
  title: Increase allowed under a lintel
  symbol: k_c
  unit: none
  says: A half more, if the wall within two thicknesses of the bearing has three times the bearing's area.
  cases:
    - when: min(abutment_length, bearing_length + 2 * thickness) >= 3 * bearing_length
      then: 1.5
  otherwise: 1
  examples:
    - {given: {abutment_length: 0.6 m, bearing_length: 200 mm, thickness: 230 mm}, expect: 1.5, from: three times}
    - {given: {abutment_length: 0.5 m, bearing_length: 200 mm, thickness: 230 mm}, expect: 1, from: a short wall}
    - given: {abutment_length: 2 m, bearing_length: 230 mm, thickness: 230 mm}
      expect: 1.5
      from: 230 + 460 is exactly 3 x 230
    - {given: {abutment_length: 2 m, bearing_length: 231 mm, thickness: 230 mm}, expect: 1, from: 691 is under 3 x 231}

lintel_seat_stress:
  clause: 5.3.3
  title: Stress under the end of the lintel
  symbol: f_br
  unit: MPa
  says: From the wall, the arch and the bearing, bent as the wall is. The lintel is as wide as the wall.
  formula: >-
    (load_at_springing + lintel_reaction / bearing_length) / thickness
    * abutment.equivalent_axial_stress / abutment.axial_stress
  examples:
    - given:
        {load_at_springing: 60 kN/m, lintel_reaction: 12 kN, bearing_length: 200 mm, thickness: 240 mm,
         abutment_load: 70 kN/m, eccentricity: 24 mm}
      expect: 0.74 MPa
      from: (60 + 60) / 240 x (1 + 0.6 / 1.25)

lintel_bearing_stress:
  clause: 5.3.3
  title: Stress under the end of the lintel
  says: It stays within the permissible stress of the wall or column below, with any increase.
  strength: >-
    lintel_seat_stress <= lintel_bearing_increase
    * (pier.permissible_compressive_stress if abutment_is_column else abutment.permissible_compressive_stress)

lintel_fits:
  clause: mechanics
  title: The lintel and the floor fit on the wall
  says: The bearing lies on the wall beside the opening, and the floor rests on the masonry over it.
  require: bearing_length <= abutment_length <= pier_length and (not given(floor_level) or floor_level <= height_above)
  message: bearing_length cannot exceed abutment_length, nor that pier_length, nor floor_level height_above.

stiffeners_clear_of_opening:
  clause: mechanics
  title: The opening fits between the stiffeners
  says: No pilaster or cross wall stands in the opening.
  when: abutment.stiffened
  require: stiffener_spacing >= clear_span + stiffener_width
  message: stiffener_spacing must be at least clear_span and stiffener_width together.
  examples:
    - {given: {stiffener_spacing: 1.2 m, stiffener_width: 200 mm, clear_span: 1 m}, expect: pass, from: 1 + 0.2}
    - {given: {stiffener_spacing: 1.19 m, stiffener_width: 200 mm, clear_span: 1 m}, expect: fail, from: just under it}

lintel_not_checked:
  clause: 5.3.3
  title: The lintel itself
  not_checked: The lintel's own strength, the thrust of the arch, and any beam that bears on the wall over the opening.
