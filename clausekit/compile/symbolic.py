"""The one converter from an expression tree to sympy. It builds from the tree, never from text."""

import operator
from collections.abc import Callable
from typing import Any

import sympy

from clausekit.loader.expression import constant
from clausekit.model.expression import Node

Symbolic = Any  # sympy has no type annotations

_OPERATIONS: dict[str, Callable[..., Symbolic]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "negate": operator.neg,
    "power": operator.pow,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
    "in": lambda value, *options: sympy.Or(*(sympy.Eq(value, option) for option in options)),
    "undecided": lambda: sympy.nan,
}
_FUNCTIONS: dict[str, Callable[..., Symbolic]] = {
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "ceil": sympy.ceiling,
    **{name: getattr(sympy, name) for name in ("floor", "sqrt", "sin", "cos", "tan", "atan", "exp", "log")},
    "overlap": lambda low, high, start, end: sympy.Max(sympy.Min(high, end) - sympy.Max(low, start), 0),
}


def plain_number(value: float) -> Symbolic:
    """Return a whole number as an integer, and any other as a float."""
    return sympy.Integer(int(value)) if value == int(value) and abs(value) < 1e15 else sympy.Float(value)


def exact_number(value: float) -> Symbolic:
    """Return a fraction of twelve figures, which keep all that a code prints and drop the noise of its units."""
    return sympy.Rational(f"{value:.12g}")


def to_sympy(
    node: Node,
    leaf: Callable[[Node], Symbolic],
    is_opaque: Callable[[Node], bool] = lambda _: False,
    number: Callable[[float], Symbolic] = plain_number,
) -> Symbolic:
    """Return an expression in sympy, in SI units, with each choice as a symbol of its own name.

    `leaf` stands in for each name, each part that has no algebra, and each part that `is_opaque`.
    """

    def convert(part: Node) -> Symbolic:
        if is_opaque(part):
            return leaf(part)
        if part.op == "number":
            return number(part.number)
        if part.op == "text":
            return sympy.Symbol(part.text)
        if part.op == "truth":
            return sympy.true if part.number else sympy.false
        if part.op == "power" and (exponent := constant(part.args[1])) is not None:
            return convert(part.args[0]) ** (int(exponent) if exponent == int(exponent) else number(exponent))
        if part.op == "compare":
            return sympy.Rel(*map(convert, part.args), part.text)
        if part.op == "if":
            condition, then, otherwise = map(convert, part.args)
            return sympy.Piecewise((then, condition), (otherwise, True))
        function = _FUNCTIONS.get(part.text) if part.op == "call" else _OPERATIONS.get(part.op)
        return function(*map(convert, part.args)) if function else leaf(part)

    return convert(node)
