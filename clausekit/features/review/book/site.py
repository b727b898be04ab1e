"""The book as static pages, which work from a disk and fetch nothing."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from clausekit.features.review.book.page import IMPACT, REVIEW, Book, Disclosure, Page
from clausekit.features.review.book.responses import RESPONSES
from clausekit.features.review.book.search import search_entries
from clausekit.render.document import Document, Inline, SectionTitle
from clausekit.render.html import Writer, style
from clausekit.render.terminal import printable
from clausekit.render.typeset.boxes import Box
from clausekit.render.typeset.mathml import mathml

PDF, COMMENTS = "book.pdf", "comments.xlsx"
_TEMPLATES = Path(__file__).parent / "templates"
# In digits. A book is read at a desk; on a phone, a wide formula scrolls.
_WIDEST_FORMULA = 70
_SEARCH = Page("", "search", "Search", "#search", ())


def _slugs(names: Iterable[str]) -> dict[str, str]:
    """Return plain names that differ even where letter case does not count."""
    found: dict[str, str] = {}
    taken: set[str] = set()
    for name in dict.fromkeys(names):
        slug = stem = re.sub(r"[^a-z0-9._]+", "-", name.lower()).strip("-.")[:80] or "part"
        while slug in taken:
            slug = f"{stem}-{len(taken)}" if slug == stem else f"{slug}-"
        taken.add(found.setdefault(name, slug))
    return found


class _SiteWriter(Writer):
    """Writes blocks as HTML whose links lead from page to page."""

    def __init__(self, book: Book, files: Mapping[str, str]) -> None:
        homes = {
            key: files[page.name] for page in book.pages for key in (page.key, *Document("", blocks=page.shown).ids)
        }
        slugs = _slugs(homes)
        super().__init__({alias: slugs[key] for alias, key in book.aliases.items() if key in slugs} | slugs)
        self._files = {slugs[key]: file for key, file in homes.items()}

    def address(self, key: str) -> str | None:
        return f"{self._files[self.ids[key]]}#{self.ids[key]}" if key in self.ids else None

    def inline(self, part: Inline) -> str:
        return mathml(part, self.address, _WIDEST_FORMULA) if isinstance(part, Box) else super().inline(part)

    def page(self, page: Page) -> Iterator[str]:
        for block in page.blocks:
            if isinstance(block, Disclosure):
                yield f"<details><summary>{self.inline(block.summary)}</summary>{self.all(block.blocks)}</details>"
            else:
                yield self.block(block)


def _parts(pages: Sequence[Page]) -> list[tuple[str, list[Page]]]:
    return [(part, list(group)) for part, group in groupby(pages, lambda page: page.part) if part]


def site_files(book: Book) -> Iterator[tuple[str, str]]:
    """Yield the name and content of each file of the site."""
    environment = Environment(loader=FileSystemLoader(_TEMPLATES), autoescape=True, undefined=StrictUndefined)
    environment.filters["printable"] = printable
    template, pages = environment.get_template("page.html"), book.pages
    files = {name: f"{slug}.html" for name, slug in _slugs(page.name for page in (_SEARCH, *pages)).items()}
    writer = _SiteWriter(book, files)
    for index, page in enumerate((*pages, _SEARCH)):
        headings = (one for one in page.blocks if isinstance(one, SectionTitle) and one.key)
        yield (
            files[page.name],
            template.render(
                book=book,
                page=page,
                files=files,
                place=writer.ids.get(page.key, "search"),
                parts=_parts(pages),
                headings=[(writer.ids[one.key], one.text) for one in headings],
                previous=pages[index - 1] if 0 < index < len(pages) else None,
                following=pages[index + 1] if index + 1 < len(pages) else None,
                body="\n".join(writer.page(page)),
                pdf=PDF,
                comments=COMMENTS,
                responses=RESPONSES if "comments" in files else "",
            ),
        )
    # Of equal matches, the search lists the earlier, and a clause is more likely to be wanted than a remark on it.
    ranked = sorted(pages, key=lambda page: page.part in (REVIEW, IMPACT))
    entries = [[writer.address(key), *texts] for page in ranked for key, *texts in search_entries(page)]
    # A script and not JSON, since a browser will not fetch data from a disk.
    yield "search-index.js", f"const ENTRIES = {json.dumps(entries, separators=(',', ':'))};\n"
    yield "search.js", (_TEMPLATES / "search.js").read_text(encoding="utf-8")
    yield "book.css", style() + (_TEMPLATES / "book.css").read_text(encoding="utf-8")
