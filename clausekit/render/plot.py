"""Plots as SVG, for a page or a PDF: curves, a histogram, and one value against another."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.render.plot_axes import INK, RIGHT, TOP, PlotArea, Scale, number_scale, round_step, shortened, text

Floats = NDArray[np.float64]
Point = tuple[float, float]

# Told apart with any kind of colour blindness. Red is kept for what is suspect or lost.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#6b4c9a", "#3d3d3d")
_DASHES = ("", 'stroke-dasharray="6 3"', 'stroke-dasharray="1.5 2.5"')
_ALERT, _GAIN, _QUIET = "#c5221f", "#0072b2", "#8b949e"
_MOST_DOTS = 1_500
_KEY_LETTERS = 24


class Curve(NamedTuple):
    label: str
    values: Sequence[float | None]  # None is a gap
    suspect: frozenset[int] = frozenset()


def _dot(x: float, y: float, colour: str, radius: float = 2.4) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>'


def _ring(x: float, y: float) -> str:
    return f'<circle class="suspect" cx="{x:.1f}" cy="{y:.1f}" r="6" fill="none" stroke="{_ALERT}" stroke-width="1.8"/>'


def _key_y(row: int) -> float:
    return TOP + 8 + 16 * row


def _key_text(row: int, label: str, indent: int = 40) -> str:
    return text(RIGHT + indent, _key_y(row) + 4, shortened(label, _KEY_LETTERS + (40 - indent) // 6), "start", size=11)


def _stepped(points: list[Point], read: str) -> Iterator[Point]:
    yield points[0]
    for (x0, y0), (x1, y1) in pairwise(points):
        yield from [(x1, y0)] if read == "step_down" else [(x0, y1)] if read == "step_up" else []
        yield x1, y1


def curves_svg(
    across: Scale, places: Sequence[float], read: str, up: str, key: str, curves: Sequence[Curve], label: str
) -> str:
    """Each curve is joined as its values are read: `linear`, `step_down` or `step_up`, and only faintly by `key`."""
    values = [value for curve in curves for value in curve.values if value is not None]
    low, high = min(values), max(values)
    frame, parts = PlotArea(across, number_scale(up, 0 if 0 < low < high * 0.6 else low, high)), []
    for index, curve in enumerate(curves):
        colour = _COLOURS[index % len(_COLOURS)]
        style = f'stroke-width="1.5" {_DASHES[index // len(_COLOURS) % len(_DASHES)]}'
        for _, run in groupby(zip(places, curve.values, strict=True), lambda point: point[1] is None):
            if points := [(x, y) for x, y in run if y is not None]:
                faint = ' stroke-opacity=".3"' * (read == "key")
                parts.append(frame.line(list(_stepped(points, read)), colour, style + faint))
                parts += [_dot(frame.x(x), frame.y(y), colour, 3.2 if read == "key" else 2.2) for x, y in points]
        if curve.label:
            parts.append(f'<path d="M{RIGHT + 14} {_key_y(index + 1)}h22" stroke="{colour}" {style}/>')
            parts.append(_key_text(index + 1, curve.label))
    rings = [(places[at], value) for curve in curves for at in curve.suspect if (value := curve.values[at]) is not None]
    parts += [_ring(frame.x(x), frame.y(y)) for x, y in rings]
    parts += [_key_text(0, key, 14)] * bool(key)
    if rings:
        parts += [_ring(RIGHT + 25, _key_y(len(curves) + 1)), _key_text(len(curves) + 1, "suspect cell")]
    return frame.svg("".join(parts), label)


def _key(entries: Sequence[tuple[str, str]]) -> str:
    return "".join(
        _dot(RIGHT + 28, _key_y(n), colour, 4) + _key_text(n, words) for n, (colour, words) in enumerate(entries)
    )


def histogram_svg(values: Floats, across: str, up: str, label: str) -> str:
    """Rises and falls about zero. The outermost half of one per cent at each end is counted in the last bar."""
    low, high = np.percentile(values, (0.5, 99.5) if len(values) >= 200 else (0, 100))
    low, high = min(low, 0), max(high, 0)
    step = round_step((high - low) or 1, 40)
    first, last = math.floor(low / step), max(math.ceil(high / step), math.floor(low / step) + 1)
    counts = np.bincount(np.floor(values / step).clip(first, last - 1).astype(int) - first)
    frame = PlotArea(number_scale(across, first * step, last * step), number_scale(up, 0, max(int(counts.max()), 5)))
    bars = [
        f'<path d="M{frame.x(index * step):.1f} {frame.y(0):.1f}V{frame.y(count):.1f}H{frame.x((index + 1) * step):.1f}'
        f'V{frame.y(0):.1f}" fill="{_ALERT if index >= 0 else _GAIN}" stroke="#fff" stroke-width=".6"/>'
        for index, count in enumerate(counts.tolist(), first)
        if count
    ]
    return frame.svg("".join(bars) + _key([(_ALERT, "stricter"), (_GAIN, "more lenient")]), label)


def scatter_svg(before: Floats, after: Floats, titles: tuple[str, str], end: float, label: str) -> str:
    """Ratios up to `end`, with lines at one and where the two are equal. A large crowd is thinned evenly."""
    shown = np.flatnonzero((before <= end) & (after <= end))
    shown = shown[:: max(1, math.ceil(len(shown) / _MOST_DOTS))]
    frame = PlotArea(number_scale(titles[0], 0, end), number_scale(titles[1], 0, end))
    guides = ([(0, 0), (end, end)], [(1, 0), (1, end)], [(0, 1), (end, 1)])
    parts = [frame.line(points, INK, f'stroke-width=".7" {_DASHES[1]}') for points in guides]
    for x, y in zip(before[shown].tolist(), after[shown].tolist(), strict=True):
        colour = _ALERT if x <= 1 < y else _GAIN if y <= 1 < x else _QUIET
        parts.append(_dot(frame.x(x), frame.y(y), colour, 1.5 if len(shown) > 100 else 3))
    key = _key([(_ALERT, "rises past 1"), (_GAIN, "falls below 1"), (_QUIET, "stays on its side")])
    return frame.svg("".join(parts) + key, label)
