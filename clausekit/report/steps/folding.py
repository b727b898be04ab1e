"""What a brief account leaves out. It is decided from the trace alone, so it holds for any rule set.

Three things fold away: a step that only passes a value on, a term of 0 or a factor of 1 for something absent, and a
fact that only says what was not given. None of them changes a figure.
"""

from enum import IntEnum

from clausekit.model.bodies import Cases, Formula, Lookup
from clausekit.model.expression import NOTHING, Node
from clausekit.report.steps import kinds
from clausekit.report.steps.kinds import referred
from clausekit.report.steps.route import Route, RouteFact, applying, item_terms, route_of, taken
from clausekit.result.trace import Entry
from clausekit.result.warnings import errata_of

_ZERO = Node("number", text="0")
_KEEP_ZERO = ("abs", "sqrt", "min", "max")
# Folding one step may ask about those that it reads. Beyond this depth they are shown, and the stack is safe.
_DEEPEST = 25


class Weight(IntEnum):
    """How much a fact tells a reader."""

    NONE = 0  # that something is absent
    ASSUMED = 1  # what is among the assumptions
    GIVEN = 2  # what is among the inputs
    DECIDING = 3  # how a number compares with a bound


def _is_minus_one(node: Node) -> bool:
    number = node.args[0]._replace(number=-node.args[0].number) if node.op == "negate" else node
    return number.op == "number" and number.number == -1 and not number.unit


def _is_positive(entry: Entry, node: Node) -> bool:
    used = referred(entry, node) if node.op == "ref" else None
    return used is not None and used.known and used.value > 0


def _is_within_loop(node: Node) -> bool:
    """Whether an expression reads the item of a loop that lies outside it."""
    own = {part.number for part in node.walk() if part.op == "loop"}
    return any(part.op == "variable" and part.number not in own for part in node.walk())


def _is_presence(entry: Entry, fact: RouteFact) -> bool:
    """Whether a fact only says that an input or an option is given."""
    node = fact.condition
    return node.op == "given" or (node.op == "ref" and bool(kinds.absence(kinds.step_of(entry, node))))


class StepFolding:
    """Folds the steps of one case, and remembers each answer."""

    def __init__(self) -> None:
        self._routes: dict[str, Route] = {}
        self._weights: dict[str, Weight] = {}
        self._depth = 0

    def route(self, entry: Entry) -> Route:
        """A step's route, without the terms that are absent or the facts that tell nothing."""
        if entry.path not in self._routes:
            whole = route_of(entry)
            self._depth += 1
            weights = {fact: self._weigh(entry, fact) for fact in whole.facts}
            expressions = tuple(self.reduced(entry, node) for node in whole.expressions)
            self._depth -= 1
            self._weights[entry.path] = max(weights.values(), default=Weight.NONE)
            facts = [fact for fact in weights if weights[fact]]
            if entry.step.domain.numeric and any(part.op == "ref" for node in expressions for part in node.walk()):
                # The formula itself shows what is there.
                facts = [fact for fact in facts if not _is_presence(entry, fact)]
            self._routes[entry.path] = Route(expressions, facts, whole.says)
        return self._routes[entry.path]

    def weight(self, entry: Entry) -> Weight:
        """The weight of the weightiest fact behind a value."""
        entry = kinds.first_holder(entry)
        if kinds.absence(entry.step):
            return Weight.NONE
        if kinds.is_input(entry):
            return Weight.GIVEN if entry.origin == "given" else Weight.ASSUMED
        if not self._can_fold(entry):
            return Weight.DECIDING
        route = self.route(entry)
        repeated = [referred(entry, node) for node in route.expressions if node.op == "ref"]
        self._depth += 1
        below = [self.weight(one) for one in repeated if one and not one.step.domain.numeric]
        self._depth -= 1
        return max([self._weights[entry.path], *below])

    def _can_fold(self, entry: Entry) -> bool:
        if self._depth > _DEEPEST or not entry.known or kinds.is_input(entry):
            return False
        is_formula = entry.is_passed_on or isinstance(entry.step.body, Formula | Cases)
        return is_formula and not any(errata_of(entry))

    def _formula(self, entry: Entry, heaviest: Weight) -> Node | None:
        """A step's reduced formula, if no fact heavier than this chose it."""
        if not self._can_fold(entry):
            return None
        expressions = self.route(entry).expressions
        return expressions[0] if expressions and self._weights[entry.path] <= heaviest else None

    # Steps that pass a value on

    def source(self, entry: Entry) -> Entry:
        """The step that stands for this one: itself, unless it only passes on the value of another."""
        while (formula := self._formula(entry, Weight.ASSUMED)) and formula.op == "ref":
            source = referred(entry, formula)
            if source is None or self.table_of(entry):
                break
            if entry.step.definition.symbol and not self.source(source).step.definition.symbol:
                break
            entry = source
        return entry

    def table_of(self, entry: Entry) -> Entry | None:
        """The look-up whose value a step only repeats. The two are shown as one."""
        if not self._can_fold(entry) or entry.is_passed_on:
            return None
        formula = next(iter(self.route(entry).expressions), NOTHING)
        source = referred(entry, formula) if formula.op == "ref" else None
        if source is None or source.frame is not entry.frame or source.origin != "rule":
            return None
        return source if isinstance(source.step.body, Lookup) else None

    # What is absent

    def is_absent(self, entry: Entry) -> bool:
        """Whether a value is zero only because something is not there."""
        if not entry.known or not entry.step.domain.numeric or entry.value != 0:
            return False
        if kinds.is_input(entry):
            return not entry.replaces_rule
        formula = self._formula(entry, Weight.ASSUMED)
        return formula is not None and self._is_zero(entry, formula)

    def _is_zero(self, entry: Entry, node: Node) -> bool:
        if node.op == "ref":
            return (used := referred(entry, node)) is not None and self.is_absent(used)
        return node.op == "number" and node.number == 0

    def _is_one(self, entry: Entry, node: Node) -> bool:
        if node.op != "ref":
            return node.op == "number" and node.number == 1 and not node.unit
        used = referred(entry, node)
        if used is None or not used.known or used.step.domain.unit.text or used.value != 1:
            return False
        if kinds.is_input(used):
            return used.origin == "assumed"
        formula = self._formula(used, Weight.ASSUMED)
        is_plain_constant = isinstance(used.step.body, Formula) and used.step.body.expression.op == "number"
        return formula is not None and not is_plain_constant and self._is_one(used, formula)

    def zeros(self, entry: Entry) -> list[Entry]:
        """The inputs of zero that leave a value absent."""
        found: dict[str, Entry] = {}
        waiting, seen = [entry], {entry.path}
        while waiting:
            one = waiting.pop()
            if kinds.is_input(one):
                found[one.path] = one
                continue
            below = [read for read in one.reads() if read.path not in seen and self.is_absent(read)]
            seen.update(read.path for read in below)
            waiting += reversed(below)
        return list(found.values())

    # Expressions

    def reduced(self, entry: Entry, node: Node) -> Node:
        """An expression with load factors as plain numbers, and without what is absent."""
        if node.op == "ref":
            return self._load_factor(entry, node) or node
        if node.op == "envelope":
            variants = applying(entry, node)
            return variants[0] if len(variants) == 1 else node
        if node.op == "each":
            return self._over_items(entry, node)
        if node.op in ("if", "given", "and", "or"):
            return node
        node = node.map(lambda arg: self.reduced(entry, arg))
        return self._arithmetic(entry, node) or node

    def _load_factor(self, entry: Entry, node: Node) -> Node | None:
        used = referred(entry, node)
        if used is None or not kinds.is_load_factor(used):
            return None
        formula = self._formula(used, Weight.GIVEN)
        return formula if formula and all(part.op != "ref" for part in formula.walk()) else None

    def _over_items(self, entry: Entry, node: Node) -> Node:
        if node.text not in ("sum", "count", "min", "max") or _is_within_loop(node):
            return node
        if any(item_terms(entry, node)) or not isinstance(entry.evaluate(node), float):
            return node
        return _ZERO if node.text in ("sum", "count") else self.reduced(entry, taken(entry, node.args[1], []))

    def _arithmetic(self, entry: Entry, node: Node) -> Node | None:
        """What is left of one operation whose operands are already reduced; None if it all stays."""
        if node.op not in ("add", "subtract", "multiply", "divide", "power", "negate", "call"):
            return None
        zeros = [self._is_zero(entry, arg) for arg in node.args]
        first, last = node.args[0], node.args[-1]
        match node.op:
            case "call" if all(zeros) and node.text in _KEEP_ZERO:
                return _ZERO
            case "call" if node.text == "abs" and _is_positive(entry, first):
                return first
            case "add" | "subtract" | "negate" if all(zeros):
                return _ZERO
            case "add" | "subtract" if zeros[1]:
                return first
            case "add" | "subtract" if zeros[0]:
                return last if node.op == "add" else Node("negate", (last,))
            case "multiply" if any(zeros) and entry.known:
                return _ZERO
            case "divide" if zeros[0] and entry.known:
                return _ZERO
            case "power" if zeros[0] and last.op == "number" and last.number > 0:
                return _ZERO
            case "multiply" | "divide" if self._is_one(entry, last):
                return first
            case "multiply" if self._is_one(entry, first):
                return last
            case "multiply" if _is_minus_one(first):
                return Node("negate", (last,))
            case "add" if last.op == "negate":
                return Node("subtract", (first, last.args[0]))
            case _:
                return None

    # Facts

    def telling(self, entry: Entry, facts: list[RouteFact]) -> list[RouteFact]:
        return [fact for fact in facts if self._weigh(entry, fact)]

    def _weigh(self, entry: Entry, fact: RouteFact) -> Weight:
        node = fact.condition
        if node.op == "given":
            return Weight.ASSUMED if fact.holds else Weight.NONE
        if node.op == "compare" and isinstance(entry.evaluate(node.args[0]), float):
            return self._weigh_comparison(entry, node)
        if node.op not in ("ref", "compare", "in"):
            return Weight.GIVEN
        subjects = [referred(entry, part) for part in node.walk() if part.op == "ref"]
        weight = max((self.weight(one) for one in subjects if one), default=Weight.NONE)
        if node.op != "ref":
            return max(weight, Weight.ASSUMED)
        if fact.holds:
            return max(weight, Weight.ASSUMED)
        # That something is not so tells little, unless the user said it or a number decided it.
        is_stated = any(one and kinds.first_holder(one).origin == "given" for one in subjects)
        return weight if is_stated or weight == Weight.DECIDING else Weight.NONE

    def _weigh_comparison(self, entry: Entry, node: Node) -> Weight:
        left, right = sides = [self.reduced(entry, side) for side in node.args]
        if all(part.op in ("number", "divide") for side in sides for part in side.walk()):
            return Weight.NONE
        if self._is_zero(entry, left) or (self._is_zero(entry, right) and entry.evaluate(left) >= 0):
            # To ask whether a value is above zero is to ask whether it is there.
            is_worked_zero = entry.evaluate(left) == 0 and not self._is_zero(entry, left)
            return Weight.DECIDING if is_worked_zero else Weight.NONE
        return Weight.DECIDING
