"""Seeded random columns for a member, drawn from what its inputs say of themselves."""

import zlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.arrays import unknown
from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.reasons import causes
from clausekit.evaluate.columns.verdicts import run_variant
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import givable
from clausekit.model.bodies import Lookup, expressions
from clausekit.model.expression import TOLERANCE
from clausekit.model.plan import Step
from clausekit.model.ruled_out import ruled_out
from clausekit.model.sets import Input
from clausekit.result.rows import Rows

Flags = NDArray[np.bool_]
# An edge itself, just within its tolerance, and just beyond it.
_NUDGES = 1 + TOLERANCE * np.array([0, 0, 0, 0, -0.5, 0.5, -2, 2])
_MOST_ROUNDS = 12


def sample(
    program: Program,
    size: int,
    seed: int,
    *,
    names: Iterable[str] | None = None,
    optional: float = 0.0,
    wide: float = 0.0,
    edges: float = 0.0,
    blank: float = 0.0,
) -> dict[str, Any]:
    """Columns by header. Without `names`: the member's listed inputs, and any other in the rows that need it.

    The rest are shares of the cells. `optional`: given, among the other inputs. `wide`: from the whole range, not the
    typical part. `edges`: on a table's point, a limit or a usual size. `blank`: left out. Each input has its own
    stream, so one seed gives two editions the same cases.
    """
    draws = _Draws(program, size, seed, wide, edges)
    known = givable(program)
    chosen = [name for name in (program.scope.member.inputs if names is None else names) if name in known]
    given = {name: np.ones(size, bool) for name in chosen}
    declined = ruled_out(program) if optional else set()
    for name in known if optional else ():
        if name not in given and name not in declined and program.steps[name].is_input:
            given[name] = draws.stream(name, "optional").random(size) < optional
    for _ in range(_MOST_ROUNDS if names is None else 0):
        if not (needed := _needed(Rows(program, draws.columns(given), size=size))):
            break
        given |= {name: rows | given.get(name, False) for name, rows in needed.items()}
    if blank:
        given = {name: rows & (draws.stream(name, "blank").random(size) >= blank) for name, rows in given.items()}
    return draws.columns(given)


def _needed(rows: Rows) -> dict[str, Flags]:
    """The inputs that a check or an output finds missing, each with its rows."""
    scope, needed = rows.program.scope, dict[str, Flags]()
    checks = [scope.steps[name] for check in scope.checks for name in scope.variants[check]]
    for selection, block in rows.blocks():
        unknowns = [(step.name, run_variant(block, step).undecided) for step in checks]
        for cause in causes(block, [*unknowns, *((name, unknown(block[name])) for name in scope.outputs)]):
            if not cause.message and cause.step.is_input:
                needed.setdefault(cause.step.bare_name, np.zeros(rows.size, bool))[selection] |= cause.rows
    return needed


@dataclass(frozen=True)
class _Draws:
    program: Program
    size: int
    seed: int
    wide: float
    edges: float

    @cached_property
    def limits(self) -> dict[str, set[float]]:
        return _edges(self.program)

    def stream(self, name: str, purpose: str) -> np.random.Generator:
        return np.random.default_rng([self.seed % 2**64, zlib.crc32(f"{name} {purpose}".encode())])

    def columns(self, given: dict[str, Flags]) -> dict[str, Any]:
        columns: dict[str, Any] = {}
        for name, rows in given.items():
            step = self.program.steps[name]
            domain = step.domain
            if domain.numeric:
                header = f"{name} [{domain.unit.shown}]" if domain.unit.text else name
                columns[header] = np.where(rows, self._numbers(step) / domain.unit.size, np.nan)
            else:
                labels = ("false", "true") if domain.kind == "boolean" else tuple(domain.choices) or ("a", "b")
                codes = self.stream(name, "value").integers(len(labels), size=self.size, dtype=np.int16)
                columns[name] = Coded(np.where(rows, codes, -1), labels)
        return columns

    def _numbers(self, step: Step) -> NDArray[np.float64]:
        domain, random = step.domain, self.stream(step.name, "value")
        declared = step.definition if isinstance(step.definition, Input) else step.declared
        # A derived quantity may have no range: then up to ten of its unit.
        low, high = max(domain.low, -1e30), domain.high
        low, high = low if low > -1e30 else -10 * domain.unit.size, high if high < 1e30 else 10 * domain.unit.size
        typical = declared.typical if declared and declared.typical else (low, high)
        whole = domain.kind == "integer"
        values = _between(random, typical[0], typical[1], self.size, whole)
        if self.wide:
            values = np.where(
                random.random(self.size) < self.wide, _between(random, low, high, self.size, whole), values
            )
        if self.edges:
            usual = [float(size) for size in declared.usual] if declared else []
            points = [x for x in sorted({0.0, *typical, *usual, *self.limits[step.name]}) if low <= x <= high]
            on_edge = random.choice(points, self.size) * random.choice(_NUDGES, self.size)
            values = np.where(random.random(self.size) < self.edges, on_edge.round() if whole else on_edge, values)
        return values.clip(low, high)


def _between(random: np.random.Generator, low: float, high: float, size: int, whole: bool) -> NDArray[np.float64]:
    return np.floor(random.uniform(low, high + 1, size)) if whole else random.uniform(low, high, size)


def _edges(program: Program) -> dict[str, set[float]]:
    """For each value, the points of the axes that it is read on, and the constants that it is compared with."""
    found: defaultdict[str, set[float]] = defaultdict(set)
    for step in (program.steps[name] for name in program.scope.variants):
        if isinstance(step.code, Lookup) and step.table:
            for node, axis in zip(step.code.at, step.table.axes, strict=True):
                if node.op == "ref" and axis.unit:
                    found[node.text].update(axis.points)
        for node in (node for tree in expressions(step.code) for node in tree.walk() if node.op in ("compare", "in")):
            for name in (arg.text for arg in node.args if arg.op == "ref"):
                found[name].update(arg.number for arg in node.args if arg.op == "number")
    return found
