"""Running checks on a block of rows, and drawing each row's verdict from them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausekit.evaluate.columns.arrays import (
    ALL,
    NONE,
    UNSET,
    Mask,
    Numbers,
    both,
    compare,
    either,
    finite,
    settled,
    unknown,
    where,
)
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.reads import Reading
from clausekit.model.bodies import DECIDING, Check
from clausekit.model.plan import Step

VERDICTS = ("pass", "fail", "undecided", "error")
PASS, FAIL, UNDECIDED, ERROR = range(4)


class Outcomes(NamedTuple):
    """What a check finds in each row. A row in none of the masks has it left out."""

    failed: Mask = NONE
    undecided: Mask = NONE  # in any combination, so a row that fails in another is in both
    passed: Mask = NONE
    not_applicable: Mask = NONE
    ratio: Numbers = UNSET  # has a meaning only where it passed or failed

    @property
    def applies(self) -> Mask:
        return either(self.undecided, either(self.passed, self.failed))


def check_of(step: Step) -> Check:
    assert isinstance(step.code, Check)
    return step.code


def run_variant(block: Block, step: Step) -> Outcomes:
    """Run one check in one load combination."""
    check, gate = check_of(step), block.truth(step.gate)
    if gate.yes is NONE:
        return Outcomes(undecided=gate.undecided)
    when = block.truth(check.when)
    applies, not_applicable = both(gate.yes, when.yes), both(gate.yes, when.no)
    passed, failed, ratio = _test(block, step, check, applies) if applies is not NONE else (NONE, NONE, UNSET)
    decided = either(either(gate.no, not_applicable), either(passed, failed))
    return Outcomes(failed, ~decided, passed, not_applicable, ratio)


def _test(block: Block, step: Step, check: Check, rows: Mask) -> tuple[Mask, Mask, Numbers]:
    if check.sides is None:
        holds = block.truth(check.condition)
        return both(rows, holds.yes), both(rows, holds.no), UNSET
    demand, capacity = map(block.number, check.sides)
    holds = compare("<=" if check.condition.text.endswith("=") else "<", demand, capacity)
    passed, failed, ratio = both(rows, holds.yes), both(rows, holds.no), finite(np.divide, demand, capacity)
    if (tiny := settled(capacity <= 1e-200)) is not NONE:
        ratio = where(tiny, UNSET, ratio)
        if check.kind == "strength" and (spent := both(rows, settled(capacity <= 0))) is not NONE:
            # It fails even for an unknown demand, unless working out the demand stops the check.
            passed, failed = both(passed, ~spent), either(failed, Reading(block, step).walk(check.sides[0], spent))
    return passed, failed, where(settled(ratio < 0), np.float64(0), ratio)


def _badness(outcomes: Outcomes) -> Numbers:
    """Return the ratio. Without one, a failure is worse than any other and a pass is better."""
    missing = unknown(outcomes.ratio)
    if missing is NONE:
        return outcomes.ratio
    return where(missing, where(outcomes.failed, np.float64("inf"), np.float64(0)), outcomes.ratio)


def _worse(a: Outcomes, b: Outcomes) -> Outcomes:
    failed, undecided = either(a.failed, b.failed), either(a.undecided, b.undecided)
    passed = both(either(a.passed, b.passed), ~either(failed, undecided))
    not_applicable = both(either(a.not_applicable, b.not_applicable), ~either(either(failed, undecided), passed))
    replaces = either(both(b.failed, ~a.failed), both(b.passed, ~either(a.failed, a.passed)))
    if (alike := either(both(a.failed, b.failed), both(a.passed, b.passed))) is not NONE:
        replaces = either(replaces, both(alike, settled(_badness(b) > _badness(a))))
    return Outcomes(failed, undecided, passed, not_applicable, where(replaces, b.ratio, a.ratio))


def run_check(block: Block, name: str) -> Outcomes:
    """Run a check in every combination, and return the worst."""
    first, *others = block.sheet.program.scope.variants[name]
    worst = run_variant(block, block.steps[first])
    for variant in others:
        if block.truth(block.steps[variant].gate).no is not ALL:
            worst = _worse(worst, run_variant(block, block.steps[variant]))
    return worst


class Verdicts(NamedTuple):
    verdict: Numbers  # a place in VERDICTS
    utilisation: Numbers
    governing: Numbers  # 1 for the first of the checks; 0 where none governs


class _Rank(NamedTuple):
    """Checks of one standing, in order: each with its number, its rows, and how bad it is there."""

    verdict: int
    checks: list[tuple[int, Mask, Numbers]]


def draw_verdicts(block: Block, names: Sequence[str]) -> Verdicts:
    """Judge each row by the worst check that fails, else the first undecided, else the most heavily used."""
    ranks = [_Rank(verdict, []) for verdict in (FAIL, FAIL, UNDECIDED, UNDECIDED, UNDECIDED, PASS, PASS)]
    failed_strength, failed_limit, out_of_scope, undecided, unproven, passed_strength, passed_limit = ranks
    utilisation, broken, refusals = UNSET, NONE, []
    for number, name in enumerate(names, 1):
        kind = check_of(block.steps[name]).kind
        if kind == "require":
            found = run_check(block, name)
            refusals.append((number, found.failed, np.float64(0)))
            unproven.checks.append((number, found.undecided, np.float64(0)))
        if kind not in DECIDING:
            continue
        found = run_check(block, name)
        undecided.checks.append((number, found.undecided, np.float64(0)))
        if kind == "scope":
            out_of_scope.checks.append((number, found.failed, np.float64(0)))
            continue
        badness = _badness(found)
        (failed_strength if kind == "strength" else failed_limit).checks.append((number, found.failed, badness))
        (passed_strength if kind == "strength" else passed_limit).checks.append((number, found.passed, badness))
        if kind == "strength":
            decided = either(found.passed, found.failed)
            broken = either(broken, either(found.undecided, both(decided, unknown(found.ratio))))
            if decided is not NONE:
                utilisation = np.fmax(utilisation, where(decided, found.ratio, UNSET))
    verdict, governing = _govern([_Rank(ERROR, refusals), *ranks])
    return Verdicts(verdict, where(broken, UNSET, utilisation), governing)


def _govern(ranks: list[_Rank]) -> tuple[Numbers, Numbers]:
    """Pick each row's verdict and governing check, by sums and products: np.where is slow on an irregular mask."""
    verdict, governing, left = np.int8(UNDECIDED), np.int16(0), ALL
    for rank in ranks:
        held, worst = NONE, UNSET
        for number, rows, badness in rank.checks:
            if (rows := both(rows, left)) is NONE:
                continue
            if held is not NONE:
                rows = both(rows, either(~held, settled(badness > worst)))
            worst = badness if held is NONE or badness is worst else where(rows, badness, worst)
            governing = governing + rows * (np.int16(number) - governing)
            held = either(held, rows)
        if held is not NONE:
            verdict, left = verdict + held * np.int8(rank.verdict - UNDECIDED), both(left, ~held)
    return verdict, governing
