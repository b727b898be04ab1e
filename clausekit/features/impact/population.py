"""The members that two sets are tried on: a user's schedule, or a seeded sample of stated ranges."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.columns.coded import Coded
from clausekit.evaluate.columns.headers import refuse_lists, split_header
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.single.inputs import givable
from clausekit.evaluate.values import Refusal, read_value
from clausekit.model.domain import Scalar
from clausekit.model.plan import Step
from clausekit.result.rows import Rows
from clausekit.sampling.columns import sample
from clausekit.text.numbers import with_unit

if TYPE_CHECKING:
    from clausekit.schedules.schedule import Schedule

Programs = tuple[Program, Program]
_BATCH_ROWS = 131_072
_PILOT_ROWS = 2_000


class Batch(NamedTuple):
    """Some members, under each of the two sets."""

    old: Rows
    new: Rows
    numbers: NDArray[np.int64]  # each member's row in the schedule, or its place in the sample
    label: Callable[[int], str] = lambda _: ""  # what the schedule calls the member at an index
    faults: Mapping[int, str] = {}  # what is wrong with a whole row, by its number
    accept: Mapping[str, str] = {}  # as the population has it


@dataclass(frozen=True)
class Population:
    batches: Iterator[Batch]
    schedule: str = ""  # the file's name; "" for a sample
    seed: int | None = None
    ranges: tuple[tuple[str, str], ...] = ()  # each input of a sample, and what it was drawn from
    notes: tuple[str, ...] = ()
    accept: Mapping[str, str] = field(default_factory=dict)  # for every member, each name with its reason


def scheduled(schedule: Schedule, programs: Programs) -> Population:
    def batches() -> Iterator[Batch]:
        for records in schedule.records():
            old, new = (schedule.evaluate(records, program) for program in programs)
            yield Batch(old, new, records.numbers, partial(schedule.label, records), records.faults)

    return Population(batches(), schedule.sheet.path.name, notes=schedule.notes)


@dataclass(frozen=True)
class _Range:
    """What one input is drawn from: evenly between two ends, or else among some values."""

    step: Step
    values: tuple[Scalar, ...]  # in SI units
    between: bool

    @property
    def header(self) -> str:
        unit = self.step.domain.unit
        return f"{self.step.name} [{unit.shown}]" if unit.text else self.step.name

    @property
    def text(self) -> str:
        return (" to " if self.between else ", ").join(map(self._text, self.values))

    def _text(self, value: Scalar) -> str:
        unit = self.step.domain.unit
        if isinstance(value, float):
            return with_unit(f"{unit.express(value):.12g}", unit.shown)
        return str(value).lower() if isinstance(value, bool) else value

    def draw(self, size: int, seed: Sequence[int]) -> Any:
        # A stream for each input, so that changing one range leaves the others' values as they were.
        random, domain = np.random.default_rng([*seed, zlib.crc32(self.step.name.encode())]), self.step.domain
        if not domain.numeric:
            return Coded(random.integers(len(self.values), size=size), self.values)
        values = np.array(self.values, float) / domain.unit.size
        if not self.between:
            return random.choice(values, size)
        if domain.kind == "integer":
            return random.integers(round(values[0]), round(values[1]), size, endpoint=True)
        # In steps of at most a hundredth of the range, so that a case reads as one that a designer might type.
        places = 2 - int(np.floor(np.log10(values[1] - values[0]))) if values[1] > values[0] else 12
        return random.uniform(values[0], values[1], size).round(places).clip(*values)


def _typical(step: Step) -> _Range:
    domain = step.domain
    if not domain.numeric:
        return _Range(step, (False, True) if domain.kind == "boolean" else tuple(domain.choices), False)
    ends = getattr(step.declared or step.definition, "typical", ()) or (domain.low, domain.high)
    if not np.isfinite(ends).all():
        hint = f"State one: --range {step.name}=LOW..HIGH"
        raise InputError(Problem("range-missing", f"{step.name} has no typical range", hint=hint))
    return _Range(step, ends, True)


def _stated(name: str, texts: Sequence[str], between: bool, programs: Programs) -> _Range:
    program = next((one for one in programs if name in givable(one)), None)
    if program is None:
        message = f"{name} is not an input of {programs[0].scope.member.name} in either set"
        raise InputError(Problem("input-unknown", message, hint=nearest(name, givable(programs[1]), 0)))
    step = program.steps[name]
    if not texts:
        return _typical(step)
    if between and not (step.domain.numeric and len(texts) == 2):
        form = "LOW..HIGH" if step.domain.numeric else "its choices with commas between them"
        raise InputError(Problem("usage", f"{name} cannot range over '{'..'.join(texts)}'", hint=f"Write {form}."))
    try:
        values = tuple(read_value(text.strip(), step.domain, program.plan.sizes) for text in texts)
    except Refusal as refusal:
        raise InputError(Problem(refusal.code, f"{name} {refusal}", hint=refusal.hint)) from None
    return _Range(step, tuple(sorted(values)) if between else values, between)


def _ranges(programs: Programs, ranges: Sequence[str], settings: Mapping[str, str]) -> list[_Range]:
    """Those that the user states, and a typical one for each other input that either set needs."""
    found: dict[str, _Range] = {}
    for name, value in settings.items():
        found[name] = _stated(name, [value] if value else [], False, programs)
    for name, _, text in (one.partition("=") for one in ranges):
        if (name := name.strip()) in found:
            raise InputError(Problem("input-duplicate", f"{name} is given twice, by --range or --set"))
        texts = text.split(".." if ".." in text else ",") if text.strip() else []
        found[name] = _stated(name, texts, ".." in text, programs)
    needed: dict[str, Step] = {}
    for program in programs:
        for name, _ in map(split_header, sample(program, _PILOT_ROWS, 0)):
            needed.setdefault(name, program.steps[name])
    drawn = {name: found.get(name) or _typical(step) for name, step in needed.items()} | found
    return [one for name, one in drawn.items() if settings.get(name) != ""]


def sampled(
    programs: Programs,
    size: int,
    seed: int,
    ranges: Sequence[str],
    settings: Mapping[str, str],
    accept: Mapping[str, str] | None = None,
) -> Population:
    """A range is `name=LOW..HIGH`, `name=A,B,C`, or a bare name for its typical one. A blank setting is left out."""
    for program in programs:
        refuse_lists(program)
    drawn = _ranges(programs, ranges, settings)

    def batches() -> Iterator[Batch]:
        for start in range(0, size, _BATCH_ROWS):
            rows = min(_BATCH_ROWS, size - start)
            columns = [(one, one.draw(rows, (seed % 2**64, start))) for one in drawn]
            old, new = (
                Rows(
                    program,
                    {one.header: x for one, x in columns if one.step.name in program.steps},
                    size=rows,
                    accept=accept,
                )
                for program in programs
            )
            yield Batch(old, new, np.arange(start + 1, start + rows + 1))

    return Population(batches(), seed=seed, ranges=tuple((one.step.name, one.text) for one in drawn))
