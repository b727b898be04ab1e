"""What changed between two sets, with changes of substance told apart from the rest."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from clausekit.features.diff.algebra import equivalent
from clausekit.features.diff.aspects import Aspect, Subject, aspects
from clausekit.model.bodies import Items, Use
from clausekit.model.errata import Erratum
from clausekit.model.expression import Node
from clausekit.model.sets import Heading, Member, SetModel
from clausekit.result.library import Library

SUBSTANTIVE = ("added", "removed", "changed")
KINDS = (*SUBSTANTIVE, "equivalent", "renumbered", "reworded")  # the weightiest first

# For a set's id, a group and a key: the members whose plans hold it.
Reach = dict[tuple[str, str, str], set[str]]


class Detail(NamedTuple):
    aspect: str  # formula, cell, clause, default, checks, says and so on
    kind: str  # changed, equivalent, renumbered or reworded
    old: str  # "" where there was none; a line for each case of a formula, or each name of a list
    new: str
    at: tuple[str, ...] = ()  # a cell's points


@dataclass(frozen=True)
class Change:
    group: str  # member, use, rule, table, input or erratum
    key: str
    kind: str  # one of KINDS: the weightiest among its details
    old: Subject | None
    new: Subject | None
    sets: tuple[Heading, Heading]  # the two that were asked for, or two that those use
    members: tuple[str, ...]  # those that rest on it, in either set
    details: tuple[Detail, ...]  # for what was added or removed, its substance

    @property
    def substantive(self) -> bool:
        return self.kind in SUBSTANTIVE

    @property
    def title(self) -> str:
        subject = self.new or self.old
        assert subject is not None
        return subject.reason if isinstance(subject, Erratum) else subject.title


@dataclass(frozen=True)
class Diff:
    old: str  # each set as it was asked for, with any swapped editions
    new: str
    changes: tuple[Change, ...]
    shared_members: tuple[str, ...]

    def touches_shared_member(self, change: Change) -> bool:
        """False for what only came or went with a member."""
        return not change.members or not set(change.members).isdisjoint(self.shared_members)


def diff(old: Library, new: Library) -> Diff:
    reaches = _reach(old), _reach(new)
    changes = (
        change for pair in _pairs(old.model, new.model, set()) for change in _changes(pair[0], pair[1], *reaches)
    )
    shared = tuple(member for member in new.compiled.members if member in old.compiled.members)
    return Diff(old.compiled.rules, new.compiled.rules, tuple(changes), shared)


def _pairs(old: SetModel, new: SetModel, seen: set[tuple[int, int]]) -> Iterator[tuple[SetModel, SetModel]]:
    """The two sets, then each pair of sets that they use under one key."""
    if (id(old), id(new)) not in seen:
        seen.add((id(old), id(new)))
        yield old, new
        for key in (key for key in new.uses if key in old.uses):
            yield from _pairs(old.uses[key], new.uses[key], seen)


def _reach(library: Library) -> Reach:
    reach: Reach = defaultdict(set)
    for member in library.compiled.members:
        for step in (step for scope in library.program(member).plan.scopes for step in scope.steps.values()):
            key = (step.bound_by or step.definition).key
            # A load factor's key continues that of its combinations.
            rule = key.rpartition(".")[0] if step.combination else key
            places = [("input" if step.is_input else "rule", key), ("rule", rule)]
            places += [("input", step.declared.key)] if step.declared else []
            places += [("table", step.table.name)] if step.table else []
            for group, name in places:
                reach[step.rules, group, name].add(member)
    return reach


def _members(model: SetModel) -> dict[str, Member]:
    """Those that can be checked, used or listed. One that is only extended shows in those that extend it."""
    bodies = [*(rule.body for rule in model.rules.values()), *(one.items for one in model.inputs.values())]
    named = {body.member for body in bodies if isinstance(body, Items) or (isinstance(body, Use) and not body.rules)}
    return {name: member for name, member in model.members.items() if not member.abstract or name in named}


def _groups(model: SetModel) -> dict[str, Mapping[str, Subject]]:
    return {
        "member": _members(model),
        "use": {key: used.heading for key, used in model.uses.items()},
        "rule": model.rules,
        "table": model.tables,
        "input": model.inputs,
        "erratum": model.errata,
    }


def _resting_on(model: SetModel, group: str, key: str, reach: Reach) -> set[str]:
    if group == "erratum" and (erratum := model.errata.get(key)):
        places = [("table", erratum.table), *(("rule", rule) for rule in erratum.rules)]
        return {member for place in places for member in _resting_on(model, *place, reach)}
    return reach.get((model.heading.id, group, key), set())


def _changes(old: SetModel, new: SetModel, old_reach: Reach, new_reach: Reach) -> Iterator[Change]:
    for (group, before), after in zip(_groups(old).items(), _groups(new).values(), strict=True):
        for key in {**before, **after}:
            was, now = before.get(key), after.get(key)
            if was is None or now is None:
                kind, details = "added" if was is None else "removed", _substance(was, now)
            elif details := tuple(_details(was, now)):
                kind = min((detail.kind for detail in details), key=KINDS.index)
            else:
                continue
            members = _resting_on(old, group, key, old_reach) | _resting_on(new, group, key, new_reach)
            yield Change(group, key, kind, was, now, (old.heading, new.heading), tuple(sorted(members)), details)


def _substance(old: Subject | None, new: Subject | None) -> tuple[Detail, ...]:
    subject = old or new
    assert subject is not None
    return tuple(
        Detail(one.name, "changed", one.text if old else "", one.text if new else "")
        for one in aspects(subject)
        if one.name in ("formula", "default", "edition") and one.text
    )


def _details(old: Subject, new: Subject) -> Iterator[Detail]:
    before, after = ({(one.name, one.place): one for one in aspects(subject)} for subject in (old, new))
    for key, either in {**before, **after}.items():
        was, now = before.get(key), after.get(key)
        if kind := _kind(was, now) if was and now else either.kind:
            yield Detail(either.name, kind, was.text if was else "", now.text if now else "", either.at)


def _kind(old: Aspect, new: Aspect) -> str:
    """What a difference in one aspect amounts to; "" where there is none."""
    if isinstance(old.meaning, Node) and isinstance(new.meaning, Node):
        if old.meaning == new.meaning:
            return "reworded" * (old.text != new.text)
        return "equivalent" * (old.text != new.text) if equivalent(old.meaning, new.meaning) else old.kind
    if old.meaning is None or new.meaning is None:
        return old.kind * (old.text != new.text)
    return old.kind if old.meaning != new.meaning else "equivalent" * (old.text != new.text)
