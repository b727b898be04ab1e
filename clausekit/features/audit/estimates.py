"""What the cells about each cell of a table say that it should be."""

from collections.abc import Iterator
from itertools import combinations, product

import numpy as np
from numpy.typing import NDArray

from clausekit.model.tables import Axis

Cells = NDArray[np.float64]  # in the table's shape, with NaN for a blank or a cell that is set aside


def shifted(cells: Cells, axis: int, by: int) -> Cells:
    """In each cell's place, the cell that stands so many further along an axis."""
    moved = np.full(cells.shape, np.nan)
    source, target = np.moveaxis(cells, axis, 0), np.moveaxis(moved, axis, 0)
    if by > 0:
        target[:-by] = source[by:]
    else:
        target[-by:] = source[:by]
    return moved


def neighbours(cells: Cells) -> Cells:
    return np.array([shifted(cells, axis, by) for axis in range(cells.ndim) for by in (-1, 1)])


def _along(cells: Cells, number: int, axis: Axis) -> Iterator[Cells]:
    """Straight lines through the two cells before, about and after it. Keys are in order only if they have a trend."""
    if axis.read == "key" and not axis.trend:
        return
    points = np.array(axis.points if axis.unit else range(len(axis.points)), float)
    at = np.broadcast_to(points.reshape([-1 if one == number else 1 for one in range(cells.ndim)]), cells.shape)
    for steps in ((-2, -1), (-1, 1), (1, 2)):
        (first, second), (start, end) = ([shifted(values, number, by) for by in steps] for values in (cells, at))
        yield first + (second - first) * (at - start) / (end - start)


def _across(cells: Cells) -> Iterator[Cells]:
    """The cell beside it, in the proportion that the next line keeps."""
    for (first, second), (one, other) in product(combinations(range(cells.ndim), 2), product((-1, 1), repeat=2)):
        beside = shifted(cells, first, one)
        corner = shifted(beside, second, other)
        yield beside * shifted(cells, second, other) / np.where(corner == 0, np.nan, corner)


def estimates(cells: Cells, axes: tuple[Axis, ...]) -> np.ma.MaskedArray:
    """Several for each cell, along a new first axis, none of which reads the cell itself."""
    lines = (line for number, axis in enumerate(axes) for line in _along(cells, number, axis))
    found: np.ma.MaskedArray = np.ma.masked_invalid([np.full(cells.shape, np.nan), *lines, *_across(cells)])
    return found


def median(values: np.ma.MaskedArray) -> np.ma.MaskedArray:
    """Along the first axis."""
    middle: np.ma.MaskedArray = np.ma.median(values, axis=0)  # type: ignore[no-untyped-call]
    return middle
