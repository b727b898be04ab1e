"""Three ways to write a step in sympy: as its rule reads, down to the inputs, and about one case."""

from collections.abc import Collection, Sequence
from typing import Any

import sympy

from clausekit.compile.symbolic import Symbolic, plain_number, to_sympy
from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.single.frame import Frame, Program
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.algebra.functions import UNDECIDED, choice_class, first_case, table_function
from clausekit.model.bodies import Cases, Check, Formula, Lookup, Solve, expressions
from clausekit.model.expression import HERE, Node, reads
from clausekit.model.plan import Step
from clausekit.result.trace import Entry
from clausekit.text.formula import as_source

# The kinds of node that are written here, and not by the converter.
_OWN = ("text", "undecided", "if", "compare", "in")
# Beyond this, sympy takes minutes to do anything with an expression.
_MOST_PARTS = 30_000
_EXTREMES = {"min": sympy.Min, "max": sympy.Max}


def step_called(program: Program, name: str) -> Step:
    """Return a step of the member itself that has an expression."""
    step = program.steps.get(name)
    if step is None or (step.domain.kind in ("none", "list") and not isinstance(step.body, Check)):
        message = f"{program.scope.member.name} has no value or check called {name}"
        raise InputError(Problem("name-unknown", message, hint=nearest(name, program.scope.variants, 0)))
    return step


class AsWritten:
    """Writes a step over the names that it reads."""

    def __init__(self, program: Program) -> None:
        self.program = program
        choices = {choice for step in program.steps.values() for choice in step.domain.choices}
        self.choice = choice_class(frozenset(choices - program.steps.keys()))
        self._tables: dict[tuple[str, str], Symbolic] = {}

    def expression(self, step: Step) -> Symbolic:
        return sympy.Symbol(step.name) if step.is_input else self.rule(step, in_condition=False)

    def name(self, node: Node, in_condition: bool) -> Symbolic:
        """Return what stands for a name that is read."""
        return sympy.Symbol(node.text if node.args[0] == HERE else as_source(node))

    def opaque(self, node: Node) -> Symbolic:
        """Return what stands for a part that has no algebra, such as `given(x)` or a sum over a list."""
        return sympy.Symbol(as_source(node))

    def settled(self, node: Node, step: Step) -> Symbolic:
        """Return the value of a part of a step if it is fixed, and otherwise None."""
        return None

    def rule(self, step: Step, in_condition: bool) -> Symbolic:
        """Return a step's own rule. A check is its condition, and a root is its equation."""
        match step.body:
            case Formula(expression):
                return self.part(expression, step, in_condition)
            case Cases(branches):
                return self._cases([(branch.when, branch.then) for branch in branches], step, in_condition)
            case Lookup(_, at) if step.table:
                key = step.rules, step.table.name
                if key not in self._tables:
                    self._tables[key] = table_function(step.table, self.choice)
                value = self._tables[key](*(self.part(node, step, in_condition) for node in at))
                return sympy.Eq(value, 1) if step.domain.kind == "boolean" else value
            case Check(_, _, condition) if condition.op == "compare":
                return sympy.Rel(*(self.part(side, step, False) for side in condition.args), condition.text)
            case Check(_, _, condition):
                return self.part(condition, step, True)
            case Solve(left, right):
                return sympy.Eq(self.part(left, step, False), self.part(right, step, False))
            case _:
                return sympy.Symbol(step.name)

    def part(self, tree: Node, step: Step, in_condition: bool) -> Symbolic:
        def leaf(node: Node) -> Symbolic:
            fixed = self.settled(node, step)
            return self._leaf(node, step, in_condition) if fixed is None else fixed

        def is_own(node: Node) -> bool:
            is_extreme = node.op == "call" and node.text in _EXTREMES
            return is_extreme or node.op in _OWN or self.settled(node, step) is not None

        return to_sympy(tree, leaf, is_own)

    def _leaf(self, node: Node, step: Step, in_condition: bool) -> Symbolic:
        match node.op:
            case "ref":
                return self.name(node, in_condition)
            case "unknown":
                return sympy.Symbol(step.name)
            case "text":
                return self.choice(node.text)
            case "undecided":
                return UNDECIDED
            case "if":
                return self._cases([(node.args[0], node.args[1]), (node.args[0], node.args[2])], step, in_condition)
            case "compare":
                return sympy.Rel(*(self.part(side, step, True) for side in node.args), node.text)
            case "in":
                value, *options = (self.part(arg, step, True) for arg in node.args)
                return sympy.Or(*(sympy.Eq(value, option) for option in options))
            case "call" if node.text in _EXTREMES:
                return _extreme(node.text, [self.part(arg, step, in_condition) for arg in node.args])
            case "envelope":
                return self._envelope(node, step, in_condition)
            case _:
                return self.opaque(node)

    def _cases(self, branches: Sequence[tuple[Node, Node]], step: Step, in_condition: bool) -> Symbolic:
        """Return the first branch that holds, or else the last. Those that cannot be reached are not written."""
        pairs = []
        for number, (when, then) in enumerate(branches, 1):
            condition = sympy.true if number == len(branches) else self.part(when, step, True)
            if condition != sympy.false:
                pairs.append((self.part(then, step, in_condition), condition))
            if condition == sympy.true:
                break
        return _chosen(pairs, in_condition)

    def _envelope(self, node: Node, step: Step, in_condition: bool) -> Symbolic:
        """Return the greatest or least over the load combinations that apply."""
        neutral = -sympy.oo if node.text == "max" else sympy.oo
        values = []
        for when, value in zip(node.args[::2], node.args[1::2], strict=True):
            if (applies := self.part(when, step, True)) != sympy.false:
                pairs = [(self.part(value, step, in_condition), applies), (neutral, sympy.true)]
                values.append(_chosen(pairs[: 1 if applies == sympy.true else 2], in_condition))
        return _extreme(node.text, values)


def _extreme(function: str, values: list[Symbolic]) -> Symbolic:
    """Return the least or greatest. sympy is not asked to order long expressions, which can take it minutes."""
    return _EXTREMES[function](*values, evaluate=all(value.is_Atom for value in values))


def _chosen(pairs: list[tuple[Symbolic, Symbolic]], in_condition: bool) -> Symbolic:
    """Return the value of the first pair whose condition holds. That of the last pair is true."""
    if len(pairs) == 1:
        return pairs[0][0]
    if any(not isinstance(value, sympy.Expr) for value, _ in pairs):  # they are truth values
        truths = [(sympy.Symbol("undecided") if value == UNDECIDED else value, when) for value, when in pairs]
        found = truths[-1][0]
        for value, when in reversed(truths[:-1]):
            found = sympy.Or(sympy.And(when, value), sympy.And(sympy.Not(when), found))
        return found
    if in_condition:
        return first_case(*(part for value, when in pairs[:-1] for part in (when, value)), pairs[-1][0])
    return sympy.Piecewise(*pairs, evaluate=False)


class DownToInputs(AsWritten):
    """Writes a step over the inputs that are given. The rest take their defaults, and their options are not taken."""

    def __init__(self, program: Program, given: Collection[str]) -> None:
        super().__init__(program)
        self.given = given
        self._written: dict[tuple[str, bool], Symbolic] = {}
        self._sizes: dict[Symbolic, int] = {}

    def expression(self, step: Step) -> Symbolic:
        return self.rule(step, False) if isinstance(step.body, Check | Solve) else self.value(step, False)

    def name(self, node: Node, in_condition: bool) -> Symbolic:
        if node.args[0] != HERE:
            return self.opaque(node)
        key = node.text, in_condition
        if key not in self._written:
            self._written[key] = self.value(self.program.steps[node.text], in_condition)
            if self._size(self._written[key]) > _MOST_PARTS:
                message = f"written out in full, {node.text} has more than {_MOST_PARTS:,} parts"
                hint = "Name it, or a value that feeds it, in `given`; or use `result.expression` for one case."
                raise InputError(Problem("limit-expression", message, hint=hint))
        return self._written[key]

    def _size(self, expression: Symbolic) -> int:
        """Count an expression's parts as sympy walks them: a part that stands twice counts twice."""
        if expression not in self._sizes:
            self._sizes[expression] = 1 + sum(map(self._size, expression.args))
        return self._sizes[expression]

    def opaque(self, node: Node) -> Symbolic:
        if node.op == "given" and node.args[0].args[0] == HERE:
            return sympy.S(node.args[0].text.partition("@")[0] in self.given)
        return super().opaque(node)

    def value(self, step: Step, in_condition: bool) -> Symbolic:
        """Return what a step's value is. One that is given, is a root, or ranges over a list stays a symbol."""
        if step.bare_name in self.given:
            return sympy.Symbol(step.bare_name)
        if step.shared and self.part(step.shared.when, step, True) == sympy.true:
            return self.part(step.shared.value, step, in_condition)
        nodes = (node for tree in expressions(step.body) for node in tree.walk())
        if isinstance(step.body, Solve) or any(node.op == "each" for node in nodes):
            return self.unexpanded(step)
        return self.rule(step, in_condition)

    def unexpanded(self, step: Step) -> Symbolic:
        return sympy.Symbol(step.name)


class AboutACase(DownToInputs):
    """Writes a step over the names that vary, with everything else at its value in one case."""

    def __init__(self, frame: Frame, varied: Collection[str]) -> None:
        super().__init__(frame.program, varied)
        self.frame = frame
        self._moves: dict[tuple[int, str], bool] = {}

    def settled(self, node: Node, step: Step) -> Symbolic:
        if node.op in ("number", "text", "truth") or any(part.op == "unknown" for part in node.walk()):
            return None
        if any(self._follows(int(read.number), read.text) for read in reads(node)):
            return None
        value = Entry(self.frame, step.name).evaluate(node)
        return None if value is UNKNOWN and node.op != "ref" else self._literal(value, node)

    def opaque(self, node: Node) -> Symbolic:
        raise _no_closed_form(as_source(node))

    def unexpanded(self, step: Step) -> Symbolic:
        raise _no_closed_form(step.name)

    def value(self, step: Step, in_condition: bool) -> Symbolic:
        if self._follows(0, step.name):
            return super().value(step, in_condition)
        return self._literal(self.frame[step.name], Node("ref", (HERE,), step.name))

    def _literal(self, value: Any, node: Node) -> Symbolic:
        if value is UNKNOWN:
            return sympy.Symbol(node.text)
        if isinstance(value, str):
            return self.choice(value)
        return sympy.S(value) if isinstance(value, bool) else plain_number(float(value))

    def _follows(self, scope: int, name: str) -> bool:
        """Return whether a step's value may change with the names that vary."""
        if (scope, name) not in self._moves:
            step = self.program.plan.scopes[scope].steps[name]
            moves = self._moves[scope, name] = scope == 0 and step.bare_name in self.given
            if not moves and not (scope == 0 and name in self.frame.given):
                sources = (read for tree in step.trees for read in reads(tree))
                self._moves[scope, name] = any(self._follows(int(read.number), read.text) for read in sources)
        return self._moves[scope, name]


def _no_closed_form(what: str) -> InputError:
    message = f"{what} follows a name that varies, but is a root or ranges over a list, so it has no expression"
    return InputError(Problem("no-expression", message, hint="Vary that value itself, or use evaluate_many."))
