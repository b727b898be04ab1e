"""Running one set's rules with values grafted in from another set's result."""

import math
from collections.abc import Callable
from typing import Any

from clausekit.evaluate.single.frame import Frame, Program
from clausekit.evaluate.single.generate import Function
from clausekit.evaluate.single.recorder import NO_RESULT
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.domain import Domain
from clausekit.model.expression import TOLERANCE
from clausekit.model.plan import Step
from clausekit.result.run import Run
from clausekit.result.trace import Entry

# Given a step, its frame and the value that its own rule gives, returns the value to go on with.
Graft = Callable[[Step, Frame, Any], Any]
_NOISE = 1e-13  # in SI units: what is left when equal numbers are subtracted


def same_value(first: Any, second: Any) -> bool:
    if first is UNKNOWN or second is UNKNOWN:
        return first is second
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=_NOISE)
    return bool(first == second)


def comparable(first: Domain, second: Domain) -> bool:
    """Return whether one name holds the same kind of thing in two sets."""
    if first.numeric and second.numeric:
        return first.unit.dimension == second.unit.dimension
    return first.kind == second.kind and (first.kind != "choice" or not first.choices.keys().isdisjoint(second.choices))


def traced(run: Run) -> dict[str, Entry]:
    """Return every value that a run was given or needed, decided or not, by path and in its plan's order."""
    return {
        frame.path + name: Entry(frame, name)
        for frame in run.frame.walk()
        for name in sorted(frame, key=frame.program.places.__getitem__)
        if frame.program.steps[name].domain.kind not in ("none", "list")
    }


class _GraftedProgram(Program):
    def __init__(self, original: Program, programs: list[Program], graft: Graft) -> None:
        super().__init__(original.plan, original.number, programs)
        self.original, self.graft = original, graft

    def __missing__(self, name: str) -> Function:
        step, own = self.steps[name], self.original[name]

        def grafted(frame: Any) -> Any:
            if not isinstance(frame, Frame):
                return own(frame)  # a trace is watching what the rule itself reads
            try:
                value = own(frame)
            except NO_RESULT:
                if (value := self.graft(step, frame, UNKNOWN)) is UNKNOWN:
                    raise
                return value
            return self.graft(step, frame, value)

        self[name] = own if step.domain.kind in ("none", "list") else grafted
        return self[name]


def run_grafted(run: Run, graft: Graft) -> Run:
    """Run the same case again, with each value passed through `graft` before anything reads it."""
    programs: list[Program] = []
    programs += [_GraftedProgram(original, programs, graft) for original in run.frame.program.programs]
    return Run(programs[0], run.inputs, strict=False, accept=run.accept)
