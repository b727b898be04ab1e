"""What changed between two sets, with changes of substance told apart from the rest."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from clausekit.features.diff.algebra import equivalent
from clausekit.features.diff.aspects import Aspect, Subject, aspects
from clausekit.model.bodies import Items, Lookup, Use
from clausekit.model.errata import Erratum
from clausekit.model.expression import Node
from clausekit.model.plan import Step
from clausekit.model.sets import Heading, Member, Rule, SetModel
from clausekit.model.tables import Table
from clausekit.result.library import Library

SUBSTANTIVE = ("added", "removed", "changed")
KINDS = (*SUBSTANTIVE, "equivalent", "renumbered", "reworded")  # the weightiest first

Place = tuple[str, str, str]  # a set's id, a group and a key
Reach = dict[Place, set[str]]  # the members whose plans hold each place


class Detail(NamedTuple):
    """One aspect in which the two forms of a subject differ."""

    aspect: str  # formula, cell, clause, default, checks, says and so on
    kind: str  # changed, equivalent, renumbered or reworded
    old: str  # "" where there was none; a line for each case of a formula, or each name of a list
    new: str
    at: tuple[str, ...] = ()  # a cell's points


@dataclass(frozen=True)
class Change:
    """A rule, table, input, member or erratum that differs between two sets."""

    group: str  # member, use, rule, table, input or erratum
    key: str
    kind: str  # one of KINDS: the weightiest among its details
    old: Subject | None
    new: Subject | None
    sets: tuple[Heading, Heading]  # the two that were asked for, or two that those use
    members: tuple[str, ...]  # those that rest on it, in either set
    details: tuple[Detail, ...]  # for what was added or removed, its substance
    # The table before and after: the subject itself, or those of a rule that now reads another. Either may be absent.
    tables: tuple[Table | None, Table | None] = (None, None)

    @property
    def places(self) -> tuple[Place, Place]:
        """Where it stands in the old set and in the new."""
        return (self.sets[0].id, self.group, self.key), (self.sets[1].id, self.group, self.key)

    @property
    def replaces_table(self) -> bool:
        """Whether a table comes, goes or changes its shape, so that no list of changed cells can show it."""
        reshaped = (one for one in self.details if one.aspect == "axes" or one.aspect.startswith("points of"))
        if self.group == "table" and self.old and self.new:
            return any(one.kind == "changed" for one in reshaped)
        return any(self.tables)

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
    """All the changes from one set to another."""

    old: str  # each set as it was asked for, with any swapped editions
    new: str
    changes: tuple[Change, ...]
    shared_members: tuple[str, ...]
    proposal: Heading  # of the new set, which may give its reason and proposer

    def touches_shared_member(self, change: Change) -> bool:
        """Return False for what only came or went with a member."""
        return not change.members or not set(change.members).isdisjoint(self.shared_members)


def diff(old: Library, new: Library) -> Diff:
    """Return the changes from one set to another, and in the sets that both use."""
    old_reach, new_reach = _reach(old), _reach(new)
    changes: list[Change] = []
    for before, after in _pairs(old.model, new.model, set()):
        changes += _changes(before, after, old_reach, new_reach)
    shared = tuple(member for member in new.compiled.members if member in old.compiled.members)
    return Diff(old.compiled.rules, new.compiled.rules, tuple(changes), shared, new.model.heading)


def _pairs(old: SetModel, new: SetModel, seen: set[tuple[int, int]]) -> Iterator[tuple[SetModel, SetModel]]:
    """Yield the two sets, then each pair of sets that they use under one key."""
    if (id(old), id(new)) not in seen:
        seen.add((id(old), id(new)))
        yield old, new
        for key in (key for key in new.uses if key in old.uses):
            yield from _pairs(old.uses[key], new.uses[key], seen)


def places_of(step: Step) -> Iterator[Place]:
    """Yield the rules, inputs and tables that a step is made from."""
    key = (step.bound_by or step.definition).key
    yield step.rules, "input" if step.is_input else "rule", key
    if step.combination:
        # A load factor's key continues that of its combinations.
        yield step.rules, "rule", key.rpartition(".")[0]
    if step.declared:
        yield step.rules, "input", step.declared.key
    if step.table:
        yield step.rules, "table", step.table.name


def _reach(library: Library) -> Reach:
    reach: Reach = defaultdict(set)
    for member in library.compiled.members:
        steps = (step for scope in library.program(member).plan.scopes for step in scope.steps.values())
        for step in steps:
            for place in places_of(step):
                reach[place].add(member)
    return reach


def part_names(model: SetModel) -> set[str]:
    """Return the members that others of the same set use, or hold in lists."""
    bodies = [*(rule.body for rule in model.rules.values()), *(one.items for one in model.inputs.values())]
    listed = {body.member for body in bodies if isinstance(body, Items)}
    return listed | {body.member for body in bodies if isinstance(body, Use) and not body.rules}


def _members(model: SetModel) -> dict[str, Member]:
    """Return the members that can be checked, used or listed. One that is only extended shows in its heirs."""
    named = part_names(model)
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
            if was is None:
                kind, details = "added", tuple(_added(after[key], new))
            elif now is None:
                kind, details = "removed", tuple(one._replace(old=one.new, new="") for one in _added(was, old))
            elif details := tuple(differences(was, now, (old, new))):
                kind = min((detail.kind for detail in details), key=KINDS.index)
            else:
                continue
            members = _resting_on(old, group, key, old_reach) | _resting_on(new, group, key, new_reach)
            tables = _table_of(was, old), _table_of(now, new)
            if kind not in SUBSTANTIVE or (group == "rule" and not _reads_another(*tables, kind)):
                tables = None, None
            sets = old.heading, new.heading
            yield Change(group, key, kind, was, now, sets, tuple(sorted(members)), details, tables)


def _table_of(subject: Subject | None, model: SetModel) -> Table | None:
    """Return the table that a subject is, or reads."""
    if isinstance(subject, Rule) and isinstance(subject.body, Lookup):
        return model.tables[subject.body.table]
    return subject if isinstance(subject, Table) else None


def _reads_another(old: Table | None, new: Table | None, kind: str) -> bool:
    """Return whether a rule that both sets have gains, loses or swaps its table."""
    return kind == "changed" and (old and old.name) != (new and new.name)


def _added(subject: Subject, model: SetModel) -> Iterator[Detail]:
    """Yield the substance of a subject that only one set has."""
    for one in aspects(subject, model):
        if one.name in ("formula", "default", "edition", "cell", "allows for") and one.text:
            yield Detail(one.name, "changed", "", one.text, one.at)


def differences(old: Subject, new: Subject, models: tuple[SetModel, SetModel]) -> Iterator[Detail]:
    """Yield each aspect in which two forms of a subject differ."""
    before = {(one.name, one.place): one for one in aspects(old, models[0])}
    after = {(one.name, one.place): one for one in aspects(new, models[1])}
    for key, either in {**before, **after}.items():
        was, now = before.get(key), after.get(key)
        kind = _kind(was, now) if was and now else either.kind
        if kind:
            yield Detail(either.name, kind, was.text if was else "", now.text if now else "", either.at)


def _kind(old: Aspect, new: Aspect) -> str:
    """Return what a difference in one aspect amounts to, or "" where there is none."""
    if old.meaning is None or new.meaning is None:
        return "" if old.text == new.text else old.kind
    if old.meaning == new.meaning:
        lesser = "reworded" if isinstance(old.meaning, Node) else "equivalent"
    elif isinstance(old.meaning, Node) and isinstance(new.meaning, Node) and equivalent(old.meaning, new.meaning):
        lesser = "equivalent"
    else:
        return old.kind
    return "" if old.text == new.text else lesser
