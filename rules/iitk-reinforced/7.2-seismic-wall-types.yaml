response_reduction_factor:
  clause: 7.2
  title: Response reduction factor
  symbol: R
  unit: none
  says: For use with IS 1893 (Part 1).
  table: response_reduction_factor
  examples:
    - {given: {wall_type: A}, expect: 2.25, from: Table 3}
    - {given: {wall_type: B}, expect: 3, from: Table 3}
    - {given: {wall_type: C}, expect: 4, from: Example 6}

permitted_zone:
  clause: 7.2
  also: [Table 3]
  title: Type of wall for the zone
  says: Type A serves zones II and III. Types B and C are listed for IV and V, and so serve the milder zones too.
  limit: wall_type != 'A' or zone in ('II', 'III')
  message: Zones IV and V need a wall of type B or C.
  examples:
    - {given: {wall_type: A, zone: III}, expect: pass, from: Table 3}
    - {given: {wall_type: A, zone: IV}, expect: fail, from: Table 3}
    - {given: {wall_type: B, zone: V}, expect: pass, from: Table 3}

# Every type

least_jamb_steel_area:
  clause: 7.2.1.1
  title: Least vertical steel at one place
  symbol: A_v,min
  unit: mm2
  says: At each corner, each end of the wall and each side of an opening.
  formula: 100[mm2]
  examples:
    - {given: {}, expect: 100 mm2, from: The clause}

jamb_steel:
  clause: 7.2.1.1
  also: [7.2.2]
  title: Vertical steel at corners, ends and openings
  says: Each of these places has the least area.
  limit: jamb_steel_area >= least_jamb_steel_area

vertical_steel_suffices:
  clause: 7.2.1.1
  title: The least vertical steel recurs along the wall
  type: boolean
  says: The least area recurs every 3 m or less. Smaller bars set closer count together.
  formula: >-
    vertical_steel_spacing <= 3[m] and vertical_steel_area * 3[m] / vertical_steel_spacing >= least_jamb_steel_area
  examples:
    - {given: {vertical_steel_area: 100 mm2, vertical_steel_spacing: 3 m}, expect: true, from: The clause}
    - {given: {vertical_steel_area: 200 mm2, vertical_steel_spacing: 3.01 m}, expect: false, from: Too far apart}
    - {given: {vertical_steel_area: 33.2 mm2, vertical_steel_spacing: 1 m}, expect: false, from: 3 x 33.2 is 99.6}

vertical_steel:
  clause: 7.2.1.1
  title: Vertical steel along the wall
  says: A wall longer than 3 m needs bars between its ends.
  when: length > 3[m]
  limit: vertical_steel_suffices
  message: Provide 100 mm2 of vertical steel in every 3 m of wall.
  examples:
    - {given: {length: 6 m, vertical_steel_area: 100 mm2, vertical_steel_spacing: 3 m}, expect: pass, from: The clause}
    - {given: {length: 6 m, vertical_steel_area: 78 mm2, vertical_steel_spacing: 3 m}, expect: fail, from: The clause}
    - {given: {length: 6 m, vertical_steel_area: 78 mm2, vertical_steel_spacing: 1 m}, expect: pass, from: The reading}
    - {given: {length: 6 m, vertical_steel_area: 314 mm2, vertical_steel_spacing: 4 m}, expect: fail, from: The clause}
    - {given: {length: 3 m}, expect: not_applicable, from: The end bars suffice}
    - {given: {length: 3.01 m, vertical_steel_suffices: false}, expect: fail, from: Just over 3 m}

end_steel:
  clause: 7.2.1.1(c)
  title: Vertical steel near the ends
  says: A bar lies within 200 mm of each end of the wall.
  limit: end_steel_distance <= 200[mm]
  examples:
    - {given: {end_steel_distance: 100 mm}, expect: 0.5, from: 100 / 200}

openings_need_steel:
  clause: 7.2.1.2
  title: The openings need steel round them
  type: boolean
  says: An opening is excused only if it is under 400 mm both ways.
  formula: largest_opening >= 400[mm]
  examples:
    - {given: {largest_opening: 400 mm}, expect: true, from: The clause}
    - {given: {largest_opening: 390 mm}, expect: false, from: The clause}

opening_steel:
  clause: 7.2.1.1(b)
  title: Vertical steel beside the openings
  says: A bar lies within 400 mm of each side of an opening.
  when: openings_need_steel
  limit: opening_steel_distance <= 400[mm]
  examples:
    - {given: {largest_opening: 1 m, opening_steel_distance: 100 mm}, expect: 0.25, from: 100 / 400}

horizontal_steel:
  clause: 7.2.1.3
  title: Horizontal steel
  says: The area of two 6 mm bars every 400 mm, or a bond beam with 100 mm2 every 3 m.
  limit: >-
    (horizontal_steel_area >= 56.5[mm2] and horizontal_steel_spacing <= 400[mm])
    or (horizontal_steel_area >= 100[mm2] and horizontal_steel_spacing <= 3[m])
  message: Provide two 6 mm bars at 400 mm or less, or 100 mm2 at 3 m or less.
  examples:
    - {given: {horizontal_steel_area: 56.5 mm2, horizontal_steel_spacing: 400 mm}, expect: pass, from: The clause}
    - {given: {horizontal_steel_area: 100 mm2, horizontal_steel_spacing: 3 m}, expect: pass, from: The clause}
    - given: {horizontal_steel_area: 78 mm2, horizontal_steel_spacing: 500 mm}
      expect: fail
      from: "Examples 1 and 2, which accept it"
    - {given: {horizontal_steel_area: 56.4 mm2, horizontal_steel_spacing: 400 mm}, expect: fail, from: Too light}
    - {given: {horizontal_steel_area: 56.5 mm2, horizontal_steel_spacing: 401 mm}, expect: fail, from: Too far apart}
    - {given: {horizontal_steel_area: 99.9 mm2, horizontal_steel_spacing: 3 m}, expect: fail, from: Too light}
    - {given: {horizontal_steel_area: 100 mm2, horizontal_steel_spacing: 3.01 m}, expect: fail, from: Too far apart}

opening_bars:
  clause: 7.2.1.3
  title: Horizontal steel above and below the openings
  says: It runs past the opening for 500 mm or 40 diameters, whichever is more.
  when: openings_need_steel
  limit: opening_bar_extension >= max(500[mm], 40 * horizontal_bar_diameter)
  examples:
    - given: {largest_opening: 1 m, opening_bar_extension: 500 mm, horizontal_bar_diameter: 12 mm}
      expect: pass
      from: The clause
    - given: {largest_opening: 1 m, opening_bar_extension: 500 mm, horizontal_bar_diameter: 16 mm}
      expect: fail
      from: 40 x 16 is 640
    - given: {largest_opening: 1 m, opening_bar_extension: 1 m, horizontal_bar_diameter: 12 mm}
      expect: 0.5
      from: 500 / 1000
    - given: {largest_opening: 1 m, opening_bar_extension: 1 m, horizontal_bar_diameter: 16 mm}
      expect: 0.64
      from: 40 x 16 / 1000

wall_top_steel:
  clause: 7.2.1.3
  title: Horizontal steel near the top
  says: A bar lies within 400 mm of the top of the wall.
  limit: top_steel_distance <= 400[mm]
  examples:
    - {given: {top_steel_distance: 100 mm}, expect: 0.25, from: 100 / 400}

floor_level_steel:
  clause: 7.2.1.3
  title: Horizontal steel at floors and roof
  not_checked: Horizontal steel must run unbroken at each floor and roof that is connected to the wall.

greatest_steel_spacing:
  clause: 7.2.1.1
  title: Greatest spacing of the steel
  symbol: s_max
  unit: mm
  says: For vertical and horizontal steel alike.
  cases:
    - when: wall_type == 'C'
      then: min(length / 3, height / 3, 1.2[m])
      clause: 7.2.3.2
  otherwise: 3[m]
  examples:
    - {given: {wall_type: C, length: 6.5 m, height: 3 m}, expect: 1 m, from: Example 1}
    - {given: {wall_type: C, length: 6.5 m, height: 6 m}, expect: 1.2 m, from: Example 2}
    - {given: {wall_type: C, length: 1.5 m, height: 3 m}, expect: 0.5 m, from: The clause}
    - {given: {wall_type: B}, expect: 3 m, from: The clause}

steel_spacing:
  clause: 7.2.1.1
  also: [7.2.3.2]
  title: Spacing of the steel
  says: Neither the vertical nor the horizontal steel is further apart than allowed.
  limit: max(vertical_steel_spacing, horizontal_steel_spacing) <= greatest_steel_spacing

# Type C

least_steel_per_length:
  clause: 7.2.3.1
  also: [7.2.3]
  title: Least steel in each direction
  symbol: a_min
  unit: mm2/m
  says: A special wall has 0.07% of its gross section each way. The other types have no such ratio.
  cases:
    - when: wall_type == 'C'
      then: 0.07[percent] * thickness
  otherwise: 0
  examples:
    - {given: {wall_type: C, thickness: 190 mm}, expect: 133 mm2/m, from: 0.0007 x 190 x 1000}
    - {given: {wall_type: B}, expect: 0 mm2/m, from: The clause}

vertical_steel_per_length:
  clause: mechanics
  title: Vertical steel
  symbol: a_v
  unit: mm2/m
  says: The steel that is spread along the wall. Extra bars at its ends are not counted.
  formula: vertical_steel_area / vertical_steel_spacing

horizontal_steel_per_length:
  clause: mechanics
  title: Horizontal steel
  symbol: a_h
  unit: mm2/m
  says: The steel that is spread up the wall.
  formula: horizontal_steel_area / horizontal_steel_spacing

steel_each_way:
  clause: 7.2.3.1
  title: Steel in each direction
  says: The lighter of the two directions has the least steel.
  when: wall_type == 'C'
  limit: min(vertical_steel_per_length, horizontal_steel_per_length) >= least_steel_per_length

total_steel_ratio:
  clause: 7.2.3.1
  title: Steel ratio of both directions together
  symbol: p_t
  unit: percent
  says: On the gross section.
  formula: (vertical_steel_per_length + horizontal_steel_per_length) / thickness

steel_both_ways:
  clause: 7.2.3.1
  title: Steel in both directions together
  says: The two add up to 0.2% of the gross section.
  when: wall_type == 'C'
  limit: total_steel_ratio >= 0.2[percent]
  examples:
    - given: {wall_type: C, thickness: 190 mm, vertical_steel_per_length: 520 mm2/m,
              horizontal_steel_per_length: 156 mm2/m}
      expect: pass
      from: "Example 1, 0.35%"
    - given: {wall_type: C, thickness: 200 mm, vertical_steel_per_length: 36 mm2/m,
              horizontal_steel_per_length: 156 mm2/m}
      expect: fail
      from: "Example 2, which accepts 0.096%"
    - {given: {wall_type: C, total_steel_ratio: 0.4 percent}, expect: 0.5, from: 0.2 / 0.4}

vertical_share:
  clause: 7.2.3.3
  title: Vertical steel against the shear steel
  says: The vertical steel is at least a third of the web steel that shear requires.
  when: wall_type == 'C'
  limit: required_shear_steel_per_length / 3 <= vertical_steel_per_length
  examples:
    - given: {wall_type: C, required_shear_steel_per_length: 600 mm2/m, vertical_steel_per_length: 190 mm2/m}
      expect: fail
      from: A third is 200
    - given: {wall_type: C, required_shear_steel_per_length: 600 mm2/m, vertical_steel_per_length: 400 mm2/m}
      expect: 0.5
      from: 600 / 3 / 400

web_hooked:
  clause: 7.2.3.4
  title: Hooks of the shear steel
  option: [web_hook_angle, web_hook_extension]
  absent: The hooks of the shear steel are not stated.

web_hook_turn:
  clause: 7.2.3.4
  title: Turn of the hooks on the shear steel
  says: The shear steel of a special wall is hooked round the vertical bars.
  when: wall_type == 'C' and web_hooked
  limit: web_hook_angle == 135[deg] or web_hook_angle == 180[deg]
  message: The hooks must turn through 135 or 180 degrees.
  examples:
    - {given: {wall_type: C, web_hook_angle: 90 deg, web_hook_extension: 120 mm}, expect: fail, from: The clause}
    - {given: {wall_type: C, web_hook_angle: 135 deg, web_hook_extension: 120 mm}, expect: pass, from: The clause}
    - {given: {wall_type: C, web_hook_angle: 180 deg, web_hook_extension: 120 mm}, expect: pass, from: The clause}

web_hook:
  clause: 7.2.3.4
  title: Standard hook on the shear steel
  use: hook
  with: {bar_diameter: horizontal_bar_diameter, bend_angle: web_hook_angle, stirrup: true}
  omit_checks: all

web_hook_end:
  clause: 7.2.3.4
  title: Straight end of the hooks on the shear steel
  says: Each is a standard hook.
  when: wall_type == 'C' and web_hooked
  limit: web_hook_extension >= web_hook.least_hook_extension
  examples:
    - given: {wall_type: C, web_hook_angle: 135 deg, web_hook_extension: 100 mm, horizontal_bar_diameter: 10 mm}
      expect: 0.5
      from: 5 x 10 / 100

shear_steel_hooks:
  clause: 7.2.3.4
  title: Anchorage of the shear steel
  when: wall_type == 'C' and not web_hooked
  not_checked: >-
    The shear steel must be hooked round the vertical bars, through 135 or 180 degrees. Give web_hook_angle and
    web_hook_extension to have it checked.

strength_of_wall:
  clause: 7.2.1
  title: Strength of the wall
  not_checked: >-
    This is the detailing alone. Check the strength of type A as a `shear_wall` of the draft of IS 1905, and of
    types B and C as a `shear_wall` of this guideline.
