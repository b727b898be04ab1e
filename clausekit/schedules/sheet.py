"""A table as its file holds it, before any cell has a meaning."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from clausekit.errors import InputError, Position, Problem

_BLOCK_ROWS = 65_536
_BLOCK_CELLS = 2_000_000
# The header is looked for in these first rows, and the decimal mark judged from them.
HEAD_ROWS = 1_000
_MOST_LISTED = 12


@dataclass(frozen=True, slots=True)
class ShownCell:
    """A workbook's cell that shows something other than the plain number or text that it stores."""

    text: str  # what the user sees; where there is a doubt, text that can never be read as a value
    doubt: str = ""  # why it cannot be an input, in words that follow the input's name
    number: float | None = None  # what it stores, to write back with its format
    number_format: str = ""


@dataclass(frozen=True)
class Records:
    """A run of a file's rows."""

    numbers: NDArray[np.int64]  # as a spreadsheet shows them
    cells: list[pa.Array]  # a column for each header
    done: float  # the share of the file that has been read
    stored: list[list[Any]] | None = None  # a workbook's own numbers, dates and ShownCells; `cells` is then their text
    faults: dict[int, str] = field(default_factory=dict)  # what is wrong with a whole row, by its number
    short: frozenset[int] = frozenset()  # the numbers of the rows that end before the header does

    def only(self, wanted: NDArray[np.bool_]) -> "Records":
        """Return the rows that a mask picks."""
        if wanted.all():
            return self
        kept = np.flatnonzero(wanted)
        stored = [[column[index] for index in kept.tolist()] for column in self.stored] if self.stored else None
        cells = [column.take(kept) for column in self.cells]
        return replace(self, numbers=self.numbers[kept], cells=cells, stored=stored)

    def without_empty(self) -> "Records":
        """Return the rows that hold anything."""
        wanted = np.isin(self.numbers, list(self.faults))
        for column in self.cells:
            if wanted.all():
                break
            wanted |= filled(column)
        return self.only(wanted)


@dataclass(frozen=True)
class Dialect:
    """How a text file was saved, so that the same program can open what is written back."""

    delimiter: str = ","
    marked: bool = False  # it was not plain UTF-8, so UTF-8 needs a byte-order mark


@dataclass(frozen=True)
class SourceSheet:
    """One table of a file: its header, its first rows, and a way to read them all."""

    path: Path
    headers: list[str]
    header_row: int  # 0 where there is no grid, as in Parquet
    head: list[list[str]]  # the text of its first rows, less any cell that is stored as a number
    read: Callable[[], Iterator[Records]]
    name: str = ""  # within a workbook
    dialect: Dialect = Dialect()
    notes: tuple[str, ...] = ()
    header_lines: Sequence[Sequence[str]] = ()  # the rows that make the header, as they were typed

    def cell(self, column: int, row: int) -> str:
        """Return the address of a cell, such as C4."""
        return f"{letters(column)}{row}" if self.header_row else f"Row {row}"

    def at(self, row: int = 0) -> Position:
        """Return the position of a row, for an error."""
        return Position(f"{self.path}[{self.name}]" if self.name else str(self.path), row)


def block_rows(columns: int) -> int:
    """Return how many rows of a table this wide to hold at a time."""
    return min(_BLOCK_ROWS, _BLOCK_CELLS // max(columns, 1))


def letters(column: int) -> str:
    """Return a spreadsheet's name for a column that is counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def listing(items: Sequence[object]) -> str:
    """Join the first few items with commas, and count the rest."""
    rest = len(items) - _MOST_LISTED
    return ", ".join(map(str, items[:_MOST_LISTED])) + (f" and {rest:,} more" if rest > 0 else "")


def flags(truths: pa.Array) -> NDArray[np.bool_]:
    """Convert Arrow's truth values to a mask, in which a null is false."""
    return np.asarray(pc.fill_null(truths, False).to_numpy(zero_copy_only=False))


def is_text(column: pa.Array) -> bool:
    """Say whether a column is of plain strings."""
    return bool(pa.types.is_string(column.type))


def as_text(column: pa.Array) -> pa.Array:
    """Convert a column of any type to strings."""
    try:
        return pc.cast(column, pa.string())
    except pa.ArrowException:
        return pa.array([_scalar_text(cell) for cell in column], pa.string())


def _scalar_text(cell: pa.Scalar) -> str | None:
    try:
        return str(cell.as_py()) if cell.is_valid else None
    except (pa.ArrowException, ValueError, OverflowError):  # such as a date beyond the year 9999
        return "#VALUE!"


def filled(column: pa.Array) -> NDArray[np.bool_]:
    """Return a mask of the cells that hold more than spaces."""
    return flags(pc.not_equal(pc.utf8_trim_whitespace(as_text(column)), ""))


def unreadable(path: Path, message: str, hint: str = "", line: int = 0) -> InputError:
    """Return the error for a file that cannot be read."""
    return InputError(Problem("file-unreadable", message, Position(str(path), line), hint))


def cell_text(cell: Any) -> str:
    """Return the text of a value that a workbook holds."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    return cell.text if isinstance(cell, ShownCell) else str(cell)
