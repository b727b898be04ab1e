"""Folding constants and units through sympy, once, so that no evaluator has to. Both run the tree that comes back."""

from collections.abc import Mapping
from functools import reduce
from typing import Any

from clausekit.loader.expression import constant
from clausekit.model.expression import Node, Op

_ARITHMETIC = ("number", "add", "subtract", "multiply", "divide", "negate")


def _is_opaque(node: Node) -> bool:
    """Return whether a part is anything but plain arithmetic or a whole power."""
    if node.op == "power":
        exponent = constant(node.args[1])
        return exponent is None or exponent != int(exponent)
    return node.op not in _ARITHMETIC


def _number(value: float) -> Node:
    return Node("number", number=value)


def _chain(op: Op, nodes: list[Node]) -> Node:
    return reduce(lambda left, right: Node(op, (left, right)), nodes) if nodes else _number(1.0)


def _from_sympy(expression: Any, parts: dict[Any, Node]) -> Node:
    if expression.is_Symbol:
        return parts[expression]
    if expression.is_Number:
        return _number(float(expression))
    if expression.is_Add:
        terms = sorted(expression.args, key=lambda term: bool(term.as_coeff_Mul()[0] < 0))
        total = _from_sympy(terms[0], parts)
        for term in terms[1:]:
            negative = term.as_coeff_Mul()[0] < 0
            total = Node("subtract" if negative else "add", (total, _from_sympy(-term if negative else term, parts)))
        return total
    coefficient, factors = expression.as_coeff_mul(rational=False)
    above = [] if float(coefficient) == 1 else [_number(float(coefficient))]
    below: list[Node] = []
    for factor in factors:
        base, power = factor.as_base_exp()
        node = _from_sympy(base, parts)
        raised = node if abs(power) == 1 else Node("power", (node, _number(float(abs(power)))))
        (above if power > 0 else below).append(raised)
    product = _chain("multiply", above)
    return Node("divide", (product, _chain("multiply", below))) if below else product


class Simplifier:
    """Folds the expressions of one set. `earlier` holds what sympy made of them when the set was last compiled."""

    def __init__(self, earlier: Mapping[Node, Node] | None = None) -> None:
        self.earlier = earlier or {}
        self.folded: dict[Node, Node] = {}

    def fold(self, node: Node) -> Node:
        """Return the same expression, with its arithmetic as sympy leaves it."""
        if node.op == "number":
            return _number(node.number)
        if _is_opaque(node) or all(arg.op in ("ref", "call") for arg in node.args):
            return node if node.op == "ref" and not node.args[0].args else node.map(self.fold)
        if node not in self.folded:
            self.folded[node] = self.earlier.get(node) or self._through_sympy(node)
        return self.folded[node]

    def _through_sympy(self, node: Node) -> Node:
        # sympy is slow to import, and an edit that changes no arithmetic does not need it.
        import sympy
        from sympy.core.parameters import distribute

        from clausekit.compile.symbolic import to_sympy

        symbols: dict[Node, Any] = {}

        def symbol(part: Node) -> Any:
            return symbols.setdefault(part, sympy.Symbol(f"x{len(symbols):03}"))

        with distribute(False):
            try:
                expression = to_sympy(node, symbol, _is_opaque, sympy.Float)
            except ZeroDivisionError:
                return node.map(self.fold)
            is_finite = all(abs(float(part)) < 1e200 for part in expression.atoms(sympy.Number))
            # A value that cancels or is multiplied by zero must still be needed, and still be traced.
            drops_a_name = len(expression.free_symbols) < len(symbols)
            if not is_finite or expression.has(sympy.zoo) or drops_a_name:
                return node.map(self.fold)
            return _from_sympy(expression, {symbol: self.fold(part) for part, symbol in symbols.items()})
