"""One case under several sets, with each difference laid to the rule where it begins.

The first set's rules are run on the other's values. A rule that still gives another answer is a place where the
traces part; all else only carries a difference on. Those rules are then swapped one by one, values first and checks
last, which leads from the first result to the other, so that their effects add up to the whole.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import takewhile
from typing import Any, NamedTuple

from clausekit.errors import InputError
from clausekit.evaluate.single.checks import Finding, Verdict, draw_verdict
from clausekit.evaluate.single.frame import Frame, Program, program_of
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.compare.graft import comparable, run_grafted, same_value, traced
from clausekit.model.plan import EVERYTHING_GIVEN, Step
from clausekit.model.words import Word, merged
from clausekit.result.case import CaseRecord
from clausekit.result.library import Library
from clausekit.result.run import Run
from clausekit.result.trace import Entry, find

Checks = dict[str, Finding]


class Move(NamedTuple):
    """What one difference does to one check. None stands for a check that is absent or does not apply."""

    path: str
    before: Finding | None
    after: Finding | None


@dataclass(frozen=True)
class Difference:
    """A rule at which two traces part."""

    kind: str  # value or check
    paths: tuple[str, ...]  # each item and combination where it does so; the first is the one in `sides`
    # Under the first set, with the differences before this one already taken; and under the other. A check that
    # one set lacks, or does not apply, is None there.
    sides: tuple[Entry | None, Entry | None]
    before: Verdict
    after: Verdict
    moves: tuple[Move, ...]  # the greatest first

    @property
    def title(self) -> str:
        return next(side for side in self.sides if side).step.definition.title

    @property
    def effect(self) -> float | None:
        """How far it moves the headline utilisation."""
        before, after = self.before.utilisation, self.after.utilisation
        if before is None or after is None:
            return None
        return 0.0 if same_value(before, after) else after - before


@dataclass(frozen=True)
class Comparison:
    labels: tuple[str, ...]
    runs: tuple[Run, ...]
    checks: dict[str, tuple[Finding | None, ...]]  # those that count under any set, with one entry for each run
    values: dict[str, tuple[Entry | None, ...]]  # those that two or more runs hold, and do not agree on
    differences: tuple[tuple[Difference, ...], ...]  # from the first run to each of the others

    @property
    def verdict(self) -> str:
        """The worst among the runs."""
        return max((run.verdict for run in self.runs), key=("pass", "undecided", "fail").index)


def compare(case: CaseRecord, libraries: Sequence[Library], sets: Sequence[str]) -> Comparison:
    """Run a case under each library, and hold the others against the first. `sets` tells apart two of one id."""
    known = reduce(merged, (library.program(case.member).plan.words for library in libraries))
    runs = tuple(_run_under(case, _Tolerant(library, known)) for library in libraries)
    names = Counter(run.plan.rules for run in runs)
    labels = tuple(run.plan.rules if names[run.plan.rules] == 1 else str(x) for run, x in zip(runs, sets, strict=True))
    traces, checks = [traced(run) for run in runs], [_counting(run) for run in runs]
    rows = {path: tuple(trace.get(path) for trace in traces) for trace in traces for path in trace}
    return Comparison(
        labels=labels,
        runs=runs,
        checks={path: tuple(own.get(path) for own in checks) for found in checks for path in found},
        values={path: row for path, row in rows.items() if _disagree([entry for entry in row if entry])},
        differences=tuple(differences(runs[0], run) for run in runs[1:]),
    )


def differences(first: Run, other: Run) -> tuple[Difference, ...]:
    """Return the steps that lead from one result of a case to another."""
    return tuple(_walk(first, other, traced(other)))


class _Tolerant(Library):
    """A set that lists an input of the sets beside it as unused, as it would one of a shipped set."""

    def __init__(self, library: Library, words: dict[str, Word]) -> None:
        super().__init__(library.compiled)
        self.library, self.words = library, words

    def program(self, member: str) -> Program:
        plan = self.library.program(member).plan
        return program_of(replace(plan, words=self.words | plan.words))


def _run_under(case: CaseRecord, library: Library) -> Run:
    try:
        return case.run(library)
    except InputError as error:
        named = (
            replace(one, message=f"under {library.compiled.rules}, {one.message}")
            if one.code.startswith("input-")
            else one
            for one in error.problems
        )
        raise InputError(*named) from None


def _disagree(entries: list[Entry]) -> bool:
    first = entries[0]
    return all(comparable(first.step.domain, entry.step.domain) for entry in entries) and not all(
        same_value(first.value, entry.value) for entry in entries
    )


def _counting(run: Run) -> Checks:
    return {
        finding.path: finding
        for finding in run.checks
        if finding.status != "not_applicable" and (finding.kind, finding.status) != ("scope", "pass")
    }


def _rule_of(step: Step) -> tuple[str, ...]:
    """Return a key for a step's rule, the same in every item, combination and use."""
    return step.rules, step.definition.key, step.bound_by.key if step.bound_by else ""


def _walk(first: Run, other: Run, theirs: dict[str, Entry]) -> Iterator[Difference]:
    current, checks = first, _counting(first)
    # A trial's own accounting means nothing, so what keeps the first result from passing stays until the checks change.
    unaccounted = {path: finding for path, finding in checks.items() if path == EVERYTHING_GIVEN}
    taken: set[str] = set()
    for gaps in _partings(first, theirs):
        paths = _most_telling_first(gaps, other)
        taken.update(paths)
        following = _with_values(first, {path: theirs[path].value for path in taken})
        after = {path: one for path, one in _counting(following).items() if path != EVERYTHING_GIVEN} | unaccounted
        yield _difference("value", paths, (find(current.frame, paths[0]), theirs[paths[0]]), checks, after)
        current, checks = following, after
    yield from _swap_checks(checks, other)


def _partings(first: Run, theirs: dict[str, Entry]) -> list[dict[str, float]]:
    """Find the rules that give another answer from the same values. Return each one's gaps, by path."""
    found: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)

    def take_theirs(step: Step, frame: Frame, value: Any) -> Any:
        entry = theirs.get(frame.path + step.name)
        if entry is None or not comparable(step.domain, entry.step.domain):
            return value
        if not same_value(value, entry.value):
            found[_rule_of(step)][entry.path] = _gap(value, entry.value)
        return entry.value

    run_grafted(first, take_theirs)
    return list(found.values())


def _with_values(run: Run, values: dict[str, Any]) -> Run:
    return run_grafted(run, lambda step, frame, value: values.get(frame.path + step.name, value))


def _gap(first: Any, second: Any) -> float:
    if isinstance(first, float) and isinstance(second, float):
        return round(abs(first - second) / max(abs(first), abs(second)), 6)
    return math.inf if first is UNKNOWN or second is UNKNOWN else 1.0


def _most_telling_first(gaps: dict[str, float], run: Run) -> tuple[str, ...]:
    """Put first the path nearest to the check that governs, and of those the one that differs most."""
    owner, _, combination = (run.governing.frame.path + run.governing.step.name if run.governing else "").partition("@")

    def nearness(path: str) -> tuple[int, bool, float]:
        name, _, own = path.partition("@")
        pairs = zip(name.split(".")[:-1], owner.split("."), strict=False)
        return len(list(takewhile(lambda pair: pair[0] == pair[1], pairs))), own == combination, gaps[path]

    shown = max(gaps, key=nearness)
    return (shown, *(path for path in gaps if path != shown))


def _swap_checks(checks: Checks, other: Run) -> Iterator[Difference]:
    theirs = _counting(other)
    groups: dict[tuple[bool, bool, str], list[Move]] = defaultdict(list)
    for move in _moves(checks, theirs):
        finding = move.after or move.before
        assert finding is not None
        groups[move.after is None, move.before is None, finding.step.definition.key].append(move)
    # Checks are dropped last, so that no step on the way is left with none.
    for key in sorted(groups, key=lambda key: key[:2]):
        moves = {move.path: move for move in groups[key]}
        paths = _most_telling_first({path: _size(move) for path, move in moves.items()}, other)
        following = {path: finding for path, finding in checks.items() if path not in moves}
        following |= {path: move.after for path, move in moves.items() if move.after}
        shown = moves[paths[0]]
        yield _difference("check", paths, (_entry(shown.before), _entry(shown.after)), checks, following)
        checks = following


def _entry(finding: Finding | None) -> Entry | None:
    return Entry(finding.frame, finding.step.name) if finding else None


def _difference(
    kind: str, paths: tuple[str, ...], sides: tuple[Entry | None, Entry | None], before: Checks, after: Checks
) -> Difference:
    moves = tuple(sorted(_moves(before, after), key=_size, reverse=True))
    return Difference(kind, paths, sides, draw_verdict(before.values()), draw_verdict(after.values()), moves)


def _moves(before: Checks, after: Checks) -> Iterator[Move]:
    for path in {**before, **after}:
        old, new = before.get(path), after.get(path)
        if not (old and new and _standing(old) == _standing(new) and same_value(_ratio(old), _ratio(new))):
            yield Move(path, old, new)


def _standing(finding: Finding) -> tuple[str, str, bool]:
    return finding.kind, finding.status, finding.complete


def _ratio(finding: Finding | None) -> float | None:
    return finding.outcome.utilisation if finding else None


def _size(move: Move) -> float:
    """Return how far a check moves. A change of status counts for more than any change of utilisation."""
    old, new = (finding.status if finding else "pass" for finding in (move.before, move.after))
    return math.inf if old != new else abs((_ratio(move.after) or 0.0) - (_ratio(move.before) or 0.0))
