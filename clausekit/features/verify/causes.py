"""Likely causes of a slip. One is named only where a trial of it gives the claimed figure."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from clausekit.errors import ClausekitError
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.compare.graft import comparable, same_value
from clausekit.features.verify.bench import Bench
from clausekit.features.verify.judge import Judge, Judgement
from clausekit.features.verify.slips import Slip, slips_at, wrong_choices
from clausekit.loader.document import read_document
from clausekit.loader.folders import SHIPPED, shipped_sets, split_editions
from clausekit.model.plan import Plan
from clausekit.result.case import CaseRecord
from clausekit.result.library import READINGS
from clausekit.result.run import Run
from clausekit.result.trace import find

_FURTHEST_SLIP, _MOST_STEPS, _MOST_CAUSES = 2, 30, 3
# Trials above the claim's own step are dropped where so many land within _NEAR of it that one could fit by chance.
_NEAR, _MOST_CHANCE = 0.2, 0.25
# A figure as coarse as `1` is matched within this share, and not within half a unit.
_LOOSEST_MATCH = 0.05


class LikelyCause(NamedTuple):
    code: str
    message: str


class CauseFinder:
    """Tries the usual slips on each departing claim of one case."""

    def __init__(self, case: CaseRecord, judge: Judge) -> None:
        self._case, self._judge = case, judge

    def causes(self, judgement: Judgement) -> tuple[LikelyCause, ...]:
        """Return the first trial of each kind that gives the claimed figure, the likeliest first."""
        found: dict[str, LikelyCause] = {}
        for code, message, value in self._trials(judgement):
            if code not in found and _reproduces(judgement, value):
                found[code] = LikelyCause(code, message)
        return (*_rounding(judgement), *found.values())[:_MOST_CAUSES]

    def _trials(self, judgement: Judgement) -> Iterator[Slip]:
        """Yield each trial, with the figure that it gives for the claim."""
        yield from self._under("other-reading", self._readings if self._rests_on_errata(judgement) else [], judgement)
        if judgement.claim.domain.numeric:  # almost any slip could turn a pass or a choice
            yield from _factor_as_one(judgement)
            yield from self._made_at(0, judgement)
            yield from _decimal_slips(judgement)
            for distance in range(1, _FURTHEST_SLIP + 1):
                trials = list(self._made_at(distance, judgement))
                if _chance_of_a_fit(judgement, trials) > _MOST_CHANCE:
                    break
                yield from trials
        yield from self._under("other-edition", self._editions, judgement)

    def _made_at(self, distance: int, judgement: Judgement) -> Iterator[Slip]:
        """Yield the slips in the unclaimed steps that lie so far above the claim, each carried down to it."""
        claim, bench = judgement.claim, self._judge.bench
        grafts = self._judge.others(claim)
        for path in [path for path, own in judgement.steps if own == distance][:_MOST_STEPS]:
            entry = bench.entry(path, grafts)
            if entry is None or entry.step.domain.kind in ("none", "list"):
                continue
            # All are listed now, since the next trial ends this one.
            right, slips = entry.value, [*slips_at(entry), *(wrong_choices(entry) if distance == 0 else ())]
            for slip in slips:
                if slip.value is not UNKNOWN and not same_value(slip.value, right):
                    yield slip._replace(value=bench.value(claim, grafts | {path: slip.value}))

    def _under(self, code: str, others: list[tuple[str, Bench]], judgement: Judgement) -> Iterator[Slip]:
        """Yield what other rules give for a claim, from the claims that feed it."""
        claimed = self._judge.others(judgement.claim)
        for message, bench in others:
            if self._means_the_same(judgement.claim.path, bench):
                grafts = {path: value for path, value in claimed.items() if self._means_the_same(path, bench)}
                yield Slip(code, message, bench.value(judgement.claim, grafts))

    def _rests_on_errata(self, judgement: Judgement) -> bool:
        names = {path.rpartition(".")[2] for path, _ in judgement.steps}
        steps = (step for scope in self._judge.run.plan.scopes for step in scope.steps.values())
        return any(step.has_errata and step.name.rpartition(".")[2] in names for step in steps)

    def _means_the_same(self, path: str, other: Bench) -> bool:
        theirs = find(other.run.frame, path)
        return theirs is not None and comparable(self._judge.run.entry(path).step.domain, theirs.step.domain)

    @cached_property
    def _readings(self) -> list[tuple[str, Bench]]:
        cases = {
            f"The other reading of an erratum was used: the rules give this when read as {reading}.": replace(
                self._case, reading=reading
            )
            for reading in READINGS
            if reading != self._case.reading
        }
        return list(_benches(cases))

    @cached_property
    def _editions(self) -> list[tuple[str, Bench]]:
        editions = _other_editions(self._judge.run.plan, self._case.rules)
        cases = {
            f"Another edition was used: {title} gives this figure.": replace(self._case, rules=rules)
            for title, rules in editions
        }
        return list(_benches(cases))


def _benches(cases: dict[str, CaseRecord]) -> Iterator[tuple[str, Bench]]:
    """Yield a bench for each of these cases that can be run at all, with its message."""
    for message, case in cases.items():
        with suppress(ClausekitError):
            yield (
                message,
                Bench(Run(case.library(whole=False).program(case.member), case.inputs, targets=[], strict=False)),
            )


def _other_editions(plan: Plan, rules: str) -> Iterator[tuple[str, str]]:
    """Yield each shipped edition of a standard that the plan rests on: its title, and the rules that swap it in."""
    own, *swapped = split_editions(rules)
    headings = {name: read_document(SHIPPED / name / "ruleset.yaml")[0] for name in shipped_sets()}
    for used in plan.headings.values():
        for name, heading in headings.items():
            if heading.get("standard") != used.standard or name == used.id:
                continue
            kept = [part for part in swapped if part != used.id]
            parts = [name, *swapped] if used is plan.heading else [own, *kept, name]
            yield heading.get("short_title", name), "+".join(parts)


def _chance_of_a_fit(judgement: Judgement, trials: list[Slip]) -> float:
    """Estimate how likely it is that one of these trials would match any figure of about the claim's size."""
    claim = judgement.claim
    assert isinstance(claim.value, float)
    reach = _NEAR * abs(claim.value)
    figures = {trial.value for trial in trials if isinstance(trial.value, float)}
    near = sum(abs(figure - claim.value) <= reach for figure in figures)
    return near * (claim.last_place + sum(judgement.spread)) / (2 * reach) if reach else 1.0


def _factor_as_one(judgement: Judgement) -> Iterator[Slip]:
    claim = judgement.claim
    if claim.value == 1 and not claim.domain.unit.text and not claim.is_check:
        yield Slip("factor-left-out", "The factor was left out: it is taken as 1.", 1.0)


def _decimal_slips(judgement: Judgement) -> Iterator[Slip]:
    expected = judgement.expected
    if not isinstance(expected, float):
        return
    for power in (1, 2, 3, 6):
        for size, way in ((10.0**power, "large"), (10.0**-power, "small")):
            slip = "A slipped decimal point" if power < 3 else "A slipped decimal point or a wrong unit"
            message = f"{slip}: {10**power:,} times too {way}."
            yield Slip("decimal-point", message, expected * size)


def _rounding(judgement: Judgement) -> Iterator[LikelyCause]:
    claim, expected = judgement.claim, judgement.expected
    if isinstance(expected, float) and isinstance(claim.value, float):
        gap = abs(claim.value - expected)
        if gap < claim.last_place and gap < _LOOSEST_MATCH * abs(expected):
            way = "cut short" if abs(claim.value) < abs(expected) else "rounded up"
            yield LikelyCause("rounding", f"The last figure was {way}, and not rounded to the nearest.")


def _reproduces(judgement: Judgement, value: Any) -> bool:
    """Return whether a trial's figure is the claimed one, allowing for the rounding of the claims that feed it."""
    claim = judgement.claim
    if not isinstance(value, float) or not isinstance(claim.value, float):
        return claim.matches(value)
    fed = judgement.from_claims
    scale = abs(value / fed) if isinstance(fed, float) and fed else 0.0
    strict = replace(claim, last_place=min(claim.last_place, 2 * _LOOSEST_MATCH * abs(claim.value)))
    return strict.matches(value, (judgement.spread[0] * scale, judgement.spread[1] * scale))
