"""The role of each name in a set, and the members that take it.

This works on entries as they are written, so that the names of every shipped set are known without compiling any.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from clausekit.errors import ClausekitError
from clausekit.loader.document import parse_document
from clausekit.loader.folders import Snapshot
from clausekit.model.words import ROLES, ZERO, Role, Word, typed_spelling

Groups = Mapping[str, Mapping[Any, Any]]

_EXPRESSIONS = ("formula", "cases", "when", "then", "otherwise", "solve", "between", "strength", "limit", "scope")
_NOT_A_READ = re.compile(r"given\([^)]*\)|'[^']*'")
_NAME = re.compile(r"\.?[a-z][a-z0-9_]*")  # with its dot, where it is read from a use or an item


def _bare(key: str) -> str:
    return str(key.rpartition(".")[2])


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for part in value:
            yield from _texts(part)
    else:
        yield from _texts([value[key] for key in _EXPRESSIONS if key in value])


def _reads(entry: Any, tables: Mapping[Any, Any]) -> set[str]:
    texts = [*_texts(entry), *entry.get("with", {}).values()]
    if entry.get("table") in tables:
        at = entry.get("at", {})
        texts += [at.get(axis["name"], axis["name"]) for axis in tables[entry["table"]].get("axes", ())]
    return set(_NAME.findall(_NOT_A_READ.sub("", " ".join(texts))))


def _closure(start: Iterable[str], links: Mapping[str, set[str]]) -> set[str]:
    found, waiting = set(start), list(start)
    while waiting:
        fresh = links.get(waiting.pop(), set()) - found
        found |= fresh
        waiting += fresh
    return found


def _lineage(member: str, members: Mapping[Any, Any]) -> list[str]:
    found = [member]
    for name in found:
        found += [base for base in members.get(name, {}).get("extends", ()) if base not in found]
    return found


def _takers(groups: Groups, reads: dict[str, set[str]]) -> dict[str, list[str]]:
    """Return, for each name, the members that ask for it and then the others whose own checks can read it."""
    members = groups["members"]
    strengths = {_bare(key) for key, entry in groups["rules"].items() if "strength" in entry or "use" in entry}
    asking: dict[str, list[str]] = {}
    reading: dict[str, list[str]] = {}
    for member in (str(name) for name, entry in members.items() if entry.get("abstract") != "true"):
        lineage = _lineage(member, members)
        links: dict[str, set[str]] = {}
        for owner in ("", *reversed(lineage)):
            links |= {_bare(key): names for key, names in reads.items() if key.rpartition(".")[0] == owner}
        checks = [str(name) for owner in lineage for name in members.get(owner, {}).get("checks", ())]
        reached = _closure(checks, links)
        if reached.isdisjoint(strengths):
            continue  # it would be no use to check a load with this member
        for name in reached:
            (asking if name in members[member].get("inputs", ()) else reading).setdefault(name, []).append(member)
    return {name: asking.get(name, []) + reading.get(name, []) for name in (*asking, *reading)}


def _harmless(entry: Any, role: Role) -> tuple[str, ...]:
    values = [*entry.get("harmless", ()), *([ZERO] if role == "load" else [])]
    if isinstance(default := entry.get("default"), str):
        is_constant = default in (*entry.get("choices", ()), "true", "false") or typed_spelling(default) == ZERO
        values += [default] if is_constant else []
    values += [alias for alias, choice in entry.get("aliases", {}).items() if choice in values]
    return tuple(dict.fromkeys(map(typed_spelling, values)))


def vocabulary(groups: Groups, used: Mapping[str, Word]) -> dict[str, Word]:
    """Return a word for each input and rule. `used` holds the words of the sets that this one uses."""
    entries = [(_bare(key), entry) for group in ("inputs", "rules") for key, entry in groups[group].items()]
    stated = {name: entry for name, entry in reversed(entries) if "role" in entry}
    reads = {str(key): _reads(entry, groups["tables"]) for key, entry in groups["rules"].items()}
    feeds: dict[str, set[str]] = {}
    for key, names in reads.items():
        for name in names if _bare(key) not in stated else ():
            feeds.setdefault(name.removeprefix("."), set()).add(_bare(key))
    roles = {name: word.role for name, word in used.items()} | {name: entry["role"] for name, entry in stated.items()}
    for role in ROLES:
        resting = _closure([name for name in roles if roles[name] == role], feeds)
        roles |= dict.fromkeys(resting - _above(roles, role), role)
    takers = _takers(groups, reads)
    words = {}
    for name, first in reversed(entries):
        entry, role = stated.get(name) or first, ROLES[ROLES.index(roles.get(name, "description"))]
        members = tuple(takers.get(name, ()))
        words[name] = Word(role, str(entry.get("unit", "")), _harmless(entry, role), members, name in stated)
    return words


def _above(roles: Mapping[str, Role], role: Role) -> set[str]:
    return {name for name, own in roles.items() if ROLES.index(own) > ROLES.index(role)}


def words_of(files: Snapshot) -> dict[str, Word]:
    """Return the words of one set's own files, with each member named as SET/MEMBER. A faulty file adds none."""
    groups: dict[str, dict[Any, Any]] = {"inputs": {}, "rules": {}, "members": {}, "tables": {}}
    for path, data in (*files.rules.items(), *files.tables.items()):
        with suppress(ClausekitError):
            if path in files.tables:
                groups["tables"][path.stem] = parse_document(data, str(path))[0]
            elif path.stem not in ("ruleset", "errata", "coverage", "drawings"):
                groups.get(path.stem, groups["rules"]).update(parse_document(data, str(path))[0])
    return {
        name: word._replace(members=tuple(f"{files.folder.name}/{member}" for member in word.members))
        for name, word in vocabulary(groups, {}).items()
    }
