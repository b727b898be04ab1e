"""Python functions generated from a plan's trees.

No text of a plan is written into the source, except as a literal made by `str.__repr__`. So a forged plan, like a
rule file, can do arithmetic and nothing else.
"""

from collections.abc import Callable
from typing import Any

from clausekit.evaluate.single.functions import FUNCTIONS, NAMESPACE, OVER_ITEMS
from clausekit.model.bodies import Cases, Formula, Lookup, Solve
from clausekit.model.expression import NOTHING, TOLERANCE, TRUE, Node
from clausekit.model.plan import Step

Function = Callable[[Any], Any]

_OPERATORS = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/"}
# Each inequality, the function that makes it, and the way in which the tolerance moves its right-hand side.
_INEQUALITIES = {
    "<=": ("<=", "at_most", 1),
    ">=": (">=", "at_least", -1),
    "<": ("<", "below", -1),
    ">": (">", "above", 1),
}
_CALLS = {name: name for name in FUNCTIONS}
_OVER_ITEMS = {name: f"each_{name}" for name in OVER_ITEMS}


def _literal(text: str) -> str:
    return str.__repr__(text)


def _number(value: float) -> str:
    return f"({float(value)!r})"


def source(node: Node) -> str:
    """Return a linked expression as Python, reading its frame from `v`."""
    args = node.args
    match node.op:
        case "ref":
            return f"{source(args[0])}[{_literal(node.text)}]"
        case "here":
            return "v"
        case "number":
            return _number(node.number)
        case "add" | "subtract" | "multiply" | "divide":
            return f"({source(args[0])} {_OPERATORS[node.op]} {source(args[1])})"
        case "power":
            whole = args[1].op == "number" and args[1].number == int(args[1].number)
            return f"({source(args[0])} ** {int(args[1].number)})" if whole else f"power({_listed(args)})"
        case "negate":
            return f"(-{source(args[0])})"
        case "text":
            return _literal(node.text)
        case "truth":
            return "True" if node.number else "False"
        case "compare":
            return _comparison(node.text, *args)
        case "in":
            if all(option.op == "text" for option in args[1:]):
                return f"({source(args[0])} in ({_listed(args[1:])},))"
            return "(" + " or ".join(_comparison("==", args[0], option) for option in args[1:]) + ")"
        case "and" | "or":
            return "(" + (" and " if node.op == "and" else " or ").join(map(source, args)) + ")"
        case "not":
            return f"(not {source(args[0])})"
        case "if":
            return f"({source(args[1])} if {source(args[0])} else {source(args[2])})"
        case "call":
            return f"{_CALLS[node.text]}({_listed(args)})"
        case "given":
            return f"({_literal(args[0].text)} in {source(args[0].args[0])}.given)"
        case "envelope":
            pairs = zip(args[::2], args[1::2], strict=True)
            values = (
                source(v) if when == TRUE else f"*(({source(v)},) if {source(when)} else ())" for when, v in pairs
            )
            return f"{_CALLS[node.text]}({', '.join(values)})"
        case "undecided":
            return f"undecided({_literal(node.text)})"
        case "unknown":
            return "x"
        case "up":
            return f"{source(args[0])}.parent"
        case "source":
            return f"{source(args[0])}.counterpart()"
        case "variable":
            return f"item{int(node.number)}"
        case "item":
            return f"{source(args[0])}.find({source(args[1])})"
        case "has":
            return f"({source(args[1])} in {source(args[0])})"
        case "name_of":
            return f"{source(args[0])}.name"
        case "end_of":
            return f"{source(args[0])}.end({int(node.text == 'upper')})"
        case "alike":
            # A value given by path to one of its own made items sets an item apart from the rest.
            return f"(not v.supplied.patches and {source(args[1])})"
        case "index_of":
            return f"{source(args[0])}.index"
        case "each":
            loops = " ".join(map(source, args[2:]))
            default = "None" if args[1] == NOTHING else f"lambda: {source(args[1])}"
            return f"{_OVER_ITEMS[node.text]}([{source(args[0])} {loops}], {default})"
        case "loop":
            return f"for item{int(node.number)} in v.going_over({source(args[0])}) if {source(args[1])}"
        case "name" | "field" | "nothing":
            pass
    raise ValueError(f"a plan cannot hold {node.op!r}")


def _listed(nodes: tuple[Node, ...]) -> str:
    return ", ".join(map(source, nodes))


def _comparison(operator: str, left: Node, right: Node) -> str:
    if operator in ("==", "!="):
        exact = {left.op, right.op} & {"text", "truth", "name_of"}
        same = f"({source(left)} == {source(right)})" if exact else f"equal({source(left)}, {source(right)})"
        return same if operator == "==" else f"(not {same})"
    symbol, function, sign = _INEQUALITIES[operator]
    if right.op == "number":
        return f"({source(left)} {symbol} {_number(right.number + sign * TOLERANCE * abs(right.number))})"
    return f"{function}({source(left)}, {source(right)})"


def function_of(text: str, **constants: object) -> Function:
    function: Function = eval(f"lambda v: {text}", {**NAMESPACE, **constants})
    return function


def expression_function(node: Node) -> Function:
    return function_of(source(node))


def branch_function(cases: Cases) -> Function:
    """Return a function that gives the index of the branch that applies."""
    tests = (f"{index} if {source(branch.when)} else " for index, branch in enumerate(cases.branches[:-1]))
    return function_of("".join(tests) + str(len(cases.branches) - 1))


def value_function(step: Step, missing: object) -> Function:
    match step.code:
        case Formula(expression):
            text = source(expression)
        case Cases(branches):
            tests = (f"{source(branch.then)} if {source(branch.when)} else " for branch in branches[:-1])
            text = "".join(tests) + source(branches[-1].then)
        case Lookup(_, at):
            text = f"look_up(table, v.cells, {_literal(step.name)}, {_listed(at)})"
        case Solve(left, right, low, high, no_root):
            text = f"solve(lambda x: {source(left)} - {source(right)}, {_listed((low, high))}, {_literal(no_root)})"
        case _:
            text = "missing"
    if step.shared:
        text = f"{_ranged(source(step.shared.value), step)} if {source(step.shared.when)} else ({text})"
    elif step.is_ranged:
        text = _ranged(text, step)
    return function_of(text, table=step.table, domain=step.domain, missing=missing)


def _ranged(text: str, step: Step) -> str:
    low, high = step.domain.bounds
    return f"within({text}, {_number(low)}, {_number(high)}, domain)" if step.domain.numeric else text
