"""All that a book is made from, and the keys by which its parts refer to one another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from clausekit.errors import Position
from clausekit.features.review.book.outline import Provision, Section, outline
from clausekit.features.review.book.reading import Readings
from clausekit.model.errata import Erratum
from clausekit.model.plan import Plan
from clausekit.model.sets import Clause, Input, Member, Rule, SetModel
from clausekit.model.tables import Table

if TYPE_CHECKING:
    from clausekit.features.audit.finding import Finding
    from clausekit.features.diff.changes import Change, Diff
    from clausekit.features.review.signoff import Standing


def key_of(subject: Rule | Input | Table | Member | Erratum | Clause) -> str:
    """Its place in the book, such as `rule member.name`."""
    name = (
        subject.number
        if isinstance(subject, Clause)
        else subject.key
        if isinstance(subject, Rule | Input)
        else subject.name
    )
    return f"{type(subject).__name__.lower()} {name}"


def signed_as(provision: Provision) -> str:
    return key_of(provision).removeprefix("rule ")


class Redline(NamedTuple):
    """The set that the book is held against."""

    old: Readings
    diff: Diff


@dataclass(frozen=True)
class Material:
    readings: Readings
    plans: Mapping[str, Plan]  # of each member that can be checked
    findings: Sequence[Finding]
    standings: Mapping[str, Standing]
    failed_examples: Mapping[Position, str]
    redline: Redline | None = None

    @property
    def model(self) -> SetModel:
        return self.readings.model

    @property
    def plan(self) -> Plan:
        """Any member's, for what they all share."""
        return next(iter(self.plans.values()))

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        return outline(self.model)

    @cached_property
    def provisions(self) -> list[Provision]:
        return [one for section in self.sections for article in section.articles for one in article.provisions]

    @cached_property
    def changes(self) -> dict[str, Change]:
        """In the set itself and not in those that it uses, by key."""
        found = self.redline.diff.changes if self.redline else ()
        return {f"{one.group} {one.key}": one for one in found if one.sets[1] == self.model.heading}

    @cached_property
    def _findings(self) -> dict[str, list[tuple[str, Finding]]]:
        found = defaultdict(list)
        for number, finding in enumerate(self.findings, 1):
            group = "rule" if finding.rule in self.model.rules else "input"
            for key in (f"table {finding.table}", f"{group} {finding.rule}"):
                found[key].append((f"finding {number}", finding))
        return found

    def findings_on(self, subject: Rule | Input | Table) -> list[tuple[str, Finding]]:
        """Each with its own key."""
        return self._findings.get(key_of(subject), [])
