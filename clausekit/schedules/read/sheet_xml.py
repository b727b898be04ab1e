"""The cells of a worksheet, read from its XML as the user sees them.

Calamine gives no number formats or fonts, reads an error as a blank, and ends the process on a sheet that is too
large. openpyxl tells all of that, but is several times slower.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from clausekit.schedules import limits
from clausekit.schedules.read.package import Package, SheetPart, is_on, local_name, open_package
from clausekit.schedules.read.styles import BookStyles, rich_text, unescaped
from clausekit.schedules.sheet import ShownCell, cell_text, letters

NOT_CALCULATED = ShownCell(
    "#NOT CALCULATED", "is a formula that was never calculated. Open the workbook in a spreadsheet, and save it"
)
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})")
_COLUMNS = {letters(place): place for place in range(16_384)}
_FAR_CELLS = "Delete the cells that lie far from the schedule, or save it as CSV."


class CellRange(NamedTuple):
    """A rectangle of cells, with its edges included. Rows count from 1 and columns from 0."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class SheetCells:
    """All that is read from one worksheet."""

    rows: dict[int, list[Any]] = field(default_factory=dict)  # by number; each ends at its last filled cell
    merged: list[CellRange] = field(default_factory=list)
    arrays: list[CellRange] = field(default_factory=list)  # each is filled by one formula
    conditional: list[str] = field(default_factory=list)  # where a conditional format can change the meaning
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    has_stale_formulae: bool = False
    width: int = 0
    characters: int = 0  # of all its text

    def get(self, row: int, column: int) -> Any:
        """Return a cell, or "" if it is blank."""
        cells = self.rows.get(row, ())
        return cells[column] if column < len(cells) else ""

    def put(self, row: int, column: int, value: Any) -> None:
        """Replace a cell of a row that holds something."""
        if (cells := self.rows.get(row)) is not None:
            cells += [""] * (column + 1 - len(cells))
            cells[column] = value
            self.width = max(self.width, column + 1)


def _range(reference: str) -> CellRange:
    corners = [(int(row), _COLUMNS[column]) for column, row in _ADDRESS.findall(reference.upper())]
    return CellRange(*corners[0], *corners[-1])


class BookReader:
    """Reads the sheets of one workbook, which share its strings and styles."""

    def __init__(self, package: Package) -> None:
        self._package, self._styles = package, BookStyles(package)
        part = package.part_for("sharedStrings")
        items = package.elements(part, limits.MOST_SHARED_TEXT) if part else ()
        self._strings = [rich_text(item) for item in items]
        # A program that cannot calculate stores 0 for each formula, and asks whoever opens the file to work it out.
        self._is_stale = any(
            is_on(one.get("fullCalcOnLoad")) or one.get("calcMode") == "manual" or one.get("calcCompleted") == "0"
            for one in package.book.iterfind("{*}calcPr")
        )

    def read(self, sheet: SheetPart, last_row: float = math.inf) -> SheetCells:
        """Read a sheet, or only its first rows."""
        found, number = SheetCells(), 0
        for element in self._package.elements(sheet.part, limits.MOST_UNPACKED, "sheetData"):
            if not element.tag.endswith("row"):
                self._read_layout(element, found)
                continue
            number = _row_number(element, number)
            if number > last_row:
                break
            if cells := self._read_row(element, found, found.rows.get(number, [])):
                found.rows[number], found.width = cells, max(found.width, len(cells))
                if is_on(element.get("hidden")):
                    found.hidden_rows.append(number)
                limits.refuse_text(self._package.path, found.characters, len(found.rows))
                if last_row == math.inf:
                    self._refuse_extent(sheet, found, number)
        return found

    def _refuse_extent(self, sheet: SheetPart, found: SheetCells, number: int) -> None:
        if found.width > limits.MOST_COLUMNS:
            why = f"{letters(found.width - 1)}{number} lies beyond column {limits.MOST_COLUMNS:,}"
        elif not 0 < number <= limits.SHEET_ROWS:
            why = f"it has a row {number:,}"
        elif found.width * len(found.rows) > limits.MOST_CELLS:
            why = f"its rows span more than {limits.MOST_CELLS:,} cells"
        else:
            return
        raise limits.too_large(self._package.path, f"the sheet {sheet.name} is too large: {why}", _FAR_CELLS)

    def _read_layout(self, element: Element, found: SheetCells) -> None:
        """Take what is wanted from an element that stands before or after the rows."""
        kind = local_name(element)
        if kind == "mergeCells":
            found.merged += [_range(one.get("ref", "")) for one in element]
        elif kind == "cols":
            hidden = (one for one in element if is_on(one.get("hidden")))
            found.hidden_columns += [range(int(one.get("min", 1)) - 1, int(one.get("max", 0))) for one in hidden]
        elif kind == "conditionalFormatting" and any(one.get("dxfId") in self._styles.conditional for one in element):
            found.conditional.append(element.get("sqref", ""))

    def _read_row(self, row: Element, found: SheetCells, cells: list[Any]) -> list[Any]:
        """Add a row's filled cells to a list. This loop is most of the time that reading takes."""
        styles, value_tag = self._styles.of_cells, row.tag.removesuffix("row") + "v"
        column, filled = -1, len(cells)
        for cell in row:
            address, kind = cell.get("r"), cell.get("t", "n")
            column = _COLUMNS[address.rstrip("0123456789")] if address else column + 1
            stored = cell[0].text if len(cell) == 1 and cell[0].tag == value_tag else None
            # Nearly every cell is a number or a shared string, with no formula.
            if stored and kind == "s":
                value: Any = self._strings[int(stored)]
                found.characters += len(getattr(value, "text", value))
            elif stored and kind == "n":
                value = _number(stored)
            else:
                value = self._other_value(cell, value_tag, found)
            if value == "":
                continue
            if styles and (style := styles.get(cell.get("s", "0"))):
                value = style.show(value)
            if column == filled:
                cells.append(value)
            else:
                cells += [""] * (column + 1 - filled)
                cells[column] = value
            filled = len(cells)
        return cells

    def _other_value(self, cell: Element, value_tag: str, found: SheetCells) -> Any:
        """Read any cell: a formula, an error, a truth value, or text that is not shared."""
        kind, stored, namespace = cell.get("t", "n"), cell.findtext(value_tag), value_tag.removesuffix("v")
        value: Any = ""
        if kind == "e":
            error = stored or "#ERROR"
            value = ShownCell(error, f"holds the error {error[:20]}. Mend its formula")
        elif (inline := cell.find(f"{namespace}is")) is not None:
            value = rich_text(inline)
        elif stored and kind == "n":
            value = _number(stored)
        elif stored and kind == "b":
            value = is_on(stored.lower())
        elif stored:
            value = self._strings[int(stored)] if kind == "s" else unescaped(stored)
        if isinstance(value, str | ShownCell):
            found.characters += len(cell_text(value))
        formula = cell.find(f"{namespace}f")
        return value if formula is None else self._result(cell, formula, value, found)

    def _result(self, cell: Element, formula: Element, value: Any, found: SheetCells) -> Any:
        """Return the value that a formula was saved with, unless that only stands in for one."""
        if formula.get("t") in ("array", "dataTable") and ":" in formula.get("ref", ""):
            found.arrays.append(_range(formula.get("ref", "")))
        gave_no_text = cell.get("t") == "str" and cell.find("{*}v") is not None
        if (value == "" and not gave_no_text) or self.stands_in(value):
            return NOT_CALCULATED
        found.has_stale_formulae |= self._is_stale
        return value

    def stands_in(self, value: Any) -> bool:
        """Say whether a formula's saved value is one that programs write in place of calculating it."""
        return self._is_stale and getattr(value, "number", value) in (0, "", "0")


def _number(stored: str) -> float | str:
    """Return a stored number, or its text if it is none. A NaN must not pass for a blank."""
    try:
        number = float(stored)
    except ValueError:
        return stored
    return number if math.isfinite(number) else stored


def _row_number(row: Element, previous: int) -> int:
    """Return a row's number, which the row may state, or its cells, or neither."""
    if stated := row.get("r"):
        return int(stated)
    address = _ADDRESS.fullmatch(row[0].get("r", "")) if len(row) else None
    return int(address[2]) if address else previous + 1


def rows_within(found: SheetCells, area: CellRange) -> Iterator[int]:
    """Yield the numbers of a range's rows that hold anything."""
    numbers = range(area.top, area.bottom + 1)
    if len(numbers) > len(found.rows):
        return (number for number in found.rows if number in numbers)
    return (number for number in numbers if number in found.rows)


def spans_more_than(path: Path, name: str, cells: int) -> bool:
    """Say whether a sheet's true extent is more than this many cells, so that it is not safe to load whole."""
    with open_package(path) as package:
        found = BookReader(package).read({sheet.name: sheet for sheet in package.sheets()}[name])
    return found.width * max(found.rows, default=0) > cells
