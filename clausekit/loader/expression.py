"""Expressions, parsed by Python's `ast` against a whitelist. Nothing here evaluates a file's text."""

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable

from clausekit.errors import Position, Problem, RuleError, nearest
from clausekit.loader.document import Text
from clausekit.loader.formula_slips import find_formula_slip
from clausekit.model.expression import FALSE, NOTHING, TRUE, Node, Op, all_of
from clausekit.units.registry import sizes
from clausekit.units.spelling import SpellingError, read_unit

LONGEST, MOST_PARTS, DEEPEST, GREATEST_EXPONENT = 2_000, 500, 50, 12
LARGEST_NUMBER = 1e100
FUNCTIONS = ("abs", "sqrt", "floor", "ceil", "sin", "cos", "tan", "atan", "exp", "log")
AGGREGATES = ("sum", "max", "min", "any", "all", "count")
RESERVED = ("true", "false", "pi", "name", "index", "parent", "source")

_CALLABLE = (*FUNCTIONS, *AGGREGATES, "given", "greatest", "least", "overlap", "alike")
_OTHER_FUNCTIONS = {
    "if": "Write a if condition else b.",
    "ln": "Write log, which is the natural logarithm.",
    "log10": "Write log(x) / log(10).",
    "pow": "Write ** for a power.",
    "power": "Write ** for a power.",
    "pi": "Write pi, with no brackets.",
}
_ARITHMETIC: dict[type, Op] = {
    ast.Add: "add",
    ast.Sub: "subtract",
    ast.Mult: "multiply",
    ast.Div: "divide",
    ast.Pow: "power",
}
_COMPARISONS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_FOLDS: dict[str, Callable[..., float]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "power": math.pow,
    "negate": operator.neg,
}
_CONSTANTS = {"true": TRUE, "false": FALSE, "pi": Node("number", text="pi", number=math.pi)}
_QUANTITY = re.compile(r"(?<![\w.])([\d.]+(?:[eE][-+]?\d+)?) ?\[([^\]]*)\]")


class ExpressionError(ValueError):
    """What is wrong with an expression. `passed` is its text before the slip, and `width` the slip's length."""

    def __init__(self, message: str, code: str = "expression", hint: str = "", passed: str = "", width: int = 0):
        super().__init__(message)
        self.code, self.hint, self.passed, self.width = code, hint, passed, width


def read_expression(source: Text, *, series: bool = False) -> Node:
    """Parse an expression of a rule file. A fault raises RuleError, which points at the slip."""
    _refuse_inner_comment(source.at)
    try:
        return parse_expression(source, series=series)
    except ExpressionError as error:
        at = source.at
        if error.width:
            opening_quote = "'" if at.text.startswith(("'", '"'), at.column) else ""
            at = at.after(opening_quote + error.passed, error.width)
        raise RuleError(Problem(error.code, str(error), at, error.hint)) from None


def _refuse_inner_comment(at: Position) -> None:
    """Refuse a comment between the lines of a formula: once they are joined, it would swallow all that follows."""
    comment = None
    for line in at.lines():
        code, mark, _ = re.sub("'[^']*'", lambda match: "_" * len(match[0]), line.text[line.column :]).partition("#")
        if comment and code.strip():
            message = "a comment inside a formula would hide the lines after it"
            raise RuleError(Problem("expression", message, comment, "Move it above the formula."))
        if mark:
            comment = line._replace(column=line.column + len(code))


def constant(node: Node) -> float | None:
    """Return the value of arithmetic on numbers alone."""
    if node.op == "number":
        return node.number
    if node.op not in _FOLDS:
        return None
    values = [constant(arg) for arg in node.args]
    return None if None in values else _FOLDS[node.op](*values)


def _finite(node: Node) -> Node:
    try:
        if abs(constant(node) or 0) < LARGEST_NUMBER:
            return node
    except (ArithmeticError, ValueError):
        pass
    raise ExpressionError("a constant has no finite value", "limit-expression")


def _degree(node: Node) -> float:
    """Return the greatest constant power to which any part is raised, where powers of powers multiply."""
    own = max(abs(constant(node.args[1]) or 0), 1) if node.op == "power" else 1
    return own * max(map(_degree, node.args), default=1)


def parse_expression(text: str, *, series: bool = False) -> Node:
    """Return the tree of an expression, or raise ExpressionError. A series may be `value for item in list`."""
    if len(text) > LONGEST:
        raise ExpressionError(f"the expression is longer than {LONGEST:,} characters", "limit-expression")
    # A unit need not be Python (`in`, `%`), so it is quoted before parsing.
    source = _QUANTITY.sub(lambda match: f"{match[1]}[{match[2]!r}]", " ".join(text.split()))
    source = f"({source})" if series else source
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval").body
    except SyntaxError:
        raise _unreadable(text) from None
    except (ValueError, RecursionError, MemoryError):
        raise ExpressionError("cannot read the expression", "limit-expression") from None
    _check_size(tree)
    parser = _Parser(source)
    return parser.series("each", tree, NOTHING) if series and isinstance(tree, ast.GeneratorExp) else parser.node(tree)


def _unreadable(text: str) -> ExpressionError:
    slip = find_formula_slip(text)
    if slip is None:
        return ExpressionError("cannot read the expression", hint="Check its brackets, commas and operators.")
    return ExpressionError(slip.message, "expression", slip.hint, text[: slip.start], slip.end - slip.start)


def _check_size(tree: ast.AST) -> None:
    level, parts = [tree], 0
    for _ in range(DEEPEST):
        parts += sum(isinstance(node, ast.expr) for node in level)
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level or parts > MOST_PARTS:
        raise ExpressionError(f"the expression has over {MOST_PARTS} parts or {DEEPEST} levels", "limit-expression")


class _Parser:
    """Turns Python's tree into the engine's, and refuses all that is not in the language."""

    def __init__(self, source: str) -> None:
        self.source = source.encode(errors="replace")

    def written(self, tree: ast.expr) -> str:
        return self._as_typed(tree.col_offset, tree.end_col_offset)

    def _as_typed(self, start: int, end: int | None) -> str:
        """Return a stretch of the source, without the quotes that were put round its units."""
        return re.sub(r"(?<=[\d.])\['([^']*)'\]", r"[\1]", self.source[start:end].decode(errors="replace"))

    def fault(self, tree: ast.expr, message: str, hint: str = "", code: str = "expression") -> ExpressionError:
        return ExpressionError(message, code, hint, self._as_typed(0, tree.col_offset), len(self.written(tree)))

    def nodes(self, *trees: ast.expr) -> tuple[Node, ...]:
        return tuple(map(self.node, trees))

    def node(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Constant(str(text)):
                return Node("text", text=text)
            case ast.Constant():
                return self.number(tree, "")
            case ast.Subscript(ast.Constant() as number, ast.Constant(str(unit))):
                return self.number(number, unit)
            case ast.Subscript(ast.BinOp() | ast.Call()):
                raise self.fault(tree, "only a number can take a unit", "Multiply by one of it, as in (a + b) * 1[mm].")
            case ast.Subscript(owner, key):
                return Node("item", self.nodes(owner, key))
            case ast.Name(name):
                return _CONSTANTS.get(name) or Node("name", text=name)
            case ast.Attribute(owner, name):
                return Node("field", self.nodes(owner), name)
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                return self.arithmetic(tree, Node(_ARITHMETIC[type(op)], self.nodes(left, right)))
            case ast.BinOp(op=ast.BitXor()):
                raise self.fault(tree, "write ** for a power, not ^")
            case ast.UnaryOp(ast.USub() | ast.Not() as op, operand):
                return Node("negate" if isinstance(op, ast.USub) else "not", self.nodes(operand))
            case ast.BoolOp(op, values):
                return Node("and" if isinstance(op, ast.And) else "or", self.nodes(*values))
            case ast.IfExp(condition, then, otherwise):
                return Node("if", self.nodes(condition, then, otherwise))
            case ast.Compare(left, ops, rights):
                return all_of(*map(self.comparison, [left, *rights], ops, rights))
            case ast.Call(ast.Name(function)):
                return self.call(function, tree)
            case _:
                raise self.refusal(tree)

    def refusal(self, tree: ast.expr) -> ExpressionError:
        """Return the error for something that Python allows and a formula does not."""
        written = self.written(tree)
        slip = find_formula_slip(written)
        hint = slip.hint if slip else ""
        if isinstance(tree, ast.Tuple):
            hint = "Write decimals with a point, and thousands with no comma."
        elif isinstance(tree, ast.List):
            hint = "Group with round brackets. Square ones hold a unit."
        elif written in ("True", "False"):
            hint = f"Write {written.lower()}."
        return self.fault(tree, f"'{written[:60]}' is not allowed in an expression", hint)

    def number(self, tree: ast.Constant, unit_text: str) -> Node:
        written = self.written(tree)
        if not re.fullmatch(r"[\d.]+(?:[eE][-+]?\d+)?", written):
            raise self.refusal(tree)
        try:
            unit = read_unit(unit_text, sizes())
        except SpellingError as error:
            raise self.fault(tree, str(error), code="rule-unit") from None
        return _finite(Node("number", (), written, float(written) * unit.size, unit.text))

    def arithmetic(self, tree: ast.expr, node: Node) -> Node:
        if node.op == "power" and _degree(node) > GREATEST_EXPONENT:
            raise ExpressionError(f"an exponent is greater than {GREATEST_EXPONENT}", "limit-expression")
        if node.op == "divide" and constant(node.args[1]) == 0:
            raise self.fault(tree, "division by zero")
        return _finite(node)

    def comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Node:
        if type(op) in _COMPARISONS:
            return Node("compare", self.nodes(left, right), _COMPARISONS[type(op)])
        if isinstance(op, ast.In | ast.NotIn):
            if isinstance(right, ast.Tuple | ast.List) and right.elts:
                among = Node("in", self.nodes(left, *right.elts))
            else:
                among = Node("has", self.nodes(right, left))
            return among if isinstance(op, ast.In) else Node("not", (among,))
        raise self.fault(left, "compare with < <= > >= == != or `in (a, b)`")

    def call(self, function: str, tree: ast.Call) -> Node:
        if function in AGGREGATES and len(tree.args) == 1:
            return self.aggregate(function, tree)
        if function not in _CALLABLE:
            hint = _OTHER_FUNCTIONS.get(function.lower()) or nearest(function, _CALLABLE, 0)
            hint = hint or f"To multiply, write {function} * (...). The functions are {', '.join(_CALLABLE)}."
            raise self.fault(tree.func, f"{function} is not a function", hint)
        if function in ("sum", "any", "all", "count"):
            raise self.fault(tree, f"write {function}(value for item in list)")
        if tree.keywords:
            raise self.refusal(tree)
        args = self.nodes(*tree.args)
        if function in ("overlap", "alike"):
            return self.comparing(function, args)
        if not args or (len(args) > 1 and function not in ("min", "max")):
            hint = "Write decimals with a point." if args else ""
            raise self.fault(tree, f"{function} has the wrong number of arguments", hint)
        if function in (*FUNCTIONS, "min", "max"):
            return Node("call", args, function)
        if args[0].op not in ("name", "field"):
            raise self.fault(tree, f"{function} takes a name")
        if function == "given":
            return Node("given", args)
        return Node("envelope", args, "max" if function == "greatest" else "min")

    def comparing(self, function: str, args: tuple[Node, ...]) -> Node:
        if function == "overlap":
            if len(args) != 4:
                raise ExpressionError("overlap takes the two ends of one range, then those of the other")
            return Node("call", args, function)
        if [arg.op for arg in args] != ["name"]:
            raise ExpressionError("alike takes the name that a `for` gives to an item")
        return Node("alike", args)

    def series(self, function: str, over: ast.GeneratorExp | ast.ListComp, default: Node) -> Node:
        value = TRUE if function == "count" else self.node(over.elt)
        if len(over.generators) > 4:
            raise ExpressionError("more than four `for` in one expression", "limit-expression")
        return Node("each", (value, default, *map(self.loop, over.generators)), function)

    def aggregate(self, function: str, tree: ast.Call) -> Node:
        default = NOTHING
        for keyword in tree.keywords:
            if keyword.arg != "default" or function not in ("max", "min"):
                raise self.refusal(tree)
            default = self.node(keyword.value)
        over = tree.args[0]
        if isinstance(over, ast.GeneratorExp | ast.ListComp):
            return self.series(function, over, default)
        if function == "count":
            return Node("each", (TRUE, default, Node("loop", (self.node(over), TRUE), "item")), function)
        raise self.fault(tree, f"write {function}(value for item in list)")

    def loop(self, tree: ast.comprehension) -> Node:
        if not isinstance(tree.target, ast.Name) or tree.is_async or tree.target.id in RESERVED:
            raise self.refusal(tree.target)
        return Node("loop", (self.node(tree.iter), all_of(*self.nodes(*tree.ifs))), tree.target.id)
