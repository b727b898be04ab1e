"""A document as PDF. Its text reaches Typst as data, so none of it can be read as markup."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from clausekit.render import document as blocks
from clausekit.render.document import Bar, Block, Document, Highlight, Inline, Line, Span
from clausekit.render.graph import graph_svg
from clausekit.render.terminal import printable
from clausekit.render.typeset.typst import compile_pdf, typst_math

_UNBROKEN = re.compile(r"[!-~]{24}(?=[!-~]{6})")


def _text(text: str) -> str:
    """Text with somewhere to break, however long its words."""
    return _UNBROKEN.sub("\\g<0>\u200b", printable(text))


class _Data:
    def __init__(self, ids: Mapping[str, str]) -> None:
        self.ids = ids

    def inline(self, part: Inline) -> Any:
        if isinstance(part, str):
            return _text(part)
        if isinstance(part, Span):
            return [part.style, _text(part.text), self.ids.get(part.link)]
        if isinstance(part, blocks.Marked):
            return [part.style, self.line(part.line), None]
        if isinstance(part, Bar):
            return ["bar", min(part.ratio, 1.0), part.status]
        if isinstance(part, Highlight):
            return ["answer", typst_math(part.box), None]
        return ["math", typst_math(part, self.ids.get), None]

    def line(self, line: Line) -> list[Any]:
        return [self.inline(part) for part in line]

    def cells(self, row: blocks.Row, columns: str) -> list[Any]:
        """A number stays on one line with its unit."""
        return [
            self.line([part.replace(" ", "\xa0") if kind == "r" and isinstance(part, str) else part for part in cell])
            for kind, cell in zip(columns, row.cells, strict=True)
        ]

    def block(self, block: Block) -> dict[str, Any]:
        return {"kind": type(block).__name__, "id": self.ids.get(getattr(block, "key", "")), **self.content(block)}

    def content(self, block: Block) -> dict[str, Any]:
        match block:
            case blocks.SectionTitle(text, level):
                return {"text": _text(text), "level": level}
            case blocks.Paragraph(line, style) | blocks.Banner(style, line):
                return {"line": self.line(line), "style": style}
            case blocks.Bullets(lines):
                return {"lines": list(map(self.line, lines))}
            case blocks.Graph(vertices, edges, label):
                return {"svg": graph_svg(vertices, edges, label)}
            case blocks.WorkedStep(_, margin, title, body, folded):
                parts = list(map(self.block, body))
                return {"margin": margin, "title": self.line(title), "body": parts, "is_brief": bool(folded)}
            case blocks.Tabular(header, rows, columns):
                listed = [[self.cells(row, columns), self.ids.get(row.key), row.marked] for row in rows]
                return {"header": list(map(self.line, header)), "rows": listed, "columns": list(columns)}
            case blocks.Figures(views):
                return {"views": views}
            case blocks.FoldedSteps():
                return {}


def as_pdf(document: Document) -> bytes:
    data = {name: _text(getattr(document, name)) for name in ("title", "subject", "header", "footer")}
    fields = [(name, _text(value)) for name, value in document.fields]
    printed = (block for block in document.blocks if not isinstance(block, blocks.FoldedSteps))
    content = list(map(_Data(document.ids).block, printed))
    source = (Path(__file__).parent / "templates" / "page.typ").read_text(encoding="utf-8")
    return compile_pdf(source, {**data, "fields": fields, "is_book": document.is_book, "blocks": content})
