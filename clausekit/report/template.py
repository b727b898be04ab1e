"""A member's inputs in the order in which to ask for them, and a case file to fill in."""

import json
import textwrap
from collections.abc import Iterator
from typing import Any, NamedTuple

from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Formula, Items
from clausekit.model.plan import Step
from clausekit.model.ruled_out import ruled_out
from clausekit.model.sets import Definition
from clausekit.render.terminal import printable
from clausekit.text.formula import as_source, as_symbols

_COLUMNS = 110


class Field(NamedTuple):
    step: Step
    main: bool  # listed by the member; the rest are for special cases

    @property
    def name(self) -> str:
        return self.step.name

    @property
    def definition(self) -> Definition:
        return self.step.declared or self.step.definition

    @property
    def default(self) -> str:
        """What is taken when it is left out."""
        body = self.step.body
        if not self.step.is_input:
            return "from the level above" if self.step.bound_by else "worked out"
        if not isinstance(body, Formula):
            return ""
        return as_symbols(body.expression, as_source) if len(list(body.expression.walk())) < 9 else "worked out"


def fields(program: Program) -> list[Field]:
    """The member's main inputs, then every other that its rules reach."""
    steps = program.steps
    main = [name for name in program.scope.member.inputs if name in steps]
    skipped = ruled_out(program).union(main)
    others = [
        step
        for name in program.scope.variants
        if name not in skipped and "." not in name and ((step := steps[name]).declared or step.is_input)
    ]
    others.sort(key=lambda step: (step.declared or step.definition).at[:2])
    return [*(Field(steps[name], True) for name in main), *(Field(step, False) for step in others)]


def describe(field: Field) -> str:
    definition, domain = field.definition, field.step.domain
    sentences = [definition.title + (f", in {domain.unit.shown} or the like" if domain.unit.text else "")]
    sentences.append(definition.says)
    if domain.choices:
        options = (f"{choice} ({means.rstrip('.')})" if means else choice for choice, means in domain.choices.items())
        sentences.append("One of: " + "; ".join(options))
    elif domain.kind == "boolean":
        sentences.append("true or false")
    if field.default:
        sentences.append(f"If left out: {field.default}")
    return " ".join(f"{sentence.rstrip('.')}." for sentence in sentences if sentence)


def _comment(text: str, indent: str) -> list[str]:
    return textwrap.wrap(printable(text), _COLUMNS, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _field_lines(program: Program, field: Field, indent: str) -> Iterator[str]:
    yield from _comment(describe(field), indent)
    body = field.step.body
    if not isinstance(body, Items):
        yield f"{indent}{'' if field.main else '# '}{field.name}:"
        return
    inner = program.programs[field.step.items]
    lines = [f"{indent}{field.name}:", f"{indent}  - name:"]
    lines += [line for one in fields(inner) if one.main for line in _field_lines(inner, one, indent + "    ")]
    needed = field.main and field.step.is_input and not body.optional
    yield from lines if needed else (f"{indent}# {line[len(indent) :]}" for line in lines)


def case_template(program: Program, rules: str) -> str:
    plan, listed = program.plan, fields(program)
    lines = _comment(f"{plan.member.title}, to {plan.heading.title}. {plan.member.says}", "")
    lines += _comment("Write each value with its unit. A value that is left blank is missing, never zero.", "")
    name = rules if rules.replace("-", "").replace("+", "").isalnum() else json.dumps(rules)
    lines += ["title:", f"rules: {name}", f"member: {plan.member.name}", "inputs:"]
    for main in (True, False):
        group = [line for field in listed if field.main == main for line in _field_lines(program, field, "  ")]
        lines += ["", "  # --- Only where they apply ---", *group] if group and not main else group
    return "\n".join(lines) + "\n"


def blank_inputs(program: Program) -> dict[str, Any]:
    return {
        field.name: [{"name": None, **blank_inputs(program.programs[field.step.items])}]
        if isinstance(field.step.body, Items) and field.step.is_input and not field.step.body.optional
        else None
        for field in fields(program)
        if field.main
    }
