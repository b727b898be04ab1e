"""Cases in a member's sample for which a formula has no value."""

from collections.abc import Iterator

import numpy as np

from clausekit.evaluate.columns.arrays import unknown
from clausekit.evaluate.columns.reasons import causes
from clausekit.evaluate.columns.verdicts import run_variant
from clausekit.evaluate.single.frame import NO_VALUE, Frame
from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.forks import plain_name, unlinked
from clausekit.features.audit.population import column, owns
from clausekit.features.audit.replay import NOT_PERMITTED, CaseInputs, CaseRun, evaluated, shown_value
from clausekit.features.audit.survey import Survey
from clausekit.model.bodies import expressions
from clausekit.model.expression import HERE, Node, reads
from clausekit.model.plan import Step
from clausekit.text.formula import as_source

_MOST_TRIED = 20
_OF_LISTS = ("each", "variable", "unknown")


def undefined_values(survey: Survey) -> Iterator[AuditFinding]:
    """Yield each rule that has no value in some sampled case that the member permits."""
    block, cases = survey.block, survey.population
    unknowns = [(name, run_variant(block, block.steps[name]).undecided) for name in cases.checks]
    unknowns += [(name, unknown(block[name])) for name in survey.scope.outputs]
    suspects: set[int] = set()
    for cause in causes(block, unknowns):
        if cause.message == NO_VALUE and cases.owns(cause.step):
            suspects.update(np.flatnonzero(column(block, cause.rows).astype(bool) & survey.permitted)[:1].tolist())
    for row in sorted(suspects)[:_MOST_TRIED]:
        case = cases.witness([row])
        yield from undefined_in(CaseRun(cases.program, case), case)


def undefined_in(run: CaseRun, case: CaseInputs) -> Iterator[AuditFinding]:
    """Yield each rule that has no value in one case, unless the member does not permit that case."""
    if not run.is_read or run.failed(NOT_PERMITTED):
        return
    for frame in run.frames.values():
        for name, reason in list(frame.stops.items()):
            step, plan = frame.program.steps[name], frame.program.plan
            if reason == NO_VALUE and owns(plan, step):
                rule, message, values = step.definition, undefined_message(frame, step), values_read(frame, step)
                yield AuditFinding(
                    "value-undefined",
                    rule.clause,
                    message,
                    rule.at,
                    rule.key,
                    values=values,
                    member=plan.member.name,
                    inputs=case,
                )


def values_read(frame: Frame, step: Step) -> dict[str, str]:
    """Return the values that a step has read of its own item."""
    names = (node.text for tree in expressions(step.body) for node in reads(tree) if node.args[0] == HERE)
    steps = frame.program.steps
    return {
        plain_name(name): shown_value(frame, name)
        for name in names
        if name in frame and steps[name].domain.kind != "list"
    }


def undefined_message(frame: Frame, step: Step) -> str:
    """Say which part of a rule has no value."""
    faults = (_fault(frame, node) for tree in expressions(step.body) for node in tree.walk())
    fault = next(filter(None, faults), "divides by zero, or takes the root of a negative number")
    return f"{step.definition.title} ({step.definition.key}) {fault}. The case is undecided."


def _fault(frame: Frame, node: Node) -> str:
    is_function = node.op == "call" and node.text in ("sqrt", "log")
    if not (is_function or node.op in ("divide", "power")):
        return ""
    part = node.args[1] if node.op == "divide" else node.args[0]
    if any(one.op in _OF_LISTS for one in node.walk()) or evaluated(frame, node) is not None:
        return ""
    value = evaluated(frame, part)
    if value is None or value > 0 or (value < 0 and node.op == "divide"):
        return ""
    action = "divides by" if node.op == "divide" else f"takes the {node.text} of" if is_function else "takes a power of"
    return f"{action} {as_source(unlinked(part))}, which can be {'negative' if value else 'zero'}"
