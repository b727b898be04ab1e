"""Laying one set over the set that it extends."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from clausekit.errors import Problem, RuleError, nearest
from clausekit.loader import fields
from clausekit.loader.definitions import KINDS
from clausekit.loader.document import Map, Text, map_at, text_at
from clausekit.loader.entries import Entries
from clausekit.loader.fields import fault
from clausekit.loader.retired import without_retired
from clausekit.loader.tables import build_table, place_of
from clausekit.model.sets import MECHANICS, clause_number

Groups = dict[str, dict[Any, Map]]

_NOUNS = {"rules": "rule", "inputs": "input", "tables": "table", "members": "member", "errata": "erratum"}
_BODY_KEYS = {*KINDS, "otherwise", "first_match", "at", "between", "no_root", "count", "named_after", "keep"}
_BODY_KEYS |= {"needs", "instead_of", "absent", "works_in", "cut_at", "ends"}
_CHECK_KEYS = ("strength", "limit", "scope", "require", "advice")


class Unmapped(Text):
    """A clause that still has the number it had in the set that was extended."""


class Borrowed(Unmapped):
    """Such a clause, cited with the name of that set."""


def citations(entry: Map) -> Iterator[Text]:
    yield from (entry[key] for key in ("clause", "label") if key in entry)
    yield from entry.get("also", ())
    yield from (case["clause"] for case in entry.get("cases", ()) if "clause" in case)


def extend(parent: Entries | None, own: Entries, is_on_shipped: bool = False) -> Entries:
    """Lay a set over its parent.

    A shipped set gains clauses from one release to the next. So a user's overlay on one cites a clause for which it
    has no number by the shipped set's name, where any other overlay is refused.
    """
    own = without_retired(parent, own) if parent else own
    heading = own.heading
    groups: Groups = {group: dict(parent.groups[group]) if parent else {} for group in own.groups}
    problems = list(_remove(groups, heading))
    if "renumber" in heading:
        groups["coverage"] = {}
        source = fields.text(parent.heading, "short_title") if parent and is_on_shipped else ""
        for group in ("rules", "inputs", "tables", "errata"):
            groups[group] = {
                key: _renumbered(entry, heading["renumber"], source) for key, entry in groups[group].items()
            }
    inherited = {str(key) for group in ("rules", "tables") for key in groups[group]} - _generating_rules(groups)
    for group in ("rules", "inputs", "tables", "members"):
        fields.build_each(own.groups[group], partial(_lay, groups, group), problems)
    for group in ("errata", "coverage", "drawings"):
        groups[group] = {**groups[group], **own.groups[group]}
    if "evidence" in heading:
        for group in ("rules", "tables"):
            groups[group] = {key: _with_evidence(entry, heading) for key, entry in groups[group].items()}
    if problems:
        raise RuleError(*problems)
    if parent is None:
        return replace(own, groups=groups)
    kept = {key: parent.heading[key] for key in ("standard", "source", "notice") if key in parent.heading}
    droppable = frozenset(inherited) if "only_members" in heading or "remove" in heading else parent.droppable
    # A member of a stored overlay may still list a retired check.
    _unlist(groups, parent.retired)
    uses, retired = {**parent.uses, **own.uses}, {**parent.retired, **own.retired}
    return Entries(map_at({**kept, **heading}, heading.at), groups, uses, droppable, retired, parent.notes + own.notes)


def _generating_rules(groups: Groups) -> set[str]:
    """Return the rules of the abstract members that tables are held against, which no member need reach."""
    named = {table.get("generated_by", {}).get("member") for table in groups["tables"].values()}
    kept = {name for name, member in groups["members"].items() if name in named and fields.flag(member, "abstract")}
    return {str(key) for key in groups["rules"] if key.rpartition(".")[0] in kept}


def _unlist(groups: Groups, keys: Iterable[str]) -> None:
    """Let these rules leave every member's lists, unless the name still means something there."""
    gone = {key.rpartition(".")[2] for key in keys}
    for name, member in groups["members"].items():
        groups["members"][name] = _changed(member, removed=[*member.get("removed", ()), *gone])


def _changed(entry: Map, **changes: Any) -> Map:
    return map_at({**entry, **changes}, entry.at)


def _remove(groups: Groups, heading: Map) -> Iterator[Problem]:
    removed = heading.get("remove", {})
    named = [(group, name) for group, names in removed.items() for name in names]
    for group, name in [*named, *(("members", name) for name in heading.get("only_members", ()))]:
        if name not in groups[group]:
            message = f"there is no {_NOUNS[group]} {name} in the set that is extended"
            yield Problem("override-unknown", message, name.at, nearest(name, groups[group]))
    for group, name in named:
        groups[group].pop(name, None)
    _unlist(groups, removed.get("rules", ()))
    for name in groups["members"]:
        if "only_members" in heading and name not in heading["only_members"]:
            groups["members"][name] = _changed(groups["members"][name], abstract="true")
    _end_errata(groups, {*removed.get("rules", ())}, {*removed.get("tables", ())})


def _end_errata(groups: Groups, rules: set[str], tables: set[str]) -> None:
    """Drop the errata of rules and tables that an overlay removes or replaces."""

    def stands(entry: Map) -> bool:
        return entry.get("rule") not in rules and entry.get("table") not in tables

    groups["errata"] = {
        name: _changed(
            entry,
            warn_on=[key for key in entry.get("warn_on", ()) if key not in rules],
            explains=[one for one in entry.get("explains", ()) if stands(one)],
        )
        for name, entry in groups["errata"].items()
        if stands(entry)
        and (not entry.get("explains") or "use" in entry or entry.get("warn_on") or any(map(stands, entry["explains"])))
    }


def _renumbered(entry: Map, numbers: Map, source: str) -> Map:
    def number(old: Text) -> Text:
        if old == MECHANICS:
            return old
        unmapped = Borrowed(f"{old} of {source}") if source else Unmapped(old)
        unmapped.at = old.at
        new: Text = numbers.get(old, numbers.get(clause_number(old), unmapped))
        return new

    changes: dict[str, Any] = {key: number(entry[key]) for key in ("clause", "label") if key in entry}
    if "also" in entry:
        changes["also"] = [new for new in map(number, entry["also"]) if not isinstance(new, Unmapped)]
    if "cases" in entry:
        changes["cases"] = [_renumbered(case, numbers, source) for case in entry["cases"]]
    return _changed(entry, **changes)


def _with_evidence(entry: Map, heading: Map) -> Map:
    if entry.get("evidence", "text") != "text" or entry.get("clause") == MECHANICS:
        return entry
    return _changed(entry, **{key: heading[key] for key in ("evidence", "basis") if key in heading})


def _lay(groups: Groups, group: str, key: Text, entry: Map) -> None:
    entries, noun = groups[group], _NOUNS[group]
    if not fields.flag(entry, "override"):
        if key in entries:
            hint = "Add override: true to change it."
            raise fault("override-unmarked", f"the set that is extended already has the {noun} {key}", key.at, hint)
        for needed in ("title", *(("clause",) if group == "rules" else ())):
            if needed not in entry:
                raise fault("missing-key", f"{key} has no {needed}", key.at)
        entries[key] = entry
        return
    if key not in entries:
        raise fault("override-unknown", f"there is no {noun} {key} to override", key.at, nearest(key, entries))
    old = entries[key]
    _keep_dimension(key, old, entry)
    merge = {"rules": _merge_rule, "tables": _merge_table, "members": _merge_member}.get(group)
    merged = merge(groups, key, old, entry) if merge else {**old, **entry}
    # Rebuilt so that the key, which holds the position, is the new one and keeps its place in the order.
    groups[group] = {key if own == key else own: value for own, value in entries.items()}
    groups[group][key] = map_at(merged, entry.at)


def _keep_dimension(key: Text, old: Map, new: Map) -> None:
    if "unit" in new and (
        "unit" not in old or fields.unit(old["unit"]).dimension != fields.unit(new["unit"]).dimension
    ):
        message = f"an override cannot change the dimension of {key}"
        raise fault("override-dimension", message, new["unit"].at, f"Its unit is {old.get('unit', 'not given')}.")
    for field in ("choices", "type"):
        if field in new and field not in old and not (new[field] == "boolean" and "option" in old):
            raise fault("override-dimension", f"an override cannot change what kind of value {key} is", key.at)


def _merge_rule(groups: Groups, key: Text, old: Map, new: Map) -> dict[Any, Any]:
    if not any(kind in new for kind in KINDS):
        return {**old, **new}
    _end_errata(groups, {key}, set())
    dropped = {*_BODY_KEYS, "examples", "also", "says"}
    if not any(kind in new for kind in _CHECK_KEYS):
        dropped |= {"message"}
    if "evidence" in new or (old.get("clause") == MECHANICS and "clause" in new):
        dropped |= {"evidence", "basis"}
    kept = {field: value for field, value in old.items() if field not in dropped}
    return {**({"type": text_at("boolean", old.at)} if "option" in old else {}), **kept, **new}


def _merge_member(groups: Groups, key: Text, old: Map, new: Map) -> dict[Any, Any]:
    lists = {field: [*old.get(field, ()), *new.get(field, ())] for field in ("inputs", "checks", "outputs", "inherits")}
    return {**old, **new, **lists}


def _merge_table(groups: Groups, key: Text, old: Map, new: Map) -> dict[Any, Any]:
    axes = {axis["name"]: axis for axis in old["axes"]}
    for axis in new.get("axes", ()):
        if axis["name"] not in axes:
            raise fault("table-axis", f"{key} has no axis {axis['name']}", axis.at, nearest(axis["name"], axes))
        _keep_dimension(axis["name"], axes[axis["name"]], axis)
        _keep_unit(axes[axis["name"]], axis, "points")
        axes[axis["name"]] = map_at({**axes[axis["name"]], **axis}, axis.at)
    _keep_unit(old, new, "cells")
    listed = type(old["axes"])(axes.values())
    listed.at = old["axes"].at
    changes = [*(() if "cells" in new else old.get("set_cells", ())), *new.get("set_cells", ())]
    merged = {**old, **new, "axes": listed, "set_cells": changes}
    if "cells" in new:
        _end_errata(groups, set(), {key})
    elif changes:
        _end_cell_errata(groups, key, map_at(merged, new.at))
    return merged


def _keep_unit(old: Map, new: Map, numbers: str) -> None:
    if "unit" in new and numbers not in new and fields.unit(new["unit"]).size != fields.unit(old["unit"]).size:
        raise fault("override-dimension", f"a new unit needs new {numbers}", new["unit"].at)


def _end_cell_errata(groups: Groups, key: Text, entry: Map) -> None:
    table = build_table(key, entry)
    changed = {place_of(table, change["at"]) for change in entry["set_cells"]}
    for name, erratum in list(groups["errata"].items()):
        if erratum.get("table") == key:
            cells = [cell for cell in erratum["cells"] if place_of(table, cell["at"]) not in changed]
            groups["errata"][name] = _changed(erratum, cells=cells)
            if not cells:
                del groups["errata"][name]
