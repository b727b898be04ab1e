Table of creep coefficients: {title: Final creep coefficients, status: encoded}
Table of partial factors: {title: Recommended partial factors, status: not_normative}
Table of K: {title: Recommended constants for the compressive strength, status: not_normative}
Table 3.4: {title: Initial shear strength, status: lost, reason: No Dutch table was found; the user gives the strength.}
Table of flexural strengths: {title: Recommended flexural strengths, status: not_normative}
"3.6.4": {title: Flexural strength, status: in_part, reason: "It comes from tests, so the user gives it."}

EN 1990: {title: Combinations of actions, status: in_part,
          reason: "The Dutch factors were not found, and are asked for. Only persistent situations are combined."}
Table of combination factors: {title: Combination factors for imposed load, status: lost,
                               reason: No Dutch table was found; the user gives the factor.}
