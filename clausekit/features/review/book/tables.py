"""One table as it is printed, with its suspect cells marked, and plotted."""

from collections.abc import Iterator, Sequence

from clausekit.features.review.book.material import Material, key_of
from clausekit.features.review.book.outline import reads_table
from clausekit.features.review.book.redline import marked_text, other_changes, whole_table
from clausekit.features.review.book.remarks import faults, margin, record
from clausekit.features.review.book.words import link, noted, spaced, unit_text
from clausekit.model.tables import Axis, Table
from clausekit.render.document import Block, Figures, Line, Marked, Paragraph, Row, Span, Tabular, WorkedStep, lines
from clausekit.render.plot import Curve, curves_svg
from clausekit.render.plot_axes import number_scale, word_scale

_READINGS = {
    "key": "must be one of those listed",
    "linear": "is interpolated linearly",
    "step_down": "takes the nearest heading at or below it",
    "step_up": "takes the nearest heading at or above it",
}
_ENDS = {
    (False, False): "Beyond either end there is no answer.",
    (True, False): "The first value holds below the table; above it there is no answer.",
    (False, True): "The last value holds above the table; below it there is no answer.",
    (True, True): "Beyond either end, the end value holds.",
}
_MOST_CURVES = 13


def _titled(axis: Axis) -> str:
    return axis.heading[:1].upper() + axis.heading[1:]


def _labels(axis: Axis) -> list[str]:
    return [{"true": "yes", "false": "no"}.get(label, spaced(label)) for label in axis.labels]


def _reading(axis: Axis) -> Line:
    ends = "" if axis.read == "key" else f" {_ENDS[axis.hold_below, axis.hold_above]}"
    return [f"{_titled(axis)} {_READINGS[axis.read]}.{ends}"]


def _printed_value(table: Table, place: int) -> float | None:
    """Return a cell as it is printed, in the table's own unit, whichever reading is used."""
    text = table.printed[place]
    if text == "blank":
        return None
    if not any(cell.place == place for one in table.errata for cell in one.cells if one.used == "corrected"):
        cell = table.cells[place]
        return table.domain.unit.express(cell) if isinstance(cell, float) else None
    above, _, below = text.partition("/")
    try:
        return float(above) / float(below or 1)
    except ValueError:
        return None


class _PrintedCells:
    """The cells of one table, with their corrections and any that an amendment changes."""

    def __init__(self, table: Table, material: Material) -> None:
        self.table = table
        self.corrections = {cell.place: cell.corrected for erratum in table.errata for cell in erratum.cells}
        self.suspect = {*self.corrections, *(at for _, one in material.findings_on(table) for at in one.cells)}
        change = material.changes.get(key_of(table))
        details = change.details if change and change.kind == "changed" else ()
        self.former = {one.at: one.old for one in details if one.aspect == "cell"}

    def line(self, place: int) -> Line:
        table = self.table
        line: Line = ["–" if table.printed[place] == "blank" else spaced(table.printed[place])]
        if place in self.suspect:
            line = [Marked("suspect", [*line, "*"])]
        if place in self.corrections:
            line.append(Span("quiet", f" ({self.corrections[place]})"))
        if (old := self.former.get(table.labels(place))) is not None:
            old = old.removesuffix(table.domain.unit.shown).strip()
            line = [Marked("removed", [old]), " ", Marked("added", line)] if old else [Marked("added", line)]
        return line

    def grid(self, places: range) -> Tabular:
        """Return some cells as a grid. A table of one axis runs down the page; otherwise the last runs across."""
        axes, kind = self.table.axes, "r" if self.table.domain.numeric else "l"
        down = axes[-min(2, len(axes))]
        across = _labels(axes[-1]) if len(axes) > 1 else [unit_text(self.table.domain) or "Value"]
        starts = zip(_labels(down), places[:: len(across)], strict=True)
        rows = [Row([[Span("strong", label)], *map(self.line, range(at, at + len(across)))]) for label, at in starts]
        return Tabular(lines(_titled(down), *across), rows, "l" + kind * len(across))

    def plots(self, places: range, caption: str) -> Iterator[tuple[str, str]]:
        table = self.table
        if all(_printed_value(table, place) is None for place in places) or len(places) < 2:
            return
        along, other, size = table.axes[-1], None, len(table.axes[-1].points)
        runs = [places[start : start + size] for start in range(0, len(places), size)]
        if len(table.axes) > 1:
            other = table.axes[-2]
            if (other.unit is not None, len(other.points)) > (along.unit is not None, size):
                along, other, runs = other, along, [places[start::size] for start in range(size)]
        curves = [self._curve(label, run) for label, run in zip(_labels(other) if other else [""], runs, strict=True)]
        unit, spots = table.domain.unit.shown, [float(index) for index in range(len(along.points))]
        across = word_scale(_titled(along), _labels(along))
        if along.unit is not None:
            spots = [along.unit.express(point) for point in along.points]
            across = number_scale(_titled(along), spots[0], spots[-1])
        up, key = f"Value [{unit}]" if unit else "Value", _titled(other) if other else ""
        for start in range(0, len(curves), _MOST_CURVES):
            group = curves[start : start + _MOST_CURVES]
            if any(value is not None for curve in group for value in curve.values):
                yield curves_svg(across, spots, along.read, up, key, group, caption), caption

    def _curve(self, label: str, places: Sequence[int]) -> Curve:
        suspect = frozenset(index for index, place in enumerate(places) if place in self.suspect)
        return Curve(label, [_printed_value(self.table, place) for place in places], suspect)


def _layers(table: Table) -> list[tuple[str, range]]:
    """Return the title and cells of each grid. A table of three axes has one for each point of the first."""
    if len(table.axes) < 3:
        return [("", range(len(table.cells)))]
    first, size = table.axes[0], len(table.cells) // len(table.axes[0].points)
    return [
        (f"{_titled(first)}: {label}", range(at * size, (at + 1) * size)) for at, label in enumerate(_labels(first))
    ]


def _origin(table: Table) -> str:
    return {"text": "as printed", "secondary": "as read in a secondary source"}.get(table.evidence, "as worked out")


def _notes(table: Table, material: Material, cells: _PrintedCells) -> Iterator[Paragraph]:
    change = material.changes.get(key_of(table))
    if says := list(filter(None, marked_text(table.says, "says", change))):
        yield Paragraph(says)
    yield from (Paragraph(_reading(axis)) for axis in table.axes)
    yield from other_changes(change)
    yield from faults(table, material)
    signs = {
        "– is blank, and gives no answer.": "blank" in table.printed,
        "* marks a suspect cell.": cells.suspect,
        "Its likely value follows in brackets.": cells.corrections,
    }
    yield from noted(f"Cells are {_origin(table)}.", ([sign] for sign, is_used in signs.items() if is_used), " ")
    readers = (rule for rule in material.model.rules.values() if reads_table(rule, table))
    yield from noted("Feeds:", ([link(rule.title, key_of(rule))] for rule in readers))
    yield from record(table, material)


def table_blocks(table: Table, material: Material) -> Iterator[Block]:
    """Yield all that the book says of a table. One that is replaced is followed by its old cells."""
    cells, unit = _PrintedCells(table, material), table.domain.unit.shown
    title: Line = [Span("strong", f"{table.label}: {table.title}"), Span("quiet", f" [{unit}]" if unit else "")]
    yield WorkedStep(key_of(table), margin(table, material), title, list(_notes(table, material, cells)))
    for layer, places in _layers(table):
        name = ", ".join(filter(None, (table.label, layer)))
        across = f" Across: {_titled(table.axes[-1])}." if len(table.axes) > 1 else ""
        yield Paragraph([Span("strong", f"{name}."), across])
        yield cells.grid(places)
        yield from (Figures([view]) for view in cells.plots(places, f"{name}, {_origin(table)}"))
    change = material.changes.get(key_of(table))
    if change and change.replaces_table and change.tables[0]:
        yield from whole_table(change.tables[0], is_old=True)
    yield from material.plots(change)
