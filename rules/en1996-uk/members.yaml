panel: {override: true, inputs: [unit_type, water_absorption]}
cavity_panel: {override: true, inputs: [unit_type, outer_water_absorption]}
free_standing_wall: {override: true, inputs: [unit_type, water_absorption]}
cavity: {override: true, checks: [leaf_thickness, ties_by_custom]}
