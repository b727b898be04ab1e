"""What a step reads in each row, and where it stops, as a single case would find by running it."""

from typing import NamedTuple

from clausekit.evaluate.columns.arrays import ALL, NONE, Mask, both, either, unknown
from clausekit.evaluate.columns.block import Block, beyond_range
from clausekit.evaluate.single.frame import NO_VALUE
from clausekit.evaluate.single.lookup import coverage
from clausekit.model.bodies import Cases, Check, Formula, Items, Lookup, Solve
from clausekit.model.expression import TRUE, Node
from clausekit.model.plan import Step


class Stop(NamedTuple):
    """A reason of the step's own to give no value."""

    rows: Mask
    message: str
    clause: str


class Reading:
    """Each method takes the rows that reach a part of the step, and gives those that go on beyond it."""

    def __init__(self, block: Block, step: Step) -> None:
        self.block, self.step, self.clause = block, step, step.clause
        self.reads: list[tuple[str, Mask]] = []
        self.stops: list[Stop] = []

    def whole(self) -> "Reading":
        step, block = self.step, self.block
        rows = ~block.given(step.name)
        if rows is NONE:
            return self
        if step.shared is not None:
            shared, rows = self._decide(step.shared.when, rows)
            if shared is not NONE:
                self._range(self.walk(step.shared.value, shared), block.value(step.shared.value))
        if rows is not NONE:
            rows = self._body(rows)
            if step.is_ranged:
                self._range(rows, block.own(step))
        return self

    def _stop(self, rows: Mask, message: str) -> None:
        if rows is not NONE:
            self.stops.append(Stop(rows, message, self.clause))

    def _range(self, rows: Mask, value: object) -> None:
        allowed = self.step.domain.range_text or "zero or more"
        message = f"the value is outside the range that these rules take, {allowed}"
        self._stop(both(rows, beyond_range(value, self.step)), message)

    def _body(self, rows: Mask) -> Mask:
        match self.step.code:
            case Formula(expression):
                return self.walk(expression, rows)
            case Cases(branches):
                done = NONE
                for branch in branches:
                    self.clause = self.step.clause
                    taken, rows = self._decide(branch.when, rows)
                    self.clause = branch.clause or self.step.clause
                    done = either(done, self.walk(branch.then, taken))
                return done
            case Lookup(_, at):
                self._look_up(at, rows)
            case Solve() as solve:
                self._solve(solve, rows)
            case Check() as check:
                rows = self._decide(self.step.gate, rows)[0]
                self._each(check.sides or (check.condition,), self._decide(check.when, rows)[0])
            case Items() | None:
                pass
        return NONE

    def _look_up(self, at: tuple[Node, ...], rows: Mask) -> None:
        rows = self._known(at, self._each(at, rows))
        grid = self.block.sheet.grid(self.step)
        table = grid.table
        for axis, outside in zip(table.axes, grid.outside([self.block.number(x) for x in at]), strict=True):
            self._stop(both(rows, outside), f"{axis.title} is outside {table.label}, which covers {coverage(axis)}")
            rows = both(rows, ~outside)
        where = " and ".join(axis.title for axis in table.axes)
        self._stop(both(rows, unknown(self.block[self.step.name])), f"{table.label} is blank at this {where}")

    def _solve(self, solve: Solve, rows: Mask) -> None:
        block, ends, sides = self.block, (solve.low, solve.high), (solve.left, solve.right)
        rows = self._each(ends, rows)
        posed = self._known(ends, rows)
        for end in ends:
            self.block = block.trying(block.number(end))
            rows = self._each(sides, rows)
            posed = self._known(sides, both(posed, rows))
        self.block = block
        self._stop(both(posed, unknown(block[self.step.name])), solve.no_root)

    def _each(self, nodes: tuple[Node, ...], rows: Mask) -> Mask:
        for node in nodes:
            rows = self.walk(node, rows)
        return rows

    def _known(self, nodes: tuple[Node, ...], rows: Mask) -> Mask:
        for node in nodes:
            rows = rows if rows is NONE else both(rows, ~unknown(self.block.value(node)))
        return rows

    def _decide(self, condition: Node, rows: Mask) -> tuple[Mask, Mask]:
        if rows is NONE or condition == TRUE:
            return rows, NONE
        rows, holds = self.walk(condition, rows), self.block.truth(condition)
        return both(rows, holds.yes), both(rows, holds.no)

    def walk(self, node: Node, rows: Mask = ALL) -> Mask:
        """Note what an expression reads. An unknown value passes through arithmetic, and stops at a decision."""
        args = node.args
        if rows is NONE:
            return NONE
        match node.op:
            case "ref":
                self.reads.append((node.text, rows))
                return rows
            case "number" | "text" | "truth" | "given" | "unknown":
                return rows
            case "undecided":
                self._stop(rows, node.text)
                return NONE
            case "if":
                yes, no = self._decide(args[0], rows)
                return either(self.walk(args[1], yes), self.walk(args[2], no))
            case "and" | "or":
                left = rows
                for arg in args:
                    left = self._decide(arg, left)[node.op == "or"]
                return self._known((node,), rows)
            case "in":
                self._decide(Node("or", tuple(Node("compare", (args[0], x), "==") for x in args[1:])), rows)
                return self._known((node,), rows)
            case "envelope":
                for when, value in zip(args[::2], args[1::2], strict=True):
                    yes, no = self._decide(when, rows)
                    rows = either(self.walk(value, yes), no)
                return rows
            case _:
                rows = self._each(args, rows)
                return self._arithmetic(node, rows) if rows is not NONE else NONE

    def _arithmetic(self, node: Node, rows: Mask) -> Mask:
        if node.op in ("divide", "power", "call", "multiply"):
            failed = self._known(node.args, both(rows, unknown(self.block.value(node))))
            self._stop(failed, NO_VALUE)
            rows = both(rows, ~failed)
        exponent = node.args[-1]
        is_root = node.op == "power" and not (exponent.op == "number" and exponent.number.is_integer())
        return self._known((node,), rows) if is_root or node.op == "not" or node.text == "!=" else rows
