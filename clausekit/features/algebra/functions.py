"""What sympy lacks for a rule's expression: tables, choices, a case with no answer, and cases inside a condition.

Each works out when numbers are put in, and can be passed to `sympy.lambdify`.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import sympy

from clausekit.compile.symbolic import Symbolic, plain_number
from clausekit.evaluate.single.lookup import look_up
from clausekit.evaluate.single.unknown import Undecided
from clausekit.model.tables import Table


def _function(name: str, numeric: Callable[..., Any], **methods: Any) -> Symbolic:
    """Return a sympy function that `lambdify` computes by `numeric`."""
    # While it stands unevaluated it has no numeric value, whatever its arguments are.
    traits = {"is_commutative": True, "is_number": False, "_eval_evalf": lambda self, precision: None}
    return type(name, (sympy.Function,), {"_imp_": staticmethod(numeric), **traits, **methods})


# Unlike sympy's nan, it can stand in a comparison, and so in a case that is not taken.
UNDECIDED = _function("undecided", lambda: math.nan)()


def _first_that_holds(function: Symbolic, *parts: Symbolic) -> Symbolic:
    if len(parts) == 1 or parts[0] == sympy.true:
        return parts[min(1, len(parts) - 1)]
    return function(*parts[2:]) if parts[0] == sympy.false else None


# first_case(condition, value, ..., otherwise). sympy multiplies out a Piecewise inside a condition, without end.
first_case = _function(
    "first_case",
    lambda *parts: np.select([np.asarray(one, bool) for one in parts[:-1:2]], parts[1::2], parts[-1]),
    eval=classmethod(_first_that_holds),
)


def choice_class(choices: frozenset[str]) -> Symbolic:
    """Return a kind of symbol that can tell whether another of these choices equals it."""

    def equals(self: Symbolic, other: Symbolic) -> Symbolic:
        return sympy.S(other.name == self.name) if other.is_Symbol and other.name in choices else None

    def printed(self: Symbolic, printer: Any) -> str:
        return repr(self.name)

    methods = {"_eval_Eq": equals, "_numpycode": printed, "_pythoncode": printed, "_lambdacode": printed}
    return type("Choice", (sympy.Symbol,), {**methods, "free_symbols": property(lambda self: set())})


def table_function(table: Table, choice: Callable[[str], Symbolic], slopes: tuple[int, ...] = ()) -> Symbolic:
    """Return a table as a function of its axes, or its slope along those in `slopes`. A truth value is 1 or 0."""

    def read(*at: Any) -> Any:
        try:
            return _slope(table, list(at), slopes)
        except Undecided:
            return math.nan if table.domain.kind != "choice" else ""

    def evaluated(function: Symbolic, *arguments: Symbolic) -> Symbolic:
        at = [_coordinate(argument, axis.points) for argument, axis in zip(arguments, table.axes, strict=True)]
        value = None if None in at else read(*at)
        if isinstance(value, str):
            return choice(value) if value else UNDECIDED
        return None if value is None else UNDECIDED if math.isnan(value) else plain_number(value)

    def derivative(self: Symbolic, argindex: int = 1) -> Symbolic:
        axis = argindex - 1
        if table.axes[axis].read != "linear" or axis in slopes:
            return sympy.S.Zero
        return table_function(table, choice, (*slopes, axis))(*self.args)

    name = "_".join([table.name, "table", *(f"slope_{axis + 1}" for axis in slopes)])
    numeric = np.vectorize(read, otypes=[object if table.domain.kind == "choice" else float])
    return _function(name, numeric, eval=classmethod(evaluated), fdiff=derivative)


def _coordinate(argument: Symbolic, points: Sequence[Any]) -> Any:
    """Return an argument as a table is read at it, or None while it is not yet a value."""
    if argument.is_Symbol:
        return argument.name if argument.name in points else None
    if argument in (sympy.true, sympy.false):
        return bool(argument)
    return float(argument) if getattr(argument, "is_comparable", False) else None


def _slope(table: Table, at: list[Any], axes: tuple[int, ...]) -> Any:
    """Return a table's value, or its slope along these axes: that of the stretch above a point, where there is one."""
    value = look_up(table, {}, "", *at)
    if not axes:
        return value
    axis, points = axes[0], table.axes[axes[0]].points
    if len(points) < 2 or not points[0] <= at[axis] <= points[-1]:
        return 0.0
    above = min(int(np.searchsorted(points, at[axis], side="right")), len(points) - 1)
    low, high = (_slope(table, [*at[:axis], end, *at[axis + 1 :]], axes[1:]) for end in points[above - 1 : above + 1])
    return (high - low) / (points[above] - points[above - 1])
