force: {title: Force, symbol: N, unit: kN, range: [0 kN, 500 kN], typical: [0 kN, 100 kN]}
diameter: {title: Diameter, symbol: d, unit: mm, range: [10 mm, 50 mm], typical: [10 mm, 50 mm]}
finish: {title: Finish, choices: {plain: Bare steel, coated: Zinc coated}, default: plain}
