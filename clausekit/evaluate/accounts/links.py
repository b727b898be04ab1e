"""What the accounting can tell from a plan alone: what each name is, and which steps can count in which."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from clausekit.model.bodies import DECIDING, Check, Use
from clausekit.model.plan import Link, Plan, Step, StepKey
from clausekit.model.sets import Input
from clausekit.model.words import Word

_DESCRIPTION = Word("description")


class Links:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.words = plan.words
        self.applies = any(word.declared for word in plan.words.values())
        self.options = [[step for step in scope.steps.values() if step.option] for scope in plan.scopes]

    def step(self, key: StepKey) -> Step:
        return self.plan.scopes[key[0]].steps[key[1]]

    def word(self, step: Step) -> Word:
        return self.words.get(step.definition.name, _DESCRIPTION)

    def _steps(self) -> Iterator[tuple[int, Step]]:
        return ((number, step) for number, scope in enumerate(self.plan.scopes) for step in scope.steps.values())

    @cached_property
    def bears_load(self) -> bool:
        """Whether a load could make any of the member's checks fail."""
        has_strength = any(isinstance(step.code, Check) and step.code.kind == "strength" for _, step in self._steps())
        return has_strength or self.plan.member.sized_by_rule

    def must_be_read(self, word: Word) -> bool:
        return self.applies and (word.role == "condition" or (word.role == "load" and self.bears_load))

    def decides(self, key: StepKey) -> bool:
        """Return whether a step is a check that bears on the verdict."""
        step = self.step(key)
        is_listed = step.bare_name in self.plan.scopes[key[0]].checks
        return isinstance(step.code, Check) and step.code.kind in DECIDING and is_listed

    def readers(self, key: StepKey) -> tuple[Link, ...]:
        return self.plan.readers.get(key, ())

    @cached_property
    def _read_by(self) -> dict[StepKey, set[StepKey]]:
        found: dict[StepKey, set[StepKey]] = {}
        for key, links in self.plan.readers.items():
            for link in links:
                found.setdefault(link[:2], set()).add(key)
        return found

    def read_by(self, key: StepKey) -> set[StepKey]:
        """Return the steps that can count in this one's value."""
        return self._read_by.get(key, set())

    def below(self, keys: Iterable[StepKey]) -> set[StepKey]:
        """Return these steps, and all that can count in them."""
        found = set(keys)
        waiting = list(found)
        while waiting:
            fresh = self.read_by(waiting.pop()) - found
            found |= fresh
            waiting += fresh
        return found

    @cached_property
    def covering(self) -> dict[StepKey, list[str]]:
        """The checks that allow for each step without reading it."""
        found: dict[StepKey, list[str]] = {}
        for number, step in self._steps():
            for name in step.allows_for:
                found.setdefault((number, name), []).append(step.name)
        return found

    @cached_property
    def checked(self) -> set[StepKey]:
        """All that a check can rest on in some case."""
        return self.below(key for number, step in self._steps() if self.decides(key := (number, step.name)))

    @cached_property
    def factors(self) -> set[StepKey]:
        """The load factors, and what they are worked out from."""
        return self.below((number, step.name) for number, step in self._steps() if step.is_factor)

    def replaced_rules(self, key: StepKey) -> list[StepKey]:
        """Return the rules that a value stands in for when it is given: its own, or those that it is passed on to."""
        step = self.step(key)
        if step.domain.kind == "list":
            return []
        is_bound = step.bound_by is not None and isinstance(step.bound_by.body, Use)
        if is_bound or not isinstance(step.definition, Input):
            return [key]
        return list(self.plan.heirs.get(key, ()))
