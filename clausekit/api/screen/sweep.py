"""A case checked over a range of one input, for a plot. Every point is a full check."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from itertools import pairwise
from typing import Any

from clausekit.api.case import Case
from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.frame import Program
from clausekit.evaluate.values import Refusal, read_value
from clausekit.model.sets import Input
from clausekit.report.names import short_cite
from clausekit.result.case import laid_over
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text.numbers import utilisation, with_unit

# Even steps across the range, and the most halvings of each step in which the verdict or the governing check changes.
_STEPS, _HALVINGS = 48, 6
_STEPS_WITH_LISTS, _HALVINGS_WITH_LISTS = 12, 3


@dataclass(frozen=True)
class SweepPoint:
    """What one value of the input gives."""

    x: float  # in the input's own unit; for a choice, its place among the others
    text: str  # the value as it was checked
    verdict: str  # pass, fail, undecided, or refused where the value makes the case impossible
    utilisation: float | None = None
    shown: str = ""  # the utilisation as it is printed
    check: str = ""  # the title of the one that governs, or why the case is refused
    clause: str = ""

    @property
    def state(self) -> tuple[str, str, str]:
        return self.verdict, self.check, self.clause


class _Sweep:
    """Checks one case under one set, with other values of one input."""

    def __init__(self, case: Case, program: Program, path: str, entry: Entry) -> None:
        self._record, self._program, self._path, self._domain = case._record, program, path, entry.step.domain

    def at(self, x: float, text: str) -> SweepPoint:
        try:
            run = Run(self._program, laid_over(self._record.inputs, {self._path: text}), accept=self._record.accept)
        except InputError as error:
            first = error.problems[0]
            why = "Outside the range of the input" if first.code == "input-range" else first.message
            return SweepPoint(x, text, "refused", check=why)
        if run.governing is None:
            return SweepPoint(x, text, run.verdict, check="No check applies")
        entry = Entry(run.governing.frame, run.governing.step.name)
        shown = "" if run.utilisation is None else utilisation(run.utilisation)
        return SweepPoint(x, text, run.verdict, run.utilisation, shown, entry.step.definition.title, short_cite(entry))

    def _rounded(self, x: float) -> float:
        return round(x) if self._domain.kind == "integer" else float(f"{x:.4g}")

    def _number(self, x: float) -> SweepPoint:
        return self.at(x, with_unit(f"{x:.12g}", self._domain.unit.shown))

    def over(self, start: float, end: float, steps: int, halvings: int) -> list[SweepPoint]:
        """Return even steps, and more points where the outcome changes: at most twice as many again."""
        even = (start + (end - start) * step / steps for step in range(1, steps))
        inner = {x for x in map(self._rounded, even) if start < x < end}
        points = [self._number(x) for x in sorted({start, end, *inner})]
        for _ in range(halvings):
            changes = [(one.x, other.x) for one, other in pairwise(points) if one.state != other.state]
            middles = [x for low, high in changes if low < (x := self._rounded((low + high) / 2)) < high]
            room = 3 * steps - len(points)
            points = sorted([*points, *map(self._number, middles[:room])], key=lambda point: point.x)
        return points


def _default_range(entry: Entry) -> tuple[float, float]:
    """Return a range in SI units: about the case's own value, or else what is typical of the input."""
    domain, declared = entry.step.domain, entry.step.declared or entry.step.definition
    if entry.known and entry.value:
        low, high = sorted((entry.value / 2, entry.value * 2))
    elif isinstance(declared, Input) and declared.typical:
        low, high = declared.typical
    else:
        low, high = 0.0, min(domain.high, 10 / domain.unit.express(1))
    return max(low, domain.low), min(high, domain.high)


def _ends(entry: Entry, typed: tuple[str, str]) -> tuple[float, float]:
    """Return the two ends of the range in the input's own unit. One that is not typed takes its default."""
    domain, ends = entry.step.domain, []
    for name, text, default in zip(("the start", "the end"), typed, _default_range(entry), strict=True):
        try:
            value = float(read_value(text, domain, entry.frame.program.plan.sizes)) if text.strip() else default
        except Refusal as refusal:
            raise InputError(Problem(refusal.code, f"{name} of the range {refusal}", hint=refusal.hint)) from None
        ends.append(round(value) if domain.kind == "integer" else float(f"{domain.unit.express(value):.6g}"))
    if ends[0] == ends[1]:
        raise InputError(Problem("usage", "the range has no width", hint="Give two different ends."))
    return min(ends), max(ends)


def sweep(case: Case, sets: Mapping[str, str], path: str, typed: tuple[str, str]) -> dict[str, Any]:
    """Check a case at many values of one input, under each set.

    `sets` gives the id or path of each by the name to show for it, and `typed` holds the ends of the range, or blanks.
    """
    entry = case.evaluate()._run.entry(path)
    domain, has_lists = entry.step.domain, len(entry.frame.program.plan.scopes) > 1
    if not entry.step.is_givable or domain.kind in ("list", "text"):
        raise InputError(Problem("usage", f"{path} is not a value that can be plotted"))
    choices = ["false", "true"] if domain.kind == "boolean" else list(domain.choices)
    start, end = _ends(entry, typed) if domain.numeric else (0, len(choices) - 1)
    steps, halvings = (_STEPS_WITH_LISTS, _HALVINGS_WITH_LISTS) if has_lists else (_STEPS, _HALVINGS)
    curves = []
    for name, reference in sets.items():
        program = case._record.with_options(reference).library().program(case.member)
        one = _Sweep(case, program, path, entry)
        if domain.numeric:
            points = one.over(start, end, steps, halvings)
        else:
            points = [one.at(place, choice) for place, choice in enumerate(choices)]
        headings = program.plan.headings
        label = ", with ".join(headings[one].short_title for one in program.plan.rules.split("+") if one in headings)
        curves.append({"rules": name, "title": label, "points": list(map(asdict, points))})
    return {
        "title": entry.step.definition.title,
        "unit": domain.unit.shown,
        "choices": choices,
        "ends": (start, end),
        "current": _place_of(entry, choices),
        "curves": curves,
    }


def _place_of(entry: Entry, choices: list[str]) -> float | None:
    """Return where the case's own value lies along the axis."""
    if not entry.known:
        return None
    if entry.step.domain.numeric:
        return float(entry.step.domain.unit.express(entry.value))
    return int(entry.value) if isinstance(entry.value, bool) else choices.index(entry.value)
