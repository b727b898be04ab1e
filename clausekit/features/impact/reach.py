"""Which of the changes between two sets the members of a population reach.

A member reaches a change where a check or an output reads the changed step, and the step's two forms give it different
values. So a changed cell or case is reached only by the members that use that cell or case.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from clausekit.evaluate.columns.arrays import Numbers, as_numbers
from clausekit.evaluate.columns.block import Block
from clausekit.evaluate.columns.verdicts import ERROR, run_variant
from clausekit.evaluate.single.frame import Program
from clausekit.features.diff.changes import Change, Diff, Place, places_of
from clausekit.features.impact.population import Batch, Programs
from clausekit.model.bodies import Check, Use
from clausekit.model.expression import TOLERANCE
from clausekit.model.plan import Step
from clausekit.model.sets import Rule
from clausekit.sampling.rows_given import Flags, reach

# Following each read costs as much as the checks themselves, so a larger population is examined only so far.
MOST_EXAMINED = 100_000
_OF_VALUES = ("formula", "default", "cell", "axes", "points of", "reading of", "checks")


class Reached(NamedTuple):
    """A change of substance, and how many members reach it."""

    change: Change
    members: int
    why_not: str  # where none does
    is_elsewhere: bool  # it lies only in other members


@dataclass
class _Watch:
    """The steps of one change in the member, and what has been seen of them so far."""

    change: Change
    steps: list[str]
    is_elsewhere: bool
    members: int = 0
    is_read: bool = False
    is_given: bool = False

    def why_not(self) -> str:
        if self.members:
            return ""
        if self.is_elsewhere:
            return f"Only in: {', '.join(self.change.members)}."
        if not self.steps:
            return "No check or output of this member rests on it."
        if self.change.kind == "changed" and not _moves_values(self.change):
            return "It changes what may be given or must be read, and no value."
        if self.is_read:
            return "It is read, but never where the two forms differ."
        return "A value is given in its place." if self.is_given else "No member has the inputs that lead to it."


def _moves_values(change: Change) -> bool:
    return any(one.kind == "changed" and one.aspect.startswith(_OF_VALUES) for one in change.details)


def _steps_by_place(program: Program) -> dict[Place, list[str]]:
    found: dict[Place, list[str]] = {}
    for name, step in program.steps.items():
        for place in places_of(step):
            found.setdefault(place, []).append(name)
    return found


def _steps_of(change: Change, programs: Programs, indexes: list[dict[Place, list[str]]]) -> list[str]:
    """Return the steps of the member that a change bears on, in either set."""
    if change.group == "member":
        return sorted(set(programs[0].scope.checks) ^ set(programs[1].scope.checks))
    found = [name for index, place in zip(indexes, change.places, strict=True) for name in index.get(place, ())]
    is_use = any(isinstance(rule, Rule) and isinstance(rule.body, Use) for rule in (change.old, change.new))
    if is_use and programs[0].scope.member.name in change.members:
        found += _steps_of_use(change, programs)
    return list(dict.fromkeys(found))


def _steps_of_use(change: Change, programs: Programs) -> Iterator[str]:
    """Yield the steps that a use brings in one set alone, as where it omits another check."""
    old, new = (program.steps.keys() for program in programs)
    return (name for name in sorted(old ^ new) if change.key.rpartition(".")[2] in name.split(".")[:-1])


def _bears_on_cases(change: Change, member: str) -> bool:
    """Return False for an erratum or an edition, which shows in the rules that it changes, and for another member."""
    if change.group == "member":
        return change.key == member and change.kind == "changed"
    return change.substantive and change.group in ("rule", "table", "input")


def changed_rules(diff: Diff, programs: Programs) -> set[str]:
    """Return the steps whose rule or table changes in substance."""
    changes = (one for one in diff.changes if one.substantive and one.group in ("rule", "table"))
    indexes = list(map(_steps_by_place, programs))
    return {name for one in changes if _moves_values(one) for name in _steps_of(one, programs, indexes)}


def _flags(mask: object, size: int) -> Flags:
    return np.broadcast_to(np.asarray(mask, bool), size)


def _outcome(block: Block, step: Step) -> Numbers:
    """Return what a step's own rule gives. For a check, that is a number for its status and ratio together."""
    if not isinstance(step.code, Check):
        return as_numbers(block.own(step))
    found = run_variant(block, step)
    ratio = np.nan_to_num(found.ratio)
    return np.select([found.failed, found.passed, found.undecided], [-2 - ratio, 1 + ratio, np.nan], 0.0)


def _can_work(block: Block, step: Step) -> bool:
    """Return whether a block of the other set has all that a step reads."""
    nodes = (node for tree in step.trees for node in tree.walk())
    return all(node.text in block.steps for node in nodes if node.op == "ref")


def _differs(name: str, old: Block, new: Block) -> Flags:
    """Return the rows in which the two forms of a step differ, on the same values where they can be given them."""
    if name not in old.steps or name not in new.steps:
        block = old if name in old.steps else new
        step = block.steps[name]
        return _flags(run_variant(block, step).applies if isinstance(step.code, Check) else True, block.size)
    before, after = old.steps[name], new.steps[name]
    if _can_work(new, before):
        old = new
    elif _can_work(old, after):
        new = old
    return _flags(~np.isclose(_outcome(old, before), _outcome(new, after), TOLERANCE, 0, equal_nan=True), new.size)


def _read_rows(block: Block) -> dict[str, Flags]:
    """Return the rows in which a check or an output rests on each step."""
    scope = block.sheet.program.scope
    roots = [variant for name in (*scope.checks, *scope.outputs) for variant in scope.variants[name]]
    return {name: _flags(rows, block.size) for name, rows in reach(block, roots).items()}


class ReachCount:
    """Counts, batch by batch, the members that reach each change."""

    def __init__(self, diff: Diff, programs: Programs) -> None:
        member = programs[1].scope.member.name
        changes = [one for one in diff.changes if _bears_on_cases(one, member) and diff.touches_shared_member(one)]
        indexes = list(map(_steps_by_place, programs))
        self._watches = []
        for change in changes:
            is_elsewhere = bool(change.members) and member not in change.members
            self._watches.append(_Watch(change, _steps_of(change, programs, indexes), is_elsewhere))
        self.examined = 0

    def add(self, batch: Batch) -> None:
        """Count the members of a batch that are not refused by both sets."""
        watches = [watch for watch in self._watches if watch.steps]
        accepted = (batch.old.verdict.codes != ERROR) | (batch.new.verdict.codes != ERROR)
        for (rows, old), (_, new) in zip(batch.old.blocks(), batch.new.blocks(), strict=True):
            if self.examined >= MOST_EXAMINED:
                return
            counted = accepted[rows] & (np.arange(old.size) < MOST_EXAMINED - self.examined)
            self.examined = min(self.examined + old.size, MOST_EXAMINED)
            read = [_read_rows(old), _read_rows(new)] if watches else []
            for watch in watches:
                _count(watch, (old, new), read, counted)

    def finish(self) -> tuple[Reached, ...]:
        """Return every change: those that most members reach first, and those of other members last."""
        ordered = sorted(self._watches, key=lambda watch: (-watch.members, watch.is_elsewhere))
        return tuple(Reached(watch.change, watch.members, watch.why_not(), watch.is_elsewhere) for watch in ordered)


def _count(watch: _Watch, blocks: tuple[Block, Block], read: Sequence[dict[str, Flags]], counted: Flags) -> None:
    """Add the rows of one block that reach a change. `read` holds the rows that read each step, under each set."""
    reached = np.zeros(len(counted), bool)
    # An input that one set lacks counts wherever it is read, whoever gives its value.
    is_lone_input = watch.change.group == "input" and watch.change.kind != "changed"
    for name in watch.steps:
        worked = np.zeros(len(counted), bool)
        for block, rows in zip(blocks, read, strict=True):
            if name in rows:
                given, wanted = _flags(block.given(name), block.size), rows[name] & counted
                worked |= wanted if is_lone_input else wanted & ~given
                watch.is_given |= bool((wanted & given).any())
        if worked.any():
            watch.is_read = True
            reached |= worked & _differs(name, *blocks)
    if watch.change.kind != "changed" or _moves_values(watch.change):
        watch.members += int(reached.sum())
