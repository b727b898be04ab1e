"""Plots of a changed table: its old and new cells along one axis."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from clausekit.model.tables import Axis, Table
from clausekit.render.plot_axes import Scale, number_scale, word_scale
from clausekit.render.plot_change import MOST_PAIRS, Course, CoursePair, change_svg
from clausekit.units.spelling import Unit

_MOST_PLOTS = 3
Where = dict[str, Any]  # a point of each of some axes, by the axis's name


def _same(point: Any) -> Any:
    """Return a point without the noise of converting its unit."""
    return float(f"{point:.12g}") if isinstance(point, float) else point


def _points(name: str, tables: tuple[Table, ...]) -> dict[Any, str]:
    """Return the points that an axis has in either table, each with its label."""
    axes = [axis for table in tables for axis in table.axes if axis.name == name]
    pairs = (pair for axis in axes for pair in zip(axis.points, axis.labels, strict=True))
    return {_same(point): label.replace("_", " ") for point, label in pairs}


def _cells(table: Table, along: str, where: Where) -> dict[Any, float | None]:
    """Return the cells of one line of a table, by their point on the axis along which it runs."""
    found: dict[Any, float | None] = {}
    for place, cell in enumerate(table.cells):
        at = {axis.name: _same(axis.points[n]) for axis, n in zip(table.axes, table.indices(place), strict=True)}
        if all(at.get(name, point) == point for name, point in where.items()):
            found[at[along]] = _same(cell) if isinstance(cell, float) else None
    return found


def _axis(table: Table, name: str) -> Axis:
    return next(axis for axis in table.axes if axis.name == name)


def _scale(along: Axis, points: dict[Any, str]) -> tuple[Scale, dict[Any, float]]:
    """Return the scale of an axis, and the place of each point on it."""
    title = along.heading[:1].upper() + along.heading[1:]
    if along.unit is None:
        return word_scale(title, list(points.values())), {point: float(n) for n, point in enumerate(points)}
    spots = {point: along.unit.express(point) for point in points}
    return number_scale(title, min(spots.values()), max(spots.values())), spots


def _course(table: Table, along: str, where: Where, spots: dict[Any, float], unit: Unit) -> Course:
    cells = _cells(table, along, where).items()
    points = [(spots[point], None if cell is None else unit.express(cell)) for point, cell in cells]
    return Course(points, _axis(table, along).read)


def _lines(tables: tuple[Table, ...], along: str) -> Iterator[tuple[str, Where]]:
    """Yield each line of cells that runs along an axis in any of the tables, with its label."""
    names = list(dict.fromkeys(axis.name for table in tables for axis in table.axes if axis.name != along))
    for crossing in product(*(_points(name, tables).items() for name in names)):
        where = {name: point for name, (point, _) in zip(names, crossing, strict=True)}
        yield ", ".join(label for _, label in crossing), where


def _pairs(old: Table, new: Table, along: str, spots: dict[Any, float]) -> list[CoursePair]:
    """Return the lines of cells that differ. Where each table has an axis that the other lacks, none has a partner."""
    before, after = ({axis.name for axis in table.axes} for table in (old, new))

    def course(table: Table, where: Where) -> Course:
        return _course(table, along, where, spots, new.domain.unit)

    if not (before <= after or after <= before):
        none = Course((), "key")
        pairs = [CoursePair(label, course(old, where), none) for label, where in _lines((old,), along)]
        pairs += [CoursePair(label, none, course(new, where)) for label, where in _lines((new,), along)]
        return [pair for pair in pairs if pair.old.has_values or pair.new.has_values]
    pairs = [CoursePair(label, course(old, where), course(new, where)) for label, where in _lines((old, new), along)]
    differing = [pair for pair in pairs if pair.old != pair.new and (pair.old.has_values or pair.new.has_values)]
    # A line that only comes or goes is plain in the cells, and would crowd out those that move.
    return [pair for pair in differing if pair.old.has_values and pair.new.has_values] or differing


def table_plots(old: Table, new: Table) -> list[tuple[str, str]]:
    """Return each plot with its caption: none where the tables hold words, or share no axis."""
    kinds = {(axis.name, axis.unit is None) for axis in old.axes}
    shared = [axis for axis in new.axes if (axis.name, axis.unit is None) in kinds]
    if not (shared and old.domain.numeric and new.domain.numeric):
        return []
    along = max(shared, key=lambda axis: (axis.read != "key", len(axis.points)))
    titles = {axis.name: axis.title.lower() for axis in (*old.axes, *new.axes) if axis.name != along.name}
    across, spots = _scale(along, _points(along.name, (old, new)))
    pairs = _pairs(old, new, along.name, spots)
    shown = min(len(pairs), _MOST_PLOTS * MOST_PAIRS)
    caption = f"{new.label}, old and new."
    if titles:
        caption += f" A colour for each line of cells that moves, by {', '.join(titles.values())}."
    if shown < len(pairs):
        caption += f" The first {shown} of {len(pairs)} are plotted."
    up = f"Value [{new.domain.unit.shown}]" if new.domain.unit.shown else "Value"
    groups = (pairs[start : start + MOST_PAIRS] for start in range(0, shown, MOST_PAIRS))
    return [(change_svg(across, up, group, caption), caption) for group in groups]
