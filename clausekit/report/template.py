"""A member's inputs in the order in which to ask for them, and a case file to fill in."""

import json
import textwrap
from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Formula, Items
from clausekit.model.expression import Node
from clausekit.model.plan import Step
from clausekit.model.sets import Definition, Rule
from clausekit.render.terminal import printable
from clausekit.text.formula import as_source, as_symbols

_COLUMNS = 110


class Field(NamedTuple):
    step: Step
    main: bool  # listed by the member; the rest are for special cases
    group: Step | None = None  # the option that it belongs to

    @property
    def option(self) -> str:
        """The title of its option, or ""."""
        return self.group.definition.title if self.group else ""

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
        return _default_text(body.expression) if len(list(body.expression.walk())) < 9 else "worked out"


def _default_text(default: Node) -> str:
    """A default as it would be typed."""
    return as_source(default) if default.op == "truth" else as_symbols(default, lambda name: name.text)


def fields(program: Program) -> list[Field]:
    """The member's main inputs, then those of each option, then every other that its rules reach."""
    steps = program.steps
    main = [name for name in program.scope.member.inputs if name in steps]
    own = [steps[name] for name in program.scope.variants if "." not in name and name not in main]
    others = [step for step in own if step.declared or step.is_input]
    others.sort(key=lambda step: (step.declared or step.definition).at[:2])
    names = [*main, *(step.name for step in others)]
    groups: dict[str, Step] = {}
    # An input of several options stands with the member's own, and then with the smallest.
    options = sorted(program.options.items(), key=lambda option: ("." in option[0], len(option[1])))
    for option, inputs in options:
        for name in (name for name in inputs if name in names):
            groups.setdefault(name, steps[option])
    listed = [Field(steps[name], name in main, groups.get(name)) for name in names]
    order = list(dict.fromkeys(field.option for field in listed))
    grouped = sorted((field for field in listed if field.group), key=lambda field: order.index(field.option))
    plain = [field for field in listed if not field.group]
    return [*(field for field in plain if field.main), *grouped, *(field for field in plain if not field.main)]


def describe_option(step: Step) -> str:
    """What an option needs once it is taken, what it stands in for, and what is assumed without it."""
    assert step.option and isinstance(step.definition, Rule) and step.definition.option
    option, needs = step.definition.option, [name for name, _ in step.option.needs]
    sentences = [f"It needs {', '.join(needs)}." if len(needs) > 1 else ""]
    sentences.append(f"Give it instead of {' or '.join(option.instead_of)}." if option.instead_of else "")
    return " ".join(filter(None, [*sentences, f"If left out: {option.absent}"]))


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
    for (title, is_main), group in groupby(listed, key=lambda field: (field.option, field.main and not field.group)):
        members = list(group)
        lines += [] if is_main else ["", f"  # --- {printable(title) or 'Only where they apply'} ---"]
        lines += _comment(describe_option(members[0].group), "  ") if members[0].group else []
        lines += [line for field in members for line in _field_lines(program, field, "  ")]
    return "\n".join(lines) + "\n"


def blank_inputs(program: Program) -> dict[str, Any]:
    return {
        field.name: [{"name": None, **blank_inputs(program.programs[field.step.items])}]
        if isinstance(field.step.body, Items) and field.step.is_input and not field.step.body.optional
        else None
        for field in fields(program)
        if field.main
    }
