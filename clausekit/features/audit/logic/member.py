"""A whole member as terms for the solver."""

from collections.abc import Collection, Mapping
from functools import cached_property
from typing import NamedTuple

from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.expressions import Hazard, StepTranslator
from clausekit.features.audit.logic.inputs import MemberInputs
from clausekit.features.audit.logic.symbols import SymbolTable
from clausekit.features.audit.logic.terms import NO, NO_TERM, YES, Term, choose, constant, every, negation, truth
from clausekit.model.bodies import Check, Items
from clausekit.model.expression import Node, reads
from clausekit.model.plan import Plan, Step, StepKey


class TranslatedStep(NamedTuple):
    value: Term  # as other rules read it
    own: Term  # as its own rule gives it
    is_worked: str  # the condition that its own rule is used: it is neither given nor taken from another member
    hazards: list[Hazard]
    reads: list[tuple[StepKey, str]]
    paths: dict[Node, str]


class MemberLogic:
    """The terms of a member's steps, each made when it is first needed."""

    def __init__(self, plan: Plan, symbols: SymbolTable) -> None:
        self.plan, self.symbols, self.inputs = plan, symbols, MemberInputs(plan, symbols)
        self._steps: dict[StepKey, TranslatedStep] = {}
        self._needed: dict[StepKey, str] = {}
        self._below: dict[StepKey, dict[StepKey, None]] = {}
        self._reads: dict[StepKey, list[StepKey]] = {}

    def step(self, key: StepKey) -> Step:
        return self.plan.scopes[key[0]].steps[key[1]]

    def __getitem__(self, key: StepKey) -> TranslatedStep:
        if key not in self._steps:
            for one in self._in_order(key):
                self._steps[one] = self.translated(one, {})
        return self._steps[key]

    def _in_order(self, key: StepKey) -> list[StepKey]:
        """Return the untranslated steps that one rests on, deepest first, so that a long chain costs no stack."""
        order: dict[StepKey, None] = {}
        opened, waiting = set[StepKey](), [key]
        while waiting:
            if (top := waiting[-1]) in opened or top in self._steps:
                order.setdefault(waiting.pop())
                continue
            opened.add(top)
            waiting += [below for below in self.read_by(top) if below not in opened]
        return [one for one in order if one not in self._steps]

    def read_by(self, key: StepKey) -> list[StepKey]:
        """Return the steps whose values one step may read."""
        if key not in self._reads:
            nodes = (node for tree in self.step(key).trees for node in reads(tree))
            self._reads[key] = list(dict.fromkeys((int(node.number), node.text) for node in nodes))
        return self._reads[key]

    def below(self, key: StepKey) -> Collection[StepKey]:
        """Return a step and all that it may rest on, nearest first."""
        if key not in self._below:
            found, waiting = {key: None}, [key]
            for one in waiting:
                fresh = [read for read in self.read_by(one) if read not in found]
                found |= dict.fromkeys(fresh)
                waiting += fresh
            self._below[key] = found
        return self._below[key]

    def translator(self, scope: int, changed: Mapping[StepKey, Term] | None = None) -> StepTranslator:
        """Return a translator for one level, in which some steps have other values than their own."""

        def value_of(key: StepKey) -> Term:
            return changed[key] if changed and key in changed else self[key].value

        def given(key: StepKey) -> str:
            step = self.step(key)
            if (flag := self.inputs.given(key[0], step)) != NO and step.domain.kind != "list":
                self.inputs.value(key[0], step)
            return flag

        return StepTranslator(self.symbols, value_of, given, (self.plan.scopes[scope].member.name, scope))

    def translated(self, key: StepKey, changed: Mapping[StepKey, Term]) -> TranslatedStep:
        step, translator = self.step(key), self.translator(key[0], changed)
        if step.domain.kind == "list":
            return TranslatedStep(NO_TERM, NO_TERM, YES, [], [(read, YES) for read in self.read_by(key)], {})
        is_given = self.inputs.given(key[0], step)
        is_shared = translator.term(step.shared.when) if step.shared else truth(NO)
        is_worked = self.symbols.condition(every(negation(is_given), is_shared.fails))
        value = own = translator.body(step, is_worked) if is_worked != NO else NO_TERM
        if step.shared:
            value = choose(is_shared, _in_range(translator.term(step.shared.value, is_shared.holds), step), own)
        elif step.is_ranged:
            value = _in_range(own, step)
        if is_given != NO:
            value = choose(truth(is_given), self.inputs.value(key[0], step), value)
        if step.domain.kind == "boolean" and not value.is_truth:
            value = truth(NO, NO)
        value = self.symbols.of_rule(value)
        return TranslatedStep(value, own, is_worked, translator.hazards, translator.reads, translator.paths)

    def results(self, scope: int) -> list[StepKey]:
        """Return a level's checks, in every combination, and its outputs."""
        level = self.plan.scopes[scope]
        return [(scope, name) for one in level.checks for name in level.variants[one]] + [
            (scope, name) for name in level.outputs
        ]

    @cached_property
    def _readers(self) -> dict[StepKey, list[StepKey]]:
        found: dict[StepKey, list[StepKey]] = {}
        for number, scope in enumerate(self.plan.scopes):
            for name in scope.steps:
                for read in self.read_by((number, name)):
                    found.setdefault(read, []).append((number, name))
        return found

    def readers(self, key: StepKey) -> list[StepKey]:
        return self._readers.get(key, [])

    def needed(self, key: StepKey) -> str:
        """Return the condition that a check or an output reads a step, at any depth."""
        waiting = [key]
        while key not in self._needed:
            top = waiting[-1]
            if later := [one for one in self.readers(top) if one not in self._needed and one[0] == top[0]]:
                waiting += later
            else:
                self._needed[waiting.pop()] = self._need(top)
        return self._needed[key]

    def _need(self, key: StepKey) -> str:
        step, level, readers = self.step(key), self.plan.scopes[key[0]], self.readers(key)
        is_result = isinstance(step.body, Check | Items) or step.name in level.outputs
        if is_result or any(scope != key[0] for scope, _ in readers):
            return YES
        ways = (every(self._needed[one], path) for one in readers for read, path in self[one].reads if read == key)
        return self.symbols.condition(terms.some(*ways))


def _in_range(value: Term, step: Step) -> Term:
    """A value that is passed to another member has none there if it is beyond the range of that member's input."""
    low, high = step.domain.low, step.domain.high
    ends = [(">=", low), ("<=", high)] if step.domain.numeric else []
    inside = (terms.relation(value, operator, constant(end)) for operator, end in ends if abs(end) < 1e30)
    return value._replace(known=every(value.known, *inside))
