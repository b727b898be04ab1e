"""The values of a block of rows.

A number is an array, or a scalar where every row has the same; NaN is unknown. A word is a number too: its code. A
mask that is the same in every row is always ALL or NONE, so a branch that no row takes costs nothing.
"""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from clausekit.model.expression import TOLERANCE

# numpy's annotations cannot say "an array or a scalar" without a cast at every operator.
Numbers = Any
Mask = Any

ALL: Mask = np.True_
NONE: Mask = np.False_
UNSET: Numbers = np.float64("nan")


class Truth(NamedTuple):
    """Where a condition holds and where it does not. In any other row it is undecided."""

    yes: Mask
    no: Mask

    @property
    def undecided(self) -> Mask:
        return ~either(self.yes, self.no)


class Words(dict[str, float]):
    """A code for each choice or text, given out as it is met."""

    def __missing__(self, word: str) -> float:
        code = self[word] = float(len(self))
        return code


def settled(mask: Mask) -> Mask:
    if mask is ALL or mask is NONE:
        return mask
    count = np.count_nonzero(mask)
    return NONE if count == 0 else ALL if count == mask.size else mask


def both(a: Mask, b: Mask) -> Mask:
    if a is ALL or b is NONE:
        return b
    return a if b is ALL or a is NONE else settled(a & b)


def either(a: Mask, b: Mask) -> Mask:
    if a is NONE or b is ALL:
        return b
    return a if b is NONE or a is ALL else settled(a | b)


def unknown(value: Numbers | Truth) -> Mask:
    return value.undecided if isinstance(value, Truth) else settled(value != value)


def where(mask: Mask, chosen: Numbers, other: Numbers) -> Numbers:
    return chosen if mask is ALL else other if mask is NONE else np.where(mask, chosen, other)


def merged(parts: Sequence[tuple[Mask, Numbers]]) -> Numbers:
    """Return each value in the rows of its mask, and unknown in the rest. The masks do not overlap."""
    if reduce(either, (mask for mask, _ in parts), NONE) is ALL:
        parts, result = parts[:-1], parts[-1][1]
    else:
        result = UNSET
    for mask, value in parts:
        result = where(mask, value, result)
    return result


def as_truth(value: Numbers | Truth) -> Truth:
    return value if isinstance(value, Truth) else Truth(settled(value == 1), settled(value == 0))


def as_numbers(value: Numbers | Truth) -> Numbers:
    if isinstance(value, Truth):
        return merged([(value.yes, np.float64(1)), (value.no, np.float64(0))])
    return value


def finite(function: Callable[..., Numbers], *arguments: Numbers) -> Numbers:
    """Return the function's value, unknown where it is infinite. The processor's flags spare a search for such rows."""
    try:
        with np.errstate(all="ignore", divide="raise", over="raise"):
            return function(*arguments)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            value = function(*arguments)
        return where(settled(np.isinf(value)), UNSET, value)


def compare(operator: str, left: Numbers, right: Numbers) -> Truth:
    slack = TOLERANCE * abs(right)
    if operator in ("==", "!="):
        gap = abs(left - right)
        lower, higher = gap <= slack, gap > slack
    elif operator in ("<=", ">"):
        edge = right + slack
        lower, higher = left <= edge, left > edge
    else:
        edge = right - slack
        lower, higher = left < edge, left >= edge
    if operator in ("==", "<=", "<"):
        return Truth(settled(lower), settled(higher))
    return Truth(settled(higher), settled(lower))


def _overlap(low: Numbers, high: Numbers, other_low: Numbers, other_high: Numbers) -> Numbers:
    start, end = np.maximum(low, other_low), np.minimum(high, other_high)
    return (end - start) * (end > start + TOLERANCE * abs(start)) + 0.0


def _power(base: Numbers, exponent: Numbers) -> Numbers:
    # float_power is the C library's, as Python's is; np.power can differ from it in the last digit.
    value = np.float_power(base, exponent)
    if np.ndim(exponent) == 0 and abs(exponent) > 0:
        return value
    return where(either(unknown(base), unknown(exponent)), UNSET, value)


ARITHMETIC: dict[str, Callable[..., Numbers]] = {
    "add": np.add,
    "subtract": np.subtract,
    "multiply": np.multiply,
    "divide": np.divide,
    "negate": np.negative,
    "power": _power,
}
FUNCTIONS: dict[str, Callable[..., Numbers]] = {
    "abs": np.abs,
    "overlap": _overlap,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "floor": lambda value: np.floor(value + TOLERANCE * abs(value)),
    "ceil": lambda value: np.ceil(value - TOLERANCE * abs(value)),
    **{name: getattr(np, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "exp", "log")},
}
