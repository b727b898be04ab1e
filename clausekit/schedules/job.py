"""Checking every row of one file, and writing the results to another."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clausekit.errors import InputError, Position, Problem, nearest
from clausekit.evaluate.single.frame import Program
from clausekit.files import replacing
from clausekit.model.bodies import Check
from clausekit.result.library import Library
from clausekit.schedules.answers import ERROR, answers, number_array, text_array, value_array, with_warnings
from clausekit.schedules.cautions import cautions, unread_loads
from clausekit.schedules.layout import CLASH, RESULTS
from clausekit.schedules.remarks import RowRemarks
from clausekit.schedules.request import Request
from clausekit.schedules.schedule import Schedule, open_schedule
from clausekit.schedules.sheet import Records, as_text
from clausekit.schedules.summary import summary_sheet
from clausekit.schedules.tally import ScheduleTally, tally_of
from clausekit.schedules.write.output import OutputRows, OutputShape
from clausekit.schedules.write.parquet import write_parquet
from clausekit.schedules.write.text import write_text
from clausekit.schedules.write.workbook import refuse_too_many, write_workbook

Progress = Callable[[float], None]  # given the share that is done
ENDINGS = (".csv", ".tsv", ".xlsx", ".parquet")


@dataclass(frozen=True)
class Job:
    """All that a run needs but its files. It pickles, so that another machine needs no rule files."""

    library: Library
    member: str
    request: Request
    values: tuple[str, ...] = ()  # the quantities asked for

    @property
    def program(self) -> Program:
        return self.library.program(self.member)

    def open(self, source: Path) -> Schedule:
        """Open a schedule of this job's member."""
        return open_schedule(source, [self.program], self.request)


def _value_header(program: Program, name: str) -> str:
    """Return the header of a column that was asked for with --value."""
    step = program.steps.get(name)
    if step is None or (step.domain.kind == "none" and not isinstance(step.body, Check)):
        message = f"{program.scope.member.name} has no value or check called {name}"
        raise InputError(Problem("name-unknown", message, hint=nearest(name, program.scope.variants, 0)))
    if isinstance(step.body, Check):
        return f"{name} utilisation"
    return f"{name} [{step.domain.unit.shown}]" if step.domain.unit.shown else name


def _shape(job: Job, schedule: Schedule) -> OutputShape:
    layout = schedule.layout
    headers = [schedule.sheet.headers[place] for place in layout.kept]
    for header in (*RESULTS[:-1], *(_value_header(job.program, name) for name in job.values), RESULTS[-1]):
        while header.casefold() in (own.strip().casefold() for own in headers):
            header = CLASH + header
        headers.append(header)
    numeric = frozenset(layout.kept.index(one.place) for one in layout.inputs if one.step.domain.numeric)
    return OutputShape(headers, len(layout.kept), numeric, schedule.sheet.dialect, schedule.decimal.mark == ",")


def _notes(job: Job, schedule: Schedule) -> Iterator[str]:
    yield from schedule.notes
    taken = job.program.scope.variants
    settings = {name: value for name, value in job.request.settings.items() if name.partition("@")[0] in taken}
    if settings:
        yield "Set for every row: " + ", ".join(f"{name} = {value}" for name, value in settings.items()) + "."
    if accepted := [f"{name} ({reason})" if reason else name for name, reason in job.request.accept.items()]:
        yield f"Accepted for every row, as the engineer's own decision: {', '.join(accepted)}."


def _checked(job: Job, schedule: Schedule, records: Records) -> tuple[list[pa.Array], ScheduleTally]:
    """Check a block of members. Returns the columns of results, and their tally."""
    rows = schedule.evaluate(records, job.program, job.values)
    found = answers(schedule, records, rows)
    blank = found.verdict.codes == ERROR
    noted = cautions(rows, ~blank)
    for text, where in unread_loads(schedule, records, ~blank).items():
        noted.warnings[text], noted.codes[text] = where, "input-unused"
    columns = [
        text_array(found.verdict),
        number_array(found.utilisation, blank),
        text_array(found.governing),
        text_array(found.clause),
        *(value_array(rows, job.program, name, blank) for name in job.values),
        text_array(with_warnings(found.message, noted)),
    ]
    return columns, tally_of(schedule, records, found, noted)


def _among_asides(results: list[pa.Array], records: Records, asides: dict[int, str]) -> list[pa.Array]:
    """Spread the members' results over all the rows, and say of each other row what it was taken for."""
    is_aside = np.isin(records.numbers, list(asides))
    indices = pa.array(np.maximum(np.cumsum(~is_aside) - 1, 0), mask=is_aside)
    *columns, message = (column.take(indices) for column in results)
    said = [f"Not checked: {asides[number]}." if number in asides else None for number in records.numbers.tolist()]
    return [*columns, pc.coalesce(pa.array(said, pa.string()), as_text(message))]


class _FileRun:
    """Checks one schedule a block at a time, keeping the tally of what has been checked so far."""

    def __init__(self, job: Job, schedule: Schedule, progress: Progress) -> None:
        self._job, self._schedule, self._progress = job, schedule, progress
        self._total = ScheduleTally(notes=tuple(_notes(job, schedule)))
        self.remarks = RowRemarks()

    @property
    def tally(self) -> ScheduleTally:
        return replace(self._total, notes=(*self._total.notes, *self.remarks.notes()))

    def summary(self, name: str) -> list[tuple[str, str]]:
        """Return the rows of a workbook's second sheet."""
        return summary_sheet(self.tally, self._job.program.plan, name)

    def parts(self) -> Iterator[OutputRows]:
        """Yield the rows of the output."""
        schedule, kept = self._schedule, self._schedule.layout.kept
        for records, asides in schedule.blocks():
            members = records.only(~np.isin(records.numbers, list(asides)))
            results, tally = _checked(self._job, schedule, members)
            self._total += tally
            self.remarks.add_rows(records, asides)
            results = _among_asides(results, records, asides) if asides else results
            stored = [records.stored[place] for place in kept] if records.stored else None
            yield OutputRows([*(records.cells[place] for place in kept), *results], stored)
            self._progress(records.done)


def _refuse_target(source: Path, target: Path) -> None:
    """Refuse an output of no known kind, or one that is the schedule itself."""
    at = Position(str(target))
    if target.suffix.lower() not in ENDINGS:
        raise InputError(Problem("usage", "the output's name must end in .csv, .tsv, .xlsx or .parquet", at))
    with suppress(OSError):
        if target.samefile(source):
            raise InputError(Problem("usage", "the output would replace the schedule", at, "Name another file."))
        if not target.is_file():
            raise InputError(Problem("file-unwritable", "this is not an ordinary file", at))


def run_file(
    job: Job, source: Path, target: Path | None, progress: Progress = lambda done: None, name: str = ""
) -> ScheduleTally:
    """Check a file, and write its results to `target` if there is one. `name` is what the results call the file."""
    if target is None:
        schedule = job.open(source)
        _shape(job, schedule)  # which refuses a value that the member does not have
        run = _FileRun(job, schedule, progress)
        deque(run.parts(), maxlen=0)
        return run.tally
    _refuse_target(source, target)
    with replacing(target) as scratch:  # first, so that an output that cannot be replaced costs no wait
        schedule = job.open(source)
        shape, run, ending = _shape(job, schedule), _FileRun(job, schedule, progress), target.suffix.lower()
        if ending == ".xlsx":
            refuse_too_many(schedule.sheet)
            summary = partial(run.summary, name or source.name)
            write_workbook(scratch, shape, run.parts(), summary, run.remarks.add_cut_cell)
        elif ending == ".parquet":
            write_parquet(scratch, shape, run.parts())
        else:
            write_text(scratch, shape, run.parts(), tabs=ending == ".tsv")
    return run.tally
