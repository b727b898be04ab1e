"""The book as one document, for its PDF."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from clausekit.features.review.book.page import Book
from clausekit.render.document import Block, Document, SectionTitle


def _blocks(book: Book) -> Iterator[Block]:
    for part, pages in groupby(book.pages, lambda page: page.part):
        yield SectionTitle(part or "About this book")
        for page in pages:
            yield from [SectionTitle(page.title, 2, page.key)] if part else ()
            yield from (replace(one, level=3) if isinstance(one, SectionTitle) else one for one in page.shown)


def volume(book: Book) -> Document:
    """Return the book as one document."""
    return Document(
        title=book.title,
        subject="The provisions as they are encoded, for review",
        blocks=list(_blocks(book)),
        header=book.short_title,
        footer=book.imprint,
        aliases=book.aliases,
        is_book=True,
    )
