"""The working of a table look-up: where the table was read, the cells, and the interpolation."""

import math
from collections.abc import Iterator
from typing import Any

from clausekit.model.bodies import Lookup
from clausekit.model.expression import Node
from clausekit.model.tables import Axis, Table
from clausekit.render.document import Line, Paragraph, Row, Span, Tabular, lines
from clausekit.render.typeset.boxes import Box, joined, operator, row
from clausekit.render.typeset.notation import notation
from clausekit.render.typeset.symbols import quantity_box
from clausekit.report.sheet import values
from clausekit.report.sheet.substitution import Substitution
from clausekit.report.working import step_of
from clausekit.text import numbers
from clausekit.units.spelling import NO_UNIT

_STEPS = {"step_down": "the nearest at or below", "step_up": "the nearest at or above"}


def _cell(table: Table, place: int) -> str:
    value = table.cells[place]
    return value if isinstance(value, str) else values.figures(value or 0.0, table.domain.unit, 3)


def _share(axis: Axis, value: float, low: int) -> Box:
    """How far a value lies from one point to the next."""
    assert axis.unit is not None
    start, end = axis.points[low : low + 2]
    at, first, second = (Node("number", text=values.figures(x, axis.unit, 1)) for x in (value, start, end))
    fraction = Node("divide", (Node("subtract", (at, first)), Node("subtract", (second, first))))
    return row(
        notation(fraction), operator("="), quantity_box(values.figures((value - start) / (end - start), NO_UNIT))
    )


def _reading(axis: Axis, value: Any, used: list[int]) -> Line:
    if axis.unit is None or not used:
        return []
    labels = [numbers.with_unit(axis.labels[index], axis.unit.shown) for index in used]
    if len(used) > 1:
        return [f", between {labels[0]} and {labels[1]}: ", _share(axis, value, used[0]), " of the way"]
    if math.isclose(axis.points[used[0]], value):
        return []
    within = axis.points[0] <= value <= axis.points[-1]
    return [f", read at {labels[0]}, {_STEPS[axis.read] if within else 'the end value, which holds beyond it'}"]


def lookup_working(work: Substitution, body: Lookup, table: Table) -> Iterator[Paragraph | Tabular]:
    entry = work.entry
    cells, coordinates = entry.cells, entry.coordinates
    for index, (axis, at) in enumerate(zip(table.axes, body.at, strict=True)):
        used = sorted({table.indices(cell.place)[index] for cell in cells})
        # Figures enough to show on which side of a step the value lies.
        extra = max(values.extra_figures(coordinates[index], point) for point in axis.points)
        put_in = work.filled(at, extra)
        forms = [work.written(at), work.written(put_in)]
        if put_in.args and axis.unit and isinstance(coordinates[index], float):
            forms.append(quantity_box(values.figures(coordinates[index], axis.unit, extra), axis.unit.shown))
        if at.op == "ref" and put_in != at and not step_of(entry, at).definition.symbol:
            forms = [forms[1]._replace(link=forms[0].link)]
        read = joined(dict.fromkeys(forms), operator("="))
        yield Paragraph([Span("quiet", f"{axis.title}: "), read, *_reading(axis, coordinates[index], used)], "formula")
    result = values.symbol(entry.step)
    if len(cells) > 1:
        weights = [values.figures(cell.weight, NO_UNIT) for cell in cells]
        unit = table.domain.unit.shown
        header = lines(
            *(axis.heading for axis in table.axes), f"{table.label} [{unit}]" if unit else table.label, "Weight"
        )
        pairs = [(cell.place, weight) for cell, weight in zip(cells, weights, strict=True)]
        rows = [Row(lines(*table.labels(place), _cell(table, place), weight)) for place, weight in pairs]
        yield Tabular(header, rows, "r" * len(header))
        terms = (row(quantity_box(w), operator("×"), quantity_box(_cell(table, place), unit)) for place, w in pairs)
        result = row(result, operator("="), joined(terms, operator("+")))
    yield Paragraph(values.ending(entry, result), "formula")
