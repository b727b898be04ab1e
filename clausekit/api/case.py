"""A case: one member, its inputs, and the rules to check it by."""

from __future__ import annotations

import copy
import dataclasses
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from clausekit.api.answer import json_text
from clausekit.api.result import Provenance, Result
from clausekit.errors import InputError, Position, Problem
from clausekit.evaluate.accounts.account import Accept
from clausekit.files import write_whole
from clausekit.loader.document import LARGEST_FILE, parse_document
from clausekit.result.case import CaseRecord, accepted_names, case_from, laid_over, read_case

if TYPE_CHECKING:
    from clausekit.api.ruleset import AnySet


class Case:
    """One member to check. Get one from `clausekit.load_case`, `Case.from_dict` or `Case.from_yaml`.

    A case never changes: `replace` returns another.
    """

    __slots__ = ("_record", "_saved")

    def __init__(self, record: CaseRecord, saved: Mapping[str, Any] | None = None) -> None:
        self._record = record
        self._saved = saved  # the JSON result that held the case, if one did

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Case:
        """Make a case from the data that a case file holds: `rules`, `member`, `inputs` and the rest."""
        return cls(case_from(copy.deepcopy(data)))

    @classmethod
    def from_yaml(cls, text: str, name: str = "case.yaml") -> Case:
        """Make a case from the text of a case file. Errors cite `name` and the line."""
        data = text.encode("utf-8", errors="replace")
        if len(data) > LARGEST_FILE:
            message = f"the case is larger than {LARGEST_FILE // 1_000_000} MB"
            raise InputError(Problem("limit-size", message, Position(name)))
        document, problems = parse_document(data, name)
        return cls(case_from(document, None, problems))

    @property
    def rules(self) -> str:
        """The id or path of its rule set."""
        return str(self._record.rules)

    @property
    def member(self) -> str:
        """The name of what it checks, such as `wall`."""
        return str(self._record.member)

    @property
    def inputs(self) -> Mapping[str, Any]:
        """Its values by name, as they were given."""
        return MappingProxyType(self._record.inputs)

    def replace(
        self,
        *,
        rules: AnySet | None = None,
        reading: str | None = None,
        inputs: Mapping[str, Any] | None = None,
        accept: Accept = None,
        claims: Mapping[str, Any] | None = None,
    ) -> Case:
        """Return the case under other rules, or with more inputs, accepted names or claims.

        These are laid over the case's own. An input or a claim of None is taken away.
        """
        record, more = self._record, accepted_names(accept)
        if rules is not None and not isinstance(rules, str | os.PathLike):
            reading = reading or rules._reading
            rules = rules._reference
        changed = dataclasses.replace(
            record,
            rules=os.fspath(rules) if rules else record.rules,
            reading=reading or record.reading,
            inputs=laid_over(record.inputs, inputs or {}),
            accept=record.accept | {name: why or record.accept.get(name, "") for name, why in more.items()},
            claims={**record.claims, **(claims or {})},
        )
        return Case(changed, self._saved)

    def evaluate(self, *, accept: Accept = None) -> Result:
        """Check the case. Bad input raises InputError; missing input leaves the result undecided."""
        record = self.replace(accept=accept)._record if accept else self._record
        return Result(record.run(), None, Provenance(record.block, record.rules, self._saved))

    def to_dict(self) -> dict[str, Any]:
        """Return the data of a case file."""
        from clausekit.result.serialise import as_typed

        record = self._record
        if record.problems:  # else a misspelt key would be dropped without a word
            raise InputError(*record.problems)
        accept = record.accept if any(record.accept.values()) else list(record.accept)
        parts = {"rules": record.rules, "member": record.member, "reading": record.reading}
        data = {key: value for key, value in (record.block | parts).items() if value}
        more = {key: value for key, value in {"accept": accept, "claims": record.claims}.items() if value}
        typed: dict[str, Any] = as_typed({**data, "inputs": record.inputs, **more})
        return typed

    def to_yaml(self) -> str:
        """Return the text of a case file."""
        return _yaml_text(self.to_dict())

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a case file: JSON if the name ends in .json, and otherwise YAML."""
        from clausekit.features.rerun.saved import rules_path

        data, file = self.to_dict(), Path(path)
        if way := rules_path(self.rules, file.parent):
            data["rules"] = way
        write_whole(file, json_text(data) if file.suffix.lower() == ".json" else _yaml_text(data))

    def __repr__(self) -> str:
        return f"<Case of a {self.member} under {self.rules}>"


AnyCase = Case | str | os.PathLike[str] | Mapping[str, Any]


def load_case(source: str | os.PathLike[str] | Mapping[str, Any], *, rules: AnySet | None = None) -> Case:
    """Read a case file in YAML or JSON, a saved JSON result, or the same data in a mapping.

    `rules` takes the place of the case's own set.
    """
    if isinstance(source, Mapping):
        return Case.from_dict(source).replace(rules=rules)
    if Path(source).suffix.lower() == ".json":
        from clausekit.api.ruleset import reference_of
        from clausekit.features.rerun.saved import read_saved

        if saved := read_saved(Path(source), reference_of(rules) if rules else None):
            return Case(saved.case, saved.data).replace(rules=rules)
    return Case(read_case(source)).replace(rules=rules)


def load_row(
    schedule: str | os.PathLike[str],
    row: int,
    rules: AnySet | Sequence[AnySet],
    member: str,
    *,
    inputs: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    ignore: Sequence[str] = (),
    reading: str | None = None,
) -> Case:
    """Read one row of a schedule as a case. Rows are numbered as a spreadsheet numbers them.

    With several sets, the case is under the first and has the columns that any of them takes.
    """
    return row_with_notes(schedule, row, rules, member, inputs or {}, sheet, decimal, ignore, reading)[0]


def row_with_notes(
    schedule: str | os.PathLike[str],
    row: int,
    rules: AnySet | Sequence[AnySet],
    member: str,
    inputs: Mapping[str, str],
    sheet: str | None,
    decimal: str | None,
    ignore: Sequence[str],
    reading: str | None,
) -> tuple[Case, Sequence[str]]:
    """Return a row as a case, and the remarks on how its schedule was read."""
    from clausekit.api.ruleset import library_of, reference_of
    from clausekit.schedules.request import Request
    from clausekit.schedules.row import row_case
    from clausekit.schedules.schedule import open_schedule

    sets = [rules] if isinstance(rules, str) or not isinstance(rules, Sequence) else rules
    programs = [library_of(one, reading).program(member) for one in sets]
    opened = open_schedule(os.fspath(schedule), programs, Request(inputs, sheet, decimal, tuple(ignore)))
    record = row_case(opened, row, programs[0], reference_of(sets[0]), programs[0].plan.reading)
    return Case(record), opened.notes


def record_of(case: AnyCase, accept: Accept = None) -> CaseRecord:
    """Return what a case states, whether it is given as a Case, a path or data."""
    return (case if isinstance(case, Case) else load_case(case)).replace(accept=accept)._record


def _yaml_text(data: dict[str, Any]) -> str:
    import yaml

    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=110)
