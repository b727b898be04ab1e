"""The page that gathers every change from the other set."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from clausekit.features.diff.text import change_cite
from clausekit.features.review.book.material import Material, key_of
from clausekit.features.review.book.page import REVIEW, Page
from clausekit.features.review.book.redline import KINDS, marked_lines, other_changes
from clausekit.features.review.book.words import cited, link, noted, redlined, spaced
from clausekit.model.sets import Rule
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
    assert material.redline is not None
    counts = Counter(change.kind for change in material.redline.diff.changes)
    return (
        ", ".join(f"{counts[kind]} {words.split(',')[0].lower()}" for kind, words in KINDS.items() if counts[kind])
        or "none"
    )


def _key(change: Change, material: Material) -> str:
    return f"{change.group} {change.key}" if change.new and change.sets[1] == material.model.heading else ""


def _body(change: Change, material: Material) -> Iterator[Paragraph | Tabular]:
    is_typeset = change.group == "rule" and change.sets[1] == material.model.heading
    if isinstance(change.old, Rule) and change.new is None and change.old.says:
        yield Paragraph([Marked("removed", [change.old.says])])
    yield from (Paragraph(line, "formula") for line in (marked_lines(change, material) if is_typeset else ()))
    yield from other_changes(change, (*_LESSER, "formula") if is_typeset else _LESSER)
    if cells := [detail for detail in change.details if detail.aspect == "cell"]:
        rows = [Row([[spaced(", ".join(cell.at))], redlined(cell.old, cell.new)]) for cell in cells]
        yield Tabular(lines("Cell", "Value"), rows, "ll")
    yield from noted("Clause:", [[change_cite(change)]] if change_cite(change) else [])


def _step(change: Change, material: Material) -> WorkedStep:
    subject = change.new or change.old
    title = spaced(change.key).capitalize() if change.group == "erratum" else change.title
    heading: Line = [Span("strong", title, _key(change, material)), Span("quiet", f" ({change.group})")]
    margin = [cited(getattr(subject, "clause", "")) or change.group.capitalize(), KINDS[change.kind]]
    return WorkedStep("", margin, heading, list(_body(change, material)))


def _listed(changes: list[Change], material: Material) -> Tabular:
    rows = [
        Row(lines(link(one.title, _key(one, material)), one.group, KINDS[one.kind], change_cite(one)))
        for one in changes
    ]
    return Tabular(lines("Title", "What", "Change", "Clause"), rows, "llll", True)


def changes_page(material: Material) -> Page:
    assert material.redline is not None
    diff, order = material.redline.diff, {key_of(one): at for at, one in enumerate(material.provisions)}
    changes = sorted(diff.changes, key=lambda one: order.get(_key(one, material), len(order)))
    weighty = [one for one in changes if one.substantive and diff.touches_shared_member(one)]
    lead: Line = [f"From {diff.old} to {diff.new}: {change_summary(material)}. Here and in the clauses, "]
    lead += [Marked("removed", ["what goes"]), " is struck out and ", Marked("added", ["what comes"]), " is green."]
    blocks: list[Block] = [Paragraph(lead)]
    for kind in ("changed", "added", "removed"):
        if steps := [_step(one, material) for one in weighty if one.kind == kind]:
            blocks += [SectionTitle(KINDS[kind], key=f"changes {kind}"), *steps]
    rest = {
        "Only in members that one set lacks": [
            one for one in changes if one.substantive and not diff.touches_shared_member(one)
        ],
        "With no change of substance": [one for one in changes if not one.substantive],
    }
    for title, listed in rest.items():
        blocks += [SectionTitle(title, key=title), _listed(listed, material)] if listed else []
    return Page(REVIEW, "changes", f"Changes from {diff.old}", "#changes", blocks)
