"""A table as a formula of its axes."""

import math
from collections.abc import Callable, Sequence
from functools import cache

from clausekit.features.audit.logic import terms
from clausekit.features.audit.logic.symbols import SymbolTable
from clausekit.features.audit.logic.terms import NO, NO_TERM, YES, Term, choose, constant, relation, truth
from clausekit.model.domain import Scalar
from clausekit.model.tables import Axis, Table

Piece = tuple[str, Callable[[], Term]]  # a condition, and the value where it is the first to hold


def literal(symbols: SymbolTable, value: Scalar | None) -> Term:
    """Return a number, a choice or a truth value. A blank cell has no value."""
    if isinstance(value, bool):
        return truth(YES if value else NO)
    if isinstance(value, str):
        return constant(symbols.choice_number(value))
    return NO_TERM if value is None else constant(value)


def looked_up(symbols: SymbolTable, table: Table, at: Sequence[Term]) -> Term:
    """Return a table's value. It is not known beyond the table's ends, or where a blank cell has weight."""

    @cache
    def part(axis_number: int, place: int) -> Term:
        if axis_number == len(table.axes):
            return literal(symbols, table.cells[place])
        axis = table.axes[axis_number]
        pieces = _pieces(symbols, axis, at[axis_number], lambda i: part(axis_number + 1, place * len(axis.points) + i))
        value = NO_TERM
        for condition, make in reversed(pieces):
            if condition != NO:
                value = choose(truth(condition), make(), value)
        return symbols.shortened(value)

    found = part(0, 0)
    return found._replace(known=terms.every(*(one.known for one in at), found.known))


def _pieces(symbols: SymbolTable, axis: Axis, value: Term, cell: Callable[[int], Term]) -> list[Piece]:
    """Return the stretches of an axis in order, up to the first that the value cannot pass."""
    points = [literal(symbols, point) for point in axis.points]

    def at(index: int) -> Callable[[], Term]:
        return lambda: cell(index)

    def between(index: int) -> Callable[[], Term]:
        if axis.read == "linear":
            return lambda: _interpolated(value, axis.points[index - 1 : index + 1], cell(index - 1), cell(index))
        return at(index if axis.read == "step_up" else index - 1)

    if axis.read == "key":
        return [(relation(value, "==", point), at(index)) for index, point in enumerate(points)]
    pieces: list[Piece] = [(relation(value, "<", points[0]), at(0) if axis.hold_below else lambda: NO_TERM)]
    for index, point in enumerate(points):
        if index:
            pieces.append((relation(value, "<", point), between(index)))
        # The point itself needs a piece only where the stretch after it does not begin with its cell.
        is_last = index == len(points) - 1
        if is_last or axis.read == "step_up" or (axis.read == "linear" and cell(index + 1).known != YES):
            pieces.append((relation(value, "<=", point), at(index)))
    return [*pieces, (YES, at(len(points) - 1) if axis.hold_above else lambda: NO_TERM)]


def _interpolated(value: Term, ends: Sequence[float], first: Term, second: Term) -> Term:
    unbounded = value._replace(low=-math.inf, high=math.inf, known=YES)
    share = terms.divide(terms.subtract(unbounded, constant(ends[0])), constant(ends[1] - ends[0]))
    line = (
        first if first.text == second.text else terms.add(first, terms.multiply(share, terms.subtract(second, first)))
    )
    known = terms.every(first.known, second.known)
    return Term(line.text, known, min(first.low, second.low), max(first.high, second.high), line.is_stepped)
