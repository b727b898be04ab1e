"""`RuleSet.test`: a set held to its own examples and coverage."""

from collections.abc import Iterator
from typing import Any

from clausekit.api.answer import CommandAnswer
from clausekit.features.authoring.coverage import coverage_faults
from clausekit.features.authoring.examples import failed_examples
from clausekit.features.authoring.selection import rules_called
from clausekit.render.terminal import TextLine, printable
from clausekit.result.library import Library
from clausekit.text.numbers import counted


class ExamplesAnswer(CommandAnswer):
    """How many examples hold, and each fault. Its exit status is 1 if there is a fault."""

    def __init__(self, library: Library, name: str | None) -> None:
        model = library.model
        self._library, self._name = library, name
        self._rules = list(model.rules.values()) if name is None else rules_called(model, name)
        self._failures = list(failed_examples(library, self._rules))
        self._faults = list(coverage_faults(model)) if name is None else []
        self._examples = sum(len(rule.examples) for rule in self._rules)
        self._failed = len({problem.at for problem in self._failures})

    @property
    def exit_status(self) -> int:
        return 1 if self._failures or self._faults else 0

    def _lines(self, columns: int) -> Iterator[TextLine]:
        for problem in (*self._failures, *self._faults):
            yield from map(TextLine, printable(f"{problem}\n").split("\n"))
        rules, model = self._library.compiled.rules, self._library.model
        held = f"Examples: {self._examples - self._failed} of {self._examples} hold."
        if self._name is not None:
            yield TextLine(printable(f"{rules}, {self._name}: {counted(len(self._rules), 'rule')}."))
            yield TextLine(held if self._examples else "There is no example to run.")
            return
        coverage = "agrees" if model.has_own_coverage else "none of its own"
        loaded = f"{counted(len(model.rules), 'rule')} and {counted(len(model.tables), 'table')}"
        yield TextLine(printable(f"{rules}: {loaded} load."))
        yield TextLine(f"{held} Coverage: {counted(len(self._faults), 'fault') if self._faults else coverage}.")

    def _data(self) -> dict[str, Any]:
        return {
            "rules": self._library.compiled.rules,
            "examples": self._examples,
            "failed": self._failed,
            "problems": [problem.to_dict() for problem in (*self._failures, *self._faults)],
        }
