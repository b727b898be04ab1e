"""The working of a table look-up: where the table was read, and the interpolation."""

import math
from collections.abc import Iterator
from functools import reduce
from typing import Any

from clausekit.model.expression import Node
from clausekit.model.tables import Axis, Table
from clausekit.report import names
from clausekit.report.steps.substitution import Statement, Substitution, equal, quantity
from clausekit.result.trace import Cell
from clausekit.text import numbers
from clausekit.units.spelling import NO_UNIT

_STEPS = {"step_down": "the nearest at or below", "step_up": "the nearest at or above"}


def cell_text(table: Table, place: int) -> str:
    value = table.cells[place]
    return value if isinstance(value, str) else numbers.figures(value or 0.0, table.domain.unit, 3)


def readings(work: Substitution, table: Table, at: tuple[Node, ...]) -> Iterator[Statement]:
    """Where each axis was read."""
    entry = work.entry
    for index, (axis, node, value) in enumerate(zip(table.axes, at, entry.coordinates, strict=True)):
        used = sorted({table.indices(cell.place)[index] for cell in entry.cells})
        yield [*_coordinate(work, axis, node, value), *_position(work, axis, value, used)]


def _coordinate(work: Substitution, axis: Axis, node: Node, value: Any) -> Statement:
    # Figures enough to show on which side of a step the value lies.
    extra = max(numbers.extra_figures(value, point) for point in axis.points) if axis.read != "linear" else 0
    written, put_in = work.written(node), work.filled(node, extra)
    forms = [written, put_in]
    if put_in.args and axis.unit and isinstance(value, float):
        forms.append(quantity(value, axis.unit, numbers.figures(value, axis.unit, extra)))
    caption = work.captions.get(written)
    if caption and put_in != written and not caption.is_symbol:
        if put_in.op == "number":
            return [equal(written, put_in)]
        return [equal(written), f": {put_in.text or ('yes' if put_in.number else 'no')}"]
    if caption and work.folding:
        return [equal(*forms)]
    return [f"{names.mid_sentence(axis.title)}: ", equal(*forms)]


def _position(work: Substitution, axis: Axis, value: Any, used: list[int]) -> Statement:
    if axis.unit is None or not used:
        return []
    unit, first = axis.unit, axis.points[used[0]]
    labels = [numbers.with_unit(axis.labels[index], unit.shown) for index in used]
    if len(used) == 1:
        if math.isclose(first, value):
            return []
        within = axis.points[0] <= value <= axis.points[-1]
        return [f", read at {labels[0]}, {_STEPS[axis.read] if within else 'the end value, which holds beyond it'}"]
    second = axis.points[used[1]]
    share = quantity((value - first) / (second - first), NO_UNIT)
    if work.folding:
        return [f", {share.text} of the way from {labels[0]} to {labels[1]}"]
    here, start, end = (Node("number", text=numbers.figures(x, unit, 1)) for x in (value, first, second))
    fraction = Node("divide", (Node("subtract", (here, start)), Node("subtract", (end, start))))
    return [f", between {labels[0]} and {labels[1]}: ", equal(fraction, share), " of the way"]


def interpolation(table: Table, cells: list[Cell], axis_by_axis: bool) -> Node:
    """The cells times their weights. Axis by axis, each weight is a share of the way or what is left of it."""
    groups: dict[int, list[Cell]] = {cell.place: [cell] for cell in cells}
    if axis_by_axis:
        indices = [table.indices(cell.place) for cell in cells]
        axis = next(at for at in range(len(table.axes)) if len({index[at] for index in indices}) > 1)
        groups = {}
        for cell, index in zip(cells, indices, strict=True):
            groups.setdefault(index[axis], []).append(cell)
    total, terms = sum(cell.weight for cell in cells), []
    for group in groups.values():
        weight = quantity(sum(cell.weight for cell in group) / total, NO_UNIT)
        inner = interpolation(table, group, True) if len(group) > 1 else _cell(table, group[0].place)
        terms.append(Node("multiply", (weight, inner)))
    return reduce(lambda left, right: Node("add", (left, right)), terms)


def _cell(table: Table, place: int) -> Node:
    value = table.cells[place]
    return quantity(value if isinstance(value, float) else 0.0, table.domain.unit, cell_text(table, place))
