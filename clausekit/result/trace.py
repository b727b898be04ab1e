"""How each value came about. An evaluation notes only cells; a step is run again, watched, when it is asked about."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from clausekit.evaluate.single.frame import Frame, ItemList
from clausekit.evaluate.single.recorder import NO_RESULT, record_reads
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.bodies import Branch, Cases, Formula, Items, Lookup
from clausekit.model.expression import Node
from clausekit.model.plan import Step
from clausekit.model.sets import Rule


class Cell(NamedTuple):
    place: int  # in the table's flat cells
    weight: float


class Reason(NamedTuple):
    """Why something is undecided: an input is missing, or a rule gives no answer."""

    entry: "Entry"
    message: str  # "" for a missing input


class Entry:
    """One step of one case."""

    __slots__ = ("frame", "step")

    def __init__(self, frame: Frame, name: str) -> None:
        self.frame = frame
        self.step: Step = frame.program.steps[name]

    @property
    def path(self) -> str:
        return self.frame.path + self.step.name

    @property
    def value(self) -> Any:
        """The step's value: a number in SI units, a choice, a truth value, an Outcome, an ItemList or UNKNOWN."""
        return self.frame[self.step.name]

    @property
    def known(self) -> bool:
        return self.value is not UNKNOWN

    @property
    def is_passed_on(self) -> bool:
        """Whether the step only repeats the value of the using member or the parent item."""
        step = self.step
        if step.name in self.frame.given:
            return False
        if step.shared is not None:
            return bool(self.evaluate(step.shared.when))
        return step.bound_by is not None and isinstance(step.body, Formula) and step.body.expression.op == "ref"

    @property
    def origin(self) -> str:
        step = self.step
        if step.name in self.frame.given or (step.shared is not None and self.evaluate(step.shared.when)):
            return "given"
        return "assumed" if step.is_input else "rule"

    @property
    def replaces_rule(self) -> bool:
        return self.step.name in self.frame.given and isinstance(self.step.definition, Rule)

    @property
    def branch_index(self) -> int | None:
        code = self.step.code
        if isinstance(code, Cases) and self.origin == "rule":
            with suppress(*NO_RESULT):
                return int(self.frame.program.branch(self.step.name, code)(self.frame))
        return None

    @property
    def branch(self) -> Branch | None:
        index, body = self.branch_index, self.step.body
        return body.branches[index] if index is not None and isinstance(body, Cases) else None

    @property
    def clause(self) -> str:
        branch = self.branch
        return branch.clause if branch and branch.clause else self.step.clause

    @property
    def rules(self) -> str:
        """The id of the set that holds the step's clause."""
        return self.step.rules

    @property
    def formula(self) -> Node | None:
        """The expression that gave the value, as written."""
        if self.origin == "given":
            return None
        branch = self.branch
        return branch.then if branch else self.step.body.expression if isinstance(self.step.body, Formula) else None

    @property
    def coordinates(self) -> tuple[Any, ...]:
        """The point on each axis at which a table was read."""
        code = self.step.code
        if not isinstance(code, Lookup) or self.origin == "given":
            return ()
        return tuple([self.evaluate(node) for node in code.at])

    @property
    def cells(self) -> list[Cell]:
        return [Cell(*cell) for cell in self.frame.cells.get(self.step.name, ())] if self.known else []

    def evaluate(self, node: Node) -> Any:
        """Work out a part of this step's expressions, or return UNKNOWN."""
        try:
            return self.frame.program.part(node)(self.frame)
        except NO_RESULT:
            return UNKNOWN

    def reads(self, node: Node | None = None) -> list["Entry"]:
        """Return all that the step, or a part of it, read in this case, in order."""
        return [Entry(frame, name) for frame, name in record_reads(self.frame, self.step.name, node)]

    @property
    def uses(self) -> list["Entry"]:
        """The values that the step rested on in this case."""
        return [entry for entry in self.reads() if entry.step.domain.kind != "list" and entry.known]

    def reasons(self) -> list[Reason]:
        """Return every missing input and unanswered rule below an unknown value."""
        found, seen, waiting = [], {self.path}, [self]
        while waiting:
            entry = waiting.pop()
            unknown = [read for read in entry.reads() if not read.known]
            if stop := entry.frame.stops.get(entry.step.name):
                found.append(Reason(entry, stop))
            elif not unknown and not entry.known:
                found.append(Reason(entry, ""))
            waiting += [read for read in reversed(unknown) if read.path not in seen]
            seen.update(read.path for read in unknown)
        return found


def entries(root: Frame) -> Iterator[Entry]:
    """Yield every value that was given or worked out, each after those of its own frame that it reads."""
    for frame in list(root.walk()):
        steps = frame.program.steps
        for name in sorted(frame, key=frame.program.places.__getitem__):
            if steps[name].domain.kind not in ("none", "list") and frame[name] is not UNKNOWN:
                yield Entry(frame, name)


def find(frame: Frame, path: str) -> Entry | None:
    """Return the step at a path, making the items on the way to it."""
    steps = frame.program.steps
    if path in steps:
        return Entry(frame, path)
    for step in steps.values():
        if isinstance(step.body, Items) and path.startswith(f"{step.name}."):
            rest, items = path[len(step.name) + 1 :], frame[step.name]
            for item in items if isinstance(items, ItemList) else ():
                if rest.startswith(f"{item.name}.") and (found := find(item, rest[len(item.name) + 1 :])):
                    return found
    return None
