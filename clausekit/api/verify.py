"""`clausekit.verify`: where someone's calculation leaves the code."""

from collections.abc import Iterable, Mapping
from types import SimpleNamespace
from typing import Any

from clausekit.api.answer import EXIT, CommandAnswer
from clausekit.api.case import AnyCase, record_of
from clausekit.api.result import Result
from clausekit.evaluate.accounts.account import Accept
from clausekit.features.verify import verification
from clausekit.features.verify.text import verification_data, verification_lines
from clausekit.render.document import Document
from clausekit.render.terminal import TextLine


class VerifyAnswer(CommandAnswer):
    """Each claim of a case, judged. Its exit status is 1 if one departs, else 3 if one is undecided."""

    def __init__(self, found: verification.Verification, block: Mapping[str, str]) -> None:
        self._verification, self._block = found, block

    @property
    def claims(self) -> dict[str, SimpleNamespace]:
        """Each claim by name, with the fields of its JSON as attributes: `status`, `claimed`, `value` and the rest."""
        return {name: SimpleNamespace(**claim) for name, claim in self.to_dict()["claims"].items()}

    @property
    def departures(self) -> list[str]:
        """The names of the claims that depart."""
        return list(self._verification.departures)

    @property
    def result(self) -> Result:
        """The result by the rules alone, which no claim changes."""
        return Result(self._verification.run)

    @property
    def exit_status(self) -> int:
        if self._verification.departures:
            return EXIT["fail"]
        return EXIT["undecided" if self._verification.count("undecided") else "pass"]

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return verification_lines(self._verification, self._block.get("title", ""), columns)

    def _data(self) -> dict[str, Any]:
        return {**verification_data(self._verification), "case": self._block}

    def _document(self) -> Document:
        from clausekit.features.verify.page import checkers_sheet

        return checkers_sheet(self._verification, self._block)


def verify(case: AnyCase, *, accept: Accept = None) -> VerifyAnswer:
    """Hold the figures under a case's `claims` against its rules, and lay each slip to its own step."""
    record = record_of(case, accept)
    return VerifyAnswer(verification.verify(record), record.block)
