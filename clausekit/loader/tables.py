"""Tables, from their files."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

from clausekit.errors import nearest
from clausekit.loader import fields
from clausekit.loader.document import Map, Seq, Text, plain
from clausekit.loader.fields import fault, text, texts
from clausekit.model.domain import Domain, Scalar
from clausekit.model.tables import Axis, Generator, Table

BLANK = "blank"


def build_table(name: Text, entry: Map) -> Table:
    domain = fields.domain(name, entry)
    axes = tuple(map(_axis, entry["axes"]))
    if len({axis.name for axis in axes}) < len(axes):
        raise fault("table-axis", "two axes have the same name", entry["axes"].at)
    if not domain.numeric and any(axis.read == "linear" for axis in axes):
        raise fault("table-axis", "a table of words cannot be read linearly", entry["axes"].at)
    printed = _flatten(entry["cells"], axes)
    evidence, basis = fields.evidence(name, entry)
    table = Table(
        name=str(name),
        label=text(entry, "label"),
        clause=text(entry, "clause"),
        title=text(entry, "title"),
        says=text(entry, "says"),
        domain=domain,
        evidence=evidence,
        basis=basis,
        axes=axes,
        cells=tuple(cell_value(cell, domain) for cell in printed),
        printed=texts(printed),
        generated_by=_generator(entry["generated_by"], domain) if "generated_by" in entry else None,
        at=name.at,
        nationally_determined=fields.flag(entry, "nationally_determined"),
    )
    for change in entry.get("set_cells", ()):
        printed[place_of(table, change["at"])] = change["value"]
    return replace(table, cells=tuple(cell_value(cell, domain) for cell in printed), printed=texts(printed))


def cell_value(source: Text, domain: Domain) -> Scalar | None:
    return None if source == BLANK else fields.scalar(source, domain, bare=True)


def place_of(table: Table, labels: Seq) -> int:
    """Return the index, in the flat list of cells, of the cell at these points."""
    if len(labels) != len(table.axes):
        raise fault("table-cell", f"a cell of {table.name} has {len(table.axes)} points", labels.at)
    place = 0
    for axis, label in zip(table.axes, labels, strict=True):
        place = place * len(axis.points) + _index(axis, label)
    return place


def _index(axis: Axis, label: Text) -> int:
    if label in axis.labels:
        return axis.labels.index(label)
    if axis.unit is not None:
        value = fields.quantity(label, axis.unit, bare=True)
        for index, point in enumerate(axis.points):
            if math.isclose(point, value):
                return index
    raise fault("table-cell", f"{label} is not a point of {axis.name}", label.at, nearest(label, axis.labels))


def _axis(entry: Map) -> Axis:
    for key in ("read", "points"):
        if key not in entry:
            raise fault("missing-key", f"the axis {entry['name']} has no {key}", entry.at)
    labels = entry["points"]
    unit = fields.unit(entry["unit"]) if "unit" in entry else None
    points: tuple[Any, ...] = texts(labels)
    if unit is not None:
        points = tuple(fields.quantity(label, unit, bare=True) for label in labels)
        for label, (before, point) in zip(labels[1:], pairwise(points), strict=True):
            if point <= before:
                raise fault("table-unsorted", f"the points of {entry['name']} must rise", label.at)
    elif entry["read"] != "key":
        raise fault("missing-key", f"the axis {entry['name']} has no unit", entry.at, "Write none for pure numbers.")
    elif set(points) <= {"true", "false"}:
        points = tuple(point == "true" for point in points)
    if len(set(points)) < len(points):
        raise fault("table-axis", f"a point of {entry['name']} is repeated", labels.at)
    return Axis(
        name=text(entry, "name"),
        title=text(entry, "title", entry["name"].replace("_", " ")),
        read=text(entry, "read"),
        unit=unit,
        points=points,
        labels=texts(labels),
        hold_below=entry.get("below") == "end",
        hold_above=entry.get("above") == "end",
        trend=text(entry, "trend"),
    )


def _flatten(cells: Any, axes: tuple[Axis, ...]) -> list[Text]:
    axis = axes[0]
    if len(axes) == 1:
        if not isinstance(cells, Seq) or len(cells) != len(axis.points) or not all(isinstance(c, Text) for c in cells):
            message = f"expected a list of {len(axis.points)} cells, one for each point of {axis.name}"
            raise fault("table-ragged", message, cells.at, f"Write {BLANK} for an empty cell.")
        return list(cells)
    if not isinstance(cells, Map) or [_index(axis, label) for label in cells] != list(range(len(axis.points))):
        hint = f"Give {', '.join(axis.labels)}, in that order."
        raise fault("table-ragged", f"expected one row for each point of {axis.name}", cells.at, hint)
    return [cell for row in cells.values() for cell in _flatten(row, axes[1:])]


def _generator(entry: Map, domain: Domain) -> Generator:
    if ("formula" in entry) == ("member" in entry and "value" in entry):
        raise fault("missing-key", "generated_by needs a formula, or else a member and a value", entry.at)
    return Generator(
        formula=fields.expression(entry["formula"]) if "formula" in entry else None,
        member=text(entry, "member"),
        value=text(entry, "value"),
        given=plain(entry.get("given", {})),
        tolerance=fields.quantity(entry["tolerance"], domain.unit, bare=True),
    )
