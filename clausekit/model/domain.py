"""What a value may be."""

import math
from dataclasses import field
from typing import Literal

from clausekit.model.expression import TOLERANCE
from clausekit.record import record
from clausekit.units.spelling import NO_UNIT, Unit

Scalar = float | str | bool
Kind = Literal["number", "integer", "choice", "boolean", "text", "list", "none"]


def fold_choice(text: str) -> str:
    """Return a choice without its letter case, brackets or manner of joining words."""
    return "_".join(text.casefold().strip().strip("()").replace("-", " ").replace("_", " ").split())


@record
class Domain:
    """The kind of a value, with its unit, range or choices."""

    kind: Kind
    unit: Unit = NO_UNIT
    choices: dict[str, str] = field(default_factory=dict)  # each with its meaning
    aliases: dict[str, str] = field(default_factory=dict)
    low: float = -math.inf  # in SI units
    high: float = math.inf
    range_text: str = ""

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer")

    @property
    def bounds(self) -> tuple[float, float]:
        """The range with its tolerance, and finite even where it is open."""
        return max(self.low - TOLERANCE * abs(self.low), -1e30), min(self.high + TOLERANCE * abs(self.high), 1e30)

    def choice(self, text: str) -> str | None:
        if text in self.choices:
            return text
        folded = fold_choice(text)
        spellings = (*((choice, choice) for choice in self.choices), *self.aliases.items())
        return next((choice for spelling, choice in spellings if fold_choice(spelling) == folded), None)

    def holds(self, other: "Domain") -> bool:
        """Return whether every value of the other domain is one of this domain's."""
        return (
            (self.kind == other.kind or (self.kind, other.kind) == ("number", "integer"))
            and self.unit.dimension == other.unit.dimension
            and self.low <= other.low
            and other.high <= self.high
            and other.choices.keys() <= self.choices.keys()
        )


NO_VALUE = Domain("none")
BOOLEAN = Domain("boolean")
PURE_NUMBER = Domain("number")
LIST = Domain("list")
