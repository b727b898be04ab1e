"""Looking for a case that meets a goal, or for the proof that there is none.

The solver is first asked about the rule alone, with only the intervals of what it reads. That proves most things. If it
finds a case that the evaluator does not bear out, it is told more of the rules upstream. It is told of a check that
rules cases out only once a case of its own has broken that check.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from clausekit.evaluate.values import read_value
from clausekit.features.audit.logic.terms import NO, every, negation
from clausekit.features.audit.proof.question import Candidate, Evidence, Goal, Question
from clausekit.features.audit.proof.subject import middle_value
from clausekit.features.audit.replay import CaseInputs, CaseRun, frames, with_values
from clausekit.model.bodies import Check
from clausekit.model.domain import Scalar
from clausekit.model.plan import Step, StepKey
from clausekit.sampling.spreads import as_typed, rounded

_DEPTHS = (0, 2, None)
_MOST_ROUNDS = 8
_MOST_ITEMS = 4
_EXACT_FIGURES = 17
_MOST_NUDGED = 6

SolverValues = Mapping[str, float | bool]


class Effort(NamedTuple):
    """How hard each question is tried. A large set has too many of them for the most."""

    work_limit: int  # for one script
    failed_searches: int  # for one question, among the places where its rule is used
    is_thorough: bool


# Beyond these limits the solver's numbers grow so long that each unit of work takes ever more time.
THOROUGH, BRISK = Effort(150_000, 3, True), Effort(50_000, 1, False)


class Witness(NamedTuple):
    """A case that the evaluator has run, and that meets a goal."""

    case: CaseInputs
    evidence: Evidence
    values: SolverValues


class _Replayed(NamedTuple):
    witness: Witness | None = None
    lacking: tuple[str, ...] = ()  # conditions that the case broke, of which the solver had not been told


def _text(step: Step, value: Scalar | None) -> str:
    return middle_value(step) if value is None else as_typed(value, step.domain)


class GoalSearch:
    """The search at one site. Afterwards `is_impossible` says whether it proved that there is no such case."""

    def __init__(self, question: Question, goal: Goal, effort: Effort) -> None:
        self.effort = effort
        self.question, self.goal, self.subject = question, goal, goal.site.subject
        self.logic, self.program = self.subject.logic, self.subject.program
        self.seeks_fault = not question.if_none
        self.is_impossible = False

    def among_samples(self) -> bool:
        """Return whether a sampled case meets the goal, so that the solver need not be asked."""
        scope, name = self.goal.site.key
        items = self.subject.sampled_frames(scope)
        worked = (Candidate(*item, {}) for item in items if name not in item[1].given or self.goal.site.step.is_input)
        return self.goal.is_sampled() or any(map(self.goal.shown, worked))

    def by_solver(self) -> Witness | None:
        """Return a witness, or None if there is none or none was found."""
        told = [self.goal.condition()]
        for _ in range(_MOST_ROUNDS):
            replayed = self._ask(told)
            if replayed.witness or self.is_impossible:
                return replayed.witness
            lacking = [one for one in replayed.lacking or self._close_conditions() if one not in told]
            if not lacking:
                break
            told += lacking
        return None

    def _ask(self, told: list[str]) -> _Replayed:
        condition = every(*told)
        for depth in _DEPTHS if condition != NO else ():
            script = self.logic.symbols.script(condition, depth)
            # To give a derived quantity that states no range is the engineer's own affair, and no fault of a rule.
            if self.seeks_fault and (flags := self.logic.inputs.unranged(set(script.symbols))):
                script = self.logic.symbols.script(every(condition, *map(negation, flags)), depth)
            answer = self.subject.solver.solve(script)
            if answer.is_impossible:
                break
            if answer.values is None:
                return _Replayed()
            for case in self._cases(answer.values, script.is_whole):
                replayed = self._replay(case, answer.values)
                if replayed.witness or not set(replayed.lacking) <= set(told):
                    return replayed
            if script.is_whole:
                return _Replayed()
        self.is_impossible = True
        return _Replayed()

    def _close_conditions(self) -> list[str]:
        """Return what most often rules a fault out: the rule is not read, or a check on what it reads fails."""
        if not self.seeks_fault or (self.question.code == "rule-reversal" and not self.effort.is_thorough):
            return []
        key, logic = self.goal.site.key, self.logic
        near = {key, *logic.read_by(key)}
        near |= {below for read in near for below in logic.read_by(read)}
        checks = {reader for read in near for reader in logic.readers(read) if self._rules_out(reader)}
        return [logic.needed(key), *(self._not_failing(check) for check in sorted(checks) if check[0] == key[0])]

    def _rules_out(self, key: StepKey) -> bool:
        step = self.logic.step(key)
        is_listed = step.bare_name in self.program.plan.scopes[key[0]].checks
        return isinstance(step.body, Check) and step.body.kind in self.question.ruled_out_by and is_listed

    def _not_failing(self, check: StepKey) -> str:
        return negation(self.logic[check].value.fails)

    def _cases(self, values: SolverValues, is_whole: bool) -> Iterator[CaseInputs]:
        """Yield the solver's answer as a case, and for a value that is undefined, the cases beside it that may be."""
        read = [(key, self.logic.step(key), value, is_given) for key, value, is_given in self.logic.inputs.read(values)]
        changes: dict[StepKey, str | None] = {}
        for key, step, value, is_given in read:
            changes[key] = _text(step, value) if is_given else None
        yield with_values(self.program, self.subject.ordinary_case, changes)
        if not is_whole or self.question.code != "value-undefined":
            return
        numbers = [
            (key, step.domain, float(value)) for key, step, value, _ in read if value and step.domain.kind == "number"
        ]
        for key, domain, number in numbers[:_MOST_NUDGED]:
            # A divisor is exactly zero for one float at most, and bounds on a function leave a margin of doubt.
            beside = (number + steps * math.ulp(number) for steps in (0, 1, -1, 2, -2))
            for other in (*beside, *filter(math.isfinite, (domain.low, domain.high))):
                nudged = changes | {key: as_typed(other, domain, _EXACT_FIGURES)}
                case = with_values(self.program, self.subject.ordinary_case, nudged)
                if any(self._shown(case, values)):
                    yield case

    def _shown(self, case: CaseInputs, values: SolverValues) -> Iterator[tuple[str, Evidence]]:
        for frame in frames(self.program, case, self.goal.site.key[0])[:_MOST_ITEMS]:
            is_worked = self.goal.site.name not in frame.given or self.goal.site.step.is_input
            if is_worked and (evidence := self.goal.shown(Candidate(case, frame, values))):
                yield frame.path, evidence

    def _replay(self, case: CaseInputs, values: SolverValues, completes: bool = True) -> _Replayed:
        if completes and self.seeks_fault and self.subject.survey:
            case = self._completed(case)
        for path, evidence in self._shown(case, values):
            sides = [case | evidence.start, *([case | evidence.start | evidence.changed] if evidence.changed else [])]
            runs = [CaseRun(self.program, side) for side in sides]
            if not all(run.is_read for run in runs):
                continue
            lacking = [self._not_failing(check) for run in runs for check in run.failed(self.question.ruled_out_by)]
            if self.seeks_fault and not runs[0].needs(path, self.goal.site.name):
                lacking.append(self.logic.needed(self.goal.site.key))
            return _Replayed(None, tuple(lacking)) if lacking else _Replayed(Witness(case, evidence, values))
        return _Replayed()

    def _completed(self, case: CaseInputs) -> CaseInputs:
        """Return a case with the inputs that its checks find missing."""
        for _ in range(_MOST_ROUNDS):
            run = CaseRun(self.program, case)
            missing = {step.bare_name: middle_value(step) for _, step in run.missing()} if run.is_read else {}
            if not missing:
                break
            case = case | missing
        return case

    def tidied(self, witness: Witness) -> Witness:
        """Return a witness with as many of its inputs as may be left out, made ordinary, or rounded."""
        own = [(name, text) for name, text in witness.case.items() if name in self.program.steps]
        for name, text in own:
            for plainer in self._plainer(name, text) if isinstance(text, str) else ():
                if plainer == text:
                    break
                case = {one: plainer if one == name else value for one, value in witness.case.items()}
                case = {one: value for one, value in case.items() if value is not None}
                if plainer is None and self.subject.survey and self._completed(case) != case:
                    continue
                if found := self._replay(case, witness.values, completes=False).witness:
                    witness = found
                    break
        return witness

    def _plainer(self, name: str, text: str) -> Iterator[str | None]:
        if self.subject.survey or self.program.steps[name].body is not None:
            yield None
        yield self.subject.ordinary_case.get(name) or middle_value(self.program.steps[name])
        if (domain := self.program.steps[name].domain).kind == "number":
            value = np.array([read_value(text, domain, self.program.plan.sizes)])
            yield from (as_typed(float(rounded(value, domain, figures)[0]), domain) for figures in (2, 3, 4, 6))
