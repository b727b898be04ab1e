"""Running a saved JSON result again, and finding what has changed since."""

import json
import math
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from clausekit.errors import InputError, Position, Problem
from clausekit.files import decode, read_bytes
from clausekit.loader.document import DEEPEST_NESTING, LARGEST_FILE
from clausekit.loader.folders import SHIPPED, locate, split_editions
from clausekit.result.case import TITLE_BLOCK, CaseRecord, accepted_names

LARGEST_RESULT = 1_000_000_000
_SHAPES: dict[str, Any] = {"rules": str, "member": str, "inputs": dict, "checks": dict, "values": dict}
_OPTIONAL: dict[str, Any] = {"reading": str, "rules_path": str, "case": dict, "warnings": list, "not_checked": list}
_OPTIONAL |= {"accepted": dict}
_HEADLINE = {"rules": ("rules", "digest", "reading"), "program": ("program",)}
_HEADLINE |= {"answer": ("verdict", "utilisation", "governing")}


class Saved(NamedTuple):
    case: CaseRecord
    data: dict[str, Any]


class ResultChange(NamedTuple):
    kind: str  # rules, program, answer, input, rule, check, value or notice
    name: str
    before: Any  # None where there was none
    after: Any


def rules_path(rules: str, start: Path = Path()) -> str | None:
    """Return the way from a folder to a set that is not shipped, which its id alone would not find again."""
    parts, is_shipped = [], True
    for part in split_editions(rules):
        folder = locate(part)
        if folder is not None and folder.parent != SHIPPED:
            part, is_shipped = folder.as_posix(), False
            with suppress(ValueError):  # on another drive
                part = "./" + Path(os.path.relpath(folder, start.resolve())).as_posix()
        parts.append(part)
    return None if is_shipped else "+".join(parts)


def _find_rules(data: dict[str, Any], path: Path) -> str:
    found = []
    for part in split_editions(data.get("rules_path") or data["rules"], path.parent):
        beside = [str(path.parent / part), str(path.parent / "rules" / part)]
        places = [beside[0], part] if "/" in part else [part, *beside]
        if (place := next((place for place in places if locate(place)), None)) is None:
            message, hint = f"this result was made with {part}, which is not here", "Give its folder with --rules."
            raise InputError(Problem("set-unknown", message, Position(str(path)), hint))
        found.append(place)
    return "+".join(found)


def _depth(inputs: Any) -> int:
    level, depth = [inputs], 0
    while level:
        nested = (one.values() if isinstance(one, dict) else one for one in level if isinstance(one, dict | list))
        level, depth = [inner for group in nested for inner in group], depth + 1
    return depth


def _faults(data: dict[str, Any]) -> Iterator[str]:
    yield from (key for key, shape in _SHAPES.items() if not isinstance(data.get(key), shape))
    yield from (key for key, shape in _OPTIONAL.items() if not isinstance(data.get(key), shape | None))
    for key in ("checks", "values", "warnings", "not_checked"):
        group = data.get(key)
        entries = group.values() if isinstance(group, dict) else group if isinstance(group, list) else ()
        if not all(isinstance(entry, dict) for entry in entries):
            yield key
    if _depth(data.get("inputs")) > DEEPEST_NESTING:
        yield "inputs"


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def read_saved(path: Path, rules: str | None = None) -> Saved | None:
    """Read the result that a .json file holds. Return None if it is anything else, such as a case."""
    if path.suffix.lower() != ".json":
        return None
    text, at = decode(read_bytes(path, LARGEST_RESULT)), Position(str(path))
    try:
        data = json.loads(text, parse_constant=_refuse_constant)
    except (ValueError, RecursionError) as error:
        if len(text) <= LARGEST_FILE and '"verdict"' not in text:
            return None
        hint = "It may have been cut short. Run the case again."
        raise InputError(Problem("result-unreadable", f"this is not a whole JSON result: {error}", at, hint)) from None
    if not isinstance(data, dict) or "verdict" not in data:
        return None
    from clausekit.result.serialise import FORMAT  # only now, since a case in JSON has no need of it

    if data.get("format") != FORMAT:
        raise InputError(Problem("format", "this result needs another version of clausekit", at))
    if faults := list(dict.fromkeys(_faults(data))):
        message = f"this is not a result of `clausekit check`: {', '.join(faults)} cannot be read"
        raise InputError(Problem("result-unreadable", message, at))
    block = {key: str(text) for key, text in (data.get("case") or {}).items() if key in TITLE_BLOCK}
    case = CaseRecord(
        path, rules or _find_rules(data, path), data["member"], data["inputs"], data.get("reading"), block
    )
    return Saved(replace(case, accept=accepted_names(data.get("accepted"))), data)


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, dict) and isinstance(second, dict):
        return first == second or (first.keys() == second.keys() and all(_same(first[k], second[k]) for k in first))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)
    return bool(first == second)


def _picked(entry: dict[str, Any] | None, *fields: str) -> dict[str, Any] | None:
    return None if entry is None else {field: entry[field] for field in fields if entry.get(field) is not None}


def _cells(entry: dict[str, Any]) -> dict[str, Any]:
    try:
        return {f"cell {', '.join(cell['at'])}": cell["value"] for cell in entry["table"]["cells"]}
    except (KeyError, TypeError):
        return {}


def _rule_changes(name: str, old: dict[str, Any], new: dict[str, Any]) -> Iterator[ResultChange]:
    """Yield the changes in a step's rule. A different branch or cell is not one, since a value can cause it."""
    before, after = _cells(old), _cells(new)
    if old.get("branch") == new.get("branch") and old.get("origin") == new.get("origin"):
        before |= _picked(old, "clause", "formula", "equation") or {}
        after |= _picked(new, "clause", "formula", "equation") or {}
    for aspect in before:
        if aspect in after and not _same(before[aspect], after[aspect]):
            yield ResultChange(
                "rule", f"{name.rpartition('.')[2].partition('@')[0]}, {aspect}", before[aspect], after[aspect]
            )


def _entry_changes(kind: str, old: dict[str, Any], new: dict[str, Any], *fields: str) -> Iterator[ResultChange]:
    for name in {**new, **old}:
        if old.get(name) == new.get(name):
            continue
        before, after = _picked(old.get(name), *fields), _picked(new.get(name), *fields)
        if before is not None and after is not None:
            yield from _rule_changes(name, old[name], new[name])
        if not _same(before, after):
            yield ResultChange(kind, name, before, after)


def _notices(data: Mapping[str, Any]) -> dict[str, str]:
    notices = (*(data.get("warnings") or ()), *(data.get("not_checked") or ()))
    return {str(notice.get("message")): str(notice.get("code")) for notice in notices}


def changes(old: Mapping[str, Any], new: dict[str, Any]) -> list[ResultChange]:
    """List the changes between two JSON results: the rules and the answer, the causes, then what follows."""
    found = [
        ResultChange(kind, name, old.get(name), new[name])
        for kind, names in _HEADLINE.items()
        for name in names
        if not _same(old.get(name), new[name])
    ]
    given = ((name, old["inputs"].get(name), new["inputs"].get(name)) for name in {**new["inputs"], **old["inputs"]})
    found += [ResultChange("input", name, before, after) for name, before, after in given if before != after]
    entries = [
        *_entry_changes("check", old["checks"], new["checks"], "status", "utilisation"),
        *_entry_changes("value", old["values"], new["values"], "value", "unit"),
    ]
    found += {repr(change): change for change in entries if change.kind == "rule"}.values()
    found += [change for change in entries if change.kind != "rule"]
    was, now = _notices(old), _notices(new)
    found += [ResultChange("notice", code, text, None) for text, code in was.items() if text not in now]
    return found + [ResultChange("notice", code, None, text) for text, code in now.items() if text not in was]
