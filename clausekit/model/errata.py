"""A recorded fault in a source."""

from typing import NamedTuple

from clausekit.errors import Position
from clausekit.record import record


class CellErratum(NamedTuple):
    place: int  # in the table's flat cells
    printed: str
    corrected: str


class Explained(NamedTuple):
    """One finding of the audit, named in full."""

    code: str
    rule: str  # the key of a rule or an input
    table: str
    where: str


@record
class Erratum:
    """One entry of errata.yaml."""

    name: str
    clause: str
    reason: str
    at: Position
    used: str = ""  # printed or corrected, under the reading asked for; "" where there is nothing to correct
    table: str = ""
    cells: tuple[CellErratum, ...] = ()
    rules: tuple[str, ...] = ()  # the keys of the rules that carry its warning
    printed: str = ""
    corrected: str = ""
    branches: tuple[int, ...] = ()  # where only some cases of the rule hold the fault
    explains: tuple[Explained, ...] = ()
    intended: bool = False  # the source means what the audit found, so it is no fault
