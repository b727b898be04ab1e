N2.3.1: {title: Renumbered, status: encoded}
N4.2.2: {title: Renumbered, status: encoded}
N4.3.1: {title: Renumbered, status: encoded}
N4.4: {title: Renumbered, status: encoded}
N4.5.1: {title: Renumbered, status: encoded}
N4.5.2: {title: Renumbered, status: encoded}
N4.5.3: {title: Renumbered, status: encoded}
N4.7.1: {title: Renumbered, status: encoded}
N4.7.1.1: {title: Renumbered, status: encoded}
N4.8.1: {title: Renumbered, status: encoded}
N4.9.1: {title: Renumbered, status: encoded}
N5.10.1: {title: Renumbered, status: encoded}
N5.10.1.1: {title: Renumbered, status: encoded}
N5.10.3: {title: Renumbered, status: encoded}
N5.2.4: {title: Renumbered, status: encoded}
N5.2.5: {title: Renumbered, status: encoded}
N5.5: {title: Renumbered, status: encoded}
N5.5.1: {title: Renumbered, status: encoded}
N5.5.2: {title: Renumbered, status: encoded}
N5.6.1: {title: Renumbered, status: encoded}
N5.6.2: {title: Renumbered, status: encoded}
N5.6.2.1: {title: Renumbered, status: encoded}
N5.6.2.2: {title: Renumbered, status: encoded}
N5.6.2.3: {title: Renumbered, status: encoded}
N5.6.2.4: {title: Renumbered, status: encoded}
N5.6.2.5: {title: Renumbered, status: encoded}
N5.7.1: {title: Renumbered, status: encoded}
N5.8: {title: Renumbered, status: encoded}
N6.3.1: {title: Renumbered, status: encoded}
Appendix NA1: {title: Renumbered, status: encoded}
Appendix NA2: {title: Renumbered, status: encoded}
Appendix NA4: {title: Renumbered, status: encoded}
Appendix NA5: {title: Renumbered, status: encoded}
Appendix NA6: {title: Renumbered, status: encoded}
Table N10: {title: Renumbered, status: encoded}
Table N11: {title: Renumbered, status: encoded}
Table N12: {title: Renumbered, status: encoded}
Table N6: {title: Renumbered, status: encoded}
Table N7: {title: Renumbered, status: encoded}
Table N8: {title: Renumbered, status: encoded}
