"""Reading one value as a user gives it."""

import math
import numbers
from collections.abc import Mapping
from typing import Any

from clausekit.errors import nearest
from clausekit.model.domain import Domain, Scalar
from clausekit.units.spelling import Sizes, SpellingError, noun, read_unit, split_quantity

TRUTHS = {"true": True, "yes": True, "y": True, "1": True, "false": False, "no": False, "n": False, "0": False}


class Refusal(ValueError):
    """What is wrong with one value. The message follows the input's name."""

    def __init__(self, code: str, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.code, self.hint = code, hint


def _example(domain: Domain, number: float = 10) -> str:
    number = number if math.isfinite(number) else 10
    kind = "it with its unit" if domain.unit.text and not any(domain.unit.dimension) else noun(domain.unit.dimension)
    return f"Write {kind}, such as {f'{number:g} {domain.unit.shown}'.strip()}."


def unit_size(text: str, domain: Domain, sizes: Sizes, number: float = 10) -> float:
    """What turns a number in this unit into SI units."""
    if domain.unit.text and not text:
        raise Refusal("input-unit", "needs a unit", _example(domain, number))
    try:
        unit = read_unit(text, sizes, domain.unit.dimension)
    except SpellingError as error:
        raise Refusal("input-unit", f"cannot be read: {error}", _example(domain, number)) from None
    if unit.dimension != domain.unit.dimension or _is_angle(unit.text) != _is_angle(domain.unit.text):
        found = "an angle" if _is_angle(unit.text) else noun(unit.dimension)
        raise Refusal("input-dimension", f"is given in {unit.shown}, which is {found}", _example(domain, number))
    return unit.size


def _is_angle(unit: str) -> bool:
    return unit in ("degree", "rad")


def _magnitude(value: Any, domain: Domain, sizes: Sizes) -> float:
    if isinstance(value, str):
        try:
            number, unit = split_quantity(value)
        except SpellingError as error:
            raise Refusal("input-number", f"cannot be read: {error}", _example(domain)) from None
        return number * unit_size(unit, domain, sizes, number)
    try:
        if hasattr(value, "m_as"):
            return float(value.m_as(domain.unit.text)) * domain.unit.size
        if isinstance(value, numbers.Number) and not isinstance(value, bool):
            return float(value) * unit_size("", domain, sizes, float(value))  # type: ignore[arg-type]
    except Refusal:
        raise
    except (TypeError, ValueError, OverflowError):
        raise Refusal("input-dimension", f"cannot be {str(value)[:40]}", _example(domain)) from None
    raise Refusal("input-type", "must be a single value", _example(domain))


def read_value(value: Any, domain: Domain, sizes: Sizes) -> Scalar:
    """One value, in SI units."""
    if domain.numeric:
        number = _magnitude(value, domain, sizes)
        low, high = domain.bounds
        if not low <= number <= high:
            allowed = domain.range_text or "zero or more"
            raise Refusal("input-range", f"cannot be {str(value)[:40]}", f"It must be {allowed}. Check its unit.")
        if domain.kind == "integer" and number != round(number):
            raise Refusal("input-range", f"cannot be {value}", "It must be a whole number.")
        return number + 0.0
    if isinstance(value, Mapping | list | tuple):
        raise Refusal("input-type", "must be a single value")
    text = str(value).strip()
    if domain.kind == "boolean":
        if text.casefold() not in TRUTHS:
            raise Refusal("input-choice", f"cannot be '{text[:40]}'", "Write true or false.")
        return TRUTHS[text.casefold()]
    if domain.kind == "text":
        return text
    if (choice := domain.choice(text)) is None:
        raise Refusal("input-choice", f"cannot be '{text[:40]}'", nearest(text, domain.choices, 30))
    return choice
