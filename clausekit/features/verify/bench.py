"""Trial runs of one case, with chosen values grafted in place of their steps.

A graft is not a given input: it takes no option, and nothing has to account for it.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from clausekit.errors import InputError
from clausekit.evaluate.single.checks import Finding, run_member
from clausekit.evaluate.single.frame import Frame, Given, Program
from clausekit.evaluate.single.generate import Function
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.features.verify.claims import Claim
from clausekit.result.run import Run
from clausekit.result.trace import Entry, find

Grafts = Mapping[str, Any]  # values in SI units, by path


class _BenchProgram(Program):
    """Gives a grafted step its value without working out what feeds it."""

    def __init__(self, original: Program, programs: list[Program], grafts: Grafts) -> None:
        super().__init__(original.plan, original.number, programs)
        self.original, self.grafts = original, grafts

    def __missing__(self, name: str) -> Function:
        own, grafts = self.original[name], self.grafts

        def grafted(frame: Any) -> Any:
            # Anything but a frame is a trace, watching what the rule itself reads.
            if isinstance(frame, Frame) and frame.path + name in grafts:
                return grafts[frame.path + name]
            return own(frame)

        self[name] = grafted
        return grafted


class Bench:
    """Runs trials of a case one after another. A step of one trial may be read only until the next begins."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._grafts: dict[str, Any] = {}
        self._programs: list[Program] = []
        self._programs += [_BenchProgram(one, self._programs, self._grafts) for one in run.frame.program.programs]

    def _begin(self, grafts: Grafts) -> Frame:
        self._grafts.clear()
        self._grafts.update(grafts)
        return Frame(self._programs[0], _regiven(self.run.frame.supplied, grafts, ""))

    def entry(self, path: str, grafts: Grafts) -> Entry | None:
        """Return the step at a path in a new trial, or None if the trial has no such item."""
        try:
            return find(self._begin(grafts), path)
        except InputError:
            return None

    def value(self, claim: Claim, grafts: Grafts) -> Any:
        """Return what a new trial gives for a claim, or UNKNOWN."""
        try:
            return claim.found_in(self.entry(claim.path, grafts))
        except InputError:  # a grafted count made too many items, or too few for what the case gives
            return UNKNOWN

    def findings(self, grafts: Grafts) -> list[Finding]:
        """Return every check of a new trial."""
        try:
            return list(run_member(self._begin(grafts)))
        except InputError:
            return []


def _regiven(given: Given, grafts: Grafts, prefix: str) -> Given:
    """Return what was given, with grafts in place of those given values that have one."""

    def items(lists: dict[str, dict[str, Given]]) -> dict[str, dict[str, Given]]:
        return {
            step: {name: _regiven(item, grafts, f"{prefix}{step}.{name}.") for name, item in listed.items()}
            for step, listed in lists.items()
        }

    if not any(path.startswith(prefix) for path in grafts):
        return given
    values = {name: grafts.get(prefix + name, value) for name, value in given.values.items()}
    return replace(given, values=values, lists=items(given.lists), patches=items(given.patches))
