"""What generated code can call. It has no other names, not even Python's builtins."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any, NoReturn

from clausekit.evaluate.single.lookup import look_up
from clausekit.evaluate.single.solve import solve
from clausekit.evaluate.single.unknown import UNKNOWN, Blocked, Undecided
from clausekit.model.domain import Domain
from clausekit.model.expression import TOLERANCE


def _extreme(pick: Callable[..., Any]) -> Callable[..., Any]:
    def extreme(*values: Any) -> Any:
        try:
            return pick(values)
        except Blocked:
            return UNKNOWN

    return extreme


def _extreme_of_items(pick: Callable[..., Any]) -> Callable[..., Any]:
    def extreme(values: list[Any], default: Callable[[], Any] | None) -> Any:
        if values:
            return pick(values)
        if default is None:
            raise Undecided("no item meets the condition")
        return default()

    return extreme


def _passing(function: Callable[[float], float]) -> Callable[[Any], Any]:
    return lambda value: UNKNOWN if value is UNKNOWN else function(value)


def _total(values: list[Any]) -> Any:
    try:
        return math.fsum(values)
    except Blocked:
        return UNKNOWN


def _undecided(reason: str) -> NoReturn:
    raise Undecided(reason)


def _within(value: Any, low: float, high: float, domain: Domain) -> Any:
    """Return a bound value, or stop if it is outside the range that the used member's rules are written for."""
    if value is UNKNOWN or low <= value <= high:
        return value
    shown = f"{domain.unit.express(value):.6g} {domain.unit.shown}".strip()
    raise Undecided(f"{shown} is outside the range that these rules take, {domain.range_text or 'zero or more'}")


def _overlap(low: Any, high: Any, other_low: Any, other_high: Any) -> Any:
    try:
        start, end = max(low, other_low), min(high, other_high)
        return end - start if end > start + TOLERANCE * abs(start) else 0.0
    except Blocked:
        return UNKNOWN


def _distinct(*parts: Any) -> list[float]:
    """Sort values and series of them, taking as one those that differ only by rounding."""
    values = sorted(float(value) for part in parts for value in (part if isinstance(part, list) else [part]))
    least_gap = TOLERANCE * max(map(abs, values), default=0.0)
    return values[:1] + [value for before, value in pairwise(values) if value - before > least_gap]


FUNCTIONS: dict[str, Any] = {
    "abs": abs,
    "overlap": _overlap,
    "distinct": _distinct,
    "min": _extreme(min),
    "max": _extreme(max),
    "floor": _passing(lambda value: float(math.floor(value + TOLERANCE * abs(value)))),
    "ceil": _passing(lambda value: float(math.ceil(value - TOLERANCE * abs(value)))),
    **{name: _passing(getattr(math, name)) for name in ("sqrt", "sin", "cos", "tan", "atan", "exp", "log")},
}
OVER_ITEMS: dict[str, Any] = {
    "each": lambda values, _: values,
    "sum": lambda values, _: _total(values),
    "count": lambda values, _: float(len(values)),
    "any": lambda values, _: any(values),
    "all": lambda values, _: all(values),
    "min": _extreme_of_items(min),
    "max": _extreme_of_items(max),
}
NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **FUNCTIONS,
    **{f"each_{name}": function for name, function in OVER_ITEMS.items()},
    "at_most": lambda a, b: a <= b + TOLERANCE * abs(b),
    "at_least": lambda a, b: a >= b - TOLERANCE * abs(b),
    "below": lambda a, b: a < b - TOLERANCE * abs(b),
    "above": lambda a, b: a > b + TOLERANCE * abs(b),
    "equal": lambda a, b: a == b if isinstance(a, str) or isinstance(b, str) else abs(a - b) <= TOLERANCE * abs(b),
    "power": math.pow,
    "undecided": _undecided,
    "within": _within,
    "look_up": look_up,
    "solve": solve,
}
