"""The values that one input is drawn from."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausekit.evaluate.columns.coded import Coded
from clausekit.model.domain import Domain, Scalar
from clausekit.model.plan import Step
from clausekit.model.sets import Input
from clausekit.text.numbers import with_unit

Floats = NDArray[np.float64]
_OPEN_END = 10  # in its own unit: how far a quantity with no range is drawn


def stream(seed: int, *purpose: str) -> np.random.Generator:
    """Return random numbers for one purpose alone, so that drawing one input never changes another."""
    return np.random.default_rng([seed % 2**64, zlib.crc32(" ".join(purpose).encode())])


def rounded(values: Floats, domain: Domain, figures: int) -> Floats:
    """Round SI values to some significant figures of their own unit, keeping them within the range."""
    shown = values / domain.unit.size
    scale = 10.0 ** (figures - 1 - np.floor(np.log10(np.where(abs(shown) > 1e-12, abs(shown), 1))))
    typed: Floats = (np.round(shown * scale) / scale * domain.unit.size).clip(domain.low, domain.high)
    return typed


def declared_input(step: Step) -> Input | None:
    """Return the entry of inputs.yaml that describes a step, even where a rule can work it out."""
    return step.definition if isinstance(step.definition, Input) else step.declared


@dataclass(frozen=True)
class Spread:
    """What one input is drawn from: evenly between two ends, or else among some values."""

    step: Step
    values: tuple[Scalar, ...]  # in SI units
    between: bool

    @property
    def header(self) -> str:
        """The header of its column."""
        unit = self.step.domain.unit
        return f"{self.step.name} [{unit.shown}]" if unit.text else self.step.name

    @property
    def text(self) -> str:
        """The spread in words, such as `100 mm to 450 mm`."""
        return (" to " if self.between else ", ").join(as_typed(value, self.step.domain) for value in self.values)

    def numbers(self, random: np.random.Generator, size: int) -> Floats:
        """Draw a quantity, in SI units."""
        values, domain = np.array(self.values, float), self.step.domain
        if not self.between:
            return random.choice(values, size)
        if domain.kind == "integer":
            return np.floor(random.uniform(values[0], values[1] + 1, size))
        low, high = values / domain.unit.size
        # In steps of at most a hundredth of the range, so that a case reads as one that a designer might type.
        places = 2 - int(np.floor(np.log10(high - low))) if high > low else 12
        drawn: Floats = random.uniform(low, high, size).round(places).clip(low, high) * domain.unit.size
        return drawn

    def choices(self, random: np.random.Generator, given: NDArray[np.bool_]) -> Coded:
        """Draw a choice or a truth value for the rows in which it is given."""
        labels = tuple(as_typed(value, self.step.domain) for value in self.values)
        return Coded(np.where(given, random.integers(len(labels), size=len(given), dtype=np.int16), -1), labels)


def as_typed(value: Any, domain: Domain, figures: int = 12) -> str:
    """Write an SI value as a user would give it."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return value
    return with_unit(f"{domain.unit.express(value) + 0.0:.{figures}g}", domain.unit.shown)


def _options(domain: Domain) -> tuple[Scalar, ...]:
    return (False, True) if domain.kind == "boolean" else tuple(domain.choices) or ("a", "b")


def whole_spread(steps: Sequence[Step]) -> Spread | None:
    """Return the values that all the steps allow, or None. The steps are one input, as several sets define it."""
    first, domains = steps[0], [step.domain for step in steps]
    if not first.domain.numeric:
        common = tuple(one for one in _options(first.domain) if all(one in _options(other) for other in domains))
        return Spread(first, common, False) if common else None
    low, high = max(domain.low for domain in domains), min(domain.high for domain in domains)
    open_end = _OPEN_END * first.domain.unit.size
    low = low if np.isfinite(low) else min(high, 0) - open_end
    high = high if np.isfinite(high) else max(low, 0) + open_end
    return Spread(first, (float(low), float(high)), True) if low <= high else None


def typical_spread(steps: Sequence[Step]) -> Spread | None:
    """Return the typical part of what all the steps allow, or the whole of it where none is typical."""
    whole = whole_spread(steps)
    if whole is None or not whole.between:
        return whole
    for declared in map(declared_input, steps):
        if declared and declared.typical:
            low = max(declared.typical[0], *(step.domain.low for step in steps))
            high = min(declared.typical[1], *(step.domain.high for step in steps))
            if low <= high:
                return Spread(whole.step, (low, high), True)
    return whole
