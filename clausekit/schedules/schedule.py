"""Opening a schedule of any kind, and reading it a block at a time."""

import os
import stat
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from clausekit.errors import InputError, Problem
from clausekit.evaluate.columns.coded import Coded, Mixed
from clausekit.evaluate.columns.headers import match_header, refuse_lists
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import InputReader
from clausekit.result.rows import Rows
from clausekit.schedules.cells import DecimalMark, choice_column, judge_decimal, number_column
from clausekit.schedules.layout import ForeignColumn, InputColumn, Layout, lay_out
from clausekit.schedules.names import Names
from clausekit.schedules.read.parquet import open_parquet
from clausekit.schedules.read.text import open_text
from clausekit.schedules.read.workbook import open_workbook
from clausekit.schedules.request import Request
from clausekit.schedules.sheet import Records, SourceSheet, as_text, unreadable
from clausekit.schedules.structure import RowSorter

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Schedule:
    """A file whose header has been understood, ready to be read."""

    sheet: SourceSheet
    layout: Layout
    request: Request
    decimal: DecimalMark
    names: Names

    @property
    def notes(self) -> tuple[str, ...]:
        """What a user must be told of how the file was read."""
        return (*self.sheet.notes, *self.layout.notes)

    def blocks(self) -> Iterator[tuple[Records, dict[int, str]]]:
        """Yield all the rows that hold anything, with what each one is that is not a member."""
        sorter = RowSorter(self.sheet, self.layout, self.names)
        try:
            for records in self.sheet.read():
                yield records, sorter.asides(records)
        except OSError as error:
            raise unreadable(self.sheet.path, f"cannot read the file: {error.strerror}") from None

    def records(self) -> Iterator[Records]:
        """Yield the rows that are members. A row in `faults` has no answer, whatever its cells give."""
        for records, asides in self.blocks():
            yield records.only(~np.isin(records.numbers, list(asides)))

    @property
    def columns(self) -> tuple[InputColumn | ForeignColumn, ...]:
        """The columns that the evaluator is given."""
        return (*self.layout.inputs, *self.layout.foreign)

    def evaluate(self, records: Records, program: Program, keep: Sequence[str] = ()) -> Rows:
        """Run every check on these rows. `keep` names the values that will be read."""
        inputs: dict[str, Any] = dict(self.request.settings)
        inputs |= {column.key: self.read_column(records, column) for column in self.columns}
        # Where two sets are compared, one may never have heard of a name that the other takes.
        known = {key: value for key, value in inputs.items() if match_header(program, key).kind != "unknown"}
        return Rows(program, known, size=len(records.numbers), keep=keep, accept=self.request.accept)

    def read_column(self, records: Records, column: InputColumn | ForeignColumn) -> Coded | Mixed:
        """Return one column's cells as the evaluator takes them."""
        cells, stored = records.cells[column.place], records.stored[column.place] if records.stored else None
        if column.numeric:
            return number_column(cells, stored, self.decimal)
        return choice_column(cells, stored, column.step.domain if isinstance(column, InputColumn) else None)

    def label(self, records: Records, index: int) -> str:
        """Return what the schedule calls a row: the cell in its first column that is not an input."""
        if self.layout.label is None:
            return ""
        return as_text(records.cells[self.layout.label][index : index + 1])[0].as_py() or ""


def _open_sheet(path: Path, names: Names, wanted: str | None) -> SourceSheet:
    """Open a file by what it holds, since programs export text as .xls and users rename workbooks."""
    if not stat.S_ISREG(path.stat().st_mode):
        raise unreadable(path, "this is not an ordinary file")
    with path.open("rb") as stream:
        start = stream.read(4)
    if start == _OLD_OFFICE:
        raise unreadable(path, "this is not an XLSX workbook", "Save it as .xlsx or .csv, without a password.")
    if start == b"PK\x03\x04":
        return open_workbook(path, names, wanted)
    if wanted is not None:
        raise InputError(Problem("usage", "--sheet is for a workbook"))
    return open_parquet(path) if start == b"PAR1" else open_text(path, names)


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
    """Open a schedule whose columns are inputs of any of these programs."""
    path, names = Path(path), Names(programs)
    unused = unused_settings(programs, request)
    try:
        sheet = _open_sheet(path, names, request.sheet)
    except OSError as error:
        raise unreadable(path, f"cannot read the file: {error.strerror or error}") from None
    layout = lay_out(sheet, names, request, unused)
    if request.decimal:
        return Schedule(
            sheet, layout, request, DecimalMark("," if request.decimal == "comma" else ".", stated=True), names
        )
    places = [column.place for column in layout.inputs if column.step.domain.numeric]
    numbers = (row[place] for row in sheet.head for place in places if place < len(row))
    return Schedule(sheet, layout, request, judge_decimal(numbers, sheet.dialect.delimiter), names)
