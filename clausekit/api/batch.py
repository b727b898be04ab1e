"""`clausekit.batch`: every row of a schedule, checked."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausekit.api.answer import EXIT, CommandAnswer
from clausekit.api.ruleset import AnySet, library_of
from clausekit.errors import InputError, Problem
from clausekit.model.plan import Plan
from clausekit.render.terminal import TextLine
from clausekit.result.case import accepted_names
from clausekit.result.serialise import as_typed

if TYPE_CHECKING:
    from clausekit.schedules.tally import ScheduleTally

_BAD_INPUT = 2

# The package of schedules is imported within functions, so that this module loads without its extra.


class BatchAnswer(CommandAnswer):
    """The summary of a schedule: how many rows have each verdict and why, and how the file was read."""

    def __init__(self, tally: "ScheduleTally", plan: Plan) -> None:
        self._tally, self._plan = tally, plan

    @property
    def verdict(self) -> str:
        """The worst verdict of any row: error, fail, undecided or pass."""
        return str(self._data()["verdict"])

    @property
    def counts(self) -> dict[str, int]:
        """The number of rows that have each verdict."""
        return dict(self._data()["counts"])

    @property
    def exit_status(self) -> int:
        return EXIT.get(self.verdict, _BAD_INPUT)

    def _lines(self, columns: int) -> Iterable[TextLine]:
        from clausekit.schedules.summary import summary_lines

        return summary_lines(self._tally, self._plan, columns)

    def _data(self) -> dict[str, Any]:
        from clausekit.schedules.summary import summary_data

        return summary_data(self._tally, self._plan)


def batch(
    file: str | os.PathLike[str],
    rules: AnySet,
    member: str,
    output: str | os.PathLike[str] | None = None,
    *,
    inputs: Mapping[str, Any] | None = None,
    values: Sequence[str] = (),
    accept: Sequence[str] | Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    ignore: Sequence[str] = (),
    reading: str | None = None,
    scheduler: str | None = None,
    progress: Callable[[float], None] | None = None,
    name: str | None = None,
) -> BatchAnswer:
    """Check every row of a CSV, XLSX or Parquet file, or of a folder of Parquet files.

    The rows and their results go to `output`, whose ending chooses the format; without it there is only the summary.
    `inputs` gives every row the same value, and `values` adds columns. `sheet`, `decimal` ("point" or "comma") and
    `ignore` say how to read the file. `progress` is told the share that is done. `name` is what errors and results
    call the file, as when it is a temporary copy of an upload. A bad cell spoils its row; a bad file raises InputError.
    """
    from clausekit.schedules.folder import run_folder
    from clausekit.schedules.job import Job, run_file
    from clausekit.schedules.request import Request

    source, target = Path(file), None if output is None else Path(output)
    if scheduler is not None and not source.is_dir():
        raise InputError(Problem("usage", "--scheduler takes a folder of Parquet files"))
    if decimal not in (None, "point", "comma"):
        raise InputError(Problem("usage", f"decimal cannot be '{decimal}'", hint="Choose from point, comma."))
    settings = {key: value if isinstance(value, str) else str(as_typed(value)) for key, value in (inputs or {}).items()}
    request = Request(settings, sheet, decimal, _names(ignore), accepted_names(accept or ()))
    job, report = Job(library_of(rules, reading), member, request, _names(values)), progress or (lambda done: None)
    try:
        if not source.is_dir():
            tally = run_file(job, source, target, report, name or "")
        elif target is not None:
            tally = run_folder(job, source, target, scheduler, report)
        else:
            raise InputError(Problem("usage", "a folder needs an output", hint="Name a new folder."))
    except InputError as error:
        if name is None:
            raise
        raise InputError(*(_renamed(problem, str(source), name) for problem in error.problems)) from None
    return BatchAnswer(tally, job.program.plan)


def _names(given: Sequence[str]) -> tuple[str, ...]:
    """Take one name or several, each once."""
    return (given,) if isinstance(given, str) else tuple(dict.fromkeys(given))


def _renamed(problem: Problem, path: str, name: str) -> Problem:
    at = problem.at and problem.at._replace(file=problem.at.file.replace(path, name))
    return replace(problem, at=at, message=problem.message.replace(path, name))
