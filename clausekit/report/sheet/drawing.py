"""Placing a set's declared shapes with the values of a case. A shape that rests on an unknown value is left out."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from clausekit.evaluate.single.frame import Frame, ItemList
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.drawings import Shape
from clausekit.model.expression import Node
from clausekit.render.canvas import Label, Mark, view_svg
from clausekit.render.document import Block, Figures, Paragraph
from clausekit.report.sheet import values
from clausekit.report.sheet.selection import ItemIndex
from clausekit.result.trace import NO_RESULT, Entry
from clausekit.text import numbers

_FARTHEST = 1e9


def _value(frame: Frame, node: Node) -> Any:
    try:
        return frame.program.part(node)(frame)
    except NO_RESULT:
        return UNKNOWN


def _frames(shape: Shape, frame: Frame) -> list[Frame]:
    found = frame[shape.each] if shape.each else [frame]
    return [one for one in found if _value(one, shape.when) is True] if isinstance(found, ItemList | list) else []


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
        symbol, unit, text = entry.step.definition.symbol, entry.step.domain.unit, values.value_text(entry)
        if shape.kind == "dimension" and not math.isclose(drawn := math.dist(lengths[:2], lengths[2:]), abs(value)):
            # A dimension never claims more than it measures.
            symbol, text = "", numbers.quantity(drawn, unit)
        yield Label(symbol, f" = {text}" if symbol else text)
    if shape.kind == "dimension" and not shape.labels and not shape.text:
        yield Label("", f"{numbers.number(math.dist(lengths[:2], lengths[2:]))} m")


class Drawings:
    def __init__(self, items: ItemIndex) -> None:
        self.items = items
        # Worked apart from the run, so that what is only drawn never joins the result.
        self.root = Frame(items.run.frame.program, items.run.frame.supplied)
        self.has_verdicts = False

    def _twin(self, frame: Frame) -> Frame:
        if frame.parent is None:
            return self.root
        name = frame.path[len(frame.parent.path) : -len(frame.name) - 2]
        twin: Frame = self._twin(frame.parent)[name].find(frame.name)
        return twin

    def _marks(self, shape: Shape, frame: Frame) -> Iterator[Mark]:
        if not shape.kind:
            for inner in shape.shapes:
                yield from (mark for item in _frames(inner, frame) for mark in self._marks(inner, item))
            return
        lengths = [_value(frame, length) for length in shape.lengths]
        if all(length is not UNKNOWN and abs(length) < _FARTHEST for length in lengths):
            labels, style = list(_labels(shape, frame, lengths)), shape.style
            verdict = self.items.verdicts.get(frame.path) if style == "verdict" else None
            if verdict and verdict.governing:
                style, self.has_verdicts = verdict.verdict, True
            if labels or shape.kind != "arrow" or not shape.labels:
                yield Mark(shape.kind, lengths, style, labels, shape.row)

    def of(self, frame: Frame) -> Iterator[Block]:
        """The views of the member or of one item. Items that look alike share one."""
        views, self.has_verdicts = [], False
        for view in frame.program.plan.drawings.get(frame.program.number, ()):
            alike: dict[str, list[Frame]] = defaultdict(list)
            placed = [(item, list(self._marks(view, item))) for item in _frames(view, self._twin(frame))]
            crowd = max((len(marks) for _, marks in placed), default=0)
            for item, marks in placed:
                alike[view_svg(marks, view.text, crowd)].append(item)
            for svg, items in alike.items():
                names = f"{items[0].program.scope.member.title} {', '.join(item.name for item in items)}"
                views += [(svg, f"{view.text}: {names}" if view.each else view.text)] if svg else []
        if views:
            yield Figures(views)
        if views and self.has_verdicts:
            yield Paragraph(["Each item's own checks: green passes, red fails, and amber is undecided."], "quiet")
