Table NA.1: {title: Partial factors for materials, status: in_part,
             reason: The factor for ties is asked for. Accidental factors are left out.}
Table NA.5: {title: Initial shear strength, status: in_part, reason: It was found for general purpose mortar only.}
Table NA.6:
  title: Flexural strength
  status: in_part
  reason: It was found for general purpose mortar only. The strongest blocks are not given the orthogonal ratio of 0.3.
Table of K: {title: Constants for the compressive strength, status: in_part, reason: Those not found are asked for.}
Table of partial factors: {title: Recommended partial factors, status: not_normative}
Table of flexural strengths: {title: Recommended flexural strengths, status: not_normative}
