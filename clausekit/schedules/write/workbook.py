"""A workbook of results, with its failures marked."""

import datetime
import math
import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import pyarrow as pa

from clausekit.schedules import limits
from clausekit.schedules.sheet import HEAD_ROWS, ShownCell, SourceSheet, as_text, letters
from clausekit.schedules.write.book import HEADER, fit_height, fit_page, new_book, put_table, put_text
from clausekit.schedules.write.output import OutputRows, OutputShape
from clausekit.text import numbers

MOST_ROWS = limits.SHEET_ROWS - 1
_MARKS: dict[str, dict[str, Any]] = {
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006"},
    "error": {"bg_color": "#E4D7F5", "font_color": "#4B2182"},
    "undecided": {"bg_color": "#FFEB9C", "font_color": "#7A4B00"},
    "pass": {},
    "": {"italic": True},  # a row that is no member
}
_DATES = {datetime.datetime: "yyyy-mm-dd hh:mm", datetime.date: "yyyy-mm-dd", datetime.time: "hh:mm:ss"}
_DATES[datetime.timedelta] = "[h]:mm:ss"
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.([0-9]{1,6}))?")
_WIDEST = 40
_MESSAGE_WIDTH = 80


class _ResultSheet:
    """Writes the first sheet, a row at a time. `on_cut` is told the address of each cell whose text is too long."""

    def __init__(self, book: Any, shape: OutputShape, on_cut: Callable[[str], None]) -> None:
        self.book, self.shape, self.on_cut, self.row = book, shape, on_cut, 0
        self.sheet = book.add_worksheet("Schedule")
        self.style = cache(self._style)
        self.widths = [max(map(len, header.split() or [""])) + 4 for header in shape.headers]
        centred, message = book.add_format({**HEADER, "align": "center"}), book.add_format(HEADER)
        self.sheet.set_row(0, 32)
        for column, text in enumerate(shape.headers):
            self._put_text(column, text, message if column == len(shape.headers) - 1 else centred)

    def _style(self, verdict: str, column_kind: str = "", number_format: str = "General") -> Any:
        style = {**_MARKS[verdict], "align": "center", "valign": "top", "num_format": number_format}
        if column_kind == "verdict":
            style = {"font_color": "#1E6B34", **style, "bold": True, "left": 1}
        if column_kind == "message":
            style |= {"align": "left", "text_wrap": True}
        return self.book.add_format(style)

    def add(self, part: OutputRows) -> None:
        """Write a run of rows."""
        first, write_number = self.shape.first_result, self.sheet.write_number
        if self.row < HEAD_ROWS:
            self._widen(part)
        own = part.stored or [_values(column) for column in part.columns[:first]]
        for cells in zip(*own, *map(_values, part.columns[first:]), strict=True):
            self.row = row = self.row + 1
            verdict = cells[first] or ""
            plain = self.style(verdict)
            fit_height(self.sheet, row, cells[-1] or "", _MESSAGE_WIDTH)
            for column, cell in enumerate(cells):
                # Most cells are the user's own numbers, so those are written with no further call.
                if type(cell) is float and column < first and math.isfinite(cell):
                    write_number(row, column, cell, plain)
                elif type(cell) is str and cell:
                    self._put_typed(column, cell, verdict)
                else:
                    self._put_other(column, cell, verdict)

    def _widen(self, part: OutputRows) -> None:
        for place, column in enumerate(part.columns):
            if _is_wordy(place, self.shape.first_result, column):
                longest = max((len(text or "") for text in as_text(column[:HEAD_ROWS]).to_pylist()), default=0)
                self.widths[place] = max(self.widths[place], longest + 3)

    def _put_text(self, column: int, text: str, style: Any) -> None:
        if put_text(self.sheet, self.row, column, text, style):
            self.on_cut(f"{letters(column)}{self.row + 1}")

    def _put_typed(self, column: int, text: str, verdict: str) -> None:
        """Write text, or the number that it was read as."""
        if column in self.shape.numeric and verdict != "error" and _PLAIN_NUMBER.fullmatch(text):
            self.sheet.write_number(self.row, column, float(text), self.style(verdict, "", _like(text)))
            return
        kind = "verdict" if column == self.shape.first_result else "message" if column == len(self.widths) - 1 else ""
        self._put_text(column, text, self.style(verdict, kind))

    def _put_other(self, column: int, cell: Any, verdict: str) -> None:
        sheet, row, result = self.sheet, self.row, column - self.shape.first_result
        if cell is None or cell == "" or (isinstance(cell, float) and math.isnan(cell)):
            if verdict != "pass":  # for its colour
                sheet.write_blank(row, column, None, self.style(verdict))
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, self.style(verdict))
        elif isinstance(cell, float | int | Decimal) and _fits(cell):
            # As many places as the terminal shows, so that a failing 1.0004 does not read as 1.000.
            shown = numbers.utilisation(float(cell)) if result == 1 else numbers.number(float(cell))
            sheet.write_number(row, column, cell, self.style(verdict, "", _like(shown) if result > 0 else "General"))
        elif isinstance(cell, ShownCell) and cell.number is not None:
            sheet.write_number(row, column, cell.number, self.style(verdict, "", cell.number_format))
        elif type(cell) in _DATES and getattr(cell, "year", 1900) >= 1900:
            sheet.write_datetime(row, column, cell, self.style(verdict, "", _DATES[type(cell)]))
        else:
            self._put_text(column, cell.text if isinstance(cell, ShownCell) else str(cell), self.style(verdict))

    def finish(self) -> None:
        """Set the widths, the filter and the page."""
        last = len(self.widths) - 1
        for column, width in enumerate(self.widths):
            self.sheet.set_column(column, column, min(max(width, 9), _MESSAGE_WIDTH if column == last else _WIDEST))
        self.sheet.freeze_panes(1, 1)
        self.sheet.autofilter(0, 0, self.row, last)
        self.sheet.repeat_rows(0)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        fit_page(self.sheet)


def _values(column: pa.Array) -> list[Any]:
    """Return a column's cells as Python values, or as text where Python has no such value."""
    try:
        return list((column.dictionary_decode() if pa.types.is_dictionary(column.type) else column).to_pylist())
    except (pa.ArrowException, ValueError, OverflowError):
        return list(as_text(column).to_pylist())


def _is_wordy(place: int, first_result: int, column: Any) -> bool:
    """Say whether the length of its text is the length that is shown."""
    return place < first_result or str(column.type) != "double"


def _fits(number: float | Decimal) -> bool:
    """Say whether a workbook can hold a number. It keeps fifteen digits, which would spoil a longer identifier."""
    return math.isfinite(number) and (isinstance(number, float) or len(str(number).strip("-")) <= 15)


@lru_cache(4096)
def _like(shown: str) -> str:
    """Return the format that shows a number to as many places as this text does."""
    if "e" in shown:
        return "0.000E+00"
    return "0." + "0" * len(shown.partition(".")[2]) if "." in shown else "0"


def refuse_too_many(source: SourceSheet) -> None:
    """Refuse more rows than a sheet holds, before any is checked. Counting takes little time beside writing."""
    count = 0
    for records in () if source.name else source.read():  # what came from a sheet fits on one
        count += len(records.numbers)
        if count > MOST_ROWS:
            message = f"it has more than the {MOST_ROWS:,} rows that a sheet of results holds"
            raise limits.too_large(source.path, message, "Write CSV or Parquet.")


def write_workbook(
    path: Path,
    shape: OutputShape,
    parts: Iterable[OutputRows],
    about: Callable[[], Sequence[Sequence[str]]],
    on_cut: Callable[[str], None],
) -> None:
    """Write the results as a workbook. `about` gives the second sheet, and is called once every row is written."""
    with new_book(path) as book:
        writer = _ResultSheet(book, shape, on_cut)
        for part in parts:
            writer.add(part)
        writer.finish()
        put_table(book, book.add_worksheet("Summary"), about(), (22, 120))
