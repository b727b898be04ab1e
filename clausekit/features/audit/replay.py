"""Running a case through the evaluator, to see whether it shows what the audit suspects."""

import math
from collections.abc import Collection, Iterator, Mapping
from copy import deepcopy
from typing import Any

from clausekit.errors import InputError
from clausekit.evaluate.single.checks import run_member
from clausekit.evaluate.single.frame import Frame, ItemList, Program
from clausekit.evaluate.single.inputs import InputReader
from clausekit.evaluate.single.outcome import Outcome
from clausekit.evaluate.single.unknown import UNKNOWN, Blocked, Undecided
from clausekit.model.bodies import Check, CheckKind
from clausekit.model.expression import Node
from clausekit.model.plan import Step, StepKey
from clausekit.text import numbers

CaseInputs = dict[str, Any]  # as in a case file: texts, and lists of items
# The kinds of check whose failure means that a case shows no fault.
REFUSED: tuple[CheckKind, ...] = ("require",)
OUT_OF_SCOPE: tuple[CheckKind, ...] = (*REFUSED, "scope")
NOT_PERMITTED: tuple[CheckKind, ...] = (*OUT_OF_SCOPE, "limit")


def lists_above(program: Program, scope: int) -> list[Step]:
    """Return the lists that lead from a member down to one of its levels."""
    if scope == 0:
        return []
    parent, name = program.programs[scope].owner
    return [*lists_above(program, parent), program.programs[parent].steps[name]]


def with_values(program: Program, case: CaseInputs, changes: Mapping[StepKey, str | None]) -> CaseInputs:
    """Return a case with some inputs changed, or left out for None. Of each list, the first item is changed."""
    changed = deepcopy(case)
    for (scope, name), text in changes.items():
        owner, lists = changed, lists_above(program, scope)
        if not all(step.is_input for step in lists):
            continue
        for step in lists:
            owner[step.name] = owner.get(step.name) or [{}]
            owner = owner[step.name][0]
        if text is None:
            owner.pop(name, None)
        else:
            owner[name] = text
    return changed


def frames(program: Program, case: CaseInputs, scope: int = 0) -> list[Frame]:
    """Return the frames of one level of a case, with nothing yet worked out. There are none if it cannot be read."""
    try:
        found = [Frame(program, InputReader().read(program, case))]
        for step in lists_above(program, scope):
            made = (frame[step.name] for frame in found)
            found = [item for items in made if isinstance(items, ItemList) for item in items]
    except InputError:
        return []
    return found


def same_item(frame: Frame, case: CaseInputs) -> Frame | None:
    """Return the frame of another case that stands where this one does."""
    others = frames(frame.program.programs[0], case, frame.program.number)
    return next((other for other in others if other.path == frame.path), None)


class CaseRun:
    """A case with all its checks run, and nothing else worked out."""

    def __init__(self, program: Program, case: CaseInputs) -> None:
        self.is_read = False
        for root in frames(program, case):
            try:
                self.findings = list(run_member(root))
            except InputError:
                return
            self.frames, self.is_read = {frame.path: frame for frame in root.walk()}, True

    def failed(self, kinds: Collection[str]) -> list[StepKey]:
        """Return the checks of some kinds whose conditions are false."""
        failing = (one for one in self.findings if one.kind in kinds and one.outcome.status == "fail")
        return list(dict.fromkeys((one.frame.program.number, one.step.name) for one in failing))

    def needs(self, path: str, name: str) -> bool:
        """Return whether a check or an output read a step of the item at a path."""
        return name in self.frames.get(path, ())

    def missing(self) -> Iterator[tuple[Frame, Step]]:
        """Yield the inputs that were wanted and not given."""
        for frame in self.frames.values():
            for name, value in frame.items():
                step = frame.program.steps[name]
                if value is UNKNOWN and step.is_input and step.body is None:
                    yield frame, step


def evaluated(frame: Frame, node: Node) -> Any:
    """Return the value of an expression, or None if it has none."""
    try:
        value = frame.program.part(node)(frame)
    except (Blocked, Undecided, ArithmeticError, ValueError):
        return None
    return None if value is UNKNOWN else value


def with_preset(frame: Frame, presets: Mapping[str, Any], name: str) -> Frame:
    """Return a copy of a frame in which some steps are held at other values, and one is still to be worked out."""
    frame[name]
    other = Frame(frame.program, frame.supplied, frame.parent, frame.path)
    other.name, other.index, other.source, other.ends = frame.name, frame.index, frame.source, frame.ends
    other.update(frame)
    del other[name]
    other.update(presets)
    return other


def figure(frame: Frame, name: str) -> float:
    """Return a quantity, or the ratio of a check. It is NaN if there is none."""
    value = frame[name]
    if isinstance(value, Outcome):
        return math.nan if value.utilisation is None else value.utilisation
    return value if isinstance(value, float) else math.nan


def is_apart(first: float, second: float, share: float) -> bool:
    return abs(first - second) > share * max(abs(first), abs(second))


def has_changed(first: Frame, second: Frame, name: str) -> bool:
    """Return whether a value, or the outcome of a check, differs between two frames by more than rounding."""
    one, other = first[name], second[name]
    if one is UNKNOWN or other is UNKNOWN:
        return one is not other
    if isinstance(one, Outcome) and one.status != other.status:
        return True
    if isinstance(one, Outcome | float):
        return is_apart(figure(first, name), figure(second, name), 1e-9)
    return bool(one != other)


def shown_value(frame: Frame, name: str) -> str:
    """Return a value or the ratio of a check, for a reader."""
    step, value = frame.program.steps[name], frame[name]
    if value is UNKNOWN:
        return "undecided"
    if isinstance(step.body, Check):
        return numbers.utilisation(value.utilisation) if value.utilisation is not None else str(value.status)
    return numbers.value_text(value, step.domain, 2)
