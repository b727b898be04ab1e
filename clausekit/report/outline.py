"""The shape of a trace: which steps it shows, and under which. The terminal and the notebook both follow it."""

import heapq
from collections.abc import Iterator
from typing import NamedTuple

from clausekit.report.steps import kinds
from clausekit.report.steps.folding import StepFolding
from clausekit.report.steps.working import StepWorking, step_working
from clausekit.result.trace import Entry


class Twig(NamedTuple):
    """One step in its place in the tree."""

    entry: Entry
    above: Entry | None
    depth: int
    is_last: bool  # of those below the step above
    has_branches: bool
    is_repeat: bool  # its working is shown higher up
    is_cut: bool  # it rests on steps that are not shown


class Outline:
    def __init__(self, top: Entry, brief: bool) -> None:
        self.top, self.folding = top, StepFolding() if brief else None
        self._workings: dict[str, StepWorking] = {}

    def working(self, entry: Entry) -> StepWorking:
        if entry.path not in self._workings:
            self._workings[entry.path] = step_working(entry, self.folding)
        return self._workings[entry.path]

    def _below(self, entry: Entry) -> list[Entry]:
        """A brief tree lists its inputs at the foot, unless they are missing or replace a rule."""
        needs = self.working(entry).needs
        return [need for need in needs if not self._is_listed(need)] if self.folding else needs

    def _is_listed(self, entry: Entry) -> bool:
        return kinds.is_input(entry) and entry.known and not entry.replaces_rule

    def inputs(self, shown: list[Entry]) -> list[Entry]:
        """The inputs that these steps use, and that are not in the tree."""
        needs = (need for entry in shown for need in self.working(entry).needs) if self.folding else ()
        return list({need.path: need for need in needs if self._is_listed(need)}.values())

    def absences(self, shown: list[Entry]) -> list[str]:
        """A sentence for each option that was not taken, among these steps and those folded into them."""
        found: dict[str, None] = {}
        waiting, seen = shown[::-1], {entry.path for entry in shown}
        while waiting:
            entry = waiting.pop()
            seen.update(need.path for need in self.working(entry).needs if entry in shown)
            for read in entry.reads():
                if (absence := kinds.absence(read.step)) and read.value is False:
                    found[absence] = None
                elif read.path not in seen and read.frame is entry.frame and not read.step.is_gate:
                    seen.add(read.path)
                    waiting.append(read)
        return list(found)

    def _nearest(self, most: int) -> dict[str, list[Entry]]:
        """The steps nearest the top, each with those shown below it. What is undecided comes first.

        In brief, a rule is worked for one item only, however many of them a sum runs over.
        """
        chosen: dict[str, list[Entry]] = {}
        rules: set[tuple[int, str]] = set()
        waiting: list[tuple[bool, int, int, Entry, str]] = [(False, 0, 0, self.top, "")]
        count = 0
        while waiting and len(chosen) < most:
            _, depth, _, entry, above = heapq.heappop(waiting)
            if entry.path in chosen or (self.folding and _rule(entry) in rules):
                continue
            rules.add(_rule(entry))
            chosen[entry.path] = []
            chosen.get(above, []).append(entry)
            for need in self._below(entry):
                count += 1
                heapq.heappush(waiting, (need.known, depth + 1, count, need, entry.path))
        return chosen

    def twigs(self, most: int | None) -> Iterator[Twig]:
        """The tree from the top down, cut to so many steps."""
        chosen = None if most is None else self._nearest(most)
        worked = {_rule(entry) for entries in (chosen or {}).values() for entry in entries}
        seen: set[str] = set()
        waiting: list[tuple[Entry, Entry | None, int, bool]] = [(self.top, None, 0, True)]
        while waiting:
            entry, above, depth, is_last = waiting.pop()
            is_repeat = entry.path in seen and not kinds.is_input(entry)
            seen.add(entry.path)
            branches = below = [] if is_repeat else self._below(entry)
            if chosen is not None and self.folding:
                paths = {one.path for one in chosen[entry.path]}
                branches = [need for need in below if need.path in paths]
            elif chosen is not None:
                branches = [need for need in below if need.path in chosen]
            is_cut = chosen is not None and any(_rule(need) not in worked for need in below)
            yield Twig(entry, above, depth, is_last, bool(branches), is_repeat, is_cut)
            waiting += [(need, entry, depth + 1, need is branches[-1]) for need in reversed(branches)]


def _rule(entry: Entry) -> tuple[int, str]:
    return entry.frame.program.number, entry.step.name
