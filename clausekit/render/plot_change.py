"""A plot of old and new curves on one frame, as SVG."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from clausekit.render.plot_axes import INK, RIGHT, TOP, PlotArea, Scale, number_scale, shortened, text

Point = tuple[float, float]

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#6b4c9a", "#3d3d3d")
MOST_PAIRS = len(_COLOURS)
_OLD, _NEW = 'stroke-width="1.5" stroke-dasharray="5 4"', 'stroke-width="1.8"'


class Course(NamedTuple):
    """The values of one curve, and how it runs between them."""

    points: Sequence[tuple[float, float | None]]  # None is a gap
    read: str  # smooth, or a table's way of reading: linear, step_down, step_up or key

    @property
    def has_values(self) -> bool:
        """Whether there is anything to draw."""
        return any(y is not None for _, y in self.points)


class CoursePair(NamedTuple):
    """One curve before and after a change."""

    label: str
    old: Course
    new: Course


def _path(points: list[Point], read: str) -> Iterator[Point]:
    yield points[0]
    for (x0, y0), (x1, y1) in pairwise(points):
        if read in ("step_down", "step_up"):
            yield (x1, y0) if read == "step_down" else (x0, y1)
        yield x1, y1


def _mark(x: float, y: float, colour: str, is_old: bool) -> str:
    style = f'r="4.5" fill="none" stroke="{colour}"' if is_old else f'r="2.6" fill="{colour}"'
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" {style}/>'


def _drawn(course: Course, frame: PlotArea, colour: str, is_old: bool) -> Iterator[str]:
    yield f'<g class="{"old" if is_old else "new"}">'
    for _, run in groupby(course.points, lambda point: point[1] is None):
        points = [(x, y) for x, y in run if y is not None]
        if points:
            # There is no value between two keys, so the line only leads the eye.
            faint = ' stroke-opacity=".3"' if course.read == "key" else ""
            yield frame.line(list(_path(points, course.read)), colour, (_OLD if is_old else _NEW) + faint)
        if course.read != "smooth":
            yield from (_mark(frame.x(x), frame.y(y), colour, is_old) for x, y in points)
    yield "</g>"


def _key_row(row: int, words: str, colour: str, is_old: bool, read: str) -> Iterator[str]:
    y = TOP + 8 + 16 * row
    if read != "key":
        yield f'<path d="M{RIGHT + 12} {y}h24" stroke="{colour}" {_OLD if is_old else _NEW}/>'
    if read != "smooth":
        yield _mark(RIGHT + 24, y, colour, is_old)
    yield text(RIGHT + 42, y + 4, shortened(words, 24), "start", size=11)


def change_svg(across: Scale, up: str, pairs: Sequence[CoursePair], label: str) -> str:
    """Return a plot in which each pair shares a colour. The old is dashed or ringed, and the new is solid."""
    values = [y for pair in pairs for _, y in (*pair.old.points, *pair.new.points) if y is not None]
    low, high = min(values), max(values)
    # Unless the scale starts at zero, it starts below the lowest curve, which the axis would hide.
    start = 0 if 0 <= low < high * 0.6 else low - (high - low) / 50
    frame = PlotArea(across, number_scale(up, start, high))
    is_single, read = len(pairs) == 1, pairs[0].new.read
    old_colour, new_colour = (_COLOURS[1], _COLOURS[0]) if is_single else (INK, INK)
    parts = [*_key_row(0, "old", old_colour, True, pairs[0].old.read), *_key_row(1, "new", new_colour, False, read)]
    for row, (pair, colour) in enumerate(zip(pairs, _COLOURS, strict=False), 3):
        parts += _drawn(pair.new, frame, colour, False)
        parts += _drawn(pair.old, frame, old_colour if is_single else colour, True)
        if pair.label:
            parts += _key_row(row, pair.label, colour, not pair.new.has_values, read)
    return frame.svg("".join(parts), label)
