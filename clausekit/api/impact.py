"""`clausekit.impact`: what an amendment does to a population of members."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from clausekit.api.answer import EXIT, CommandAnswer
from clausekit.api.ruleset import AnySet, library_of, reference_of
from clausekit.errors import InputError, Position, Problem
from clausekit.evaluate.accounts.account import Accept
from clausekit.features.diff.changes import diff
from clausekit.features.impact import study
from clausekit.features.impact.run import sample_impact, schedule_impact
from clausekit.features.impact.sample import SAMPLES, SampleTerms
from clausekit.features.impact.text import case_data, case_name, impact_data, impact_lines
from clausekit.files import write_whole
from clausekit.loader.folders import SHIPPED, find, split_editions
from clausekit.render.document import Document
from clausekit.render.terminal import TextLine
from clausekit.result.case import accepted_names
from clausekit.result.serialise import as_typed

_MOST_SAMPLES = 100_000_000


class ImpactAnswer(CommandAnswer):
    """The verdicts that change, the clauses responsible, and the members most affected."""

    def __init__(self, found: study.Impact, rules: str) -> None:
        self._impact = found
        self._rules = rules  # the first set, as a case file should name it

    @property
    def notes(self) -> tuple[str, ...]:
        """Remarks on how the schedule was read, or the sample drawn."""
        return self._impact.population.notes

    @property
    def cases(self) -> dict[str, dict[str, Any]]:
        """The most affected members by name, each as the data of a case."""
        found = self._impact
        return {case_name(found, one): case_data(found, one, self._rules) for one in found.notable}

    def save_cases(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write the most affected members as case files, and return their paths."""
        try:
            Path(folder).mkdir(parents=True, exist_ok=True)
        except OSError as error:
            message = f"cannot make the folder: {error.strerror}"
            raise InputError(Problem("file-unwritable", message, Position(os.fspath(folder)))) from None
        files = {Path(folder, f"{name.replace(' ', '-')}.yaml"): case for name, case in self.cases.items()}
        for path, case in files.items():
            write_whole(path, yaml.safe_dump(case, sort_keys=False, allow_unicode=True))
        return list(files)

    @property
    def exit_status(self) -> int:
        return 0 if self._impact.decided else EXIT["undecided"]

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return impact_lines(self._impact, columns)

    def _data(self) -> dict[str, Any]:
        return impact_data(self._impact, self._rules)

    def _document(self) -> Document:
        from clausekit.features.impact.page import impact_document

        return impact_document(self._impact)


def impact(
    old: AnySet,
    new: AnySet,
    member: str,
    *,
    samples: int = SAMPLES,
    seed: int = 0,
    ranges: Sequence[str] = (),
    inputs: Mapping[str, Any] | None = None,
    schedule: str | os.PathLike[str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    ignore: Sequence[str] = (),
    reading: str | None = None,
    accept: Accept = None,
    progress: Callable[[int], None] | None = None,
) -> ImpactAnswer:
    """Check a population of members under both sets: the rows of `schedule`, or else a seeded sample.

    Each of `ranges` is `NAME=LOW..HIGH`, `NAME=A,B,C` or a bare name. `inputs` gives every member the same value.
    `sheet`, `decimal` and `ignore` say how to read the schedule. `progress` is told how many members are done.
    """
    if not 1 <= samples <= _MOST_SAMPLES:
        raise InputError(Problem("usage", f"--samples must be from 1 to {_MOST_SAMPLES:,}"))
    before, after = library_of(old, reading), library_of(new, reading)
    programs, changes = (before.program(member), after.program(member)), diff(before, after)
    settings = {name: x if isinstance(x, str) else str(as_typed(x)) for name, x in (inputs or {}).items()}
    accepted = accepted_names(accept)
    if schedule is None:
        terms = SampleTerms(samples, seed, [ranges] if isinstance(ranges, str) else ranges, settings, accepted)
        found = sample_impact(programs, changes, terms, progress)
    else:
        from clausekit.schedules.request import Request

        request = Request(settings, sheet, decimal, tuple(ignore), accepted)
        found = schedule_impact(programs, changes, os.fspath(schedule), request, progress)
    return ImpactAnswer(found, _from_anywhere(reference_of(old)))


def _from_anywhere(rules: str) -> str:
    """Name a set so that a case file finds it from any folder."""
    folders = map(find, split_editions(rules))
    return "+".join(folder.name if folder.parent == SHIPPED else str(folder) for folder in folders)
