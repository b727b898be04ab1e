"""Reading a case, from a file or from data, and running it."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace
from pathlib import Path
from typing import Any

from clausekit.errors import ClausekitError, InputError, Position, Problem
from clausekit.loader.document import position, read_document, text_at
from clausekit.loader.folders import locate, split_editions
from clausekit.loader.schema import schema, unknown_keys
from clausekit.model.domain import fold_choice
from clausekit.record import record
from clausekit.result.library import Library, open_library
from clausekit.result.run import Run

TITLE_BLOCK = ("title", "project", "job", "revision", "author", "checker", "date", "notes")
_SEVERAL = (Mapping, list, tuple, set)
_ACCEPT_HINT = "Write a list of names, or `name: reason` on a line for each."


@record
class CaseRecord:
    """All that a case states. `clausekit.Case` is its public face."""

    path: Path | None  # None for a case that was made from data
    rules: str
    member: str
    inputs: dict[str, Any]
    reading: str | None = None
    block: dict[str, str] = field(default_factory=dict)  # those of TITLE_BLOCK that are given
    problems: tuple[Problem, ...] = ()  # held back, to be reported with those of the inputs
    accept: dict[str, str] = field(default_factory=dict)  # each name with its reason, or ""
    claims: dict[str, Any] = field(default_factory=dict)  # someone's figures, for `verify`

    def with_options(
        self, rules: str | None = None, reading: str | None = None, settings: Sequence[str] = ()
    ) -> "CaseRecord":
        """Return the case as `--rules`, `--reading` and `--set` change it."""
        inputs = laid_over(self.inputs, parse_settings(settings))
        return replace(self, rules=rules or self.rules, reading=reading or self.reading, inputs=inputs)

    def library(self, whole: bool = True) -> Library:
        """Open the case's rule set. Unless it is wanted `whole`, only the case's member is compiled after an edit."""
        for key in ("rules", "member"):
            if not getattr(self, key):
                hint = "`clausekit list` shows the rule sets and their members."
                problem = Problem("missing-key", f"the case has no {key}", self._line(1), hint)
                raise InputError(*self.problems, problem)
        return open_library(self.rules, self.reading, None if whole else self.member)

    def run(self, library: Library | None = None) -> Run:
        """Check the case. Every fault in it is reported at once, each at its line."""
        try:
            run = (library or self.library(whole=False)).run(self.member, self.inputs, accept=self.accept)
        except ClausekitError as error:
            found = (problem if problem.at else replace(problem, at=self._place(problem)) for problem in error.problems)
            raise type(error)(*self.problems, *found) from None
        if self.problems:
            raise InputError(*self.problems)
        return run

    def _line(self, number: int) -> Position | None:
        return Position(str(self.path), number) if self.path else None

    def _place(self, problem: Problem) -> Position | None:
        if problem.code == "set-unknown":
            return position(self.rules)
        return self._line(0) if problem.code == "input-impossible" else None


def laid_over(values: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """Return the values with the changes last, so that they also win over a list's own items."""
    return {**{name: value for name, value in values.items() if name not in changes}, **changes}


def parse_settings(settings: Sequence[str], flag: str = "--set") -> dict[str, str]:
    """Read each `NAME=VALUE` that follows a flag."""
    found: dict[str, str] = {}
    for setting in settings:
        name, equals, value = setting.partition("=")
        if not equals or not name.strip():
            raise InputError(Problem("usage", f"{flag} takes name=value, not '{setting}'"))
        found[name.strip()] = text_at(value.strip(), Position(flag, 0, len(name) + 1, len(value), setting))
    return found


def accepted_names(accept: Any) -> dict[str, str]:
    """Return each accepted name with its reason, from one name, a mapping, or a list of either."""
    found: dict[str, str] = {}
    for entry in accept if isinstance(accept, list | tuple | set | frozenset) else [accept]:
        pairs: Iterable[tuple[Any, Any]] = entry.items() if isinstance(entry, Mapping) else [(entry, "")]
        for name, reason in pairs:
            if name is None or name == "":
                continue
            if not isinstance(name, str) or not isinstance(reason, str | None):
                at = position(reason) or position(name) or position(accept)
                raise InputError(Problem("schema", "accept takes names, each with a reason or none", at, _ACCEPT_HINT))
            found[name] = str(reason or "")
    return found


def _keeping_place(text: str, original: Any) -> str:
    at = position(original)
    return text_at(text, at) if at else text


def _beside(rules: str, case: Path | None) -> str:
    """Take a set's path from the case's own folder, so that the case runs from anywhere."""
    if case is None:
        return rules
    parts = []
    for part in split_editions(rules, case.parent):
        is_path = "/" in part or "\\" in part or not locate(part)
        parts.append(str(case.parent / part) if is_path and locate(str(case.parent / part)) else part)
    return _keeping_place("+".join(parts), rules)


def _field(key: str, value: Any) -> Any:
    """Return the value of one of a case's keys, if it has the right shape."""
    if key == "accept":
        return accepted_names(value)
    if key in ("inputs", "claims"):
        if not isinstance(value, Mapping):
            raise InputError(Problem("schema", f"{key} must be a mapping of names to values", position(value)))
        return value
    if isinstance(value, _SEVERAL):
        raise InputError(Problem("schema", f"{key} must be a single value", position(value)))
    return value if isinstance(value, str) else str(value)


def case_from(document: Any, path: Path | None = None, problems: Sequence[Problem] = ()) -> CaseRecord:
    """Make a case from a parsed file or from plain data. `problems` are those that parsing found."""
    if not isinstance(document, Mapping):
        hint = "`clausekit new SET MEMBER` writes one to fill in."
        message = "a case is a mapping with rules, member and inputs"
        raise InputError(Problem("schema", message, position(document), hint))
    known = schema("case")["properties"]
    faults = [*problems, *unknown_keys(document, known)]
    fields: dict[str, Any] = {}
    for key, value in document.items():
        if key in known and value is not None and value != "":
            try:
                fields[key] = _field(key, value)
            except InputError as error:
                faults += error.problems
    if fields.get("format", "1") != "1":
        raise InputError(Problem("format", "this case needs a later version of clausekit", position(fields["format"])))
    member = fields.get("member", "")
    return CaseRecord(
        path=path,
        rules=_beside(fields["rules"], path) if "rules" in fields else "",
        member=_keeping_place(fold_choice(member), member),
        inputs=fields.get("inputs", {}),
        reading=fields.get("reading"),
        block={key: str(fields[key]) for key in TITLE_BLOCK if key in fields},
        problems=tuple(faults),
        accept=fields.get("accept", {}),
        claims=fields.get("claims", {}),
    )


def read_case(path: str | os.PathLike[str]) -> CaseRecord:
    """Read a case file in YAML or JSON."""
    document, problems = read_document(Path(path))
    return case_from(document, Path(path), problems)
