"""What a run found, in a size that does not grow with the schedule."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from clausekit.evaluate.columns.coded import Coded
from clausekit.result.rows import VERDICTS
from clausekit.schedules.answers import ERROR, Answers
from clausekit.schedules.cautions import Cautions, Where
from clausekit.schedules.schedule import Schedule
from clausekit.schedules.sheet import Records


@dataclass(frozen=True)
class RowPlace:
    """Where a row is, and what the schedule calls it."""

    row: int
    label: str
    file: str = ""  # in a folder


@dataclass(frozen=True)
class RowGroup:
    """The rows with one verdict and one governing check, or with an error in one column."""

    verdict: str
    governing: str
    clause: str
    column: str
    rows: int
    first: RowPlace
    message: str  # of the first


@dataclass(frozen=True)
class ScheduleTally:
    """The counts and notes of some rows. Tallies add, so that blocks and files can be checked apart."""

    groups: tuple[RowGroup, ...] = ()
    highest: tuple[float, RowPlace] | None = None  # utilisation
    assumed: Counter[str] = field(default_factory=Counter)  # each with the number of rows that it bears on
    warnings: Counter[str] = field(default_factory=Counter)
    not_checked: Counter[str] = field(default_factory=Counter)
    notes: tuple[str, ...] = ()
    codes: dict[str, str] = field(default_factory=dict)  # of each sentence that is counted

    def count(self, verdict: str | None = None) -> int:
        """Count the rows that have a verdict, or all the rows."""
        return sum(group.rows for group in self.groups if verdict in (None, group.verdict))

    def __add__(self, later: "ScheduleTally") -> "ScheduleTally":
        groups: dict[tuple[str, ...], RowGroup] = {}
        for group in (*self.groups, *later.groups):
            key = (group.verdict, group.governing, group.clause, group.column)
            groups[key] = replace(groups[key], rows=groups[key].rows + group.rows) if key in groups else group
        return ScheduleTally(
            groups=tuple(groups.values()),
            highest=max(filter(None, (self.highest, later.highest)), key=lambda one: one[0], default=None),
            assumed=self.assumed + later.assumed,
            warnings=self.warnings + later.warnings,
            not_checked=self.not_checked + later.not_checked,
            notes=tuple(dict.fromkeys((*self.notes, *later.notes))),
            codes=self.codes | later.codes,
        )

    def of_file(self, name: str) -> "ScheduleTally":
        """Return the tally with each of its rows placed in a file of a folder."""
        groups = tuple(replace(group, first=replace(group.first, file=name)) for group in self.groups)
        highest = self.highest and (self.highest[0], replace(self.highest[1], file=name))
        return replace(self, groups=groups, highest=highest)


def _text(coded: Coded, index: int) -> str:
    return str(coded.labels[coded.codes[index]])


def _place(schedule: Schedule, records: Records, index: int) -> RowPlace:
    return RowPlace(int(records.numbers[index]), schedule.label(records, index)[:60])


def _groups(schedule: Schedule, records: Records, found: Answers) -> Iterator[RowGroup]:
    verdicts = found.verdict.codes.astype(np.int64)
    causes = np.where(verdicts == ERROR, found.bad_column.codes, found.governing.codes).astype(np.int64)
    keys = (causes * len(found.clause.labels) + found.clause.codes) * len(VERDICTS) + verdicts
    _, firsts, counts = np.unique(keys, return_index=True, return_counts=True)
    for first, count in sorted(zip(firsts.tolist(), counts.tolist(), strict=True)):
        yield RowGroup(
            verdict=_text(found.verdict, first),
            governing=_text(found.governing, first),
            clause=_text(found.clause, first),
            column=_text(found.bad_column, first).partition(" ")[0],
            rows=count,
            first=_place(schedule, records, first),
            message=_text(found.message, first),
        )


def _counted(where: Where) -> Counter[str]:
    return Counter({text: int(np.count_nonzero(mask)) for text, mask in where.items()})


def tally_of(schedule: Schedule, records: Records, found: Answers, noted: Cautions) -> ScheduleTally:
    """Tally one block of rows."""
    highest = None
    if np.isfinite(found.utilisation).any():
        index = int(np.nanargmax(found.utilisation))
        highest = float(found.utilisation[index]), _place(schedule, records, index)
    groups = tuple(_groups(schedule, records, found))
    counts = _counted(noted.assumed), _counted(noted.warnings), _counted(noted.not_checked)
    return ScheduleTally(groups, highest, *counts, codes=noted.codes)
