"""Finding the slip in a file that is not valid YAML, and saying it in the user's terms.

The parser stops where it can go no further, which is often a line after the slip, and speaks of tokens and mappings.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import yaml

from clausekit.errors import Position, Problem

_NAME = r"""(?:[\w.@/()][\w.@/() -]*?|"[^"]*"|'[^']*')"""
_ENTRY = re.compile(rf"(?P<lead>\s*(?:- +)*)(?P<name>{_NAME}) *:(?:\s+(?P<value>.*)|$)")
_NO_SPACE = re.compile(r"\s*(?:- +)*(?P<name>[\w.@]+):(?P<value>\S.*)")
_NO_COLON = re.compile(r"\s*(?:- +)*(?P<name>[\w.@]+)\s*[=;：]?\s*(?P<value>.*)")
_QUOTED = re.compile(r"""^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')""")
_QUOTED_INCHES = re.compile(r"""(['"])(\d[\d\s./'-]*")\1\s*""")
_SPECIAL_OPENINGS = tuple("@`%*&!|>,?]}")
_CLOSING = {"[": "]", "{": "}"}
_LONGEST_LINE = 2_000
_MOST_LINES_BACK = 200


def describe_yaml_slip(error: yaml.YAMLError, lines: list[str], file: str) -> Problem:
    """Return the likeliest cause of the parser's error, at its own line."""
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return _unprintable(lines, file)
    return next(_SlipSearch(error, lines, file).slips())


def _unprintable(lines: list[str], file: str) -> Problem:
    if not any("\x00" in line for line in lines):
        for number, line in enumerate(lines, 1):
            if match := yaml.reader.Reader.NON_PRINTABLE.search(line):
                message = f"this line holds an invisible character, U+{ord(match[0]):04X}"
                return Problem("yaml-syntax", message, Position(file, number, match.start(), 1, line), "Retype it.")
    return Problem("yaml-syntax", "this is not a text file", Position(file), "Save it as plain text, in UTF-8.")


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _name_column(line: str) -> int:
    """Return where a line's name begins, after any dash that opens an item."""
    return len(line) - len(line.lstrip(" -"))


class _SlipSearch:
    """Tries each kind of slip on the line where the parser stopped, and on those just before it. Rows count from 0."""

    def __init__(self, error: Any, lines: list[str], file: str) -> None:
        self.file = file
        self.whole_lines = lines
        self.lines = [line[:_LONGEST_LINE] for line in lines]
        self.said = f"{error.context} {error.problem}"
        self.stop = error.problem_mark
        self.opening = error.context_mark or self.stop
        # Where a name lacks its colon, the parser notices only on the next line.
        self.row = min(self.opening.line if "simple key" in self.said else self.stop.line, len(lines) - 1)

    def slips(self) -> Iterator[Problem]:
        if "nest" in self.said:
            yield replace(self.slip(self.row, "the brackets are nested too deeply", ""), code="limit-nesting")
        if self.stop.column >= _LONGEST_LINE:
            hint = "Check the commas, quotes and brackets before it."
            yield self.slip(self.row, "this line cannot be read from here on", hint, self.stop.column)
        yield from self.foreign_lines(self.row)
        yield from self.quotes()
        if "flow" in self.said:
            yield from self.brackets()
        before = self.filled_row(self.row, -1)
        if before is not None and self.opens_a_block(before):
            yield from self.foreign_lines(before)
            yield from self.colons(before)
        yield from self.values(self.row)
        if "simple key" in self.said:
            yield from self.colons(self.row)
        yield from self.indentation(self.row)
        yield self.slip(self.row, "this line cannot be read", "Write name: value, indented like the lines beside it.")

    def slip(self, row: int, message: str, hint: str, column: int | None = None, width: int = 1) -> Problem:
        line = self.whole_lines[row]
        if column is None:
            column, width = _indent(line), len(line.strip())
        return Problem("yaml-syntax", message, Position(self.file, row + 1, column, width, line), hint)

    def filled_row(self, row: int, step: int) -> int | None:
        """Return the nearest row before or after this one that is neither blank nor a comment."""
        rows = range(row + step, len(self.lines) if step > 0 else -1, step)
        return next((other for other in rows if self.lines[other].strip()[:1] not in ("", "#")), None)

    def opens_a_block(self, row: int) -> bool:
        """Return whether a row stands first in the file, in an item or under a name, where bare text is valid."""
        above = self.filled_row(row, -1)
        if above is None or self.lines[row].lstrip().startswith("- "):
            return True
        return self.lines[above].partition(" #")[0].rstrip().endswith((":", "---"))

    def foreign_lines(self, row: int) -> Iterator[Problem]:
        line = self.lines[row]
        if line.startswith(("<<<<<<<", "=======", ">>>>>>>")):
            yield self.slip(row, "this line was left by a merge", "Keep one of the two versions, and remove the marks.")
        if line.lstrip().startswith(("```", "//")):
            yield self.slip(row, "this line is not YAML", "Remove it, or begin it with # to make it a comment.")
        if "\t" in line[: _indent(line)]:
            yield self.slip(row, "this line is indented with a tab", "Indent with spaces, not tabs.")
        if re.match(r"\s*(?:[–—•*] |-[A-Za-z{])", line):
            yield self.slip(row, "an item begins with a hyphen and a space", "Write - name: value.", _indent(line))

    def quotes(self) -> Iterator[Problem]:
        if "escape" in self.said or "hexdecimal" in self.said:
            hint = "Use single quotes, or write / in a path."
            yield self.slip(self.row, "a backslash has a meaning inside double quotes", hint, self.stop.column)
        # A quote that is left open runs on to the end of the file, or to the next quote.
        last = self.opening.line if "quoted scalar" in self.said else self.row
        for row in range(last - 1, max(last - _MOST_LINES_BACK, -1), -1):
            entry = _ENTRY.fullmatch(self.lines[row])
            value = (entry and entry["value"]) or ""
            if entry and value.startswith(("'", '"')) and not _QUOTED.match(value):
                if not any(value[0] in line for line in self.lines[row + 1 : last]):
                    hint = f"End the value with {value[0]}."
                    yield self.slip(row, "this quote is never closed", hint, entry.start("value"))
                break
        if "quoted scalar" in self.said:
            yield from self.inch_marks(last)
            yield self.slip(last, "this quote is never closed", "End the value with another.", self.opening.column)

    def inch_marks(self, row: int) -> Iterator[Problem]:
        entry = _ENTRY.fullmatch(self.lines[row])
        if entry and (quoted := _QUOTED_INCHES.fullmatch(entry["value"] or "")):
            hint = f"Feet and inches need no quotes round them: {entry['name']}: {quoted[2]}"
            yield self.slip(row, "a sign for feet or inches ends the quotes early", hint, entry.start("value"))

    def brackets(self) -> Iterator[Problem]:
        row, column = min(self.opening.line, len(self.lines) - 1), self.opening.column
        bracket = self.lines[row][column : column + 1]
        if bracket in _CLOSING:
            rest = "\n".join(self.whole_lines[row:])[column:]
            if rest.count(bracket) > rest.count(_CLOSING[bracket]):
                yield self.slip(row, f"this {bracket} is never closed", f"End it with {_CLOSING[bracket]}.", column)
        before = self.filled_row(self.row, -1)
        if before is not None and before >= row and not self.lines[before].rstrip().endswith((",", "[", "{")):
            end = len(self.lines[before].rstrip()) - 1
            yield self.slip(before, "a comma is missing at the end of this line", "Add it, or close the bracket.", end)
        hint = "Part values with commas. Put quotes round one that holds a comma, a colon or a bracket."
        yield self.slip(self.row, "this cannot stand here inside brackets", hint, self.stop.column)

    def colons(self, row: int) -> Iterator[Problem]:
        line = self.lines[row]
        if _ENTRY.fullmatch(line):
            return
        if match := _NO_SPACE.fullmatch(line):
            hint = f"Write {match['name']}: {match['value']}"
            yield self.slip(row, "a space is missing after the colon", hint, match.end("name"))
        if (match := _NO_COLON.fullmatch(line)) and (row == self.row or not self.is_plain_item(row)):
            hint = f"Write {match['name']}: {match['value']}".strip()
            hint += "\nIf it continues the line above, indent it further." if row == self.row else ""
            yield self.slip(row, "this line has no colon after its name", hint)

    def is_plain_item(self, row: int) -> bool:
        """Return whether a row is an item of a list of words, which needs no colon."""
        line = self.lines[row]
        return line.lstrip().startswith("- ") and _name_column(line) != _indent(self.lines[self.row])

    def values(self, row: int) -> Iterator[Problem]:
        entry = _ENTRY.fullmatch(self.lines[row])
        if not entry or not entry["value"] or self.stop.line != row or self.stop.column < entry.start("value"):
            return
        value, column = entry["value"].rstrip(), entry.start("value")
        quoted = "'" + value.replace("'", "''") + "'"
        hint = f"Put quotes round it: {entry['name']}: {quoted}"
        if value.startswith("- "):
            yield self.slip(row, "a list cannot begin on the line of its name", "Begin it on the next line.", column)
        yield from self.inch_marks(row)
        if value.startswith(("'", '"', "[", "{")):
            yield self.slip(row, "this value goes on after its closing quote or bracket", hint, self.stop.column)
        if value.startswith(_SPECIAL_OPENINGS):
            yield self.slip(row, f"a value cannot begin with {value[0]}", hint, column)
        if re.search(r":(\s|$)", value):
            hint += "\nOr, if it is two entries, give each its own line."
            yield self.slip(row, "this value holds a colon", hint, self.stop.column)

    def indentation(self, row: int) -> Iterator[Problem]:
        before = self.filled_row(row, -1)
        if before is None:
            return
        here, above = self.lines[row], self.lines[before]
        if above.rstrip() == "...":
            yield self.slip(before, "three dots end the file, but more follows", "Remove this line.")
        if here.lstrip().startswith("- ") and _indent(here) == _indent(above) and above.lstrip()[0] != "-":
            yield self.slip(row, "a hyphen begins an item, but this is no list", "Remove it.", _indent(here))
        if not _ENTRY.fullmatch(above) and _indent(here) >= _indent(above) and not above.lstrip().startswith("-"):
            yield self.slip(row, "this text runs on with a colon in it", "Put quotes round the whole of the text.")
        if self.is_odd_one_out(before, row):
            row, neighbour = before, row
        else:
            neighbour = self.sibling(row)
        is_item = self.lines[row].lstrip().startswith("- ")
        wanted = _indent(self.lines[neighbour]) if is_item else _name_column(self.lines[neighbour])
        if wanted != _indent(self.lines[row]):
            hint = f"Indent it by {wanted} spaces, to match line {neighbour + 1}."
            yield self.slip(row, "this line is not indented like those beside it", hint)

    def is_odd_one_out(self, before: int, row: int) -> bool:
        """Return whether the slip is in the earlier of two rows: the rows round it agree with each other."""
        other = self.filled_row(row, 1) if self.opens_a_block(before) else self.filled_row(before, -1)
        if other is None or self.lines[before].lstrip().startswith("- "):
            return False
        return _name_column(self.lines[other]) == _indent(self.lines[row]) != _indent(self.lines[before])

    def sibling(self, row: int) -> int:
        """Return the earlier row that this one was likeliest meant to line up with."""
        is_item = self.lines[row].lstrip().startswith("- ")
        rows = range(row - 1, max(row - _MOST_LINES_BACK, -1), -1)
        earlier = [other for other in rows if _ENTRY.fullmatch(self.lines[other])]
        items = [other for other in earlier if self.lines[other].lstrip().startswith("- ")]
        column = _indent if is_item else _name_column
        own = _indent(self.lines[row])
        candidates = (items if is_item else earlier) or [row]
        return min(candidates, key=lambda other: abs(column(self.lines[other]) - own))
