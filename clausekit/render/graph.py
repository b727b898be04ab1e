"""A dependency graph as SVG, which reads from the top down."""

import textwrap
from collections import defaultdict
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from clausekit.render.graph_layout import layout
from clausekit.render.terminal import printable
from clausekit.render.typeset.symbols import symbol_svg

# For a page that shows the graph: pointing at a vertex, or tabbing to it, picks out what feeds it.
STYLE = """
.graph text { font-family: system-ui, sans-serif; }
.graph a:hover path, .graph a:focus path { stroke: #c2410c; stroke-width: 2.4; stroke-opacity: 1; }
.graph a:hover rect, .graph a:focus rect { stroke: #c2410c; stroke-width: 2.4; }
"""
_WIDTH, _HEIGHT, _ACROSS, _DOWN, _MARGIN = 112, 46, 122, 72, 4
_LETTERS = 21
_FILLS = {"input": "#f1f3f5", "pass": "#dcf2e3", "fail": "#fbdedb", "undecided": "#fdf0cd"}
_MARKED, _PLAIN = "#1d4f91", "#9aa3ad"


class Vertex(NamedTuple):
    key: str
    title: str
    symbol: str = ""  # as a rule file spells it
    detail: str = ""  # follows the symbol: a value, or a clause
    href: str = ""
    kind: str = ""  # input, pass, fail and undecided each have a colour
    marked: bool = False  # on the path that matters; so is an edge between two such


def _text(x: float, y: float, size: float, content: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" font-size="{size}">{content}</text>'


def _stroke(marked: bool) -> str:
    return f'stroke="{_MARKED}" stroke-width="1.6"' if marked else f'stroke="{_PLAIN}" stroke-width=".8"'


def _box(vertex: Vertex, x: float, y: float) -> str:
    title = printable(vertex.title)
    lines = textwrap.wrap(title, _LETTERS, max_lines=2, placeholder="…")
    detail = printable(vertex.detail)
    detail = detail if len(detail) <= _LETTERS else detail[: _LETTERS - 1] + "…"
    top = y + (12 if len(lines) > 1 else 18)
    return "".join(
        [
            f"<title>{escape(title)}</title>",
            f'<rect x="{x - _WIDTH / 2:.0f}" y="{y:.0f}" width="{_WIDTH}" height="{_HEIGHT}" ',
            f'rx="{12 if vertex.kind == "input" else 3}" fill="{_FILLS.get(vertex.kind, "#fff")}" ',
            f"{_stroke(vertex.marked)}/>",
            *(_text(x, top + 11 * index, 9.5, escape(line)) for index, line in enumerate(lines)),
            _text(x, y + 38, 10.5, f"{symbol_svg(printable(vertex.symbol))} {escape(detail)}"),
        ]
    )


def _edge(start: tuple[float, float], end: tuple[float, float], marked: bool) -> str:
    (x0, y0), (x1, y1) = (start[0], start[1] + _HEIGHT), end
    x1 += max(-40, min(40, (x0 - x1) / 8))
    bend = min((y1 - y0) * 0.6, 40)
    curve = f"M{x0:.0f} {y0:.0f}C{x0:.0f} {y0 + bend:.0f} {x1:.0f} {y1 - bend:.0f} {x1:.0f} {y1:.0f}"
    return f'<path d="{curve}m-3 -5l3 5l3 -5" fill="none" stroke-opacity=".75" {_stroke(marked)}/>'


def graph_svg(vertices: Sequence[Vertex], edges: Iterable[tuple[str, str]], label: str, columns: int = 7) -> str:
    """Each edge runs from a key to one that it feeds; one with an end that is not among the vertices is dropped."""
    known = {vertex.key: vertex for vertex in vertices}
    kept = [(source, user) for source, user in dict.fromkeys(edges) if source in known and user in known]
    places = {
        key: (_MARGIN + _WIDTH / 2 + column * _ACROSS, _MARGIN + level * _DOWN)
        for key, (column, level) in layout(list(known), kept, columns).items()
    }
    incoming: dict[str, str] = defaultdict(str)
    for source, user in kept:
        incoming[user] += _edge(places[source], places[user], known[source].marked and known[user].marked)
    groups = []
    # From the bottom up, so that each box covers the edges that pass behind it.
    for key, (x, y) in reversed(places.items()):
        content, href = _box(known[key], x, y) + incoming[key], escape(known[key].href)
        groups.append(f'<a href="{href}">{content}</a>' if href else f"<g>{content}</g>")
    width = max((x for x, _ in places.values()), default=0) + _WIDTH / 2 + _MARGIN
    height = max((y for _, y in places.values()), default=0) + _HEIGHT + _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="graph" viewBox="0 0 {width:.0f} {height:.0f}" '
        f'width="{width:.0f}" height="{height:.0f}" role="group" aria-label="{escape(printable(label))}" '
        f'font-family="Libertinus Serif, sans-serif" text-anchor="middle" fill="#1a1d21">{"".join(groups)}</svg>'
    )
