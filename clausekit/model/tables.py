"""Tables of one to three axes."""

import math
from typing import Any

from clausekit.errors import Position
from clausekit.model.domain import Domain, Scalar
from clausekit.model.errata import Erratum
from clausekit.model.expression import Node
from clausekit.record import record
from clausekit.units.spelling import Unit


@record
class Axis:
    """One axis of a table, and how it is read."""

    name: str
    title: str
    read: str  # key, linear, step_down or step_up
    unit: Unit | None  # None for choices and truth values
    points: tuple[Any, ...]  # numbers in SI units, or keys
    labels: tuple[str, ...]  # as printed
    hold_below: bool
    hold_above: bool
    trend: str

    @property
    def heading(self) -> str:
        return f"{self.title} [{self.unit.shown}]" if self.unit and self.unit.shown else self.title


@record
class Generator:
    """What a table's cells are said to come from: a formula of its axes, or a value of a member."""

    formula: Node | None
    member: str
    value: str
    given: dict[str, Any]
    tolerance: float


@record
class Table:
    """A table, with its cells as printed and as used."""

    name: str
    label: str
    clause: str
    title: str
    says: str
    domain: Domain
    evidence: str
    basis: str
    axes: tuple[Axis, ...]
    cells: tuple[Scalar | None, ...]  # as used, in SI units, with the last axis running fastest; None is blank
    printed: tuple[str, ...]
    generated_by: Generator | None
    at: Position
    errata: tuple[Erratum, ...] = ()
    nationally_determined: bool = False

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(axis.points) for axis in self.axes)

    def indices(self, place: int) -> tuple[int, ...]:
        """Return a cell's index on each axis."""
        shape = self.shape
        return tuple(place // math.prod(shape[axis + 1 :]) % size for axis, size in enumerate(shape))

    def labels(self, place: int) -> tuple[str, ...]:
        return tuple(axis.labels[index] for axis, index in zip(self.axes, self.indices(place), strict=True))
