"""A whole table as rows of text, so that a replaced one can be shown beside its successor."""

from typing import Any, NamedTuple

from clausekit.features.diff.aspects import value_text
from clausekit.model.tables import Table


class CellGrid(NamedTuple):
    """A table with its last axis running across, and a column for each other axis."""

    caption: str
    header: list[str]
    rows: list[list[str]]
    stubs: int  # the number of columns that hold headings


def _cell_text(table: Table, place: int) -> str:
    if table.cells[place] is None:
        return "–"
    return value_text(table.cells[place], table.domain).removesuffix(table.domain.unit.shown).strip()


def cell_grid(table: Table) -> CellGrid:
    """Return the cells of a table as they are used, in its own unit."""
    *down, across = table.axes
    width, stubs = len(across.points), len(down)
    cells = [_cell_text(table, place) for place in range(len(table.cells))]
    rows = [[*table.labels(start)[:stubs], *cells[start : start + width]] for start in range(0, len(cells), width)]
    unit = f" [{table.domain.unit.shown}]" if table.domain.unit.shown else ""
    caption = f"{table.label}, {table.title}{unit}. Across: {across.heading}"
    return CellGrid(caption, [*(axis.heading for axis in down), *across.labels], rows, stubs)


def table_data(table: Table | None) -> dict[str, Any] | None:
    """Return a table's cells as JSON data."""
    if table is None:
        return None
    cells = [{"at": table.labels(at), "value": value_text(cell, table.domain)} for at, cell in enumerate(table.cells)]
    return {"name": table.name, "label": table.label, "axes": [axis.name for axis in table.axes], "cells": cells}
