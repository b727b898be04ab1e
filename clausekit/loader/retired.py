"""Keeping a stored overlay loadable when it names a check that the set beneath it no longer has."""

from dataclasses import replace
from typing import Any

from clausekit.loader.document import Map, map_at, text_at
from clausekit.loader.entries import Entries
from clausekit.model.bodies import CHECK_KINDS
from clausekit.model.sets import MECHANICS

_ADVICE = "A load or condition that no check reads now stops a pass by itself, unless the case names it under accept."


def without_retired(parent: Entries, own: Entries) -> Entries:
    """Return the overlay as it would be written today, with a note on each retired check that it names."""
    retired = {key: listed for key, listed in parent.retired.items() if key not in parent.groups["rules"]}
    heading, rules, members = own.heading, dict(own.groups["rules"]), dict(own.groups["members"])
    removed = heading.get("remove", {})
    notes = [f"It removes {key}, which is retired. {_ADVICE}" for key in removed.get("rules", ()) if key in retired]
    if notes:
        kept = [key for key in removed["rules"] if key not in retired]
        heading = map_at({**heading, "remove": {**removed, "rules": kept}}, heading.at)
    for key, entry in own.groups["rules"].items():
        if key not in retired or entry.get("override") != "true":
            continue
        if any(kind in entry for kind in CHECK_KINDS):
            # Its condition may be stricter than the one that it replaced, so it stays in force.
            rules[key] = _own_check(key, entry)
            members |= _listing(key, retired[key], members, parent.groups["members"])
            notes.append(f"It overrides {key}, which is retired, so its own version is kept as a check. {_ADVICE}")
        else:
            del rules[key]
            notes.append(f"It overrides {key}, which is retired. {_ADVICE}")
    gone = {key.rpartition(".")[2] for key in retired} - {
        key.rpartition(".")[2] for key in (*parent.groups["rules"], *rules)
    }
    for member, entry in own.groups["members"].items():
        listed = (name for name in entry.get("checks", ()) if name in gone)
        notes += [f"Its member {member} lists {name}, which is retired and is left out. {_ADVICE}" for name in listed]
    groups = {**own.groups, "rules": rules, "members": members}
    return replace(own, heading=heading, groups=groups, notes=tuple(notes))


def _own_check(key: Any, entry: Map) -> Map:
    words = {"clause": MECHANICS, "title": key.rpartition(".")[2].replace("_", " ").capitalize(), "override": "false"}
    if not {"strength", "limit", "not_checked"} & entry.keys():
        words["message"] = "The case is outside what these rules allow for."
    stand_ins = {field: text_at(value, entry.at) for field, value in words.items()}
    return map_at({**stand_ins, **entry, "override": stand_ins["override"]}, entry.at)


def _listing(key: Any, owners: list[Any], own: dict[Any, Map], inherited: dict[Any, Map]) -> dict[Any, Map]:
    """Return entries that list a check again in the members that had it."""
    found = {}
    for owner in (owner for owner in owners if owner in inherited):
        entry = own.get(owner) or map_at({"override": "true"}, inherited[owner].at)
        found[owner] = map_at({**entry, "checks": [*entry.get("checks", ()), key.rpartition(".")[2]]}, entry.at)
    return found
