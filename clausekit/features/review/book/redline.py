"""Changes marked in place."""

from __future__ import annotations

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import TYPE_CHECKING

from clausekit.features.diff.grids import cell_grid
from clausekit.features.review.book.formulae import Formulae
from clausekit.features.review.book.material import Material
from clausekit.features.review.book.words import readable, redlined, spaced
from clausekit.model.sets import Rule
from clausekit.model.tables import Table
from clausekit.render.document import Line, Marked, Paragraph, Row, Span, Tabular, lines
from clausekit.render.typeset.boxes import Box

if TYPE_CHECKING:
    from clausekit.features.diff.changes import Change

KINDS = {
    "added": "New",
    "removed": "Removed",
    "changed": "Changed",
    "equivalent": "Rewritten, same meaning",
    "renumbered": "Renumbered",
    "reworded": "Reworded",
}
# The rest of a change is marked where it stands.
_MARKED_IN_PLACE = ("formula", "cell", "title", "says", "message", "evidence", "basis", "allows for", "absent")
_ASPECTS = {"also": "further clauses", "use": "reading used", "type": "kind or unit", "says": "wording"}


def _unlinked(box: Box) -> Box:
    return Box(box.kind, box.text, tuple(map(_unlinked, box.parts)))


def _as_read(line: Line) -> tuple[object, ...]:
    return tuple(_unlinked(one) if isinstance(one, Box) else one.text if isinstance(one, Span) else one for one in line)


def marked_lines(change: Change, material: Material) -> Iterator[Line]:
    """Yield a rule's old and new lines together."""
    assert material.redline is not None
    old = Formulae(change.old, material.redline.old).lines() if isinstance(change.old, Rule) else []
    new = Formulae(change.new, material.readings).lines() if isinstance(change.new, Rule) else []
    matcher = SequenceMatcher(None, list(map(_as_read, old)), list(map(_as_read, new)), autojunk=False)
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if tag == "equal":
            yield from new[new_start:new_end]
        else:
            yield from lines(*(Marked("removed", line) for line in old[old_start:old_end]))
            yield from lines(*(Marked("added", line) for line in new[new_start:new_end]))


def whole_table(table: Table, is_old: bool) -> Iterator[Paragraph | Tabular]:
    """Yield all the cells of a table that goes, or of one that comes."""
    cells = cell_grid(table)
    label = Marked("removed", ["Old cells"]) if is_old else Marked("added", ["New cells"])
    yield Paragraph([label, f" {cells.caption}."])
    rows = [Row(lines(*map(spaced, row))) for row in cells.rows]
    yield Tabular(lines(*map(spaced, cells.header)), rows, "l" * cells.stubs + "r" * (len(cells.header) - cells.stubs))


def marked_text(text: str, aspect: str, change: Change | None) -> Line:
    """Return a title or a sentence, as a redline if the change is to it."""
    detail = next((one for one in change.details if one.aspect == aspect), None) if change else None
    return redlined(detail.old, detail.new) if detail else [text]


def other_changes(change: Change | None, skipped: tuple[str, ...] = _MARKED_IN_PLACE) -> Iterator[Paragraph]:
    """Yield a line for each aspect of a change that is not marked where it stands."""
    for detail in change.details if change else ():
        if detail.aspect not in skipped:
            label = spaced(_ASPECTS.get(detail.aspect, detail.aspect)).capitalize()
            yield Paragraph([Span("strong", f"{label}: "), *redlined(readable(detail.old), readable(detail.new))])
