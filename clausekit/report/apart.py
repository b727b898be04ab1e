"""Copies of a result's frames. Showing a step can work out values that no check read, and those must not join it."""

from clausekit.evaluate.single.frame import Frame, ItemList
from clausekit.result.trace import Entry


class FrameCopies:
    """Makes one copy of each frame of a result, when it is first asked for."""

    def __init__(self) -> None:
        self._copies: dict[str, Frame] = {}

    def of(self, frame: Frame) -> Frame:
        if frame.path not in self._copies:
            copy = self._copies[frame.path] = self._blank(frame)
            copy.update((name, value) for name, value in frame.items() if not isinstance(value, ItemList))
            copy.stops.update(frame.stops)
            copy.cells.update(frame.cells)
        return self._copies[frame.path]

    def _blank(self, frame: Frame) -> Frame:
        if frame.parent is None:
            return Frame(frame.program, frame.supplied)
        list_name = frame.path.removeprefix(frame.parent.path).removesuffix(f".{frame.name}.")
        item: Frame = self.of(frame.parent)[list_name].find(frame.name)
        return item


def apart(entry: Entry) -> Entry:
    """The same step, in a copy of its frame."""
    return Entry(FrameCopies().of(entry.frame), entry.step.name)
