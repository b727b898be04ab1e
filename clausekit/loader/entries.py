"""A set's files as entries that have passed their schemas, before they are typed."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from clausekit.errors import InputError, Position, Problem, RuleError
from clausekit.loader.document import Map, parse_document, text_at
from clausekit.loader.folders import Snapshot
from clausekit.loader.schema import validate

# Files with a meaning of their own. Every other file of the folder holds rules.
GROUPS = ("inputs", "members", "errata", "coverage", "drawings")


@dataclass(frozen=True)
class Entries:
    heading: Map
    groups: dict[str, dict[Any, Map]]  # GROUPS, rules and tables
    uses: dict[str, tuple[Any, Path]] = field(default_factory=dict)  # each reference, and the folder that makes it
    droppable: frozenset[str] = frozenset()
    retired: dict[str, Any] = field(default_factory=dict)  # checks that a release had, with their members
    notes: tuple[str, ...] = ()


def file_digest(path: Path, data: bytes) -> bytes:
    """Return a digest of a file's content and of its place, which says what kind of file it is."""
    return hashlib.sha256(bytes(path) + data).digest()


def _read(path: Path, data: bytes, schema: str, problems: list[Problem], known_valid: frozenset[bytes]) -> Any:
    try:
        document, found = parse_document(data, str(path))
    except InputError as error:
        problems += error.problems
        return {}
    if file_digest(path, data) not in known_valid:
        found += validate(document, schema)
    problems += found
    return {} if found else document


def read_entries(files: Snapshot, known_valid: frozenset[bytes]) -> Entries:
    problems: list[Problem] = []
    heading = Map()
    groups: dict[str, dict[Any, Map]] = {group: {} for group in (*GROUPS, "rules", "tables")}

    def add(group: str, key: Any, entry: Map) -> None:
        if key in groups[group]:
            first = next(own for own in groups[group] if own == key)
            problems.append(Problem("duplicate-key", f"{key} is defined twice", key.at, f"It is also at {first.at}."))
        groups[group][key] = entry

    for path, data in files.rules.items():
        if path.name == "ruleset.yaml":
            heading = _read(path, data, "ruleset", problems, known_valid)
            continue
        group = path.stem if path.stem in GROUPS else "rules"
        for key, entry in _read(path, data, group, problems, known_valid).items():
            add(group, key, entry)
    for path, data in files.tables.items():
        add("tables", text_at(path.stem, Position(str(path), 1)), _read(path, data, "table", problems, known_valid))
    if problems:
        raise RuleError(*problems)
    uses = {str(key): (reference, files.folder) for key, reference in heading.get("uses", {}).items()}
    return Entries(heading, groups, uses, retired=heading.get("retired", {}))
