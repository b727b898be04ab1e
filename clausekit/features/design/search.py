"""The least sizes, weakest materials or greatest loads with which a case passes.

Tables have steps and blanks, and a stronger choice can fall outside a scope, so nothing is inferred from one trial
about the next. Each trial is a full check. One is left out only where an answer already beats it.
"""

import math
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, product
from typing import NamedTuple

from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.checks import Finding
from clausekit.evaluate.single.frame import Program
from clausekit.features.design.held import held_values
from clausekit.features.design.values import Variable, read_variable
from clausekit.result.case import CaseRecord
from clausekit.result.run import Run

MOST_TRIALS = 200_000
Point = tuple[int, ...]  # a place among the values of each variable
Progress = Callable[[int], None]


class _Summary(NamedTuple):
    """All that is kept of most trials: a building's whole result is too large to hold thousands of."""

    verdict: str  # pass, fail, undecided, or refused where the values make the case impossible
    governing: str
    troubled: frozenset[str]  # the checks that fail or are undecided
    worst: float
    outcomes: int  # a hash of what every check found


@dataclass(frozen=True)
class Trial:
    point: Point
    run: Run | None  # None where the case is refused
    refusal: str = ""

    @property
    def verdict(self) -> str:
        return self.run.verdict if self.run else "refused"


class Gap(NamedTuple):
    """A stretch of values that are less wanted than an answer's, and yet do not pass."""

    variable: int
    first: Trial
    last: int  # the place at which it ends


@dataclass(frozen=True)
class Solution:
    trial: Trial
    beyond: dict[int, Trial]  # for each variable that has a more wanted value, the trial of the next one
    gaps: tuple[Gap, ...]


@dataclass(frozen=True)
class Design:
    variables: tuple[Variable, ...]
    answers: tuple[Solution, ...]  # those that no other beats
    undecided: tuple[Trial, ...]  # that no answer beats: one for each check that leaves some undecided
    closest: Trial | None  # where nothing passes
    obstacles: tuple[Finding, ...]  # in the closest trial: the checks that pass in no trial, or else all that it lacks
    always: bool  # whether the obstacles are of the first sort
    held: dict[str, tuple[str, ...]]  # by variable, the given values that would otherwise follow it
    idle: tuple[str, ...]  # the variables that changed no check
    trials: int

    @property
    def verdict(self) -> str:
        return "pass" if self.answers else "undecided" if self.undecided else "fail"


class _DesignSearch:
    def __init__(self, program: Program, case: CaseRecord, variables: Sequence[Variable], progress: Progress) -> None:
        self.program, self.variables, self.progress = program, variables, progress
        paths = {variable.path for variable in variables}
        self.fixed = {name: value for name, value in case.inputs.items() if name not in paths}
        self.accept = case.accept
        self.tried: dict[Point, _Summary] = {}

    def trial(self, point: Point) -> Trial:
        chosen = {variable.path: variable.text(place) for variable, place in zip(self.variables, point, strict=True)}
        try:
            return Trial(point, Run(self.program, self.fixed | chosen, accept=self.accept))
        except InputError as error:
            return Trial(point, None, error.problems[0].message)

    def summary(self, point: Point) -> _Summary:
        if point not in self.tried:
            self.tried[point] = _summarise(self.trial(point))
            self.progress(len(self.tried))
        return self.tried[point]

    def passes(self, point: Point) -> bool:
        return self.summary(point).verdict == "pass"

    def beats(self, one: Point, other: Point) -> bool:
        """Return whether one point is at least as wanted as the other in every name."""
        triples = zip(self.variables, one, other, strict=True)
        return all(own <= theirs if variable.ranked else own == theirs for variable, own, theirs in triples)

    def front(self) -> list[Point]:
        """Scan along one name for each combination of the others. A point comes after all that can beat it."""
        variables = self.variables
        axis = max(range(len(variables)), key=lambda at: (variables[at].ranked, len(variables[at].values)))
        scanned = variables[axis].ranked
        places = [range(1 if scanned and at == axis else len(one.values)) for at, one in enumerate(variables)]
        trials = math.prod(map(len, places)) * (len(variables[axis].probes) if scanned else 1)
        if trials > MOST_TRIALS:
            message = f"these names make {trials:,} trials, and the limit is {MOST_TRIALS:,}"
            raise InputError(Problem("design-size", message, hint="Give a few values for some: --vary NAME=A,B,C."))
        if not scanned:
            return list(filter(self.passes, product(*places)))
        found: list[Point] = []
        for start in product(*places):
            rivals = (point[axis] for point in found if self.beats(_moved(point, axis, 0), start))
            if point := self._first_pass(start, axis, min(rivals, default=len(variables[axis].values))):
                found.append(point)
        settled = set(map(self._settled, found))
        return sorted(point for point in settled if not any(self.beats(other, point) for other in settled - {point}))

    def _next_wanted(self, point: Point) -> dict[int, Point]:
        places = enumerate(zip(self.variables, point, strict=True))
        return {axis: _moved(point, axis, place - 1) for axis, (variable, place) in places if variable.ranked and place}

    def _settled(self, point: Point) -> Point:
        """Move to more wanted neighbours while they pass, since a scan may have stepped over them."""
        while better := next(filter(self.passes, self._next_wanted(point).values()), None):
            point = better
        return point

    def _first_pass(self, start: Point, axis: int, end: int) -> Point | None:
        """Return the first probe short of `end` that passes, or a value between it and the probe before."""
        previous = -1
        for probe in [place for place in self.variables[axis].probes if place < end - 1] + [end - 1] * (end > 0):
            if self.passes(_moved(start, axis, probe)):
                return next(filter(self.passes, (_moved(start, axis, x) for x in range(previous + 1, probe + 1))))
            previous = probe
        return None

    def answer(self, point: Point) -> Solution:
        ranked = [axis for axis, variable in enumerate(self.variables) if variable.ranked]
        beyond = {axis: self.trial(neighbour) for axis, neighbour in self._next_wanted(point).items()}
        return Solution(self.trial(point), beyond, tuple(gap for axis in ranked for gap in self._gaps(point, axis)))

    def _gaps(self, point: Point, axis: int) -> Iterator[Gap]:
        later = (_moved(point, axis, place) for place in self.variables[axis].probes if place > point[axis])
        for passing, stretch in groupby(later, self.passes):
            if not passing:
                points = list(stretch)
                yield Gap(axis, self.trial(points[0]), points[-1][axis])

    def is_idle(self, axis: int) -> bool:
        """Return whether trials that differ only in this name were made, and always came out alike."""
        lines: dict[Point, list[int]] = {}
        for point, summary in self.tried.items():
            lines.setdefault(_moved(point, axis, 0), []).append(summary.outcomes)
        return any(len(line) > 1 for line in lines.values()) and all(len(set(line)) == 1 for line in lines.values())

    def undecided(self, front: list[Point]) -> list[Trial]:
        last: dict[str, Point] = {}
        for point, summary in sorted(self.tried.items()):
            if summary.verdict == "undecided" and not any(self.beats(answer, point) for answer in front):
                last[summary.governing] = point
        return [self.trial(point) for point in last.values()]

    def closest(self) -> tuple[Trial, tuple[Finding, ...], bool]:
        judged = {point: summary for point, summary in self.tried.items() if summary.verdict != "refused"}
        if not judged:
            refusal = self.trial(max(self.tried)).refusal
            raise InputError(Problem("input-impossible", f"every value that was tried is refused: {refusal}"))
        best = min(judged, key=lambda at: (judged[at].verdict == "fail", len(judged[at].troubled), judged[at].worst))
        always = frozenset.intersection(*(summary.troubled for summary in judged.values()))
        trial = self.trial(best)
        assert trial.run is not None
        blocking = always or judged[best].troubled
        return trial, tuple(finding for finding in trial.run.checks if finding.path in blocking), bool(always)


def _moved(point: Point, axis: int, place: int) -> Point:
    return (*point[:axis], place, *point[axis + 1 :])


def _summarise(trial: Trial) -> _Summary:
    run = trial.run
    if run is None:
        return _Summary("refused", "", frozenset(), math.inf, 0)
    checks = run.checks
    troubled = [finding for finding in checks if finding.status in ("fail", "undecided")]
    return _Summary(
        verdict=run.verdict,
        governing=run.governing.path if run.governing else "",
        troubled=frozenset(sys.intern(finding.path) for finding in troubled),
        worst=max((finding.outcome.utilisation or math.inf for finding in troubled), default=0.0),
        outcomes=hash(tuple(finding.outcome for finding in checks)),
    )


def _as_it_stands(case: CaseRecord, program: Program) -> Run:
    """Run the case with its own values, even if they are impossible together: the search will replace some."""
    try:
        return case.run()
    except InputError as error:
        if any(problem.code != "input-impossible" for problem in error.problems):
            raise
    return Run(program, case.inputs, strict=False, accept=case.accept)


def design(case: CaseRecord, requests: Sequence[str], progress: Progress = lambda trials: None) -> Design:
    """Search for what passes. Each request is `NAME`, `NAME=A,B,C` or `NAME=A..B`; `progress` is told each trial."""
    program = case.library(whole=False).program(case.member)
    base = _as_it_stands(case, program)
    variables = tuple(read_variable(request, base) for request in requests)
    _refuse_unsearchable(base, variables)
    held = held_values(base, variables)
    search = _DesignSearch(program, case, variables, progress)
    front = search.front()
    answers = tuple(map(search.answer, front))
    closest, obstacles, always = (None, (), False) if answers else search.closest()
    idle = tuple(variable.path for axis, variable in enumerate(variables) if search.is_idle(axis))
    undecided = tuple(search.undecided(front))
    return Design(variables, answers, undecided, closest, obstacles, always, held, idle, len(search.tried))


def _refuse_unsearchable(base: Run, variables: Sequence[Variable]) -> None:
    paths = [variable.path for variable in variables]
    if repeated := next((path for path in paths if paths.count(path) > 1), None):
        raise InputError(Problem("usage", f"{repeated} is varied twice"))
    if len(wide := [variable.path for variable in variables if variable.is_sampled]) > 1:
        message = f"only one name can run over a wide range, not {' and '.join(wide)}"
        raise InputError(Problem("design-size", message, hint="Give a few values for the others: --vary NAME=A,B,C."))
    if not any(scope.checks for scope in base.plan.scopes):
        raise InputError(Problem("design-name", f"{base.plan.member.name} gives values, and has no check to pass"))
