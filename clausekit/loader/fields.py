"""Typing the text of a rule file's fields."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, TypeVar

from clausekit.errors import Position, Problem, RuleError, nearest
from clausekit.loader.document import Map, Text
from clausekit.loader.expression import LARGEST_NUMBER, read_expression
from clausekit.model.domain import BOOLEAN, Domain, Scalar, fold_choice
from clausekit.model.expression import Node
from clausekit.units.registry import sizes
from clausekit.units.spelling import NO_UNIT, SpellingError, Unit, noun, read_unit, split_quantity

Built = TypeVar("Built")


def fault(code: str, message: str, at: Position, hint: str = "") -> RuleError:
    return RuleError(Problem(code, message, at, hint))


def build_each(
    entries: dict[Any, Any], build: Callable[[Any, Any], Built], problems: list[Problem]
) -> dict[str, Built]:
    """Build every entry that can be built, and note what is wrong with the rest."""
    built = {}
    for key, entry in entries.items():
        try:
            built[str(key)] = build(key, entry)
        except RuleError as error:
            problems += error.problems
    return built


def text(entry: Map, key: str, default: str = "") -> str:
    return " ".join(entry.get(key, default).split())


def texts(values: Iterable[Text]) -> tuple[str, ...]:
    return tuple(map(str, values))


def flag(entry: Map, key: str) -> bool:
    return bool(entry.get(key) == "true")


def expression(source: Text, *, series: bool = False) -> Node:
    return read_expression(source, series=series)


def unit(source: Text) -> Unit:
    try:
        return read_unit(source, sizes())
    except SpellingError as error:
        raise fault("rule-unit", str(error), source.at) from None


def quantity(source: Text, wanted: Unit, bare: bool = False) -> float:
    """Return a value in SI units. With `bare`, a number alone is in the wanted unit."""
    try:
        number, unit_text = split_quantity(source)
        own = wanted if not unit_text and (bare or number == 0) else read_unit(unit_text, sizes(), wanted.dimension)
    except SpellingError as error:
        raise fault("rule-number", str(error), source.at) from None
    if own.dimension != wanted.dimension or (wanted.text and not own.text):
        raise fault("rule-dimension", f"{source} should be {noun(wanted.dimension)}, with its unit", source.at)
    if not abs(number * own.size) < LARGEST_NUMBER:
        raise fault("rule-number", f"{source} is too large", source.at)
    return number * own.size


def scalar(source: Text, domain: Domain, bare: bool = False) -> Scalar:
    if domain.numeric:
        return quantity(source, domain.unit, bare)
    if domain.kind == "boolean" and source in ("true", "false"):
        return source == "true"
    if source not in domain.choices:
        raise fault("rule-choice", f"{source} is not one of the choices", source.at, nearest(source, domain.choices))
    return str(source)


def ends(pair: list[Text], wanted: Unit) -> tuple[float, float]:
    low, high = (quantity(end, wanted) for end in pair)
    if low > high:
        raise fault("rule-range", "a range gives its lower end first", pair[0].at)
    return low, high


def domain(key: Text, entry: Map) -> Domain:
    if "choices" in entry:
        return _choices(entry)
    if entry.get("type") in ("boolean", "text"):
        return BOOLEAN if entry["type"] == "boolean" else Domain("text")
    if "unit" not in entry and "type" not in entry:
        hint = "Give a unit (none for a pure number), choices, or type: boolean."
        raise fault("missing-key", f"{key} has no unit", key.at, hint)
    found = Domain("integer" if "type" in entry else "number", unit(entry["unit"]) if "unit" in entry else NO_UNIT)
    if "range" not in entry:
        return found
    low, high = ends(entry["range"], found.unit)
    return replace(found, low=low, high=high, range_text=" to ".join(entry["range"]))


def _choices(entry: Map) -> Domain:
    listed = entry["choices"]
    choices = {str(choice): text(listed, choice) if isinstance(listed, Map) else "" for choice in listed}
    if len(set(map(fold_choice, choices))) < len(choices):
        raise fault("rule-choice", "two choices differ only in letter case or punctuation", listed.at)
    found = Domain("choice", choices=choices)
    aliases = {str(alias): str(scalar(choice, found)) for alias, choice in entry.get("aliases", {}).items()}
    return replace(found, aliases=aliases)


def evidence(key: Text, entry: Map) -> tuple[str, str]:
    """Return the evidence, and its basis."""
    if entry.get("evidence", "text") != "text" and "basis" not in entry and entry.get("clause") != "mechanics":
        hint = "Add basis: where it was read, or how it was worked out."
        raise fault("missing-key", f"{key} is {entry['evidence']} but has no basis", key.at, hint)
    return text(entry, "evidence", "derived" if entry.get("clause") == "mechanics" else "text"), text(entry, "basis")
