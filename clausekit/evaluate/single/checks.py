"""Running a member's checks, and drawing the verdict from them."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.agenda import Live
from clausekit.evaluate.single.frame import Frame, ItemList, Program
from clausekit.evaluate.single.outcome import LEFT_OUT, Outcome
from clausekit.evaluate.single.unknown import UNKNOWN, Blocked, Undecided
from clausekit.model.bodies import DECIDING, Check
from clausekit.model.expression import TRUE
from clausekit.model.plan import Step

UNDECIDED = Outcome("undecided")
_SEVERITY = {"left_out": 0, "not_applicable": 1, "pass": 2, "undecided": 3, "fail": 4}


class Finding(NamedTuple):
    """A check in its worst combination. A list that could not be made is an undecided finding of kind scope."""

    frame: Frame
    step: Step
    kind: str
    outcome: Outcome
    complete: bool = True  # decided in every combination
    note: str = ""  # in place of the check's own message

    @property
    def path(self) -> str:
        return self.frame.path + self.step.bare_name

    @property
    def status(self) -> str:
        return "undecided" if self.kind == "scope" and self.outcome.status == "fail" else self.outcome.status

    @property
    def message(self) -> str:
        return self.note or (self.step.body.message if isinstance(self.step.body, Check) else "")


class Verdict(NamedTuple):
    verdict: str
    utilisation: float | None
    governing: Finding | None


def _badness(outcome: Outcome) -> tuple[int, float]:
    ratio = outcome.utilisation
    return _SEVERITY[outcome.status], ratio if ratio is not None else math.inf if outcome.status == "fail" else 0.0


def run_check(frame: Frame, name: str, variants: tuple[str, ...] = ()) -> Finding | None:
    """Run a check in these of its combinations, or else in all, and return the worst."""
    program = frame.program
    worst, worst_name, complete = LEFT_OUT, name, True
    for variant in variants or program.scope.variants[name]:
        outcome = frame[variant]
        if outcome is LEFT_OUT:
            continue
        if outcome is UNKNOWN:
            outcome, complete = UNDECIDED, False
        if worst is LEFT_OUT or _badness(outcome) > _badness(worst):
            worst, worst_name = outcome, variant
    if worst is LEFT_OUT:
        return None
    step = program.steps[worst_name]
    assert isinstance(step.body, Check)
    return Finding(frame, step, step.body.kind, worst, complete)


def _has_checks(program: Program, step: Step) -> bool:
    inner = program.programs[step.items]
    return bool(inner.scope.checks) or any(_has_checks(inner, inner.steps[name]) for name in inner.scope.lists)


def _applies(frame: Frame, step: Step) -> bool:
    try:
        return step.gate == TRUE or bool(frame.program.part(step.gate)(frame))
    except (Blocked, Undecided):
        return True


def _unmet(frame: Frame) -> Live:
    """Return the requirements that fail in any combination."""
    unmet = []
    for name, variants in frame.program.requirement_agenda.live(frame):
        for variant in variants:
            if (outcome := frame[variant]) is not UNKNOWN and outcome.status == "fail":
                unmet.append((name, variants))
                break
    return unmet


def run_member(frame: Frame, only_requirements: bool = False) -> Iterator[Finding]:
    """Run every check and output of a frame and its items, or only the checks that refuse bad input."""
    program = frame.program
    scope = program.scope
    for name, variants in _unmet(frame) if only_requirements else program.check_agenda.live(frame):
        if finding := run_check(frame, name, variants):
            yield finding
    for name in () if only_requirements else scope.outputs:
        frame[name]
    for name in scope.lists:
        step = program.steps[name]
        if not _applies(frame, step):
            continue
        items = frame[name]
        if isinstance(items, ItemList):
            for item in items:
                yield from run_member(item, only_requirements)
        elif not only_requirements and _has_checks(program, step):
            yield Finding(frame, step, "scope", UNDECIDED, complete=False)


def refuse_bad_input(findings: Iterable[Finding]) -> None:
    problems = []
    for finding in findings:
        if finding.kind == "require" and finding.outcome.status == "fail":
            frame: Frame | None = finding.frame
            while frame is not None and frame.supplied.at is None:
                frame = frame.source if frame.source is not None else frame.parent
            owner = finding.path.rpartition(".")[0]
            message = f"{owner}: {finding.message}" if owner else finding.message
            problems.append(Problem("input-impossible", message, None if frame is None else frame.supplied.at))
    if problems:
        raise InputError(*problems)


def draw_verdict(findings: Iterable[Finding]) -> Verdict:
    """Judge a case by the worst check that fails, else the first undecided, else the most heavily used.

    A `require` that is undecided stands in the way of a pass, since the case may be one that it would refuse.
    """
    governing, unproven, worst = None, None, (-1, False, 0.0)
    utilisation: float | None = None
    whole = True
    for finding in findings:
        kind, outcome = finding.kind, finding.outcome
        if kind not in DECIDING:
            if outcome is UNDECIDED and kind == "require" and unproven is None:
                unproven = finding
            continue
        if outcome.status == "not_applicable" or (kind == "scope" and outcome.status == "pass"):
            continue
        if kind == "strength" or not isinstance(finding.step.body, Check):
            if outcome.utilisation is None or not finding.complete:
                whole = False
            elif utilisation is None or outcome.utilisation > utilisation:
                utilisation = outcome.utilisation
        status = finding.status
        if status == "undecided":
            rank = (_SEVERITY[status], kind == "scope" and outcome.status == "fail", 0.0)
        else:
            rank = (_SEVERITY[status], kind == "strength", _badness(outcome)[1])
        if rank > worst:
            governing, worst = finding, rank
    if unproven is not None and (governing is None or governing.status == "pass"):
        governing = unproven
    verdict = governing.status if governing else "undecided"
    return Verdict(verdict, utilisation if whole else None, governing)
