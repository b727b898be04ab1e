"""Deciding whether each claim agrees with the rules, follows from the claims that feed it, or departs.

A calculator carries more figures than its owner writes down. So each claim stands for a small range of values that may
have been carried on from it, and a later claim follows if its rule can reach it from within those ranges.
"""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from clausekit.evaluate.single.checks import run_check
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.verify.bench import Bench
from clausekit.features.verify.claims import Claim
from clausekit.result.run import Run
from clausekit.result.trace import Entry

STATUSES = ("agrees", "follows", "departs", "undecided")
# The share by which a slip may differ from its written figure. Without it, a factor written as 1 would excuse anything.
_MOST_UNWRITTEN = 0.01


@dataclass(frozen=True)
class Judgement:
    """What the rules make of one claim."""

    claim: Claim
    status: str
    value: Any  # by the rules alone, or UNKNOWN
    from_claims: Any  # by its own rule from the claims that feed it, or UNKNOWN
    spread: tuple[float, float]  # how far below and above that the rounding of those claims can take it
    slips_above: tuple[str, ...]  # the names of the departing claims that it rests on
    steps: tuple[tuple[str, int], ...]  # its own step and the unclaimed ones that feed it, each with its distance

    @property
    def expected(self) -> Any:
        """What a slip at this step is measured from."""
        if self.value is UNKNOWN or (self.slips_above and self.from_claims is not UNKNOWN):
            return self.from_claims
        return self.value

    @property
    def carried(self) -> tuple[float, ...]:
        """The least and the greatest number that the calculation may have carried on from this claim."""
        written, half = self.claim.value, self.claim.last_place / 2
        if not isinstance(written, float):
            return ()
        ends = [written, self.value] if self.status == "agrees" else [written]
        if self.claim.matches(self.from_claims, self.spread):
            reach = self.from_claims - self.spread[0], self.from_claims + self.spread[1]
            ends += [min(max(end, written - half), written + half) for end in reach]
        elif self.status != "agrees":
            unwritten = min(half, _MOST_UNWRITTEN * abs(written))
            ends += [written - unwritten, written + unwritten]
        return min(ends), max(ends)


class Judge:
    """Judges the claims of one case, each after those that feed it."""

    def __init__(self, run: Run, claims: Sequence[Claim]) -> None:
        self.run, self.bench = run, Bench(run)
        self._values = {claim.path: claim for claim in claims if not claim.is_check}
        self._judged: dict[Claim, Judgement] = {}

    def others(self, claim: Claim | None) -> dict[str, Any]:
        """Return every claimed value but this one, as grafts."""
        return {path: other.value for path, other in self._values.items() if other is not claim}

    def judged(self, claim: Claim) -> Judgement:
        if claim not in self._judged:
            self._judged[claim] = self._judge(claim)
        return self._judged[claim]

    def _judge(self, claim: Claim) -> Judgement:
        value, grafts = self._by_rules(claim), self.others(claim)
        entry = self.bench.entry(claim.path, grafts)
        from_claims = claim.found_in(entry)
        steps, feeding = self._walk(claim, entry) if entry else ([], [])
        feeders = [self.judged(other) for other in feeding]
        outcomes = [self._outcomes(claim, grafts, feeder) for feeder in feeders]
        spread = _spread(from_claims, outcomes)
        if claim.matches(value):
            status = "agrees"
        elif claim.matches(from_claims, spread) or any(claim.matches(one) for ends in outcomes for one in ends):
            status = "follows"
        else:
            status = "undecided" if value is UNKNOWN and from_claims is UNKNOWN else "departs"
        slips = [name for feeder in feeders for name in _slips_in(feeder)]
        return Judgement(claim, status, value, from_claims, spread, tuple(dict.fromkeys(slips)), tuple(steps))

    def _by_rules(self, claim: Claim) -> Any:
        entry = self.run.entry(claim.path)
        # A check's bare path leads to its worst combination, and the claim may be for its first.
        return claim.found_in(Entry(entry.frame, claim.path.removeprefix(entry.frame.path)))

    def _outcomes(self, claim: Claim, grafts: dict[str, Any], feeder: Judgement) -> list[Any]:
        """Return what the claim's rule gives at each end of what one feeder may have carried."""
        ends = [end for end in feeder.carried if end != feeder.claim.value]
        return [self.bench.value(claim, grafts | {feeder.claim.path: end}) for end in ends]

    def _walk(self, claim: Claim, entry: Entry) -> tuple[list[tuple[str, int]], list[Claim]]:
        """Go up from a claim's step as far as other claims. Return the steps on the way, and those claims."""
        if claim.in_worst_combination and (finding := run_check(entry.frame, entry.step.bare_name)):
            variants = entry.frame.program.scope.variants[entry.step.bare_name]
            starts = [Entry(entry.frame, name) for name in dict.fromkeys((finding.step.name, *variants))]
        else:
            starts = [entry]
        steps, feeding = [], []
        seen, waiting = {start.path for start in starts}, deque((start, 0) for start in starts)
        while waiting:
            entry, distance = waiting.popleft()
            steps.append((entry.path, distance))
            for read in entry.reads():
                if read.path in seen:
                    continue
                seen.add(read.path)
                if read.path in self._values:
                    feeding.append(self._values[read.path])
                elif only_repeats(entry):
                    waiting.appendleft((read, distance))
                else:
                    waiting.append((read, distance + 1))
        return steps, feeding


def only_repeats(entry: Entry) -> bool:
    """Return whether a step's value is just that of another step."""
    formula = entry.formula
    return entry.is_passed_on or (formula is not None and formula.op == "ref")


def _slips_in(feeder: Judgement) -> tuple[str, ...]:
    """Return the departing claims whose slip a feeder hands on."""
    if feeder.status == "agrees":
        return ()
    return (*feeder.slips_above, feeder.claim.name) if feeder.status == "departs" else feeder.slips_above


def _spread(middle: Any, outcomes: list[list[Any]]) -> tuple[float, float]:
    """Add up how far each feeder can move a value down, and how far up."""
    if not isinstance(middle, float):
        return 0.0, 0.0
    moves = [[0.0, *(end - middle for end in ends if end is not UNKNOWN)] for ends in outcomes]
    return -sum(map(min, moves), 0.0), sum(map(max, moves), 0.0)
