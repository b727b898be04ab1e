"""Placing a set's declared shapes with the values of a case. A shape that rests on an unknown value is left out."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from clausekit.evaluate.single.frame import Frame, ItemList
from clausekit.evaluate.single.recorder import NO_RESULT
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.drawings import Shape
from clausekit.model.expression import NOTHING, Node
from clausekit.render.canvas import Label, Mark, legend_svg, utilisation_style, view_svg
from clausekit.render.document import Block, Figures, Paragraph
from clausekit.report.names import item_names, kind_of
from clausekit.report.sheet.selection import ItemIndex
from clausekit.report.steps.figures import value_text
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text import numbers

_FARTHEST = 1e9


def _value(frame: Frame, node: Node) -> Any:
    try:
        return frame.program.part(node)(frame)
    except NO_RESULT:
        return UNKNOWN


def _frames(shape: Shape, frame: Frame) -> list[Frame]:
    """The frames that a shape is drawn for."""
    found = [frame]
    for name in shape.each:
        found = [item for one in found if isinstance(one[name], ItemList) for item in one[name]]
    return [one for one in found if _value(one, shape.when) is True]


def _labels(shape: Shape, frame: Frame, lengths: list[float]) -> Iterator[Label]:
    if shape.text:
        yield Label("", shape.text)
    for node in shape.labels:
        value = _value(frame, node)
        if value is UNKNOWN or (shape.kind == "arrow" and value == 0):
            continue
        if node.op != "ref":
            yield Label("", value if isinstance(value, str) else f"{value:g}")
            continue
        entry = Entry(_value(frame, node.args[0]), node.text)
        symbol, unit, text = entry.step.definition.symbol, entry.step.domain.unit, value_text(entry)
        if shape.kind == "dimension" and not math.isclose(drawn := math.dist(lengths[:2], lengths[2:]), abs(value)):
            # A dimension never claims more than it measures.
            symbol, text = "", numbers.quantity(drawn, unit)
        yield Label(symbol, f" = {text}" if symbol else text)
    if shape.kind == "dimension" and not shape.labels and not shape.text:
        yield Label("", f"{numbers.number(math.dist(lengths[:2], lengths[2:]))} m")


def _caption(view: Shape, items: list[Frame]) -> str:
    if not view.each:
        return view.text
    depth = len(view.each) if view.stack == NOTHING else 1
    labels = dict.fromkeys(" ".join(item_names(item)[-depth:]) for item in items)
    return f"{view.text}: {kind_of(items[0])} {', '.join(labels)}"


class Drawings:
    def __init__(self, items: ItemIndex, linked: bool = False) -> None:
        """With `linked`, each shape that takes its colour from an item carries that item's path."""
        self.items, self.linked = items, linked
        self._coloured: set[str] = set()  # the styles that took a colour from a verdict, in the latest views

    def _marks(self, shape: Shape, frame: Frame) -> Iterator[Mark]:
        if not shape.kind:
            for inner in shape.shapes:
                yield from (mark for item in _frames(inner, frame) for mark in self._marks(inner, item))
            return
        lengths = [_value(frame, length) for length in shape.lengths]
        if any(length is UNKNOWN or abs(length) >= _FARTHEST for length in lengths):
            return
        labels, style = list(_labels(shape, frame, lengths)), shape.style
        verdict = self.items.verdicts.get(frame.path) if style in ("verdict", "utilisation") else None
        if verdict and verdict.governing:
            self._coloured.add(style)
            style = verdict.verdict
            if shape.style == "utilisation":
                style = utilisation_style(verdict.verdict, verdict.utilisation)
                if shape.kind == "rectangle" and labels and verdict.utilisation is not None:
                    labels.append(Label("", numbers.utilisation(verdict.utilisation, places=2)))
        if labels or shape.kind != "arrow" or not shape.labels:
            is_linked = self.linked and verdict is not None and verdict.governing is not None
            yield Mark(shape.kind, lengths, style, labels, shape.row, frame.path if is_linked else "")

    def _stacked(self, view: Shape, items: list[Frame]) -> list[Mark]:
        """The marks of the items that share a view, each above the last."""
        marks, level = [], 0.0
        for item in items:
            marks += [mark.raised(level) for mark in self._marks(view, item)]
            rise = 0.0 if view.stack == NOTHING else _value(item, view.stack)
            if rise is UNKNOWN:
                break
            level += rise
        return marks

    def views(self, frame: Frame) -> list[tuple[str, str]]:
        """The SVG and caption of each view of the member, or of one item. Items that look alike share one."""
        views, frame = [], self.items.copies.of(frame)
        self._coloured.clear()
        for view in frame.program.plan.drawings.get(frame.program.number, ()):
            groups: dict[str, list[Frame]] = defaultdict(list)
            for item in _frames(view, frame):
                groups[item.path if view.stack == NOTHING else item.name].append(item)
            placed = [(items, self._stacked(view, items)) for items in groups.values()]
            crowd = max((len(marks) for _, marks in placed), default=0)
            alike: dict[str, list[Frame]] = defaultdict(list)
            for items, marks in placed:
                alike[view_svg(marks, view.text, crowd)] += items
            views += [(svg, _caption(view, items)) for svg, items in alike.items() if svg]
        if views and "utilisation" in self._coloured:
            views.append((legend_svg(), "Utilisation, by the checks of each item and its parts"))
        return views

    def of(self, frame: Frame) -> Iterator[Block]:
        if views := self.views(frame):
            yield Figures(views)
            if self._coloured == {"verdict"}:
                yield Paragraph(
                    ["By the checks of each item and its parts: green passes, red fails, and amber is undecided."],
                    "quiet",
                )


def drawing_views(run: Run, linked: bool = False) -> list[tuple[str, str]]:
    """The SVG and caption of each view of a run's member."""
    return Drawings(ItemIndex(run), linked).views(run.frame)
