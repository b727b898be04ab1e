"""Cases of one member, which the audit varies and from which it takes inputs that show a finding."""

import zlib
from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import ALL, NONE, Mask, as_numbers, both, either, settled
from clausekit.evaluate.columns.block import Block, Sheet
from clausekit.evaluate.columns.cells import Column
from clausekit.evaluate.columns.reads import Reading
from clausekit.evaluate.single.frame import Program
from clausekit.model.domain import Domain
from clausekit.model.expression import Node
from clausekit.model.plan import Step
from clausekit.model.sets import Rule
from clausekit.text import numbers

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

SEED = 1905


def stream(*purpose: str) -> np.random.Generator:
    return np.random.default_rng([SEED, zlib.crc32(" ".join(purpose).encode())])


def rounded(values: Floats, domain: Domain, figures: int) -> Floats:
    """As a person would type them, and within the range."""
    shown = values / domain.unit.size
    scale = 10.0 ** (figures - 1 - np.floor(np.log10(np.where(abs(shown) > 1e-12, abs(shown), 1))))
    typed: Floats = (np.round(shown * scale) / scale * domain.unit.size).clip(domain.low, domain.high)
    return typed


def names_read(nodes: Iterable[Node]) -> list[str]:
    return list(dict.fromkeys(node.text for tree in nodes for node in tree.walk() if node.op == "ref"))


def names_tested(nodes: Iterable[Node]) -> set[str]:
    """Those of which it matters whether they are given."""
    return {node.args[0].text.partition("@")[0] for tree in nodes for node in tree.walk() if node.op == "given"}


def column(block: Block, value: Any) -> Any:
    """A value or a mask with one entry for each row, even where all are alike."""
    return np.broadcast_to(as_numbers(value), block.size)


def reach(block: Block, roots: Iterable[str]) -> dict[str, Mask]:
    """For each step, the rows in which some of the roots rest on it."""
    reached = dict.fromkeys(block.steps, NONE) | dict.fromkeys(roots, ALL)
    for name in reversed(block.steps):
        if (rows := reached[name]) is not NONE:
            for read, mask in Reading(block, block.steps[name]).whole().reads:
                reached[read] = either(reached[read], both(rows, mask))
    return reached


@dataclass(frozen=True, eq=False)
class Population:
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
        """Whether it is a rule of the set under audit, and not of one that it uses."""
        is_rule = isinstance(step.definition, Rule) and step.bound_by is None
        return is_rule and step.rules == self.program.plan.heading.id

    def awkwardness(self, utilisation: Floats) -> Floats:
        """Least for the cases that show a finding best: those near their limit, with few inputs."""
        inputs = sum(values == values for values in self.values.values())
        score: Floats = np.nan_to_num(abs(np.log(utilisation.clip(1e-9))), nan=1) + 0.1 * inputs
        return score

    def code(self, choice: str) -> float:
        return self.sheet.inputs.words[choice]

    def options(self, domain: Domain) -> Floats:
        """The values of a choice or a truth value, in their order."""
        return np.array([0.0, 1.0] if domain.kind == "boolean" else [self.code(one) for one in domain.choices or "ab"])

    def take(self, rows: Any) -> "Population":
        size = len(np.arange(self.size)[rows])
        return replace(self, values={name: values[rows] for name, values in self.values.items()}, size=size)

    def giving(self, changes: Mapping[str, Floats]) -> "Population":
        return replace(self, values={**self.values, **changes})

    def block(self) -> Block:
        sheet = copy(self.sheet)
        sheet.inputs = inputs = copy(sheet.inputs)
        inputs.size, inputs.columns = self.size, {}
        for name, values in self.values.items():
            if (given := settled(values == values)) is not NONE:
                inputs.columns.update(dict.fromkeys(self.program.scope.variants[name], Column(values, given)))
        return Block(sheet, slice(0, self.size))

    def text(self, name: str, value: float, extra: int = 4) -> str:
        domain = self.program.steps[name].domain
        if value != value:
            return "undecided"
        if domain.numeric:
            return numbers.quantity(float(value), domain.unit, extra)
        return str(bool(value)).lower() if domain.kind == "boolean" else list(self.sheet.inputs.words)[int(value)]

    def witness(self, rows: list[int], roots: Iterable[str] | None = None) -> dict[str, str]:
        """The inputs of the first row, less those that none of the rows needs."""
        scope, cases = self.program.scope, self.take(rows)
        reached = reach(cases.block(), [*self.checks, *scope.outputs] if roots is None else roots)
        steps = [scope.steps[name] for name, mask in reached.items() if mask is not NONE]
        needed = {step.bare_name for step in steps} | names_tested(tree for step in steps for tree in step.trees)
        listed = (name for name in dict.fromkeys([*scope.member.inputs, *self.values]) if name in self.values)
        given = {name: cases.values[name][0] for name in listed if name in needed}
        return {name: self.text(name, value) for name, value in given.items() if value == value}
