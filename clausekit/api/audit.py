"""`clausekit.audit`: faults in the provisions themselves."""

from collections.abc import Iterable
from typing import Any

from clausekit.api.answer import CommandAnswer
from clausekit.api.ruleset import AnySet, library_of
from clausekit.features.audit import run
from clausekit.features.audit.text import audit_data, audit_lines
from clausekit.render.terminal import TextLine
from clausekit.result.library import Library


class AuditAnswer(CommandAnswer):
    """The findings of an audit. Its exit status is 1 if any is not recorded in the set's errata."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._findings = run.audit(library)

    @property
    def exit_status(self) -> int:
        return 0 if all(finding.erratum for finding in self._findings) else 1

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return audit_lines(self._library.compiled.rules, self._findings, columns)

    def _data(self) -> dict[str, Any]:
        return audit_data(self._library.compiled.rules, self._library.model, self._findings)


def audit(rules: AnySet, *, reading: str | None = None) -> AuditAnswer:
    """Search a set's tables, cases and members for faults."""
    return AuditAnswer(library_of(rules, reading))
