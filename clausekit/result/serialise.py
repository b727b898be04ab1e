"""A result as JSON data."""

from collections.abc import Mapping
from typing import Any

from clausekit.evaluate.single.checks import Finding
from clausekit.model.bodies import Check
from clausekit.result.explanation import message_of, missing, reasons_of
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.result.values import source_data, values_data
from clausekit.text.formula import as_source
from clausekit.version import __version__

FORMAT = 1


def as_typed(value: Any) -> Any:
    """Return inputs in a form that JSON can hold and a case can read again."""
    if value is None or isinstance(value, str):
        return value and str(value)
    if isinstance(value, (dict, Mapping)):
        return {str(key): item if type(item) is str else as_typed(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_typed(item) for item in value]
    if hasattr(value, "m_as"):
        return f"{value.magnitude} {value.units:~C}".strip()
    return value if isinstance(value, bool | int) or (type(value) is float and value - value == 0) else str(value)


def check_data(finding: Finding) -> dict[str, Any]:
    step, outcome = finding.step, finding.outcome
    data: dict[str, Any] = {"status": finding.status, "kind": finding.kind, "title": step.definition.title}
    data["utilisation"] = outcome.utilisation if finding.kind != "scope" else None
    data |= source_data(step)
    data["uses"] = [used.path for used in Entry(finding.frame, step.name).uses]
    if isinstance(step.body, Check):
        data["formula"] = as_source(step.body.condition)
    if outcome.capacity is not None:
        demand = None if outcome.demand is None else step.unit.express(outcome.demand)
        data |= {"demand": demand, "capacity": step.unit.express(outcome.capacity), "unit": step.unit.text}
    if message := message_of(finding):
        data["message"] = message
    if not finding.complete:
        data["missing"] = missing(reasons_of(finding))
    return data


def _values(run: Run) -> dict[str, Any]:
    values = values_data(run.frame)
    for path, worked in run.by_rule.items():
        if path in values:
            domain = run.entry(path).step.domain
            values[path]["by_rule"] = domain.unit.express(worked) if domain.numeric else worked
    return values


def result_data(run: Run) -> dict[str, Any]:
    plan = run.plan
    return {
        "format": FORMAT,
        "program": f"clausekit {__version__}",
        "rules": plan.rules,
        "digest": plan.digest,
        "reading": plan.reading,
        "member": plan.member.name,
        "verdict": run.verdict,
        "utilisation": run.utilisation,
        "governing": run.governing.path if run.governing else None,
        "inputs": as_typed(run.inputs),
        "checks": {finding.path: check_data(finding) for finding in run.checks} if run.findings else {},
        "values": _values(run),
        "warnings": [notice.to_dict() for notice in run.warnings],
        "not_checked": [notice.to_dict() for notice in run.not_checked] if run.findings else [],
        "assumptions": [notice.to_dict() for notice in run.assumptions],
        "accepted": run.accepted if run.accept else {},
    }
