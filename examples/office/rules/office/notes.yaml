slenderness_limit:
  override: true
  clause: Note 1
  says: No wall is more slender than 20, or 13 in lime mortar.
  formula: 20 if binder == 'cement' else 13

slenderness:
  override: true
  examples:
    - {given: {slenderness_ratio: 20, mortar: M1}, expect: pass, from: at the limit of Note 1}
    - {given: {slenderness_ratio: 20.1, mortar: M1}, expect: fail, from: just over it}

leaf_acts_alone:
  override: true
  examples:
    - given:
        {inner_thickness: 100 mm, outer_thickness: 100 mm, cavity_width: 50 mm, eccentricity: 0 mm,
         effective_height: 2.4 m}
      expect: false
      from: the leaf alone is at SR 24, over the 20 of Note 1

acts_alone:
  override: true
  examples:
    - given: &low
        {height: 2.4 m, length: 4 m, restraint: full, inner_thickness: 100 mm, cavity_width: 50 mm,
         outer_thickness: 100 mm, mortar: M1, inner_dead_load: 18 kN/m, inner_imposed_load: 0 kN/m,
         eccentricity: 0 mm, wind_pressure: 0.5 kN/m2}
      expect: true
      from: 0.67 for the leaf at SR 18, against 0.660 for the wall at SR 13.5 and e/t 0.3 with the corrected cell
    - given: {<<: *low, inner_thickness: 75 mm, outer_thickness: 75 mm, height: 2.7 m, mortar: M3}
      combination: wind
      expect: false
      from: the leaf alone is at SR 27, over the 20 of Note 1

least_unit_strength:
  clause: Note 2
  title: Least strength of the units
  says: No load-bearing wall is built of units weaker than 7.5 MPa.
  limit: unit_strength >= 7.5[MPa]
