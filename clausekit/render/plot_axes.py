"""The frame of a plot: scales, ticks and titles, as SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from clausekit.render.terminal import printable

WIDTH, HEIGHT = 660, 290
LEFT, RIGHT, TOP, BOTTOM = 58, 490, 12, 240
INK, FAINT = "#1a1d21", "#dfe3e7"
_LETTER = 6.2  # the width of one, in a tick's label


@dataclass(frozen=True)
class Scale:
    title: str
    low: float
    high: float
    ticks: tuple[tuple[float, str], ...]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def round_step(span: float, most: int) -> float:
    """The least of 1, 2, 5, 10 and so on that cuts a span into no more than so many parts."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in (1, 2, 5, 10) if span / (power * factor) <= most * (1 + 1e-9))


def number_scale(title: str, low: float, high: float) -> Scale:
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    step = round_step(high - low, 7)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    ticks = tuple((index * step, f"{index * step:,.10g}".replace("-", "−")) for index in range(first, last + 1))
    return Scale(title, first * step, last * step, ticks)


def word_scale(title: str, words: Sequence[str]) -> Scale:
    """Each word stands at its index."""
    return Scale(title, -0.5, len(words) - 0.5, tuple(enumerate(words)))


def text(x: float, y: float, content: str, anchor: str = "middle", turn: int = 0, size: float = 12) -> str:
    turned = f' transform="rotate({turn} {x:.1f} {y:.1f})"' if turn else ""
    words = escape(printable(content))
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" font-size="{size}"{turned}>{words}</text>'


def shortened(content: str, letters: int) -> str:
    return content if len(content) <= letters else content[: letters - 1] + "…"


@dataclass(frozen=True)
class PlotArea:
    across: Scale
    up: Scale

    def x(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * self.across.share(value)

    def y(self, value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * self.up.share(value)

    def line(self, points: Sequence[tuple[float, float]], stroke: str, more: str = "") -> str:
        path = "L".join(f"{self.x(x):.1f} {self.y(y):.1f}" for x, y in points)
        return f'<path d="M{path}" fill="none" stroke="{stroke}" {more}/>'

    def svg(self, content: str, label: str) -> str:
        across, up = self.across, self.up
        longest = min(max(len(words) for _, words in across.ticks), 24) * _LETTER
        slanted = longest > (RIGHT - LEFT) / len(across.ticks)
        height = HEIGHT + (round(longest * 0.6) if slanted else 0)
        parts = [self.line([(across.low, value), (across.high, value)], FAINT) for value, _ in up.ticks]
        parts += [text(LEFT - 6, self.y(value) + 4, words, "end") for value, words in up.ticks]
        for value, words in across.ticks:
            parts.append(f'<path d="M{self.x(value):.1f} {BOTTOM}v4" stroke="{INK}"/>')
            parts.append(
                text(self.x(value), BOTTOM + 17, shortened(words, 24), "end" if slanted else "middle", -40 * slanted)
            )
        parts += [
            f'<path d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" fill="none" stroke="{INK}"/>',
            text((LEFT + RIGHT) / 2, height - 10, shortened(across.title, 80)),
            text(12, (TOP + BOTTOM) / 2, shortened(up.title, 42), turn=-90),
        ]
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="plot" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" '
            f'height="{height}" role="img" aria-label="{escape(printable(label))}" fill="{INK}" '
            f'font-family="Libertinus Serif, sans-serif">{"".join(parts)}{content}</svg>'
        )
