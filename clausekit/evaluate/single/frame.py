"""The values of one case, worked out when they are first read."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from clausekit.errors import InputError, Position, Problem, nearest
from clausekit.evaluate.accounts.links import Links
from clausekit.evaluate.single.agenda import Agenda
from clausekit.evaluate.single.generate import Function, branch_function, expression_function, value_function
from clausekit.evaluate.single.lookup import Weights
from clausekit.evaluate.single.outcome import check_function
from clausekit.evaluate.single.unknown import UNKNOWN, Blocked, Undecided
from clausekit.model.bodies import Cases, Check, Items
from clausekit.model.expression import NOTHING, Node
from clausekit.model.plan import Plan, Step
from clausekit.model.sets import Rule

MOST_ITEMS = 100_000
MOST_TURNS = 3_000_000
NO_VALUE = "the formula has no finite value here (a division by zero, or the root of a negative number)"


@dataclass(slots=True)
class Given:
    """What the user gave for a member or an item, read and checked."""

    values: dict[str, Any] = field(default_factory=dict)  # in SI units, by step
    lists: dict[str, dict[str, "Given"]] = field(default_factory=dict)  # the items of each list, by name
    patches: dict[str, dict[str, "Given"]] = field(default_factory=dict)  # for items that a rule will make
    at: Position | None = None
    stated: frozenset[str] = frozenset()  # the steps that were given for one load combination, as `load@wind`


class Program(dict[str, Function]):
    """A scope's functions, each generated when it is first needed."""

    def __init__(self, plan: Plan, number: int, programs: list["Program"]) -> None:
        super().__init__()
        self.plan, self.scope, self.programs = plan, plan.scopes[number], programs
        self.number, self.steps = number, self.scope.steps
        bodies = {name: self.steps[name].body for name in self.scope.checks}
        self.requirements = [
            name for name, body in bodies.items() if isinstance(body, Check) and body.kind == "require"
        ]
        self.places = {name: place for place, name in enumerate(self.steps)}
        self.faulty = {name: _faulty_cells(step) for name, step in self.steps.items() if step.has_errata}
        self.defaulted = [name for name in self.scope.variants if self.steps[name].has_default]
        self._parts: dict[Node, Function] = {}
        self._branches: dict[str, Function] = {}
        self.readers: dict[str, Any] = {}
        self.proofs: dict[tuple[str, ...], list[Any]] = {}  # by the names given: why nothing is left to account for
        self.forms: dict[object, Any] = {}  # these two are kept for writing results
        self.layouts: dict[object, Any] = {}

    @cached_property
    def check_agenda(self) -> Agenda:
        return Agenda(self, self.scope.checks)

    @cached_property
    def requirement_agenda(self) -> Agenda:
        return Agenda(self, self.requirements)

    @cached_property
    def links(self) -> Links:
        return Links(self.plan) if self.number == 0 else self.programs[0].links

    @cached_property
    def options(self) -> dict[str, tuple[str, ...]]:
        """The inputs of each option."""
        return {name: step.option.inputs for name, step in self.steps.items() if step.option}

    @cached_property
    def owner(self) -> tuple[int, str]:
        """The scope and name of the list whose items these are."""
        steps = ((other.number, step) for other in self.programs for step in other.steps.values())
        return next((number, step.name) for number, step in steps if step.items == self.number)

    def __missing__(self, name: str) -> Function:
        step = self.steps[name]
        if isinstance(step.code, Check):
            function = check_function(step.code, step.gate)
        elif isinstance(step.code, Items):
            function = _list_function(step, step.code)
        elif step.is_selection:
            function = _selection_function(step)
        else:
            function = value_function(step, UNKNOWN)
        self[name] = function
        return function

    def part(self, node: Node) -> Function:
        """Return the function of any linked expression."""
        if node not in self._parts:
            self._parts[node] = expression_function(node)
        return self._parts[node]

    def branch(self, name: str, cases: Cases) -> Function:
        if name not in self._branches:
            self._branches[name] = branch_function(cases)
        return self._branches[name]


def _faulty_cells(step: Step) -> frozenset[int]:
    """Return the indices of cells with errata, or none if the rule itself has one."""
    if step.table is None or (isinstance(step.definition, Rule) and step.definition.errata):
        return frozenset()
    return frozenset(cell.place for erratum in step.table.errata for cell in erratum.cells)


def program_of(plan: Plan) -> Program:
    programs: list[Program] = []
    programs += [Program(plan, number, programs) for number in range(len(plan.scopes))]
    return programs[0]


class Frame(dict[str, Any]):
    """The member's values, or one item's."""

    __slots__ = (
        "cells",
        "ends",
        "given",
        "index",
        "name",
        "parent",
        "path",
        "program",
        "root",
        "source",
        "stops",
        "supplied",
    )

    def __init__(self, program: Program, supplied: Given, parent: "Frame | None" = None, path: str = "") -> None:
        self.update(supplied.values)
        self.program, self.supplied, self.parent, self.path = program, supplied, parent, path
        self.given = supplied.values.keys() | supplied.lists.keys() if supplied.lists else supplied.values.keys()
        self.stops: dict[str, str] = {}  # why a step is undecided, where the reason is its own
        self.cells: dict[str, Weights] = {}  # what each look-up used
        self.name, self.index = "", 0.0
        self.source: Frame | None = None
        self.ends: tuple[float, ...] = ()  # the cuts that it lies between
        self.root: Tally = parent.root if parent is not None else Tally()

    def __missing__(self, name: str) -> Any:
        try:
            value = self.program[name](self)
            if value.__class__ is float and value - value:
                raise OverflowError
        except Blocked:
            value = UNKNOWN
        except Undecided as stop:
            value, self.stops[name] = UNKNOWN, str(stop)
        except (ArithmeticError, ValueError):
            value, self.stops[name] = UNKNOWN, NO_VALUE
        self[name] = value
        return value

    def going_over(self, items: Any) -> Any:
        """Count a loop's turns before it starts, since each `for` within a `for` multiplies them."""
        if items is not UNKNOWN:
            self.root.turns += len(items.items)
            if self.root.turns > MOST_TURNS:
                message = f"the rules' loops over {items.path} would take more than {MOST_TURNS:,} turns"
                raise InputError(Problem("limit-work", message, hint="Split the case, or nest fewer loops."))
        return items

    def counterpart(self) -> "Frame":
        if self.source is None:
            raise Undecided(f"{self.path[:-1]} was given, so its values must be given too")
        return self.source

    def end(self, place: int) -> float:
        if not self.ends:
            raise Undecided(f"{self.path[:-1]} was given, so its ends must be given too")
        return self.ends[place]

    def walk(self) -> Iterator["Frame"]:
        """Yield this frame, and every item below it that has been made."""
        yield self
        if len(self.program.programs) > 1:
            for items in [value for value in self.values() if value.__class__ is ItemList]:
                for item in items:
                    yield from item.walk()


class Tally:
    """How much one case has made and looped over, for its limits."""

    items = turns = 0


class ItemList:
    __slots__ = ("items", "path")

    def __init__(self, path: str, items: dict[str, Frame]) -> None:
        self.path, self.items = path, items

    def __iter__(self) -> Iterator[Frame]:
        return iter(self.items.values())

    def __contains__(self, name: Any) -> bool:
        if name is UNKNOWN:
            raise Blocked
        return name in self.items

    def find(self, name: Any) -> Frame:
        if name not in self:
            raise Undecided(f"{self.path} has no item named {name}")
        return self.items[name]


class Selection(ItemList):
    """Items that belong to other lists, each under its path."""

    __slots__ = ()


def _selection_function(step: Step) -> Function:
    chosen = value_function(step, UNKNOWN)

    def select(reader: Any) -> Selection:
        items = {item.path[:-1]: getattr(item, "frame", item) for item in chosen(reader)}
        return Selection(reader.path + step.name, items)

    return select


def _list_function(step: Step, rule: Items) -> Function:
    def make(reader: Any) -> Any:
        # A trace runs this again with a recorder in place of the frame.
        frame: Frame = getattr(reader, "frame", reader)
        given = frame.supplied.lists.get(step.name)
        cuts = frame.program.part(rule.cuts)(reader) if rule.ends and given is None else []
        sources = dict.fromkeys(given) if given is not None else _sources(reader, frame.program, rule, cuts)
        if sources is None:
            return UNKNOWN
        supplied = frame.supplied.patches.get(step.name, {}) if given is None else given
        program, path, items = frame.program.programs[step.items], frame.path + step.name, {}
        for name in supplied.keys() - sources.keys():
            message = f"{path} has no item named {name}"
            raise InputError(Problem("input-unknown", message, supplied[name].at, nearest(name, sources)))
        if reader is frame:
            _count(frame, len(sources), path)
        for index, (name, source) in enumerate(sources.items(), 1):
            item = items[name] = Frame(program, supplied.get(name) or Given(), frame, f"{path}.{name}.")
            item.name, item.index, item.source = name, float(index), source
            if cuts:
                item.ends = (cuts[index - 1], cuts[index])
        if given is None:
            keep = program.part(rule.keep)
            items = {
                name: item for name, item in items.items() if keep(reader.view(item) if reader is not frame else item)
            }
        return ItemList(path, items)

    return make


def _count(frame: Frame, items: float, path: str) -> None:
    frame.root.items += int(items)
    if frame.root.items > MOST_ITEMS:
        raise InputError(Problem("limit-items", f"with {path}, the case has more than {MOST_ITEMS:,} items"))


def _sources(reader: Any, program: Program, rule: Items, cuts: list[float]) -> dict[str, Frame | None] | None:
    """Return the names of the items that a rule makes, each with its counterpart."""
    if rule.named_after != NOTHING:
        return {item.name: getattr(item, "frame", item) for item in program.part(rule.named_after)(reader)}
    if rule.ends:
        return dict.fromkeys(map(str, range(1, len(cuts))))
    if rule.count != NOTHING:
        count = round(float(program.part(rule.count)(reader)))
        return dict.fromkeys(map(str, range(1, min(count, MOST_ITEMS + 1) + 1)))
    return {} if rule.optional else None
