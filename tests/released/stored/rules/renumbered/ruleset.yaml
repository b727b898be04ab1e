format: 1
title: The draft's wall under other numbers
short_title: Renumbered
extends: is1905-draft
only_members: [wall]
renumber:
  2.3.1: N2.3.1
  4.2.2: N4.2.2
  4.3.1: N4.3.1
  4.4: N4.4
  4.5.1: N4.5.1
  4.5.2: N4.5.2
  4.5.3: N4.5.3
  4.7.1: N4.7.1
  4.7.1.1: N4.7.1.1
  4.8.1: N4.8.1
  4.9.1: N4.9.1
  5.10.1: N5.10.1
  5.10.1.1: N5.10.1.1
  5.10.3: N5.10.3
  5.2.4: N5.2.4
  5.2.5: N5.2.5
  5.5: N5.5
  5.5.1: N5.5.1
  5.5.2: N5.5.2
  5.6.1: N5.6.1
  5.6.2: N5.6.2
  5.6.2.1: N5.6.2.1
  5.6.2.2: N5.6.2.2
  5.6.2.3: N5.6.2.3
  5.6.2.4: N5.6.2.4
  5.6.2.5: N5.6.2.5
  5.7.1: N5.7.1
  5.8: N5.8
  6.3.1: N6.3.1
  Appendix A1: Appendix NA1
  Appendix A2: Appendix NA2
  Appendix A4: Appendix NA4
  Appendix A5: Appendix NA5
  Appendix A6: Appendix NA6
  Table 10: Table N10
  Table 11: Table N11
  Table 12: Table N12
  Table 6: Table N6
  Table 7: Table N7
  Table 8: Table N8
