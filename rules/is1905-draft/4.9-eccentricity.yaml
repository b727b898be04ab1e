load_eccentricity:
  clause: 4.9.1
  title: Eccentricity of the vertical load alone
  symbol: e_v
  unit: mm
  says: The designer's own figure, or one worked out from the floors that bear on the wall.
  cases:
    - when: floors
      then: eccentricity_from_floors
  otherwise: abs(eccentricity)
  examples:
    - {given: {eccentricity: -20 mm}, expect: 20 mm, from: the sign does not matter}
    - {given: {floor_type: slab, eccentricity_from_floors: 12 mm}, expect: 12 mm, from: by the floors}

eccentricity_ratio:
  clause: 4.9.1
  also: [5.10.3]
  title: Eccentricity over thickness
  symbol: e/t
  unit: none
  says: A load on the face moves the resultant. It may act either way, so it always adds to the eccentricity.
  cases:
    - when: laterally_loaded
      then: (load_eccentricity + lateral_moment_per_length / precompression_load) / thickness
  otherwise: load_eccentricity / thickness
  examples:
    - {given: {eccentricity: 23 mm, thickness: 230 mm}, expect: 0.1, from: 23 / 230}
    - given:
        {eccentricity: 10 mm, thickness: 200 mm, dead_load: 50 kN/m, imposed_load: 0 kN/m,
         wind_moment_per_length: 1 kN*m/m}
      combination: wind
      expect: 0.15
      from: (10 + 1000 / 50) / 200

shear_wall.eccentricity_ratio:
  clause: 4.9.1
  title: Eccentricity over thickness
  symbol: e/t
  unit: none
  says: Only eccentricity across the thickness makes a wall buckle, so only that lowers its permissible stress.
  formula: abs(eccentricity) / thickness

least_eccentricity_ratio:
  clause: 4.9.2
  title: Least eccentricity over the side
  symbol: r_min
  unit: none
  says: A column is designed for a tenth of its side, on each axis in turn, over and above what its loads cause.
  formula: 0.1
  examples:
    - {given: {}, expect: 0.1, from: a tenth of the side}

column.eccentricity_ratio:
  clause: 4.9.2
  title: Greater eccentricity over its side
  symbol: e/t
  unit: none
  says: The least eccentricity does most harm on the axis that is already the more eccentric.
  formula: max(abs(eccentricity) / thickness, in_plane_ratio) + least_eccentricity_ratio
  examples:
    - {given: {eccentricity: 0 mm, thickness: 400 mm, in_plane_ratio: 0}, expect: 0.1, from: a concentric load}
    - {given: {eccentricity: 20 mm, thickness: 400 mm, in_plane_ratio: 0.08}, expect: 0.18, from: 0.08 + 0.1}
