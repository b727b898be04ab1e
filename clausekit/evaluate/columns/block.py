"""The values of a block of rows, worked out when they are first read.

A branch is worked for the whole block if any row takes it. Nothing raises: a row with no value is unknown, and is
dropped when the branches are merged, so a branch that a row does not take cannot spoil it.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.accounts.where import Where, plain
from clausekit.evaluate.columns.arrays import (
    ALL,
    ARITHMETIC,
    FUNCTIONS,
    NONE,
    UNSET,
    Mask,
    Numbers,
    Truth,
    as_numbers,
    as_truth,
    both,
    compare,
    either,
    finite,
    merged,
    settled,
    where,
)
from clausekit.evaluate.columns.cells import Inputs
from clausekit.evaluate.columns.grid import Grid
from clausekit.evaluate.columns.roots import solve
from clausekit.evaluate.single.frame import Program
from clausekit.model.bodies import Cases, Check, Formula, Items, Lookup, Solve
from clausekit.model.expression import TRUE, Node
from clausekit.model.plan import Step

# Few enough for the arrays in use to stay in the processor's cache, and enough to hide the cost of walking the trees.
BLOCK_ROWS = 32_000

Selection = slice | NDArray[np.intp]


class Sheet:
    """A member with its columns: all that its blocks share."""

    def __init__(
        self, program: Program, inputs: Inputs, accept: Mapping[str, str] | None = None, runs_every_check: bool = True
    ) -> None:
        self.program, self.inputs = program, inputs
        self.accept, self.runs_every_check = accept or {}, runs_every_check
        self._grids: dict[int, Grid] = {}

    def grid(self, step: Step) -> Grid:
        assert step.table is not None
        if id(step.table) not in self._grids:
            self._grids[id(step.table)] = Grid(step.table, self.inputs.words)
        return self._grids[id(step.table)]

    def blocks(self, rows: NDArray[np.intp] | None = None) -> Iterator["Block"]:
        """Yield the blocks of every row, or of the rows that are listed."""
        size = self.inputs.size if rows is None else len(rows)
        for start in range(0, size, BLOCK_ROWS):
            part = slice(start, min(start + BLOCK_ROWS, size))
            yield Block(self, part if rows is None else rows[part])


class Block(dict[str, Any]):
    def __init__(self, sheet: Sheet, rows: Selection) -> None:
        super().__init__()
        self.sheet, self.rows, self.steps = sheet, rows, sheet.program.steps
        self.size = rows.stop - rows.start if isinstance(rows, slice) else len(rows)
        self.trial: Numbers = UNSET  # what a solve is trying
        self._repeated: dict[Node, Numbers | Truth] = {}
        self._truths: dict[int, tuple[Node, Truth]] = {}  # each with its node, so that the id stays its own
        self._busy = False

    def __missing__(self, name: str) -> Numbers | Truth:
        step, outermost, self._busy = self.steps[name], not self._busy, True
        try:
            value = self._step(step)
        except RecursionError:
            if not outermost:
                raise
            # A very long chain of rules: in the plan's order, each finds what it reads already there.
            for earlier in list(self.steps)[: self.sheet.program.places[name]]:
                self[earlier]
            value = self._step(step)
        finally:
            self._busy = not outermost
        self[name] = value
        return value

    def given(self, name: str) -> Mask:
        column = self.sheet.inputs.columns.get(name)
        return NONE if column is None else ALL if column.given is ALL else settled(column.given[self.rows])

    def supplied(self, name: str) -> Numbers:
        values = self.sheet.inputs.columns[name].values
        return values[self.rows] if values.ndim else values

    def within(self, rows: Where) -> Where:
        """Return this block's part of something that is true of some rows of the whole table."""
        return rows if isinstance(rows, bool) else plain(rows[self.rows])

    def _step(self, step: Step) -> Numbers | Truth:
        given = self.given(step.name)
        if given is NONE:
            return self._worked(step)
        values = self.supplied(step.name)
        if given is ALL or (step.code is None and step.shared is None):
            return values
        return where(given, values, as_numbers(self._worked(step)))

    def _worked(self, step: Step) -> Numbers | Truth:
        if step.shared is None:
            return _within(self.own(step), step) if step.is_ranged else self.own(step)
        shared = self.truth(step.shared.when)
        parts = [(shared.yes, _within(self.number(step.shared.value), step))] if shared.yes is not NONE else []
        return merged(parts if shared.no is NONE else [*parts, (shared.no, as_numbers(self.own(step)))])

    def own(self, step: Step) -> Numbers | Truth:
        """Return the value that a step's own rule or default gives."""
        match step.code:
            case Formula(expression):
                return self.value(expression)
            case Cases(branches):
                return self._first(branch[:2] for branch in branches)
            case Lookup(_, at):
                return self.sheet.grid(step).look_up([self.number(node) for node in at])
            case Solve(left, right, low, high):
                difference = Node("subtract", (left, right))
                return solve(lambda x: self.trying(x).number(difference), self.number(low), self.number(high))
            case Check() | Items() | None:
                return UNSET

    def trying(self, value: Numbers) -> "Block":
        """Return this block, as the equation of a solve sees it."""
        return _Trial(self, value)

    def number(self, node: Node) -> Numbers:
        return as_numbers(self.value(node))

    def truth(self, node: Node) -> Truth:
        """Return where a condition holds. Each is kept, since it recurs in many checks and combinations."""
        if (found := self._truths.get(id(node))) is None:
            found = self._truths[id(node)] = node, as_truth(self.value(node))
        return found[1]

    def value(self, node: Node) -> Numbers | Truth:
        args = node.args
        match node.op:
            case "ref":
                return self[node.text]
            case "number":
                return np.float64(node.number)
            case "add" | "subtract" | "multiply" | "divide" | "negate":
                return finite(ARITHMETIC[node.op], *map(self.number, args))
            case "power" | "compare":
                return self._remembered(node)
            case "call":
                return finite(FUNCTIONS[node.text], *map(self.number, args))
            case "text":
                return np.float64(self.sheet.inputs.words[node.text])
            case "if":
                return self._first([(args[0], args[1]), (TRUE, args[2])])
            case "envelope":
                return self._envelope(node)
            case "undecided":
                return UNSET
            case "unknown":
                return self.trial
            case "truth":
                return Truth(ALL, NONE) if node.number else Truth(NONE, ALL)
            case "given":
                given = self.given(args[0].text)
                return Truth(given, ~given)
            case "not":
                return _opposite(self.truth(args[0]))
            case "and":
                return _opposite(_any(_opposite(self.truth(arg)) for arg in args))
            case "or":
                return _any(map(self.truth, args))
            case "in":
                return _any(self.truth(Node("compare", (args[0], option), "==")) for option in args[1:])
            case "each" | "loop" | "has" | "alike" | "name_of" | "index_of" | "end_of":
                raise ValueError(f"a row has no lists, so it cannot hold {node.op!r}")
            case "here" | "up" | "source" | "variable" | "item" | "name" | "field" | "nothing":
                raise ValueError(f"{node.op!r} has no value")

    def _remembered(self, node: Node) -> Numbers | Truth:
        """Work out a power or a comparison once, since it recurs from one load combination to the next."""
        if (found := self._repeated.get(node)) is None:
            left, right = map(self.number, node.args)
            is_power = node.op == "power"
            found = finite(ARITHMETIC["power"], left, right) if is_power else compare(node.text, left, right)
            self._repeated[node] = found
        return found

    def taken(self, conditions: Iterable[Node]) -> Iterator[Mask]:
        """Yield the rows that take each branch. A row whose condition is undecided takes none."""
        left = ALL
        for condition in conditions:
            holds = self.truth(condition)
            yield both(left, holds.yes)
            if (left := both(left, holds.no)) is NONE:
                return

    def _first(self, branches: Iterable[tuple[Node, Node]]) -> Numbers:
        conditions, values = zip(*branches, strict=True)
        taken = zip(self.taken(conditions), values, strict=False)
        return merged([(rows, self.number(value)) for rows, value in taken if rows is not NONE])

    def _envelope(self, node: Node) -> Numbers:
        """Return the greatest or least value over the combinations that apply. The first always does."""
        result = self.number(node.args[1])
        for when, value in zip(node.args[2::2], node.args[3::2], strict=True):
            applies = self.truth(when)
            if applies.no is not ALL:
                result = merged([(applies.yes, FUNCTIONS[node.text](result, self.number(value))), (applies.no, result)])
        return result


class _Trial(Block):
    def __init__(self, block: Block, value: Numbers) -> None:
        super().__init__(block.sheet, block.rows)
        self.block, self.trial = block, value

    def __missing__(self, name: str) -> Numbers | Truth:
        return self.block[name]

    def given(self, name: str) -> Mask:
        return self.block.given(name)


def _opposite(truth: Truth) -> Truth:
    return Truth(truth.no, truth.yes)


def _any(conditions: Iterable[Truth]) -> Truth:
    """Join conditions with `or`, from left to right. A row that is undecided stays so, whatever follows."""
    yes, no = NONE, ALL
    for condition in conditions:
        yes, no = either(yes, both(no, condition.yes)), both(no, condition.no)
        if no is NONE:
            break
    return Truth(yes, no)


def beyond_range(value: Numbers | Truth, step: Step) -> Mask:
    if not step.domain.numeric:
        return NONE
    low, high = step.domain.bounds
    number = as_numbers(value)
    return settled((number < low) | (number > high))


def _within(value: Numbers | Truth, step: Step) -> Numbers | Truth:
    return where(beyond_range(value, step), UNSET, value)
