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
from clausekit.features.review.book.words import owner_title
from clausekit.model.bodies import DECIDING, Check
from clausekit.model.errata import Erratum
from clausekit.model.plan import Plan
from clausekit.model.sets import Clause, Input, Member, Rule, SetModel
from clausekit.model.tables import Table

if TYPE_CHECKING:
    from clausekit.features.audit.finding import AuditFinding
    from clausekit.features.audit.run import Examination
    from clausekit.features.authoring.national import NationalChoice, NationalChoices
    from clausekit.features.diff.changes import Change, Diff
    from clausekit.features.diff.plots import ChangePlots
    from clausekit.features.impact.study import Impact
    from clausekit.features.review.returns import Comment
    from clausekit.features.review.signoff import SignoffState
    from clausekit.render.document import Figures


def key_of(subject: Rule | Input | Table | Member | Erratum | Clause) -> str:
    """Return a subject's place in the book, such as `rule member.name`."""
    kind = type(subject).__name__.lower()
    if isinstance(subject, Clause):
        return f"{kind} {subject.number}"
    return f"{kind} {subject.key if isinstance(subject, Rule | Input) else subject.name}"


def signed_as(provision: Provision) -> str:
    """Return the name of a provision in a sign-off or a comment sheet."""
    return key_of(provision).removeprefix("rule ")


def provision_title(provision: Provision | Input, model: SetModel) -> str:
    """Return a title that can stand alone: with a table's label, or the member that a rule is for."""
    if isinstance(provision, Table):
        return f"{provision.label}: {provision.title}"
    owner = owner_title(provision, model)
    return f"{provision.title} (for: {owner})" if owner else provision.title


def lacks_example(rule: Rule) -> bool:
    """Return whether a value, or a check that bears on the verdict, has no example of its own."""
    if rule.examples or rule.option:
        return False
    if isinstance(rule.body, Check):
        return rule.body.kind in DECIDING
    return rule.domain.kind not in ("none", "list")


class Redline(NamedTuple):
    """The set that the book is held against, and what the changes from it do."""

    old: Readings
    diff: Diff
    plots: ChangePlots
    impacts: Sequence[Impact]


@dataclass(frozen=True)
class Material:
    """A set, with all that has been found out about it and said of it."""

    readings: Readings
    plans: Mapping[str, Plan]  # of each member that can be checked
    findings: Sequence[AuditFinding]
    standings: Mapping[str, SignoffState]
    failed_examples: Mapping[Position, str]
    national: NationalChoices
    comments: Sequence[Comment]
    redline: Redline | None = None
    examination: Examination | None = None  # the audit that made the findings, if one was run

    @property
    def model(self) -> SetModel:
        """The set itself."""
        return self.readings.model

    @property
    def plan(self) -> Plan:
        """The plan of any one member, for what they all share."""
        return next(iter(self.plans.values()))

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        """The clauses, grouped as the book's pages group them."""
        return outline(self.model)

    @cached_property
    def provisions(self) -> list[Provision]:
        """The rules and tables, in the order of the book."""
        return [one for section in self.sections for article in section.articles for one in article.provisions]

    @cached_property
    def changes(self) -> dict[str, Change]:
        """The changes in the set itself, and not in those that it uses, by key."""
        found = self.redline.diff.changes if self.redline else ()
        return {f"{one.group} {one.key}": one for one in found if one.sets[1] == self.model.heading}

    def change_key(self, change: Change) -> str:
        """Return the place in the book of what a change leaves, or "" if it has none."""
        return f"{change.group} {change.key}" if change.new and change.sets[1] == self.model.heading else ""

    def plots(self, change: Change | None) -> list[Figures]:
        """Return the plots of old and new for a change."""
        return self.redline.plots.of(change) if self.redline else []

    @cached_property
    def signable(self) -> dict[str, Provision]:
        """The rules and tables in the order of the book, by their names in a sheet."""
        return {signed_as(one): one for one in self.provisions}

    @cached_property
    def numbered_comments(self) -> list[tuple[int, Comment]]:
        """The comments in the order of the book. One with only a clause stands at that clause, and the rest last."""
        places = {key: place for place, key in enumerate(self.signable)}
        clauses = {one.clause: places[key] - 0.5 for key, one in reversed(self.signable.items())}

        def order(comment: Comment) -> tuple[float, str, str]:
            place = places.get(comment.key, clauses.get(comment.clause, len(places)))
            return place, comment.key, "" if comment.key else comment.clause

        return list(enumerate(sorted(self.comments, key=order), 1))

    @cached_property
    def national_by_key(self) -> dict[str, NationalChoice]:
        """The nationally determined parameters, by their places in the book."""
        return {key_of(one.subject): one for one in self.national.choices}

    @cached_property
    def _findings(self) -> dict[str, list[tuple[str, AuditFinding]]]:
        found = defaultdict(list)
        for number, finding in enumerate(self.findings, 1):
            group = "rule" if finding.rule in self.model.rules else "input"
            for key in (f"table {finding.table}", f"{group} {finding.rule}"):
                found[key].append((f"finding {number}", finding))
        return found

    def findings_on(self, subject: Rule | Input | Table) -> list[tuple[str, AuditFinding]]:
        """Return the findings on a subject, each with its own key."""
        return self._findings.get(key_of(subject), [])
