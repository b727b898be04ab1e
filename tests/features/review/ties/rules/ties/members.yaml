tie: {title: Tie, inputs: [force, diameter], checks: [tension, thin]}
