"""Reading one value as a user gives it: as text in a file, or as an object from Python."""

import math
import numbers
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from clausekit.errors import InputError, Problem, nearest
from clausekit.loader.document import DEEPEST_NESTING, position
from clausekit.model.domain import Domain, Scalar, fold_choice
from clausekit.units.spelling import Sizes, SpellingError, as_typed, noun, read_unit, split_quantity

TRUTHS = {"true": True, "yes": True, "y": True, "1": True, "false": False, "no": False, "n": False, "0": False}
# Known by name, so that pandas and numpy need not be imported.
_MISSING_TYPES = ("NAType", "NaTType", "MaskedConstant")


class Refusal(ValueError):
    """What is wrong with one value. The message follows the input's name."""

    def __init__(self, code: str, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.code, self.hint = code, hint


def plain_value(value: Any) -> Any:
    """Return a scalar of numpy, pandas or pyarrow as Python's own, and None for NaN or NA.

    A 32-bit float is read as its shortest text, so that 0.23 does not become 0.230000004 and pass a table's edge.
    """
    if type(value).__name__ in _MISSING_TYPES:
        return None
    if type(value).__name__ == "Decimal" and value.is_qnan():
        return None
    if hasattr(value, "as_py"):  # a scalar of pyarrow
        is_short = value.is_valid and str(value.type) == "float"
        return plain_value(float(value.cast("string").as_py()) if is_short else value.as_py())
    if hasattr(value, "m_as"):
        magnitude = plain_value(value.magnitude)
        return None if magnitude is None else type(value)(magnitude, value.units)
    if getattr(value, "ndim", None) == 0 and value.dtype.kind in "fiubU":
        value = float(str(value)) if value.dtype.kind == "f" else value.item()
    return None if isinstance(value, float) and math.isnan(value) else value


def own_inputs(inputs: Any) -> Any:
    """Return a copy of a case's inputs that shares nothing that the caller could change.

    They may be a mapping or a pandas row, and a name may carry a unit as a column's header does.
    """
    if type(inputs) is dict and _is_plain_text(inputs):
        return inputs.copy()
    if isinstance(inputs, tuple) and hasattr(
        inputs, "_asdict"
    ):  # a row of `itertuples`, which may begin with its label
        inputs = {name: value for name, value in inputs._asdict().items() if name != "Index"}
    is_row = getattr(inputs, "ndim", None) == 1 and hasattr(inputs, "items")
    if not is_row and not isinstance(inputs, Mapping):
        return inputs
    found: dict[Any, Any] = {}
    for header, given in inputs.items():
        name, value = _without_header(header, _copied(given, 0))
        if name in found:
            raise InputError(Problem("input-duplicate", f"{name} is given twice"))
        found[name] = value
    return found


def _is_plain_text(inputs: dict[Any, Any]) -> bool:
    """Return whether every name is bare and every value is text. This is the usual case, so it is tested quickly."""
    try:
        "".join(inputs.values())
        names = "".join(inputs)
    except TypeError:
        return False
    return names.isidentifier() and names.islower()


def _copied(value: Any, depth: int) -> Any:
    """Copy lists of items at every depth. What was read from a file is the case's own, and keeps its place there."""
    if type(value) is str or position(value):
        return value
    if depth > DEEPEST_NESTING:
        raise InputError(Problem("limit-nesting", f"the inputs are nested more than {DEEPEST_NESTING} levels deep"))
    if isinstance(value, list | tuple):
        return [_copied(item, depth + 1) for item in value]
    if isinstance(value, Mapping):
        return {name: _copied(inner, depth + 1) for name, inner in value.items()}
    return plain_value(value)


def _without_header(header: Any, value: Any) -> tuple[Any, Any]:
    """Turn `Dead load (kN/m)` and 90 into `dead_load` and `90 kN/m`. Names from a file are left as they are."""
    if type(header) is not str or (header.isidentifier() and header.islower()):
        return header, value
    match = re.fullmatch(r"([\w\s-]+)(?:\[([^\[\]]*)\]|\(([^()]*)\))?", header.strip())
    if not match:
        return header, value
    unit = (match[2] or match[3] or "").strip("-– ")
    return fold_choice(match[1]), f"{str(value).strip()} {unit}" if unit and is_bare(value) else value


def is_bare(value: Any) -> bool:
    """Return whether the value is a number with no unit of its own."""
    if isinstance(value, str):
        with suppress(SpellingError):
            return not split_quantity(value)[1]
    return isinstance(value, numbers.Number) and not isinstance(value, bool)


def _what_to_write(domain: Domain, bare_number: float | None = None) -> str:
    """Return a hint. It repeats the user's number only if that had no unit, and is possible in the one offered."""
    unit = domain.unit
    if not unit.text:
        return "Write a pure number."
    kind = noun(unit.dimension) if any(unit.dimension) else "it"
    low, high = domain.bounds
    if bare_number is None or not low <= bare_number * unit.size <= high:
        return f"Write {kind} in a unit such as {unit.shown}."
    return f"Write {kind if any(unit.dimension) else 'it with its unit'}, such as {bare_number:g} {unit.shown}."


def unit_size(text: str, domain: Domain, sizes: Sizes, number: float | None = None) -> float:
    """Return what turns a number in this unit into SI units. `number` serves only the hint for a missing unit."""
    try:
        unit = read_unit(text, sizes, domain.unit.dimension)
    except SpellingError as error:
        raise Refusal("input-unit", f"cannot be read: {error}", _what_to_write(domain)) from None
    if domain.unit.text and not unit.text and text != "none":
        raise Refusal("input-unit", "needs a unit", _what_to_write(domain, None if text else number))
    if unit.dimension != domain.unit.dimension or _is_angle(unit.text) != _is_angle(domain.unit.text):
        found = "an angle" if _is_angle(unit.text) else noun(unit.dimension)
        raise Refusal("input-dimension", f"is given in {unit.shown}, which is {found}", _what_to_write(domain))
    return unit.size


def _is_angle(unit: str) -> bool:
    return unit in ("degree", "rad")


def _unquoted(text: str) -> str:
    """Return the text without the curly quotes that a word processor puts round it."""
    text = text.strip()
    return text[1:-1] if text[:1] + text[-1:] in ("“”", "‘’") else text


def _from_text(text: str, domain: Domain, sizes: Sizes) -> float:
    try:
        number, unit = split_quantity(text)
    except SpellingError as error:
        raise Refusal("input-number", f"cannot be read: {error}", _what_to_write(domain)) from None
    _, mass, _ = domain.unit.dimension
    if unit and text.removesuffix(unit).strip(" -.0123456789"):
        from clausekit.units.figures import may_be_two_values

        if may_be_two_values(text, is_load=mass != 0):
            hint = "Give one value, and write a fraction as a decimal."
            raise Refusal("input-number", f"is ambiguous: '{text[:40]}' may be two values", hint)
    return number * unit_size(unit, domain, sizes, number)


def _magnitude(value: Any, domain: Domain, sizes: Sizes) -> float:
    if isinstance(value, str):
        return _from_text(_unquoted(value), domain, sizes)
    try:
        if hasattr(value, "m_as"):
            return float(value.m_as(domain.unit.text)) * domain.unit.size
        if is_bare(value):
            return float(value) * unit_size("", domain, sizes, float(value))
    except Refusal:
        raise
    except (TypeError, ValueError, OverflowError):
        raise Refusal("input-dimension", f"cannot be {str(value)[:40]}", _what_to_write(domain)) from None
    raise Refusal("input-type", "must be a single value", _what_to_write(domain))


def read_value(value: Any, domain: Domain, sizes: Sizes) -> Scalar:
    """Return one value, in SI units, or raise Refusal."""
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
    if domain.kind == "text":
        return str(value).strip()
    return _word(value, domain)


def _word(value: Any, domain: Domain) -> str | bool:
    """Read a choice or a truth value."""
    text = str(value).strip()
    spellings = [text, as_typed(_unquoted(text))]
    if isinstance(value, float) and value.is_integer():
        # One blank turns a pandas column of whole numbers into floats.
        spellings.append(str(int(value)))
    for spelling in spellings:
        found = TRUTHS.get(spelling.casefold()) if domain.kind == "boolean" else domain.choice(spelling)
        if found is not None:
            return found
    hint = "Write true or false." if domain.kind == "boolean" else nearest(text, domain.choices, 30)
    raise Refusal("input-choice", f"cannot be '{text[:40]}'", hint)
