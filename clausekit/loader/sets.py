"""Loading a rule set, with the sets that it extends and uses."""

from collections.abc import Iterator
from functools import reduce
from pathlib import Path

from clausekit.errors import Problem, RuleError, nearest
from clausekit.loader.definitions import build_input, build_rule
from clausekit.loader.document import Map, Text, map_at, position
from clausekit.loader.drawings import build_views
from clausekit.loader.editions import Borrowed, Unmapped, citations, extend
from clausekit.loader.entries import Entries, file_digest, read_entries
from clausekit.loader.errata import apply_erratum
from clausekit.loader.fields import build_each, fault, text
from clausekit.loader.folders import SHIPPED, Source, find, snapshot
from clausekit.loader.members import build_member
from clausekit.loader.moved import with_moved_rules
from clausekit.loader.tables import build_table
from clausekit.loader.vocabulary import vocabulary
from clausekit.model.bodies import Check, Combinations
from clausekit.model.sets import Clause, Definition, Heading, Member, SetModel
from clausekit.model.words import Word, merged


class Loader:
    def __init__(self, reading: str | None, known_valid: frozenset[bytes] = frozenset()) -> None:
        """`known_valid` holds the digests of files that have already passed their schemas."""
        self.reading, self.known_valid = reading, known_valid
        self.valid_files: set[bytes] = set()
        self.sources: list[Source] = []
        self._digests: dict[Path, str] = {}
        self._entries: dict[Path, Entries] = {}
        self._models: dict[Path, SetModel] = {}
        self._editions: dict[str, Path] = {}
        self._swapped: set[str] = set()

    @property
    def editions(self) -> list[str]:
        return [self._id(folder) for folder in self._editions.values()]

    def _id(self, folder: Path) -> str:
        """Return a set's id. One that is swapped in is told from the shipped set of its name."""
        is_own = folder in self._editions.values() and folder.parent != SHIPPED
        return f"{folder.name}-local" if is_own and (SHIPPED / folder.name).is_dir() else folder.name

    def load(self, reference: str, editions: list[str]) -> SetModel:
        folder = self._open(reference, None, ())
        for edition in editions:
            place = self._open(edition, None, ())
            standard = text(self._entries[place].heading, "standard", place.name)
            if self._editions.setdefault(standard, place) != place:
                raise RuleError(Problem("set-edition", f"two editions of {standard} are asked for"))
        model = self._model(folder, ())
        for standard in self._editions.keys() - self._swapped:
            message = f"{folder.name} uses no edition of {standard} that can be swapped"
            raise RuleError(Problem("set-edition", message))
        return model

    def _open(self, reference: str, beside: Path | None, below: tuple[Path, ...]) -> Path:
        """Find a set, and merge its entries over those of the set that it extends."""
        folder = find(reference, beside, position(reference))
        _refuse_cycle(folder, below, reference)
        if folder not in self._entries:
            files = snapshot(folder)
            own = read_entries(files, self.known_valid)
            self.valid_files.update(file_digest(*file) for file in (*files.rules.items(), *files.tables.items()))
            parent = self._open(own.heading["extends"], folder, (*below, folder)) if "extends" in own.heading else None
            is_on_shipped = parent is not None and parent.parent == SHIPPED and folder.parent != SHIPPED
            beneath = self._beneath(self._entries[parent], own) if parent else None
            self._entries[folder] = extend(beneath, own, is_on_shipped)
            self._digests[folder] = files.digest
        self.sources.append(Source(str(reference), str(beside or ""), str(folder), self._digests[folder]))
        return folder

    def _beneath(self, parent: Entries, own: Entries) -> Entries:
        return with_moved_rules(parent, own, lambda key: self._entries[self._open(*parent.uses[key], ())])

    def _model(self, folder: Path, below: tuple[Path, ...]) -> SetModel:
        if folder not in self._models:
            entries = self._entries[folder]
            uses = {}
            for key, (reference, beside) in entries.uses.items():
                self._swapped.add(key)
                used = self._editions.get(key) or self._open(reference, beside, ())
                _refuse_cycle(used, (*below, folder), reference)
                uses[key] = self._model(used, (*below, folder))
            swapped = folder in self._editions.values()
            self._models[folder] = _build(self._id(folder), entries, uses, self.reading, swapped)
        return self._models[folder]


def _refuse_cycle(folder: Path, below: tuple[Path, ...], reference: str) -> None:
    if folder in below or len(below) > 20:
        names = " -> ".join(place.name for place in (*below, folder))
        raise RuleError(Problem("rule-cycle", f"sets rest on one another: {names}", position(reference)))


def _heading(name: str, entries: Entries) -> Heading:
    entry = entries.heading
    return Heading(
        id=name,
        title=text(entry, "title"),
        short_title=text(entry, "short_title", name),
        standard=text(entry, "standard", name),
        source=text(entry, "source"),
        notice=text(entry, "notice"),
        reason=text(entry, "reason"),
        proposer=text(entry, "proposer"),
        notes=entries.notes,
    )


def _clause(number: Text, entry: Map) -> Clause:
    return Clause(str(number), text(entry, "title"), text(entry, "status"), text(entry, "reason"), number.at)


def _build(name: str, entries: Entries, uses: dict[str, SetModel], reading: str | None, swapped: bool) -> SetModel:
    problems: list[Problem] = []
    groups = entries.groups

    def stop_if_faulty() -> None:
        if problems:
            raise RuleError(*problems)

    tables = build_each(groups["tables"], build_table, problems)
    # An input's clause is only a pointer for the reader, so one that an edition does not renumber is left out.
    described = {
        key: map_at({**entry, "clause": ""}, entry.at) if isinstance(entry.get("clause"), Unmapped) else entry
        for key, entry in groups["inputs"].items()
    }
    inputs = build_each(described, build_input, problems)
    # A rule whose table is faulty or was removed would only repeat that.
    readable = {
        key: entry
        for key, entry in groups["rules"].items()
        if entry.get("table", "") in ("", *tables)
        or not (entry["table"] in groups["tables"] or key in entries.droppable)
    }
    rules = build_each(readable, lambda key, entry: build_rule(key, entry, tables), problems)
    defined = {*groups["rules"], *groups["inputs"]}
    members = build_each(groups["members"], lambda key, _: build_member(key, groups["members"], defined), problems)
    stop_if_faulty()
    errata = build_each(
        groups["errata"], lambda key, entry: apply_erratum(key, entry, rules, tables, reading, inputs), problems
    )
    unmapped = {
        f"{group}/{key}": "" if isinstance(citation, Borrowed) else str(citation)
        for group in ("rules", "tables", "errata")
        for key, entry in groups[group].items()
        for citation in citations(entry)
        if isinstance(citation, Unmapped)
    }
    coverage = build_each(groups["coverage"], _clause, problems)
    drawings = build_each(groups["drawings"], build_views, problems)
    used_words = reduce(merged, (used.words for used in uses.values()), dict[str, Word]())
    used_words = {name: word._replace(members=()) for name, word in used_words.items()}
    model = SetModel(
        heading=_heading(name, entries),
        inputs=inputs,
        rules=rules,
        tables=tables,
        members=members,
        errata=errata,
        coverage=coverage,
        uses=uses,
        swapped=swapped,
        droppable=entries.droppable,
        unmapped=unmapped,
        drawings=drawings,
        words=merged(vocabulary(groups, used_words), used_words),
        retired=frozenset(str(key).rpartition(".")[2] for key in entries.retired),
    )
    problems += _loose_ends(model)
    if not members:
        raise fault("missing-key", "the set has no members", entries.heading.at, "List them in members.yaml.")
    stop_if_faulty()
    return model


def _loose_ends(model: SetModel) -> Iterator[Problem]:
    members = model.members.values()
    listed = {found.key for member in members for name in member.checks if (found := model.definition(member, name))}
    for rule in model.rules.values():
        if rule.key in model.droppable:
            continue
        if rule.member and rule.member not in model.members:
            hint = nearest(rule.member, model.members)
            yield Problem("member-unknown", f"no member is called {rule.member}", rule.at, hint)
        elif isinstance(rule.body, Check) and rule.key not in listed:
            hint = "Add it to the checks, in members.yaml, of a member that has no other rule of that name."
            yield Problem("check-unlisted", f"no member lists the check {rule.key}", rule.at, hint)
    for member in members:
        yield from _hidden_factors(model, member)
        for name in (*member.inputs, *member.inherits):
            if name not in model.names and not any(used.swapped for used in model.uses.values()):
                message = f"{member.name} lists {name}, which is not an input or a rule"
                yield Problem("rule-unknown", message, member.at, nearest(name, model.names, 0))


def _hidden_factors(model: SetModel, member: Member) -> Iterator[Problem]:
    """Refuse a load factor that something else also defines, since it would no longer vary."""
    owners: dict[str, Definition] = {}
    for rule in model.combinations:
        if isinstance(rule.body, Combinations) and model.definition(member, rule.name) is rule:
            for factor in rule.body.combinations[0].factors:
                if (other := model.definition(member, factor) or owners.setdefault(factor, rule)) is not rule:
                    message = f"{other.key} hides the factor {factor} of {rule.key}"
                    yield Problem("rule-combination", message, other.at, "Rename it, or override the combinations.")
