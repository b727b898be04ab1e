"""What a slip does to the checks, and whether it errs on the safe side."""

import math
from typing import Any, NamedTuple

from clausekit.evaluate.single.checks import Finding, Verdict, draw_verdict
from clausekit.evaluate.single.outcome import Outcome
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.compare.graft import same_value
from clausekit.features.verify.claims import Claim
from clausekit.features.verify.judge import Judge, Judgement
from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.result.run import Run

_JUDGING = ("strength", "limit")
_GRAVITY = {"not_applicable": -1, "pass": 0, "undecided": 1, "fail": 2}
# What a check finds with the step right and with it as claimed.
CheckMove = tuple[Finding | None, Finding | None]


class Bearing(NamedTuple):
    """The case with one step right, and with it as claimed."""

    side: str  # safe, unsafe, neutral where no check changes, or unknown
    right: Verdict
    slipped: Verdict
    moved: CheckMove | None  # the check that shows the side best


def verdict_of(run: Run, findings: list[Finding]) -> Verdict:
    """Return a trial's verdict. What keeps the case itself from passing, such as an unread load, does so here too."""
    return draw_verdict([*findings, *(one for one in run.findings if one.step.name == EVERYTHING_GIVEN)])


def bearing_of(judge: Judge, judgement: Judgement) -> Bearing:
    """Weigh one slip by itself: only its own step is changed."""
    claim = judgement.claim
    right = _findings(judge, claim, judgement.expected)
    slipped = _findings(judge, claim, claim.value)
    verdicts = verdict_of(judge.run, right), verdict_of(judge.run, slipped)
    moved = _telling_move(right, slipped)
    is_judged = any(one.kind in _JUDGING and one.status != "undecided" for one in right)
    return Bearing(_side(*verdicts, moved, is_judged), *verdicts, moved)


def _findings(judge: Judge, claim: Claim, value: Any) -> list[Finding]:
    if not claim.is_check:
        return judge.bench.findings({claim.path: value})
    path = claim.path.partition("@")[0]
    return [_restated(one, claim, value) if one.path == path else one for one in judge.bench.findings({})]


def _restated(finding: Finding, claim: Claim, value: Any) -> Finding:
    """Return a check with another utilisation or status. One combination counts only as the worst."""
    if value is UNKNOWN:
        return finding
    outcome = Outcome("pass" if value <= 1 else "fail", value) if claim.domain.numeric else Outcome(value)
    restated = finding._replace(outcome=outcome, complete=True)
    is_worst = claim.in_worst_combination or claim.path == finding.frame.path + finding.step.name
    return restated if is_worst or _gravity(restated) > _gravity(finding) else finding


def _gravity(finding: Finding | None) -> tuple[int, float]:
    if finding is None:
        return _GRAVITY["not_applicable"], 0.0
    ratio = finding.outcome.utilisation
    return _GRAVITY[finding.status], (math.inf if finding.status == "fail" else 0.0) if ratio is None else ratio


def _telling_move(right: list[Finding], slipped: list[Finding]) -> CheckMove | None:
    """Return the gravest check that a slip eases, or else the gravest that it changes at all."""
    was, now = ({one.path: one for one in side if one.kind in _JUDGING} for side in (right, slipped))
    ranked = []
    for path in {**was, **now}:
        old, new = _gravity(was.get(path)), _gravity(now.get(path))
        if old[0] != new[0] or not same_value(old[1], new[1]):
            ranked.append((new < old, max(old, new), path))
    if not ranked:
        return None
    path = max(ranked)[2]
    return was.get(path), now.get(path)


def _side(before: Verdict, after: Verdict, moved: CheckMove | None, is_judged: bool) -> str:
    """A slip is unsafe if it eases the verdict, or else the utilisation, or else any check."""
    if before.verdict != after.verdict:
        if after.verdict == "undecided":
            return "unknown"
        return "unsafe" if _GRAVITY[after.verdict] < _GRAVITY[before.verdict] else "safe"
    if before.utilisation and after.utilisation is not None and not same_value(before.utilisation, after.utilisation):
        return "unsafe" if after.utilisation < before.utilisation else "safe"
    if moved is None:
        return "neutral" if is_judged else "unknown"
    return "unsafe" if _gravity(moved[1]) < _gravity(moved[0]) else "safe"
