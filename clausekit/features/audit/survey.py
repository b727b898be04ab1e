"""A population once run: its verdicts, and which rules each of its cases rests on."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import Mask
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.verdicts import ERROR, UNDECIDED, check_of, draw_verdicts, run_check
from clausekit.features.audit.population import DrawnCases, Floats, Indices, column
from clausekit.model.bodies import DECIDING
from clausekit.model.expression import Node
from clausekit.sampling.rows_given import reach

Flags = NDArray[np.bool_]

# Far from its limit, a member's utilisation decides nothing.
NEAR_LIMIT = (0.2, 2.0)


@dataclass(frozen=True, eq=False)
class Judged:
    """The verdict of each row."""

    verdict: Indices  # a place in VERDICTS
    utilisation: Floats
    governing: Indices  # a place in the member's checks; -1 where none governs


def judge(block: Block) -> Judged:
    verdict, utilisation, governing = draw_verdicts(block, block.sheet.program.scope.checks)
    return Judged(column(block, verdict), column(block, utilisation), column(block, governing) - 1)


def branch_taken(block: Block, conditions: tuple[Node, ...]) -> Indices:
    """Return the first condition that holds in each row, or -1 where that is undecided."""
    taken = np.full(block.size, -1)
    for index, rows in enumerate(block.taken(conditions)):
        taken[column(block, rows)] = index
    return taken


class Survey:
    """Drawn cases once they are run."""

    def __init__(self, population: DrawnCases) -> None:
        self.population, self.block = population, population.block()
        self.scope = population.program.scope
        self.judged = judge(self.block)
        self._kinds = {name: check_of(self.scope.steps[name]).kind for name in self.scope.checks}

    @cached_property
    def covered(self) -> Flags:
        """The cases that the member neither refuses nor puts beyond its scope."""
        rows: Flags = self.judged.verdict != ERROR
        for name in (name for name, kind in self._kinds.items() if kind == "scope"):
            rows &= ~run_check(self.block, name).failed
        return rows

    @cached_property
    def permitted(self) -> Flags:
        """The covered cases that fail no limit."""
        rows = self.covered.copy()
        for name in (name for name, kind in self._kinds.items() if kind == "limit"):
            rows &= ~run_check(self.block, name).failed
        return rows

    @cached_property
    def answers(self) -> list[str]:
        """The checks that decide the verdict, in each combination; or the outputs, where there are none."""
        kinds, variants = self._kinds, self.scope.variants
        deciding = [variant for name in kinds if kinds[name] in DECIDING for variant in variants[name]]
        return deciding if {"strength", "limit"} & {*kinds.values()} else [*deciding, *self.scope.outputs]

    @cached_property
    def _behind_answers(self) -> dict[str, Mask]:
        return reach(self.block, self.answers)

    @cached_property
    def _behind_outputs(self) -> dict[str, Mask]:
        return reach(self.block, self.scope.outputs)

    @cached_property
    def _waiting(self) -> Flags:
        rows: Flags = self.covered & (self.judged.verdict == UNDECIDED)
        for name, reached in self._behind_answers.items():
            if self.scope.steps[name].is_input and self.scope.steps[name].body is None:
                rows &= ~(reached & ~self.block.given(name))
        return rows

    def using(self, name: str) -> Flags:
        """Return the covered cases in which a check or an output rests on a step."""
        rows: Flags = self.covered & (self._behind_answers[name] | self._behind_outputs[name])
        return rows

    def waiting_on(self, name: str) -> Flags:
        """Return the covered cases that are undecided though they lack no input, and that rest on a step."""
        rows: Flags = self._waiting & self._behind_answers[name]
        return rows
