"""The nationally determined parameters of a set, and which of them an annex sets."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from clausekit.features.diff.changes import SUBSTANTIVE, differences
from clausekit.loader.document import read_document
from clausekit.loader.folders import find, split_editions
from clausekit.model.bodies import Lookup, expressions
from clausekit.model.sets import Input, Rule, SetModel
from clausekit.model.tables import Table
from clausekit.render.terminal import TextLine, grid, paragraph
from clausekit.result.library import Library, open_library
from clausekit.text.numbers import counted

Parameter = Rule | Input | Table
STATES = {
    "set": "Set here",
    "kept": "Inherited, and not set here",
    "recommended": "The recommended value is used",
    "asked": "No value is held: the engineer gives it",
    "removed": "Removed here",
}


class NationalChoice(NamedTuple):
    """One nationally determined rule, input or table, and what a set does with it."""

    subject: Parameter  # as the set has it; or as the base had it, if it was removed
    state: str  # a key of STATES

    @property
    def name(self) -> str:
        """The key of a rule or an input, or the name of a table."""
        return self.subject.name if isinstance(self.subject, Table) else self.subject.key

    @property
    def kind(self) -> str:
        """Rule, input or table, in lower case."""
        return type(self.subject).__name__.lower()


class NationalChoices(NamedTuple):
    """All the parameters of a set."""

    base: str  # the id of the set that leaves them open, or "" if it is the set itself
    choices: tuple[NationalChoice, ...]

    @property
    def summary(self) -> str:
        """How many there are, and how many the set chooses."""
        count = counted(len(self.choices), "nationally determined parameter")
        chosen = sum(one.state == "set" for one in self.choices)
        return f"{count}, of which this annex to {self.base} sets {chosen}" if self.base else count


def _marked(model: SetModel) -> Iterator[Parameter]:
    subjects: list[Parameter] = [*model.rules.values(), *model.inputs.values(), *model.tables.values()]
    return (one for one in subjects if one.nationally_determined)


def _base(reference: str, reading: str | None) -> SetModel | None:
    """Return the earliest set that this one extends, at any remove, and that marks parameters."""
    folder, found = find(split_editions(reference)[0]), None
    while parent := read_document(folder / "ruleset.yaml")[0].get("extends"):
        folder = find(parent, folder)
        model = open_library(str(folder), reading).model
        found = model if any(_marked(model)) else found
    return found


def _counterpart(subject: Parameter, model: SetModel) -> Parameter | None:
    """Return what a set has under a parameter's name. An annex may set an input by a rule."""
    if isinstance(subject, Table):
        return model.tables.get(subject.name)
    if isinstance(subject, Input) and subject.key not in model.rules:
        return model.inputs.get(subject.key)
    return model.rules.get(subject.key)


def _tables_behind(rule: Rule, model: SetModel) -> Iterator[Table]:
    """Yield the table that a rule reads, by itself or through a look-up that is no parameter of its own."""
    names = {node.text for tree in expressions(rule.body) for node in tree.walk() if node.op == "name"}
    helpers = (one for one in model.rules.values() if one.name in names and not one.nationally_determined)
    for one in (rule,) if isinstance(rule.body, Lookup) else helpers:
        if isinstance(one.body, Lookup):
            yield model.tables[one.body.table]


def _is_changed(old: Parameter, base: SetModel, model: SetModel) -> bool:
    new = _counterpart(old, model)
    if new is None or type(new) is not type(old):
        return True
    if any(detail.kind in SUBSTANTIVE for detail in differences(old, new, (base, model))):
        return True
    return isinstance(old, Rule) and any(_is_changed(table, base, model) for table in _tables_behind(old, base))


def _unset(subject: Parameter, state: str) -> NationalChoice:
    return NationalChoice(subject, "asked" if isinstance(subject, Input) and subject.default is None else state)


def _in_annex(base: SetModel, model: SetModel) -> Iterator[NationalChoice]:
    for old in _marked(base):
        new = _counterpart(old, model)
        if new is None:
            yield NationalChoice(old, "removed")
        elif _is_changed(old, base, model):
            yield _unset(new, "set")
        else:
            yield _unset(new, "kept")
    yield from (_unset(new, "set") for new in _marked(model) if not _was_marked(new, base))


def _was_marked(subject: Parameter, base: SetModel) -> bool:
    if isinstance(subject, Table):
        return any(one.name == subject.name for one in _marked(base) if isinstance(one, Table))
    return any(one.key == subject.key for one in _marked(base) if not isinstance(one, Table))


def national_choices(library: Library, reference: str, reading: str | None = None) -> NationalChoices:
    """Return the parameters of a set in the order of their clauses. `reference` is its id or path."""
    model, base = library.model, _base(reference, reading)
    found = _in_annex(base, model) if base else (_unset(one, "recommended") for one in _marked(model))

    def order(choice: NationalChoice) -> tuple[bool, str]:
        clause = choice.subject.clause
        return not clause, re.sub(r"\d+", lambda digits: digits[0].zfill(4), clause)

    return NationalChoices(base.heading.id if base else "", tuple(sorted(found, key=order)))


def national_lines(found: NationalChoices, columns: int) -> list[TextLine]:
    """Return the list as `show` prints it."""
    rows = [[one.subject.clause, f"{one.kind} {one.name}", one.subject.title, one.state] for one in found.choices]
    lines = paragraph(f"{found.summary}.", columns, "bold")
    if rows:
        lines += [*grid(["clause", "name", "title", "state"], rows, columns), TextLine()]
    for state in (state for state in STATES if any(one.state == state for one in found.choices)):
        lines += paragraph(f"{state}: {STATES[state]}.", columns, "dim")
    return lines


def national_data(found: NationalChoices) -> dict[str, Any]:
    """Return the list as JSON data."""
    parameters = [
        {
            "kind": one.kind,
            "name": one.name,
            "title": one.subject.title,
            "clause": one.subject.clause,
            "state": one.state,
        }
        for one in found.choices
    ]
    return {"base": found.base, "nationally_determined": parameters}
