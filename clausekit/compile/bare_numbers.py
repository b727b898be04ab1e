"""Finding a bare number that was probably meant in percent or degrees.

Both are pure numbers, so `absorption <= 12` passes the check of dimensions, and means 1200%.
"""

from collections.abc import Iterator

from clausekit.model.bodies import Cases, Formula, expressions
from clausekit.model.expression import Node
from clausekit.model.plan import Caution, Scope, Step

_UNITS = {"percent": "percent", "degree": "deg"}
_KEEP_THEIR_UNIT = ("add", "subtract", "negate", "envelope")


def bare_numbers(scopes: tuple[Scope, ...]) -> tuple[Caution, ...]:
    """Return a caution for each such number in a member's rules."""
    found = (
        _caution(step, number, unit)
        for scope in scopes
        for step in scope.steps.values()
        if step.name == step.bare_name
        for number, unit in _suspects(step, scopes)
    )
    return tuple(dict.fromkeys(found))


def _caution(step: Step, number: Node, unit: str) -> Caution:
    meaning = f"{number.number * 100:g}%" if unit == "percent" else f"{number.text} radians"
    message = (
        f"In {step.definition.key} ({step.definition.at.short_file}), a bare {number.text} means {meaning}. "
        f"Write it with its unit, as in {number.text}[{unit}] if that is meant."
    )
    return Caution("rule-bare-number", message, step.clause, step.rules)


def _suspects(step: Step, scopes: tuple[Scope, ...]) -> Iterator[tuple[Node, str]]:
    """Yield each bare number that stands beside or for a percentage or an angle, with the unit that it lacks."""
    if own_unit := _UNITS.get(step.domain.unit.text):
        values = [branch.then for branch in step.body.branches] if isinstance(step.body, Cases) else []
        values += [step.body.expression] if isinstance(step.body, Formula) else []
        yield from ((number, own_unit) for value in values for number in _bare(value))
    for node in (node for tree in expressions(step.body) for node in tree.walk()):
        if node.op == "call" and node.text in ("sin", "cos", "tan"):
            yield from ((number, "deg") for number in _bare(node.args[0]))
        parts = _alike(node) or (node.args if node.op in ("compare", "in") else ())
        if unit := _unit_among(parts, scopes):
            # 1 - loss is the usual way to write what is left.
            is_sum = unit == "percent" and node.op in ("add", "subtract")
            numbers = (number for part in parts for number in _bare(part))
            yield from ((number, unit) for number in numbers if not (is_sum and number.number == 1))


def _alike(node: Node) -> tuple[Node, ...]:
    """Return the parts of a node that are in the same unit as the whole."""
    if node.op in _KEEP_THEIR_UNIT or (node.op == "call" and node.text in ("min", "max", "abs")):
        return node.args
    return node.args[1:] if node.op == "if" else ()


def _bare(node: Node) -> Iterator[Node]:
    """Yield the numbers without a unit that a node may come to. Zero is the same in every unit."""
    if node.op == "number" and not node.unit and node.number and node.text != "pi":
        yield node
    elif node.op not in ("add", "subtract"):
        yield from (number for part in _alike(node) for number in _bare(part))


def _unit_among(nodes: tuple[Node, ...], scopes: tuple[Scope, ...]) -> str:
    """Return `percent` or `deg` if one of the nodes is in that unit, and else the empty text."""
    for node in nodes:
        own = scopes[int(node.number)].steps[node.text].domain.unit.text if node.op == "ref" else node.unit
        is_factor = node.op in ("add", "subtract") and any(part.op == "number" for part in node.args)
        if unit := _UNITS.get(own) or ("" if is_factor else _unit_among(_alike(node), scopes)):
            return unit
    return ""
