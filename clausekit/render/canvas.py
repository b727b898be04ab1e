"""Shapes in metres, drawn to one scale as SVG. Lettering and arrows keep their size whatever the scale."""

import math
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from clausekit.render.terminal import printable
from clausekit.render.typeset.symbols import symbol_svg

_INK, _THIN = "#1a1d21", "#555d66"
_FILLS = {"plain": "#f3efe8", "cut": "#d5cbbd", "void": "#fff", "shaded": "#8fb0da", "dashed": "none", "heavy": _THIN}
_FILLS |= {"pass": "#8ccfa3", "fail": "#e2574c", "undecided": "#f2c14e"}
_VIVID = {"pass": "#3f9d63", "fail": "#d92b1f", "undecided": "#e0a010"}
# The top of each band of utilisation that passes, and its colour.
_BANDS = {0.5: "#e4f2e8", 0.75: "#b9e0c6", 0.9: "#84c99c", 1.0: "#4daa72"}
_FILLS |= {f"up to {top:g}": colour for top, colour in _BANDS.items()}
_VIVID |= {f"up to {top:g}": colour for top, colour in _BANDS.items()}
_STROKES = {"dashed": ' stroke-dasharray="5 3"', "heavy": ' stroke-width="4" stroke-linecap="square"'}
_WAYS = {"down": (0, 1), "up": (0, -1), "left": (-1, 0), "right": (1, 0)}
_SMALL, _MIDDLING, _LARGE = (280, 180), (290, 280), (620, 480)
_LINE, _LETTER, _ARROW, _ROW = 13, 6.2, 28, 20

Point = tuple[float, float]


class Label(NamedTuple):
    symbol: str
    text: str


class Mark(NamedTuple):
    kind: str
    lengths: Sequence[float]
    style: str
    labels: Sequence[Label]
    row: int
    item: str = ""  # the path of the item that it shows, for a page on which items can be chosen

    @property
    def points(self) -> list[Point]:
        x, y, *rest = self.lengths
        if not rest:
            return [(x, y)]
        return [(x, y), (x + rest[0], y + rest[1]) if self.kind == "rectangle" else (rest[0], rest[1])]

    def raised(self, rise: float) -> "Mark":
        heights = (1,) if self.kind == "rectangle" else (1, 3)
        return self._replace(lengths=[length + rise * (at in heights) for at, length in enumerate(self.lengths)])


class _Canvas:
    def __init__(self) -> None:
        self.shapes: list[str] = []
        self.lettering: list[str] = []
        self.reach: list[Point] = []

    def path(self, points: Sequence[Point], attributes: str) -> None:
        self.reach += points
        self.shapes.append(f'<path d="M{"L".join(f"{x:.1f} {y:.1f}" for x, y in points)}" {attributes}/>')

    def text(self, labels: Sequence[Label], at: Point, way: Point = (0, 0), turned: bool = False) -> None:
        """Lines of lettering that stand clear of a point, on the side that `way` says."""
        if not labels:
            return
        long, high = _LETTER * max(len(symbol) + len(text) for symbol, text in labels), _LINE * len(labels)
        width, height = (high, long) if turned else (long, high)
        x, y = at[0] + way[0] * (width / 2 + 2), at[1] + way[1] * (height / 2 + 2)
        self.reach += [(x - width / 2, y - height / 2), (x + width / 2, y + height / 2)]
        anchor, start = ("middle", 0.0) if turned or abs(way[0]) < 1 else ("start", -width / 2)
        if anchor == "start" and way[0] < 0:
            anchor, start = "end", width / 2
        lines = "".join(
            f'<text x="{start:.1f}" y="{_LINE * index - high / 2 + 10:.1f}">{symbol_svg(printable(symbol))}'
            f"{escape(printable(text))}</text>"
            for index, (symbol, text) in enumerate(labels)
        )
        transform = f"translate({x:.1f} {y:.1f})" + " rotate(-90)" * turned
        self.lettering.append(f'<g transform="{transform}" text-anchor="{anchor}">{lines}</g>')

    def rectangle(self, mark: Mark, first: Point, second: Point) -> None:
        corners = [first, (second[0], first[1]), second, (first[0], second[1]), first]
        dashes = _STROKES["dashed"] if mark.style == "dashed" else ""
        fill = _FILLS.get(mark.style, _FILLS["cut"])
        # An outline would hide the colour of something so thin.
        is_thin = min(abs(first[0] - second[0]), abs(first[1] - second[1])) < 4
        ink, weight = (_VIVID[mark.style], 1.5) if is_thin and mark.style in _VIVID else (_INK, 0.4 if is_thin else 0.8)
        self.path(corners, f'fill="{fill}" stroke="{ink}" stroke-width="{weight}"{dashes}')
        self.text(mark.labels, ((first[0] + second[0]) / 2, (first[1] + second[1]) / 2))

    def line(self, mark: Mark, first: Point, second: Point) -> None:
        """A dimension, and any lettering, stands to the right of one who walks from the first end to the second."""
        length = math.dist(first, second)
        if length == 0:
            return
        side = ((first[1] - second[1]) / length, (second[0] - first[0]) / length)

        def moved(point: Point, distance: float) -> Point:
            return point[0] + side[0] * distance, point[1] + side[1] * distance

        offset = 2.0
        if mark.kind == "line" and mark.style in ("fail", "undecided"):
            self.path([first, second], f'stroke="{_FILLS[mark.style]}" stroke-width="6"')
        elif mark.kind == "line" and mark.style in _VIVID and mark.style != "pass":
            self.path([first, second], f'stroke="{_FILLS[mark.style]}" stroke-width="3"')
        elif mark.kind == "line":
            self.path([first, second], f'stroke="{_INK}"' + _STROKES.get(mark.style, ' stroke-width=".8"'))
        else:
            offset, thin = _ROW * mark.row - 6, f'stroke="{_THIN}" stroke-width=".6"'
            self.path([moved(first, offset), moved(second, offset)], thin)
            for end in (first, second):
                x, y = moved(end, offset)
                self.path([moved(end, max(offset - 10, 3)), moved(end, offset + 3)], thin)
                self.path([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], f'stroke="{_INK}"')
        middle = moved(((first[0] + second[0]) / 2, (first[1] + second[1]) / 2), offset)
        self.text(mark.labels, middle, side, turned=abs(side[0]) > abs(side[1]))

    def arrow(self, mark: Mark, tip: Point) -> None:
        (x, y), (across, down) = tip, _WAYS[mark.style]
        tail, neck = (x - across * _ARROW, y - down * _ARROW), (x - across * 9, y - down * 9)
        self.path([tail, neck], 'stroke="#1d4f91" stroke-width="1.5"')
        barbs = [(neck[0] + down * side, neck[1] + across * side) for side in (-3.5, 3.5)]
        self.path([tip, *barbs], 'fill="#1d4f91"')
        self.text(mark.labels, tail, (-across, -down))

    def point(self, mark: Mark, at: Point) -> None:
        is_void = mark.style == "void"
        self.reach += [(at[0] - 4, at[1] - 4), (at[0] + 4, at[1] + 4)]
        look = 'r="5" fill="none"' if is_void else 'r="2.6"'
        self.lettering.append(f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" {look} stroke="{_INK}"/>')
        self.text(mark.labels, (at[0], at[1] + (5 if is_void else -4)), (0, 1 if is_void else -1))


def _bounds(points: Sequence[Point]) -> tuple[float, float, float, float]:
    across, down = zip(*points, strict=True)
    return min(across), min(down), max(across) - min(across), max(down) - min(down)


def view_svg(marks: Sequence[Mark], title: str, crowd: int) -> str:
    """A view, sized for a crowd of so many marks; or "" where no outline could be placed."""
    if not any(mark.kind == "rectangle" for mark in marks):
        return ""
    *_, width, height = _bounds([point for mark in marks for point in mark.points])
    room = _LARGE if crowd > 80 else _SMALL if crowd < 20 else _MIDDLING
    scale = min(room[0] / max(width, 1e-6), room[1] / max(height, 1e-6))
    return _svg(marks, title, scale)


def _svg(marks: Sequence[Mark], title: str, scale: float) -> str:
    canvas = _Canvas()
    painters = {"rectangle": canvas.rectangle, "arrow": canvas.arrow, "point": canvas.point}
    for mark in marks:
        start = len(canvas.shapes)
        painters.get(mark.kind, canvas.line)(mark, *((x * scale, -y * scale) for x, y in mark.points))  # type: ignore[operator]
        if mark.item:
            drawn = "".join(canvas.shapes[start:])
            canvas.shapes[start:] = [f'<g data-item="{escape(printable(mark.item))}">{drawn}</g>']
    left, top, width, height = _bounds(canvas.reach)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left - 5:.0f} {top - 5:.0f} {width + 10:.0f} '
        f'{height + 10:.0f}" width="{width + 10:.0f}" height="{height + 10:.0f}" role="img" '
        f'aria-label="{escape(printable(title))}" font-family="Libertinus Serif, sans-serif" font-size="11" '
        f'fill="{_INK}">{"".join(canvas.shapes + canvas.lettering)}</svg>'
    )


def utilisation_style(verdict: str, utilisation: float | None) -> str:
    """The style of an item: a shade of green by its utilisation if it passes, and else that of its verdict."""
    if verdict != "pass":
        return verdict
    return f"up to {next((top for top in _BANDS if (utilisation or 0) <= top), 1):g}"


def legend_svg() -> str:
    styles = [*(f"up to {top:g}" for top in _BANDS), "fail", "undecided"]
    marks = [Mark("rectangle", (4 * at, 0, 4, 1), style, [Label("", style)], 1) for at, style in enumerate(styles)]
    return _svg(marks, "Key to the colours", scale=17)
