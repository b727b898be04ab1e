"""The members that two sets are tried on, a batch at a time, and those of a user's schedule."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.single.frame import Program
from clausekit.result.rows import Rows

if TYPE_CHECKING:
    from clausekit.schedules.schedule import Schedule

Programs = tuple[Program, Program]


class Batch(NamedTuple):
    """Some members, under each of the two sets."""

    old: Rows
    new: Rows
    numbers: NDArray[np.int64]  # each member's row in the schedule, or its place in the sample
    label: Callable[[int], str] = lambda _: ""  # what the schedule calls the member at an index
    faults: Mapping[int, str] = {}  # what is wrong with a whole row, by its number
    accept: Mapping[str, str] = {}  # as the population has it


class DrawnInput(NamedTuple):
    """What one input of a sample was drawn from, and in how many members."""

    text: str
    members: int


@dataclass(frozen=True)
class Stock:
    """A population of members, and where it comes from."""

    batches: Iterator[Batch]
    schedule: str = ""  # the file's name; "" for a sample
    seed: int | None = None
    drawn: Mapping[str, DrawnInput] = field(default_factory=dict)  # whole only once the batches have been read
    notes: tuple[str, ...] = ()
    accept: Mapping[str, str] = field(default_factory=dict)  # for every member, each name with its reason


def scheduled(schedule: Schedule, programs: Programs) -> Stock:
    """Return the rows of a schedule as a population."""

    def batches() -> Iterator[Batch]:
        for records in schedule.records():
            old, new = (schedule.evaluate(records, program) for program in programs)
            yield Batch(old, new, records.numbers, partial(schedule.label, records), records.faults)

    return Stock(batches(), schedule.sheet.path.name, notes=schedule.notes)
