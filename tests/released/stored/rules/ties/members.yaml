tie: {title: Tie, inputs: [area, pull], checks: [tension, pulled_only]}
shaft: {title: Shaft, inputs: [twist], checks: [torsion]}
