"""Opening a schedule of any kind, and reading it a block at a time."""

import os
import stat
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausekit.errors import InputError, Problem
from clausekit.evaluate.columns.headers import refuse_lists
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import InputReader
from clausekit.result.rows import Rows
from clausekit.schedules.cells import Decimal, choice_column, judge_decimal, number_column
from clausekit.schedules.headers import Names
from clausekit.schedules.layout import Column, Layout, lay_out
from clausekit.schedules.read.parquet import open_parquet
from clausekit.schedules.read.text import open_text
from clausekit.schedules.read.workbook import open_workbook
from clausekit.schedules.request import Request
from clausekit.schedules.sheet import Records, Sheet, as_text, unreadable

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Schedule:
    sheet: Sheet
    layout: Layout
    request: Request
    decimal: Decimal

    @property
    def notes(self) -> tuple[str, ...]:
        """What a user must be told of how the file was read."""
        return (*self.sheet.notes, *self.layout.notes)

    def records(self) -> Iterator[Records]:
        """Its rows in order, less the empty ones. A row in `faults` has no answer, whatever its cells give."""
        try:
            yield from self.sheet.read()
        except OSError as error:
            raise unreadable(self.sheet.path, f"cannot read the file: {error.strerror}") from None

    def evaluate(self, records: Records, program: Program, keep: Sequence[str] = ()) -> Rows:
        """Every check on these rows. `keep` names the values that will be read."""
        given = program.scope.variants
        inputs: dict[str, Any] = {name: value for name, value in self.request.settings.items() if name in given}
        inputs |= {one.key: self._column(records, one) for one in self.layout.inputs if one.step.name in given}
        return Rows(program, inputs, size=len(records.numbers), keep=keep)

    def _column(self, records: Records, column: Column) -> Any:
        cells = records.cells[column.place]
        if not column.step.domain.numeric:
            return choice_column(cells)
        return number_column(cells, records.stored[column.place] if records.stored else None, self.decimal)

    def label(self, records: Records, index: int) -> str:
        """What the schedule calls a row: the cell in its first column that is not an input."""
        if self.layout.label is None:
            return ""
        return as_text(records.cells[self.layout.label][index : index + 1])[0].as_py() or ""


def _open_sheet(path: Path, names: Names, wanted: str | None) -> Sheet:
    """By what the file holds, since programs export text as .xls and users rename workbooks."""
    if not stat.S_ISREG(path.stat().st_mode):
        raise unreadable(path, "this is not an ordinary file")
    with path.open("rb") as stream:
        start = stream.read(4)
    if start == _OLD_OFFICE or (start == b"PK\x03\x04" and not _is_xlsx(path)):
        raise unreadable(path, "this is not an XLSX workbook", "Save it as .xlsx or .csv, without a password.")
    if start == b"PK\x03\x04":
        return open_workbook(path, names, wanted)
    if wanted is not None:
        raise InputError(Problem("usage", "--sheet is for a workbook"))
    return open_parquet(path) if start == b"PAR1" else open_text(path, names)


def _is_xlsx(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return "xl/workbook.xml" in archive.namelist()
    except zipfile.BadZipFile:
        return False


def unused_settings(programs: Sequence[Program], request: Request) -> list[str]:
    """Refuse a bad `--set` as a case would, and name those that no member takes."""
    unused = dict(request.settings)
    for program in programs:
        refuse_lists(program)
        others = {name for other in programs for name in other.scope.variants} - program.scope.variants.keys()
        reader = InputReader()
        reader.read(program, {name: value for name, value in request.settings.items() if name not in others})
        unused = {name: value for name, value in unused.items() if name in reader.unused}
    return list(unused)


def open_schedule(path: str | os.PathLike[str], programs: Sequence[Program], request: Request) -> Schedule:
    """A schedule whose columns are inputs of any of these programs."""
    path, names = Path(path), Names(programs)
    unused = unused_settings(programs, request)
    try:
        sheet = _open_sheet(path, names, request.sheet)
    except OSError as error:
        raise unreadable(path, f"cannot read the file: {error.strerror or error}") from None
    layout = lay_out(sheet, names, request, unused)
    if request.decimal:
        return Schedule(sheet, layout, request, Decimal("," if request.decimal == "comma" else ".", stated=True))
    places = [column.place for column in layout.inputs if column.step.domain.numeric]
    numbers = (row[place] for row in sheet.head for place in places if place < len(row))
    return Schedule(sheet, layout, request, judge_decimal(numbers, sheet.dialect.delimiter))
