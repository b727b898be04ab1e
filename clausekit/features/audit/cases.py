"""Gaps and overlaps among a rule's cases, and cases that cannot be reached or have no example."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import combinations

import numpy as np

from clausekit.errors import InputError
from clausekit.features.audit.finding import AuditFinding
from clausekit.features.audit.population import DrawnCases, column
from clausekit.features.audit.probe import Probe
from clausekit.features.audit.survey import Survey, branch_taken
from clausekit.features.authoring.examples import example_entry
from clausekit.model.bodies import Cases
from clausekit.model.sets import Rule
from clausekit.result.library import Library
from clausekit.text.formula import as_source

_SWEEPS = 200


class CaseAudit:
    """Gathers over every member, since a case that one member cannot reach may serve another."""

    def __init__(self) -> None:
        self._taken: dict[str, set[int]] = {}
        self._possible: dict[str, set[int]] = {}
        self._probed: set[tuple[str, ...]] = set()

    def probe(self, survey: Survey) -> Iterator[AuditFinding]:
        for name in sorted(survey.scope.variants, key=lambda name: name.count(".")):
            step = survey.scope.steps[name]
            if not isinstance(step.body, Cases) or not survey.population.owns(step):
                continue
            probe, key = Probe(survey, step, step.body), step.definition.key
            if _ends_undecided(step.body):
                yield from _unserved_choices(probe)
            signature = (key, *(probe.steps[read].definition.key for read in probe.names))
            if signature not in self._probed:
                self._probed.add(signature)
                yield from self._probe(probe, key)

    def _probe(self, probe: Probe, key: str) -> Iterator[AuditFinding]:
        cases = probe.cases()
        taken, possible = self._taken.setdefault(key, set()), self._possible.setdefault(key, set())
        taken.update(np.unique(branch_taken(cases.block(), probe.conditions)).tolist())
        if not taken.issuperset(range(len(probe.conditions) - 1)):
            possible.update(np.unique(branch_taken(probe.cases(loose=True).block(), probe.conditions)).tolist())
        if not probe.body.first_match:
            yield from _overlaps(probe, cases)
        if _ends_undecided(probe.body):
            yield from _holes(probe, cases)

    def unexercised(self, library: Library) -> Iterator[AuditFinding]:
        for key, taken in self._taken.items():
            rule = library.model.rules[key]
            assert isinstance(rule.body, Cases)
            tested, last = _tested(library, rule), len(rule.body.branches) - 1
            for index in (index for index in range(last + 1) if index not in tested):
                if index in taken or (index < last and index in self._possible[key]):
                    yield _of_case("case-untested", rule, index, "has no example")
                elif index < last:
                    why = "is never taken: its condition cannot hold, or an earlier case always comes first"
                    yield _of_case("case-unreachable", rule, index, why)


def _ends_undecided(body: Cases) -> bool:
    return body.branches[-1].then.op == "undecided"


def _tested(library: Library, rule: Rule) -> set[int | None]:
    tested = set()
    for example in rule.examples:
        # `clausekit test` reports an example that cannot be run.
        with suppress(InputError):
            tested.add(example_entry(library, rule, example).branch_index)
    return tested


def case_label(rule: Rule, index: int) -> str:
    """Return the condition of one of a rule's cases, as it is written."""
    assert isinstance(rule.body, Cases)
    return "otherwise" if index == len(rule.body.branches) - 1 else as_source(rule.body.branches[index].when)


def _of_case(code: str, rule: Rule, index: int, fault: str) -> AuditFinding:
    assert isinstance(rule.body, Cases)
    branch = rule.body.branches[index]
    where = case_label(rule, index)
    message = f"Case {index + 1} of {rule.key} ({where}) {fault}."
    return AuditFinding(code, branch.clause or rule.clause, message, rule.at, rule.key, where=where)


def _shown(probe: Probe, code: str, message: str, where: str, cases: DrawnCases, row: int) -> AuditFinding:
    rule, given = probe.step.definition, {name: cases.values.get(name) for name in probe.names}
    values = {
        name: cases.text(name, one[row]) for name, one in given.items() if one is not None and one[row] == one[row]
    }
    inputs = cases.witness([row], [probe.step.name])
    return AuditFinding(
        code, rule.clause, message, rule.at, rule.key, where=where, values=values, member=cases.member, inputs=inputs
    )


def _overlaps(probe: Probe, cases: DrawnCases) -> Iterator[AuditFinding]:
    block, branches = cases.block(), probe.body.branches[:-1]
    holds = [block.truth(branch.when).yes for branch in branches]
    for first, second in combinations(range(len(branches)), 2):
        if not (rows := column(block, holds[first] & holds[second])).any():
            continue
        thens = branches[first].then, branches[second].then
        one, other = (column(block, block.number(then)) for then in thens)
        stops = [then.op == "undecided" for then in thens]
        if (rows := rows & ((abs(one - other) > 1e-6 * abs(one)) | (stops[0] != stops[1]))).any():
            row, where = int(np.argmax(rows)), f"cases {first + 1} and {second + 1}"
            answers = " and ".join(cases.text(probe.step.name, values[row], 0) for values in (one, other))
            message = f"In {probe.step.definition.key}, {where} both hold, and give {answers}. The first is taken."
            yield _shown(probe, "case-overlap", message, where, cases, row)


def _holes(probe: Probe, cases: DrawnCases) -> Iterator[AuditFinding]:
    """Values that no case serves, though cases serve values both below and above them."""
    last = len(probe.conditions) - 1
    for name in probe.names:
        if not probe.steps[name].domain.numeric or probe.is_counted(name):
            continue
        points = probe.points(name)
        swept = cases.take(np.repeat(np.arange(_SWEEPS), len(points))).giving({name: np.tile(points, _SWEEPS)})
        taken = branch_taken(swept.block(), probe.conditions).reshape(_SWEEPS, -1)
        served = np.isin(taken, [i for i, branch in enumerate(probe.body.branches) if branch.then.op != "undecided"])
        below, above = served.cumsum(axis=1), served[:, ::-1].cumsum(axis=1)[:, ::-1]
        holes = (taken == last) & (below > 0) & (above > 0)
        found: dict[str, list[int]] = {}
        for sweep, point in np.argwhere(holes):
            sides = sorted({*taken[sweep][served[sweep]][below[sweep, point] - 1 :][:2] + 1})
            between = f"between cases {sides[0]} and {sides[1]}" if len(sides) > 1 else f"within case {sides[0]}"
            where = f"{name.rpartition('.')[2]} {between}"
            found.setdefault(where, []).append(int(sweep * len(points) + point))
        for where, rows in found.items():
            first = [row for row in rows if row // len(points) == rows[0] // len(points)]
            message = f"{probe.step.definition.key} has no value for {where}."
            yield _shown(probe, "case-gap", message, where, swept, first[len(first) // 2])


def _unserved_choices(probe: Probe) -> Iterator[AuditFinding]:
    """Choices that the member permits, and that no case serves whatever else is given."""
    survey, last = probe.survey, len(probe.conditions) - 1
    choices = [name for name in probe.names if probe.steps[name].domain.choices and probe.steps[name].is_input]
    waiting = survey.waiting_on(probe.step.name) & ~survey.block.given(probe.step.name)
    if not choices or not (waiting := waiting & (branch_taken(survey.block, probe.conditions) == last)).any():
        return
    cases = probe.cases(loose=True)
    taken = branch_taken(cases.block(), probe.conditions)
    for name in choices:
        served = cases.values[name][(taken >= 0) & (taken < last)]
        unserved = {one: cases.code(one) for one in probe.steps[name].domain.choices if cases.code(one) not in served}
        if (rows := waiting & np.isin(survey.block[name], list(unserved.values()))).any():
            where, people, row = (
                f"{name.rpartition('.')[2]} is {' or '.join(unserved)}",
                survey.population,
                rows.argmax(),
            )
            message = f"{probe.step.definition.key} has no value where {where}."
            yield replace(_shown(probe, "case-gap", message, where, people, row), inputs=people.witness([row]))
