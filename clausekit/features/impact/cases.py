"""Single members picked from a population as it streams by."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.features.impact.population import Batch
from clausekit.result.rows import VERDICTS, Rows


class MemberVerdict(NamedTuple):
    """How a member fares under one set."""

    verdict: str
    utilisation: float | None
    governing: str


@dataclass(frozen=True)
class Affected:
    """One member of the population, under both sets."""

    number: int  # its row in the schedule, or its place in the sample
    label: str
    old: MemberVerdict
    new: MemberVerdict
    inputs: tuple[dict[str, str], dict[str, str]]  # those that each set takes
    accept: Mapping[str, str]

    @property
    def all_inputs(self) -> dict[str, str]:
        """The inputs that either set takes."""
        return self.inputs[0] | self.inputs[1]


def _standing(rows: Rows, index: int) -> MemberVerdict:
    ratio = float(rows.utilisation[index])
    governing = rows.governing.labels[rows.governing.codes[index]]
    return MemberVerdict(VERDICTS[rows.verdict.codes[index]], None if np.isnan(ratio) else ratio, governing)


class Shortlist:
    """The few members with the highest scores so far. Of equals, the earliest stays."""

    def __init__(self, room: int) -> None:
        self.room = room
        self._held: list[tuple[float, Affected]] = []

    @property
    def members(self) -> list[Affected]:
        """Those on the list, the highest score first."""
        return [member for _, member in self._held]

    def offer(self, batch: Batch, indices: NDArray[np.intp], scores: NDArray[np.float64]) -> None:
        """Offer the rows at `indices` to the list. `scores` has an entry for every row of the batch."""
        if len(self._held) == self.room:
            indices = indices[scores[indices] > self._held[-1][0]]
        if len(indices) > self.room:
            indices = indices[scores[indices] >= np.partition(scores[indices], -self.room)[-self.room]]
        for index in indices[np.argsort(-scores[indices], kind="stable")[: self.room]].tolist():
            sides = _standing(batch.old, index), _standing(batch.new, index)
            inputs = batch.old.case(index), batch.new.case(index)
            member = Affected(int(batch.numbers[index]), batch.label(index).strip(), *sides, inputs, batch.accept)
            self._held.append((float(scores[index]), member))
        self._held = sorted(self._held, key=lambda pair: -pair[0])[: self.room]
