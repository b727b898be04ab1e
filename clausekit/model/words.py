"""What a name means to the engine, whichever member or set knows it."""

import re
from typing import Any, Literal, NamedTuple

from clausekit.model.domain import Scalar, fold_choice

Role = Literal["load", "condition", "description"]
ROLES: tuple[Role, ...] = ("description", "condition", "load")  # each must be accounted for more strictly than the last
ZERO, ONE = "0", "1"
_ZERO = re.compile(r"[-+]?(0+\.?0*|\.0+)(\s*[^\W\d][^\s\d]*[23]?)?")
_TRUTHS = {"false": ZERO, "no": ZERO, "n": ZERO, "true": ONE, "yes": ONE, "y": ONE}


class Word(NamedTuple):
    role: Role
    unit: str = ""
    harmless: tuple[str, ...] = ()  # the values that need not be read, as `spelling` gives them
    members: tuple[str, ...] = ()  # those whose checks can read it
    declared: bool = False  # its role is stated, and not taken from what it rests on


def spelling(value: Scalar) -> str:
    """Return one text for all the ways to write a choice, a truth value or zero."""
    if isinstance(value, str):
        folded = fold_choice(value)
        return _TRUTHS.get(folded, folded)
    return f"{value + 0.0:g}"


def typed_spelling(text: str) -> str:
    """Return the spelling of a value whose kind is not known, where zero may have any unit."""
    return ZERO if _ZERO.fullmatch(text.strip()) else spelling(text)


def is_harmless(value: Any, word: Word) -> bool:
    """Return whether a value, as a user gives it, need not be read. An empty list never does."""
    if isinstance(value, list | tuple):
        return not value
    return typed_spelling(str(getattr(value, "magnitude", value))) in word.harmless


def stricter(first: Word, second: Word) -> Word:
    """Return the word whose role is stated, or else the one with the stricter role."""
    return max(first, second, key=lambda word: (word.declared, ROLES.index(word.role)))


def merged(first: dict[str, Word], second: dict[str, Word]) -> dict[str, Word]:
    """Join two vocabularies."""
    found = dict(first)
    for name, word in second.items():
        other = found.setdefault(name, word)
        found[name] = stricter(other, word)._replace(members=tuple(dict.fromkeys(other.members + word.members)))
    return found
