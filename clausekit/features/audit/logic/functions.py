"""Roots, powers and the other functions of the language. What the solver cannot express is bounded in steps."""

import math
from collections.abc import Callable

from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.symbols import SELF, Application, SolverSymbol, SymbolTable
from clausekit.features.audit.logic.terms import NO, Term, constant, every, implies, numeral, relation, within

_STEPS = 16
_LANDMARKS = (-100.0, -10.0, -1.0, 0.0, 1e-3, 0.1, 1.0, 10.0, 100.0)
_HIGHEST_EXACT_POWER = 6
_MOST_WHOLE_NUMBERS = 64
_ZERO = constant(0)
# Each function, the range in which it runs one way, how its results then compare, and its bounds elsewhere.
_CURVES: dict[str, tuple[Callable[[float], float], tuple[float, float], str, tuple[float, float]]] = {
    "exp": (math.exp, (-math.inf, math.inf), "<", (0.0, math.inf)),
    "log": (math.log, (0.0, math.inf), "<", (-math.inf, math.inf)),
    "atan": (math.atan, (-math.inf, math.inf), "<", (-2.0, 2.0)),
    "sin": (math.sin, (-math.pi / 2, math.pi / 2), "<", (-1.0, 1.0)),
    "cos": (math.cos, (0.0, math.pi), ">", (-1.0, 1.0)),
    "tan": (math.tan, (-1.57, 1.57), "<", (-math.inf, math.inf)),
}


def has_no_value(name: str, argument: Term, exponent: Term = _ZERO) -> str:
    """Return the condition that a function is not defined at its argument."""
    if name == "sqrt":
        return relation(argument, "<", _ZERO)
    if name == "log":
        return relation(argument, "<=", _ZERO)
    if name != "power":
        return NO
    is_whole = exponent.is_constant and exponent.low == int(exponent.low)
    at_zero = every(relation(argument, "==", _ZERO), relation(exponent, "<", _ZERO))
    return terms.some(at_zero, NO if is_whole else relation(argument, "<", _ZERO))


def whole_numbers(low: float, high: float) -> str:
    """Return the condition that a symbol is whole. Far from zero it may be anything, which the solver finds easier."""
    first = math.ceil(max(low, -_MOST_WHOLE_NUMBERS / 8))
    last = math.floor(min(high, first + _MOST_WHOLE_NUMBERS))
    listed = (f"(= {SELF} {numeral(number)})" for number in range(first, last + 1))
    return terms.some(*listed, f"(<= {SELF} {numeral(first - 1)})", f"(>= {SELF} {numeral(last + 1)})")


def applied(symbols: SymbolTable, name: str, argument: Term) -> Term:
    """Return a function of one argument."""
    if name == "abs":
        return terms.magnitude(argument)
    if name == "sqrt":
        return _root(symbols, argument)
    if name in ("floor", "ceil"):
        return _rounded(symbols, name, argument)
    function, (start, end), order, (low, high) = _CURVES[name]
    if name == "log" or (start <= argument.low and argument.high <= end):
        return _bounded(symbols, name, function, order, argument, max(argument.low, start))
    symbol = SolverSymbol(False, within(SELF, low, high), application=Application(name, argument.text, ""))
    return Term(symbols.declare((name, argument.text), symbol), argument.known, low, high)


def power(symbols: SymbolTable, base: Term, exponent: Term) -> Term:
    """Return a power. It is exact for a small whole exponent, or half of one."""
    if not exponent.is_constant:
        positive = applied(symbols, "exp", terms.multiply(exponent, applied(symbols, "log", base)))
        other = symbols.free_like(("power", base.text, exponent.text), Term(""))
        return terms.choose(terms.compared(base, ">", _ZERO), positive, other._replace(known=exponent.known))
    size = exponent.low
    if size < 0:
        return terms.divide(constant(1), power(symbols, base, constant(-size)))
    if size == int(size):
        return _whole_power(symbols, base, int(size))
    if 2 * size == int(2 * size) and size < _HIGHEST_EXACT_POWER:
        return terms.multiply(_whole_power(symbols, base, int(size)), _root(symbols, base))
    found = _bounded(symbols, f"power {size}", lambda value: math.pow(value, size), "<", base, max(base.low, 0.0))
    return found._replace(known=every(base.known, relation(base, ">=", _ZERO)))


def _whole_power(symbols: SymbolTable, base: Term, exponent: int) -> Term:
    if exponent < 2:
        return base if exponent else constant(1)._replace(known=base.known)
    half = symbols.shortened(_whole_power(symbols, base, exponent // 2))
    square = terms.multiply(half, half)
    return terms.multiply(square, base) if exponent % 2 else square


def _root(symbols: SymbolTable, argument: Term) -> Term:
    is_real = relation(argument, ">=", _ZERO)
    low, high = (math.sqrt(max(end, 0.0)) for end in (argument.low, argument.high))
    facts = every(within(SELF, low, high, widened=True), implies(is_real, f"(= (* {SELF} {SELF}) {argument.text})"))
    name = symbols.declare(("sqrt", argument.text), SolverSymbol(False, facts))
    return Term(name, every(argument.known, is_real), low, high, argument.is_stepped)


def _rounded(symbols: SymbolTable, name: str, argument: Term) -> Term:
    low, high, text = argument.low - 1, argument.high + 1, argument.text
    if name == "floor":
        low = float(math.floor(argument.low)) if math.isfinite(low) else low
        beside = f"(<= {SELF} {text}) (< {text} (+ {SELF} 1.0))"
    else:
        low = argument.low
        beside = f"(>= {SELF} {text}) (> {text} (- {SELF} 1.0))"
    facts = f"(and {beside} {whole_numbers(low, high)})"
    symbol = SolverSymbol(False, facts, application=Application(name, text, "<="))
    return Term(symbols.declare((name, text), symbol), argument.known, low, high, is_stepped=True)


def _value_at(function: Callable[[float], float], point: float) -> float:
    try:
        return function(point)
    except OverflowError:
        return math.inf
    except ValueError:
        return -math.inf


def _bounded(
    symbols: SymbolTable, name: str, function: Callable[[float], float], order: str, argument: Term, start: float
) -> Term:
    """Return a function that runs one way from `start` on, as a staircase of bounds."""
    end = max(argument.high, start)
    low, high = sorted(_value_at(function, point) for point in (start, end))
    spaced = (start + (end - start) * step / _STEPS for step in range(1, _STEPS)) if end - start < 1e30 else ()
    points = sorted({float(f"{point:.3g}") for point in (*spaced, *_LANDMARKS)})
    facts = [within(SELF, low, high, widened=True)]
    for point in (point for point in points if start <= point <= end):
        value = _value_at(function, point)
        if 1e-20 < abs(value) < 1e20 or (value == 0 and point >= 0):
            at_most, at_least = within(SELF, -math.inf, value, True), within(SELF, value, math.inf, True)
            before, after = (at_most, at_least) if order == "<" else (at_least, at_most)
            facts.append(implies(relation(argument, "<=", constant(point)), before))
            facts.append(implies(relation(argument, ">=", constant(point)), after))
    # Below `start` the function has no value, and two such arguments must not be put in order.
    clamped = terms.extreme("max", argument, constant(start)).text if argument.low < start else argument.text
    symbol = SolverSymbol(False, every(*facts), application=Application(name, clamped, order))
    known = every(argument.known, terms.negation(has_no_value(name, argument)))
    return Term(symbols.declare((name, argument.text), symbol), known, low, high, argument.is_stepped)
