"""Rounding for display, which is the only rounding there is."""

import math
from typing import Any, Protocol

from clausekit.model.domain import Domain
from clausekit.model.expression import TOLERANCE
from clausekit.units.spelling import Unit


class Compared(Protocol):
    """What a check found, as far as showing it goes."""

    @property
    def demand(self) -> float | None: ...

    @property
    def capacity(self) -> float | None: ...


def number(value: float, extra: int = 0) -> str:
    """Four significant figures, or three below one, and never fewer than its whole part."""
    if value == 0:
        return "0"
    if not 1e-5 <= abs(value) < 1e9:
        return f"{value:.{4 + extra}g}"
    places = max((3 if abs(value) >= 1 else 2) + extra - math.floor(math.log10(abs(value))), 0)
    text = f"{value:.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def with_unit(text: str, shown: str) -> str:
    return text + shown if shown in ("", "°", "%") else f"{text} {shown}"


def quantity(value: float, unit: Unit, extra: int = 0) -> str:
    return with_unit(number(unit.express(value), extra), unit.shown)


def value_text(value: Any, domain: Domain, extra: int = 0) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return quantity(value, domain.unit, extra) if domain.numeric else str(value)


def utilisation(ratio: float | None, places: int = 3) -> str:
    """So many places, and more where they would hide that it is over one."""
    if ratio is None:
        return ""
    if ratio >= 1e5:
        return f"{ratio:.3g}"
    while ratio > 1 + TOLERANCE and round(ratio, places) <= 1:
        places += 1
    return f"{ratio:.{places}f}"


def figures(value: float, unit: Unit, extra: int = 0, exact: bool = False) -> str:
    """A number in a unit. One that ends within six figures, as a constant or a cell does, keeps them all."""
    expressed = unit.express(value) + 0.0
    if exact or math.isclose(float(f"{expressed:.6g}"), expressed, rel_tol=1e-12):
        return f"{expressed:.15g}" if exact else f"{expressed:.10g}"
    return number(expressed, extra)


def extra_figures(first: Any, second: Any, spare: int = 0) -> int:
    """How many more figures it takes to tell two close numbers apart, with so many to spare."""
    if not (isinstance(first, float) and isinstance(second, float)) or math.isclose(first, second, rel_tol=TOLERANCE):
        return 0
    closeness = abs(first - second) / max(abs(first), abs(second))
    return max(math.ceil(-math.log10(closeness)) - 2 + spare, 0) if closeness < 0.1 else 0


def each_side(outcome: Compared, unit: Unit) -> tuple[str, str]:
    """Demand and capacity, with figures enough to tell them apart. Each is "" where there is none."""
    extra = extra_figures(outcome.demand, outcome.capacity)
    demand, capacity = (
        "" if side is None else with_unit(figures(side, unit, extra), unit.shown)
        for side in (outcome.demand, outcome.capacity)
    )
    return demand, capacity


def sides(outcome: Compared, unit: Unit) -> tuple[str, str] | None:
    """Demand and capacity, or None unless there are both."""
    shown = each_side(outcome, unit)
    return shown if all(shown) else None


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or f'{one}s'}"
