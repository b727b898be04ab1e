"""The values that a search tries for one name, the most wanted first."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from clausekit.errors import InputError, Problem
from clausekit.evaluate.values import Refusal, read_value
from clausekit.model.domain import Domain, Scalar
from clausekit.model.sets import Input
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text.numbers import with_unit

# A range that holds no more values than this has every one of them tried.
_FEW = 200


@dataclass(frozen=True)
class Variable:
    path: str
    entry: Entry  # in the case as it stands
    values: tuple[Scalar, ...]  # numbers are in the unit of the domain
    probes: tuple[int, ...]  # the places that a scan tries first: all of them, unless the values fill a wide range
    ranked: bool  # False for choices of which none is known to be more wanted than another
    source: str  # usual, choices, range or given

    @property
    def domain(self) -> Domain:
        return self.entry.step.domain

    @property
    def is_sampled(self) -> bool:
        return len(self.probes) < len(self.values)

    def text(self, place: int) -> str:
        """Write a value as it is both checked and printed, so that what a user copies is what passed."""
        value = self.values[place]
        if isinstance(value, float):
            return with_unit(f"{value:.12g}", self.domain.unit.shown)
        return str(value).lower() if isinstance(value, bool) else value


def read_variable(request: str, run: Run) -> Variable:
    """Read the values to try from `NAME`, `NAME=A,B,C` or `NAME=A..B`."""
    path, _, typed = (part.strip() for part in request.partition("="))
    entry = run.entry(path)
    step, domain = entry.step, entry.step.domain
    if domain.kind in ("none", "list", "text") or "@" in step.name:
        raise InputError(Problem("design-name", f"{path} is not a value that can be varied"))
    declared = step.definition if isinstance(step.definition, Input) else step.declared
    safer = declared.safer if declared else ""
    if ".." in typed and domain.numeric:
        start, end = (float(_read(path, text, entry)) for text in typed.split("..", 1))
        return _over_range(path, entry, start, end, max(abs(start), abs(end)), safer)
    values: Sequence[Scalar]
    if typed:
        values, source = [_read(path, text, entry) for text in typed.split(",")], "given"
    elif declared and declared.usual:
        values, source = [_expressed(value, domain) for value in declared.usual], "usual"
    elif not domain.numeric:
        values, source = _choices(domain), "choices"
    elif declared and safer and domain.range_text:
        scale = max(map(abs, declared.typical or (domain.low, domain.high)))
        low, high, scale = map(domain.unit.express, (domain.low, domain.high, scale))
        return _over_range(path, entry, low, high, scale, safer)
    else:
        raise _no_values(path, declared)
    ordered = _wanted_first(dict.fromkeys(values), domain, safer)
    return Variable(path, entry, ordered, tuple(range(len(ordered))), bool(safer) or source != "choices", source)


def _no_values(path: str, declared: Input | None) -> InputError:
    hint = f"Give them, the most wanted first and each with its unit: --vary {path}=A,B,C or --vary {path}=A..B."
    if declared and declared.typical:
        unit = declared.domain.unit
        low, high = (f"{unit.express(end):g}{unit.shown}" for end in declared.typical)
        hint += f" For the greatest, try {path}={high}..{low}; for the least, {path}={low}..{high}."
    return InputError(Problem("design-values", f"the rule set does not say which values of {path} to try", hint=hint))


def _choices(domain: Domain) -> list[Scalar]:
    return [False, True] if domain.kind == "boolean" else list(domain.choices)


def _expressed(value: Scalar, domain: Domain) -> Scalar:
    return float(f"{domain.unit.express(value):.12g}") if isinstance(value, float) else value


def _read(path: str, text: str, entry: Entry) -> Scalar:
    domain = entry.step.domain
    try:
        return _expressed(read_value(text.strip(), domain, entry.frame.program.plan.sizes), domain)
    except Refusal as refusal:
        raise InputError(Problem(refusal.code, f"in --vary, {path} {refusal}", hint=refusal.hint)) from None


def _wanted_first(values: Iterable[Scalar], domain: Domain, safer: str) -> tuple[Scalar, ...]:
    """Sort values with the least safe first, as a designer wants them. Without `safer`, keep their order."""
    if not safer:
        return tuple(values)
    choices = _choices(domain)
    return tuple(
        sorted(values, key=lambda x: x if isinstance(x, float) else choices.index(x), reverse=safer == "lower")
    )


def _over_range(path: str, entry: Entry, start: float, end: float, scale: float, safer: str) -> Variable:
    domain = entry.step.domain
    low, high = sorted(float(f"{x:.12g}") for x in (start, end))
    figures = _three_figures(max(abs(low), abs(high)), scale)
    inside = {
        sign * size + 0.0: plain for size, plain in figures.items() for sign in (1, -1) if low < sign * size < high
    }
    if domain.kind == "integer":
        inside = {value: plain for value, plain in inside.items() if value.is_integer()}
    inside |= {low: True, high: True}
    values = _wanted_first(sorted(inside, reverse=start > end), domain, safer)
    probes = tuple(place for place, value in enumerate(values) if len(values) <= _FEW or inside[float(value)])
    return Variable(path, entry, values, probes, True, "range")


def _three_figures(largest: float, scale: float) -> dict[float, bool]:
    """Return the numbers of three significant figures from zero up, each with whether it has only two.

    Below about a tenth of `scale` they are evenly spaced, or there would be no end to them.
    """
    if largest == 0:
        return {}
    finest = math.floor(math.log10(scale or largest)) - 3
    return {
        float(f"{digits}e{power}"): digits % 10 == 0
        for power in range(finest, max(math.floor(math.log10(largest)) - 1, finest + 1))
        for digits in range(0 if power == finest else 100, 1000)
    }
