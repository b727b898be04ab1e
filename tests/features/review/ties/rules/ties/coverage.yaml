"1.1": {title: Breaking force, status: encoded}
Table 1: {title: Breaking forces, status: encoded}
"1.2": {title: Size, status: encoded}
"2.9": {title: Capacity, status: encoded}
"2.10": {title: Verification, status: encoded}
"3.1": {title: Workmanship, status: judgement}
Fig 1: {title: Anchorage, status: lost, reason: The figure is missing.}
