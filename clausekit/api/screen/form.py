"""All that a form needs to know of a member."""

from typing import Any

from clausekit.api.inputs import input_fields
from clausekit.api.ruleset import RuleSet
from clausekit.api.screen.writer import symbol_html
from clausekit.evaluate.single.frame import Program
from clausekit.report.names import part_of, with_titles


def _fields(program: Program) -> list[dict[str, Any]]:
    found = []
    for name, field in input_fields(program).items():
        step = program.steps[name]
        shown = {
            "name": name,
            "symbol": symbol_html(field.symbol),
            "says": with_titles(field.says, program.plan),
            "unit": step.domain.unit.shown,
            "option_says": with_titles(field.option_says, program.plan),
            "items": _fields(program.programs[step.items]) if field.kind == "list" else [],
        }
        found.append(vars(field) | shown)
    return found


def _names(program: Program) -> list[dict[str, Any]]:
    """Describe the member's own values and checks, which can be traced, claimed or given."""
    found = []
    for name in program.scope.variants:
        step = program.steps[name]
        if step.domain.kind != "list" and not step.is_gate and not step.option:
            title = ", ".join(filter(None, (step.definition.title, part_of(step))))
            found.append({"name": name, "title": title, "givable": step.is_givable})
    return found


def form_of(rules: RuleSet, member: str) -> dict[str, Any]:
    """Return a member's fields in the order in which to ask for them, and the names of its values and checks."""
    program = rules._library.program(member)
    plan = program.plan
    return {
        "title": plan.member.title,
        "says": with_titles(plan.member.says, plan),
        "fields": _fields(program),
        "names": _names(program),
    }


def standards_of(rules: RuleSet) -> tuple[str, dict[str, str]]:
    """Return the standard of which a set is an edition, and the edition that it uses of each other standard."""
    model = rules._library.model
    used: dict[str, str] = {}
    waiting = list(model.uses.values())
    while waiting:
        other = waiting.pop(0)
        used.setdefault(other.heading.standard, other.heading.id)
        waiting += other.uses.values()
    return model.heading.standard, used
