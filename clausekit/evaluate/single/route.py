"""Which way the decisions in a step went. Cases that take one route read the same names, so one trace serves them."""

from clausekit.evaluate.single.generate import Function, function_of, source
from clausekit.model.bodies import Cases, Solve, expressions
from clausekit.model.expression import TRUE, Node
from clausekit.model.plan import Step

_DECISIONS = {"if", "and", "or", "in", "envelope"}
_OF_ITEMS = {"each", "has", "up", "source", "item", "variable"}
# Each decision nests a bracket, and Python's parser takes only so many.
_MOST_DECISIONS = 60


def route_function(step: Step) -> Function | None:
    """Return a function that tells the routes through a step apart, or None if it has only one.

    The function gives None where a route would not settle what is read, as over the items of a list.
    """
    parts = expressions(step.code)
    nodes = [node for tree in (*parts, *(step.shared or ())) for node in tree.walk()]
    decisions = sum(len(node.args) for node in nodes if node.op in _DECISIONS)
    if decisions + len(parts) > _MOST_DECISIONS or any(node.op in _OF_ITEMS for node in nodes):
        return _unsettled
    if isinstance(step.code, Solve) and decisions:
        return _unsettled
    if isinstance(step.code, Cases):
        text = _route(step.code.branches[-1].then)
        for branch in reversed(step.code.branches[:-1]):
            text = _fork(branch.when, _route(branch.then), text)
    else:
        text = _joined([_route(part) for part in parts])
    if step.shared:
        text = _fork(step.shared.when, _route(step.shared.value), text)
    return function_of(text) if text else None


def _unsettled(_: object) -> None:
    return None


def _joined(routes: list[str]) -> str:
    found = [route for route in routes if route]
    return f"({', '.join(found)})" if len(found) > 1 else "".join(found)


def _fork(condition: Node, yes: str, no: str) -> str:
    return _joined([_route(condition), f"({_joined(['1', yes])} if {source(condition)} else {_joined(['0', no])})"])


def _route(node: Node) -> str:
    """Return Python for a value that differs with the route; "" where there is only one."""
    args = node.args
    match node.op:
        case "if":
            return _fork(args[0], _route(args[1]), _route(args[2]))
        case "and" | "or" if len(args) > 1:
            rest = _route(Node(node.op, args[1:]))
            return _fork(args[0], rest, "") if node.op == "and" else _fork(args[0], "", rest)
        case "in" if any(option.op != "text" for option in args[1:]):
            return _route(Node("or", tuple(Node("compare", (args[0], option), "==") for option in args[1:])))
        case "envelope":
            pairs = zip(args[::2], args[1::2], strict=True)
            return _joined([_route(x) if when == TRUE else _fork(when, _route(x), "") for when, x in pairs])
        case _:
            return _joined([_route(arg) for arg in args])
