"""Loading a rule set, evaluating its members, and looking into it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from clausekit.api.answer import CommandAnswer
from clausekit.api.result import Result
from clausekit.result.library import Library, open_library
from clausekit.result.run import Run

if TYPE_CHECKING:
    import networkx

    from clausekit.api.inputs import InputField
    from clausekit.api.national import NationalAnswer
    from clausekit.api.new import CaseTemplate
    from clausekit.api.show import ShowAnswer
    from clausekit.api.table import ResultTable
    from clausekit.api.test import ExamplesAnswer
    from clausekit.evaluate.accounts.account import Accept
    from clausekit.render.terminal import TextLine


class RuleSet(CommandAnswer):
    """A loaded rule set. Get one from `clausekit.load`. It prints as `clausekit list SET` does."""

    __slots__ = ("_library", "_reading", "_reference")

    def __init__(self, library: Library, reference: str | None = None, reading: str | None = None) -> None:
        self._library = library
        self._reference = reference or library.compiled.rules  # the id or path by which it was loaded
        self._reading = reading

    @property
    def members(self) -> tuple[str, ...]:
        """The names of what it can check."""
        return self._library.compiled.members

    def evaluate(
        self, member: str, inputs: Mapping[str, Any], targets: Sequence[str] | None = None, accept: Accept = None
    ) -> Result:
        """Check one case.

        Values are text with units, pint quantities, numbers, or lists of items. `targets` computes only those
        quantities and what feeds them. `accept` names given values that the engineer answers for, and may map them
        to reasons. Bad input raises InputError; missing input leaves the result undecided.
        """
        return Result(Run(self._library.program(member), inputs, targets, accept=accept), targets)

    def evaluate_many(
        self, member: str, columns: Mapping[str, Any], targets: Sequence[str] | None = None, accept: Accept = None
    ) -> ResultTable:
        """Check many cases, with the same answers as `evaluate` gives each.

        `columns` maps headers such as `thickness [mm]` to arrays, lists or single values; it may be a pandas or pyarrow
        table. A blank is missing. A bad cell gives its row the verdict `error`; a bad column raises InputError.
        """
        from clausekit.api.table import ResultTable

        return ResultTable(self._library.program(member), columns, targets, accept)

    def inputs(self, member: str) -> dict[str, InputField]:
        """Describe a member's inputs by name, in the order in which to ask for them."""
        from clausekit.api.inputs import input_fields

        return input_fields(self._library.program(member))

    def graph(self, member: str) -> networkx.DiGraph[str]:
        """Return the names of a member as a graph, in which an edge runs from a name to what it feeds."""
        from clausekit.api.graph import name_graph

        return name_graph(self._library.program(member).plan)

    def expression(self, member: str, name: str, expand: bool = False, given: Sequence[str] | None = None) -> Any:
        """Return a value or check as a sympy expression in SI units, over the names that it reads.

        With `expand`, it is written over the member's main inputs, or over those named in `given`. Other inputs then
        take their defaults, and their options are not taken.
        """
        from clausekit.api.expression import rule_expression

        return rule_expression(self._library.program(member), name, expand, given)

    def show(self, name: str) -> ShowAnswer | NationalAnswer:
        """Find rules, inputs, tables or members by name, by clause or by a table's number.

        The name `national` lists the nationally determined parameters, unless the set has something of that name.
        """
        from clausekit.api.show import ShowAnswer

        model = self._library.model
        if name == "national" and name not in (*model.names, *model.tables, *model.members):
            from clausekit.api.national import NationalAnswer

            return NationalAnswer(self._library, self._reference, self._reading)
        return ShowAnswer(self._library, name)

    def test(self, name: str | None = None) -> ExamplesAnswer:
        """Run the examples of one rule, clause or file; or run all, and hold the set against its coverage."""
        from clausekit.api.test import ExamplesAnswer

        return ExamplesAnswer(self._library, name)

    def new(self, member: str) -> CaseTemplate:
        """Return a commented case to fill in."""
        from clausekit.api.new import CaseTemplate

        return CaseTemplate(self._library.program(member), self._reference)

    def _lines(self, columns: int) -> Iterable[TextLine]:
        from clausekit.features.authoring.catalogue import member_lines

        return member_lines(self._library, columns)

    def _data(self) -> dict[str, Any]:
        from clausekit.features.authoring.catalogue import members_data

        return members_data(self._library)

    def __repr__(self) -> str:
        return f"<RuleSet {self._library.compiled.rules}>"


def load(rules: str | os.PathLike[str], reading: str | None = None) -> RuleSet:
    """Load a rule set by id or path. `SET+EDITION` swaps in an edition of a standard that the set uses.

    `reading` is "printed" or "corrected", and overrides what the errata choose. A bad set raises RuleError.
    """
    return RuleSet(open_library(os.fspath(rules), reading), os.fspath(rules), reading)


AnySet = str | os.PathLike[str] | RuleSet


def reference_of(rules: AnySet) -> str:
    """Return the id or path of a set."""
    return rules._reference if isinstance(rules, RuleSet) else os.fspath(rules)


def library_of(rules: AnySet, reading: str | None = None) -> Library:
    """Open a set that is given as an id, a path or a RuleSet. A RuleSet keeps its reading unless another is asked."""
    if isinstance(rules, RuleSet) and reading in (None, rules._reading):
        return rules._library
    return open_library(reference_of(rules), reading)
