least_cutoff_extension:
  clause: 5.7
  title: Least run beyond the point where a bar is no longer needed
  symbol: L_c
  unit: mm
  says: The greater of the effective depth and twelve diameters.
  formula: max(effective_depth, 12 * bar_diameter)
  examples:
    - {given: {effective_depth: 400 mm, bar_diameter: 12 mm}, expect: 400 mm, from: The clause}
    - {given: {effective_depth: 100 mm, bar_diameter: 12 mm}, expect: 144 mm, from: The clause}

cutoff:
  clause: 5.7
  title: Run beyond the theoretical cut-off
  says: Every bar runs on past the point where the others suffice.
  limit: cutoff_extension >= least_cutoff_extension

cutoff_in_tension_zone:
  clause: 5.7
  title: Bar stopped in a tension zone
  says: >-
    One of three must hold: the bar runs on for a development length; the section has over twice the shear capacity
    that it needs; or the remaining bars have twice the area that the moment needs.
  when: in_tension_zone
  limit: >-
    cutoff_extension >= development_length
    or (shear_capacity > 0 and shear_capacity > 2 * abs(shear_force))
    or (continuing_steel_area > 0 and continuing_steel_area >= 2 * required_steel_area)
  message: Run the bar on for a development length, or show twice the shear capacity or twice the steel.
  examples:
    - {given: {cutoff_extension: 690 mm, bar_diameter: 12 mm, steel: hysd}, expect: pass, from: The first condition}
    - given: {cutoff_extension: 400 mm, development_length: 690 mm, shear_capacity: 21 kN, shear_force: 10 kN}
      expect: pass
      from: The second condition
    - given: {cutoff_extension: 400 mm, development_length: 690 mm, shear_capacity: 20 kN, shear_force: 10 kN}
      expect: fail
      from: Exactly twice is not enough
    - given:
        {cutoff_extension: 400 mm, development_length: 690 mm, continuing_steel_area: 226 mm2,
         required_steel_area: 113 mm2}
      expect: pass
      from: The third condition
    - given: {cutoff_extension: 400 mm, development_length: 690 mm, continuing_steel_area: 225 mm2,
              required_steel_area: 113 mm2}
      expect: fail
      from: Under 2 x 113
    - given: {cutoff_extension: 400 mm, development_length: 690 mm, shear_capacity: 20.05 kN, shear_force: 10 kN}
      expect: pass
      from: Just over 2 x 10

least_support_anchorage:
  clause: 5.7
  title: Least anchorage beyond the face of a simple support
  symbol: L_s
  unit: mm
  says: >-
    The shortest of a development length, twelve diameters beyond the centre of the support, and twelve diameters
    beyond half an effective depth from its face. A main load near the support calls for twenty diameters at least.
  cases:
    - when: load_distance < 2 * effective_depth
      then: >-
        max(20 * bar_diameter, min(development_length, 12 * bar_diameter + min(support_width, effective_depth) / 2))
      says: A main load within two effective depths of the face
  otherwise: min(development_length, 12 * bar_diameter + min(support_width, effective_depth) / 2)
  examples:
    - given: {bar_diameter: 16 mm, steel: hysd, support_width: 230 mm, effective_depth: 400 mm, load_distance: 800 mm}
      expect: 307 mm
      from: 12 x 16 + 115
    - given: {bar_diameter: 16 mm, steel: hysd, support_width: 230 mm, effective_depth: 400 mm, load_distance: 500 mm}
      expect: 320 mm
      from: 20 x 16
    - given: {bar_diameter: 10 mm, steel: hysd, support_width: 230 mm, effective_depth: 400 mm, load_distance: 500 mm}
      expect: 235 mm
      from: 12 x 10 + 115 is over 20 x 10
    - given: {bar_diameter: 16 mm, steel: hysd, support_width: 230 mm, effective_depth: 400 mm, load_distance: 799 mm}
      expect: 320 mm
      from: "Just within 2 x 400, so 20 x 16"

anchorage_at_support:
  clause: 5.7
  title: Anchorage at the support
  says: The straight length beyond the face and the value of the bend make up the anchorage.
  strength: least_support_anchorage <= straight_length + bend_anchorage

bend_at_support:
  clause: 5.7
  title: Start of the bend
  says: >-
    Unless the bar is fully developed, no bend starts before the centre of the support, or half an effective depth
    from its face if that is nearer.
  when: bend_angle > 0 and straight_length + bend_anchorage < development_length
  limit: straight_length >= min(support_width, effective_depth) / 2
  examples:
    - given:
        {bar_diameter: 12 mm, steel: hysd, bend_angle: 180 deg, straight_length: 100 mm, support_width: 230 mm,
         effective_depth: 400 mm}
      expect: fail
      from: The centre is 115 mm from the face
    - given: {bar_diameter: 12 mm, steel: hysd, bend_angle: 90 deg, straight_length: 230 mm, support_width: 230 mm,
              effective_depth: 400 mm}
      expect: 0.5
      from: 115 / 230

least_continuing_steel_area:
  clause: 5.7
  title: Least steel carried to the support
  symbol: A_s,sup
  unit: mm2
  says: A quarter of what mid-span needs, or all the main steel if a main load is near the support.
  cases:
    - when: load_distance < 2 * effective_depth
      then: max(steel_area, required_steel_area) if given(required_steel_area) else steel_area
      says: All the main steel, which is no less than mid-span needs
  otherwise: 0.25 * required_steel_area
  examples:
    - {given: {load_distance: 500 mm, effective_depth: 400 mm, steel_area: 402 mm2}, expect: 402 mm2, from: The clause}
    - given: {load_distance: 800 mm, effective_depth: 400 mm, required_steel_area: 360 mm2}
      expect: 90 mm2
      from: The clause
    - given: {load_distance: 799 mm, effective_depth: 400 mm, steel_area: 402 mm2}
      expect: 402 mm2
      from: Just within 2 x 400
    - given: {load_distance: 500 mm, effective_depth: 400 mm, steel_area: 402 mm2, required_steel_area: 600 mm2}
      expect: 600 mm2
      from: The span is short of steel

support_anchorage.steel_to_support:
  clause: 5.7
  title: Steel carried to the support
  says: Enough of the tension steel reaches the support.
  limit: continuing_steel_area >= least_continuing_steel_area
