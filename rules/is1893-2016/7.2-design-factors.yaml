importance_factor:
  clause: Table 8
  title: Importance factor
  symbol: I
  unit: none
  says: Greater where many people are at risk, or the building is needed after an earthquake.
  range: [1, 3]
  table: importance_factor
  examples:
    - {given: {occupancy: ordinary}, expect: 1.0, from: Table 8}
    - {given: {occupancy: crowded}, expect: 1.2, from: Table 8}
    - {given: {occupancy: important}, expect: 1.5, from: Table 8}

response_reduction_factor:
  clause: Table 9
  title: Response reduction factor
  symbol: R
  unit: none
  says: Greater the better the masonry is tied and reinforced.
  range: [1, 5]
  table: response_reduction_factor
  examples:
    - {given: {masonry_system: plain}, expect: 1.5, from: Table 9}
    - {given: {masonry_system: bands}, expect: 2.0, from: Table 9}
    - {given: {masonry_system: bands_and_bars}, expect: 2.5, from: Table 9}
    - {given: {masonry_system: reinforced}, expect: 3.0, from: Table 9}

system_stated:
  clause: Table 9
  title: The masonry system is stated
  type: boolean
  says: Otherwise R must be given.
  formula: given(masonry_system)
  examples:
    - {given: {masonry_system: bands}, expect: true, from: as given}

permitted_system:
  clause: Table 9
  title: Masonry system permitted in the zone
  says: Plain masonry with no bands may be built only in zone II.
  when: system_stated
  limit: masonry_system != 'plain' or zone == 'II'
  message: Plain masonry with no bands is allowed only in zone II.
  examples:
    - {given: {masonry_system: plain, zone: II}, expect: pass, from: Table 9}
    - {given: {masonry_system: plain, zone: III}, expect: fail, from: Table 9}
    - {given: {masonry_system: bands, zone: V}, expect: pass, from: Table 9}

system_reduction_factor:
  clause: Table 9
  title: Response reduction factor of the system stated
  symbol: R_max
  unit: none
  says: The tabulated value, against which one that is given is held.
  table: response_reduction_factor

reduction_earned:
  clause: Table 9
  title: The R given suits the system
  says: Masonry that is not reinforced takes no greater R than the table gives it.
  when: system_stated and masonry_system != 'reinforced'
  scope: response_reduction_factor <= system_reduction_factor
  message: response_reduction_factor is more than IS 1893 gives this masonry_system.
  examples:
    - {given: {masonry_system: plain, response_reduction_factor: 1.5}, expect: pass, from: the table's own value}
    - {given: {masonry_system: plain, response_reduction_factor: 3}, expect: fail, from: twice the table's value}

occupancy_importance_factor:
  clause: Table 8
  title: Importance factor of the use stated
  symbol: I_min
  unit: none
  says: The tabulated value, against which one that is given is held.
  table: importance_factor

importance_kept:
  clause: Table 8
  title: The I given suits the use
  says: It is no less than the table gives.
  when: given(occupancy)
  scope: importance_factor >= occupancy_importance_factor
  message: importance_factor is less than IS 1893 gives this occupancy.
  examples:
    - {given: {occupancy: ordinary, importance_factor: 1.5}, expect: pass, from: more than is asked}
    - {given: {occupancy: important, importance_factor: 1}, expect: fail, from: under 1.5}

system_not_stated:
  clause: Table 9
  title: Choice of the response reduction factor
  when: not system_stated
  not_checked: No masonry system is stated, so check that the zone permits it and that it earns the R that is used.

least_base_shear_ratio:
  clause: 7.2.2
  title: Least base shear, as a share of the seismic weight
  symbol: rho
  unit: none
  says: A floor under the design force, by zone.
  table: least_base_shear
  examples:
    - {given: {zone: II}, expect: 0.007, from: Table 7}
    - {given: {zone: III}, expect: 0.011, from: Table 7}
    - {given: {zone: IV}, expect: 0.016, from: Table 7}
    - {given: {zone: V}, expect: 0.024, from: Table 7}
