format: 1
title: Ties, as amended
extends: ties
remove: {rules: [thin]}
proposer: The <b>coatings</b> panel
reason: Zinc has lasted well.
