"""Seeded whole cases of a member that has lists, which columns cannot hold."""

from typing import Any

import numpy as np

from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Items
from clausekit.model.plan import Step
from clausekit.sampling.rows_given import is_free, option_group
from clausekit.sampling.spreads import as_typed, stream, typical_spread

_MOST_EXTRA_ITEMS = 2
_DEFAULTS_GIVEN = 0.3


def drawn_text(step: Step, random: np.random.Generator) -> str:
    """Return a typical value of an input, as a user would write it."""
    spread = typical_spread([step])
    assert spread is not None
    if step.domain.numeric:
        return as_typed(float(spread.numbers(random, 1)[0]), step.domain)
    return as_typed(spread.values[random.integers(len(spread.values))], step.domain)


def sample_cases(program: Program, count: int, seed: int) -> list[dict[str, Any]]:
    """Return the inputs of some cases that take no option. Each list that a user gives has a few items."""
    return [_case(program, stream(seed, "case", str(number))) for number in range(count)]


def _case(program: Program, random: np.random.Generator) -> dict[str, Any]:
    optional = {name for option in program.options for name in option_group(program, option)}
    listed, case = program.scope.member.inputs, dict[str, Any]()
    for name in program.scope.variants:
        step = program.steps[name]
        if name in optional or "." in name:
            continue
        if step.is_input and isinstance(step.body, Items):
            least = 0 if step.body.optional else max(step.body.at_least, 1)
            count = least + random.integers(_MOST_EXTRA_ITEMS + 1)
            case[name] = [_case(program.programs[step.items], random) for _ in range(count)]
        elif name in listed and is_free(program, name) and (step.body is None or random.random() < _DEFAULTS_GIVEN):
            case[name] = drawn_text(step, random)
    return case
