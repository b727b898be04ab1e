"""Which checks a frame must run. Most belong to a use or a load combination that does not apply."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from clausekit.evaluate.single.unknown import Blocked, Undecided
from clausekit.model.expression import TRUE

if TYPE_CHECKING:
    from clausekit.evaluate.single.frame import Program

# Each check that may apply, with its steps in the load combinations that may.
Live = list[tuple[str, tuple[str, ...]]]
_MOST_PATTERNS = 1_000


class Agenda:
    """Tries each distinct gate once, and remembers which checks each pattern of open gates lets through."""

    def __init__(self, program: "Program", names: Sequence[str]) -> None:
        self.steps = program.steps
        self.variants = {name: program.scope.variants[name] for name in names}
        gates = (self.steps[variant].gate for variants in self.variants.values() for variant in variants)
        self.gates = {gate: program.part(gate) for gate in gates if gate != TRUE}
        self._live: dict[tuple[bool, ...], Live] = {}

    def live(self, frame: Any) -> Live:
        is_open = []
        for gate in self.gates.values():
            try:
                is_open.append(bool(gate(frame)))
            except (Blocked, Undecided):
                is_open.append(True)  # its checks will say why they are undecided
        pattern = tuple(is_open)
        return self._live.get(pattern) or self._let_through(pattern)

    def _let_through(self, pattern: tuple[bool, ...]) -> Live:
        shut = {gate for gate, is_open in zip(self.gates, pattern, strict=True) if not is_open}
        found: Live = []
        for name, variants in self.variants.items():
            if live := tuple(variant for variant in variants if self.steps[variant].gate not in shut):
                found.append((name, live))
        if len(self._live) < _MOST_PATTERNS:
            self._live[pattern] = found
        return found
