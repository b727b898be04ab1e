"""Finding what a step read, by running it again against a stand-in for its frame."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from clausekit.evaluate.single.frame import Frame, ItemList
from clausekit.evaluate.single.unknown import Blocked, Undecided
from clausekit.model.expression import Node

NO_RESULT = (Blocked, Undecided, ArithmeticError, ValueError)

Log = dict[tuple[int, str], tuple[Frame, str]]


def record_reads(frame: Frame, name: str, part: Node | None = None) -> list[tuple[Frame, str]]:
    """Return the frame and name of all that a step, or a part of it, reads in this case, in order."""
    if part is None and name in frame.supplied.values:
        return []
    log: Log = {}
    with suppress(*NO_RESULT):
        (frame.program[name] if part is None else frame.program.part(part))(Recorder(frame, log))
    return list(log.values())


class Recorder:
    """Stands in for a frame, and notes what is read from it."""

    __slots__ = ("frame", "log")

    def __init__(self, frame: Frame, log: Log) -> None:
        self.frame, self.log = frame, log

    def __getitem__(self, name: str) -> Any:
        frame = self.frame
        self.log.setdefault((id(frame), name), (frame, name))
        value = frame[name]
        return _RecordedList(value, self) if isinstance(value, ItemList) else value

    def __getattr__(self, name: str) -> Any:
        return getattr(self.frame, name)

    def going_over(self, items: Any) -> Any:
        """Return the list uncounted, since its loop was counted when the step was first run."""
        return items

    def view(self, frame: Frame) -> "Recorder":
        return Recorder(frame, self.log)

    @property
    def parent(self) -> "Recorder":
        assert self.frame.parent is not None
        return self.view(self.frame.parent)

    def counterpart(self) -> "Recorder":
        return self.view(self.frame.counterpart())


class _RecordedList:
    def __init__(self, items: ItemList, recorder: Recorder) -> None:
        self.items, self.recorder = items, recorder

    def __iter__(self) -> Iterator[Recorder]:
        return map(self.recorder.view, self.items)

    def __contains__(self, name: Any) -> bool:
        return name in self.items

    def find(self, name: Any) -> Recorder:
        return self.recorder.view(self.items.find(name))
