"""The sheets of comments and of responses as workbooks: writing them, and reading them back."""

import datetime
import io
import math
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree import ElementTree

from clausekit.errors import InputError, Position, Problem
from clausekit.files import read_bytes
from clausekit.schedules import optional
from clausekit.schedules.read.sheet_xml import spans_more_than
from clausekit.schedules.write.book import HEADER, fit_page, new_book, put_text

_SHEET = "Comments"
_WIDTHS = {
    "Clause": 11, "Provision": 26, "What it says": 42, "As encoded": 46, "Standing": 14,
    "Kind of comment": 18, "Comment": 38, "Proposed change": 32, "Comment by": 18, "Response": 44,
    "Signed by": 18, "Date": 12, "Key": 26, "Digest": 20,
}  # fmt: skip
_SIGNOFF = ("Key", "Digest", "Signed by", "Date")
_KINDS = ["general", "technical", "editorial", "encoding"]
_LARGEST, _MOST_CELLS = 50_000_000, 5_000_000
_LINE_HEIGHT, _TALLEST = 15, 400
_HEADER_ROW = 2


class SheetForm(NamedTuple):
    """The columns of a sheet, and what its reader is asked to do."""

    request: str
    given: tuple[str, ...]
    to_fill: tuple[str, ...]

    @property
    def columns(self) -> list[str]:
        """All the columns in order. The last two tie a row to its provision."""
        return [*self.given, *self.to_fill, "Key", "Digest"]


COMMENT_FORM = SheetForm(
    "Fill in the yellow cells, and add a row for any other comment. Your name under Signed by confirms that provision.",
    ("Clause", "Provision", "What it says", "As encoded", "Standing"),
    ("Kind of comment", "Comment", "Proposed change", "Comment by", "Signed by", "Date"),
)
RESPONSE_FORM = SheetForm(
    "Answer each comment in its yellow cell. Save a copy outside the book, and give it to `review --comments`.",
    ("Clause", "Provision", "Comment by", "Kind of comment", "Comment", "Proposed change"),
    ("Response",),
)


def _height(row: Mapping[str, str]) -> int:
    """Return the height of a row, since not every spreadsheet fits one to its wrapped text."""

    def lines(name: str) -> int:
        return sum(math.ceil(1.1 * len(line) / _WIDTHS[name]) for line in row[name].split("\n"))

    return min(_LINE_HEIGHT * max(2, *map(lines, row)), _TALLEST)


def write_sheet(path: Path, title: str, form: SheetForm, rows: Iterable[Mapping[str, str]]) -> None:
    """Write a sheet whose rows each give their text by column."""
    with new_book(path) as book:
        # A fixed date, so that one set always gives the same book.
        book.set_properties({"title": title, "created": datetime.datetime(2000, 1, 1)})
        sheet, header = book.add_worksheet(_SHEET), book.add_format(HEADER)
        wrapped = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#D3D8DE"}
        given, to_fill = book.add_format(wrapped), book.add_format(wrapped | {"bg_color": "#FFFBE6"})
        put_text(sheet, 0, 0, title, book.add_format({"bold": True, "font_size": 13}))
        put_text(sheet, 1, 0, form.request)
        for column, name in enumerate(form.columns):
            sheet.set_column(column, column, _WIDTHS[name])
            put_text(sheet, _HEADER_ROW, column, name, header)
        number, first = _HEADER_ROW, _HEADER_ROW + 1
        for number, row in enumerate(rows, first):
            sheet.set_row(number, _height(row))
            for column, name in enumerate(form.columns):
                style = to_fill if name in form.to_fill else given
                if row.get(name):
                    put_text(sheet, number, column, row[name], style)
                else:
                    sheet.write_blank(number, column, None, style)
        if "Kind of comment" in form.to_fill:
            kind = form.columns.index("Kind of comment")
            sheet.data_validation(first, kind, max(number, first), kind, {"validate": "list", "source": _KINDS})
        sheet.autofilter(_HEADER_ROW, 0, number, len(form.columns) - 1)
        sheet.freeze_panes(first, 2)
        sheet.repeat_rows(_HEADER_ROW)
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
        problem = Problem("file-unreadable", "this cannot be read as a workbook", at, "Save it as .xlsx.")
        raise InputError(problem) from None


def _cell_text(cell: Any) -> str:
    """Return a cell as it was typed: a spreadsheet keeps the clause 6 as the number 6.0."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def sheet_rows(path: Path, needed: Sequence[str]) -> Iterator[tuple[dict[str, str], Position]]:
    """Yield each row of a returned sheet by column. Rows and columns may have been moved."""
    grid = [list(map(_cell_text, row)) for row in _grid(path)]
    header = next((index for index, row in enumerate(grid) if set(needed) <= set(row)), None)
    if header is None:
        hint = f"It must have a sheet called {_SHEET}, with the columns {', '.join(needed)}."
        raise InputError(Problem("signoff", "this is not a book's comment sheet", Position(str(path)), hint))
    for number, row in enumerate(grid[header + 1 :], header + 2):
        # Reversed, so that of two columns with one name the first is read.
        yield dict(zip(reversed(grid[header]), reversed(row), strict=True)), Position(str(path), number)


def signed_rows(path: Path) -> Iterator[tuple[list[str], Position]]:
    """Yield the key, digest, signer and date of each row that is signed."""
    for row, at in sheet_rows(path, _SIGNOFF):
        if row["Signed by"]:
            yield [row[column] for column in _SIGNOFF], at
