"""Steps that a brief sheet has already worked for another part of the member, and lists by their results alone."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

from clausekit.model.bodies import Cases, Formula
from clausekit.report import names
from clausekit.report.steps.working import StepWorking
from clausekit.text.formula import as_symbols

# A rule that serves no more parts than this, as for the two leaves of a wall, is worked for each.
_FEW_PARTS = 3


def _rule(shown: StepWorking) -> tuple[str, str]:
    return shown.entry.step.rules, shown.entry.step.definition.key


def _formula(shown: StepWorking) -> str:
    """Return a step's formula in symbols, or the value of one that has none."""
    if not shown.forms:
        return str(shown.entry.value)
    return as_symbols(shown.forms[0], lambda name: shown.captions[name].text)


class RepeatedSteps:
    """Remembers the formulae that one sheet has worked, in the order in which it shows them."""

    def __init__(self, workings: Iterable[StepWorking]) -> None:
        self._parts: dict[tuple[str, str], set[str]] = defaultdict(set)
        self._worked: set[tuple[tuple[str, str], str]] = set()
        for shown in workings:
            self._parts[_rule(shown)].add(names.part_of(shown.entry.step))

    def _is_repeat(self, shown: StepWorking) -> bool:
        entry = shown.entry
        is_plain = entry.known and isinstance(entry.step.body, Formula | Cases)
        if not is_plain or shown.alerts or shown.notes or len(self._parts[_rule(shown)]) <= _FEW_PARTS:
            return False
        formula = _formula(shown)
        is_repeat = (_rule(shown), formula) in self._worked
        self._worked.add((_rule(shown), formula))
        return is_repeat

    def runs(self, workings: Iterable[StepWorking], combination: str) -> Iterator[tuple[bool, list[StepWorking]]]:
        """Yield the steps in order, in runs of one part: those that repeat a formula, and those that do not.

        `combination` is that of the heading above, which a step that is the same in every combination also serves.
        """

        def kind(shown: StepWorking) -> tuple[bool, str, str, str]:
            step, frame = shown.entry.step, shown.entry.frame
            return self._is_repeat(shown), frame.path, names.part_of(step), names.combination(step) or combination

        return ((key[0], list(run)) for key, run in groupby(workings, kind))
