"""`RuleSet.inputs`: what a form or a script needs to know of each input."""

import math
from dataclasses import asdict, dataclass
from typing import Any

from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Items
from clausekit.model.domain import Domain, Scalar
from clausekit.report.template import Field, describe_option, fields


@dataclass(frozen=True)
class InputField:
    """One input of a member."""

    title: str
    symbol: str
    says: str
    kind: str  # number, integer, choice, boolean, text or list
    unit: str  # as pint reads it; "" for a pure number, and for what is no number
    range: tuple[float | None, float | None] | None  # in `unit`, ends included; None at an open end
    usual: tuple[Scalar, ...]  # the values that `design` tries, with numbers in `unit`
    choices: dict[str, str]  # each with its meaning
    default: str  # what is taken when it is left out, in words; "" where nothing is
    main: bool  # whether every case of the member is expected to give it
    role: str  # load, condition, description, or "" where the set does not say
    option: str | None  # the name of the group of inputs that it belongs to
    option_title: str
    option_says: str  # what the option needs once it is taken, and what is assumed without it
    items: dict[str, "InputField"]  # for a list, the inputs of each item

    def to_dict(self) -> dict[str, Any]:
        """Return the same as data that JSON can hold."""
        return asdict(self)


def input_fields(program: Program) -> dict[str, InputField]:
    """Describe the inputs of a member, or of the items of a list."""
    return {field.name: _described(field, program) for field in fields(program)}


def _described(field: Field, program: Program) -> InputField:
    definition, domain = field.definition, field.step.domain
    is_list = isinstance(field.step.body, Items)
    usual = getattr(definition, "usual", ())
    return InputField(
        title=definition.title,
        symbol=definition.symbol,
        says=definition.says,
        kind=domain.kind,
        unit=domain.unit.text,
        range=(_end(domain.low, domain), _end(domain.high, domain)) if domain.numeric else None,
        usual=tuple(domain.unit.express(value) if domain.numeric else value for value in usual),
        choices=dict(domain.choices),
        default=field.default,
        main=field.main,
        role=definition.role,
        option=field.group.name if field.group else None,
        option_title=field.option,
        option_says=describe_option(field.group) if field.group else "",
        items=input_fields(program.programs[field.step.items]) if is_list else {},
    )


def _end(value: float, domain: Domain) -> float | None:
    return domain.unit.express(value) if math.isfinite(value) else None
