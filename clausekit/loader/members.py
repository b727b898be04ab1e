"""Members, each with what it inherits from those that it extends."""

from collections.abc import Collection
from typing import Any

from clausekit.errors import nearest
from clausekit.loader.document import Map, Text
from clausekit.loader.fields import fault, flag, text
from clausekit.model.sets import Member


def build_member(name: Text, entries: dict[Any, Map], defined: Collection[str]) -> Member:
    entry = entries[name]
    lineage = _lineage(name, entries, (), {})

    def exists(wanted: str) -> bool:
        return wanted in defined or any(f"{owner}.{wanted}" in defined for owner in lineage)

    # What an edition removed leaves the member's lists too, unless the name still means something there.
    removed = {one for owner in lineage for one in entries[owner].get("removed", ()) if not exists(one)}

    def gathered(key: str, order: tuple[str, ...]) -> tuple[str, ...]:
        names = (str(one) for owner in order for one in entries[owner].get(key, ()))
        return tuple(one for one in dict.fromkeys(names) if one.partition(".")[0] not in removed)

    return Member(
        name=str(name),
        title=text(entry, "title"),
        says=text(entry, "says"),
        abstract=flag(entry, "abstract"),
        lineage=lineage,
        inputs=gathered("inputs", lineage),
        checks=gathered("checks", lineage[::-1]),
        outputs=gathered("outputs", lineage[::-1]),
        inherits=gathered("inherits", lineage),
        at=name.at,
        sized_by_rule=any(flag(entries[owner], "sized_by_rule") for owner in lineage),
    )


def _lineage(
    name: Text, entries: dict[Any, Map], below: tuple[str, ...], known: dict[str, tuple[str, ...]]
) -> tuple[str, ...]:
    if name not in entries:
        raise fault("member-unknown", f"no member is called {name}", name.at, nearest(name, entries))
    if name in below or len(below) > 20:
        raise fault("rule-cycle", f"members extend one another: {' -> '.join((*below, name))}", name.at)
    if name not in known:
        bases = entries[name].get("extends", ())
        found = [str(name), *(owner for base in bases for owner in _lineage(base, entries, (*below, name), known))]
        # A base that two others share comes after both.
        known[name] = tuple(reversed(dict.fromkeys(reversed(found))))
    return known[name]
