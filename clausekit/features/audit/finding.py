"""What an audit finds."""

from dataclasses import dataclass, field
from typing import Any

from clausekit.errors import Position
from clausekit.model.errata import Explained

# Each stable code, with its heading, in the order in which findings are listed.
CODES = {
    "table-formula": "Cells depart from their formula",
    "table-trend": "A cell runs against the trend",
    "table-outlier": "A cell is out of line with its neighbours",
    "case-gap": "No case applies",
    "case-overlap": "Two cases apply and disagree",
    "case-unreachable": "A case cannot be reached",
    "case-jump": "A value jumps at a boundary",
    "member-reversal": "A change for the worse lowers the utilisation",
    "member-uncovered": "A table does not cover what is permitted",
    "unused-rule": "No member uses a rule",
    "unused-table": "No rule reads a table",
    "unused-input": "No rule reads an input",
    "clause-unknown": "A clause that is cited does not exist",
    "case-untested": "A case has no example",
    "value-undefined": "A formula has no value",
    "check-cannot-fail": "A check cannot fail",
    "check-cannot-pass": "A check cannot pass",
    "input-idle": "An input has no effect",
    "rule-reversal": "A rule runs against the safe direction of an input",
}


@dataclass(frozen=True)
class AuditFinding:
    """One fault, with a case that shows it wherever there is one."""

    code: str
    clause: str
    message: str
    at: Position
    rule: str = ""  # the key of the rule or input concerned
    table: str = ""
    cells: tuple[int, ...] = ()  # places in the table's flat cells
    where: str = ""  # tells it from other findings of its code on the same rule or table
    values: dict[str, str] = field(default_factory=dict)  # the figures concerned, by label
    member: str = ""
    inputs: dict[str, Any] = field(default_factory=dict)  # of `member`, that show it: texts, and lists of items
    changed: dict[str, str] = field(default_factory=dict)  # laid over `inputs`, for the other side of a step
    erratum: str = ""  # the name of the one that records it
    method: str = ""  # `proof` or `witness`, where it comes from the solver

    @property
    def title(self) -> str:
        return CODES[self.code]

    @property
    def identity(self) -> Explained:
        """What an erratum must name to record it."""
        return Explained(self.code, self.rule, self.table, self.where)


def in_sentence(title: str) -> str:
    """A title without its capital, unless that begins an abbreviation."""
    return title[:1].lower() + title[1:] if title[1:2].islower() else title
