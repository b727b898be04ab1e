"""Searching a member that has lists, on whole cases run one at a time."""

from collections.abc import Iterator

from clausekit.evaluate.single.checks import Verdict, draw_verdict
from clausekit.evaluate.single.frame import Frame, Program
from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.population import SEED, stream
from clausekit.features.audit.replay import OUT_OF_SCOPE, REFUSED, CaseInputs, CaseRun
from clausekit.features.audit.reversals import LEAST_FALL
from clausekit.features.audit.survey import NEAR_LIMIT
from clausekit.features.audit.undefined import undefined_in
from clausekit.model.plan import Step
from clausekit.sampling.lists import drawn_text, sample_cases
from clausekit.sampling.spreads import as_typed, declared_input
from clausekit.text import numbers

_MOST_CASES, _LEAST_CASES = 200, 24
_STEPS_IN_ALL = 60_000  # so that a large member is given fewer cases
_MOST_ROUNDS = 6
_SHIFT = 0.15


def whole_cases(program: Program) -> list[tuple[CaseInputs, CaseRun]]:
    """Return seeded cases that the member does not refuse, with those that it can decide first."""
    steps = sum(len(scope.steps) for scope in program.plan.scopes)
    drawn = sample_cases(program, max(_LEAST_CASES, min(_MOST_CASES, _STEPS_IN_ALL // steps)), SEED)
    runs = (_completed(program, case, str(number)) for number, case in enumerate(drawn))
    taken = [(case, run) for case, run in runs if run.is_read and not run.failed(REFUSED)]
    order = ["pass", "fail", "undecided"]
    return sorted(taken, key=lambda one: order.index(draw_verdict(one[1].findings).verdict))


def _completed(program: Program, case: CaseInputs, label: str) -> tuple[CaseInputs, CaseRun]:
    random, run = stream("missing", label), CaseRun(program, case)
    for _ in range(_MOST_ROUNDS):
        if not run.is_read or run.failed(REFUSED) or not (missing := list(run.missing())):
            break
        case = case | {frame.path + step.bare_name: drawn_text(step, random) for frame, step in missing}
        run = CaseRun(program, case)
    return case, run


def item_findings(program: Program, cases: list[tuple[CaseInputs, CaseRun]]) -> Iterator[AuditFinding]:
    """Yield the undefined values of some whole cases, and the changes for the worse that they reward."""
    for number, (case, run) in enumerate(cases):
        yield from undefined_in(run, case)
        before = draw_verdict(run.findings)
        if before.verdict == "undecided" or not (given := list(_with_safer(run))):
            continue
        # Each case tries a few of its inputs, in turn.
        for frame, step in (given[(3 * number + offset) % len(given)] for offset in range(min(3, len(given)))):
            if worse := _worse(frame, step):
                yield from _reversal(program, case, before, {frame.path + step.name: worse}, step)


def _with_safer(run: CaseRun) -> Iterator[tuple[Frame, Step]]:
    for frame in run.frames.values():
        for name in frame.supplied.values:
            step = frame.program.steps[name]
            declared, is_own = declared_input(step), step.rules == frame.program.plan.heading.id
            if declared and declared.safer and is_own and name == step.bare_name:
                yield frame, step


def _worse(frame: Frame, step: Step) -> str:
    """Return an input's value moved against its `safer`, or "" if it is as bad as it can be."""
    declared, domain, value = declared_input(step), step.domain, frame[step.name]
    assert declared is not None
    way = -1 if declared.safer == "higher" else 1
    if domain.numeric:
        moved = value + way * (1.0 if domain.kind == "integer" else _SHIFT * abs(value))
        return as_typed(moved, domain, 3) if domain.low <= moved <= domain.high else ""
    options = [False, True] if domain.kind == "boolean" else list(domain.choices)
    place = options.index(value) + way
    return as_typed(options[place], domain) if 0 <= place < len(options) else ""


def _reversal(
    program: Program, case: CaseInputs, before: Verdict, change: dict[str, str], step: Step
) -> Iterator[AuditFinding]:
    run = CaseRun(program, case | change)
    if not run.is_read or run.failed(OUT_OF_SCOPE):
        return
    old, new = before.utilisation, draw_verdict(run.findings).utilisation
    if old is None or new is None or not (NEAR_LIMIT[0] < old and new < min(old * (1 - LEAST_FALL), NEAR_LIMIT[1])):
        return
    ((path, text),) = change.items()
    declared = step.definition
    yield AuditFinding(
        "member-reversal",
        before.governing.step.clause if before.governing else "",
        f"With {path} changed for the worse, to {text}, the utilisation falls.",
        declared.at,
        rule=declared.key,
        where=f"in {program.plan.member.name}",
        values={"utilisation": f"{numbers.utilisation(old)} to {numbers.utilisation(new)}"},
        member=program.plan.member.name,
        inputs=case,
        changed=change,
    )
