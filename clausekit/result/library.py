"""Opening a compiled rule set, and running its members."""

from collections import deque
from collections.abc import Mapping, Sequence
from typing import Any

from clausekit.compile.cache import Compiled, compiled_set
from clausekit.compile.store import unpack
from clausekit.errors import InputError, Problem, nearest
from clausekit.evaluate.accounts.account import Accept
from clausekit.evaluate.single.frame import Program, program_of
from clausekit.loader.document import position
from clausekit.loader.folders import split_editions
from clausekit.model.sets import SetModel
from clausekit.result.run import Run

READINGS = ("printed", "corrected")


class Library:
    """A compiled set as the rest of the program sees it: its model, and a program for each member."""

    def __init__(self, compiled: Compiled) -> None:
        self.compiled = compiled
        self._programs: dict[str, Program] = {}
        self._model: SetModel | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Library, (self.compiled,)

    @property
    def model(self) -> SetModel:
        if self._model is None:
            self._model = unpack(self.compiled.model)
        return self._model

    def program(self, member: str) -> Program:
        if member not in self._programs:
            if member not in self.compiled.plans:
                message = f"{self.compiled.rules} has no member {member}"
                hint = nearest(member, self.compiled.members, 40)
                raise InputError(Problem("member-unknown", message, position(member), hint))
            self._programs[member] = program_of(unpack(self.compiled.plans[member]))
        return self._programs[member]

    def run(
        self, member: str, inputs: Mapping[str, Any], targets: Sequence[str] | None = None, accept: Accept = None
    ) -> Run:
        return Run(self.program(member), inputs, targets, accept=accept)


# A set that has not changed keeps the functions that were generated for it.
_RECENT: deque[Library] = deque(maxlen=16)


def open_library(rules: str, reading: str | None = None, member: str | None = None) -> Library:
    """Open a set. With `member`, it is good only for running that member, and is quicker to open after an edit."""
    if reading not in (None, *READINGS):
        raise InputError(
            Problem("input-choice", f"reading cannot be '{reading}'", position(reading), nearest("", READINGS))
        )
    compiled = compiled_set(split_editions(rules), reading and str(reading), member and str(member))
    for library in tuple(_RECENT):
        if library.compiled == compiled:
            return library
    _RECENT.append(library := Library(compiled))
    return library
