"""A case's claims, held against its rules."""

from dataclasses import dataclass

from clausekit.evaluate.single.checks import Verdict
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.verify.bench import Bench
from clausekit.features.verify.causes import CauseFinder, LikelyCause
from clausekit.features.verify.claims import Claim, read_claims
from clausekit.features.verify.effect import Bearing, bearing_of, verdict_of
from clausekit.features.verify.judge import Judge, Judgement, only_repeats
from clausekit.result.case import CaseRecord
from clausekit.result.run import Run
from clausekit.result.trace import Entry


@dataclass(frozen=True)
class Departure:
    """Why a claim is wrong, and what that does."""

    working: tuple[Entry, ...]  # its step, then each whose value that only repeats
    bearing: Bearing
    causes: tuple[LikelyCause, ...]


@dataclass(frozen=True)
class Verification:
    run: Run  # by the rules alone
    judgements: tuple[Judgement, ...]  # in the order of the case
    departures: dict[str, Departure]  # by the name of the claim
    as_claimed: Verdict  # with every claimed value in place of its step

    def entry(self, judgement: Judgement) -> Entry:
        """Return a claim's step, by the rules alone."""
        return _entry(self.run, judgement.claim)

    def count(self, status: str) -> int:
        return sum(judgement.status == status for judgement in self.judgements)


def verify(case: CaseRecord) -> Verification:
    """Judge each claim of a case, and look into those that depart."""
    run = case.run()
    judge = Judge(run, claims := read_claims(run, case.claims))
    judgements = tuple(map(judge.judged, claims))
    finder = CauseFinder(case, judge)
    departures = {
        one.claim.name: Departure(_working(judge, one), bearing_of(judge, one), finder.causes(one))
        for one in judgements
        if one.status == "departs"
    }
    return Verification(run, judgements, departures, verdict_of(run, judge.bench.findings(judge.others(None))))


def _entry(run: Run, claim: Claim) -> Entry:
    entry = run.explained(claim.path)
    return entry if claim.in_worst_combination else Entry(entry.frame, claim.path.removeprefix(entry.frame.path))


def _working(judge: Judge, judgement: Judgement) -> tuple[Entry, ...]:
    """Return the steps of the right working: by the rules alone, or from the claims where the case lacks inputs."""
    steps, grafts = [_entry(judge.run, judgement.claim)], {}
    if judgement.value is UNKNOWN:
        grafts = judge.others(judgement.claim)
        steps = [Bench(judge.run).entry(judgement.steps[0][0], grafts) or steps[0]]
    while only_repeats(steps[-1]) and (source := _source(steps[-1])) and source.path not in grafts:
        steps.append(source)
    return tuple(steps)


def _source(entry: Entry) -> Entry | None:
    """Return the step whose value this one repeats, if it has a working of its own."""
    reads = entry.reads(entry.formula) if entry.formula else entry.reads()
    return reads[-1] if reads and reads[-1].origin == "rule" else None
