"""The page that gathers every change from the other set."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from clausekit.features.diff.text import change_cite, proposal_fields, shows_whole_tables
from clausekit.features.review.book.impact import reaching
from clausekit.features.review.book.material import Material, key_of
from clausekit.features.review.book.page import REVIEW, Page
from clausekit.features.review.book.redline import KINDS, marked_lines, other_changes, whole_table
from clausekit.features.review.book.words import cited, link, noted, redlined, spaced
from clausekit.model.sets import Heading, Rule
from clausekit.render.document import (
    Block,
    Line,
    Marked,
    Paragraph,
    Row,
    SectionTitle,
    Span,
    Tabular,
    WorkedStep,
    lines,
)

if TYPE_CHECKING:
    from clausekit.features.diff.changes import Change

_LESSER = ("cell", "clause", "label", "also", "evidence", "basis", "message")


def change_summary(material: Material) -> str:
    """Return how many changes there are of each kind."""
    assert material.redline is not None
    counts = Counter(change.kind for change in material.redline.diff.changes)
    parts = [f"{counts[kind]} {words.split(',')[0].lower()}" for kind, words in KINDS.items() if counts[kind]]
    return ", ".join(parts) or "none"


def proposal(heading: Heading) -> list[Paragraph]:
    """Return who proposes an overlay and why, where it says."""
    return [Paragraph([Span("strong", f"{label}: "), text]) for label, text in proposal_fields(heading)]


def _body(change: Change, material: Material) -> Iterator[Paragraph | Tabular]:
    is_typeset = change.group == "rule" and change.sets[1] == material.model.heading
    if isinstance(change.old, Rule) and change.new is None and change.old.says:
        yield Paragraph([Marked("removed", [change.old.says])])
    yield from (Paragraph(line, "formula") for line in (marked_lines(change, material) if is_typeset else ()))
    yield from other_changes(change, (*_LESSER, "formula", "allows for", "absent") if is_typeset else _LESSER)
    cells = [detail for detail in change.details if detail.aspect == "cell"]
    if cells and not shows_whole_tables(change):
        rows = [Row([[spaced(", ".join(cell.at))], redlined(cell.old, cell.new)]) for cell in cells]
        yield Tabular(lines("Cell", "Value"), rows, "ll")
    yield from noted("Clause:", [[change_cite(change)]] if change_cite(change) else [])
    assert material.redline is not None
    if count := reaching(change, material.redline):
        tried = sum(impact.examined for impact in material.redline.impacts)
        yield from noted("Reached by", [[link(f"{count:,} of the {tried:,} members tried.", "#impact")]])


def _step(change: Change, material: Material) -> WorkedStep:
    subject = change.new or change.old
    title = spaced(change.key).capitalize() if change.group == "erratum" else change.title
    heading: Line = [Span("strong", title, material.change_key(change)), Span("quiet", f" ({change.group})")]
    margin = [cited(getattr(subject, "clause", "")) or change.group.capitalize(), KINDS[change.kind]]
    return WorkedStep("", margin, heading, list(_body(change, material)))


def _shown(change: Change, material: Material, printed: set[int]) -> Iterator[Block]:
    """Yield a change with its tables and plots. `printed` holds the tables that the page has shown already."""
    yield _step(change, material)
    for table, is_old in zip(change.tables, (True, False), strict=True):
        if table is None or not shows_whole_tables(change):
            continue
        if id(table) in printed:
            yield Paragraph([f"The cells of {table.label}, {table.title}, are shown above."], "quiet")
        else:
            printed.add(id(table))
            yield from whole_table(table, is_old)
    yield from material.plots(change)


def _listed(changes: list[Change], material: Material) -> Tabular:
    rows = [
        Row(lines(link(one.title, material.change_key(one)), one.group, KINDS[one.kind], change_cite(one)))
        for one in changes
    ]
    return Tabular(lines("Title", "What", "Change", "Clause"), rows, "llll", True)


def changes_page(material: Material) -> Page:
    """Return the changes of substance in full, and then a list of the rest."""
    assert material.redline is not None
    diff, order = material.redline.diff, {key_of(one): at for at, one in enumerate(material.provisions)}
    changes = sorted(diff.changes, key=lambda one: order.get(material.change_key(one), len(order)))
    weighty = [one for one in changes if one.substantive and diff.touches_shared_member(one)]
    lead: Line = [f"From {diff.old} to {diff.new}: {change_summary(material)}. Here and in the clauses, "]
    lead += [Marked("removed", ["what goes"]), " is struck out and ", Marked("added", ["what comes"]), " is green."]
    blocks: list[Block] = [*proposal(diff.proposal), Paragraph(lead)]
    printed: set[int] = set()
    for kind in ("changed", "added", "removed"):
        if steps := [block for one in weighty if one.kind == kind for block in _shown(one, material, printed)]:
            blocks += [SectionTitle(KINDS[kind], key=f"changes {kind}"), *steps]
    apart = [one for one in changes if one.substantive and not diff.touches_shared_member(one)]
    rest = {
        "Only in members that one set lacks": apart,
        "With no change of substance": [one for one in changes if not one.substantive],
    }
    for title, listed in rest.items():
        blocks += [SectionTitle(title, key=title), _listed(listed, material)] if listed else []
    return Page(REVIEW, "changes", f"Changes from {diff.old}", "#changes", blocks)
