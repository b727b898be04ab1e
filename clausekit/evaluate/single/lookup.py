"""Reading a table."""

from bisect import bisect_left
from typing import Any

from clausekit.evaluate.single.unknown import UNKNOWN, Undecided
from clausekit.model.expression import TOLERANCE
from clausekit.model.tables import Axis, Table

Weights = list[tuple[int, float]]


def _shown(axis: Axis, value: Any) -> str:
    if axis.unit is None:
        return str(value).lower() if isinstance(value, bool) else str(value)
    return f"{axis.unit.express(value):.6g} {axis.unit.shown}".strip()


def coverage(axis: Axis) -> str:
    unit = f" {axis.unit.shown}".rstrip() if axis.unit else ""
    if axis.read == "key":
        return ", ".join(axis.labels) + unit
    if axis.hold_below or axis.hold_above:
        return f"up to {axis.labels[-1]}{unit}" if axis.hold_below else f"{axis.labels[0]}{unit} or more"
    return f"{axis.labels[0]} to {axis.labels[-1]}{unit}"


def _outside(table: Table, axis: Axis, value: Any) -> Undecided:
    return Undecided(f"{axis.title} {_shown(axis, value)} is outside {table.label}, which covers {coverage(axis)}")


def _locate(table: Table, axis: Axis, value: Any) -> Weights:
    points = axis.points
    if axis.unit is None:
        if value in points:
            return [(points.index(value), 1.0)]
        raise _outside(table, axis, value)
    above = bisect_left(points, value)
    has_higher = above < len(points)
    if has_higher and (high := points[above]) - value <= TOLERANCE * abs(high):
        return [(above, 1.0)]
    if above and value - (low := points[above - 1]) <= TOLERANCE * abs(low):
        return [(above - 1, 1.0)]
    if axis.read != "key":
        if above and has_higher:
            if axis.read != "linear":
                return [(above if axis.read == "step_up" else above - 1, 1.0)]
            share = (value - low) / (high - low)
            return [(above - 1, 1 - share), (above, share)]
        if axis.hold_above if above else axis.hold_below:
            return [(max(above - 1, 0), 1.0)]
    raise _outside(table, axis, value)


def weights(table: Table, at: tuple[Any, ...]) -> Weights:
    """Return the place of each cell that a look-up uses, with its weight."""
    found = _locate(table, table.axes[0], at[0])
    for index in range(1, len(at)):
        axis = table.axes[index]
        size, along = len(axis.points), _locate(table, axis, at[index])
        # Loops, since a comprehension would cost as much as the rest of the look-up.
        before, found = found, []
        for place, weight in before:
            for point, share in along:
                found.append((place * size + point, weight * share))
    return found


def look_up(table: Table, used: dict[str, Weights], name: str, *at: Any) -> Any:
    """Return the table's value. The cells that give it are noted in `used`, under the step's name."""
    for value in at:
        if value is UNKNOWN:
            return UNKNOWN
    total = 0.0
    found = used[name] = weights(table, at) if len(at) > 1 else _locate(table, table.axes[0], at[0])
    for place, weight in found:
        cell = table.cells[place]
        if cell is None:
            where = " and ".join(f"{axis.title} {_shown(axis, x)}" for axis, x in zip(table.axes, at, strict=True))
            raise Undecided(f"{table.label} is blank at {where}")
        if isinstance(cell, str):
            return cell
        total += weight * cell
    return total
