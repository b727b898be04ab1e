"""A member as the proofs see it: its terms, its sample, and an ordinary case to start from."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.verdicts import PASS
from clausekit.evaluate.single.frame import Frame, Program
from clausekit.features.audit.logic.expressions import StepTranslator
from clausekit.features.audit.logic.member import MemberLogic, TranslatedStep
from clausekit.features.audit.logic.solver import SmtSolver
from clausekit.features.audit.logic.symbols import SymbolTable
from clausekit.features.audit.logic.terms import NO, YES
from clausekit.features.audit.population import owns
from clausekit.features.audit.replay import CaseInputs, frames
from clausekit.features.audit.survey import Survey
from clausekit.model.domain import Scalar
from clausekit.model.plan import EVERYTHING_GIVEN, Step, StepKey
from clausekit.sampling.spreads import as_typed, typical_spread

FEW_ROWS = 1000
_CHEAP_DEPTH = 1


def middle_value(step: Step) -> str:
    """Return a value for an input that a case needs and a question does not care about."""
    spread = typical_spread([step])
    assert spread is not None
    if not spread.between:
        return as_typed(spread.values[0], step.domain)
    middle = sum(map(float, spread.values)) / 2
    return as_typed(float(round(middle)) if step.domain.kind == "integer" else middle, step.domain, 3)


class Subject:
    """One member. It has a `survey` if it can be run on columns, or else some whole `cases` that it accepts."""

    def __init__(
        self, program: Program, symbols: SymbolTable, solver: SmtSolver, survey: Survey | None, cases: list[CaseInputs]
    ) -> None:
        self.program, self.solver, self.survey, self.cases = program, solver, survey, cases
        self.logic = MemberLogic(program.plan, symbols)
        self._frames: dict[int, list[tuple[CaseInputs, Frame]]] = {}

    @cached_property
    def ordinary_case(self) -> CaseInputs:
        """A case that passes if the sample has one. It supplies the inputs that a question leaves open."""
        if self.survey is None:
            return self.cases[0] if self.cases else {}
        cases, judged = self.survey.population, self.survey.judged
        penalty = 100 * ~self.survey.covered + 10 * (judged.verdict != PASS)
        return cases.witness([int(np.argmin(cases.awkwardness(judged.utilisation) + penalty))])

    @cached_property
    def small_block(self) -> Block | None:
        """Enough of the survey to see how a rule behaves when it is worked again and again."""
        return self.survey.population.take(slice(FEW_ROWS)).block() if self.survey else None

    def sites(self) -> Iterator["Site"]:
        """Yield each step at which a rule of the set under audit may be worked."""
        for number, scope in enumerate(self.program.plan.scopes):
            for name, step in scope.steps.items():
                is_value = step.domain.kind != "list" and name != EVERYTHING_GIVEN
                if is_value and owns(self.program.plan, step) and self.logic[number, name].is_worked != NO:
                    yield Site(self, (number, name))

    def values_seen(self, key: StepKey) -> list[Scalar]:
        """Return the distinct values that a step takes in the whole cases."""
        values = (frame[key[1]] for _, frame in self.sampled_frames(key[0]))
        return list(dict.fromkeys(value for value in values if isinstance(value, float | str | bool)))

    def sampled_frames(self, scope: int) -> list[tuple[CaseInputs, Frame]]:
        """Return the items of one level in the whole cases. They keep what has been worked out in them."""
        if scope not in self._frames:
            self._frames[scope] = [(case, one) for case in self.cases for one in frames(self.program, case, scope)[:2]]
        return self._frames[scope]

    def is_impossible(self, condition: str) -> bool:
        """Return whether a little work shows that a condition cannot hold."""
        if condition in (YES, NO):
            return condition == NO
        return self.solver.solve(self.logic.symbols.script(condition, _CHEAP_DEPTH)).is_impossible


@dataclass(frozen=True)
class Site:
    """A step of a member."""

    subject: Subject
    key: StepKey

    @property
    def name(self) -> str:
        return self.key[1]

    @property
    def step(self) -> Step:
        return self.subject.logic.step(self.key)

    @property
    def terms(self) -> TranslatedStep:
        return self.subject.logic[self.key]

    @property
    def translator(self) -> StepTranslator:
        return self.subject.logic.translator(self.key[0])


def inputs_below(site: Site, frame: Frame) -> Iterator[tuple[str, Step, float]]:
    """Yield the quantities that a case gives and that a site may rest on: each path, step and SI value."""
    levels: dict[int, Frame] = {}
    level: Frame | None = frame
    while level is not None:
        levels[level.program.number], level = level, level.parent
    for scope, name in site.subject.logic.below(site.key):
        step = site.subject.logic.step((scope, name))
        if scope in levels and step.domain.numeric and name in levels[scope].supplied.values:
            yield levels[scope].path + step.bare_name, step, levels[scope][name]
