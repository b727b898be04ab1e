minimum_thickness:
  clause: 32.1
  title: Least thickness
  says: A wall is 100 mm thick or more.
  limit: thickness >= 100[mm]
  examples:
    - {given: {thickness: 100 mm}, expect: pass, from: The clause}
    - {given: {thickness: 90 mm}, expect: fail, from: The clause}

bracing:
  clause: 32.2.1
  title: Braced structure
  says: The empirical method holds only where the structure is braced in both directions.
  scope: braced
  message: The empirical method of 32.2 holds only in a braced structure. Design the wall as a compression member.
  examples:
    - {given: {braced: true}, expect: pass, from: The clause}
    - {given: {braced: false}, expect: fail, from: The clause}
    - {member: wall, given: {thickness: 200 mm}, expect: undecided, from: Bracing is not stated}

restraint_stated:
  clause: 32.2.1
  title: The supports are described as for IS 1905 too
  type: boolean
  formula: given(restraint)

top_held:
  clause: 32.2.1
  title: The top of the wall is held
  says: A braced wall is held by a floor or roof. A case that also serves IS 1905 must say so there too.
  when: restraint_stated
  scope: restraint != 'cantilever'
  message: A free-standing wall is not braced, so the empirical method of 32.2 does not cover it.
  examples:
    - {given: {restraint: cantilever}, expect: fail, from: The clause}
    - {given: {restraint: partial}, expect: pass, from: The clause}

connections:
  clause: 32.2.1
  title: Connections to the floors
  not_checked: The wall must be connected to the floors or roof strongly enough for them to hold it (32.2.1 d).

no_lateral_load:
  clause: 32.3.2
  title: No load across the wall
  says: The empirical method and the maker's tables are for vertical load alone.
  when: design_pressure != 0 or wind_pressure != 0 or seismic_pressure != 0
  scope: design_pressure == 0 and wind_pressure == 0 and seismic_pressure == 0
  message: >-
    A wall loaded across its plane is outside 32.2. Design it as a slab if its axial load is at most 0.04 fck Ag
    (`slab_load_limit`), and otherwise for compression with bending.
  examples:
    - {given: {design_pressure: 1 kN/m2}, expect: fail, from: The clause}

slab_load_limit:
  clause: 32.3.2
  title: Greatest axial load for design as a slab
  symbol: P_slab
  unit: kN/m
  says: Up to this load, a wall that is loaded across its plane is designed as a slab.
  formula: 0.04 * concrete_strength * thickness
  examples:
    - {member: wall, given: {concrete_strength: 25 MPa, thickness: 200 mm}, expect: 200 kN/m, from: 0.04 x 25 x 200}

shear:
  clause: 32.4
  title: Shear
  not_checked: A wall that carries lateral load in its plane must also be checked for shear.
