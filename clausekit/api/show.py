"""`RuleSet.show`: provisions as they are encoded."""

from collections.abc import Iterator
from typing import Any

from clausekit.api.answer import CommandAnswer
from clausekit.features.authoring.provision import provision_data, provision_lines
from clausekit.features.authoring.selection import provisions_called
from clausekit.render.terminal import TextLine
from clausekit.result.library import Library


class ShowAnswer(CommandAnswer):
    """The rules, inputs, tables or members of one name or clause."""

    def __init__(self, library: Library, name: str) -> None:
        self._library = library
        self._provisions = provisions_called(library.model, name)

    def _lines(self, columns: int) -> Iterator[TextLine]:
        for provision in self._provisions:
            yield from provision_lines(provision, self._library.model, columns)

    def _data(self) -> dict[str, Any]:
        return {"rules": self._library.compiled.rules, "provisions": list(map(provision_data, self._provisions))}
