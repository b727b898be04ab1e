"""The most that a schedule may hold. Each limit is well above real use, and is stated in docs/limits.md."""

from pathlib import Path

from clausekit.errors import InputError, Position, Problem

MOST_COLUMNS = 1_000
LONGEST_LINE = 1_000_000  # characters
MOST_PROBLEMS = 20  # that are shown at once

# A small file can repeat one long text without end, through a workbook's shared strings or a Parquet dictionary.
TEXT_ALLOWANCE = 20_000_000  # characters
TEXT_PER_ROW = 5_000

MOST_UNPACKED = 1_000_000_000  # bytes
FREELY_UNPACKED = 16_000_000  # past this, a workbook may be only so many times its size on disk
MOST_INFLATION = 200
MOST_SHARED_TEXT = 100_000_000
LARGEST_PART = 30_000_000  # any other part of a workbook but a sheet
LARGEST_ROW = 8_000_000
MOST_CELLS = 30_000_000  # the rows that are filled, times the columns
MOST_MERGED = 3_000_000  # cells that merged cells and array formulae cover

SHEET_ROWS = 1_048_576  # these two are Excel's own
LONGEST_CELL = 32_767


def too_large(path: Path, message: str, hint: str = "", line: int = 0) -> InputError:
    """Return the error for a file that is past a limit."""
    return InputError(Problem("limit-size", message, Position(str(path), line), hint))


def refuse_text(path: Path, characters: int, rows: int) -> None:
    """Refuse a file whose cells hold far more text than this many rows could need."""
    if characters > TEXT_ALLOWANCE + TEXT_PER_ROW * rows:
        message = f"its cells hold too much text: over {TEXT_ALLOWANCE:,} characters and {TEXT_PER_ROW:,} a row"
        raise too_large(path, message, "Delete the columns of long text.")


def refuse_columns(path: Path, columns: int) -> None:
    """Refuse a table that is too wide."""
    if columns > MOST_COLUMNS:
        message = f"there are {columns:,} columns, and a schedule may have {MOST_COLUMNS:,}"
        raise too_large(path, message, "Delete the columns that are not needed.")
