"""Letting an overlay change or read a value that the set beneath it takes, unprefixed, from a set that it uses."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from clausekit.loader.document import Map, map_at
from clausekit.loader.entries import Entries
from clausekit.model.sets import MECHANICS


def with_moved_rules(parent: Entries, own: Entries, entries_of: Callable[[str], Entries]) -> Entries:
    """Return the parent with a use's unprefixed rules as its own, where the overlay names any of them."""
    uses = {key: entry for key, entry in parent.groups["rules"].items() if "unprefixed" in entry}
    if not uses:
        return parent
    rules = dict(parent.groups["rules"])
    new = {key for key, entry in own.groups["rules"].items() if entry.get("override") != "true"}
    named = set(_words([own.heading, own.groups])) - new - own.groups["inputs"].keys()
    for key, use in uses.items():
        source, _, member = use["use"].partition("/")
        moved = [name for name in use["unprefixed"] if name not in rules]
        if member and source in parent.uses and named.intersection(moved):
            rules |= _copies(moved, entries_of(source).groups["rules"], parent, use)
            bound = map_at({**use.get("with", {}), **{name: name for name in moved}}, use.at)
            rules[key] = map_at({**use, "with": bound}, use.at)
    return replace(parent, groups={**parent.groups, "rules": rules})


def _copies(names: list[Any], used: dict[Any, Map], parent: Entries, use: Map) -> dict[Any, Map]:
    """Return these rules, and those that they read and the parent lacks, under the clause of the use."""
    keys = {key: key for key in used.keys() - parent.groups["rules"].keys() - parent.groups["inputs"].keys()}
    copies: dict[Any, Map] = {}
    waiting = list(names)
    while waiting:
        key = keys.pop(waiting.pop(), None)
        if key is None:
            continue
        entry = {field: value for field, value in used[key].items() if field != "examples"}
        if entry["clause"] != MECHANICS:
            entry["clause"] = use["clause"]
        copies[key] = map_at(entry, used[key].at)
        waiting += _words([entry.get(field, "") for field in ("formula", "cases", "otherwise")])
    return copies


def _words(value: Any) -> Iterator[str]:
    """Yield every word of a document, those of its keys included."""
    if isinstance(value, str):
        yield from re.findall(r"\w+", value)
    elif isinstance(value, dict | list | tuple):
        for part in value.items() if isinstance(value, dict) else value:
            yield from _words(part)
