"""Putting scripts to z3. This is the only module that imports it."""

from importlib.util import find_spec
from typing import Any, NamedTuple

from clausekit.features.audit.logic.symbols import Script

_WORK_TO_READ = 5  # for each character, roughly: a script too long to be read within the limit is not sent


class SolverAnswer(NamedTuple):
    """Whether a goal can hold. It is unknown if it is not impossible and there are no values."""

    is_impossible: bool
    values: dict[str, float | bool] | None = None  # by symbol


def solver_is_installed() -> bool:
    return find_spec("z3") is not None


class SmtSolver:
    """Asks each distinct script once."""

    def __init__(self, work_limit: int, has_second_try: bool) -> None:
        """The limit is in z3's own count of work. One of time would let findings vary from one machine to the next."""
        import z3

        self._limit, self._has_second_try = work_limit, has_second_try
        self._z3, self._context = z3, z3.Context()
        self._answers: dict[str, SolverAnswer] = {}

    def solve(self, script: Script) -> SolverAnswer:
        if len(script.text) * _WORK_TO_READ > self._limit:
            return SolverAnswer(False)
        if script.text not in self._answers:
            self._answers[script.text] = self._solve(script.text)
        answer = self._answers[script.text]
        if answer.values is None:
            return answer
        return SolverAnswer(False, {script.symbols[int(name[1:])]: value for name, value in answer.values.items()})

    def _solve(self, text: str) -> SolverAnswer:
        z3 = self._z3
        # The solver that z3 picks by default tries its methods in turn against the clock. These two do not.
        answer = self._run(z3.Tactic("qfnra-nlsat", self._context).solver(), text)
        if self._has_second_try and answer == SolverAnswer(False):
            return self._run(z3.SimpleSolver(self._context), text)
        return answer

    def _run(self, solver: Any, text: str) -> SolverAnswer:
        z3 = self._z3
        solver.set("rlimit", self._limit)
        solver.from_string(text)
        result = solver.check()
        if result != z3.sat:
            return SolverAnswer(result == z3.unsat)
        model = solver.model()
        named = ((symbol.name(), symbol) for symbol in model.decls())
        return SolverAnswer(False, {name: self._plain(model[one]) for name, one in named if name.startswith("x")})

    def _plain(self, value: Any) -> float | bool:
        if isinstance(value, self._z3.BoolRef):
            return bool(self._z3.is_true(value))
        exact = value.approx(30) if isinstance(value, self._z3.AlgebraicNumRef) else value
        return float(max(min(exact.as_fraction(), 10**100), -(10**100)))
