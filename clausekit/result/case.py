"""Case files."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from clausekit.errors import ClausekitError, InputError, Position, Problem
from clausekit.loader.document import Map, Text, position, read_document, text_at
from clausekit.loader.folders import locate, split_editions
from clausekit.loader.schema import schema, unknown_keys
from clausekit.model.domain import fold_choice
from clausekit.result.library import Library, open_library
from clausekit.result.run import Run

TITLE_BLOCK = ("title", "project", "job", "revision", "author", "checker", "date", "notes")


@dataclass(frozen=True)
class Case:
    path: Path
    rules: str
    member: str
    inputs: dict[str, Any]
    reading: str | None = None
    block: dict[str, str] = field(default_factory=dict)  # those of TITLE_BLOCK that are given
    problems: tuple[Problem, ...] = ()  # held back, to be reported with those of the inputs

    def with_options(
        self, rules: str | None = None, reading: str | None = None, settings: Sequence[str] = ()
    ) -> "Case":
        """The case as the command line changes it."""
        inputs = dict(self.inputs)
        for name, value in parse_settings(settings).items():
            inputs.pop(name, None)
            inputs[name] = value
        return replace(self, rules=rules or self.rules, reading=reading or self.reading, inputs=inputs)

    def library(self) -> Library:
        for key in ("rules", "member"):
            if not getattr(self, key):
                hint = "`clausekit list` shows the rule sets and their members."
                raise InputError(*self.problems, Problem("missing-key", f"the case has no {key}", self._start, hint))
        return open_library(self.rules, self.reading)

    def run(self, library: Library | None = None) -> Run:
        try:
            run = (library or self.library()).run(self.member, self.inputs)
        except ClausekitError as error:
            found = (problem if problem.at else replace(problem, at=self._place(problem)) for problem in error.problems)
            raise type(error)(*self.problems, *found) from None
        if self.problems:
            raise InputError(*self.problems)
        return run

    @property
    def _start(self) -> Position:
        return Position(str(self.path), 1)

    def _place(self, problem: Problem) -> Position | None:
        if problem.code == "set-unknown":
            return position(self.rules)
        return Position(str(self.path)) if problem.code == "input-impossible" else None


def parse_settings(settings: Sequence[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for setting in settings:
        name, equals, value = setting.partition("=")
        if not equals or not name.strip():
            raise InputError(Problem("usage", f"--set takes name=value, not '{setting}'"))
        found[name.strip()] = text_at(value.strip(), Position("--set", 0, len(name) + 1, len(value), setting))
    return found


def _beside(rules: Text, case: Path) -> Text:
    """A set's path is taken from the case's own folder, so that the case runs from anywhere."""
    near = [str(case.parent / part) for part in split_editions(rules)]
    parts = [
        there if ("/" in part or "\\" in part or not locate(part)) and locate(there) else part
        for part, there in zip(split_editions(rules), near, strict=True)
    ]
    return text_at("+".join(parts), rules.at)


def read_case(path: str | os.PathLike[str]) -> Case:
    path = Path(path)
    document, problems = read_document(path)
    if not isinstance(document, Map):
        hint = "`clausekit new SET MEMBER` writes one to fill in."
        raise InputError(Problem("schema", "a case is a mapping with rules, member and inputs", document.at, hint))
    problems += unknown_keys(document, schema("case")["properties"])
    fields: dict[str, Any] = {}
    for key, value in document.items():
        if key not in schema("case")["properties"] or value == "":
            continue
        if isinstance(value, Map if key == "inputs" else Text):
            fields[key] = value
        else:
            expected = "a mapping of names to values" if key == "inputs" else "a single value"
            problems.append(Problem("schema", f"{key} must be {expected}", value.at))
    if fields.get("format", "1") != "1":
        raise InputError(Problem("format", "this case needs a later version of clausekit", fields["format"].at))
    return Case(
        path=path,
        rules=_beside(fields["rules"], path) if "rules" in fields else "",
        member=text_at(fold_choice(fields["member"]), fields["member"].at) if "member" in fields else "",
        inputs=fields.get("inputs", {}),
        reading=fields.get("reading"),
        block={key: str(fields[key]) for key in TITLE_BLOCK if key in fields},
        problems=tuple(problems),
    )
