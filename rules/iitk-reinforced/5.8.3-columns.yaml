column.net_area:
  clause: 2.1
  title: Net area
  symbol: A_n
  unit: mm2
  says: The column is solid or fully grouted.
  formula: width * thickness

column.bar_area:
  clause: mechanics
  title: Area of one bar
  symbol: A_b
  unit: mm2
  says: All the vertical bars are of one size.
  formula: pi * bar_diameter**2 / 4
  examples:
    - {given: {bar_diameter: 16 mm}, expect: 201.06 mm2, from: pi x 8 x 8}

column.total_steel_area:
  clause: mechanics
  title: Area of the vertical steel
  symbol: A_st
  unit: mm2
  says: All the vertical bars together.
  formula: bar_count * bar_area

column.least_steel:
  clause: 5.8.3.1
  title: Least vertical steel
  says: At least 0.25% of the net area.
  limit: total_steel_area >= 0.25[percent] * net_area
  examples:
    - {given: {total_steel_area: 400 mm2, net_area: 160000 mm2}, expect: pass, from: Exactly 0.25%}
    - {given: {total_steel_area: 314 mm2, net_area: 160000 mm2}, expect: fail, from: 0.2%}
    - {given: {total_steel_area: 800 mm2, net_area: 160000 mm2}, expect: 0.5, from: 400 / 800}

column.greatest_steel:
  clause: 5.8.3.1
  title: Greatest vertical steel
  says: At most 4% of the net area.
  limit: total_steel_area <= 4[percent] * net_area
  examples:
    - {given: {total_steel_area: 3927 mm2, net_area: 90000 mm2}, expect: fail, from: 4.4%}
    - {given: {total_steel_area: 1800 mm2, net_area: 90000 mm2}, expect: 0.5, from: 1800 / 3600}

column.number_of_bars:
  clause: 5.8.3.1
  title: Number of bars
  says: At least four, so that the ties enclose a core.
  limit: bar_count >= 4
  examples:
    - {given: {bar_count: 8}, expect: 0.5, from: 4 / 8}

column.tie_size:
  clause: 5.8.3.2(a)
  title: Size of the ties
  says: Ties are of 6 mm bar or larger.
  limit: tie_diameter >= 6[mm]
  examples:
    - {given: {tie_diameter: 8 mm}, expect: 0.75, from: 6 / 8}

column.greatest_tie_spacing:
  clause: 5.8.3.2(a)
  title: Greatest spacing of the ties
  symbol: s_max
  unit: mm
  says: The least of 16 bar diameters, 48 tie diameters and the smaller side.
  formula: min(16 * bar_diameter, 48 * tie_diameter, width, thickness)
  examples:
    - given: {bar_diameter: 12 mm, tie_diameter: 6 mm, width: 400 mm, thickness: 350 mm}
      expect: 192 mm
      from: 16 x 12
    - given: {bar_diameter: 20 mm, tie_diameter: 6 mm, width: 400 mm, thickness: 350 mm}
      expect: 288 mm
      from: 48 x 6
    - given: {bar_diameter: 20 mm, tie_diameter: 8 mm, width: 400 mm, thickness: 230 mm}
      expect: 230 mm
      from: The smaller side

column.ties:
  clause: 5.8.3.2(a)
  title: Spacing of the ties
  says: The ties are close enough to keep the bars from buckling.
  limit: tie_spacing <= greatest_tie_spacing

column.tie_layout:
  clause: 5.8.3.2(b)
  title: Layout of the ties
  not_checked: Each corner bar, and every other bar, must sit in a corner of a tie of 135 degrees or less.

column.lateral_load:
  clause: 0.1
  title: Wind and earthquake
  not_checked: Only dead and imposed load is applied. Check wind or earthquake on it as a `shear_wall`.

column.axial_force:
  clause: mechanics
  title: Axial force
  symbol: P
  unit: kN
  range: [0 kN, 1000 MN]
  says: Dead and imposed load together.
  formula: whole_dead_force + imposed_force

column.permissible_axial_force:
  clause: 6.1
  title: Permissible axial force
  symbol: P_o
  unit: kN
  says: The masonry and the tied steel together, reduced for slenderness and eccentricity.
  formula: >-
    (0.25 * masonry_strength * net_area + 0.65 * total_steel_area * permissible_steel_tension) * stress_reduction_factor
  examples:
    - given: {masonry_strength: 10 MPa, net_area: 160000 mm2, total_steel_area: 800 mm2, steel: hysd,
              stress_reduction_factor: 0.9}
      expect: 467.64 kN
      from: (400 + 119.6) x 0.9

column.compression:
  clause: 6.1
  title: Axial force
  says: The axial force stays within the permissible force.
  strength: axial_force <= permissible_axial_force

column.transformed_area:
  clause: 5.1.1
  title: Transformed area
  symbol: A_t
  unit: mm2
  says: The masonry, and the steel times the modular ratio.
  formula: net_area - total_steel_area + modular_ratio * total_steel_area

column.axial_stress:
  clause: 6.1.2
  title: Axial stress
  symbol: f_a
  unit: MPa
  says: In the masonry of the transformed section.
  formula: axial_force / transformed_area
