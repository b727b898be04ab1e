"""Reading a table for many rows.

Each axis is cut into stretches: unknown, below the first point, on it, between it and the next, and so on. Whatever
the stretch decides is worked out once, so a row costs a count of comparisons and a few gathers.
"""

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import Mask, Numbers, Words, settled
from clausekit.model.expression import TOLERANCE
from clausekit.model.tables import Axis, Table

# Up to here, comparing with every edge is quicker than a binary search, whose branches cannot be foreseen.
_MOST_COUNTED = 100
# In place of a point's index: the stretch has no cells, or has no second point.
_OUTSIDE, _NO_WEIGHT = -1, -2


class _Stretch(NamedTuple):
    start: float  # the least value in it
    lower: int
    upper: int = _NO_WEIGHT
    origin: float = 0.0
    width: float = math.inf


def _on(point: float) -> tuple[float, float]:
    """Return the least value that counts as the point, and the least that is beyond it, to the last digit."""
    slack = TOLERANCE * abs(point)
    low, high = point - slack, point + slack
    return (
        low if point - low <= slack else math.nextafter(low, math.inf),
        math.nextafter(high, math.inf) if high - point <= slack else high,
    )


def _stretches(axis: Axis, words: Words) -> Iterator[_Stretch]:
    values = (words[point] if isinstance(point, str) else float(point) for point in axis.points)
    points = sorted((value, index) for index, value in enumerate(values))
    keyed = axis.read == "key" or axis.unit is None
    yield _Stretch(math.nan, _OUTSIDE)
    yield _Stretch(-math.inf, 0 if axis.hold_below and not keyed else _OUTSIDE)
    for point, index in points:
        start, beyond = _on(point)
        yield _Stretch(start, index)
        if keyed:
            yield _Stretch(beyond, _OUTSIDE)
        elif index == len(points) - 1:
            yield _Stretch(beyond, index if axis.hold_above else _OUTSIDE)
        elif axis.read == "linear":
            yield _Stretch(beyond, index, index + 1, point, axis.points[index + 1] - point)
        else:
            yield _Stretch(beyond, index + (axis.read == "step_up"))


class _Ruler:
    def __init__(self, axis: Axis, words: Words) -> None:
        starts, self.lower, upper, self.origins, self.widths = map(np.array, zip(*_stretches(axis, words), strict=True))
        self.edges = starts[1:]
        self.linear = axis.read == "linear"
        self.sides = (self.lower, upper) if self.linear else (self.lower,)

    def stretch(self, value: Numbers) -> Any:
        if np.ndim(value) == 0:
            return np.count_nonzero(value >= self.edges)
        # Only the edges that lie among the values can tell them apart. The least is NaN if any is.
        least = value.min()
        first, last = self.edges.searchsorted((least, value.max()), "right") if least == least else (0, len(self.edges))
        if last - first > _MOST_COUNTED:
            return self.edges.searchsorted(value, "right") * (value == value)
        passed = value >= self.edges[first:last, None]
        stretch = np.add.reduce(passed.view(np.uint8), axis=0, dtype=np.uint8).astype(np.intp)
        stretch += first
        return stretch

    def weights(self, value: Numbers, stretch: Any) -> tuple[Numbers, Numbers]:
        share = value - self.origins.take(stretch, mode="clip")
        share /= self.widths.take(stretch, mode="clip")
        return 1 - share, share


class Grid:
    def __init__(self, table: Table, words: Words) -> None:
        self.table = table
        self.rulers = [_Ruler(axis, words) for axis in table.axes]
        self.corners = self._by_corner([words[cell] if isinstance(cell, str) else cell for cell in table.cells])

    def _by_corner(self, cells: Sequence[Any]) -> list[NDArray[np.float64]]:
        """Return, for each corner of a look-up, its cell in every combination of stretches."""
        padded = np.pad(np.array(cells, float).reshape(self.table.shape), (0, 2))
        for axis in range(padded.ndim):
            np.moveaxis(padded, axis, 0)[_OUTSIDE] = np.nan
        return [padded[np.ix_(*sides)].ravel() for sides in product(*(ruler.sides for ruler in self.rulers))]

    def _locate(self, at: Sequence[Numbers]) -> tuple[list[Any], Any]:
        stretches = [ruler.stretch(value) for ruler, value in zip(self.rulers, at, strict=True)]
        place = stretches[0]
        for ruler, stretch in zip(self.rulers[1:], stretches[1:], strict=True):
            place = place * len(ruler.lower) + stretch
        return stretches, place

    def look_up(self, at: Sequence[Numbers]) -> Numbers:
        """Read the table. The arithmetic is in a single case's order, so the two agree to the last digit."""
        stretches, place = self._locate(at)
        weights = [one.weights(x, s) for one, x, s in zip(self.rulers, at, stretches, strict=True) if one.linear]
        total = None
        for factors, cells in zip(product(*weights), self.corners, strict=True):
            # In place, so that fewer arrays compete for the cache.
            term = cells.take(place, mode="clip")
            if factors:
                term *= reduce(np.multiply, factors)
            if total is not None:
                term += total
            total = term
        return total

    def outside(self, at: Sequence[Numbers]) -> list[Mask]:
        """Return, for each axis, the rows that it does not cover."""
        return [settled(one.lower[one.stretch(x)] == _OUTSIDE) for one, x in zip(self.rulers, at, strict=True)]

    def gives_weight(self, at: Sequence[Numbers], cell: int) -> Mask:
        """Return the rows whose look-up uses one cell."""
        marked = self._by_corner([place == cell for place in range(len(self.table.cells))])
        return settled((sum(marked) > 0)[self._locate(at)[1]])  # type: ignore[index]
