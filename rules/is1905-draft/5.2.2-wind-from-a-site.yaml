# The wind on a face is either given, or worked out from the site by IS 875 (Part 3).

wind_from_site:
  clause: 5.2.2
  title: Wind from a site
  option: [basic_wind_speed, terrain_category]
  absent: The wind is not worked out from a site.

site:
  clause: 5.2.2
  title: Wind on the building's wall, by IS 875
  use: is875/building_wall
  without: [boundary_wall]

face_wind_pressure:
  clause: 5.2.2
  title: Wind pressure on the face
  symbol: p_W
  unit: kN/m2
  says: As given, or the greater of the net pressure and suction at the site.
  cases:
    - when: wind_from_site
      then: max(site.inward_pressure, site.outward_pressure)
  otherwise: wind_pressure
  examples:
    - {given: {wind_pressure: 1 kN/m2}, expect: 1 kN/m2, from: as given}
    - given:
        {basic_wind_speed: 50 m/s, terrain_category: 2, cyclone_region: false, building_height: 6 m,
         building_length: 16 m, building_width: 8 m, wall_face: long, wall_opening_share: 10 percent, height: 3 m,
         length: 3 m}
      expect: 1.62 kN/m2
      from: 0.6 x 50^2 x 0.9 x (0.7 + 0.5)

open_site:
  clause: 5.2.2
  title: Wind on the free-standing wall, by IS 875
  says: Each metre of the wall stands by itself, so the gusts are not averaged over its length.
  use: is875/free_wall
  when: wind_from_site
  with: {wall_face_area: "height * 1[m]", free_standing: "true", in_edge_strip: "false", clear_of_ground: "false"}

parapet.open_site:
  clause: 5.2.2
  title: Wind on the parapet, by IS 875
  evidence: derived
  basis: No coefficient for a parapet was read. It is taken as a wall on the ground, in the wind at the building's top.
  says: It has the life of its building, and each metre of it stands by itself.
  use: is875/free_wall
  when: wind_from_site
  with: {wall_face_area: "height * 1[m]", free_standing: "true", in_edge_strip: "false", clear_of_ground: "false"}
  without: [boundary_wall]

cantilever_wall.face_wind_pressure:
  clause: 5.2.2
  title: Wind pressure on the face
  symbol: p_W
  unit: kN/m2
  says: As given, or that of oblique wind at the end of the wall, which is the most that any metre of it takes.
  cases:
    - when: wind_from_site
      then: open_site.windward_end_pressure
  otherwise: wind_pressure
  examples:
    - {given: {wind_pressure: 1 kN/m2}, expect: 1 kN/m2, from: as given}
    - member: free_standing_wall
      given:
        {basic_wind_speed: 50 m/s, terrain_category: 2, cyclone_region: false, boundary_wall: true, height: 1.5 m,
         length: 30 m}
      expect: 1.462 kN/m2
      from: 0.6 x (50 x 0.7)^2 x 0.9 x 1.3 x 1.7
