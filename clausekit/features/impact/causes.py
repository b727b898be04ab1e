"""The clauses responsible for the changes in a population.

Tracing a member takes a thousand times as long as checking it. So the members that change are sorted into kinds, by
their verdicts, governing checks and the sense of the change; each kind is counted exactly, and traced in a sample.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.features.compare.comparison import Difference, differences
from clausekit.features.impact.cases import Affected, Shortlist
from clausekit.features.impact.population import Batch, Programs
from clausekit.result.explanation import cite
from clausekit.result.run import Run
from clausekit.result.trace import Entry

TRACED_AT_RANDOM = 200
_TRACED_OF_EACH_KIND = 2


class CitedRule(NamedTuple):
    """A rule at which the two sets part."""

    name: str
    title: str
    cites: tuple[str, str]  # under each set; "" where it has no such check


@dataclass(frozen=True)
class ClauseEffect:
    """What one rule's change does to the population."""

    provision: CitedRule
    members: int  # whose verdict or utilisation it moves
    lost: int  # passes that it ends
    gained: int  # passes that it makes
    effect: float | None  # the mean change that it makes in the utilisation of those it moves, as a share


def _cite(entry: Entry | None) -> str:
    if entry is None:
        return ""
    if entry.origin != "rule":
        return entry.origin
    return "mechanics" if entry.clause == "mechanics" else cite(entry)


def _provision(difference: Difference) -> CitedRule:
    old, new = map(_cite, difference.sides)
    return CitedRule(difference.paths[0].partition("@")[0], difference.title, (old, new))


def _moves(difference: Difference) -> bool:
    before, after = difference.before, difference.after
    lost_or_found = (before.utilisation is None) != (after.utilisation is None)
    return bool(difference.effect) or lost_or_found or before.verdict != after.verdict


def _traced(member: Affected, programs: Programs) -> list[Difference]:
    sides = zip(programs, member.inputs, strict=True)
    old, new = (Run(program, inputs, strict=False, accept=member.accept) for program, inputs in sides)
    return list(filter(_moves, differences(old, new)))


def _deciding(found: list[Difference]) -> Difference | None:
    """Return the last step of the walk from one set to the other at which a pass was lost or gained."""
    turns = [one for one in found if (one.before.verdict == "pass") != (one.after.verdict == "pass")]
    return turns[-1] if len(turns) % 2 else None


def chief_cause(member: Affected, programs: Programs) -> CitedRule | None:
    """Return the rule that changes a member's verdict, or else moves its utilisation the most."""
    found = _traced(member, programs)
    turns = [one for one in found if one.before.verdict != one.after.verdict == member.new.verdict]
    if turns and member.old.verdict != member.new.verdict:
        return _provision(turns[-1])
    return _provision(max(found, key=lambda one: abs(one.effect or 0))) if found else None


@dataclass
class _Sums:
    members: float = 0
    lost: float = 0
    gained: float = 0
    measured: float = 0
    effect: float = 0

    def cause(self, provision: CitedRule) -> ClauseEffect:
        effect = self.effect / self.measured if self.measured else None
        return ClauseEffect(provision, round(self.members), round(self.lost), round(self.gained), effect)


class Tracer:
    """Picks members to trace as the batches go by, and traces them at the end."""

    def __init__(self, programs: Programs) -> None:
        self._programs = programs
        self._random = np.random.default_rng(0)
        self._counts: dict[object, int] = defaultdict(int)
        self._of_kind: dict[object, Shortlist] = defaultdict(lambda: Shortlist(_TRACED_OF_EACH_KIND))
        self._at_random = Shortlist(TRACED_AT_RANDOM)

    def add(self, batch: Batch, changed: NDArray[np.intp]) -> None:
        """Count the members of a batch that change, and keep a few of each kind."""
        # One lot for both lists, so that what they hold of a kind is together a fair sample of it.
        lots = self._random.random(batch.old.size)
        self._at_random.offer(batch, changed, lots)
        for kind, indices in _kinds(batch, changed):
            self._counts[kind] += len(indices)
            self._of_kind[kind].offer(batch, indices, lots)

    def finish(self) -> tuple[int, tuple[ClauseEffect, ...]]:
        """Return how many members were traced, and the causes, the weightiest first."""
        kinds = {kind: {one.number: one for one in held.members} for kind, held in self._of_kind.items()}
        for one in self._at_random.members:
            kinds[_kind_of(one)][one.number] = one
        sums: dict[CitedRule, _Sums] = defaultdict(_Sums)
        for kind, members in kinds.items():
            for member in members.values():
                _count(_traced(member, self._programs), self._counts[kind] / len(members), sums)
        causes = (own.cause(provision) for provision, own in sums.items())
        ordered = sorted(causes, key=lambda one: (-one.lost - one.gained, -one.members, one.provision))
        return sum(map(len, kinds.values())), tuple(ordered)


def _count(found: list[Difference], weight: float, sums: dict[CitedRule, _Sums]) -> None:
    for provision in set(map(_provision, found)):
        sums[provision].members += weight
    for difference in found:
        if difference.effect and difference.before.utilisation:
            own = sums[_provision(difference)]
            own.measured += weight
            own.effect += weight * difference.effect / difference.before.utilisation
    if deciding := _deciding(found):
        own, gains = sums[_provision(deciding)], deciding.after.verdict == "pass"
        own.gained += weight * gains
        own.lost += weight * (not gains)


def _kind_of(member: Affected) -> object:
    old, new = member.old, member.new
    rises = old.utilisation is not None and new.utilisation is not None and new.utilisation > old.utilisation
    return old.verdict, old.governing, new.verdict, new.governing, rises


def _kinds(batch: Batch, changed: NDArray[np.intp]) -> Iterator[tuple[object, NDArray[np.intp]]]:
    """Yield each kind among the members that change, as `_kind_of` gives it, with their indices."""
    columns = [column for rows in (batch.old, batch.new) for column in (rows.verdict, rows.governing)]
    rises = batch.new.utilisation > batch.old.utilisation
    codes = rises[changed].astype(np.int64)
    for column in columns:
        codes = codes * len(column.labels) + column.codes[changed]
    order = np.argsort(codes, kind="stable")
    starts = np.flatnonzero(np.diff(codes[order])) + 1
    for indices in filter(len, np.split(changed[order], starts)):
        labels = (column.labels[column.codes[indices[0]]] for column in columns)
        yield (*labels, bool(rises[indices[0]])), indices
