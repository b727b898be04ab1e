"""Checking every row of one file, and writing the results to another."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from clausekit.errors import InputError, Position, Problem, nearest
from clausekit.evaluate.single.frame import Program
from clausekit.files import replacing
from clausekit.model.bodies import Check
from clausekit.result.library import Library
from clausekit.schedules.answers import ERROR, answers, number_array, text_array, value_array, with_warnings
from clausekit.schedules.cautions import cautions
from clausekit.schedules.layout import CLASH, RESULTS
from clausekit.schedules.request import Request
from clausekit.schedules.schedule import Schedule, open_schedule
from clausekit.schedules.sheet import Records
from clausekit.schedules.summary import summary_sheet
from clausekit.schedules.tally import Tally, tally_of
from clausekit.schedules.write.output import Part, Shape
from clausekit.schedules.write.parquet import write_parquet
from clausekit.schedules.write.text import write_text
from clausekit.schedules.write.workbook import write_workbook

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
        return open_schedule(source, [self.program], self.request)


def _value_header(program: Program, name: str) -> str:
    step = program.steps.get(name)
    if step is None or (step.domain.kind == "none" and not isinstance(step.body, Check)):
        message = f"{program.scope.member.name} has no value or check called {name}"
        raise InputError(Problem("name-unknown", message, hint=nearest(name, program.scope.variants, 0)))
    if isinstance(step.body, Check):
        return f"{name} utilisation"
    return f"{name} [{step.domain.unit.shown}]" if step.domain.unit.shown else name


def _shape(job: Job, schedule: Schedule) -> Shape:
    layout = schedule.layout
    headers = [schedule.sheet.headers[place] for place in layout.kept]
    for header in (*RESULTS[:-1], *(_value_header(job.program, name) for name in job.values), RESULTS[-1]):
        while header.casefold() in (own.strip().casefold() for own in headers):
            header = CLASH + header
        headers.append(header)
    numeric = frozenset(layout.kept.index(one.place) for one in layout.inputs if one.step.domain.numeric)
    return Shape(headers, len(layout.kept), numeric, schedule.sheet.dialect, schedule.decimal.mark == ",")


def _notes(job: Job, schedule: Schedule) -> Iterator[str]:
    yield from schedule.notes
    settings = job.request.settings
    if settings:
        yield "Set for every row: " + ", ".join(f"{name} = {value}" for name, value in settings.items()) + "."


def _checked(job: Job, schedule: Schedule, records: Records) -> tuple[Part, Tally]:
    rows = schedule.evaluate(records, job.program, job.values)
    found = answers(schedule, records, rows)
    blank = found.verdict.codes == ERROR
    kept, noted = schedule.layout.kept, cautions(rows, ~blank)
    columns = [
        *(records.cells[place] for place in kept),
        text_array(found.verdict),
        number_array(found.utilisation, blank),
        text_array(found.governing),
        text_array(found.clause),
        *(value_array(rows, job.program, name, blank) for name in job.values),
        text_array(with_warnings(found.message, noted)),
    ]
    stored = [records.stored[place] for place in kept] if records.stored else None
    return Part(columns, stored), tally_of(schedule, records, found, noted)


def _refuse_target(source: Path, target: Path) -> None:
    at = Position(str(target))
    if target.suffix.lower() not in ENDINGS:
        raise InputError(Problem("usage", "the output's name must end in .csv, .tsv, .xlsx or .parquet", at))
    with suppress(OSError):
        if target.samefile(source):
            raise InputError(Problem("usage", "the output would replace the schedule", at, "Name another file."))
        if not target.is_file():
            raise InputError(Problem("file-unwritable", "this is not an ordinary file", at))


def run_file(job: Job, source: Path, target: Path, progress: Progress = lambda done: None) -> Tally:
    _refuse_target(source, target)
    schedule = job.open(source)
    shape = _shape(job, schedule)
    total = Tally(notes=tuple(_notes(job, schedule)))

    def parts() -> Iterator[Part]:
        nonlocal total
        for records in schedule.records():
            part, tally = _checked(job, schedule, records)
            total += tally
            yield part
            progress(records.done)

    with replacing(target) as scratch:
        if target.suffix.lower() == ".xlsx":
            write_workbook(scratch, shape, parts(), lambda: summary_sheet(total, job.program.plan, source.name))
        else:
            (write_parquet if target.suffix.lower() == ".parquet" else write_text)(scratch, shape, parts())
    return total
