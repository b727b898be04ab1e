"""The words of the book, for its search page."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausekit.features.review.book.page import REVIEW, Page
from clausekit.render.document import Inline, Line, Marked, Paragraph, SectionTitle, Span, Tabular, WorkedStep
from clausekit.render.terminal import printable
from clausekit.render.typeset.boxes import Box


class SearchEntry(NamedTuple):
    """One place that a search can lead to, and its words."""

    key: str
    where: str
    title: str
    text: str


def _plain_box(box: Box) -> str:
    parts = [_plain_box(part) for part in box.parts]
    match box.kind:
        case "fraction" | "power":
            wrapped = (
                f"({text})" if one.kind in ("row", "fraction") else text
                for one, text in zip(box.parts, parts, strict=True)
            )
            return (" / " if box.kind == "fraction" else "^").join(wrapped)
        case "subscript":
            return "_".join(parts)
        case "fence":
            return parts[0].join(box.text)
        case "root":
            return f"√({parts[0]})"
        case "operator":
            return f" {box.text} "
        case "space":
            return " "
        case _:
            return box.text + "".join(parts)


def _plain_part(part: Inline) -> str:
    if isinstance(part, Marked):
        return plain(part.line)
    if isinstance(part, Box):
        return _plain_box(part)
    return part if isinstance(part, str) else part.text if isinstance(part, Span) else ""


def plain(line: Line) -> str:
    """Return a line as plain text."""
    return printable("".join(map(_plain_part, line)))


def _words(blocks: Iterable[object]) -> str:
    lines: list[Line] = []
    for block in blocks:
        if isinstance(block, Paragraph):
            lines.append(block.line)
        elif isinstance(block, Tabular):
            lines += [cell for row in block.rows for cell in row.cells]
    return " ".join(map(plain, lines))


def search_entries(page: Page) -> Iterator[SearchEntry]:
    """Yield the page itself, and each heading, step and row on it that has a key."""
    yield SearchEntry(page.key, page.part, page.title, _words(page.blocks[:1]))
    for block in page.blocks:
        if isinstance(block, SectionTitle) and block.key:
            yield SearchEntry(block.key, page.part, block.text, "")
        elif isinstance(block, WorkedStep) and block.key:
            where = block.margin[0] if page.part != REVIEW else f"{page.title}, {block.margin[0]}"
            yield SearchEntry(block.key, where, plain(block.title), _words(block.body))
        elif isinstance(block, Tabular):
            for row in (row for row in block.rows if row.key):
                cells = list(map(plain, row.cells))
                yield SearchEntry(row.key, page.title, " ".join(cells[:2]), ". ".join(cells[2:]))
