area: {title: Area, unit: mm2, range: [1 mm2, 10000 mm2]}
pull: {title: Pull, unit: kN, range: [0 kN, 1000 kN]}
tested_strength: {title: Tested strength, unit: MPa, range: [1 MPa, 2000 MPa]}
side_load: {title: Load across the tie, unit: kN, range: [0 kN, 1000 kN]}
twist: {title: Twisting moment, unit: kN*m, range: [0 kNm, 100 kNm]}
