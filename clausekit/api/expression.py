"""`RuleSet.expression` and `Result.expression`: a step in sympy."""

from collections.abc import Sequence

from clausekit.compile.symbolic import Symbolic
from clausekit.errors import InputError, Problem
from clausekit.evaluate.single.frame import Frame, Program
from clausekit.features.algebra.expansion import AboutACase, AsWritten, DownToInputs, step_called
from clausekit.result.run import Run


def rule_expression(program: Program, name: str, expand: bool, given: Sequence[str] | None) -> Symbolic:
    """Return a step over the names that it reads, or over the given inputs."""
    step = step_called(program, name)
    if not expand and given is None:
        return AsWritten(program).expression(step)
    names = program.scope.member.inputs if given is None else _names(program, given)
    return DownToInputs(program, set(names)).expression(step)


def case_expression(run: Run, name: str, vary: Sequence[str]) -> Symbolic:
    """Return a step over the names that vary, with all else as it is in a run."""
    program = run.frame.program
    step, names = step_called(program, name), _names(program, vary)
    frame = Frame(program, run.frame.supplied)  # apart from the run, whose trace must stay as it is
    if absent := [one for one in names if program.steps[one].is_input and one not in frame.given]:
        hint = "Give it a value in the case, so that the rules take it as given."
        raise InputError(Problem("input-missing", f"{absent[0]} is not given, so it cannot vary", hint=hint))
    return AboutACase(frame, set(names)).expression(step)


def _names(program: Program, names: Sequence[str]) -> list[str]:
    return [step_called(program, name).bare_name for name in ([names] if isinstance(names, str) else names)]
