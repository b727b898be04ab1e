"""What a change of rules does to a population of members."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.features.diff.changes import Diff
from clausekit.features.impact.cases import Affected, Shortlist
from clausekit.features.impact.causes import CitedRule, ClauseEffect, Tracer, chief_cause
from clausekit.features.impact.population import Batch, Programs, Stock
from clausekit.features.impact.reach import ReachCount, Reached
from clausekit.model.expression import TOLERANCE
from clausekit.result.rows import VERDICTS

Floats = NDArray[np.float64]
_PERCENTILES = (0, 5, 25, 50, 75, 95, 100)
_PASS, _UNDECIDED, _ERROR = map(VERDICTS.index, ("pass", "undecided", "error"))
_CASES_OF_EACH = 3
_HOPELESS = 2.0  # a utilisation


class Unanswered(NamedTuple):
    """Why some members have no answer."""

    verdict: str  # undecided or error
    sides: tuple[int, ...]  # 0 for the first set, and 1 for the second
    message: str
    members: int
    first: int  # the number of the first such member


class Notable(NamedTuple):
    """One of the members that are most affected."""

    why: str  # such as "pass to fail", or "greatest rise"
    member: Affected
    cause: CitedRule | None


@dataclass(frozen=True)
class Impact:
    """All that is found by checking a population under two sets."""

    programs: Programs
    population: Stock
    verdicts: dict[tuple[str, str], int]  # from the first set's verdict to the second's
    compared: int  # members with a utilisation under both sets
    moved: tuple[Floats, Floats]  # the utilisations under each set, where they differ
    changed: int  # members that neither set refuses, whose verdict or utilisation differs
    traced: int
    causes: tuple[ClauseEffect, ...]
    notable: tuple[Notable, ...]
    reasons: tuple[Unanswered, ...]
    reached: tuple[Reached, ...]  # every change of substance
    examined: int  # the members, from the first, among which those were counted

    @property
    def size(self) -> int:
        """The number of members."""
        return sum(self.verdicts.values())

    @property
    def decided(self) -> bool:
        """Whether either set passes or fails any member."""
        return any(count for pair, count in self.verdicts.items() if {"pass", "fail"} & set(pair))

    @property
    def changes(self) -> Floats:
        """The change in each utilisation that moves."""
        return self.moved[1] - self.moved[0]

    @property
    def shares(self) -> Floats:
        """Each change as a share of the first utilisation, where that is not zero."""
        loaded = self.moved[0] > 0
        return self.changes[loaded] / self.moved[0][loaded]

    @property
    def rises_and_falls(self) -> tuple[int, int]:
        """How many utilisations rise, and how many fall."""
        return int((self.changes > 0).sum()), int((self.changes < 0).sum())

    @property
    def spreads(self) -> tuple[dict[int, float], dict[int, float]]:
        """The changes and the shares, by percentile."""
        return _spread(self.changes), _spread(self.shares)


def _spread(values: Floats) -> dict[int, float]:
    return dict(zip(_PERCENTILES, np.percentile(values, _PERCENTILES).tolist(), strict=True)) if len(values) else {}


class _Tally:
    """The running counts, as the batches go by."""

    def __init__(self, programs: Programs) -> None:
        self.pairs = np.zeros(16, np.int64)
        self.compared = self.changed = 0
        self.moved: tuple[list[Floats], list[Floats]] = [np.empty(0)], [np.empty(0)]
        self.tracer = Tracer(programs)
        self.flips: dict[int, Shortlist] = defaultdict(lambda: Shortlist(_CASES_OF_EACH))
        self.rises, self.falls = Shortlist(_CASES_OF_EACH), Shortlist(_CASES_OF_EACH)
        self.reasons: Counter[tuple[int, int, str]] = Counter()
        self.firsts: dict[tuple[int, int, str], int] = {}

    def add(self, batch: Batch) -> None:
        broken = np.isin(batch.numbers, list(batch.faults))
        old, new = (np.where(broken, _ERROR, rows.verdict.codes) for rows in (batch.old, batch.new))
        before, after = batch.old.utilisation, batch.new.utilisation
        pairs, accepted = old * 4 + new, (old != _ERROR) & (new != _ERROR)
        self.pairs += np.bincount(pairs, minlength=16)
        compared = accepted & ~np.isnan(before) & ~np.isnan(after)
        moved = compared & (np.abs(after - before) > TOLERANCE * np.maximum(before, after))
        lost_or_found = np.isnan(before) != np.isnan(after)
        changed = np.flatnonzero(moved | (accepted & ((old != new) | lost_or_found)))
        self.compared += int(compared.sum())
        self.changed += len(changed)
        self.moved[0].append(before[moved])
        self.moved[1].append(after[moved])
        self.tracer.add(batch, changed)
        self._shortlist(batch, pairs, np.flatnonzero(accepted & (old != new)), moved)
        for side, verdicts in enumerate((old, new)):
            self._note_reasons(batch, side, verdicts, broken)

    def _shortlist(
        self, batch: Batch, pairs: NDArray[np.int8], flipped: NDArray[np.intp], moved: NDArray[np.bool_]
    ) -> None:
        before, after = batch.old.utilisation, batch.new.utilisation
        # By share, or the list would hold only members that are hopelessly overloaded under both sets.
        growth = np.where(moved, np.log(np.maximum(after, 1e-6) / np.maximum(before, 1e-6)), 0.0)
        for pair in np.unique(pairs[flipped]).tolist():
            self.flips[pair].offer(batch, flipped[pairs[flipped] == pair], -growth if pair % 4 == _PASS else growth)
        # One that is far from passing under either set is listed only if there is no other.
        growth = np.where(np.minimum(before, after) > _HOPELESS, growth * 1e-6, growth)
        self.rises.offer(batch, np.flatnonzero(growth > 0), growth)
        self.falls.offer(batch, np.flatnonzero(growth < 0), -growth)

    def _note_reasons(self, batch: Batch, side: int, verdicts: NDArray[np.int8], broken: NDArray[np.bool_]) -> None:
        def note(verdict: int, message: str, count: int, number: int) -> None:
            self.reasons[side, verdict, message] += count
            self.firsts.setdefault((side, verdict, message), number)

        for number in batch.numbers[broken].tolist():
            note(_ERROR, batch.faults[number], 1, number)
        for verdict in (_UNDECIDED, _ERROR):
            if len(indices := np.flatnonzero((verdicts == verdict) & ~broken)):
                messages = (batch.old, batch.new)[side].message
                found = np.unique(messages.codes[indices], return_index=True, return_counts=True)
                for code, first, count in zip(*(part.tolist() for part in found), strict=True):
                    note(verdict, messages.labels[code], count, int(batch.numbers[indices[first]]))

    def notable(self, programs: Programs) -> tuple[Notable, ...]:
        lists = {f"{VERDICTS[pair // 4]} to {VERDICTS[pair % 4]}": self.flips[pair] for pair in sorted(self.flips)}
        found: dict[int, Notable] = {}
        for why, held in (lists | {"greatest rise": self.rises, "greatest fall": self.falls}).items():
            for member in held.members[: 1 if "undecided" in why else None]:
                if member.number not in found:
                    found[member.number] = Notable(why, member, chief_cause(member, programs))
        return tuple(found.values())

    def merged_reasons(self) -> tuple[Unanswered, ...]:
        """Return the reasons, the commonest first. One that the two sets share is given once."""
        sides: dict[tuple[int, str, int, int], list[int]] = defaultdict(list)
        for (side, verdict, message), count in self.reasons.most_common():
            sides[verdict, message, count, self.firsts[side, verdict, message]].append(side)
        return tuple(Unanswered(VERDICTS[key[0]], tuple(sorted(own)), *key[1:]) for key, own in sides.items())


def impact(programs: Programs, population: Stock, diff: Diff) -> Impact:
    """Check a population under both sets. `diff` holds the changes between them."""
    tally, reach = _Tally(programs), ReachCount(diff, programs)
    for batch in population.batches:
        tally.add(batch._replace(accept=population.accept))
        reach.add(batch)
    traced, causes = tally.tracer.finish()
    return Impact(
        programs=programs,
        population=population,
        verdicts={(VERDICTS[pair // 4], VERDICTS[pair % 4]): int(count) for pair, count in enumerate(tally.pairs)},
        compared=tally.compared,
        moved=(np.concatenate(tally.moved[0]), np.concatenate(tally.moved[1])),
        changed=tally.changed,
        traced=traced,
        causes=causes,
        notable=tally.notable(programs),
        reasons=tally.merged_reasons(),
        reached=reach.finish(),
        examined=reach.examined,
    )
