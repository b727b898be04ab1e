"""The way that one case took through a step: the formula that applied, and the facts that chose it."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from clausekit.evaluate.single.frame import Frame, ItemList
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.bodies import Cases, Check, Formula, Lookup, Solve
from clausekit.model.expression import TRUE, Node
from clausekit.result.trace import Entry

CONDITIONS = ("and", "or", "not", "compare", "in", "has", "given")


class RouteFact(NamedTuple):
    """A condition with no `and`, `or` or `not` in it, and how it came out."""

    condition: Node
    holds: bool


class Route(NamedTuple):
    # With each `if` resolved: the formula, a check's condition, a look-up's coordinates or a solve's equation.
    expressions: tuple[Node, ...]
    facts: list[RouteFact]
    says: str = ""  # the words of the case that applies


class ItemTerm(NamedTuple):
    """One term of a sum or an extreme over items."""

    items: tuple[Frame, ...]  # one for each loop
    expression: Node


def facts_of(entry: Entry, *conditions: Node) -> list[RouteFact]:
    """The parts of the conditions that settled them."""
    return list(dict.fromkeys(fact for condition in conditions for fact in _facts(entry, condition)))


def _facts(entry: Entry, node: Node) -> Iterator[RouteFact]:
    holds = entry.evaluate(node)
    if holds is UNKNOWN or node.op == "truth":
        return
    if node.op == "not":
        yield from _facts(entry, node.args[0])
    elif node.op in ("and", "or"):
        deciding = (part for part in node.args if entry.evaluate(part) is holds)
        one_is_enough = holds == (node.op == "or")
        for part in islice(deciding, 1) if one_is_enough else deciding:
            yield from _facts(entry, part)
    else:
        inner: list[RouteFact] = []
        resolved = taken(entry, node, inner)
        yield from inner
        yield from _facts(entry, resolved) if node.op == "if" else [RouteFact(resolved, bool(holds))]


def taken(entry: Entry, node: Node, facts: list[RouteFact]) -> Node:
    """An expression with only the branches that were taken. The facts that chose them are added to `facts`."""
    if node.op in ("each", "envelope", "given"):
        return node
    if node.op == "if":
        condition = at_root(entry, node.args[0])
        holds = entry.evaluate(condition)
        if holds is UNKNOWN:
            return node
        facts += [fact for fact in facts_of(entry, condition) if fact not in facts]
        return taken(entry, node.args[1 if holds else 2], facts)
    return node.map(lambda arg: taken(entry, arg, facts))


def at_root(entry: Entry, node: Node) -> Node:
    """A solve's expression with the step's own value in place of the unknown, so that it can be evaluated."""
    if node.op == "unknown":
        return Node("ref", (Node("here"),), entry.step.name, entry.frame.program.number)
    return node.map(lambda arg: at_root(entry, arg))


def route_of(entry: Entry) -> Route:
    step, body = entry.step, entry.step.body
    facts: list[RouteFact] = []
    if step.shared is not None and entry.is_passed_on:
        expressions: tuple[Node, ...] = (step.shared.value,)
    elif isinstance(body, Cases):
        return _through_cases(entry, body)
    elif isinstance(body, Check):
        facts = facts_of(entry, body.when)
        is_tested = entry.evaluate(body.when) is True and body.condition.op == "compare"
        return Route((taken(entry, body.condition, facts) if is_tested else body.condition,), facts)
    elif isinstance(body, Solve):
        expressions = (Node("compare", (body.left, body.right), "=="),)
    elif isinstance(body, Lookup):
        expressions = body.at
    else:
        expressions = (body.expression,) if isinstance(body, Formula) else ()
    return _resolved(entry, expressions, facts, "")


def _resolved(entry: Entry, expressions: tuple[Node, ...], facts: list[RouteFact], says: str) -> Route:
    is_condition = not isinstance(entry.step.body, Solve | Lookup) and any(x.op in CONDITIONS for x in expressions)
    if is_condition:
        return Route(expressions, list(dict.fromkeys(facts + facts_of(entry, *expressions))), says)
    return Route(tuple(taken(entry, node, facts) for node in expressions), facts, says)


def _through_cases(entry: Entry, body: Cases) -> Route:
    index = entry.branch_index
    if index is None:
        tried = []
        for branch in body.branches:
            if entry.evaluate(branch.when) is not False:
                break
            tried.append(branch.when)
        return Route((), facts_of(entry, *tried))
    branch = body.branches[index]
    passed_over = body.branches[:index] if branch.when == TRUE or body.first_match else ()
    facts = facts_of(entry, *(other.when for other in passed_over), branch.when)
    return _resolved(entry, (branch.then,), facts, branch.says.rstrip("."))


def applying(entry: Entry, envelope: Node) -> list[Node]:
    """The refs of a `greatest` or `least`, for the combinations that apply."""
    pairs = zip(envelope.args[::2], envelope.args[1::2], strict=True)
    return [value for applies, value in pairs if entry.evaluate(applies) is True]


def item_terms(entry: Entry, each: Node) -> Iterator[ItemTerm]:
    """The expression of a sum or an extreme, as it reads for each item that counts."""
    return _terms(entry, each.args[0], each.args[2:], ())


def _terms(entry: Entry, term: Node, loops: tuple[Node, ...], items_so_far: tuple[Frame, ...]) -> Iterator[ItemTerm]:
    if not loops:
        yield ItemTerm(items_so_far, term)
        return
    loop, *others = loops
    items = entry.evaluate(loop.args[0])
    for name, frame in items.items.items() if isinstance(items, ItemList) else ():
        item = Node("item", (loop.args[0], Node("text", text=name)))
        if entry.evaluate(_in_item(loop.args[1], loop, item)) is True:
            inner = tuple(_in_item(other, loop, item) for other in others)
            yield from _terms(entry, _in_item(term, loop, item), inner, (*items_so_far, frame))


def _in_item(node: Node, loop: Node, item: Node) -> Node:
    """An expression with one item in place of a loop's variable."""
    if node.op == "variable" and node.number == loop.number:
        return item
    return node.map(lambda arg: _in_item(arg, loop, item))
