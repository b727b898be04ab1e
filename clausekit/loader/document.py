"""YAML read as text, lists and mappings that remember where they stand."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from clausekit.errors import InputError, Position, Problem
from clausekit.files import decode, read_bytes

LARGEST_FILE = 2_000_000
DEEPEST_NESTING = 40
MOST_NODES = 100_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("~", "null", "Null", "NULL")
_NOT_YAML = re.compile(r"\\\\|((?:\\u[dD][89a-fA-F][0-9a-fA-F]{2})+)|[\x7f-\x9f\u2028\u2029]")
# Spaces that are not the keyboard's, and marks that take no room at all.
_PASTED_SPACES = str.maketrans(
    "\xa0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", " " * 8, "\u200b\u200e\u202a\u202c\u2060\ufeff"
)
# Keys that hold a person's own words, where the # of `Wall #3` belongs to the text.
_PROSE = ("title", "says", "message", "not_checked", "notice", "from")
_TITLE_BLOCK = ("project", "job", "revision", "author", "checker", "date", "notes")
_QUOTING_HINT = "If it is text, put quotes round it."


class Text(str):
    """A scalar. A null is the empty text."""

    at: Position


class Seq(list[Any]):
    """A list."""

    at: Position


class Map(dict[Any, Any]):
    """A mapping, whose keys are Text."""

    at: Position

    def key_at(self, key: str) -> Position:
        return position(next((own for own in self if own == key), None)) or self.at


def position(value: object) -> Position | None:
    """Return where a value stands in its file, or None if it came from none."""
    return value.at if isinstance(value, Text | Seq | Map) else None


def text_at(value: str, at: Position) -> Text:
    text = Text(value)
    text.at = at
    return text


def map_at(content: dict[Any, Any], at: Position) -> Map:
    mapping = Map(content)
    mapping.at = at
    return mapping


def plain(value: Any) -> Any:
    """Return the same data without positions."""
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list) else str(value)


class _Built(NamedTuple):
    """An anchored value, with what each alias of it counts towards the limits."""

    value: Any
    size: int
    depth: int


class _Builder:
    """Builds from the parser's events, so that limits apply before a hostile file costs time or stack."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.lines = re.split("[\n\x85\u2028\u2029]", text)
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.anchors: dict[str, _Built] = {}
        self.nodes = 0
        self.deepest = 0
        self.problems: list[Problem] = []

    def at(self, start: Any, end: Any) -> Position:
        line = self.lines[min(start.line, len(self.lines) - 1)]
        width = (end.column if end.line == start.line else len(line)) - start.column
        # A block of text ends at the start of the line after it.
        below = self.lines[start.line + 1 : end.line + (end.column > 0)] if end.line > start.line else ()
        return Position(self.file, start.line + 1, start.column, width, line, tuple(below))

    def document(self) -> Any:
        found = [self.node(next(self.events), 0) for event in self.events if isinstance(event, yaml.DocumentStartEvent)]
        found = [document for document in found if document != ""]
        if len(found) > 1:
            hint = "Remove the line of --- above it, or give each its own file."
            raise InputError(Problem("yaml-syntax", "a second document begins here", found[1].at, hint))
        return found[0] if found else map_at({}, Position(self.file, 1))

    def count(self, size: int, depth: int, at: Position) -> None:
        self.nodes += size
        self.deepest = max(self.deepest, depth)
        if self.nodes > MOST_NODES:
            raise InputError(Problem("limit-nodes", f"more than {MOST_NODES:,} nodes, with aliases expanded", at))
        if depth > DEEPEST_NESTING:
            raise InputError(Problem("limit-nesting", f"nested more than {DEEPEST_NESTING} levels deep", at))

    def node(self, event: Any, depth: int) -> Any:
        at = self.at(event.start_mark, event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                message = f"*{event.anchor} repeats a value marked &{event.anchor}, and there is none above it"
                raise InputError(Problem("yaml-syntax", message, at, _QUOTING_HINT))
            known = self.anchors[event.anchor]
            self.count(known.size, depth + known.depth, at)
            return known.value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise InputError(Problem("yaml-tag", "a value cannot begin with !", at, _QUOTING_HINT))
        before, deepest, self.deepest = self.nodes, self.deepest, depth
        self.count(1, depth, at)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = Text("" if not event.style and event.value in _NULLS else event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Seq(self.children(depth))
        else:
            value = self.mapping(self.children(depth), depth, is_inline=event.flow_style)
        value.at = at
        if event.anchor:
            self.anchors[event.anchor] = _Built(value, self.nodes - before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest)
        return value

    def children(self, depth: int) -> list[Any]:
        found = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            found.append(self.node(event, depth + 1))
        return found

    def mapping(self, children: list[Any], depth: int, is_inline: bool) -> Map:
        own, merged = Map(), Map()
        first_lines: dict[str, int] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                self.problems.append(Problem("yaml-syntax", "a name must be plain text", key.at, _QUOTING_HINT))
            elif is_inline and value == "" and _follows_decimal_comma(key.at) and any(own.values()):
                hint = "Write decimals with a point, or put quotes round the value."
                self.problems.append(Problem("yaml-syntax", "inside {...} a comma ends the value", key.at, hint))
            elif key in first_lines:
                hint = f"It is also on line {first_lines[key]}. Keep one."
                self.problems.append(Problem("duplicate-key", f"{key} is given twice", key.at, hint))
            else:
                first_lines[key] = key.at.line
                is_prose = key in _PROSE or (depth == 0 and key in _TITLE_BLOCK)
                own[key] = _as_meant(value, is_prose) if isinstance(value, Text) else value
        others = own.pop("<<", Seq())
        for other in reversed(others if isinstance(others, Seq) else [others]):
            if isinstance(other, Map):
                merged.update(other)
            else:
                self.problems.append(Problem("yaml-syntax", "<< merges mappings only", other.at))
        return Map({**{key: value for key, value in merged.items() if key not in own}, **own}) if merged else own


def _follows_decimal_comma(at: Position) -> bool:
    return bool(re.fullmatch(r"\d,\d", at.text[max(at.column - 2, 0) : at.column + 1]))


def _as_meant(value: Text, is_prose: bool) -> Text:
    """Return prose with the `#3` that YAML takes for a comment, and any other value without curly quotes."""
    at = value.at
    if not is_prose:
        return text_at(value[1:-1], at) if value.startswith("“") and value.endswith("”") else value
    end = at.column + at.width
    is_unquoted = at.text[at.column : end] == value
    if is_unquoted and at.text.startswith(" #", end) and re.match(r"[^\s#]| \d+\b(?! [a-z])", at.text[end + 2 :]):
        kept = " #" + re.split(r"\s#\s", at.text[end + 2 :])[0].rstrip()
        return text_at((value + kept).strip(), at._replace(width=at.width + len(kept)))
    return value


def _json_as_yaml(text: str) -> str:
    """Respell what JSON allows and YAML does not: tabs anywhere, surrogate escapes, and some raw characters."""

    def respell(match: re.Match[str]) -> str:
        if match[1]:
            letters = json.loads(f'"{match[1]}"').encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            return "".join(f"\\U{ord(letter):08x}" for letter in letters)
        return match[0] if match[0] == "\\\\" else f"\\u{ord(match[0]):04x}"

    return _NOT_YAML.sub(respell, text.replace("\t", " "))


def parse_document(data: bytes, file: str) -> tuple[Any, list[Problem]]:
    """Return a file's content, with the faults that did not stop it being read."""
    text = decode(data).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if not text.isascii():
        text = text.translate(_PASTED_SPACES)
    builder = _Builder(_json_as_yaml(text) if file.lower().endswith(".json") else text, file)
    try:
        return builder.document(), builder.problems
    except yaml.YAMLError as error:
        from clausekit.loader.yaml_slips import describe_yaml_slip

        raise InputError(describe_yaml_slip(error, builder.lines, file)) from None


def read_document(path: Path) -> tuple[Any, list[Problem]]:
    """Read a file, and return what `parse_document` does."""
    return parse_document(read_bytes(path, LARGEST_FILE), str(path))
