"""`clausekit.sets`: the rule sets that come with the package."""

from collections.abc import Iterable
from typing import Any

from clausekit.api.answer import CommandAnswer
from clausekit.features.authoring.catalogue import set_data, set_lines
from clausekit.loader.folders import shipped_sets
from clausekit.render.terminal import TextLine


class ShippedSets(CommandAnswer, list[str]):
    """A list of ids that prints with their titles."""

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return set_lines(self, columns)

    def _data(self) -> dict[str, Any]:
        return {"sets": [set_data(name) for name in self]}

    def __repr__(self) -> str:
        return list.__repr__(self)


def sets() -> ShippedSets:
    """Return the ids of the shipped rule sets."""
    return ShippedSets(shipped_sets())
