"""One step's expressions as terms, by the evaluator's own rules for what is known and what is read."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import partial, reduce
from typing import NamedTuple

from clausekit.features.audit.logic import functions, terms
from clausekit.features.audit.logic.lookups import literal, looked_up
from clausekit.features.audit.logic.symbols import SELF, SolverSymbol, SymbolTable
from clausekit.features.audit.logic.terms import NO, NO_TERM, YES, Term, constant, every, implies, negation, truth
from clausekit.model.bodies import Cases, Check, Formula, Lookup, Solve
from clausekit.model.expression import HERE, NOTHING, Node, reads
from clausekit.model.plan import Step, StepKey

_ARITHMETIC = {"add": terms.add, "subtract": terms.subtract, "multiply": terms.multiply, "divide": terms.divide}
_ANY_NUMBER = Term("")


class Hazard(NamedTuple):
    """A place where arithmetic may have no value."""

    node: Node
    condition: str  # that it is reached, and has none


def is_own_item(frame: Node) -> bool:
    """Return whether a frame is the item itself or one above it, and not another item of a list."""
    return frame == HERE or (frame.op == "up" and is_own_item(frame.args[0]))


class StepTranslator:
    """Translates one step. What it reads of other items of a list is left free, within its interval."""

    def __init__(
        self,
        symbols: SymbolTable,
        value_of: Callable[[StepKey], Term],
        given: Callable[[StepKey], str],
        owner: Hashable,
    ) -> None:
        """`owner` keeps the free values of one member's level apart from those of another."""
        self._symbols, self._value_of, self._given, self._owner = symbols, value_of, given, owner
        self._sought = NO_TERM
        self.hazards: list[Hazard] = []
        self.reads: list[tuple[StepKey, str]] = []  # each with the condition that it is read
        self.paths: dict[Node, str] = {}  # the condition that each `if` is reached

    def body(self, step: Step, path: str) -> Term:
        """Return a step's own value. That of a check is whether it holds, and is known only where it applies."""
        body = step.body
        if isinstance(body, Formula):
            return self.term(body.expression, path)
        if isinstance(body, Cases):
            return self.term(body.as_expression(), path)
        if isinstance(body, Lookup) and step.table:
            return looked_up(self._symbols, step.table, [self.term(node, path) for node in body.at])
        if isinstance(body, Solve):
            return self._root(body, path)
        if isinstance(body, Check):
            return self._check(step.gate, body, path)
        return NO_TERM

    def term(self, node: Node, path: str = YES) -> Term:
        """Translate an expression that is reached where `path` holds."""
        return self._symbols.shortened(self._term(node, path))

    def _term(self, node: Node, path: str) -> Term:
        args = node.args
        match node.op:
            case "number":
                return constant(node.number)
            case "text":
                return literal(self._symbols, node.text)
            case "truth":
                return truth(YES if node.number else NO)
            case "ref":
                return self._reference(node, path)
            case "given":
                key = int(args[0].number), args[0].text
                return truth(self._given(key)) if is_own_item(args[0].args[0]) else self._free(node, truth(""))
            case "add" | "subtract" | "multiply" | "divide":
                left, right = (self.term(arg, path) for arg in args)
                if node.op == "divide":
                    self._note(node, path, terms.compared(right, "==", constant(0)).holds)
                return _ARITHMETIC[node.op](left, right)
            case "negate":
                return terms.subtract(constant(0), self.term(args[0], path))
            case "power":
                base, exponent = (self.term(arg, path) for arg in args)
                self._note(node, path, every(base.known, functions.has_no_value("power", base, exponent)))
                return functions.power(self._symbols, base, exponent)
            case "call":
                return self._call(node, [self.term(arg, path) for arg in args], path)
            case "compare":
                return terms.compared(self.term(args[0], path), node.text, self.term(args[1], path))
            case "in":
                return self._in_turn("or", [Node("compare", (args[0], option), "==") for option in args[1:]], path)
            case "and" | "or":
                return self._in_turn(node.op, args, path)
            case "not":
                inner = self.term(args[0], path)
                return truth(negation(inner.text), inner.known)
            case "if":
                self.paths[node] = terms.some(self.paths.get(node, NO), path)
                test = self.term(args[0], path)
                then = self.term(args[1], self._along(path, test.holds))
                return terms.choose(test, then, self.term(args[2], self._along(path, test.fails)))
            case "envelope":
                return self._envelope(node, path)
            case "unknown":
                return self._sought
            case "each":
                return self._over_items(node)
            case "has" | "alike":
                return self._free(node, truth(""))
            case "index_of":
                return self._free(node, Term("", low=1.0, is_stepped=True))
            case "name_of" | "end_of":
                return self._free(node, _ANY_NUMBER._replace(is_stepped=node.op == "name_of"))
            case "undecided" | "nothing" | "name" | "field" | "loop" | "here" | "up" | "source" | "variable" | "item":
                return NO_TERM

    def _along(self, path: str, condition: str) -> str:
        return self._symbols.condition(every(path, condition))

    def _note(self, node: Node, path: str, condition: str) -> None:
        self.hazards.append(Hazard(node, every(path, condition)))

    def _free(self, node: Node, like: Term) -> Term:
        return self._symbols.free_like(self._identity(node), like)

    def _identity(self, node: Node) -> Hashable:
        """A free value stays the same only while all that it reads of its own item does."""
        own = ((int(one.number), one.text) for one in reads(node) if is_own_item(one.args[0]))
        return self._owner, node, *(self._value_of(key).text for key in own)

    def _reference(self, node: Node, path: str) -> Term:
        key = int(node.number), node.text
        if not is_own_item(node.args[0]):
            self.reads.append((key, YES))
            return self._free(node, self._value_of(key)._replace(text=""))
        self.reads.append((key, path))
        return self._value_of(key)

    def _call(self, node: Node, values: list[Term], path: str) -> Term:
        def extreme(name: str, left: Term, right: Term) -> Term:
            return self._symbols.shortened(terms.extreme(name, left, right))

        if node.text in ("min", "max"):
            return reduce(partial(extreme, node.text), values)
        if node.text == "overlap":
            shared = terms.subtract(extreme("min", values[1], values[3]), extreme("max", values[0], values[2]))
            return extreme("max", self._symbols.shortened(shared), constant(0))
        if node.text == "distinct":
            return NO_TERM
        if node.text in ("sqrt", "log"):
            self._note(node, path, every(values[0].known, functions.has_no_value(node.text, values[0])))
        return functions.applied(self._symbols, node.text, values[0])

    def _in_turn(self, word: str, conditions: Sequence[Node], path: str) -> Term:
        """Translate `and` or `or`, which read from left to right and stop when they have the answer."""
        texts, known, unsettled = [], [], YES
        for condition in conditions:
            part = self.term(condition, self._along(path, unsettled))
            texts.append(part.text)
            known.append(implies(unsettled, part.known))
            unsettled = self._along(unsettled, part.holds if word == "and" else part.fails)
        return truth(every(*texts) if word == "and" else terms.some(*texts), every(*known))

    def _envelope(self, node: Node, path: str) -> Term:
        """Translate the extreme over the load combinations. The first of them always applies."""
        found = self.term(node.args[1], path)
        for when, value in zip(node.args[2::2], node.args[3::2], strict=True):
            applies = self.term(when, path)
            joined = terms.extreme(node.text, found, self.term(value, self._along(path, applies.holds)))
            found = self._symbols.shortened(terms.choose(applies, joined, found))
        return found

    def _over_items(self, node: Node) -> Term:
        """Return a free value for a sum, count or extreme over a list, within what its terms allow."""
        inner = StepTranslator(self._symbols, self._value_of, self._given, self._owner)
        value = inner.term(node.args[0])
        default = value if node.args[1] == NOTHING else inner.term(node.args[1])
        for loop in node.args[2:]:
            inner.term(loop.args[1])
        self.reads += [(key, YES) for key, _ in inner.reads]
        # Whether a term has no value rests on items that no symbol stands for, so it can be ruled out but not shown.
        self.hazards += inner.hazards
        if node.text in ("any", "all"):
            return self._free(node, truth(""))
        if node.text == "count":
            facts = every(terms.within(SELF, 0, math.inf), functions.whole_numbers(0, 8))
            name = self._symbols.declare(self._identity(node), SolverSymbol(False, facts))
            return Term(name, low=0.0, is_stepped=True)
        if node.text == "sum":
            low, high = (-math.inf if value.low < 0 else 0.0), (math.inf if value.high > 0 else 0.0)
            return self._free(node, Term("", YES, low, high))
        return self._free(node, Term("", YES, min(value.low, default.low), max(value.high, default.high)))

    def _root(self, solve: Solve, path: str) -> Term:
        """Return a value that makes both sides equal, where one is found. The solver may always say that none is."""
        low, high = self.term(solve.low, path), self.term(solve.high, path)
        bracket = Term("", YES, min(low.low, high.low), max(low.high, high.high))
        read = [self.term(node) for tree in (solve.left, solve.right) for node in tree.walk() if node.op == "ref"]
        key = solve, low.text, high.text, *(one.text for one in read)
        self._sought = trial = self._symbols.free_like(key, bracket)
        hazards = list(self.hazards)
        left, right = self.term(solve.left, path), self.term(solve.right, path)
        self.hazards = hazards
        from_both_ends = terms.multiply(terms.subtract(trial, low), terms.subtract(high, trial))
        inside = terms.relation(from_both_ends, ">=", constant(0))
        is_root = every(low.known, high.known, inside, terms.compared(left, "==", right).holds)
        return trial._replace(known=every(self._symbols.free_truth((key, "found")), is_root))

    def _check(self, gate: Node, check: Check, path: str) -> Term:
        applies = self.term(Node("and", (gate, check.when)), path).holds
        path = self._along(path, applies)
        test = self.term(check.condition, path)
        if check.kind == "strength" and check.sides:
            capacity = StepTranslator(self._symbols, self._value_of, self._given, self._owner).term(check.sides[1])
            has_none = terms.compared(capacity, "<=", constant(0)).holds
            test = truth(every(test.text, negation(has_none)), terms.some(test.known, has_none))
        return test._replace(known=every(applies, test.known))
