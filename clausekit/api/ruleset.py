"""Loading a rule set, and evaluating its members."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from clausekit.api.result import Result
from clausekit.result.library import Library, open_library
from clausekit.result.run import Run

if TYPE_CHECKING:
    from clausekit.api.table import Table


class RuleSet:
    """A loaded rule set. Get one from `clausekit.load`."""

    __slots__ = ("_library", "_reference")

    def __init__(self, library: Library, reference: str | None = None) -> None:
        self._library = library
        self._reference = reference or library.compiled.rules  # the id or path by which it was loaded

    @property
    def members(self) -> tuple[str, ...]:
        """The names of what it can check."""
        return self._library.compiled.members

    def evaluate(self, member: str, inputs: Mapping[str, Any], targets: Sequence[str] | None = None) -> Result:
        """Check one case.

        Values are text with units, pint quantities, numbers, or lists of items. `targets` computes only those
        quantities and what feeds them. Bad input raises InputError; missing input leaves the result undecided.
        """
        return Result(Run(self._library.program(member), inputs, targets))

    def evaluate_many(self, member: str, columns: Mapping[str, Any], targets: Sequence[str] | None = None) -> "Table":
        """Check many cases, with the same answers as `evaluate` gives each.

        `columns` maps headers such as `thickness [mm]` to arrays, lists or single values; it may be a pandas or pyarrow
        table. A blank is missing. A bad cell gives its row the verdict `error`; a bad column raises InputError.
        """
        from clausekit.api.table import Table

        return Table(self._library.program(member), columns, targets)

    def __repr__(self) -> str:
        return f"<RuleSet {self._library.compiled.rules}>"


def load(rules: str | os.PathLike[str], reading: str | None = None) -> RuleSet:
    """Load a rule set by id or path. `SET+EDITION` swaps in an edition of a standard that the set uses.

    `reading` is "printed" or "corrected", and overrides what the errata choose. A bad set raises RuleError.
    """
    return RuleSet(open_library(os.fspath(rules), reading), os.fspath(rules))


AnySet = str | os.PathLike[str] | RuleSet


def reference_of(rules: AnySet) -> str:
    """Return the id or path of a set."""
    return rules._reference if isinstance(rules, RuleSet) else os.fspath(rules)


def library_of(rules: AnySet, reading: str | None = None) -> Library:
    """Open a set that is given as an id, a path or a RuleSet. A RuleSet keeps its reading unless another is asked."""
    if isinstance(rules, RuleSet) and reading is None:
        return rules._library
    return open_library(reference_of(rules), reading)
