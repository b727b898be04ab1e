bar_stress:
  clause: 5.5.1
  title: Stress that the bar must develop
  symbol: F_s
  unit: MPa
  says: The permissible stress in tension or in compression, as the bar is loaded.
  cases:
    - when: bar_action == 'compression'
      then: permissible_steel_compression
  otherwise: permissible_steel_tension
  examples:
    - {given: {bar_action: compression, steel: hysd}, expect: 190 MPa, from: 5.2.2}
    - {given: {bar_action: direct_tension, steel: hysd}, expect: 230 MPa, from: 5.2.1}

basic_development_length:
  clause: 5.5.1
  title: Development length of a bare deformed bar
  symbol: L_d0
  unit: mm
  says: The length over which a bond stress of 1 MPa develops the bar, and no less than 300 mm.
  formula: max(0.25 * bar_diameter * bar_stress / 1[MPa], 300[mm])
  examples:
    - {given: {bar_diameter: 12 mm, steel: hysd}, expect: 690 mm, from: 0.25 x 12 x 230}
    - {given: {bar_diameter: 5 mm, steel: hysd}, expect: 300 mm, from: 287.5 mm is under the floor}

development_length:
  clause: 5.5.1
  title: Development length
  symbol: L_d
  unit: mm
  says: Plain bars and epoxy-coated bars need 60% more.
  cases:
    - when: steel == 'mild' or epoxy_coated
      then: 1.6 * basic_development_length
      clause: 5.5.2
  otherwise: basic_development_length
  examples:
    - {given: {bar_diameter: 12 mm, steel: hysd}, expect: 690 mm, from: 0.25 x 12 x 230}
    - {given: {bar_diameter: 10 mm, steel: mild}, expect: 560 mm, from: 1.6 x 0.25 x 10 x 140}
    - {given: {bar_diameter: 12 mm, steel: hysd, epoxy_coated: true}, expect: 1104 mm, from: 1.6 x 690}
    - {given: {bar_diameter: 6 mm, steel: mild}, expect: 480 mm, from: 1.6 x 300}

bend_anchorage:
  clause: 5.5.4(b)
  title: Anchorage value of the bend or hook
  symbol: L_b
  unit: mm
  says: Four diameters for each whole 45 degrees, up to sixteen. A bend is given no value in compression.
  first_match: true
  cases:
    - when: bar_action == 'compression' or bend_angle < 45[deg]
      then: 0
    - when: bend_angle < 90[deg]
      then: 4 * bar_diameter
    - when: bend_angle < 135[deg]
      then: 8 * bar_diameter
    - when: bend_angle < 180[deg]
      then: 12 * bar_diameter
  otherwise: 16 * bar_diameter
  examples:
    - {given: {bar_diameter: 10 mm, bend_angle: 30 deg}, expect: 0 mm, from: The clause}
    - {given: {bar_diameter: 10 mm, bend_angle: 45 deg}, expect: 40 mm, from: The clause}
    - {given: {bar_diameter: 10 mm, bend_angle: 90 deg}, expect: 80 mm, from: The clause}
    - {given: {bar_diameter: 10 mm, bend_angle: 135 deg}, expect: 120 mm, from: The clause}
    - {given: {bar_diameter: 10 mm, bend_angle: 180 deg}, expect: 160 mm, from: The clause}
    - {given: {bar_diameter: 10 mm, bend_angle: 180 deg, bar_action: compression}, expect: 0 mm, from: The reading}
    - {given: {bar_diameter: 10 mm, bend_angle: 44.9 deg}, expect: 0 mm, from: Short of 45 degrees}
    - {given: {bar_diameter: 10 mm, bend_angle: 89.9 deg}, expect: 40 mm, from: Short of 90 degrees}
    - {given: {bar_diameter: 10 mm, bend_angle: 134.9 deg}, expect: 80 mm, from: Short of 135 degrees}
    - {given: {bar_diameter: 10 mm, bend_angle: 179.9 deg}, expect: 120 mm, from: Short of 180 degrees}

anchored_by_hook:
  clause: 5.5.4(c)
  title: The stirrup relies on its hook
  type: boolean
  says: A stirrup or tie that is not shown to develop the bar counts as anchored if it ends in a standard hook.
  formula: >-
    stirrup and (bend_angle == 90[deg] or bend_angle == 135[deg] or bend_angle == 180[deg])
    and (not given(straight_length) or straight_length + bend_anchorage < development_length)
  examples:
    - given: &stirrup {stirrup: true, bar_diameter: 8 mm, steel: hysd, straight_length: 170 mm, bend_angle: 135 deg}
      expect: true
      from: 170 + 96 is under 460
    - {given: {<<: *stirrup, bend_angle: 90 deg}, expect: true, from: A standard turn}
    - {given: {<<: *stirrup, bend_angle: 180 deg}, expect: true, from: A standard turn}
    - {given: {<<: *stirrup, bend_angle: 45 deg}, expect: false, from: Not a standard turn}
    - {given: {<<: *stirrup, straight_length: 364 mm}, expect: false, from: 364 + 96 develops it}

stirrup_hook:
  clause: 5.5.4(c)
  title: Standard hook on the stirrup
  says: The bar runs on beyond the turn for the standard length.
  when: anchored_by_hook
  strength: least_hook_extension <= hook_extension
  examples:
    - {given: {<<: *stirrup, hook_extension: 80 mm}, expect: 0.5, from: 5 x 8 / 80}

anchorage.bend_stated:
  clause: 5.5.3(b)
  title: Diameter of the bend
  option: [bend_diameter]
  absent: The bend is no tighter than 5.5.3 allows.

anchorage.hook_bend:
  clause: 5.5.3(b)
  title: Diameter of the bend
  says: The bend is no tighter than allowed.
  when: bend_angle > 0 and bend_stated
  limit: bend_diameter >= least_bend_diameter
  examples:
    - {given: {<<: *stirrup, bend_diameter: 31 mm}, expect: fail, from: Under 4 x 8}

embedment:
  clause: 5.5.1
  also: [5.5.4]
  title: Embedment
  says: The straight length beyond the critical section and the value of the bend must together develop the bar.
  when: not anchored_by_hook
  strength: development_length <= straight_length + bend_anchorage
  examples:
    - member: anchorage
      given: {bar_diameter: 12 mm, steel: hysd, straight_length: 600 mm, bend_angle: 90 deg}
      expect: 0.9914
      from: 690 / (600 + 96)

plain_bar_hook:
  clause: 5.5.4(a)
  title: Hook on a plain bar
  says: A plain bar in tension normally ends in a hook.
  when: steel == 'mild' and bar_action != 'compression'
  advice: bend_angle >= 90[deg]
  message: A plain bar in tension should end in a hook.
  examples:
    - {given: {steel: mild, bend_angle: 90 deg}, expect: pass, from: A hook}
    - {given: {steel: mild, bend_angle: 89.9 deg}, expect: fail, from: Short of a hook}

least_hook_extension:
  clause: 5.5.3(a)
  title: Least straight end of a standard hook
  symbol: L_h
  unit: mm
  says: Set by the turn.
  cases:
    - when: bend_angle == 180[deg]
      then: max(4 * bar_diameter, 64[mm])
    - when: not stirrup and bend_angle == 90[deg]
      then: 12 * bar_diameter
    - when: stirrup and (bend_angle == 90[deg] or bend_angle == 135[deg])
      then: 5 * bar_diameter
  otherwise: {undecided: "A standard hook turns 90 or 180 degrees, or 135 degrees on a stirrup or tie."}
  examples:
    - {given: {bend_angle: 180 deg, bar_diameter: 12 mm}, expect: 64 mm, from: The clause}
    - {given: {bend_angle: 180 deg, bar_diameter: 20 mm}, expect: 80 mm, from: The clause}
    - {given: {bend_angle: 90 deg, bar_diameter: 12 mm}, expect: 144 mm, from: The clause}
    - {given: {bend_angle: 135 deg, bar_diameter: 8 mm, stirrup: true}, expect: 40 mm, from: The clause}
    - {given: {bend_angle: 135 deg, bar_diameter: 8 mm}, expect: undecided, from: The clause}
    - {given: {bend_angle: 90 deg, bar_diameter: 8 mm, stirrup: true}, expect: 40 mm, from: 5 x 8}

least_bend_diameter:
  clause: 5.5.3(b)
  title: Least inside diameter of a bend
  symbol: D_min
  unit: mm
  says: A size between two of the clause's ranges takes the larger bend.
  first_match: true
  cases:
    - when: stirrup and bar_diameter <= 12[mm]
      then: 4 * bar_diameter
      clause: 5.5.3(c)
    - when: bar_diameter <= 20[mm]
      then: 5 * bar_diameter
  otherwise: 6 * bar_diameter
  examples:
    - {given: {bar_diameter: 12 mm, stirrup: true}, expect: 48 mm, from: The clause}
    - {given: {bar_diameter: 16 mm, stirrup: true}, expect: 80 mm, from: The clause}
    - {given: {bar_diameter: 20 mm}, expect: 100 mm, from: The clause}
    - {given: {bar_diameter: 25 mm}, expect: 150 mm, from: The clause}
    - {given: {bar_diameter: 12.05 mm, stirrup: true}, expect: 60.25 mm, from: 5 x 12.05}
    - {given: {bar_diameter: 20.1 mm}, expect: 120.6 mm, from: 6 x 20.1}

hook_end:
  clause: 5.5.3(a)
  title: Straight end of the hook
  says: The bar runs on beyond the turn for the standard length.
  limit: hook_extension >= least_hook_extension

hook_bend:
  clause: 5.5.3(b)
  title: Diameter of the bend
  says: The bend is no tighter than allowed.
  limit: bend_diameter >= least_bend_diameter

hook_position:
  clause: 5.5.3(d)
  title: Place of the hook
  not_checked: A hook may lie in the tension zone of a beam only at a freely supported end or the end of a cantilever.
