# Every clause of the source, and what became of it.
1.1: {title: Slenderness, status: encoded}
1.2: {title: Basic stress, status: encoded}
Table 1: {title: Basic stresses, status: encoded}
1.3: {title: Permissible stress, status: encoded}
1.4: {title: Verification, status: encoded}
