"""Blocks of a document as HTML for the page, whose policy allows no inline style."""

from collections.abc import Callable, Iterable
from html import escape
from urllib.parse import quote

from clausekit.render.document import Bar, Block, Inline, Span
from clausekit.render.html import Writer, style
from clausekit.render.typeset.boxes import Box
from clausekit.render.typeset.mathml import mathml
from clausekit.render.typeset.symbols import symbol_box

_WIDEST_FORMULA = 60  # digits


class ScreenWriter(Writer):
    """Writes a link as `#KIND=KEY`, which the page follows, for each key that `leads_somewhere`."""

    def __init__(self, kind: str = "", leads_somewhere: Callable[[str], bool] = lambda key: False) -> None:
        super().__init__({})
        self._kind, self._leads_somewhere = kind, leads_somewhere

    def address(self, key: str) -> str | None:
        if key and self._leads_somewhere(key):
            return f"#{self._kind}={quote(key, safe='', errors='replace')}"
        return None

    def place(self, key: str) -> str:
        return f' data-key="{escape(key)}"' if key else ""

    def inline(self, part: Inline) -> str:
        if isinstance(part, Bar):
            filled = f'<rect width="{max(min(part.ratio, 1), 0):.0%}" height="100%"/>'
            return f'<svg class="bar {escape(part.status)}" aria-hidden="true">{filled}</svg>'
        if isinstance(part, Box):
            return mathml(part, self.address, _WIDEST_FORMULA)
        if isinstance(part, Span) and (target := self.address(part.link)):
            return f'<a href="{target}">{super().inline(part)}</a>'
        return super().inline(part)


def linked_to_working(blocks: Iterable[Block]) -> str:
    """Return blocks in which each value, check and item leads to its working."""
    return ScreenWriter("working", lambda key: not key.startswith(("#", "claim "))).all(blocks)


def symbol_html(symbol: str) -> str:
    """Return a symbol such as `f_b` as mathematics."""
    return mathml(symbol_box(symbol)) if symbol else ""


def block_styles() -> str:
    """Return the style sheet that these fragments share with the calculation sheet and the book."""
    return style()
