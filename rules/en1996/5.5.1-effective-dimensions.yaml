one_sided_floor:
  clause: 5.5.1.2
  title: A floor on one side only
  option: [floor_bearing]
  absent: A floor on one side only bears on two thirds of the thickness, and a timber one on 85 mm too.

floor_on_wall:
  clause: mechanics
  title: The floor's bearing lies on the wall
  when: one_sided_floor
  require: floor_bearing <= thickness
  message: floor_bearing cannot exceed the thickness.
  examples:
    - {given: {floor_bearing: 141 mm, thickness: 140 mm}, expect: fail, from: Over 140}

floor_bears_enough:
  clause: 5.5.1.2
  title: The floor bears on enough of the wall
  type: boolean
  says: A floor on one side only must bear on two thirds of the thickness.
  formula: not one_sided_floor or floor_bearing >= 2 * thickness / 3
  examples:
    - {given: {floor_bearing: 100 mm, thickness: 150 mm}, expect: true, from: 2 x 150 / 3 = 100}
    - {given: {floor_bearing: 99.9 mm, thickness: 150 mm}, expect: false, from: Under 100}

timber_bearing:
  clause: 5.5.1.2
  title: Bearing of a timber floor
  when: timber_floor and one_sided_floor
  scope: floor_bears_enough and floor_bearing >= 85[mm]
  message: A timber floor on one side holds the wall only if it bears on two thirds of the thickness and on 85 mm.
  examples:
    - {given: {timber_floor: true, floor_bearing: 85 mm, thickness: 100 mm}, expect: pass, from: 85 mm}
    - {given: {timber_floor: true, floor_bearing: 84.9 mm, thickness: 100 mm}, expect: fail, from: Under 85 mm}

restraint_factor:
  clause: 5.5.1.2
  title: Factor on the height for the floors
  symbol: rho_2
  unit: none
  range: [0.5, 3]
  says: Concrete floors restrain the wall, unless the load at its top is over a quarter of the thickness off centre.
  cases:
    - when: >-
        lateral_support == 'enhanced' and not timber_floor and floor_bears_enough and
        abs(top_eccentricity) <= 0.25 * thickness
      then: 0.75
  otherwise: 1
  examples:
    - {given: {lateral_support: enhanced, thickness: 200 mm, eccentricity: 50 mm}, expect: 0.75, from: 50 = 200 / 4}
    - {given: {lateral_support: enhanced, thickness: 200 mm, eccentricity: -50.1 mm}, expect: 1, from: Over 200 / 4}
    - {given: {lateral_support: enhanced, timber_floor: true}, expect: 1, from: Timber floors}

stiffening_wall_stated:
  clause: 5.5.1.2
  title: Size of the stiffening walls
  option: [return_length, return_thickness]
  absent: Each stiffening wall is a fifth of the clear height long, and 0.3 of the effective thickness thick.

stiffening_wall_suffices:
  clause: 5.5.1.2
  title: The stiffening walls are large enough
  type: boolean
  says: Each needs a fifth of the clear height as its length, and 0.3 of the effective thickness.
  formula: >-
    not stiffening_wall_stated or
    (return_length >= clear_height / 5 and return_thickness >= 0.3 * effective_thickness)
  examples:
    - given: {clear_height: 3 m, thickness: 300 mm, return_length: 0.6 m, return_thickness: 90 mm}
      expect: true
      from: 3 / 5 and 0.3 x 300
    - given: {clear_height: 3 m, thickness: 300 mm, return_length: 0.599 m, return_thickness: 90 mm}
      expect: false
      from: Under 3 / 5
    - given: {clear_height: 3 m, thickness: 300 mm, return_length: 0.6 m, return_thickness: 89.9 mm}
      expect: false
      from: Under 0.3 x 300

counted_edges:
  clause: 5.5.1.2
  title: Stiffened edges that count
  symbol: n_s
  unit: none
  range: [0, 2]
  says: One edge is ignored from a length of 15 thicknesses, and two from 30.
  cases:
    - when: stiffened_edges == 1 and length < 15 * thickness and stiffening_wall_suffices
      then: 1
    - when: stiffened_edges == 2 and length < 30 * thickness and stiffening_wall_suffices
      then: 2
  otherwise: 0
  examples:
    - {given: {stiffened_edges: 1, length: 1499 mm, thickness: 100 mm}, expect: 1, from: Under 15 x 100}
    - {given: {stiffened_edges: 1, length: 1500 mm, thickness: 100 mm}, expect: 0, from: 15 x 100}
    - {given: {stiffened_edges: 2, length: 2999 mm, thickness: 100 mm}, expect: 2, from: Under 30 x 100}
    - {given: {stiffened_edges: 2, length: 3000 mm, thickness: 100 mm}, expect: 0, from: 30 x 100}

effective_height_factor:
  clause: 5.5.1.2
  title: Factor on the height for all the supports
  symbol: rho_n
  unit: none
  range: [0.01, 3]
  says: Stiffened edges shorten the effective height, and the more so as the wall is shorter.
  first_match: true
  cases:
    - when: counted_edges == 1 and clear_height <= 3.5 * length
      then: restraint_factor / (1 + (restraint_factor * clear_height / (3 * length))**2)
    - when: counted_edges == 1
      then: max(1.5 * length / clear_height, 0.3)
    - when: counted_edges == 2 and clear_height <= 1.15 * length
      then: restraint_factor / (1 + (restraint_factor * clear_height / length)**2)
    - when: counted_edges == 2
      then: 0.5 * length / clear_height
  otherwise: restraint_factor
  examples:
    - given: {counted_edges: 1, restraint_factor: 1, clear_height: 3.5 m, length: 1 m}
      expect: 0.42353
      from: 1 / (1 + (3.5 / 3)^2)
    - {given: {counted_edges: 1, clear_height: 3.51 m, length: 1 m}, expect: 0.42735, from: 1.5 / 3.51}
    - {given: {counted_edges: 1, clear_height: 6 m, length: 1 m}, expect: 0.3, from: 1.5 / 6 is under 0.3}
    - given: {counted_edges: 2, restraint_factor: 0.75, clear_height: 2.3 m, length: 2 m}
      expect: 0.43007
      from: 0.75 / (1 + 0.8625^2)
    - {given: {counted_edges: 2, clear_height: 2.31 m, length: 2 m}, expect: 0.4329, from: 0.5 x 2 / 2.31}
    - {given: {counted_edges: 0, restraint_factor: 0.75}, expect: 0.75, from: The floors alone}

effective_height:
  clause: 5.5.1.2
  title: Effective height
  symbol: h_ef
  unit: m
  says: The clear height times the factor for its supports.
  formula: effective_height_factor * clear_height

stiffened:
  clause: 5.5.1
  title: Piers
  option: [stiffener, stiffener_spacing, stiffener_width, pilaster_thickness]
  needs: [stiffener]
  absent: The wall has no piers.

piers_fit:
  clause: mechanics
  title: The piers fit the wall
  when: stiffened and stiffener == 'pilaster'
  require: stiffener_width < stiffener_spacing <= length and pilaster_thickness >= thickness
  message: >-
    stiffener_spacing must exceed stiffener_width and lie within the length, and pilaster_thickness includes the wall.
  examples:
    - given: {stiffener: pilaster, stiffener_width: 327 mm, stiffener_spacing: 5 m, length: 4 m}
      expect: fail
      from: 5 is over 4

stiffening_coefficient:
  clause: 5.5.1
  title: Stiffness coefficient of the piers
  symbol: rho_t
  unit: none
  range: [1, 2]
  table: stiffness_coefficient
  at: {spacing_ratio: stiffener_spacing / stiffener_width, thickness_ratio: pilaster_thickness / thickness}

effective_thickness:
  clause: 5.5.1
  title: Effective thickness
  symbol: t_ef
  unit: mm
  says: Bonded piers add to it.
  cases:
    - when: stiffened and stiffener == 'pilaster'
      then: stiffening_coefficient * thickness
  otherwise: thickness
  examples:
    - given: {stiffener: pilaster, stiffener_spacing: 3 m, stiffener_width: 300 mm, pilaster_thickness: 200 mm,
              thickness: 100 mm}
      expect: 120 mm
      from: 1.2 x 100
    - {given: {thickness: 100 mm}, expect: 100 mm, from: No piers}

slenderness_ratio:
  clause: 5.5.1
  title: Slenderness ratio
  symbol: SR
  unit: none
  says: The effective height over the effective thickness.
  formula: effective_height / effective_thickness

slenderness:
  clause: 5.5.1
  title: Slenderness
  says: A wall under vertical load may have a slenderness ratio of up to 27.
  limit: slenderness_ratio <= 27
  examples:
    - {given: {slenderness_ratio: 13.5}, expect: 0.5, from: 13.5 / 27}

initial_eccentricity:
  clause: 5.5.1
  title: Initial eccentricity
  symbol: e_init
  unit: mm
  says: It allows for a wall that is not built true.
  formula: effective_height / 450
  examples:
    - {given: {effective_height: 2.25 m}, expect: 5 mm, from: 2250 / 450}

longer_than_thick:
  clause: mechanics
  title: The thickness is the lesser side
  scope: length >= thickness
  message: Buckling is checked across the thickness only, so give the lesser side as the thickness.

heights_agree:
  clause: mechanics
  title: The clear height lies within the storey
  when: given(height)
  require: clear_height <= height
  message: height is between the centres of the supports, so clear_height cannot exceed it.
