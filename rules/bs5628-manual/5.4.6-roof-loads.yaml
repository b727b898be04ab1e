# The eccentricity of a roof or floor on a wall with ribs or fins.
diaphragm_wall.equivalent_thickness:
  clause: 5.3.8
  title: Thickness that an eccentricity is measured against
  symbol: t_e
  unit: mm
  says: The overall depth.
  formula: overall_depth

fin_wall.equivalent_thickness:
  clause: 5.3.8
  title: Thickness that an eccentricity is measured against
  symbol: t_e
  unit: mm
  says: That of a solid wall in which the same eccentricity would raise the greatest stress as much.
  evidence: derived
  basis: Table 5.2 is for rectangles. Matching the elastic edge stress gives a thickness of 6 Z / A.
  formula: 6 * min(fin_section_modulus, flange_section_modulus) / section_area
  examples:
    - given: {fin_section_modulus: 0.1 m3, flange_section_modulus: 0.2 m3, section_area: 0.5 m2}
      expect: 1200 mm
      from: 6 x 0.1 / 0.5

load_near_face:
  clause: 5.3.8
  title: The load is further out than Table 5.2 goes
  type: boolean
  says: As when a roof bears on a flange. The top of the wall then has a check of its own.
  formula: load_eccentricity > 0.3 * equivalent_thickness
  examples:
    - given: {eccentricity: 150 mm, overall_depth: 500 mm}
      member: diaphragm_wall
      expect: false
      from: 0.3 x 500
    - given: {eccentricity: 150.2 mm, overall_depth: 500 mm}
      member: diaphragm_wall
      expect: true
      from: Over 0.3 x 500

top_load_share:
  clause: mechanics
  title: Share of the load at mid-height that is eccentric
  symbol: r_e
  unit: none
  says: The wall's own weight is axial. That is counted only where the top has its own check.
  cases:
    - when: load_near_face and own_weight and not load_is_factored
      then: top_load / (top_load + design_unit_weight * gross_area_per_length * clear_height / 2)
  otherwise: 1
  examples:
    - given: {load_near_face: true, top_load: 12 kN/m, unit_weight: 20 kN/m3, gross_area_per_length: 0.25 m2/m,
              clear_height: 8 m}
      member: diaphragm_wall
      expect: 0.4
      from: 12 / (12 + 18 x 0.25 x 4)
    - given: {load_near_face: false}
      member: diaphragm_wall
      expect: 1
      from: Within Table 5.2

diaphragm_wall.eccentricity_ratio:
  clause: 5.3.8
  title: Eccentricity over thickness
  symbol: e_x/t
  unit: none
  says: The thickness is the overall depth.
  formula: top_load_share * load_eccentricity / equivalent_thickness
  examples:
    - given: {top_load_share: 0.4, eccentricity: 200 mm, equivalent_thickness: 500 mm}
      expect: 0.16
      from: 0.4 x 200 / 500

fin_wall.eccentricity_ratio:
  clause: 5.3.8
  title: Eccentricity over thickness
  symbol: e_x/t
  unit: none
  says: The thickness is that of the equivalent solid wall.
  formula: top_load_share * load_eccentricity / equivalent_thickness
  examples:
    - given: {top_load_share: 0.4, eccentricity: 200 mm, equivalent_thickness: 500 mm}
      expect: 0.16
      from: 0.4 x 200 / 500

flange_bearing_area:
  clause: mechanics
  title: Area of flange that lies evenly about the load
  symbol: A_f
  unit: mm2/m
  says: In a unit length of wall. It reaches as far behind the load as the face is in front, within the flange.
  cases:
    - when: load_eccentricity < flange_face_distance
      then: min(2 * (flange_face_distance - load_eccentricity), thickness) * effective_flange_width / rib_spacing
  otherwise:
    undecided: The eccentricity reaches the face of the flange, or goes beyond it.
  examples:
    - given: {overall_depth: 500 mm, thickness: 100 mm, effective_flange_width: 1 m, rib_spacing: 2 m,
              eccentricity: 220 mm}
      member: diaphragm_wall
      expect: 30000 mm2/m
      from: 2 x 30 x 1000 / 2
    - given: {overall_depth: 500 mm, thickness: 100 mm, effective_flange_width: 1 m, rib_spacing: 2 m,
              eccentricity: 180 mm}
      member: diaphragm_wall
      expect: 50000 mm2/m
      from: The whole flange, 100 x 1000 / 2
    - given: {overall_depth: 500 mm, thickness: 100 mm, effective_flange_width: 1 m, rib_spacing: 2 m,
              eccentricity: 250 mm}
      member: diaphragm_wall
      expect: undecided
      from: At the face

diaphragm_wall.top_bearing_area:
  clause: mechanics
  title: Area that carries the load at the top
  symbol: A_top
  unit: mm2/m
  says: One flange.
  formula: flange_bearing_area

fin_wall.top_bearing_area:
  clause: mechanics
  title: Area that carries the load at the top
  symbol: A_top
  unit: mm2/m
  says: An eccentricity has no sign, so the lesser is taken of the flange and the end of the fin.
  formula: >-
    min(flange_bearing_area, min(2 * (fin_tip_distance - load_eccentricity), overall_depth) * rib_thickness /
    rib_spacing)
  examples:
    - given: {flange_bearing_area: 50000 mm2/m, fin_tip_distance: 600 mm, overall_depth: 1 m, eccentricity: 450 mm,
              rib_thickness: 400 mm, rib_spacing: 4 m}
      expect: 30000 mm2/m
      from: 2 x 150 x 400 / 4

top_bearing:
  clause: 5.3.8
  title: Load near the face, at the top
  says: The masonry under the load carries it alone, at the design strength.
  evidence: derived
  basis: The stress block that Table 5.2 rests on, for the real section and without its increase of a tenth.
  when: loadbearing and load_near_face
  strength: top_load / top_bearing_area <= characteristic_strength / material_factor
  examples:
    - given: {dead_load: 5 kN/m, load_near_face: true, top_load: 12 kN/m, top_bearing_area: 30000 mm2/m,
              characteristic_strength: 7 MPa}
      member: diaphragm_wall
      expect: 0.2
      from: 0.4 against 2 MPa
