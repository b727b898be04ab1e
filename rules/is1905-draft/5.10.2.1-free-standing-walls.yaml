# Wind is the only load here beside the wall's own weight, so the loads are not reduced as in 5.2.5. Example 2 and the
# heights in the commentary are worked in the same way.

height_by_tension:
  clause: 5.10.2.1(a)
  title: Greatest height, by permissible tension
  symbol: H_t
  unit: m
  says: The height at which the net tension at the base is just permitted.
  formula: >-
    (unit_weight
    + sqrt(unit_weight**2 + 2 * lateral_pressure * permissible_tensile_stress / section_modulus_per_length))
    * section_modulus_per_length / lateral_pressure
  examples:
    - given: {thickness: 230 mm, wind_pressure: 750 N/m2, unit_weight: 20 kN/m3, mortar: M1}
      expect: 1.539 m
      from: (20 + 110.9) x 0.008817 / 0.75, which the commentary prints as 1.5 m

height_by_stability:
  clause: 4.2.2.7
  title: Greatest height, by stability
  symbol: H_s
  unit: m
  says: The height at which the wall's weight resists just one and a half times the overturning moment.
  formula: 2 * stabilising_moment_per_height / (1.5 * lateral_pressure)
  examples:
    - {given: {thickness: 220 mm, wind_pressure: 750 N/m2, unit_weight: 20 kN/m3}, expect: 0.8604 m,
       from: 2 x 0.484 / (1.5 x 0.75)}

design_basis:
  clause: 5.10.2.1(a)
  also: [4.2.2.7]
  title: Basis of design
  choices:
    tension: Own weight and flexural tension
    stability: Own weight alone, with a factor of safety against overturning
    table: The table of ratios, with no calculation
  says: >-
    Tension or stability, whichever allows the taller wall. In zone II, a wall that meets the table needs no earthquake
    load. Any basis may be chosen.
  first_match: true
  cases:
    - when: >-
        given(zone) and not given(seismic_pressure) and table_admitted
        and face_wind_pressure <= 1150[N/m2] and height <= height_by_table
      then: table
    - when: permissible_tensile_stress == 0
      then: stability
    - when: given(section_modulus_per_length) or lateral_pressure == 0 or height_by_tension >= height_by_stability
      then: tension
  otherwise: stability
  examples:
    - {given: {mortar: M3}, expect: stability, from: M3 takes no tension}
    - {given: {mortar: M1, height_above_dpc: 1 m}, expect: stability, from: a membrane takes none}
    - {given: {mortar: M1, thickness: 230 mm, wind_pressure: 750 N/m2, unit_weight: 20 kN/m3}, expect: tension,
       from: 1.54 m against 0.94 m}
    - {given: {mortar: M1, thickness: 460 mm, wind_pressure: 750 N/m2, unit_weight: 20 kN/m3}, expect: stability,
       from: 3.67 m against 3.76 m}
    - {given: {mortar: M1, zone: II, thickness: 230 mm, height: 0.9 m, wind_pressure: 1150 N/m2}, expect: table,
       from: 0.9 is within 4 x 0.23}
    - given: {mortar: M1, zone: II, thickness: 230 mm, height: 0.9 m, wind_pressure: 1151 N/m2, unit_weight: 20 kN/m3}
      expect: tension
      from: beyond the table

free_standing_wall.permissible_tensile_stress:
  clause: 5.8
  title: Permissible tensile stress
  symbol: F_t
  unit: MPa
  role: condition
  says: Note 2 allows more in a boundary wall. A membrane damp-proof course carries no tension.
  first_match: true
  cases:
    - when: membrane
      then: 0
    - when: boundary_wall and mortar in ('H1', 'H2', 'M1')
      then: 0.1[MPa] * supervision_factor
    - when: boundary_wall and mortar == 'M2'
      then: 0.07[MPa] * supervision_factor
  otherwise: tension_across_bed_joints
  examples:
    - {given: {height_above_dpc: 1 m}, expect: 0 MPa, from: the bond is broken}
    - {given: {boundary_wall: true, mortar: M1}, expect: 0.1 MPa, from: Note 2}
    - {given: {boundary_wall: true, mortar: M2}, expect: 0.07 MPa, from: Note 2}
    - {given: {boundary_wall: false, mortar: M1}, expect: 0.07 MPa, from: Example 2}

earthquake_on_face:
  clause: 5.10.2.1(a)
  title: Earthquake on the face
  option: [seismic_pressure]
  absent: No earthquake acts on the face.

lateral_pressure:
  clause: 5.10.2.1(a)
  title: Pressure on the face
  symbol: p
  unit: kN/m2
  says: The worse of wind and earthquake. Dividing by 0.9 stands for the nine tenths of dead load that act with it.
  cases:
    - when: earthquake_on_face
      then: max(face_wind_pressure, seismic_pressure / 0.9)
  otherwise: face_wind_pressure
  examples:
    - {given: {wind_pressure: 0.75 kN/m2}, expect: 0.75 kN/m2, from: wind alone}
    - {given: {wind_pressure: 0.75 kN/m2, seismic_pressure: 0.9 kN/m2}, expect: 1 kN/m2, from: 0.9 / 0.9}

diaphragm:
  clause: mechanics
  title: A diaphragm wall
  says: Two leaves of the given thickness, joined by bonded ribs.
  option: [overall_depth, rib_spacing, rib_thickness]
  absent: The wall is solid.

void_share:
  clause: mechanics
  title: Share of the length that is void
  symbol: v
  unit: none
  says: Between the ribs.
  formula: 1 - rib_thickness / rib_spacing
  examples:
    - {given: {rib_thickness: 100 mm, rib_spacing: 1 m}, expect: 0.9, from: 1 - 0.1 / 1}

section_modulus_per_length:
  clause: mechanics
  title: Section modulus
  symbol: Z
  unit: m3/m
  says: Of a solid wall, or of a diaphragm wall less its voids. Give it for a staggered or any other plan.
  cases:
    - when: diaphragm
      then: (overall_depth**3 - void_share * (overall_depth - 2 * thickness)**3) / (6 * overall_depth)
  otherwise: thickness**2 / 6
  examples:
    - {given: {thickness: 300 mm}, expect: 0.015 m3/m, from: 0.09 / 6}
    - given: {thickness: 105 mm, overall_depth: 565 mm, rib_spacing: 1.27 m, rib_thickness: 115 mm}
      expect: 0.0412 m3/m
      from: Example 2, which rounds I from 0.01478 to 0.015 and so has 0.0419

stabilising_moment_per_height:
  clause: mechanics
  title: Moment of the wall's weight about its toe, for each metre of height
  symbol: m_s
  unit: kN/m
  says: The weight of a metre of wall, acting at the middle of the section.
  cases:
    - when: diaphragm
      then: >-
        unit_weight * (overall_depth - void_share * (overall_depth - 2 * thickness)) * overall_depth / 2
  otherwise: unit_weight * thickness**2 / 2
  examples:
    - {given: {thickness: 300 mm, unit_weight: 20 kN/m3}, expect: 0.9 kN/m, from: 6 x 0.15}
    - given:
        {thickness: 100 mm, overall_depth: 500 mm, rib_spacing: 1 m, rib_thickness: 100 mm, unit_weight: 20 kN/m3}
      expect: 1.15 kN/m
      from: 20 x 0.23 x 0.25

base_moment_per_length:
  clause: mechanics
  title: Overturning moment at the base
  symbol: m
  unit: kN*m/m
  says: The wall is a cantilever.
  formula: lateral_pressure * height**2 / 2
  examples:
    - {given: {wind_pressure: 1 kN/m2, height: 3 m}, expect: 4.5 kN*m/m, from: 1 x 9 / 2}

base_tension:
  clause: 5.10.2.1(a)
  title: Tension at the base
  says: Bending may overcome the stress from the wall's weight by no more than the permissible tension.
  when: design_basis == 'tension'
  strength: base_moment_per_length / section_modulus_per_length <= unit_weight * height + permissible_tensile_stress
  allows_for: [binder, restraint]      # the grade of mortar sets the bond, and the top is taken as free
  examples:
    - given: {thickness: 230 mm, height: 1.5 m, wind_pressure: 750 N/m2, unit_weight: 20 kN/m3, mortar: M1}
      expect: 0.957
      from: 0.0957 / (0.03 + 0.07)

overturning:
  clause: 4.2.2.7
  title: Overturning
  says: Without tension, the wall's weight resists one and a half times the overturning moment.
  when: design_basis == 'stability'
  strength: 1.5 * base_moment_per_length <= stabilising_moment_per_height * height
  allows_for: [binder, supervision, boundary_wall, height_above_dpc, restraint]      # no bond is relied on
  examples:
    - given: {thickness: 220 mm, height: 0.86 m, wind_pressure: 750 N/m2, unit_weight: 20 kN/m3, mortar: M3}
      expect: 0.9995
      from: the commentary's greatest height of 0.86 m

table_admitted:
  clause: 5.10.2.1(a)
  title: The table of ratios covers this wall
  type: boolean
  says: Only a solid wall in seismic zone II, in mortar M1 or better. The table has no lower ratios for poor work.
  formula: zone == 'II' and mortar in ('H1', 'H2', 'M1') and not diaphragm and supervision == 'adequate'
  examples:
    - {given: {zone: II, mortar: M1}, expect: true, from: the clause}
    - {given: {zone: II, mortar: M2}, expect: false, from: one grade leaner}

table_14_applies:
  clause: 5.10.2.1(a)
  title: The table of ratios may be used
  says: A wall that it does not cover must be calculated.
  when: design_basis == 'table'
  scope: table_admitted
  message: >-
    The table holds only for a solid, supervised wall in zone II, in mortar M1 or better. Leave design_basis out to
    calculate.
  examples:
    - {given: {design_basis: table, zone: II, mortar: M1}, expect: pass, from: the clause}
    - {given: {design_basis: table, zone: III, mortar: M1}, expect: fail, from: the clause}

free_standing_ratio:
  clause: 5.10.2.1(a)
  title: Greatest height over thickness
  symbol: r_max
  unit: none
  says: It falls as the wind rises. An earthquake pressure that is given and is worse takes the wind's place.
  table: free_standing_ratio
  at: {wind_pressure: lateral_pressure}
  examples:
    - {given: {wind_pressure: 200 N/m2}, expect: 10, from: up to 285}
    - {given: {wind_pressure: 430 N/m2}, expect: 8.5, from: halfway to 575}
    - {given: {wind_pressure: 1150 N/m2}, expect: 4, from: last row}
    - {given: {wind_pressure: 1200 N/m2}, expect: undecided, from: beyond the table}
    - {given: {wind_pressure: 200 N/m2, seismic_pressure: 774 N/m2}, expect: 5, from: 774 / 0.9 is 860}

height_by_table:
  clause: 5.10.2.1(b)
  title: Greatest height, by the table of ratios
  symbol: H_tab
  unit: m
  says: Above a damp-proof course that takes no tension, the ratio is cut by a quarter.
  cases:
    - when: membrane
      then: >-
        min(free_standing_ratio * plastered_thickness,
        0.75 * free_standing_ratio * plastered_thickness + height - height_above_dpc)
  otherwise: free_standing_ratio * plastered_thickness
  examples:
    - {given: {wind_pressure: 575 N/m2, plastered_thickness: 250 mm}, expect: 1.75 m, from: 7 x 0.25}
    - given: {wind_pressure: 575 N/m2, plastered_thickness: 250 mm, height: 1.5 m, height_above_dpc: 1.3 m}
      expect: 1.5125 m
      from: 0.75 x 1.75 + 0.2

proportion_by_table:
  clause: 5.10.2.1(a)
  title: Height, by the table of ratios
  says: The height is taken from 150 mm below the ground or from the top of the footing, whichever is higher.
  when: design_basis == 'table'
  strength: height <= height_by_table
  allows_for: [unit_weight, binder, boundary_wall, restraint]      # the table holds for any solid masonry

maximum_height:
  clause: 5.10.2.1
  title: Greatest height
  symbol: H_max
  unit: m
  says: The height at which the check on this basis is just met.
  cases:
    - when: design_basis == 'tension'
      then: height_by_tension
    - when: design_basis == 'stability'
      then: height_by_stability
      clause: 4.2.2.7
  otherwise: height_by_table
  examples:
    - given: {section_modulus_per_length: 0.04188 m3/m, wind_pressure: 584.9 N/m2, unit_weight: 20 kN/m3, mortar: M1}
      expect: 4.907 m
      from: Example 2 prints 4.9 m
    - given: {thickness: 220 mm, wind_pressure: 750 N/m2, unit_weight: 20 kN/m3, mortar: M3}
      expect: 0.86 m
      from: the commentary
    - {given: {design_basis: table, thickness: 230 mm, wind_pressure: 860 N/m2}, expect: 1.15 m, from: 5 x 0.23}

ribs_close_enough:
  clause: C5.10.3
  title: Spacing of the ribs
  says: Each leaf reaches at most six thicknesses to either side of a rib.
  when: diaphragm
  limit: rib_spacing <= 12 * thickness + rib_thickness
  examples:
    - given: {thickness: 105 mm, overall_depth: 565 mm, rib_thickness: 115 mm, rib_spacing: 1.375 m}
      expect: pass
      from: 12 x 105 + 115
    - given: {thickness: 105 mm, overall_depth: 565 mm, rib_thickness: 115 mm, rib_spacing: 1.38 m}
      expect: fail
      from: just over it

diaphragm_has_voids:
  clause: mechanics
  title: The leaves and ribs fit
  says: In a diaphragm wall, the thickness is that of one leaf.
  when: diaphragm
  require: overall_depth >= 2 * thickness and rib_spacing >= rib_thickness
  message: thickness is that of one leaf, so overall_depth must be twice it or more. Ribs cannot overlap.
  examples:
    - given: {thickness: 100 mm, overall_depth: 200 mm, rib_spacing: 1 m, rib_thickness: 100 mm}
      expect: pass
      from: the leaves just touch
    - given: {thickness: 100 mm, overall_depth: 199 mm, rib_spacing: 1 m, rib_thickness: 100 mm}
      expect: fail
      from: the leaves overlap

plaster_possible:
  clause: mechanics
  title: The plaster is a coat on this wall
  says: It cannot add half as much again to the thickness.
  when: design_basis == 'table'
  require: plastered_thickness <= 1.5 * thickness
  message: plastered_thickness is over one and a half times thickness.
  examples:
    - {given: {design_basis: table, thickness: 100 mm, plastered_thickness: 150 mm}, expect: pass, from: 1.5 x 100}
    - {given: {design_basis: table, thickness: 100 mm, plastered_thickness: 151 mm}, expect: fail, from: just over it}

dpc_within_height:
  clause: mechanics
  title: The damp-proof course lies within the wall
  says: The height is measured from the footing, which is below the damp-proof course.
  when: membrane
  require: height_above_dpc <= height
  message: height_above_dpc exceeds height.

earthquake_given_with_zone:
  clause: 5.10.2.1(a)
  title: Earthquake load for the zone
  says: The zone only admits the table of ratios. No load is worked out from it.
  when: given(zone) and design_basis != 'table'
  scope: given(seismic_pressure)
  message: The zone alone puts no load on the wall. Give seismic_pressure.

footing_not_checked:
  clause: 5.1
  title: Footing and crushing
  not_checked: >-
    The footing or roof must hold the base fixed. Crushing at the base and shear in any ribs are not checked.
