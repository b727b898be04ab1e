"""The single changes of an input that would mend a failing check.

Each is found by running the case again, so what is suggested has been checked. The trials are few, and fewer for a
large case; `design` is the thorough search.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from clausekit.errors import InputError
from clausekit.evaluate.single.checks import Finding
from clausekit.model.domain import Scalar
from clausekit.model.plan import EVERYTHING_GIVEN
from clausekit.model.sets import Input
from clausekit.report.apart import apart
from clausekit.report.steps.kinds import is_input
from clausekit.result.run import Run
from clausekit.result.trace import Entry
from clausekit.text import numbers

_MOST_CHECKS, _MOST_CHANGES = 6, 3
# The trials together work out no more values than this, which keeps a failing `check` quick and its answer repeatable.
_MOST_VALUES, _MOST_TRIALS = 150_000, 200
_FEWEST_TRIALS = 3  # fewer would seldom find a remedy, and each costs as much as the check itself
_RATIOS = (1.25, 2.0, 5.0, 20.0)


class Remedy(NamedTuple):
    entry: Entry  # the input to change
    value: str  # as it would be typed
    utilisation: float | None  # of the check, once mended
    passes: bool  # whether the whole case then does


class _OutOfTrials(Exception):
    pass


def _declared(entry: Entry) -> Input | None:
    definition = entry.step.definition
    return definition if isinstance(definition, Input) else None


def _inputs_below(finding: Finding) -> list[Entry]:
    """The inputs that a check rests on and that a designer may choose; those with usual values come first."""
    top = apart(Entry(finding.frame, finding.step.name))
    entries, seen = [top], {top.path}
    for entry in entries:
        fresh = [read for read in entry.reads() if read.path not in seen]
        seen.update(read.path for read in fresh)
        entries += [read for read in fresh if finding.frame.path.startswith(read.frame.path)]
    found = []
    for entry in entries:
        declared = _declared(entry)
        if declared and entry.known and is_input(entry) and entry.step.domain.kind not in ("list", "text"):
            is_open = entry.origin == "given" and (entry.step.domain.numeric or declared.safer)
            if is_open or declared.usual:
                found.append((not declared.usual, not declared.safer, entry))
    return [entry for *_, entry in sorted(found, key=lambda one: one[:2])]


def _typed(entry: Entry, value: Scalar) -> str:
    unit = entry.step.domain.unit
    if isinstance(value, float):
        return numbers.with_unit(f"{unit.express(value):.12g}", unit.shown)
    return str(value).lower() if isinstance(value, bool) else value


def _listed_values(entry: Entry, declared: Input) -> list[Scalar]:
    """The usual values or the choices that lie on the safer side, the nearest first."""
    domain = entry.step.domain
    order: list[Scalar] = [False, True] if domain.kind == "boolean" else list(domain.choices)

    def place(value: Scalar) -> float:
        return value if isinstance(value, float) else order.index(value)

    sign = {"higher": 1, "lower": -1}.get(declared.safer)
    steps = {value: place(value) - place(entry.value) for value in declared.usual or order}
    kept = [value for value, step in steps.items() if (step * sign > 0 if sign else step)]
    return sorted(kept, key=lambda value: abs(steps[value]))


def _rounded(entry: Entry, value: float) -> float:
    """To three figures in the input's own unit, or to a whole number, and within its range."""
    domain = entry.step.domain
    shown = domain.unit.express(value)
    kept = float(round(shown)) if domain.kind == "integer" else float(f"{shown:.3g}")
    return min(max(value * kept / shown if shown else 0.0, domain.low), domain.high)


class _Trials:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.left = min(_MOST_VALUES // sum(map(len, run.frame.walk())), _MOST_TRIALS)
        if self.left < _FEWEST_TRIALS:
            self.left = 0
        self.troubled = {one.path for one in run.checks if one.status in ("fail", "undecided")}
        self._runs: dict[tuple[str, str], Run | None] = {}

    def _rerun(self, path: str, typed: str) -> Run | None:
        if (path, typed) not in self._runs:
            if self.left <= 0:
                raise _OutOfTrials
            self.left -= 1
            try:
                inputs = {**self.run.inputs, path: typed}
                self._runs[path, typed] = Run(self.run.frame.program, inputs, accept=self.run.accept)
            except InputError:
                self._runs[path, typed] = None
        return self._runs[path, typed]

    def mended(self, finding: Finding, entry: Entry, value: Scalar) -> Remedy | None:
        """The remedy, if with this value the check passes and no other check is the worse for it."""
        typed = _typed(entry, value)
        trial = self._rerun(entry.frame.path + entry.step.bare_name, typed)
        if trial is None:
            return None
        after = next((one for one in trial.checks if one.path == finding.path), None)
        troubled = {one.path for one in trial.checks if one.status in ("fail", "undecided")} - {EVERYTHING_GIVEN}
        if after is None or after.status != "pass" or not troubled <= self.troubled:
            return None
        return Remedy(entry, typed, after.outcome.utilisation, trial.verdict == "pass")

    def nearest(self, finding: Finding, entry: Entry) -> Remedy | None:
        declared = _declared(entry)
        assert declared is not None
        if declared.usual or not entry.step.domain.numeric:
            remedies = (self.mended(finding, entry, value) for value in _listed_values(entry, declared))
            return next(filter(None, remedies), None)
        ways = {"higher": (1,), "lower": (-1,)}.get(declared.safer, (1, -1))
        return next(filter(None, (self._along(finding, entry, way) for way in ways)), None)

    def _along(self, finding: Finding, entry: Entry, way: int) -> Remedy | None:
        """Step a number away until the check passes, then halve the gap down to three figures."""
        failing = start = entry.value
        power = way * math.copysign(1, start)
        for passing in (_rounded(entry, start * ratio**power) for ratio in _RATIOS if start):
            if remedy := self.mended(finding, entry, passing):
                break
            failing = passing
        else:
            return None
        while (middle := _rounded(entry, (failing + passing) / 2)) and _is_between(middle, failing, passing):
            if nearer := self.mended(finding, entry, middle):
                passing, remedy = middle, nearer
            else:
                failing = middle
        return remedy

    def remedies(self, finding: Finding) -> Iterator[Remedy]:
        count = 0
        for entry in _inputs_below(finding) if self.left > 0 else ():
            if remedy := self.nearest(finding, entry):
                yield remedy
                count += 1
                if count == _MOST_CHANGES:
                    return
        if self.left <= 0 and not count:
            raise _OutOfTrials


def _is_between(value: float, first: float, second: float) -> bool:
    return not math.isclose(value, first) and not math.isclose(value, second) and (value - first) * (value - second) < 0


class Mending(NamedTuple):
    finding: Finding
    remedies: list[Remedy]
    is_cut_short: bool  # the trials ran out


def mendings(run: Run, failing: list[Finding]) -> list[Mending]:
    """For the first few of these checks, the changes that would mend each."""
    if not failing:
        return []
    trials = _Trials(run)
    found: list[Mending] = []
    for finding in failing[:_MOST_CHECKS]:
        remedies: list[Remedy] = []
        try:
            for remedy in trials.remedies(finding):
                remedies.append(remedy)
        except _OutOfTrials:
            return [*found, Mending(finding, remedies, True)]
        found.append(Mending(finding, remedies, False))
    return found


def mending_text(mending: Mending, labels: list[str]) -> str:
    """The remedies as a sentence. `labels` has what to call the input of each."""
    if not mending.remedies:
        lead = "The case is too large to try changes here" if mending.is_cut_short else "No single change was found"
        return f"{lead}; `clausekit design` searches further."
    parts, passing = [], [label for label, remedy in zip(labels, mending.remedies, strict=True) if remedy.passes]
    for label, remedy in zip(labels, mending.remedies, strict=True):
        ratio = numbers.utilisation(remedy.utilisation) if mending.finding.kind == "strength" else ""
        parts.append(f"{label} = {remedy.value}" + (f" (utilisation {ratio})" if ratio else ""))
    if len(passing) == len(parts):
        outcome = "The case then passes."
    else:
        outcome = f"Only {' or '.join(passing)} makes the case pass." if passing else "The case still does not pass."
    return f"{'; or '.join(parts)}. {outcome}"
