"""A workbook of results, with its failures marked."""

import datetime
import math
import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from clausekit.errors import InputError, Problem
from clausekit.schedules.sheet import HEAD_ROWS, as_text
from clausekit.schedules.write.book import HEADER, fit_height, fit_page, new_book, put_table, put_text
from clausekit.schedules.write.output import Part, Shape
from clausekit.text import numbers

MOST_ROWS = 1_048_575
MOST_COLUMNS = 16_384
_MARKS: dict[str, dict[str, Any]] = {
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006"},
    "error": {"bg_color": "#E4D7F5", "font_color": "#4B2182"},
    "undecided": {"bg_color": "#FFEB9C", "font_color": "#7A4B00"},
    "pass": {},
}
_DATES = {datetime.datetime: "yyyy-mm-dd hh:mm", datetime.date: "yyyy-mm-dd", datetime.time: "hh:mm:ss"}
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.([0-9]{1,6}))?")
_WIDEST = 40
_MESSAGE_WIDTH = 80


class _Writer:
    def __init__(self, book: Any, shape: Shape) -> None:
        self.book, self.shape, self.row = book, shape, 0
        self.sheet = book.add_worksheet("Schedule")
        self.style = cache(self._style)
        self.widths = [max(map(len, header.split() or [""])) + 4 for header in shape.headers]
        centred, message = book.add_format({**HEADER, "align": "center"}), book.add_format(HEADER)
        self.sheet.set_row(0, 32)
        for column, text in enumerate(shape.headers):
            put_text(self.sheet, 0, column, text, message if column == len(shape.headers) - 1 else centred)

    def _style(self, verdict: str, column_kind: str = "", number_format: str = "General") -> Any:
        style = {**_MARKS[verdict], "align": "center", "valign": "top", "num_format": number_format}
        if column_kind == "verdict":
            style = {"font_color": "#1E6B34", **style, "bold": True, "left": 1}
        if column_kind == "message":
            style |= {"align": "left", "text_wrap": True}
        return self.book.add_format(style)

    def add(self, part: Part) -> None:
        first = self.shape.first_result
        if self.row + len(part.columns[0]) > MOST_ROWS:
            raise InputError(Problem("limit-size", f"a sheet holds {MOST_ROWS:,} rows", hint="Write CSV or Parquet."))
        if self.row < HEAD_ROWS:
            for place, column in enumerate(part.columns):
                longest = max((len(text or "") for text in as_text(column[:HEAD_ROWS]).to_pylist()), default=0)
                self.widths[place] = max(self.widths[place], longest + 3 if _is_wordy(place, first, column) else 0)
        own = part.stored or [column.to_pylist() for column in part.columns[:first]]
        for cells in zip(*own, *(column.to_pylist() for column in part.columns[first:]), strict=True):
            self.row += 1
            fit_height(self.sheet, self.row, cells[-1] or "", _MESSAGE_WIDTH)
            for column, cell in enumerate(cells):
                self._put(column, cell, cells[first])

    def _put(self, column: int, cell: Any, verdict: str) -> None:
        sheet, row, result = self.sheet, self.row, column - self.shape.first_result
        if cell is None or cell == "" or (isinstance(cell, float) and math.isnan(cell)):
            sheet.write_blank(row, column, None, self.style(verdict))
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, self.style(verdict))
        elif isinstance(cell, float | int | Decimal) and _fits(cell):
            # As many places as the terminal shows, so that a failing 1.0004 does not read as 1.000.
            shown = numbers.utilisation(float(cell)) if result == 1 else numbers.number(float(cell))
            sheet.write_number(row, column, cell, self.style(verdict, "", _like(shown) if result > 0 else "General"))
        elif type(cell) in _DATES:
            sheet.write_datetime(row, column, cell, self.style(verdict, "", _DATES[type(cell)]))
        elif column in self.shape.numeric and verdict != "error" and _PLAIN_NUMBER.fullmatch(str(cell)):
            sheet.write_number(row, column, float(cell), self.style(verdict, "", _like(cell)))
        else:
            kind = "verdict" if result == 0 else "message" if column == len(self.widths) - 1 else ""
            put_text(sheet, row, column, str(cell), self.style(verdict, kind))

    def finish(self) -> None:
        last = len(self.widths) - 1
        for column, width in enumerate(self.widths):
            self.sheet.set_column(column, column, min(max(width, 9), _MESSAGE_WIDTH if column == last else _WIDEST))
        self.sheet.freeze_panes(1, 1)
        self.sheet.autofilter(0, 0, self.row, last)
        self.sheet.repeat_rows(0)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        fit_page(self.sheet)


def _is_wordy(place: int, first_result: int, column: Any) -> bool:
    """Whether the length of its text is the length that is shown."""
    return place < first_result or str(column.type) != "double"


def _fits(number: float | Decimal) -> bool:
    """A workbook keeps fifteen digits, which would spoil a longer identifier."""
    return math.isfinite(number) and (isinstance(number, float) or len(str(number).strip("-")) <= 15)


def _like(shown: str) -> str:
    """The format that shows a number to as many places as this text does."""
    if "e" in shown:
        return "0.000E+00"
    return "0." + "0" * len(shown.partition(".")[2]) if "." in shown else "0"


def write_workbook(
    path: Path, shape: Shape, parts: Iterable[Part], about: Callable[[], Sequence[Sequence[str]]]
) -> None:
    """`about` gives the second sheet, and is called once every row is written."""
    if len(shape.headers) > MOST_COLUMNS:
        raise InputError(Problem("limit-size", f"a sheet holds {MOST_COLUMNS:,} columns", hint="Write CSV or Parquet."))
    with new_book(path) as book:
        writer = _Writer(book, shape)
        for part in parts:
            writer.add(part)
        writer.finish()
        put_table(book, book.add_worksheet("Summary"), about(), (22, 120))
