"""Lines of text for a terminal, a pipe or a narrow window."""

import codecs
import io
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import zip_longest

STYLES = {"pass": "green", "fail": "bold red", "undecided": "yellow", "error": "bold red", "not applicable": "dim"}
# Compiled only if it is needed, since every command imports this.
_CONTROL = "[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]"
_PLAIN = {"·": "*", "│": "|", "├": "+", "└": "`", "─": "-", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi", "°": " deg"}
_PLAIN |= {"→": "->", "×": "x", "−": "-", "–": "-", "—": "-", "…": "..."}
_LONGEST_UNBROKEN = 40


class TextLine:
    """One line of output. Its styles are rich's, which is slow to import and is loaded only to colour a terminal."""

    __slots__ = ("plain", "spans")

    def __init__(self, text: str = "", style: str = "") -> None:
        self.plain = ""
        self.spans: list[tuple[str, int, int]] = []
        self.append(text, style)

    def append(self, text: str, style: str = "") -> "TextLine":
        start = len(self.plain)
        self.plain += text
        self.stylize(style, start, len(self.plain))
        return self

    def stylize(self, style: str, start: int, end: int) -> None:
        if style:
            self.spans.append((style, start, end))


def _is_one_column(letter: str) -> bool:
    return unicodedata.east_asian_width(letter) not in ("W", "F") and unicodedata.category(letter)[0] not in "MC"


def cell_len(text: str) -> int:
    """How many columns a text takes."""
    if text.isascii() or all(map(_is_one_column, text)):
        return len(text)
    from rich import cells

    return cells.cell_len(text)


def _transliterate(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    plain = (
        _PLAIN.get(c) or unicodedata.normalize("NFKD", c).encode("ascii", "ignore").decode() or "?" for c in letters
    )
    return "".join(plain), error.end


def prepare_streams() -> None:
    """Write what a code page lacks in plain letters, rather than failing."""
    codecs.register_error("clausekit", _transliterate)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="clausekit")


def printable(text: str) -> str:
    """Text that cannot move the cursor or recolour what follows."""
    return text if text.isprintable() else re.sub(_CONTROL, " ", text)


def width() -> int:
    return max(shutil.get_terminal_size((120, 24)).columns, 30)


def wrap(text: str, columns: int) -> list[str]:
    text = printable(text).replace("\n", " ")
    return [text] if len(text) <= columns else textwrap.wrap(text, max(columns, 1), break_on_hyphens=False) or [""]


def paragraph(text: str, columns: int, style: str = "", first: str = "", rest: str | None = None) -> list[TextLine]:
    rest = " " * len(first) if rest is None else rest
    return [
        TextLine(rest if index else first).append(line, style)
        for index, line in enumerate(wrap(text, columns - len(first)))
    ]


def section(title: str, items: Iterable[str], columns: int) -> list[TextLine]:
    lines = [line for item in items for line in paragraph(item, columns, first="  - ")]
    return [TextLine(), TextLine(title, "bold"), *lines] if lines else []


def grid(
    header: Sequence[str], rows: Sequence[Sequence[str]], columns: int, right: Sequence[int] = (), keys: int = 0
) -> list[TextLine]:
    """A table that wraps its cells to fit. Failing that, it is cut in parts that each repeat the first `keys`
    columns, or else lists each row by itself.

    rich's Table takes longer to lay out a building than the engine takes to check it.
    """
    cells = [set(column) for column in zip(*rows, strict=True)] or [set[str]() for _ in header]
    widths = [max(map(cell_len, {title, *column})) for title, column in zip(header, cells, strict=True)]
    least = [
        max([_longest_word(title), *map(cell_len if index in right else _longest_word, column)])
        for index, (title, column) in enumerate(zip(header, cells, strict=True))
    ]

    def fits(sizes: Iterable[int]) -> bool:
        return sum(size + 2 for size in sizes) - 2 <= columns

    if fits(least):
        while not fits(widths):
            widths[max(range(len(widths)), key=lambda index: widths[index] - least[index])] -= 1
        return _row(header, widths, right, "bold") + [line for row in rows for line in _row(row, widths, right, "")]
    cut = max(index for index in range(len(header)) if fits(least[:index]))
    if not keys or cut <= keys:
        return [line for row in rows for line in _stacked(header, row, columns)]
    lines: list[TextLine] = []
    for part in (list(range(cut)), [*range(keys), *range(cut, len(header))]):
        picked = [[row[index] for index in part] for row in (header, *rows)]
        numeric = [place for place, index in enumerate(part) if index in right]
        lines += [TextLine(), *grid(picked[0], picked[1:], columns, numeric, keys)]
    return lines[1:]


def _longest_word(text: str) -> int:
    return min(max(map(cell_len, text.split()), default=0), _LONGEST_UNBROKEN)


def _row(cells: Sequence[str], widths: list[int], right: Sequence[int], style: str) -> list[TextLine]:
    lines = []
    for parts in zip_longest(*map(wrap, cells, widths), fillvalue=""):
        line = TextLine()
        for index, (part, size) in enumerate(zip(parts, widths, strict=True)):
            padding = " " * (size - cell_len(part))
            line.append(
                padding + part + "  " if index in right else part + padding + "  ", style or STYLES.get(part, "")
            )
        lines.append(line)
    return lines


def _stacked(header: Sequence[str], row: Sequence[str], columns: int) -> list[TextLine]:
    details = "; ".join(f"{title} {cell}".strip() for title, cell in zip(header[1:], row[1:], strict=True) if cell)
    return [*paragraph(row[0], columns, "bold"), *paragraph(details, columns, first="  ")]


def plain_text(lines: Iterable[TextLine]) -> str:
    """The lines without their styles, and with no line break at the end."""
    return "\n".join(line.plain.rstrip() for line in lines)


def show(lines: Iterable[TextLine]) -> None:
    if not sys.stdout.isatty():
        sys.stdout.write("".join(f"{line.plain.rstrip()}\n" for line in lines))
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(highlight=False)
    for line in lines:
        text = Text(line.plain.rstrip())
        for style, start, end in line.spans:
            text.stylize(style, start, end)
        console.print(text, soft_wrap=True)
