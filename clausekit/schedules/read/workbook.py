"""Excel workbooks: choosing the sheet, and making its cells into a table."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from clausekit.errors import InputError, Position, Problem, nearest
from clausekit.schedules import limits
from clausekit.schedules.headers import LATEST_HEADER, find_header
from clausekit.schedules.names import Names
from clausekit.schedules.read.package import SheetPart, open_package
from clausekit.schedules.read.sheet_xml import NOT_CALCULATED, BookReader, CellRange, SheetCells, rows_within
from clausekit.schedules.sheet import (
    HEAD_ROWS,
    Records,
    ShownCell,
    SourceSheet,
    block_rows,
    cell_text,
    letters,
    listing,
    unreadable,
)

_BLOCK_ROWS = 16_384  # fewer than for other files, since a shared string is copied into each of its cells


def open_workbook(path: Path, names: Names, wanted: str | None) -> SourceSheet:
    """Read the sheet that is wanted, or else the one that holds a schedule."""
    with open_package(path) as package:
        reader, sheets = BookReader(package), package.sheets()
        sheet = _find_schedule(reader, sheets, names, path) if wanted is None else _find_named(sheets, wanted, path)
        found = reader.read(sheet)
    _refuse_overlaps(found, path)
    _fill_arrays(found, reader)
    _clear_merged(found, names)
    header = find_header(_head(found), names, f"{path}[{sheet.name}]")
    _fill_merged(found, header.last_row, {place for place, cell in enumerate(header.cells) if names.title(cell)})
    numbers = sorted(number for number in found.rows if number > header.last_row)
    width = max((len(found.rows[number]) for number in numbers), default=0)
    header = replace(header, cells=header.cells + [""] * (width - len(header.cells)))
    typed = [
        [cell if isinstance(cell, str) else _sample(cell) for cell in found.rows[row]] for row in numbers[:HEAD_ROWS]
    ]
    others = [other.name for other in sheets if other != sheet and wanted is None]
    notes = [f"The sheet {sheet.name} is read, and not {listing(others)}."] if others else []
    notes += [*header.notes, *_notes(found, len(header.cells))]
    read = partial(_read, found, numbers, len(header.cells))
    return SourceSheet(
        path, header.cells, header.row, typed, read, sheet.name, notes=tuple(notes), header_lines=header.lines
    )


def _sample(cell: Any) -> str:
    """Stand in for a cell that is not text, showing that it is a number and in what unit, but no decimal mark."""
    if isinstance(cell, ShownCell):
        return cell.text.replace(".", "")
    return "0" if isinstance(cell, float) else cell_text(cell) if isinstance(cell, bool) else ""


def _head(found: SheetCells) -> list[list[str]]:
    last = min(max(found.rows, default=0), LATEST_HEADER + 3)
    rows = (found.rows.get(number, [])[: limits.MOST_COLUMNS] for number in range(1, last + 1))
    return [[cell_text(cell) for cell in row] for row in rows]


def _find_named(sheets: list[SheetPart], wanted: str, path: Path) -> SheetPart:
    for sheet in sheets:
        if sheet.name.casefold().strip() == wanted.casefold().strip():
            return sheet
    hint = nearest(wanted, [sheet.name for sheet in sheets], 40)
    raise InputError(Problem("schedule-sheet", f"there is no sheet {wanted}", Position(str(path)), hint))


def _find_schedule(reader: BookReader, sheets: list[SheetPart], names: Names, path: Path) -> SheetPart:
    """Return the only visible sheet that looks like a schedule."""
    visible = [sheet for sheet in sheets if sheet.visible]
    if not visible:
        raise unreadable(path, "this workbook has no visible sheet", "Name one with --sheet.")
    if len(visible) == 1:
        return visible[0]
    scores = {sheet: max(map(names.score, _head(reader.read(sheet, LATEST_HEADER))), default=0) for sheet in visible}
    best = max(scores, key=scores.__getitem__)
    rivals = [sheet.name for sheet, score in scores.items() if score > 1 and 2 * score >= scores[best]]
    rivals = rivals or [sheet.name for sheet, score in scores.items() if score]
    if len(rivals) > 1:
        message, hint = (
            f"several sheets hold a schedule: {listing(rivals)}",
            f'Name one, as with --sheet "{rivals[0]}".',
        )
        raise InputError(Problem("schedule-sheet", message, Position(str(path)), hint))
    return best


def _columns(area: CellRange) -> range:
    return range(area.left, min(area.right + 1, limits.MOST_COLUMNS))


def _refuse_overlaps(found: SheetCells, path: Path) -> None:
    """Refuse merged cells and arrays that would take too long to fill."""
    areas = (*found.merged, *found.arrays)
    covered = sum(min(area.bottom - area.top + 1, len(found.rows)) * len(_columns(area)) for area in areas)
    if covered > limits.MOST_MERGED:
        message = f"merged cells and arrays cover more than {limits.MOST_MERGED:,} cells"
        raise limits.too_large(path, message, "Save the schedule as CSV.")


def _fill_arrays(found: SheetCells, reader: BookReader) -> None:
    """Mark the cells that an array formula has not filled. Only its first cell holds the formula."""
    for area in found.arrays:
        first = found.get(area.top, area.left)
        has_failed = isinstance(first, ShownCell) and first.text.startswith("#")
        for row in rows_within(found, area):
            for column in _columns(area):
                value = found.get(row, column)
                if reader.stands_in(value) or (has_failed and value == ""):
                    found.put(row, column, first if has_failed else NOT_CALCULATED)


def _clear_merged(found: SheetCells, names: Names) -> None:
    """Blank what lies unseen under merged cells. A unit that is merged across a header serves each of its columns."""
    for area in found.merged:
        first = found.get(area.top, area.left)
        is_unit = area.top <= LATEST_HEADER and isinstance(first, str) and names.is_unit(first)
        for row in rows_within(found, area):
            for column in _columns(area):
                if is_unit and row == area.top:
                    found.put(row, column, first)
                elif (row, column) != (area.top, area.left) and found.get(row, column) != "":
                    found.put(row, column, "")


def _fill_merged(found: SheetCells, last_header_row: int, inputs: set[int]) -> None:
    """Give a cell that is merged down to each of its rows. One that is merged across cannot give a second input."""
    for area in found.merged:
        first = found.get(area.top, area.left)
        if area.top <= last_header_row or first == "":
            continue
        address = f"{letters(area.left)}{area.top}"
        covered = ShownCell(f"#MERGED with {address}", f"is merged with {address}. Give it a cell of its own")
        is_heading = sum(cell != "" for cell in found.rows[area.top]) == 1
        for row in rows_within(found, area):
            found.put(row, area.left, first)
            for column in () if is_heading else inputs.intersection(_columns(area)[1:]):
                found.put(row, column, covered)


def _notes(found: SheetCells, width: int) -> Iterator[str]:
    """Say where the user may see something other than what is read."""
    if found.hidden_rows:
        yield f"Hidden rows are read too: {listing(found.hidden_rows)}."
    if hidden := [letters(place) for place in range(width) if any(place in run for run in found.hidden_columns)]:
        yield f"Hidden columns are read too: {listing(hidden)}."
    if found.conditional:
        where = listing(found.conditional)
        yield f"A conditional format may strike out or change what is shown in {where}; the stored values are read."
    if found.has_stale_formulae:
        yield "Formulae are read as last saved, and may be out of date: recalculate the workbook, and save it."


def _texts(column: list[Any]) -> pa.Array:
    """Return the text of a column's cells."""
    if set(map(type, column)) <= {float, str}:  # each distinct value is formatted once
        column = list(map({value: cell_text(value) for value in set(column)}.__getitem__, column))
    else:
        column = list(map(cell_text, column))
    return pa.array(column, pa.string())


def _read(found: SheetCells, numbers: list[int], width: int) -> Iterator[Records]:
    step = min(block_rows(width), _BLOCK_ROWS)
    for start in range(0, len(numbers), step):
        block = numbers[start : start + step]
        stored = [list(column) for column in zip_longest(*(found.rows[number] for number in block), fillvalue="")]
        stored += [[""] * len(block)] * (width - len(stored))
        cells = [_texts(column) for column in stored]
        yield Records(np.array(block), cells, (start + len(block)) / len(numbers), stored).without_empty()
