"""Cases of one member, which the audit varies and from which it takes inputs that show a finding."""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import NONE, as_numbers, settled
from clausekit.evaluate.columns.block import Block, Sheet
from clausekit.evaluate.columns.cells import Column
from clausekit.evaluate.single.frame import Program
from clausekit.model.domain import Domain
from clausekit.model.expression import Node, reads
from clausekit.model.plan import Plan, Step
from clausekit.model.sets import Rule
from clausekit.sampling import spreads
from clausekit.sampling.rows_given import reach
from clausekit.text import numbers

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

SEED = 1905


def stream(*purpose: str) -> np.random.Generator:
    """Return the audit's random numbers for one purpose."""
    return spreads.stream(SEED, *purpose)


def names_read(nodes: Iterable[Node]) -> list[str]:
    """Return the steps whose values some expressions may read, in reading order."""
    return list(dict.fromkeys(node.text for tree in nodes for node in reads(tree)))


def names_tested(nodes: Iterable[Node]) -> set[str]:
    """Return the names that appear inside `given()`."""
    return {node.args[0].text.partition("@")[0] for tree in nodes for node in tree.walk() if node.op == "given"}


def owns(plan: Plan, step: Step) -> bool:
    """Return whether a step is a rule of the set under audit, and not of one that it uses."""
    return isinstance(step.definition, Rule) and step.bound_by is None and step.rules == plan.heading.id


def column(block: Block, value: Any) -> Any:
    """Return a value or a mask with one entry for each row, even where all are alike."""
    return np.broadcast_to(as_numbers(value), block.size)


@dataclass(frozen=True, eq=False)
class DrawnCases:
    """Cases of one member as columns, in the form that the evaluator holds them."""

    sheet: Sheet
    member: str  # "" for an item of a list, which no case can name
    values: dict[str, Floats]  # in SI units, by bare name; NaN where it is not given
    size: int
    feeds: dict[str, frozenset[str]]  # for each step, itself and all that it may rest on

    @property
    def program(self) -> Program:
        return self.sheet.program

    @property
    def checks(self) -> list[str]:
        scope = self.program.scope
        return [variant for name in scope.checks for variant in scope.variants[name]]

    def owns(self, step: Step) -> bool:
        return owns(self.program.plan, step)

    def awkwardness(self, utilisation: Floats) -> Floats:
        """Return a score that is least for the cases that show a finding best: near their limit, with few inputs."""
        inputs = sum(values == values for values in self.values.values())
        score: Floats = np.nan_to_num(abs(np.log(utilisation.clip(1e-9))), nan=1) + 0.1 * inputs
        return score

    def code(self, choice: str) -> float:
        """Return the number that stands for a choice in these columns."""
        return self.sheet.inputs.words[choice]

    def options(self, domain: Domain) -> Floats:
        """Return the values of a choice or a truth value, in their order."""
        return np.array([0.0, 1.0] if domain.kind == "boolean" else [self.code(one) for one in domain.choices or "ab"])

    def take(self, rows: Any) -> "DrawnCases":
        """Return some of the cases."""
        size = len(np.arange(self.size)[rows])
        return replace(self, values={name: values[rows] for name, values in self.values.items()}, size=size)

    def giving(self, changes: Mapping[str, Floats]) -> "DrawnCases":
        """Return the same cases with other values for some names."""
        return replace(self, values={**self.values, **changes})

    def block(self) -> Block:
        """Return the cases ready to be run, with nothing yet worked out."""
        sheet = copy(self.sheet)
        sheet.inputs = inputs = copy(sheet.inputs)
        inputs.size, inputs.columns = self.size, {}
        for name, values in self.values.items():
            if (given := settled(values == values)) is not NONE:
                inputs.columns.update(dict.fromkeys(self.program.scope.variants[name], Column(values, given)))
        return Block(sheet, slice(0, self.size))

    def text(self, name: str, value: float, extra: int = 4) -> str:
        """Return a value of a step as a user would write it."""
        domain = self.program.steps[name].domain
        if value != value:
            return "undecided"
        if domain.numeric:
            return numbers.quantity(float(value), domain.unit, extra)
        return str(bool(value)).lower() if domain.kind == "boolean" else list(self.sheet.inputs.words)[int(value)]

    def witness(self, rows: list[int], roots: Iterable[str] | None = None) -> dict[str, str]:
        """Return the inputs of the first row, less those that none of the rows needs."""
        scope, cases = self.program.scope, self.take(rows)
        reached = reach(cases.block(), [*self.checks, *scope.outputs] if roots is None else roots)
        steps = [scope.steps[name] for name, mask in reached.items() if mask is not NONE]
        needed = {step.bare_name for step in steps} | names_tested(tree for step in steps for tree in step.trees)
        listed = (name for name in dict.fromkeys([*scope.member.inputs, *self.values]) if name in self.values)
        given = {name: cases.values[name][0] for name in listed if name in needed}
        return {name: self.text(name, value) for name, value in given.items() if value == value}
