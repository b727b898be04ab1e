"""What the accounting asks of an evaluator. One case and a block of rows each answer in their own way."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Protocol

from clausekit.evaluate.accounts.where import Where
from clausekit.model.expression import Node
from clausekit.model.plan import Scope, Step


class Spot(NamedTuple):
    """One step of the member, or of one of its items."""

    scope: int
    path: str  # "" for the member itself, or such as `storeys.roof.`
    name: str


class Alteration(NamedTuple):
    """How a trial departs from the case as it was given."""

    withheld: Mapping[Spot, Where]  # left to their rules
    zeroed: Mapping[Spot, Where]


class CheckState(NamedTuple):
    """What one check finds in one load combination."""

    passes: Where
    ratio: Any  # NaN where it has none


class Holder(Protocol):
    """The values of the member, or of one item."""

    number: int
    path: str
    scope: Scope

    def given_names(self) -> Iterable[str]:
        """Each after all that it reads."""

    def given(self, name: str) -> Where: ...

    def stated(self, name: str) -> Where:
        """Where the value was given for its own load combination, as `load@wind`."""

    def was_worked(self, name: str) -> bool:
        """False only if the step was not needed in any case."""

    def known(self, name: str) -> Where: ...

    def number_of(self, name: str) -> Any:
        """The value as a number, NaN where it is unknown. Equal choices have equal numbers."""

    def is_one_of(self, name: str, spellings: tuple[str, ...]) -> Where: ...

    def holds(self, condition: Node) -> Where: ...

    def is_taken(self, option: Step) -> Where: ...

    def reads(self, name: str, is_decided: bool = False) -> Iterable[tuple[Spot, Where]]:
        """What a step reads. `is_decided` says that only cases in which it has a value matter."""

    def applies(self, name: str) -> Where:
        """Where a check is neither left out nor inapplicable."""

    def check(self, name: str) -> CheckState: ...


class Attempt(Protocol):
    """One evaluation of the case: as it was given, or altered."""

    def holders(self, scope: int) -> Mapping[str, Holder]:
        """Those of one scope, by path."""

    def altered(self, alteration: Alteration) -> "Attempt":
        """The case as it was given, with this alteration."""

    def passes(self) -> Where: ...

    def lacks_strength(self) -> Where:
        """Where a check fails, or the strength is undecided."""

    def finding(self) -> str:
        """What governs a single case, with its utilisation. Rows share their messages, so they say nothing."""
