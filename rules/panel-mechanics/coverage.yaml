Yield lines: {title: Panels supported on three or four edges, status: encoded}
Subpanels: {title: A panel with one opening, status: encoded}
