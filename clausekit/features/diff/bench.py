"""The old and new forms of one rule, set up to be worked on the same values."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from clausekit.errors import ClausekitError
from clausekit.evaluate.columns.headers import list_names
from clausekit.evaluate.single.frame import Frame, Given, Program
from clausekit.evaluate.single.unknown import Blocked, Undecided
from clausekit.features.authoring.examples import example_entry
from clausekit.features.diff.changes import Change
from clausekit.model.bodies import Cases, Check, Formula, Lookup, Solve
from clausekit.model.domain import Scalar
from clausekit.model.expression import HERE, reads
from clausekit.model.plan import Step
from clausekit.model.sets import Rule
from clausekit.result.library import Library
from clausekit.result.rows import Rows
from clausekit.sampling.columns import sample
from clausekit.sampling.spreads import declared_input, stream, typical_spread

Values = Mapping[str, Scalar]
_POOL = 300


class RuleForm:
    """One set's form of a rule, as a function of the values that it reads."""

    def __init__(self, program: Program, step: Step) -> None:
        self.program, self.step = program, step

    def read_by(self, name: str) -> set[str]:
        """Return the steps of the same item that a step reads."""
        step = self.program.steps[name]
        trees = step.trees if step is not self.step else [tree for tree in step.trees if tree != step.gate]
        return {node.text for tree in trees for node in reads(tree) if node.args[0] == HERE}

    def below(self, names: set[str]) -> set[str]:
        """Return these steps, and all that they rest on."""
        found = set(names)
        for name in reversed(self.program.steps):
            if name in found:
                found |= self.read_by(name)
        return found

    def value(self, given: Values) -> float | None:
        """Return the rule's value in SI units, or a check's ratio of demand to capacity, or None if it has none."""
        frame, code = Frame(self.program, Given(dict(given))), self.step.code
        # A derived value stands for what its rule would give, so `given` is false of it.
        frame.given = {name for name in given if name in self.program.steps and self.program.steps[name].is_input}
        # An item that stands alone has no parent, so a rule that reads one has no value here.
        with suppress(Blocked, Undecided, ArithmeticError, ValueError, TypeError, AttributeError):
            if not isinstance(code, Check):
                value = frame[self.step.name]
            elif code.sides and self.program.part(code.when)(frame):
                demand, capacity = (self.program.part(side)(frame) for side in code.sides)
                value = demand / capacity
            else:
                value = None
            return value if isinstance(value, float) else None
        return None


def _is_plottable(step: Step) -> bool:
    if isinstance(step.body, Check):
        return step.body.sides is not None
    return step.domain.numeric and isinstance(step.body, Formula | Cases | Lookup | Solve)


def _forms_in(library: Library, member: str, rules: str, key: str) -> Iterator[RuleForm]:
    for program in library.program(member).programs:
        for name in program.scope.variants:
            step = program.steps[name]
            if (step.rules, step.definition.key, step.bound_by) == (rules, key, None) and _is_plottable(step):
                yield RuleForm(program, step)


def rule_forms(change: Change, old: Library, new: Library) -> tuple[RuleForm, RuleForm] | None:
    """Return both forms of a changed rule, from the member that holds it most directly."""
    pairs = [
        (before, after)
        for member in change.members
        if member in old.compiled.members and member in new.compiled.members
        for before in _forms_in(old, member, change.sets[0].id, change.key)
        for after in _forms_in(new, member, change.sets[1].id, change.key)
        if before.step.name == after.step.name
    ]
    return min(pairs, key=lambda pair: (pair[1].program.number > 0, pair[1].step.name.count(".")), default=None)


def free_steps(forms: tuple[RuleForm, RuleForm]) -> dict[str, RuleForm]:
    """Return the steps whose values are to be chosen, each with a form that reads it.

    They are what the rule reads. But a value that only one form reads is worked out where it rests on something that
    only the other reads, or the two would be compared on values that have nothing to do with each other.
    """
    free = [form.read_by(form.step.name) for form in forms]

    def is_worked(name: str, side: int) -> bool:
        form, other = forms[side], forms[1 - side]
        if form.program.steps[name].is_input or name in free[1 - side]:
            return False
        theirs = other.below(free[1 - side] - free[side])
        return name not in other.program.steps or not form.below({name}).isdisjoint(theirs)

    while worked := [(name, side) for side in (0, 1) for name in sorted(free[side]) if is_worked(name, side)]:
        name, side = max(worked, key=lambda pair: len(forms[pair[1]].below({pair[0]})))
        free[side] = free[side] - {name} | forms[side].read_by(name)
    return {name: form for form, names in zip(forms, free, strict=True) for name in sorted(names)}


class LikelyValues:
    """The values that steps take in a sample of their member, or in a rule's examples."""

    def __init__(self) -> None:
        self._samples: dict[int, Rows] = {}

    def _sample(self, program: Program) -> Rows | None:
        if program.number or list_names(program):
            return None
        if id(program) not in self._samples:
            self._samples[id(program)] = Rows(program, sample(program, _POOL, 0, optional=0.1))
        return self._samples[id(program)]

    def of(self, name: str, program: Program, in_examples: list[Frame]) -> list[Any]:
        """Return some values that a step is likely to have, in SI units."""
        step = program.steps[name]
        if step.domain.kind in ("choice", "boolean"):
            return list(step.domain.choices) or [False, True]
        if not step.domain.numeric:
            return []
        if not step.is_input and (rows := self._sample(program)):
            values = rows.si(name)
            if np.isfinite(values).any():
                return list(values[np.isfinite(values)].tolist())
        if declared_input(step) and (spread := typical_spread([step])):
            return list(spread.numbers(stream(0, name), _POOL).tolist())
        return [frame[name] for frame in in_examples if name in frame.program.steps and isinstance(frame[name], float)]


def example_frames(library: Library, rule: Rule) -> Iterator[Frame]:
    """Yield the values of each example of a rule of the set itself."""
    for example in rule.examples:
        with suppress(ClausekitError):
            yield example_entry(library, rule, example).frame
