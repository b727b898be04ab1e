"""A new workbook, in which text can only ever be text."""

import math
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from clausekit.schedules import optional
from clausekit.schedules.limits import LONGEST_CELL

HEADER = {"bold": True, "bg_color": "#E7EAEE", "bottom": 1, "text_wrap": True, "valign": "top"}
_LINE, _TALLEST = 15, 409  # points
_CUT = " … [cut short]"


@contextmanager
def new_book(path: Path) -> Iterator[Any]:
    """Yield a workbook whose rows must be written in order: each goes to a scratch file as the next begins."""
    xlsxwriter = optional("xlsxwriter", "schedules", "writing a workbook")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch, path.open("wb") as stream:
        options = {"constant_memory": True, "tmpdir": scratch, "remove_timezone": True, "use_zip64": True}
        book = xlsxwriter.Workbook(stream, options)
        try:
            yield book
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise OSError(str(error)) from None
        finally:
            for sheet in book.worksheets():
                sheet.row_data_fh.close()


def _is_too_long(text: str) -> bool:
    """Say whether text is more than a cell can hold. Excel counts some signs, such as emoji, twice."""
    return len(text) > LONGEST_CELL // 2 and len(text.encode("utf-16-le", "replace")) > 2 * LONGEST_CELL


def put_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> bool:
    """Write text as text, and return whether it had to be cut short. If so, the cell says so."""
    if not text.isascii():
        text = text.encode(errors="replace").decode()  # the name of a file may hold half a character
    if is_cut := _is_too_long(text):
        text = text.encode("utf-16-le")[: 2 * (LONGEST_CELL - len(_CUT))].decode("utf-16-le", "ignore") + _CUT
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes this for its own markup, and would copy it into the file unescaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *([style] if style else []))
    else:
        sheet.write_string(row, column, text, style)
    return is_cut


def fit_height(sheet: Any, row: int, text: str, width: int) -> None:
    """Make a row tall enough for its wrapped text, since not every program does."""
    if len(text) > width:
        sheet.set_row(row, min(_LINE * math.ceil(len(text) / width), _TALLEST))


def put_table(book: Any, sheet: Any, rows: Sequence[Sequence[str]], widths: Sequence[int]) -> None:
    """Write rows of wrapped text, with the first column in bold."""
    first, rest = (book.add_format({"text_wrap": True, "valign": "top", "bold": bold}) for bold in (True, False))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    for row, cells in enumerate(rows):
        fit_height(sheet, row, cells[-1], widths[-1])
        for column, text in enumerate(cells):
            put_text(sheet, row, column, text, rest if column else first)
    fit_page(sheet)


def fit_page(sheet: Any) -> None:
    """Print a sheet across the width of a page."""
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
