"""One check of a result."""

from dataclasses import dataclass
from typing import Any

from clausekit.evaluate.single.checks import Finding
from clausekit.result.serialise import check_data
from clausekit.units.registry import quantity


@dataclass(frozen=True)
class CheckResult:
    """What one check found, in its worst load combination."""

    status: str  # pass, fail, not_applicable or undecided
    kind: str  # strength, limit or scope
    title: str
    utilisation: float | None
    demand: Any  # a pint quantity, or None; so is the capacity
    capacity: Any
    rules: str  # the set whose clause it is
    clause: str
    combination: str
    message: str  # why it fails or is undecided
    missing: tuple[str, ...]  # the inputs that it still needs


def check_result(finding: Finding) -> CheckResult:
    """Return the public form of a finding."""
    data = check_data(finding)
    sides = (data.get(side) for side in ("demand", "capacity"))
    demand, capacity = (None if side is None else quantity(side, data["unit"]) for side in sides)
    words = {key: data.get(key, "") for key in ("status", "kind", "title", "rules", "clause", "combination", "message")}
    missing = tuple(data.get("missing", ()))
    return CheckResult(utilisation=data["utilisation"], demand=demand, capacity=capacity, missing=missing, **words)
