"""`clausekit.diff`: what changed between two sets."""

from collections.abc import Iterable
from typing import Any

from clausekit.api.answer import CommandAnswer
from clausekit.api.ruleset import AnySet, library_of
from clausekit.features.diff import changes
from clausekit.features.diff.text import diff_data, diff_lines
from clausekit.render.terminal import TextLine


class DiffAnswer(CommandAnswer):
    """The changes from one set to another."""

    def __init__(self, found: changes.Diff) -> None:
        self._diff = found

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return diff_lines(self._diff, columns)

    def _data(self) -> dict[str, Any]:
        return diff_data(self._diff)


def diff(old: AnySet, new: AnySet, *, reading: str | None = None) -> DiffAnswer:
    """List what was added, removed, changed, renumbered or reworded from the old set to the new."""
    return DiffAnswer(changes.diff(library_of(old, reading), library_of(new, reading)))
