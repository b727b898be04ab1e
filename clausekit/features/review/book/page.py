"""A book and its pages, in no format yet."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from clausekit.render.document import Block

# The parts of a book, after its first page.
REVIEW, IMPACT, CLAUSES, MEMBERS, REFERENCE = "Review", "Impact", "Clauses", "Members", "Reference"


@dataclass(frozen=True)
class Disclosure:
    """Detail that a reader can open on screen, and that the PDF leaves out."""

    summary: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Page:
    """One page on screen, or one section of the PDF."""

    part: str  # of the book: pages of one part are listed together
    name: str  # from which its file is named
    title: str
    key: str
    blocks: Sequence[Block | Disclosure]

    @property
    def shown(self) -> list[Block]:
        """The blocks that are not folded away."""
        return [block for block in self.blocks if not isinstance(block, Disclosure)]


@dataclass(frozen=True)
class Book:
    """All the pages, in order."""

    title: str
    short_title: str
    imprint: str  # which rules it was made from, and by what
    pages: Sequence[Page]
    aliases: Mapping[str, str]  # further keys, and the key of the place of each
