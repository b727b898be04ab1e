"""`RuleSet.show("national")`: the nationally determined parameters of a set."""

from typing import Any

from clausekit.api.answer import CommandAnswer
from clausekit.features.authoring.national import national_choices, national_data, national_lines
from clausekit.render.terminal import TextLine
from clausekit.result.library import Library


class NationalAnswer(CommandAnswer):
    """The parameters that a code leaves to each country, and which of them an annex sets."""

    def __init__(self, library: Library, reference: str, reading: str | None) -> None:
        self._rules = library.compiled.rules
        self._found = national_choices(library, reference, reading)

    def _lines(self, columns: int) -> list[TextLine]:
        return national_lines(self._found, columns)

    def _data(self) -> dict[str, Any]:
        return {"rules": self._rules, **national_data(self._found)}
