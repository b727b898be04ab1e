"""Boundaries at which a slight change of an input makes a result jump.

One input of each case is drawn afresh. Where that changes the branch that a rule takes, the two values are closed in
on the boundary, and the rule and the member's results are read on each side of it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.verdicts import ERROR, check_of, run_variant
from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.forks import Fork, forks_of
from clausekit.features.audit.population import DrawnCases, Floats, Indices, column, names_read, stream
from clausekit.features.audit.survey import Flags, Survey, branch_taken, judge
from clausekit.model.bodies import Check
from clausekit.sampling.spreads import rounded
from clausekit.text import numbers

LEAST_JUMP = 0.02
_TRIES = 64  # of each boundary
_SECTIONS, _ROUNDS = 8, 6
_FIGURES = 7


@dataclass(frozen=True, eq=False)
class _Crossings:
    """Cases, each with one input that lies on one side of a fork at `near` and on another at `far`."""

    cases: DrawnCases
    names: list[str]
    forks: list[Fork]
    fork: Indices
    varied: Indices  # a place in `names`
    near: Floats
    far: Floats

    def at(self, values: Floats) -> DrawnCases:
        """The cases, over again for each row of values."""
        rows = np.tile(np.arange(self.cases.size), len(values))
        return _varying(self.cases.take(rows), self.names, self.varied[rows], values.ravel())

    def branches(self, block: Block) -> Indices:
        taken = np.empty(block.size, np.intp).reshape(-1, len(self.fork))
        for number in np.unique(self.fork):
            own = self.fork == number
            taken[:, own] = branch_taken(block, self.forks[number].conditions).reshape(taken.shape)[:, own]
        return taken

    def closer(self) -> "_Crossings":
        points = np.linspace(self.near, self.far, _SECTIONS + 1)
        for number, name in enumerate(self.names):
            own = self.varied == number
            points[:, own] = rounded(points[:, own], self.cases.program.steps[name].domain, _FIGURES)
        taken = self.branches(self.at(points).block())
        first, each = np.argmax(taken != taken[0], axis=0).clip(1), np.arange(len(self.fork))
        return replace(self, near=points[first - 1, each], far=points[first, each])


def _varying(cases: DrawnCases, names: list[str], varied: Indices, values: Floats) -> DrawnCases:
    return cases.giving({name: np.where(varied == i, values, cases.values[name]) for i, name in enumerate(names)})


def _crossings(survey: Survey, forks: list[Fork]) -> _Crossings | None:
    people, random = survey.population, stream("crossings")
    steps = people.program.steps
    deciding = {read for fork in forks for read in people.feeds[fork.step.name]}
    names = [name for name in people.values if steps[name].domain.kind == "number" and name in deciding]
    if not names:
        return None
    held = np.array([people.values[name] for name in names])
    needed = np.array([survey.using(name) for name in names]) & ~np.isnan(held)
    varied, each = np.argmax(random.random(held.shape) * needed, axis=0), np.arange(people.size)
    others = np.array([random.choice(row[row == row] if (row == row).any() else row, people.size) for row in held])
    near, far = held[varied, each], others[varied, each]
    moved = _varying(people, names, varied, far).block()
    found: dict[tuple[str, str], list[tuple[int, int]]] = {}
    for number, fork in enumerate(forks):
        if not (rows := survey.using(fork.step.name) & needed[varied, each]).any():
            continue
        before, after = branch_taken(survey.block, fork.conditions), branch_taken(moved, fork.conditions)
        earlier = np.where(rows & (before != after), np.minimum(before, after), -1)
        for branch in np.unique(earlier[earlier >= 0]):
            pairs = found.setdefault((fork.step.definition.key, fork.boundary(branch)), [])
            pairs += [(row, number) for row in np.flatnonzero(earlier == branch)[:_TRIES]]
    if not found:
        return None
    chosen, numbered = np.array([pair for pairs in found.values() for pair in sorted(pairs)[:_TRIES]]).T
    return _Crossings(people.take(chosen), names, forks, numbered, varied[chosen], near[chosen], far[chosen])


def _differ(one: Floats, other: Floats) -> Flags:
    differ: Flags = abs(one - other) > LEAST_JUMP * np.maximum(abs(one), abs(other))
    return differ


def _leaps(values: Floats, scale: float) -> Flags:
    """Of four readings across a boundary, whether the middle two differ, and by about as much as the outer two."""
    inner, outer = abs(values[2] - values[1]), abs(values[3] - values[0])
    leaps: Flags = _differ(values[1], values[2]) & (inner > LEAST_JUMP * scale / 2) & ~(inner < 0.7 * outer)
    return leaps


def _results(survey: Survey, block: Block) -> dict[str, Floats]:
    """The ratio of each check that has one, and each output."""
    results = {}
    for name in survey.answers:
        if isinstance(block.steps[name].code, Check) and check_of(block.steps[name]).kind != "scope":
            found = run_variant(block, block.steps[name])
            results[name] = column(block, np.where(found.passed | found.failed, found.ratio, np.nan))
    outputs = (name for name in survey.scope.outputs if block.steps[name].domain.numeric)
    return results | {name: column(block, block[name]) for name in outputs}


def _scale(survey: Survey, name: str) -> float:
    """The usual size of a result, beside which a step from nothing to next to nothing is no jump."""
    if isinstance(survey.block.steps[name].code, Check):
        return 1.0
    sizes = abs(column(survey.block, survey.block[name]))
    return float(np.median(sizes[sizes > 0])) if (sizes > 0).any() else 0.0


def jumps(survey: Survey) -> Iterator[AuditFinding]:
    """Yield the jumps that a member's sample crosses."""
    people = survey.population
    forks = [fork for step in survey.scope.steps.values() if people.owns(step) for fork in forks_of(step)]
    if (crossings := _crossings(survey, forks)) is None:
        return
    for _ in range(_ROUNDS):
        crossings = crossings.closer()
    yield from _Readings(survey, crossings).findings()


class _Readings:
    """The results at two points on each side of every crossing."""

    def __init__(self, survey: Survey, crossings: _Crossings) -> None:
        near, far = crossings.near, crossings.far
        self.survey, self.crossings, self.size = survey, crossings, len(near)
        self.cases = crossings.at(np.array([near + 4 * (near - far), near, far, far + 4 * (far - near)]))
        self.block = self.cases.block()
        judged = judge(self.block)
        self.valid = (judged.verdict.reshape(4, -1)[1:3] != ERROR).all(axis=0)
        self.utilisation = judged.utilisation.reshape(4, -1)
        self.awkwardness = crossings.cases.awkwardness(self.utilisation[1:3].mean(axis=0))
        self.results = {name: values.reshape(4, -1) for name, values in _results(survey, self.block).items()}
        self.leaping = {name: _leaps(values, _scale(survey, name)) for name, values in self.results.items()}
        # With no load at all, many an output has no meaning.
        for name in self.leaping.keys() & survey.scope.outputs:
            self.leaping[name] &= (near != 0) & (far != 0)
        self.taken = crossings.branches(self.block)[1:3]

    def findings(self) -> Iterator[AuditFinding]:
        seen = set()
        for number in np.unique(self.crossings.fork):
            fork = self.crossings.forks[number]
            own = self._value(fork)
            rows = (
                (self.crossings.fork == number)
                & self.valid
                & (self.taken >= 0).all(axis=0)
                & _leaps(own, fork.whole is None)
            )
            rows &= (self.taken[0] != self.taken[1]) & self._is_cause(fork)
            for row in sorted(np.flatnonzero(rows), key=lambda row: self.awkwardness[row]):
                key = (fork.step.definition.key, fork.boundary(self.taken[:, row].min()))
                if key in seen or fork.is_plain_step(*self.taken[:, row]):
                    continue
                felt = [name for name in self.results if fork.step.name in self.cases.feeds[name]]
                felt = [name for name in felt if self.leaping[name][row]]
                if felt or fork.whole is None:
                    seen.add(key)
                    yield self._finding(fork, key[1], int(row), own[1:3, row], felt)

    def _is_cause(self, fork: Fork) -> Flags:
        """Whether the fork makes the jump, and does not merely share its boundary with the rule that does."""
        if fork.whole is None:
            governs: Flags = (self.results[fork.step.name] == self.utilisation)[1:3].any(axis=0)
            return governs
        values = np.array([column(self.block, self.block.number(one)).reshape(4, -1)[1:3] for one in fork.values])
        one, other = (values[branch.clip(0, len(values) - 1), :, np.arange(self.size)] for branch in self.taken)
        apart: Flags = (_differ(one, other) | np.isnan(one + other)).all(axis=1)
        for name in (name for name in names_read(fork.conditions) if self.block.steps[name].domain.numeric):
            sides = column(self.block, self.block[name]).reshape(4, -1)
            apart &= ~_leaps(sides, _scale(self.survey, name))
        return apart

    def _value(self, fork: Fork) -> Floats:
        if fork.whole is None:
            return self.utilisation
        values: Floats = column(self.block, self.block.number(fork.whole)).reshape(4, -1)
        return values

    def _shown(self, name: str, value: float) -> str:
        is_check = isinstance(self.block.steps[name].code, Check)
        return numbers.utilisation(value) if is_check else self.cases.text(name, value, 0)

    def _finding(self, fork: Fork, boundary: str, row: int, sides: Floats, felt: list[str]) -> AuditFinding:
        rule, name = fork.step.definition, self.crossings.names[self.crossings.varied[row]]
        values = {one: " to ".join(self._shown(one, x) for x in self.results[one][1:3, row]) for one in felt[:1]}
        if fork.whole is None:
            values["utilisation"] = " to ".join(map(numbers.utilisation, sides))
            message = f"{rule.title} applies only where {boundary}, and the utilisation jumps at that boundary."
        else:
            if fork.whole.op == "ref":
                values = {rule.name: " to ".join(self._shown(fork.step.name, x) for x in sides), **values}
            message = f"{rule.title} ({rule.key}) jumps at the boundary of {boundary}."
        return AuditFinding(
            "case-jump",
            rule.clause,
            message,
            rule.at,
            rule=rule.key,
            where=boundary,
            values=values,
            member=self.cases.member,
            inputs=self.cases.witness([self.size + row, 2 * self.size + row]),
            changed={name: self.cases.text(name, self.crossings.far[row])},
        )
