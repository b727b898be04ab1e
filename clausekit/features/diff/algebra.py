"""Whether two expressions say the same. "No" means only that sympy did not show it."""

import math
from typing import Any

import sympy

from clausekit.compile.symbolic import exact_number, to_sympy
from clausekit.loader.expression import constant
from clausekit.model.expression import Node

_ARITHMETIC = ("number", "add", "subtract", "multiply", "divide", "negate", "power")
_MIRRORED = {">": "<", ">=": "<="}
# Multiplying out takes time that grows with the number of terms, and a short formula can hide millions.
_MOST_TERMS = 5_000
_HIGHEST_POWER = 50


def equivalent(first: Node, second: Node) -> bool:
    """Return whether two expressions are shown to have the same value wherever both have one."""
    if first == second:
        return True
    if not (_is_arithmetic(first) or _is_arithmetic(second)):
        return _same_part(first, second)
    # An input that cancels is still needed, so losing one changes which cases are decided.
    gap = Node("subtract", (first, second))
    if _names(first) != _names(second):
        return False
    if _power(gap) > _HIGHEST_POWER or sum(_terms(gap)) > _MOST_TERMS:
        return False
    return bool(sympy.expand(sympy.numer(sympy.together(_to_sympy(gap)))) == 0)


def _names(node: Node) -> set[str]:
    return {part.text for part in node.walk() if part.op in ("name", "field")}


def _is_arithmetic(node: Node) -> bool:
    if node.op == "power":
        return constant(node.args[1]) is not None
    return node.op in _ARITHMETIC or (node.op, node.text) == ("call", "sqrt")


def _exponent(node: Node) -> float:
    return 0.5 if node.op == "call" else constant(node.args[1]) or 0.0


def _power(node: Node) -> float:
    """Return the highest power to which any part is raised."""
    own = max(abs(_exponent(node)), 1.0) if node.op == "power" and _is_arithmetic(node) else 1.0
    return own * max(map(_power, node.args), default=1.0)


def _terms(node: Node) -> tuple[int, int]:
    """Return at most how many terms the numerator and the denominator have, once multiplied out."""
    if node.op == "number" or not _is_arithmetic(node):
        return 1, 1
    (above, below), (other_above, other_below) = _terms(node.args[0]), (1, 1)
    if node.op in ("power", "call"):
        power = math.ceil(abs(_exponent(node)))
        above, below = (math.comb(count + power - 1, power) for count in (above, below))
        above, below = (below, above) if _exponent(node) < 0 else (above, below)
    elif node.op != "negate":
        other_above, other_below = _terms(node.args[1])
    if node.op in ("add", "subtract"):
        above, below = above * other_below + other_above * below, below * other_below
    elif node.op == "divide":
        above, below = above * other_below, below * other_above
    else:
        above, below = above * other_above, below * other_below
    return min(above, _MOST_TERMS), min(below, _MOST_TERMS)


def _to_sympy(node: Node) -> Any:
    """Return the expression for sympy, with one symbol for each distinct part that is not arithmetic."""
    parts: list[Node] = []

    def symbol(leaf: Node) -> Any:
        index = next((index for index, part in enumerate(parts) if _same_part(leaf, part)), len(parts))
        if index == len(parts):
            parts.append(leaf)
        return sympy.Symbol(f"x{index}", real=True)

    return to_sympy(node, symbol, lambda part: not _is_arithmetic(part), exact_number)


def _upright(node: Node) -> Node:
    if node.op == "compare" and node.text in _MIRRORED:
        return Node("compare", node.args[::-1], _MIRRORED[node.text])
    return node


def _same_part(first: Node, second: Node) -> bool:
    first, second = _upright(first), _upright(second)
    if first.op == second.op == "undecided":
        return True  # its reason is wording
    if (first.op, first.text, first.number) != (second.op, second.text, second.number):
        return False
    if first.op == "in":
        return equivalent(first.args[0], second.args[0]) and _same_in_any_order(first.args[1:], second.args[1:])
    if first.op in ("call", "compare") and first.text in ("min", "max", "==", "!="):
        return _same_in_any_order(first.args, second.args)
    return len(first.args) == len(second.args) and all(map(equivalent, first.args, second.args))


def _same_in_any_order(first: tuple[Node, ...], second: tuple[Node, ...]) -> bool:
    """Return whether each of one group has its equal in the other."""
    # Each pair is tried once, or nested calls would take time that doubles with each level.
    matches = [[equivalent(one, other) for other in second] for one in first]
    return all(map(any, matches)) and all(map(any, zip(*matches, strict=True)))
