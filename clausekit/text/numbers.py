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

    @property
    def status(self) -> str: ...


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


def utilisation(ratio: float | None) -> str:
    """Three places, and more where three would hide that it is over one."""
    if ratio is None:
        return ""
    if ratio >= 1e5:
        return f"{ratio:.3g}"
    places = 3
    while ratio > 1 + TOLERANCE and round(ratio, places) <= 1:
        places += 1
    return f"{ratio:.{places}f}"


def sides(outcome: Compared, unit: Unit) -> tuple[str, str] | None:
    """Demand and capacity, with figures enough to tell a failing pair apart."""
    if outcome.demand is None or outcome.capacity is None:
        return None
    for extra in range(8):
        shown = quantity(outcome.demand, unit, extra), quantity(outcome.capacity, unit, extra)
        if shown[0] != shown[1] or outcome.status != "fail":
            break
    return shown


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or f'{one}s'}"
