"""The comment sheet as a workbook: writing it, and reading back who has signed."""

import datetime
import io
import math
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from clausekit.errors import InputError, Position, Problem
from clausekit.files import read_bytes
from clausekit.schedules import optional
from clausekit.schedules.read.sheet_xml import spans_more_than
from clausekit.schedules.write.book import HEADER, fit_page, new_book, put_text

_SHEET = "Comments"
_WIDTHS = {"Clause": 11, "Provision": 26, "What it says": 42, "As encoded": 46, "Standing": 14}
_TO_FILL = {"Kind of comment": 18, "Comment": 38, "Proposed change": 32, "Signed by": 18, "Date": 12}
_COLUMNS = _WIDTHS | _TO_FILL | {"Key": 26, "Digest": 16}
_SIGNOFF = ("Key", "Digest", "Signed by", "Date")
_KINDS = ["general", "technical", "editorial", "encoding"]
_LARGEST, _MOST_CELLS = 50_000_000, 5_000_000
_LINE_HEIGHT, _TALLEST = 15, 400


def _height(row: Mapping[str, str]) -> int:
    """Not every spreadsheet fits a row to its wrapped text when it opens a file."""
    lines = (
        sum(math.ceil(1.1 * len(line) / _COLUMNS[name]) for line in text.split("\n")) for name, text in row.items()
    )
    return min(_LINE_HEIGHT * max(2, *lines), _TALLEST)


def write_comment_sheet(path: Path, title: str, rows: Iterable[Mapping[str, str]]) -> None:
    with new_book(path) as book:
        # A fixed date, so that one set always gives the same book.
        book.set_properties({"title": title, "created": datetime.datetime(2000, 1, 1)})
        sheet, header = book.add_worksheet(_SHEET), book.add_format(HEADER)
        wrapped = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#D3D8DE"}
        given, to_fill = book.add_format(wrapped), book.add_format(wrapped | {"bg_color": "#FFFBE6"})
        put_text(sheet, 0, 0, title, book.add_format({"bold": True, "font_size": 13}))
        put_text(sheet, 1, 0, "Fill in the yellow cells. Your name under Signed by confirms that row's provision.")
        for column, (name, width) in enumerate(_COLUMNS.items()):
            sheet.set_column(column, column, width)
            put_text(sheet, 2, column, name, header)
        number = 2
        for number, row in enumerate(rows, 3):
            sheet.set_row(number, _height(row))
            for column, name in enumerate(_COLUMNS):
                if row.get(name):
                    put_text(sheet, number, column, row[name], given)
                else:
                    sheet.write_blank(number, column, None, to_fill if name in _TO_FILL else given)
        kind = list(_COLUMNS).index("Kind of comment")
        sheet.data_validation(3, kind, max(number, 3), kind, {"validate": "list", "source": _KINDS})
        sheet.autofilter(2, 0, number, len(_COLUMNS) - 1)
        sheet.freeze_panes(3, 2)
        sheet.repeat_rows(2)
        fit_page(sheet)


def _grid(path: Path) -> list[list[Any]]:
    calamine, at = optional("python_calamine", "schedules", "reading a workbook"), Position(str(path))
    data = read_bytes(path, _LARGEST)
    try:
        with calamine.CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            if _SHEET not in book.sheet_names:
                return []
            if spans_more_than(path, _SHEET, _MOST_CELLS):
                raise InputError(Problem("limit-size", f"the sheet {_SHEET} is too large", at))
            return list(book.get_sheet_by_name(_SHEET).to_python(skip_empty_area=False))
    except (calamine.CalamineError, zipfile.BadZipFile, ElementTree.ParseError, KeyError):
        raise InputError(
            Problem("file-unreadable", "this cannot be read as a workbook", at, "Save it as .xlsx.")
        ) from None


def signed_rows(path: Path) -> Iterator[tuple[list[str], Position]]:
    """The key, digest, signer and date of each row that is signed. Rows and columns may have been moved."""
    grid = [[str(cell).strip() for cell in row] for row in _grid(path)]
    header = next((index for index, row in enumerate(grid) if set(_SIGNOFF) <= set(row)), None)
    if header is None:
        hint = f"It must have a sheet called {_SHEET}, with the columns {', '.join(_SIGNOFF)}."
        raise InputError(Problem("signoff", "this is not a book's comment sheet", Position(str(path)), hint))
    columns = [grid[header].index(name) for name in _SIGNOFF]
    for number, row in enumerate(grid[header + 1 :], header + 2):
        if row[columns[2]]:
            yield [row[column] for column in columns], Position(str(path), number)
