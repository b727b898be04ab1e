"""Expressions in SMT-LIB text, each with an interval that holds its value.

The intervals settle most comparisons before the solver is asked, and bound what a question leaves out.
"""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

YES, NO = "true", "false"
_MARGIN = 1e-10  # wider than any rounding of an interval's ends
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Term(NamedTuple):
    """A value for the solver. A choice is a whole number."""

    text: str
    known: str = YES  # the condition that the evaluator finds a value
    low: float = -math.inf
    high: float = math.inf
    is_stepped: bool = False  # it takes separate values, as a count does
    is_truth: bool = False

    @property
    def is_constant(self) -> bool:
        return self.text in (YES, NO) if self.is_truth else self.low == self.high

    @property
    def holds(self) -> str:
        """The condition that a truth value is known and true."""
        return every(self.known, self.text)

    @property
    def fails(self) -> str:
        """The condition that a truth value is known and false."""
        return every(self.known, negation(self.text))


NO_TERM = Term("0.0", NO, 0.0, 0.0, is_stepped=True)


def numeral(value: float) -> str:
    """Write a number as the plain fraction that it stands for, since the solver's arithmetic is exact."""
    exact = Fraction(abs(value)).limit_denominator(10_000)
    if not math.isclose(exact, abs(value), rel_tol=1e-13):
        exact = Fraction(f"{abs(value):.12g}")
    text = f"{exact.numerator}.0" if exact.denominator == 1 else f"(/ {exact.numerator}.0 {exact.denominator}.0)"
    return f"(- {text})" if value < 0 else text


def constant(value: float) -> Term:
    return Term(numeral(value), YES, value, value, is_stepped=True)


def truth(text: str, known: str = YES) -> Term:
    return Term(text, known, is_stepped=True, is_truth=True)


def _joined(word: str, conditions: Iterable[str], neutral: str, decisive: str) -> str:
    parts = [one for one in dict.fromkeys(conditions) if one != neutral]
    if decisive in parts:
        return decisive
    return f"({word} {' '.join(parts)})" if len(parts) > 1 else parts[0] if parts else neutral


def every(*conditions: str) -> str:
    return _joined("and", conditions, YES, NO)


def some(*conditions: str) -> str:
    return _joined("or", conditions, NO, YES)


def negation(condition: str) -> str:
    return {YES: NO, NO: YES}.get(condition) or f"(not {condition})"


def implies(condition: str, then: str) -> str:
    return some(negation(condition), then)


def _selected(condition: str, then: str, otherwise: str) -> str:
    if condition == YES or then == otherwise:
        return then
    return otherwise if condition == NO else f"(ite {condition} {then} {otherwise})"


def choose(condition: Term, then: Term, otherwise: Term) -> Term:
    """Return `then if condition else otherwise`."""
    known = every(condition.known, _selected(condition.text, then.known, otherwise.known))
    if condition.text == YES or (otherwise.known == NO and condition.text != NO):
        return then._replace(known=known)
    if condition.text == NO or then.known == NO:
        return otherwise._replace(known=known)
    text = _selected(condition.text, then.text, otherwise.text)
    low, high = min(then.low, otherwise.low), max(then.high, otherwise.high)
    return Term(text, known, low, high, then.is_stepped and otherwise.is_stepped, then.is_truth)


def _is_below(left: Term, right: Term) -> bool:
    """Return whether the intervals alone show that one value is less than another."""
    return left.high + _MARGIN * abs(left.high) < right.low if math.isfinite(left.high) else False


def relation(left: Term, operator: str, right: Term) -> str:
    """Return a comparison of two values, whether or not they are known."""
    if operator in (">=", ">", "!="):
        return negation(relation(left, _OPPOSITES[operator], right))
    if left.text == right.text:
        return NO if operator == "<" else YES
    if _is_below(right, left) or (operator == "<" and left.low >= 0 >= right.high):
        return NO
    if _is_below(left, right):
        return NO if operator == "==" else YES
    if operator == "<=" and left.high <= 0 <= right.low:
        return YES
    return f"({'=' if operator == '==' else operator} {left.text} {right.text})"


def compared(left: Term, operator: str, right: Term) -> Term:
    return truth(relation(left, operator, right), every(left.known, right.known))


def _result(operator: str, left: Term, right: Term, ends: Iterable[float]) -> Term:
    known, listed = every(left.known, right.known), list(ends)
    if any(map(math.isnan, listed)):
        listed = [-math.inf, math.inf]
    low, high = min(listed), max(listed)
    if low == high and math.isfinite(low):
        return constant(low)._replace(known=known)
    return Term(f"({operator} {left.text} {right.text})", known, low, high, left.is_stepped and right.is_stepped)


def _sum_of_ends(first: float, second: float, outwards: float) -> float:
    """Add two ends. Where they cancel, rounding could put the sum on either side of zero, so it is widened."""
    total = first + second
    has_cancelled = first != 0 and math.isfinite(total) and abs(total) < 1e-4 * abs(first)
    return total + outwards * 1e-11 * abs(first) if has_cancelled else total


def add(left: Term, right: Term) -> Term:
    return _result("+", left, right, (_sum_of_ends(left.low, right.low, -1), _sum_of_ends(left.high, right.high, 1)))


def subtract(left: Term, right: Term) -> Term:
    ends = _sum_of_ends(left.low, -right.high, -1), _sum_of_ends(left.high, -right.low, 1)
    return _result("-", left, right, ends)


def _products(first: Iterable[float], second: tuple[float, float]) -> list[float]:
    return [one * other if one and other else 0.0 for one in first for other in second]


def multiply(left: Term, right: Term) -> Term:
    product = _result("*", left, right, _products((left.low, left.high), (right.low, right.high)))
    return product._replace(low=max(product.low, 0.0)) if left.text == right.text else product


def divide(left: Term, right: Term) -> Term:
    """Return a quotient, which is not known where the divisor is zero."""
    if right.low == right.high == 0:
        return NO_TERM
    if right.low < 0 < right.high:
        inverse = -math.inf, math.inf
    else:
        inverse = (1 / right.high if right.high else -math.inf), (1 / right.low if right.low else math.inf)
    quotient = _result("/", left, right, _products((left.low, left.high), inverse))
    return quotient._replace(known=every(quotient.known, relation(right, "!=", constant(0))))


def extreme(name: str, left: Term, right: Term) -> Term:
    """Return the `min` or the `max` of two values."""
    pick = min if name == "min" else max
    text = _selected(relation(left, "<=" if name == "min" else ">=", right), left.text, right.text)
    low, high = pick(left.low, right.low), pick(left.high, right.high)
    return Term(text, every(left.known, right.known), low, high, left.is_stepped and right.is_stepped)


def magnitude(value: Term) -> Term:
    size = extreme("max", value, subtract(constant(0), value))
    return size._replace(low=max(size.low, 0.0))


def exceeds(left: Term, right: Term, share: float) -> str:
    """Return the condition that one value is above another by more than a share of its own size."""
    if left.text == right.text:
        return NO
    return relation(subtract(left, multiply(constant(share), magnitude(left))), ">", right)


def differ(left: Term, right: Term, share: float = 0.0) -> str:
    """Return the condition that two values are known, and apart by more than a share of their size."""
    if share and not left.is_truth:
        apart = some(exceeds(left, right, share), exceeds(right, left, share))
    else:
        apart = relation(left, "!=", right)
    return every(left.known, right.known, apart)


def within(name: str, low: float, high: float, widened: bool = False) -> str:
    """Return the condition that a symbol lies between two ends. Ends that were worked out are `widened`."""
    facts = []
    for operator, end, outwards in ((">=", low, -1), ("<=", high, 1)):
        if abs(end) < 1e30:
            is_plain = not widened or float(f"{end:.6g}") == end
            stated = end if is_plain else float(f"{end + outwards * 1e-5 * abs(end):.6g}")
            facts.append(f"({operator} {name} {numeral(stated)})")
    return every(*facts)
