"""The size of a search, found before it starts."""

import math
from collections.abc import Sequence

from clausekit.api.case import Case
from clausekit.features.design.values import read_variable
from clausekit.result.run import Run


def trials_of(case: Case, vary: Sequence[str]) -> int:
    """Return the number of combinations that `design` would try if it found no answer to beat the rest."""
    record = case._record
    run = Run(record.library().program(record.member), record.inputs, strict=False, accept=record.accept)
    return math.prod(len(read_variable(request, run).probes) for request in vary)
