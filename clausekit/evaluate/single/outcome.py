"""What one check finds in one load combination."""

from collections.abc import Callable
from typing import Any, NamedTuple

from clausekit.evaluate.single.generate import expression_function, function_of, source
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.bodies import Check
from clausekit.model.expression import TOLERANCE, TRUE, Node


class Outcome(NamedTuple):
    status: str  # pass, fail or not_applicable; a check that is undecided has no outcome
    utilisation: float | None = None
    demand: float | None = None
    capacity: float | None = None


PASS, FAIL, NOT_APPLICABLE = Outcome("pass"), Outcome("fail"), Outcome("not_applicable")
# For a combination or a use that does not apply: the check is not listed at all.
LEFT_OUT = Outcome("left_out")


def _compare(check: Check, demand: Any, capacity: Any) -> Any:
    if check.kind == "strength" and capacity is not UNKNOWN and capacity <= 0:
        return Outcome("fail", None, None if demand is UNKNOWN or demand - demand else demand, capacity)
    if demand is UNKNOWN or capacity is UNKNOWN:
        return UNKNOWN
    if demand - demand or capacity - capacity:
        raise OverflowError
    slack = TOLERANCE * abs(capacity)
    holds = demand <= capacity + slack if check.condition.text.endswith("=") else demand < capacity - slack
    ratio = max(demand / capacity, 0.0) if capacity > 1e-200 else None
    return Outcome("pass" if holds else "fail", ratio, demand, capacity)


def check_function(check: Check, gate: Node) -> Callable[[Any], Any]:
    applies = None if gate == TRUE else expression_function(gate)
    when = None if check.when == TRUE else expression_function(check.when)
    sides = check.sides
    test = function_of(f"({source(sides[0])}, {source(sides[1])})") if sides else expression_function(check.condition)

    def run(frame: Any) -> Any:
        if applies is not None and not applies(frame):
            return LEFT_OUT
        if when is not None and not when(frame):
            return NOT_APPLICABLE
        if sides:
            return _compare(check, *test(frame))
        return PASS if test(frame) else FAIL

    return run
