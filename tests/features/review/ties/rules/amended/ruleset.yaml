format: 1
title: Ties, as amended
extends: ties
remove: {rules: [thin]}
