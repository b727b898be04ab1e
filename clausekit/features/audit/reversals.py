"""Changes for the worse that a member rewards.

Each input that says which way is `safer` is moved the other way. Where the utilisation falls, or a failure becomes a
pass, the blame goes to the earliest rule that undoes the gain if it alone is held at its former value.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.verdicts import ERROR, FAIL, PASS, VERDICTS, check_of, run_check
from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.population import DrawnCases, Floats, Indices, column, stream
from clausekit.features.audit.survey import NEAR_LIMIT, Flags, Judged, Survey, judge
from clausekit.model.bodies import Check
from clausekit.model.plan import Step
from clausekit.model.sets import Input, Rule
from clausekit.sampling.spreads import rounded
from clausekit.text import numbers

LEAST_FALL = 0.02
_LEAST_SHIFT, _MOST_SHIFT = 0.01, 0.3
_MOST_BLAMED = 2000
_NEARLY_ALL, _FEW = 0.95, 10


def reversals(survey: Survey) -> Iterator[AuditFinding]:
    """Yield the changes for the worse that are rewarded in a member's sample."""
    people, judged = survey.population, survey.judged
    decided = (judged.verdict == PASS) | (judged.verdict == FAIL)
    for name, values in people.values.items():
        step = people.program.steps[name]
        declared = step.definition if isinstance(step.definition, Input) else step.declared
        if declared is None or not declared.safer:
            continue
        worse = _worse(people, step, declared.safer, values)
        rows = np.flatnonzero(decided & survey.using(name) & (worse == worse) & (worse != values))
        if len(rows):
            yield from _rewarded(survey, declared, name, rows, worse[rows])


def _worse(people: DrawnCases, step: Step, safer: str, values: Floats) -> Floats:
    domain, way = step.domain, -1 if safer == "higher" else 1
    if not domain.numeric:
        options = people.options(domain)[::way]
        return np.select([values == one for one in options[:-1]], list(options[1:]), np.nan)
    if domain.kind == "integer":
        return (values + way).clip(domain.low, domain.high)
    shift = _LEAST_SHIFT * (_MOST_SHIFT / _LEAST_SHIFT) ** stream(step.name, "shift").random(len(values))
    size = np.where(values == 0, np.nanmax(abs(values), initial=0), abs(values))
    return rounded(values + way * shift * size, domain, 3)


def _rewarded(survey: Survey, declared: Input, name: str, rows: Indices, worse: Floats) -> Iterator[AuditFinding]:
    before, cases = survey.judged, survey.population.take(rows)
    after = judge(_changed(survey, cases.giving({name: worse}), name, rows))
    old, new = before.utilisation[rows], after.utilisation
    passed = before.verdict[rows] == PASS
    flips = ~passed & (after.verdict == PASS)
    falls = (new < old * (1 - LEAST_FALL)) & (old > NEAR_LIMIT[0]) & (old < NEAR_LIMIT[1])
    # A case that fails a limit is governed by it, and gains nothing.
    strengths = [check_of(survey.scope.steps[check]).kind == "strength" for check in survey.scope.checks]
    falls &= np.array(strengths)[before.governing[rows]] & ((after.verdict == PASS) | (new > 1))
    falls &= after.verdict != ERROR
    # Any fall, however slight, turns some case that stands on the very limit.
    flips &= ~((old > 1) & (new > old * (1 - LEAST_FALL)))
    if not (found := np.flatnonzero(flips | falls)[:_MOST_BLAMED]).size:
        return
    cases = cases.take(found)
    gained, lost = (flips | (new < old)).sum(), ((new > old) | (after.verdict == FAIL) & passed).sum()
    pairs = _Pairs(cases, cases.giving({name: worse[found]}), name, gained > max(_NEARLY_ALL * (gained + lost), _FEW))
    for step, row in pairs.blame().values():
        own_input = survey.scope.steps[name].rules == cases.program.plan.heading.id
        if cases.owns(step) or own_input:
            yield pairs.finding(declared, step, row)


def _changed(survey: Survey, cases: DrawnCases, name: str, rows: Indices) -> Block:
    """A block that starts with all that the changed input does not feed."""
    block, variants = cases.block(), survey.scope.variants[name]
    for known, value in survey.block.items():
        if isinstance(value, np.ndarray) and value.ndim and cases.feeds[known].isdisjoint(variants):
            block[known] = value[rows]
    return block


@dataclass(frozen=True, eq=False)
class _Pairs:
    """Cases before and after one input is changed for the worse."""

    safer: DrawnCases
    worse: DrawnCases
    name: str
    general: bool  # nearly every case gains, so `safer` or a sign is wrong: another fault than a gain here and there

    def blame(self) -> dict[str, tuple[Step, int]]:
        """Each rule that is to blame, with the case that shows it best."""
        old, new = self.safer.block(), self.worse.block()
        before, after = judge(old), judge(new)
        flips = (before.verdict == FAIL) & (after.verdict == PASS)
        merit = flips - self.safer.awkwardness(before.utilisation)
        blamed: dict[str, tuple[Step, int]] = {}
        for number in np.unique(before.governing):
            check = old.sheet.program.scope.checks[number]
            for step, rows in self._causes(old, new, check, before.governing == number):
                row, key = int(np.argmax(np.where(rows, merit, -np.inf))), f"{step.rules} {step.definition.key}"
                if key not in blamed or merit[row] > merit[blamed[key][1]]:
                    blamed[key] = step, row
        return blamed

    def _causes(self, old: Block, new: Block, check: str, rows: Flags) -> Iterator[tuple[Step, Flags]]:
        scope, feeds = self.safer.program.scope, self.safer.feeds
        before = run_check(old, check)
        behind = frozenset[str]().union(*(feeds[variant] for variant in scope.variants[check]))
        for name, variants in sorted(scope.variants.items(), key=lambda one: len(feeds[one[0]])):
            step = scope.steps[name]
            is_value = isinstance(step.definition, Rule) and not step.bound_by and not isinstance(step.body, Check)
            fed = any(not feeds[one].isdisjoint(scope.variants[self.name]) for one in variants if one in behind)
            if not is_value or not fed or name == self.name or not any(one in old for one in variants):
                continue
            held = Block(new.sheet, new.rows)
            held.update({known: value for known, value in new.items() if feeds[known].isdisjoint(variants)})
            held.update({variant: old[variant] for variant in variants})
            found = run_check(held, check)
            as_bad = (found.failed | found.passed) & (found.ratio >= before.ratio * (1 - LEAST_FALL / 2))
            undone = rows & column(held, as_bad | (found.failed & np.isnan(found.ratio + before.ratio)))
            if undone.any():
                yield step, undone
                if not (rows := rows & ~undone).any():
                    return
        yield scope.steps[check], rows

    def finding(self, declared: Input, blamed: Step, row: int) -> AuditFinding:
        """A rule of another set cannot be recorded in this one, so the finding then goes to the input."""
        cause = blamed.definition
        owner = cause if self.safer.owns(blamed) else declared
        where = declared.name if owner is cause else f"through {cause.key}"
        cases, name = self.safer.take([row, row]), self.name
        cases = cases.giving({name: np.array([self.safer.values[name][row], self.worse.values[name][row]])})
        judged, (old, new) = judge(cases.block()), (cases.text(name, value) for value in cases.values[name])
        check = cases.program.steps[cases.program.scope.checks[judged.governing[0]]].definition
        message = f"With {name} changed for the worse, from {old} to {new}, {_gain(judged)}."
        message += " So it is in nearly every case." if self.general else ""
        through = "" if cause == check else f", through {cause.key}"
        return AuditFinding(
            "member-reversal",
            (cause if owner is cause else check).clause,
            f"{message} The change eases {check.name}{through}.",
            owner.at,
            rule=owner.key,
            where=f"{where}, nearly always" if self.general else where,
            values=_outcomes(judged),
            member=cases.member,
            inputs=cases.witness([0, 1]),
            changed={name: new},
        )


def _gain(judged: Judged) -> str:
    return "the utilisation falls" if judged.verdict[0] == judged.verdict[1] else "a failure becomes a pass"


def _outcomes(judged: Judged) -> dict[str, str]:
    values = {"verdict": " to ".join(VERDICTS[code] for code in judged.verdict)}
    if not np.isnan(judged.utilisation).any():
        values["utilisation"] = " to ".join(map(numbers.utilisation, judged.utilisation))
    return values
