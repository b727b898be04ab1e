"""`clausekit.audit`: faults in the provisions themselves."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from clausekit.api.answer import CommandAnswer
from clausekit.api.ruleset import AnySet, library_of, reference_of
from clausekit.errors import InputError, Position, Problem
from clausekit.features.audit.run import examine
from clausekit.features.audit.text import audit_data, audit_lines
from clausekit.features.audit.witness_files import witness_files
from clausekit.files import write_whole
from clausekit.loader.folders import locate, shipped_sets, split_editions
from clausekit.render.terminal import TextLine
from clausekit.result.library import Library


class AuditAnswer(CommandAnswer):
    """The findings of an audit. Its exit status is 1 if any is not recorded in the set's errata."""

    def __init__(self, library: Library, reference: str, prove: bool = True) -> None:
        self._library, self._reference = library, reference
        self._examination = examine(library, prove)

    @property
    def exit_status(self) -> int:
        return 0 if all(finding.erratum for finding in self._examination.findings) else 1

    def save_cases(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write the case that shows each finding into a folder, and return the files."""
        target = Path(folder)
        try:
            target.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            problem = Problem("file-unwritable", f"this cannot be a folder: {error.strerror}", Position(str(target)))
            raise InputError(problem) from None
        written, reading = [], self._library.program(self._library.compiled.members[0]).plan.reading
        for name, text in witness_files(self._examination.findings, _as_seen_from(target, self._reference), reading):
            write_whole(target / name, text)
            written.append(target / name)
        return written

    def _lines(self, columns: int) -> Iterable[TextLine]:
        return audit_lines(self._library.compiled.rules, self._examination, columns)

    def _data(self) -> dict[str, Any]:
        return audit_data(self._library.compiled.rules, self._library.model, self._examination)


def _as_seen_from(folder: Path, reference: str) -> str:
    """Return a set as a case in a folder must name it: by its id if it is shipped, or else by a path from there."""
    parts = []
    for part in split_editions(reference):
        place = None if part in shipped_sets() else locate(part)
        parts.append(Path(os.path.relpath(place, folder.resolve())).as_posix() if place else part)
    return "+".join(parts)


def audit(rules: AnySet, *, reading: str | None = None, prove: bool = True) -> AuditAnswer:
    """Search a set's tables, rules and members for faults. Without `prove`, or the extra of that name, only sample."""
    return AuditAnswer(library_of(rules, reading), reference_of(rules), prove)
