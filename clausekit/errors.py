"""Errors that say where, what was found and what was expected."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from clausekit.record import record

MOST_SHOWN = 50
_WIDEST_EXCERPT = 110


class Position(NamedTuple):
    """A stretch of one line of a file. Lines count from 1 and columns from 0."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 0
    text: str = ""  # the whole line
    below: tuple[str, ...] = ()  # the further lines of a value that runs on

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    @property
    def short_file(self) -> str:
        """The path from a set's root, which is the same on every machine."""
        return "/".join(self.file.replace("\\", "/").split("/")[-3:])

    def lines(self) -> list["Position"]:
        """Return the place of each line of the value, less a first line that holds only `>-` or `|`."""
        found = [] if self.text.startswith((">", "|"), self.column) else [self._replace(below=())]
        for number, text in enumerate(self.below, self.line + 1):
            found.append(Position(self.file, number, len(text) - len(text.lstrip()), len(text.strip()), text))
        return found or [self]

    def find(self, word: str) -> "Position | None":
        """Return the place of a whole word in the value, on whichever line it stands."""
        pattern = re.compile(rf"(?<!\w){re.escape(word)}(?!\w)")
        for line in self.lines():
            if match := pattern.search(line.text, line.column, line.column + line.width):
                return line._replace(column=match.start(), width=len(word))
        return None

    def after(self, passed: str, width: int) -> "Position":
        """Return the place that follows the first part of the value. Spaces do not count, since YAML folds them."""
        left = len("".join(passed.split()))
        for line in self.lines():
            for column in range(line.column, len(line.text)):
                if line.text[column].isspace():
                    continue
                if not left:
                    return line._replace(column=column, width=width)
                left -= 1
        return self

    def excerpt(self) -> list[str]:
        """Return the line, and under it the carets that mark the stretch."""
        start = max(len(self.text) - len(self.text.lstrip()), 0)
        if self.column - start > _WIDEST_EXCERPT - 30:
            start = self.column - 30
        shown = self.text[start : start + _WIDEST_EXCERPT].rstrip()
        offset = max(self.column - start, 0)
        carets = "^" * max(1, min(self.width, len(shown) - offset))
        return [f"    {shown}", f"    {' ' * offset}{carets}"] if shown else []


@record
class Problem:
    """One fault: a code that never changes, what is wrong, where, and what to do."""

    code: str
    message: str
    at: Position | None = None
    hint: str = ""

    def __str__(self) -> str:
        place = f"{self.at}: " if self.at else ""
        lines = [f"{place}{self.message} [{self.code}]", *(self.at.excerpt() if self.at else [])]
        return "\n".join([*lines, self.hint] if self.hint else lines)

    def to_dict(self) -> dict[str, Any]:
        place = {"file": self.at.file, "line": self.at.line, "text": self.at.text.strip()[:200]} if self.at else {}
        return {"code": self.code, "message": self.message, "hint": self.hint, **place}


class ClausekitError(Exception):
    """One or more problems, all reported at once."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    @property
    def shown(self) -> tuple[Problem, ...]:
        """The problems to print: all of them, or the first few and a note that there are more."""
        if len(self.problems) <= MOST_SHOWN:
            return self.problems
        more = Problem("limit-errors", f"there are more errors than the {MOST_SHOWN} shown", hint="Mend these first.")
        return (*self.problems[:MOST_SHOWN], more)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.shown))


class InputError(ClausekitError):
    """A case, a schedule or a request cannot be used as it stands."""


class RuleError(ClausekitError):
    """A rule set cannot be loaded."""


def nearest(word: str, known: Iterable[str], listed: int = 12) -> str:
    """A hint that offers the closest known word, and all of them when they are few."""
    import difflib

    words = {str(candidate).casefold(): str(candidate) for candidate in known}
    close = difflib.get_close_matches(str(word)[:100].casefold(), words, n=1)
    hints = [f"Did you mean {words[close[0]]}?"] if close else []
    if 0 < len(words) <= listed:
        hints.append(f"Choose from {', '.join(words.values())}.")
    return " ".join(hints)


def missing_extra(extra: str, purpose: str) -> InputError:
    """Return the error for a feature whose optional packages are not installed."""
    hint = (
        f'In a clone of clausekit, run: pip install ".[{extra}]"\n'
        f'Or, with the URL of its repository: pip install "clausekit[{extra}] @ git+URL"'
    )
    return InputError(Problem("extra-missing", f"{purpose} needs the extra '{extra}'", hint=hint))
