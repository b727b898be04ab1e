"""A document as one HTML file, which has no script and fetches nothing."""

import re
from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path

from clausekit.render import document as blocks
from clausekit.render import graph
from clausekit.render.document import Bar, Block, Document, Highlight, Inline, Line, Span
from clausekit.render.terminal import printable
from clausekit.render.typeset import mathml

TEMPLATES = Path(__file__).parent / "templates"
_TAGS = {"strong": "strong", "quiet": "small", "code": "code", "added": "ins", "removed": "del", "suspect": "mark"}


def _text(text: str) -> str:
    return escape(printable(text))


def _css_text(text: str) -> str:
    return re.sub("[^A-Za-z0-9 ]", lambda match: f"\\{ord(match[0]):06x} ", printable(text))


def style() -> str:
    """For whatever is inside an element of the class `clausekit`."""
    return (TEMPLATES / "blocks.css").read_text(encoding="utf-8") + mathml.STYLE + graph.STYLE


class Writer:
    def __init__(self, ids: Mapping[str, str]) -> None:
        self.ids = ids

    def address(self, key: str) -> str | None:
        return f"#{self.ids[key]}" if key in self.ids else None

    def place(self, key: str) -> str:
        return f' id="{self.ids[key]}"' if key in self.ids else ""

    def inline(self, part: Inline) -> str:
        if isinstance(part, str):
            return _text(part)
        if isinstance(part, blocks.Marked):
            return f"<{_TAGS[part.style]}>{self.line(part.line)}</{_TAGS[part.style]}>"
        if isinstance(part, Highlight):
            return f'<span class="answer">{mathml.mathml(part.box)}</span>'
        if isinstance(part, Bar):
            filled = f'<span style="width:{min(part.ratio, 1):.0%}"></span>'
            return f'<span class="bar {escape(part.status)}" aria-hidden="true">{filled}</span>'
        if not isinstance(part, Span):
            return mathml.mathml(part, self.address)
        if part.style == "status":
            return f'<span class="status {escape(part.text)}">{_text(part.text.replace("_", " "))}</span>'
        tag = _TAGS.get(part.style)
        text = f"<{tag}>{_text(part.text)}</{tag}>" if tag and part.text else _text(part.text)
        return f'<a href="{self.address(part.link)}">{text}</a>' if part.link in self.ids else text

    def line(self, line: Line) -> str:
        return "".join(map(self.inline, line))

    def grid(self, grid: blocks.Tabular) -> str:
        heads = zip(grid.columns, grid.header, strict=True)
        head = "".join(f'<th class="{kind}" scope="col">{self.line(cell)}</th>' for kind, cell in heads)
        names = [_text(cell[0]) if grid.stacks and cell and isinstance(cell[0], str) else "" for cell in grid.header]
        starts = [
            f'<td class="{kind}" data-name="{name}">' if name else f'<td class="{kind}">'
            for kind, name in zip(grid.columns, names, strict=True)
        ]
        rows = []
        for row in grid.rows:
            cells = "".join(f"{start}{self.line(cell)}</td>" for start, cell in zip(starts, row.cells, strict=True))
            marked = ' class="marked"' if row.marked else ""
            rows.append(f"<tr{self.place(row.key)}{marked}>{cells}</tr>\n")
        kinds = " ".join(["stacks"] * grid.stacks + ["full"] * ("w" in grid.columns) + ["dense"] * (len(starts) > 8))
        table = f'<table class="{kinds}"><thead><tr>{head}</tr></thead><tbody>{"".join(rows)}</tbody></table>'
        return f'<div class="scroll">{table}</div>'

    def step(self, step: blocks.WorkedStep) -> str:
        cited = "".join(f"<span>{_text(part)}</span> " for part in step.margin)
        clause, title = f'<p class="clause">{cited}</p>', f'<p class="title">{self.line(step.title)}</p>'
        if not step.folded:
            return f'<div class="step"{self.place(step.key)}>{clause}<div>{title}{self.all(step.body)}</div></div>'
        more = f'<details class="folded"><summary>in full</summary>{self.all(step.folded)}</details>'
        return (
            f'<div class="step brief"{self.place(step.key)}>{clause}{title}<div>{self.all(step.body)}</div>{more}</div>'
        )

    def block(self, block: Block) -> str:
        match block:
            case blocks.SectionTitle(text, level, key):
                return f"<h{level + 1}{self.place(key)}>{_text(text)}</h{level + 1}>"
            case blocks.Paragraph(line, kind):
                return f'<p class="{kind}">{self.line(line)}</p>'
            case blocks.Bullets(lines):
                return f"<ul>{''.join(f'<li>{self.line(line)}</li>' for line in lines)}</ul>"
            case blocks.Banner(verdict, line):
                words = f"<strong>{_text(verdict.upper())}</strong> <span>{self.line(line)}</span>"
                return f'<p class="verdict {escape(verdict)}">{words}</p>'
            case blocks.Figures(views):
                figures = (f"<figure>{svg}<figcaption>{_text(title)}</figcaption></figure>" for svg, title in views)
                return f'<div class="figures">{"".join(figures)}</div>'
            case blocks.Graph(vertices, edges, label):
                linked = [vertex._replace(href=self.address(vertex.key) or "") for vertex in vertices]
                return f'<div class="scroll">{graph.graph_svg(linked, edges, label)}</div>'
            case blocks.WorkedStep():
                return self.step(block)
            case blocks.FoldedSteps(label, steps):
                return f'<details class="folded"><summary>{self.line(label)}</summary>{self.all(steps)}</details>'
            case blocks.Tabular():
                return self.grid(block)

    def all(self, content: Iterable[Block]) -> str:
        return "\n".join(map(self.block, content))


def as_html(document: Document) -> str:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True, undefined=StrictUndefined)
    environment.filters |= {"printable": printable, "css_text": _css_text}
    headings = (block for block in document.blocks if isinstance(block, blocks.SectionTitle))
    return environment.get_template("page.html").render(
        document=document,
        contents=[(document.ids[one.key], one.text) for one in headings if one.level == 1 and one.key],
        style=style(),
        body=Writer(document.ids).all(document.blocks),
    )
