"""The cells that a table's `generated_by` gives."""

import math
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from clausekit.errors import InputError, Problem, RuleError, nearest
from clausekit.evaluate.single.frame import Program, program_of
from clausekit.evaluate.single.generate import expression_function
from clausekit.evaluate.single.unknown import Undecided
from clausekit.features.audit.estimates import Cells
from clausekit.model.expression import Node, ref
from clausekit.model.tables import Axis, Generator, Table
from clausekit.result.library import Library
from clausekit.result.run import Run


def generated_cells(library: Library, table: Table) -> Cells | None:
    """NaN where the formula has no value."""
    generator = table.generated_by
    if generator is None or not table.domain.numeric:
        return None
    cells = _by_formula(table, generator.formula) if generator.formula else _by_member(library, table, generator)
    return np.array(cells, float).reshape(table.shape)


def _fault(table: Table, message: str, hint: str = "") -> RuleError:
    return RuleError(Problem("table-generator", f"generated_by of {table.name}: {message}", table.at, hint))


def _by_formula(table: Table, formula: Node) -> list[float]:
    names = [axis.name for axis in table.axes]

    def link(node: Node) -> Node:
        if node.op == "name" and node.text in names:
            return ref(node.text, 0)
        if node.op in ("name", "field", "each", "given", "envelope", "has", "item"):
            raise _fault(
                table, f"a formula can read only the axes, not {node.text or node.op}", nearest(node.text, names)
            )
        return node.map(link)

    function = expression_function(link(formula))

    def cell(point: tuple[Any, ...]) -> float:
        try:
            return float(function(dict(zip(names, point, strict=True))))
        except (ArithmeticError, ValueError, TypeError, Undecided):
            return math.nan

    return [cell(point) for point in product(*(axis.points for axis in table.axes))]


def generating_program(library: Library, table: Table, generator: Generator) -> Program:
    members, plans = library.model.members, library.compiled.plans
    if generator.member not in members:
        raise _fault(table, f"no member is called {generator.member}", nearest(generator.member, members))
    # An abstract member's own rules are compiled already, as rules that no member needs.
    for key in (key for key in plans if key == generator.member or key.startswith(f"rule:{generator.member}.")):
        program = library.program(key)
        if program.scope.member.name == generator.member and generator.value in program.steps:
            return program
    from clausekit.compile.plans import value_scopes

    scopes = value_scopes(library.model, members[generator.member], generator.value)
    return program_of(replace(library.program(next(iter(plans))).plan, scopes=scopes))


def _typed(axis: Axis) -> list[str]:
    if axis.unit is None:
        return list(axis.labels)
    return [f"{axis.unit.express(point):.15g} {axis.unit.text}".strip() for point in axis.points]


def _by_member(library: Library, table: Table, generator: Generator) -> list[float]:
    program, names = generating_program(library, table, generator), [axis.name for axis in table.axes]
    domain = program.steps[generator.value].domain
    if not domain.numeric or domain.unit.dimension != table.domain.unit.dimension:
        raise _fault(table, f"{generator.value} is not of the same dimension as the cells")
    cells = []
    for point in product(*map(_typed, table.axes)):
        try:
            run = Run(program, {**generator.given, **dict(zip(names, point, strict=True))}, [], strict=False)
        except InputError as error:
            raise _fault(table, error.problems[0].message, error.problems[0].hint) from None
        value = run.frame[generator.value]
        cells.append(value if isinstance(value, float | int) else math.nan)
    return cells
