"""The named parts of a set's formulae, and the script that puts one question to the solver."""

import re
from collections import deque
from collections.abc import Hashable, Iterator
from itertools import combinations
from typing import NamedTuple

from clausekit.features.audit.logic.terms import YES, Term, every, within

SELF = "$self"  # stands for a symbol in its own facts
_SYMBOL = re.compile(r"\$\d+")
_LONGEST_UNNAMED = 60


class Application(NamedTuple):
    """A function that the solver cannot express, applied to an argument. All that it is told is which way it runs."""

    function: str
    argument: str
    order: str  # how the results compare where the arguments rise: `<`, `<=`, `>`, or "" if that varies


class SolverSymbol(NamedTuple):
    is_truth: bool
    facts: str
    summary: str | None = None  # for the value of a rule: what stands for its facts where a question leaves them out
    application: Application | None = None


class Script(NamedTuple):
    """A question in SMT-LIB. Its symbols are numbered afresh, so that like questions have the same text."""

    text: str
    symbols: tuple[str, ...]  # the symbol that each of `x0`, `x1` and so on stands for
    is_whole: bool  # no rule was left out, so the solver's answer is a whole case


class SymbolTable:
    """Holds each distinct formula once, however many members and load combinations share it."""

    def __init__(self) -> None:
        self._symbols: dict[str, SolverSymbol] = {}
        self._names: dict[Hashable, str] = {}
        self._mentions: dict[str, list[str]] = {}
        self._choices: dict[str, int] = {}

    def choice_number(self, choice: str) -> int:
        return self._choices.setdefault(choice, len(self._choices))

    def declare(self, key: Hashable, symbol: SolverSymbol) -> str:
        """Return the name of a symbol, which is new unless its key has been seen."""
        if key not in self._names:
            name = self._names[key] = f"${len(self._names)}"
            self._symbols[name] = symbol
            argument = symbol.application.argument if symbol.application else ""
            self._mentions[name] = list(dict.fromkeys(_SYMBOL.findall(f"{symbol.facts} {argument}")))
        return self._names[key]

    def free_truth(self, key: Hashable) -> str:
        return self.declare(key, SolverSymbol(True, YES))

    def free_like(self, key: Hashable, like: Term) -> Term:
        """Return a new value of which nothing is known but the interval of another."""
        facts = YES if like.is_truth else within(SELF, like.low, like.high, widened=True)
        return like._replace(text=self.declare((key, facts), SolverSymbol(like.is_truth, facts)), known=YES)

    def condition(self, text: str) -> str:
        """Name a long condition, so that it is written once however often it is used."""
        return self._defined(text, True) if len(text) > _LONGEST_UNNAMED else text

    def shortened(self, term: Term) -> Term:
        text = self._defined(term.text, term.is_truth) if len(term.text) > _LONGEST_UNNAMED else term.text
        return term._replace(text=text, known=self.condition(term.known))

    def of_rule(self, term: Term) -> Term:
        """Name the value of a rule, so that a question can leave out how it is worked and keep only its interval."""
        text, known = term.text, term.known
        if "$" in text and not _SYMBOL.fullmatch(text):
            text = self._defined(text, term.is_truth, within(SELF, term.low, term.high, widened=True))
        if "$" in known and not _SYMBOL.fullmatch(known):
            known = self._defined(known, True, YES)
        return term._replace(text=text, known=known)

    def _defined(self, text: str, is_truth: bool, summary: str | None = None) -> str:
        return self.declare((text, summary), SolverSymbol(is_truth, f"(= {SELF} {text})", summary))

    def script(self, goal: str, depth: int | None) -> Script:
        """Return the script that asks whether a goal can hold, following the rules that feed it to some depth."""
        facts, is_whole = dict[str, str](), True
        waiting = deque((name, 0) for name in _SYMBOL.findall(goal))
        while waiting:
            name, level = waiting.popleft()
            if name in facts:
                continue
            symbol = self._symbols[name]
            if symbol.summary is None:
                facts[name] = symbol.facts
                waiting.extendleft((below, level) for below in self._mentions[name])
            elif depth is None or level < depth:
                facts[name] = symbol.facts
                waiting.extend((below, level + 1) for below in self._mentions[name])
            else:
                facts[name], is_whole = symbol.summary, False
        sorts = (f"(declare-const {name} {'Bool' if self._symbols[name].is_truth else 'Real'})" for name in facts)
        stated = every(goal, *(fact.replace(SELF, name) for name, fact in facts.items()), *self._orders(facts))
        numbers = {name: f"x{place}" for place, name in enumerate(facts)}
        text = _SYMBOL.sub(lambda found: numbers[found[0]], f"{''.join(sorts)}(assert {stated})")
        return Script(text, tuple(facts), is_whole)

    def _orders(self, names: dict[str, str]) -> Iterator[str]:
        """Yield how the results compare, for each two applications of one function."""
        applied = [(name, one) for name in names if (one := self._symbols[name].application)]
        for (first, one), (second, other) in combinations(applied, 2):
            if one.function == other.function:
                yield f"(=> (= {one.argument} {other.argument}) (= {first} {second}))"
                if one.order and one.order == other.order:
                    yield f"(=> (< {one.argument} {other.argument}) ({one.order} {first} {second}))"
                    yield f"(=> (< {other.argument} {one.argument}) ({one.order} {second} {first}))"
