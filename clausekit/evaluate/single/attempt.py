"""One case, as the accounting asks about it."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from clausekit.errors import InputError
from clausekit.evaluate.accounts.trial import Alteration, CheckState, Spot
from clausekit.evaluate.single.checks import Verdict, draw_verdict, refuse_bad_input, run_member
from clausekit.evaluate.single.frame import Frame, Given, ItemList
from clausekit.evaluate.single.generate import Function
from clausekit.evaluate.single.recorder import NO_RESULT, record_reads
from clausekit.evaluate.single.route import route_function
from clausekit.evaluate.single.unknown import UNKNOWN
from clausekit.model.bodies import Check
from clausekit.model.expression import TRUE, Node
from clausekit.model.plan import Step
from clausekit.model.words import spelling
from clausekit.text import numbers

Question = Callable[[Frame, Any], Any]


class Observation(NamedTuple):
    """Something that the accounting asked of a case, with the answer."""

    question: Question
    subject: Any
    answer: Any


class Proof:
    """The facts that an accounting rested on. Another case with the same names and facts needs no accounting."""

    def __init__(self) -> None:
        self.facts: list[Observation] = []
        self.is_whole = True  # no other value of the case bore on it


def _holds(frame: Frame, condition: Node) -> bool:
    try:
        return bool(frame.program.part(condition)(frame))
    except NO_RESULT:
        return False


def _is_taken(frame: Frame, name: str) -> bool:
    """Work out an option. One that no rule asked for is not stored, or the result would list it as assumed."""
    try:
        return (frame[name] if name in frame or name in frame.given else frame.program[name](frame)) is True
    except NO_RESULT:
        return False


def _reads(frame: Frame, name: str) -> list[tuple[Spot, bool]]:
    return [(Spot(other.program.number, other.path, read), True) for other, read in record_reads(frame, name)]


def _route(frame: Frame, route: Function) -> object:
    return route(frame)


def _applies(frame: Frame, name: str) -> bool:
    outcome = frame[name]
    return outcome is UNKNOWN or outcome.status not in ("left_out", "not_applicable")


def _is_one_of(frame: Frame, subject: tuple[str, tuple[str, ...]]) -> bool:
    value = frame[subject[0]]
    return value is not UNKNOWN and spelling(value) in subject[1]


class FrameHolder:
    def __init__(self, frame: Frame, proof: Proof, is_real: bool) -> None:
        self.frame, self.proof, self.is_real = frame, proof, is_real
        self.number, self.path, self.scope = frame.program.number, frame.path, frame.program.scope

    def _ask(self, question: Question, subject: Any) -> Any:
        answer = question(self.frame, subject)
        if self.is_real and not self.path:
            self.proof.facts.append(Observation(question, subject, answer))
        return answer

    def given_names(self) -> list[str]:
        return sorted(self.frame.given, key=self.frame.program.places.__getitem__)

    def given(self, name: str) -> bool:
        return name in self.frame.given

    def stated(self, name: str) -> bool:
        return name in self.frame.supplied.stated

    def was_worked(self, name: str) -> bool:
        return name in self.frame

    def known(self, name: str) -> bool:
        self.proof.is_whole &= not self.is_real
        return self.frame[name] is not UNKNOWN

    def number_of(self, name: str) -> float:
        self.proof.is_whole = False
        value = self.frame[name]
        if isinstance(value, str):
            return float(hash(value))
        return math.nan if value is UNKNOWN else float(value)

    def is_one_of(self, name: str, spellings: tuple[str, ...]) -> bool:
        if self.scope.steps[name].domain.kind == "list":
            return not self.frame.supplied.lists.get(name)
        return bool(self._ask(_is_one_of, (name, spellings)))

    def holds(self, condition: Node) -> bool:
        return condition == TRUE or bool(self._ask(_holds, condition))

    def is_taken(self, option: Step) -> bool:
        if self.is_real and not self.path:
            trial = Proof()
            is_taken = _is_taken(_WatchedFrame(self.frame, self.frame.supplied, trial), option.name)
            if trial.is_whole:  # the names that were given settle it
                return is_taken
        return bool(self._ask(_is_taken, option.name))

    def reads(self, name: str, is_decided: bool = False) -> list[tuple[Spot, bool]]:
        if self.is_real and not self.path and name not in self.frame.given:
            self._note_route(name)
        return _reads(self.frame, name)

    def _note_route(self, name: str) -> None:
        """Record the route through a step, which is quicker to check again than what the step read."""
        step = self.scope.steps[name]
        has_route = not isinstance(step.code, Check) and self.frame[name] is not UNKNOWN
        route = route_function(step) if has_route else None
        is_settled = has_route if route is None else self._ask(_route, route) is not None
        if not is_settled:
            self._ask(_reads, name)

    def applies(self, name: str) -> bool:
        # One that does not apply is no part of a proof.
        return _applies(self.frame, name) and bool(self._ask(_applies, name))

    def check(self, name: str) -> CheckState:
        outcome = self.frame[name]
        ratio = getattr(outcome, "utilisation", None)
        return CheckState(outcome is not UNKNOWN and outcome.status == "pass", math.nan if ratio is None else ratio)


class _WatchedFrame(Frame):
    """A frame that tells a proof when a value that the user gave is read."""

    __slots__ = ("proof",)

    def __init__(self, frame: Frame, supplied: Given, proof: Proof) -> None:
        super().__init__(frame.program, supplied)
        self.clear()
        self.proof = proof

    def __missing__(self, name: str) -> Any:
        if name not in self.supplied.values:
            return super().__missing__(name)
        self.proof.is_whole = False
        return self.setdefault(name, self.supplied.values[name])


def _altered(given: Given, path: str, changes: Mapping[str, dict[str, float | None]]) -> Given:
    """Return a copy of what was given, in which each name of `changes` has its new value, or none."""
    values = {name: value for name, value in (given.values | changes.get(path, {})).items() if value is not None}

    def items(lists: dict[str, dict[str, Given]]) -> dict[str, dict[str, Given]]:
        return {
            listed: {name: _altered(item, f"{path}{listed}.{name}.", changes) for name, item in entries.items()}
            for listed, entries in lists.items()
        }

    return replace(given, values=values, lists=items(given.lists), patches=items(given.patches))


class CaseAttempt:
    def __init__(self, frame: Frame, proof: Proof, original: Frame | None = None) -> None:
        self.frame, self.proof, self.original = frame, proof, original
        self._holders: dict[int, dict[str, FrameHolder]] = {0: {"": FrameHolder(frame, proof, original is None)}}

    def holders(self, scope: int) -> dict[str, FrameHolder]:
        if scope not in self._holders:
            is_real = self.original is None
            self._holders[scope] = {item.path: FrameHolder(item, self.proof, is_real) for item in self._items(scope)}
        return self._holders[scope]

    def _items(self, scope: int) -> Iterator[Frame]:
        above, name = self.frame.program.programs[scope].owner
        for holder in self.holders(above).values():
            frame, supplied = holder.frame, holder.frame.supplied
            # In the case itself, only a list that was needed or given is looked into.
            if self.original is not None or name in frame or name in supplied.lists or name in supplied.patches:
                try:
                    items = frame[name]
                except InputError:
                    if self.original is None:
                        raise
                    continue
                yield from items if isinstance(items, ItemList) else ()

    def altered(self, alteration: Alteration) -> "CaseAttempt":
        changes: dict[str, dict[str, float | None]] = {}
        for spots, value in ((alteration.withheld, None), (alteration.zeroed, 0.0)):
            for spot in spots:
                changes.setdefault(spot.path, {})[spot.name] = value
        original = self.frame if self.original is None else self.original
        supplied = _altered(original.supplied, "", changes)
        return CaseAttempt(_WatchedFrame(original, supplied, self.proof), self.proof, original)

    @cached_property
    def _verdict(self) -> Verdict:
        try:
            findings = list(run_member(self.frame))
            refuse_bad_input(findings)
        except InputError:
            return Verdict("undecided", None, None)
        return draw_verdict(findings)

    def passes(self) -> bool:
        return self._verdict.verdict == "pass"

    def lacks_strength(self) -> bool:
        return self._verdict.verdict == "fail" or self._verdict.utilisation is None

    def finding(self) -> str:
        _, ratio, governing = self._verdict
        parts = [f"{governing.path}: {governing.status}"] if governing else []
        return "; ".join(parts if ratio is None else [*parts, f"utilisation {numbers.utilisation(ratio)}"])
