"""A book and its pages, in no format yet."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from clausekit.render.document import Block

# The parts of a book, after its first page.
REVIEW, CLAUSES, MEMBERS, REFERENCE = "Review", "Clauses", "Members", "Reference"


@dataclass(frozen=True)
class Folded:
    """Detail that a reader can open on screen, and that the PDF leaves out."""

    summary: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Page:
    part: str  # of the book: pages of one part are listed together
    name: str  # from which its file is named
    title: str
    key: str
    blocks: Sequence[Block | Folded]

    @property
    def shown(self) -> list[Block]:
        return [block for block in self.blocks if not isinstance(block, Folded)]


@dataclass(frozen=True)
class Book:
    title: str
    short_title: str
    imprint: str  # which rules it was made from, and by what
    pages: Sequence[Page]
    aliases: Mapping[str, str]  # further keys, and the key of the place of each
